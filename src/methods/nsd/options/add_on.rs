//! §6.7: what a perpetual or subordinated bond adds to the curve of ordinary bonds.

use std::collections::BTreeMap;

use crate::diagnostics::Trace;
use crate::methods::nsd::bond::Bond;
use crate::methods::nsd::clauses;
use crate::methods::nsd::curves::ordinary_curve;
use crate::methods::nsd::edition::Edition;
use crate::methods::nsd::history::{BondOnDay, MarketHistory};
use crate::methods::nsd::words::{Notice, Reading, Step};
use crate::model::{Date, Spread};

/// Finds a junior bond's add-on by the first of §6.7.1 to §6.7.3 that has data. With none it is zero.
pub fn add_on(day: BondOnDay, trace: &mut Trace) -> Spread {
    let add_ons = &day.history.add_ons;
    let found = add_ons
        .own_add_on(day, trace)
        .or_else(|| add_ons.market_mean(day, trace));
    let Some(add_on) = found else {
        trace.warn(Notice::NoAddOn);
        return Spread::ZERO;
    };
    trace.reading(clauses::ADD_ON, Reading::AddOnSign);
    add_on
}

/// The running means that the add-ons are read from.
#[derive(Default)]
pub struct AddOns {
    /// By the bond's index, in date order: each day with both a market price and a curve.
    past_excesses: BTreeMap<usize, Vec<ExcessToDate>>,
    /// The add-ons that §6.7.1 and §6.7.2 give to a currency's bonds on a day.
    whole_market: BTreeMap<(Edition, Date), RunningMean>,
}

/// A bond's excess of market spread over its curve, on all the days up to and including `date`.
struct ExcessToDate {
    date: Date,
    excess: RunningMean,
}

#[derive(Clone, Copy, Default)]
struct RunningMean {
    sum: Spread,
    count: usize,
}

impl RunningMean {
    fn add(&mut self, spread: Spread) {
        self.sum += spread;
        self.count += 1;
    }

    fn mean(self) -> Option<Spread> {
        if self.count == 0 {
            return None;
        }
        Some(self.sum / self.count as f64)
    }
}

impl AddOns {
    /// Records a junior bond's past excesses, and counts its add-on in each day's market mean.
    pub fn include(&mut self, history: &MarketHistory, bond: &Bond) {
        self.past_excesses
            .insert(bond.index, past_excesses(history, bond));

        let issued = bond.security.terms.issue_date.unwrap_or(Date::MIN);
        let life = issued..bond.schedule.maturity().date;
        for &date in &history.days {
            let day = BondOnDay::new(history, bond, date);
            if !life.contains(&date) || day.standing().is_defaulted {
                continue;
            }
            if let Some(add_on) = self.own_add_on(day, &mut Trace::off()) {
                let market = self.whole_market.entry((bond.edition, date));
                market.or_default().add(add_on);
            }
        }
    }

    fn own_add_on(&self, day: BondOnDay, trace: &mut Trace) -> Option<Spread> {
        self.mean_past_excess(day, trace)
            .or_else(|| gap_between_ratings(day, trace))
    }

    /// §6.7.1: the bond's mean excess over the curve on the days before this one.
    fn mean_past_excess(&self, day: BondOnDay, trace: &mut Trace) -> Option<Spread> {
        let latest = self.past_excesses.get(&day.bond.index).and_then(|days| {
            let earlier = days.partition_point(|past| past.date < day.date);
            days[..earlier].last()
        });
        let excess = latest.map(|latest| latest.excess).unwrap_or_default();
        let step = Step::PastExcess {
            count: excess.count,
            mean: excess.mean(),
        };
        trace.test(clauses::ADD_ON_FROM_PAST, excess.count > 0, step);
        excess.mean()
    }

    /// §6.7.3: the mean of the add-ons that other bonds have on the day.
    fn market_mean(&self, day: BondOnDay, trace: &mut Trace) -> Option<Spread> {
        let market = self.whole_market.get(&(day.bond.edition, day.date));
        let market = market.copied().unwrap_or_default();
        let step = Step::MarketAddOn {
            count: market.count,
            mean: market.mean(),
        };
        trace.test(clauses::ADD_ON_FROM_MARKET, market.count > 0, step);
        market.mean()
    }
}

fn past_excesses(history: &MarketHistory, bond: &Bond) -> Vec<ExcessToDate> {
    let mut excess = RunningMean::default();
    let mut days = Vec::new();
    for market in bond.spreads.market_spreads_before(history.valuation_date) {
        let date = market.date;
        if let Some(ordinary) = ordinary_curve(BondOnDay::new(history, bond, date)) {
            excess.add(market.spread - ordinary.curve.spread(market.tenor));
            days.push(ExcessToDate { date, excess });
        }
    }
    days
}

/// §6.7.2: the median spread of the issue's rating group less that of the issuer's.
fn gap_between_ratings(day: BondOnDay, trace: &mut Trace) -> Option<Spread> {
    let clause = clauses::ADD_ON_FROM_RATINGS;
    let standing = day.standing();
    let (Some(issue), Some(issuer)) = (standing.issue_group, standing.issuer_group) else {
        trace.test(clause, false, Step::NoPairOfRatings);
        return None;
    };
    let of_issue = day.group_median(issue);
    let of_issuer = day.group_median(issuer);
    let gap = match (of_issue, of_issuer) {
        (Some(of_issue), Some(of_issuer)) => Some(of_issue - of_issuer),
        _ if issue == issuer => Some(Spread::ZERO),
        _ => None,
    };
    let step = Step::GroupGap {
        issue,
        of_issue,
        issuer,
        of_issuer,
        gap,
    };
    if trace.test(clause, gap.is_some(), step) {
        let days = day.params().month_days;
        trace.reading(clause, Reading::GroupMedian { days });
    }
    gap
}
