//! The questions that an import may ask: a choice, a security, or what each column means.

use leptos::prelude::*;

use super::State;
use super::widgets::{
    button, captioned, field_choices, focus_first, plain_button, select, table_choices,
};
use crate::app::session::protocol::{Choice, Command, Form, Mapping, Question};
use crate::app::words::Ui;
use crate::diagnostics::Msg;
use crate::methods::table_named;
use crate::model::record::AnyColumn;
use crate::tables::schema::{Field, ID, Schema};

pub fn question(state: State) -> AnyView {
    (move || state.question.get().map(|question| card(state, question))).into_any()
}

fn card(state: State, question: Question) -> AnyView {
    // The answer as it stands, if it is complete.
    let answer: RwSignal<Option<String>> = RwSignal::new(None);
    let one_click = matches!(question.form, Form::Choice(_));
    let body = match question.form {
        Form::Choice(options) => {
            let option = |Choice { value, label }| {
                plain_button(
                    "",
                    label.into(),
                    Box::new(move || state.send(Command::Answer(value.clone()))),
                )
            };
            view! { <div class="buttons">{options.into_iter().map(option).collect_view()}</div> }
                .into_any()
        }
        Form::Security(ids) => security(state, ids, answer),
        Form::Mapping(guess) => mapping(state, guess, answer),
    };
    let form = NodeRef::new();
    focus_first(form);
    let on_submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        if let Some(answer) = answer.get_untracked() {
            state.send(Command::Answer(answer));
        }
    };
    view! {
        <form class="card question" node_ref=form aria-label=state.say(Ui::Question) on:submit=on_submit>
            <h2>{state.say(Ui::Question)}</h2>
            <p><b>{question.place}</b>": "{question.text}</p>
            {body}
            <div class="buttons">
                <button type="submit" class="primary" hidden=one_click disabled=move || answer.read().is_none()>{state.say(Ui::Load)}</button>
                {button(state, "", Ui::Cancel, move || state.send(Command::Cancel))}
            </div>
        </form>
    }
    .into_any()
}

fn security(state: State, ids: Vec<String>, answer: RwSignal<Option<String>>) -> AnyView {
    let on_input = move |event| {
        answer.set(Some(event_target_value(&event)).filter(|id| !id.trim().is_empty()))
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

fn fields_of(table: &str) -> impl Iterator<Item = &'static Field> + use<> {
    table_named(table).into_iter().flat_map(Schema::fields)
}

/// Says why these meanings of the columns cannot be loaded into the table, if they cannot.
fn mapping_problem(table: &str, chosen: &[String]) -> Option<Ui> {
    let uses = |field: &Field| chosen.iter().filter(|name| *name == field.name).count();
    if fields_of(table).any(|field| uses(field) > 1) {
        return Some(Ui::UsedTwice);
    }
    // A table with no ids is asked about next.
    let is_missing = |field: &&Field| field.required && !field.is(ID) && uses(field) == 0;
    let columns: Vec<Msg> = fields_of(table)
        .filter(is_missing)
        .map(Into::into)
        .collect();
    if columns.is_empty() {
        return None;
    }
    Some(Ui::StillNeeded { columns })
}

fn mapping(state: State, guess: Mapping, answer: RwSignal<Option<String>>) -> AnyView {
    let Mapping {
        header,
        preview,
        table,
        mut fields,
    } = guess;
    fields.resize(header.len(), String::new());
    let table = RwSignal::new(table);
    let fields = RwSignal::new(fields);
    let problem = move || mapping_problem(&table.read(), &fields.read());
    Effect::new(move || {
        if problem().is_some() || fields.read().iter().all(String::is_empty) {
            answer.set(None);
        } else {
            answer.set(Some(format!(
                "{}:{}",
                table.read(),
                fields.read().join(",")
            )));
        }
    });
    let change_table = move |name: String| {
        for chosen in fields.write().iter_mut() {
            if fields_of(&name).all(|field| field.name != chosen) {
                chosen.clear();
            }
        }
        table.set(name);
    };
    let choices = Signal::derive(move || {
        let mut choices = vec![Choice::new("", state.words(Ui::SkipColumn))];
        choices.extend(field_choices(state, fields_of(&table.read())));
        choices
    });
    let column = move |(index, header): (usize, String)| {
        let label = state.say(Ui::ColumnMeaning {
            header: header.clone(),
        });
        let value = Signal::derive(move || fields.read()[index].clone());
        let choose = Box::new(move |name| fields.write()[index] = name);
        let meaning = select(label, choices, value, false.into(), choose);
        view! { <th scope="col"><div>{header}</div>{meaning}</th> }
    };
    let row = |cells: Vec<String>| view! { <tr>{cells.into_iter().map(|cell| view! { <td>{cell}</td> }).collect_view()}</tr> };
    let tables = select(
        state.say(Ui::Table),
        table_choices(state),
        table.into(),
        false.into(),
        Box::new(change_table),
    );
    view! {
        {captioned(state.say(Ui::Table), tables, Signal::derive(move || problem().map(|problem| state.words(problem)).unwrap_or_default()))}
        <div class="scroll">
            <table>
                <thead><tr>{header.into_iter().enumerate().map(column).collect_view()}</tr></thead>
                <tbody>{preview.into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
    .into_any()
}
