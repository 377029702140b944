//! Sets a class its exercises, and sends each as it is ready.

use puzzlescope_solver::{Assignment, Budget, Exercise, Setter, Tables, Text, Unset, text};
use serde::{Deserialize, Serialize};

use super::TABLES;
use crate::platform::language::Language;
use crate::workers::inside::Outbox;

/// What to set, for whom, and in which language.
#[derive(Serialize, Deserialize)]
pub(crate) struct ExercisesJob(pub(crate) Assignment, pub(crate) Vec<String>, pub(crate) Language);

#[derive(Serialize, Deserialize)]
pub(crate) enum ExercisesReply {
    /// How far the search for a level has got, once it has taken a while.
    Doing(Text),
    Made(Exercise),
}

/// Each student has the limit on time, and the class shares the one on memory.
pub(super) async fn run(
    ExercisesJob(assignment, names, language): ExercisesJob,
    outbox: Outbox<ExercisesReply>,
) -> Result<(), Text> {
    /// The page holds the pages, a document made of them, and that as a file.
    const COPIES: u64 = 3;
    language.load().await?;
    let (settings, tables) = (assignment.settings.clone(), TABLES.with(Tables::clone));
    let (mut setter, mut bytes) = (Setter::new(assignment, &tables)?, 0);
    let tell = |doing: &Text| outbox.send(&ExercisesReply::Doing(doing.clone())).is_ok();
    for name in names {
        let budget = Budget::watched(&settings, &tell);
        let room = budget.check(bytes * COPIES, || text!("{}", &name)).map_err(Unset::Cut);
        let level = room.and_then(|()| setter.set(&name, &budget)).map_err(|unset| unset.text(&name))?;
        let exercise = Exercise::new(level, &settings, &tables, &budget, &|text| language.say(text))?;
        bytes += exercise.bytes();
        outbox.send(&ExercisesReply::Made(exercise))?;
        outbox.pause().await;
    }
    Ok(())
}
