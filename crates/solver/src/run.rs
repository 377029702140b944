//! Running a search against the clock.

use std::sync::Arc;

use puzzlescope_puzzles::{Aim, Driver};
use puzzlescope_search::{End, Limit, Step};
use serde::{Deserialize, Serialize};
use web_time::Instant;

use crate::catalogue::Method;
use crate::deadline::{Deadline, millis_since};
use crate::engine::{Engine, Idle, Starter};
use crate::rescue::Rescuer;
use crate::team::{News, Team};
use crate::{
    Board, Counters, Level, Move, Outcome, Parameter, Progress, Report, Settings, Solution, Tables, Text,
    Verdict, check_answer, text, write_moves,
};

/// About how long to search between two looks at the clock.
const BATCH_MILLIS: f64 = 0.5;

/// Steps can suddenly get slower, so a batch stays small however fast they have been.
const LARGEST_BATCH: u64 = 4096;

/// A position to solve, and how.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Request {
    /// The level.
    pub level: Level,
    /// The moves from its start to the position, in the puzzle's notation.
    pub played: String,
    /// How to search.
    pub settings: Settings,
    /// A solution from the position, in the same notation. `best` starts from it, and gives none dearer.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub improve: Option<String>,
    /// 0 for the lead, or the number of a helper.
    #[serde(default)]
    pub(crate) member: u8,
}

impl Request {
    /// Asks for a solution from where `played` leads.
    pub fn new(level: Level, played: &[Move], settings: Settings) -> Self {
        Self { level, played: write_moves(played), settings, improve: None, member: 0 }
    }

    /// The position to solve, unless a move played is illegal.
    pub fn board(&self) -> Result<Board, Text> {
        let mut board = self.level.board.clone();
        let played = board.read_moves(&self.played).map_err(|error| error.text())?;
        match check_answer(&mut board, &played) {
            illegal @ Verdict::Illegal { .. } => Err(illegal.text()),
            _ => Ok(board),
        }
    }
}

/// A search in progress. Its clock runs only inside its own calls, so pausing it costs it nothing.
///
/// ```
/// use puzzlescope_solver::{Puzzle, Recipe, Request, Run, Tables, generate};
///
/// let level = generate(&Recipe::new(Puzzle::NPuzzle, 1))?;
/// let mut run = Run::new(&Request::new(level, &[], "bfs".parse()?), &Tables::default())?;
/// let report = loop {
///     match run.advance(100.0) {
///         Some(report) => break report,
///         None => println!("{} nodes so far", run.progress().counters.generated),
///     }
/// };
/// assert!(report.optimal);
/// # Ok::<(), puzzlescope_solver::Text>(())
/// ```
pub struct Run {
    request: Request,
    board: Board,
    starter: Starter,
    tables: Tables,
    driver: Box<dyn Driver>,
    solution: Option<Solution>,
    millis: f64,
    deadline: Arc<Deadline>,
    batch: u64,
    report: Option<Report>,
    team: Team,
    /// The moves that the search last offered, which need not be a solution where units are hidden.
    offered: Option<Vec<Move>>,
    /// Why there is a report, unless the run is over for good.
    pause: Option<Pause>,
    /// How far an earlier search had got, until the one that was begun in its place gets as far.
    retracing: Option<Counters>,
}

/// An end from which a run can go on.
#[derive(Clone, Copy, PartialEq)]
enum Pause {
    /// Stop and the clock leave the search as it is.
    BetweenSteps,
    /// The node limit and the deadline are met in the middle of a step, which cannot be taken up again.
    WithinAStep,
}

fn start(
    starter: Starter,
    request: &Request,
    board: &Board,
    tables: &Tables,
    deadline: &Arc<Deadline>,
) -> Result<Box<dyn Driver>, Text> {
    let settings = &request.settings;
    let (mut setup, ledger) =
        (settings.setup(board, tables)?, settings.ledger().with_alarm(deadline.clone()));
    setup.guide = starter.guide(settings, board)?;
    let method = settings.algorithm.method(settings);
    if request.improve.is_some() && !matches!(method, Method::Tuned(Aim::Best)) {
        return Err(text!("only the algorithm \"best\" can improve a solution"));
    }
    Ok(if board.impossibility().is_some() || (board.is_solved() && matches!(method, Method::Tuned(_))) {
        Box::new(Idle { position: board.snapshot(), ledger })
    } else {
        starter.start(board, method, &setup, ledger).expect("the starter is that of the request's engine")
    })
}

