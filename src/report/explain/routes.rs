//! Each document's decision path. A fork names the steps that speak of it, and the steps light it up.

use super::Document;
use super::subject::{Step, Subject};
use crate::model::trace::Verdict;
use crate::model::{Clause, Msg, Publisher};
use crate::report::document::{Branch, Fork, Route};
use crate::text::explain::{Answer, Ask, Sign};

/// A fork quotes this many of its last steps. The working has them all.
const MOST_FACTS: usize = 4;

pub fn route(subject: &Subject) -> Route {
    let forks = match subject.document {
        Document::BankOfRussia => stress(subject),
        Document::Ncc => ncc(subject),
        Document::NsdRouble | Document::NsdEurobond => nsd(subject),
        Document::TrustManager => trust_manager(subject),
    };
    let price = subject.dirty.map(|dirty| match subject.clean(dirty) {
        Some(price) => Sign::Clean { price },
        None => Sign::Whole { price: dirty, currency: subject.security.currency.clone() },
    });
    let end = price.map(|price| Ok(Msg::from(price))).or_else(|| subject.error().map(Err));
    let id = subject.security.id.clone();
    let title = match subject.tried {
        Some(notch) => Sign::PathRated { id, notch },
        None if end.is_some() => Sign::PathOf { id },
        None => Sign::Path,
    };
    Route { title: title.into(), forks, end }
}

/// An answer, the level that it settles, and whether it was the one.
type Choice = (Answer, Option<u8>, bool);

fn fork(question: Ask, clause: Clause, steps: &[&Step], choices: &[Choice]) -> Fork {
    let facts = steps[steps.len().saturating_sub(MOST_FACTS)..].iter().map(|step| (step.verdict, step.message.clone()));
    let branches = choices.iter().cloned().map(|(answer, level, taken)| Branch { answer: answer.into(), level, taken });
    Fork { question: question.into(), clause, facts: facts.collect(), branches: branches.collect() }
}

fn stress(it: &Subject) -> Vec<Fork> {
    let clause = Publisher::BankOfRussia.clause("3.4");
    let (started, from_fair) = (it.has(&["dirty_prices"]), it.has(&["from_fair_value"]));
    let floored = it.trace.issues.iter().any(|issue| issue.message.code() == "stress.floored");
    let (stressed, government) = (it.has(&["stressed_spread"]), it.has(&["government_factor"]));
    vec![
        fork(
            Ask::StartPrice,
            clause,
            &it.with(&["from_fair_value", "given_clean", "given_close", "given_dirty", "given_yield", "given_spread"]),
            &[(Answer::OwnPrice, None, started && !from_fair), (Answer::FairValue, None, from_fair)],
        ),
        fork(
            Ask::SpreadSign,
            clause,
            &it.with(&["solved"]),
            &[(Answer::SpreadKept, None, it.has(&["solved"]) && !floored), (Answer::SpreadFloored, None, floored)],
        ),
        fork(
            Ask::Alive,
            clause,
            &it.with(&["option_date", "rates"]),
            &[(Answer::Outstanding, None, stressed), (Answer::Redeemed, None, it.has(&["redeemed"]))],
        ),
        fork(
            Ask::Issuer,
            clause,
            &it.with(&["stressed_spread"]),
            &[(Answer::SpreadUnchanged, None, government), (Answer::SpreadMultiplied, None, stressed && !government)],
        ),
    ]
}

