//! The search tree, in a window that pans and zooms and otherwise follows the current node.

mod camera;
mod gestures;
mod nodes;

use std::rc::Rc;

use puzzlescope_solver::Board;
use puzzlescope_solver::inspect::log::Moment;
use web_sys::Element;
use yew::prelude::*;

use crate::board::Thumbnail;
use crate::platform::language::show;
use crate::puzzles::ui_of;
use crate::t;
use crate::ui::widgets::{Button, Icon, Look};
use camera::{Camera, Scene};
use gestures::{Rig, ZOOM_STEP};

const PLUS: Icon = Icon("M12 5v14M5 12h14");
const MINUS: Icon = Icon("M5 12h14");
const WHOLE: Icon = Icon("M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5");
const FOLLOW: Icon = Icon("M12 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12zM12 2v4M12 18v4M2 12h4M18 12h4M12 12h.1");

#[derive(Properties)]
pub(super) struct TreeProps {
    pub(super) moment: Rc<Moment>,
    /// Any position of the level.
    pub(super) board: Board,
}

impl PartialEq for TreeProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.moment, &other.moment)
    }
}

#[component]
pub(super) fn Tree(TreeProps { moment, board }: &TreeProps) -> Html {
    let (window, rig, update) = (use_node_ref(), use_mut_ref(Rig::default), use_force_update());
    let drawing = use_memo(moment.step().number, |_| {
        rig.borrow_mut().camera.centre = None;
        nodes::draw(moment, board)
    });
    let size = window
        .cast::<Element>()
        .map_or([0.0; 2], |at| [at.client_width(), at.client_height()].map(f64::from));
    let scene = Scene { window: size, tree: drawing.size, focus: drawing.focus };
    rig.borrow_mut().scene = scene;
    let (element, moved, redraw) = (window.clone(), rig.clone(), update.clone());
    use_effect_with((), move |()| {
        redraw.force_update();
        let listeners = element.cast().map(|element| gestures::listen(&element, &moved, &redraw));
        || drop(listeners)
    });

    let camera = rig.borrow().camera;
    let (zoom, centre) = (camera.zoom(&scene), camera.centre(&scene));
    let [x, y] = [0, 1].map(|axis| (size[axis] / 2.0 - centre[axis] * zoom) as i32);
    let style = format!("transform: translate({x}px, {y}px) scale({}%)", (zoom * 1000.0).round() / 10.0);
    let button = |label: String, icon: Icon, change: fn(&mut Camera, &Scene)| {
        let (rig, update) = (rig.clone(), update.clone());
        let on_press = move |()| {
            change(&mut rig.borrow_mut().camera, &scene);
            update.force_update();
        };
        html! { <Button {label} {icon} look={Look::IconOnly} {on_press} /> }
    };
    html! {
        <div class="inspect-tree">
            <div ref={window} class="window" role="img" tabindex="0"
                aria-label={t!("Search tree. The arrow keys pan it, and plus and minus zoom.")}>
                if size[0] > 0.0 {
                    <div class={classes!("world", camera.centre.is_none().then_some("following"))} {style}>
                        { drawing.html.clone() }
                    </div>
                }
            </div>
            if let Some(board) = ui_of(board).goal_picture() {
                <figure class="tree-goal"><figcaption>{ t!("Goal") }</figcaption><Thumbnail {board} /></figure>
            }
            <p class="tree-caption muted">{ show(&moment.caption) }</p>
            <div class="tree-tools">
                { button(t!("Zoom out"), MINUS, |camera, scene| camera.magnify(scene, 1.0 / ZOOM_STEP, [0.0; 2])) }
                { button(t!("Zoom in"), PLUS, |camera, scene| camera.magnify(scene, ZOOM_STEP, [0.0; 2])) }
                { button(t!("Fit the tree"), WHOLE, |camera, _| *camera = Camera { shows_all: true, ..Camera::default() }) }
                { button(t!("Follow the current node"), FOLLOW, |camera, _| *camera = Camera::default()) }
            </div>
        </div>
    }
}
