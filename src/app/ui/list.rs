//! The list of results, one row a security.

use leptos::prelude::*;

use super::window::part;
use super::{State, remarks, window};
use crate::app::session::protocol::{LIST_ROWS, Look, Pane};
use crate::app::words::Ui;

pub fn list(state: State, title: Signal<String>) -> AnyView {
    let rows = (0..LIST_ROWS)
        .map(|slot| row(state, slot))
        .collect_view()
        .into_any();
    view! {
        <div class="list" hidden=move || state.list.read().as_ref().is_none_or(|list| list.total == 0)>
            <div class="tools"><h3>{title}</h3>{window::tools(state, Pane::List)}</div>
            {window::table(state, Pane::List, state.say(Ui::AllSecurities), None, rows)}
        </div>
    }
    .into_any()
}

/// A slot keeps its button while rows scroll through it, so the keyboard keeps its place.
fn row(state: State, slot: usize) -> AnyView {
    let line = part(state, Pane::List, move |window| {
        window.lines.get(slot).cloned().unwrap_or_default()
    });
    let numeric = part(state, Pane::List, |window| {
        window
            .columns
            .iter()
            .map(|column| column.numeric)
            .collect::<Vec<_>>()
    });
    let id = move || line.read().cells.first().cloned().unwrap_or_default();
    let problem = move || line.read().problems.first().cloned();
    let mark = move || {
        problem().map(|(_, severity, text)| view! { <span class=format!("mark {}", remarks::class(severity)) role="img" aria-label=state.say(severity) title=text></span> })
    };
    let cells = move || {
        line.get()
            .cells
            .into_iter()
            .zip(numeric.get())
            .skip(1)
            .map(|(text, right)| view! { <td class:n=right>{text}</td> })
            .collect_view()
    };
    view! {
        <tr hidden=move || line.read().cells.is_empty() class:selected=move || line.read().selected on:click=move |_| state.look(Look::Select(untrack(id)))>
            <th scope="row">
                <button type="button" aria-current=move || line.read().selected.then_some("true") title=move || line.read().note.clone()>{id}</button>
                {mark}
            </th>
            {cells}
        </tr>
    }
    .into_any()
}
