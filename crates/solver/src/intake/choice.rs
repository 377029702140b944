//! Which puzzle a file is.

use puzzlescope_puzzles::answers::{Evidence, Readable};
use puzzlescope_puzzles::{Document, Searchable};

use super::Intake;
use crate::catalogue::with_puzzle;
use crate::{Hints, Level, Puzzle};

pub(super) fn read_as(puzzle: Puzzle, document: &Document, hints: &Hints) -> Intake {
    with_puzzle!(puzzle, B => {
        let reading = B::interpret(document, hints);
        let levels = reading.levels.into_iter().map(|read| read.map(|read| Level::new(read.title, read.board.into())));
        Intake { puzzle, levels: levels.collect(), notes: reading.notes }
    })
}

fn evidence(puzzle: Puzzle) -> Evidence {
    with_puzzle!(puzzle, B => B::EVIDENCE)
}

fn suggests(puzzle: Puzzle, document: &Document) -> bool {
    with_puzzle!(puzzle, B => B::suggests(document))
}

/// The puzzles that a file could be: those whose own format it resembles, and then the others.
fn candidates(document: &Document) -> impl Iterator<Item = Puzzle> {
    let known_by = |kind| Puzzle::ALL.iter().copied().filter(move |&puzzle| evidence(puzzle) == kind);
    let in_order = || Evidence::ALL.into_iter().flat_map(known_by);
    let mut alike: Vec<_> =
        in_order().filter(|&puzzle| with_puzzle!(puzzle, B => B::resembles(document))).collect();
    // Numbers above walls are weights, and not a board with some comments under it.
    let has_walls = alike.iter().any(|&puzzle| evidence(puzzle) == Evidence::Walls);
    let is_barred = move |puzzle| has_walls && evidence(puzzle) == Evidence::Numbers;
    let others: Vec<_> = in_order().filter(|puzzle| !alike.contains(puzzle)).collect();
    let suggested = others.into_iter().filter(|&puzzle| suggests(puzzle, document));
    alike.retain(|&puzzle| !is_barred(puzzle));
    alike.into_iter().chain(suggested.filter(move |&puzzle| !is_barred(puzzle)))
}

/// The file as the puzzle that it most likely is, mistakes and all.
pub(super) fn recognise(document: &Document, hints: &Hints) -> Option<Intake> {
    let good = |intake: &Intake| intake.levels.iter().flatten().count();
    let translated = hints.legend.as_ref().map(|legend| Document::new(&legend.translate(document.as_str())));
    let mut readings =
        candidates(translated.as_ref().unwrap_or(document)).map(|puzzle| read_as(puzzle, document, hints));
    let mut likeliest = readings.next()?;
    if good(&likeliest) * 2 > likeliest.levels.len() {
        return Some(likeliest);
    }
    for reading in readings {
        // A less likely reading must be flawless, or a mistake in one format would pass as another.
        if good(&reading) == reading.levels.len() {
            return Some(reading);
        }
        // Numbers say so little that another puzzle's complaint says more, unless a whole board is among them.
        let is_by_numbers = evidence(likeliest.puzzle) == Evidence::Numbers;
        if is_by_numbers && good(&likeliest) == 0 && !suggests(likeliest.puzzle, document) {
            likeliest = reading;
        }
    }
    Some(likeliest)
}
