//! The mapping dialogue: the sheet as it is, where its table is, and what each column holds.

use leptos::prelude::*;

use super::sheet::sheet;
use crate::app::entry_words::Entry;
use crate::app::session::protocol::{Command, Form, MappingForm, MappingStep, RowRange};
use crate::app::ui::State;
use crate::app::ui::widgets::{captioned, select, table_choices};
use crate::app::words::Ui;
use crate::diagnostics::Msg;
use crate::import::mapping::{mappable_fields, table_end};
use crate::methods::table_named;
use crate::model::record::AnyColumn;
use crate::tables::schema::{Field, ID, Schema};

/// The engine's account of the sheet, and the user's of its columns.
#[derive(Clone, Copy)]
pub struct Dialogue {
    pub state: State,
    pub form: Memo<MappingForm>,
    pub table: RwSignal<String>,
    /// Our name for each column, or a blank.
    pub columns: RwSignal<Vec<String>>,
    /// Whether the columns are the user's own choice, which a guess under a new header leaves alone.
    is_own_choice: StoredValue<bool>,
}

impl Dialogue {
    fn new(state: State) -> Self {
        let form = Memo::new(move |_| match state.question.get().map(|one| one.form) {
            Some(Form::Mapping(form)) => *form,
            _ => MappingForm::default(),
        });
        let dialogue = Self {
            state,
            form,
            table: RwSignal::default(),
            columns: RwSignal::default(),
            is_own_choice: StoredValue::default(),
        };
        Effect::new(move |last_worksheet: Option<String>| {
            let form = form.get();
            if last_worksheet.as_ref() != Some(&form.worksheet)
                || !dialogue.is_own_choice.get_value()
            {
                dialogue
                    .is_own_choice
                    .set_value(form.recalled_from.is_some());
                dialogue.table.set(form.table);
                dialogue.columns.set(form.columns);
            }
            form.worksheet
        });
        dialogue
    }

    fn send(self, step: MappingStep) {
        self.state.send(Command::Map(step));
    }

    pub fn choose_rows(self, rows: RowRange) {
        self.send(MappingStep::Rows(rows));
    }

    /// Takes a row for the header, and the rows under it, down to a blank one, for the data.
    pub fn choose_header(self, header: Option<u32>) {
        let old = self.form.read_untracked().rows;
        let first = header.map_or(old.header.unwrap_or(old.first), |row| row.saturating_add(1));
        let last = table_end(&self.form.read_untracked().excerpt, first);
        self.choose_rows(RowRange {
            header,
            first,
            last,
        });
    }

    /// Lists the columns that the chosen table can take.
    pub fn fields(self) -> Vec<&'static Field> {
        let mappable = table_named(&self.table.read()).map(mappable_fields);
        let mappable = mappable.into_iter().flatten();
        mappable.map(|(_, field)| field).collect()
    }

    /// Gives a column its meaning, which any other column then loses.
    pub fn name_column(self, index: usize, name: String) {
        self.is_own_choice.set_value(true);
        let mut columns = self.columns.write();
        for other in columns.iter_mut().filter(|other| **other == name) {
            other.clear();
        }
        let width = columns.len().max(index + 1);
        columns.resize(width, String::new());
        columns[index] = name;
    }

    fn choose_table(self, name: String) {
        self.is_own_choice.set_value(true);
        self.table.set(name);
        let fields = untrack(|| self.fields());
        for column in self.columns.write().iter_mut() {
            if fields.iter().all(|field| field.name != column) {
                column.clear();
            }
        }
    }

    /// Says what will be loaded, or else why nothing can be.
    fn verdict(self) -> Result<Msg, Msg> {
        let rows = self.form.read().row_count;
        if rows == 0 {
            return Err(Entry::NoRows.into());
        }
        let named = self.columns.get();
        let is_named = |field: &Field| named.iter().any(|name| name == field.name);
        let own_fields = table_named(&self.table.read())
            .into_iter()
            .flat_map(Schema::fields);
        // A table with no ids is asked about next.
        let is_missing = |field: &&Field| field.required && !field.is(ID) && !is_named(field);
        let columns: Vec<Msg> = own_fields.filter(is_missing).map(Into::into).collect();
        if !columns.is_empty() {
            return Err(Ui::StillNeeded { columns }.into());
        }
        match named.iter().filter(|name| !name.is_empty()).count() {
            0 => Err(Entry::NoColumns.into()),
            columns => Ok(Entry::Chosen { rows, columns }.into()),
        }
    }
}

