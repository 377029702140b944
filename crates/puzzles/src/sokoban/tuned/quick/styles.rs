//! The ways of searching that the rounds go through. No one of them suits every level.

use super::advisors::Advisor::{self, Evacuate, Explore, Improve, Lower, MakeWay};
use super::features::Feature::{Astray, Crowding, Distance, Left, Passages, Regions};
use super::features::Style;

pub(super) const EMPTYING: [Style; 2] = [
    Style {
        order: &[Left, Regions, Astray, Passages, Crowding, Distance],
        cell: &[Left, Astray, Regions, Passages],
        advisors: &[Improve, Lower(Astray), Lower(Regions), Lower(Passages), Explore],
    },
    Style {
        order: &[Left, Regions, Astray, Distance],
        cell: &[Left, Astray, Regions],
        advisors: &[Improve, Lower(Astray), Lower(Regions), Explore],
    },
];

const PACKERS: &[Advisor] =
    &[Lower(Left), Lower(Regions), Lower(Passages), Lower(Crowding), Evacuate, MakeWay, Explore];

pub(super) const PACKING: [Style; 4] = [
    Style {
        order: &[Left, Regions, Passages, Astray, Crowding, Distance],
        cell: &[Left, Regions, Astray],
        advisors: PACKERS,
    },
    Style {
        order: &[Astray, Left, Regions, Passages, Crowding, Distance],
        cell: &[Left, Regions, Astray],
        advisors: PACKERS,
    },
    Style {
        order: &[Astray, Regions, Left, Passages, Crowding, Distance],
        cell: &[Left, Regions, Astray],
        advisors: PACKERS,
    },
    Style {
        order: &[Astray, Regions, Passages, Left, Crowding, Distance],
        cell: &[Left, Regions, Astray, Passages],
        advisors: PACKERS,
    },
];

pub(super) const SPREADING: [Style; 2] = [
    Style { order: &[Regions, Passages, Distance], cell: &[Regions, Passages], advisors: &[Improve] },
    Style {
        order: &[Regions, Passages, Crowding, Distance],
        cell: &[Regions, Passages],
        advisors: &[Improve],
    },
];

pub(super) const STRAIGHT: Style = Style {
    order: &[Astray, Regions, Left, Crowding, Distance],
    cell: &[Left, Regions],
    advisors: &[Improve],
};

pub(super) const APPROACHING: [Style; 4] = [
    Style { advisors: &[], ..STRAIGHT },
    STRAIGHT,
    Style {
        order: &[Astray, Regions, Passages, Distance],
        advisors: &[Improve, Lower(Left), Explore],
        ..STRAIGHT
    },
    Style { order: &[Astray, Regions, Distance], advisors: &[], ..STRAIGHT },
];
