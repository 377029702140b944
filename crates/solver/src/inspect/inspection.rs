//! A search that can be stepped both ways. Searches are deterministic, so going back is running again.

use serde::{Deserialize, Serialize};
use web_time::Instant;

use super::watched_search::WatchedSearch;
use super::{Frame, Moment};
use crate::{Board, Mark, Request, Settings, Tables, Text};

/// A run back to a step this late keeps the frames just before it, so that further steps back are free.
const LONG_RUN: u64 = 20_000;
const KEPT_FRAMES: u64 = 12;

/// Where an [`Inspection`] should go.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Target {
    /// This step, or the nearest that there is.
    Step(u64),
    /// The first step of the next bound, layer, restart or generation.
    NextRound,
    /// The end of the search.
    End,
}

/// A textbook search, watched one expansion at a time. A* stands in for the tuned solvers.
/// The limits on nodes and memory hold, but not the one on time.
///
/// ```
/// use puzzlescope_solver::inspect::{Inspection, Target};
/// use puzzlescope_solver::{ReadOptions, Request, Tables, read_levels};
///
/// let level = read_levels(b"1 2 3\n4 5 6\n0 7 8\n", &ReadOptions::default())?.remove(0)?;
/// let mut inspection = Inspection::new(&Request::new(level, &[], "astar".parse()?), &Tables::default())?;
/// inspection.aim(Target::Step(1))?;
/// while !inspection.advance(10.0) {}
/// let frame = inspection.frame().expect("the search has begun");
/// assert_eq!(frame.story.to_string(), "Expanding S0 adds S1, S2 to OPEN.");
/// assert_eq!((frame.open[0].name.as_str(), frame.open[0].f), ("S2", Some(2.0)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Inspection {
    board: Board,
    settings: Settings,
    tables: Tables,
    search: WatchedSearch,
    target: Target,
    /// The step at which the target was set.
    origin: u64,
    is_rewinding: bool,
    /// The steps that lead up to the search's.
    kept: Vec<(Frame, Moment)>,
}

impl Inspection {
    /// An inspection that aims for its first frame.
    pub fn new(request: &Request, tables: &Tables) -> Result<Self, Text> {
        let (board, settings) = (request.board()?, request.settings.clone());
        Ok(Self {
            search: WatchedSearch::new(&board, &settings, tables)?,
            board,
            settings,
            tables: tables.clone(),
            target: Target::Step(0),
            origin: 0,
            is_rewinding: false,
            kept: Vec::new(),
        })
    }

    fn kept_step(&self) -> Option<&(Frame, Moment)> {
        self.kept.iter().find(|(frame, _)| Target::Step(frame.step) == self.target)
    }

    /// The step that has been reached.
    pub fn step(&self) -> u64 {
        self.kept_step().map_or(self.search.step, |(frame, _)| frame.step)
    }

    /// Sets where [`Inspection::advance`] goes.
    pub fn aim(&mut self, target: Target) -> Result<(), Text> {
        self.origin = self.step();
        let kept_round =
            self.kept.iter().find(|(frame, _)| frame.step > self.origin && frame.new_round.is_some());
        self.target = match (target, kept_round) {
            (Target::NextRound, Some((frame, _))) => Target::Step(frame.step),
            _ => target,
        };
        self.is_rewinding = self.kept_step().is_none()
            && matches!(target, Target::Step(step) if step.max(self.search.first_step.unwrap_or(0)) < self.search.step);
        if self.is_rewinding {
            self.kept.clear();
            self.search = WatchedSearch::new(&self.board, &self.settings, &self.tables)?;
            self.search.marks.add([Mark::Cleared]);
        }
        Ok(())
    }

    fn has_arrived(&self) -> bool {
        let is_there = match self.target {
            Target::Step(step) => self.search.step >= step,
            Target::NextRound => self.search.step > self.origin && self.search.has_begun_a_round(),
            Target::End => false,
        };
        self.search.first_step.is_some() && (is_there || self.search.report.is_some())
    }

    /// Works towards the target for about `millis`, and says whether it, or the end, has been reached.
    pub fn advance(&mut self, millis: f64) -> bool {
        let began = Instant::now();
        // Marks cannot be taken back, so a search that makes them goes back by running again.
        let may_keep = self.is_rewinding && self.board.place_count() == 0;
        while !self.has_arrived() {
            match self.target {
                Target::Step(step)
                    if may_keep && step >= LONG_RUN && step - self.search.step <= KEPT_FRAMES =>
                {
                    self.kept.push((self.search.frame(), self.search.moment()));
                }
                _ => self.kept.clear(),
            }
            self.search.advance();
            if began.elapsed().as_secs_f64() * 1000.0 >= millis {
                break;
            }
        }
        self.has_arrived()
    }

    fn is_ready(&self) -> bool {
        self.search.first_step.is_some() && (!self.is_rewinding || self.has_arrived())
    }

    /// The moment that has been reached. There is none while tables are built, or on the way back.
    pub fn frame(&self) -> Option<Frame> {
        let kept = self.kept_step().map(|(frame, _)| frame.clone());
        kept.or_else(|| self.is_ready().then(|| self.search.frame()))
    }

    /// The same moment as a step of the log, with the marks made since the last one that was taken.
    #[doc(hidden)]
    pub fn take_moment(&mut self) -> Option<Moment> {
        let kept = self.kept_step().map(|(_, moment)| moment.clone());
        let mut moment = kept.or_else(|| self.is_ready().then(|| self.search.moment()))?;
        moment.log.steps[0].marks = self.search.marks.take();
        Some(moment)
    }
}
