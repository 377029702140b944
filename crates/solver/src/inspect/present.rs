//! The step that a watched search stands at, as a [`Moment`] of its log or as a [`Frame`] of typed numbers.

use puzzlescope_search::Milestone;

use super::excerpt::{Drawn, Excerpt};
use super::log::{Curve, Entry, List, Log, Moment, Plot, lay_out};
use super::node_store::StoredNode;
use super::watched_search::WatchedSearch;
use super::{Branch, Family, Frame, Sample};
use crate::{Text, Unit, extras_in_units, text};

/// Both need the search to have begun.
impl WatchedSearch {
    pub(super) fn moment(&self) -> Moment {
        let (recorder, wording) = (&self.recorder, self.wording());
        let Excerpt { nodes, current, tips, is_whole } = Excerpt::of(recorder, wording.space);
        let mut log = Log { tips, ..Log::new(self.scheme(), self.notes.clone()) };
        log.entries.extend(nodes.into_iter().map(|Drawn { node, parent, state, hidden_children }| Entry {
            hidden_children,
            ..wording.drawn_entry(&node, parent, state)
        }));
        let (open, frontier) = (self.open(Frame::MOST_ROWS), self.counters().frontier);
        let waiting = if open.len() < Frame::MOST_ROWS { 0 } else { frontier };
        let successors = &recorder.successors;
        let lists = vec![
            self.list(&mut log, successors.iter().take(Frame::MOST_ROWS), successors.len() as u64),
            self.list(&mut log, open.iter().map(|(node, _)| node), waiting),
            self.list(&mut log, recorder.closed.iter(), recorder.closed_count),
        ];
        let is_solved = self.report.as_ref().is_some_and(|report| report.solution.is_some());
        let taken = recorder.expanded.map(|node| self.row(&mut log, &node)).or(is_solved.then_some(current));
        log.steps.push(self.told(current, lists));
        log.truncated = self.report.is_none();
        Moment {
            log,
            taken,
            is_first: self.first_step == Some(self.step),
            is_wordy: recorder.family == Family::Population,
            next_round: self.rounds.map(next_round),
            caption: match recorder.family {
                Family::Population => text!("The latest individuals, each at its best position."),
                _ if is_whole => text!("Dashed nodes are waiting; solid ones are expanded."),
                _ => text!("Only the nodes near the current one are drawn."),
            },
            figures: self.figures(),
            plot: self.plot(),
            heat: recorder.heat(),
            report: self.report.clone(),
        }
    }

    /// The index of a node's entry, which is added if the tree does not have it.
    fn row(&self, log: &mut Log, node: &StoredNode) -> usize {
        let row = self.wording().entry(node);
        let is_same = |known: &Entry| {
            (known.id, known.fate, &known.name, &known.values) == (row.id, row.fate, &row.name, &row.values)
        };
        log.entries.iter().position(is_same).unwrap_or_else(|| {
            log.undrawn += 1;
            log.entries.push(row);
            log.entries.len() - 1
        })
    }

    fn list<'a>(&self, log: &mut Log, nodes: impl Iterator<Item = &'a StoredNode>, length: u64) -> List {
        let entries: Vec<_> = nodes.map(|node| self.row(log, node) as u32).collect();
        List { more: length.saturating_sub(entries.len() as u64), entries }
    }

    fn figures(&self) -> Vec<(Text, String)> {
        let counters = self.counters();
        let common = [
            (text!("Expanded"), counters.expanded),
            (text!("Generated"), counters.generated),
            (text!("Frontier"), counters.frontier),
        ];
        let common = common.into_iter().map(|(name, count)| (name, count.to_string()));
        common.chain(extras_in_units(counters, self.wording().unit_of_g())).collect()
    }

    fn plot(&self) -> Plot {
        let (samples, wording) = (self.curve(), self.wording());
        let curve = |name, unit: Unit, value: fn(&Sample) -> Option<f64>| {
            let point =
                |sample: &Sample| Some((sample.step as f64, value(sample)? / f64::from(unit.ticks())));
            Curve { name, is_scattered: false, points: samples.iter().filter_map(point).collect() }
        };
        let h = curve(text!("{}", "h"), wording.board.unit(), |sample| sample.h.map(f64::from));
        let gauge = |name| curve(name, Unit::WHOLE, |sample| sample.gauge);
        let (title, mut curves) = match self.recorder.family {
            Family::Walk => (text!("The walk"), vec![h, gauge(text!("Temperature"))]),
            Family::Population => {
                let newborn =
                    Curve { is_scattered: true, ..curve(text!("Newborn"), Unit::WHOLE, |sample| sample.f) };
                (text!("Fitness"), vec![newborn, gauge(text!("Best so far"))])
            }
            _ => {
                let g = curve(text!("{}", "g"), wording.unit_of_g(), |sample| Some(sample.g.into()));
                let f = curve(text!("{}", "f"), wording.board.unit(), |sample| sample.f);
                (text!("The node expanded"), vec![g, h, f])
            }
        };
        curves.retain(|curve| !curve.points.is_empty());
        Plot { title, curves }
    }

    pub(super) fn frame(&self) -> Frame {
        let (recorder, wording) = (&self.recorder, self.wording());
        let Excerpt { nodes, current, tips, is_whole } = Excerpt::of(recorder, wording.space);
        let slots = lay_out(nodes.len(), &|index| nodes[index].parent, &tips);
        let (told, row) = (self.told(current, Vec::new()), |node: &StoredNode| wording.node(node));
        let tree = nodes.into_iter().zip(slots).map(|(drawn, slot)| Branch {
            id: drawn.node.id,
            node: row(&drawn.node),
            parent: drawn.parent,
            step: wording.step(drawn.state.1),
            position: drawn.state.0,
            x: slot.x,
            y: slot.y,
            is_expanded: drawn.node.is_expanded,
            is_on_path: slot.is_on_path,
            hidden_children: drawn.hidden_children,
        });
        Frame {
            step: self.step,
            is_first: self.first_step == Some(self.step),
            family: recorder.family,
            g_is_depth: wording.g_is_depth,
            rounds: self.rounds,
            notes: self.notes.clone(),
            new_round: told.round,
            story: told.sentence,
            details: told.details,
            successors: recorder.successors.iter().take(Frame::MOST_ROWS).map(row).collect(),
            open: self.open(Frame::MOST_ROWS).iter().map(|(node, _)| row(node)).collect(),
            closed: recorder.closed.iter().rev().map(row).collect(),
            closed_count: recorder.closed_count,
            tree: tree.collect(),
            current,
            is_whole_tree: is_whole,
            heat: recorder.heat(),
            curve: self.curve(),
            counters: self.counters().clone(),
            report: self.report.clone(),
        }
    }
}

fn next_round(rounds: Milestone) -> Text {
    match rounds {
        Milestone::Bound => text!("Next bound"),
        Milestone::Restart => text!("Next restart"),
        Milestone::Generation => text!("Next generation"),
        _ => text!("Next layer"),
    }
}
