//! The bar across the top, and the progress of long work.

use leptos::prelude::*;

use super::State;
use super::widgets::{button, captioned, readonly, text_field};
use crate::app::session::protocol::{Command, DateAdvice, Destination, Edit, Export};
use crate::app::words::Ui;
use crate::diagnostics::Lang;
use crate::export::Format;

pub fn header(state: State) -> AnyView {
    let shell = state.shell;
    let label = state.say(Ui::ValuationDate);
    let date = text_field(
        state,
        label,
        Signal::derive(move || shell.read().date.clone()),
        Box::new(move |text| state.edit(Edit::Date(text))),
    );
    let other_language = move |_| {
        state
            .options
            .update(|options| options.lang = options.lang.pick(Lang::Ru, Lang::En))
    };
    view! {
        <div class="bar" role=state.standalone().then_some("banner")>
            <div class="brand">
                {if state.standalone() { view! { <h1>"Fairbond"</h1> }.into_any() } else { view! { <p>"Fairbond"</p> }.into_any() }}
                <small>{state.say(Ui::Tagline)}</small>
            </div>
            <div class="date">
                {captioned(label, date, Signal::derive(move || shell.read().date_origin.clone()))}
                {date_advice(state)}
            </div>
            <div class="actions">
                <button type="button" hidden=readonly(state) disabled=move || !shell.read().can_undo on:click=move |_| state.send(Command::Undo)>
                    {state.say(Ui::Undo)}
                </button>
                <button type="button" hidden=readonly(state) disabled=move || !shell.read().can_redo on:click=move |_| state.send(Command::Redo)>
                    {state.say(Ui::Redo)}
                </button>
                <button type="button" class:unsaved=move || shell.read().unsaved title=move || shell.read().unsaved.then(|| state.words(Ui::Unsaved))
                    on:click=move |_| state.export(Export::Case(Destination::Download))>
                    {state.say(Ui::Save)}
                </button>
                {export_menu(state)}
                <button type="button" class="icon" title=state.say(Ui::SwitchLanguage) on:click=other_language>{state.say(Ui::OtherLanguage)}</button>
                <button type="button" class="icon theme" aria-label=state.say(Ui::Theme) title=state.say(Ui::Theme) on:click=move |_| state.options.update(|options| options.dark = !options.dark)></button>
            </div>
        </div>
    }
    .into_any()
}

/// Says why another date may be wanted, with a button that sets it.
fn date_advice(state: State) -> AnyView {
    let advice = Memo::new(move |_| state.shell.read().date_advice.clone());
    let draw = move |DateAdvice { reason, date }| {
        let label = Ui::UseDate { date: date.clone() };
        let set_date = move || state.edit(Edit::Date(date.clone()));
        view! {
            <p class="advice">
                {reason}" "<span hidden=readonly(state)>{button(state, "quiet", label, set_date)}</span>
            </p>
        }
    };
    (move || advice.get().map(draw)).into_any()
}

fn export_menu(state: State) -> AnyView {
    let menu = NodeRef::<leptos::html::Details>::new();
    let close = move || {
        if let Some(menu) = menu.get_untracked() {
            _ = menu.remove_attribute("open");
        }
    };
    let mut exports = vec![
        (Ui::Workbook, Export::Results(Format::Xlsx)),
        (Ui::Report, Export::Results(Format::Html)),
        (Ui::Csv, Export::Results(Format::Csv)),
        (Ui::Json, Export::Results(Format::Json)),
    ];
    if state.host.read_value().page.is_function() {
        exports.push((Ui::AsPage, Export::Case(Destination::Page)));
    }
    let item = move |(label, export): (Ui, Export)| {
        button(state, "", label, move || {
            close();
            state.export(export.clone());
        })
    };
    let on_leave = move |event: leptos::ev::FocusEvent| {
        let next = event
            .related_target()
            .map(wasm_bindgen::JsCast::unchecked_into::<web_sys::Node>);
        if !menu
            .get_untracked()
            .is_some_and(|menu| menu.contains(next.as_ref()))
        {
            close();
        }
    };
    view! {
        <details class="menu" node_ref=menu on:focusout=on_leave on:keydown=move |event| if event.key() == "Escape" { close() }>
            <summary>{state.say(Ui::Export)}</summary>
            <div tabindex="-1">{exports.into_iter().map(item).collect_view()}</div>
        </details>
    }
    .into_any()
}

pub fn progress(state: State) -> AnyView {
    let label = move || state.busy.read().as_ref().map(|busy| busy.label.clone());
    view! {
        <div class="progress" role="status" hidden=move || state.busy.read().is_none()>
            <span>{label}</span>
            <progress max="1" aria-label=label value=move || state.busy.read().as_ref().map(|busy| busy.share)></progress>
            {button(state, "", Ui::Cancel, move || state.send(Command::Cancel))}
        </div>
    }
    .into_any()
}
