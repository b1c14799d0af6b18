//! The table `accounts`.

use super::{RowPlace, currency};
use crate::diagnostics::Issue;
use crate::model::record::Record;
use crate::model::{Date, Money, Percent, Text};
use crate::tables::schema::Domain::NotNegative;
use crate::tables::schema::{Field, Kind, Measure, Schema, choice_column, columns, shared};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AccountType {
    Cash,
    Payable,
    Receivable,
}

choice_column!(ACCOUNT_TYPES: AccountType {
    Cash = "cash", "денежные средства", ["деньги", "расчётный счёт"];
    Payable = "payable", "кредиторская задолженность", ["payables", "обязательство"];
    Receivable = "receivable", "дебиторская задолженность", ["receivables", "требование"];
});

columns! {
    ACCOUNT: Text = Field::new("account", Kind::Text, "Account", "Счёт").required();
    ACCOUNT_TYPE: AccountType =
        Field::new("account_type", Kind::Choice(ACCOUNT_TYPES), "Account type", "Вид счёта")
        .or(&["тип счёта"])
        .required();
    CURRENCY: Text = shared::CURRENCY;
    BALANCE: f64 = shared::BALANCE;
    MINIMUM_BALANCE: f64 =
        Field::new("minimum_balance", Kind::Number, "Minimum balance", "Неснижаемый остаток")
        .within(NotNegative)
        .measuring(Measure::Money);
    MINIMUM_RATE_PCT: f64 =
        Field::new("minimum_rate_pct", Kind::Percent, "Rate on the minimum, %", "Ставка на неснижаемый остаток, %")
        .within(NotNegative);
    INTEREST_FROM: Date =
        Field::new("interest_from", Kind::Date, "Interest unpaid since", "Проценты не выплачены с");
}

pub static TABLE: Schema = Schema {
    name: "accounts",
    en: "Cash and payables",
    ru: "Денежные средства и обязательства",
    fields: FIELDS,
    key: &[
        ACCOUNT.untyped(),
        ACCOUNT_TYPE.untyped(),
        CURRENCY.untyped(),
    ],
    example: "account,account_type,currency,balance,minimum_balance,minimum_rate_pct,interest_from\n\
              40701-1,cash,RUB,2500000,1000000,9.5,2026-02-28\n\
              60311-1,payable,RUB,184300.25,,,",
};

/// A cash account, a receivable or a payable.
pub struct Account {
    pub name: Text,
    pub account_type: AccountType,
    pub currency: Text,
    pub balance: Money,
    /// The terms of interest on a minimum balance, or the error if only some of them are given.
    pub minimum: Result<Option<MinimumBalance>, Issue>,
    pub place: RowPlace,
}

/// The part of a balance that the bank pays interest on.
#[derive(Clone, Copy)]
pub struct MinimumBalance {
    pub amount: Money,
    pub rate: Percent,
    pub unpaid_since: Date,
}

pub fn read(row: &Record) -> Result<Account, Issue> {
    let place = RowPlace::new(row);
    Ok(Account {
        name: place.require(row.text(ACCOUNT), ACCOUNT)?.clone(),
        account_type: place.require(row.choice(ACCOUNT_TYPE), ACCOUNT_TYPE)?,
        currency: currency(row),
        balance: Money(place.require(row.number(BALANCE), BALANCE)?),
        minimum: read_minimum(row, &place),
        place,
    })
}

fn read_minimum(row: &Record, place: &RowPlace) -> Result<Option<MinimumBalance>, Issue> {
    let amount = row.number(MINIMUM_BALANCE);
    let rate = row.number(MINIMUM_RATE_PCT);
    if amount.is_none() && rate.is_none() {
        return Ok(None);
    }
    Ok(Some(MinimumBalance {
        amount: Money(place.require(amount, MINIMUM_BALANCE)?),
        rate: Percent(place.require(rate, MINIMUM_RATE_PCT)?),
        unpaid_since: place.require(row.date(INTEREST_FROM), INTEREST_FROM)?,
    }))
}
