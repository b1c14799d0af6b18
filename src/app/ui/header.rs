//! The bar across the top: the valuation date, and what can be done with the whole case.

use leptos::prelude::*;

use super::State;
use super::report_form::ReportForm;
use super::widgets::{Icon, button, captioned, icon_button, menu, readonly, text_field};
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
    let cannot_undo = Signal::derive(move || !shell.read().can_undo);
    let cannot_redo = Signal::derive(move || !shell.read().can_redo);
    view! {
        <div class="bar" role=state.standalone().then_some("banner")>
            <div class="brand">
                {if state.standalone() { view! { <h1>"Fairbond"</h1> }.into_any() } else { view! { <p>"Fairbond"</p> }.into_any() }}
            </div>
            <div class="date">
                {captioned(label, date, Signal::derive(move || shell.read().date_origin.clone()))}
            </div>
            <div class="actions">
                <div class="history" hidden=readonly(state)>
                    {icon_button(Icon::Undo, state.say(Ui::Undo), cannot_undo, Box::new(move || state.send(Command::Undo)))}
                    {icon_button(Icon::Redo, state.say(Ui::Redo), cannot_redo, Box::new(move || state.send(Command::Redo)))}
                </div>
                <button type="button" class:unsaved=move || shell.read().unsaved title=move || shell.read().unsaved.then(|| state.words(Ui::Unsaved))
                    on:click=move |_| state.export(Export::Case(Destination::Download))>
                    {state.say(Ui::Save)}
                </button>
                {export_menu(state)}
            </div>
            <div class="looks">
                <button type="button" class="icon" title=state.say(Ui::SwitchLanguage) on:click=other_language>{state.say(Ui::OtherLanguage)}</button>
                <button type="button" class="icon theme" aria-label=state.say(Ui::Theme) title=state.say(Ui::Theme) on:click=move |_| state.options.update(|options| options.dark = !options.dark)></button>
            </div>
        </div>
    }
    .into_any()
}

/// Says why another date may be wanted, with a button that sets it.
pub fn date_advice(state: State) -> AnyView {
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
        button(state, "", label, move || state.export(export.clone()))
    };
    let report_form = ReportForm::default();
    let mut items: Vec<AnyView> = exports.into_iter().map(item).collect();
    items.insert(2, report_form.opener(state));
    let menu = menu("menu", state.say(Ui::Export), items.into_any());
    (menu, report_form.view(state)).into_any()
}
