//! The main text: amounts count in roubles, at the Bank of Russia's rate.
//!
//! The portfolio has the rates and converts. This file adds the method's warnings and the working.

use super::words::CashStep;
use crate::diagnostics::{Issue, Trace, Value};
use crate::math::decimal::kopecks;
use crate::methods::nav::clauses::MAIN_TEXT;
use crate::methods::nav::valuer::Valuer;
use crate::model::portfolio::{ExchangeRate, Kopecks};
use crate::model::security::ROUBLE;
use crate::model::{Money, Text, days_between};
use crate::tables::schema::EXCHANGE_RATES;

/// The rate dated Saturday is in force on Sunday and Monday.
const WEEKEND_DAYS: i32 = 2;

/// Takes the latest rate up to the valuation date, and warns if it is more than two days old.
pub fn exchange_rate(
    valuer: &Valuer,
    currency: &Text,
    trace: &mut Trace,
) -> Result<ExchangeRate, Issue> {
    let currency = currency.clone();
    let Some(rate) = valuer.portfolio.exchange_rate(&currency)? else {
        let date = valuer.date;
        return Err(
            Issue::missing(CashStep::NoExchangeRate { currency, date }).needs(&EXCHANGE_RATES)
        );
    };
    if days_between(rate.date, valuer.date) > WEEKEND_DAYS {
        let date = rate.date;
        let warning = Issue::warning(CashStep::StaleExchangeRate { currency, date });
        trace.raise(warning.needs(&EXCHANGE_RATES));
    }
    Ok(rate)
}

/// Converts an amount to roubles, rounded to the kopeck.
pub fn convert(amount: Money, rate: &ExchangeRate, trace: &mut Trace) -> Result<Kopecks, Issue> {
    convert_position(1.0, amount, rate, trace)
}

/// Converts a quantity times a price to roubles, rounded once.
pub fn convert_position(
    quantity: f64,
    price: Money,
    rate: &ExchangeRate,
    trace: &mut Trace,
) -> Result<Kopecks, Issue> {
    if is_foreign(rate) {
        let ExchangeRate {
            currency,
            date,
            roubles,
            units,
        } = rate.clone();
        trace.step(
            MAIN_TEXT,
            CashStep::ExchangeRate {
                currency,
                date,
                roubles,
                units,
            },
        );
    }
    let Some(converted) = rate.to_kopecks(quantity, price) else {
        return Err(Issue::over_limit(CashStep::TooLarge));
    };
    if trace.is_on() {
        record_formula(quantity, price, rate, converted, trace);
    }
    let roubles = converted.roubles();
    trace.step(MAIN_TEXT, CashStep::InRoubles { roubles });
    Ok(converted)
}

/// Shows a whole quantity with no decimals, and a fractional one with six.
pub fn shown_quantity(quantity: f64) -> Value {
    Value::Number(quantity, if quantity.fract() == 0.0 { 0 } else { 6 })
}

fn is_foreign(rate: &ExchangeRate) -> bool {
    &*rate.currency != ROUBLE
}

/// Writes the product, without a quantity of one or the rouble's own rate.
fn record_formula(
    quantity: f64,
    price: Money,
    rate: &ExchangeRate,
    converted: Kopecks,
    trace: &mut Trace,
) {
    let source = match (quantity != 1.0, is_foreign(rate)) {
        (true, true) => r"V = #0 × #1 × \frac{#2}{#3} = #4",
        (true, false) => r"V = #0 × #1 = #4",
        (false, true) => r"V = #1 × \frac{#2}{#3} = #4",
        (false, false) => return,
    };
    let is_whole_kopecks = kopecks(&[price.0], 1.0) == price.0;
    let values = [
        shown_quantity(quantity),
        Value::Number(price.0, if is_whole_kopecks { 2 } else { 6 }),
        Value::Number(rate.roubles, 4),
        Value::Number(rate.units, 0),
        converted.into(),
    ];
    trace.formula(source, &values);
}
