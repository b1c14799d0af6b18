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
    [NccPurpose, NccMarket, NccModel, NccAfter, Thresholds]
        .map(Msg::from)
        .to_vec()
}

fn rating_role(it: &Subject) -> RatingRole {
    if it.has(&["adjusted"]) {
        return RatingRole::OverriddenByExpert;
    }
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
    let derived = it.formulas_of(&["capped", "above_sovereign"]);
    vec![
        (
            Legend::NccSpread.into(),
            r"S_{g} = min(Z_{g}, Z_{g−1})",
            if it.has(&["government"]) {
                derived
            } else {
                it.or_spread(derived)
            },
        ),
        (Legend::NccPrice.into(), ANNUAL_SUM, it.model_sum()),
        it.quoted_price(),
        (
            Legend::NccLiquidity.into(),
            r"S × \frac{T}{365} × P",
            it.formulas_of(&["liquidity_adjustment"]),
        ),
    ]
}

fn forks(it: &Subject) -> Vec<Fork> {
    let clause = |number| Publisher::Ncc.clause(number);
    let activity = it.with(&["volume", "traded_days", "quoted_days", "bid_offer"]);
    let prices = it.with(&[
        "recent_price",
        "no_recent_price",
        "within_quotes",
        "below_bid",
        "above_offer",
    ]);
    let (tested, clearing) = (
        !activity.is_empty(),
        it.has(&["held_for_clearing", "share_as_clearing"]),
    );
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
            &[
                (
                    Answer::AsQuoted,
                    Some(Level::One),
                    it.has(&["recent_price"]) && !moved,
                ),
                (Answer::NearerQuote, Some(Level::One), moved),
            ],
        ),
        fork(
            Ask::Settlement,
            clause("8.2.1"),
            &it.with(&["settlement_price", "no_settlement_price"]),
            &[(
                Answer::Settlement,
                Some(Level::Two),
                it.has(&["settlement_price"]),
            )],
        ),
        fork(
            Ask::EurobondQuotes,
            clause("8.2.4"),
            &it.with(&["middle", "no_middle"]),
            &[(Answer::Middle, Some(Level::Two), it.has(&["middle"]))],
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
                (Answer::NoSpread, Some(Level::Two), modelled && government),
                (
                    Answer::OfRating,
                    Some(Level::Two),
                    modelled && !government && !worst,
                ),
                (Answer::OfWorstRating, Some(Level::Two), modelled && worst),
            ],
        ),
        fork(
            Ask::Expert,
            clause("8.2.5"),
            &it.with(&["adjusted"]),
            &[(Answer::Adjusted, Some(Level::Three), it.has(&["adjusted"]))],
        ),
    ]
}
