//! Distances to a goal that ignore walls and costly ground.

use super::way::{DIAGONAL, STRAIGHT, Spot};
use crate::searchable::Admissible;
use crate::{Heuristic, text};

const MANHATTAN: Heuristic = Heuristic {
    id: "manhattan",
    admissible: Admissible::Depends("admissible without diagonals"),
    name: || text!("Manhattan distance"),
    summary: || {
        text!(
            "The rows plus the columns to the nearest goal. It overestimates where diagonal steps are allowed."
        )
    },
};

const EUCLIDEAN: Heuristic = Heuristic {
    id: "euclidean",
    admissible: Admissible::Yes,
    name: || text!("Euclidean distance"),
    summary: || text!("The straight line to the nearest goal, rounded down. It never overestimates."),
};

const OCTILE: Heuristic = Heuristic {
    id: "octile",
    admissible: Admissible::Yes,
    name: || text!("Octile distance"),
    summary: || {
        text!(
            "The way to the nearest goal by diagonal and straight steps, were there no walls. It never overestimates."
        )
    },
};

const CHEBYSHEV: Heuristic = Heuristic {
    id: "chebyshev",
    admissible: Admissible::Yes,
    name: || text!("Chebyshev distance"),
    summary: || {
        text!("The rows or the columns to the nearest goal, whichever are more. It never overestimates.")
    },
};

pub(super) const ALL: [Heuristic; 4] = [MANHATTAN, EUCLIDEAN, OCTILE, CHEBYSHEV];

pub(super) fn for_level(has_diagonals: bool) -> Vec<Heuristic> {
    if has_diagonals {
        vec![OCTILE, MANHATTAN, EUCLIDEAN, CHEBYSHEV]
    } else {
        vec![MANHATTAN.admissible_if(true), EUCLIDEAN, OCTILE, CHEBYSHEV]
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Metric {
    Manhattan,
    Euclidean,
    Octile,
    Chebyshev,
}

impl Metric {
    pub(super) fn of(heuristic: Heuristic) -> Option<Self> {
        let metrics = [Self::Manhattan, Self::Euclidean, Self::Octile, Self::Chebyshev];
        ALL.iter().position(|&known| known == heuristic).map(|index| metrics[index])
    }

    /// In the ticks of a maze with diagonals, rounded down.
    #[inline]
    pub(super) fn distance(self, from: Spot, to: Spot) -> u32 {
        let [rows, columns] = [from.row.abs_diff(to.row), from.column.abs_diff(to.column)].map(u32::from);
        match self {
            Self::Manhattan => (rows + columns) * STRAIGHT,
            Self::Euclidean => {
                (u64::from(rows * rows + columns * columns) * u64::from(STRAIGHT).pow(2)).isqrt() as u32
            }
            Self::Octile => rows.abs_diff(columns) * STRAIGHT + rows.min(columns) * DIAGONAL,
            Self::Chebyshev => rows.max(columns) * STRAIGHT,
        }
    }
}