impl Run {
    /// A search that has done nothing yet. It uses what `tables` holds, and adds what it builds.
    pub fn new(request: &Request, tables: &Tables) -> Result<Self, Text> {
        Self::started_by(Engine::of(request).starter(), request, tables)
    }

    /// For this workspace's page alone: [`Run::new`], with the starter of the request's engine.
    #[doc(hidden)]
    pub fn started_by(starter: Starter, request: &Request, tables: &Tables) -> Result<Self, Text> {
        let (board, began, deadline) = (request.board()?, Instant::now(), Arc::default());
        let (mut driver, proof) =
            (start(starter, request, &board, tables, &deadline)?, board.impossibility());
        let team = Team::new(request.member, request.settings.ledger().bytes_left());
        driver.join(team.member(), 0);
        let mut run = Self {
            request: request.clone(),
            board,
            starter,
            tables: tables.clone(),
            driver,
            solution: None,
            millis: millis_since(began),
            deadline,
            batch: 1,
            report: None,
            team,
            offered: None,
            pause: None,
            retracing: None,
        };
        request.improve.iter().try_for_each(|written| run.adopt(written))?;
        let advice = || {
            Some(match request.level.board.impossibility() {
                Some(_) => text!("Check the level and its goal."),
                None => text!("Undo some moves, or check the level."),
            })
        };
        run.report =
            proof.map(|proof| run.progress().into_report(Outcome::Unsolvable, Some(proof), advice()));
        Ok(run)
    }

    /// Searches for about `millis`, and gives the report once the search is over.
    pub fn advance(&mut self, millis: f64) -> Option<Report> {
        self.advance_within(millis, u64::MAX)
    }

    /// As [`Run::advance`], but pauses once `expanded` states have been expanded in all.
    pub fn advance_within(&mut self, millis: f64, expanded: u64) -> Option<Report> {
        let (began, mut spent) = (Instant::now(), 0.0);
        let time_limit = self.request.settings.number(Parameter::TimeLimit) * 1000.0;
        // What is retraced has been timed already.
        self.deadline
            .set(began, if self.retracing.is_some() { f64::INFINITY } else { time_limit - self.millis });
        while self.report.is_none() && self.counters().expanded < expanded {
            let step = self.take_batch(expanded - self.counters().expanded);
            let took = millis_since(began) - spent;
            spent += took;
            self.batch =
                if took < BATCH_MILLIS { self.batch * 2 } else { self.batch / 2 }.clamp(1, LARGEST_BATCH);
            if self.retracing.is_none() {
                self.millis += took;
            }
            let generated = self.driver.counters().generated;
            if self.retracing.take_if(|reached| step.is_err() || generated > reached.generated).is_some() {
                self.deadline.set(Instant::now(), time_limit - self.millis);
            }
            let is_late = self.millis >= time_limit;
            if let Some(fault) = self.driver.fault() {
                self.report = Some(self.progress().into_faulted(fault));
            } else if let Some(end) = step.err().or(is_late.then_some(End::Limit(Limit::Time))) {
                self.conclude(end);
                self.pause = match step {
                    Ok(()) => Some(Pause::BetweenSteps),
                    Err(End::Limit(Limit::Nodes | Limit::Time)) => Some(Pause::WithinAStep),
                    Err(_) => None,
                };
            } else if spent >= millis {
                break;
            }
        }
        self.report.clone()
    }

    fn conclude(&mut self, end: End) {
        let settings = &self.request.settings;
        let mut report = self.progress().into_ended_on(&self.board, self.offered.as_deref(), end, settings);
        Rescuer::new(self.starter, settings.algorithm.method(settings), &self.request)
            .complete(&mut report, &self.board);
        self.report = Some(report);
    }

