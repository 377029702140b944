//! The tree's cards and the lines between them, in the tree's own units, which are pixels at full zoom.

use std::fmt::Write;

use puzzlescope_solver::Board;
use puzzlescope_solver::inspect::log::{Log, Moment, Slot, Standing};
use yew::prelude::*;

use super::camera::Pair;
use crate::board::Thumbnail;
use crate::modes::inspect::board_at;
use crate::modes::inspect::tables::values;
use crate::platform::language::show;
use crate::puzzles::ui_of;

const GAP: [i32; 2] = [20, 58];
const MARGIN: i32 = 32;

pub(super) struct Drawing {
    pub(super) html: Html,
    pub(super) size: Pair,
    /// Between the current node and its children.
    pub(super) focus: Pair,
}

pub(super) fn draw(moment: &Moment, board: &Board) -> Drawing {
    let (log, current, slots) = (&moment.log, moment.step().entry, moment.log.tree(usize::MAX));
    let [width, height] = match ui_of(board) {
        _ if !log.scheme.shows_boards => [150, 72],
        ui if ui.is_square() => [120, 164],
        _ => [172, 164],
    };
    let corner = |slot: Slot| {
        [MARGIN + (slot.x * f64::from(width + GAP[0])) as i32, MARGIN + slot.y as i32 * (height + GAP[1])]
    };
    let (mut lines, mut size) = ([const { String::new() }; 3], [0; 2]);
    for (entry, &slot) in log.entries.iter().zip(&slots) {
        let [x, y] = corner(slot);
        size = [size[0].max(x + width + MARGIN), size[1].max(y + height + MARGIN)];
        if let Some(parent) = entry.parent {
            let [from_x, from_y] = corner(slots[parent]);
            let line = &mut lines
                [if slot.is_on_path { 2 } else { usize::from(entry.standing != Standing::Dropped) }];
            let _ = write!(line, "M{} {}v22H{}V{y}", from_x + width / 2, from_y + height, x + width / 2);
        }
    }
    let [x, y] = corner(slots[current]);
    let cards = slots.iter().enumerate().map(|(index, &slot)| {
        let [x, y] = corner(slot);
        let style = format!("transform: translate({x}px, {y}px); width: {width}px; height: {height}px");
        let class = classes!(slot.is_on_path.then_some("on-path"), (index == current).then_some("current"));
        card(log, index, board, class, style)
    });
    let html = html! {
        <>
            <svg width={size[0].to_string()} height={size[1].to_string()}>
                for (class, d) in ["dropped", "", "on-path"].into_iter().zip(lines) {
                    <path {class} {d} />
                }
            </svg>
            <div>{ for cards }</div>
        </>
    };
    Drawing { html, size: size.map(f64::from), focus: [x + width / 2, y + height].map(f64::from) }
}

fn card(log: &Log, index: usize, board: &Board, class: Classes, style: String) -> Html {
    let entry = &log.entries[index];
    let standing = match entry.standing {
        Standing::Waiting => "waiting",
        Standing::Taken | Standing::Goal => "expanded",
        Standing::Dropped => "dropped",
    };
    let hidden = (entry.hidden_children > 0).then(|| format!("+{}", entry.hidden_children));
    let tag: Vec<_> = log.remark(entry).map(show).into_iter().chain(hidden).collect();
    // Two values fit under the board. A third goes beside the name, unless that is long.
    let mut below = values(log, entry);
    let beside = below.split_off(below.len().min(if entry.name.len() > 4 { 3 } else { 2 }));
    let shown = |values: Vec<(&str, String)>| -> Html {
        values.into_iter().map(|(key, value)| html! { <span><i>{ key }</i>{ value }</span> }).collect()
    };
    html! {
        <div key={entry.id} class={classes!("node", standing, class)} {style}>
            if !entry.edge.is_empty() {
                <span class="move">{ &entry.edge }</span>
            }
            <p><b>{ if entry.name.is_empty() && entry.standing == Standing::Dropped { "✕" } else { &entry.name } }</b>{ shown(beside) }</p>
            if log.scheme.shows_boards { <Thumbnail board={board_at(board, &entry.snapshot)} /> } else { <span /> }
            <p class="costs">{ shown(below) }</p>
            if !tag.is_empty() {
                <span class="tag">{ tag.join(" ") }</span>
            }
        </div>
    }
}
