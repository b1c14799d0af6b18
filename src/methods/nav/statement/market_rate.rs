//! Appendix 3: the market rate for a deposit, and the rate that it is discounted at.

use std::collections::BTreeMap;

use chrono::Datelike;

use super::words::CashStep;
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::math::dates::add_months;
use crate::math::{decimal, stats};
use crate::methods::nav::clauses::APPENDIX_3;
use crate::methods::nav::inputs::deposit_rates::{self, TermBand};
use crate::methods::nav::inputs::{key_rates, read_table};
use crate::methods::nav::words::Head;
use crate::model::security::ROUBLE;
use crate::model::{Case, Date, Percent, Rate, Text};
use crate::tables::schema::KEY_RATES;

type RatesByDate = BTreeMap<Date, Percent>;

#[derive(Clone, Copy)]
struct MonthlyRate {
    month_end: Date,
    rate: Percent,
}

/// The Bank of Russia's rates, as they were known on the valuation date.
pub struct MarketRates {
    date: Date,
    /// How many months are behind σ.
    months: u32,
    /// Each band's rates, by the last day of each month.
    deposit_rates: Result<BTreeMap<TermBand, RatesByDate>, Issue>,
    key_rates: Result<RatesByDate, Issue>,
}

impl MarketRates {
    pub fn new(case: &Case, date: Date, months: u32) -> Self {
        let key_rates = read_table(case, &KEY_RATES, key_rates::read)
            .map(|rows| rows.iter().map(|row| (row.date, row.rate)).collect());
        Self {
            date,
            months,
            deposit_rates: known_deposit_rates(case, date),
            key_rates,
        }
    }

    /// Takes the contract rate if it lies within σ of the market rate, and else the market rate.
    pub fn discount_rate(
        &self,
        contract: Rate,
        currency: &Text,
        days: i32,
        trace: &mut Trace,
    ) -> Result<Rate, Issue> {
        let recent = self.recent_rates(currency, days)?;
        let Some(&latest) = recent.first() else {
            let currency = currency.clone();
            return Err(Issue::missing(CashStep::NoDepositRate { currency, days })
                .needs(&deposit_rates::TABLE));
        };
        let market = self.market_rate(latest, currency, days, trace)?;
        self.warn_of_missing_months(latest, &recent, trace);
        let sigma = deviation(&recent, trace);

        // Rates are decimals, so the rounding keeps one that lies on the band's edge inside it.
        let excess = (Percent(contract.pct()) - market).abs() - sigma;
        let is_within_sigma = decimal::round(excess.0, 10) <= 0.0;
        let test = CashStep::BandTest {
            contract,
            least: market - sigma,
            most: market + sigma,
        };
        if trace.test(APPENDIX_3, is_within_sigma, test) {
            trace.step(APPENDIX_3, CashStep::AtContractRate { rate: contract });
            return Ok(contract);
        }
        let rate = Rate::from_pct(market.0);
        trace.step(APPENDIX_3, CashStep::AtMarketRate { rate });
        Ok(rate)
    }

    /// Lists the latest monthly rates for a currency and a remaining term, from the newest.
    fn recent_rates(&self, currency: &Text, days: i32) -> Result<Vec<MonthlyRate>, Issue> {
        let bands = self.deposit_rates.as_ref().map_err(Issue::clone)?;
        let Some((_, rates)) = bands.iter().find(|(band, _)| band.covers(currency, days)) else {
            return Ok(Vec::new());
        };
        let newest = rates.iter().rev().take(self.months as usize);
        Ok(newest
            .map(|(&month_end, &rate)| MonthlyRate { month_end, rate })
            .collect())
    }

