//! One security from its rows.

use std::sync::Arc;

use super::roster::Member;
use super::rows::{Cells, Row, days};
use super::{Note, flows, headers, lots, precedence, slips};
use crate::math::day_count::DayCount;

use crate::diagnostics::Issue;
use crate::model::market::{Quote, Trade};
use crate::model::record::Record;
use crate::model::schedule::{Accrual, BondOption, Right};
use crate::model::security::{BondType, Given, IssuerType, Kind, ROUBLE, Terms};
use crate::model::{CleanPrice, Money, Percent, Rate, Security, Spread, Text};
use crate::pace::Pace;
use crate::tables::Sheet;
use crate::tables::schema::{FLOWS, POSITIONS, QUOTES, SECURITIES, TRADES};
use crate::tables::spelling::{federal_type, is_federal};

/// How many of one security's rows are dealt with between two places to pause.
const STRIDE: usize = 2048;

pub async fn build(member: &Member, sheets: &[Arc<Sheet>], pace: &Pace) -> Security {
    let mut issues = member.issues.clone();
    let tables = [&SECURITIES, &FLOWS, &QUOTES, &TRADES, &POSITIONS];
    let mut sound: [Vec<Row>; 5] = Default::default();
    for (count, row) in member.rows.iter().map(|row| row.get(sheets)).enumerate() {
        pace.every(STRIDE, count + 1, member.rows.len()).await;
        let table = tables
            .iter()
            .position(|table| std::ptr::eq(row.sheet.schema, *table));
        // What can be read of a security's own row still names it and gives its kind.
        if let Some(table) = table.filter(|&table| row.check(&mut issues) || table == 0) {
            sound[table].push(row);
        }
    }
    let [described, flow_rows, quote_rows, trade_rows, held] = &mut sound;
    let description = precedence::description(described, &mut issues);
    let mut security = describe(member, description, &mut issues);
    if security.record.text("currency").is_none() {
        security.currency = headers::currency(described)
            .or_else(|| headers::currency(flow_rows))
            .unwrap_or(security.currency);
    }
    for rows in [&*described, flow_rows, quote_rows] {
        issues.extend(headers::other_currency(rows, &security.currency));
        headers::misleading(&security, rows, &mut issues);
    }
    security.flows = flows::build(flow_rows, &mut issues);
    if security.terms.bond_type == BondType::Floating {
        flows::reopen_repeated_coupons(&mut security.flows, flow_rows);
    }
    security.quotes = quotes(quote_rows, &mut issues);
    security.trades = trades(trade_rows, pace).await;
    let lot_count = member
        .rows
        .iter()
        .filter(|row| row.get(sheets).sheet.schema == &POSITIONS)
        .count();
    security.holding = lots::holding(held, lot_count, &security.currency, &mut issues);
    slips::in_security(&security, &sound, &mut issues, pace).await;
    security.issues = issues
        .into_iter()
        .map(|issue| issue.about(&member.id))
        .collect();
    security
}

fn describe(member: &Member, row: Record, issues: &mut Vec<Issue>) -> Security {
    let text = |field| row.text(field).cloned();
    let given = [
        row.number("price_pct")
            .map(|price| Given::Clean(CleanPrice(price))),
        row.number("dirty").map(|dirty| Given::Dirty(Money(dirty))),
        row.number("ytm_pct")
            .map(|rate| Given::Yield(Rate::from_pct(rate))),
        row.number("z_spread_bp")
            .map(|spread| Given::ZSpread(Spread::from_bp(spread))),
    ];
    Security {
        id: member.id.clone(),
        name: text("name"),
        kind: if text("kind").as_deref() == Some("share") {
            Kind::Share
        } else {
            Kind::Bond
        },
        issuer: text("issuer").unwrap_or_else(|| member.id.clone()),
        issuer_type: match text("issuer_type").as_deref() {
            Some("government") => IssuerType::Government,
            Some("municipal") => IssuerType::Municipal,
            None if is_federal(&member.id)
                || [Some(&member.id), row.text("name")]
                    .into_iter()
                    .flatten()
                    .any(is_named_federal) =>
            {
                IssuerType::Government
            }
            _ => IssuerType::Corporate,
        },
        industry: text("industry"),
        currency: text("currency").unwrap_or_else(|| ROUBLE.into()),
        eurobond: row.flag("eurobond"),
        country: text("country"),
        issue_size: row.number("issue_size"),
        terms: terms(&member.id, &row, issues),
        settlement_date: row.date("settlement_date"),
        given: given.into_iter().flatten().collect(),
        ratings: member.ratings.clone(),
        record: row,
        ..Security::default()
    }
}

fn is_named_federal(name: &Text) -> bool {
    name.split([' ', '-'])
        .next()
        .is_some_and(|word| ["ОФЗ", "OFZ"].contains(&word))
}

