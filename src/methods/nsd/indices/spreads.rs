//! §5.3.2 and §5.5: each index's spread over the base curve, and its volatility, day by day.

use std::collections::BTreeMap;

use super::table::IndexTable;
use crate::diagnostics::Issue;
use crate::math::stats::sample_deviation;
use crate::methods::nsd::edition::Edition;
use crate::methods::nsd::params::Params;
use crate::methods::nsd::words::Notice;
use crate::model::market::{IndexDay, up_to};
use crate::model::{Case, Date, Rate, Spread, Text, days_between};
use crate::tables::schema;

/// An index on one day.
#[derive(Clone, Debug, PartialEq)]
pub struct IndexSpread {
    pub name: Text,
    pub date: Date,
    pub yield_rate: Rate,
    /// In years.
    pub duration: f64,
    /// `ln(1 + yield) − r(duration)`
    pub spread: Spread,
    /// §5.5: the standard deviation of the last month's spreads, if there are two or more.
    pub deviation: Option<Spread>,
    /// The latest jump of its yield, up to this day.
    pub last_jump: Option<Jump>,
    /// The sum of all its jumps up to this day. One that was reversed leaves nothing here.
    pub net_jump_bp: f64,
}

/// A move in an index's yield that is too large for a market. It often comes of a change of bonds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Jump {
    pub date: Date,
    pub from: Rate,
    pub to: Rate,
}

/// An index's name in upper case, and the currency whose base curve its spread is over.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct IndexKey {
    edition: Edition,
    name: Text,
}

/// E5.2: the two indices of a currency's eurobonds.
struct EurobondIndices {
    companies: Text,
    banks: Text,
}

impl EurobondIndices {
    fn named(companies: &str, banks: &str) -> Self {
        Self {
            companies: companies.to_uppercase().into(),
            banks: banks.to_uppercase().into(),
        }
    }
}

/// Every index that the method may ask for.
pub struct Indices {
    table: Result<IndexTable, Issue>,
    dollar: EurobondIndices,
    euro: EurobondIndices,
    /// Each index's days in date order, or why its rows cannot be used.
    spreads: BTreeMap<IndexKey, Result<Vec<IndexSpread>, Issue>>,
}

impl Indices {
    /// Reads which indices are wanted. Each must then be loaded.
    pub fn new(case: &Case, params: &Params) -> Self {
        Self {
            table: IndexTable::for_case(case),
            dollar: EurobondIndices::named(&params.usd_corporate_index, &params.usd_bank_index),
            euro: EurobondIndices::named(&params.eur_corporate_index, &params.eur_bank_index),
            spreads: BTreeMap::new(),
        }
    }

    /// Lists the indices that the table and the settings name, each once.
    pub fn wanted(&self) -> Vec<IndexKey> {
        let key = |edition, name: &Text| IndexKey {
            edition,
            name: name.clone(),
        };
        let mut keys = vec![
            key(Edition::Dollar, &self.dollar.companies),
            key(Edition::Dollar, &self.dollar.banks),
            key(Edition::Euro, &self.euro.companies),
            key(Edition::Euro, &self.euro.banks),
        ];
        if let Ok(table) = &self.table {
            keys.extend(table.all_names().map(|name| key(Edition::Rouble, name)));
        }
        keys.sort();
        keys.dedup();
        keys
    }

    /// Computes an index's spreads up to the day `last`.
    pub fn load(&mut self, index: IndexKey, case: &Case, last: Date, params: &Params) {
        let days = case.index(&index.name);
        let spreads = days.map(|days| daily_spreads(&index, up_to(days, last), case, params));
        self.spreads.insert(index, spreads);
    }

    /// Gives every index's days, with repeats.
    pub fn dates(&self) -> impl Iterator<Item = Date> {
        let readable = self.spreads.values().flatten();
        readable.flatten().map(|day| day.date)
    }

    pub fn table(&self) -> Result<&IndexTable, Issue> {
        self.table.as_ref().map_err(Issue::clone)
    }

