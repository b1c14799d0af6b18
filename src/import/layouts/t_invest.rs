//! T-Invest's coupon events, the answer of `GetBondCoupons`. They name a bond only by its FIGI.

use std::collections::BTreeMap;

use super::output::{Output, finish, headed};
use super::source::{CURRENCY, DATE, NUMBER, Row, Source, TEXT, Wanted};
use crate::import::blocks::Block;
use crate::import::{Reading, Stop};
use crate::model::{Date, Text};
use crate::tables::schema::{FLOWS, flows};
use crate::tables::{Cell, Remark, Sheet, SheetColumn};

pub const HEADERS: [&str; 2] = ["couponDate", "payOneBond"];

static WANTED: &Wanted = &[
    (&TEXT, "figi couponType"),
    (&DATE, "couponDate couponStartDate couponEndDate"),
    (&NUMBER, "payOneBond"),
    (&CURRENCY, "payOneBond.currency"),
];
const COLUMNS: &[Output] = &[
    headed(flows::ID, "figi"),
    headed(flows::DATE, "couponDate"),
    headed(flows::START, "couponStartDate"),
    headed(flows::COUPON, "payOneBond"),
];

/// Gives a sheet of flows for each currency, since a header is what states a coupon's currency.
pub async fn read(block: &Block<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let source = Source::open(block, WANTED, reading).await?;
    let first_figi = source.rows().next().map(|row| row.text("figi"));
    let is_one_bond = source
        .rows()
        .all(|row| Some(row.text("figi")) == first_figi);
    let answer = reading.answer::<String>("import.id", &block.grid.source, None);
    let given_id = answer
        .filter(|_| is_one_bond)
        .map(|id| Cell::Text(id.into()));
    let mut by_currency: BTreeMap<Text, Sheet> = BTreeMap::new();
    for (count, row) in source.rows().enumerate() {
        reading.pace.every(512, count, source.len()).await;
        let sheet = by_currency
            .entry(row.text("payOneBond.currency"))
            .or_insert_with_key(|currency| empty_sheet(&source, currency));
        let id = given_id.clone().unwrap_or_else(|| row.cell("figi"));
        // A coupon accrues to the end of its period, though it is paid later after a holiday.
        let end = match date(&row, "couponEndDate") {
            Cell::Empty => row.cell("couponDate"),
            end => end,
        };
        sheet.push(
            row.line(),
            [id, end, date(&row, "couponStartDate"), coupon(&row)],
        );
    }
    for sheet in by_currency.into_values() {
        finish(sheet, reading);
    }
    Ok(())
}

fn empty_sheet(source: &Source, currency: &str) -> Sheet {
    let mut sheet = source.sheet(&FLOWS, COLUMNS, Some(Remark::Archive));
    sheet.ignored = source.ignored();
    if !currency.is_empty()
        && let Some(index) = sheet.column(flows::COUPON)
    {
        let column = &mut sheet.columns[index];
        *column = SheetColumn::new(column.field, format!("payOneBond, {currency}").into());
    }
    sheet
}

/// A date, unless it is the first of 1970, which the broker writes for none.
fn date(row: &Row, header: &str) -> Cell {
    match row.cell(header) {
        Cell::Date(date) if Some(date) == Date::from_ymd_opt(1970, 1, 1) => Cell::Empty,
        cell => cell,
    }
}

/// The coupon. A zero stands for one that is not fixed yet, except in a discount bond.
fn coupon(row: &Row) -> Cell {
    if row.text("couponType").ends_with("DISCOUNT") {
        return row.cell("payOneBond");
    }
    row.nonzero("payOneBond")
}
