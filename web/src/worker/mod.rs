//! Running jobs in Web Workers. `Task` is the page's side; `Outbox` is the worker's.

mod inside;
mod pool;
mod protocol;
mod task;

pub(crate) use inside::Outbox;
pub(crate) use pool::warm_up;
pub(crate) use task::{Task, use_task};
