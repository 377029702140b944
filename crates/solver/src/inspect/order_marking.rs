//! Marking an order of expansion, and finding the conventions under which it is right.

use serde::{Deserialize, Serialize};

use super::tracer::Tracer;
use super::tracing::MOST_STEPS;
use super::written_order::WrittenOrder;
use crate::budget::{Budget, Cut};
use crate::{Parameter, Puzzle, Request, Settings, Tables, Text, text};

/// What an order of expansion comes to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct OrderMarking {
    /// The verdict, as a sentence.
    pub verdict: Text,
    /// The first wrong step, from 1, if one was found.
    pub first_difference: Option<usize>,
    /// The position that the search expands at that step, unless it has ended by then.
    pub expected: Option<String>,
    /// Why that step is wrong.
    pub reason: Option<Text>,
    /// For a wrong order, the nearest settings under which it is right.
    pub fits: Option<Settings>,
    /// What a limit left undone. With no difference found by then, the order is neither right nor wrong.
    pub cut: Option<Text>,
}

/// Marks `written`: nodes by name or by position, with or without the goal at the end. A* stands in for the
/// tuned solvers.
///
/// ```
/// use puzzlescope_solver::{Budget, ReadOptions, Request, Tables, inspect::mark_order, read_levels};
///
/// let level = read_levels(b"1 2 3\n4 5 6\n0 7 8\n", &ReadOptions::default())?.remove(0)?;
/// let request = Request::new(level, &[], "astar".parse()?);
/// let mark = |written| mark_order(&request, &Tables::default(), written, &Budget::new(&request.settings));
/// assert_eq!((mark("S0 S2")?.first_difference, mark("S0 S1")?.first_difference), (None, Some(2)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn mark_order(
    request: &Request,
    tables: &Tables,
    written: &str,
    budget: &Budget,
) -> Result<OrderMarking, Text> {
    let (written, puzzle) = (WrittenOrder::new(written), request.level.board.puzzle());
    let no_difference = |verdict, cut| OrderMarking {
        verdict,
        first_difference: None,
        expected: None,
        reason: None,
        fits: None,
        cut,
    };
    // Finding the reason takes as long again.
    let (right_steps, rest, tracer) = match follow(request, tables, written, &budget.part(0.45))? {
        Agreement::Whole => return Ok(no_difference(text!("The order is right."), None)),
        Agreement::Cut(steps, cut) => {
            let cut = text!("The rest is not marked: {}.", cut.reason());
            return Ok(no_difference(text!("The first {} steps are right.", steps), Some(cut)));
        }
        Agreement::Until(right_steps, rest, tracer) => (right_steps, rest, tracer),
    };
    let (log, settings, step) = (&tracer.log, tracer.search.settings.clone(), right_steps + 1);
    let expected = log.steps.get(right_steps).map(|step| log.entries[step.entry].position.clone());
    drop(tracer);
    let mut lister = Tracer::new(request, tables, step)?;
    lister.lists_from = right_steps.saturating_sub(1);
    let reason = lister.finish(budget).ok().map(|()| lister.log.explain(right_steps, rest));
    drop(lister);
    let (mut other, mut fits, mut cut) = (request.clone(), None, None);
    for tried in other_conventions(&settings, puzzle) {
        other.settings = tried;
        match follow(&other, tables, written, budget) {
            Ok(Agreement::Whole) => fits = Some(other.settings.clone()),
            Ok(Agreement::Cut(_, cause)) => {
                cut = Some(text!("Not all conventions were tried: {}.", cause.reason()))
            }
            _ => continue,
        }
        break;
    }
    let verdict = match &fits {
        Some(fits) => text!(
            "Step {} differs, but the order is right under other conventions: {}.",
            step,
            changes(&settings, fits, puzzle)
        ),
        None => text!("Step {} is wrong.", step),
    };
    Ok(OrderMarking { verdict, first_difference: Some(step), expected, reason, fits, cut })
}

/// The preset, if that has changed, or else each switch that has.
fn changes(before: &Settings, after: &Settings, puzzle: Puzzle) -> Text {
    let has_changed =
        |&switch: &Parameter| before.convention(switch, puzzle) != after.convention(switch, puzzle);
    let changed = after.algorithm.conventions(puzzle).into_iter().filter(has_changed);
    let named = changed
        .map(|switch| text!("{} ({})", switch.name(), switch.name_of(after.convention(switch, puzzle))));
    let most = if has_changed(&Parameter::Conventions) { 1 } else { usize::MAX };
    named.take(most).reduce(|list, next| text!("{}, {}", list, next)).unwrap_or_else(|| after.label(puzzle))
}

/// How far a written order agrees with a search.
enum Agreement<'a> {
    Whole,
    /// For so many steps, after which this is written, and the log has the step that was taken instead.
    Until(usize, WrittenOrder<'a>, Box<Tracer>),
    /// For so many steps, which is as far as the budget went.
    Cut(usize, Cut),
}

fn follow<'a>(
    request: &Request,
    tables: &Tables,
    mut rest: WrittenOrder<'a>,
    budget: &Budget,
) -> Result<Agreement<'a>, Text> {
    let (mut tracer, mut right_steps) = (Box::new(Tracer::new(request, tables, MOST_STEPS)?), 0);
    tracer.lists_from = usize::MAX;
    while tracer.log.ending.is_none() {
        if let Err(cut) = tracer.check(budget) {
            return Ok(Agreement::Cut(right_steps, cut));
        }
        tracer.take_step();
        let Some(step) = tracer.log.steps.get(right_steps) else { continue };
        let Some(after) = rest.after(&tracer.log.entries[step.entry]) else {
            return Ok(Agreement::Until(right_steps, rest, tracer));
        };
        (rest, right_steps) = (after, right_steps + 1);
    }
    if tracer.log.truncated {
        return Err(text!("an order of more than {} steps cannot be marked", MOST_STEPS));
    }
    let after_goal =
        tracer.log.tips.first().and_then(|&goal| rest.after(&tracer.log.entries[goal])).unwrap_or(rest);
    Ok(if after_goal.is_empty() { Agreement::Whole } else { Agreement::Until(right_steps, rest, tracer) })
}

/// Every way to set the conventions that can change an order, nearest first: one switch, a preset, more switches.
fn other_conventions(settings: &Settings, puzzle: Puzzle) -> Vec<Settings> {
    let with = |settings: &Settings, switch, word| {
        let mut changed = settings.clone();
        changed.set(switch, word).ok().map(|()| changed)
    };
    let mut all = vec![(0, settings.clone())];
    for switch in settings.algorithm.conventions(puzzle) {
        if matches!(switch, Parameter::Conventions | Parameter::MoveBack) {
            continue;
        }
        let others =
            switch.choices(puzzle).iter().filter(|&&word| word != settings.convention(switch, puzzle));
        let changed = others.flat_map(|word| {
            all.iter()
                .filter_map(move |(distance, settings)| Some((distance + 2, with(settings, switch, word)?)))
        });
        all.extend(changed.collect::<Vec<_>>());
    }
    let unset = Parameter::CONVENTIONS
        .iter()
        .try_fold(settings.clone(), |settings, &switch| with(&settings, switch, ""));
    let presets = Parameter::Conventions.choices(puzzle).iter();
    all.extend(presets.filter_map(|word| Some((3, with(unset.as_ref()?, Parameter::Conventions, word)?))));
    all.sort_by_key(|&(distance, _)| distance);
    all.into_iter().skip(1).map(|(_, settings)| settings).collect()
}
