//! The questions that an import may ask: a choice, a security, or what each column means.

use leptos::prelude::*;

use super::State;
use super::widgets::{
    button, captioned, field_choices, focus_first, plain_button, select, table_choices,
};
use crate::app::session::protocol::{Command, Form, Question};
use crate::app::words::Ui;
use crate::diagnostics::Msg;
use crate::methods::table_named;
use crate::tables::schema;

pub fn question(state: State) -> AnyView {
    (move || state.question.get().map(|question| card(state, question))).into_any()
}

fn card(state: State, question: Question) -> AnyView {
    // The answer as it stands, if it is complete.
    let answer: RwSignal<Option<String>> = RwSignal::new(None);
    let one_click = matches!(question.form, Form::Choice(_));
    let body = match question.form {
        Form::Choice(options) => {
            let option = |(value, label): (String, String)| {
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
        Form::Mapping {
            header,
            preview,
            table,
            fields,
        } => mapping(state, header, preview, table, fields, answer),
    };
    let form = NodeRef::new();
    focus_first(form);
    let on_submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        answer
            .get_untracked()
            .into_iter()
            .for_each(|answer| state.send(Command::Answer(answer)));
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

fn mapping(
    state: State,
    header: Vec<String>,
    preview: Vec<Vec<String>>,
    table: String,
    mut fields: Vec<String>,
    answer: RwSignal<Option<String>>,
) -> AnyView {
    fields.resize(header.len(), String::new());
    let (table, fields) = (RwSignal::new(table), RwSignal::new(fields));
    let known = move || {
        table_named(&table.read())
            .into_iter()
            .flat_map(schema::Schema::fields)
    };
    let problem = move || {
        let times = |name: &str| {
            fields
                .read()
                .iter()
                .filter(|chosen| *chosen == name)
                .count()
        };
        let columns: Vec<Msg> = known()
            .filter(|field| field.required && field.name != "id" && times(field.name) == 0)
            .map(Into::into)
            .collect();
        let twice = known()
            .any(|field| times(field.name) > 1)
            .then_some(Ui::UsedTwice);
        twice.or((!columns.is_empty()).then_some(Ui::StillNeeded { columns }))
    };
    Effect::new(move || {
        let complete = problem().is_none() && fields.read().iter().any(|field| !field.is_empty());
        answer.set(complete.then(|| format!("{}:{}", table.read(), fields.read().join(","))));
    });
    let change_table = move |name: String| {
        let chosen = table_named(&name);
        fields
            .write()
            .iter_mut()
            .filter(|field| chosen.is_none_or(|chosen| chosen.field(field).is_none()))
            .for_each(String::clear);
        table.set(name);
    };
    let choices = Signal::derive(move || {
        [
            vec![(String::new(), state.words(Ui::SkipColumn))],
            field_choices(state, known()),
        ]
        .concat()
    });
    let column = move |(place, header): (usize, String)| {
        let (label, value) = (
            state.say(Ui::ColumnMeaning {
                header: header.clone(),
            }),
            Signal::derive(move || fields.read()[place].clone()),
        );
        view! { <th scope="col"><div>{header}</div>{select(label, choices, value, false.into(), Box::new(move |name| fields.write()[place] = name))}</th> }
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
