//! One security's trades from their rows.

use super::rows::{Cells, Row, in_same_sheet};
use crate::model::CleanPrice;
use crate::model::market::Trade;
use crate::pace::Pace;
use crate::tables::schema::trades::{DATE, PRICE_PCT, QUANTITY, TIME};

/// How many rows are dealt with between two chances to pause.
const STRIDE: usize = 2048;

/// A trade, and which of the security's sheets lists it.
struct Listed {
    trade: Trade,
    sheet_number: usize,
}

/// The trades in order of time.
///
/// Equal trades within a sheet are all real. Across sheets they are one tape that was loaded twice,
/// so each counts as often as it stands in the sheet that has most of them.
pub async fn build(rows: &[Row<'_>], pace: &Pace) -> Vec<Trade> {
    let mut all = Vec::with_capacity(rows.len());
    for (sheet_number, of_sheet) in rows.chunk_by(in_same_sheet).enumerate() {
        for row in of_sheet {
            pace.every(STRIDE, all.len() + 1, rows.len()).await;
            if let Some(trade) = trade_from_row(row) {
                all.push(Listed {
                    trade,
                    sheet_number,
                });
            }
        }
    }
    if !all.is_sorted_by_key(|listed| listed.trade.date) {
        all.sort_by_key(|listed| listed.trade.date);
    }
    let mut trades = Vec::with_capacity(all.len());
    for day in all.chunk_by_mut(|a, b| a.trade.date == b.trade.date) {
        day.sort_unstable_by_key(order_within_day);
        for equal in day.chunk_by(|a, b| a.trade == b.trade) {
            pace.every(STRIDE, trades.len() + 1, rows.len()).await;
            let by_sheet = equal.chunk_by(|a, b| a.sheet_number == b.sheet_number);
            let most_in_one_sheet = by_sheet.map(<[_]>::len).max().unwrap_or(0);
            trades.extend(std::iter::repeat_n(equal[0].trade, most_in_one_sheet));
        }
    }
    trades
}

/// Orders by every field, so that the order of the rows cannot change a sum's last digit.
fn order_within_day(listed: &Listed) -> impl Ord + use<> {
    let Trade {
        time,
        price,
        quantity,
        ..
    } = listed.trade;
    (
        time,
        price.0.to_bits(),
        quantity.to_bits(),
        listed.sheet_number,
    )
}

fn trade_from_row(row: &Row) -> Option<Trade> {
    Some(Trade {
        date: row.date(DATE)?,
        time: row.number(TIME).map(|seconds| seconds as u32),
        price: CleanPrice(row.number(PRICE_PCT)?),
        quantity: row.number(QUANTITY)?,
    })
}
