//! Water Sort as it is played.

use std::sync::Arc;

use super::tubes::{Spill, Tubes};
use super::{Draft, Options, Place, Rule};
use crate::rules::spaced;
use crate::{Effort, InputError, Move, Rules, Text, input, text};

/// Tubes in the level's own order, and the names of their colours.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Board {
    pub(super) tubes: Tubes,
    pub(super) colour_names: Arc<[String]>,
    pub(super) options: Arc<Options>,
    /// The units that the file hides although only one colour is left for them, and that colour.
    pub(super) deduced: Arc<[(Place, u8)]>,
}

impl Board {
    /// Colours are numbered as they appear, and come in whole tubes unless `?` makes up for them.
    pub(super) fn new(mut tubes: Tubes, colour_names: Arc<[String]>, options: &Options) -> Self {
        tubes.rule = options.rule;
        let mut board = Self { tubes, colour_names, options: Arc::default(), deduced: Arc::default() };
        board.hide_unknown(options.hides);
        let hides = board.tubes.shortfall().is_some_and(|shortfall| shortfall.is_nothing());
        board.options =
            Arc::new(Options { hides, ..options.fitted(board.tube_count(), &board.colour_names) });
        board
    }

    /// How much a move takes.
    pub fn rule(&self) -> Rule {
        self.tubes.rule
    }

    /// The same position under another rule.
    #[must_use]
    pub fn with_rule(mut self, rule: Rule) -> Self {
        (self.tubes.rule, Arc::make_mut(&mut self.options).rule) = (rule, rule);
        self
    }

    /// The same position with one more empty tube, unless it has as many as a level can.
    pub fn with_extra_tube(&self) -> Option<Self> {
        let mut draft = Some(Draft::from(self)).filter(|_| self.tube_count() < super::MOST_TUBES as usize)?;
        draft.tubes.push(Vec::new());
        draft.options.rows.last_mut().into_iter().for_each(|row| *row += 1);
        draft.check().ok()
    }

    /// The number of tubes in each of the game's rows, from the top. Empty if the level does not say.
    pub fn rows(&self) -> &[u8] {
        &self.options.rows
    }

    /// The red, green and blue in which the game shows a colour, if the level says.
    pub fn shade(&self, colour: u8) -> Option<[u8; 3]> {
        self.options.shade(self.colour_names.get(usize::from(colour))?)
    }

    /// The units a tube holds.
    pub fn capacity(&self) -> usize {
        self.tubes.capacity()
    }

    /// The number of tubes, empty ones included.
    pub fn tube_count(&self) -> usize {
        self.tubes.count()
    }

    /// The colours in a tube, bottom first, as indices into [`Board::colour_names`].
    ///
    /// # Panics
    /// If there is no such tube.
    pub fn tube(&self, tube: usize) -> &[u8] {
        self.tubes.get(tube)
    }

    /// The colours as the level names them, in order of first appearance.
    pub fn colour_names(&self) -> &[String] {
        &self.colour_names
    }

    /// The source, the target and the amount.
    fn pour(&self, step: Move) -> Result<(usize, usize, usize), Text> {
        let Move::Pour { from, to } = step else { return Err(text!("a pour is written like 3-1")) };
        let (from, to) = (usize::from(from), usize::from(to));
        if from.max(to) >= self.tube_count() {
            return Err(text!("there is no tube {}", from.max(to) + 1));
        }
        let amount = self.tubes.amount(from, to).map_err(|spill| match spill {
            Spill::SameTube => text!("a tube cannot be poured into itself"),
            Spill::NothingToPour => text!("tube {} is empty", from + 1),
            Spill::NoRoom => text!("tube {} is full", to + 1),
            Spill::Hidden => text!("the top of tube {} is hidden", from + 1),
            Spill::OtherColour => text!("tubes {} and {} have different colours on top", from + 1, to + 1),
        })?;
        Ok((from, to, amount))
    }
}

impl Rules for Board {
    fn check(&self, step: Move) -> Result<Effort, Text> {
        self.pour(step).map(|_| Effort::SHIFT)
    }

    fn play(&mut self, step: Move) -> Result<Effort, Text> {
        let (from, to, amount) = self.pour(step)?;
        self.tubes.transfer(from, to, amount);
        Ok(Effort::SHIFT)
    }

    fn is_solved(&self) -> bool {
        self.tubes.is_sorted()
    }

    fn legal_moves(&self) -> Vec<Move> {
        let count = self.tube_count();
        let pairs = (0..count).flat_map(|from| (0..count).map(move |to| (from, to)));
        let legal = pairs.filter(|&(from, to)| self.tubes.amount(from, to).is_ok());
        legal.map(|(from, to)| Move::Pour { from: from as u8, to: to as u8 }).collect()
    }

    fn read_moves(&self, written: &str) -> Result<Vec<Move>, InputError> {
        input::read_pours(written)
    }

    fn to_text(&self) -> String {
        Draft::from(self).to_text()
    }

    fn picture(&self) -> String {
        let width = self.tube_count().to_string().len();
        let line =
            |(line, number): (String, u32)| format!("{number:>width$} | {line}").trim_end().to_owned() + "\n";
        Draft::from(self).tube_lines().zip(1..).map(line).collect()
    }

    fn position(&self) -> String {
        let names = |tube| self.tube(tube).iter().map(|&colour| &self.colour_names()[usize::from(colour)]);
        let shown = |tube| if self.tube(tube).is_empty() { "-".into() } else { spaced(names(tube)) };
        (0..self.tube_count()).map(shown).collect::<Vec<_>>().join(" / ")
    }

    fn snapshot(&self) -> Vec<u8> {
        self.tubes.snapshot()
    }

    fn restore(&mut self, snapshot: &[u8]) {
        self.tubes.refill(snapshot.iter().copied());
    }
}
