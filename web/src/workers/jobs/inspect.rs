//! The Inspect mode's work: stepping through a search, checking a heuristic, and marking an answer.

use js_sys::Date;
use puzzlescope_solver::inspect::log::Moment;
use puzzlescope_solver::inspect::{
    Findings, Inspection, Marking, OrderMarking, Survey, Target, mark_answer, mark_order,
};
use puzzlescope_solver::{
    Algorithm, Answer, Budget, Request, Run, Tables, Text, gap_in_units, read_answers, text,
};
use serde::{Deserialize, Serialize};

use super::engines::starter_for;
use super::spread::{Patch, Tracker};
use super::{SLICE_MILLIS, TABLES};
use crate::workers::inside::Outbox;

const NEWS_MILLIS: f64 = 200.0;

#[derive(Serialize, Deserialize)]
pub(crate) struct InspectJob(pub(crate) Request, pub(crate) Errand);

#[derive(Serialize, Deserialize)]
pub(crate) enum Errand {
    /// Shows this step, and then obeys each `Order` until it is cancelled.
    Step(u64),
    Survey,
    Mark(Attempt),
}

/// An answer as it was written, and how to take it.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Attempt {
    pub(crate) written: String,
    pub(crate) kind: Kind,
    /// Which run of a lab report.
    pub(crate) run: usize,
    /// Whether to take moves in the other convention, where they get further that way.
    pub(crate) is_lenient: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub(crate) enum Kind {
    #[default]
    Moves,
    /// An order of expansion.
    Order,
}

impl Kind {
    pub(crate) const ALL: [Self; 2] = [Self::Moves, Self::Order];
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) enum Order {
    /// Steps on or back from wherever earlier orders lead, so that no quick press is lost. 0 stops a run.
    Move(i32),
    Aim(Target),
}

#[derive(Serialize, Deserialize)]
pub(crate) enum InspectReply {
    /// A moment of the search, and whether every order has been carried out.
    Moment(Box<Moment>, bool),
    /// Comes just before the moment whose marks it holds.
    Spread(Patch),
    /// Comes just before a moment that falls short of where it was aimed, and says why.
    Cut(Text),
    /// How far the marking of an order has got.
    Doing(Text),
    /// The steps taken again, or the positions found, so far.
    Busy(u64),
    Findings(Box<Findings>),
    /// How an attempt's moves were read. The marking follows, and then the gap if they solve the level.
    Answers(Vec<Answer>),
    Marking(Marking),
    Gap(Text),
    Order(Box<OrderMarking>),
}

pub(super) async fn run(
    InspectJob(request, errand): InspectJob,
    outbox: Outbox<InspectReply>,
) -> Result<(), Text> {
    let tables = TABLES.with(Tables::clone);
    match errand {
        Errand::Step(first) => step(&request, &tables, first, outbox).await,
        Errand::Survey => survey(&request, &tables, outbox).await,
        Errand::Mark(Attempt { kind: Kind::Order, written, .. }) => {
            let tell = |doing: &Text| outbox.send(&InspectReply::Doing(doing.clone())).is_ok();
            let marking =
                mark_order(&request, &tables, &written, &Budget::watched(&request.settings, &tell))?;
            outbox.send(&InspectReply::Order(marking.into()))
        }
        Errand::Mark(attempt) => mark(request, &attempt, &tables, outbox).await,
    }
}

/// Whether it is time for more news of long work. If so, the wait starts again.
fn is_due(since: &mut f64) -> bool {
    let is_due = (Date::now() - *since).abs() >= NEWS_MILLIS;
    if is_due {
        *since = Date::now();
    }
    is_due
}

