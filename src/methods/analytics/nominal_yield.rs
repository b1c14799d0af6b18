//! The nominal yield, as a spreadsheet's `YIELD` gives it.
//!
//! It compounds at the coupon frequency in the bond's day count, and is simple in the last period.

use chrono::Datelike;

use super::periodic::PeriodicPayments;
use super::priced_bond::Counted;
use super::steps::Step;
use super::words::Heading;
use super::{CONVENTIONS, PricedBond};
use crate::diagnostics::{Entry, LiveCell, NamedCell, Trace};
use crate::document::Label;
use crate::math::dates::{add_months, month_end};
use crate::math::day_count::DayCount;
use crate::math::discount::Term;
use crate::model::schedule::{Horizon, Payment};
use crate::model::{CleanPrice, Date, Money, Percent, days_between};

/// The arguments of `YIELD`.
struct PlainBond {
    settlement: Date,
    horizon: Horizon,
    rate: Percent,
    price: CleanPrice,
    frequency: u32,
    basis: Basis,
}

/// One of the day counts that `YIELD` has.
#[derive(Clone, Copy)]
struct Basis {
    number: u32,
    day_count: DayCount,
}

/// Bare amounts have no coupon frequency, and so no nominal yield.
pub fn nominal_yield(
    bond: &PricedBond,
    counted: &Counted,
    dirty: Money,
    trace: &mut Trace,
) -> Option<Percent> {
    let (face, accrued) = bond.face_and_accrued?;
    let schedule = &bond.schedule;
    let frequency = schedule.coupon_frequency(bond.settlement).unwrap_or(1);
    let day_count = schedule.coupon_day_count();

    if let Some(rate) = schedule.single_rate(bond.settlement, counted.horizon)
        && 12u32.is_multiple_of(frequency)
        && !schedule.has_long_period(bond.settlement, counted.horizon, frequency)
        && is_accruing_as_usual(bond, rate, accrued)
    {
        let plain = PlainBond {
            settlement: bond.settlement,
            horizon: counted.horizon,
            rate,
            price: CleanPrice::from_dirty(dirty, accrued, face),
            frequency,
            basis: Basis::nearest_to(day_count),
        };
        let payments = plain.payments()?;
        let nominal = payments.nominal_yield()?;
        trace.step(CONVENTIONS, plain.step(nominal));
        trace.record(|| {
            let mut table = payments.table(nominal, Heading::PercentAtNominal);
            table.above.extend(plain.yield_function(nominal));
            Entry::Live(table)
        });
        return Some(nominal);
    }
    let payments = PeriodicPayments {
        settlement: bond.settlement,
        terms: terms_in_periods(bond, &counted.for_yield, frequency),
        frequency,
        dirty: dirty.0,
    };
    let nominal = payments.nominal_yield()?;
    let step = Step::NominalYieldOfFlows {
        nominal,
        frequency,
        day_count,
    };
    trace.reading(CONVENTIONS, step);
    trace.record(|| Entry::Live(payments.table(nominal, Heading::ValueAtNominal)));
    Some(nominal)
}

/// Whether the buyer pays accrued interest, as `YIELD` assumes. A bond may trade flat or ex coupon.
fn is_accruing_as_usual(bond: &PricedBond, rate: Percent, accrued: Money) -> bool {
    let running = bond.schedule.current_coupon(bond.settlement);
    let day_count = bond.schedule.coupon_day_count();
    let start = running.and_then(|flow| flow.start);
    let starts_today = start.is_some_and(|start| day_count.days(start, bond.settlement) == 0);
    accrued > Money::ZERO || rate == Percent::ZERO || starts_today
}

/// The bond's own payments, with their times counted in coupon periods.
fn terms_in_periods(bond: &PricedBond, payments: &[Payment], frequency: u32) -> Vec<Term> {
    let mut terms = Vec::with_capacity(payments.len());
    let mut from = bond.settlement;
    let mut years = 0.0;
    for payment in payments {
        years += bond.schedule.years_within_period(from, payment.date);
        from = payment.date;
        terms.push(term(years * f64::from(frequency), payment.amount()));
    }
    terms
}

