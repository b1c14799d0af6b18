//! Central banks' files: the Bank of Russia's daily exchange rates, and the ECB's yield curves.

use super::source::{CURRENCY, DATE, NUMBER, Source, TEXT, finish, word};
use crate::import::blocks::Block;
use crate::import::{Reading, Stop};
use crate::model::Rate;
use crate::tables::schema::{CURVES, EXCHANGE_RATES};
use crate::tables::{Cell, Remark};

pub const EXCHANGE_RATE_COLUMNS: [&str; 4] = ["CharCode", "Date", "Value", "Nominal"];
pub const ECB_COLUMNS: [&str; 3] = ["DATA_TYPE_FM", "TIME_PERIOD", "OBS_VALUE"];

pub async fn exchange_rates(block: &Block<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let source = Source::open(
        block,
        &[
            (&CURRENCY, "CharCode"),
            (&DATE, "Date"),
            (&NUMBER, "Value Nominal"),
        ],
        reading,
    )
    .await?;
    let mut sheet = source.sheet(
        &EXCHANGE_RATES,
        "currency:CharCode date:Date rate_rub:Value units:Nominal",
        None,
    );
    for (count, row) in source.rows().enumerate() {
        reading.pace.every(512, count, source.len()).await;
        sheet.push(row.line(), EXCHANGE_RATE_COLUMNS.map(|name| row.cell(name)));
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

/// Spot rates (`SR_`) if the file has any, else par yields (`PY_`). Forward rates and parameters are left out.
pub async fn ecb(block: &Block<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let wanted = [
        (&TEXT, "DATA_TYPE_FM"),
        (&DATE, "TIME_PERIOD"),
        (&NUMBER, "OBS_VALUE"),
    ];
    let source = Source::open(block, &wanted, reading).await?;
    let is_spot = source
        .rows()
        .any(|row| row.text("DATA_TYPE_FM").starts_with("SR_"));
    let columns = "curve date:TIME_PERIOD tenor:DATA_TYPE_FM rate_pct:OBS_VALUE";
    let mut sheet = source.sheet(&CURVES, columns, (!is_spot).then_some(Remark::ParYields));
    sheet.ignored = source.ignored();
    let euro = word(Some("EUR"));
    for (count, row) in source.rows().enumerate() {
        reading.pace.every(512, count, source.len()).await;
        let tenor = row
            .text("DATA_TYPE_FM")
            .strip_prefix(if is_spot { "SR_" } else { "PY_" })
            .and_then(years);
        let rate = match row.cell("OBS_VALUE") {
            // The ECB compounds its spot rates continuously.
            Cell::Number(rate) if is_spot && rate.abs() < 1000.0 => {
                Cell::Number(Rate::from_continuous(rate / 100.0).pct())
            }
            rate => rate,
        };
        if let Some(tenor) = tenor.filter(|_| !rate.is_empty()) {
            sheet.push(
                row.line(),
                [
                    euro.clone(),
                    row.cell("TIME_PERIOD"),
                    Cell::Number(tenor),
                    rate,
                ],
            );
        }
    }
    finish(sheet, reading);
    Ok(())
}
