//! The figures that were published with a bond, from its rows of the securities table.

use super::precedence::{boards_by_day, latest_boards};
use super::rows::{Cells, Row, rows_where};
use crate::math::dates::add_days;
use crate::math::decimal;
use crate::model::published::{Publication, Published, PublishedYield, RunningCoupon};
use crate::model::security::Origin;
use crate::model::{CleanPrice, Money, Percent, Rate, Security};
use crate::tables::Remark;
use crate::tables::schema::securities;

/// Lists the user's own figures, then the latest board's, then the latest history's.
pub fn build(security: &Security, rows: &[Row]) -> Vec<Published> {
    let own = rows_where(rows, |row| row.is_own());
    let boards = latest_boards(rows);
    let archives = rows.iter().filter(|row| row.has_remark(Remark::Archive));
    let latest = archives.max_by_key(|row| {
        let has_yield = row.number(securities::PUBLISHED_YTM_PCT).is_some();
        (has_yield, row.date(securities::PUBLISHED_DATE))
    });
    let history: Vec<Row> = latest.into_iter().copied().collect();
    [
        figures(Publication::Own, &own, security),
        figures(Publication::Board, &boards, security),
        figures(Publication::History, &history, security),
    ]
    .into_iter()
    .flatten()
    .collect()
}

/// Lists the figures of each board before the latest.
pub fn earlier_boards(security: &Security, rows: &[Row]) -> Vec<Published> {
    let earlier = boards_by_day(rows).into_iter().skip(1);
    earlier
        .filter_map(|of_day| figures(Publication::Board, &of_day, security))
        .collect()
}

/// Whether the terms need an exchange's row. A typed coupon period alone does not describe a bond.
pub fn rests_on_exchange_row(rows: &[Row]) -> bool {
    let gives_end = |rows: &[Row]| rows.date(securities::MATURITY).is_some();
    let gives_rate = |rows: &[Row]| {
        rows.number(securities::COUPON_RATE_PCT).is_some()
            || rows.text(securities::FLOATING_INDEX).is_some()
    };
    let own = rows_where(rows, |row| row.is_own());
    origin_of_terms(rows) != Origin::Stated
        || (gives_end(rows) && !gives_end(&own))
        || (gives_rate(rows) && !gives_rate(&own))
}

/// Tells whose row gives the coupon period, on which a schedule from terms is built.
pub fn origin_of_terms(rows: &[Row]) -> Origin {
    let gives_period = |row: &Row| {
        row.number(securities::COUPON_PERIOD_DAYS).is_some()
            || row.number(securities::COUPONS_PER_YEAR).is_some()
    };
    if rows.iter().any(|row| row.is_own() && gives_period(row)) {
        return Origin::Stated;
    }
    if rows.iter().any(|row| row.has_remark(Remark::Snapshot)) {
        return Origin::Board;
    }
    if rows.iter().any(gives_period) {
        return Origin::History;
    }
    Origin::Stated
}

fn figures(source: Publication, rows: &[Row], security: &Security) -> Option<Published> {
    let accrued = rows.number(securities::PUBLISHED_ACCRUED).map(Money);
    let quoted_yield = quoted_yield(source, rows);
    if source != Publication::Board && accrued.is_none() && quoted_yield.is_none() {
        return None;
    }
    if rows.is_empty() {
        return None;
    }
    let currency = rows.text(securities::PUBLISHED_ACCRUED_CURRENCY);
    let has_foreign_accrued = accrued.is_some_and(|accrued| accrued != Money::ZERO)
        && currency.is_some_and(|currency| *currency != security.currency);
    let trading_day = rows.date(securities::PUBLISHED_DATE);
    // A history's own face is that of its latest day, which may not be the day of its figures.
    let settlement_face = match source {
        Publication::Own | Publication::Board => rows.number(securities::FACE).map(Money),
        Publication::History => None,
    };
    let trading_day_face = rows.number(securities::PUBLISHED_FACE).map(Money);
    Some(Published {
        source,
        trading_day,
        accrued_date: rows
            .date(securities::SETTLEMENT_DATE)
            .or(trading_day)
            .or(rows.date(securities::PRICE_DATE)),
        face: trading_day_face.or(settlement_face),
        settlement_face,
        accrued: if has_foreign_accrued { None } else { accrued },
        accrued_rounding: accrued_rounding(source, accrued),
        has_foreign_accrued,
        running_coupon: running_coupon(rows),
        quoted_yield,
        horizon: rows.date(securities::PUBLISHED_YIELD_DATE),
    })
}

/// The exchange gives whole kopecks. A vendor is taken to give at least one decimal.
fn accrued_rounding(source: Publication, accrued: Option<Money>) -> Money {
    const BINARY_ERROR: f64 = 1e-6;
    match accrued {
        Some(accrued) if source == Publication::Own => {
            Money(half_of_last_digit(accrued.0, 1).0 + BINARY_ERROR)
        }
        _ => Money::ZERO,
    }
}

fn running_coupon(rows: &[Row]) -> Option<RunningCoupon> {
    let end = rows.date(securities::NEXT_COUPON_DATE)?;
    let days = rows.number(securities::COUPON_PERIOD_DAYS)? as i32;
    Some(RunningCoupon {
        start: add_days(end, days.saturating_neg()),
        end,
        amount: rows.number(securities::NEXT_COUPON).map(Money),
    })
}

fn quoted_yield(source: Publication, rows: &[Row]) -> Option<PublishedYield> {
    let rate_pct = rows.number(securities::PUBLISHED_YTM_PCT)?;
    let price_pct = rows
        .number(securities::PUBLISHED_PRICE_PCT)
        .or(rows.number(securities::PRICE_PCT))?;
    // The exchange gives at least two decimals, and a board's price is that of one trade.
    let rate_rounding = match source {
        Publication::Own => half_of_last_digit(rate_pct, 1),
        Publication::Board | Publication::History => half_of_last_digit(rate_pct, 2),
    };
    let price_rounding = match source {
        Publication::Own | Publication::History => half_of_last_digit(price_pct, 2),
        Publication::Board => Percent::ZERO,
    };
    Some(PublishedYield {
        price: CleanPrice(price_pct),
        rate: Rate::from_pct(rate_pct),
        rate_rounding,
        price_rounding,
        duration_days: rows.number(securities::PUBLISHED_DURATION_DAYS),
    })
}

/// The most that rounding can have moved a figure which has at least so many decimals.
fn half_of_last_digit(figure: f64, least_decimals: u32) -> Percent {
    let is_whole_at = |&decimals: &u32| decimal::round(figure, decimals) == figure;
    let decimals = (least_decimals..6).find(is_whole_at).unwrap_or(6);
    Percent(0.5 / f64::from(10u32.pow(decimals)))
}
