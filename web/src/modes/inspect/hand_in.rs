//! Taking a search away: its steps, its tree, an animation, or a printed sheet.

use js_sys::Promise;
use puzzlescope_solver::inspect::log::Form::{self as LogForm, Csv, Markdown, Svg};
use puzzlescope_solver::text;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use yew::prelude::*;

use super::{Subject, printing};
use crate::library::title;
use crate::platform::clipboard;
use crate::platform::download::{file_name, save_blob};
use crate::platform::language::show;
use crate::platform::raster::png_of;
use crate::t;
use crate::ui::widgets::{Deliver, Delivery, ExportButton, Icon};
use crate::workers::jobs::export::Form;

const SHEET: Form = Form::Log(LogForm::Html);
const COPY: Icon = Icon("M9 9h11v11H9zM15 9V4H4v11h5");
const PRINTER: Icon = Icon("M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7z");

pub(super) fn view(Subject { request, .. }: &Subject) -> Html {
    let (level, algorithm) = (title(&request.level), show(&request.settings.algorithm.name()));
    let name = |contents: String, extension| file_name(&level, &format!("{algorithm} {contents}"), extension);
    let (steps, tree) = (|extension| name(t!("Steps"), extension), |extension| name(t!("Tree"), extension));
    html! {
        <div class="hand-in" role="group" aria-label={t!("Hand in")}>
            <ExportButton label={t!("Save steps")} {request} form={SHEET} name={steps("html")} class="" />
            <ExportButton label={t!("Save tree")} {request} form={Form::Log(Svg)} name={tree("png")} class=""
                deliver={Deliver(save_as_png)} />
            <div class="downloads">
                <ExportButton label={t!("Copy for Word")} {request} form={SHEET} name={steps("html")} icon={COPY}
                    deliver={Deliver(copy)} />
                <ExportButton label={t!("Print")} {request} form={SHEET} name="" icon={PRINTER}
                    deliver={Deliver(printing::print)} />
                <ExportButton label={t!("Markdown")} {request} form={Form::Log(Markdown)} name={steps("md")} />
                <ExportButton label={t!("CSV")} {request} form={Form::Log(Csv)} name={steps("csv")} />
                <ExportButton label={t!("SVG")} {request} form={Form::Log(Svg)} name={tree("svg")} />
                <ExportButton label={t!("GIF")} {request} form={Form::Search} name={name(String::new(), "gif")} />
            </div>
        </div>
    }
}

fn save_as_png(svg: Promise, name: String) -> Delivery {
    Box::pin(async move {
        let png = png_of(JsFuture::from(svg).await?.unchecked_ref()).await?;
        save_blob(&name, &png).map(|()| None)
    })
}

fn copy(sheet: Promise, name: String) -> Delivery {
    let copying = clipboard::copy_html(&sheet);
    Box::pin(async move {
        if let Ok(copying) = copying
            && copying.await.is_ok()
        {
            return Ok(Some(text!("The steps are copied. Paste them into Word.")));
        }
        Deliver::SAVE.0(sheet, name).await?;
        Ok(Some(text!("This browser cannot copy a table, so the steps were saved. Word opens that file.")))
    })
}
