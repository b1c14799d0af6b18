//! §9: the further reduction for an inactive market, which feeds market risk and not the accounts.

use super::{Heading, Params, Step, clause};
use crate::diagnostics::{Clause, Issue, Severity, Trace, Value};
use crate::model::portfolio::Portfolio;
use crate::model::{Case, Date, Money, Percent, Security, days_between};
use crate::tables::schema::EXCHANGE_RATES;

const RULE: Clause = clause("9");
/// An exchange rate older than this, in days, gets a warning. The New Year holidays fit within it.
const FRESH_DAYS: i32 = 14;

/// `S × T / 365` of the value with accrued interest.
pub fn adjustment(params: &Params, dirty: Money, trace: &mut Trace) -> Money {
    let (corridor, days) = (Percent(params.corridor_pct), params.liquidation_days);
    let amount = Money(corridor.0 / 100.0 * f64::from(days) / 365.0 * dirty.0);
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

/// The latest price of one unit of each currency, on or before the valuation date.
pub struct RoubleRates {
    date: Date,
    portfolio: Portfolio,
}

impl RoubleRates {
    pub fn new(case: &Case, date: Date) -> Self {
        Self {
            date,
            portfolio: Portfolio::new(case, date),
        }
    }

    /// The currency's rate and its date, if there is one.
    pub fn latest(&self, currency: &str) -> Result<Option<(Date, f64)>, Issue> {
        Ok(self
            .portfolio
            .exchange_rate(&currency.into())?
            .map(|rate| (rate.date, rate.per_unit())))
    }

    pub fn is_stale(&self, rate_date: Date) -> bool {
        days_between(rate_date, self.date) > FRESH_DAYS
    }

    /// The adjustment of the whole position in roubles. The fair value stands without it.
    pub fn for_position(
        &self,
        security: &Security,
        each: Money,
        trace: &mut Trace,
    ) -> Option<Money> {
        let quantity = security.position()?.quantity;
        let rate = self.rate(security, trace);
        let rate = rate
            .map_err(|issue| {
                trace.raise(Issue {
                    severity: Severity::Warning,
                    ..issue
                })
            })
            .ok()?;
        let amount = Money(each.0 * quantity * rate);
        trace.step(RULE, Step::PositionAdjustment { quantity, amount });
        Some(amount)
    }

    fn rate(&self, security: &Security, trace: &mut Trace) -> Result<f64, Issue> {
        if security.in_roubles() {
            return Ok(1.0);
        }
        let currency = security.currency.clone();
        let Some((date, rate)) = self.latest(&currency)? else {
            return Err(Issue::missing(Step::NoExchangeRate {
                currency,
                date: self.date,
            })
            .needs(&EXCHANGE_RATES));
        };
        if self.is_stale(date) {
            trace.warn(Step::StaleExchangeRate {
                currency: currency.clone(),
                date,
            });
        }
        trace.step(
            RULE,
            Step::ExchangeRate {
                currency,
                rate,
                date,
            },
        );
        Ok(rate)
    }
}
