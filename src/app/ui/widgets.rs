//! The few controls that everything else is made of. Each is one type, which keeps the wasm small.

use leptos::prelude::*;

use super::State;
use crate::diagnostics::{Message, Msg};
use crate::methods::all_tables;
use crate::tables::schema;
use crate::tables::schema::Field;

/// Values and their labels.
pub type Choices = Vec<(String, String)>;

pub fn button(
    state: State,
    class: &'static str,
    label: impl Into<Msg>,
    action: impl Fn() + 'static,
) -> AnyView {
    plain_button(class, state.say(label), Box::new(action))
}

pub fn plain_button(class: &'static str, label: Signal<String>, action: Box<dyn Fn()>) -> AnyView {
    view! { <button type="button" class=class on:click=move |_| action()>{label}</button> }
        .into_any()
}

/// One of a row of buttons, of which one is pressed.
pub fn toggle(label: Signal<String>, pressed: Signal<bool>, action: Box<dyn Fn()>) -> AnyView {
    let pressed = move || if pressed.get() { "true" } else { "false" };
    view! { <button type="button" aria-pressed=pressed on:click=move |_| action()>{label}</button> }
        .into_any()
}

/// `label` names it for a screen reader.
pub fn select(
    label: Signal<String>,
    choices: Signal<Choices>,
    value: Signal<String>,
    disabled: Signal<bool>,
    change: Box<dyn Fn(String)>,
) -> AnyView {
    let choices = Memo::new(move |_| choices.get());
    let option = move |(key, text): (String, String)| {
        let chosen = key.clone();
        view! { <option value=key prop:selected=move || value.get() == chosen>{text}</option> }
    };
    view! {
        <select aria-label=label disabled=disabled on:change=move |event| change(event_target_value(&event))>
            {move || choices.get().into_iter().map(option).collect_view()}
        </select>
    }
    .into_any()
}

/// A one-line field that reports its text on Enter or on leaving it. Once the engine has answered, the field
/// shows the value in force, so a refused one never stands beside results that ignore it. The refusal quotes it.
pub fn text_field(
    state: State,
    label: Signal<String>,
    value: Signal<String>,
    change: Box<dyn Fn(String)>,
) -> AnyView {
    let (input, typing) = (
        NodeRef::<leptos::html::Input>::new(),
        StoredValue::new(false),
    );
    Effect::new(move || {
        let (text, settled) = (value.get(), !state.waiting.get());
        if let Some(input) = input
            .get()
            .filter(|input| settled && !typing.get_value() && input.value() != text)
        {
            input.set_value(&text);
        }
    });
    let on_change = move |event| {
        typing.set_value(false);
        change(event_target_value(&event));
    };
    view! {
        <input type="text" autocomplete="off" spellcheck="false" node_ref=input aria-label=label placeholder=label disabled=readonly(state)
            on:input=move |_| typing.set_value(true) on:blur=move |_| typing.set_value(false) on:change=on_change />
    }
    .into_any()
}

/// A control under its caption, with a hint below.
pub fn captioned(caption: Signal<String>, control: AnyView, hint: Signal<String>) -> AnyView {
    view! { <label class="field"><span>{caption}</span>{control}<small>{hint}</small></label> }
        .into_any()
}

pub fn readonly(state: State) -> Signal<bool> {
    Signal::derive(move || !state.editable())
}

pub fn table_choices(state: State) -> Signal<Choices> {
    Signal::derive(move || {
        all_tables()
            .map(|table| (table.name.to_owned(), state.words(table)))
            .collect()
    })
}

pub fn field_choices(state: State, fields: impl Iterator<Item = &'static Field>) -> Choices {
    fields
        .map(|field| (field.name.to_owned(), field.words(state.lang.get())))
        .collect()
}

/// The four measures that a bond can be priced from.
pub fn measure_choices(state: State) -> Signal<Choices> {
    Signal::derive(move || {
        field_choices(
            state,
            crate::app::session::MEASURES
                .iter()
                .filter_map(|name| schema::SECURITIES.field(name)),
        )
    })
}

/// Moves the keyboard to the first control of a card that has just appeared.
pub fn focus_first(card: NodeRef<leptos::html::Form>) {
    card.on_load(|card| {
        request_animation_frame(move || {
            let control = card.query_selector("input, select, button").ok().flatten();
            drop(control.map(|control| {
                wasm_bindgen::JsCast::unchecked_into::<web_sys::HtmlElement>(control).focus()
            }));
        });
    });
}
