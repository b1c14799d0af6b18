//! Appendix 2 §5.4 and §5.5: a group IV spread that is derived from Level 1 rouble bonds.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::groups::{self, Group};
use super::spread::{self, CreditSpread, Observation, SpreadHistory};
use super::words::ModelStep;
use crate::diagnostics::{Clause, Column, Issue, Table, Trace};
use crate::methods::nav::explain::words::Answer;
use crate::methods::nav::prices::bond::BondOnDate;
use crate::methods::nav::valuation::{DailySpread, Price};
use crate::methods::nav::valuer::Valuer;
use crate::methods::nav::words::Head;
use crate::model::market::on_day;
use crate::model::rating::{Notch, Scale};
use crate::model::security::ROUBLE;
use crate::model::{CleanPrice, Date, Security, Spread, Text};

/// A message names no more bonds than this.
const MOST_NAMED: usize = 10;
/// The working lists each bond's days only for a group of at most this many bonds.
const MOST_SHOWN: usize = 50;

/// Works out a bond's daily yield at its weighted average price, against the curve at its duration.
pub fn history_at_wap(valuer: &Valuer, bond: &Security) -> Result<Rc<SpreadHistory>, Issue> {
    bond.readable()?;
    let mut observations = Vec::new();
    for date in valuer.spread_window(valuer.date) {
        let Some(wap) = on_day(&bond.quotes, date).and_then(|quote| quote.wap) else {
            continue;
        };
        let on_date = BondOnDate::new(valuer, bond, date, &mut Trace::off())?;
        let at_wap = on_date.yield_from_price(Price::Clean(CleanPrice(wap)))?;
        let yield_rate = at_wap.measures.rate;
        observations.extend(Observation::new(
            valuer,
            ROUBLE,
            date,
            yield_rate,
            at_wap.duration_days(),
        )?);
    }
    let id = bond.id.clone();
    Ok(Rc::new(SpreadHistory { id, observations }))
}

/// The spreads of a peer group's bonds on one day.
#[derive(Default)]
struct DayTotal {
    sum: Spread,
    bonds: usize,
}

impl DayTotal {
    /// The mean, rounded to four decimals in percent.
    fn mean(&self) -> Spread {
        spread::rounded(self.sum / self.bonds as f64)
    }
}

/// Bonds whose spreads are averaged day by day.
#[derive(Default)]
pub struct PeerGroup {
    members: Vec<Rc<SpreadHistory>>,
    days: BTreeMap<Date, DayTotal>,
    /// How many of the observations use an earlier day's curve.
    earlier_curves: usize,
    /// The bonds that belong here, but whose yields could not be worked out.
    failed: Vec<(Text, Issue)>,
}

impl PeerGroup {
    pub fn add(&mut self, id: &Text, history: &Result<Rc<SpreadHistory>, Issue>) {
        match history {
            Err(issue) => self.failed.push((id.clone(), issue.clone())),
            Ok(history) if history.observations.is_empty() => {}
            Ok(history) => {
                for day in history.observations.iter().map(Observation::daily_spread) {
                    let total = self.days.entry(day.date).or_default();
                    total.sum += day.spread;
                    total.bonds += 1;
                }
                self.earlier_curves += spread::count_earlier_curves(&history.observations);
                self.members.push(history.clone());
            }
        }
    }

    /// Takes the median of the daily means. A group with no bonds gives `None`.
    pub fn spread(
        &self,
        valuer: &Valuer,
        rule: Clause,
        trace: &mut Trace,
    ) -> Result<Option<CreditSpread>, Issue> {
        self.report_failed_bonds(trace)?;
        if self.members.is_empty() {
            return Ok(None);
        }
        let count = self.members.len();
        let named = self.members.iter().take(MOST_NAMED);
        let ids = named.map(|history| history.id.clone()).collect();
        trace.test(rule, true, ModelStep::Peers { count, ids });
        trace.reading(rule, ModelStep::DerivedSpread);
        if count <= MOST_SHOWN {
            trace.table(|| spread::histories_table(self.members.iter().map(Rc::as_ref)));
        }
        trace.table(|| self.daily_means_table());
        spread::warn_of_earlier_curves(self.earlier_curves, trace);

        let daily: Vec<_> = self
            .days
            .iter()
            .map(|(&date, total)| DailySpread {
                date,
                spread: total.mean(),
            })
            .collect();
        Ok(spread::median(
            valuer,
            &daily,
            valuer.date,
            rule,
            Answer::Peers,
            trace,
        ))
    }

