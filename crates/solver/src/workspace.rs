//! What is public only because another crate of this workspace needs it. None of it is promised.

pub use crate::budget::{Budget, Cut};
pub use crate::decimal::read_decimal;
#[cfg(feature = "exhaustive")]
pub use crate::engine::{Engine, Starter};
pub use crate::exercises::{Assignment, Exercise, Setter, Unset, class_list};
pub use crate::export::{Results, svg};
pub use crate::figure::{Animation, search_gif, solution_gif};
pub use crate::formula::{FormulaError, estimate, formula_examples, formula_names};
pub use crate::team::News;
pub use puzzlescope_puzzles::LONGEST_TITLE;
pub use puzzlescope_puzzles::{Mark, sort_short};
