//! Payments that fell due since the last trading day. They have left the price and are not yet cash.

use super::words::CashStep;
use crate::diagnostics::{Issue, Trace};
use crate::math::decimal::{self, kopecks};
use crate::methods::nav::inputs::accounts::{self, AccountType};
use crate::methods::nav::inputs::read_table;
use crate::methods::nav::valuer::Valuer;
use crate::model::schedule::Schedule;
use crate::model::{Date, Money, Security, Text};

/// One such payment on a whole position.
#[derive(PartialEq)]
struct DuePayment {
    id: Text,
    date: Date,
    amount: Money,
    repays_face: bool,
}

/// Warns of each such payment on a position, unless the accounts already hold it.
pub fn warn_of_unpaid(valuer: &Valuer, bond: &Security, quantity: f64, trace: &mut Trace) {
    let payments = due_payments(valuer, bond, quantity);
    if payments.is_empty() {
        return;
    }
    let unbooked = unbooked_payments(valuer, &bond.currency);
    for payment in payments.iter().filter(|payment| unbooked.contains(payment)) {
        let DuePayment { date, amount, .. } = *payment;
        let currency = bond.currency.clone();
        let warning = if payment.repays_face {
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
        };
        trace.raise(Issue::warning(warning).needs(&accounts::TABLE));
    }
}

fn due_payments(valuer: &Valuer, bond: &Security, quantity: f64) -> Vec<DuePayment> {
    let last = valuer.days.last;
    if last == valuer.date || !bond.is_bond() || quantity <= 0.0 {
        return Vec::new();
    }
    // If there is no schedule, the bond's own valuation says why.
    let Ok(schedule) = Schedule::resolve(bond, &valuer.case, last, &mut Trace::off()) else {
        return Vec::new();
    };
    let later_flows = schedule.after(last).iter();
    later_flows
        .take_while(|flow| flow.date <= valuer.date)
        .map(|flow| DuePayment {
            id: bond.id.clone(),
            date: flow.date,
            amount: Money(kopecks(&[quantity, flow.coupon + flow.principal], 1.0)),
            repays_face: flow.principal > 0.0,
        })
        .filter(|payment| payment.amount != Money::ZERO)
        .collect()
}

/// Lists the portfolio's payments in one currency that no receivable stands for.
///
/// A receivable stands for one payment of just its amount, or for the sum of all that are left.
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
    let mut unbooked = Vec::new();
    for payment in payments {
        if let Some(index) = balances
            .iter()
            .position(|&balance| balance == payment.amount)
        {
            balances.swap_remove(index);
        } else {
            unbooked.push(payment);
        }
    }
    let sum = unbooked.iter().map(|payment| payment.amount.0).sum();
    if balances.contains(&Money(decimal::round(sum, 2))) {
        return Vec::new();
    }
    unbooked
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
