//! The languages of what is handed in. The catalogue is the page's.

use std::collections::HashMap;

use clap::ValueEnum;
use puzzlescope_solver::Text;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum Language {
    /// English
    En,
    /// Vietnamese
    Vi,
}

impl Language {
    /// Puts sentences into this language. One that has no translation stays in English.
    pub(crate) fn translator(self) -> impl Fn(&Text) -> String {
        let source = (self == Self::Vi).then_some(&include_bytes!("../locales/vi.po")[..]);
        let catalogue = source.and_then(|source| polib::po_file::parse_from_reader(source).ok());
        let messages = catalogue.iter().flat_map(|catalogue| catalogue.messages());
        let translations: HashMap<String, String> = messages
            .filter_map(|message| Some((message.msgid().into(), message.msgstr().ok()?.into())))
            .collect();
        move |text| text.render(&|template| translations.get(template).map(String::as_str))
    }
}
