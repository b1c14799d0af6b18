//! The two editions in the Methods view: their story, their route and their formulas.

mod route;
mod words;

pub use words::{Answer, Question};

use self::words::{Legend, Story};
use super::words::Step;
use crate::diagnostics::Msg;
use crate::methods::explain::words::Story as SharedStory;
use crate::methods::explain::{Document, RatingRole, Subject, Walkthrough, Worked};

pub const WALKTHROUGH: Walkthrough = Walkthrough {
    story,
    forks: route::forks,
    formulas,
    rating_role,
};

fn story(document: Document) -> Vec<Msg> {
    let of_edition = if document == Document::NsdRouble {
        [
            Story::RoublePurpose,
            Story::RoubleTrades,
            Story::RoubleCurves,
            Story::RoubleIndex,
        ]
    } else {
        [
            Story::EurobondPurpose,
            Story::EurobondTrades,
            Story::EurobondCurves,
            Story::EurobondIndex,
        ]
    };
    let mut paragraphs = of_edition.map(Msg::from).to_vec();
    paragraphs.push(Story::NotOfficial.into());
    paragraphs.push(SharedStory::Thresholds.into());
    paragraphs
}

/// A rating first matters where the cascade looks for the bond's peers.
fn rating_role(subject: &Subject) -> RatingRole {
    if subject.decided(Question::CarriedBy, Answer::LastSpread) {
        RatingRole::Government
    } else if route::peer_tests(subject).is_empty() {
        RatingRole::NotReached
    } else {
        RatingRole::Read
    }
}

fn formulas(subject: &Subject) -> Vec<Worked> {
    vec![
        (
            Legend::Scatter.into(),
            r"ς^{2} = \frac{\sum_{i} w_{i} max(0, |p_{i} − μ| − α w_{i})^{2}}{\frac{K − 1}{K} \sum_{i} w_{i}}",
            subject.formulas_after(|step| matches!(step, Step::MarketPrice { .. })),
        ),
        (
            Legend::IndexSpread.into(),
            r"z_{I} = ln(1 + y) − r(D)",
            subject.formulas_after(|step| matches!(step, Step::IndexSpread { .. })),
        ),
        (
            Legend::Curve.into(),
            r"z^{NSS} = l + s × f(λ) + c × g(λ) + h × g(λ + η)",
            subject.formulas_after(|step| matches!(step, Step::CurveSpread { .. })),
        ),
        (
            Legend::LastMarketSpread.into(),
            r"z_{A} = z_{T−k} + (z_{T}^{NSS} − z_{T−k}^{NSS}), z = u × z_{T}^{NSS} + (1 − u) × z_{A}",
            subject.formulas_after(|step| matches!(step, Step::Anchored { .. })),
        ),
        (
            Legend::Price.into(),
            r"P = \sum_{i} CF_{i} × e^{−(r(τ_{i}) + z) × τ_{i}}",
            subject.model_sum(),
        ),
        subject.quoted_price(),
    ]
}
