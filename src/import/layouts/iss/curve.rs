//! The zero curve (КБД): its parameters, and its rates at the published tenors.

use rustc_hash::FxHashMap;

use super::{Part, Parts};
use crate::import::layouts::output::{Output, finish, headed, unheaded};
use crate::import::layouts::source::{DATE, NUMBER, Source, TIME, Wanted};
use crate::import::{Reading, Stop};
use crate::model::Date;
use crate::tables::schema::{CURVES, curves};

static WANTED: &Wanted = &[
    (&DATE, "tradedate"),
    (&TIME, "tradetime"),
    (
        &NUMBER,
        "B1 B2 B3 T1 G1 G2 G3 G4 G5 G6 G7 G8 G9 period value",
    ),
];
const PARAMETER_COLUMNS: &[Output] = &[
    headed(curves::DATE, "tradedate"),
    unheaded(curves::B1),
    unheaded(curves::B2),
    unheaded(curves::B3),
    unheaded(curves::T1),
    unheaded(curves::G1),
    unheaded(curves::G2),
    unheaded(curves::G3),
    unheaded(curves::G4),
    unheaded(curves::G5),
    unheaded(curves::G6),
    unheaded(curves::G7),
    unheaded(curves::G8),
    unheaded(curves::G9),
];
const POINT_COLUMNS: &[Output] = &[
    headed(curves::DATE, "tradedate"),
    headed(curves::TENOR, "period"),
    headed(curves::RATE_PCT, "value"),
];

pub async fn read(parts: Parts<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    for (part, columns) in [
        (Part::CurveParameters, PARAMETER_COLUMNS),
        (Part::CurvePoints, POINT_COLUMNS),
    ] {
        for source in parts.open(part, WANTED, reading).await? {
            read_last_fits(&source, columns, reading).await;
        }
    }
    Ok(())
}

/// Reads each day's last curve. The exchange fits the curve again all through the day.
async fn read_last_fits(source: &Source<'_>, columns: &[Output], reading: &mut Reading<'_>) {
    let last_times = last_time_of_each_day(source, reading).await;
    let mut sheet = source.sheet(&CURVES, columns, None);
    sheet.ignored = source.ignored();
    for (count, row) in source.rows().enumerate() {
        reading.pace.every(256, count, source.len()).await;
        if let Some(date) = row.date("tradedate")
            && let Some(time) = row.number("tradetime")
            && last_times.get(&date) != Some(&time)
        {
            continue;
        }
        sheet.push(
            row.line(),
            columns.iter().map(|output| row.cell(output.header)),
        );
    }
    finish(sheet, reading);
}

async fn last_time_of_each_day(source: &Source<'_>, reading: &Reading<'_>) -> FxHashMap<Date, f64> {
    let mut last_times = FxHashMap::default();
    for (count, row) in source.rows().enumerate() {
        reading.pace.every(1024, count, source.len()).await;
        if let Some(date) = row.date("tradedate")
            && let Some(time) = row.number("tradetime")
        {
            let last = last_times.entry(date).or_insert(time);
            *last = time.max(*last);
        }
    }
    last_times
}
