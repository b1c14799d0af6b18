//! A bond's schedule, which the exchange calls `bondization`: coupons, repayments and offers.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::best::Best;
use super::{Part, Parts, identity};
use crate::import::layouts::output::{NewRow, Output, finish, headed, unheaded};
use crate::import::layouts::source::{CURRENCY, DATE, NUMBER, Row, Source, TEXT, Wanted};
use crate::import::{Reading, Stop};
use crate::math::decimal;
use crate::model::{Date, Text};
use crate::tables::schema::{FLOWS, SECURITIES, flows, securities};
use crate::tables::{Cell, Remark, Sheet};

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
const FLOW_COLUMNS: &[Output] = &[
    headed(flows::ID, "secid"),
    unheaded(flows::DATE),
    headed(flows::START, "startdate"),
    headed(flows::COUPON, "value"),
    headed(flows::COUPON_RATE_PCT, "valueprc"),
    headed(flows::PRINCIPAL, "value"),
    headed(flows::PUT_PCT, "price"),
    headed(flows::CALL_PCT, "price"),
    headed(flows::FLOW_TYPE, "offertype"),
];
const SECURITY_COLUMNS: &[Output] = &[
    headed(securities::ID, "secid"),
    unheaded(securities::ISIN),
    unheaded(securities::NAME),
    headed(securities::CURRENCY, "faceunit"),
    unheaded(securities::ISSUER_TYPE),
    unheaded(securities::BOND_TYPE),
    headed(securities::FACE, "facevalue"),
];

/// One bond's repayments by date.
type Repayments = BTreeMap<Date, f64>;

fn bond_id(row: &Row) -> Text {
    identity::id(row).as_text().cloned().unwrap_or_default()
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
    // Each bond's first row, which describes it.
    let mut bonds = Best::new();
    let mut repayments_by_id: FxHashMap<Text, Repayments> = FxHashMap::default();
    for (count, row) in coupons.iter().flat_map(Source::rows).enumerate() {
        reading.pace.every(512, count, row.source.len()).await;
        add_coupon(&mut flows, &row);
        bonds.offer(bond_id(&row), (), row);
    }
    for (count, row) in repayments.iter().flat_map(Source::rows).enumerate() {
        reading.pace.every(512, count, row.source.len()).await;
        let mut flow = add_flow(&mut flows, &row, row.cell("amortdate"));
        flow.set(flows::PRINCIPAL, row.cell("value"));
        let of_bond = repayments_by_id.entry(bond_id(&row)).or_default();
        of_bond.extend(row.date("amortdate").zip(row.number("value")));
        bonds.offer(bond_id(&row), (), row);
    }
    for row in offers.iter().flat_map(Source::rows) {
        reading.pace.tick(0, 1).await;
        add_offer(&mut flows, &row, repayments_by_id.get(&bond_id(&row)));
    }
    let cut_ids: FxHashSet<Text> = repayments.iter().flat_map(bonds_cut_short).collect();
    let cut_flows = take_flows_of(&cut_ids, &mut flows);

    let mut securities = leading.sheet(&SECURITIES, SECURITY_COLUMNS, Some(Remark::Archive));
    for (count, row) in bonds.into_items().enumerate() {
        reading.pace.every(256, count, leading.len()).await;
        add_bond(
            &mut securities,
            &row,
            repayments_by_id.contains_key(&bond_id(&row)),
        );
    }
    finish(securities, reading);
    finish(flows, reading);
    if let Some(cut_flows) = cut_flows {
        finish(cut_flows, reading);
    }
    Ok(())
}

fn add_flow<'a>(sheet: &'a mut Sheet, row: &Row, date: Cell) -> NewRow<'a> {
    let mut flow = NewRow::add(sheet, row.line());
    flow.set(flows::ID, identity::id(row));
    flow.set(flows::DATE, date);
    flow
}

fn add_coupon(sheet: &mut Sheet, row: &Row) {
    let rate = row.cell("valueprc");
    // A coupon that is not fixed yet is null, or sometimes a zero with no rate.
    let coupon = if rate.is_empty() {
        row.nonzero("value")
    } else {
        row.cell("value")
    };
    let mut flow = add_flow(sheet, row, row.cell("coupondate"));
    flow.set(flows::START, row.cell("startdate"));
    flow.set(flows::COUPON, coupon);
    flow.set(flows::COUPON_RATE_PCT, rate);
}

