//! Central banks' files: the Bank of Russia's exchange rates, and the ECB's yield curves.

use super::output::{Output, finish, headed, unheaded};
use super::source::{CURRENCY, DATE, NUMBER, Source, TEXT, Wanted};
use crate::import::blocks::Block;
use crate::import::cells;
use crate::import::{Reading, Stop};
use crate::model::Rate;
use crate::tables::schema::{CURVES, EXCHANGE_RATES, curves, exchange_rates};
use crate::tables::{Cell, Fault, Remark};

pub const EXCHANGE_RATE_HEADERS: [&str; 4] = ["CharCode", "Date", "Value", "Nominal"];
static EXCHANGE_RATE_WANTED: &Wanted = &[
    (&CURRENCY, "CharCode"),
    (&DATE, "Date"),
    (&NUMBER, "Value Nominal"),
];
const EXCHANGE_RATE_COLUMNS: [Output; 4] = [
    headed(exchange_rates::CURRENCY, "CharCode"),
    headed(exchange_rates::DATE, "Date"),
    headed(exchange_rates::RATE_RUB, "Value"),
    headed(exchange_rates::UNITS, "Nominal"),
];

/// One currency's history, as `XML_dynamic` and as the workbook from the Bank's site.
pub const DYNAMIC_HEADERS: [&str; 4] = ["Id", "Date", "Value", "Nominal"];
pub const WORKBOOK_HEADERS: [&str; 4] = ["cdx", "data", "curs", "nominal"];
static HISTORY_WANTED: &Wanted = &[
    (&TEXT, "Id cdx"),
    (&DATE, "Date data"),
    (&NUMBER, "Value curs Nominal"),
];

/// The Bank's own code for a currency, its name, and its letters.
const BANK_CURRENCIES: [(&str, &str, &str); 10] = [
    ("R01235", "доллар сша", "USD"),
    ("R01239", "евро", "EUR"),
    ("R01375", "юань", "CNY"),
    ("R01035", "фунт стерлингов", "GBP"),
    ("R01775", "швейцарский франк", "CHF"),
    ("R01820", "иен", "JPY"),
    ("R01200", "гонконгский доллар", "HKD"),
    ("R01335", "тенге", "KZT"),
    ("R01090B", "белорусский рубль", "BYN"),
    ("R01230", "дирхам оаэ", "AED"),
];

pub const ECB_HEADERS: [&str; 3] = ["DATA_TYPE_FM", "TIME_PERIOD", "OBS_VALUE"];
static ECB_WANTED: &Wanted = &[
    (&TEXT, "DATA_TYPE_FM"),
    (&DATE, "TIME_PERIOD"),
    (&NUMBER, "OBS_VALUE"),
];
const ECB_COLUMNS: [Output; 4] = [
    unheaded(curves::CURVE),
    headed(curves::DATE, "TIME_PERIOD"),
    headed(curves::TENOR, "DATA_TYPE_FM"),
    headed(curves::RATE_PCT, "OBS_VALUE"),
];

pub async fn exchange_rates(block: &Block<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let source = Source::open(block, EXCHANGE_RATE_WANTED, reading).await?;
    let mut sheet = source.sheet(&EXCHANGE_RATES, &EXCHANGE_RATE_COLUMNS, None);
    for (count, row) in source.rows().enumerate() {
        reading.pace.every(512, count, source.len()).await;
        sheet.push(
            row.line(),
            EXCHANGE_RATE_COLUMNS.map(|output| row.cell(output.header)),
        );
    }
    finish(sheet, reading);
    Ok(())
}

pub async fn currency_history(block: &Block<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let source = Source::open(block, HISTORY_WANTED, reading).await?;
    let [currency, date, rate, units] = if source.has("cdx") {
        WORKBOOK_HEADERS
    } else {
        DYNAMIC_HEADERS
    };
    let columns = [
        headed(exchange_rates::CURRENCY, currency),
        headed(exchange_rates::DATE, date),
        headed(exchange_rates::RATE_RUB, rate),
        headed(exchange_rates::UNITS, units),
    ];
    let mut sheet = source.sheet(&EXCHANGE_RATES, &columns, None);
    for (count, row) in source.rows().enumerate() {
        reading.pace.every(512, count, source.len()).await;
        let cells = [
            bank_currency(&row.text(currency)),
            row.cell(date),
            row.cell(rate),
            row.cell("Nominal"),
        ];
        sheet.push(row.line(), cells);
    }
    finish(sheet, reading);
    Ok(())
}

fn bank_currency(text: &str) -> Cell {
    let lower = text.to_lowercase();
    let known = BANK_CURRENCIES
        .iter()
        .find(|(code, name, _)| *code == text || lower.contains(name));
    match known
        .map(|(_, _, letters)| (*letters).to_owned())
        .or_else(|| cells::currency(text))
    {
        Some(letters) => Cell::Text(letters.into()),
        None => Cell::bad(text, Fault::NotCurrency),
    }
}

/// The years in the last part of a series' name: `3M`, `10Y`, `1Y6M`.
fn years(term: &str) -> Option<f64> {
    let (years, months) = term.split_once('Y').unwrap_or(("0", term));
    let months = if months.is_empty() {
        "0"
    } else {
        months.strip_suffix('M')?
    };
    Some(f64::from(years.parse::<u8>().ok()?) + f64::from(months.parse::<u8>().ok()?) / 12.0)
}

/// Reads the spot rates (`SR_`) if the file has any, and otherwise the par yields (`PY_`).
///
/// Forward rates and parameters are left out.
pub async fn ecb(block: &Block<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let source = Source::open(block, ECB_WANTED, reading).await?;
    let is_spot = source
        .rows()
        .any(|row| row.text("DATA_TYPE_FM").starts_with("SR_"));
    let prefix = if is_spot { "SR_" } else { "PY_" };
    let remark = if is_spot {
        None
    } else {
        Some(Remark::ParYields)
    };
    let mut sheet = source.sheet(&CURVES, &ECB_COLUMNS, remark);
    sheet.ignored = source.ignored();
    let euro = Cell::Text("EUR".into());
    for (count, row) in source.rows().enumerate() {
        reading.pace.every(512, count, source.len()).await;
        let Some(tenor) = row
            .text("DATA_TYPE_FM")
            .strip_prefix(prefix)
            .and_then(years)
        else {
            continue;
        };
        let rate = match row.cell("OBS_VALUE") {
            Cell::Empty => continue,
            // The ECB compounds its spot rates continuously.
            Cell::Number(rate) if is_spot && rate.abs() < 1000.0 => {
                Cell::Number(Rate::from_continuous(rate / 100.0).pct())
            }
            rate => rate,
        };
        let date = row.cell("TIME_PERIOD");
        sheet.push(row.line(), [euro.clone(), date, Cell::Number(tenor), rate]);
    }
    finish(sheet, reading);
    Ok(())
}
