//! The document's questions, each with the steps that bear on it and its possible answers.

use super::{Answer, Question};
use crate::document::Fork;
use crate::methods::explain::Subject;
use crate::methods::ncc::clause;
use crate::methods::ncc::words::Step;
use crate::model::Level;

pub fn forks(subject: &Subject) -> Vec<Fork> {
    vec![
        principal_market(subject),
        activity(subject),
        recent_price(subject),
        settlement_price(subject),
        eurobond_quotes(subject),
        rating_spread(subject),
        expert_adjustment(subject),
    ]
}

fn principal_market(subject: &Subject) -> Fork {
    let answers = [
        (Answer::Exchange, None),
        (Answer::OverTheCounter, None),
        (Answer::Clearing, None),
    ];
    subject.fork(Question::Market, clause("4.1"), &[], &answers)
}

fn activity(subject: &Subject) -> Fork {
    let facts = subject.steps_where(|step| {
        matches!(
            step,
            Step::Volume { .. }
                | Step::TradedDays { .. }
                | Step::QuotedDays { .. }
                | Step::BidOffer { .. }
        )
    });
    let answers = [(Answer::Active, None), (Answer::Inactive, None)];
    subject.fork(Question::Active, clause("4.2"), &facts, &answers)
}

fn recent_price(subject: &Subject) -> Fork {
    let facts = subject.steps_where(|step| {
        matches!(
            step,
            Step::RecentPrice { .. }
                | Step::NoRecentPrice { .. }
                | Step::WithinQuotes { .. }
                | Step::BelowBid { .. }
                | Step::AboveOffer { .. }
        )
    });
    let rule = if subject.decided(Question::Market, Answer::Clearing) {
        clause("7.2–7.3")
    } else {
        clause("6")
    };
    let answers = [
        (Answer::AsQuoted, Some(Level::One)),
        (Answer::NearerQuote, Some(Level::One)),
    ];
    subject.fork(Question::RecentPrice, rule, &facts, &answers)
}

fn settlement_price(subject: &Subject) -> Fork {
    let facts = subject.steps_where(|step| {
        matches!(
            step,
            Step::SettlementPrice { .. } | Step::NoSettlementPrice { .. }
        )
    });
    let answers = [(Answer::Settlement, Some(Level::Two))];
    subject.fork(Question::Settlement, clause("8.2.1"), &facts, &answers)
}

fn eurobond_quotes(subject: &Subject) -> Fork {
    let facts =
        subject.steps_where(|step| matches!(step, Step::Middle { .. } | Step::NoMiddle { .. }));
    let answers = [(Answer::Middle, Some(Level::Two))];
    subject.fork(Question::EurobondQuotes, clause("8.2.4"), &facts, &answers)
}

fn rating_spread(subject: &Subject) -> Fork {
    let facts = subject.steps_where(|step| {
        matches!(
            step,
            Step::Government
                | Step::Rated { .. }
                | Step::Unrated { .. }
                | Step::BelowWorstRating { .. }
                | Step::PastedSpread { .. }
                | Step::Capped { .. }
                | Step::AboveSovereign { .. }
        )
    });
    let answers = [
        (Answer::NoSpread, Some(Level::Two)),
        (Answer::OfRating, Some(Level::Two)),
        (Answer::OfWorstRating, Some(Level::Two)),
    ];
    subject.fork(
        Question::RatingSpread,
        clause("8.2.2–8.2.4"),
        &facts,
        &answers,
    )
}

fn expert_adjustment(subject: &Subject) -> Fork {
    let facts = subject.steps_where(|step| matches!(step, Step::Adjusted { .. }));
    let answers = [(Answer::Adjusted, Some(Level::Three))];
    subject.fork(Question::Expert, clause("8.2.5"), &facts, &answers)
}
