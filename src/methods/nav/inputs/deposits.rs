//! The table `deposits`.

use crate::model::{Date, Text};
use crate::tables::schema::Domain::{Count, NotNegative};
use crate::tables::schema::{Choice, Field, Kind, Measure, Schema, columns, shared};

const YEARS: &[Choice] = &[
    Choice::new("ACT/ACT", "ACT/ACT", &["actual/actual", "факт/факт"]),
    Choice::new("ACT/365", "ACT/365", &["actual/365", "факт/365"]),
    Choice::new("ACT/360", "ACT/360", &["actual/360", "факт/360"]),
];

columns! {
    DEPOSIT: Text = Field::new("deposit", Kind::Text, "Deposit", "Вклад")
        .or(&["депозит"])
        .required();
    CURRENCY: Text = shared::CURRENCY;
    BALANCE: f64 = shared::BALANCE;
    CONTRACT_RATE_PCT: f64 =
        Field::new("contract_rate_pct", Kind::Percent, "Contract rate, %", "Ставка по договору, %")
        .within(NotNegative)
        .required()
        .measuring(Measure::MarketRate);
    START_DATE: Date = Field::new("start_date", Kind::Date, "Start date", "Дата открытия")
        .required();
    END_DATE: Date = Field::new("end_date", Kind::Date, "End date", "Дата возврата");
    INTEREST_MONTHS: f64 =
        Field::new("interest_months", Kind::Number, "Interest period, months", "Процентный период, мес.")
        .within(Count);
    CAPITALISED: bool =
        Field::new("capitalised", Kind::FLAG, "Interest is capitalised", "Капитализация процентов");
    DAY_COUNT: Text = Field::new("day_count", Kind::Choice(YEARS), "Day count", "База расчёта дней");
}

pub static TABLE: Schema = Schema {
    name: "deposits",
    en: "Deposits",
    ru: "Вклады",
    fields: FIELDS,
    key: &[DEPOSIT.untyped()],
    example: "deposit,currency,balance,contract_rate_pct,start_date,end_date,interest_months\n\
              D-1,RUB,10000000,15.2,2026-01-15,2026-07-15,",
};
