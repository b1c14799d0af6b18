//! The page's frame. The header, the navigation and the status bar stay put, and only panes scroll.

mod layout;
mod start;
mod status;
mod words;

use leptos::prelude::*;

pub use layout::Layout;
pub use words::FrameText;

use super::widgets::{Icon, icon_button};
use super::{
    State, bond_form, data_panel, grid, header, list, measure, question, remarks, tabs, view,
};

pub fn frame(state: State) -> AnyView {
    let layout = state.layout;
    let width = measure::follow(state.root, web_sys::Element::client_width);
    Effect::new(move || {
        if let Some(width) = width.get() {
            layout.width.set(width);
        }
    });
    let shows_start = Memo::new(move |_| layout.shows_start.get() && tabs::offers_start(state));
    view! {
        {header::header(state)}
        {tabs::navigation(state)}
        <div class="work" role=state.standalone().then_some("main")>
            <div class="rail" hidden=move || !layout.is_rail_open()>{data_panel::panel(state)}</div>
            <div class="main">
                {start::sample_banner(state)}
                {header::date_advice(state)}
                <div class="upper">
                    {move || shows_start.get().then(|| start::start(state))}
                    {panes(state, shows_start)}
                </div>
                {dock(state)}
            </div>
        </div>
        {status::footer(state)}
        <div class="overlay" hidden=move || state.question.read().is_none()>{question::question(state)}</div>
    }
    .into_any()
}

/// Draws the list and the detail. The bond's form, or all the remarks, can take the list's place.
fn panes(state: State, is_covered: Memo<bool>) -> AnyView {
    let layout = state.layout;
    let shows_form = Memo::new(move |_| state.form_open.get() && state.editable());
    Effect::new(move || {
        if shows_form.get() {
            layout.set_remarks_shown(false);
        }
    });
    let shows_remarks = Memo::new(move |_| layout.shows_remarks.get() && !shows_form.get());
    let is_list_away = Signal::derive(move || shows_form.get() || shows_remarks.get());
    let form = move || view! { <div class="side form-pane">{bond_form::form(state)}</div> };
    view! {
        <div class="panes" class:side-first=move || layout.shows_side.get() hidden=move || is_covered.get()>
            {move || shows_form.get().then(form)}
            {move || shows_remarks.get().then(|| remarks::panel(state))}
            {list::list(state, is_list_away)}
            {view::view(state)}
        </div>
    }
    .into_any()
}

/// Draws the place of the open table's grid.
fn dock(state: State) -> AnyView {
    let is_maximised = state.layout.is_dock_maximised;
    let open_sheet = Memo::new(move |_| state.grid.read().as_ref().map(|grid| grid.sheet));
    Effect::new(move || {
        if open_sheet.get().is_some() {
            state.layout.uncover();
        } else {
            is_maximised.set(false);
        }
    });
    let label = Signal::derive(move || {
        state.words(if is_maximised.get() {
            FrameText::RestoreDock
        } else {
            FrameText::MaximiseDock
        })
    });
    let resize = Box::new(move || is_maximised.set(!is_maximised.get_untracked()));
    view! {
        <div class="dock" class:maximised=move || is_maximised.get() hidden=move || open_sheet.read().is_none()>
            <div class="grip">{icon_button(Icon::Up, label, false.into(), resize)}</div>
            <div class="docked">{grid::grid(state)}</div>
        </div>
    }
    .into_any()
}
