//! The zero curve (КБД): its parameters, and its rates at the published tenors.

use rustc_hash::FxHashMap;

use super::{Part, Parts};
use crate::import::layouts::source::{DATE, NUMBER, TIME, Wanted, finish};
use crate::import::{Reading, Stop};
use crate::tables::schema::CURVES;

static WANTED: &Wanted = &[
    (&DATE, "tradedate"),
    (&TIME, "tradetime"),
    (
        &NUMBER,
        "B1 B2 B3 T1 G1 G2 G3 G4 G5 G6 G7 G8 G9 period value",
    ),
];
const FORMS: [(Part, &str); 2] = [
    (
        Part::CurveParameters,
        "date:tradedate B1 B2 B3 T1 G1 G2 G3 G4 G5 G6 G7 G8 G9",
    ),
    (
        Part::CurvePoints,
        "date:tradedate tenor:period rate_pct:value",
    ),
];

pub async fn read(parts: Parts<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    for (part, columns) in FORMS {
        for source in parts.open(part, WANTED, reading).await? {
            // The curve is fitted again all through the day, and the day's curve is the last.
            let mut closes = FxHashMap::default();
            for (count, row) in source.rows().enumerate() {
                reading.pace.every(1024, count, source.len()).await;
                let close = closes.entry(row.date("tradedate")).or_insert(0.0);
                *close = row.number("tradetime").unwrap_or(0.0).max(*close);
            }
            let mut sheet = source.sheet(&CURVES, columns, None);
            let headers: Vec<_> = sheet
                .columns
                .iter()
                .map(|column| column.header.clone())
                .collect();
            for (count, row) in source.rows().enumerate() {
                reading.pace.every(256, count, source.len()).await;
                let date = row.date("tradedate");
                if date.is_none()
                    || row
                        .number("tradetime")
                        .is_none_or(|time| Some(&time) == closes.get(&date))
                {
                    sheet.push(row.line(), headers.iter().map(|header| row.cell(header)));
                }
            }
            sheet.ignored = source.ignored();
            finish(sheet, reading);
        }
    }
    Ok(())
}
