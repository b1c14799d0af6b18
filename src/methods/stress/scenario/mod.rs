//! The scenarios of a run, resolved to rates by currency and quarter.

mod builtin;
mod pasted;
mod replay;

use std::collections::BTreeMap;

pub use builtin::Builtin;

use super::inputs::ScenarioRow;
use super::params::{Builtins, Params};
use super::rates::KeyRates;
use super::steps::Step;
use crate::diagnostics::{Issue, Trace, phrases};
use crate::math::dates::next_quarter_end;
use crate::model::limits::Limit;
use crate::model::{Case, Date, Rate, Text};

phrases!(Name {
    Own { name: Text } => "{name}", "{name}";
    Builtin { scenario: Builtin } => "{scenario}", "{scenario}";
    Replay { from: Date, to: Date } => "Replay of {from} to {to}", "Повтор истории с {from} по {to}";
});

/// The market at the end of one quarter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quarter {
    pub rates: KeyRates,
    /// The clause's Sk.
    pub spread_factor: f64,
}

#[derive(Clone, Debug)]
pub struct Scenario {
    pub name: Name,
    pub quarters: usize,
    /// Where its quarters start in a bond's row of prices.
    pub offset: usize,
    /// Its quarters in each currency that has both bonds and a curve, or why there are none.
    pub paths: BTreeMap<Text, Result<Vec<Quarter>, Issue>>,
}

/// Every scenario of a run.
#[derive(Clone, Debug)]
pub struct Plan {
    pub date: Date,
    pub scenarios: Vec<Scenario>,
    /// The last day of each quarter of the longest scenario.
    pub quarter_ends: Vec<Date>,
    pub issues: Vec<Issue>,
}

/// One currency on the valuation date.
struct StartingMarket {
    rates: KeyRates,
    /// One of its bonds, if there are positions but none in this currency. A fault of the currency
    /// is then reported as that bond's, so that it stays out of a report on what is held.
    market_bond: Option<Text>,
}

type StartingMarkets = BTreeMap<Text, StartingMarket>;

impl Plan {
    pub fn new(case: &Case, date: Date, params: &Params) -> Result<Self, Issue> {
        let mut plan = Self {
            date,
            scenarios: Vec::new(),
            quarter_ends: Vec::new(),
            issues: Vec::new(),
        };
        let markets = starting_markets(case, date);
        let rows = ScenarioRow::read_all(case)?;
        plan.add_pasted(&rows, &markets)?;
        if rows.is_empty() || params.builtins == Builtins::Always {
            plan.add_builtins(params.quarters as usize, &markets);
        }
        plan.add_replay(case, params, &markets)?;
        Limit::StressPrices.check(plan.prices_per_bond().saturating_mul(case.bonds().count()))?;

        let longest = plan
            .scenarios
            .iter()
            .map(|scenario| scenario.quarters)
            .max()
            .unwrap_or(0);
        let mut end = date;
        for _ in 0..longest {
            end = next_quarter_end(end);
            plan.quarter_ends.push(end);
        }
        Ok(plan)
    }

    pub fn prices_per_bond(&self) -> usize {
        self.scenarios
            .last()
            .map_or(0, |last| last.offset + last.quarters)
    }

    /// The scenario and the quarter at an index of a bond's row of prices.
    pub fn scenario_and_quarter(&self, index: usize) -> (&Scenario, usize) {
        let started = self
            .scenarios
            .partition_point(|scenario| scenario.offset <= index);
        let scenario = &self.scenarios[started - 1];
        (scenario, index - scenario.offset)
    }

    /// The scenarios that can be run in a currency, each with its quarters.
    pub fn paths_in(&self, currency: &str) -> impl Iterator<Item = (&Scenario, &[Quarter])> {
        self.scenarios.iter().filter_map(move |scenario| {
            let path = scenario.paths.get(currency)?.as_deref().ok()?;
            Some((scenario, path))
        })
    }

