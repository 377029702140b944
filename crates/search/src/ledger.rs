//! Counters, limits and the ways a search ends: one way of counting for all.

use std::fmt::Debug;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

/// The result of one piece of work: `Ok` to go on, or why the search is over.
pub type Step = Result<(), End>;

/// Why a search is over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// It has a solution and will find no better.
    Solved,
    /// It has proved that there is no solution.
    Unsolvable,
    /// It ran out of things to try, which proves nothing.
    GaveUp(Setback),
    /// It may not go on.
    Limit(Limit),
}

/// Why an incomplete search ended empty-handed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Setback {
    /// No solution lies within the depth limit.
    DepthLimit,
    /// No neighbour is better, and no restart is left.
    LocalMinimum,
    /// The temperature has run down, and no restart is left.
    Frozen,
    /// Every state kept led nowhere new.
    EmptyBeam,
}

/// Something a search can run out of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// Generated nodes.
    Nodes,
    /// Memory.
    Memory,
    /// Time, which only the caller of a search measures.
    Time,
    /// Room in a [`Cost`](crate::Cost).
    Cost,
}

/// What a search has done so far. The optional counters belong to some algorithms only.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Counters {
    /// States whose successors were asked for.
    pub expanded: u64,
    /// The start once, plus each successor produced, duplicates included.
    pub generated: u64,
    /// States waiting to be expanded.
    pub frontier: u64,
    /// The most that waited at once.
    pub max_frontier: u64,
    /// The peak held by the search's own structures.
    pub memory_bytes: u64,
    /// No solution is cheaper than this: a proof, not a guess.
    pub lower_bound: Option<u64>,
    /// Successors dropped because they provably lead nowhere.
    pub pruned: u64,
    /// The depth of the present layer.
    pub depth: Option<u32>,
    /// The present limit on depth or on f.
    pub bound: Option<u32>,
    /// Fresh starts so far.
    pub restarts: Option<u32>,
    /// The present temperature.
    pub temperature: Option<f64>,
    /// The present generation.
    pub generation: Option<u32>,
    /// The best fitness so far.
    pub best_fitness: Option<f64>,
    /// How much of a lookup table is built, in percent, while one is being built.
    pub table_percent: Option<u8>,
}

/// Whoever has the clock. It can end a step that turns out to be far too long.
pub trait Alarm: Debug + Send + Sync + RefUnwindSafe {
    /// Whether the search must end at once, with [`Limit::Time`].
    fn is_ringing(&self) -> bool;
}

const NODES_BETWEEN_ALARMS: u64 = 1024;

/// Keeps a search's counters and holds it to its limits.
///
/// ```
/// use puzzlescope_search::{End, Ledger, Limit};
///
/// let mut ledger = Ledger::new(2, 1024);
/// assert_eq!(ledger.generate(2), Ok(()));
/// assert_eq!(ledger.generate(1), Err(End::Limit(Limit::Nodes)));
/// assert_eq!(ledger.reserve(2048), Err(End::Limit(Limit::Memory)));
/// ```
#[derive(Clone, Debug)]
pub struct Ledger {
    /// The counters so far.
    pub counters: Counters,
    max_nodes: u64,
    max_bytes: u64,
    held_bytes: u64,
    /// Up to this many nodes, neither the limit nor the alarm needs a look.
    checkpoint: u64,
    alarm: Option<Arc<dyn Alarm>>,
    /// Whether a search that counts moves has met one that does not cost 1.
    pub(crate) has_met_other_cost: bool,
}

impl Ledger {
    /// A blank ledger with limits on generated nodes and on memory.
    pub fn new(max_nodes: u64, max_bytes: u64) -> Self {
        Self {
            counters: Counters::default(),
            max_nodes,
            max_bytes,
            held_bytes: 0,
            checkpoint: max_nodes,
            alarm: None,
            has_met_other_cost: false,
        }
    }

    /// The same, listening for `alarm` as nodes are generated.
    #[doc(hidden)]
    pub fn with_alarm(self, alarm: Arc<dyn Alarm>) -> Self {
        Self { alarm: Some(alarm), checkpoint: 0, ..self }
    }

