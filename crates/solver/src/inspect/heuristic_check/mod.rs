//! Testing a heuristic against the true distance of every position that can be reached.

mod findings;
mod state_graph;

use puzzlescope_puzzles::Searchable;
use puzzlescope_search::{End, Limit, Step};
use web_time::Instant;

use super::erased_space::ErasedSpace;
use crate::catalogue::with_board;
use crate::{Algorithm, Board, Parameter, Request, Tables, Text, formula, text};
pub use findings::{Counterexample, Findings, Spot};
use state_graph::StateGraph;

const MOST_MEGABYTES: u64 = 200;

/// Steps between two looks at the clock.
const BATCH: usize = 64;

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Preparing,
    Exploring,
    Measuring,
    Done,
    Refused(End),
}

/// A check of a heuristic in progress. It leaves out what the settings' deadlock pruning drops.
///
/// ```
/// use puzzlescope_solver::{ReadOptions, Request, Tables, inspect::Survey, read_levels};
///
/// let level = read_levels(b"1 2 3\n0 4 5\n", &ReadOptions::default())?.remove(0)?;
/// let request = Request::new(level, &[], "astar,heuristic:misplaced".parse()?);
/// let mut survey = Survey::new(&request, &Tables::default())?;
/// let findings = survey.advance(f64::INFINITY)?.expect("it had all the time it needed");
/// assert_eq!(findings.states, 360);
/// assert_eq!(findings.overestimate.map(|example| (example.h, example.cost)), Some((Some(2), 1)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Survey {
    board: Board,
    space: Box<dyn ErasedSpace>,
    graph: StateGraph,
    phase: Phase,
    megabytes: u64,
}

impl Survey {
    /// A check of the request's heuristic, whatever its algorithm, from its position.
    pub fn new(request: &Request, tables: &Tables) -> Result<Self, Text> {
        let (board, mut settings) = (request.board()?, request.settings.clone());
        settings.algorithm = Algorithm::Astar;
        let mut setup = settings.setup(&board, tables)?;
        setup.guide = formula::guide(&settings, &board)?;
        let space: Box<dyn ErasedSpace> = with_board!(&board, board => Box::new(board.space(&setup)));
        let megabytes = MOST_MEGABYTES.min(settings.number(Parameter::MaxMemory) as u64);
        let graph = StateGraph::new(space.start_key().len(), megabytes);
        Ok(Self { board, graph, space, phase: Phase::Preparing, megabytes })
    }

    /// The positions found so far.
    pub fn states(&self) -> u32 {
        self.graph.states.len()
    }

    /// Works for about `millis`, and gives the findings once it has them. It refuses a level with more
    /// than a million positions, or whose positions and moves take more than 200 MB or the limit on memory.
    pub fn advance(&mut self, millis: f64) -> Result<Option<Findings>, Text> {
        let began = Instant::now();
        while self.phase != Phase::Done {
            self.take_batch()
                .inspect_err(|&end| self.phase = Phase::Refused(end))
                .map_err(|end| refusal(end, self.megabytes))?;
            self.space.failure().map_or(Ok(()), Err)?;
            if began.elapsed().as_secs_f64() * 1000.0 >= millis {
                return Ok(None);
            }
        }
        Ok(Some(Findings::of(&self.graph, &*self.space, &self.board)))
    }

    fn take_batch(&mut self) -> Step {
        let Self { space, graph, phase, .. } = self;
        for _ in 0..BATCH {
            match phase {
                Phase::Preparing if space.get_ready(&mut graph.ledger)? => {
                    graph.number(&space.start_key())?;
                    *phase = Phase::Exploring;
                }
                Phase::Exploring if graph.is_explored() => *phase = Phase::Measuring,
                Phase::Exploring => graph.explore_next(&**space)?,
                Phase::Measuring if graph.settle_next() => {}
                Phase::Measuring => *phase = Phase::Done,
                Phase::Preparing | Phase::Done => break,
                Phase::Refused(end) => return Err(*end),
            }
        }
        Ok(())
    }
}

fn refusal(end: End, megabytes: u64) -> Text {
    match end {
        End::Limit(Limit::Nodes) => {
            text!(
                "This level is too large to check: it has more than a million positions. Try a smaller one."
            )
        }
        End::Limit(Limit::Cost) => text!("This level's costs are too large to check. Try smaller ones."),
        _ => {
            text!("This level is too large to check: it needs more than {} MB. Try a smaller one.", megabytes)
        }
    }
}
