//! The tape of a day's trades.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::{Part, Parts, identity};
use crate::diagnostics::Issue;
use crate::import::layouts::output::{Output, finish, headed, unheaded};
use crate::import::layouts::source::{DATE, NUMBER, Row, TEXT, TIME, Wanted};
use crate::import::{Note, Reading, Stop};
use crate::model::security::Kind;
use crate::tables::schema::{SECURITIES, TRADES, securities, trades};
use crate::tables::{Cell, Remark};

/// ISS stops a tape after this many trades, and does not say so.
const PAGE: usize = 5000;

static WANTED: &Wanted = &[
    (&TEXT, "SECID BOARDID"),
    (&DATE, "TRADE_SESSION_DATE TRADEDATE SYSTIME"),
    (&TIME, "TRADETIME"),
    (&NUMBER, "PRICE QUANTITY VALUE"),
];
const TRADE_COLUMNS: &[Output] = &[
    headed(trades::ID, "SECID"),
    headed(trades::DATE, "SYSTIME"),
    headed(trades::TIME, "TRADETIME"),
    headed(trades::PRICE_PCT, "PRICE"),
    headed(trades::QUANTITY, "QUANTITY"),
];
const SHARE_COLUMNS: &[Output] = &[headed(securities::ID, "SECID"), unheaded(securities::KIND)];

pub async fn read(parts: Parts<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    for source in parts.open(Part::Trades, WANTED, reading).await? {
        let mut trades = source.sheet(&TRADES, TRADE_COLUMNS, Some(Remark::Archive));
        let mut shares = source.sheet(&SECURITIES, SHARE_COLUMNS, Some(Remark::Archive));
        trades.ignored = source.ignored();
        let mut is_share_by_id = FxHashMap::default();
        for (count, row) in source.rows().enumerate() {
            reading.pace.every(512, count, source.len()).await;
            let is_share = match is_share_by_id.entry(row.text("SECID")) {
                Entry::Occupied(known) => *known.get(),
                Entry::Vacant(unknown) => {
                    let is_share = *unknown.insert(identity::is_share(&row));
                    if is_share {
                        shares.push(
                            row.line(),
                            [row.cell("SECID"), Cell::from_choice(Kind::Share)],
                        );
                    }
                    is_share
                }
            };
            let cells = [
                row.cell("SECID"),
                // A weekend's trade belongs to the session of the next working day.
                row.first(&["TRADE_SESSION_DATE", "TRADEDATE", "SYSTIME"]),
                row.cell("TRADETIME"),
                row.cell("PRICE"),
                pieces(&row, is_share),
            ];
            trades.push(row.line(), cells);
        }
        if source.len() == PAGE {
            reading.remark(Issue::warning(Note::TapeCut { count: PAGE }));
        }
        finish(shares, reading);
        finish(trades, reading);
    }
    Ok(())
}

/// A trade's quantity in pieces. A share's is stated in lots, so it is taken from value and price.
fn pieces(row: &Row, is_share: bool) -> Cell {
    if is_share
        && let Some(value) = row.number("VALUE")
        && let Some(price) = row.number("PRICE")
    {
        let pieces = (value / price).round();
        if pieces.is_finite() && pieces > 0.0 {
            return Cell::Number(pieces);
        }
    }
    row.cell("QUANTITY")
}