fn ncc(it: &Subject) -> Vec<Fork> {
    let clause = |number| Publisher::Ncc.clause(number);
    let activity = it.with(&["volume", "traded_days", "quoted_days", "bid_offer"]);
    let prices = it.with(&["recent_price", "no_recent_price", "within_quotes", "below_bid", "above_offer"]);
    let (tested, clearing) = (!activity.is_empty(), it.has(&["held_for_clearing", "share_as_clearing"]));
    let moved = !it.with(&["below_bid", "above_offer"]).is_empty();
    let (modelled, government) = (!it.discounted.is_empty(), it.has(&["government"]));
    let worst = it.has(&["unrated", "below_worst_rating"]);
    vec![
        fork(
            Ask::Market,
            clause("4.1"),
            &[],
            &[
                (Answer::Exchange, None, it.has(&["domestic"])),
                (Answer::OverTheCounter, None, it.has(&["eurobond"])),
                (Answer::Clearing, None, clearing),
            ],
        ),
        fork(
            Ask::Active,
            clause("4.2"),
            &activity,
            &[
                (Answer::Active, None, tested && !prices.is_empty()),
                (Answer::Inactive, None, tested && prices.is_empty()),
            ],
        ),
        fork(
            Ask::RecentPrice,
            clause(if clearing { "7.2–7.3" } else { "6" }),
            &prices,
            &[(Answer::AsQuoted, Some(1), it.has(&["recent_price"]) && !moved), (Answer::NearerQuote, Some(1), moved)],
        ),
        fork(
            Ask::Settlement,
            clause("8.2.1"),
            &it.with(&["settlement_price", "no_settlement_price"]),
            &[(Answer::Settlement, Some(2), it.has(&["settlement_price"]))],
        ),
        fork(
            Ask::EurobondQuotes,
            clause("8.2.4"),
            &it.with(&["middle", "no_middle"]),
            &[(Answer::Middle, Some(2), it.has(&["middle"]))],
        ),
        fork(
            Ask::RatingSpread,
            clause("8.2.2–8.2.4"),
            &it.with(&[
                "government",
                "rated",
                "unrated",
                "below_worst_rating",
                "pasted_spread",
                "capped",
                "above_sovereign",
            ]),
            &[
                (Answer::NoSpread, Some(2), modelled && government),
                (Answer::OfRating, Some(2), modelled && !government && !worst),
                (Answer::OfWorstRating, Some(2), modelled && worst),
            ],
        ),
        fork(
            Ask::Expert,
            clause("8.2.5"),
            &it.with(&["adjusted"]),
            &[(Answer::Adjusted, Some(3), it.has(&["adjusted"]))],
        ),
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
pub fn nsd_peers<'a>(it: &'a Subject) -> Vec<&'a Step> {
    under(it.with(&["observed", "no_peers"]), nsd_clause(it, "4.5.2", "4.4.2"))
}

fn under(steps: Vec<&Step>, clause: Clause) -> Vec<&Step> {
    steps.into_iter().filter(|step| step.clause == clause).collect()
}

fn nsd(it: &Subject) -> Vec<Fork> {
    let (clause, rouble) = (|rouble, eurobond| nsd_clause(it, rouble, eurobond), it.document == Document::NsdRouble);
    let passed = |steps: &[&Step]| steps.iter().any(|step| step.verdict == Verdict::Passed);
    let trades = it.with(&["trades_today", "history"]);
    let (of_issuer, of_peers) = (clause("4.5.1", "4.4.1"), clause("4.5.2", "4.4.2"));
    let (issuer, mut peers) = (under(it.with(&["observed"]), of_issuer), nsd_peers(it));
    if !peers.is_empty() {
        peers.splice(..0, it.with(&["rated", "unrated"]));
    }
    let of_sector = clause("5.3.1", "5.3.1");
    let third =
        [under(it.with(&["observed"]), of_sector), it.with(&["index_spread", "issuer_spread", "government_at_zero"])];
    let rule = it.fair.filter(|fair| fair.level == 3).map(|fair| fair.rule);
    let by_index = (Answer::Index, Some(3), rule.is_some() && rule != Some(of_sector) && it.has(&["index_spread"]));
    let at_zero = (Answer::NoSpread, Some(3), it.has(&["government_at_zero"]));
    let carried = [(Answer::Sector, Some(3), rule == Some(of_sector)), by_index, at_zero];
    let is_fresh = !under(it.with(&["anchored"]), clause("4.6.1", "4.5.1")).is_empty();
    vec![
        fork(
            Ask::Trades,
            clause("3.1–3.4", "3.1–3.4"),
            &trades,
            &[
                (Answer::Filter, None, it.has(&["history"])),
                (Answer::NoMarketPrice, None, !trades.is_empty() && !it.has(&["history"])),
            ],
        ),
        fork(
            Ask::Reliable,
            clause("3.9–3.13", "3.9–3.13"),
            &it.with(&["thick", "thick_by_value", "held_to_last_price", "reliable"]),
            &[(Answer::MarketPrice, Some(1), it.has(&["market_price"]))],
        ),
        fork(
            if rouble { Ask::IssuerSeen } else { Ask::BorrowerSeen },
            of_issuer,
            &issuer,
            &[(Answer::OwnCurve, Some(2), passed(&issuer))],
        ),
        fork(
            if rouble { Ask::IndustrySeen } else { Ask::SegmentSeen },
            of_peers,
            &peers,
            &[(Answer::PeerCurve, Some(2), passed(&peers))],
        ),
        fork(Ask::Carried, clause("5.3", "5.2"), &third.concat(), &carried[usize::from(!rouble)..]),
        fork(
            Ask::Anchor,
            clause("4.6", "4.5"),
            &it.with(&["curve_spread", "anchored", "curve_alone", "past_excess", "group_gap", "market_add_on"]),
            &[
                (Answer::Anchored, None, is_fresh),
                (Answer::Blended, None, it.has(&["anchored"]) && !is_fresh),
                (Answer::CurveAlone, None, it.has(&["curve_alone"])),
            ],
        ),
    ]
}

