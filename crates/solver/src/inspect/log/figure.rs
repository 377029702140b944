//! A log's tree as a figure: boards, values and the order of the steps.

use super::{Entry, Log, Standing};
use crate::export::html::Language;
use crate::figure::{CLOSED, Colour, FAINT, Figure, GOAL, INK, LETTER, OPEN, PAPER, Point, Shape};
use crate::{Board, text};

/// The tree is cut at whichever comes first.
const MOST_NODES: usize = 400;
const MOST_SHAPES: usize = 40_000;

const TEXT: f64 = 12.0;
const LINE: f64 = 16.0;
const PADDING: f64 = 6.0;
/// Between siblings, and between generations.
const GAPS: Point = [10.0, 40.0];

fn width_of(line: &str) -> f64 {
    line.chars().count() as f64 * TEXT * LETTER
}

impl Log {
    pub(super) fn figure(&self, board: &Board, language: Language) -> Figure {
        let (cards, count) = (self.cards(board, language), self.entries.len() - self.undrawn);
        let mut notes = vec![language(&text!("#1, #2…: the order of expansion"))];
        notes.extend(self.ending.iter().filter(|_| self.truncated).map(language));
        if cards.len() < count {
            notes.push(language(&text!(
                "The tree is cut: it shows the first {} of {} nodes.",
                cards.len(),
                count
            )));
        }
        let (tree, top) = (self.join(cards), (notes.len() + 1) as f64 * LINE);
        let width = notes.iter().map(|note| width_of(note)).fold(tree.size[0], f64::max);
        let mut figure = Figure::new([width, top + tree.size[1]]);
        for (note, line) in notes.iter().zip(1..) {
            figure.label([width / 2.0, f64::from(line) * LINE - PADDING], TEXT, note);
        }
        let corner = [(width - tree.size[0]) / 2.0, top];
        figure.place(tree, corner);
        figure
    }

    /// A figure for each node, as far as there is room.
    fn cards(&self, board: &Board, language: Language) -> Vec<Figure> {
        let (mut board, mut cards, mut shapes) = (board.clone(), Vec::new(), 0);
        for (index, entry) in
            self.entries.iter().enumerate().take(MOST_NODES.min(self.entries.len() - self.undrawn))
        {
            let mut picture = Figure::default();
            if self.scheme.shows_boards {
                board.restore(&entry.snapshot);
                picture = Figure::of(&board);
            }
            shapes += picture.shapes.len();
            if shapes > MOST_SHAPES {
                break;
            }
            let (fill, remark) = match entry.standing {
                Standing::Waiting => (OPEN, self.remark(entry)),
                Standing::Taken => (CLOSED, self.remark(entry)),
                Standing::Dropped => (PAPER, self.remark(entry)),
                Standing::Goal => (GOAL, Some(&text!("goal"))),
            };
            let lines: Vec<_> =
                [self.values(entry, language)].into_iter().chain(remark.map(language)).collect();
            cards.push(card(
                format!("{} {}", self.turns_of(index), entry.name).trim(),
                picture,
                &lines,
                fill,
            ));
        }
        cards
    }

    /// The steps that took an entry, such as `#3`. There can be many.
    fn turns_of(&self, entry: usize) -> String {
        const MOST: usize = 3;
        let mut turns = self.steps.iter().filter(|step| step.entry == entry);
        let first: Vec<_> = turns.by_ref().take(MOST).map(|step| format!("#{}", step.number)).collect();
        first.join(" ") + turns.next().map_or("", |_| "…")
    }

    fn values(&self, entry: &Entry, language: Language) -> String {
        let values = self.scheme.columns.iter().zip(&entry.values);
        let named =
            values.filter_map(|(column, value)| Some((language(&column.name), value.written(language)?)));
        named.map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join(" ")
    }

    /// The cards in their places, with an edge down to each. It is heavy on the way to a tip.
    fn join(&self, cards: Vec<Figure>) -> Figure {
        let pitch =
            [0, 1].map(|axis| cards.iter().map(|card| card.size[axis]).fold(0.0, f64::max) + GAPS[axis]);
        let (slots, mut tree) = (self.tree(cards.len()), Figure::default());
        // The middle of each card's lower edge.
        let mut feet: Vec<Point> = Vec::new();
        for ((entry, slot), card) in self.entries.iter().zip(slots).zip(cards) {
            let (middle, top) = ((slot.x + 0.5) * pitch[0], f64::from(slot.y) * pitch[1]);
            if let Some(foot) = entry.parent.map(|parent| feet[parent]) {
                let (colour, width) = if slot.is_on_path { (INK, 3.0) } else { (FAINT, 1.0) };
                let fork = top - GAPS[1] * 0.6;
                let points = vec![foot, [foot[0], fork], [middle, fork], [middle, top]];
                tree.shapes.push(Shape::Line { points, colour, width });
            }
            if !entry.edge.is_empty() {
                tree.label(
                    [middle + PADDING + width_of(&entry.edge) / 2.0, top - LINE * 0.7],
                    TEXT,
                    &entry.edge,
                );
            }
            let bottom = top + card.size[1];
            feet.push([middle, bottom]);
            tree.size = [tree.size[0].max(middle + pitch[0] / 2.0), tree.size[1].max(bottom + PADDING)];
            let corner = [middle - card.size[0] / 2.0, top];
            tree.place(card, corner);
        }
        tree
    }
}

fn card(heading: &str, picture: Figure, lines: &[String], fill: Colour) -> Figure {
    let inner =
        lines.iter().map(|line| width_of(line)).fold(picture.size[0].max(width_of(heading)), f64::max);
    let below = PADDING + LINE + picture.size[1];
    let size = [inner + 2.0 * PADDING, below + lines.len() as f64 * LINE + PADDING];
    let (mut card, middle) = (Figure::new(size), size[0] / 2.0);
    card.frame([middle, size[1] / 2.0], size, fill);
    card.label([middle, PADDING + TEXT / 2.0], TEXT, heading);
    for (line, number) in lines.iter().zip(1..) {
        card.label([middle, below + f64::from(number) * LINE - TEXT / 2.0], TEXT, line);
    }
    let corner = [middle - picture.size[0] / 2.0, PADDING + LINE];
    card.place(picture, corner);
    card
}
