//! The components that put a board on the page.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering};

use gloo::events::{EventListener, EventListenerOptions};
use puzzlescope_solver::{Board, Move};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::announcement::use_announcement;
use super::geometry::Point;
use super::overlay::{Overlay, Tint};
use super::pad::{pad, zoom_button};
use super::picture::{self, PictureButtons};
use super::scene::{Input, Reaction};
use super::stage::{Role, Stage};
use super::surface::position_of;
use super::{input, scene_of};
use crate::t;
use crate::theme::Theme;

#[derive(Properties, PartialEq)]
pub(crate) struct BoardViewProps {
    pub(crate) board: Board,
    /// How long a change of `board` by one move takes to show. A player's own moves keep their own pace.
    pub(crate) step_millis: f64,
    /// Makes the board playable. It is given only legal moves, and should play them on `board`.
    #[prop_or_default]
    pub(crate) on_moves: Option<Callback<Vec<Move>>>,
    /// Washes over the floor of Sokoban and Bloxorz, painted in order. Other boards ignore them.
    #[prop_or_default]
    pub(crate) tints: Rc<[Tint]>,
    /// A move to point out without playing it. An illegal one is not shown.
    #[prop_or_default]
    pub(crate) hint: Option<Move>,
}

/// A live board that fills its parent's box.
#[component]
pub(crate) fn BoardView(props: &BoardViewProps) -> Html {
    static BOARDS_MADE: AtomicUsize = AtomicUsize::new(0);
    let playable = props.on_moves.is_some();
    let canvas = use_node_ref();
    let stage = use_stage(
        &canvas,
        &props.board,
        props.step_millis,
        if playable { Role::Played } else { Role::Watched },
    );
    let (zoomed, update) = (use_state(|| false), use_force_update());
    let overlay = Overlay { tints: props.tints.clone(), hint: props.hint, picture: picture::chosen() };
    stage.borrow_mut().lay_over(overlay, *zoomed);
    let description_id = use_memo((), |()| format!("board-{}", BOARDS_MADE.fetch_add(1, Ordering::Relaxed)));
    let selection = stage.borrow().selection();

    let react = use_reactions(stage.clone(), props.on_moves.clone());
    use_keyboard(&canvas, playable.then(|| react.clone()));
    let on_input = Callback::from(move |input| _ = react.emit(input));
    let [onpointerdown, onpointermove, onpointerup] = use_strokes(stage, on_input.clone());

    let scene = scene_of(&props.board);
    let description = scene.describe(selection);
    let announcement = use_announcement(if playable { description.clone() } else { Vec::new() });
    let extras = html! {
        <>
            if matches!(props.board, Board::NPuzzle(_)) {
                <PictureButtons on_change={move |()| update.force_update()} />
            }
            <span class="board-zoom">{ zoom_button(&zoomed) }</span>
        </>
    };
    html! {
        <div class={classes!("board-view", playable.then_some("board-playable"))}>
            <div class="board-surface">
                <canvas ref={canvas} role={if playable { "application" } else { "img" }}
                    tabindex={playable.then_some("0")} aria-label={t!("Puzzle board")}
                    aria-describedby={(*description_id).clone()} {onpointerdown} {onpointermove} {onpointerup} />
            </div>
            <p id={(*description_id).clone()} hidden=true>{ description.join(" ") }</p>
            if playable {
                { announcement }
                { pad(scene.action(selection), &on_input, extras) }
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub(crate) struct ThumbnailProps {
    pub(crate) board: Board,
}

/// A still picture that fills its parent's box.
#[component]
pub(crate) fn Thumbnail(props: &ThumbnailProps) -> Html {
    let canvas = use_node_ref();
    use_stage(&canvas, &props.board, 0.0, Role::Still);
    html! { <span class="board-surface"><canvas ref={canvas} aria-hidden="true" /></span> }
}

/// A stage on `canvas` that follows `board` and the theme.
#[hook]
fn use_stage(canvas: &NodeRef, board: &Board, step_millis: f64, role: Role) -> Rc<RefCell<Stage>> {
    let theme = use_context::<Theme>().unwrap_or(Theme::Light);
    let stage = Rc::clone(&*use_memo((), |()| Stage::new(board.clone(), theme, role)));
    use_effect_with(canvas.clone(), {
        let stage = stage.clone();
        move |canvas| canvas.cast().into_iter().for_each(|canvas| stage.borrow_mut().attach(canvas))
    });
    // On every render, so that a move which the page did not take is taken back.
    stage.borrow_mut().show(board, step_millis, theme, role);
    stage
}

/// Hands input to the stage and its moves to the page. The callback says whether the input meant anything.
#[hook]
fn use_reactions(stage: Rc<RefCell<Stage>>, on_moves: Option<Callback<Vec<Move>>>) -> Callback<Input, bool> {
    let render = use_force_update();
    use_callback(on_moves, move |input, on_moves| {
        let Some(on_moves) = on_moves else { return false };
        let reaction = stage.borrow_mut().react(input);
        match reaction {
            Reaction::Ignore => return false,
            Reaction::Play(moves) => on_moves.emit(moves),
            Reaction::Select | Reaction::Refuse => {}
        }
        render.force_update();
        true
    })
}

#[hook]
fn use_keyboard(canvas: &NodeRef, react: Option<Callback<Input, bool>>) {
    let canvas = canvas.clone();
    use_effect_with(react, move |react| {
        let listener = react.clone().map(|react| {
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&gloo::utils::window(), "keydown", options, move |event| {
                if event.dyn_ref().and_then(input::from_keyboard).is_some_and(|input| react.emit(input)) {
                    event.prevent_default();
                    // Otherwise Space, in the middle of a game, would press whichever button was last clicked.
                    if let Some(canvas) = canvas.cast::<HtmlElement>().filter(|_| input::is_on_button(event))
                    {
                        let _ = canvas.focus();
                    }
                }
            })
        });
        move || drop(listener)
    });
}

/// Handlers for a pointer going down, moving and coming up, which together make a tap, a swipe or a drag.
#[hook]
fn use_strokes(stage: Rc<RefCell<Stage>>, on_input: Callback<Input>) -> [Callback<PointerEvent>; 3] {
    // Where the stroke began, and where it has got to.
    let stroke = use_mut_ref(|| None::<(Point, Point)>);
    let (begun, moved) = (stroke.clone(), stroke.clone());
    let down = Callback::from(move |event: PointerEvent| {
        // A second finger means a pinch, not a move.
        let at = position_of(&event);
        *begun.borrow_mut() = (event.is_primary() && event.button() == 0).then_some((at, at));
        let _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
    });
    let along = Callback::from(move |event: PointerEvent| {
        let at = position_of(&event);
        if let Some((from, last)) = moved.borrow_mut().as_mut().filter(|_| event.buttons() != 0)
            && (last != from || input::from_stroke(*from, at) != Input::Tap(*from))
        {
            stage.borrow_mut().drag(at - std::mem::replace(last, at));
        }
    });
    let up = Callback::from(move |event: PointerEvent| {
        if let Some((from, _)) = stroke.take() {
            on_input.emit(input::from_stroke(from, position_of(&event)));
        }
    });
    [down, along, up]
}
