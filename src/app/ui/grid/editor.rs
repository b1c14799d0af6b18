//! The field that lies over the active cell, and the list of a coded column's values.

use leptos::ev::ClipboardEvent;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::cells::{self, HEIGHTS};
use super::cursor::{Cursor, Mode};
use super::keys;
use crate::app::entry_words::Entry;
use crate::app::session::protocol::{Choice, Edit};
use crate::app::ui::widgets::{readonly, select};

/// What the field shows of the active cell.
#[derive(Clone, Default, PartialEq)]
struct ActiveCell {
    name: String,
    heading: String,
    text: String,
    is_numeric: bool,
    has_problem: bool,
    choices: Vec<String>,
}

/// Describes the active cell, if it is in sight.
fn active_cell(cursor: Cursor) -> Option<ActiveCell> {
    let spot = cursor.selection.get().active;
    let grid = cursor.state.grid.read();
    let window = grid.as_ref()?;
    let line = cells::line_of(window, spot)?;
    let heading = window.columns.get(spot.column)?;
    Some(ActiveCell {
        name: cursor.state.words(cells::name(window, spot)?),
        heading: heading.label.clone(),
        text: line.cells.get(spot.column)?.clone(),
        is_numeric: heading.numeric,
        has_problem: line.problems.iter().any(|one| one.column == spot.column),
        choices: heading.choices.clone(),
    })
}

pub fn editor(cursor: Cursor) -> AnyView {
    let state = cursor.state;
    let cell = Memo::new(move |_| active_cell(cursor).unwrap_or_default());
    let show_cell = move || {
        let text = cell.get().text;
        if cursor.mode.get() == Mode::Ready
            && let Some(field) = cursor.field.get()
        {
            field.set_value(&text);
            if cursor.has_focus() {
                field.select();
            }
        }
    };
    Effect::new(show_cell);
    Effect::new(move || {
        cursor.selection.track();
        cursor.mode.track();
        state.grid.track();
        request_animation_frame(move || _ = lay_over_active_cell(cursor));
    });
    let on_input = move |_| {
        cursor.is_changed.set_value(true);
        if cursor.mode.get_untracked() == Mode::Ready {
            cursor.mode.set(Mode::Enter);
            cursor.reveal(cursor.selection.get_untracked().active);
        }
    };
    let label = move || match cell.get().name {
        name if name.is_empty() => state.words(Entry::ActiveCell),
        name => name,
    };
    view! {
        <div class="editor" class:typing=move || cursor.mode.get() != Mode::Ready>
            <input type="text" autocomplete="off" spellcheck="false" node_ref=cursor.field
                class:n=move || cell.read().is_numeric readonly=readonly(state) aria-label=label
                aria-invalid=move || cell.read().has_problem.then_some("true")
                on:input=on_input on:focus=move |_| untrack(show_cell) on:blur=move |_| cursor.commit()
                on:keydown=move |event| keys::on_key(cursor, &event)
                on:paste=move |event| _ = on_paste(cursor, &event) />
            {chooser(cursor, cell)}
        </div>
    }
    .into_any()
}

fn chooser(cursor: Cursor, cell: Memo<ActiveCell>) -> AnyView {
    let state = cursor.state;
    let label = Signal::derive(move || {
        let column = cell.get().heading;
        state.words(Entry::Choose { column })
    });
    let choices = Signal::derive(move || {
        let all = [String::new()].into_iter().chain(cell.get().choices);
        all.map(|text| Choice::new(&text, text.clone())).collect()
    });
    let choose = move |text| {
        cursor.put_in_active_cell(text);
        cursor.focus();
    };
    let value = Signal::derive(move || cell.get().text);
    let is_hidden = move || cell.read().choices.is_empty() || !state.editable();
    let on_key = move |event: leptos::ev::KeyboardEvent| {
        if event.key() == "Escape" {
            cursor.focus();
        }
    };
    view! {
        <span class="choices" hidden=is_hidden on:keydown=on_key>
            {select(label, choices, value, false.into(), Box::new(choose))}
        </span>
    }
    .into_any()
}

/// Drops down the list of the active column's values. An older browser needs the key once more.
pub fn open_chooser(cursor: Cursor) -> Option<()> {
    let list = cursor.find(".choices:not([hidden]) select")?;
    list.focus().ok()?;
    let show_picker = js_sys::Reflect::get(&list, &"showPicker".into()).ok()?;
    let show_picker: js_sys::Function = show_picker.dyn_into().ok()?;
    show_picker.call0(&list).ok().map(drop)
}

/// Starts editing the active cell's own text, with the caret at its end.
pub fn edit(cursor: Cursor) -> Option<()> {
    if !untrack(|| cursor.state.editable() && active_cell(cursor).is_some()) {
        return None;
    }
    cursor.mode.set(Mode::Edit);
    let field = cursor.field.get_untracked()?;
    field.set_selection_range(u32::MAX, u32::MAX).ok()
}

/// Moves the field to the active cell. If that is out of sight, the field waits at the nearest row.
fn lay_over_active_cell(cursor: Cursor) -> Option<()> {
    let spot = cursor.selection.try_get_untracked()?.active;
    let grid = cursor.state.grid.read_untracked();
    let window = grid.as_ref()?;
    let last_slot = window.lines.len().saturating_sub(1);
    let slot = spot.row.saturating_sub(window.first).min(last_slot);
    let heading = cursor.heading_of(spot.column)?;
    let style = web_sys::HtmlElement::style(&cursor.find(".editor")?);
    for (name, pixels) in [
        ("top", (HEIGHTS.header + slot * HEIGHTS.row) as i32),
        ("left", heading.offset_left()),
        ("width", heading.offset_width()),
    ] {
        style.set_property(name, &format!("{pixels}px")).ok()?;
    }
    Some(())
}

/// Lays pasted cells over the grid. Into text that is being typed, the browser pastes a lone one.
fn on_paste(cursor: Cursor, event: &ClipboardEvent) -> Option<()> {
    let text = event.clipboard_data()?.get_data("text/plain").ok()?;
    let is_block = text.trim_end().contains(['\t', '\n']);
    let is_ready = cursor.mode.get_untracked() == Mode::Ready;
    if (is_block || is_ready) && !text.is_empty() && untrack(|| cursor.state.editable()) {
        event.prevent_default();
        cursor.abandon();
        let range = cursor.selection.get_untracked().range();
        cursor.state.edit(Edit::Cells { range, text });
    }
    Some(())
}
