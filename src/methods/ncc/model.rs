//! §8.2.3 and §8.2.4 б: the model price.

use super::activity::is_domestic;
use super::{Basis, Heading, Reading, Step, Valuer, clause, peers};
use crate::diagnostics::{Clause, Issue, Trace, Value};
use crate::methods::fair_value::FairValue;
use crate::model::pricing::{Base, Convention, Pricing};
use crate::model::rating::Notch;
use crate::model::schedule::{Fixing, Horizon, Right, Schedule};
use crate::model::security::BondType;
use crate::model::{Case, Date, Level, Percent, Security, Spread};
use crate::tables::schema;

fn rule(security: &Security) -> Clause {
    clause(if is_domestic(security) {
        "8.2.3"
    } else {
        "8.2.4b"
    })
}

/// The Level 2 price, and the notch whose spread it took.
pub(super) fn price(
    valuer: &Valuer,
    security: &Security,
    schedule: &Schedule,
    basis: Basis,
    trace: &mut Trace,
) -> Result<(FairValue, Option<Notch>), Issue> {
    let (context, rule) = (&valuer.context, rule(security));
    trace.heading(Heading::Spread);
    let (spread, notch) = if security.is_government() {
        trace.step(rule, Step::Government);
        (Spread(0.0), None)
    } else {
        let notch = peers::notch(context, security, trace);
        (
            valuer
                .spreads
                .as_ref()
                .map_err(Issue::clone)?
                .spread(context, notch, trace)?,
            Some(notch),
        )
    };

    trace.heading(Heading::Model);
    let pricing = pricing(&context.case, security, schedule, context.date, trace)?;
    trace.reading(rule, Reading::DamagedFormula);
    let dirty = pricing.value(spread, trace)?;
    let source = match security.in_roubles() {
        true => r"P = \sum_{i} \frac{CF_{i}}{(1 + R(t_{i}) + #0 %)^{t_{i}}} = #1",
        false => r"P = \sum_{i} \frac{CF_{i}}{(1 + R_{f}(t_{i}) + CDS(t_{i}) + #0 %)^{t_{i}}} = #1",
    };
    trace.formula(source, &[Value::Number(spread.0 * 100.0, 4), dirty.into()]);
    let fair = FairValue {
        spread: Some(spread.annual()),
        model: Some(pricing),
        ..basis.at_dirty(dirty, Level::Two, rule)
    };
    if let Basis::Bond { face, accrued } = basis {
        let values = [dirty.into(), accrued.into(), face.into(), fair.clean.into()];
        trace.formula(r"100 × \frac{#0 − #1}{#2} = #3", &values);
    }
    trace.reading(clause("3"), Reading::Unrounded);
    Ok((fair, notch))
}

/// The payments up to the horizon, on the currency's base curve.
pub fn pricing(
    case: &Case,
    security: &Security,
    schedule: &Schedule,
    date: Date,
    trace: &mut Trace,
) -> Result<Pricing, Issue> {
    let payments =
        schedule.payments(date, horizon(case, security, schedule, date, trace)?, trace)?;
    Ok(Pricing::new(
        date,
        payments,
        base(case, security, date, trace)?,
        Convention::ANNUAL,
    ))
}

/// The exchange's curve for roubles. Otherwise the currency's government curve plus the country's CDS.
fn base(case: &Case, security: &Security, date: Date, trace: &mut Trace) -> Result<Base, Issue> {
    let mut base = Base::of(case.curves().on(&security.currency, date, trace)?);
    if !security.in_roubles() {
        let unknown = || {
            Issue::missing(Step::NoCountry)
                .at(security.record.place_of("country"))
                .needs(&schema::SECURITIES)
        };
        let country = security.country.as_ref().ok_or_else(unknown)?;
        base.curves
            .push(case.curves().on(&format!("CDS:{country}"), date, trace)?);
        trace.step(
            rule(security),
            Step::WithCds {
                currency: security.currency.clone(),
                country: country.clone(),
            },
        );
    }
    Ok(base)
}

/// The nearest put or call, else maturity. A floater with no index curve stops at its nearest coupon.
fn horizon(
    case: &Case,
    security: &Security,
    schedule: &Schedule,
    date: Date,
    trace: &mut Trace,
) -> Result<Horizon, Issue> {
    let (rule, option) = (rule(security), schedule.options_after(date).next());

    let end = option.map_or(schedule.maturity().date, |option| option.date);
    let terms = &security.terms;
    let mut due = schedule
        .after(date)
        .iter()
        .take_while(|flow| flow.date <= end);
    let floats = terms.bond_type == BondType::Floating
        || terms.floating_index.is_some()
        || due.any(|flow| matches!(flow.fixing, Fixing::LastKnown | Fixing::Unknown));
    let has_curve = terms
        .floating_index
        .as_ref()
        .is_some_and(|index| case.curves().has(index));
    if let Some(coupon) = schedule
        .current_coupon(date)
        .filter(|coupon| floats && !has_curve && coupon.date <= end)
    {
        if coupon.fixing != Fixing::Fixed {
            return Err(
                Issue::missing(Step::NoKnownCoupon { date: coupon.date }).needs(&schema::CURVES)
            );
        }
        if coupon.date < end {
            trace.step(rule, Step::ToKnownCoupon { date: coupon.date });
            trace.raise(
                Issue::warning(Step::ToKnownCoupon { date: coupon.date }).needs(&schema::CURVES),
            );
            return Ok(Horizon::at_par(coupon.date));
        }
    }
    let Some(option) = option else {
        trace.step(rule, Step::ToMaturity { date: end });
        return Ok(schedule.maturity());
    };
    trace.step(
        rule,
        if option.right == Right::Put {
            Step::ToPut { date: end }
        } else {
            Step::ToCall { date: end }
        },
    );
    if option.strike != Percent(100.0) {
        trace.step(
            rule,
            Step::StrikeIgnored {
                strike: option.strike,
            },
        );
    }
    Ok(Horizon::at_par(end))
}
