//! The Data panel: one box that takes any paste or files, then the tables that were recognised.

use leptos::ev::ClipboardEvent;
use leptos::prelude::*;

use super::widgets::{button, readonly, select, table_choices};
use super::{State, files, keep, remarks};
use crate::app::session::protocol::{Command, Edit, Export, File, Look, SheetCard};
use crate::app::words::Ui;
use crate::diagnostics::Message;

/// Narrower than this, in pixels, the panel stands above the results, and starts folded so that they show.
const ROOMY: i32 = 860;

pub fn panel(state: State) -> AnyView {
    let open = RwSignal::new(true);
    state.root.on_load(move |root| {
        request_animation_frame(move || {
            _ = open.try_set(root.client_width() >= ROOMY || root.client_width() == 0)
        })
    });
    let sheets = Memo::new(move |_| state.shell.read().sheets.clone());
    let cards = move || {
        let sheets = sheets.get();
        let starts_source =
            |place: usize| place == 0 || sheets[place - 1].source != sheets[place].source;
        sheets
            .iter()
            .enumerate()
            .map(|(place, sheet)| card(state, place, sheet.clone(), starts_source(place)))
            .collect_view()
    };
    let licences = state.host.read_value().licences.clone();
    view! {
        <details class="data" open=open>
            <summary>{state.say(Ui::Data)}</summary>
            <div hidden=readonly(state)>{intake(state)}</div>
            <ul class="sheets">{cards}</ul>
            <p class="hint" hidden=move || !sheets.read().is_empty()>{state.say(Ui::NoTables)}</p>
            <div hidden=readonly(state)>
                {templates(state)}
                <div class="links">
                    {button(state, "quiet", Ui::Clear, move || state.edit(Edit::Clear))}
                    {button(state, "quiet", Ui::LoadSample, move || state.edit(Edit::Sample))}
                </div>
                {state.standalone().then(|| keeping(state))}
            </div>
            <details class="licences">
                <summary>{state.say(Ui::Licences)}</summary>
                <pre lang="en" tabindex="0">{format!("Fairbond {}\n{licences}", env!("CARGO_PKG_VERSION"))}</pre>
            </details>
        </details>
    }
    .into_any()
}

fn intake(state: State) -> AnyView {
    let pastes = StoredValue::new(0);
    let take = move |text: String| {
        pastes.update_value(|count| *count += 1);
        let name = Ui::Paste {
            count: pastes.get_value(),
        }
        .words(state.lang.get_untracked());
        state.send(Command::Import(vec![File {
            name,
            bytes: text.clone().into_bytes(),
        }]));
        state.pasted.set_value(Some(text));
    };
    // A paste into an empty box is taken at once. A paste into text is an edit of that text.
    let on_paste = move |event: ClipboardEvent| {
        let Some(data) = event
            .clipboard_data()
            .filter(|_| state.draft.read_untracked().is_empty())
        else {
            return;
        };
        event.prevent_default();
        match data
            .get_data("text/plain")
            .ok()
            .filter(|text| !text.trim().is_empty())
        {
            Some(text) => take(text),
            None => files::import(state, data.files()),
        }
    };
    let chooser = NodeRef::<leptos::html::Input>::new();
    let on_choice = move |event: leptos::ev::Event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        files::import(state, input.files());
        input.set_value("");
    };
    view! {
        <textarea class="paste" rows="5" spellcheck="false" aria-label=state.say(Ui::PasteLabel) placeholder=state.say(Ui::PasteHint)
            prop:value=state.draft on:input=move |event| state.draft.set(event_target_value(&event)) on:paste=on_paste></textarea>
        <input type="file" multiple hidden node_ref=chooser on:change=on_choice />
        <div class="buttons" hidden=move || state.draft.read().trim().is_empty()>
            {button(state, "primary", Ui::AddText, move || take(state.draft.get_untracked()))}
        </div>
        <div class="buttons">
            {button(state, "", Ui::ChooseFiles, move || chooser.get_untracked().iter().for_each(|input| input.click()))}
            {button(state, "", Ui::TypeBond, move || state.form_open.set(true))}
        </div>
    }
    .into_any()
}

/// The first sheet of each source stands under its name.
fn card(state: State, place: usize, sheet: SheetCard, first: bool) -> AnyView {
    let is_open = move || {
        state
            .grid
            .read()
            .as_ref()
            .is_some_and(|grid| grid.sheet == place)
    };
    let toggle = move |_| state.look(Look::OpenSheet((!untrack(is_open)).then_some(place)));
    view! {
        <li>
            <p hidden=!first>{sheet.source}</p>
            <button type="button" aria-pressed=move || if is_open() { "true" } else { "false" } on:click=toggle>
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
    let table = RwSignal::new("securities".to_owned());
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

fn keeping(state: State) -> AnyView {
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
