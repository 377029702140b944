//! Chooses the part of the tree to draw.

use puzzlescope_search::Fate;

use super::Family;
use super::erased_space::{DrawnState, ErasedSpace, StateToDraw};
use super::node_store::{NodeStore, StoredNode};
use super::recorder::Recorder;

const MOST_BRANCHES: usize = 70;
const MOST_ANCESTORS: usize = 14;
/// How far above the drawing moves are followed, to keep tubes in the level's order.
const LONGEST_APPROACH: usize = 400;
/// A population is shown so many at a time, from three such rows back.
const GALLERY_STRIDE: usize = 5;

pub(super) struct Drawn {
    pub(super) node: StoredNode,
    pub(super) parent: Option<usize>,
    pub(super) state: DrawnState,
    pub(super) hidden_children: u32,
}

/// The nodes around the current one, parents first.
pub(super) struct Excerpt {
    pub(super) nodes: Vec<Drawn>,
    pub(super) current: usize,
    /// The current node, and its twin where two halves have met.
    pub(super) tips: Vec<usize>,
    pub(super) is_whole: bool,
}

impl Excerpt {
    pub(super) fn of(recorder: &Recorder, space: &dyn ErasedSpace) -> Self {
        if recorder.family == Family::Population { gallery(recorder, space) } else { tree(recorder, space) }
    }
}

/// Individuals have no parents to be drawn under, so the latest are shown.
fn gallery(recorder: &Recorder, space: &dyn ErasedSpace) -> Excerpt {
    let store = &recorder.store;
    let current = store.place_of(recorder.current).unwrap_or(0);
    let first = (current / GALLERY_STRIDE).saturating_sub(3) * GALLERY_STRIDE;
    let draw = |place| Drawn {
        node: store.nodes[place],
        parent: None,
        state: space.draw_alone(store.key(place)),
        hidden_children: 0,
    };
    let nodes = (first..=current).map(draw).collect();
    Excerpt { nodes, current: current - first, tips: Vec::new(), is_whole: first == 0 }
}

/// The store's links, turned to point from parents to children.
struct Kin<'a> {
    store: &'a NodeStore,
    children: Vec<Vec<usize>>,
    /// Every place that may be drawn. A duplicate is drawn only by the step that dropped it, and a move
    /// that was rejected again and again only once.
    visible: Vec<usize>,
}

impl<'a> Kin<'a> {
    fn new(recorder: &'a Recorder) -> Self {
        let store = &recorder.store;
        let mut kin = Self { store, children: vec![Vec::new(); store.nodes.len()], visible: Vec::new() };
        for (place, node) in store.nodes.iter().enumerate() {
            let is_retried = |latest: usize| latest != place && store.nodes[latest].parent == node.parent;
            let is_stale = match node.fate {
                Fate::Duplicate => node.id < recorder.first_new_id,
                Fate::Rejected | Fate::Pruned if recorder.family == Family::Walk => {
                    store.find(store.key(place), 0).is_some_and(is_retried)
                }
                _ => false,
            };
            if !is_stale {
                kin.visible.push(place);
                store.parent_of(place).inspect(|&parent| kin.children[parent].push(place));
            }
        }
        kin
    }

    /// `spine`, and as many of its descendants as fit, the nearest first.
    fn choose(&self, spine: &[usize]) -> Vec<usize> {
        if self.visible.len() <= MOST_BRANCHES {
            return self.visible.clone();
        }
        let (mut chosen, mut next) = (spine.to_vec(), 0);
        while let Some(&place) = chosen.get(next) {
            for child in &self.children[place] {
                if chosen.len() < MOST_BRANCHES && !chosen.contains(child) {
                    chosen.push(*child);
                }
            }
            next += 1;
        }
        chosen
    }

    /// Appends the chosen part of the tree under `place`, parents first, each with its parent's index.
    fn walk(
        &self,
        place: usize,
        parent: Option<usize>,
        chosen: &[usize],
        order: &mut Vec<(usize, Option<usize>)>,
    ) {
        order.push((place, parent));
        let index = order.len() - 1;
        for &child in self.children[place].iter().filter(|child| chosen.contains(child)) {
            self.walk(child, Some(index), chosen, order);
        }
    }

    /// The chosen part of the tree under `root`, whose indices begin at `offset`.
    fn draw(&self, root: usize, chosen: &[usize], offset: usize, space: &dyn ErasedSpace) -> Vec<Drawn> {
        let store = self.store;
        let approach: Vec<_> = store.lineage(root).skip(1).take(LONGEST_APPROACH).collect();
        let mut order: Vec<_> =
            approach.iter().rev().enumerate().map(|(index, &place)| (place, index.checked_sub(1))).collect();
        self.walk(root, approach.len().checked_sub(1), chosen, &mut order);
        let is_backward = store.nodes[root].is_backward();
        let wanted: Vec<_> = order
            .iter()
            .map(|&(place, parent)| StateToDraw { key: store.key(place), parent, is_backward })
            .collect();
        let drawn = order.iter().zip(space.draw(&wanted)).skip(approach.len());
        drawn
            .map(|(&(place, parent), state)| {
                let parent = parent.and_then(|parent| Some(parent.checked_sub(approach.len())? + offset));
                let hidden = self.children[place].iter().filter(|child| !chosen.contains(child));
                Drawn { node: store.nodes[place], parent, state, hidden_children: hidden.count() as u32 }
            })
            .collect()
    }
}

fn tree(recorder: &Recorder, space: &dyn ErasedSpace) -> Excerpt {
    let (store, kin) = (&recorder.store, Kin::new(recorder));
    let ends = [Some(recorder.current), recorder.opposite].map(|id| store.place_of(id?));
    let spine: Vec<_> =
        ends.iter().flatten().flat_map(|&end| store.lineage(end).take(MOST_ANCESTORS)).collect();
    let (chosen, mut nodes) = (kin.choose(&spine), Vec::new());
    for is_backward in [false, true] {
        for &place in chosen.iter().filter(|&&place| store.nodes[place].is_backward() == is_backward) {
            if store.parent_of(place).is_none_or(|parent| !chosen.contains(&parent)) {
                nodes.extend(kin.draw(place, &chosen, nodes.len(), space));
            }
        }
    }
    let index_of = |id| nodes.iter().position(|drawn| drawn.node.id == id);
    let current = index_of(recorder.current).unwrap_or(0);
    let twin = recorder.opposite.filter(|_| nodes[current].node.fate == Fate::Goal).and_then(index_of);
    let tips = [current].into_iter().chain(twin).collect();
    Excerpt { nodes, current, tips, is_whole: chosen.len() == kin.visible.len() && !store.has_forgotten }
}
