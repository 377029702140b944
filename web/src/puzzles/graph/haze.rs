//! The picture of more edges than can be drawn one by one. It stays the same while a walker or a search moves over it.

use std::cell::RefCell;
use std::rc::Rc;

use puzzlescope_solver::graph::Rect;

/// Enough for a board, a thumbnail and the lanes of a race.
const MOST_KEPT: usize = 3;

pub(super) type Pixels = Rc<Vec<[u8; 4]>>;

/// All that decides the picture.
#[derive(PartialEq)]
pub(super) struct View {
    pub(super) drawing: u64,
    pub(super) window: Rect,
    pub(super) size: [usize; 2],
    pub(super) colour: [u8; 4],
}

thread_local! {
    static KEPT: RefCell<Vec<(View, Pixels)>> = RefCell::default();
}

pub(super) fn recall(view: &View) -> Option<Pixels> {
    KEPT.with_borrow(|kept| kept.iter().find(|(own, _)| own == view).map(|(_, pixels)| pixels.clone()))
}

pub(super) fn keep(view: View, pixels: Pixels) {
    KEPT.with_borrow_mut(|kept| {
        kept.truncate(MOST_KEPT - 1);
        kept.insert(0, (view, pixels));
    });
}
