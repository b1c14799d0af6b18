//! One input table as an editable grid, with its problems marked on their cells.

use leptos::ev::{ClipboardEvent, KeyboardEvent};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

use super::widgets::{button, find, leave_cell, readonly, scroll_back_to, select};
use super::window::part;
use super::{State, remarks, window};
use crate::app::session::protocol::{
    Choice, Edit, LIST_ROWS, Line, Look, Pane, Problem, SheetCard,
};
use crate::app::words::Ui;

/// A cell by its sheet, its row in that sheet, and its column.
#[derive(Clone, Copy)]
struct CellAddress {
    sheet: usize,
    row: usize,
    column: usize,
}

/// A cell by its row in the order shown, and its column.
#[derive(Clone, Copy)]
struct ShownCell {
    position: usize,
    column: usize,
}

/// The cell that the keyboard is going to.
type Target = StoredValue<Option<ShownCell>>;

pub fn grid(state: State) -> AnyView {
    let open = Memo::new(move |_| state.grid.read().as_ref().map(|grid| grid.sheet));
    (move || open.get().map(|sheet| card(state, sheet))).into_any()
}

fn card(state: State, sheet: usize) -> AnyView {
    let about = Memo::new(move |_| state.shell.read().sheets.get(sheet).cloned());
    let text = move |read: fn(State, SheetCard) -> String| {
        Signal::derive(move || {
            about
                .get()
                .map(|about| read(state, about))
                .unwrap_or_default()
        })
    };
    let ignored = text(|state, about| {
        if about.ignored.is_empty() {
            String::new()
        } else {
            state.words(Ui::Ignored {
                columns: about.ignored,
            })
        }
    });
    let spare = Signal::derive(move || {
        let mut choices = vec![Choice::new("", state.words(Ui::AddColumn))];
        choices.extend(about.get().into_iter().flat_map(|about| about.spare));
        choices
    });
    let element = NodeRef::<leptos::html::Div>::new();
    element.on_load(|card| request_animation_frame(move || scroll_back_to(&card)));

    let target = Target::new(None);
    let indices = part(state, Pane::Grid, |window| {
        window
            .lines
            .iter()
            .map(|line| (line.index, window.columns.len()))
            .collect::<Vec<_>>()
    });
    Effect::new(move || {
        indices.track();
        request_animation_frame(move || focus(state, target));
    });
    // Each row is keyed by its index, so that what is being typed never lands in another row.
    let rows = view! { <For each=move || indices.get() key=|key| *key children=move |(index, width)| row(state, sheet, index, width, target) /> };
    let corner = view! { <th scope="col">{state.say(Ui::RowNumber)}</th> }.into_any();
    view! {
        <div class="card grid" node_ref=element>
            <div class="tools">
                <h2>{text(|_, about| about.title)}" "<small>{text(|_, about| about.source)}</small></h2>
                {window::tools(state, Pane::Grid)}
                {button(state, "", Ui::Close, move || state.look(Look::OpenSheet(None)))}
            </div>
            {window::table(state, Pane::Grid, text(|_, about| about.title), Some(corner), rows.into_any())}
            {suggestions(state)}
            {problems(state)}
            <p class="hint">{ignored}</p>
            <div class="buttons" hidden=readonly(state)>
                {button(state, "", Ui::AddRow, move || state.edit(Edit::AddRow { sheet }))}
                {select(state.say(Ui::AddColumn), spare, String::new().into(), false.into(), Box::new(move |field| state.edit(Edit::AddColumn { sheet, field })))}
                {button(state, "", Ui::RemoveTable, move || state.edit(Edit::RemoveSheet { sheet }))}
            </div>
        </div>
    }
    .into_any()
}

/// Draws the lists of values that the columns of choices suggest.
fn suggestions(state: State) -> AnyView {
    let columns = part(state, Pane::Grid, |window| window.columns.clone());
    let option = |choice: String| view! { <option value=choice></option> };
    let lists = move || {
        let mut lists = Vec::new();
        for (index, column) in columns.get().into_iter().enumerate() {
            if !column.choices.is_empty() {
                let options = column.choices.into_iter().map(option).collect_view();
                lists.push(view! { <datalist id=format!("choices-{index}")>{options}</datalist> });
            }
        }
        lists
    };
    lists.into_any()
}

/// Spells out the marked cells' messages, for those who cannot hover.
fn problems(state: State) -> AnyView {
    #[derive(Clone, PartialEq)]
    struct Marked {
        column: String,
        row: String,
        problem: Problem,
    }
    let all = part(state, Pane::Grid, |window| {
        let mut all = Vec::new();
        for line in &window.lines {
            all.extend(line.problems.iter().map(|problem| Marked {
                column: window.columns[problem.column].label.clone(),
                row: line.note.clone(),
                problem: problem.clone(),
            }));
        }
        all
    });
    let draw = move |Marked {
                         column,
                         row,
                         problem,
                     }| {
        let class = format!("remark {}", remarks::class(problem.severity));
        view! { <p class=class><b>{state.say(Ui::Cell { column, row })}": "</b>{problem.text}</p> }
    };
    (move || all.get().into_iter().map(draw).collect_view()).into_any()
}

