//! `bondization`: coupons, repayments and offers.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::identity::Best;
use super::{Part, Parts, identity};
use crate::import::layouts::source::{
    CURRENCY, DATE, NUMBER, Row, Source, TEXT, Wanted, finish, word,
};
use crate::import::{Reading, Stop};
use crate::math::decimal;
use crate::model::{Date, Text};
use crate::tables::schema::{FLOWS, SECURITIES};
use crate::tables::{Cell, Remark};

/// Unless asked for more, ISS stops a list after this many rows, and does not say so.
const PAGE: usize = 20;

static WANTED: &Wanted = &[
    (&TEXT, "SECID ISIN name offertype data_source"),
    (&CURRENCY, "faceunit"),
    (
        &DATE,
        "coupondate startdate amortdate offerdate offerdateend",
    ),
    (&NUMBER, "value valueprc price facevalue initialfacevalue"),
];
const FLOW_COLUMNS: &str = "id:secid date start:startdate coupon:value coupon_rate_pct:valueprc principal:value put_pct:price call_pct:price";
const SECURITY_COLUMNS: &str =
    "id:secid isin name currency:faceunit issuer_type bond_type face:facevalue";

/// One bond's repayments by date.
type Repayments = BTreeMap<Date, f64>;

fn name(row: &Row) -> Text {
    if let Cell::Text(id) = identity::id(row) {
        id
    } else {
        Text::default()
    }
}

pub async fn read(parts: Parts<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let coupons = parts.open(Part::Coupons, WANTED, reading).await?;
    let repayments = parts.open(Part::Amortisations, WANTED, reading).await?;
    let offers = parts.open(Part::Offers, WANTED, reading).await?;
    let Some(leading) = coupons.iter().chain(&repayments).chain(&offers).next() else {
        return Ok(());
    };
    let mut flows = leading.sheet(&FLOWS, FLOW_COLUMNS, Some(Remark::Archive));
    flows.ignored = leading.ignored();
    let (mut bonds, mut repaid) = (Best::new(), FxHashMap::<Text, Repayments>::default());
    const NO: Cell = Cell::Empty;

    for (count, row) in coupons.iter().flat_map(Source::rows).enumerate() {
        reading.pace.every(512, count, row.source.len()).await;
        // A coupon that is not fixed yet is null, or sometimes a zero with no rate.
        let rate = row.cell("valueprc");
        let coupon = if rate.is_empty() {
            row.nonzero("value")
        } else {
            row.cell("value")
        };
        flows.push(
            row.line(),
            [
                identity::id(&row),
                row.cell("coupondate"),
                row.cell("startdate"),
                coupon,
                rate,
            ],
        );
        bonds.offer(name(&row), 0, row);
    }
    for (count, row) in repayments.iter().flat_map(Source::rows).enumerate() {
        reading.pace.every(512, count, row.source.len()).await;
        flows.push(
            row.line(),
            [
                identity::id(&row),
                row.cell("amortdate"),
                NO,
                NO,
                NO,
                row.cell("value"),
            ],
        );
        repaid
            .entry(name(&row))
            .or_default()
            .extend(row.date("amortdate").zip(row.number("value")));
        bonds.offer(name(&row), 0, row);
    }
    for row in offers.iter().flat_map(Source::rows) {
        reading.pace.tick(0, 1).await;
        let (date, kind) = (
            row.first(&["offerdate", "offerdateend"]),
            row.text("offertype").to_lowercase(),
        );
        let strike = strike(&row, &date, repaid.get(&name(&row)));
        if !date.is_empty() && !strike.is_empty() && !kind.contains("отмен") {
            let is_call = ["call", "колл", "усмотрению эмитента"]
                .iter()
                .any(|word| kind.contains(word));
            let (put, call) = if is_call { (NO, strike) } else { (strike, NO) };
            flows.push(
                row.line(),
                [identity::id(&row), date, NO, NO, NO, NO, put, call],
            );
        }
    }
    if repayments.iter().any(is_cut_short) {
        flows.remarks.push(Remark::CutShort);
    }

    let mut securities = leading.sheet(&SECURITIES, SECURITY_COLUMNS, Some(Remark::Archive));
    for (count, row) in bonds.into_items().enumerate() {
        reading.pace.every(256, count, leading.len()).await;
        // Without repayments, a face would be taken as repaid with the last coupon, wherever the list stops.
        let face = if repaid.contains_key(&name(&row)) {
            row.nonzero("facevalue")
        } else {
            NO
        };
        let (issuer_type, bond_type) =
            (identity::issuer_type(&row), word(identity::bond_type(&row)));
        let (id, isin) = (identity::id(&row), identity::isin(&row));
        securities.push(
            row.line(),
            [
                id,
                isin,
                row.cell("name"),
                row.cell("faceunit"),
                issuer_type,
                bond_type,
                face,
            ],
        );
    }
    finish(securities, reading);
    finish(flows, reading);
    Ok(())
}

/// A full page of repayments that leaves some of the face unpaid.
fn is_cut_short(repayments: &Source) -> bool {
    let total = || {
        repayments
            .rows()
            .filter_map(|row| row.number("value"))
            .sum::<f64>()
    };
    let unpaid = |last: Row| {
        &*last.text("data_source") != "maturity"
            && last.number("initialfacevalue") > Some(total() + 0.5)
    };
    repayments.len() == PAGE && repayments.rows().last().is_some_and(unpaid)
}

/// An offer's price in percent of the face then outstanding. ISS may give it in percent of the original
/// face. Empty for an “offer” that is only the last repayment.
fn strike(offer: &Row, date: &Cell, repayments: Option<&Repayments>) -> Cell {
    let stated = Some(offer.nonzero("price"))
        .filter(|price| !price.is_empty())
        .unwrap_or(Cell::Number(100.0));
    let (Cell::Number(price), Cell::Date(date), Some(repayments)) = (&stated, date, repayments)
    else {
        return stated;
    };
    let from_date: f64 = repayments.range(date..).map(|(_, amount)| amount).sum();
    let left = from_date - repayments.get(date).unwrap_or(&0.0);
    if left <= 0.0 {
        return Cell::Empty;
    }
    let of_original = price * repayments.values().sum::<f64>() / 100.0;
    let money = offer
        .number("value")
        .filter(|&value| value > 0.0)
        .unwrap_or(of_original);
    let is_near = |one: f64, other: f64| (one - other).abs() <= 0.011;
    match *price {
        100.0.. => stated,
        _ if is_near(money, left) || is_near(money, from_date) => Cell::Number(100.0),
        // Of the two readings, the one that is nearer to par.
        _ if (100.0 * money / left - 100.0).abs() < 100.0 - price => {
            Cell::Number(decimal::round(100.0 * money / left, 8))
        }
        _ => stated,
    }
}
