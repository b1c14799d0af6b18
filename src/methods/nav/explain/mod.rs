//! The document in the Methods view: its story, its route and its formulas.

use crate::diagnostics::{Msg, Publisher};
use crate::document::Fork;
use crate::methods::explain::words::{Answer, Ask, Legend, Story};
use crate::methods::explain::{
    ANNUAL_SUM, Document, RatingRole, Subject, Walkthrough, Worked, fork,
};
use crate::model::Level;

pub const WALKTHROUGH: Walkthrough = Walkthrough {
    story,
    forks,
    formulas,
    rating_role,
};

fn story(_: Document) -> Vec<Msg> {
    use Story::*;
    [NavPurpose, NavExchange, NavBonds, NavShares, Thresholds]
        .map(Msg::from)
        .to_vec()
}

fn rating_role(it: &Subject) -> RatingRole {
    if it.has(&["government", "government_at_zero"]) {
        return RatingRole::Government;
    }
    if it.has(&["rated", "unnamed_agency", "unrated"]) {
        RatingRole::Read
    } else {
        RatingRole::NotReached
    }
}

fn formulas(it: &Subject) -> Vec<Worked> {
    vec![
        (
            Legend::NavSpread.into(),
            r"S = Me(y_{d} − R_{d}(D_{d}))",
            it.or_spread(it.formulas_of(&["expert_gap"])),
        ),
        (Legend::NavPrice.into(), ANNUAL_SUM, it.model_sum()),
        it.quoted_price(),
        (
            Legend::NavCapm.into(),
            r"P_{1} = P_{0} × (1 + r_{f} + β × (R_{m} − r_{f}))",
            it.formulas_of(&["beta"]),
        ),
    ]
}

fn forks(it: &Subject) -> Vec<Fork> {
    let (order, level) = (
        Publisher::TrustManager.appendix(1, ""),
        it.fair.map(|fair| fair.level),
    );
    let converted = it.with(&[
        "unchanged",
        "divided",
        "multiplied",
        "one_company",
        "several_companies",
        "distributed",
    ]);
    let tests = [
        "sovereign_has_no_level_one",
        "marked_inactive",
        "no_quote",
        "bid_test",
        "wap_test",
        "close_test",
        "market_price_test",
    ];
    let mut forks = vec![
        fork(
            Ask::Conversion,
            order,
            &converted,
            &[(Answer::Converted, None, !converted.is_empty())],
        ),
        fork(
            Ask::Exchange,
            order,
            &it.with(&tests),
            &[
                (Answer::Bid, Some(Level::One), it.has(&["bid_test"])),
                (Answer::Wap, Some(Level::One), it.has(&["wap_test"])),
                (Answer::Close, Some(Level::One), it.has(&["close_test"])),
                (
                    Answer::MarketPrice3,
                    Some(Level::One),
                    it.has(&["market_price_test"]),
                ),
            ],
        ),
    ];
    let additional = it.with(&["additional_issue"]);
    let additional = fork(
        Ask::Additional,
        order,
        &additional,
        &[(Answer::MainIssue, None, !additional.is_empty())],
    );
    let reports = it.with(&["no_appraisal", "appraisal_age"]);
    let appraised = (
        Answer::Appraised,
        Some(Level::Three),
        it.has(&["appraisal_age"]),
    );
    if !it.security.is_bond() {
        let capm = [(Answer::Capm, Some(Level::Two), it.has(&["beta"]))];
        let capm = fork(
            Ask::Capm,
            order,
            &it.with(&["foreign", "too_long", "since", "beta"]),
            &capm,
        );
        forks.extend([
            capm,
            additional,
            fork(Ask::Appraisal, order, &reports, &[appraised]),
        ]);
        return forks;
    }
    let by_nsd = |wanted| it.has(&["nsd_clean", "nsd_whole"]) && level == Some(wanted);
    let nsd = [
        (Answer::NsdObserved, Some(Level::Two), by_nsd(Level::Two)),
        (
            Answer::NsdUnobserved,
            Some(Level::Three),
            by_nsd(Level::Three),
        ),
    ];
    forks.extend([
        fork(
            Ask::Nsd,
            order,
            &it.with(&["nsd_missing", "nsd_clean", "nsd_whole"]),
            &nsd,
        ),
        additional,
        credit_spread(it),
        fork(
            Ask::Appraisal,
            order,
            &reports,
            &[
                appraised,
                (Answer::Zero, Some(Level::Three), it.has(&["zero_price"])),
            ],
        ),
    ]);
    forks
}

/// Appendix 2. An expert's spread and default frequencies both build on an index, so the index comes last.
fn credit_spread(it: &Subject) -> Fork {
    let sources = [
        "expert_spread",
        "plus_defaults",
        "peers",
        "admitted",
        "index_spread",
    ];
    let source = sources
        .into_iter()
        .find(|&code| it.has(&[code]))
        .filter(|_| it.has(&["price_rounded"]));
    let from = |answer, code| (answer, Some(Level::Three), source == Some(code));
    let refusals = [
        "sovereign_unpriced",
        "domestic_in_foreign_currency",
        "borrower_unknown",
        "risk_not_russian",
    ];
    let findings = [
        "government",
        "rated",
        "unrated",
        "expert_spread",
        "peers",
        "median",
        "plus_defaults",
        "no_analogues",
    ];
    fork(
        Ask::Model,
        Publisher::TrustManager.appendix(2, ""),
        &[it.with(&refusals), it.with(&findings)].concat(),
        &[
            from(Answer::GroupIndex, "index_spread"),
            from(Answer::ExpertSpread, "expert_spread"),
            from(Answer::Peers, "peers"),
            from(Answer::Defaults, "plus_defaults"),
            from(Answer::Analogues, "admitted"),
        ],
    )
}