fn trust_manager(it: &Subject) -> Vec<Fork> {
    let (order, level) = (Publisher::TrustManager.appendix(1, ""), it.fair.map(|fair| fair.level));
    let converted = it.with(&["unchanged", "divided", "multiplied", "one_company", "several_companies", "distributed"]);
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
        fork(Ask::Conversion, order, &converted, &[(Answer::Converted, None, !converted.is_empty())]),
        fork(
            Ask::Exchange,
            order,
            &it.with(&tests),
            &[
                (Answer::Bid, Some(1), it.has(&["bid_test"])),
                (Answer::Wap, Some(1), it.has(&["wap_test"])),
                (Answer::Close, Some(1), it.has(&["close_test"])),
                (Answer::MarketPrice3, Some(1), it.has(&["market_price_test"])),
            ],
        ),
    ];
    let additional = it.with(&["additional_issue"]);
    let additional = fork(Ask::Additional, order, &additional, &[(Answer::MainIssue, None, !additional.is_empty())]);
    let reports = it.with(&["no_appraisal", "appraisal_age"]);
    let appraised = (Answer::Appraised, Some(3), it.has(&["appraisal_age"]));
    if !it.security.is_bond() {
        let capm = [(Answer::Capm, Some(2), it.has(&["beta"]))];
        let capm = fork(Ask::Capm, order, &it.with(&["foreign", "too_long", "since", "beta"]), &capm);
        forks.extend([capm, additional, fork(Ask::Appraisal, order, &reports, &[appraised])]);
        return forks;
    }
    let by_nsd = |wanted| it.has(&["nsd_clean", "nsd_whole"]) && level == Some(wanted);
    let nsd = [(Answer::NsdObserved, Some(2), by_nsd(2)), (Answer::NsdUnobserved, Some(3), by_nsd(3))];
    forks.extend([
        fork(Ask::Nsd, order, &it.with(&["nsd_missing", "nsd_clean", "nsd_whole"]), &nsd),
        additional,
        credit_spread(it),
        fork(Ask::Appraisal, order, &reports, &[appraised, (Answer::Zero, Some(3), it.has(&["zero_price"]))]),
    ]);
    forks
}

/// Appendix 2. An expert's spread and default frequencies both build on an index, so the index comes last.
fn credit_spread(it: &Subject) -> Fork {
    let sources = ["expert_spread", "plus_defaults", "peers", "admitted", "index_spread"];
    let source = sources.into_iter().find(|&code| it.has(&[code])).filter(|_| it.has(&["price_rounded"]));
    let from = |answer, code| (answer, Some(3), source == Some(code));
    let refusals = ["sovereign_unpriced", "domestic_in_foreign_currency", "borrower_unknown", "risk_not_russian"];
    let findings =
        ["government", "rated", "unrated", "expert_spread", "peers", "median", "plus_defaults", "no_analogues"];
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
