//! Steps through a search.

use puzzlescope_solver::{Request, Text};
use serde::{Deserialize, Serialize};

use crate::worker::Outbox;

#[derive(Serialize, Deserialize)]
pub(crate) struct InspectJob(Request);

pub(crate) type InspectReply = String;

pub(super) async fn run(job: InspectJob, outbox: Outbox<InspectReply>) -> Result<(), Text> {
    outbox.send(&job.0.board()?.picture())
}
