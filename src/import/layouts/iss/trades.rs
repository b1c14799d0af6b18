//! The tape of a day's trades.

use rustc_hash::FxHashMap;

use super::{Part, Parts, identity};
use crate::import::layouts::source::{DATE, NUMBER, TEXT, TIME, Wanted, finish, word};
use crate::import::{Reading, Stop};
use crate::tables::schema::{SECURITIES, TRADES};
use crate::tables::{Cell, Remark};

static WANTED: &Wanted = &[
    (&TEXT, "SECID BOARDID"),
    (&DATE, "TRADEDATE SYSTIME"),
    (&TIME, "TRADETIME"),
    (&NUMBER, "PRICE QUANTITY VALUE"),
];
const COLUMNS: &str = "id:SECID date:SYSTIME time:TRADETIME price_pct:PRICE quantity:QUANTITY";

pub async fn read(parts: Parts<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    for source in parts.open(Part::Trades, WANTED, reading).await? {
        let mut trades = source.sheet(&TRADES, COLUMNS, Some(Remark::Archive));
        let mut shares = source.sheet(&SECURITIES, "id:SECID kind", Some(Remark::Archive));
        trades.ignored = source.ignored();
        let mut is_share = FxHashMap::default();
        for (count, row) in source.rows().enumerate() {
            reading.pace.every(512, count, source.len()).await;
            let is_share = *is_share.entry(row.text("SECID")).or_insert_with(|| {
                let is_share = identity::is_share(&row);
                if is_share {
                    shares.push(row.line(), [row.cell("SECID"), word(Some("share"))]);
                }
                is_share
            });
            // A share's price is money and its quantity is in lots, so the pieces follow from the value.
            let pieces = row
                .number("VALUE")
                .zip(row.number("PRICE"))
                .map(|(value, price)| (value / price).round());
            let pieces = pieces.filter(|pieces| is_share && pieces.is_finite() && *pieces > 0.0);
            let quantity = pieces.map_or_else(|| row.cell("QUANTITY"), Cell::Number);
            let date = row.first(&["TRADEDATE", "SYSTIME"]);
            trades.push(
                row.line(),
                [
                    row.cell("SECID"),
                    date,
                    row.cell("TRADETIME"),
                    row.cell("PRICE"),
                    quantity,
                ],
            );
        }
        finish(shares, reading);
        finish(trades, reading);
    }
    Ok(())
}
