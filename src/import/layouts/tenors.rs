//! A curve with its tenors across the header: the Bank of Russia's table, the exchange's archive of
//! yields, the US Treasury's daily rates, and anyone's own.

use crate::import::answers::Order;
use crate::import::blocks::Block;
use crate::import::cells::Heading;
use crate::import::cells::number::{Unit, Written};
use crate::import::column::{Column, readers};
use crate::import::header::words::{is_among, meanings};
use crate::import::table::{Widths, ignored};
use crate::import::{Reading, Stop, cells};
use crate::model::limits::Limit;
use crate::tables::schema::{CURVES, Field};
use crate::tables::{Cell, Fault, Remark, Sheet};

/// The Treasury's header has these, spelt just so.
const TREASURY_TENORS: [&str; 6] = ["1 Mo", "3 Mo", "6 Mo", "1 Yr", "10 Yr", "20 Yr"];

fn field(name: &str) -> Option<&'static Field> {
    CURVES.field(name)
}

/// The curves column that a header names, with its unit.
fn meaning(header: &str) -> Option<(&'static str, Heading)> {
    let found = meanings(header)
        .into_iter()
        .find(|meaning| meaning.table == &CURVES);
    let currency =
        || is_among(header, &["currency", "валюта"]).then(|| ("curve", Heading::default()));
    found
        .map(|meaning| (meaning.field.name, meaning.heading))
        .or_else(currency)
}

/// The years that a header names: `0.25`, `3M`, `Срок 0.5 лет`, `period_1.0`.
fn tenor(header: &str, unit: Option<Unit>) -> Option<f64> {
    let start = header.find(|letter: char| letter.is_ascii_digit())?;
    let (label, term) = header.split_at(start);
    if !["", "срок", "tenor", "term", "period"]
        .contains(&label.trim_end_matches([' ', '_']).to_lowercase().as_str())
    {
        return None;
    }
    let written = Written::of(
        term.trim_end_matches(['%', ',', ' '])
            .trim_end_matches("(%)"),
    )?;
    let (_, factor, divisor) = cells::conversion(field("tenor")?, written.unit.or(unit))?;
    Some(written.ungrouped()? * factor / divisor)
}

/// A quick test that spares rows of data the full one: a header has no figure but its tenors, and
/// they are at least two.
pub fn may_head<'a>(mut cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    let first = cells.clone().next().unwrap_or_default();
    cells.nth(1).is_some()
        && if first.contains(|letter: char| letter.is_ascii_digit()) {
            tenor(first, None).is_some()
        } else {
            meaning(first).is_some()
        }
}

/// `above` is the row before, which may hold the first half of a header of two rows.
pub fn recognise(header: &[String], above: &[&str]) -> bool {
    let (tenors, labels): (Vec<&String>, Vec<&String>) = header
        .iter()
        .filter(|cell| !cell.is_empty())
        .partition(|cell| tenor(cell, None).is_some());
    let mut years: Vec<u64> = tenors
        .iter()
        .filter_map(|cell| tenor(cell, None))
        .map(f64::to_bits)
        .collect();
    years.sort_unstable();
    years.dedup();
    let is_label = |cell: &&String| {
        meaning(cell).is_some_and(|(name, _)| name != "rate_pct")
            || is_among(cell, &["time", "время", "tradetime"])
    };
    let with_units = tenors.iter().all(|cell| cell.contains(char::is_alphabetic));
    let announced = above
        .iter()
        .filter_map(|cell| meaning(cell))
        .map(|(name, _)| name)
        .collect::<Vec<_>>();
    let announced = announced.contains(&"tenor")
        && !announced.contains(&"rate_pct")
        && !above.iter().any(|cell| cells::is_figure(cell));
    years.len() >= 2
        && years.len() == tenors.len()
        && if labels.is_empty() {
            with_units || announced
        } else {
            labels.iter().all(is_label) || (with_units && labels.iter().any(is_label))
        }
}

