//! The case's tables, grouped by what they are for. A table of several sheets lists them while open.

use leptos::prelude::*;

use crate::app::entry_words::Entry;
use crate::app::session::protocol::{Look, SheetCard, TableCard, TableGroup};
use crate::app::ui::State;
use crate::app::words::Ui;

pub fn tables(state: State) -> AnyView {
    let groups = Memo::new(move |_| state.shell.read().data.groups.clone());
    let sheets = Memo::new(move |_| state.shell.read().sheets.clone());
    let open = Memo::new(move |_| state.grid.read().as_ref().map(|grid| grid.sheet));
    let group = move |TableGroup { title, tables }| {
        let is_empty = Vec::is_empty(&tables);
        let sheets = sheets.read();
        let items = tables
            .into_iter()
            .map(|one| table(state, one, &sheets, open));
        view! {
            <h2>{title}</h2>
            <p class="hint" hidden=!is_empty>{state.say(Entry::EmptyGroup)}</p>
            <ul hidden=is_empty>{items.collect_view()}</ul>
        }
    };
    (move || groups.get().into_iter().map(group).collect_view()).into_any()
}

fn table(state: State, table: TableCard, all: &[SheetCard], open: Memo<Option<usize>>) -> AnyView {
    let sheets: Vec<(usize, SheetCard)> = table
        .sheets
        .iter()
        .filter_map(|&index| Some((index, all.get(index)?.clone())))
        .collect();
    let origin = match &sheets[..] {
        [(_, only)] => only.source.clone(),
        _ => state.words(Entry::Parts {
            count: sheets.len(),
        }),
    };
    let item = Item {
        title: table.title,
        rows: table.rows,
        details: [origin, table.dates],
        has_errors: sheets.iter().any(|(_, sheet)| sheet.has_errors),
    };
    let indices = table.sheets;
    let first = indices.first().copied();
    let is_open = Signal::derive(move || open.get().is_some_and(|sheet| indices.contains(&sheet)));
    let toggle = move || state.look(Look::OpenSheet(first.filter(|_| !is_open.get_untracked())));
    let parts = move || {
        let all = sheets.iter().cloned();
        let parts = all.map(|(index, sheet)| part(state, index, sheet, open));
        (is_open.get() && sheets.len() > 1).then(|| view! { <ul>{parts.collect_view()}</ul> })
    };
    view! { <li>{item.button(state, is_open, Box::new(toggle))}{parts}</li> }.into_any()
}

fn part(state: State, index: usize, sheet: SheetCard, open: Memo<Option<usize>>) -> AnyView {
    let item = Item {
        title: sheet.name,
        rows: sheet.rows,
        details: [String::new(), sheet.dates],
        has_errors: sheet.has_errors,
    };
    let is_open = Signal::derive(move || open.get() == Some(index));
    let show = Box::new(move || state.look(Look::OpenSheet(Some(index))));
    view! { <li>{item.button(state, is_open, show)}</li> }.into_any()
}

/// What the panel says of a table, or of one of its sheets.
struct Item {
    title: String,
    rows: usize,
    /// Where it came from, and its dates.
    details: [String; 2],
    has_errors: bool,
}

impl Item {
    fn button(self, state: State, is_open: Signal<bool>, press: Box<dyn Fn()>) -> AnyView {
        let [origin, dates] = self.details;
        let whole_origin = origin.clone();
        view! {
            <button type="button" aria-pressed=move || is_open.get().to_string() on:click=move |_| press()>
                <b>{self.title}</b>" "
                <span class="count">{state.say(Entry::Rows { count: self.rows })}</span>" "
                <small><span title=whole_origin>{origin}</span>" "<span>{dates}</span></small>
                <small class="bad" hidden=!self.has_errors>{state.say(Ui::HasErrors)}</small>
            </button>
        }
        .into_any()
    }
}
