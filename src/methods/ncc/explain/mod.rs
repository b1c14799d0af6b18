//! The document in the Methods view: its story, its route and its formulas.

mod route;
mod words;

pub use words::{Answer, Question};

use self::words::{Legend, NccStory};
use super::words::{Reading, Step};
use crate::diagnostics::Msg;
use crate::methods::explain::words::Story;
use crate::methods::explain::{ANNUAL_SUM, Document, RatingRole, Subject, Walkthrough, Worked};

pub const WALKTHROUGH: Walkthrough = Walkthrough {
    story,
    forks: route::forks,
    formulas,
    rating_role,
};

fn story(_: Document) -> Vec<Msg> {
    vec![
        NccStory::Purpose.into(),
        NccStory::Market.into(),
        NccStory::Model.into(),
        NccStory::After.into(),
        Story::Thresholds.into(),
    ]
}

fn formulas(subject: &Subject) -> Vec<Worked> {
    let mut spread = subject
        .formulas_after(|step| matches!(step, Step::Capped { .. } | Step::AboveSovereign { .. }));
    if !took_government_spread(subject) {
        spread = subject.or_spread(spread);
    }
    let liquidity = subject.formulas_after(|step| matches!(step, Step::LiquidityAdjustment { .. }));
    vec![
        (
            Legend::Spread.into(),
            r"S_{g} = min(Z_{g}, Z_{g−1})",
            spread,
        ),
        (Legend::Price.into(), ANNUAL_SUM, subject.model_sum()),
        subject.quoted_price(),
        (
            Legend::Liquidity.into(),
            r"S × \frac{T}{365} × P",
            liquidity,
        ),
    ]
}

fn rating_role(subject: &Subject) -> RatingRole {
    if subject.decided(Question::Expert, Answer::Adjusted) {
        RatingRole::OverriddenByExpert
    } else if took_government_spread(subject) {
        RatingRole::Government
    } else if looked_for_rating(subject) {
        RatingRole::Read
    } else {
        RatingRole::NotReached
    }
}

fn took_government_spread(subject: &Subject) -> bool {
    let steps = subject.steps_where(|step| matches!(step, Step::Government));
    !steps.is_empty()
}

fn looked_for_rating(subject: &Subject) -> bool {
    let steps =
        subject.steps_where(|step| matches!(step, Step::Rated { .. } | Step::Unrated { .. }));
    let readings = subject.steps_where(|reading| matches!(reading, Reading::UnnamedAgency { .. }));
    !steps.is_empty() || !readings.is_empty()
}
