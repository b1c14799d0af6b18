//! Warnings of figures that can be read but are probably in the wrong unit, or do not add up.

use super::Note;
use super::rows::{Cells, Row, rows_in};
use super::security::SecurityRows;
use crate::diagnostics::Issue;
use crate::model::record::{AnyColumn, InputColumn};
use crate::model::schedule::repayments_complete_terms;
use crate::model::security::{BondType, FaceSource};
use crate::model::{Money, Security};
use crate::pace::Pace;
use crate::tables::Sheet;
use crate::tables::schema::{Field, Measure, curves, flows, indices, quotes, securities, trades};

/// No bond trades above this percent of its face.
const GREATEST_PRICE_PCT: f64 = 300.0;
/// Only a bond in default trades below this percent of its face.
const LEAST_PRICE_PCT: f64 = 1.5;
/// A smaller rouble rate was probably typed as a fraction.
const LEAST_RATE_PCT: f64 = 0.5;
const GREATEST_RATE_PCT: f64 = 200.0;
const LEAST_SPREAD_BP: f64 = 25.0;
const LEAST_DURATION_DAYS: f64 = 15.0;
const GREATEST_TENOR_YEARS: f64 = 100.0;
/// Token coupons that bonds really pay, although they look like fractions.
const TOKEN_COUPONS_PCT: [f64; 2] = [0.01, 0.1];

/// What a bond's figure is, which decides the doubts about it.
#[derive(Clone, Copy)]
enum Figure {
    Price,
    DirtyPrice,
    Yield,
    CouponRate,
    CouponPeriod,
}

type Checked = [(InputColumn<f64>, Figure)];

const IN_DESCRIPTION: &Checked = &[
    (securities::PRICE_PCT, Figure::Price),
    (securities::DIRTY, Figure::DirtyPrice),
    (securities::YTM_PCT, Figure::Yield),
    (securities::COUPON_RATE_PCT, Figure::CouponRate),
    (securities::COUPON_PERIOD_DAYS, Figure::CouponPeriod),
];
const IN_FLOWS: &Checked = &[
    (flows::COUPON_RATE_PCT, Figure::CouponRate),
    (flows::PUT_PCT, Figure::Price),
    (flows::CALL_PCT, Figure::Price),
];
const IN_QUOTES: &Checked = &[
    (quotes::CLOSE, Figure::Price),
    (quotes::BID, Figure::Price),
    (quotes::OFFER, Figure::Price),
    (quotes::WAP, Figure::Price),
    (quotes::MARKET_PRICE_3, Figure::Price),
    (quotes::LAST, Figure::Price),
    (quotes::SETTLEMENT_PRICE, Figure::Price),
];
const IN_TRADES: &Checked = &[(trades::PRICE_PCT, Figure::Price)];

/// Checks the user's own rows of a bond, with at most one warning for each column.
pub async fn check_bond(
    security: &Security,
    rows: &SecurityRows<'_>,
    issues: &mut Vec<Issue>,
    pace: &Pace,
) {
    if !security.is_bond() {
        return;
    }
    let repaid = security.listed_repayments();
    let face = security.terms.face.unwrap_or(repaid);
    let mut warned: Vec<InputColumn<f64>> = Vec::new();
    for (of_table, checked) in [
        (&rows.description, IN_DESCRIPTION),
        (&rows.flows, IN_FLOWS),
        (&rows.quotes, IN_QUOTES),
        (&rows.trades, IN_TRADES),
    ] {
        for (count, row) in of_table.iter().filter(|row| row.is_own()).enumerate() {
            pace.every(2048, count + 1, of_table.len()).await;
            for &(column, figure) in checked {
                if let Some(value) = row.number(column)
                    && let Some(note) = doubt_about(figure, value, face)
                    && !column.is_among(&warned)
                {
                    warned.push(column);
                    issues.push(Issue::warning(note).at(row.place(column)));
                }
            }
        }
    }
    if let Some(face) = security.terms.face
        && repaid > Money::ZERO
        && !is_repaid_from_some_date(security, face)
        && !leaves_rest_to_maturity(security)
        && !is_restated_on_face(security)
    {
        let note = Note::PrincipalMismatch {
            principal: repaid,
            face,
        };
        issues.push(Issue::warning(note).at(security.record.place_of(securities::FACE)));
    }
}

