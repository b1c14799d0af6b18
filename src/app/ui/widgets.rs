//! The few controls that everything else is made of. Each is one type, which keeps the wasm small.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::State;
use crate::app::session::MEASURES;
use crate::app::session::protocol::Choice;
use crate::diagnostics::{Message, Msg};
use crate::methods::all_tables;
use crate::tables::schema::{Field, SECURITIES};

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

/// The pictures on buttons.
#[derive(Clone, Copy)]
pub enum Icon {
    Undo,
    Redo,
    Up,
    Down,
}

/// Draws a button that shows a picture. `label` is its name, and its hint under the pointer.
pub fn icon_button(
    icon: Icon,
    label: Signal<String>,
    disabled: Signal<bool>,
    action: Box<dyn Fn()>,
) -> AnyView {
    let path = match icon {
        Icon::Undo => "M6 2 2 6l4 4M2 6h8a4 4 0 0 1 0 8H7",
        Icon::Redo => "m10 2 4 4-4 4m4-4H6a4 4 0 0 0 0 8h3",
        Icon::Up => "m3 11 5-5 5 5",
        Icon::Down => "m3 6 5 5 5-5",
    };
    let picture =
        format!(r#"<svg viewBox="0 0 16 16" aria-hidden="true"><path d="{path}"/></svg>"#);
    view! {
        <button type="button" class="icon" aria-label=label title=label disabled=disabled inner_html=picture on:click=move |_| action()></button>
    }
    .into_any()
}

/// Draws a drop-down panel. It closes on Escape, on leaving it, and on a press of a button in it.
pub fn menu(class: &'static str, label: Signal<String>, items: AnyView) -> AnyView {
    let menu = NodeRef::<leptos::html::Details>::new();
    let close = move || {
        if let Some(menu) = menu.get_untracked() {
            _ = menu.remove_attribute("open");
        }
    };
    let on_leave = move |event: leptos::ev::FocusEvent| {
        let next: Option<web_sys::Node> = event.related_target().map(JsCast::unchecked_into);
        let menu = menu.get_untracked();
        if !menu.is_some_and(|menu| menu.contains(next.as_ref())) {
            close();
        }
    };
    let on_click = move |event: leptos::ev::MouseEvent| {
        if event_target::<Element>(&event).tag_name() == "BUTTON" {
            close();
        }
    };
    view! {
        <details class=format!("drop-down {class}") node_ref=menu on:focusout=on_leave on:keydown=move |event| if event.key() == "Escape" { close() }>
            <summary>{label}</summary>
            <div tabindex="-1" on:click=on_click>{items}</div>
        </details>
    }
    .into_any()
}

/// Draws one of a row of buttons, of which one is pressed.
pub fn toggle(label: Signal<String>, pressed: Signal<bool>, action: Box<dyn Fn()>) -> AnyView {
    let pressed = move || pressed.get().to_string();
    view! { <button type="button" aria-pressed=pressed on:click=move |_| action()>{label}</button> }
        .into_any()
}

/// Draws a drop-down list. `label` names it for a screen reader.
pub fn select(
    label: Signal<String>,
    choices: Signal<Vec<Choice>>,
    value: Signal<String>,
    disabled: Signal<bool>,
    change: Box<dyn Fn(String)>,
) -> AnyView {
    let choices = Memo::new(move |_| choices.get());
    let option = move |choice: Choice| {
        let own_value = choice.value.clone();
        let is_selected = move || value.get() == own_value;
        view! { <option value=choice.value prop:selected=is_selected>{choice.label}</option> }
    };
    view! {
        <select aria-label=label disabled=disabled on:change=move |event| change(event_target_value(&event))>
            {move || choices.get().into_iter().map(option).collect_view()}
        </select>
    }
    .into_any()
}

/// Draws a one-line field that reports its text on Enter, or on leaving it.
///
/// Once the engine has answered, the field shows the value in force. A refused value thus never
/// stands beside results that ignore it.
pub fn text_field(
    state: State,
    label: Signal<String>,
    value: Signal<String>,
    change: Box<dyn Fn(String)>,
) -> AnyView {
    let input = NodeRef::<leptos::html::Input>::new();
    let typing = StoredValue::new(false);
    Effect::new(move || {
        let text = value.get();
        let has_answer = !state.waiting.get();
        if let Some(input) = input.get()
            && has_answer
            && !typing.get_value()
            && input.value() != text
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

/// Draws a control under its caption, with a hint below.
pub fn captioned(caption: Signal<String>, control: AnyView, hint: Signal<String>) -> AnyView {
    view! { <label class="field"><span>{caption}</span>{control}<small>{hint}</small></label> }
        .into_any()
}

pub fn readonly(state: State) -> Signal<bool> {
    Signal::derive(move || !state.editable())
}

pub fn table_choices(state: State) -> Signal<Vec<Choice>> {
    Signal::derive(move || {
        all_tables()
            .map(|table| Choice::new(table.name, state.words(table)))
            .collect()
    })
}

pub fn field_choices(state: State, fields: impl Iterator<Item = &'static Field>) -> Vec<Choice> {
    fields
        .map(|field| Choice::new(field.name, field.words(state.lang.get())))
        .collect()
}

/// Lists the four measures that a bond can be priced from.
pub fn measure_choices(state: State) -> Signal<Vec<Choice>> {
    Signal::derive(move || {
        let fields = MEASURES
            .into_iter()
            .filter_map(|column| SECURITIES.field(column));
        field_choices(state, fields)
    })
}

/// Finds the first element inside `parent` that a selector matches.
pub fn find(parent: &Element, selector: &str) -> Option<HtmlElement> {
    let element = parent.query_selector(selector).ok()??;
    Some(element.unchecked_into())
}

/// Moves the keyboard to the first control of a card that has just appeared.
pub fn focus_first(card: NodeRef<leptos::html::Form>) {
    card.on_load(|card| {
        request_animation_frame(move || {
            if let Some(control) = find(&card, "input, select, button") {
                _ = control.focus();
            }
        });
    });
}
