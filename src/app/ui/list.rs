//! The list of results, one row a security.

use leptos::prelude::*;

use super::window::part;
use super::{State, remarks, window};
use crate::app::session::protocol::{LIST_ROWS, Look, MarketRows, Pane, Problem};
use crate::app::words::Ui;

/// Draws the list. `title` heads it unless it has only the securities that are held.
pub fn list(state: State, title: Signal<String>) -> AnyView {
    let rows = (0..LIST_ROWS)
        .map(|slot| row(state, slot))
        .collect_view()
        .into_any();
    let market = part(state, Pane::List, |window| window.market);
    let title = Signal::derive(move || match market.get() {
        Some(market) if !market.is_shown => state.words(Ui::HeldSecurities),
        _ => title.get(),
    });
    let is_empty = move || {
        let list = state.list.read();
        list.as_ref()
            .is_none_or(|list| list.total == 0 && list.market.is_none())
    };
    view! {
        <div class="list" hidden=is_empty>
            <div class="tools">
                <h3>{title}</h3>{market_checkbox(state, market)}{window::tools(state, Pane::List)}
            </div>
            {window::table(state, Pane::List, title, None, rows)}
        </div>
    }
    .into_any()
}

fn market_checkbox(state: State, market: Memo<Option<MarketRows>>) -> AnyView {
    let is_shown = move || market.get().is_some_and(|market| market.is_shown);
    let count = move || market.get().map_or(0, |market| market.count);
    view! {
        <label class="tick" hidden=move || market.read().is_none()>
            <input type="checkbox" prop:checked=is_shown
                on:change=move |event| state.look(Look::Market(event_target_checked(&event))) />
            {move || state.words(Ui::ShowMarket { count: count() })}
        </label>
    }
    .into_any()
}

/// Draws one slot of the list. It keeps its button, and the keyboard, while rows scroll through it.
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
    let id = move || line.read().id.clone();
    let draw_mark = move |problem: Problem| {
        let class = format!("mark {}", remarks::class(problem.severity));
        let label = state.say(problem.severity);
        view! { <span class=class role="img" aria-label=label title=problem.text></span> }
    };
    let mark = move || line.read().problems.first().cloned().map(draw_mark);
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
