//! The three places where a rating's spread is looked for.

use std::collections::BTreeMap;

use super::grade::{Grade, grades};
use super::words::RatingStep;
use super::{at_spread, has_own_price};
use crate::diagnostics::{Clause, Issue, Publisher, Trace};
use crate::math::dates::add_days;
use crate::math::stats;
use crate::methods::analytics::measures::measure;
use crate::methods::analytics::{CONVENTIONS, Params};
use crate::methods::ncc::rating_spreads;
use crate::methods::nsd::indices_of_group;
use crate::model::market::between;
use crate::model::schedule::TermsStatus;
use crate::model::security::ROUBLE;
use crate::model::{Case, Date, Security, Spread, Text, days_between};
use crate::tables::schema::securities::PRICE_DATE;

const INDEX_TABLE: Clause = Publisher::NsdRouble.appendix(2, "");
/// An index is short under this many days of duration, and long over the next.
const SHORT_DAYS: f64 = 365.0;
const LONG_DAYS: f64 = 3.0 * 365.0;
/// An index's value serves for this many days.
const INDEX_FRESH_DAYS: i32 = 7;
/// A row of the spreads by rating serves with no warning for this many days.
const ROW_FRESH_DAYS: i32 = 31;
const LEAST_PEERS: usize = 3;

/// Takes the rating's latest row on or before the date, or else its undated one.
pub fn pasted_spread(
    case: &Case,
    date: Date,
    grade: Grade,
    trace: &mut Trace,
) -> Result<Option<Spread>, Issue> {
    let mut rows = rating_spreads::read_scale(case, grade.scale)?;
    rows.retain(|row| row.date <= Some(date));
    let of_rating = || rows.iter().filter(|row| row.notch == grade.notch);
    let Some(latest) = of_rating().max_by_key(|row| row.date) else {
        return Ok(None);
    };
    let spread = latest.spread;
    let grade = grade.name();
    if let Some(other) = of_rating().find(|row| row.date == latest.date && row.spread != spread) {
        return Err(Issue::error(RatingStep::SpreadsConflict { grade }).at(other.place.clone()));
    }
    let widest = rows.iter().map(|row| row.spread).fold(spread, Spread::max);
    if rating_spreads::looks_like_percent(widest) {
        trace.raise(
            Issue::warning(RatingStep::LooksLikePercent { widest }).at(latest.place.clone()),
        );
    }
    if let Some(dated) = latest.date
        && days_between(dated, date) > ROW_FRESH_DAYS
    {
        trace.raise(Issue::warning(RatingStep::OldSpread { dated }).at(latest.place.clone()));
    }
    trace.reading(CONVENTIONS, RatingStep::Pasted { grade, spread });
    Ok(Some(spread))
}

/// Takes the spread of the index that NSD's table gives a rouble bond. Of several, the widest counts.
pub fn index_spread(
    case: &Case,
    date: Date,
    bond: &Security,
    grade: Grade,
    trace: &mut Trace,
) -> Result<Option<Spread>, Issue> {
    let Some(group) = grade.notch.nsd_group(grade.scale) else {
        return Ok(None);
    };
    if !bond.in_roubles() || case.market.indices.is_empty() {
        return Ok(None);
    }
    let on_curve = at_spread(bond, Spread::ZERO);
    let measures = measure(case, &on_curve, date, &Params::default(), &mut Trace::off())?;
    // One payment's duration can miss a whole number of days by its last digit.
    let days = (measures.yields.duration * 365.0).round();
    let indices = indices_of_group(case, bond.issuer_type, group)?;
    let names = if days < SHORT_DAYS {
        indices.short
    } else if days > LONG_DAYS {
        indices.long
    } else {
        indices.medium
    };

    let mut spreads = Vec::new();
    for index in names {
        match spread_of_index(case, date, index, trace)? {
            Some(spread) => spreads.push(spread),
            None => return Ok(None),
        }
    }
    let Some(spread) = spreads.into_iter().reduce(Spread::max) else {
        return Ok(None);
    };
    let grade = grade.name();
    trace.reading(
        INDEX_TABLE,
        RatingStep::OfIndex {
            grade,
            days,
            spread,
        },
    );
    Ok(Some(spread))
}

/// Subtracts the curve at an index's duration from its latest yield.
fn spread_of_index(
    case: &Case,
    date: Date,
    index: Text,
    trace: &mut Trace,
) -> Result<Option<Spread>, Issue> {
    let recent = between(case.index(&index)?, add_days(date, -INDEX_FRESH_DAYS), date);
    for day in recent.iter().rev() {
        // The exchange writes zeros where an index has no yield.
        if let Some(index_yield) = day.yield_rate
            && let Some(days) = day.duration_days
            && days > 0.0
        {
            let curve_rate = case.curves().find(ROUBLE, day.date)?.rate(days / 365.0);
            let spread = index_yield - curve_rate;
            let step = RatingStep::IndexDay {
                index,
                date: day.date,
                index_yield,
                days,
                curve_rate,
                spread,
            };
            trace.step(INDEX_TABLE, step);
            return Ok(Some(spread));
        }
    }
    Ok(None)
}

struct Peer {
    id: Text,
    spread: Spread,
}

/// The priced bonds with confirmed terms, by currency and rating.
pub struct Peers(BTreeMap<(Text, Grade), Vec<Peer>>);

impl Peers {
    pub fn gather(case: &Case, date: Date) -> Self {
        let mut peers: BTreeMap<_, Vec<Peer>> = BTreeMap::new();
        for bond in case.bonds().filter(|bond| !bond.ratings.is_empty()) {
            let Some(spread) = confirmed_spread(case, bond, date) else {
                continue;
            };
            for grade in grades(bond, date) {
                let id = bond.id.clone();
                peers
                    .entry((bond.currency.clone(), grade))
                    .or_default()
                    .push(Peer { id, spread });
            }
        }
        Self(peers)
    }

    pub fn median_spread(
        &self,
        currency: &Text,
        grade: Grade,
        trace: &mut Trace,
    ) -> Option<Spread> {
        let peers = self.0.get(&(currency.clone(), grade))?;
        let count = peers.len();
        if count < LEAST_PEERS {
            return None;
        }
        let mut spreads = Vec::new();
        for peer in peers {
            trace.step(
                CONVENTIONS,
                RatingStep::Peer {
                    id: peer.id.clone(),
                    spread: peer.spread,
                },
            );
            spreads.push(peer.spread.0);
        }
        let spread = Spread(stats::median(&spreads)?);
        let grade = grade.name();
        trace.reading(
            CONVENTIONS,
            RatingStep::OfPeers {
                grade,
                count,
                spread,
            },
        );
        Some(spread)
    }
}

/// Finds the Z-spread of a priced bond whose terms are confirmed. A government's is no credit spread.
fn confirmed_spread(case: &Case, bond: &Security, date: Date) -> Option<Spread> {
    if bond.is_government()
        || !has_own_price(case, bond, date)
        || has_price_of_another_day(case, bond, date)
        || TermsStatus::of_bond(bond, case, date) != TermsStatus::Confirmed
    {
        return None;
    }
    let measures = measure(case, bond, date, &Params::default(), &mut Trace::off()).ok()?;
    Some(measures.spreads?.z_spread)
}

fn has_price_of_another_day(case: &Case, bond: &Security, date: Date) -> bool {
    let Some(price_date) = bond.record.date(PRICE_DATE) else {
        return false;
    };
    let last = case
        .calendar()
        .map_or(date, |days| days.last_trading_day(date));
    !(last..=date).contains(&price_date)
}
