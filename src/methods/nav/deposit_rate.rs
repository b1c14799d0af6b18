//! Appendix 3: the market rate for a deposit, and the rate that it is discounted at.

use std::collections::BTreeMap;

use chrono::Datelike;

use super::APPENDIX_3;
use super::steps::{Cash, Head};
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::math::dates::{add_months, month_end};
use crate::math::{decimal, stats};
use crate::model::security::ROUBLE;
use crate::model::{Case, Date, Percent, Rate, Text};

const DEPOSIT_RATES: &crate::tables::schema::Schema =
    &crate::methods::nav::inputs::deposit_rates::TABLE;
use crate::tables::schema::key_rates;
const KEY_RATES: &crate::tables::schema::Schema = &key_rates::TABLE;
/// The Bank of Russia publishes a month's rates within this many months of its end.
const PUBLICATION_MONTHS: i32 = 3;

/// A currency, and the longest and shortest terms of a band of the Bank of Russia's scale, in days.
type Band = (Text, i32, i32);
/// Rates in percent, by date.
type Series = BTreeMap<Date, f64>;

/// What was known on the valuation date.
pub struct MarketRates {
    date: Date,
    months: u32,
    /// By the last day of each month.
    bands: Result<BTreeMap<Band, Series>, Issue>,
    key_rates: Result<Series, Issue>,
}

fn bands(case: &Case, date: Date) -> Result<BTreeMap<Band, Series>, Issue> {
    let mut bands: BTreeMap<Band, Series> = BTreeMap::new();
    for row in case.records(DEPOSIT_RATES)? {
        let Some((month, rate)) = row
            .date("month")
            .map(month_end)
            .zip(row.number("deposit_rate_pct"))
        else {
            continue;
        };
        if month >= date || row.date("published") > Some(date) {
            continue;
        }
        let days = |field| row.number(field).map(|days| days as i32);
        let band = (
            super::statement::currency(row),
            days("term_to_days").unwrap_or(i32::MAX),
            days("term_from_days").unwrap_or(0),
        );
        if bands
            .entry(band)
            .or_default()
            .insert(month, rate)
            .is_some_and(|other| other != rate)
        {
            return Err(Issue::error(Cash::TwoRatesInAMonth).at(row.place_of("month")));
        }
    }
    Ok(bands)
}

impl MarketRates {
    pub fn new(case: &Case, date: Date, months: u32) -> Self {
        let key_rates = case.records(KEY_RATES).map(|rows| {
            rows.iter()
                .filter_map(|row| row.date("date").zip(row.number("key_rate_pct")))
                .collect()
        });
        Self {
            date,
            months,
            bands: bands(case, date),
            key_rates,
        }
    }

    /// The contract rate if it lies within σ of the market rate, else the market rate.
    pub fn discount_rate(
        &self,
        contract: Rate,
        currency: &Text,
        days: i32,
        trace: &mut Trace,
    ) -> Result<Rate, Issue> {
        let mut bands = self.bands.as_ref().map_err(Issue::clone)?.iter();
        let series = bands.find(|((its, longest, shortest), _)| {
            its == currency && (*shortest..=*longest).contains(&days)
        });
        let newest_first = series
            .into_iter()
            .flat_map(|(_, series)| series.iter().rev());
        let recent: Vec<(Date, f64)> = newest_first
            .take(self.months as usize)
            .map(|(&month, &rate)| (month, rate))
            .collect();
        let Some(&(month, published)) = recent.first() else {
            return Err(Issue::missing(Cash::NoDepositRate {
                currency: currency.clone(),
                days,
            })
            .needs(DEPOSIT_RATES));
        };
        trace.step(
            APPENDIX_3,
            Cash::LatestRate {
                currency: currency.clone(),
                days,
                month,
                rate: Percent(published),
            },
        );
        if add_months(month, PUBLICATION_MONTHS) < self.date {
            trace.raise(Issue::warning(Cash::OldDepositRate { month }).needs(DEPOSIT_RATES));
        }
        let market = if &**currency == ROUBLE {
            self.moved_with_key_rate(published, month, trace)?
        } else {
            published
        };
        let sigma = self.deviation(&recent, trace);

        let [least, most] = [market - sigma, market + sigma].map(Percent);
        // Rates are decimals, so one that lies on the band's edge is inside it.
        let inside = decimal::round((contract.pct() - market).abs() - sigma, 10) <= 0.0;
        let is_market = trace.test(
            APPENDIX_3,
            inside,
            Cash::BandTest {
                contract,
                least,
                most,
            },
        );
        let rate = if is_market {
            contract
        } else {
            Rate::from_pct(market)
        };
        trace.step(
            APPENDIX_3,
            if is_market {
                Cash::AtContractRate { rate }
            } else {
                Cash::AtMarketRate { rate }
            },
        );
        Ok(rate)
    }

    /// Adds the key rate on the day, less its average over the days of `month`.
    fn moved_with_key_rate(
        &self,
        published: f64,
        month: Date,
        trace: &mut Trace,
    ) -> Result<f64, Issue> {
        let key_rates = self.key_rates.as_ref().map_err(Issue::clone)?;
        let on = |date: Date| {
            let rate = key_rates.range(..=date).next_back().map(|(_, &rate)| rate);
            rate.ok_or_else(|| Issue::missing(Cash::NoKeyRate { date }).needs(KEY_RATES))
        };
        let daily = (1..=month.day())
            .filter_map(|day| month.with_day(day))
            .map(on)
            .collect::<Result<Vec<_>, _>>()?;
        let (today, average) = (on(self.date)?, stats::mean(&daily).unwrap_or_default());
        let market = published + today - average;
        trace.step(
            APPENDIX_3,
            Cash::KeyRateMove {
                today: Percent(today),
                average: Percent(average),
            },
        );
        trace.formula(
            r"r = #0 % + (#1 % − #2 %) = #3 %",
            &[published, today, average, market].map(|rate| Value::Number(rate, 4)),
        );
        Ok(market)
    }

    /// σ in percent, rounded to 0.01.
    fn deviation(&self, recent: &[(Date, f64)], trace: &mut Trace) -> f64 {
        let rates: Vec<f64> = recent.iter().map(|&(_, rate)| rate).collect();
        let sigma = decimal::round(
            decimal::round(stats::population_deviation(&rates).unwrap_or_default(), 10),
            2,
        );
        let first = recent
            .first()
            .map(|&(latest, _)| add_months(latest, 1 - self.months as i32));
        let count = recent
            .iter()
            .filter(|&&(month, _)| Some(month) >= first)
            .count();
        if count < self.months as usize {
            trace.raise(
                Issue::warning(Cash::FewMonths {
                    count,
                    months: self.months,
                })
                .needs(DEPOSIT_RATES),
            );
        }
        trace.table(|| Table {
            title: Head::MonthlyRates.into(),
            columns: vec![
                Column::new("month", Head::MonthEnd),
                Column::new("rate_pct", Head::MarketRate),
            ],
            rows: recent
                .iter()
                .rev()
                .map(|&(month, rate)| vec![month.into(), Percent(rate).into()])
                .collect(),
        });
        let values = [
            Value::Number(stats::mean(&rates).unwrap_or_default(), 4),
            rates.len().into(),
            Percent(sigma).into(),
        ];
        trace.formula(
            r"σ = \sqrt{\frac{\sum_{i} (r_{i} − #0 %)^{2}}{#1}} = #2 %",
            &values,
        );
        sigma
    }
}
