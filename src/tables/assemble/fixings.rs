//! Each floater's fixings, from the tables `fixings` and `key_rates`.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::merging::conflict;
use crate::diagnostics::{Issue, Place};
use crate::model::case::Market;
use crate::model::fixings::{FixedRate, KEY_RATE, index_key};
use crate::model::record::{InputColumn, Record};
use crate::model::{Percent, Security, Text};
use crate::tables::schema::{DATE, FIXINGS, KEY_RATES, fixings, key_rates};

/// The history of every index, or the reason why it cannot be used.
#[derive(Debug, Default)]
pub struct AllFixings {
    by_index: BTreeMap<Text, Result<Arc<[FixedRate]>, Issue>>,
    /// A faulty row of `fixings` may belong to any index.
    fault: Option<Issue>,
}

/// A rate, and the cell that it came from.
struct Listed {
    fixing: FixedRate,
    place: Place,
}

impl AllFixings {
    pub fn gather(market: &Market) -> Self {
        let mut all = Self::default();
        let mut listed: BTreeMap<Text, Vec<Listed>> = BTreeMap::new();
        match market.records.get(FIXINGS.name) {
            Some(Ok(rows)) => {
                for row in rows {
                    let name = row.text(fixings::INDEX).map_or("", |name| name);
                    let rates = listed.entry(index_key(name)).or_default();
                    rates.extend(read(row, fixings::RATE_PCT));
                }
            }
            Some(Err(fault)) => all.fault = Some(fault.clone()),
            None => {}
        }
        match market.records.get(KEY_RATES.name) {
            Some(Ok(rows)) => {
                let rates = listed.entry(KEY_RATE.into()).or_default();
                let rate_of = |row| read(row, key_rates::KEY_RATE_PCT);
                rates.extend(rows.iter().filter_map(rate_of));
            }
            Some(Err(fault)) => {
                all.by_index.insert(KEY_RATE.into(), Err(fault.clone()));
            }
            None => {}
        }
        for (index, rates) in listed {
            all.by_index.entry(index).or_insert_with(|| history(rates));
        }
        all
    }

    /// Gives a floater the fixings of its index.
    pub fn attach(&self, security: &mut Security) {
        let Some(index) = &security.terms.floating_index else {
            return;
        };
        security.fixings = match &self.fault {
            Some(fault) => Some(Err(fault.clone())),
            None => self.by_index.get(&index_key(index)).cloned(),
        };
    }
}

fn read(row: &Record, rate_column: InputColumn<f64>) -> Option<Listed> {
    Some(Listed {
        fixing: FixedRate {
            date: row.date(DATE)?,
            rate: Percent(row.number(rate_column)?),
        },
        place: row.place_of(rate_column),
    })
}

/// Puts the rates in date order. Two spellings of an index, or two tables, must agree on each day.
fn history(mut rates: Vec<Listed>) -> Result<Arc<[FixedRate]>, Issue> {
    rates.sort_by_key(|listed| listed.fixing.date);
    rates.dedup_by_key(|listed| listed.fixing);
    for pair in rates.windows(2) {
        if pair[0].fixing.date == pair[1].fixing.date {
            return Err(conflict(pair[0].place.clone(), pair[1].place.clone()));
        }
    }
    Ok(rates.iter().map(|listed| listed.fixing).collect())
}
