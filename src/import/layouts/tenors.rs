//! A curve with its tenors across the header: the Bank of Russia's table, the exchange's archive of
//! yields, the US Treasury's daily rates, and anyone's own.

use crate::import::answers::Order;
use crate::import::blocks::Block;
use crate::import::cells::number::Written;
use crate::import::cells::units::{Conversion, Unit};
use crate::import::column::{Column, readers};
use crate::import::header::words::{is_among, meanings};
use crate::import::widths::Widths;
use crate::import::{Reading, Stop, cells};
use crate::model::limits::Limit;
use crate::model::record::AnyColumn;
use crate::tables::schema::curves::{CURVE, DATE, RATE_PCT, TENOR};
use crate::tables::schema::{CURVES, Field};
use crate::tables::{Cell, Fault, Remark, Sheet};

/// The Treasury's header has had these in every year, spelt just so.
const TREASURY_TENORS: [&str; 4] = ["3 Mo", "6 Mo", "1 Yr", "10 Yr"];
/// The words that may stand before a tenor's number.
const TENOR_PREFIXES: [&str; 5] = ["", "срок", "tenor", "term", "period"];

/// A header that names a column of the curves table, and not a tenor.
#[derive(Clone, Copy)]
struct Label {
    field: &'static Field,
    unit: Option<Unit>,
}

/// A column of rates, and its tenor.
struct RateColumn {
    index: usize,
    years: f64,
}

fn label(header: &str) -> Option<Label> {
    if let Some(meaning) = meanings(header)
        .iter()
        .find(|meaning| meaning.table == &CURVES)
    {
        return Some(Label {
            field: meaning.field,
            unit: meaning.heading.unit,
        });
    }
    if is_among(header, &["currency", "валюта"]) {
        let field = CURVES.field(CURVE)?;
        return Some(Label { field, unit: None });
    }
    None
}

/// The years that a header names: `0.25`, `3M`, `Срок 0.5 лет`, `period_1.0`.
///
/// `unit` applies if the header has none of its own.
fn tenor(header: &str, unit: Option<Unit>) -> Option<f64> {
    let start = header.find(|letter: char| letter.is_ascii_digit())?;
    let (prefix, term) = header.split_at(start);
    let prefix = prefix.trim_end_matches([' ', '_']).to_lowercase();
    if !TENOR_PREFIXES.contains(&prefix.as_str()) && !names_curve(&prefix) {
        return None;
    }
    let term = term
        .trim_end_matches(['%', ',', ' '])
        .trim_end_matches("(%)");
    let written = Written::parse(term)?;
    let conversion = Conversion::find(CURVES.field(TENOR)?, written.unit.or(unit))?;
    Some(conversion.scale(written.ungrouped()?))
}

/// Whether the words before a tenor name a curve, as in `RUB Yield Curve 10Y`.
fn names_curve(prefix: &str) -> bool {
    ["curve", "крив", "кбд"]
        .iter()
        .any(|word| prefix.contains(word))
}

/// The currency that a header such as `RUB Yield Curve 10Y` starts with.
fn currency_of_curve(header: &str) -> Option<&str> {
    const CODES: [&str; 6] = ["RUB", "USD", "EUR", "CNY", "GBP", "CHF"];
    header.split_whitespace().find(|word| CODES.contains(word))
}

/// A quick test that spares rows of data the full one.
///
/// The header has two cells or more, and starts with a tenor or a label.
pub fn may_head<'a>(mut cells: impl Iterator<Item = &'a str>) -> bool {
    let (Some(first), Some(_)) = (cells.next(), cells.next()) else {
        return false;
    };
    if first.contains(|letter: char| letter.is_ascii_digit()) {
        tenor(first, None).is_some()
    } else {
        label(first).is_some()
    }
}

/// `above` is the row before, which may hold the first half of a header of two rows.
pub fn recognise(header: &[String], above: &[&str]) -> bool {
    let (tenors, others): (Vec<&String>, Vec<&String>) = header
        .iter()
        .filter(|cell| !cell.is_empty())
        .partition(|cell| tenor(cell, None).is_some());
    if tenors.len() < 2 || has_repeated_tenor(&tenors) {
        return false;
    }
    if tenors
        .iter()
        .any(|cell| currency_of_curve(cell) != currency_of_curve(tenors[0]))
    {
        return false;
    }
    let with_units = tenors.iter().all(|cell| cell.contains(char::is_alphabetic));
    if others.is_empty() {
        return with_units || announces_tenors(above);
    }
    let is_label = |cell: &&String| {
        label(cell).is_some_and(|label| !label.field.is(RATE_PCT))
            || is_among(cell, &["time", "время", "tradetime"])
    };
    others.iter().all(is_label) || (with_units && others.iter().any(is_label))
}

fn has_repeated_tenor(tenors: &[&String]) -> bool {
    let mut years: Vec<f64> = tenors.iter().filter_map(|cell| tenor(cell, None)).collect();
    years.sort_by(f64::total_cmp);
    years.windows(2).any(|pair| pair[0] == pair[1])
}

/// Whether a row says that tenors follow, and is not itself the header of a list of points.
fn announces_tenors(row: &[&str]) -> bool {
    let labels: Vec<Label> = row.iter().filter_map(|cell| label(cell)).collect();
    labels.iter().any(|label| label.field.is(TENOR))
        && !labels.iter().any(|label| label.field.is(RATE_PCT))
        && !row.iter().any(|cell| cells::is_figure(cell))
}