/// Draws the dialogue, and keeps `answer` as the command that loads the table, once one can be.
pub fn mapping(state: State, answer: RwSignal<Option<Command>>) -> AnyView {
    let dialogue = Dialogue::new(state);
    let form = dialogue.form;
    Effect::new(move || {
        let load = MappingStep::Load {
            table: dialogue.table.get(),
            columns: dialogue.columns.get(),
        };
        answer.set(dialogue.verdict().ok().map(|_| Command::Map(load)));
    });
    let recalled = move || {
        let file = form.read().recalled_from.clone()?;
        Some(view! { <p class="recalled">{state.say(Entry::Recalled { file })}</p> })
    };
    let verdict = move || {
        let (Ok(message) | Err(message)) = dialogue.verdict();
        message.words(state.lang.get())
    };
    view! {
        {recalled}
        <div class="choices-of-sheet">{lists(dialogue)}{row_fields(dialogue)}</div>
        <p class="hint">{state.say(Entry::PickRows)}</p>
        {sheet(dialogue)}
        <p class="verdict" role="status">{verdict}</p>
    }
    .into_any()
}

fn lists(dialogue: Dialogue) -> AnyView {
    let Dialogue { state, form, .. } = dialogue;
    let list = |label: Entry, choices, value, choose| {
        let label = state.say(label);
        let control = select(label, choices, value, false.into(), choose);
        captioned(label, control, String::new().into())
    };
    let worksheets = list(
        Entry::Worksheet,
        Signal::derive(move || form.read().worksheets.clone()),
        Signal::derive(move || form.read().worksheet.clone()),
        Box::new(move |name| dialogue.send(MappingStep::Worksheet(name))),
    );
    let tables = list(
        Entry::LoadAs,
        table_choices(state),
        dialogue.table.into(),
        Box::new(move |name| dialogue.choose_table(name)),
    );
    view! { {tables}<div hidden=move || form.read().worksheets.len() <= 1>{worksheets}</div> }
        .into_any()
}

fn row_fields(dialogue: Dialogue) -> Vec<AnyView> {
    let rows = move || dialogue.form.read_untracked().rows;
    let set_first = move |first: Option<u32>| {
        let rows = rows();
        let first = first.unwrap_or(rows.header.unwrap_or(0).saturating_add(1));
        dialogue.choose_rows(RowRange { first, ..rows });
    };
    let set_last = move |last| dialogue.choose_rows(RowRange { last, ..rows() });
    let set_header = move |header| dialogue.choose_header(header);
    vec![
        row_field(
            dialogue,
            [Entry::HeaderRow, Entry::NoHeader],
            |rows| rows.header,
            Box::new(set_header),
        ),
        row_field(
            dialogue,
            [Entry::FirstRow, Entry::NextRow],
            |rows| Some(rows.first),
            Box::new(set_first),
        ),
        row_field(
            dialogue,
            [Entry::LastRow, Entry::ToTheEnd],
            |rows| rows.last,
            Box::new(set_last),
        ),
    ]
}

/// Draws the field of a row's number. `words` are its label, and what a blank means.
fn row_field(
    dialogue: Dialogue,
    words: [Entry; 2],
    read: fn(RowRange) -> Option<u32>,
    change: Box<dyn Fn(Option<u32>)>,
) -> AnyView {
    let [label, blank] = words.map(|words| dialogue.state.say(words));
    let number = Memo::new(move |_| read(dialogue.form.read().rows));
    let text = move || number.get().map(|row| row.to_string()).unwrap_or_default();
    let on_change = move |event| {
        let field = event_target::<web_sys::HtmlInputElement>(&event);
        let typed = field.value();
        let row = typed.trim().parse().ok();
        if row.is_some() || typed.trim().is_empty() {
            change(row);
        } else {
            field.set_value(&untrack(text));
        }
    };
    // Enter applies the number, so that the rows are seen before they are loaded.
    let on_key = move |event: leptos::ev::KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
            let field = event_target::<web_sys::HtmlElement>(&event);
            _ = field.blur().and_then(|()| field.focus());
        }
    };
    let input = view! {
        <input type="text" inputmode="numeric" autocomplete="off" aria-label=label placeholder=blank prop:value=text on:change=on_change on:keydown=on_key />
    };
    captioned(label, input.into_any(), String::new().into())
}