fn term(periods: f64, amount: f64) -> Term {
    Term {
        years: periods,
        amount,
        rate: 0.0,
    }
}

impl Basis {
    fn nearest_to(day_count: DayCount) -> Self {
        let basis = |number, day_count| Self { number, day_count };
        match day_count {
            DayCount::Thirty360Us | DayCount::Thirty360Bond => basis(0, DayCount::Thirty360Us),
            DayCount::Act360 => basis(2, day_count),
            DayCount::Act365 => basis(3, day_count),
            DayCount::Thirty360E => basis(4, day_count),
            DayCount::ActActIcma | DayCount::ActActIsda => basis(1, DayCount::ActActIcma),
        }
    }

    /// The days as a spreadsheet counts them.
    ///
    /// Its US 30/360 leaves a 31st as it is after the end of February, where the rule makes it a 30th.
    fn days(self, from: Date, to: Date) -> i32 {
        let days = self.day_count.days(from, to);
        let ends_february = from.month() == 2 && from == month_end(from);
        if self.day_count == DayCount::Thirty360Us && ends_february && to.day() == 31 {
            return days + 1;
        }
        days
    }
}

impl PlainBond {
    /// The payments on a face of 100, as the function counts them: back from the horizon.
    fn payments(&self) -> Option<PeriodicPayments> {
        let months = 12 / self.frequency as i32;
        let coupon_date = |back: i32| add_months(self.horizon.date, -back * months);
        let count = (1..).find(|&back| coupon_date(back) <= self.settlement)?;
        let previous = coupon_date(count);
        let next = coupon_date(count - 1);

        let day_count = self.basis.day_count;
        let period_days = match day_count {
            DayCount::ActActIcma => f64::from(days_between(previous, next)),
            _ => f64::from(day_count.year()) / f64::from(self.frequency),
        };
        let days_accrued = f64::from(self.basis.days(previous, self.settlement));
        // Before the last period Excel takes the difference under every basis. LibreOffice does not.
        let is_actual = matches!(day_count, DayCount::Act360 | DayCount::Act365);
        let days_left = if count == 1 && is_actual {
            f64::from(days_between(self.settlement, next))
        } else {
            period_days - days_accrued
        };

        let coupon = self.rate.0 / f64::from(self.frequency);
        let periods_to = |index: i32| f64::from(index) + days_left / period_days;
        let mut terms: Vec<Term> = (0..count)
            .map(|index| term(periods_to(index), coupon))
            .collect();
        terms.last_mut()?.amount += self.horizon.strike.0;
        Some(PeriodicPayments {
            settlement: self.settlement,
            terms,
            frequency: self.frequency,
            dirty: self.price.0 + coupon * days_accrued / period_days,
        })
    }

    /// The cells that let a spreadsheet find the yield itself. It knows only three frequencies.
    fn yield_function(&self, nominal: Percent) -> Vec<NamedCell> {
        const FORMULA: &str =
            "100*YIELD({settlement},{end},{rate}/100,{price},{redemption},{frequency},{basis})";
        if ![1, 2, 4].contains(&self.frequency) {
            return Vec::new();
        }
        vec![
            LiveCell::given(self.settlement).named("settlement", Heading::Settlement),
            LiveCell::given(self.horizon.date).named("end", Label::Horizon),
            LiveCell::given(self.rate).named("rate", Heading::CouponRate),
            LiveCell::given(self.price).named("price", Heading::CleanPrice),
            LiveCell::given(self.horizon.strike).named("redemption", Heading::Strike),
            LiveCell::given(self.basis.number as usize).named("basis", Heading::Basis),
            LiveCell::computed(nominal.0, 6, FORMULA).named("own", Heading::OwnYieldFunction),
        ]
    }

    fn step(&self, nominal: Percent) -> Step {
        Step::NominalYield {
            nominal,
            settlement: self.settlement,
            end: self.horizon.date,
            rate: self.rate,
            price: self.price,
            redemption: self.horizon.strike,
            frequency: self.frequency,
            basis: self.basis.number,
        }
    }
}
