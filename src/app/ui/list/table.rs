//! The list's rows. The keyboard stays on the table, and the arrows move the selection.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

use super::columns::{Columns, column_width};
use crate::app::session::protocol::{Concern, Line, Look, Mark, Pane};
use crate::app::ui::State;
use crate::app::ui::frame::FrameText;
use crate::app::ui::window::{Heights, part, scroller};

/// As in `list.css`.
const HEIGHTS: Heights = Heights {
    header: 48,
    row: 34,
};
/// The id of the selected row, for a screen reader.
const SELECTED: &str = "selected-row";

pub fn table(state: State, columns: Columns) -> AnyView {
    let count = part(state, Pane::List, |window| window.count);
    let slots = part(state, Pane::List, |window| window.lines.len());
    let selection = part(state, Pane::List, |window| {
        let mut lines = window.lines.iter();
        lines.any(|line| line.selected).then_some(SELECTED)
    });
    let headings = move || {
        let shown = [0].into_iter().chain(columns.shown.get());
        shown
            .map(|index| heading(state, columns, index))
            .collect_view()
    };
    let table = view! {
        <table role="grid" tabindex="0" aria-label=state.say(FrameText::Securities) aria-rowcount=move || count.get() + 1
            aria-activedescendant=move || selection.get() on:keydown=move |event| on_key(state, slots.get_untracked(), &event)>
            <thead><tr>{headings}</tr></thead>
            <tbody><For each=move || 0..slots.get() key=|slot| *slot children=move |slot| row(state, columns, slot) /></tbody>
        </table>
    };
    scroller(state, Pane::List, HEIGHTS, table.into_any())
}

fn on_key(state: State, visible_rows: usize, event: &KeyboardEvent) {
    let page = visible_rows as i32;
    let is_on_heading = event_target::<web_sys::Element>(event).tag_name() == "BUTTON";
    match event.key().as_str() {
        "ArrowDown" => state.look(Look::Step(1)),
        "ArrowUp" => state.look(Look::Step(-1)),
        "PageDown" => state.look(Look::Step(page)),
        "PageUp" => state.look(Look::Step(-page)),
        "End" => state.look(Look::Step(i32::MAX)),
        "Home" => state.look(Look::Step(i32::MIN)),
        "Enter" if !is_on_heading => state.layout.show_results(),
        _ => return,
    }
    event.prevent_default();
}

fn heading(state: State, columns: Columns, column: usize) -> AnyView {
    let heading = columns.all.read().get(column).cloned().unwrap_or_default();
    let direction = part(state, Pane::List, move |window| {
        let sort = window.sort.filter(|sort| sort.column == column)?;
        Some(if sort.descending {
            "descending"
        } else {
            "ascending"
        })
    });
    // The width of the name is in the stylesheet.
    let width = match column {
        0 => String::new(),
        _ => format!("{}px", column_width(&heading)),
    };
    let sort = Look::Sort {
        pane: Pane::List,
        column,
    };
    view! {
        <th scope="col" class:n=heading.numeric aria-sort=move || direction.get() style:width=width>
            <button type="button" title=heading.label.clone() on:click=move |_| state.look(sort.clone())>{heading.label.clone()}</button>
        </th>
    }
    .into_any()
}

/// Draws one slot of the list, which rows scroll through.
fn row(state: State, columns: Columns, slot: usize) -> AnyView {
    let line = part(state, Pane::List, move |window| {
        window.lines.get(slot).cloned().unwrap_or_default()
    });
    let open = move |_| {
        let id = line.read_untracked().id.clone();
        if !id.is_empty() {
            state.look(Look::Select(id));
            state.layout.shows_side.set(false);
        }
    };
    let cells = move || {
        let (line, all) = (line.read(), columns.all.read());
        let cell = |index: usize| {
            let text = line.cells.get(index).cloned().unwrap_or_default();
            let is_number = all.get(index).is_some_and(|heading| heading.numeric);
            let whole_text = (!is_number).then(|| text.clone());
            view! { <td class:n=is_number title=whole_text><span>{text}</span></td> }
        };
        columns.shown.get().into_iter().map(cell).collect_view()
    };
    let is_selected = move || line.read().selected;
    view! {
        <tr aria-selected=move || is_selected().to_string() id=move || is_selected().then_some(SELECTED) on:click=open>
            {move || name_cell(state, line.get())}{cells}
        </tr>
    }
    .into_any()
}

/// Draws a row's mark, its name over its code, and its level.
fn name_cell(state: State, line: Line) -> AnyView {
    let name = Some(line.note).filter(|name| !name.is_empty() && *name != line.id);
    let level = line.level.map(|level| {
        let label = state.say(FrameText::Level {
            level: level.into(),
        });
        view! { <span class="level-mark" role="img" aria-label=label title=label>{level}</span> }
    });
    view! {
        <th scope="row">
            <div>
                {line.mark.map(|one| mark(state, one))}
                <span class="names" class:held=line.stands_out title=name.clone()>{name.clone().map(|name| view! { <span>{name}</span> })}<span class="code">{line.id}</span></span>
                {level}
            </div>
        </th>
    }
    .into_any()
}

/// Draws the sign of a concern, which tells its reason to the pointer and to a screen reader.
pub fn mark(state: State, Mark { concern, text }: Mark) -> AnyView {
    let class = match concern {
        Concern::NotValued | Concern::Faulty => "mark error",
        Concern::Material => "mark material",
        Concern::Warned => "mark warning",
    };
    let label = state.say(concern);
    let title = move || format!("{}. {text}", label.get());
    view! { <span class=class role="img" aria-label=label title=title></span> }.into_any()
}
