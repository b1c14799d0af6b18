//! The form's fields, each with its caption and its fault.

use leptos::prelude::*;

use super::values::Values;
use crate::app::entry_words::Entry;
use crate::app::session::protocol::Choice;
use crate::app::ui::widgets::{captioned, select};
use crate::diagnostics::Msg;
use crate::model::record::InputColumn;
use crate::tables::schema::{Kind, SECURITIES};

/// Draws the field of a column of the securities table. `blank` says what no text means.
pub fn text(values: Values, name: &'static str, blank: Option<Entry>) -> AnyView {
    let Some(field) = SECURITIES.field_from_input(name) else {
        return ().into_any();
    };
    match field.kind {
        Kind::Choice(all) => {
            let options = all.iter().map(|one| (one.name, one.into())).collect();
            choice(values, name, field.into(), options)
        }
        Kind::Date => named_text(values, name, field.into(), Some(Entry::DateForm)),
        _ => named_text(values, name, field.into(), blank),
    }
}

pub fn named_text(values: Values, name: &str, label: Msg, blank: Option<Entry>) -> AnyView {
    let state = values.state;
    let name = StoredValue::new(name.to_owned());
    let label = state.say(label);
    let fault = Memo::new(move |_| {
        let status = values.status.read();
        let name = name.get_value();
        if let Some(problem) = status.problems.iter().find(|one| one.column == name) {
            return problem.text.clone();
        }
        if values.marks_missing.get() && status.missing.contains(&name) {
            return state.words(Entry::Required);
        }
        String::new()
    });
    let input = view! {
        <input type="text" autocomplete="off" spellcheck="false" aria-label=label
            placeholder=move || blank.clone().map(|blank| state.words(blank))
            aria-invalid=move || (!fault.read().is_empty()).then_some("true")
            prop:value=untrack(|| values.get(&name.read_value()))
            on:input=move |event| values.set(&name.read_value(), event_target_value(&event)) />
    };
    captioned(label, input.into_any(), fault.into())
}

pub fn choice(
    values: Values,
    name: &'static str,
    label: Msg,
    options: Vec<(&'static str, Msg)>,
) -> AnyView {
    let state = values.state;
    let label = state.say(label);
    let choices = Signal::derive(move || {
        let lang = state.lang.get();
        let choice = |(value, label): &(&str, Msg)| Choice::new(value, label.words(lang));
        options.iter().map(choice).collect()
    });
    let value = Signal::derive(move || values.get(name));
    let choose = Box::new(move |value| values.set(name, value));
    let list = select(label, choices, value, false.into(), choose);
    captioned(label, list, String::new().into())
}

/// Draws a list of columns, and beside it the field of the chosen one. Each keeps its own text.
pub fn either(
    values: Values,
    switch: &'static str,
    label: Msg,
    columns: &[InputColumn<f64>],
) -> AnyView {
    let fields = columns
        .iter()
        .filter_map(|&column| SECURITIES.field(column));
    let options = fields.map(|field| (field.name, field.into())).collect();
    let chosen = Memo::new(move |_| SECURITIES.field_from_input(&values.get(switch)));
    let field = move || chosen.get().map(|field| text(values, field.name, None));
    view! { <div class="either">{choice(values, switch, label, options)}{field}</div> }.into_any()
}
