//! The user's own account of a table's columns, by their headers, numbers or order.

use super::{ask_columns, closing_units, nearest_fit};
use crate::import::blocks::Block;
use crate::import::column::Column;
use crate::import::header::{Fit, words};
use crate::import::{Note, Stop};
use crate::methods::table_named;
use crate::model::record::AnyColumn;
use crate::tables::schema::{Field, ID, POSITIONS, RATINGS, SECURITIES, Schema, ratings};

/// Lists the columns that a mapping to this table may name, each with the table that it goes to.
///
/// A list of holdings often has its securities' terms and ratings too.
pub fn mappable_fields(table: &'static Schema) -> Vec<(&'static Schema, &'static Field)> {
    let mut all: Vec<_> = table.fields().map(|field| (table, field)).collect();
    if table == &POSITIONS {
        let terms = SECURITIES.fields().filter(|field| !field.is(ID));
        all.extend(terms.map(|field| (&SECURITIES, field)));
    }
    if table == &POSITIONS || table == &SECURITIES {
        let rating = RATINGS.field(ratings::RATING);
        all.extend(rating.map(|field| (&RATINGS, field)));
    }
    all
}

/// Reads the user's own account of a header, as `table:field,,field` or `table:field=column`.
pub fn fits_from_answer(block: &Block, answer: &str) -> Result<Vec<Fit>, Stop> {
    let wrong = |name: &str| {
        let name = name.to_owned();
        ask_columns(block, Note::BadMapping { name }, &nearest_fit(block))
    };
    let (table_name, field_names) = answer.split_once(':').unwrap_or((answer, ""));
    let main_table = table_named(table_name.trim()).ok_or_else(|| wrong(table_name))?;
    let fields = mappable_fields(main_table);
    let mut fits = vec![Fit::new(main_table, Vec::new())];
    for Named { name, column } in named_columns(field_names) {
        let index = column_index(block, &column).ok_or_else(|| wrong(&column))?;
        let found = fields.iter().find(|(_, field)| field.name == name);
        let &(table, field) = found.ok_or_else(|| wrong(name))?;
        let fit = fit_of(&mut fits, table);
        if fit.has(field) {
            return Err(wrong(name));
        }
        let heading = closing_units(&block.header(index), field);
        fit.columns.push(Column {
            index,
            field,
            heading,
        });
    }
    if fits[0].columns.is_empty() {
        return Err(wrong(answer));
    }
    let id = fits[0].column(ID).map(|column| column.index);
    for fit in &mut fits {
        if let Some((index, field)) = id.zip(fit.table.id_field())
            && !fit.has(ID)
        {
            fit.columns.push(Column::new(index, field));
        }
        fit.columns.sort_by_key(|column| column.index);
    }
    Ok(fits)
}

/// Finds a table's fit, which is added if there is none.
fn fit_of<'a>(fits: &'a mut Vec<Fit>, table: &'static Schema) -> &'a mut Fit {
    let found = fits.iter().position(|fit| fit.table == table);
    let index = found.unwrap_or(fits.len());
    if found.is_none() {
        fits.push(Fit::new(table, Vec::new()));
    }
    &mut fits[index]
}

/// One of our columns, and the header or the number of the file's column that holds it.
struct Named<'a> {
    name: &'a str,
    column: String,
}

fn named_columns(list: &str) -> Vec<Named<'_>> {
    let is_in_order = !list.contains('=');
    let mut all: Vec<Named> = Vec::new();
    for (index, piece) in list.split(',').enumerate() {
        if let Some((name, column)) = piece.split_once('=') {
            all.push(Named {
                name: name.trim(),
                column: column.to_owned(),
            });
        } else if !is_in_order && let Some(last) = all.last_mut() {
            // The comma was part of a header, as in “Цена, %”.
            last.column = format!("{},{piece}", last.column);
        } else if !piece.trim().is_empty() {
            all.push(Named {
                name: piece.trim(),
                column: (index + 1).to_string(),
            });
        }
    }
    all
}

/// The index of the column with this number, from 1, or of the only one with this header.
fn column_index(block: &Block, column: &str) -> Option<usize> {
    if let Ok(number) = column.trim().parse::<usize>() {
        let is_within = number <= block.header.len()
            || block
                .row_indices()
                .any(|row| number <= usize::from(block.grid.line(row).width));
        return number.checked_sub(1).filter(|_| is_within);
    }
    let mut headed =
        (0..block.header.len()).filter(|&index| words::is_among(&block.header[index], &[column]));
    match (headed.next(), headed.next()) {
        (Some(index), None) => Some(index),
        _ => None,
    }
}

/// Whether an answer names columns by their headers, and the block has them all.
pub fn names_headers_of(block: &Block, answer: &str) -> bool {
    let (_, list) = answer.split_once(':').unwrap_or_default();
    let mut named = named_columns(list);
    named.retain(|named| named.column.trim().parse::<usize>().is_err());
    !named.is_empty()
        && named
            .iter()
            .all(|named| column_index(block, &named.column).is_some())
}