/// Adds an offer as a put or a call, unless it was cancelled.
fn add_offer(sheet: &mut Sheet, row: &Row, repayments: Option<&Repayments>) {
    let date = row.first(&["offerdate", "offerdateend"]);
    let offer_type = row.text("offertype").to_lowercase();
    if date.is_empty() || offer_type.contains("отмен") {
        return;
    }
    let Some(strike) = strike(row, &date, repayments) else {
        return;
    };
    let is_named_call = ["call", "колл", "усмотрению эмитента"]
        .iter()
        .any(|word| offer_type.contains(word));
    let mut offer = add_flow(sheet, row, date);
    if is_named_call {
        // The type tells this call from one that is only assumed.
        offer.set_choice(flows::FLOW_TYPE, Some(flows::FlowType::Call));
    }
    if is_named_call || offer_type.contains("погашение") {
        offer.set(flows::CALL_PCT, strike);
    } else {
        offer.set(flows::PUT_PCT, strike);
    }
}

fn add_bond(sheet: &mut Sheet, row: &Row, has_repayments: bool) {
    let mut bond = NewRow::add(sheet, row.line());
    bond.set(securities::ID, identity::id(row));
    bond.set(securities::ISIN, identity::isin(row));
    bond.set(securities::NAME, row.cell("name"));
    bond.set(securities::CURRENCY, row.cell("faceunit"));
    bond.set_choice(securities::ISSUER_TYPE, identity::issuer_type(row));
    bond.set_choice(securities::BOND_TYPE, identity::bond_type(row));
    // A face with no repayments would be taken as repaid with the last coupon, even in a cut list.
    if has_repayments {
        bond.set(securities::FACE, row.nonzero("facevalue"));
    }
}

/// The bonds that have some of their face unpaid where their rows, or all rows, fill exactly one page.
fn bonds_cut_short(repayments: &Source) -> Vec<Text> {
    let mut rows_by_id: FxHashMap<Text, Vec<Row>> = FxHashMap::default();
    for row in repayments.rows() {
        rows_by_id.entry(bond_id(&row)).or_default().push(row);
    }
    rows_by_id.retain(|_, rows| {
        (rows.len() == PAGE || repayments.len() == PAGE) && leaves_face_unpaid(rows)
    });
    rows_by_id.into_keys().collect()
}

fn leaves_face_unpaid(repayments: &[Row]) -> bool {
    let total: f64 = repayments
        .iter()
        .filter_map(|row| row.number("value"))
        .sum();
    repayments.last().is_some_and(|last| {
        &*last.text("data_source") != "maturity"
            && last.number("initialfacevalue") > Some(total + 0.5)
    })
}

/// Moves the flows of these bonds to a sheet of their own, which is marked as cut short.
fn take_flows_of(cut_ids: &FxHashSet<Text>, all: &mut Sheet) -> Option<Sheet> {
    if cut_ids.is_empty() {
        return None;
    }
    let id_index = all.column(flows::ID)?;
    let is_cut = |row: &[Cell]| {
        row[id_index]
            .as_text()
            .is_some_and(|id| cut_ids.contains(id))
    };
    let mut cut = all.clone();
    cut.remarks.push(Remark::CutShort);
    cut.retain_rows(|_, row| is_cut(row));
    all.retain_rows(|_, row| !is_cut(row));
    Some(cut)
}

/// An offer's price in percent of the face then outstanding. A missing price is par.
///
/// ISS may give the price in percent of the original face. It also lists the last repayment as an
/// offer, for which this gives `None`.
fn strike(offer: &Row, date: &Cell, repayments: Option<&Repayments>) -> Option<Cell> {
    const PAR: Cell = Cell::Number(100.0);
    let stated = match offer.nonzero("price") {
        Cell::Empty => PAR,
        price => price,
    };
    let (Some(price), Some(date), Some(repayments)) =
        (stated.as_number(), date.as_date(), repayments)
    else {
        return Some(stated);
    };
    let face_before: f64 = repayments.range(date..).map(|(_, amount)| amount).sum();
    let face_after = face_before - repayments.get(&date).unwrap_or(&0.0);
    if face_after <= 0.0 {
        return None;
    }
    if price >= 100.0 {
        return Some(stated);
    }
    let money = match offer.number("value") {
        Some(value) if value > 0.0 => value,
        _ => price * repayments.values().sum::<f64>() / 100.0,
    };
    let pays = |face: f64| (money - face).abs() <= 0.011;
    if pays(face_after) || pays(face_before) {
        return Some(PAR);
    }
    // Of the two readings, the one that is nearer to par is taken.
    let rebased = 100.0 * money / face_after;
    if (rebased - 100.0).abs() < 100.0 - price {
        return Some(Cell::Number(decimal::round(rebased, 8)));
    }
    Some(stated)
}
