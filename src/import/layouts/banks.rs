//! Central banks' files: the Bank of Russia's daily exchange rates, and the ECB's yield curves.

use super::output::{Output, finish, headed, unheaded};
use super::source::{CURRENCY, DATE, NUMBER, Source, TEXT, Wanted};
use crate::import::blocks::Block;
use crate::import::{Reading, Stop};
use crate::model::Rate;
use crate::tables::schema::{CURVES, EXCHANGE_RATES, curves, exchange_rates};
use crate::tables::{Cell, Remark};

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
