//! The rows of the scenarios table, typed.

use crate::diagnostics::{Issue, Place};
use crate::model::record::{InputColumn, Record};
use crate::model::security::ROUBLE;
use crate::model::{Case, Percent, Rate, Spread, Text};
use crate::tables::schema::scenarios::*;

/// The name of the scenario whose rows give none.
const UNNAMED: &str = "1";

/// The three columns in which one key rate can be given.
struct RateColumns {
    level: InputColumn<f64>,
    change: InputColumn<f64>,
    shift: InputColumn<f64>,
}

/// For the 2, 5 and 10-year rates.
const RATE_COLUMNS: [RateColumns; 3] = [
    RateColumns {
        level: R2_PCT,
        change: R2_CHANGE_PCT,
        shift: R2_SHIFT_BP,
    },
    RateColumns {
        level: R5_PCT,
        change: R5_CHANGE_PCT,
        shift: R5_SHIFT_BP,
    },
    RateColumns {
        level: R10_PCT,
        change: R10_CHANGE_PCT,
        shift: R10_SHIFT_BP,
    },
];

/// How a scenario gives one rate in one quarter.
#[derive(Clone, Copy, Debug)]
pub enum GivenRate {
    Level(Rate),
    /// A relative change on the quarter before.
    Change(Percent),
    /// A shift from the starting curve.
    Shift(Spread),
}

/// One quarter of one scenario, in one currency.
pub struct ScenarioRow<'a> {
    pub scenario: Text,
    /// Counted from 1.
    pub quarter: usize,
    pub currency: &'a str,
    /// At 2, 5 and 10 years. A rate that is given in no form, or in several, is `None`.
    pub rates: [Option<GivenRate>; 3],
    pub spread_factor: f64,
    record: &'a Record,
}

impl<'a> ScenarioRow<'a> {
    pub fn read_all(case: &'a Case) -> Result<Vec<Self>, Issue> {
        Ok(case.records(&TABLE)?.iter().map(Self::read).collect())
    }

    fn read(record: &'a Record) -> Self {
        Self {
            scenario: record
                .text(SCENARIO)
                .cloned()
                .unwrap_or_else(|| UNNAMED.into()),
            quarter: record.number(QUARTER).unwrap_or_default() as usize,
            currency: record.text(CURRENCY).map_or(ROUBLE, |code| code),
            rates: RATE_COLUMNS
                .each_ref()
                .map(|columns| given_rate(record, columns)),
            spread_factor: record.number(SPREAD_FACTOR).unwrap_or(1.0),
            record,
        }
    }

    pub fn place_of_quarter(&self) -> Place {
        self.record.place_of(QUARTER)
    }

    /// The place of the first, second or third rate.
    pub fn place_of_rate(&self, index: usize) -> Place {
        self.record.place_of(RATE_COLUMNS[index].level)
    }
}

fn given_rate(record: &Record, columns: &RateColumns) -> Option<GivenRate> {
    let level = record.number(columns.level);
    let change = record.number(columns.change);
    let shift = record.number(columns.shift);
    match (level, change, shift) {
        (Some(level), None, None) => Some(GivenRate::Level(Rate::from_pct(level))),
        (None, Some(change), None) => Some(GivenRate::Change(Percent(change))),
        (None, None, Some(shift)) => Some(GivenRate::Shift(Spread::from_bp(shift))),
        _ => None,
    }
}
