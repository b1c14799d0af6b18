//! Figures that can be read but are probably in the wrong unit, or do not add up.

use super::Note;
use super::rows::{Cells, Row};
use crate::diagnostics::Issue;
use crate::model::{Money, Security};
use crate::pace::Pace;
use crate::tables::Sheet;
use crate::tables::schema::{FLOWS, QUOTES, SECURITIES, TRADES};

/// No bond trades above this percent of its face, or, short of default, at this few.
const PRICE_RANGE: (f64, f64) = (1.5, 300.0);
/// A rouble rate below this many percent was probably typed as a fraction.
const LEAST_RATE: f64 = 0.5;
const GREATEST_RATE: f64 = 200.0;
/// In basis points and in days.
const LEAST_SPREAD: f64 = 25.0;
const LEAST_DURATION: f64 = 15.0;
const GREATEST_TENOR: f64 = 100.0;

pub async fn in_security(
    security: &Security,
    tables: &[Vec<Row<'_>>],
    issues: &mut Vec<Issue>,
    pace: &Pace,
) {
    if !security.is_bond() {
        return;
    }
    let repaid: f64 = security
        .flows
        .iter()
        .filter_map(|flow| flow.principal)
        .sum();
    let face = security
        .terms
        .face
        .or((repaid > 0.0).then_some(Money(repaid)));
    let mut warned: Vec<&str> = Vec::new();
    for (count, row) in tables
        .iter()
        .flatten()
        .filter(|row| row.is_own())
        .enumerate()
    {
        pace.every(2048, count + 1, row.sheet.len().max(count))
            .await;
        let fields: &[&str] = match row.sheet.schema {
            table if std::ptr::eq(table, &SECURITIES) => &[
                "price_pct",
                "dirty",
                "ytm_pct",
                "coupon_rate_pct",
                "coupon_period_days",
            ],
            table if std::ptr::eq(table, &FLOWS) => &["coupon_rate_pct", "put_pct", "call_pct"],
            table if std::ptr::eq(table, &QUOTES) => &[
                "close",
                "bid",
                "offer",
                "wap",
                "market_price_3",
                "last",
                "settlement_price",
            ],
            table if std::ptr::eq(table, &TRADES) => &["price_pct"],
            _ => &[],
        };
        for &field in fields {
            let slip = row
                .number(field)
                .filter(|&value| value > 0.0)
                .and_then(|value| slip(field, value, face));
            if let Some(note) = slip.filter(|_| !warned.contains(&field)) {
                warned.push(field);
                issues.push(Issue::warning(note).at(row.place(field)));
            }
        }
    }
    if let Some(face) = security
        .terms
        .face
        .filter(|&face| repaid > 0.0 && !repays(security, face))
    {
        let note = Note::PrincipalMismatch {
            principal: Money(repaid),
            face,
        };
        issues.push(Issue::warning(note).at(security.record.place_of("face")));
    }
}

fn slip(field: &str, value: f64, face: Option<Money>) -> Option<Note> {
    match field {
        // Token coupons such as 0.01% and 0.1% are real, so only the span of typed fractions is doubted.
        "coupon_rate_pct" if value == 0.01 || value == 0.1 => None,
        "ytm_pct" | "coupon_rate_pct" => {
            (value < LEAST_RATE).then_some(Note::RateLooksLikeFraction { rate: value })
        }
        "coupon_period_days" => {
            (value <= 12.0).then_some(Note::PeriodLooksLikeMonths { days: value })
        }
        "dirty" => {
            let face = face.filter(|face| face.0 >= 1000.0 && (50.0..150.0).contains(&value))?;
            Some(Note::DirtyLooksLikePercent {
                dirty: Money(value),
                face,
            })
        }
        _ if value > PRICE_RANGE.1 => Some(Note::PriceLooksLikeMoney { price: value }),
        _ => (value < PRICE_RANGE.0).then_some(Note::PriceLooksLikeFraction { price: value }),
    }
}

/// The stated face may be the original one or that of any later day: the repayments from some date on.
fn repays(security: &Security, face: Money) -> bool {
    let mut left = 0.0;
    security
        .flows
        .iter()
        .rev()
        .filter_map(|flow| flow.principal)
        .any(|principal| {
            left += principal;
            (left - face.0).abs() <= 0.011 + 1e-9 * face.0
        })
}

/// The other tables, each column judged by its largest figure.
pub fn in_sheet(sheet: &Sheet) -> impl Iterator<Item = Issue> {
    const RATES: [&str; 7] = [
        "r2_pct",
        "r5_pct",
        "r10_pct",
        "yield_pct",
        "key_rate_pct",
        "contract_rate_pct",
        "deposit_rate_pct",
    ];
    sheet.columns.iter().filter_map(move |column| {
        let field = column.field.name;
        let sizes =
            (0..sheet.len()).filter_map(|index| Some((Row { sheet, index }.number(field)?, index)));
        let (value, row) = sizes
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .filter(|(value, _)| *value > 0.0)?;
        let note = match field {
            _ if RATES.contains(&field) && value < LEAST_RATE => {
                Note::RateLooksLikeFraction { rate: value }
            }
            "credit_spread_bp" | "expert_spread_bp" if value < LEAST_SPREAD => {
                Note::SpreadLooksLikePercent { spread: value }
            }
            "duration_days" if value < LEAST_DURATION => {
                Note::DurationLooksLikeYears { days: value }
            }
            "price_pct" if value > PRICE_RANGE.1 => Note::PriceLooksLikeMoney { price: value },
            _ => return None,
        };
        Some(Issue::warning(note).at(sheet.place(row, field)))
    })
}

/// One curve's points, in order of tenor.
pub fn in_curve(points: &[Row]) -> Option<Issue> {
    let size = |row: &&Row| row.number("rate_pct").unwrap_or_default().abs();
    let highest = points.iter().max_by(|a, b| size(a).total_cmp(&size(b)))?;
    let (rate, longest) = (highest.number("rate_pct")?, points.last()?);
    let tenor = longest.number("tenor")?;
    let (note, place) = match rate.abs() {
        size if size > 0.0 && size < LEAST_RATE => (
            Note::RateLooksLikeFraction { rate },
            highest.place("rate_pct"),
        ),
        size if size > GREATEST_RATE => (
            Note::RateLooksLikeBasisPoints { rate },
            highest.place("rate_pct"),
        ),
        _ if tenor > GREATEST_TENOR => (Note::TenorLooksLikeDays { tenor }, longest.place("tenor")),
        _ => return None,
    };
    Some(Issue::warning(note).at(place))
}
