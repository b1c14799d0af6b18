//! Data vendors' exports of one security's prices or coupons. They have no column that names it.

use super::output::NewRow;
use crate::diagnostics::Issue;
use crate::import::answers::Order;
use crate::import::blocks::Block;
use crate::import::cells::isin;
use crate::import::header::Fit;
use crate::import::header::words::{is_among, words};
use crate::import::{Note, Question, Reading, Stop, header, table};
use crate::model::Text;
use crate::model::security::IssuerType;
use crate::tables::schema::{DATE, FLOWS, ID, QUOTES, SECURITIES, Schema, flows, securities};
use crate::tables::spelling::is_federal;
use crate::tables::{Cell, Remark, Sheet};

/// Headers that mark a vendor's history of prices.
const PRICE_MARKERS: [&str; 2] = ["изм. %", "change %"];
/// Headers that mark a vendor's schedule of coupons.
const SCHEDULE_MARKERS: [&str; 3] = [
    "фиксация списка держателей",
    "фактическая выплата",
    "actual payment date",
];

/// The table that a header belongs to, if it has a column that marks a vendor's export.
pub fn recognise(header: &[String]) -> Option<&'static Schema> {
    if header.len() < 3 || !header.iter().any(|cell| cell.contains('%')) {
        return None;
    }
    let has = |names: &[&str]| header.iter().any(|cell| is_among(cell, names));
    let table = if has(&PRICE_MARKERS) {
        &QUOTES
    } else if has(&SCHEDULE_MARKERS) {
        &FLOWS
    } else {
        return None;
    };
    // With an id, it is an ordinary table.
    if fit_to(table, header)?.has(ID) {
        return None;
    }
    Some(table)
}

fn fit_to(table: &'static Schema, header: &[String]) -> Option<Fit> {
    header::recognise(header, table.name)
        .into_iter()
        .find(|fit| fit.table == table)
}

pub async fn read(
    block: &Block<'_>,
    table: &'static Schema,
    reading: &mut Reading<'_>,
) -> Result<(), Stop> {
    let id = security_id(block, reading)?;
    let Some(fit) = fit_to(table, &block.header) else {
        return Ok(());
    };
    let mut block = block.clone();
    // The English edition of the price history writes the month first.
    if block.find("Change %").is_some() && block.find("Vol.").is_some() {
        block.order = Some(Order::MonthFirst);
    }
    let mut sheet = table::sheet(&block, &fit, reading).await?;
    sheet.ignored = block.ignored_headers(|index| fit.uses(index));
    if let Some(field) = table.id_field() {
        sheet.add_column(field, &Cell::Text(id.clone()));
    }
    if table == &FLOWS {
        start_open_coupons(&mut sheet);
        reading.sheets.push(description(id, &block, &fit));
    } else {
        join_repeated_days(&mut sheet, reading);
    }
    reading.sheets.push(sheet);
    Ok(())
}

/// The security that the user or the title names. With neither, the user is asked.
fn security_id(block: &Block, reading: &Reading) -> Result<Text, Stop> {
    let source = &block.grid.source;
    if let Some(id) = reading.answer::<String>("import.id", source, None) {
        return Ok(id.into());
    }
    let title = &block.title;
    if let Some(code) = only_word(title, is_federal).or_else(|| only_word(title, isin::has_form)) {
        return Ok(code.into());
    }
    let issue = Issue::error(Note::WhichSecurity).at(block.header_place());
    let key = format!("import.id:{source}");
    Err(Stop::Ask(issue, Question::Security { key }))
}

/// The word of a title that passes the test, unless a different one passes too.
fn only_word<'a>(title: &[&'a str], test: fn(&str) -> bool) -> Option<&'a str> {
    let mut found = title
        .iter()
        .flat_map(|line| line.split(|letter: char| !letter.is_ascii_alphanumeric()))
        .filter(|word| test(word));
    let first = found.next()?;
    if found.all(|other| other == first) {
        Some(first)
    } else {
        None
    }
}

/// A sheet of securities with the one bond that a schedule is about.
fn description(id: Text, block: &Block, fit: &Fit) -> Sheet {
    let columns = [
        securities::ID.untyped(),
        securities::CURRENCY.untyped(),
        securities::ISSUER_TYPE.untyped(),
    ];
    let mut sheet = Sheet::new(&SECURITIES, &block.grid.source, &columns);
    sheet.remarks.push(Remark::Archive);
    let mut security = NewRow::add(&mut sheet, block.header_place().row.unwrap_or(1));
    if is_federal(&id) {
        security.set_choice(securities::ISSUER_TYPE, Some(IssuerType::Government));
    }
    if let Some(currency) = coupon_currency(block, fit) {
        security.set(securities::CURRENCY, Cell::Text(currency.into()));
    }
    security.set(securities::ID, Cell::Text(id.clone()));
    // The vendor's prices name the bond by its ISIN, which the title gives beside its code.
    let title = block.title.join(" ");
    if title.contains(&*id)
        && let Some(isin) = isin::find(&title).filter(|&isin| isin != &*id)
        && let Some(field) = SECURITIES.field(securities::ISIN)
    {
        sheet.add_column(field, &Cell::Text(isin.into()));
    }
    sheet
}

/// The code at the end of a header such as “Сумма купона, RUB”.
fn coupon_currency(block: &Block, fit: &Fit) -> Option<String> {
    let header = &block.header[fit.column(flows::COUPON)?.index];
    let last_word = words(header).pop()?;
    if last_word.len() != 3 || !last_word.is_ascii() {
        return None;
    }
    Some(last_word.to_uppercase().replace("RUR", "RUB"))
}

/// Joins the rows of a day that the vendor lists twice with different prices, and warns.
///
/// The rows run back in time, so the upper one is the later. It stands, and the lower fills its gaps.
fn join_repeated_days(sheet: &mut Sheet, reading: &mut Reading) {
    let date = |row| sheet.cell(row, DATE).as_date();
    let is_repeat = |&row: &usize| date(row).is_some() && date(row) == date(row - 1);
    let repeats: Vec<usize> = (1..sheet.len()).filter(is_repeat).collect();
    let Some(&first) = repeats.first() else {
        return;
    };
    let count = repeats.len();
    reading.remark(Issue::warning(Note::RepeatedDays { count }).at(sheet.place(first, DATE)));
    let width = sheet.columns.len();
    for &row in repeats.iter().rev() {
        for index in row * width..(row + 1) * width {
            let lower = std::mem::take(&mut sheet.cells[index]);
            let upper = &mut sheet.cells[index - width];
            if upper.is_empty() {
                *upper = lower;
            }
        }
    }
    sheet.retain_rows(|_, row| !row.iter().all(Cell::is_empty));
}

/// Gives a start to each coupon that has no size, which marks it as not yet fixed.
///
/// Every row of such a schedule is a coupon, so its period starts on the date of the row above.
fn start_open_coupons(sheet: &mut Sheet) {
    if sheet.has_column(flows::START) {
        return;
    }
    let Some(start_field) = FLOWS.field(flows::START) else {
        return;
    };
    for row in 1..sheet.len() {
        if sheet.cell(row, flows::COUPON).is_empty()
            && sheet.cell(row, flows::COUPON_RATE_PCT).is_empty()
        {
            let start = sheet.cell(row - 1, flows::DATE).clone();
            sheet.add_column(start_field, &Cell::Empty);
            sheet.set_cell(row, flows::START, start);
        }
    }
}