    /// For this workspace alone: lets a run that was stopped, or ran out of time or nodes, go on under the
    /// limits of `settings`, which count from its very start. Changes nothing, and gives false, if it is over
    /// for good or the limits leave it no room.
    ///
    /// A search cannot finish a step that was cut short, nor change its limits on nodes and memory. Where it
    /// would have to, another is begun, which retraces the same steps off the clock and out of sight.
    /// A puzzle's own solver cannot go on then, since its steps depend on its tables, memory and helpers.
    #[doc(hidden)]
    pub fn go_on(&mut self, settings: &Settings) -> bool {
        let Some(pause) = self.pause else { return false };
        let request =
            Request { settings: self.request.settings.with_limits_of(settings), ..self.request.clone() };
        let is_changed = |limit| settings.number(limit) != self.request.settings.number(limit);
        if settings.number(Parameter::TimeLimit) * 1000.0 <= self.millis
            || settings.number(Parameter::MaxNodes) <= self.counters().generated as f64
            || settings.ledger().bytes_left() < self.counters().memory_bytes
        {
            return false;
        }
        if pause == Pause::WithinAStep || is_changed(Parameter::MaxNodes) || is_changed(Parameter::MaxMemory)
        {
            if let Method::Tuned(_) = request.settings.algorithm.method(&request.settings) {
                return false;
            }
            let Ok(driver) = start(self.starter, &request, &self.board, &self.tables, &self.deadline) else {
                return false;
            };
            self.retracing = Some(self.counters().clone());
            (self.driver, self.batch) = (driver, 1);
        }
        self.team.go_on(settings.ledger().bytes_left());
        (self.request, self.report, self.pause) = (request, None, None);
        true
    }

    fn take_batch(&mut self, most: u64) -> Step {
        if !self.driver.has_small_steps() {
            self.batch = 1;
        }
        let step = self.driver.advance(self.batch.min(most));
        if let Some(moves) = self.driver.take_solution()
            && let Some(found) =
                Solution::replayed(&self.board, self.offered.insert(moves), self.request.settings.objective())
            && found.cost <= self.cost_to_beat()
        {
            self.solution = Some(found);
        }
        step
    }

    fn cost_to_beat(&self) -> u64 {
        self.solution.as_ref().map_or(u64::MAX, |solution| solution.cost)
    }

    /// Takes over a solution from elsewhere, once it has been replayed here.
    fn adopt(&mut self, written: &str) -> Result<(), Text> {
        let moves = self.board.read_moves(written).map_err(|error| error.text())?;
        let solution = Solution::replayed(&self.board, &moves, self.request.settings.objective())
            .ok_or_else(|| check_answer(&mut self.board.clone(), &moves).text())?;
        self.driver.adopt(solution.cost, &moves);
        self.solution = Some(solution);
        Ok(())
    }

    /// For this workspace alone: what to tell the other members of the team.
    #[doc(hidden)]
    pub fn news(&self) -> News {
        let (counters, solution) = (self.counters().clone(), self.solution.clone());
        News { member: self.team.member().number(), counters, solution, has_left: self.report.is_some() }
    }

    /// For this workspace alone: takes in the news of a run on the same request, or on a [`Request::helper`].
    #[doc(hidden)]
    pub fn hear(&mut self, news: &News) {
        if self.report.is_some() || news.member == self.team.member().number() {
            return;
        }
        if let Some(cheaper) = news.solution.as_ref().filter(|solution| solution.cost < self.cost_to_beat())
            && self.adopt(&cheaper.moves).is_err()
        {
            return;
        }
        self.team.note(news, self.driver.counters());
        self.driver.join(self.team.member(), news.counters.lower_bound.unwrap_or(0));
        if self.team.is_dismissed(self.counters()) {
            self.stop();
        }
    }

    /// Searches until the search is over.
    pub fn finish(&mut self) -> Report {
        loop {
            if let Some(report) = self.advance(f64::INFINITY) {
                return report;
            }
        }
    }

    /// The counters so far, without the cost of copying a solution.
    pub fn counters(&self) -> &Counters {
        self.retracing.as_ref().unwrap_or(self.driver.counters())
    }

    /// How a search of a graph or a maze has spread since the last call. Call it once before advancing.
    #[doc(hidden)]
    pub fn take_marks(&mut self) -> Vec<crate::Mark> {
        self.driver.take_marks()
    }

    /// The search so far.
    pub fn progress(&self) -> Progress {
        let (counters, position) = (self.team.total(self.counters()), self.driver.position());
        Progress { counters, millis: self.millis, solution: self.solution.clone(), position }
    }

    /// Ends the search, keeping any solution in hand.
    pub fn stop(&mut self) -> Report {
        let report = self.report.take().unwrap_or_else(|| {
            self.pause = Some(Pause::BetweenSteps);
            self.progress().into_stopped()
        });
        self.report.insert(report).clone()
    }
}
