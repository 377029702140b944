//! The animated canvas boards. Each puzzle implements [`scene::Scene`]; everything else is shared.

mod announcement;
mod bloxorz;
mod celebration;
mod colour;
mod geometry;
mod input;
mod lens;
mod overlay;
mod pad;
mod painter;
mod picture;
mod scene;
pub(crate) mod sketch;
mod sokoban;
mod stage;
mod surface;
mod tiles;
mod timeline;
mod view;
mod watersort;

pub(crate) use bloxorz::tile_name;
pub(crate) use overlay::Tint;
use puzzlescope_solver::Board;
pub(crate) use view::{BoardView, Thumbnail};
pub(crate) use watersort::{liquids, new_colour_name};

fn scene_of(board: &Board) -> &dyn scene::Scene {
    match board {
        Board::NPuzzle(board) => board,
        Board::Sokoban(board) => board,
        Board::WaterSort(board) => board,
        Board::Bloxorz(board) => board,
    }
}

#[cfg(test)]
fn read_board(text: &str) -> Board {
    let levels = puzzlescope_solver::read_levels(text.as_bytes(), &Default::default());
    levels.unwrap().remove(0).unwrap().board
}
