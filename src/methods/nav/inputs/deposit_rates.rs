//! The table `deposit_rates`.

use super::{RowPlace, currency};
use crate::diagnostics::Issue;
use crate::math::dates::{add_months, month_end};
use crate::model::record::Record;
use crate::model::{Date, Percent, Text};
use crate::tables::schema::Domain::{Count, NotNegative, Rate};
use crate::tables::schema::{Field, Kind, Measure, Schema, columns, shared};

/// The Bank of Russia publishes a month's rates within this many months of its end.
const PUBLICATION_MONTHS: i32 = 3;

columns! {
    MONTH: Date = Field::new("month", Kind::Date, "Month", "Месяц").required()
        .measuring(Measure::Month);
    CURRENCY: Text = shared::CURRENCY;
    TERM_FROM_DAYS: f64 =
        Field::new("term_from_days", Kind::Number, "Term from, days", "Срок от, дней")
        .within(NotNegative)
        .measuring(Measure::Days);
    TERM_TO_DAYS: f64 = Field::new("term_to_days", Kind::Number, "Term to, days", "Срок до, дней")
        .within(Count)
        .measuring(Measure::Days);
    DEPOSIT_RATE_PCT: f64 =
        Field::new("deposit_rate_pct", Kind::Percent, "Weighted average rate, %", "Средневзвешенная ставка, %")
        .within(Rate)
        .required()
        .measuring(Measure::MarketRate);
    PUBLISHED: Date = Field::new("published", Kind::Date, "Published on", "Дата публикации");
}

pub static TABLE: Schema = Schema {
    name: "deposit_rates",
    en: "Market deposit rates",
    ru: "Рыночные ставки по вкладам",
    fields: FIELDS,
    key: &[
        MONTH.untyped(),
        CURRENCY.untyped(),
        TERM_FROM_DAYS.untyped(),
        TERM_TO_DAYS.untyped(),
    ],
    example: "month,currency,term_from_days,term_to_days,deposit_rate_pct\n\
              2025-12-01,RUB,91,180,15.1\n\
              2026-01-01,RUB,91,180,14.8",
};

/// A currency and a range of terms on the Bank of Russia's scale.
///
/// Bands are ordered by their longest term, so the shorter of two that overlap comes first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct TermBand {
    currency: Text,
    longest_days: i32,
    shortest_days: i32,
}

impl TermBand {
    pub fn covers(&self, currency: &Text, days: i32) -> bool {
        self.currency == *currency && (self.shortest_days..=self.longest_days).contains(&days)
    }
}

/// One month's weighted average rate on deposits.
pub struct DepositRate {
    pub band: TermBand,
    pub month_end: Date,
    pub rate: Percent,
    pub published: Option<Date>,
    pub place: RowPlace,
}

pub fn read(row: &Record) -> Result<DepositRate, Issue> {
    let place = RowPlace::new(row);
    let band = TermBand {
        currency: currency(row),
        longest_days: row
            .number(TERM_TO_DAYS)
            .map_or(i32::MAX, |days| days as i32),
        shortest_days: row.number(TERM_FROM_DAYS).map_or(0, |days| days as i32),
    };
    Ok(DepositRate {
        band,
        month_end: month_end(place.require(row.date(MONTH), MONTH)?),
        rate: Percent(place.require(row.number(DEPOSIT_RATE_PCT), DEPOSIT_RATE_PCT)?),
        published: row.date(PUBLISHED),
        place,
    })
}

/// Whether a later month than this one should have been published by `date`.
pub fn is_out_of_date(month_end: Date, date: Date) -> bool {
    add_months(month_end, PUBLICATION_MONTHS) < date
}
