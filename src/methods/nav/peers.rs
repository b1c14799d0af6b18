//! The Level 1 rouble bonds from which a group IV spread is derived (formulas 5.4 and 5.5).

use std::collections::BTreeMap;
use std::rc::Rc;

use super::bond::Bond;
use super::groups::Group;
use super::outside::Amount;
use super::spread::{Credit, Gap};
use super::steps::{Head, Model};
use super::{Valuer, groups, level_one, spread};
use crate::diagnostics::{Clause, Column, Issue, Table, Trace, Value};
use crate::model::market::on_day;
use crate::model::rating::{Notch, Scale};
use crate::model::security::ROUBLE;
use crate::model::{CleanPrice, Date, Security, Spread, Text};
use crate::pace::Pace;

/// A message names no more bonds than this, and a table holds no more bonds' days.
const MOST_NAMED: usize = 10;
const MOST_SHOWN: usize = 50;

/// One bond's daily gaps over the curve.
pub struct History {
    pub id: Text,
    pub gaps: Vec<Gap>,
}

impl History {
    /// The yield at each day's weighted average price, less the curve's rate at the duration.
    pub fn at_wap(valuer: &Valuer, bond: &Security) -> Result<Rc<Self>, Issue> {
        bond.readable()?;
        let mut gaps = Vec::new();
        for date in valuer.days.ending(valuer.date, valuer.params.spread_days) {
            if let Some(wap) = on_day(&bond.quotes, date).and_then(|quote| quote.wap) {
                let price = Amount::Clean(CleanPrice(wap));
                let (measures, _) =
                    Bond::on(valuer, bond, date, &mut Trace::off())?.yield_at(price)?;
                gaps.extend(Gap::new(
                    valuer,
                    ROUBLE,
                    date,
                    measures.rate,
                    measures.duration * 365.0,
                )?);
            }
        }
        Ok(Rc::new(Self {
            id: bond.id.clone(),
            gaps,
        }))
    }

    /// Every day of every one of `histories`.
    pub fn table<'a>(histories: impl IntoIterator<Item = &'a Self>) -> Table {
        let rows = histories.into_iter().flat_map(|history| {
            history.gaps.iter().map(|gap| {
                std::iter::once(Value::from(&history.id))
                    .chain(gap.row())
                    .collect()
            })
        });
        let columns = std::iter::once(Column::new("id", Head::Security))
            .chain(Gap::columns())
            .collect();
        Table {
            title: Head::BondSpreads.into(),
            columns,
            rows: rows.collect(),
        }
    }
}

/// Bonds whose spreads are averaged day by day.
#[derive(Default)]
pub struct Pool {
    members: Vec<Rc<History>>,
    /// Each day's sum of spreads, and their number.
    days: BTreeMap<Date, (f64, usize)>,
    stale: usize,
    /// Bonds that belong here, but whose yields could not be worked out.
    failed: Vec<(Text, Issue)>,
}

impl Pool {
    pub fn add(&mut self, id: &Text, history: &Result<Rc<History>, Issue>) {
        match history {
            Err(issue) => self.failed.push((id.clone(), issue.clone())),
            Ok(history) if history.gaps.is_empty() => {}
            Ok(history) => {
                for gap in &history.gaps {
                    let (sum, count) = self.days.entry(gap.date).or_default();
                    (*sum, *count) = (*sum + gap.spread().0, *count + 1);
                    self.stale += usize::from(gap.stale);
                }
                self.members.push(history.clone());
            }
        }
    }

