//! A long table of which only the visible rows exist.
//!
//! The table stays put while a spacer scrolls past it. It therefore moves row by row, as a
//! spreadsheet does, and any number of rows fits.

use leptos::html::Div;
use leptos::prelude::*;

use super::widgets::button;
use super::{State, measure};
use crate::app::session::protocol::{Export, Look, Pane, Window};
use crate::app::words::Ui;
use crate::export::words::Word;

/// The heights in pixels of a table's header and of each of its rows.
#[derive(Clone, Copy)]
pub struct Heights {
    pub header: usize,
    pub row: usize,
}

/// Browsers cannot lay out a much taller element.
const TALLEST: usize = 8_000_000;

/// Follows a part of the pane's window, and notifies only when that part changes.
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

/// Draws the filter, the count and the copy button.
pub fn tools(state: State, pane: Pane) -> AnyView {
    let count = part(state, pane, |window| window.count);
    let total = part(state, pane, |window| window.total);
    view! {
        {filter_field(state, pane, state.say(Ui::Filter))}
        <span class="count">{move || state.words(Ui::Shown { count: count.get(), total: total.get() })}</span>
        {button(state, "quiet", Word::Copy, move || state.export(Export::Copy(pane)))}
    }
    .into_any()
}

pub fn filter_field(state: State, pane: Pane, label: Signal<String>) -> AnyView {
    let filter = part(state, pane, |window| window.filter.clone());
    let input = NodeRef::<leptos::html::Input>::new();
    // The engine's echo of an earlier keystroke must not overwrite later ones.
    Effect::new(move || {
        let text = filter.get();
        if let Some(input) = input.get_untracked()
            && input.matches(":focus") != Ok(true)
        {
            input.set_value(&text);
        }
    });
    view! {
        <input type="search" node_ref=input aria-label=label placeholder=label
            on:input=move |event| state.look(Look::Filter { pane, text: event_target_value(&event) }) />
    }
    .into_any()
}

fn scroll_range(scroller: &web_sys::HtmlDivElement) -> f64 {
    f64::from(scroller.scroll_height() - scroller.client_height()).max(1.0)
}

/// Draws the box that a pane's table scrolls in, and asks the engine for as many rows as fit in it.
pub fn scroller(state: State, pane: Pane, heights: Heights, table: AnyView) -> AnyView {
    let scroller = NodeRef::<Div>::new();
    let first = part(state, pane, |window| window.first);
    let jumps = part(state, pane, |window| window.jumps);
    let hidden = part(state, pane, |window| window.count - window.lines.len());
    let hidden_rows = move || hidden.try_get_untracked().unwrap_or_default() as f64;
    let height = measure::follow(scroller, web_sys::Element::client_height);
    let fitting =
        Memo::new(move |_| Some(height.get()?.saturating_sub(heights.header) / heights.row));
    Effect::new(move || {
        if let Some(rows) = fitting.get() {
            state.look(Look::Fit { pane, rows });
        }
    });
    // Where the engine last put the scroller. Reporting that back could undo a later jump.
    let own_top = StoredValue::new(None);
    let on_scroll = move |_| {
        let Some(scroller) = scroller.get_untracked() else {
            return;
        };
        if own_top.get_value() == Some(scroller.scroll_top()) {
            return;
        }
        own_top.set_value(None);
        let wanted = (f64::from(scroller.scroll_top()) / scroll_range(&scroller) * hidden_rows())
            .round() as usize;
        state.look(Look::Scroll {
            pane,
            first: wanted,
        });
    };
    Effect::new(move || {
        jumps.track();
        hidden.track();
        let first = first.get_untracked() as f64;
        request_animation_frame(move || {
            if let Some(scroller) = scroller.try_get_untracked().flatten() {
                let share = first / hidden_rows().max(1.0);
                scroller.set_scroll_top((share * scroll_range(&scroller)).round() as i32);
                own_top.set_value(Some(scroller.scroll_top()));
            }
        });
    });
    view! {
        <div class="window" node_ref=scroller on:scroll=on_scroll>
            {table}
            <div style:height=move || format!("{}px", (heights.row * hidden.get()).min(TALLEST))></div>
        </div>
    }
    .into_any()
}
