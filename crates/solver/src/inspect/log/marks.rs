//! Marks on the board that pile up between two looks at it.

use crate::Mark;

/// However many are added, it holds a few for each place, which paint the same picture.
#[derive(Default)]
pub(in crate::inspect) struct Marks {
    marks: Vec<Mark>,
    /// How many there were when those that had been painted over were last dropped.
    tidy_length: usize,
}

impl Marks {
    pub(in crate::inspect) fn add(&mut self, marks: impl IntoIterator<Item = Mark>) {
        const UNTIDY: usize = 4096;
        self.marks.extend(marks);
        if self.marks.len() > 2 * self.tidy_length + UNTIDY {
            self.tidy();
        }
    }

    pub(in crate::inspect) fn take(&mut self) -> Vec<Mark> {
        std::mem::take(self).marks
    }

    pub(in crate::inspect) fn len(&self) -> usize {
        self.marks.len()
    }

    /// Keeps the last clearing, and after it each place's last opening and last closing.
    fn tidy(&mut self) {
        self.marks.drain(..self.marks.iter().rposition(|&mark| mark == Mark::Cleared).unwrap_or(0));
        let mut seen = Vec::new();
        self.marks.reverse();
        self.marks.retain(|&mark| {
            let slot = match mark {
                Mark::Opened { place, .. } => 2 * place as usize,
                Mark::Closed(place) => 2 * place as usize + 1,
                _ => return true,
            };
            seen.resize(seen.len().max(slot + 1), false);
            !std::mem::replace(&mut seen[slot], true)
        });
        self.marks.reverse();
        self.tidy_length = self.marks.len();
    }
}
