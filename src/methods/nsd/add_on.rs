//! What a perpetual or subordinated bond adds to its curve (§6.7).

use std::collections::BTreeMap;

use super::edition::Edition;
use super::notes::{Notice, Reading, Step};
use super::{Bond, Replay};
use crate::diagnostics::{Publisher, Trace};
use crate::model::{Date, Spread, Text};
use crate::pace::Pace;

#[derive(Default)]
pub struct AddOns {
    /// By id: each day with both a market price and a curve, and the sum of the excesses so far.
    excesses: BTreeMap<Text, Vec<(Date, f64)>>,
    /// The sum and the number of the add-ons that §6.7.1 and §6.7.2 give on a day.
    market: BTreeMap<(Edition, Date), (f64, usize)>,
}

impl AddOns {
    pub async fn new(replay: &Replay, pace: &Pace) -> Self {
        let mut add_ons = Self::default();
        for (place, bond) in replay.valid_bonds().filter(|(_, bond)| bond.junior) {
            pace.tick(place, replay.bonds.len()).await;
            let mut sum = 0.0;
            let sums = bond.market_spreads(replay.date).filter_map(|(date, seen)| {
                sum += seen.spreads.middle - replay.senior_curve(bond, *date)?.1.spread(seen.tenor);
                Some((*date, sum))
            });
            add_ons
                .excesses
                .insert(bond.security.id.clone(), sums.collect());
            let issued = bond.security.terms.issue_date.unwrap_or(Date::MIN);
            let alive = |day: &&Date| {
                (issued..bond.schedule.maturity().date).contains(day)
                    && !bond.standing(**day).defaulted
            };
            for &date in replay.days.iter().filter(alive) {
                if let Some(add_on) = add_ons.own(replay, bond, date, &mut Trace::off()) {
                    let (sum, count) = add_ons.market.entry((bond.edition, date)).or_default();
                    (*sum, *count) = (*sum + add_on.0, *count + 1);
                }
            }
        }
        add_ons
    }

    pub fn of(&self, replay: &Replay, bond: &Bond, date: Date, trace: &mut Trace) -> Spread {
        let add_on = self.own(replay, bond, date, trace).or_else(|| {
            let (sum, count) = self
                .market
                .get(&(bond.edition, date))
                .copied()
                .unwrap_or_default();
            let mean = (count > 0).then(|| Spread(sum / count as f64));
            trace.test(
                Publisher::NsdRouble.clause("6.7.3"),
                count > 0,
                Step::MarketAddOn { count, mean },
            );
            mean
        });
        match add_on {
            Some(_) => trace.reading(Publisher::NsdRouble.clause("6.7"), Reading::AddOnSign),
            None => trace.warn(Notice::NoAddOn),
        }
        add_on.unwrap_or_default()
    }

    /// §6.7.1, else §6.7.2.
    fn own(&self, replay: &Replay, bond: &Bond, date: Date, trace: &mut Trace) -> Option<Spread> {
        let sums = self
            .excesses
            .get(&bond.security.id)
            .map_or(&[][..], Vec::as_slice);
        let count = sums.partition_point(|&(day, _)| day < date);
        let mean = sums[..count]
            .last()
            .map(|&(_, sum)| Spread(sum / count as f64));
        if trace.test(
            Publisher::NsdRouble.clause("6.7.1"),
            count > 0,
            Step::PastExcess { count, mean },
        ) {
            return mean;
        }
        let clause = Publisher::NsdRouble.clause("6.7.2");
        let Some((issue, issuer)) = bond.standing(date).issue_and_issuer else {
            trace.test(clause, false, Step::NoPairOfRatings);
            return None;
        };
        let [of_issue, of_issuer] =
            [issue, issuer].map(|group| replay.group_median(bond, group, date).map(Spread));
        let gap = of_issue
            .zip(of_issuer)
            .map(|(a, b)| Spread(a.0 - b.0))
            .or((issue == issuer).then_some(Spread(0.0)));
        if trace.test(
            clause,
            gap.is_some(),
            Step::GroupGap {
                issue,
                of_issue,
                issuer,
                of_issuer,
                gap,
            },
        ) {
            trace.reading(
                clause,
                Reading::GroupMedian {
                    days: replay.params.month_days,
                },
            );
        }
        gap
    }
}
