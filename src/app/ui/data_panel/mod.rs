//! The Data panel: one box that takes any paste or files, then the tables that were recognised.

mod tables;
mod unused;

use leptos::prelude::*;

use super::widgets::{button, readonly, select, table_choices};
use super::{State, bond_form, files, keep, paste, remarks};
use crate::app::session::protocol::{Edit, Export};
use crate::app::words::Ui;
use crate::tables::schema::SECURITIES;

pub fn panel(state: State) -> AnyView {
    let licences = state.host.read_value().licences.clone();
    view! {
        <div class="data">
            <div hidden=readonly(state)>{paste::paste_box(state)}{other_ways_in(state)}</div>
            <div class="sheets">{unused::unused(state)}{tables::tables(state)}</div>
            {unused::mappings(state)}
            <div hidden=readonly(state)>
                {templates(state)}
                <div class="links">
                    {button(state, "quiet", Ui::Clear, move || state.edit(Edit::Clear))}
                    {button(state, "quiet", Ui::LoadSample, move || state.edit(Edit::Sample))}
                </div>
                {state.standalone().then(|| keep_checkbox(state))}
            </div>
            <details class="licences">
                <summary>{state.say(Ui::Licences)}</summary>
                <pre lang="en" tabindex="0">{format!("Fairbond {}\n{licences}", env!("CARGO_PKG_VERSION"))}</pre>
            </details>
        </div>
    }
    .into_any()
}

/// Draws the buttons that open files and the bond's form.
fn other_ways_in(state: State) -> AnyView {
    let chooser = NodeRef::<leptos::html::Input>::new();
    let choose = move || {
        if let Some(input) = chooser.get_untracked() {
            input.click();
        }
    };
    let on_choice = move |event: leptos::ev::Event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        files::import(state, input.files());
        input.set_value("");
    };
    view! {
        <input type="file" multiple hidden node_ref=chooser on:change=on_choice />
        <div class="buttons">
            {button(state, "", Ui::ChooseFiles, choose)}
            {button(state, "", Ui::TypeBond, move || bond_form::open(state))}
        </div>
    }
    .into_any()
}

fn templates(state: State) -> AnyView {
    let table = RwSignal::new(SECURITIES.name.to_owned());
    view! {
        <details class="templates">
            <summary>{state.say(Ui::Templates)}</summary>
            {select(state.say(Ui::Table), table_choices(state), table.into(), false.into(), Box::new(move |name| table.set(name)))}
            <div class="links">
                {remarks::template_buttons(state, table.into())}
                {button(state, "quiet", Ui::AllTemplates, move || state.export(Export::Templates))}
            </div>
        </details>
    }
    .into_any()
}

fn keep_checkbox(state: State) -> AnyView {
    let on_change = move |event| {
        if event_target_checked(&event) {
            state.keep.set(true)
        } else {
            keep::forget(state)
        }
    };
    view! {
        <label class="tick"><input type="checkbox" prop:checked=state.keep on:change=on_change />{state.say(Ui::Keep)}</label>
        <p class="hint">{state.say(Ui::KeepHint)}</p>
    }
    .into_any()
}