    /// Counts generated nodes, never past the limit.
    #[inline]
    pub fn generate(&mut self, nodes: u64) -> Step {
        match self.counters.generated.checked_add(nodes) {
            Some(generated) if generated <= self.checkpoint => self.counters.generated = generated,
            _ => self.generate_past_checkpoint(nodes)?,
        }
        Ok(())
    }

    #[cold]
    fn generate_past_checkpoint(&mut self, nodes: u64) -> Step {
        if nodes > self.nodes_left() {
            self.counters.generated = self.max_nodes;
            return Err(End::Limit(Limit::Nodes));
        }
        self.counters.generated += nodes;
        self.checkpoint = self.counters.generated.saturating_add(NODES_BETWEEN_ALARMS).min(self.max_nodes);
        match &self.alarm {
            Some(alarm) if alarm.is_ringing() => Err(End::Limit(Limit::Time)),
            _ => Ok(()),
        }
    }

    /// How many more nodes may be generated.
    #[inline]
    pub fn nodes_left(&self) -> u64 {
        self.max_nodes - self.counters.generated
    }

    /// Records how many states are waiting.
    #[inline]
    pub fn set_frontier(&mut self, waiting: usize) {
        self.counters.frontier = waiting as u64;
        if waiting as u64 > self.counters.max_frontier {
            std::hint::cold_path();
            self.counters.max_frontier = waiting as u64;
        }
    }

    /// Records a proof that no solution costs less than `cost`.
    #[inline]
    pub fn prove_at_least(&mut self, cost: u64) {
        self.counters.lower_bound = self.counters.lower_bound.max(Some(cost));
    }

    /// Asks for memory before it is taken.
    pub fn reserve(&mut self, bytes: u64) -> Step {
        if bytes > self.bytes_left() {
            return Err(End::Limit(Limit::Memory));
        }
        self.held_bytes += bytes;
        self.counters.memory_bytes = self.counters.memory_bytes.max(self.held_bytes);
        Ok(())
    }

    /// Gives back memory that was reserved.
    pub fn release(&mut self, bytes: u64) {
        self.held_bytes -= bytes;
    }

    /// How much more memory may be reserved.
    pub fn bytes_left(&self) -> u64 {
        self.max_bytes - self.held_bytes
    }

    /// Makes room for `extra` more items, counting the growth. The count is the same on every
    /// platform as long as `T` holds no `usize` or pointer.
    #[inline]
    pub fn make_room<T>(&mut self, items: &mut Vec<T>, extra: usize) -> Step {
        if items.capacity() - items.len() >= extra { Ok(()) } else { self.grow(items, extra) }
    }

    #[cold]
    fn grow<T>(&mut self, items: &mut Vec<T>, extra: usize) -> Step {
        let capacity = (items.len() + extra).max(items.capacity() + items.capacity() / 2).max(8);
        self.reserve((capacity - items.capacity()) as u64 * size_of::<T>() as u64)?;
        items.try_reserve_exact(capacity - items.len()).map_err(|_| End::Limit(Limit::Memory))
    }

    /// How many more items a collection other than a vector must reserve before it takes one, now counted.
    #[inline]
    pub(crate) fn grant<T>(&mut self, len: usize, capacity: usize) -> Result<usize, End> {
        if len < capacity {
            return Ok(0);
        }
        let extra = (len / 2).max(4);
        self.reserve(extra as u64 * size_of::<T>() as u64).map(|()| extra)
    }

    /// Appends to a vector whose memory this ledger counts.
    #[inline]
    pub fn push<T>(&mut self, items: &mut Vec<T>, item: T) -> Step {
        self.make_room(items, 1)?;
        items.push(item);
        Ok(())
    }

    /// Drops a vector whose memory this ledger counts.
    pub fn free<T>(&mut self, items: Vec<T>) {
        self.release(items.capacity() as u64 * size_of::<T>() as u64);
    }
}
