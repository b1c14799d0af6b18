//! The document in the Methods view: its story, its route and its formulas.

use crate::diagnostics::{Msg, Publisher};
use crate::document::Fork;
use crate::methods::explain::words::{Answer, Ask, Legend, Story};
use crate::methods::explain::{Document, RatingRole, Subject, Walkthrough, Worked, fork};

pub const WALKTHROUGH: Walkthrough = Walkthrough {
    story,
    forks,
    formulas,
    rating_role,
};

fn story(_: Document) -> Vec<Msg> {
    use Story::*;
    [StressPurpose, StressSpread, StressQuarter, StressMeaning]
        .map(Msg::from)
        .to_vec()
}

fn rating_role(it: &Subject) -> RatingRole {
    let _ = it;
    RatingRole::NeverRead
}

fn formulas(it: &Subject) -> Vec<Worked> {
    // A starting price that was given as a yield or a spread has a sum of its own before these.
    let start = it
        .discounted
        .len()
        .saturating_sub(1 + usize::from(it.has(&["stressed_spread"])));
    let stressed = r"P_{k} = \sum_{i} \frac{CF_{i}}{(1 + max(Z, 0) × S_{k} + RF_{i})^{n_{i}/365}}";
    vec![
        (
            Legend::StressSpread.into(),
            r"P_{0} = \sum_{i} \frac{CF_{i}}{(1 + Z + RF_{i})^{n_{i}/365}}",
            it.sum_written_out(start),
        ),
        (
            Legend::StressPrice.into(),
            stressed,
            it.sum_written_out(start + 1),
        ),
    ]
}

fn forks(it: &Subject) -> Vec<Fork> {
    let clause = Publisher::BankOfRussia.clause("3.4");
    let (started, from_fair) = (it.has(&["dirty_prices"]), it.has(&["from_fair_value"]));
    let floored = it
        .trace
        .issues
        .iter()
        .any(|issue| issue.code() == "stress.floored");
    let (stressed, government) = (it.has(&["stressed_spread"]), it.has(&["government_factor"]));
    vec![
        fork(
            Ask::StartPrice,
            clause,
            &it.with(&[
                "from_fair_value",
                "given_clean",
                "given_close",
                "given_dirty",
                "given_yield",
                "given_spread",
            ]),
            &[
                (Answer::OwnPrice, None, started && !from_fair),
                (Answer::FairValue, None, from_fair),
            ],
        ),
        fork(
            Ask::SpreadSign,
            clause,
            &it.with(&["solved"]),
            &[
                (Answer::SpreadKept, None, it.has(&["solved"]) && !floored),
                (Answer::SpreadFloored, None, floored),
            ],
        ),
        fork(
            Ask::Alive,
            clause,
            &it.with(&["option_date", "rates"]),
            &[
                (Answer::Outstanding, None, stressed),
                (Answer::Redeemed, None, it.has(&["redeemed"])),
            ],
        ),
        fork(
            Ask::Issuer,
            clause,
            &it.with(&["stressed_spread"]),
            &[
                (Answer::SpreadUnchanged, None, government),
                (Answer::SpreadMultiplied, None, stressed && !government),
            ],
        ),
    ]
}
