//! Predict's score. A pick is judged by what the search then does, so no convention is written twice.

use std::rc::Rc;

use puzzlescope_solver::Text;
use puzzlescope_solver::inspect::log::Moment;

#[derive(Clone, Default)]
pub(super) struct Quiz {
    pub(super) right: u32,
    pub(super) asked: u32,
    /// The furthest step that has been scored. Going back to one does not count again.
    furthest: u64,
    /// A moment and one of its candidates, while the next step is awaited.
    pending: Option<(Rc<Moment>, usize)>,
    pub(super) feedback: Option<Feedback>,
}

#[derive(Clone)]
pub(super) struct Feedback {
    pub(super) is_right: bool,
    pub(super) reason: Text,
}

impl Quiz {
    pub(super) fn pick(&mut self, moment: &Rc<Moment>, index: usize) {
        self.pending.get_or_insert_with(|| (moment.clone(), index));
    }

    /// The search has come to rest at `after`.
    pub(super) fn settle(&mut self, after: &Moment) {
        let step = after.step().number;
        let pending = self.pending.take().filter(|(before, _)| before.step().number + 1 == step);
        let judged = pending.and_then(|(before, picked)| before.judge(picked, after));
        self.feedback = judged.map(|(is_right, reason)| Feedback { is_right, reason });
        if let Some(feedback) = self.feedback.as_ref().filter(|_| step > self.furthest) {
            self.right += u32::from(feedback.is_right);
            self.asked += 1;
            self.furthest = step;
        }
    }
}
