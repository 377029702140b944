//! A solution, or a search spreading over a maze or a graph, as an animated GIF.

use super::gif::Reel;
use super::{CLOSED, Colour, Figure, OPEN, PATH};
use crate::inspect::{Trace, skim};
use crate::{Board, Budget, Mark, Move, Report, Request, Tables, Text, text};

/// Hundredths of a second: the pause at either end, and about how long all between should take.
const PAUSE: u16 = 120;
const RUNNING_TIME: usize = 1200;
const DELAYS: (usize, usize) = (8, 60);

/// The colour of each cell of a maze or node of a graph. Other puzzles have no places.
struct Tints(Vec<Option<Colour>>);

impl Tints {
    fn of(board: &Board) -> Self {
        Self(vec![None; board.place_count()])
    }

    /// Fewer where each takes long to draw.
    fn most_frames(&self) -> usize {
        (8_000_000 / self.0.len().max(1)).clamp(12, 150)
    }

    fn set(&mut self, place: u32, colour: Colour) {
        if let Some(tint) = self.0.get_mut(place as usize) {
            *tint = Some(colour);
        }
    }

    fn mark(&mut self, mark: Mark) {
        match mark {
            Mark::Opened { place, .. } => self.set(place, OPEN),
            Mark::Closed(place) => self.set(place, CLOSED),
            _ => self.0.fill(None),
        }
    }

    /// Plays the moves, and leaves a trail.
    fn walk(&mut self, board: &mut Board, moves: &[Move]) {
        for &step in moves {
            let from = board.place();
            let to = board.play(step).ok().and(board.place());
            from.into_iter().chain(to).for_each(|place| self.set(place, PATH));
        }
    }
}

/// A GIF, and what a limit left out of it.
pub struct Animation {
    /// The file.
    pub gif: Vec<u8>,
    /// A sentence for each limit that was met.
    pub cuts: Vec<Text>,
}

/// The start, and then a frame after each of `scenes` calls of `change`. Where the budget cannot pay for all, frames are
/// left out evenly, but never the first or the last.
fn animate(
    board: &Board,
    scenes: usize,
    budget: &Budget,
    mut change: impl FnMut(usize, &mut Board, &mut Tints),
) -> Animation {
    let (mut board, mut tints) = (board.clone(), Tints::of(board));
    // The first figure of a board may have to lay it out, which the others do not.
    let first = Figure::of(&board);
    let (began, delay) =
        (budget.spent_millis(), (RUNNING_TIME / scenes.max(1)).clamp(DELAYS.0, DELAYS.1) as u16);
    let mut reel = Reel::new(&first, PAUSE);
    drop(first);
    let (mut frames, mut drawn, mut cut) = (1, 0, None);
    for scene in 1..=scenes {
        change(scene - 1, &mut board, &mut tints);
        let affordable = budget.millis_left() / ((budget.spent_millis() - began) / frames as f64);
        let is_due = (scene - drawn) as f64 * (affordable - 1.0) >= (scenes - drawn) as f64;
        let may_draw = budget.check(reel.bytes(), || text!("Frame {} of {}", scene, scenes));
        match may_draw.and(if is_due { Ok(()) } else { Err(budget.out_of_time()) }) {
            Err(cause) if scene < scenes => cut = Some(cause),
            _ => {
                reel.add(&Figure::tinted(&board, &tints.0), if scene == scenes { PAUSE } else { delay });
                (frames, drawn) = (frames + 1, scene);
            }
        }
    }
    let cut =
        cut.map(|cut| text!("The animation has {} of its {} frames: {}.", frames, scenes + 1, cut.reason()));
    Animation { gif: reel.finish(), cuts: cut.into_iter().collect() }
}

/// `moves` played from `board`. Of a long solution, each frame shows several moves.
pub fn solution_gif(board: &Board, moves: &[Move], budget: &Budget) -> Animation {
    let scenes: Vec<_> = moves.chunks(moves.len().div_ceil(Tints::of(board).most_frames()).max(1)).collect();
    animate(board, scenes.len(), budget, |scene, board, tints| tints.walk(board, scenes[scene]))
}

/// How a search ends, and its marks as they spread and then its path. Where positions are not places there are no marks, so
/// it is the solution that is shown, or else why there is none.
pub fn search_gif(
    request: &Request,
    tables: &Tables,
    budget: &Budget,
) -> Result<(Report, Result<Animation, Text>), Text> {
    let board = request.board()?;
    let most_steps = if board.place_count() == 0 { 0 } else { Tints::of(&board).most_frames() };
    let Trace { log, cut, report, .. } = skim(request, tables, most_steps, budget)?;
    let written = report.solution.as_ref().map_or("", |solution| &solution.moves);
    let moves = board.read_moves(written).map_err(|error| error.text())?;
    let animation = match report.reason.clone().filter(|_| report.solution.is_none()) {
        Some(reason) if most_steps == 0 => Err(text!("there is no solution to show: {}", reason)),
        _ if most_steps == 0 => Ok(solution_gif(&board, &moves, budget)),
        _ => {
            let mut animation = animate(&board, log.steps.len() + 1, budget, |scene, board, tints| match log
                .steps
                .get(scene)
            {
                Some(step) => step.marks.iter().for_each(|&mark| tints.mark(mark)),
                None => tints.walk(&mut board.clone(), &moves),
            });
            animation.cuts.splice(..0, cut.and(log.ending));
            Ok(animation)
        }
    };
    Ok((report, animation))
}
