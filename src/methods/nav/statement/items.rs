//! The items of the statement that are not securities: accounts and deposits.

use super::words::CashStep;
use super::{Class, account, deposit, roubles};
use crate::diagnostics::{Issue, Place, Severity, Trace};
use crate::methods::nav::clauses::APPENDIX_3;
use crate::methods::nav::inputs::accounts::{self, Account, AccountType};
use crate::methods::nav::inputs::deposits::{self, Deposit};
use crate::methods::nav::inputs::read_table;
use crate::methods::nav::params::DepositValue;
use crate::methods::nav::valuer::Valuer;
use crate::model::portfolio::Kopecks;
use crate::model::{Case, Text};

pub enum Item {
    Account(Account),
    Deposit(Deposit),
    /// A table with a row that could not be read. It counts as one item with no value.
    UnreadableTable(Class, Issue),
}

/// What a line is worth in roubles.
#[derive(Clone, Copy, Default)]
pub struct Worth {
    /// What counts in net assets, if the line could be valued. A payable is negative.
    pub counted: Option<Kopecks>,
    /// A deposit's balance with interest.
    pub with_interest: Option<Kopecks>,
    /// A deposit's present value.
    pub present: Option<Kopecks>,
}

impl Worth {
    pub fn counted_at(counted: Option<Kopecks>) -> Self {
        Self {
            counted,
            ..Self::default()
        }
    }
}

impl Item {
    /// Lists the accounts and then the deposits, each in the order of its table.
    pub fn all(case: &Case) -> Vec<Self> {
        let mut items = Vec::new();
        match read_table(case, &accounts::TABLE, accounts::read) {
            Ok(accounts) => items.extend(accounts.into_iter().map(Self::Account)),
            Err(issue) => items.push(Self::UnreadableTable(Class::Cash, issue)),
        }
        match read_table(case, &deposits::TABLE, deposits::read) {
            Ok(deposits) => items.extend(deposits.into_iter().map(Self::Deposit)),
            Err(issue) => items.push(Self::UnreadableTable(Class::Deposits, issue)),
        }
        items
    }

    pub fn class(&self) -> Class {
        match self {
            Self::Account(account) => match account.account_type {
                AccountType::Cash => Class::Cash,
                AccountType::Receivable => Class::Receivables,
                AccountType::Payable => Class::Payables,
            },
            Self::Deposit(_) => Class::Deposits,
            Self::UnreadableTable(class, _) => *class,
        }
    }

    pub fn name(&self) -> Option<&Text> {
        match self {
            Self::Account(account) => Some(&account.name),
            Self::Deposit(deposit) => Some(&deposit.name),
            Self::UnreadableTable(..) => None,
        }
    }

    fn row(&self) -> Option<Place> {
        match self {
            Self::Account(account) => Some(account.place.whole_row()),
            Self::Deposit(deposit) => Some(deposit.place.whole_row()),
            Self::UnreadableTable(..) => None,
        }
    }

    /// Values the item. An error is the last of the trace's issues.
    pub fn worth(&self, valuer: &Valuer, trace: &mut Trace) -> Worth {
        let outcome = match self {
            Self::Account(account) => account_worth(valuer, account, trace),
            Self::Deposit(deposit) => deposit_worth(valuer, deposit, trace),
            Self::UnreadableTable(_, issue) => Err(issue.clone()),
        };
        trace.keep_error(outcome).unwrap_or_default()
    }
}

pub struct ValuedItem {
    pub item: Item,
    pub worth: Worth,
    pub issues: Vec<Issue>,
}

impl ValuedItem {
    /// Values an item, and gives its name and its row to the issues that it raises.
    pub fn new(valuer: &Valuer, item: Item) -> Self {
        let mut trace = Trace::off();
        let worth = item.worth(valuer, &mut trace);
        let mut issues = Vec::new();
        // An unreadable table has no row, and its error is already among the case's own issues.
        if let Some(row) = item.row() {
            for mut issue in trace.issues {
                issue.id = item.name().cloned();
                if issue.place.file.is_none() {
                    issue.place = row.clone();
                }
                issues.push(issue);
            }
        }
        Self {
            item,
            worth,
            issues,
        }
    }
}

fn account_worth(valuer: &Valuer, account: &Account, trace: &mut Trace) -> Result<Worth, Issue> {
    let amount = account::value(account, valuer.date, trace)?;
    let rate = roubles::exchange_rate(valuer, &account.currency, trace)?;
    let counted = roubles::convert(amount, &rate, trace)?;
    Ok(Worth::counted_at(Some(counted)))
}

/// Works out both of a deposit's values, and counts the one that the setting names.
fn deposit_worth(valuer: &Valuer, deposit: &Deposit, trace: &mut Trace) -> Result<Worth, Issue> {
    let setting = valuer.params.deposit_value;
    let on_date = deposit::DepositOnDate::new(deposit, valuer.date)?;
    let amount = on_date.balance_with_interest(trace);
    let rate = roubles::exchange_rate(valuer, &deposit.currency, trace)?;
    let with_interest = Some(roubles::convert(amount, &rate, trace)?);

    let present = match on_date.present_value(&valuer.market_rates, trace) {
        Ok(Some(amount)) => Some(roubles::convert(amount, &rate, trace)?),
        Ok(None) => with_interest,
        Err(issue) => {
            // The lack of a figure that is only shown is not an error.
            trace.raise(match setting {
                DepositValue::Accrued => issue.with_severity(Severity::Note),
                DepositValue::Present => issue,
            });
            None
        }
    };

    let counted = match setting {
        DepositValue::Accrued => {
            trace.reading(APPENDIX_3, CashStep::CountsBalance);
            with_interest
        }
        DepositValue::Present => {
            trace.reading(APPENDIX_3, CashStep::CountsPresentValue);
            present
        }
    };
    Ok(Worth {
        counted,
        with_interest,
        present,
    })
}
