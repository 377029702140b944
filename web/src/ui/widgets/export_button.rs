//! A button that has a worker make a file, and then saves it or does something else with it.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::{Function, Promise};
use puzzlescope_solver::{Request, Text};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use super::{Button, Icon};
use crate::library::title;
use crate::platform::download::{refusal, save_blob};
use crate::platform::language::{Language, show};
use crate::platform::part::Pending;
use crate::platform::preference;
use crate::state::{Action, Notice, use_store};
use crate::t;
use crate::workers::Task;
use crate::workers::jobs::export::{ExportJob, ExportReply, Form};

/// What there is to tell the user afterwards, if anything.
pub(crate) type Delivery = Pending<Result<Option<Text>, JsValue>>;

/// It is called during the press, with the promise of a blob and the file's name.
#[derive(Clone, Copy)]
pub(crate) struct Deliver(pub(crate) fn(Promise, String) -> Delivery);

impl PartialEq for Deliver {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::fn_addr_eq(self.0, other.0)
    }
}

impl Deliver {
    pub(crate) const SAVE: Self = Self(|blob, name| {
        Box::pin(async move { save_blob(&name, JsFuture::from(blob).await?.unchecked_ref()).map(|()| None) })
    });
}

#[derive(Properties, PartialEq)]
pub(crate) struct ExportButtonProps {
    pub(crate) label: String,
    pub(crate) request: Rc<Request>,
    pub(crate) form: Form,
    pub(crate) name: String,
    #[prop_or(Deliver::SAVE)]
    pub(crate) deliver: Deliver,
    #[prop_or(Icon::DOWNLOAD)]
    pub(crate) icon: Icon,
    #[prop_or("download")]
    pub(crate) class: &'static str,
}

/// `request` with its level's title in the page's language.
pub(crate) fn titled(request: &Request) -> Request {
    let mut request = request.clone();
    request.level.title = Some(title(&request.level)).filter(|_| request.level.title.is_some());
    request
}

/// A file in the making. It belongs to its delivery and not to the button, which may be gone before it is ready.
#[derive(Default)]
struct Making {
    task: Option<Task>,
    give_up: Option<Function>,
    notices: Vec<Notice>,
    /// Whether it failed or was stopped, so that the delivery's own failure is no news.
    has_failed: bool,
}

impl Making {
    fn fail(&mut self) {
        self.has_failed = true;
        self.give_up.iter().for_each(|reject| drop(reject.call0(&JsValue::NULL)));
    }
}

/// Once the work has taken a while, the button says how far it has got, and stops it.
#[component]
pub(crate) fn ExportButton(props: &ExportButtonProps) -> Html {
    let (store, doing) = (use_store().dispatcher(), use_state(|| None::<Text>));
    let under_way = use_state(|| None::<Rc<RefCell<Making>>>);
    let (request, form, name, deliver) =
        (props.request.clone(), props.form.clone(), props.name.clone(), props.deliver);
    let class = classes!(props.class, under_way.is_some().then_some("busy"));
    let label =
        doing.as_ref().map_or_else(|| props.label.clone(), |doing| t!("{} ({})", t!("Stop"), show(doing)));
    let on_press = move |()| {
        if let Some(making) = &*under_way {
            return doing.iter().for_each(|_| making.borrow_mut().fail());
        }
        let making = Rc::new(RefCell::new(Making::default()));
        let blob = Promise::new(&mut |resolve, reject| {
            let job = ExportJob(titled(&request), form.clone(), preference::get::<Language>().shown());
            let (heard, doing) = (making.clone(), doing.setter());
            making.borrow_mut().give_up = Some(reject);
            let task = Task::start(job, move |reply| match reply {
                Ok(ExportReply::Doing(news)) => doing.set(Some(news)),
                Ok(ExportReply::File(blob, cuts)) => {
                    heard.borrow_mut().notices.extend(cuts.into_iter().map(Notice::info));
                    let _ = resolve.call1(&JsValue::NULL, &blob);
                }
                Err(cause) => {
                    heard.borrow_mut().notices.push(Notice::error(cause));
                    heard.borrow_mut().fail();
                }
            });
            making.borrow_mut().task = Some(task);
        });
        let (delivery, store) = (deliver.0(blob, name.clone()), store.clone());
        let (under_way, doing) = (under_way.setter(), doing.setter());
        under_way.set(Some(making.clone()));
        spawn_local(async move {
            let (delivered, Making { notices, has_failed, .. }) = (delivery.await, making.take());
            let news = match delivered {
                Ok(news) => news.map(Notice::info),
                Err(_) => (!has_failed).then(|| Notice::error(refusal())),
            };
            news.into_iter().chain(notices).for_each(|notice| store.dispatch(Action::Notify(notice)));
            under_way.set(None);
            doing.set(None);
        });
    };
    html! { <Button {label} icon={props.icon} {class} {on_press} /> }
}
