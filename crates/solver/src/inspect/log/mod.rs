//! The log of a watched run: plain data, from which every table, tree and animation is drawn.
//!
//! Nothing in this folder knows an algorithm or a puzzle. A run says in its [`Scheme`] what its columns, lists and
//! fates are called, and then gives [`Entry`]s and [`Step`]s.

mod choice;
mod figure;
mod forms;
mod json;
mod layout;
mod marks;
mod moment;
mod sheet;
mod table;
#[cfg(test)]
mod tests;

use std::fmt;

pub use choice::{Choice, Criterion};
pub use forms::Form;
pub use layout::Slot;
pub(super) use layout::lay_out;
pub(super) use marks::Marks;
pub use moment::{Curve, Moment, Plot};
use serde::{Deserialize, Serialize};

use crate::{Mark, Text};

/// One cell of a row.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Value {
    /// It does not apply.
    #[default]
    None,
    /// In the level's own units.
    Number(f64),
    /// Anything else.
    Words(Box<Text>),
}

impl From<Option<f64>> for Value {
    fn from(number: Option<f64>) -> Self {
        number.map_or(Self::None, Self::Number)
    }
}

impl Value {
    /// Nothing, where it does not apply.
    pub fn written(&self, language: &dyn Fn(&Text) -> String) -> Option<String> {
        match self {
            Self::None => None,
            Self::Number(number) => Some(number.to_string()),
            Self::Words(words) => Some(language(words)),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.written(&Text::to_string).unwrap_or_default())
    }
}

/// What something is called.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Label {
    /// In JSON, and wherever room is short.
    pub key: String,
    /// For people.
    pub name: Text,
}

impl Label {
    pub(super) fn new(key: &str, name: Text) -> Self {
        Self { key: key.into(), name }
    }
}

/// How a list gives its entries.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Listing {
    /// They are the step's own work. Each is given with these columns and its fate.
    InFull(Vec<usize>),
    /// By name, each with the first of these columns that it has.
    Ranked(Vec<usize>),
    /// By name, the oldest first. Of a long one, the end is kept.
    History,
}

/// Where the page puts a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Seat {
    /// Under the tree. There is room for two, and the plot takes a seat that is left.
    Stage,
    /// In the panel, unless it is empty.
    Aside,
    /// It would say nothing.
    Nowhere,
}

/// A list that every step has, such as OPEN.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ListKind {
    /// Its key in JSON.
    pub key: String,
    /// Its heading in the table of steps, if it has a column there.
    pub heading: Option<Text>,
    /// Its title on the page.
    pub title: Text,
    /// A few words on its order there.
    pub order: Text,
    /// How it gives its entries.
    pub listing: Listing,
    /// Where the page puts it.
    pub seat: Seat,
}

/// What the parts of a run's steps are called.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scheme {
    /// What an entry is, such as a node.
    pub subject: Label,
    /// One for each of an entry's values.
    pub columns: Vec<Label>,
    /// One for each of a step's lists.
    pub lists: Vec<ListKind>,
    /// What can become of an entry. The first is the usual fate, and goes without remark.
    pub fates: Vec<Label>,
    /// Whether an entry is shown with its board. If not, its name says it all.
    pub shows_boards: bool,
    /// How each step's entry is chosen, if it is chosen from a list.
    pub choice: Option<Choice>,
}

/// How an entry looks in the tree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Standing {
    /// No step has taken it yet.
    #[default]
    Waiting,
    /// A step has.
    Taken,
    /// None will.
    Dropped,
    /// It is what the run was looking for.
    Goal,
}

/// A row of a table and a node of the tree.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// Tells it from the others in the tree, from one [`Moment`] to the next.
    pub id: u32,
    /// It may be empty, and need not be unique.
    pub name: String,
    /// Its parent's index in [`Log::entries`], which is lower than its own.
    pub parent: Option<usize>,
    /// Its parent's name, which is known even where the parent is left out.
    pub parent_name: String,
    /// The label of the edge between the two, or empty.
    pub edge: String,
    /// Its position, on one line.
    pub position: String,
    /// The same, for [`Rules::restore`](crate::Rules::restore).
    pub snapshot: Vec<u8>,
    /// By [`Scheme::columns`].
    pub values: Vec<Value>,
    /// An index into [`Scheme::fates`].
    pub fate: usize,
    /// How it looks in the tree.
    pub standing: Standing,
    /// How many of its children are left out of the tree.
    pub hidden_children: u32,
}

/// Entries by their indices in [`Log::entries`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct List {
    /// Those that are listed.
    pub entries: Vec<u32>,
    /// How many more there are.
    pub more: u64,
}

/// What one step did.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    /// From 1. Step 0 is the beginning.
    pub number: u64,
    /// The round that it began, if any.
    pub round: Option<Text>,
    /// One sentence on it.
    pub sentence: Text,
    /// What was weighed in it.
    pub details: Vec<Text>,
    /// The index of the entry that it is about.
    pub entry: usize,
    /// By [`Scheme::lists`], as they stand afterwards.
    pub lists: Vec<List>,
    /// What has changed on the board since the last step that was given.
    pub marks: Vec<Mark>,
}

/// Some steps of a run, and the entries that they speak of.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Log {
    /// What their parts are called.
    pub scheme: Scheme,
    /// What to know before reading.
    pub preface: Vec<Text>,
    /// The nodes of the tree, and then any that are only listed.
    pub entries: Vec<Entry>,
    /// How many are only listed.
    pub undrawn: usize,
    /// The entries to which the way is drawn heavily: the goal, or else where the run stands.
    pub tips: Vec<usize>,
    /// In order.
    pub steps: Vec<Step>,
    /// Whether the run goes on past the last of them.
    pub truncated: bool,
    /// How the run ended, or that the log was cut.
    pub ending: Option<Text>,
}

impl Log {
    pub(super) fn new(scheme: Scheme, preface: Vec<Text>) -> Self {
        let (entries, tips, steps) = Default::default();
        Self { scheme, preface, entries, undrawn: 0, tips, steps, truncated: false, ending: None }
    }

    /// The entries of a list.
    pub fn listed<'a>(&'a self, list: &'a List) -> impl DoubleEndedIterator<Item = &'a Entry> {
        list.entries.iter().map(|&index| &self.entries[index as usize])
    }

    /// The first column, and each other in which some entry has a value.
    pub fn columns(&self) -> Vec<(usize, &Label)> {
        let is_used = |column: usize| self.entries.iter().any(|entry| entry.values[column] != Value::None);
        self.scheme.columns.iter().enumerate().filter(|&(column, _)| column == 0 || is_used(column)).collect()
    }

    /// An entry's fate, unless it is the usual one.
    pub fn remark(&self, entry: &Entry) -> Option<&Text> {
        self.scheme.fates.get(entry.fate).filter(|_| entry.fate != 0).map(|fate| &fate.name)
    }
}
