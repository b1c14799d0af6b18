//! A long table of which only the visible rows exist. The table stays put while a spacer scrolls past
//! it, so it moves row by row, as a spreadsheet does, and any number of rows fits.

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::State;
use super::widgets::button;
use crate::app::session::protocol::{Export, Heading, LIST_ROWS, Look, Pane, Window};
use crate::app::words::Ui;
use crate::export::words::Word;

/// In pixels, as in `page.css`.
const ROW: usize = 32;
/// The header, and room for a horizontal scroll bar.
const FRAME: usize = 58 + 17;
/// Browsers cannot lay out a much taller element.
const TALLEST: usize = 8_000_000;

/// A part of the pane's window, which notifies only when that part changes.
pub fn part<T: Default + PartialEq + Send + Sync + 'static>(
    state: State,
    pane: Pane,
    read: impl Fn(&Window) -> T + Send + Sync + 'static,
) -> Memo<T> {
    Memo::new(move |_| {
        state
            .window(pane)
            .read()
            .as_ref()
            .map(&read)
            .unwrap_or_default()
    })
}

/// The filter, the count and the copy button.
pub fn tools(state: State, pane: Pane) -> AnyView {
    let counts = part(state, pane, |window| (window.count, window.total));
    let (filter, input) = (
        part(state, pane, |window| window.filter.clone()),
        NodeRef::<leptos::html::Input>::new(),
    );
    // The engine's echo of an earlier keystroke must not overwrite later ones.
    Effect::new(move || {
        let text = filter.get();
        input
            .get_untracked()
            .filter(|input| input.matches(":focus") != Ok(true))
            .inspect(|input| input.set_value(&text));
    });
    view! {
        <input type="search" node_ref=input aria-label=state.say(Ui::Filter) placeholder=state.say(Ui::Filter)
            on:input=move |event| state.look(Look::Filter { pane, text: event_target_value(&event) }) />
        <span class="count">{move || state.words(Ui::Shown { count: counts.get().0, total: counts.get().1 })}</span>
        {button(state, "quiet", Word::Copy, move || state.export(Export::Copy(pane)))}
    }
    .into_any()
}

fn reach(scroller: &web_sys::HtmlDivElement) -> f64 {
    f64::from(scroller.scroll_height() - scroller.client_height()).max(1.0)
}

/// `corner` heads a first column that is not one of the table's own.
pub fn table(
    state: State,
    pane: Pane,
    label: Signal<String>,
    corner: Option<AnyView>,
    rows: AnyView,
) -> AnyView {
    let scroller = NodeRef::<Div>::new();
    let (count, first) = (
        part(state, pane, |window| window.count),
        part(state, pane, |window| window.first),
    );
    let (columns, jumps) = (
        part(state, pane, |window| window.columns.clone()),
        part(state, pane, |window| window.jumps),
    );
    let hidden_rows = move || count.get_untracked().saturating_sub(LIST_ROWS) as f64;
    let on_scroll = move |_| {
        let Some(scroller) = scroller.get_untracked() else {
            return;
        };
        let wanted =
            (f64::from(scroller.scroll_top()) / reach(&scroller) * hidden_rows()).round() as usize;
        if wanted != first.get_untracked() {
            // Leaving a cell commits it, before its row goes out of sight.
            drop(
                scroller
                    .query_selector("input:focus")
                    .ok()
                    .flatten()
                    .map(|cell| cell.unchecked_into::<web_sys::HtmlElement>().blur()),
            );
        }
        state.look(Look::Scroll {
            pane,
            first: wanted,
        });
    };
    Effect::new(move || {
        jumps.track();
        let first = first.get_untracked() as f64;
        let place = move |scroller: web_sys::HtmlDivElement| {
            scroller
                .set_scroll_top((first / hidden_rows().max(1.0) * reach(&scroller)).round() as i32)
        };
        request_animation_frame(move || {
            scroller
                .try_get_untracked()
                .flatten()
                .into_iter()
                .for_each(place)
        });
    });
    let headings = move || {
        columns
            .get()
            .into_iter()
            .enumerate()
            .map(|(place, column)| heading(state, pane, place, column))
            .collect_view()
    };
    view! {
        <div class="window" node_ref=scroller on:scroll=on_scroll style:height=move || format!("{}px", FRAME + ROW * count.get().min(LIST_ROWS))>
            <table aria-label=label aria-rowcount=move || count.get() + 1>
                <thead><tr>{corner}{headings}</tr></thead>
                <tbody>{rows}</tbody>
            </table>
            <div style:height=move || format!("{}px", (ROW * count.get().saturating_sub(LIST_ROWS)).min(TALLEST))></div>
        </div>
    }
    .into_any()
}

fn heading(state: State, pane: Pane, column: usize, heading: Heading) -> AnyView {
    let direction = part(state, pane, move |window| {
        window
            .sort
            .filter(|(sorted, _)| *sorted == column)
            .map(|(_, descending)| descending)
    });
    // A heading has three lines to wrap into.
    let words = heading.label.split(' ').map(|word| word.chars().count());
    let width = words
        .fold(heading.label.chars().count() * 2 / 5, usize::max)
        .max(heading.width + 1);
    view! {
        <th scope="col" class:n=heading.numeric aria-sort=move || direction.get().map(|descending| if descending { "descending" } else { "ascending" })>
            <button type="button" style:min-width=format!("{width}ch") on:click=move |_| state.look(Look::Sort { pane, column })>{heading.label}</button>
        </th>
    }
    .into_any()
}
