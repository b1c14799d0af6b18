//! Data vendors' exports of one security's prices or coupons. They have no column that names it.

use super::source::word;
use crate::diagnostics::Issue;
use crate::import::answers::Order;
use crate::import::blocks::Block;
use crate::import::header::Fit;
use crate::import::header::words::{is_among, words};
use crate::import::table::header_place;
use crate::import::{Note, Question, Reading, Stop, header, table};
use crate::tables::schema::{FLOWS, QUOTES, SECURITIES, Schema};
use crate::tables::spelling::is_federal;
use crate::tables::{Cell, Remark, Sheet};

/// The table that a header belongs to, if it has a column that marks a vendor's export.
pub fn recognise(header: &[String]) -> Option<&'static Schema> {
    let has = |names: &[&str]| header.iter().any(|cell| is_among(cell, names));
    let table = match () {
        () if header.len() < 3 || !header.iter().any(|cell| cell.contains('%')) => return None,
        () if has(&["изм. %", "change %"]) => &QUOTES,
        () if has(&[
            "фиксация списка держателей",
            "фактическая выплата",
            "actual payment date",
        ]) =>
        {
            &FLOWS
        }
        () => return None,
    };
    fit(header, table)
        .filter(|fit| fit.column("id").is_none())
        .map(|_| table)
}

fn fit(header: &[String], table: &'static Schema) -> Option<Fit> {
    header::recognise(header, table.name)
        .into_iter()
        .find(|fit| fit.table == table)
}

/// The one federal bond's code in a title, else its one ISIN.
fn code_in(title: &[&str]) -> Option<String> {
    let words = || {
        title
            .iter()
            .flat_map(|line| line.split(|letter: char| !letter.is_ascii_alphanumeric()))
    };
    let is_isin = |word: &str| {
        let bytes = word.as_bytes();
        bytes.len() == 12
            && bytes[..2].iter().all(u8::is_ascii_uppercase)
            && bytes[11].is_ascii_digit()
    };
    let only = |test: &dyn Fn(&str) -> bool| {
        let mut found = words().filter(|word| test(word));
        found
            .next()
            .filter(|first| found.all(|other| other == *first))
            .map(str::to_owned)
    };
    only(&is_federal).or_else(|| only(&is_isin))
}

pub async fn read(
    block: &Block<'_>,
    table: &'static Schema,
    reading: &mut Reading<'_>,
) -> Result<(), Stop> {
    let source = &block.grid.source;
    let Some(id) = reading
        .answer::<String>("import.id", source, None)
        .or_else(|| code_in(&block.title))
    else {
        let question = Question::Security {
            key: format!("import.id:{source}"),
        };
        return Err(Stop::Ask(
            Issue::error(Note::WhichSecurity).at(header_place(block)),
            question,
        ));
    };
    let Some(fit) = fit(&block.header, table) else {
        return Ok(());
    };
    let order = (block.find("Change %").is_some() && block.find("Vol.").is_some())
        .then_some(Order::MonthFirst);
    let mut sheet = table::sheet(
        &Block {
            order,
            ..block.clone()
        },
        &fit,
        reading,
    )
    .await?;
    sheet.ignored = table::ignored(block, |at| fit.uses(at));
    if let Some(field) = table.field("id") {
        sheet.add_column(field, &word(Some(&id)));
    }
    if table == &FLOWS {
        start_open_coupons(&mut sheet);
        let unit = fit
            .column("coupon")
            .and_then(|column| words(&block.header[column.at]).pop());
        let currency = unit
            .filter(|unit| unit.len() == 3 && unit.is_ascii())
            .map(|unit| unit.to_uppercase().replace("RUR", "RUB"));
        let mut security = Sheet::new(&SECURITIES, source, &["id", "currency", "issuer_type"]);
        let cells = [
            Some(&*id),
            currency.as_deref(),
            is_federal(&id).then_some("government"),
        ];
        security.push(header_place(block).row.unwrap_or(1), cells.map(word));
        security.remarks.push(Remark::Archive);
        reading.sheets.push(security);
    } else if let Some(warning) = join_repeated_days(&mut sheet) {
        reading.remark(warning);
    }
    reading.sheets.push(sheet);
    Ok(())
}

/// The vendor lists some days twice, with different prices. Its rows run back in time, so the upper is the
/// later: that one stands, and the other fills its gaps.
fn join_repeated_days(sheet: &mut Sheet) -> Option<Issue> {
    let is_repeat = |row: &usize| matches!(sheet.cell(*row, "date"), date @ Cell::Date(_) if date == sheet.cell(row - 1, "date"));
    let repeats: Vec<usize> = (1..sheet.len()).filter(is_repeat).collect();
    let warning = Issue::warning(Note::RepeatedDays {
        count: repeats.len(),
    })
    .at(sheet.place(*repeats.first()?, "date"));
    let width = sheet.columns.len();
    for at in repeats
        .iter()
        .rev()
        .flat_map(|row| row * width..(row + 1) * width)
    {
        let lower = std::mem::take(&mut sheet.cells[at]);
        if sheet.cells[at - width].is_empty() {
            sheet.cells[at - width] = lower;
        }
    }
    sheet.retain_rows(|_, row| !row.iter().all(Cell::is_empty));
    Some(warning)
}

/// Every row of such a schedule is a coupon, so one with no size is not fixed yet, and needs its start.
fn start_open_coupons(sheet: &mut Sheet) {
    let is_open = |row: &usize| {
        ["coupon", "coupon_rate_pct"]
            .iter()
            .all(|field| sheet.cell(*row, *field).is_empty())
    };
    let starts: Vec<(usize, Cell)> = (1..sheet.len())
        .filter(is_open)
        .map(|row| (row, sheet.cell(row - 1, "date").clone()))
        .collect();
    if let Some(field) = FLOWS
        .field("start")
        .filter(|_| !starts.is_empty() && sheet.column("start").is_none())
    {
        sheet.add_column(field, &Cell::Empty);
        let width = sheet.columns.len();
        for (row, start) in starts {
            sheet.cells[row * width + width - 1] = start;
        }
    }
}
