//! A line for each position, or with no positions for each security.

use super::exceptions::Exceptions;
use super::words::Paper;
use super::{MOST_ROWS, note_cut_rows};
use crate::diagnostics::{Column, Table, Value};
use crate::document::{Label, Rows};
use crate::export::Evaluation;
use crate::export::html::{Html, put};
use crate::export::words::Word;
use crate::methods::{Results, Summary};
use crate::model::Security;

/// A page that is turned on its side has room for so many columns.
const MOST_COLUMNS: usize = 18;
/// The columns that already give a whole position's value.
const VALUE_KEYS: [&str; 2] = ["fair_value", "value_rub"];

pub fn write(
    html: &mut Html,
    evaluation: &Evaluation,
    results: &(dyn Results + 'static),
    summary: &Summary,
    exceptions: &Exceptions,
) {
    let has_positions = results.is_about_securities() && evaluation.case.has_positions();
    let mut table = method_table(results, summary.columns);
    if has_positions {
        table.title = Paper::Positions.into();
    }
    let page = if results.is_about_securities() {
        add_own_columns(&mut table, results, exceptions);
        " landscape"
    } else {
        ""
    };
    put!(html.out, r#"<section class="positions untitled{page}">"#);
    html.element("h2", &table.title);
    html.table_in_parts(&table, MOST_COLUMNS);
    note_cut_rows(html, results.list().count());
    html.out.push_str("</section>");
}

/// Takes the id and the columns that the method asks for, or else the columns of its list.
fn method_table(results: &(dyn Results + 'static), keys: &[&str]) -> Table {
    let list = results.list();
    let rows: &dyn Rows = if keys.is_empty() { &list } else { results };
    let table = Table {
        title: Word::Results.into(),
        columns: rows.columns(),
        rows: (0..rows.count().min(MOST_ROWS))
            .map(|index| rows.row(index))
            .collect(),
    };
    if keys.is_empty() {
        return table;
    }
    table.with_keys(&[&["id"], keys, &["held"]].concat())
}

/// Adds the name, quantity and currency after the id, and the value and the finding at the end.
fn add_own_columns(table: &mut Table, results: &dyn Results, exceptions: &Exceptions) {
    let is_kept = |&index: &usize| table.columns[index].key != "currency";
    let kept: Vec<usize> = (0..table.columns.len()).filter(is_kept).collect();
    *table = table.with_columns(&kept);
    let has_value = table
        .columns
        .iter()
        .any(|column| VALUE_KEYS.contains(&column.key));
    let leading = [
        Column::new("name", Paper::Name),
        Column::new("quantity", Label::Quantity),
        Column::new("currency", Label::Currency),
    ];
    table.columns.splice(1..1, leading);
    table
        .columns
        .push(Column::new("value", Paper::PositionValue));
    table
        .columns
        .push(Column::new("finding", Paper::Exceptions));
    for (row, security) in table.rows.iter_mut().zip(results.securities()) {
        let leading = [
            security.name.as_ref().into(),
            quantity(security),
            (&security.currency).into(),
        ];
        row.splice(1..1, leading);
        let fair = results.fair_value(&security.id).filter(|_| !has_value);
        let value = fair
            .zip(security.position())
            .map(|(fair, held)| fair.dirty * held.quantity);
        row.push(value.into());
        row.push(exceptions.gravest_of(&security.id).into());
    }
}

fn quantity(security: &Security) -> Value {
    match security.position() {
        Some(held) if held.quantity.fract() == 0.0 => Value::Number(held.quantity, 0),
        Some(held) => Value::Number(held.quantity, 5),
        None => Value::Empty,
    }
}