fn doubt_about(figure: Figure, value: f64, face: Money) -> Option<Note> {
    if value <= 0.0 {
        return None;
    }
    match figure {
        Figure::CouponRate if TOKEN_COUPONS_PCT.contains(&value) => None,
        Figure::CouponRate | Figure::Yield if value < LEAST_RATE_PCT => {
            Some(Note::RateLooksLikeFraction { rate: value })
        }
        Figure::CouponPeriod if value <= 12.0 => Some(Note::PeriodLooksLikeMonths { days: value }),
        Figure::DirtyPrice if face >= Money(1000.0) && (50.0..150.0).contains(&value) => {
            let dirty = Money(value);
            Some(Note::DirtyLooksLikePercent { dirty, face })
        }
        Figure::Price if value > GREATEST_PRICE_PCT => {
            Some(Note::PriceLooksLikeMoney { price: value })
        }
        Figure::Price if value < LEAST_PRICE_PCT => {
            Some(Note::PriceLooksLikeFraction { price: value })
        }
        _ => None,
    }
}

/// Whether the bond is a linker with an exchange's flows, which are brought to the day's face.
fn is_restated_on_face(security: &Security) -> bool {
    let terms = &security.terms;
    terms.bond_type == BondType::Linker && terms.face_source != FaceSource::OwnFlows
}

/// Whether the flows list only early repayments, so that the terms repay the rest.
fn leaves_rest_to_maturity(security: &Security) -> bool {
    let last = security.flows.iter().rfind(|flow| flow.principal.is_some());
    repayments_complete_terms(security) && last.map(|flow| flow.date) < security.terms.maturity
}

/// Whether the repayments from some date on add up to the face.
///
/// The stated face may be the original one, or what was outstanding on any later day.
fn is_repaid_from_some_date(security: &Security, face: Money) -> bool {
    let tolerance = 0.011 + 1e-9 * face.0;
    let repayments = security.flows.iter().filter_map(|flow| flow.principal);
    let mut outstanding = 0.0;
    for principal in repayments.rev() {
        outstanding += principal;
        if (outstanding - face.0).abs() <= tolerance {
            return true;
        }
    }
    false
}

/// Checks a sheet of indices or of a table that is kept as records.
///
/// Each column is judged by its largest figure.
pub fn check_sheet(sheet: &Sheet, issues: &mut Vec<Issue>) {
    for column in &sheet.columns {
        let field = column.field;
        let figures = rows_in(sheet).filter_map(|row| Some((row, row.cell(field).as_number()?)));
        if let Some((row, largest)) = figures.max_by(|(_, a), (_, b)| a.total_cmp(b))
            && let Some(note) = doubt_about_column(field, largest)
        {
            issues.push(Issue::warning(note).at(row.place(field)));
        }
    }
}

fn doubt_about_column(field: &Field, largest: f64) -> Option<Note> {
    if largest <= 0.0 {
        return None;
    }
    match field.measure {
        Measure::MarketRate if largest < LEAST_RATE_PCT => {
            Some(Note::RateLooksLikeFraction { rate: largest })
        }
        Measure::CreditSpread if largest < LEAST_SPREAD_BP => {
            Some(Note::SpreadLooksLikePercent { spread: largest })
        }
        Measure::Days if field.is(indices::DURATION_DAYS) && largest < LEAST_DURATION_DAYS => {
            Some(Note::DurationLooksLikeYears { days: largest })
        }
        Measure::BondPrice if largest > GREATEST_PRICE_PCT => {
            Some(Note::PriceLooksLikeMoney { price: largest })
        }
        _ => None,
    }
}

/// Checks one curve's points, which are in order of tenor.
pub fn doubt_about_curve(points: &[Row]) -> Option<Issue> {
    let size = |row: &&Row| row.number(curves::RATE_PCT).unwrap_or_default().abs();
    let highest = points.iter().max_by(|a, b| size(a).total_cmp(&size(b)))?;
    let rate = highest.number(curves::RATE_PCT)?;
    let longest = points.last()?;
    let tenor = longest.number(curves::TENOR)?;
    let at_rate = |note| Some(Issue::warning(note).at(highest.place(curves::RATE_PCT)));
    if rate != 0.0 && rate.abs() < LEAST_RATE_PCT {
        return at_rate(Note::RateLooksLikeFraction { rate });
    }
    if rate.abs() > GREATEST_RATE_PCT {
        return at_rate(Note::RateLooksLikeBasisPoints { rate });
    }
    if tenor > GREATEST_TENOR_YEARS {
        let note = Note::TenorLooksLikeDays { tenor };
        return Some(Issue::warning(note).at(longest.place(curves::TENOR)));
    }
    None
}
