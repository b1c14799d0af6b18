//! The table `accounts`.

use crate::model::{Date, Text};
use crate::tables::schema::Domain::NotNegative;
use crate::tables::schema::{Choice, Field, Kind, Measure, Schema, columns, shared};

const ACCOUNT_TYPES: &[Choice] = &[
    Choice::new("cash", "денежные средства", &["деньги", "расчётный счёт"]),
    Choice::new(
        "payable",
        "кредиторская задолженность",
        &["payables", "обязательство"],
    ),
];

columns! {
    ACCOUNT: Text = Field::new("account", Kind::Text, "Account", "Счёт").required();
    ACCOUNT_TYPE: Text =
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
