//! One input table as an editable grid, with its problems marked on their cells.

use leptos::ev::{ClipboardEvent, KeyboardEvent};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

use super::widgets::{button, readonly, select};
use super::window::part;
use super::{State, remarks, window};
use crate::app::session::protocol::{Edit, LIST_ROWS, Line, Look, Pane, SheetCard};
use crate::app::words::Ui;

/// The cell that the keyboard is going to, as its place in the order shown and its column.
type Target = StoredValue<Option<(usize, usize)>>;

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
        [
            vec![(String::new(), state.words(Ui::AddColumn))],
            about.get().map(|about| about.spare).unwrap_or_default(),
        ]
        .concat()
    });
    let place = NodeRef::<leptos::html::Div>::new();
    place.on_load(|card| {
        request_animation_frame(move || {
            if card.get_bounding_client_rect().top() < 0.0 {
                card.scroll_into_view();
            }
        })
    });

    let (columns, target): (_, Target) = (
        part(state, Pane::Grid, |window| window.columns.clone()),
        StoredValue::new(None),
    );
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
    // Keyed by the row itself: what is being typed can never land in another row.
    let rows = view! { <For each=move || indices.get() key=|key| *key children=move |(index, width)| row(state, sheet, index, width, target) /> };
    let suggestions = move || {
        let options = |choices: Vec<String>| {
            choices
                .into_iter()
                .map(|choice| view! { <option value=choice></option> })
                .collect_view()
        };
        let lists = columns
            .get()
            .into_iter()
            .enumerate()
            .filter(|(_, column)| !column.choices.is_empty());
        lists.map(|(place, column)| view! { <datalist id=format!("choices-{place}")>{options(column.choices)}</datalist> }).collect_view()
    };
    let corner = view! { <th scope="col">{state.say(Ui::RowNumber)}</th> }.into_any();
    view! {
        <div class="card grid" node_ref=place>
            <div class="tools">
                <h2>{text(|_, about| about.title)}" "<small>{text(|_, about| about.source)}</small></h2>
                {window::tools(state, Pane::Grid)}
                {button(state, "", Ui::Close, move || state.look(Look::OpenSheet(None)))}
            </div>
            {window::table(state, Pane::Grid, text(|_, about| about.title), Some(corner), rows.into_any())}
            {suggestions}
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

/// The marked cells' messages in full, for those who cannot hover.
fn problems(state: State) -> AnyView {
    let all = part(state, Pane::Grid, |window| {
        let of_line = |line: &Line| {
            line.problems
                .iter()
                .map(|(column, severity, text)| {
                    (
                        window.columns[*column].label.clone(),
                        line.note.clone(),
                        *severity,
                        text.clone(),
                    )
                })
                .collect::<Vec<_>>()
        };
        window.lines.iter().flat_map(of_line).collect::<Vec<_>>()
    });
    let one = move |(column, row, severity, text)| view! { <p class=format!("remark {}", remarks::class(severity))><b>{state.say(Ui::Cell { column, row })}": "</b>{text}</p> };
    (move || all.get().into_iter().map(one).collect_view()).into_any()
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
            {(0..width).map(|column| cell(state, (sheet, row, column), line, target)).collect_view()}
        </tr>
    }
    .into_any()
}

fn cell(
    state: State,
    (sheet, row, column): (usize, usize, usize),
    line: Memo<Line>,
    target: Target,
) -> AnyView {
    let text = Memo::new(move |_| line.read().cells.get(column).cloned().unwrap_or_default());
    let heading = part(state, Pane::Grid, move |window| {
        window
            .columns
            .get(column)
            .map(|heading| {
                (
                    heading.label.clone(),
                    heading.numeric,
                    !heading.choices.is_empty(),
                )
            })
            .unwrap_or_default()
    });
    let problem = move || {
        line.read()
            .problems
            .iter()
            .find(|(marked, ..)| *marked == column)
            .cloned()
    };
    let class = move || {
        format!(
            "{} {}",
            if heading.read().1 { "n" } else { "" },
            problem().map_or("", |(_, severity, _)| remarks::class(severity))
        )
    };
    let on_paste = move |event: ClipboardEvent| {
        let pasted = event
            .clipboard_data()
            .and_then(|data| data.get_data("text/plain").ok());
        if let Some(text) = pasted.filter(|text| {
            text.trim_end().contains(['\t', '\n']) && !state.options.read_untracked().readonly
        }) {
            event.prevent_default();
            state.edit(Edit::Block { row, column, text });
        }
    };
    let on_key = move |event: KeyboardEvent| match event.key().as_str() {
        "Escape" => event_target::<HtmlInputElement>(&event).set_value(&text.get_untracked()),
        key @ ("Enter" | "ArrowDown" | "ArrowUp") if !event.alt_key() => {
            event.prevent_default();
            step(
                state,
                row,
                column,
                key == "ArrowUp" || event.shift_key(),
                target,
            );
        }
        _ => {}
    };
    view! {
        <td>
            <input type="text" size="1" autocomplete="off" spellcheck="false" class=class prop:value=text readonly=readonly(state)
                aria-label=move || state.words(Ui::Cell { column: heading.get().0, row: line.read().note.clone() })
                aria-invalid=move || problem().map(|_| "true") title=move || problem().map(|(.., text)| text)
                list=move || heading.read().2.then(|| format!("choices-{column}"))
                on:change=move |event| state.edit(Edit::Cell { sheet, row, column, text: event_target_value(&event) })
                on:paste=on_paste on:keydown=on_key />
        </td>
    }
    .into_any()
}

/// Moves the keyboard one row, asking for that row first if it is out of sight.
fn step(state: State, row: usize, column: usize, up: bool, target: Target) {
    let Some(grid) = state.grid.get_untracked() else {
        return;
    };
    let here = grid.first
        + grid
            .lines
            .iter()
            .position(|line| line.index == row)
            .unwrap_or_default();
    let there = if up {
        here.saturating_sub(1)
    } else {
        (here + 1).min(grid.count - 1)
    };
    target.set_value(Some((there, column)));
    let root = state.root.get_untracked();
    drop(
        root.and_then(|root| root.query_selector(".grid input:focus").ok()?)
            .map(|cell| cell.unchecked_into::<HtmlInputElement>().blur()),
    );
    match grid
        .first
        .clamp((there + 1).saturating_sub(LIST_ROWS), there)
    {
        first if first == grid.first => focus(state, target),
        first => state.look(Look::Jump(first)),
    }
}

fn focus(state: State, target: Target) {
    let find = || {
        let (place, column) = target.try_update_value(Option::take)??;
        let slot = place.checked_sub(state.grid.read_untracked().as_ref()?.first)?;
        let selector = format!(
            ".grid tbody tr:nth-of-type({}) td:nth-of-type({}) input",
            slot + 1,
            column + 1
        );
        state.root.get_untracked()?.query_selector(&selector).ok()?
    };
    if let Some(cell) = find().map(JsCast::unchecked_into::<HtmlInputElement>) {
        drop(cell.focus());
        cell.select();
    }
}
