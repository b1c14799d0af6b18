//! The main text: cash, receivables and payables.

use super::interest::{Accrual, rounded};
use super::words::CashStep;
use crate::diagnostics::{Issue, Trace};
use crate::methods::nav::clauses::MAIN_TEXT;
use crate::methods::nav::inputs::accounts::{self, Account, AccountType, MinimumBalance};
use crate::methods::nav::inputs::deposits::InterestYear;
use crate::model::{Date, Money};

/// Values an account in its own currency. A payable is negative.
pub fn value(account: &Account, date: Date, trace: &mut Trace) -> Result<Money, Issue> {
    let balance = account.balance;
    if account.account_type == AccountType::Payable {
        trace.step(MAIN_TEXT, CashStep::Payable { balance });
        return Ok(-balance);
    }
    if account.account_type == AccountType::Receivable {
        trace.reading(MAIN_TEXT, CashStep::Receivable { balance });
        return Ok(balance);
    }
    trace.step(MAIN_TEXT, CashStep::Balance { balance });
    let Some(minimum) = account.minimum.clone()? else {
        return Ok(balance);
    };
    let interest = interest_on_minimum(account, minimum, date, trace)?;
    Ok(rounded(balance + interest))
}

fn interest_on_minimum(
    account: &Account,
    terms: MinimumBalance,
    date: Date,
    trace: &mut Trace,
) -> Result<Money, Issue> {
    let MinimumBalance {
        amount: minimum,
        rate,
        unpaid_since: from,
    } = terms;
    if from > date {
        let cell = account.place.cell(accounts::INTEREST_FROM);
        return Err(Issue::error(CashStep::StartsLater { start: from }).at(cell));
    }
    if minimum > account.balance {
        let cell = account.place.cell(accounts::MINIMUM_BALANCE);
        trace.raise(Issue::warning(CashStep::BelowMinimum).at(cell));
    }
    trace.step(
        MAIN_TEXT,
        CashStep::MinimumInterest {
            minimum,
            rate,
            from,
        },
    );
    trace.reading(MAIN_TEXT, CashStep::CalendarYear);
    let accrual = Accrual {
        balance: minimum,
        rate,
        from,
        to: date,
        year: InterestYear::Actual,
    };
    Ok(accrual.interest(trace))
}
