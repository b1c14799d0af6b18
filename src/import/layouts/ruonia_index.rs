//! RUONIA's fixings, recovered from the Bank of Russia's compounded index.
//!
//! The index compounds at each fixing, and grows simply until the next. Fixings have two decimals
//! and the index has fourteen, so one day's growth gives a fixing exactly.

use crate::diagnostics::{Issue, phrases};
use crate::import::Reading;
use crate::math::decimal;
use crate::model::fixings::RUONIA;
use crate::model::{Date, days_between};
use crate::tables::schema::{FIXINGS, fixings, indices};
use crate::tables::{Cell, Sheet};

/// Rates that differ by less than this many points differ only by the index's last digit.
const SAME_RATE: f64 = 1e-8;

phrases!(IndexNote {
    NoFixings = "import.index_gives_no_fixings" =>
        "RUONIA’s rates cannot be recovered from this index. That takes every calendar day with all 14 decimals, as in the Bank of Russia’s own workbook. Load that workbook, or the history of the rate itself.",
        "Из этого индекса нельзя восстановить ставки RUONIA. Для этого нужны все календарные дни и все 14 знаков после запятой, как в файле Банка России. Загрузите этот файл или историю самой ставки.";
});

struct IndexValue {
    date: Date,
    value: f64,
    line: u32,
}

/// Adds the fixings that an index's sheet gives. If it gives none, a note says why.
pub fn add_fixings(index: &Sheet, reading: &mut Reading) {
    match recover_fixings(index) {
        Some(fixings) if !fixings.is_empty() => reading.sheets.push(fixings),
        _ => reading.remark(Issue::note(IndexNote::NoFixings)),
    }
}

/// Gives `None` unless every day from the first fixing on follows the index's rule.
fn recover_fixings(index: &Sheet) -> Option<Sheet> {
    let columns = [
        fixings::INDEX.untyped(),
        fixings::DATE.untyped(),
        fixings::RATE_PCT.untyped(),
    ];
    let mut sheet = Sheet::new(&FIXINGS, &index.source, &columns);
    // The index on the day of the last fixing, and that fixing.
    let mut in_force: Option<(f64, f64)> = None;
    for pair in values_by_date(index)?.windows(2) {
        let (day, next) = (&pair[0], &pair[1]);
        if days_between(day.date, next.date) != 1 {
            return None;
        }
        let year_days = if day.date.leap_year() { 366.0 } else { 365.0 };
        let rate_on = |base: f64| (next.value - day.value) / base * year_days * 100.0;
        if in_force.is_some_and(|(base, rate)| (rate_on(base) - rate).abs() < SAME_RATE) {
            continue;
        }
        let rate = rate_on(day.value);
        let fixing = decimal::round(rate, 2);
        // A rounded index may stand still, which is no sign of a fixing of zero.
        if fixing > 0.0 && (rate - fixing).abs() < SAME_RATE {
            in_force = Some((day.value, fixing));
            let name = Cell::Text(RUONIA.into());
            sheet.push(day.line, [name, Cell::Date(day.date), Cell::Number(fixing)]);
        } else if in_force.is_some() {
            return None;
        }
    }
    Some(sheet)
}

/// The index's values in date order, if every row can be read.
fn values_by_date(index: &Sheet) -> Option<Vec<IndexValue>> {
    let mut values = Vec::with_capacity(index.len());
    for (row, &line) in index.lines.iter().enumerate() {
        let value = index.cell(row, indices::CLOSE).as_number();
        values.push(IndexValue {
            date: index.cell(row, indices::DATE).as_date()?,
            value: value.filter(|&value| value > 0.0)?,
            line,
        });
    }
    values.sort_by_key(|value| value.date);
    Some(values)
}
