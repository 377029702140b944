//! Other ways to take a file away: sharing it, copying its text, or holding a finger on its picture.

use js_sys::{Function, Promise};
use puzzlescope_solver::text;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, File};
use yew::prelude::*;

use crate::platform::{clipboard, raster, share};
use crate::state::{Action, Notice, use_store};
use crate::t;
use crate::ui::widgets::{Button, Icon};

#[wasm_bindgen]
extern "C" {
    type FileReader;
    #[wasm_bindgen(constructor)]
    fn new() -> FileReader;
    #[wasm_bindgen(method, js_name = readAsDataURL)]
    fn read_as_data_url(this: &FileReader, blob: &Blob);
    #[wasm_bindgen(method, js_name = addEventListener)]
    fn listen(this: &FileReader, event: &str, listener: &Function);
    #[wasm_bindgen(method, getter)]
    fn result(this: &FileReader) -> Option<String>;
}

#[derive(Clone)]
enum Contents {
    Text(AttrValue),
    /// As a data address, since the app that saves a picture cannot reach the page's blobs.
    Picture(AttrValue),
}

async fn contents_of(file: &File) -> Option<Contents> {
    let picture = match file.type_().as_str() {
        // A phone's gallery takes no drawings.
        "image/svg+xml" => raster::png_of(file).await.ok()?,
        kind if kind.starts_with("image/") => file.clone().into(),
        _ => return Some(Contents::Text(JsFuture::from(file.text()).await.ok()?.as_string()?.into())),
    };
    let reader = FileReader::new();
    reader.read_as_data_url(&picture);
    JsFuture::from(Promise::new(&mut |resolve, _| reader.listen("loadend", &resolve))).await.ok()?;
    Some(Contents::Picture(reader.result()?.into()))
}

#[derive(Properties, PartialEq)]
pub(super) struct OfferProps {
    pub(super) file: File,
}

#[component]
pub(super) fn Offer(OfferProps { file }: &OfferProps) -> Html {
    let (store, read) = (use_store().dispatcher(), use_state(|| None));
    let can_share = use_state(share::is_offered);
    // Read ahead, since Safari lets only the tap itself reach the clipboard.
    let set_read = read.setter();
    use_effect_with(file.clone(), |file| {
        let file = file.clone();
        spawn_local(async move { set_read.set(contents_of(&file).await.map(|contents| (file, contents))) });
    });
    let contents = Option::clone(&read).filter(|(of, _)| of == file).map(|(_, contents)| contents);
    let (shared, set_can_share) = (file.clone(), can_share.setter());
    let on_share = move |()| {
        let (file, set_can_share) = (shared.clone(), set_can_share.clone());
        spawn_local(async move { set_can_share.set(share::share_file(&file).await.is_ok()) });
    };
    let on_copy = |text: AttrValue| {
        move |()| {
            let (text, store) = (text.clone(), store.clone());
            spawn_local(async move {
                store.dispatch(Action::Notify(if clipboard::copy(&text).await {
                    Notice::info(text!("Copied."))
                } else {
                    Notice::error(text!("This browser cannot do that. Open the page in Safari or Chrome."))
                }))
            });
        }
    };
    html! {
        <div class="row">
            if *can_share {
                <Button label={t!("Share the file")} icon={Icon::SHARE} on_press={on_share} />
            }
            { match contents {
                Some(Contents::Text(text)) => html! { <Button label={t!("Copy it")} on_press={on_copy(text)} /> },
                Some(Contents::Picture(src)) if !*can_share => html! {
                    <>
                        <p>{ t!("Touch and hold the picture to save it, or take a screenshot.") }</p>
                        <img {src} alt={file.name()} />
                    </>
                },
                _ => Html::default(),
            } }
        </div>
    }
}