    fn add_pasted(&mut self, rows: &[ScenarioRow], markets: &StartingMarkets) -> Result<(), Issue> {
        // They go in order of name, so that the order of the rows changes nothing.
        let mut by_name: BTreeMap<&Text, Vec<&ScenarioRow>> = BTreeMap::new();
        for row in rows {
            by_name.entry(&row.scenario).or_default().push(row);
        }
        for (name, rows) in by_name {
            let quarters = rows.iter().map(|row| row.quarter).max().unwrap_or(0);
            Limit::Quarters
                .check(quarters)
                .map_err(|issue| issue.at(rows[0].place_of_quarter()))?;
            let name = Name::Own { name: name.clone() };
            self.add(&name, quarters, markets, |currency, start, _| {
                pasted::path(&name, &rows, quarters, currency, start)
            });
        }
        Ok(())
    }

    fn add_builtins(&mut self, quarters: usize, markets: &StartingMarkets) {
        for scenario in Builtin::ALL {
            self.add(
                &Name::Builtin { scenario },
                quarters,
                markets,
                |currency, start, _| {
                    let rates = start.shifted(scenario.shifts(currency));
                    Ok(vec![
                        Quarter {
                            rates,
                            spread_factor: 1.0
                        };
                        quarters
                    ])
                },
            );
        }
    }

    fn add_replay(
        &mut self,
        case: &Case,
        params: &Params,
        markets: &StartingMarkets,
    ) -> Result<(), Issue> {
        let span = match (params.replay_from, params.replay_to) {
            (None, None) => return Ok(()),
            (Some(from), Some(to)) if from < to => replay::Span { from, to },
            _ => {
                self.issues.push(Issue::error(Step::ReplayNeedsSpan));
                return Ok(());
            }
        };
        Limit::Quarters.check(span.quarters())?;
        let name = Name::Replay {
            from: span.from,
            to: span.to,
        };
        self.add(&name, span.quarters(), markets, |currency, start, trace| {
            span.path(case.curves(), currency, start, trace)
        });
        Ok(())
    }

    /// Adds a scenario whose quarters in each currency come from `path_from`.
    fn add(
        &mut self,
        name: &Name,
        quarters: usize,
        markets: &StartingMarkets,
        path_from: impl Fn(&Text, KeyRates, &mut Trace) -> Result<Vec<Quarter>, Issue>,
    ) {
        let mut paths = BTreeMap::new();
        for (currency, market) in markets {
            let mut trace = Trace::off();
            let path =
                path_from(currency, market.rates, &mut trace).and_then(|path| checked(path, name));
            if let Err(issue) = &path {
                trace.raise(issue.clone());
            }
            for issue in trace.issues {
                self.issues.push(Issue {
                    id: market.market_bond.clone(),
                    ..issue
                });
            }
            paths.insert(currency.clone(), path);
        }
        let offset = self.prices_per_bond();
        self.scenarios.push(Scenario {
            name: name.clone(),
            quarters,
            offset,
            paths,
        });
    }
}

/// The currencies of the case's bonds. One with no curve is left out, and each of its bonds says so.
fn starting_markets(case: &Case, date: Date) -> StartingMarkets {
    let has_positions = case.has_positions();
    let mut markets = StartingMarkets::new();
    for bond in case.bonds() {
        let is_market_data = has_positions && !bond.is_held();
        if let Some(market) = markets.get_mut(&bond.currency) {
            if !is_market_data {
                market.market_bond = None;
            }
        } else if let Ok(curve) = case.curves().find(&bond.currency, date) {
            let market_bond = if is_market_data {
                Some(bond.id.clone())
            } else {
                None
            };
            let rates = KeyRates::from_curve(curve);
            markets.insert(bond.currency.clone(), StartingMarket { rates, market_bond });
        }
    }
    markets
}

/// Refuses a path on which a rate reaches −100%.
fn checked(path: Vec<Quarter>, name: &Name) -> Result<Vec<Quarter>, Issue> {
    match path
        .iter()
        .position(|quarter| quarter.rates.lowest() <= Rate(-1.0))
    {
        Some(index) => Err(Issue::error(Step::RateTooLow {
            scenario: name.clone(),
            quarter: index + 1,
        })),
        None => Ok(path),
    }
}
