//! An algorithm with its heuristic, parameters and limits.

use std::fmt;
use std::str::FromStr;

use puzzlescope_puzzles::Setup;
use puzzlescope_search::{Ledger, Strategy};
use serde::{Deserialize, Serialize};

use crate::catalogue::{Method, unknown_name};
use crate::{
    Algorithm, Argument, Board, Heuristic, Objective, Parameter, ParameterKind, Puzzle, Tables, Text, text,
};

/// What a 32-bit address space can be trusted to give.
const MOST_MEGABYTES: u64 = if cfg!(target_pointer_width = "32") { 2048 } else { 1 << 20 };

/// A formula is written last, since it may hold commas.
const FORMULA: &str = ",formula:";

/// How to search. It is written, in links and in storage too, as the algorithm and then whatever is
/// not the default.
///
/// ```
/// use puzzlescope_solver::{Parameter, Settings};
///
/// let mut settings: Settings = "weighted-astar,heuristic:manhattan".parse()?;
/// settings.set(Parameter::Weight, "1.5")?;
/// assert_eq!(settings.to_string(), "weighted-astar,heuristic:manhattan,weight:1.5");
/// assert!(settings.set(Parameter::Weight, "-1").is_err());
/// # Ok::<(), puzzlescope_solver::Text>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Settings {
    /// The algorithm.
    pub algorithm: Algorithm,
    /// The id of the heuristic, or none for the puzzle's default.
    pub heuristic: Option<String>,
    /// A Python expression that takes the heuristic's place. It is not read until a search starts.
    pub formula: Option<String>,
    /// What differs from the defaults, in the order of [`Parameter::ALL`].
    values: Vec<(Parameter, f64)>,
}

impl Settings {
    /// An algorithm with every default.
    pub fn new(algorithm: Algorithm) -> Self {
        Self { algorithm, ..Self::default() }
    }

    fn value(&self, parameter: Parameter) -> Option<f64> {
        self.values.iter().find(|(set, _)| *set == parameter).map(|&(_, value)| value).or(parameter.default())
    }

    /// A parameter's value, where no limit is infinity.
    pub(crate) fn number(&self, parameter: Parameter) -> f64 {
        self.value(parameter).unwrap_or(f64::INFINITY)
    }

