//! The big area: the controls of a contest, over its lanes, charts and results.

use std::rc::Rc;

use yew::prelude::*;

use super::batch::Batch;
use super::contest::Contest;
use super::desk::{Desk, on};
use super::export::SolutionExport;
use super::pace::Pace;
use super::race_charts::{Bars, Curves};
use super::table::RaceResults;
use super::{Shown, chooser, course, lane, lessons, verdict};
use crate::charts::marker;
use crate::stage::BoardStage;
use crate::store::{Action, Store};
use crate::t;
use crate::widgets::{Button, Icon, Look};

const FLAG: Icon = Icon("M5 21V4M5 4h14l-3 4.5 3 4.5H5");

pub(super) fn view(desk: &Desk, store: &Store, shown: &Shown) -> Html {
    let contest = shown.contest.borrow();
    let is_over = !contest.lanes.is_empty() && !desk.is_running();
    html! {
        <div class="arena">
            { controls(desk, store, &contest, is_over) }
            <div class="arena-body" role="group" tabindex="0" aria-label={t!("Comparison")}>
                { lessons::explanation(&contest) }
                if let Some(lane) = desk.replayed {
                    { replay(&contest, lane) }
                } else if !contest.is_batch() {
                    { lane::lanes(shown) }
                    <div class={classes!("race-charts", contest.lanes.is_empty().then_some("empty"))}><Bars shown={shown.clone()} /><Curves shown={shown.clone()} /></div>
                }
                if contest.is_batch() {
                    <Batch shown={shown.clone()} />
                } else if is_over {
                    <RaceResults shown={shown.clone()} />
                }
            </div>
        </div>
    }
}

fn controls(desk: &Desk, store: &Store, contest: &Contest, is_over: bool) -> Html {
    let state = store.clone();
    let race = on(move |desk, ()| {
        let contestants = desk.lineup.settle(&state);
        desk.dispatch(Action::Enter(contestants.to_vec()));
        desk.start(course(desk, &state), contestants);
    });
    let pause = on(|desk, ()| {
        desk.paused ^= true;
        desk.keep_pace();
    });
    let (label, icon) = if desk.paused { (t!("Resume"), Icon::PLAY) } else { (t!("Pause"), Icon::PAUSE) };
    let remark = if is_over && contest.contestants != desk.lineup.contestants(store) {
        Some(t!("These results are from before the contestants changed."))
    } else {
        (is_over && !contest.is_batch() && !lessons::has_another_point(contest))
            .then(|| verdict::moral(contest))
            .flatten()
    };
    html! {
        <div class="arena-controls">
            <Button label={t!("Race")} icon={FLAG} look={Look::Primary} on_press={race} />
            <Button {label} {icon} look={Look::IconOnly} disabled={!desk.is_running()} on_press={pause} />
            <Button label={t!("Stop")} icon={Icon::STOP} look={Look::IconOnly} disabled={!desk.is_running()}
                on_press={on(|desk, ()| desk.stop())} />
            if !contest.is_batch() {
                { pace_chooser(desk.pace) }
            }
            <p role="status" aria-label={t!("Race status")}>
                <span class={remark.as_ref().map(|_| "muted")}>{ verdict::status(desk, contest) }</span>{ " " }{ remark }
            </p>
        </div>
    }
}

fn pace_chooser(pace: Pace) -> Html {
    let choose = on(|desk, index: usize| {
        desk.pace = Pace::ALL[index];
        desk.keep_pace();
    });
    let index = Pace::ALL.iter().position(|&each| each == pace).unwrap_or(0);
    chooser(t!("Pace"), Pace::ALL.map(Pace::name).into(), index, choose)
}

fn replay(contest: &Contest, lane: usize) -> Html {
    let export = contest.lanes[lane].report().map(|report| {
        html! { <SolutionExport request={Rc::new(contest.request(lane))} report={report.clone()} /> }
    });
    html! {
        <div class="arena-replay">
            <div class="results-head">
                <Button label={t!("Back to the charts")} icon={Icon::LEFT} on_press={on(|desk, ()| desk.replay(None))} />
                <h2>{ marker(lane % contest.contestants.len()) }{ " " }{ contest.label(lane) }</h2>
                { export }
            </div>
            <BoardStage />
        </div>
    }
}
