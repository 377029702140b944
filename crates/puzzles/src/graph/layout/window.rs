//! What a window on a drawing shows, at a cost that a graph of any size keeps low.

use super::{Layout, Point, Rect};
use crate::graph::Edge;

/// Lines that cover a picture so many times over leave nothing more to see.
const MOST_COVER: f64 = 2.0;
/// How much of a pixel one line darkens, and how much any number of them do, in 255ths.
const LINE_INK: f64 = 110.0;
const MOST_INK: u8 = 150;

impl Layout {
    /// The edges that begin or end at a node.
    pub fn edges_at(&self, node: usize) -> &[usize] {
        self.incidence.at(node)
    }

    /// The nodes that reach into `window`.
    pub fn nodes_in(&self, window: Rect) -> Vec<usize> {
        (0..self.nodes.len()).filter(|&node| self.nodes[node].overlaps(&window)).collect()
    }

    /// The edges whose costs reach into `window`.
    pub fn costs_in(&self, window: Rect) -> Vec<usize> {
        (0..self.edges.len()).filter(|&edge| self.edges[edge].label.overlaps(&window)).collect()
    }

    /// The edges that would cross `window` if they were straight, or whose costs are in it.
    pub fn edges_in(&self, edges: &[Edge], window: Rect) -> Vec<usize> {
        let is_in = |&edge: &usize| {
            self.edges[edge].label.overlaps(&window) || self.part_in(&edges[edge], window).is_some()
        };
        (0..edges.len()).filter(is_in).collect()
    }

    /// A picture of `window`, row by row, with the `chosen` edges as thin straight lines. Where they would cover it many
    /// times over, the short ones are drawn and an even share of the long ones.
    pub fn haze(
        &self,
        edges: &[Edge],
        chosen: &[usize],
        window: Rect,
        size: [usize; 2],
        [red, green, blue, _]: [u8; 4],
    ) -> Vec<[u8; 4]> {
        let mut pixels = vec![[red, green, blue, 0]; size[0] * size[1]];
        let (share, mut credit) = (MOST_COVER * pixels.len() as f64 / chosen.len() as f64, 0.0);
        let scale = [0, 1].map(|axis| size[axis] as f64 / window.size[axis]);
        let in_pixels = |at: Point| {
            [0, 1].map(|axis| (at[axis] - window.centre[axis] + window.size[axis] / 2.0) * scale[axis])
        };
        for &edge in chosen {
            let Some([from, to]) = self.part_in(&edges[edge], window) else { continue };
            let (from, to) = (in_pixels(from), in_pixels(to));
            let length = (to[0] - from[0]).abs().max((to[1] - from[1]).abs());
            credit += share;
            if length <= credit {
                credit -= length;
                draw_line(&mut pixels, size, from, to);
            }
        }
        pixels
    }

    fn part_in(&self, edge: &Edge, window: Rect) -> Option<[Point; 2]> {
        let (from, to) = (self.nodes[edge.from].centre, self.nodes[edge.to].centre);
        let (mut enters, mut leaves) = (0.0, 1.0);
        for axis in 0..2 {
            let (offset, run) = (window.centre[axis] - from[axis], to[axis] - from[axis]);
            let half = if run < 0.0 { -window.size[axis] } else { window.size[axis] } / 2.0;
            let (first, last) = ((offset - half) / run, (offset + half) / run);
            enters = if first > enters { first } else { enters };
            leaves = if last < leaves { last } else { leaves };
        }
        let at = |share: f64| [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
        (enters <= leaves).then(|| [at(enters), at(leaves)])
    }
}

/// Each step along the longer axis shares its ink between the two pixels that the line passes.
fn draw_line(pixels: &mut [[u8; 4]], size: [usize; 2], from: Point, to: Point) {
    let along = usize::from((to[1] - from[1]).abs() > (to[0] - from[0]).abs());
    let (across, strides) = (1 - along, [1, size[0]]);
    let (from, to) = if from[along] <= to[along] { (from, to) } else { (to, from) };
    let slope = (to[across] - from[across]) / (to[along] - from[along]).max(f64::EPSILON);
    let mut place = from[across] + 0.5;
    for step in from[along] as usize..(to[along] as usize + 1).min(size[along]) {
        let beyond = place as usize;
        let ink = (place - beyond as f64) * LINE_INK;
        for (row, ink) in [(beyond.wrapping_sub(1), LINE_INK - ink), (beyond, ink)] {
            if row < size[across] {
                let opacity = &mut pixels[step * strides[along] + row * strides[across]][3];
                *opacity = opacity.saturating_add(ink as u8).min(MOST_INK);
            }
        }
        place += slope;
    }
}

#[cfg(test)]
mod tests {
    use puzzlescope_search::Random;

    use super::*;
    use crate::graph::{Decimal, Node};

    fn drawn(centres: &[Point], ends: impl Iterator<Item = [usize; 2]>) -> (Layout, Vec<Edge>) {
        let edges: Vec<_> =
            ends.map(|[from, to]| Edge { from, to, cost: Decimal::ONE, is_one_way: false }).collect();
        (Layout::at(centres, &vec![Node::default(); centres.len()], &edges), edges)
    }

    #[test]
    fn a_window_holds_the_edges_that_cross_it_and_a_node_those_that_meet_it() {
        let mut random = Random::new(1);
        let mut below = |limit: usize| (random.fraction() * limit as f64) as usize;
        let centres: Vec<_> = (0..40).map(|_| [below(9), below(9)].map(|at| at as f64 * 10.0)).collect();
        let (layout, edges) = drawn(&centres, (0..700).map(|_| [below(40), below(40)]));
        let window = Rect { centre: [35.0, 45.0], size: [21.0, 13.0] };
        let found = layout.edges_in(&edges, window);
        for (index, edge) in edges.iter().enumerate() {
            let (from, to) = (centres[edge.from], centres[edge.to]);
            let at =
                |step| [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * f64::from(step) / 1000.0);
            let meets =
                |side| (0..=1000).any(|step| Rect { centre: at(step), size: [side; 2] }.overlaps(&window));
            assert!(if found.contains(&index) {
                meets(0.2) || layout.edges[index].label.overlaps(&window)
            } else {
                !meets(0.0)
            });
        }
        for node in 0..centres.len() {
            let meeting = (0..edges.len()).filter(|&edge| [edges[edge].from, edges[edge].to].contains(&node));
            assert!(meeting.eq(layout.edges_at(node).iter().copied()));
        }
    }

    #[test]
    fn a_haze_shows_a_line_where_it_runs() {
        let (layout, edges) = drawn(&[[-50.0, 1.5], [50.0, 1.5], [9.0, 9.0]], [[0, 1], [2, 2]].into_iter());
        let pixels = layout.haze(&edges, &[0, 1], Rect { centre: [2.0; 2], size: [4.0; 2] }, [4, 4], [0; 4]);
        let inked: Vec<_> = (0..16).filter(|&pixel| pixels[pixel][3] > 0).collect();
        assert_eq!(inked, [4, 5, 6, 7]);
    }
}