    /// The word of a choice, unless it is left to the preset.
    pub(crate) fn word(&self, parameter: Parameter) -> Option<&'static str> {
        let ParameterKind::Choice(words) = parameter.kind() else { return None };
        self.value(parameter).map(|index| words[index as usize])
    }

    fn set_value(&mut self, parameter: Parameter, value: Option<f64>) {
        self.values.retain(|&(set, _)| set != parameter);
        if let Some(value) = value.filter(|_| value != parameter.default()) {
            self.values.insert(self.values.partition_point(|&(set, _)| set < parameter), (parameter, value));
        }
    }

    /// The same settings under the limits of `other`.
    pub(crate) fn with_limits_of(&self, other: &Self) -> Self {
        let mut settings = self.clone();
        Parameter::LIMITS.iter().for_each(|&limit| settings.set_value(limit, other.value(limit)));
        settings
    }

    /// Lowers a parameter to `most`, if it is higher.
    pub(crate) fn cap(&mut self, parameter: Parameter, most: f64) {
        self.set_value(parameter, Some(self.number(parameter).min(most)));
    }

    /// A parameter's value as it is written. Empty means no limit, or what the preset says.
    pub fn get(&self, parameter: Parameter) -> String {
        self.value(parameter).map(|value| parameter.write(value)).unwrap_or_default()
    }

    /// Sets a parameter, or with an empty value returns it to its default.
    pub fn set(&mut self, parameter: Parameter, written: &str) -> Result<(), Text> {
        let value =
            Some(written.trim()).filter(|written| !written.is_empty()).map(|written| parameter.read(written));
        self.set_value(parameter, value.transpose()?);
        Ok(())
    }

    /// What a solution should have least of.
    pub fn objective(&self) -> Objective {
        [Objective::Cost, Objective::Moves, Objective::Pushes][self.number(Parameter::Objective) as usize]
    }

    pub(crate) fn formula_in_use(&self) -> Option<&str> {
        self.formula.as_deref().filter(|_| self.algorithm.uses_heuristic())
    }

    /// The built-in heuristic that would guide a search of `board`, if any, or why the one named cannot.
    pub fn heuristic_for(&self, board: &Board) -> Result<Option<Heuristic>, Text> {
        let (working, all) = (board.heuristics(), board.puzzle().heuristics());
        let id = self.heuristic.as_deref().unwrap_or(working.first().unwrap_or(&all[0]).id());
        match working.into_iter().find(|heuristic| heuristic.id() == id) {
            _ if !self.algorithm.uses_heuristic() || self.formula.is_some() => Ok(None),
            Some(heuristic) => Ok(Some(heuristic)),
            None if all.iter().any(|heuristic| heuristic.id() == id) => {
                Err(text!("the {} heuristic does not work on a board of this size", id))
            }
            None => Err(unknown_name(id, all.iter().map(|heuristic| heuristic.id()))),
        }
    }

    /// A short name that tells these settings from others of a race on `puzzle`.
    pub fn label(&self, puzzle: Puzzle) -> Text {
        let mut label = self.algorithm.name();
        let heuristic =
            puzzle.heuristics().iter().find(|heuristic| Some(heuristic.id()) == self.heuristic.as_deref());
        if let Some(formula) = self.formula_in_use() {
            label = text!("{}, {}", label, text!("h = {}", Argument::excerpt(formula)));
        } else if let Some(heuristic) = heuristic.filter(|_| self.algorithm.uses_heuristic()) {
            label = text!("{}, {}", label, heuristic.name());
        }
        let relevant = [self.algorithm.parameters(puzzle), self.algorithm.conventions(puzzle)].concat();
        for &(parameter, value) in &self.values {
            if relevant.contains(&parameter) && !Parameter::LIMITS.contains(&parameter) {
                label =
                    text!("{}, {} {}", label, parameter.name(), parameter.name_of(&parameter.write(value)));
            }
        }
        label
    }

    pub(crate) fn setup(&self, board: &Board, tables: &Tables) -> Result<Setup, Text> {
        if let Some(hidden) = board.hidden()
            && matches!(self.algorithm.method(self), Method::Textbook(Strategy::Bidirectional))
        {
            return Err((hidden.lack_of_goal)());
        }
        let mut setup = Setup::default();
        setup.heuristic = self.heuristic_for(board)?;
        setup.objective = self.objective();
        setup.prunes_deadlocks = self.number(Parameter::DeadlockPruning) != 0.0;
        let puzzle = board.puzzle();
        if !self.algorithm.conventions(puzzle).is_empty() {
            setup.directions = self.directions(puzzle);
            setup.orders_by_name = self.convention(Parameter::Order, puzzle) == "name";
        }
        setup.conventions = self.search_conventions(puzzle);
        setup.tables = tables.clone();
        Ok(setup)
    }

    pub(crate) fn ledger(&self) -> Ledger {
        let megabytes = (self.number(Parameter::MaxMemory) as u64).min(MOST_MEGABYTES);
        Ledger::new(self.number(Parameter::MaxNodes) as u64, megabytes << 20)
    }
}

impl fmt::Display for Settings {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.algorithm.id())?;
        if let Some(heuristic) = &self.heuristic {
            write!(formatter, ",heuristic:{heuristic}")?;
        }
        self.values.iter().try_for_each(|&(parameter, value)| {
            write!(formatter, ",{}:{}", parameter.id(), parameter.write(value))
        })?;
        self.formula.iter().try_for_each(|formula| write!(formatter, "{FORMULA}{formula}"))
    }
}

impl FromStr for Settings {
    type Err = Text;

    fn from_str(written: &str) -> Result<Self, Text> {
        let (written, formula) =
            written.split_once(FORMULA).map_or((written, None), |(rest, formula)| (rest, Some(formula)));
        let mut parts = written.split(',');
        let mut settings = Self::new(parts.next().unwrap_or_default().parse()?);
        settings.formula = formula.map(String::from);
        for part in parts {
            match part
                .split_once(':')
                .ok_or_else(|| text!("\"{}\" is not a name and a value", Argument::excerpt(part)))?
            {
                ("heuristic", id) => settings.heuristic = Some(id.into()),
                (id, value) => {
                    settings.set(id.parse()?, value).map_err(|cause| text!("{}: {}", id, cause))?
                }
            }
        }
        Ok(settings)
    }
}

impl From<Settings> for String {
    fn from(settings: Settings) -> Self {
        settings.to_string()
    }
}

impl TryFrom<String> for Settings {
    type Error = Text;

    fn try_from(written: String) -> Result<Self, Text> {
        written.parse()
    }
}