pub async fn read(block: &Block<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let mut block = block.clone();
    let is_treasury = TREASURY_TENORS
        .iter()
        .all(|name| block.header.iter().any(|cell| cell == name));
    block.order = is_treasury.then_some(Order::MonthFirst);
    let grid = block.grid;
    let first = |at| {
        block
            .rows
            .first()
            .map_or("", |&row| grid.cell(row as usize, at))
    };
    if cells::is_date(first(0)) && tenor(&block.header[0], None).is_some() {
        // Under a merged “Date” cell, the row of tenors starts one column early.
        block.header.insert(0, String::new());
    }
    let above = block
        .header_row
        .and_then(|row| row.checked_sub(1))
        .into_iter()
        .flat_map(|row| grid.row(row));
    let labels = block
        .header
        .iter()
        .map(String::as_str)
        .chain(above)
        .filter_map(meaning);
    let unit = labels
        .filter(|(name, _)| *name == "tenor")
        .find_map(|(_, heading)| heading.unit);
    let tenors: Vec<(usize, f64)> = block
        .header
        .iter()
        .enumerate()
        .filter_map(|(at, cell)| Some((at, tenor(cell, unit)?)))
        .collect();
    grid.check(Limit::Rows, block.rows.len() * tenors.len())?;

    let mut keys: Vec<Column> = Vec::new();
    for at in (0..block.header.len()).filter(|at| tenors.iter().all(|(tenor, _)| tenor != at)) {
        let name = match meaning(&block.header[at]) {
            Some((name @ ("date" | "curve"), _)) => name,
            _ if cells::is_date(first(at)) => "date",
            None | Some(("tenor", _))
                if first(at).len() == 3
                    && first(at).bytes().all(|byte| byte.is_ascii_uppercase()) =>
            {
                "curve"
            }
            _ => continue,
        };
        keys.extend(
            field(name)
                .filter(|_| keys.iter().all(|key| key.field.name != name))
                .map(|field| Column::new(at, field)),
        );
    }
    let rates = tenors
        .iter()
        .filter_map(|&(at, _)| Some(Column::new(at, field("rate_pct")?)));
    let columns: Vec<Column> = keys.iter().copied().chain(rates).collect();
    let mut readers = readers(&block, &columns, reading).await?;
    let (key_readers, rate_readers) = readers.split_at_mut(keys.len());

    let names: Vec<&str> = keys
        .iter()
        .map(|key| key.field.name)
        .chain(["tenor", "rate_pct"])
        .collect();
    let mut sheet = Sheet::new(&CURVES, &grid.source, &names);
    let widths = Widths::of(&block);
    for (count, &row) in block.rows.iter().enumerate() {
        reading.pace.every(64, count, block.rows.len()).await;
        let keys: Vec<Cell> = key_readers
            .iter_mut()
            .map(|reader| reader.cell(row))
            .collect();
        let misfit = widths
            .misfit(&block, row as usize)
            .map(|text| Cell::bad(&text, Fault::RowMisfit));
        for (reader, &(_, years)) in rate_readers
            .iter_mut()
            .zip(&tenors)
            .take(if misfit.is_some() { 1 } else { usize::MAX })
        {
            let rate = misfit.clone().unwrap_or_else(|| reader.cell(row));
            if !rate.is_empty() {
                sheet.push(
                    grid.line(row as usize).number,
                    keys.iter().cloned().chain([Cell::Number(years), rate]),
                );
            }
        }
    }
    sheet.ignored = ignored(&block, |at| columns.iter().any(|column| column.at == at));
    if let Some(curve) = field("curve").filter(|_| is_treasury && sheet.column("curve").is_none()) {
        sheet.add_column(curve, &Cell::Text("USD".into()));
        sheet.remarks.push(Remark::ParYields);
    }
    reading.sheets.push(sheet);
    Ok(())
}
