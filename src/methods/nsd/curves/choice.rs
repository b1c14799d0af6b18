//! §4.5: the curve that values a bond. It is the first with enough observations on the day.

use super::{CurveHistory, DailyCurve, Industry, Observation, PeerGroup, Pool};
use crate::diagnostics::{Clause, Issue, Trace};
use crate::methods::nsd::back_test::Route;
use crate::methods::nsd::clauses;
use crate::methods::nsd::explain::{Answer, Question};
use crate::methods::nsd::history::BondOnDay;
use crate::methods::nsd::words::{Notice, Reading, Step};
use crate::model::Level;

/// The curve that method 2 or method 3 has for a bond on a day.
#[derive(Clone, Copy)]
pub struct ChosenCurve<'a> {
    pub level: Level,
    pub rule: Clause,
    pub route: Route,
    /// `None` for a curve of method 3.
    pub peer_group: Option<&'a PeerGroup>,
    pub past: &'a CurveHistory,
    pub today: &'a DailyCurve,
    /// The observations that last moved it.
    pub observations: &'a [Observation],
}

impl ChosenCurve<'_> {
    /// Whether it was fitted to junior bonds alone, so that they need no add-on to it.
    pub fn is_of_junior_bonds(&self) -> bool {
        matches!(self.peer_group, Some(PeerGroup::JuniorBonds { .. }))
    }
}

/// A pool whose curve may value a bond, and the observations that it needs on the day.
struct Candidate<'a> {
    pool: &'a Pool,
    least: usize,
}

/// Lists the pools in the order of §4.5: the issuer's, then the peers'.
///
/// A bond that is kept out of both tries its issuer's junior bonds between the two.
fn candidates(day: BondOnDay<'_>) -> impl Iterator<Item = Candidate<'_>> {
    let bond = day.bond;
    let own = |pool| Candidate { pool, least: 1 };
    let juniors = if bond.is_kept_apart {
        Some(own(&bond.junior_pool))
    } else {
        None
    };
    let least = bond.edition.thresholds(day.params()).min_peers;
    let peers = day.standing().peer_pool.as_ref();
    let peers = peers.map(|pool| Candidate { pool, least });
    let in_order = [Some(own(&bond.issuer_pool)), juniors, peers];
    in_order.into_iter().flatten()
}

/// §4.5.1–4.5.2: chooses the curve. §4.5.3: with none, method 2 does not apply.
pub fn choose_curve<'a>(day: BondOnDay<'a>, trace: &mut Trace) -> Option<ChosenCurve<'a>> {
    let BondOnDay { history, bond, .. } = day;
    if bond.is_kept_apart || history.pools.contains_key(&bond.junior_pool) {
        trace.reading(day.cite(clauses::OWN_CURVE), Reading::JuniorApart);
    }
    if bond.security.terms.structured {
        trace.reading(day.cite(clauses::OWN_CURVE), Reading::StructuredApart);
    }
    for candidate in candidates(day) {
        if let Some(curve) = try_candidate(day, &candidate, trace) {
            return Some(curve);
        }
    }
    if day.standing().peer_pool.is_none() {
        trace.test(day.cite(clauses::PEER_CURVE), false, Step::NoPeers);
    }
    if bond.industry.is_none() {
        let place = bond.security.record.place.clone();
        trace.raise(Issue::warning(Notice::NoIndustry).at(place));
    }
    None
}

fn try_candidate<'a>(
    day: BondOnDay<'a>,
    candidate: &Candidate<'a>,
    trace: &mut Trace,
) -> Option<ChosenCurve<'a>> {
    let Candidate { pool, least } = *candidate;
    let peer_group = &pool.peer_group;
    if let PeerGroup::Industry { industry, .. } = peer_group
        && let Industry::Other(name) = industry
    {
        trace.warn(Notice::UnlistedIndustry { name: name.clone() });
    }
    if *peer_group == PeerGroup::Federal {
        trace.reading(day.cite(clauses::OWN_CURVE), Reading::OneFederalIssuer);
    }
    let rule = if peer_group.is_one_issuer() {
        day.cite(clauses::OWN_CURVE)
    } else {
        day.cite(clauses::PEER_CURVE)
    };
    let observations = day.history.observations(pool, day.date);
    let count = observations.len();
    let step = Step::Observed {
        peer_group: peer_group.clone(),
        count,
        least,
    };
    if !trace.test(rule, count >= least, step) {
        return None;
    }
    let is_rouble = day.bond.edition.is_rouble();
    if peer_group.is_one_issuer() {
        trace.decide(Question::own_curve(is_rouble), Answer::OwnCurve);
    } else {
        trace.decide(Question::peer_curve(is_rouble), Answer::PeerCurve);
    }
    let past = day.history.curves(pool)?;
    Some(ChosenCurve {
        level: Level::Two,
        rule,
        route: Route::of_pool(pool),
        peer_group: Some(peer_group),
        past,
        today: past.on(day.date)?,
        observations,
    })
}

/// A curve of ordinary bonds, and the pool that it was fitted to.
pub struct OrdinaryCurve<'a> {
    pub pool: &'a Pool,
    pub curve: &'a DailyCurve,
}

/// Chooses by §4.5 among the curves of ordinary bonds alone. §5.3 and §6.7.1 start from that curve.
pub fn ordinary_curve(day: BondOnDay<'_>) -> Option<OrdinaryCurve<'_>> {
    let is_usable = |candidate: &Candidate| {
        !matches!(candidate.pool.peer_group, PeerGroup::JuniorBonds { .. })
            && day.history.observations(candidate.pool, day.date).len() >= candidate.least
    };
    let pool = candidates(day).find(is_usable)?.pool;
    let curve = day.history.curves(pool)?.on(day.date)?;
    Some(OrdinaryCurve { pool, curve })
}

/// §5.3: finds the ordinary curve of the last day, up to this one, on which the bond had one.
pub fn last_ordinary_curve(day: BondOnDay<'_>) -> Option<OrdinaryCurve<'_>> {
    let mut latest_first = day.history.days_up_to(day.date).iter().rev();
    latest_first.find_map(|&date| ordinary_curve(day.with_date(date)))
}
