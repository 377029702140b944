//! Depth-first search of every state within an allowance: finding nothing is a proof.

use puzzlescope_search::{End, Entry, Ledger, StateTable, Step};

use super::model::{Choice, Job, Model, STEP_WORK, Verdict, work_between};

/// A state on the present path.
#[derive(Clone, Copy)]
struct Frame {
    number: u32,
    allowance: u32,
    /// How many of its choices have been tried, and the last of them.
    tried: u32,
    choice: Choice,
}

pub(super) struct Exhaustive<M: Model> {
    model: M,
    allowance: u32,
    /// Each state met, with the largest allowance that it was met with.
    seen: StateTable,
    path: Vec<Frame>,
    /// The state at the end of the path, and its choices.
    state: M::State,
    choices: Vec<Choice>,
    child: M::State,
    key: Vec<u64>,
}

impl<M: Model> Exhaustive<M> {
    pub(super) fn new(model: M, allowance: u32) -> Self {
        let (state, words) = (model.start(allowance), model.key_words());
        let (child, seen, key) = (state.clone(), StateTable::new(words, 1), vec![0; words]);
        Self { model, allowance, seen, path: Vec::new(), state, choices: Vec::new(), child, key }
    }

    /// Steps down to the child, unless it has been met with as large an allowance.
    fn enter(&mut self, ledger: &mut Ledger) -> Step {
        let allowance = M::outlook(&self.child).allowance;
        self.model.pack(&self.child, &mut self.key);
        let number = match self.seen.insert(&self.key, &[allowance.into()], ledger)? {
            Entry::Known(number) if self.seen.payload(number)[0] >= allowance.into() => return Ok(()),
            Entry::Known(number) | Entry::New(number) => number,
        };
        self.seen.payload_mut(number)[0] = allowance.into();
        ledger.push(&mut self.path, Frame { number, allowance, tried: 0, choice: Choice::default() })?;
        ledger.counters.expanded += 1;
        self.resume();
        Ok(())
    }

    /// Takes up the state at the end of the path. It is always read from its key, so that its choices
    /// come in the same order each time.
    fn resume(&mut self) {
        if let Some(frame) = self.path.last() {
            self.model.unpack(self.seen.key(frame.number), frame.allowance, &mut self.state);
            self.model.choices(&self.state, &mut self.choices);
        }
    }
}

impl<M: Model> Job for Exhaustive<M> {
    fn advance(&mut self, ledger: &mut Ledger) -> Result<Option<Verdict>, End> {
        let mut work = 0;
        while work < STEP_WORK {
            let depth = self.path.len();
            if let Some(frame) = self.path.last_mut() {
                let Some(&choice) = self.choices.get(frame.tried as usize) else {
                    self.path.pop();
                    self.resume();
                    work += 4 * self.model.work() + self.choices.len();
                    continue;
                };
                (frame.tried, frame.choice) = (frame.tried + 1, choice);
                self.model.follow(&self.state, choice, &mut self.child);
            } else if !self.seen.is_empty() {
                return Ok(Some(Verdict::Nothing));
            }
            ledger.generate(1)?;
            if M::outlook(&self.child).steps_left == 0 {
                let path: Vec<_> = self.path.iter().map(|frame| frame.choice).collect();
                return Ok(Some(Verdict::Found(self.model.pours(self.allowance, &path))));
            }
            work += 2 * self.model.work() + work_between(M::outlook(&self.state), M::outlook(&self.child));
            self.enter(ledger)?;
            if self.path.len() > depth {
                work += 4 * self.model.work() + self.choices.len();
            }
        }
        Ok(None)
    }

    fn release(&mut self, ledger: &mut Ledger) {
        self.seen.clear(ledger);
        ledger.free(std::mem::take(&mut self.path));
    }

    fn frontier(&self) -> usize {
        self.path.len()
    }

    fn snapshot(&self) -> Option<Vec<u8>> {
        self.model.snapshot(&self.state)
    }
}
