//! One run on one level, flattened into a row.

use crate::{Algorithm, Board, Level, Outcome, Puzzle, Report, Request, Settings, Text, Unit};

/// A row of results. Its field names are the keys of the JSON format and the columns of the CSV.
/// Costs are kept in ticks, and written in the level's own [`Unit`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Record {
    /// The puzzle.
    pub puzzle: Puzzle,
    /// The level's number in its file, from 1.
    pub level: usize,
    /// The level's title.
    pub title: Option<String>,
    /// The algorithm.
    pub algorithm: Algorithm,
    /// The heuristic, if the algorithm used one. For `formula`, `settings` has its text.
    pub heuristic: Option<&'static str>,
    /// How the search ended.
    pub outcome: Outcome,
    /// Why, in English.
    pub reason: Option<String>,
    /// The solution, or else the moves of [`Report::reveal`].
    pub moves: Option<String>,
    /// The number of moves.
    pub length: Option<u64>,
    /// Their cost under the objective.
    pub cost: Option<u64>,
    /// Whether this run proved that no solution is cheaper.
    pub optimal: bool,
    /// What this run proved that every solution costs at least.
    pub lower_bound: Option<u64>,
    /// States expanded.
    pub expanded: u64,
    /// States generated.
    pub generated: u64,
    /// The most states that waited at once.
    pub max_frontier: u64,
    /// The peak held by the search's own structures.
    pub memory_bytes: u64,
    /// The time spent searching.
    pub millis: f64,
    /// The weight that the solution pushes.
    pub weight: Option<u64>,
    /// Successors dropped as deadlocks.
    pub pruned: u64,
    /// The last depth.
    pub depth: Option<u32>,
    /// The last bound.
    pub bound: Option<u32>,
    /// Fresh starts.
    pub restarts: Option<u32>,
    /// The last temperature.
    pub temperature: Option<f64>,
    /// The last generation.
    pub generation: Option<u32>,
    /// The best fitness.
    pub best_fitness: Option<f64>,
    /// The settings, as a link writes them.
    pub settings: String,
    /// The file that the level came from, where several are compared.
    pub file: Option<String>,
    /// How the level's file was read. JSON has them, and CSV does not.
    pub notes: Vec<String>,
    /// Where the moves begin.
    pub(super) board: Board,
}

impl Record {
    /// The row for a run on the level with this number.
    pub fn new(number: usize, level: &Level, settings: &Settings, report: &Report) -> Self {
        let (solution, counters) = (report.solution.as_ref(), &report.counters);
        let built_in = settings.heuristic_for(&level.board).ok().flatten().map(|heuristic| heuristic.id());
        Self {
            puzzle: level.board.puzzle(),
            level: number,
            title: level.title.clone(),
            algorithm: settings.algorithm,
            heuristic: built_in.or(settings.formula_in_use().map(|_| "formula")),
            outcome: report.outcome,
            reason: report.reason.as_ref().map(ToString::to_string),
            moves: solution.map(|solution| solution.moves.clone()).or_else(|| report.reveal.clone()),
            length: solution.map(|solution| solution.length),
            cost: solution.map(|solution| solution.cost),
            optimal: report.optimal,
            lower_bound: counters.lower_bound,
            expanded: counters.expanded,
            generated: counters.generated,
            max_frontier: counters.max_frontier,
            memory_bytes: counters.memory_bytes,
            millis: (report.millis * 1000.0).round() / 1000.0,
            weight: solution.map(|solution| solution.weight),
            pruned: counters.pruned,
            depth: counters.depth,
            bound: counters.bound,
            restarts: counters.restarts,
            temperature: counters.temperature,
            generation: counters.generation,
            best_fitness: counters.best_fitness,
            settings: settings.to_string(),
            file: None,
            notes: Vec::new(),
            board: level.board.clone(),
        }
    }

    /// The row for a run on `request`, whose moves begin at the position that it asks about.
    #[doc(hidden)]
    pub fn of(number: usize, request: &Request, report: &Report) -> Result<Self, Text> {
        Ok(Self { board: request.board()?, ..Self::new(number, &request.level, &request.settings, report) })
    }

    /// The name of its outcome in exports.
    pub(super) fn outcome_id(&self) -> &'static str {
        if self.outcome == Outcome::GaveUp && self.moves.is_some() { "reveal" } else { self.outcome.id() }
    }

    /// What `bound` is counted in. Iterative deepening bounds a depth, and the others a cost.
    #[doc(hidden)]
    pub fn bound_unit(&self) -> Unit {
        if self.algorithm.uses_heuristic() { self.board.unit() } else { Unit::WHOLE }
    }

    /// One line of JSON, without its line end. It has the row's keys, `path` and `notes`.
    pub fn to_json(&self) -> String {
        serde_json::to_string(&self.with_path()).unwrap_or_default()
    }

    /// The three lines that coursework asks for.
    pub fn to_lab(&self) -> String {
        let name = self.algorithm.id().to_uppercase().replace("ASTAR", "A*");
        let (steps, weight) = (self.length.unwrap_or(0), self.weight.unwrap_or(0));
        let (nodes, millis, megabytes) = (self.generated, self.millis, self.megabytes());
        let last = match (&self.moves, &self.reason) {
            (Some(moves), _) if self.outcome == Outcome::Solved => moves.clone(),
            (Some(moves), _) => format!("Reveal: {moves}"),
            (None, reason) => format!("{}: {}", self.outcome.name(), reason.as_deref().unwrap_or_default()),
        };
        format!(
            "{name}\nSteps: {steps}, Weight: {weight}, Nodes: {nodes}, Time (ms): {millis:.2}, Memory (MB): {megabytes:.2}\n{last}\n"
        )
    }

    fn megabytes(&self) -> f64 {
        self.memory_bytes as f64 / f64::from(1 << 20)
    }
}
