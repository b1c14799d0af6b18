//! Money in roubles, at the Bank of Russia's rate and exact to the kopeck.

use super::MAIN_TEXT;
use super::steps::Cash;
use crate::diagnostics::{Issue, Trace, Value};
use crate::math::decimal::kopecks;
use crate::model::portfolio::{ExchangeRate, Portfolio};
use crate::model::security::ROUBLE;
use crate::model::{Case, Date, Money, Text, days_between};
use crate::tables::schema::EXCHANGE_RATES;

/// The rate dated Saturday is in force on Sunday and Monday.
const WEEKEND_DAYS: i32 = 2;
/// Beyond this many roubles, a double cannot carry every kopeck through decimal arithmetic.
const LARGEST: f64 = 1e13;

/// Whole kopecks, so that the lines of a statement add up to its total.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Kopecks(pub i128);

impl std::iter::Sum for Kopecks {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        Self(parts.map(|part| part.0).sum())
    }
}

impl From<Kopecks> for Value {
    fn from(kopecks: Kopecks) -> Self {
        Money(kopecks.0 as f64 / 100.0).into()
    }
}

/// Each currency's latest rate on or before the valuation date.
pub struct ExchangeRates {
    date: Date,
    portfolio: Portfolio,
}

impl ExchangeRates {
    pub fn new(case: &Case, date: Date) -> Self {
        Self {
            date,
            portfolio: Portfolio::new(case, date),
        }
    }

    /// A quantity times an amount of `currency`, rounded once.
    pub fn roubles(
        &self,
        [quantity, amount]: [f64; 2],
        currency: &Text,
        trace: &mut Trace,
    ) -> Result<Kopecks, Issue> {
        let (rate, units) = if &**currency == ROUBLE {
            (1.0, 1.0)
        } else {
            self.rate(currency, trace)?
        };
        let roubles = kopecks(&[quantity, amount, rate], units);
        if roubles.is_nan() || roubles.abs() >= LARGEST {
            return Err(Issue::error(Cash::TooLarge));
        }
        let count = Value::Number(quantity, if quantity.fract() == 0.0 { 0 } else { 6 });
        let amount = Value::Number(
            amount,
            if kopecks(&[amount], 1.0) == amount {
                2
            } else {
                6
            },
        );
        let values = [
            count,
            amount,
            Value::Number(rate, 4),
            Value::Number(units, 0),
            Money(roubles).into(),
        ];
        match (&**currency == ROUBLE, quantity == 1.0) {
            (true, true) => {}
            (true, false) => trace.formula(r"V = #0 × #1 = #4", &values),
            (false, true) => trace.formula(r"V = #1 × \frac{#2}{#3} = #4", &values),
            (false, false) => trace.formula(r"V = #0 × #1 × \frac{#2}{#3} = #4", &values),
        }
        trace.step(
            MAIN_TEXT,
            Cash::InRoubles {
                roubles: Money(roubles),
            },
        );
        Ok(Kopecks((roubles * 100.0).round() as i128))
    }

    fn rate(&self, currency: &Text, trace: &mut Trace) -> Result<(f64, f64), Issue> {
        let (found, currency) = (self.portfolio.exchange_rate(currency)?, currency.clone());
        let Some(ExchangeRate {
            date,
            roubles,
            units,
            ..
        }) = found
        else {
            return Err(Issue::missing(Cash::NoExchangeRate {
                currency,
                date: self.date,
            })
            .needs(&EXCHANGE_RATES));
        };
        if days_between(date, self.date) > WEEKEND_DAYS {
            trace.raise(
                Issue::warning(Cash::StaleExchangeRate {
                    currency: currency.clone(),
                    date,
                })
                .needs(&EXCHANGE_RATES),
            );
        }
        trace.step(
            MAIN_TEXT,
            Cash::ExchangeRate {
                currency,
                date,
                roubles,
                units,
            },
        );
        Ok((roubles, units))
    }
}
