//! The NSD Price Centre's feed of fair prices.

use super::output::{Output, finish, headed, unheaded};
use super::source::{DATE, NUMBER, Source, TEXT, Wanted};
use crate::import::blocks::Block;
use crate::import::{Reading, Stop};
use crate::tables::schema::outside_prices::{self, Provider};
use crate::tables::{Cell, Remark};

pub const HEADERS: [&str; 3] = ["val_date", "isin", "rate"];
static WANTED: &Wanted = &[
    (&TEXT, "isin"),
    (&DATE, "val_date"),
    (
        &NUMBER,
        "rate method_number rate_lbound rate_ubound nominal acc_int yield",
    ),
];
const COLUMNS: [Output; 10] = [
    headed(outside_prices::ID, "isin"),
    headed(outside_prices::DATE, "val_date"),
    unheaded(outside_prices::SOURCE),
    headed(outside_prices::LEVEL, "method_number"),
    headed(outside_prices::PRICE_PCT, "rate"),
    headed(outside_prices::LOWER_PCT, "rate_lbound"),
    headed(outside_prices::UPPER_PCT, "rate_ubound"),
    headed(outside_prices::PUBLISHED_FACE, "nominal"),
    headed(outside_prices::PUBLISHED_ACCRUED, "acc_int"),
    headed(outside_prices::YIELD_PCT, "yield"),
];

/// Reads each bond's clean price and its bounds.
///
/// A method's number is its level. Older files have no level, accrued interest or yield.
pub async fn read(block: &Block<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let source = Source::open(block, WANTED, reading).await?;
    let mut sheet = source.sheet(&outside_prices::TABLE, &COLUMNS, Some(Remark::Archive));
    sheet.ignored = source.ignored();
    for (count, row) in source.rows().enumerate() {
        reading.pace.every(512, count, source.len()).await;
        let price = row.nonzero("rate");
        if price.is_empty() {
            continue;
        }
        let cells = [
            row.cell("isin"),
            row.cell("val_date"),
            Cell::from_choice(Provider::Nsd),
            row.cell("method_number"),
            price,
            row.nonzero("rate_lbound"),
            row.nonzero("rate_ubound"),
            row.nonzero("nominal"),
            row.cell("acc_int"),
            row.nonzero("yield"),
        ];
        sheet.push(row.line(), cells);
    }
    finish(sheet, reading);
    Ok(())
}