fn row(state: State, sheet: usize, row: usize, width: usize, target: Target) -> AnyView {
    let line = part(state, Pane::Grid, move |window| {
        window
            .lines
            .iter()
            .find(|line| line.index == row)
            .cloned()
            .unwrap_or_default()
    });
    let number = move || line.read().note.clone();
    view! {
        <tr>
            <th scope="row">
                <button type="button" class="remove" hidden=readonly(state) aria-label=move || state.words(Ui::RemoveRow { row: number() })
                    on:click=move |_| state.edit(Edit::RemoveRow { sheet, row })>"×"</button>
                {number}
            </th>
            {(0..width).map(|column| cell(state, CellAddress { sheet, row, column }, line, target)).collect_view()}
        </tr>
    }
    .into_any()
}

fn cell(state: State, address: CellAddress, line: Memo<Line>, target: Target) -> AnyView {
    let CellAddress { sheet, row, column } = address;
    let text = Memo::new(move |_| line.read().cells.get(column).cloned().unwrap_or_default());
    let heading = part(state, Pane::Grid, move |window| {
        window.columns.get(column).cloned().unwrap_or_default()
    });
    let problem = move || {
        line.read()
            .problems
            .iter()
            .find(|problem| problem.column == column)
            .cloned()
    };
    let class = move || {
        let alignment = if heading.read().numeric { "n" } else { "" };
        let severity = problem().map_or("", |problem| remarks::class(problem.severity));
        format!("{alignment} {severity}")
    };
    let label = move || {
        let column = heading.read().label.clone();
        let row = line.read().note.clone();
        state.words(Ui::Cell { column, row })
    };
    let choices_id = move || {
        if heading.read().choices.is_empty() {
            None
        } else {
            Some(format!("choices-{column}"))
        }
    };
    let on_change = move |event| {
        let text = event_target_value(&event);
        state.edit(Edit::Cell {
            sheet,
            row,
            column,
            text,
        });
    };
    let on_key = move |event: KeyboardEvent| match event.key().as_str() {
        "Escape" => event_target::<HtmlInputElement>(&event).set_value(&text.get_untracked()),
        key @ ("Enter" | "ArrowDown" | "ArrowUp") if !event.alt_key() => {
            event.prevent_default();
            let is_upwards = key == "ArrowUp" || event.shift_key();
            move_one_row(state, address, is_upwards, target);
        }
        _ => {}
    };
    view! {
        <td>
            <input type="text" size="1" autocomplete="off" spellcheck="false" class=class
                prop:value=text readonly=readonly(state) aria-label=label list=choices_id
                aria-invalid=move || problem().map(|_| "true")
                title=move || problem().map(|problem| problem.text)
                on:change=on_change on:keydown=on_key
                on:paste=move |event| on_paste(state, address, &event) />
        </td>
    }
    .into_any()
}

/// Lays several pasted cells over the grid. The browser itself pastes a single one.
fn on_paste(state: State, address: CellAddress, event: &ClipboardEvent) {
    let Some(data) = event.clipboard_data() else {
        return;
    };
    let text = data.get_data("text/plain").unwrap_or_default();
    let is_block = text.trim_end().contains(['\t', '\n']);
    if is_block && !state.options.read_untracked().readonly {
        event.prevent_default();
        let CellAddress { row, column, .. } = address;
        state.edit(Edit::Block { row, column, text });
    }
}

/// Moves the keyboard one row, after asking for that row if it is out of sight.
fn move_one_row(state: State, from: CellAddress, is_upwards: bool, target: Target) {
    let Some(grid) = state.grid.get_untracked() else {
        return;
    };
    let slot = grid.lines.iter().position(|line| line.index == from.row);
    let current = grid.first + slot.unwrap_or_default();
    let position = if is_upwards {
        current.saturating_sub(1)
    } else {
        (current + 1).min(grid.count - 1)
    };
    let column = from.column;
    target.set_value(Some(ShownCell { position, column }));
    if let Some(root) = state.root.get_untracked() {
        leave_cell(&root);
    }
    let first = grid
        .first
        .clamp((position + 1).saturating_sub(LIST_ROWS), position);
    if first == grid.first {
        focus(state, target);
    } else {
        state.look(Look::Jump(first));
    }
}

fn focus(state: State, target: Target) {
    if let Some(cell) = take_target(state, target) {
        _ = cell.focus();
        cell.select();
    }
}

/// Finds the field that the keyboard is going to, and forgets the target.
fn take_target(state: State, target: Target) -> Option<HtmlInputElement> {
    let ShownCell { position, column } = target.try_update_value(Option::take)??;
    let slot = position.checked_sub(state.grid.read_untracked().as_ref()?.first)?;
    let selector = format!(
        ".grid tbody tr:nth-of-type({}) td:nth-of-type({}) input",
        slot + 1,
        column + 1
    );
    let root = state.root.get_untracked()?;
    Some(find(&root, &selector)?.unchecked_into())
}
