//! The rows that a finished form adds to the case.

use std::sync::Arc;

use super::fields::Fields;
use crate::app::entry_words::BondForm;
use crate::app::session::protocol::form_fields;
use crate::diagnostics::{Lang, Message, plain};
use crate::inputs::sheets::translate_headers;
use crate::inputs::{Origin, Source};
use crate::math::dates::add_days;
use crate::model::fixings::{KEY_RATE, index_key};
use crate::model::record::UntypedColumn;
use crate::model::security::BondType;
use crate::model::{Date, Text};
use crate::tables::schema::{
    CURVES, FIXINGS, FLOWS, ID, RATINGS, SECURITIES, Schema, curves, fixings, flows, ratings,
    securities,
};
use crate::tables::{Cell, Sheet};

/// An assumed rate is written as a fixing every so many days, which is as long as one holds.
const DAYS_BETWEEN_FIXINGS: i32 = 14;
/// It reaches so many fixings back, which covers a year's coupon period and a year's lag.
const FIXINGS_BEFORE: i32 = 53;
/// It reaches this far ahead, so that the valuation date can be moved.
const FIXINGS_AFTER: i32 = 53;

/// Makes the source of a bond that is valued at about `date`, if its form is finished.
pub fn source(fields: &Fields, date: Option<Date>, lang: Lang) -> Option<Source> {
    if !fields.is_finished() {
        return None;
    }
    let id = fields.id().to_owned();
    let name = BondForm::Source { id }.words(lang);
    let assumed = assumed_index(fields, lang);
    let mut sheets = vec![
        terms(fields, assumed.as_ref(), &name),
        repayments(fields, &name),
        rating(fields, &name),
        flat_curve(fields, &name),
    ];
    if let Some(index) = &assumed {
        sheets.push(assumed_fixings(fields, index, date?, &name));
    }
    let mut source = Source::new(Origin::Typed, &name);
    for mut sheet in sheets.into_iter().filter(|sheet| !sheet.is_empty()) {
        translate_headers(&mut sheet, lang);
        source.sheets.push(Arc::new(sheet));
    }
    Some(source)
}

/// Names the index whose rate was typed, as in “RUONIA (assumed 15%)”.
///
/// Under a name of its own the rate never mixes with real fixings, values no other bond, and is
/// plainly an assumption wherever the working mentions it.
fn assumed_index(fields: &Fields, lang: Lang) -> Option<Text> {
    let rate = plain(fields.cell(form_fields::INDEX_RATE).as_number()?, lang);
    let typed = fields.cell(securities::FLOATING_INDEX.name()).as_text()?;
    let index = if *index_key(typed) == *KEY_RATE {
        BondForm::KeyRate.words(lang)
    } else {
        typed.to_string()
    };
    Some(BondForm::AssumedIndex { index, rate }.words(lang).into())
}

fn terms(fields: &Fields, assumed_index: Option<&Text>, name: &str) -> Sheet {
    let mut sheet = Sheet::without_columns(&SECURITIES, name);
    sheet.push(1, []);
    for entry in fields.entries.iter().filter(|entry| !entry.cell.is_empty()) {
        if let Some(field) = SECURITIES.field_from_input(&entry.name) {
            sheet.add_column(field, &entry.cell);
        }
    }
    if sheet.has_column(securities::FLOATING_INDEX)
        && let Some(field) = SECURITIES.field(securities::BOND_TYPE)
    {
        sheet.add_column(field, &Cell::from_choice(BondType::Floating));
    }
    if let Some(index) = assumed_index {
        sheet.set_cell(0, securities::FLOATING_INDEX, Cell::Text(index.clone()));
    }
    sheet
}

fn repayments(fields: &Fields, name: &str) -> Sheet {
    let columns = [
        ID.untyped(),
        flows::DATE.untyped(),
        flows::PRINCIPAL_PCT.untyped(),
    ];
    let row = |[date, percent]: [String; 2]| [ID.name(), &date, &percent].map(cell_of(fields));
    filled_sheet(&FLOWS, name, columns, fields.repayments().map(row))
}

fn rating(fields: &Fields, name: &str) -> Sheet {
    let columns = [ID.untyped(), ratings::RATING.untyped()];
    let row = [ID.name(), form_fields::RATING].map(cell_of(fields));
    filled_sheet(&RATINGS, name, columns, [row])
}

/// Makes a curve of one point. It has no date, so any curve that is loaded later prevails over it.
fn flat_curve(fields: &Fields, name: &str) -> Sheet {
    let columns = [
        curves::CURVE.untyped(),
        curves::TENOR.untyped(),
        curves::RATE_PCT.untyped(),
    ];
    let [currency, rate] =
        [securities::CURRENCY.name(), form_fields::CURVE_RATE].map(cell_of(fields));
    filled_sheet(
        &CURVES,
        name,
        columns,
        [[currency, Cell::Number(1.0), rate]],
    )
}

fn assumed_fixings(fields: &Fields, index: &Text, date: Date, name: &str) -> Sheet {
    let columns = [
        fixings::INDEX.untyped(),
        fixings::DATE.untyped(),
        fixings::RATE_PCT.untyped(),
    ];
    let row = |count: i32| {
        let day = add_days(date, count * DAYS_BETWEEN_FIXINGS);
        let rate = fields.cell(form_fields::INDEX_RATE).clone();
        [Cell::Text(index.clone()), Cell::Date(day), rate]
    };
    let rows = (-FIXINGS_BEFORE..=FIXINGS_AFTER).map(row);
    filled_sheet(&FIXINGS, name, columns, rows)
}

fn cell_of(fields: &Fields) -> impl Fn(&str) -> Cell {
    |name| fields.cell(name).clone()
}

/// Makes a sheet of the rows that have all their cells.
fn filled_sheet<const WIDTH: usize>(
    table: &'static Schema,
    name: &str,
    columns: [UntypedColumn; WIDTH],
    rows: impl IntoIterator<Item = [Cell; WIDTH]>,
) -> Sheet {
    let mut sheet = Sheet::new(table, name, &columns);
    for row in rows {
        if !row.iter().any(Cell::is_empty) {
            sheet.push(sheet.len() as u32 + 1, row);
        }
    }
    sheet
}
