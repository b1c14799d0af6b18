//! Scenarios in their three forms, the built-in ones and replays, resolved to rates by quarter.

use std::collections::{BTreeMap, BTreeSet};

use super::rates::{KeyRates, TENORS};
use super::{Builtins, Params, Step};
use crate::diagnostics::{Issue, Trace};
use crate::math::dates::{add_months, next_quarter_end};
use crate::model::limits::Limit;
use crate::model::record::Record;
use crate::model::security::ROUBLE;
use crate::model::{Case, Date, Text};
use crate::tables::schema;

const LEVELS: [&str; 3] = ["r2_pct", "r5_pct", "r10_pct"];
const CHANGES: [&str; 3] = ["r2_change_pct", "r5_change_pct", "r10_change_pct"];
const SHIFTS: [&str; 3] = ["r2_shift_bp", "r5_shift_bp", "r10_shift_bp"];
/// The name of the scenario whose rows give none.
const UNNAMED: &str = "1";

/// None of these is the regulator's scenario.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    Unchanged,
    Up100,
    Up200,
    Down100,
    Replay2014,
    Replay2022,
}

impl Builtin {
    const ALL: [Self; 6] = [
        Self::Unchanged,
        Self::Up100,
        Self::Up200,
        Self::Down100,
        Self::Replay2014,
        Self::Replay2022,
    ];

