//! The table `deposits`.

use super::{RowPlace, currency};
use crate::diagnostics::Issue;
use crate::model::record::Record;
use crate::model::{Date, Money, Percent, Text};
use crate::tables::schema::Domain::{Count, NotNegative};
use crate::tables::schema::{Field, Kind, Measure, Schema, choice_column, columns, shared};

/// How many days make a year of interest. `Actual` is the length of each calendar year.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InterestYear {
    Actual,
    Days365,
    Days360,
}

choice_column!(YEARS: InterestYear {
    Actual = "ACT/ACT", "ACT/ACT", ["actual/actual", "факт/факт"];
    Days365 = "ACT/365", "ACT/365", ["actual/365", "факт/365"];
    Days360 = "ACT/360", "ACT/360", ["actual/360", "факт/360"];
});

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
    DAY_COUNT: InterestYear = Field::new("day_count", Kind::Choice(YEARS), "Day count", "База расчёта дней");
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

pub struct Deposit {
    pub name: Text,
    pub currency: Text,
    /// It includes any interest that has been capitalised so far.
    pub balance: Money,
    pub rate: Percent,
    pub start: Date,
    /// A demand deposit has no end.
    pub end: Option<Date>,
    /// With no period, interest is paid at the end.
    pub interest_months: Option<i32>,
    pub is_capitalised: bool,
    pub year: InterestYear,
    pub place: RowPlace,
}

pub fn read(row: &Record) -> Result<Deposit, Issue> {
    let place = RowPlace::new(row);
    Ok(Deposit {
        name: place.require(row.text(DEPOSIT), DEPOSIT)?.clone(),
        currency: currency(row),
        balance: Money(place.require(row.number(BALANCE), BALANCE)?),
        rate: Percent(place.require(row.number(CONTRACT_RATE_PCT), CONTRACT_RATE_PCT)?),
        start: place.require(row.date(START_DATE), START_DATE)?,
        end: row.date(END_DATE),
        interest_months: row.number(INTEREST_MONTHS).map(|months| months as i32),
        is_capitalised: row.flag(CAPITALISED) == Some(true),
        year: row.choice(DAY_COUNT).unwrap_or(InterestYear::Actual),
        place,
    })
}
