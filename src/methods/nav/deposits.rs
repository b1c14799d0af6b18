//! A deposit: its balance with interest (the main text), and its present value (Appendix 3).

use super::accounts::interest;
use super::deposit_rate::MarketRates;
use super::steps::Cash;
use super::tables::{needed, word};
use super::{APPENDIX_3, MAIN_TEXT};
use crate::diagnostics::{Issue, Trace};
use crate::math::dates::add_months;
use crate::math::decimal::round;
use crate::model::pricing::{Base, Convention, Pricing};
use crate::model::record::Record;
use crate::model::schedule::Payment;
use crate::model::{Date, Money, Percent, Rate, Spread, Text, days_between};

pub struct Deposit {
    date: Date,
    /// With any interest that has been capitalised so far.
    balance: f64,
    rate: Percent,
    /// The day from which interest is unpaid.
    unpaid_since: Date,
    /// The interest dates after `date`. The last is the end, and a demand deposit has none.
    due: Vec<Date>,
    end: Option<Date>,
    capitalised: bool,
    year: Option<i32>,
}

impl Deposit {
    pub fn read(row: &Record, date: Date) -> Result<Self, Issue> {
        let (start, end) = (
            needed(row, "start_date", Record::date)?,
            row.date("end_date"),
        );
        if start > date {
            return Err(Issue::error(Cash::StartsLater { start }).at(row.place_of("start_date")));
        } else if end.is_some_and(|end| end <= start) {
            return Err(Issue::error(Cash::EndsBeforeStart).at(row.place_of("end_date")));
        }
        let rolls = row
            .number("interest_months")
            .into_iter()
            .flat_map(|months| {
                let days = (1..).map(move |count| add_months(start, count * months as i32));
                days.take_while(move |&day| end.map_or(day <= date, |end| day < end))
            });
        let (paid, mut due): (Vec<Date>, Vec<Date>) = rolls.partition(|&day| day <= date);
        due.extend(end.filter(|&end| end > date));
        Ok(Self {
            date,
            balance: needed(row, "balance", Record::number)?,
            rate: Percent(needed(row, "contract_rate_pct", Record::number)?),
            unpaid_since: paid.last().copied().unwrap_or(start),
            due,
            end,
            capitalised: row.flag("capitalised") == Some(true),
            year: match word(row, "day_count") {
                "ACT/365" => Some(365),
                "ACT/360" => Some(360),
                _ => None,
            },
        })
    }

    pub fn with_interest(&self, trace: &mut Trace) -> Money {
        trace.heading(Cash::WithInterest);
        let to = self.end.map_or(self.date, |end| end.min(self.date));
        if let Some(end) = self.end.filter(|&end| end <= self.date) {
            trace.warn(Cash::DepositEnded { end });
        }
        trace.step(
            MAIN_TEXT,
            Cash::DepositInterest {
                rate: self.rate,
                from: self.unpaid_since,
                to,
            },
        );
        if self.year.is_none() {
            trace.reading(MAIN_TEXT, Cash::CalendarYear);
        }
        let interest = interest(
            self.balance,
            self.rate,
            [self.unpaid_since, to],
            self.year,
            trace,
        );
        let value = Money(round(self.balance + interest.0, 2));
        trace.formula(
            r"#0 + #1 = #2",
            &[Money(self.balance).into(), interest.into(), value.into()],
        );
        value
    }

    /// `None` for a deposit that can be drawn now, whose present value is its balance with interest.
    pub fn present_value(
        &self,
        currency: &Text,
        rates: &MarketRates,
        trace: &mut Trace,
    ) -> Result<Option<Money>, Issue> {
        trace.heading(Cash::PresentValue);
        let Some(&end) = self.due.last() else {
            trace.reading(APPENDIX_3, Cash::OnDemand);
            return Ok(None);
        };
        let rate = rates.discount_rate(
            Rate::from_pct(self.rate.0),
            currency,
            days_between(self.date, end),
            trace,
        )?;
        let pricing = Pricing::new(
            self.date,
            self.payments(end),
            Base::default(),
            Convention::ANNUAL,
        );
        let value = Money(round(pricing.value(Spread(rate.0), trace)?.0, 2));
        trace.formula(
            r"PV = \sum_{n} \frac{P_{n}}{(1 + #0 %)^{D_{n} / 365}} = #1",
            &[rate.into(), value.into()],
        );
        Ok(Some(value))
    }

    fn payments(&self, end: Date) -> Vec<Payment> {
        let (mut balance, mut from, mut payments) = (self.balance, self.unpaid_since, Vec::new());
        for &date in &self.due {
            let coupon = interest(
                balance,
                self.rate,
                [from, date],
                self.year,
                &mut Trace::off(),
            )
            .0;
            if date == end {
                payments.push(Payment {
                    date,
                    coupon,
                    principal: balance,
                });
            } else if self.capitalised {
                balance = round(balance + coupon, 2);
            } else {
                payments.push(Payment {
                    date,
                    coupon,
                    principal: 0.0,
                });
            }
            from = date;
        }
        payments
    }
}
