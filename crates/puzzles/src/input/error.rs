//! An error in something a user wrote.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{Text, text};

/// What is wrong with a level or a list of moves, and where.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct InputError {
    /// The line, from 1.
    pub line: Option<u32>,
    /// The column in characters, from 1.
    pub column: Option<u32>,
    /// The cause.
    pub message: Text,
}

impl InputError {
    /// An error at a known place.
    pub fn at(line: u32, column: Option<u32>, message: Text) -> Self {
        Self { line: Some(line), column, message }
    }

    /// The place and the cause, as one sentence.
    pub fn text(&self) -> Text {
        let message = self.message.clone();
        match (self.line, self.column) {
            (Some(line), Some(column)) => text!("line {}, column {}: {}", line, column, message),
            (Some(line), None) => text!("line {}: {}", line, message),
            (None, _) => message,
        }
    }
}

impl From<Text> for InputError {
    fn from(message: Text) -> Self {
        Self { line: None, column: None, message }
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.text().fmt(formatter)
    }
}

impl std::error::Error for InputError {}