/// The limit on time holds for each order, but not for going again over steps that have been seen.
async fn step(
    request: &Request,
    tables: &Tables,
    first: u64,
    outbox: Outbox<InspectReply>,
) -> Result<(), Text> {
    let (mut inspection, start) = (Inspection::new(request, tables)?, request.board()?);
    let mut tracker = (start.place_count() > 0).then(Tracker::default);
    let (mut target, mut since, mut furthest) = (Target::Step(first), Date::now(), 0);
    let mut budget = Budget::new(&request.settings);
    inspection.aim(target)?;
    loop {
        let has_arrived = inspection.advance(SLICE_MILLIS);
        let step = inspection.step();
        if let Err(cut) = budget.check(0, || text!("Step {}", step))
            && !has_arrived
            && step > furthest
        {
            outbox.send(&InspectReply::Cut(text!("Paused: {}.", cut.reason())))?;
            target = Target::Step(step);
            inspection.aim(target)?;
            continue;
        }
        furthest = furthest.max(step);
        outbox.pause().await;
        if !outbox.has_message() && (has_arrived || is_due(&mut since)) {
            let mut moment = inspection.take_moment();
            if let Some((tracker, moment)) = tracker.as_mut().zip(moment.as_mut()) {
                moment.log.steps.iter_mut().for_each(|step| tracker.hear(&std::mem::take(&mut step.marks)));
                let solution = moment.report.as_ref().and_then(|report| report.solution.as_ref());
                solution.into_iter().for_each(|solution| tracker.conclude(&start, solution));
                outbox.send(&InspectReply::Spread(tracker.take_patch()))?;
            }
            let reply = |moment| InspectReply::Moment(Box::new(moment), has_arrived);
            outbox.send(&moment.map_or(InspectReply::Busy(step), reply))?;
        }
        if has_arrived || outbox.has_message() {
            target = match (outbox.receive().await?, target) {
                (Order::Aim(target), _) => target,
                (Order::Move(steps), Target::Step(aimed)) if steps != 0 && !has_arrived => {
                    Target::Step(aimed.saturating_add_signed(steps.into()))
                }
                (Order::Move(steps), _) => Target::Step(step.saturating_add_signed(steps.into())),
            };
            inspection.aim(target)?;
            (since, budget) = (Date::now(), Budget::new(&request.settings));
        }
    }
}

async fn survey(request: &Request, tables: &Tables, outbox: Outbox<InspectReply>) -> Result<(), Text> {
    let (mut survey, budget, mut since) =
        (Survey::new(request, tables)?, Budget::new(&request.settings), Date::now());
    loop {
        if let Some(findings) = survey.advance(SLICE_MILLIS)? {
            return outbox.send(&InspectReply::Findings(Box::new(findings)));
        }
        let found = || text!("Found so far: {}.", survey.states());
        budget.check(0, found).map_err(|cut| text!("{} The check is cut: {}.", found(), cut.reason()))?;
        if is_due(&mut since) {
            outbox.send(&InspectReply::Busy(survey.states().into()))?;
        }
        outbox.pause().await;
    }
}

async fn mark(
    mut request: Request,
    attempt: &Attempt,
    tables: &Tables,
    outbox: Outbox<InspectReply>,
) -> Result<(), Text> {
    let answers = read_answers(&request.board()?, &attempt.written).map_err(|error| error.text())?;
    let moves = answers.get(attempt.run).map_or("", |answer| match &answer.lenient {
        Some(lenient) if attempt.is_lenient => &lenient.moves,
        _ => &answer.moves,
    });
    let marking = mark_answer(&request, moves)?;
    let cost = marking.cost;
    outbox.send(&InspectReply::Answers(answers))?;
    outbox.send(&InspectReply::Marking(marking))?;
    let Some(cost) = cost else { return Ok(()) };
    request.settings.algorithm = Algorithm::Best;
    let mut run = Run::started_by(starter_for(&request).await?, &request, tables)?;
    loop {
        if let Some(report) = run.advance(SLICE_MILLIS) {
            return outbox.send(&InspectReply::Gap(gap_in_units(cost, &report, request.level.board.unit())));
        }
        outbox.pause().await;
    }
}