    pub fn key(self) -> &'static str {
        [
            "unchanged",
            "up_100bp",
            "up_200bp",
            "down_100bp",
            "replay_2014",
            "replay_2022",
        ][self as usize]
    }

    /// The move from the starting curve, made in the first quarter and then held.
    fn shifts(self, currency: &str) -> [f64; 3] {
        // The Moscow Exchange's published 2, 5 and 10-year rates, in percent.
        let (from, to) = match self {
            Self::Up100 => ([0.0; 3], [1.0; 3]),
            Self::Up200 => ([0.0; 3], [2.0; 3]),
            Self::Down100 => ([0.0; 3], [-1.0; 3]),
            Self::Replay2014 if currency == ROUBLE => ([9.09, 9.48, 9.40], [15.14, 15.13, 13.15]),
            Self::Replay2022 if currency == ROUBLE => ([8.35, 8.44, 8.44], [12.57, 11.40, 11.23]),
            Self::Unchanged | Self::Replay2014 | Self::Replay2022 => ([0.0; 3], [0.0; 3]),
        };
        std::array::from_fn(|place| (to[place] - from[place]) / 100.0)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Name {
    Own { name: Text },
    Builtin { scenario: Builtin },
    Replay { from: Date, to: Date },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quarter {
    pub rates: KeyRates,
    pub spread_factor: f64,
}

#[derive(Clone, Debug)]
pub struct Scenario {
    pub name: Name,
    pub quarters: usize,
    /// Where its quarters start in a bond's row of prices.
    pub offset: usize,
    /// By currency, for each that the case's bonds have.
    pub paths: BTreeMap<Text, Result<Vec<Quarter>, Issue>>,
}

/// Every scenario of a run.
#[derive(Clone, Debug)]
pub struct Plan {
    pub date: Date,
    pub scenarios: Vec<Scenario>,
    /// The last day of each quarter of the longest scenario.
    pub ends: Vec<Date>,
    pub issues: Vec<Issue>,
}

impl Plan {
    pub fn new(case: &Case, date: Date, params: &Params) -> Result<Self, Issue> {
        let mut plan = Self {
            date,
            scenarios: Vec::new(),
            ends: Vec::new(),
            issues: Vec::new(),
        };
        let currencies: BTreeSet<&Text> = case.bonds().map(|bond| &bond.currency).collect();
        let starts: Starts = currencies
            .into_iter()
            .map(|name| {
                (
                    name,
                    case.curves()
                        .find(name, date)
                        .map(|curve| KeyRates::of(curve)),
                )
            })
            .collect();
        let rows = case.records(&schema::SCENARIOS)?;
        for (name, rows) in by_name(rows) {
            let quarters = rows.iter().map(|row| quarter_of(row)).max().unwrap_or(0);
            Limit::Quarters
                .check(quarters)
                .map_err(|issue| issue.at(rows[0].place_of("quarter")))?;
            let name = Name::Own { name };
            plan.add(&name, quarters, &starts, |currency, start| {
                pasted(&name, &rows, quarters, currency, start)
            });
        }
        if rows.is_empty() || params.builtins == Builtins::Always {
            for scenario in Builtin::ALL {
                let quarters = params.quarters as usize;
                plan.add(
                    &Name::Builtin { scenario },
                    quarters,
                    &starts,
                    |currency, start| {
                        Ok(vec![
                            Quarter {
                                rates: start.shifted(scenario.shifts(currency)),
                                spread_factor: 1.0
                            };
                            quarters
                        ])
                    },
                );
            }
        }
        plan.add_replay(case, params, &starts)?;
        Limit::StressPrices.check(plan.prices_per_bond().saturating_mul(case.bonds().count()))?;
        let longest = plan
            .scenarios
            .iter()
            .map(|scenario| scenario.quarters)
            .max()
            .unwrap_or(0);
        plan.ends = std::iter::successors(Some(date), |&end| Some(next_quarter_end(end)))
            .skip(1)
            .take(longest)
            .collect();
        Ok(plan)
    }

    pub fn prices_per_bond(&self) -> usize {
        self.scenarios
            .last()
            .map_or(0, |last| last.offset + last.quarters)
    }

    fn add(
        &mut self,
        name: &Name,
        quarters: usize,
        starts: &Starts,
        path: impl Fn(&Text, KeyRates) -> Result<Vec<Quarter>, Issue>,
    ) {
        let mut paths = BTreeMap::new();
        // A currency with no curve has no bond with a starting spread, and each bond says so.
        for (&currency, &start) in starts
            .iter()
            .filter_map(|(currency, start)| Some((currency, start.as_ref().ok()?)))
        {
            let path = path(currency, start).and_then(|path| {
                match path
                    .iter()
                    .position(|quarter| quarter.rates.lowest() <= -1.0)
                {
                    Some(place) => Err(Issue::error(Step::RateTooLow {
                        scenario: name.clone(),
                        quarter: place + 1,
                    })),
                    None => Ok(path),
                }
            });
            self.issues.extend(path.as_ref().err().cloned());
            paths.insert(currency.clone(), path);
        }
        self.scenarios.push(Scenario {
            name: name.clone(),
            quarters,
            offset: self.prices_per_bond(),
            paths,
        });
    }

    /// Quarter `k` moves today's curve as the history moved in the `3k` months from the span's start.
    fn add_replay(&mut self, case: &Case, params: &Params, starts: &Starts) -> Result<(), Issue> {
        let (from, to) = match (params.replay_from, params.replay_to) {
            (Some(from), Some(to)) if from < to => (from, to),
            (None, None) => return Ok(()),
            _ => {
                self.issues.push(Issue::error(Step::ReplayNeedsSpan));
                return Ok(());
            }
        };
        let quarters = (1..)
            .find(|&count| add_months(from, 3 * count) >= to)
            .unwrap_or(1);
        Limit::Quarters.check(quarters as usize)?;
        let warnings = std::cell::RefCell::new(Trace::off());
        self.add(
            &Name::Replay { from, to },
            quarters as usize,
            starts,
            |currency, start| {
                let on = |day| {
                    let curve = case
                        .curves()
                        .on(currency, day, &mut warnings.borrow_mut())?;
                    let undated = || {
                        Issue::missing(Step::ReplayNeedsHistory {
                            currency: currency.clone(),
                        })
                        .needs(&schema::CURVES)
                    };
                    curve
                        .date
                        .map(|_| KeyRates::of(&curve).0)
                        .ok_or_else(undated)
                };
                let first = on(from)?;
                let quarter = |count| {
                    let then = on(add_months(from, 3 * count).min(to))?;
                    Ok(Quarter {
                        rates: start
                            .shifted(std::array::from_fn(|place| then[place] - first[place])),
                        spread_factor: 1.0,
                    })
                };
                (1..=quarters).map(quarter).collect()
            },
        );
        self.issues.append(&mut warnings.into_inner().issues);
        Ok(())
    }
}

type Starts<'a> = BTreeMap<&'a Text, Result<KeyRates, Issue>>;

fn quarter_of(row: &Record) -> usize {
    row.number("quarter").unwrap_or_default() as usize
}

/// In order of name, so that the order of the rows changes nothing.
fn by_name(rows: &[Record]) -> BTreeMap<Text, Vec<&Record>> {
    let mut scenarios: BTreeMap<Text, Vec<&Record>> = BTreeMap::new();
    for row in rows {
        scenarios
            .entry(
                row.text("scenario")
                    .cloned()
                    .unwrap_or_else(|| UNNAMED.into()),
            )
            .or_default()
            .push(row);
    }
    scenarios
}

/// Each rate is a level, a relative change on the previous quarter, or a shift from the start.
fn pasted(
    name: &Name,
    rows: &[&Record],
    quarters: usize,
    currency: &Text,
    start: KeyRates,
) -> Result<Vec<Quarter>, Issue> {
    let own: Vec<&&Record> = rows
        .iter()
        .filter(|row| row.text("currency").map_or(ROUBLE, |code| code) == &**currency)
        .collect();
    let (scenario, currency) = (name.clone(), currency.clone());
    let Some(first) = own.first() else {
        return Err(
            Issue::missing(Step::MissingCurrency { scenario, currency }).needs(&schema::SCENARIOS)
        );
    };
    let mut path: Vec<Quarter> = Vec::with_capacity(quarters);
    for quarter in 1..=quarters {
        let found: Vec<&&&Record> = own
            .iter()
            .filter(|row| quarter_of(row) == quarter)
            .collect();
        let Some(row) = found.last() else {
            return Err(Issue::error(Step::MissingQuarter {
                scenario,
                currency,
                quarter,
            })
            .at(first.place_of("quarter")));
        };
        let mut rates = path.last().map_or(start, |previous| previous.rates);
        for (place, rate) in rates.0.iter_mut().enumerate() {
            // Two rows can reach here when one names the rouble and the other names no currency.
            *rate = match [LEVELS, CHANGES, SHIFTS]
                .map(|form| row.number(form[place]).filter(|_| found.len() == 1))
            {
                [Some(level), None, None] => level / 100.0,
                [None, Some(change), None] => *rate * (1.0 + change / 100.0),
                [None, None, Some(shift)] => start.0[place] + shift / 10_000.0,
                _ => {
                    return Err(Issue::error(Step::OneFormEach {
                        scenario,
                        years: TENORS[place],
                    })
                    .at(row.place_of(LEVELS[place])));
                }
            };
        }
        path.push(Quarter {
            rates,
            spread_factor: row.number("spread_factor").unwrap_or(1.0),
        });
    }
    Ok(path)
}
