//! Where each node of a tree stands, on the page and on paper alike.

use super::Log;

/// Nodes that have neither parents nor children stand in rows of this many.
const GALLERY_WIDTH: usize = 5;

/// A node's place in the drawing of a tree.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Slot {
    /// Its column, from 0. Nodes of one row are at least 1 apart.
    pub x: f64,
    /// Its row, from 0.
    pub y: u32,
    /// Whether it lies on the way to one of the tips.
    pub is_on_path: bool,
}

impl Log {
    /// The places of the tree's nodes, or of the first `most`.
    pub fn tree(&self, most: usize) -> Vec<Slot> {
        let count = most.min(self.entries.len() - self.undrawn);
        lay_out(count, &|index| self.entries[index].parent, &self.tips)
    }
}

type Parents<'a> = &'a dyn Fn(usize) -> Option<usize>;

/// Puts each parent over the middle of its children, and subtrees as close as their outlines allow.
pub(in crate::inspect) fn lay_out(count: usize, parent_of: Parents, tips: &[usize]) -> Vec<Slot> {
    let mut slots = vec![Slot::default(); count];
    if (0..count).all(|index| parent_of(index).is_none()) {
        for (index, slot) in slots.iter_mut().enumerate() {
            (slot.x, slot.y) = ((index % GALLERY_WIDTH) as f64, (index / GALLERY_WIDTH) as u32);
        }
    } else {
        let left = arrange(&mut slots, parent_of, None).iter().fold(0.0, |left: f64, row| left.min(row.0));
        for index in 0..count {
            let (x, y) = parent_of(index).map_or((-left, 0), |parent| (slots[parent].x, slots[parent].y + 1));
            (slots[index].x, slots[index].y) = (slots[index].x + x, y);
        }
    }
    let ways = tips.iter().flat_map(|&tip| std::iter::successors(Some(tip), |&index| parent_of(index)));
    ways.filter(|&index| index < count).for_each(|index| slots[index].is_on_path = true);
    slots
}

/// Places the children of `parent` relative to it, and gives the left and right ends of each row below.
fn arrange(slots: &mut [Slot], parent_of: Parents, parent: Option<usize>) -> Vec<(f64, f64)> {
    let children: Vec<_> = (0..slots.len()).filter(|&child| parent_of(child) == parent).collect();
    let (mut outline, mut last_shift) = (Vec::<(f64, f64)>::new(), 0.0);
    for &child in &children {
        let mut rows = arrange(slots, parent_of, Some(child));
        rows.insert(0, (0.0, 0.0));
        let shift =
            outline.iter().zip(&rows).fold(0.0, |shift: f64, (old, new)| shift.max(old.1 + 1.0 - new.0));
        for (depth, (left, right)) in rows.into_iter().enumerate() {
            match outline.get_mut(depth) {
                Some(row) => row.1 = right + shift,
                None => outline.push((left + shift, right + shift)),
            }
        }
        (slots[child].x, last_shift) = (shift, shift);
    }
    let middle = last_shift / 2.0;
    children.into_iter().for_each(|child| slots[child].x -= middle);
    outline.into_iter().map(|(left, right)| (left - middle, right - middle)).collect()
}
