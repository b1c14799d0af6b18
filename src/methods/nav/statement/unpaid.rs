//! Payments that have left the price and are not yet cash.

use super::words::CashStep;
use crate::diagnostics::{Issue, Trace};
use crate::math::decimal::{self, kopecks};
use crate::methods::nav::inputs::accounts::{self, AccountType};
use crate::methods::nav::inputs::read_table;
use crate::methods::nav::valuer::Valuer;
use crate::model::schedule::{Flow, Schedule};
use crate::model::{Date, Money, Security, Text};

#[derive(Clone, Copy, PartialEq)]
enum Reason {
    /// It fell due since the last trading day.
    DueOnClosedDay,
    /// It is still to come, but the bond already trades without it.
    GoneEx,
}

/// One such payment on a whole position.
#[derive(PartialEq)]
struct DuePayment {
    id: Text,
    date: Date,
    coupon: Money,
    principal: Money,
    reason: Reason,
}

impl DuePayment {
    fn amount(&self) -> Money {
        sum([self.coupon, self.principal])
    }

    fn warning(&self, currency: Text) -> CashStep {
        let date = self.date;
        let amount = self.amount();
        if self.reason == Reason::GoneEx {
            CashStep::CouponGoneEx {
                date,
                amount,
                currency,
            }
        } else if self.principal > Money::ZERO {
            CashStep::RedemptionUnpaid {
                date,
                amount,
                currency,
            }
        } else {
            CashStep::CouponUnpaid {
                date,
                amount,
                currency,
            }
        }
    }
}

/// Warns of each such payment on a position, unless the accounts already hold it.
pub fn warn_of_unpaid(valuer: &Valuer, bond: &Security, quantity: f64, trace: &mut Trace) {
    let payments = due_payments(valuer, bond, quantity);
    if payments.is_empty() {
        return;
    }
    let unbooked = unbooked_payments(valuer, &bond.currency);
    for payment in payments.iter().filter(|payment| unbooked.contains(payment)) {
        let warning = payment.warning(bond.currency.clone());
        trace.raise(Issue::warning(warning).needs(&accounts::TABLE));
    }
}

fn due_payments(valuer: &Valuer, bond: &Security, quantity: f64) -> Vec<DuePayment> {
    // What a bond in default promises is no receivable at its full amount.
    if !bond.is_bond() || quantity <= 0.0 || bond.terms.defaulted {
        return Vec::new();
    }
    let last = valuer.days.last;
    if last == valuer.date && bond.terms.ex_coupon_days == 0 {
        return Vec::new();
    }
    // If there is no schedule, the bond's own valuation says why.
    let Ok(schedule) = Schedule::resolve(bond, &valuer.case, last, &mut Trace::off()) else {
        return Vec::new();
    };
    let of_position = |each: f64| Money(kopecks(&[quantity, each], 1.0));
    let payment = |flow: &Flow, principal: f64, reason| DuePayment {
        id: bond.id.clone(),
        date: flow.date,
        coupon: of_position(flow.coupon),
        principal: of_position(principal),
        reason,
    };

    let mut payments = Vec::new();
    for flow in schedule.after(last) {
        if flow.date <= valuer.date {
            payments.push(payment(flow, flow.principal, Reason::DueOnClosedDay));
        }
    }
    if let Some(flow) = schedule.coupon_gone_ex(valuer.date) {
        payments.push(payment(flow, 0.0, Reason::GoneEx));
    }
    payments.retain(|payment| payment.amount() != Money::ZERO);
    payments
}

/// Lists the portfolio's payments in one currency that no receivable stands for.
///
/// A payment may be booked whole, or as its coupon and its principal. The payments that are left
/// may be booked together, in the same two ways.
fn unbooked_payments(valuer: &Valuer, currency: &Text) -> Vec<DuePayment> {
    let mut payments = Vec::new();
    for bond in valuer
        .case
        .bonds()
        .filter(|bond| bond.currency == *currency)
    {
        if let Some(position) = bond.position() {
            payments.extend(due_payments(valuer, bond, position.quantity));
        }
    }
    // The order of the rows must not decide which of two equal payments is warned of.
    payments.sort_by_key(|payment| payment.id.clone());

    let mut balances = receivables(valuer, currency);
    payments.retain(|payment| !take_booked(&mut balances, payment.coupon, payment.principal));
    let coupons = sum(payments.iter().map(|payment| payment.coupon));
    let principal = sum(payments.iter().map(|payment| payment.principal));
    if take_booked(&mut balances, coupons, principal) {
        return Vec::new();
    }
    payments
}

/// Removes the one or two balances that stand for a coupon and its principal, if there are such.
fn take_booked(balances: &mut Vec<Money>, coupon: Money, principal: Money) -> bool {
    for parts in [vec![sum([coupon, principal])], vec![coupon, principal]] {
        let mut left = balances.clone();
        if parts.into_iter().all(|part| take(&mut left, part)) {
            *balances = left;
            return true;
        }
    }
    false
}

fn take(balances: &mut Vec<Money>, amount: Money) -> bool {
    let Some(index) = balances.iter().position(|&balance| balance == amount) else {
        return false;
    };
    balances.swap_remove(index);
    true
}

/// Adds up amounts of whole kopecks, with no binary error.
fn sum(amounts: impl IntoIterator<Item = Money>) -> Money {
    let Money(sum) = amounts.into_iter().sum();
    Money(decimal::round(sum, 2))
}

/// Lists the balances of the receivables in one currency.
fn receivables(valuer: &Valuer, currency: &Text) -> Vec<Money> {
    let Ok(accounts) = read_table(&valuer.case, &accounts::TABLE, accounts::read) else {
        return Vec::new();
    };
    accounts
        .iter()
        .filter(|account| account.account_type == AccountType::Receivable)
        .filter(|account| account.currency == *currency)
        .map(|account| account.balance)
        .collect()
}
