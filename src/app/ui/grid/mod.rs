//! One input table as a spreadsheet, with its problems marked on their cells.
//!
//! The cells are plain text. One field lies over the active cell and keeps the keyboard, so rows can
//! scroll in and out under it.

mod cells;
mod cursor;
mod editor;
mod keys;

use leptos::prelude::*;

use self::cursor::{Cursor, Selection, Spot};
use super::widgets::{button, plain_button, readonly, select};
use super::window::part;
use super::{State, remarks, window};
use crate::app::entry_words::Entry;
use crate::app::session::protocol::{Choice, Edit, Look, Pane, SheetCard};
use crate::app::words::Ui;

pub fn grid(state: State) -> AnyView {
    let open = Memo::new(move |_| state.grid.read().as_ref().map(|grid| grid.sheet));
    (move || open.get().map(|sheet| card(state, sheet))).into_any()
}

fn card(state: State, sheet: usize) -> AnyView {
    let about = Memo::new(move |_| state.shell.read().sheets.get(sheet).cloned());
    let text = move |read: fn(SheetCard) -> String| {
        Signal::derive(move || about.get().map(read).unwrap_or_default())
    };
    let title = text(|about| about.title);
    let cursor = Cursor::new(state);
    let body = view! {
        <div class="sheet">{cells::table(cursor, title)}{editor::editor(cursor)}</div>
    };
    view! {
        <div class="grid" node_ref=cursor.card>
            <div class="tools">
                <h2>{title}" "<small>{text(|about| about.name)}</small></h2>
                {window::tools(state, Pane::Grid)}
                {button(state, "close", Ui::Close, move || state.look(Look::OpenSheet(None)))}
            </div>
            {window::scroller(state, Pane::Grid, cells::HEIGHTS, body.into_any())}
            <div class="grid-foot">
                {actions(cursor, sheet, about)}
                {problem_line(cursor, about)}
            </div>
        </div>
    }
    .into_any()
}

fn actions(cursor: Cursor, sheet: usize, about: Memo<Option<SheetCard>>) -> AnyView {
    let state = cursor.state;
    let total = part(state, Pane::Grid, |window| window.total);
    let add_row = move || {
        cursor.select(Spot {
            row: total.get_untracked(),
            column: 0,
        });
        cursor.focus();
        state.edit(Edit::AddRow { sheet });
    };
    let remove_label = Signal::derive(move || {
        let count = cursor.selection.get().range().height;
        state.words(Entry::RemoveRows { count })
    });
    let remove_rows = move || {
        let selection = cursor.selection.get_untracked();
        // A row that is out of sight is shown first, so that none goes unseen.
        if untrack(|| !is_in_sight(state, selection)) {
            return cursor.reveal(selection.active);
        }
        state.edit(Edit::RemoveRows(selection.range()));
        cursor.select(Spot {
            row: selection.range().top,
            ..selection.active
        });
    };
    let spare = Signal::derive(move || {
        let mut choices = vec![Choice::new("", state.words(Ui::AddColumn))];
        choices.extend(about.get().into_iter().flat_map(|about| about.spare));
        choices
    });
    let add_column = move |field| state.edit(Edit::AddColumn { sheet, field });
    view! {
        <div class="buttons" hidden=readonly(state)>
            {button(state, "", Ui::AddRow, add_row)}
            {plain_button("", remove_label, Box::new(remove_rows))}
            {select(state.say(Ui::AddColumn), spare, String::new().into(), false.into(), Box::new(add_column))}
            {button(state, "", Ui::RemoveTable, move || state.edit(Edit::RemoveSheet { sheet }))}
        </div>
    }
    .into_any()
}

fn is_in_sight(state: State, selection: Selection) -> bool {
    let grid = state.grid.read();
    let is_shown = |spot| {
        grid.as_ref()
            .is_some_and(|window| cells::line_of(window, spot).is_some())
    };
    is_shown(selection.active) || is_shown(selection.end)
}

/// Spells out the active cell's problem, or else the first in sight, or else the unused columns.
fn problem_line(cursor: Cursor, about: Memo<Option<SheetCard>>) -> AnyView {
    let state = cursor.state;
    let problem = move || {
        let grid = state.grid.read();
        let window = grid.as_ref()?;
        let active = cursor.selection.get().active;
        let mut marked = cells::marked(window);
        let own = marked.clone().find(|(spot, _)| *spot == active);
        let (spot, problem) = own.or(marked.next())?;
        let place = state.words(cells::name(window, spot)?);
        let class = remarks::class(problem.severity);
        Some((class, format!("{place}: {}", problem.text)))
    };
    let ignored = move || {
        let columns = about.get()?.ignored;
        (!columns.is_empty()).then(|| ("", state.words(Ui::Ignored { columns })))
    };
    let line = Memo::new(move |_| problem().or_else(ignored).unwrap_or_default());
    let text = move || line.get().1;
    view! { <p class=move || line.read().0 title=text aria-live="polite">{text}</p> }.into_any()
}
