//! Translation of every sentence the page shows.

use std::fmt::{Display, Write};

/// Translates a literal English template and fills each `{}` with the next argument.
#[macro_export]
macro_rules! t {
    ($template:literal $(, $argument:expr)* $(,)?) => {
        $crate::language::fill($template, &[$(&$argument),*])
    };
}

pub fn fill(template: &str, arguments: &[&dyn Display]) -> String {
    let mut parts = template.split("{}");
    let mut sentence = parts.next().unwrap_or_default().to_owned();
    for (argument, part) in arguments.iter().zip(parts) {
        let _ = write!(sentence, "{argument}{part}");
    }
    sentence
}
