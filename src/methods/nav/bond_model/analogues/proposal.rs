//! Appendix 2, eurobonds: the best kind of analogue that the case holds for a bond.

use std::rc::Rc;

use super::candidates::{Candidate, CandidateList, Profile, Relation};
use crate::diagnostics::{Issue, Trace};
use crate::methods::nav::bond_model::groups::{self, Group};
use crate::methods::nav::bond_model::why_not_covered;
use crate::methods::nav::bond_model::words::AnalogueStep;
use crate::methods::nav::clauses::APPENDIX_2;
use crate::methods::nav::inputs::securities::principal_market;
use crate::methods::nav::prices::bond::BondOnDate;
use crate::methods::nav::prices::{level_one, nsd_price};
use crate::methods::nav::valuer::Valuer;
use crate::model::pricing::{Base, Convention, Pricing, YieldMeasures};
use crate::model::{Rate, Security, Spread};

/// The most analogues that are proposed for one bond: those nearest in duration.
const MOST_PROPOSED: usize = 10;

/// The kinds of analogue, from the best.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tier {
    /// The same issuer, and a near duration.
    Issuer,
    /// The same sector, and a near duration.
    Sector,
    /// None is near enough in duration, so the weighted mean of a set must be.
    AnyDuration,
}

pub struct Proposal {
    /// The duration of the bond itself.
    pub duration_days: f64,
    /// The nearest in duration come first.
    pub candidates: Vec<Rc<Candidate>>,
    pub(super) tier: Tier,
}

impl Proposal {
    fn of_nearest(mut candidates: Vec<Rc<Candidate>>, duration_days: f64, tier: Tier) -> Self {
        let distance = |candidate: &Candidate| (candidate.duration_days - duration_days).abs();
        candidates.sort_by(|first, second| {
            let by_distance = distance(first).total_cmp(&distance(second));
            by_distance.then_with(|| first.id.cmp(&second.id))
        });
        candidates.dedup_by(|first, second| first.id == second.id);
        candidates.truncate(MOST_PROPOSED);
        Self {
            duration_days,
            candidates,
            tier,
        }
    }
}

/// Whether two durations are no further apart than the method allows.
pub fn is_near(valuer: &Valuer, first_days: f64, second_days: f64) -> bool {
    (first_days - second_days).abs() <= f64::from(valuer.params.analogue_days)
}

/// Proposes a bond's analogues. It gives `None` if no bond of the case could be one.
pub fn propose(
    valuer: &Valuer,
    bond: &BondOnDate,
    group: Group,
    trace: &mut Trace,
) -> Result<Option<Proposal>, Issue> {
    let related_by = |relation| {
        valuer.candidates.with_profile(&Profile {
            currency: bond.security.currency.clone(),
            group,
            market: principal_market(bond.security),
            relation,
        })
    };
    let of_issuer = related_by(Relation::issuer(bond.security));
    let of_sector = Relation::sector(bond.security).and_then(related_by);
    let Some(best) = of_issuer.or(of_sector) else {
        return Ok(None);
    };

    let rate = best.median_yield;
    let duration_days = duration_days_at_yield(valuer, bond, rate)?;
    let days = duration_days.round();
    trace.reading(APPENDIX_2, AnalogueStep::OwnDuration { days, rate });

    let mut further = Vec::new();
    for (tier, list) in [(Tier::Issuer, of_issuer), (Tier::Sector, of_sector)] {
        let Some(list) = list else { continue };
        let (near, far): (Vec<_>, Vec<_>) = neighbours(list, duration_days)
            .iter()
            .cloned()
            .partition(|candidate| is_near(valuer, candidate.duration_days, duration_days));
        if !near.is_empty() {
            return Ok(Some(Proposal::of_nearest(near, duration_days, tier)));
        }
        further.extend(far);
    }
    Ok(Some(Proposal::of_nearest(
        further,
        duration_days,
        Tier::AnyDuration,
    )))
}

/// Gives the proposal to show beside a security, if it is a eurobond that reaches the model.
pub fn proposal_to_offer(valuer: &Valuer, security: &Security) -> Option<Proposal> {
    let trace = &mut Trace::off();
    if !security.is_bond() || security.in_roubles() || why_not_covered(security).is_some() {
        return None;
    }
    if level_one::has_price(valuer, security)
        || nsd_price::accepted_price(valuer, security, trace)
            .ok()?
            .is_some()
    {
        return None;
    }
    let bond = BondOnDate::new(valuer, security, valuer.date, trace).ok()?;
    let group = groups::rating_group(security, valuer.date, trace);
    propose(valuer, &bond, group, trace).ok()?
}

fn duration_days_at_yield(valuer: &Valuer, bond: &BondOnDate, rate: Rate) -> Result<f64, Issue> {
    let payments = bond.payments(&mut Trace::off())?;
    let flat = Pricing::new(valuer.date, payments, Base::default(), Convention::ANNUAL);
    // A duration exists only where a price does.
    flat.value(Spread(rate.0), &mut Trace::off())?;
    Ok(YieldMeasures::at_yield(&flat, rate).duration * 365.0)
}

/// The candidates on either side of a duration, among which the nearest must be.
fn neighbours(list: &CandidateList, duration_days: f64) -> &[Rc<Candidate>] {
    let all = &list.by_duration;
    let middle = all.partition_point(|candidate| candidate.duration_days < duration_days);
    let first = middle.saturating_sub(MOST_PROPOSED);
    let end = all.len().min(middle + MOST_PROPOSED);
    &all[first..end]
}
