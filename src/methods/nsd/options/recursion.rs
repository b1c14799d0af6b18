//! §6.2–6.5: the recursion over a bond's options, from the last back.

use crate::diagnostics::{Column, Table, Trace, Value};
use crate::math::discount::Term;
use crate::methods::nsd::clauses;
use crate::methods::nsd::words::{Caption, Reading, Step};
use crate::model::pricing::Pricing;
use crate::model::schedule::{BondOption, Horizon, Payment, Right, Schedule};
use crate::model::{Money, Spread};

/// The options that are still ahead of a bond, nearest first.
pub struct OptionChain {
    options: Vec<BondOption>,
    /// Each option's strike in money, as a payment on its date.
    strikes: Pricing,
}

/// One option's step of the recursion. Its amounts are as of the option's date.
#[derive(Clone, Copy)]
struct WeighedOption<'a> {
    option: &'a BondOption,
    strike: Money,
    /// The value of holding on: the payments up to the next option, and the value there.
    holding_value: Money,
    /// `(r + z)·τ` to the option's date.
    exponent: f64,
}

impl WeighedOption<'_> {
    /// §6.3: a call takes the lesser of the two values. §6.4: a put takes the greater.
    fn is_exercised(&self) -> bool {
        match self.option.right {
            Right::Call => self.strike < self.holding_value,
            Right::Put => self.strike > self.holding_value,
        }
    }

    /// `FV`, the bond's value on the option's date.
    fn value(&self) -> Money {
        if self.is_exercised() {
            self.strike
        } else {
            self.holding_value
        }
    }
}

impl OptionChain {
    /// Lists the options after the date of `payments`, if there are any.
    pub fn new(schedule: &Schedule, payments: &Pricing) -> Option<Self> {
        let options: Vec<BondOption> = schedule.options_after(payments.date).copied().collect();
        if options.is_empty() {
            return None;
        }
        let strike = |option: &BondOption| Payment {
            date: option.date,
            coupon: schedule.interest_at_option(payments.date, option.date).0,
            principal: schedule.face(option.date).0 * option.strike.0 / 100.0,
        };
        let strikes = Pricing::new(
            payments.date,
            options.iter().map(strike).collect(),
            payments.base.clone(),
            payments.convention,
        );
        Some(Self { options, strikes })
    }

    /// Finds the earliest option that is exercised at this spread. `to_maturity` has every payment.
    pub fn first_exercised(
        &self,
        to_maturity: &Pricing,
        spread: Spread,
        trace: &mut Trace,
    ) -> Option<Horizon> {
        let exponent_of = |term: &Term| (term.rate + spread.0) * term.years;
        let payments = to_maturity.payments.iter().zip(to_maturity.terms());
        let mut payments = payments.rev().peekable();
        let mut next: Option<WeighedOption> = None;
        let mut first_exercised = None;
        let mut rows = Vec::new();
        for (option, strike) in self.options.iter().zip(self.strikes.terms()).rev() {
            // The forward discount factor from a later date is exp(this exponent − that one).
            let exponent = exponent_of(strike);
            let mut holding_value = match next {
                Some(next) => next.value() * libm::exp(exponent - next.exponent),
                None => Money::ZERO,
            };
            while let Some((_, term)) = payments.next_if(|(payment, _)| payment.date > option.date)
            {
                holding_value += Money(term.amount) * libm::exp(exponent - exponent_of(term));
            }
            let weighed = WeighedOption {
                option,
                strike: Money(strike.amount),
                holding_value,
                exponent,
            };
            if weighed.is_exercised() {
                first_exercised = Some(option);
            }
            if trace.is_on() {
                rows.push(option_row(&weighed));
            }
            next = Some(weighed);
        }

        let count = self.options.len();
        trace.step(clauses::OPTION_RECURSION, Step::OptionsWeighed { count });
        trace.reading(clauses::OPTION_VALUE, Reading::CouponAtOption);
        trace.table(|| options_table(rows));
        let outcome = match first_exercised {
            Some(option) => Step::Exercised { date: option.date },
            None => Step::NoneExercised,
        };
        trace.step(clauses::PRICE_WITH_OPTIONS, outcome);
        first_exercised.map(Horizon::from)
    }
}

fn option_row(weighed: &WeighedOption) -> Vec<Value> {
    let right = match weighed.option.right {
        Right::Call => Caption::Call,
        Right::Put => Caption::Put,
    };
    vec![
        weighed.option.date.into(),
        Value::words(right),
        weighed.holding_value.into(),
        weighed.strike.into(),
        weighed.value().into(),
        weighed.is_exercised().into(),
    ]
}

fn options_table(rows: Vec<Vec<Value>>) -> Table {
    Table {
        title: Caption::Options.into(),
        columns: vec![
            Column::new("date", Caption::Date),
            Column::new("right", Caption::Right),
            Column::new("holding_value", Caption::HoldingValue),
            Column::new("strike", Caption::Strike),
            Column::new("value", Caption::OptionValue),
            Column::new("exercised", Caption::IsExercised),
        ],
        rows,
    }
}
