//! The puzzles, and a board of any of them.

use std::ops::{Deref, DerefMut};

use puzzlescope_puzzles::{Searchable, bloxorz, graph, maze, npuzzle, sokoban, watersort};
use serde::{Deserialize, Serialize};

use super::unknown_name;
use crate::{Dimensions, Heuristic, Rules, Text, text};

/// Declares the puzzles, with macros that run the same code on whichever one is at hand.
macro_rules! puzzles {
    ($($puzzle:ident in $module:ident, $name:expr;)*) => {
        /// One of the puzzles.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
        #[serde(rename_all = "lowercase")]
        #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
        pub enum Puzzle {
            $(#[doc = concat!("See [`", stringify!($module), "`].")] $puzzle),*
        }

        /// A level of any puzzle, and a position in it. It dereferences to its [`Rules`].
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
        pub enum Board {
            $(#[doc = concat!("See [`", stringify!($module), "`].")] $puzzle($module::Board)),*
        }

        $(impl From<$module::Board> for Board {
            fn from(board: $module::Board) -> Self {
                Self::$puzzle(board)
            }
        })*

        impl Puzzle {
            /// Every puzzle.
            pub const ALL: &[Self] = &[$(Self::$puzzle),*];

            /// Its name in commands and links.
            pub fn id(self) -> &'static str {
                match self {
                    $(Self::$puzzle => stringify!($module)),*
                }
            }

            /// Its name for people.
            pub fn name(self) -> Text {
                match self {
                    $(Self::$puzzle => $name),*
                }
            }
        }

        impl Board {
            /// Which puzzle this is.
            pub fn puzzle(&self) -> Puzzle {
                match self {
                    $(Self::$puzzle(_) => Puzzle::$puzzle),*
                }
            }
        }

        macro_rules! with_board {
            ($any:expr, $board:ident => $body:expr) => {
                match $any {
                    $($crate::Board::$puzzle($board) => $body),*
                }
            };
            ($any:expr, $board:ident: $Board:ident => $body:expr) => {
                match $any {
                    $($crate::Board::$puzzle($board) => {
                        type $Board = $crate::$module::Board;
                        $body
                    })*
                }
            };
        }

        macro_rules! with_puzzle {
            ($any:expr, $Board:ident => $body:expr) => {
                match $any {
                    $($crate::Puzzle::$puzzle => {
                        type $Board = $crate::$module::Board;
                        $body
                    })*
                }
            };
        }

        pub(crate) use {with_board, with_puzzle};
    };
}

puzzles! {
    NPuzzle in npuzzle, text!("Sliding tiles");
    Sokoban in sokoban, text!("Sokoban");
    WaterSort in watersort, text!("Water Sort");
    Bloxorz in bloxorz, text!("Bloxorz");
    Graph in graph, text!("Graph");
    Maze in maze, text!("Maze");
}

impl Puzzle {
    /// The puzzle whose levels are read from screenshots.
    #[doc(hidden)]
    pub const IN_SCREENSHOTS: Self = Self::WaterSort;

    /// Its heuristics, the default first.
    pub fn heuristics(self) -> &'static [Heuristic] {
        with_puzzle!(self, B => B::HEURISTICS)
    }
}

impl std::str::FromStr for Puzzle {
    type Err = Text;

    fn from_str(id: &str) -> Result<Self, Text> {
        let all = || Self::ALL.iter().copied();
        all().find(|puzzle| puzzle.id() == id).ok_or_else(|| unknown_name(id, all().map(Self::id)))
    }
}

impl Board {
    /// The heuristics that work on this level, its default first. Each says whether it is admissible here.
    pub fn heuristics(&self) -> Vec<Heuristic> {
        with_board!(self, board => board.heuristics())
    }

    pub(crate) fn dimensions(&self) -> Dimensions {
        with_board!(self, board => board.dimensions())
    }
}

impl Deref for Board {
    type Target = dyn Rules;

    fn deref(&self) -> &Self::Target {
        with_board!(self, board => board)
    }
}

impl DerefMut for Board {
    fn deref_mut(&mut self) -> &mut Self::Target {
        with_board!(self, board => board)
    }
}
