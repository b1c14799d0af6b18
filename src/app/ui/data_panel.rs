//! The Data panel: one box that takes any paste or files, then the tables that were recognised.

use leptos::prelude::*;

use super::widgets::{button, readonly, select, table_choices};
use super::{State, files, keep, paste, remarks};
use crate::app::session::protocol::{Edit, Export, Look, SheetCard, SourceCard};
use crate::app::words::Ui;
use crate::tables::schema::SECURITIES;

pub fn panel(state: State) -> AnyView {
    let sheets = Memo::new(move |_| state.shell.read().sheets.clone());
    let sheet_cards = move || {
        let sheets = sheets.get();
        let card = |(index, sheet): (usize, &SheetCard)| {
            let starts_source = index == 0 || sheets[index - 1].source != sheet.source;
            sheet_card(state, index, sheet.clone(), starts_source)
        };
        sheets.iter().enumerate().map(card).collect_view()
    };
    let empty_sources = Memo::new(move |_| state.shell.read().empty_sources.clone());
    let source_cards = move || {
        let sources = empty_sources.get().into_iter();
        sources
            .map(|source| source_card(state, source))
            .collect_view()
    };
    let licences = state.host.read_value().licences.clone();
    view! {
        <div class="data">
            <div hidden=readonly(state)>{paste::paste_box(state)}{other_ways_in(state)}</div>
            <ul class="sheets">{source_cards}{sheet_cards}</ul>
            <p class="hint" hidden=move || !sheets.read().is_empty()>{state.say(Ui::NoTables)}</p>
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
            {button(state, "", Ui::TypeBond, move || state.form_open.set(true))}
        </div>
    }
    .into_any()
}

/// Draws a source that gave no table, with the reason and a button that removes it.
fn source_card(state: State, card: SourceCard) -> AnyView {
    let status = if card.is_refused {
        Ui::NotRead
    } else {
        Ui::NothingAdded
    };
    let source = card.source;
    let remove_label = state.say(Ui::RemoveSource {
        name: card.name.clone(),
    });
    let reasons = card
        .reasons
        .into_iter()
        .map(|reason| view! { <small>{reason}</small> });
    view! {
        <li>
            <p>{card.name}</p>
            <div class="empty-source" class:refused=card.is_refused>
                <b>{state.say(status)}</b>
                <button type="button" class="quiet" hidden=readonly(state) aria-label=remove_label
                    on:click=move |_| state.edit(Edit::RemoveSource { source })>
                    {state.say(Ui::Remove)}
                </button>
                {reasons.collect_view()}
            </div>
        </li>
    }
    .into_any()
}

/// Draws a sheet's button. The first sheet of each source stands under the source's name.
fn sheet_card(state: State, index: usize, sheet: SheetCard, starts_source: bool) -> AnyView {
    let is_open = move || {
        state
            .grid
            .read()
            .as_ref()
            .is_some_and(|grid| grid.sheet == index)
    };
    let toggle = move |_| {
        let sheet = if untrack(is_open) { None } else { Some(index) };
        state.look(Look::OpenSheet(sheet));
    };
    view! {
        <li>
            <p hidden=!starts_source>{sheet.source}</p>
            <button type="button" aria-pressed=move || is_open().to_string() on:click=toggle>
                <b>{sheet.title}</b>
                <span class="count">{state.say(Ui::Rows { count: sheet.rows })}</span>
                {sheet.has_errors.then(|| view! { <small class="bad">{state.say(Ui::HasErrors)}</small> })}
                {(!sheet.ignored.is_empty()).then(|| view! { <small>{state.say(Ui::IgnoredCount { count: sheet.ignored.len() })}</small> })}
            </button>
        </li>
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
