//! What is public only because another crate of this workspace needs it. None of it is promised.

pub use crate::ledger::Alarm;
pub use crate::observer::Insight;