pub async fn read(block: &Block<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let mut block = block.clone();
    let is_treasury = TREASURY_TENORS
        .iter()
        .all(|name| block.header.iter().any(|cell| cell == name));
    if is_treasury {
        block.order = Some(Order::MonthFirst);
    }
    if cells::is_date(first_value(&block, 0)) && tenor(&block.header[0], None).is_some() {
        // Under a merged “Date” cell, the row of tenors starts one column early.
        block.header.insert(0, String::new());
    }
    let rates = rate_columns(&block);
    block
        .grid
        .check(Limit::Rows, block.rows.len() * rates.len())?;
    let keys = key_columns(&block, &rates);
    let mut sheet = points(&block, &keys, &rates, reading).await?;
    if is_treasury
        && !sheet.has_column(CURVE)
        && let Some(curve) = CURVES.field(CURVE)
    {
        sheet.add_column(curve, &Cell::Text("USD".into()));
        sheet.remarks.push(Remark::ParYields);
    }
    if let Some(first) = rates.first()
        && let Some(currency) = currency_of_curve(&block.header[first.index])
        && let Some(curve) = CURVES.field(CURVE)
    {
        sheet.add_column(curve, &Cell::Text(currency.into()));
    }
    reading.sheets.push(sheet);
    Ok(())
}

fn first_value<'a>(block: &Block<'a>, index: usize) -> &'a str {
    let first_row = block.row_indices().next();
    first_row.map_or("", |row| block.grid.cell(row, index))
}

fn rate_columns(block: &Block) -> Vec<RateColumn> {
    let unit = stated_tenor_unit(block);
    let column = |(index, cell): (usize, &String)| {
        let years = tenor(cell, unit)?;
        Some(RateColumn { index, years })
    };
    block.header.iter().enumerate().filter_map(column).collect()
}

/// The unit in a label such as “Срок, мес.”, in the header or in the row above it.
fn stated_tenor_unit(block: &Block) -> Option<Unit> {
    let mut cells: Vec<&str> = block.header.iter().map(String::as_str).collect();
    if let Some(row @ 1..) = block.header_row {
        cells.extend(block.grid.row(row - 1));
    }
    let labels = cells.into_iter().filter_map(label);
    labels
        .filter(|label| label.field.is(TENOR))
        .find_map(|label| label.unit)
}

/// The first column of dates and the first of curves' names, where the block has them.
fn key_columns(block: &Block, rates: &[RateColumn]) -> Vec<Column> {
    let mut keys: Vec<Column> = Vec::new();
    for index in 0..block.header.len() {
        if rates.iter().all(|rate| rate.index != index)
            && let Some(field) = key_field(&block.header[index], first_value(block, index))
            && !keys.iter().any(|key| key.field.is(field))
        {
            keys.push(Column::new(index, field));
        }
    }
    keys
}

/// Tells a column of dates or of curves' names by its header, or else by its first value.
fn key_field(header: &str, first_value: &str) -> Option<&'static Field> {
    let labelled = label(header).map(|label| label.field);
    if labelled.is_some_and(|field| field.is(DATE) || field.is(CURVE)) {
        return labelled;
    }
    if cells::is_date(first_value) {
        return CURVES.field(DATE);
    }
    // A corner cell that says “Tenor” describes the header, not the column under it.
    if labelled.is_none_or(|field| field.is(TENOR)) && cells::is_currency_code(first_value) {
        return CURVES.field(CURVE);
    }
    None
}

/// A sheet with a row for each rate: its keys, its tenor and the rate.
async fn points(
    block: &Block<'_>,
    keys: &[Column],
    rates: &[RateColumn],
    reading: &mut Reading<'_>,
) -> Result<Sheet, Stop> {
    let mut fields: Vec<&Field> = keys.iter().map(|key| key.field).collect();
    fields.extend(CURVES.field(TENOR));
    let mut columns = keys.to_vec();
    if let Some(rate_field) = CURVES.field(RATE_PCT) {
        fields.push(rate_field);
        columns.extend(rates.iter().map(|rate| Column::new(rate.index, rate_field)));
    }
    let mut readers = readers(block, &columns, reading).await?;
    let (key_readers, rate_readers) = readers.split_at_mut(keys.len());
    let mut sheet = Sheet::new(&CURVES, &block.grid.source, &fields);
    sheet.ignored =
        block.ignored_headers(|index| columns.iter().any(|column| column.index == index));
    let widths = Widths::measure(block);
    for (count, &row) in block.rows.iter().enumerate() {
        reading.pace.every(64, count, block.rows.len()).await;
        let line = block.grid.line(row as usize).number;
        let key_cells: Vec<Cell> = key_readers
            .iter_mut()
            .map(|reader| reader.cell(row))
            .collect();
        let mut push = |column: &RateColumn, rate: Cell| {
            let point = [Cell::Number(column.years), rate];
            sheet.push(line, key_cells.iter().cloned().chain(point));
        };
        // A row that does not fit its header gives one bad point, so that it is reported once.
        if let Some(text) = widths.misfit(block, row as usize)
            && let Some(first) = rates.first()
        {
            push(first, Cell::bad(&text, Fault::RowMisfit));
            continue;
        }
        for (reader, column) in rate_readers.iter_mut().zip(rates) {
            let rate = reader.cell(row);
            if !rate.is_empty() {
                push(column, rate);
            }
        }
    }
    Ok(sheet)
}
