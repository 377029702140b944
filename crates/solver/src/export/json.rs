//! How a record is serialised: with costs in its level's own units and, for JSON, the positions along the way.

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::Record;
use crate::{Move, Verdict, check_answer};

impl Serialize for Record {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        const COLUMNS: usize = 27;
        let mut row = serializer.serialize_struct("Record", COLUMNS)?;
        macro_rules! as_they_are {
            ($($field:ident),*) => { $(row.serialize_field(stringify!($field), &self.$field)?;)* };
        }
        let amount = |ticks| self.board.unit().amount(ticks);
        as_they_are! { puzzle, level, title, algorithm, heuristic }
        row.serialize_field("outcome", self.outcome_id())?;
        as_they_are! { reason, moves, length }
        row.serialize_field("cost", &self.cost.map(amount))?;
        as_they_are! { optimal }
        row.serialize_field("lower_bound", &self.lower_bound.map(amount))?;
        as_they_are! { expanded, generated, max_frontier, memory_bytes, millis, weight, pruned, depth }
        row.serialize_field("bound", &self.bound.map(|bound| self.bound_unit().amount(bound.into())))?;
        as_they_are! { restarts, temperature, generation, best_fitness, settings, file }
        row.end()
    }
}

/// A list whose items are made as they are written.
pub(crate) struct Sequence<F>(pub(crate) F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Sequence<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

#[derive(serde::Serialize)]
struct WithPath<'a, P> {
    #[serde(flatten)]
    record: &'a Record,
    path: Option<P>,
    notes: &'a [String],
}

impl Record {
    /// The object that [`Record::to_json`] writes, for a larger one to take in.
    pub(crate) fn with_path(&self) -> impl Serialize {
        let moves = self.moves.as_deref().and_then(|written| self.board.read_moves(written).ok());
        let is_legal =
            |moves: &Vec<_>| !matches!(check_answer(&mut self.board.clone(), moves), Verdict::Illegal { .. });
        let path = moves.filter(is_legal).map(|moves| Sequence(move || self.positions(moves.clone())));
        WithPath { record: self, path, notes: &self.notes }
    }

    /// The positions from the start to the goal.
    fn positions(&self, moves: Vec<Move>) -> impl Iterator<Item = String> {
        let mut board = self.board.clone();
        let later = moves.into_iter().map_while(move |step| board.play(step).ok().map(|_| board.position()));
        [self.board.position()].into_iter().chain(later)
    }
}
