//! A heuristic that a user writes as a Python expression. It is read and run by the code here alone.
//!
//! [`Settings`] only carry a formula's text, so that the page need not download this code until a search uses it.

mod machine;
mod parser;
#[cfg(test)]
mod tests;
mod tokens;
mod tree;
mod vocabulary;

use std::sync::Arc;

use puzzlescope_puzzles::{Estimator, Guide, Searchable, Space};
use puzzlescope_search::{Cost, HOPELESS, Ledger};
use serde::{Deserialize, Serialize};

use crate::catalogue::with_board;
use crate::{Algorithm, Board, Heuristic, Request, Settings, Tables, Text, text};
use machine::Machine;
use tree::Expression;
use vocabulary::Vocabulary;
pub use vocabulary::{formula_examples, formula_names};

/// What is wrong with a formula.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FormulaError {
    /// Where, in characters from 1, if it is the writing that is wrong.
    pub column: Option<usize>,
    /// The whole message.
    pub text: Text,
}

impl FormulaError {
    fn at(column: usize, cause: Text) -> Self {
        Self { column: Some(column), text: text!("formula, column {}: {}", column, cause) }
    }
}

impl From<Text> for FormulaError {
    fn from(text: Text) -> Self {
        Self { column: None, text }
    }
}

/// A formula that has been read for one level.
struct Formula {
    board: Board,
    expression: Expression,
    heuristics: Vec<Heuristic>,
}

impl Formula {
    fn read(written: &str, board: &Board) -> Result<Self, FormulaError> {
        let (expression, heuristics) = parser::parse(written, &Vocabulary::of(board))?;
        Ok(Self { board: board.clone(), expression, heuristics })
    }
}

impl Guide for Formula {
    fn heuristics(&self) -> &[Heuristic] {
        &self.heuristics
    }

    fn estimator(self: Arc<Self>) -> Estimator {
        let (mut board, mut machine) = (self.board.clone(), Machine::new(&self.board));
        let one = f64::from(board.unit().ticks());
        Box::new(move |snapshot, heuristics| {
            board.restore(snapshot);
            machine.gather(&board, heuristics.iter().map(|&ticks| f64::from(ticks) / one));
            let estimate = machine.run(&self.expression).and_then(|value| in_ticks(value, one));
            estimate.map_err(|cause| text!("the formula fails at {}: {}", board.position(), cause))
        })
    }
}

/// Rounds down, but loses no tick to the error of a division by `one`.
fn in_ticks(value: f64, one: f64) -> Result<Cost, Text> {
    let ticks = value * one + if one > 1.0 { 1e-5 } else { 0.0 };
    if value < 0.0 {
        Err(text!("it gives {}, and an estimate cannot be negative", value))
    } else if ticks >= f64::from(HOPELESS) {
        Err(machine::too_large())
    } else {
        Ok(ticks as Cost)
    }
}

fn read_guide(settings: &Settings, board: &Board) -> Result<Option<Arc<dyn Guide>>, FormulaError> {
    let Some(written) = settings.formula_in_use() else { return Ok(None) };
    Ok(Some(Arc::new(Formula::read(written, board)?)))
}

/// The settings' formula, if they have one and their algorithm uses it.
pub(crate) fn guide(settings: &Settings, board: &Board) -> Result<Option<Arc<dyn Guide>>, Text> {
    read_guide(settings, board).map_err(|error| error.text)
}

/// The request's heuristic at its position, in the level's own units. None means that the position is lost.
pub fn estimate(request: &Request, tables: &Tables) -> Result<Option<f64>, FormulaError> {
    let (board, mut settings) = (request.board()?, request.settings.clone());
    settings.algorithm = Algorithm::Astar;
    let mut setup = settings.setup(&board, tables)?;
    setup.guide = read_guide(&settings, &board)?;
    let ticks = with_board!(&board, board => estimate_start(board.space(&setup), settings.ledger()))?;
    Ok((ticks != HOPELESS).then(|| board.unit().amount(ticks.into()).to_f64()))
}

fn estimate_start(mut space: impl Space, mut ledger: Ledger) -> Result<Cost, Text> {
    while !space.prepare(&mut ledger).map_err(|_| text!("the heuristic's tables need more memory"))? {}
    let estimate = space.estimate(&space.start());
    space.fault().map_or(Ok(estimate), Err)
}
