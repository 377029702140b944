//! Which part of the tree is in view. It knows no browser, so its tests run natively.

pub(super) type Pair = [f64; 2];

/// The camera zooms out by itself only this far, where labels can still be read.
const LEGIBLE: f64 = 0.62;
const ZOOMS: Pair = [0.04, 2.0];

/// The sizes that a camera works with: the window in pixels, and the rest in the tree's own units.
#[derive(Clone, Copy, Default)]
pub(super) struct Scene {
    pub(super) window: Pair,
    pub(super) tree: Pair,
    /// What to keep in view.
    pub(super) focus: Pair,
}

impl Scene {
    pub(super) fn fitting_zoom(&self) -> f64 {
        (self.window[0] / self.tree[0]).min(self.window[1] / self.tree[1]).clamp(ZOOMS[0], 1.0)
    }
}

/// Whatever a person has not chosen follows the current node.
#[derive(Clone, Copy, Default)]
pub(super) struct Camera {
    pub(super) zoom: Option<f64>,
    pub(super) centre: Option<Pair>,
    /// Keeps the whole tree in view, however small that makes it.
    pub(super) shows_all: bool,
}

impl Camera {
    pub(super) fn zoom(&self, scene: &Scene) -> f64 {
        self.zoom.unwrap_or(scene.fitting_zoom().max(if self.shows_all { 0.0 } else { LEGIBLE }))
    }

    /// The point of the tree in the middle of the window. Left alone, it wastes no room past the tree's edges.
    pub(super) fn centre(&self, scene: &Scene) -> Pair {
        self.centre.unwrap_or([0, 1].map(|axis| {
            let (half, length) = (scene.window[axis] / self.zoom(scene) / 2.0, scene.tree[axis]);
            let lone_centre = if axis == 0 { length / 2.0 } else { half };
            if length <= 2.0 * half { lone_centre } else { scene.focus[axis].max(half).min(length - half) }
        }))
    }

    /// Drags the tree by so many pixels, but never out of sight.
    pub(super) fn drag(&mut self, scene: &Scene, pixels: Pair) {
        let (zoom, centre) = (self.zoom(scene), self.centre(scene));
        let dragged = |axis: usize| {
            (centre[axis] - pixels[axis] / zoom).max(0.0).min(scene.tree[axis].max(centre[axis]))
        };
        self.centre = Some([0, 1].map(dragged));
    }

    /// Zooms about a point that is `offset` pixels from the middle of the window.
    pub(super) fn magnify(&mut self, scene: &Scene, factor: f64, offset: Pair) {
        let (before, centre) = (self.zoom(scene), self.centre(scene));
        let after = (before * factor).clamp(ZOOMS[0], ZOOMS[1]);
        self.zoom = Some(after);
        self.centre = Some([0, 1].map(|axis| centre[axis] + offset[axis] / before - offset[axis] / after));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const WIDE: Scene = Scene { window: [620.0, 620.0], tree: [4000.0, 500.0], focus: [3900.0, 400.0] };

    #[test]
    fn it_follows_the_focus_up_to_the_edge() {
        assert_eq!(Camera::default().centre(&WIDE), [3500.0, 500.0]);
    }

    #[test]
    fn the_point_under_the_pointer_stays_there() {
        let mut camera = Camera { zoom: Some(0.5), centre: Some([1000.0, 200.0]), shows_all: false };
        camera.magnify(&WIDE, 2.0, [100.0, 0.0]);
        assert_eq!((camera.zoom(&WIDE), camera.centre(&WIDE)), (1.0, [1100.0, 200.0]));
    }
}
