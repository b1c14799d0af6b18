//! The grid's visible cells, and selecting them with the mouse.

use leptos::ev::MouseEvent;
use leptos::prelude::*;

use super::cursor::{Cursor, Selection, Spot};
use super::editor;
use crate::app::session::protocol::{Heading, Line, Look, Pane, Problem, Window};
use crate::app::ui::window::{Heights, part};
use crate::app::ui::{State, remarks};
use crate::app::words::Ui;

/// As in `entry.css`.
pub const HEIGHTS: Heights = Heights {
    header: 36,
    row: 26,
};

pub fn table(cursor: Cursor, title: Signal<String>) -> AnyView {
    let state = cursor.state;
    let count = part(state, Pane::Grid, |window| window.count);
    let columns = part(state, Pane::Grid, |window| window.columns.clone());
    let headings = move || {
        let all = columns.get().into_iter().enumerate();
        all.map(|(index, column)| heading(state, index, column))
            .collect_view()
    };
    let rows = move || {
        let selection = cursor.selection.get();
        let grid = state.grid.read();
        let window = grid.as_ref()?;
        let lines = (window.first..).zip(&window.lines);
        let rows = lines.map(|(index, line)| row(index, line, &window.columns, selection));
        Some(rows.collect_view())
    };
    let is_dragging = StoredValue::new(false);
    let on_press = move |event: MouseEvent| {
        if event.button() == 0 {
            is_dragging.set_value(press(cursor, &event).is_some());
        }
    };
    let on_move = move |event: MouseEvent| {
        if event.buttons() != 1 {
            is_dragging.set_value(false);
        } else if is_dragging.get_value()
            && let Some(pointed) = pointed_at(state, &event)
        {
            cursor.extend(pointed.end);
        }
    };
    view! {
        <table aria-label=title aria-rowcount=move || count.get() + 1>
            <thead><tr><th scope="col">{state.say(Ui::RowNumber)}</th>{headings}</tr></thead>
            <tbody on:mousedown=on_press on:mouseover=on_move on:dblclick=move |_| _ = editor::edit(cursor)>{rows}</tbody>
        </table>
    }
    .into_any()
}

fn heading(state: State, column: usize, heading: Heading) -> AnyView {
    let pane = Pane::Grid;
    let direction = part(state, pane, move |window| {
        let sort = window.sort.filter(|sort| sort.column == column)?;
        Some(if sort.descending {
            "descending"
        } else {
            "ascending"
        })
    });
    // A heading has two lines to wrap into.
    let words = heading
        .label
        .split(' ')
        .map(|word| word.chars().count() + 2);
    let width = words
        .fold(heading.label.chars().count() * 2 / 3, usize::max)
        .max(heading.width);
    view! {
        <th scope="col" class:n=heading.numeric aria-sort=move || direction.get()>
            <button type="button" style:min-width=format!("{width}ch") on:click=move |_| state.look(Look::Sort { pane, column })>{heading.label}</button>
        </th>
    }
    .into_any()
}

fn row(row: usize, line: &Line, columns: &[Heading], selection: Selection) -> AnyView {
    let cell = |(column, (text, heading)): (usize, (&String, &Heading))| {
        let spot = Spot { row, column };
        let problem = line.problems.iter().find(|one| one.column == column);
        let mut classes = Vec::from_iter(problem.map(|one| remarks::class(one.severity)));
        if heading.numeric {
            classes.push("n");
        }
        if spot == selection.active {
            classes.push("active");
        } else if selection.contains(spot) {
            classes.push("selected");
        }
        let title = problem.map(|problem| problem.text.clone());
        view! { <td class=classes.join(" ") data-column=column title=title>{text.clone()}</td> }
    };
    let cells = line.cells.iter().zip(columns).enumerate().map(cell);
    let column = selection.active.column;
    let is_selected = selection.contains(Spot { row, column });
    view! {
        <tr data-row=row>
            <th scope="row" class:selected=is_selected>{line.note.clone()}</th>
            {cells.collect_view()}
        </tr>
    }
    .into_any()
}

fn press(cursor: Cursor, event: &MouseEvent) -> Option<()> {
    let pointed = pointed_at(cursor.state, event)?;
    // The keyboard stays in the field.
    event.prevent_default();
    if !event.shift_key() {
        cursor.select(pointed.active);
    }
    cursor.extend(pointed.end);
    cursor.focus()
}

/// Finds the cell under the pointer, or the whole row if the pointer is on its number.
fn pointed_at(state: State, event: &MouseEvent) -> Option<Selection> {
    let cell = event_target::<web_sys::Element>(event);
    let index = |element: &web_sys::Element, name| element.get_attribute(name)?.parse().ok();
    let row = index(&cell.parent_element()?, "data-row")?;
    let column = index(&cell, "data-column");
    let last = Spot::last_of(state.grid.read_untracked().as_ref()?);
    let spot = |column| Spot { row, column };
    Some(Selection {
        active: spot(column.unwrap_or(0)),
        end: spot(column.unwrap_or(last.column)),
    })
}

/// Gives the line of a cell, if it is in sight.
pub fn line_of(window: &Window, spot: Spot) -> Option<&Line> {
    window.lines.get(spot.row.checked_sub(window.first)?)
}

/// Names a cell by its column and its row's number in the source, if it is in sight.
pub fn name(window: &Window, spot: Spot) -> Option<Ui> {
    Some(Ui::Cell {
        column: window.columns.get(spot.column)?.label.clone(),
        row: line_of(window, spot)?.note.clone(),
    })
}

/// Lists the problems of the cells in sight.
pub fn marked(window: &Window) -> impl Iterator<Item = (Spot, &Problem)> + Clone {
    (window.first..).zip(&window.lines).flat_map(|(row, line)| {
        line.problems.iter().map(move |problem| {
            let column = problem.column;
            (Spot { row, column }, problem)
        })
    })
}
