//! The document in the Methods view: its story, its route and its formulas.

use crate::diagnostics::{Clause, Msg, Publisher, Verdict};
use crate::document::Fork;
use crate::methods::explain::words::{Answer, Ask, Legend, Story};
use crate::methods::explain::{Document, RatingRole, Step, Subject, Walkthrough, Worked, fork};
use crate::model::Level;

pub const WALKTHROUGH: Walkthrough = Walkthrough {
    story,
    forks,
    formulas,
    rating_role,
};

fn story(document: Document) -> Vec<Msg> {
    use Story::*;
    if document == Document::NsdRouble {
        [
            RoublePurpose,
            RoubleTrades,
            RoubleCurves,
            RoubleIndex,
            NotOfficial,
            Thresholds,
        ]
    } else {
        [
            EurobondPurpose,
            EurobondTrades,
            EurobondCurves,
            EurobondIndex,
            NotOfficial,
            Thresholds,
        ]
    }
    .map(Msg::from)
    .to_vec()
}

fn rating_role(it: &Subject) -> RatingRole {
    if it.has(&["government", "government_at_zero"]) {
        return RatingRole::Government;
    }
    if nsd_peers(it).is_empty() {
        RatingRole::NotReached
    } else {
        RatingRole::Read
    }
}

fn formulas(it: &Subject) -> Vec<Worked> {
    let scatter = r"ς^{2} = \frac{\sum_{i} w_{i} max(0, |p_{i} − μ| − α w_{i})^{2}}{\frac{K − 1}{K} \sum_{i} w_{i}}";
    let anchor =
        r"z_{A} = z_{T−k} + (z_{T}^{NSS} − z_{T−k}^{NSS}), z = u × z_{T}^{NSS} + (1 − u) × z_{A}";
    vec![
        (
            Legend::NsdTrades.into(),
            scatter,
            it.formulas_of(&["market_price"]),
        ),
        (
            Legend::NsdIndex.into(),
            r"z_{I} = ln(1 + y) − r(D)",
            it.formulas_of(&["index_spread"]),
        ),
        (
            Legend::NsdCurve.into(),
            r"z^{NSS} = l + s × f(λ) + c × g(λ) + h × g(λ + η)",
            it.formulas_of(&["curve_spread"]),
        ),
        (
            Legend::NsdAnchor.into(),
            anchor,
            it.formulas_of(&["anchored"]),
        ),
        (
            Legend::NsdPrice.into(),
            r"P = \sum_{i} CF_{i} × e^{−(r(τ_{i}) + z) × τ_{i}}",
            it.model_sum(),
        ),
        it.quoted_price(),
    ]
}

/// A clause of the edition that is being explained.
fn nsd_clause(it: &Subject, rouble: &'static str, eurobond: &'static str) -> Clause {
    match it.document {
        Document::NsdRouble => Publisher::NsdRouble.clause(rouble),
        _ => Publisher::NsdEurobond.clause(eurobond),
    }
}

/// The tests of NSD's peers, which is where a rating first matters.
fn nsd_peers<'a>(it: &'a Subject) -> Vec<&'a Step> {
    under(
        it.with(&["observed", "no_peers"]),
        nsd_clause(it, "4.5.2", "4.4.2"),
    )
}

fn under(steps: Vec<&Step>, clause: Clause) -> Vec<&Step> {
    steps
        .into_iter()
        .filter(|step| step.clause == clause)
        .collect()
}

fn forks(it: &Subject) -> Vec<Fork> {
    let (clause, rouble) = (
        |rouble, eurobond| nsd_clause(it, rouble, eurobond),
        it.document == Document::NsdRouble,
    );
    let passed = |steps: &[&Step]| steps.iter().any(|step| step.verdict == Verdict::Passed);
    let trades = it.with(&["trades_today", "history"]);
    let (of_issuer, of_peers) = (clause("4.5.1", "4.4.1"), clause("4.5.2", "4.4.2"));
    let (issuer, mut peers) = (under(it.with(&["observed"]), of_issuer), nsd_peers(it));
    if !peers.is_empty() {
        peers.splice(..0, it.with(&["rated", "unrated"]));
    }
    let of_sector = clause("5.3.1", "5.3.1");
    let third = [
        under(it.with(&["observed"]), of_sector),
        it.with(&["index_spread", "issuer_spread", "government_at_zero"]),
    ];
    let rule = it
        .fair
        .filter(|fair| fair.level == Level::Three)
        .map(|fair| fair.rule);
    let by_index = (
        Answer::Index,
        Some(Level::Three),
        rule.is_some() && rule != Some(of_sector) && it.has(&["index_spread"]),
    );
    let at_zero = (
        Answer::NoSpread,
        Some(Level::Three),
        it.has(&["government_at_zero"]),
    );
    let carried = [
        (Answer::Sector, Some(Level::Three), rule == Some(of_sector)),
        by_index,
        at_zero,
    ];
    let is_fresh = !under(it.with(&["anchored"]), clause("4.6.1", "4.5.1")).is_empty();
    vec![
        fork(
            Ask::Trades,
            clause("3.1–3.4", "3.1–3.4"),
            &trades,
            &[
                (Answer::Filter, None, it.has(&["history"])),
                (
                    Answer::NoMarketPrice,
                    None,
                    !trades.is_empty() && !it.has(&["history"]),
                ),
            ],
        ),
        fork(
            Ask::Reliable,
            clause("3.9–3.13", "3.9–3.13"),
            &it.with(&["thick", "thick_by_value", "held_to_last_price", "reliable"]),
            &[(
                Answer::MarketPrice,
                Some(Level::One),
                it.has(&["market_price"]),
            )],
        ),
        fork(
            if rouble {
                Ask::IssuerSeen
            } else {
                Ask::BorrowerSeen
            },
            of_issuer,
            &issuer,
            &[(Answer::OwnCurve, Some(Level::Two), passed(&issuer))],
        ),
        fork(
            if rouble {
                Ask::IndustrySeen
            } else {
                Ask::SegmentSeen
            },
            of_peers,
            &peers,
            &[(Answer::PeerCurve, Some(Level::Two), passed(&peers))],
        ),
        fork(
            Ask::Carried,
            clause("5.3", "5.2"),
            &third.concat(),
            &carried[usize::from(!rouble)..],
        ),
        fork(
            Ask::Anchor,
            clause("4.6", "4.5"),
            &it.with(&[
                "curve_spread",
                "anchored",
                "curve_alone",
                "past_excess",
                "group_gap",
                "market_add_on",
            ]),
            &[
                (Answer::Anchored, None, is_fresh),
                (Answer::Blended, None, it.has(&["anchored"]) && !is_fresh),
                (Answer::CurveAlone, None, it.has(&["curve_alone"])),
            ],
        ),
    ]
}