    /// E5.2: names a eurobond's index. A rouble bond's is in the table instead.
    pub fn eurobond_index(&self, edition: Edition, is_bank: bool) -> Option<&Text> {
        let indices = match edition {
            Edition::Rouble => return None,
            Edition::Dollar => &self.dollar,
            Edition::Euro => &self.euro,
        };
        if is_bank {
            Some(&indices.banks)
        } else {
            Some(&indices.companies)
        }
    }

    /// Finds an index's spread on that very day.
    pub fn spread_on(
        &self,
        edition: Edition,
        name: &Text,
        date: Date,
    ) -> Result<&IndexSpread, Issue> {
        self.latest_spread(edition, name, date, 0)
    }

    /// Finds an index's last spread up to `date`, if that is at most `most_days` old.
    pub fn latest_spread(
        &self,
        edition: Edition,
        name: &Text,
        date: Date,
        most_days: i32,
    ) -> Result<&IndexSpread, Issue> {
        let key = IndexKey {
            edition,
            name: name.clone(),
        };
        let days: &[IndexSpread] = match self.spreads.get(&key) {
            Some(days) => days.as_ref().map_err(Issue::clone)?,
            None => &[],
        };
        match days[..days.partition_point(|day| day.date <= date)].last() {
            Some(day) if days_between(day.date, date) <= most_days => Ok(day),
            _ => Err(no_index(vec![key.name], date)),
        }
    }

    /// Finds the widest of some rouble indices on that very day. Each of them must have a value.
    pub fn widest_on(&self, names: &[Text], date: Date) -> Result<&IndexSpread, Issue> {
        let mut widest: Option<&IndexSpread> = None;
        for name in names {
            let index = self.spread_on(Edition::Rouble, name, date)?;
            if widest.is_none_or(|widest| index.spread > widest.spread) {
                widest = Some(index);
            }
        }
        widest.ok_or_else(|| no_index(names.to_vec(), date))
    }
}

fn no_index(names: Vec<Text>, date: Date) -> Issue {
    Issue::missing(Notice::NoIndex { names, date }).needs(&schema::INDICES)
}

/// Computes the spread and its volatility on each day that has a yield, a duration and a base curve.
fn daily_spreads(
    index: &IndexKey,
    days: &[IndexDay],
    case: &Case,
    params: &Params,
) -> Vec<IndexSpread> {
    let base_curve_name = index.edition.base_curve_name(params);
    let spread_of_day = |day: &IndexDay| {
        let yield_rate = day.yield_rate?;
        let duration = day.duration_days.filter(|&days| days > 0.0)? / 365.0;
        let base_curve = case.curves().find(base_curve_name, day.date).ok()?;
        Some(IndexSpread {
            name: index.name.clone(),
            date: day.date,
            yield_rate,
            duration,
            spread: Spread(yield_rate.continuous() - base_curve.rate(duration).continuous()),
            deviation: None,
            last_jump: None,
            net_jump_bp: 0.0,
        })
    };
    let mut history: Vec<IndexSpread> = days.iter().filter_map(spread_of_day).collect();

    let spreads: Vec<f64> = history.iter().map(|day| day.spread.0).collect();
    let month = params.month_days as i32;
    for last in 0..history.len() {
        let date = history[last].date;
        let first = history.partition_point(|day| days_between(day.date, date) > month);
        history[last].deviation = sample_deviation(&spreads[first..=last]).map(Spread);
    }
    for index in 1..history.len() {
        let before = &history[index - 1];
        let jump = jump(before, &history[index], params);
        let last_jump = jump.or(before.last_jump);
        let jump_bp = jump.map_or(0.0, |jump| (jump.to - jump.from).bp());
        history[index].net_jump_bp = before.net_jump_bp + jump_bp;
        history[index].last_jump = last_jump;
    }
    history
}

/// Finds the jump between two days of an index. Over a long gap, any move may be the market's.
fn jump(before: &IndexSpread, after: &IndexSpread, params: &Params) -> Option<Jump> {
    let is_gap = days_between(before.date, after.date) > params.stale_days as i32;
    let moved = (after.yield_rate - before.yield_rate).abs();
    if is_gap || moved.bp() <= params.index_jump_bp {
        return None;
    }
    Some(Jump {
        date: after.date,
        from: before.yield_rate,
        to: after.yield_rate,
    })
}
