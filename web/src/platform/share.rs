//! Handing a file to another app.

use gloo::utils::window;
use js_sys::{Array, Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, FilePropertyBag};

/// Those of the page's files that Chrome will share. It refuses every type that is not on a list of its own.
const CHROME_TAKES: [&str; 6] = [".txt", ".csv", ".html", ".svg", ".png", ".gif"];

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = navigator)]
    fn share(data: &Object) -> Result<Promise, JsValue>;
}

/// The browsers inside Android's apps have no sharing.
pub(crate) fn is_offered() -> bool {
    Reflect::get(&window().navigator(), &"share".into()).is_ok_and(|share| share.is_function())
}

/// Closing the sheet of apps is no failure.
pub(crate) async fn share_file(file: &File) -> Result<(), JsValue> {
    let data = Object::new();
    Reflect::set(&data, &"files".into(), &Array::of1(&acceptable(file)?.into()))?;
    match JsFuture::from(share(&data)?).await {
        Err(error) if Reflect::get(&error, &"name".into())? != "AbortError" => Err(error),
        _ => Ok(()),
    }
}

/// The page's other files are all text. Chrome tells of a refusal only after the tap is spent, so it cannot be asked.
fn acceptable(file: &File) -> Result<File, JsValue> {
    let (name, is_chrome) = (file.name(), window().navigator().user_agent()?.contains("Chrome/"));
    if !is_chrome || CHROME_TAKES.iter().any(|extension| name.ends_with(extension)) {
        return Ok(file.clone());
    }
    let options = FilePropertyBag::new();
    options.set_type("text/plain");
    File::new_with_blob_sequence_and_options(&Array::of1(file), &format!("{name}.txt"), &options)
}
