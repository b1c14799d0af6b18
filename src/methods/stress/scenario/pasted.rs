//! A scenario from the user's own table.

use super::{Name, Quarter};
use crate::diagnostics::Issue;
use crate::methods::stress::inputs::{GivenRate, ScenarioRow};
use crate::methods::stress::rates::{KeyRates, TENORS};
use crate::methods::stress::steps::Step;
use crate::model::{Percent, Rate, Text};
use crate::tables::schema::SCENARIOS;

/// One currency's quarters, from the scenario's rows and the starting rates.
pub fn path(
    name: &Name,
    rows: &[&ScenarioRow],
    quarters: usize,
    currency: &Text,
    start: KeyRates,
) -> Result<Vec<Quarter>, Issue> {
    let scenario = name.clone();
    let currency = currency.clone();
    let rows: Vec<&ScenarioRow> = rows
        .iter()
        .copied()
        .filter(|row| row.currency == &*currency)
        .collect();
    let Some(first_row) = rows.first() else {
        return Err(Issue::missing(Step::MissingCurrency { scenario, currency }).needs(&SCENARIOS));
    };
    let mut path = Vec::with_capacity(quarters);
    let mut previous = start;
    for quarter in 1..=quarters {
        let of_quarter: Vec<_> = rows.iter().filter(|row| row.quarter == quarter).collect();
        let row = match of_quarter[..] {
            [] => {
                let missing = Step::MissingQuarter {
                    scenario,
                    currency,
                    quarter,
                };
                return Err(Issue::missing(missing).at(first_row.place_of_quarter()));
            }
            [row] => row,
            // This happens when one row names the rouble and another names no currency.
            [.., last] => return Err(not_given_once(name, last, 0)),
        };
        let rates = rates_of(name, row, start, previous)?;
        path.push(Quarter {
            rates,
            spread_factor: row.spread_factor,
        });
        previous = rates;
    }
    Ok(path)
}

fn rates_of(
    name: &Name,
    row: &ScenarioRow,
    start: KeyRates,
    previous: KeyRates,
) -> Result<KeyRates, Issue> {
    let mut rates = previous;
    for (tenor, given) in row.rates.into_iter().enumerate() {
        rates.0[tenor] = match given {
            Some(GivenRate::Level(rate)) => rate,
            Some(GivenRate::Change(Percent(change))) => {
                Rate(previous.0[tenor].0 * (1.0 + change / 100.0))
            }
            Some(GivenRate::Shift(shift)) => start.0[tenor] + shift,
            None => return Err(not_given_once(name, row, tenor)),
        };
    }
    Ok(rates)
}

fn not_given_once(name: &Name, row: &ScenarioRow, tenor: usize) -> Issue {
    let fault = Step::OneFormEach {
        scenario: name.clone(),
        years: TENORS[tenor],
    };
    Issue::error(fault).at(row.place_of_rate(tenor))
}
