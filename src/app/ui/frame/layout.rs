//! Which panes are open. None of it is part of the case, and the engine knows none of it.

use leptos::prelude::*;

use crate::app::session::protocol::{Look, Way};
use crate::methods::Method;

/// Below so many pixels the page has one column, as in `frame.css`.
const TWO_COLUMNS: usize = 900;
/// From so many pixels the data rail starts open.
const ROOM_FOR_RAIL: usize = 1100;
/// Below the first of these widths the list has one column fewer, and from the second one more.
const PHONE: usize = 520;
const WIDE: usize = 1600;

#[derive(Clone, Copy)]
pub struct Layout {
    /// The method or document that is shown, unless the start screen covers it.
    pub page: RwSignal<Look>,
    pub shows_start: RwSignal<bool>,
    /// The way in that the user chose.
    pub way: RwSignal<Option<Way>>,
    /// Whether all the remarks take the list's place.
    pub shows_remarks: RwSignal<bool>,
    /// Whether a page of one column shows the list, and not the detail.
    pub shows_side: RwSignal<bool>,
    pub is_dock_maximised: RwSignal<bool>,
    /// Whether the user has opened the data rail or folded it.
    rail_choice: RwSignal<Option<bool>>,
    pub width: RwSignal<usize>,
}

impl Layout {
    pub fn new() -> Self {
        Self {
            page: RwSignal::new(Look::Method(Method::Analytics)),
            shows_start: RwSignal::default(),
            way: RwSignal::default(),
            shows_remarks: RwSignal::default(),
            shows_side: RwSignal::default(),
            is_dock_maximised: RwSignal::default(),
            rail_choice: RwSignal::default(),
            width: RwSignal::new(ROOM_FOR_RAIL),
        }
    }

    /// Says how many of the list's columns there is room for after the name.
    pub fn main_columns(self) -> usize {
        match self.width.get() {
            ..PHONE => 2,
            WIDE.. => 4,
            _ => 3,
        }
    }

    pub fn is_rail_open(self) -> bool {
        let chosen = self.rail_choice.get();
        chosen.unwrap_or(self.width.get() >= ROOM_FOR_RAIL)
    }

    pub fn set_rail_open(self, is_open: bool) {
        self.rail_choice.set(Some(is_open));
    }

    /// Folds the data rail on a page of one column, where it covers everything else.
    pub fn uncover(self) {
        if self.width.get_untracked() < TWO_COLUMNS {
            self.rail_choice.set(None);
        }
    }

    /// Brings the list and the detail into sight.
    pub fn show_results(self) {
        self.shows_start.set(false);
        self.shows_side.set(false);
        self.is_dock_maximised.set(false);
        self.uncover();
    }

    pub fn show_start(self) {
        self.show_results();
        self.shows_start.set(true);
    }

    pub fn set_remarks_shown(self, shown: bool) {
        self.show_results();
        self.shows_remarks.set(shown);
        self.shows_side.set(shown);
    }
}
