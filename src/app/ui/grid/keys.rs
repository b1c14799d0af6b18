//! The grid's keys, which are Excel's.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

use super::cursor::{Cursor, Mode, Spot};
use super::editor;
use crate::app::session::protocol::{Command, Edit};

/// The table's last cell, and how many of its rows are in sight.
#[derive(Clone, Copy)]
struct Extent {
    last: Spot,
    page: usize,
}

pub fn on_key(cursor: Cursor, event: &KeyboardEvent) {
    let extent = cursor.state.grid.with_untracked(|grid| {
        grid.as_ref().map(|window| Extent {
            last: Spot::last_of(window),
            page: window.lines.len(),
        })
    });
    if let Some(extent) = extent
        && !event.is_composing()
        && untrack(|| handle(cursor, event, extent))
    {
        event.prevent_default();
    }
}

/// Returns whether the key was one of the grid's.
fn handle(cursor: Cursor, event: &KeyboardEvent, extent: Extent) -> bool {
    let mode = cursor.mode.get();
    let with_control = event.ctrl_key() || event.meta_key();
    match event.key().as_str() {
        "ArrowDown" if event.alt_key() => _ = editor::open_chooser(cursor),
        _ if event.alt_key() => return false,
        "F2" => _ = editor::edit(cursor),
        // Tab walks through the cells, so this is the keyboard's short way out.
        "Escape" if mode == Mode::Ready => _ = cursor.find(".close").map(|close| close.focus()),
        "Escape" => cursor.abandon(),
        "Enter" => enter(cursor, event.shift_key(), extent.last),
        "Tab" => return tab(cursor, event.shift_key(), extent.last),
        "Delete" if mode == Mode::Ready => clear(cursor),
        "ArrowLeft" | "ArrowRight" | "Home" | "End" if mode == Mode::Edit => return false,
        key => {
            let selection = cursor.selection.get();
            let from = if event.shift_key() {
                selection.end
            } else {
                selection.active
            };
            let Some(spot) = destination(key, with_control, from, extent) else {
                return with_control && mode == Mode::Ready && shortcut(cursor, event, extent.last);
            };
            if event.shift_key() {
                cursor.extend(spot);
            } else {
                cursor.select(spot);
            }
            cursor.reveal(spot);
        }
    }
    true
}

/// Finds where a key moves to, if it is one that moves.
fn destination(key: &str, with_control: bool, from: Spot, extent: Extent) -> Option<Spot> {
    let Spot { row, column } = from;
    let step = if with_control { usize::MAX } else { 1 };
    let (row, column) = match key {
        "ArrowUp" => (row.saturating_sub(step), column),
        "ArrowDown" => (row.saturating_add(step), column),
        "ArrowLeft" => (row, column.saturating_sub(step)),
        "ArrowRight" => (row, column.saturating_add(step)),
        "PageUp" => (row.saturating_sub(extent.page), column),
        "PageDown" => (row + extent.page, column),
        "Home" if with_control => (0, 0),
        "Home" => (row, 0),
        "End" if with_control => (usize::MAX, usize::MAX),
        "End" => (row, usize::MAX),
        _ => return None,
    };
    Some(Spot { row, column }.at_most(extent.last))
}

fn enter(cursor: Cursor, is_back: bool, last: Spot) {
    let Spot { row, column } = cursor.selection.get().active;
    let row = if is_back {
        row.saturating_sub(1)
    } else {
        row + 1
    };
    let column = cursor.first_column.get_value().unwrap_or(column);
    let spot = Spot { row, column }.at_most(last);
    cursor.select(spot);
    cursor.reveal(spot);
}

/// Moves along the row and on to the next. Past either end of the table, the key is the browser's.
fn tab(cursor: Cursor, is_back: bool, last: Spot) -> bool {
    let from = cursor.selection.get().active;
    let width = last.column + 1;
    let index = (from.row * width + from.column).checked_add_signed(if is_back { -1 } else { 1 });
    let Some(index) = index.filter(|index| index / width <= last.row) else {
        return false;
    };
    let spot = Spot {
        row: index / width,
        column: index % width,
    };
    let first_column = cursor.first_column.get_value().unwrap_or(from.column);
    cursor.select(spot);
    cursor.first_column.set_value(Some(first_column));
    cursor.reveal(spot);
    true
}

fn clear(cursor: Cursor) {
    if cursor.state.editable() {
        let range = cursor.selection.get().range();
        let text = String::new();
        cursor.state.edit(Edit::Cells { range, text });
    }
}

/// Handles Ctrl with a letter. It goes by the physical key, to suit any layout.
fn shortcut(cursor: Cursor, event: &KeyboardEvent, last: Spot) -> bool {
    let state = cursor.state;
    let copy = || state.send(Command::CopyCells(cursor.selection.get().range()));
    match event.code().as_str() {
        "KeyA" => {
            cursor.select(Spot::default());
            cursor.extend(last);
        }
        "KeyC" | "Insert" => copy(),
        "KeyX" => {
            copy();
            clear(cursor);
        }
        _ if !state.editable() => return false,
        "KeyZ" if !event.shift_key() => state.send(Command::Undo),
        "KeyZ" | "KeyY" => state.send(Command::Redo),
        _ => return false,
    }
    true
}
