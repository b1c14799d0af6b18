//! A file's sheet as it is, with the chosen rows marked and a list of meanings over each column.

use leptos::ev::MouseEvent;
use leptos::prelude::*;

use super::mapping::Dialogue;
use crate::app::entry_words::Entry;
use crate::app::session::protocol::{Choice, RowRange, SheetRow};
use crate::app::ui::widgets::{field_choices, find, select};
use crate::app::words::Ui;

/// So many pixels of the rows above the table stay in sight when the sheet is scrolled to it.
const ROOM_ABOVE: i32 = 140;

pub fn sheet(dialogue: Dialogue) -> AnyView {
    let Dialogue { state, form, .. } = dialogue;
    let excerpt = Memo::new(move |_| form.read().excerpt.clone());
    let rows = Memo::new(move |_| form.read().rows);
    // A report's merged cells leave many columns blank all the way down.
    let filled_columns = Memo::new(move |_| {
        let excerpt = excerpt.read();
        let has_text = |row: &SheetRow, index| {
            row.cells
                .get(index)
                .is_some_and(|cell: &String| !cell.is_empty())
        };
        let is_filled = |&index: &usize| excerpt.iter().any(|row| has_text(row, index));
        (0..form.read().header.len())
            .filter(is_filled)
            .collect::<Vec<_>>()
    });
    let is_named = move |index: usize| !meaning_of(dialogue, index).is_empty();
    let tints = move || {
        let tint = |index| view! { <col class:named=is_named(index) /> };
        filled_columns.get().into_iter().map(tint).collect_view()
    };
    let headings = move || {
        let columns = filled_columns.get().into_iter();
        columns.map(|index| heading(dialogue, index)).collect_view()
    };
    let lines = move || {
        let columns = filled_columns.get();
        let excerpt = excerpt.read();
        let lines = excerpt
            .iter()
            .map(|row| line(dialogue, row, &columns, rows));
        lines.collect_view()
    };
    let scroller = NodeRef::new();
    Effect::new(move || {
        excerpt.track();
        request_animation_frame(move || _ = scroll_to_table(scroller));
    });
    view! {
        <div class="as-it-is" node_ref=scroller tabindex="0" role="group" aria-label=state.say(Entry::Sheet)>
            <table>
                <colgroup><col />{tints}</colgroup>
                <thead><tr><th scope="col">{state.say(Ui::RowNumber)}</th>{headings}</tr></thead>
                <tbody>{lines}</tbody>
            </table>
        </div>
    }
    .into_any()
}

fn scroll_to_table(scroller: NodeRef<leptos::html::Div>) -> Option<()> {
    let scroller = scroller.try_get_untracked()??;
    let top_row = find(&scroller, "tr.header-row, tr.data-row")?;
    scroller.set_scroll_top(top_row.offset_top() - ROOM_ABOVE);
    Some(())
}

fn meaning_of(dialogue: Dialogue, index: usize) -> String {
    let columns = dialogue.columns.read();
    columns.get(index).cloned().unwrap_or_default()
}

fn heading(dialogue: Dialogue, index: usize) -> AnyView {
    let state = dialogue.state;
    let header = move || {
        let form = dialogue.form.read();
        form.header.get(index).cloned().unwrap_or_default()
    };
    let label = Signal::derive(move || state.words(Ui::ColumnMeaning { header: header() }));
    let choices = Signal::derive(move || {
        let mut choices = vec![Choice::new("", state.words(Ui::SkipColumn))];
        choices.extend(field_choices(state, dialogue.fields().into_iter()));
        choices
    });
    let value = Signal::derive(move || meaning_of(dialogue, index));
    let choose = Box::new(move |name| dialogue.name_column(index, name));
    view! {
        <th scope="col" class:named=move || !value.read().is_empty()>
            <div title=header>{header}</div>{select(label, choices, value, false.into(), choose)}
        </th>
    }
    .into_any()
}

fn line(dialogue: Dialogue, row: &SheetRow, columns: &[usize], rows: Memo<RowRange>) -> AnyView {
    let number = row.number;
    let gap = match row {
        SheetRow {
            after_cut: true, ..
        } => "after-cut",
        SheetRow {
            after_blank: true, ..
        } => "after-blank",
        _ => "",
    };
    let class = move || {
        let rows = rows.get();
        let part = if rows.header == Some(number) {
            "header-row"
        } else if rows.contains(number) {
            "data-row"
        } else {
            "left-out"
        };
        format!("{part} {gap}")
    };
    let on_click = move |event: MouseEvent| {
        if event.shift_key() {
            let last = Some(number);
            dialogue.choose_rows(RowRange {
                last,
                ..rows.get_untracked()
            });
        } else {
            dialogue.choose_header(Some(number));
        }
    };
    let cell = |&index: &usize| {
        let text = row.cells.get(index).cloned().unwrap_or_default();
        view! { <td>{text}</td> }
    };
    let cells = columns.iter().map(cell).collect_view();
    view! { <tr class=class on:click=on_click><th scope="row">{number}</th>{cells}</tr> }.into_any()
}
