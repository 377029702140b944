//! What is public only because another crate of this workspace needs it. None of it is promised.

pub use crate::guided::{Estimator, Guide};
pub use crate::input::{LONGEST_TITLE, Reading, fold};
pub use crate::sorting::sort_short;
pub use crate::spread::{Mark, Spread};
pub use crate::tuned::Member;
