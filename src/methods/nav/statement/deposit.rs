//! A deposit: its balance with interest (the main text), and its present value (Appendix 3).

use super::interest::{Accrual, rounded};
use super::market_rate::MarketRates;
use super::words::CashStep;
use crate::diagnostics::{Issue, Trace};
use crate::math::dates::add_months;
use crate::methods::nav::clauses::{APPENDIX_3, MAIN_TEXT};
use crate::methods::nav::inputs::deposits::{self, Deposit, InterestYear};
use crate::model::pricing::{Base, Convention, Pricing};
use crate::model::schedule::Payment;
use crate::model::{Date, Money, Rate, Spread, days_between};

/// A deposit on the valuation date.
pub struct DepositOnDate<'a> {
    deposit: &'a Deposit,
    date: Date,
    /// The day from which interest is unpaid.
    unpaid_since: Date,
    /// The interest dates after `date`. The last is the end, and a demand deposit has none.
    due: Vec<Date>,
}

impl<'a> DepositOnDate<'a> {
    pub fn new(deposit: &'a Deposit, date: Date) -> Result<Self, Issue> {
        let start = deposit.start;
        if start > date {
            let cell = deposit.place.cell(deposits::START_DATE);
            return Err(Issue::error(CashStep::StartsLater { start }).at(cell));
        }
        if deposit.end.is_some_and(|end| end <= start) {
            let cell = deposit.place.cell(deposits::END_DATE);
            return Err(Issue::error(CashStep::EndsBeforeStart).at(cell));
        }
        let (paid, mut due): (Vec<Date>, Vec<Date>) = interest_dates_before_end(deposit, date)
            .into_iter()
            .partition(|&day| day <= date);
        if let Some(end) = deposit.end
            && end > date
        {
            due.push(end);
        }
        Ok(Self {
            deposit,
            date,
            unpaid_since: paid.last().copied().unwrap_or(start),
            due,
        })
    }

    /// Adds the unpaid interest to the balance, as the main text does.
    pub fn balance_with_interest(&self, trace: &mut Trace) -> Money {
        trace.heading(CashStep::WithInterest);
        let Deposit {
            balance,
            rate,
            year,
            ..
        } = *self.deposit;
        let from = self.unpaid_since;
        let to = match self.deposit.end {
            Some(end) if end <= self.date => {
                trace.warn(CashStep::DepositEnded { end });
                end
            }
            _ => self.date,
        };
        trace.step(MAIN_TEXT, CashStep::DepositInterest { rate, from, to });
        if year == InterestYear::Actual {
            trace.reading(MAIN_TEXT, CashStep::CalendarYear);
        }
        let interest = self.accrual(balance, from, to).interest(trace);
        let value = rounded(balance + interest);
        trace.formula(r"#0 + #1 = #2", &[balance, interest, value].map(Into::into));
        value
    }

    /// Discounts the remaining payments, as Appendix 3 does.
    ///
    /// It gives `None` for a deposit with no term left, which is worth its balance with interest.
    pub fn present_value(
        &self,
        market_rates: &MarketRates,
        trace: &mut Trace,
    ) -> Result<Option<Money>, Issue> {
        trace.heading(CashStep::PresentValue);
        let Some(&end) = self.due.last() else {
            trace.reading(APPENDIX_3, CashStep::OnDemand);
            return Ok(None);
        };
        let contract_rate = Rate::from_pct(self.deposit.rate.0);
        let days_left = days_between(self.date, end);
        let rate =
            market_rates.discount_rate(contract_rate, &self.deposit.currency, days_left, trace)?;

        // With no base curve, the spread is the whole rate.
        let flat = Pricing::new(
            self.date,
            self.payments(end),
            Base::default(),
            Convention::ANNUAL,
        );
        let value = rounded(flat.value(Spread(rate.0), trace)?);
        trace.formula(
            r"PV = \sum_{n} \frac{P_{n}}{(1 + #0 %)^{D_{n} / 365}} = #1",
            &[rate.into(), value.into()],
        );
        Ok(Some(value))
    }

    fn payments(&self, end: Date) -> Vec<Payment> {
        let mut payments = Vec::new();
        let mut balance = self.deposit.balance;
        let mut from = self.unpaid_since;
        for &date in &self.due {
            let interest = self
                .accrual(balance, from, date)
                .interest(&mut Trace::off());
            if date == end {
                payments.push(Payment {
                    date,
                    coupon: interest.0,
                    principal: balance.0,
                });
            } else if self.deposit.is_capitalised {
                balance = rounded(balance + interest);
            } else {
                payments.push(Payment {
                    date,
                    coupon: interest.0,
                    principal: 0.0,
                });
            }
            from = date;
        }
        payments
    }

    fn accrual(&self, balance: Money, from: Date, to: Date) -> Accrual {
        Accrual {
            balance,
            rate: self.deposit.rate,
            from,
            to,
            year: self.deposit.year,
        }
    }
}

/// Lists the periodic interest dates before the end. A demand deposit's run up to `date`.
fn interest_dates_before_end(deposit: &Deposit, date: Date) -> Vec<Date> {
    let Some(months) = deposit.interest_months else {
        return Vec::new();
    };
    let is_in_term = |day: &Date| match deposit.end {
        Some(end) => *day < end,
        None => *day <= date,
    };
    (1..)
        .map(|period| add_months(deposit.start, period * months))
        .take_while(is_in_term)
        .collect()
}
