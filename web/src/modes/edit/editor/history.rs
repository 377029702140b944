//! The drafts that Undo and Redo move between.

use std::rc::Rc;

use super::Draft;

const MOST_STEPS: usize = 200;
/// Of text. A draft takes about ten times its text's size.
const MOST_BYTES: usize = 24 << 20;

/// Changes of one kind that follow each other are undone together.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Run {
    Stroke,
    Text,
    Title,
}

#[derive(Clone)]
pub(super) struct History {
    drafts: Vec<Rc<Draft>>,
    present: usize,
    run: Option<Run>,
}

impl History {
    pub(super) fn new(draft: Draft) -> Self {
        Self { drafts: vec![draft.into()], present: 0, run: None }
    }

    pub(super) fn present(&self) -> &Rc<Draft> {
        &self.drafts[self.present]
    }

    pub(super) fn record(&mut self, draft: Draft, run: Option<Run>) {
        let goes_on = std::mem::replace(&mut self.run, run) == run && run.is_some();
        self.drafts.truncate(self.present + usize::from(!goes_on));
        self.drafts.push(draft.into());
        let bytes = |drafts: &[Rc<Draft>]| drafts.iter().map(|draft| draft.text.len()).sum::<usize>();
        while self.drafts.len() > MOST_STEPS || self.drafts.len() > 2 && bytes(&self.drafts) > MOST_BYTES {
            self.drafts.remove(0);
        }
        self.present = self.drafts.len() - 1;
    }

    /// Puts a more finished form of the present draft in its place.
    pub(super) fn amend(&mut self, work: fn(Draft) -> Draft) {
        self.drafts[self.present] = work(Draft::clone(self.present())).into();
    }

    pub(super) fn end_run(&mut self) {
        self.run = None;
    }

    /// The place `offset` steps on, if there is one.
    pub(super) fn beside(&self, offset: isize) -> Option<usize> {
        self.present.checked_add_signed(offset).filter(|&place| place < self.drafts.len())
    }

    pub(super) fn step(&mut self, offset: isize) {
        self.present = self.beside(offset).unwrap_or(self.present);
        self.end_run();
    }
}
