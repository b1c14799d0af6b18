//! The main text: cash, payables, and interest that accrues daily.

use chrono::Datelike;

use super::MAIN_TEXT;
use super::steps::Cash;
use super::tables::{needed, word};
use crate::diagnostics::{Issue, Trace, Value};
use crate::math::dates::add_days;
use crate::math::decimal::{kopecks, round};
use crate::model::record::Record;
use crate::model::{Date, Money, Percent, days_between};

/// Simple interest for the days after `from`, up to and including `to`, rounded to 0.01. With no fixed
/// `year`, each day is 1/365 or 1/366 of its own calendar year.
pub fn interest(
    balance: f64,
    rate: Percent,
    [from, to]: [Date; 2],
    year: Option<i32>,
    trace: &mut Trace,
) -> Money {
    let days = days_between(from, to);
    let leap_days: i32 = (from.year()..=to.year())
        .filter_map(|year| Date::from_ymd_opt(year, 12, 31).filter(Date::leap_year))
        .map(|end| days_between(from.max(add_days(end, -366)), to.min(end)).max(0))
        .sum();
    let year = year
        .or((leap_days == 0).then_some(365))
        .or((leap_days == days).then_some(366));
    let (over, under) = year.map_or(
        ((days - leap_days) * 366 + leap_days * 365, 365 * 366),
        |year| (days, year),
    );
    let interest = Money(kopecks(
        &[balance, rate.0, over.into()],
        100.0 * f64::from(under),
    ));
    let (balance, rate, sum) = (
        Money(balance).into(),
        Value::Number(rate.0, 4),
        interest.into(),
    );
    match year {
        Some(year) => trace.formula(
            r"I = #0 × #1 % × \frac{#2}{#3} = #4",
            &[balance, rate, days.into(), year.into(), sum],
        ),
        None => trace.formula(
            r"I = #0 × #1 % × (\frac{#2}{365} + \frac{#3}{366}) = #4",
            &[
                balance,
                rate,
                (days - leap_days).into(),
                leap_days.into(),
                sum,
            ],
        ),
    }
    interest
}

pub fn is_payable(account: &Record) -> bool {
    word(account, "account_type") == "payable"
}

/// In the account's currency. A payable is negative.
pub fn value(account: &Record, date: Date, trace: &mut Trace) -> Result<Money, Issue> {
    let balance = needed(account, "balance", Record::number)?;
    if is_payable(account) {
        trace.step(
            MAIN_TEXT,
            Cash::Payable {
                balance: Money(balance),
            },
        );
        return Ok(Money(-balance));
    }
    trace.step(
        MAIN_TEXT,
        Cash::Balance {
            balance: Money(balance),
        },
    );
    if account
        .number("minimum_balance")
        .or(account.number("minimum_rate_pct"))
        .is_none()
    {
        return Ok(Money(balance));
    }
    let minimum = needed(account, "minimum_balance", Record::number)?;
    let rate = Percent(needed(account, "minimum_rate_pct", Record::number)?);
    let from = needed(account, "interest_from", Record::date)?;
    if from > date {
        return Err(
            Issue::error(Cash::StartsLater { start: from }).at(account.place_of("interest_from"))
        );
    } else if minimum > balance {
        trace.raise(Issue::warning(Cash::BelowMinimum).at(account.place_of("minimum_balance")));
    }
    trace.step(
        MAIN_TEXT,
        Cash::MinimumInterest {
            minimum: Money(minimum),
            rate,
            from,
        },
    );
    trace.reading(MAIN_TEXT, Cash::CalendarYear);
    Ok(Money(round(
        balance + interest(minimum, rate, [from, date], None, trace).0,
        2,
    )))
}
