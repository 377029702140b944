//! What the columns, lists and fates of a textbook search are called in its log.

use puzzlescope_search::Fate;

use super::Family;
use super::log::{Choice, Criterion, Label, ListKind, Listing, Scheme, Seat};
use super::watched_search::WatchedSearch;
use crate::{Algorithm, Parameter, Text, text};

/// The columns.
const G: usize = 0;
const H: usize = 1;
const F: usize = 2;

/// The lists.
pub(super) const CHILDREN: usize = 0;
pub(super) const OPEN: usize = 1;
pub(super) const CLOSED: usize = 2;

type FateName = (Fate, &'static str, fn() -> Text);

const FATES: [FateName; 10] = [
    (Fate::Added, "added", || text!("added")),
    (Fate::Duplicate, "duplicate", || text!("duplicate")),
    (Fate::Cheaper, "cheaper", || text!("cheaper")),
    (Fate::Reopened, "reopened", || text!("reopened")),
    (Fate::Pruned, "pruned", || text!("deadlock")),
    (Fate::OverBound, "over-bound", || text!("cut off")),
    (Fate::Accepted, "accepted", || text!("accepted")),
    (Fate::AcceptedWorse, "accepted-worse", || text!("worse, taken")),
    (Fate::Rejected, "rejected", || text!("rejected")),
    (Fate::Goal, "goal", || text!("goal")),
];

pub(super) fn index_of(fate: Fate) -> usize {
    FATES.iter().position(|&(known, ..)| known == fate).unwrap_or(0)
}

impl WatchedSearch {
    pub(super) fn scheme(&self) -> Scheme {
        let (family, wording) = (self.recorder.family, self.wording());
        let column = |key, name: Option<Text>| Label::new(key, name.unwrap_or_else(|| text!("{}", key)));
        Scheme {
            subject: Label::new("node", text!("Node")),
            columns: vec![
                column("g", wording.g_is_depth.then(|| text!("Depth"))),
                column("h", None),
                column("f", (family == Family::Population).then(|| text!("Fitness"))),
            ],
            lists: vec![
                children(family, wording.g_is_depth),
                open(family, self.settings.algorithm),
                closed(family),
            ],
            fates: FATES.iter().map(|(_, key, name)| Label::new(key, name())).collect(),
            shows_boards: !wording.space.has_names(),
            choice: matches!(family, Family::Graph | Family::Tree).then(|| self.choice()),
        }
    }

    fn choice(&self) -> Choice {
        let (settings, puzzle) = (&self.settings, self.wording().board.puzzle());
        let has_ties = settings.algorithm.conventions(puzzle).contains(&Parameter::Ties);
        let ties = if has_ties { settings.convention(Parameter::Ties, puzzle) } else { "lower-h" };
        let criteria = match (settings.algorithm, ties) {
            (Algorithm::Bidirectional, _) => Vec::new(),
            (Algorithm::Bfs, _) => vec![Criterion::Oldest],
            (Algorithm::Dfs, _) => vec![Criterion::Deepest(G)],
            (_, "lower-h") => vec![Criterion::Least(F), Criterion::Least(H), Criterion::Newest],
            (_, "newest") => vec![Criterion::Least(F), Criterion::Newest],
            (_, "name") if puzzle.states_have_names() => vec![Criterion::Least(F), Criterion::Name],
            _ => vec![Criterion::Least(F), Criterion::Oldest],
        };
        let skips_spent = self.recorder.family == Family::Graph
            && settings.convention(Parameter::Repeats, puzzle) == "on-removal";
        Choice { waiting: OPEN, spent: CLOSED, skips_spent, criteria }
    }
}

fn children(family: Family, g_is_depth: bool) -> ListKind {
    ListKind {
        key: "children".into(),
        heading: (family != Family::Population).then(|| text!("Successors")),
        title: text!("Successors"),
        order: text!("of this step"),
        listing: Listing::InFull(if g_is_depth { vec![H, F] } else { vec![G, H, F] }),
        seat: Seat::Aside,
    }
}

fn open(family: Family, algorithm: Algorithm) -> ListKind {
    let (title, order) = match family {
        Family::Path => (text!("Path"), text!("tip first")),
        Family::Population => (text!("Population"), text!("f is fitness")),
        Family::Beam => (text!("OPEN"), text!("layer by layer")),
        _ if algorithm == Algorithm::Bidirectional => (text!("OPEN"), text!("of both ends")),
        _ => (text!("OPEN"), text!("next first")),
    };
    let (heading, seat) = match family {
        Family::Walk => (None, Seat::Nowhere),
        Family::Path => (Some(text!("Path, tip first")), Seat::Stage),
        _ => (Some(title.clone()), Seat::Stage),
    };
    ListKind { key: "open".into(), heading, title, order, listing: Listing::Ranked(vec![F, H]), seat }
}

fn closed(family: Family) -> ListKind {
    let heading = matches!(family, Family::Graph | Family::Beam).then(|| text!("CLOSED"));
    ListKind {
        key: "closed".into(),
        title: heading.clone().unwrap_or_else(|| text!("Visited")),
        heading,
        order: text!("newest first"),
        listing: Listing::History,
        seat: if family == Family::Population { Seat::Nowhere } else { Seat::Stage },
    }
}