    /// Takes the latest published rate. A rouble rate is moved by the change in the key rate.
    fn market_rate(
        &self,
        latest: MonthlyRate,
        currency: &Text,
        days: i32,
        trace: &mut Trace,
    ) -> Result<Percent, Issue> {
        let month = latest.month_end;
        let step = CashStep::LatestRate {
            currency: currency.clone(),
            days,
            month,
            rate: latest.rate,
        };
        trace.step(APPENDIX_3, step);
        if deposit_rates::is_out_of_date(month, self.date) {
            let warning = Issue::warning(CashStep::OldDepositRate { month });
            trace.raise(warning.needs(&deposit_rates::TABLE));
        }
        if &**currency != ROUBLE {
            return Ok(latest.rate);
        }

        let average = self.average_key_rate(month)?;
        let today = self.key_rate_on(self.date)?;
        let market = latest.rate + today - average;
        trace.step(APPENDIX_3, CashStep::KeyRateMove { today, average });
        trace.formula(
            r"r = #0 % + (#1 % − #2 %) = #3 %",
            &[latest.rate, today, average, market].map(|rate| Value::Number(rate.0, 4)),
        );
        Ok(market)
    }

    fn key_rate_on(&self, date: Date) -> Result<Percent, Issue> {
        let key_rates = self.key_rates.as_ref().map_err(Issue::clone)?;
        match key_rates.range(..=date).next_back() {
            Some((_, &rate)) => Ok(rate),
            None => Err(Issue::missing(CashStep::NoKeyRate { date }).needs(&KEY_RATES)),
        }
    }

    /// Averages the key rate over the calendar days of a month.
    fn average_key_rate(&self, month_end: Date) -> Result<Percent, Issue> {
        let mut daily = Vec::new();
        for date in (1..=month_end.day()).filter_map(|day| month_end.with_day(day)) {
            daily.push(self.key_rate_on(date)?.0);
        }
        Ok(Percent(stats::mean(&daily).unwrap_or_default()))
    }

    fn warn_of_missing_months(
        &self,
        latest: MonthlyRate,
        recent: &[MonthlyRate],
        trace: &mut Trace,
    ) {
        let months = self.months;
        let first = add_months(latest.month_end, 1 - months as i32);
        let count = recent
            .iter()
            .filter(|month| month.month_end >= first)
            .count();
        if count < months as usize {
            let warning = Issue::warning(CashStep::FewMonths { count, months });
            trace.raise(warning.needs(&deposit_rates::TABLE));
        }
    }
}

/// Sorts into their bands the rates of the months that had ended, and been published, by `date`.
fn known_deposit_rates(case: &Case, date: Date) -> Result<BTreeMap<TermBand, RatesByDate>, Issue> {
    let mut bands: BTreeMap<TermBand, RatesByDate> = BTreeMap::new();
    for row in read_table(case, &deposit_rates::TABLE, deposit_rates::read)? {
        if row.month_end >= date || row.published > Some(date) {
            continue;
        }
        let earlier = bands
            .entry(row.band)
            .or_default()
            .insert(row.month_end, row.rate);
        if earlier.is_some_and(|earlier| earlier != row.rate) {
            let cell = row.place.cell(deposit_rates::MONTH);
            return Err(Issue::error(CashStep::TwoRatesInAMonth).at(cell));
        }
    }
    Ok(bands)
}

/// Works out σ, the population deviation of the monthly rates, rounded to 0.01%.
fn deviation(recent: &[MonthlyRate], trace: &mut Trace) -> Percent {
    let rates: Vec<f64> = recent.iter().map(|month| month.rate.0).collect();
    let unrounded = stats::population_deviation(&rates).unwrap_or_default();
    // The first rounding clears the binary error around an exact half.
    let sigma = Percent(decimal::round(decimal::round(unrounded, 10), 2));

    trace.table(|| Table {
        title: Head::MonthlyRates.into(),
        columns: vec![
            Column::new("month", Head::MonthEnd),
            Column::new("rate_pct", Head::MarketRate),
        ],
        rows: recent
            .iter()
            .rev()
            .map(|month| vec![month.month_end.into(), month.rate.into()])
            .collect(),
    });
    let mean = stats::mean(&rates).unwrap_or_default();
    trace.formula(
        r"σ = \sqrt{\frac{\sum_{i} (r_{i} − #0 %)^{2}}{#1}} = #2 %",
        &[Value::Number(mean, 4), rates.len().into(), sigma.into()],
    );
    sigma
}
