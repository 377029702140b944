//! Controls and displays that any mode can use. None of them reads the store.

mod button;
mod confirm;
mod counters;
mod history_keys;
mod icon;
mod pager;
mod parameter_field;
mod select;
mod settings_form;
mod slider;
mod tabs;

pub(crate) use button::{Button, Look};
pub(crate) use confirm::{DeleteButton, use_modal};
pub(crate) use counters::{Bounds, LiveCounters};
pub(crate) use history_keys::use_history_keys;
pub(crate) use icon::Icon;
pub(crate) use pager::pager;
pub(crate) use select::{Choice, Select};
pub(crate) use settings_form::SettingsForm;
pub(crate) use slider::Slider;
pub(crate) use tabs::{Tab, Tabs};
