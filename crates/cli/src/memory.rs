//! One memory limit for searches that run at once.
//!
//! Splitting the limit between them would make a result depend on the number of threads. Instead each may
//! use all of it, and when together they pass it, a later search gives way and starts again in its turn.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

/// The bytes held by each job under way.
#[derive(Default)]
pub(crate) struct Memory {
    held: Mutex<BTreeMap<usize, u64>>,
    released: Condvar,
}

/// A job's share. Dropping it gives the share back.
pub(crate) struct Claim<'a> {
    memory: &'a Memory,
    job: usize,
}

impl Memory {
    fn held(&self) -> MutexGuard<'_, BTreeMap<usize, u64>> {
        self.held.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn claim(&self, job: usize) -> Claim<'_> {
        self.held().insert(job, 0);
        Claim { memory: self, job }
    }
}

impl Claim<'_> {
    fn is_earliest(&self, held: &BTreeMap<usize, u64>) -> bool {
        held.keys().next() == Some(&self.job)
    }

    /// Records what the job holds now, and says whether it may go on.
    pub(crate) fn may_hold(&self, bytes: u64, limit: u64) -> bool {
        let mut held = self.memory.held();
        held.insert(self.job, bytes);
        self.is_earliest(&held) || held.values().sum::<u64>() <= limit
    }

    /// Holds nothing, and returns once no earlier job is left to give way to.
    pub(crate) fn wait_for_its_turn(&self) {
        let mut held = self.memory.held();
        held.insert(self.job, 0);
        drop(self.memory.released.wait_while(held, |held| !self.is_earliest(held)));
    }
}

impl Drop for Claim<'_> {
    fn drop(&mut self) {
        self.memory.held().remove(&self.job);
        self.memory.released.notify_all();
    }
}

#[cfg(test)]
mod tests {
    use super::Memory;

    #[test]
    fn the_later_job_gives_way_until_the_earlier_is_done() {
        let memory = Memory::default();
        let (earlier, later) = (memory.claim(3), memory.claim(4));
        assert!(later.may_hold(60, 100));
        assert!(earlier.may_hold(60, 100));
        assert!(!later.may_hold(60, 100));
        drop(earlier);
        later.wait_for_its_turn();
        assert!(later.may_hold(100, 100));
    }
}