fn terms(id: &str, row: &Record, issues: &mut Vec<Issue>) -> Terms {
    let choice = |field| row.text(field).map(|text| &**text);
    let mut options = Vec::new();
    for (right, when, price) in [
        (Right::Put, "put_date", "put_pct"),
        (Right::Call, "call_date", "call_pct"),
    ] {
        match (row.date(when), row.number(price)) {
            (Some(date), strike) => options.push(BondOption {
                date,
                right,
                strike: Percent(strike.unwrap_or(100.0)),
            }),
            (None, Some(_)) => {
                issues.push(Issue::error(Note::OptionWithoutDate).at(row.place_of(when)))
            }
            (None, None) => {}
        }
    }
    Terms {
        bond_type: match choice("bond_type").or(federal_type(id)) {
            Some("floating") => BondType::Floating,
            Some("amortising") => BondType::Amortising,
            Some("linker") => BondType::Linker,
            Some("mortgage") => BondType::Mortgage,
            None if choice("floating_index").is_some() => BondType::Floating,
            _ => BondType::Fixed,
        },
        face: row.number("face").map(Money),
        issue_date: row.date("issue_date"),
        maturity: row.date("maturity"),
        perpetual: row.flag("perpetual") == Some(true),
        coupon_rate: row.number("coupon_rate_pct").map(Percent),
        coupons_per_year: row.number("coupons_per_year").map(|count| count as u32),
        coupon_period_days: row.number("coupon_period_days").map(|days| days as u32),
        next_coupon_date: row.date("next_coupon_date"),
        next_coupon: row.number("next_coupon").map(Money),
        day_count: DayCount::ALL
            .into_iter()
            .find(|count| choice("day_count") == Some(count.name()))
            .unwrap_or_default(),
        accrual: choice("accrual").map(|rule| {
            if rule == "rate" {
                Accrual::Rate
            } else {
                Accrual::Period
            }
        }),
        floating_index: row.text("floating_index").cloned(),
        margin: row.number("margin_pct").map(Percent),
        options,
    }
}

fn quotes(rows: &mut [Row], issues: &mut Vec<Issue>) -> Vec<Quote> {
    let mut quotes = Vec::with_capacity(rows.len());
    for (date, day) in days(rows) {
        let ordered = if day.len() > 1 {
            precedence::quotes_of_day(day, issues)
        } else {
            Vec::new()
        };
        let day = if day.len() > 1 { &ordered } else { day };
        // Exchanges write zero where there was no price.
        let price = |field| day.number(field).filter(|&price| price > 0.0);
        quotes.push(Quote {
            date,
            close: price("close"),
            bid: price("bid"),
            offer: price("offer"),
            low: price("low"),
            high: price("high"),
            wap: price("wap"),
            market_price_3: price("market_price_3"),
            last: price("last"),
            settlement_price: price("settlement_price"),
            volume: day.number("volume"),
            turnover: day.number("turnover"),
            z_spread: day.number("z_spread_bp").map(Spread::from_bp),
        });
    }
    quotes
}

/// Equal trades within a sheet are all real. Across sheets they are one tape pasted twice, so each
/// counts as often as the sheet with most of them has it.
async fn trades(rows: &[Row<'_>], pace: &Pace) -> Vec<Trade> {
    let mut all = Vec::with_capacity(rows.len());
    for (number, sheet) in rows
        .chunk_by(|a, b| std::ptr::eq(a.sheet, b.sheet))
        .enumerate()
    {
        for row in sheet {
            pace.every(STRIDE, all.len() + 1, rows.len()).await;
            all.extend(trade(row).map(|trade| (trade, number)));
        }
    }
    if !all.is_sorted_by_key(|(trade, _)| trade.date) {
        all.sort_by_key(|(trade, _)| trade.date);
    }
    let mut trades = Vec::with_capacity(all.len());
    for day in all.chunk_by_mut(|a, b| a.0.date == b.0.date) {
        // The whole key, so that the order of the rows cannot change a last digit.
        day.sort_unstable_by_key(|(trade, sheet)| {
            (
                trade.time,
                trade.price.0.to_bits(),
                trade.quantity.to_bits(),
                *sheet,
            )
        });
        for equal in day.chunk_by(|a, b| a.0 == b.0) {
            pace.every(STRIDE, trades.len() + 1, rows.len()).await;
            let most = equal
                .chunk_by(|a, b| a.1 == b.1)
                .map(<[_]>::len)
                .max()
                .unwrap_or(0);
            trades.extend(std::iter::repeat_n(equal[0].0, most));
        }
    }
    trades
}

fn trade(row: &Row) -> Option<Trade> {
    Some(Trade {
        date: row.date("date")?,
        time: row.number("time").map(|seconds| seconds as u32),
        price: CleanPrice(row.number("price_pct")?),
        quantity: row.number("quantity")?,
    })
}
