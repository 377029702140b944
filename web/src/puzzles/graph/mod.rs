//! Graphs.

mod diagram;
mod editor;
mod fields;
mod haze;
mod reader;
mod scene;
mod sheet;

use puzzlescope_solver::graph::Board;
use puzzlescope_solver::{Cell, Move};
use yew::prelude::*;

use super::{Guide, PuzzleUi, Slot};
use crate::t;
use crate::ui::widgets::Icon;

impl PuzzleUi for Board {
    type Sketch = sheet::Sheet;

    fn sketch(&self) -> Self::Sketch {
        sheet::Sheet::new(self.into(), self.layout())
    }

    fn icon() -> Icon {
        Icon(
            "M3 17a2.5 2.5 0 1 0 5 0 2.5 2.5 0 0 0-5 0zM9 6a2.5 2.5 0 1 0 5 0 2.5 2.5 0 0 0-5 0zM16 17a2.5 2.5 0 1 0 5 0 2.5 2.5 0 0 0-5 0zM6.7 14.8l3.6-6.6M12.8 8.1l4.4 6.8M8 17h8",
        )
    }

    fn guide(&self) -> Guide {
        Guide {
            aim: t!(
                "Follow the edges to a node with a double ring, as cheaply as you can. An h is a guess at the cost that is left."
            ),
            controls: t!(
                "Click or tap a neighbouring node. Or choose one with the arrow keys, and press Enter."
            ),
            notation: t!("Write the names of the nodes in order, with commas or spaces between them."),
        }
    }

    fn move_in_words(&self, step: Move) -> String {
        t!("Go to {}.", self.move_label(step))
    }

    fn move_label(&self, step: Move) -> String {
        let node = scene::end_of(step).and_then(|node| self.nodes().get(node));
        node.map_or_else(|| step.to_string(), |node| node.name.clone())
    }

    fn places(&self) -> Option<usize> {
        Some(self.nodes().len())
    }

    fn suggested_race(&self) -> &'static str {
        "astar bfs ucs greedy"
    }

    fn movers(&self) -> Vec<Cell> {
        Vec::new()
    }

    fn is_square(&self) -> bool {
        false
    }

    fn controls(&self, _: Slot) -> Option<Html> {
        None
    }
}
