//! Method 3: the last curve, carried on by the sector's bonds or by an index (§5).

mod carried;
mod feed;
mod table;

use std::collections::BTreeMap;

use self::table::IndexTable;
use crate::tables::schema;
pub use carried::{Carried, Recent};
pub(super) use feed::Feed;

use super::Params;
use super::edition::Edition;
use super::notes::Notice;
use crate::diagnostics::Issue;
use crate::math::stats::sample_deviation;
use crate::model::market::{IndexDay, up_to};
use crate::model::{Case, Date, Rate, Text, days_between};
use crate::pace::Pace;

/// An index on one day.
#[derive(Clone, Debug, PartialEq)]
pub struct IndexSpread {
    pub name: Text,
    pub date: Date,
    pub yield_rate: Rate,
    /// In years.
    pub duration: f64,
    /// `ln(1 + yield) − r(duration)`.
    pub spread: f64,
    /// §5.5: of the last month's spreads. It takes two of them.
    pub deviation: Option<f64>,
}

/// The spreads of every index that the method may ask for.
pub struct Indices {
    table: Result<IndexTable, Issue>,
    /// The eurobond indices of the settings, for companies and then banks.
    eurobond: BTreeMap<Edition, [Text; 2]>,
    spreads: BTreeMap<(Edition, Text), Result<Vec<IndexSpread>, Issue>>,
}

impl Indices {
    pub(super) async fn new(case: &Case, date: Date, params: &Params, pace: &Pace) -> Self {
        let table = IndexTable::of(case);
        let pair = |names: [&String; 2]| names.map(|name| Text::from(name.to_uppercase()));
        let eurobond = BTreeMap::from([
            (
                Edition::Dollar,
                pair([&params.usd_corporate_index, &params.usd_bank_index]),
            ),
            (
                Edition::Euro,
                pair([&params.eur_corporate_index, &params.eur_bank_index]),
            ),
        ]);
        let mapped = table
            .iter()
            .flat_map(IndexTable::names)
            .map(|name| (Edition::Rouble, name));
        let named = eurobond
            .iter()
            .flat_map(|(&edition, names)| names.iter().map(move |name| (edition, name)));
        let mut spreads = BTreeMap::new();
        for (edition, name) in mapped.chain(named) {
            pace.tick(0, 1).await;
            let history = || {
                Ok(history(
                    case,
                    edition,
                    name,
                    up_to(case.index(name)?, date),
                    params,
                ))
            };
            spreads
                .entry((edition, name.clone()))
                .or_insert_with(history);
        }
        Self {
            table,
            eurobond,
            spreads,
        }
    }

    pub(super) fn dates(&self) -> impl Iterator<Item = Date> {
        self.spreads
            .values()
            .flatten()
            .flatten()
            .map(|day| day.date)
    }

    /// The widest of these indices on that very day. Every one of them must have a value.
    fn widest(&self, edition: Edition, names: &[Text], date: Date) -> Result<&IndexSpread, Issue> {
        let missing = |name: &[Text]| {
            Issue::missing(Notice::NoIndex {
                name: name.to_vec(),
                date,
            })
            .needs(&schema::INDICES)
        };
        let mut widest: Option<&IndexSpread> = None;
        for name in names.chunks(1) {
            let days = self
                .spreads
                .get(&(edition, name[0].clone()))
                .ok_or_else(|| missing(name))?;
            let days = days.as_ref().map_err(Issue::clone)?;
            let day = &days[days
                .binary_search_by_key(&date, |day| day.date)
                .map_err(|_| missing(name))?];
            widest = widest
                .filter(|other| other.spread >= day.spread)
                .or(Some(day));
        }
        widest.ok_or_else(|| missing(names))
    }
}

/// The days that have a yield, a duration and a base curve.
fn history(
    case: &Case,
    edition: Edition,
    name: &Text,
    days: &[IndexDay],
    params: &Params,
) -> Vec<IndexSpread> {
    let spread = |day: &IndexDay| {
        let (yield_rate, duration) = (
            day.yield_rate?,
            day.duration_days.filter(|&days| days > 0.0)? / 365.0,
        );
        let base = case
            .curves()
            .find(edition.base_curve(params), day.date)
            .ok()?
            .rate(duration);
        let spread = yield_rate.continuous() - base.continuous();
        Some(IndexSpread {
            name: name.clone(),
            date: day.date,
            yield_rate,
            duration,
            spread,
            deviation: None,
        })
    };
    let mut history: Vec<IndexSpread> = days.iter().filter_map(spread).collect();
    let spreads: Vec<f64> = history.iter().map(|day| day.spread).collect();
    for place in 0..history.len() {
        let date = history[place].date;
        let first =
            history.partition_point(|day| days_between(day.date, date) > params.month_days as i32);
        history[place].deviation = sample_deviation(&spreads[first..=place]);
    }
    history
}