    /// The median of the daily means, each rounded to four decimals in percent. `None` with no bonds.
    pub fn spread(
        &self,
        valuer: &Valuer,
        rule: Clause,
        trace: &mut Trace,
    ) -> Result<Option<Credit>, Issue> {
        for (id, issue) in self.failed.iter().take(MOST_NAMED) {
            let (id, why) = (id.clone(), issue.message.clone());
            if self.members.is_empty() {
                return Err(Issue {
                    message: Model::PeerUnusable { id, why }.into(),
                    ..issue.clone()
                });
            }
            trace.warn(Model::LeftOut { id, why });
        }
        if self.members.is_empty() {
            return Ok(None);
        }
        let ids = self
            .members
            .iter()
            .take(MOST_NAMED)
            .map(|history| history.id.clone())
            .collect();
        trace.test(
            rule,
            true,
            Model::Peers {
                count: self.members.len(),
                ids,
            },
        );
        trace.reading(rule, Model::DerivedSpread);
        if self.members.len() <= MOST_SHOWN {
            trace.table(|| History::table(self.members.iter().map(|history| &**history)));
        }
        let mean = |(&date, &(sum, count)): (&Date, &(f64, usize))| {
            (date, spread::rounded(Spread(sum / count as f64)))
        };
        let daily: Vec<_> = self.days.iter().map(mean).collect();
        trace.table(|| Table {
            title: Head::DailySpreads.into(),
            columns: vec![
                Column::new("date", Head::Date),
                Column::new("bonds", Head::Bonds),
                Column::new("spread_bp", Head::Spread),
            ],
            rows: daily
                .iter()
                .map(|&(date, spread)| vec![date.into(), self.days[&date].1.into(), spread.into()])
                .collect(),
        });
        spread::warn_of_stale_curves(self.stale, trace);
        Ok(spread::median(valuer, &daily, valuer.date, rule, trace))
    }
}

/// A pool for each issuer and each rating that some group IV bond with no Level 1 price has.
#[derive(Default)]
pub struct Peers {
    pub by_issuer: BTreeMap<Text, Pool>,
    pub by_rating: BTreeMap<(Scale, Notch), Pool>,
}

/// Formula 5.5 accepts either scale. The national one comes first.
pub fn rating(bond: &Security, date: Date) -> Option<(Scale, Notch)> {
    [Scale::National, Scale::International]
        .into_iter()
        .find_map(|scale| Some((scale, notch(bond, scale, date)?)))
}

fn notch(bond: &Security, scale: Scale, date: Date) -> Option<Notch> {
    groups::rating(bond, scale, date, &mut Trace::off()).map(|(_, notch)| notch)
}

impl Peers {
    pub async fn gather(valuer: &Valuer, pace: &Pace) -> Self {
        let (mut peers, mut quoted, date) = (Self::default(), Vec::new(), valuer.date);
        for (done, bond) in valuer
            .case
            .bonds()
            .filter(|bond| bond.in_roubles())
            .enumerate()
        {
            pace.every(256, done, valuer.case.securities.len()).await;
            if level_one::exists(valuer, bond) {
                quoted.push(bond);
            } else if groups::of(bond, date, &mut Trace::off()) == Group::Fourth {
                peers.by_issuer.entry(bond.issuer.clone()).or_default();
                rating(bond, date)
                    .inspect(|&rating| _ = peers.by_rating.entry(rating).or_default());
            }
        }
        // The sums run in the order of the ids, so that the order of the rows cannot change a last digit.
        quoted.sort_unstable_by_key(|bond| &bond.id);
        for (done, bond) in quoted.iter().enumerate() {
            pace.every(8, done, quoted.len()).await;
            let own = [Scale::National, Scale::International]
                .map(|scale| (scale, notch(bond, scale, date)));
            let is_close = |(scale, centre): (Scale, Notch)| {
                let near = |notch: Notch| {
                    notch.index().abs_diff(centre.index()) <= valuer.params.close_notches as usize
                };
                own.iter()
                    .any(|&(its_scale, notch)| its_scale == scale && notch.is_some_and(near))
            };
            let rated = peers
                .by_rating
                .iter_mut()
                .filter(|(rating, _)| is_close(**rating))
                .map(|(_, pool)| pool);
            let mut history = None;
            for pool in rated.chain(peers.by_issuer.get_mut(&bond.issuer)) {
                pool.add(
                    &bond.id,
                    history.get_or_insert_with(|| History::at_wap(valuer, bond)),
                );
            }
        }
        peers
    }
}
