//! The list of results, one row a security, with its filters.

mod columns;
mod table;

use leptos::prelude::*;

pub use table::mark;

use self::columns::Columns;
use super::frame::FrameText;
use super::widgets::{button, toggle};
use super::window::part;
use super::{State, window};
use crate::app::session::protocol::{Export, Look, Pane};
use crate::app::words::Ui;
use crate::export::words::Word;
use crate::methods::Method;

/// Draws the list, which `is_away` hides while something else has its place.
pub fn list(state: State, is_away: Signal<bool>) -> AnyView {
    let columns = Columns::new(state);
    let count = part(state, Pane::List, |window| window.count);
    let total = part(state, Pane::List, |window| window.total);
    let shown = move || {
        let (count, total) = (count.get(), total.get());
        state.words(Ui::Shown { count, total })
    };
    view! {
        <div class="side list" hidden=move || is_away.get() || !has_rows(state) style:width=move || format!("{}px", columns.width())>
            <div class="list-tools">
                {window::filter_field(state, Pane::List, state.say(FrameText::Search))}
                {columns.chooser(state)}
                {button(state, "quiet", Word::Copy, move || state.export(Export::Copy(Pane::List)))}
            </div>
            <div class="list-tools">
                {held_filter(state)}{attention_filter(state)}<span class="count">{shown}</span>
            </div>
            {overview_row(state)}
            <p class="hint no-rows" hidden=move || count.get() != 0>{state.say(FrameText::NoRows)}</p>
            {table::table(state, columns)}
        </div>
    }
    .into_any()
}

/// Whether the list has rows to show, or could have with its filters off.
pub fn has_rows(state: State) -> bool {
    let list = state.list.read();
    list.as_ref()
        .is_some_and(|list| list.total > 0 || list.market.is_some())
}

fn held_filter(state: State) -> AnyView {
    let market = part(state, Pane::List, |window| window.market);
    let is_on = Signal::derive(move || market.get().is_some_and(|market| !market.is_shown));
    let about = move || {
        let count = market.get()?.count;
        Some(state.words(FrameText::AboutHeldOnly { count }))
    };
    let switch = Box::new(move || state.look(Look::Market(is_on.get_untracked())));
    view! {
        <span class="chip" hidden=move || market.read().is_none() title=about>
            {toggle(state.say(FrameText::HeldOnly), is_on, switch)}
        </span>
    }
    .into_any()
}

fn attention_filter(state: State) -> AnyView {
    let attention = part(state, Pane::List, |window| window.attention);
    let is_on = Signal::derive(move || attention.get().is_on);
    let label = Signal::derive(move || {
        let count = attention.get().count;
        format!("{}: {count}", state.words(FrameText::Attention))
    });
    let switch = Box::new(move || state.look(Look::Attention(!is_on.get_untracked())));
    let lists_no_securities = move || {
        let page = state.layout.page.read();
        matches!(*page, Look::Method(Method::Curve | Method::Needs))
    };
    view! {
        <span class="chip" hidden=lists_no_securities>{toggle(label, is_on, switch)}</span>
    }
    .into_any()
}

/// Draws the pinned row that opens the method's overview.
fn overview_row(state: State) -> AnyView {
    let overview = Memo::new(move |_| state.view.read().overview);
    let label = Signal::derive(move || {
        let is_ncc = *state.layout.page.read() == Look::Method(Method::Ncc);
        state.words(if is_ncc { Ui::Spreads } else { Ui::Portfolio })
    });
    let is_open = Signal::derive(move || overview.get() == Some(true));
    let open = Box::new(move || {
        state.look(Look::Overview(true));
        state.layout.show_results();
    });
    view! { <div class="pinned" hidden=move || overview.get().is_none()>{toggle(label, is_open, open)}</div> }.into_any()
}