    /// Warns of each bond that is left out. If no other bond remains, the first one is an error.
    fn report_failed_bonds(&self, trace: &mut Trace) -> Result<(), Issue> {
        for (id, issue) in self.failed.iter().take(MOST_NAMED) {
            let id = id.clone();
            if self.members.is_empty() {
                // The error keeps its cause, so an appraiser stands in only for missing data.
                return Err(issue
                    .clone()
                    .reworded(|why| ModelStep::PeerUnusable { id, why }.into()));
            }
            let why = issue.message.clone();
            trace.warn(ModelStep::LeftOut { id, why });
        }
        Ok(())
    }

    fn daily_means_table(&self) -> Table {
        let row = |(&date, total): (&Date, &DayTotal)| {
            vec![date.into(), total.bonds.into(), total.mean().into()]
        };
        Table {
            title: Head::DailySpreads.into(),
            columns: vec![
                Column::new("date", Head::Date),
                Column::new("bonds", Head::Bonds),
                Column::new("spread_bp", Head::Spread),
            ],
            rows: self.days.iter().map(row).collect(),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct ScaledNotch {
    scale: Scale,
    pub notch: Notch,
}

impl ScaledNotch {
    fn is_within(self, notches: u32, other: Self) -> bool {
        let distance = self.notch.index().abs_diff(other.notch.index());
        self.scale == other.scale && distance <= notches as usize
    }
}

/// Finds the rating for formula 5.5, which accepts either scale. The national one comes first.
pub fn rating_on_either_scale(bond: &Security, date: Date) -> Option<ScaledNotch> {
    ratings(bond, date).next()
}

fn ratings(bond: &Security, date: Date) -> impl Iterator<Item = ScaledNotch> {
    [Scale::National, Scale::International]
        .into_iter()
        .filter_map(move |scale| {
            let notch = groups::notch_on_scale(bond, scale, date)?;
            Some(ScaledNotch { scale, notch })
        })
}

/// A peer group for each issuer and each rating that some group IV bond with no Level 1 price has.
#[derive(Default)]
pub struct Peers {
    by_issuer: BTreeMap<Text, PeerGroup>,
    by_rating: BTreeMap<ScaledNotch, PeerGroup>,
}

impl Peers {
    /// Opens the peer groups that a rouble bond with no Level 1 price may need.
    pub fn open_groups_for(&mut self, bond: &Security, date: Date) {
        if groups::rating_group(bond, date, &mut Trace::off()) != Group::Fourth {
            return;
        }
        self.by_issuer.entry(bond.issuer.clone()).or_default();
        if let Some(rating) = rating_on_either_scale(bond, date) {
            self.by_rating.entry(rating).or_default();
        }
    }

    /// Adds a Level 1 rouble bond to each open group that it belongs to.
    pub fn add_quoted(&mut self, valuer: &Valuer, bond: &Security) {
        let own_ratings: Vec<_> = ratings(bond, valuer.date).collect();
        let notches = valuer.params.close_notches;
        let mut its_groups = Vec::from_iter(self.by_issuer.get_mut(&bond.issuer));
        for (&rating, group) in &mut self.by_rating {
            if own_ratings.iter().any(|own| own.is_within(notches, rating)) {
                its_groups.push(group);
            }
        }
        if its_groups.is_empty() {
            return;
        }
        let history = history_at_wap(valuer, bond);
        for group in its_groups {
            group.add(&bond.id, &history);
        }
    }

    pub fn of_issuer(&self, issuer: &Text) -> Option<&PeerGroup> {
        self.by_issuer.get(issuer)
    }

    pub fn close_to(&self, rating: ScaledNotch) -> Option<&PeerGroup> {
        self.by_rating.get(&rating)
    }
}
