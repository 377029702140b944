//! The tools, each pictured as the game draws it, and a line on how to use the one in hand.

use puzzlescope_solver::Cell;
use puzzlescope_solver::bloxorz::Tile;
use puzzlescope_solver::sokoban::HEAVIEST;
use yew::prelude::*;

use super::model::{ACTIONS, Command, Editor, Hand, Tool};
use super::stepper::Stepper;
use crate::board::liquids;
use crate::board::sketch::{Course, Occupant, Plane, Sample, Sketch, Square, Swatch, Warehouse};
use crate::t;
use crate::widgets::{Choice, Icon, Select};

const ERASER: Icon = Icon("m9 19-5-5L14 4l7 7-8 8zM8.5 9.5l7 7M13 19h7");
const WIRE: Icon =
    Icon("M5 15a2 2 0 1 0 0 4 2 2 0 0 0 0-4zM19 15a2 2 0 1 0 0 4 2 2 0 0 0 0-4zM5 15C6 3 18 3 19 15");
const FLAG: Icon = Icon("M6 21V4h12l-3 4.5 3 4.5H6");
const IN_ORDER: Icon = Icon("M6 20V5M3 8l3-3 3 3M13 6h8M13 12h8M13 18h8");

pub(super) fn palette(editor: &Editor, command: &Callback<Command>) -> Html {
    let (sketch, hand) = (&*editor.draft().sketch, &editor.hand);
    let looks = if let Sketch::WaterSort(tubes) = sketch { liquids(&tubes.colours) } else { Vec::new() };
    let tool = |(index, tool): (usize, Tool)| {
        let on_press = command.reform(move |_| Command::Choose(index));
        if let (Sketch::WaterSort(tubes), Tool::Colour(colour)) = (sketch, tool) {
            let left = tubes.units_left(colour);
            let name = t!("{}: {} left", tubes.colours[index].as_str(), left);
            let caption = if left == 0 { Icon::CHECK.view() } else { left.into() };
            return button(
                Some(name),
                swatch(Sample::Liquid(looks[index].clone())),
                caption,
                tool == hand.tool,
                on_press,
            );
        }
        button(None, picture(sketch, tool), name(tool).into(), tool == hand.tool, on_press)
    };
    html! {
        <div class="edit-tools" role="group" aria-label={t!("Tools")}>
            { for editor.tools().into_iter().enumerate().map(tool) }
            { option(sketch, hand, command) }
        </div>
    }
}

fn button(
    name: Option<String>,
    picture: Html,
    caption: Html,
    pressed: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! {
        <button type="button" class="edit-tool" aria-label={name.clone()} title={name} aria-pressed={pressed.to_string()} {onclick}>
            { picture }<span class="caption">{ caption }</span>
        </button>
    }
}

/// The one setting that a puzzle's tools have.
fn option(sketch: &Sketch, hand: &Hand, command: &Callback<Command>) -> Html {
    let in_order = hand.in_order;
    match sketch {
        Sketch::Tiles(_) => Html::default(),
        Sketch::Sokoban(_) => html! {
            <Stepper label={t!("Weight")} value={hand.weight} least=0 most={HEAVIEST} on_change={command.reform(Command::Weigh)} />
        },
        Sketch::WaterSort(_) => {
            let on_press = command.reform(move |_| Command::FillInOrder(!in_order));
            button(None, IN_ORDER.view(), t!("In order").into(), in_order, on_press)
        }
        Sketch::Bloxorz(_) => {
            let names = [t!("± Toggles"), t!("− Removes"), t!("+ Places")];
            let choices: Vec<_> =
                (0..).zip(names).map(|(index, name): (u8, _)| Choice::new(index.to_string(), name)).collect();
            let on_change =
                command.reform(|index: String| Command::WireAs(ACTIONS[index.parse().unwrap_or(0)]));
            html! { <Select label={t!("Switch action")} {choices} value={(hand.action as u8).to_string()} {on_change} /> }
        }
    }
}

