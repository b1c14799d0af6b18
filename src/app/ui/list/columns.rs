//! Which of the list's columns are shown: the method's main ones, and those that the user chose.

use leptos::prelude::*;

use crate::app::session::protocol::{Heading, Look, Pane};
use crate::app::ui::State;
use crate::app::ui::frame::FrameText;
use crate::app::ui::widgets::menu;
use crate::app::ui::window::part;

/// The lengths below are in pixels.
const NAME_WIDTH: usize = 190;
const CHARACTER_WIDTH: usize = 8;
const CELL_PADDING: usize = 16;
/// Longer text takes two lines, and is shown whole under the pointer.
const MOST_CHARACTERS: usize = 28;

/// A column that the user has ticked or cleared, on one page.
#[derive(Clone)]
struct ColumnChoice {
    page: Look,
    key: String,
    is_shown: bool,
}

#[derive(Clone, Copy)]
pub struct Columns {
    pub all: Memo<Vec<Heading>>,
    /// The indices of the shown ones after the first.
    pub shown: Memo<Vec<usize>>,
    choices: RwSignal<Vec<ColumnChoice>>,
}

impl Columns {
    pub fn new(state: State) -> Self {
        let all = part(state, Pane::List, |window| window.columns.clone());
        let choices = RwSignal::new(Vec::<ColumnChoice>::new());
        let shown = Memo::new(move |_| {
            let main = state.layout.main_columns();
            let (all, choices, page) = (all.read(), choices.read(), state.layout.page.read());
            let is_shown = |&index: &usize| {
                let Heading { key, rank, .. } = &all[index];
                let choice = choices
                    .iter()
                    .rfind(|one| one.page == *page && one.key == *key);
                choice.map_or(rank.is_some_and(|rank| rank < main), |one| one.is_shown)
            };
            (1..all.len()).filter(is_shown).collect()
        });
        Self {
            all,
            shown,
            choices,
        }
    }

    /// Gives the width in pixels at which the shown columns all fit.
    pub fn width(self) -> usize {
        let all = self.all.read();
        let shown = self.shown.read();
        let headings = shown.iter().filter_map(|&index| all.get(index));
        NAME_WIDTH + headings.map(column_width).sum::<usize>()
    }

    pub fn chooser(self, state: State) -> AnyView {
        let tick = move |(index, heading): (usize, Heading)| {
            let Heading { key, label, .. } = heading;
            let on_change = move |event| {
                self.choices.write().push(ColumnChoice {
                    page: state.layout.page.get_untracked(),
                    key: key.clone(),
                    is_shown: event_target_checked(&event),
                });
            };
            view! {
                <label class="tick">
                    <input type="checkbox" prop:checked=move || self.shown.read().contains(&index) on:change=on_change />{label}
                </label>
            }
        };
        let ticks = move || {
            let columns = self.all.get().into_iter().enumerate();
            columns.skip(1).map(tick).collect_view()
        };
        menu("chooser", state.say(FrameText::Columns), ticks.into_any())
    }
}

/// Gives a column's width in pixels. Its heading has three lines to wrap into.
pub fn column_width(heading: &Heading) -> usize {
    let words = heading.label.split(' ').map(|word| word.chars().count());
    let of_heading = words.fold(heading.label.chars().count() * 2 / 5, usize::max);
    // A heading is set smaller than the cells.
    let characters = (of_heading * 7).div_ceil(8).max(heading.width);
    characters.min(MOST_CHARACTERS) * CHARACTER_WIDTH + CELL_PADDING
}
