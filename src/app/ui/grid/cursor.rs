//! The grid's selection, and the state of the field that lies over its active cell.

use leptos::html::{Div, Input};
use leptos::prelude::*;

use super::cells;
use crate::app::session::protocol::{CellRange, Edit, Look, Pane, Window};
use crate::app::ui::State;
use crate::app::ui::widgets::find;
use crate::app::ui::window::part;

/// A cell by its row in the order shown, and its column.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Spot {
    pub row: usize,
    pub column: usize,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Selection {
    /// The cell that takes what is typed.
    pub active: Spot,
    /// The opposite corner, which Shift and the mouse move.
    pub end: Spot,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    /// The field is not seen, and the first key replaces the cell's text.
    Ready,
    /// Text is being typed over the cell's. An arrow ends it.
    Enter,
    /// The cell's own text is being edited. The arrows move within it.
    Edit,
}

#[derive(Clone, Copy)]
pub struct Cursor {
    pub state: State,
    pub card: NodeRef<Div>,
    pub field: NodeRef<Input>,
    pub selection: RwSignal<Selection>,
    pub mode: RwSignal<Mode>,
    /// Whether the field's text has been changed since it was last sent.
    pub is_changed: StoredValue<bool>,
    /// The column in which a run of Tabs began, to which Enter returns.
    pub first_column: StoredValue<Option<usize>>,
}

impl Spot {
    /// Gives the last cell of a window's table.
    pub fn last_of(window: &Window) -> Self {
        Self {
            row: window.count.saturating_sub(1),
            column: window.columns.len().saturating_sub(1),
        }
    }

    pub fn at_most(self, last: Self) -> Self {
        Self {
            row: self.row.min(last.row),
            column: self.column.min(last.column),
        }
    }
}

impl Selection {
    pub fn range(self) -> CellRange {
        let Self { active, end } = self;
        CellRange {
            top: active.row.min(end.row),
            left: active.column.min(end.column),
            height: active.row.abs_diff(end.row) + 1,
            width: active.column.abs_diff(end.column) + 1,
        }
    }

    pub fn contains(self, spot: Spot) -> bool {
        let range = self.range();
        (range.top..range.top + range.height).contains(&spot.row)
            && (range.left..range.left + range.width).contains(&spot.column)
    }
}

impl Cursor {
    pub fn new(state: State) -> Self {
        let cursor = Self {
            state,
            card: NodeRef::new(),
            field: NodeRef::new(),
            selection: RwSignal::default(),
            mode: RwSignal::new(Mode::Ready),
            is_changed: StoredValue::default(),
            first_column: StoredValue::default(),
        };
        cursor.follow_table();
        cursor
    }

    /// Keeps the selection within the table, and takes it along when a link or a sort scrolls that.
    fn follow_table(self) {
        let last = part(self.state, Pane::Grid, Spot::last_of);
        Effect::new(move || {
            let last = last.get();
            self.selection.update(|selection| {
                selection.active = selection.active.at_most(last);
                selection.end = selection.end.at_most(last);
            });
        });
        let jumps = part(self.state, Pane::Grid, |window| window.jumps);
        Effect::new(move || {
            jumps.track();
            if !self.has_focus()
                && let Some(window) = self.state.grid.get_untracked()
            {
                let top = Spot {
                    row: window.first,
                    ..self.selection.get_untracked().active
                };
                let spot = cells::marked(&window).next().map_or(top, |(spot, _)| spot);
                self.select(spot);
                request_animation_frame(move || _ = self.reveal_column(spot.column));
            }
        });
    }

    pub fn has_focus(self) -> bool {
        let field = self.field.get_untracked();
        field.is_some_and(|field| field.matches(":focus") == Ok(true))
    }

    /// Gives the field the keyboard, and undoes the scrolling that the browser does with that.
    pub fn focus(self) -> Option<()> {
        let scroller = self.find(".window")?;
        let left = scroller.scroll_left();
        self.field.get_untracked()?.focus().ok()?;
        scroller.set_scroll_left(left);
        Some(())
    }

    pub fn find(self, selector: &str) -> Option<web_sys::HtmlElement> {
        find(&self.card.try_get_untracked()??.into(), selector)
    }

    /// Sends what was typed, if anything was, and hides the field.
    pub fn commit(self) {
        if self.is_changed.try_get_value() == Some(true)
            && let Some(field) = self.field.get_untracked()
        {
            self.put_in_active_cell(field.value());
        }
        self.abandon();
    }

    pub fn abandon(self) {
        self.is_changed.try_set_value(false);
        self.mode.try_set(Mode::Ready);
    }

    pub fn put_in_active_cell(self, text: String) {
        let active = self.selection.get_untracked().active;
        let end = active;
        let range = Selection { active, end }.range();
        self.state.edit(Edit::Cells { range, text });
    }

    pub fn select(self, spot: Spot) {
        self.commit();
        self.first_column.set_value(None);
        self.selection.set(Selection {
            active: spot,
            end: spot,
        });
    }

    pub fn extend(self, end: Spot) {
        self.commit();
        self.selection.update(|selection| selection.end = end);
    }

    /// Scrolls until a cell is in sight.
    pub fn reveal(self, spot: Spot) {
        self.state.look(Look::Reveal(spot.row));
        self.reveal_column(spot.column);
    }

    pub fn heading_of(self, column: usize) -> Option<web_sys::HtmlElement> {
        // The first heading is that of the rows' numbers.
        self.find(&format!("thead th:nth-child({})", column + 2))
    }

    fn reveal_column(self, column: usize) -> Option<()> {
        let scroller = self.find(".window")?;
        let heading = self.heading_of(column)?;
        let most = heading.offset_left() - self.find("thead th")?.offset_width();
        let least = heading.offset_left() + heading.offset_width() - scroller.client_width();
        scroller.set_scroll_left(scroller.scroll_left().max(least).min(most));
        Some(())
    }
}
