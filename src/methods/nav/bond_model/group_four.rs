//! Appendix 2: the order in which a group IV bond's spreads are tried.

use super::peers::{self, PeerGroup, ScaledNotch};
use super::spread::CreditSpread;
use super::words::ModelStep;
use super::{analogues, default_frequency, expert_spread};
use crate::diagnostics::{Clause, Issue, Trace};
use crate::methods::nav::clauses::{APPENDIX_2, appendix_2};
use crate::methods::nav::inputs;
use crate::methods::nav::prices::level_one;
use crate::methods::nav::valuer::Valuer;
use crate::model::Security;

const SAME_ISSUER: Clause = appendix_2("5.4");
const CLOSE_RATING: Clause = appendix_2("5.5");

/// Takes an expert's spread, or else the first that can be derived. There may be none.
pub fn spread(
    valuer: &Valuer,
    bond: &Security,
    trace: &mut Trace,
) -> Result<Option<CreditSpread>, Issue> {
    if let Some(credit) = expert_spread::spread(valuer, bond, trace)? {
        return Ok(Some(credit));
    }
    if let Some(credit) = from_issuers_bonds(valuer, bond, trace)? {
        return Ok(Some(credit));
    }
    if let Some(rating) = peers::rating_on_either_scale(bond, valuer.date) {
        return from_close_ratings(valuer, rating, trace);
    }
    if let Some(credit) = from_chosen_analogues(valuer, bond, trace)? {
        return Ok(Some(credit));
    }
    default_frequency::spread(valuer, trace)
}

/// Derives the spread from the issuer's other bonds, by formula 5.4.
fn from_issuers_bonds(
    valuer: &Valuer,
    bond: &Security,
    trace: &mut Trace,
) -> Result<Option<CreditSpread>, Issue> {
    let issuer = bond.issuer.clone();
    trace.step(SAME_ISSUER, ModelStep::IssuersBonds { issuer });
    from_peers(
        valuer,
        valuer.peers.of_issuer(&bond.issuer),
        SAME_ISSUER,
        trace,
    )
}

/// Derives a rated bond's spread from bonds with a close rating, by formula 5.5.
fn from_close_ratings(
    valuer: &Valuer,
    rating: ScaledNotch,
    trace: &mut Trace,
) -> Result<Option<CreditSpread>, Issue> {
    let notch = rating.notch;
    let notches = valuer.params.close_notches;
    trace.step(CLOSE_RATING, ModelStep::CloseRatings { notch, notches });
    from_peers(valuer, valuer.peers.close_to(rating), CLOSE_RATING, trace)
}

/// Derives an unrated bond's spread from the bonds that the user holds to be of the same quality.
fn from_chosen_analogues(
    valuer: &Valuer,
    bond: &Security,
    trace: &mut Trace,
) -> Result<Option<CreditSpread>, Issue> {
    trace.step(APPENDIX_2, ModelStep::ChosenAnalogues);
    let mut group = PeerGroup::default();
    for analogue in analogues::chosen(valuer, bond)? {
        let left_out = |why: ModelStep| {
            Issue::warning(ModelStep::LeftOut {
                id: analogue.id.clone(),
                why: why.into(),
            })
        };
        let is_rouble_bond = analogue.is_bond() && analogue.in_roubles();
        if !is_rouble_bond || !level_one::has_price(valuer, analogue) {
            trace.raise(left_out(ModelStep::NotLevelOne).needs(&inputs::analogues::TABLE));
            continue;
        }
        match peers::history_at_wap(valuer, analogue) {
            Ok(history) if history.observations.is_empty() => {
                trace.raise(left_out(ModelStep::NoWap))
            }
            history => group.add(&analogue.id, &history),
        }
    }
    from_peers(valuer, Some(&group), APPENDIX_2, trace)
}

fn from_peers(
    valuer: &Valuer,
    group: Option<&PeerGroup>,
    rule: Clause,
    trace: &mut Trace,
) -> Result<Option<CreditSpread>, Issue> {
    if let Some(group) = group
        && let Some(credit) = group.spread(valuer, rule, trace)?
    {
        return Ok(Some(credit));
    }
    trace.test(rule, false, ModelStep::NoPeers);
    Ok(None)
}