fn name(tool: Tool) -> String {
    match tool {
        Tool::Start => t!("Start"),
        Tool::Goal | Tool::Tile(Tile::Goal) => t!("Goal"),
        Tool::Wall => t!("Wall"),
        Tool::Stone => t!("Stone"),
        Tool::Player => t!("Player"),
        Tool::Tile(Tile::Fragile) => t!("Fragile"),
        Tool::Tile(Tile::SoftSwitch) => t!("Soft switch"),
        Tool::Tile(Tile::HeavySwitch) => t!("Heavy switch"),
        Tool::Tile(Tile::Teleport) => t!("Teleport"),
        Tool::Tile(_) => t!("Floor"),
        Tool::Wire => t!("Wire"),
        Tool::Colour(_) | Tool::Erase => t!("Erase"),
    }
}

fn swatch(sample: Sample) -> Html {
    html! { <Swatch {sample} /> }
}

fn picture(sketch: &Sketch, tool: Tool) -> Html {
    let square = |occupant, goal| {
        Sketch::Sokoban(Warehouse { squares: Plane::new(1, 1, |_| Square { occupant, goal }) })
    };
    let tile =
        |tile, start| Sketch::Bloxorz(Course { tiles: Plane::new(1, 1, |_| tile), start, wires: Vec::new() });
    let sample = match (tool, sketch) {
        (Tool::Start, Sketch::Tiles(_)) => return Icon::PLAY.view(),
        (Tool::Goal, Sketch::Tiles(_)) => return FLAG.view(),
        (Tool::Wire, _) => return WIRE.view(),
        (Tool::Colour(_) | Tool::Erase, _) => return ERASER.view(),
        (Tool::Start, _) => tile(Tile::Floor, Some(Cell::default())),
        (Tool::Tile(kind), _) => tile(kind, None),
        (Tool::Goal, _) => square(Occupant::Nothing, true),
        (Tool::Wall, _) => square(Occupant::Wall, false),
        (Tool::Stone, _) => square(Occupant::Stone(0), false),
        (Tool::Player, _) => square(Occupant::Player, false),
    };
    swatch(Sample::Sketch(sample.into()))
}

pub(super) fn advice(editor: &Editor) -> String {
    let (draft, hand) = (editor.draft(), &editor.hand);
    match (&*draft.sketch, hand.tool) {
        _ if !draft.is_drawn => {
            t!("The text cannot be drawn as it is. Drawing here replaces it, and Undo brings it back.")
        }
        (Sketch::Tiles(_), Tool::Goal) => {
            t!("This is the goal. Tap two tiles to swap them, or drag one onto another.")
        }
        (Sketch::Tiles(_), _) => {
            t!("This is the start. Tap two tiles to swap them, or drag one onto another.")
        }
        (Sketch::WaterSort(_), Tool::Erase) => t!("Tap a unit to take it out."),
        (Sketch::WaterSort(_), _) if hand.in_order => t!(
            "Tap the colours as you read them, from the bottom of each tube up. Each goes in the marked place."
        ),
        (Sketch::WaterSort(_), _) => {
            t!("Tap a tube to add the colour, or a unit to change it. The numbers count the units left.")
        }
        (Sketch::Bloxorz(course), Tool::Wire) => match hand.picked.map(|cell| course.tiles[cell]) {
            None => t!("Tap the switch or teleport that you want to wire."),
            Some(Tile::Teleport) => t!("Tap where the first cube lands, then the second."),
            Some(_) => t!(
                "Tap each cell that this switch works, or tap one again to unwire it. A gap is a bridge that starts out of place."
            ),
        },
        (_, Tool::Stone) => t!(
            "Tap to put down a stone of this weight, or to give the weight to a stone. It may stand on a goal."
        ),
        (_, Tool::Player | Tool::Start) => t!("Tap where the game should start."),
        (_, Tool::Erase) => t!("Tap or drag to erase. The right mouse button erases with any tool."),
        _ => t!("Tap or drag to draw."),
    }
}
