//! Payments that fell due since the last trading day. They have left the price and are not yet cash.

use super::words::CashStep;
use crate::diagnostics::{Issue, Trace};
use crate::math::decimal::kopecks;
use crate::methods::nav::inputs::accounts::{self, Account, AccountType};
use crate::methods::nav::inputs::read_table;
use crate::methods::nav::valuer::Valuer;
use crate::model::schedule::Schedule;
use crate::model::{Money, Security};

/// Warns of each such payment on a position, unless the accounts already hold it.
pub fn warn_of_unpaid(valuer: &Valuer, bond: &Security, quantity: f64, trace: &mut Trace) {
    let last = valuer.days.last;
    if last == valuer.date || !bond.is_bond() || quantity <= 0.0 {
        return;
    }
    // If there is no schedule, the bond's own valuation says why.
    let Ok(schedule) = Schedule::resolve(bond, &valuer.case, last, &mut Trace::off()) else {
        return;
    };
    let later_flows = schedule.after(last).iter();
    for flow in later_flows.take_while(|flow| flow.date <= valuer.date) {
        let amount = Money(kopecks(&[quantity, flow.coupon + flow.principal], 1.0));
        if amount == Money::ZERO || is_in_accounts(valuer, bond, amount) {
            continue;
        }
        let date = flow.date;
        let currency = bond.currency.clone();
        let warning = if flow.principal > 0.0 {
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

/// Whether there is a receivable of just this amount, in the bond's currency.
fn is_in_accounts(valuer: &Valuer, bond: &Security, amount: Money) -> bool {
    let is_the_payment = |account: &Account| {
        account.account_type == AccountType::Receivable
            && account.currency == bond.currency
            && account.balance == amount
    };
    let accounts = read_table(&valuer.case, &accounts::TABLE, accounts::read);
    accounts.is_ok_and(|accounts| accounts.iter().any(is_the_payment))
}
