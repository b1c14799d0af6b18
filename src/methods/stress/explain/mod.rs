//! Clause 3.4 in the Methods view: its story, its route and its formulas.

mod words;

pub use words::{Answer, Question};

use self::words::{Legend, Story};
use super::CLAUSE;
use super::steps::Step;
use crate::diagnostics::Msg;
use crate::document::Fork;
use crate::methods::analytics;
use crate::methods::explain::{Document, RatingRole, Subject, Walkthrough, Worked};

pub const WALKTHROUGH: Walkthrough = Walkthrough {
    story,
    forks,
    formulas,
    rating_role: |_| RatingRole::NeverRead,
};

fn story(_: Document) -> Vec<Msg> {
    [
        Story::Purpose,
        Story::Spread,
        Story::Quarter,
        Story::Meaning,
    ]
    .map(Msg::from)
    .to_vec()
}

fn forks(subject: &Subject) -> Vec<Fork> {
    let mut price = subject.steps_where(|step| matches!(step, Step::FromFairValue { .. }));
    price.extend(subject.steps_where(analytics::Step::gives_the_price));
    let spread = subject.steps_where(|step| matches!(step, Step::Solved { .. }));
    let quarter =
        subject.steps_where(|step| matches!(step, Step::OptionDate { .. } | Step::Rates { .. }));
    let factor = subject.steps_where(|step| matches!(step, Step::StressedSpread { .. }));
    let fork = |question, facts, answers: [Answer; 2]| {
        subject.fork(
            question,
            CLAUSE,
            facts,
            &answers.map(|answer| (answer, None)),
        )
    };
    vec![
        fork(
            Question::StartPrice,
            &price,
            [Answer::OwnPrice, Answer::FairValue],
        ),
        fork(
            Question::SpreadSign,
            &spread,
            [Answer::SpreadKept, Answer::SpreadFloored],
        ),
        fork(
            Question::Outstanding,
            &quarter,
            [Answer::Outstanding, Answer::Redeemed],
        ),
        fork(
            Question::Issuer,
            &factor,
            [Answer::SpreadUnchanged, Answer::SpreadMultiplied],
        ),
    ]
}

fn formulas(subject: &Subject) -> Vec<Worked> {
    // These sums are the working's last. A price given as a yield or a spread has one before them.
    let is_outstanding = subject.decided(Question::Outstanding, Answer::Outstanding);
    let own_sums = if is_outstanding { 2 } else { 1 };
    let first = subject.discounted.len().saturating_sub(own_sums);
    vec![
        (
            Legend::Spread.into(),
            r"P_{0} = \sum_{i} \frac{CF_{i}}{(1 + Z + RF_{i})^{n_{i}/365}}",
            subject.sum_written_out(first),
        ),
        (
            Legend::Price.into(),
            r"P_{k} = \sum_{i} \frac{CF_{i}}{(1 + max(Z, 0) × S_{k} + RF_{i})^{n_{i}/365}}",
            subject.sum_written_out(first + 1),
        ),
    ]
}
