//! A caller's numbers as typed input tables, so that they meet the same checks as a file's.

use std::sync::Arc;

use chrono::Datelike;

use super::{Bond, Curve, Frequency, Quote};
use crate::api::words::Call;
use crate::diagnostics::{Issue, Trace};
use crate::model::limits::YEARS;
use crate::model::record::{Chosen, UntypedColumn};
use crate::model::security::IssuerType;
use crate::model::{Case, Date};
use crate::pace::{Pace, finish};
use crate::tables::assemble::assemble;
use crate::tables::schema::{self, Schema, curves, flows, securities};
use crate::tables::{Cell, Fault, Sheet};

const BOND_ID: &str = "BOND";

/// The measure that a calculation starts from.
#[derive(Clone, Copy)]
pub enum Stated {
    Price(Quote),
    YtmPct(f64),
    ZSpreadBp(f64),
}

type Row = Vec<(UntypedColumn, Cell)>;

/// Assembles the case of one bond. It fails at the input's first error, and raises its warnings.
pub fn checked_case(
    bond: &Bond,
    settlement: Date,
    stated: Option<Stated>,
    curve: Option<&Curve>,
    trace: &mut Trace,
) -> Result<Case, Issue> {
    let mut sheets = vec![securities_sheet(bond, settlement, stated)];
    if !bond.flows.is_empty() {
        sheets.push(flows_sheet(bond));
    }
    if let Some(curve) = curve {
        sheets.push(curve_sheet(curve)?);
    }
    let case = finish(assemble(&sheets, &Pace::unbroken()))?.case;
    trace.issues.extend(case.issues().cloned());
    if let Some(error) = case.issues().find(|issue| issue.is_error()) {
        return Err(error.clone());
    }
    Ok(case)
}

fn securities_sheet(bond: &Bond, settlement: Date, stated: Option<Stated>) -> Arc<Sheet> {
    let mut row = vec![
        (securities::ID.untyped(), Cell::Text(BOND_ID.into())),
        (
            securities::SETTLEMENT_DATE.untyped(),
            date(Some(settlement)),
        ),
        (securities::FACE.untyped(), number(bond.face)),
        (securities::MATURITY.untyped(), date(bond.maturity)),
        (
            securities::COUPON_RATE_PCT.untyped(),
            number(bond.coupon_rate_pct),
        ),
        (securities::ISSUE_DATE.untyped(), date(bond.issue_date)),
        (
            securities::DAY_COUNT.untyped(),
            choice(bond.day_count.convention()),
        ),
    ];
    if bond.is_government {
        row.push((
            securities::ISSUER_TYPE.untyped(),
            choice(IssuerType::Government),
        ));
    }
    if let Some(next) = bond.next_coupon_date {
        row.push((securities::PERPETUAL.untyped(), choice(true)));
        row.push((securities::NEXT_COUPON_DATE.untyped(), date(Some(next))));
    }
    if let Some(frequency) = bond.frequency {
        let (column, count) = match frequency {
            Frequency::PerYear(count) => (securities::COUPONS_PER_YEAR.untyped(), count),
            Frequency::EveryDays(days) => (securities::COUPON_PERIOD_DAYS.untyped(), days),
        };
        row.push((column, Cell::Number(count.into())));
    }
    if let Some(put) = bond.put {
        row.push((securities::PUT_DATE.untyped(), date(Some(put.date))));
        row.push((securities::PUT_PCT.untyped(), number(Some(put.strike_pct))));
    }
    if let Some(stated) = stated {
        let (column, value) = match stated {
            Stated::Price(Quote::CleanPct(clean_pct)) => (securities::PRICE_PCT, clean_pct),
            Stated::Price(Quote::Dirty(dirty)) => (securities::DIRTY, dirty),
            Stated::YtmPct(ytm_pct) => (securities::YTM_PCT, ytm_pct),
            Stated::ZSpreadBp(spread_bp) => (securities::Z_SPREAD_BP, spread_bp),
        };
        row.push((column.untyped(), number(Some(value))));
    }
    sheet(&schema::SECURITIES, vec![row])
}

fn flows_sheet(bond: &Bond) -> Arc<Sheet> {
    let rows = bond.flows.iter().map(|flow| {
        vec![
            (flows::ID.untyped(), Cell::Text(BOND_ID.into())),
            (flows::DATE.untyped(), date(Some(flow.date))),
            (flows::START.untyped(), date(flow.period_start)),
            (flows::COUPON.untyped(), number(flow.coupon)),
            (
                flows::COUPON_RATE_PCT.untyped(),
                number(flow.coupon_rate_pct),
            ),
            (flows::PRINCIPAL.untyped(), number(flow.principal)),
            (flows::AMOUNT.untyped(), number(flow.amount)),
        ]
    });
    sheet(&schema::FLOWS, rows.collect())
}

/// Makes the curve's sheet. A file's points are sorted, but a caller's must come in order, since
/// disorder is the likeliest sign that tenors and rates have changed places.
fn curve_sheet(curve: &Curve) -> Result<Arc<Sheet>, Issue> {
    if curve.points.is_empty() {
        return Err(Issue::missing(Call::EmptyCurve));
    }
    let rows = curve.points.iter().map(|point| {
        vec![
            (curves::TENOR.untyped(), number(Some(point.tenor_years))),
            (curves::RATE_PCT.untyped(), number(Some(point.rate_pct))),
        ]
    });
    let sheet = sheet(&schema::CURVES, rows.collect());
    for index in 1..curve.points.len() {
        if curve.points[index].tenor_years <= curve.points[index - 1].tenor_years {
            return Err(Issue::error(Call::UnsortedCurve).at(sheet.place(index, curves::TENOR)));
        }
    }
    Ok(sheet)
}

/// Makes a sheet of rows that all have the same columns.
fn sheet(table: &'static Schema, rows: Vec<Row>) -> Arc<Sheet> {
    let first_row = rows.iter().take(1).flatten();
    let columns: Vec<UntypedColumn> = first_row.map(|(column, _)| *column).collect();
    let mut sheet = Sheet::new(table, table.name, &columns);
    for (line, row) in (1..).zip(rows) {
        sheet.push(line, row.into_iter().map(|(_, cell)| cell));
    }
    Arc::new(sheet)
}

fn choice(choice: impl Chosen) -> Cell {
    Cell::Text(choice.cell_text().into())
}

fn number(number: Option<f64>) -> Cell {
    match number {
        None => Cell::Empty,
        Some(number) if number.is_finite() => Cell::Number(number),
        Some(number) => Cell::bad(&number.to_string(), Fault::NotNumber),
    }
}

fn date(date: Option<Date>) -> Cell {
    match date {
        None => Cell::Empty,
        Some(date) if YEARS.contains(&date.year()) => Cell::Date(date),
        Some(date) => Cell::bad(&date.to_string(), Fault::YearOutOfRange),
    }
}
