//! §9: the further reduction for an inactive market, which feeds market risk and not the accounts.

use super::clause;
use super::context::Context;
use super::params::Params;
use super::words::{Heading, Step, Warning};
use crate::diagnostics::{Clause, Issue, Severity, Trace, Value};
use crate::model::portfolio::{ExchangeRate, Portfolio};
use crate::model::{Date, Money, Percent, Security};
use crate::tables::schema;

const RULE: Clause = clause("9");

/// Works out `S × T / 365` of one security's value with accrued interest.
pub fn adjustment_of_one(params: &Params, dirty: Money, trace: &mut Trace) -> Money {
    let corridor = Percent(params.corridor_pct);
    let days = params.liquidation_days;
    let amount = dirty * (params.corridor_pct / 100.0 * f64::from(days) / 365.0);

    trace.heading(Heading::Liquidity);
    trace.step(
        RULE,
        Step::LiquidityAdjustment {
            corridor,
            days,
            amount,
        },
    );
    let values = [
        corridor.into(),
        Value::Count(days.into()),
        dirty.into(),
        Value::Number(amount.0, 4),
    ];
    trace.formula(r"#0 % × \frac{#1}{365} × #2 = #3", &values);
    amount
}

/// Works out the adjustment of the whole position in roubles, from that of one security.
pub fn adjustment_of_position(
    context: &Context,
    portfolio: &Portfolio,
    security: &Security,
    each: Money,
    trace: &mut Trace,
) -> Option<Money> {
    let quantity = security.position()?.quantity;
    let rate = match exchange_rate(portfolio, security, context.date, trace) {
        Ok(rate) => rate,
        Err(issue) => {
            // The fair value stands without this figure.
            trace.raise(issue.with_severity(Severity::Warning));
            return None;
        }
    };
    let amount = rate.to_roubles(each * quantity);
    trace.step(RULE, Step::PositionAdjustment { quantity, amount });
    Some(amount)
}

/// Finds the rate of the security's currency, and states it in the working.
fn exchange_rate(
    portfolio: &Portfolio,
    security: &Security,
    date: Date,
    trace: &mut Trace,
) -> Result<ExchangeRate, Issue> {
    let currency = security.currency.clone();
    let Some(rate) = portfolio.exchange_rate(&currency)? else {
        let missing = Issue::missing(Warning::NoExchangeRate { currency, date });
        return Err(missing.needs(&schema::EXCHANGE_RATES));
    };
    if rate.is_stale_on(date) {
        trace.warn(Warning::StaleExchangeRate {
            currency: currency.clone(),
            date: rate.date,
        });
    }
    if !security.in_roubles() {
        let step = Step::ExchangeRate {
            currency,
            rate: rate.per_unit(),
            date: rate.date,
        };
        trace.step(RULE, step);
    }
    Ok(rate)
}
