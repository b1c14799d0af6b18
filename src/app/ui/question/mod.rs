//! The questions that an import may ask: a choice, a security, or what a sheet holds.

mod mapping;
mod sheet;

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

use super::State;
use super::widgets::{button, captioned, find, focus_first, plain_button};
use crate::app::entry_words::Entry;
use crate::app::session::protocol::{Choice, Command, Form, Question};
use crate::app::words::Ui;

pub fn question(state: State) -> AnyView {
    // The mapping dialogue follows the engine's replies itself, and so keeps the keyboard.
    let shown = Memo::new(move |_| {
        let question = state.question.get()?;
        Some(match question.form {
            Form::Mapping(_) => Question {
                text: String::new(),
                place: String::new(),
                form: Form::Mapping(Box::default()),
            },
            _ => question,
        })
    });
    (move || shown.get().map(|question| card(state, question.form))).into_any()
}

fn card(state: State, form: Form) -> AnyView {
    // The command that answers the question, once the answer is complete.
    let answer: RwSignal<Option<Command>> = RwSignal::new(None);
    let one_click = matches!(form, Form::Choice(_));
    let is_mapping = matches!(form, Form::Mapping(_));
    let title = if is_mapping {
        state.say(Entry::MappingTitle)
    } else {
        state.say(Ui::Question)
    };
    let body = match form {
        Form::Choice(options) => choice(state, options),
        Form::Security(ids) => security(state, ids, answer),
        Form::Mapping(_) => mapping::mapping(state, answer),
    };
    let part = move |read: fn(&Question) -> &String| {
        Signal::derive(move || state.question.read().as_ref().map(read).cloned())
    };
    let form = NodeRef::new();
    focus_first(form);
    let on_submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        if let Some(answer) = answer.get_untracked() {
            state.send(answer);
        }
    };
    view! {
        <div class="question" class:mapping=is_mapping role="dialog" aria-modal="true" aria-label=title>
            <form node_ref=form on:submit=on_submit on:keydown=move |event| _ = on_key(state, form, &event)>
                <h2>{title}</h2>
                <p><b>{part(|question| &question.place)}</b>": "{part(|question| &question.text)}</p>
                {body}
                <div class="buttons">
                    <button type="submit" class="primary" hidden=one_click disabled=move || answer.read().is_none()>{state.say(Ui::Load)}</button>
                    {button(state, "cancel", Ui::Cancel, move || state.send(Command::Cancel))}
                </div>
            </form>
        </div>
    }
    .into_any()
}

/// Cancels on Escape, and keeps Tab inside the dialogue.
fn on_key(state: State, form: NodeRef<leptos::html::Form>, event: &KeyboardEvent) -> Option<()> {
    let form = form.get_untracked()?;
    let first = find(&form, "input, select, button")?;
    let last = find(&form, ".cancel")?;
    let (edge, other_edge) = if event.shift_key() {
        (first, last)
    } else {
        (last, first)
    };
    match event.key().as_str() {
        "Escape" => state.send(Command::Cancel),
        "Tab" if edge.matches(":focus") == Ok(true) => other_edge.focus().ok()?,
        _ => return None,
    }
    event.prevent_default();
    Some(())
}

fn choice(state: State, options: Vec<Choice>) -> AnyView {
    let option = |Choice { value, label }| {
        let answer = move || state.send(Command::Answer(value.clone()));
        plain_button("", label.into(), Box::new(answer))
    };
    view! { <div class="buttons">{options.into_iter().map(option).collect_view()}</div> }.into_any()
}

fn security(state: State, ids: Vec<String>, answer: RwSignal<Option<Command>>) -> AnyView {
    let on_input = move |event| {
        let id = Some(event_target_value(&event)).filter(|id| !id.trim().is_empty());
        answer.set(id.map(Command::Answer));
    };
    let control = view! {
        <input type="text" list="known-ids" autocomplete="off" on:input=on_input />
        <datalist id="known-ids">{ids.into_iter().map(|id| view! { <option value=id></option> }).collect_view()}</datalist>
    };
    captioned(
        state.say(Ui::Security),
        control.into_any(),
        String::new().into(),
    )
}
