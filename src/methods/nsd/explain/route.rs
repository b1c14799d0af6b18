//! The cascade's questions, each with the steps that answer it.

use super::{Answer, Question};
use crate::diagnostics::Clause;
use crate::document::Fork;
use crate::methods::explain::{Document, Step as RecordedStep, Subject};
use crate::methods::nsd::clauses::{self, Citation};
use crate::methods::nsd::curves::PeerGroup;
use crate::methods::nsd::words::{Reading, Step};
use crate::model::Level;

pub fn forks(subject: &Subject) -> Vec<Fork> {
    vec![
        has_trades(subject),
        has_reliable_trades(subject),
        own_curve(subject),
        peer_curve(subject),
        carried_curve(subject),
        last_market_price(subject),
    ]
}

fn has_trades(subject: &Subject) -> Fork {
    let facts =
        subject.steps_where(|step| matches!(step, Step::TradesToday { .. } | Step::History { .. }));
    let answers = [(Answer::Filter, None), (Answer::NoMarketPrice, None)];
    let clause = cite(subject, clauses::METHOD_1_CONDITIONS);
    subject.fork(Question::Trades, clause, &facts, &answers)
}

fn has_reliable_trades(subject: &Subject) -> Fork {
    let facts = subject.steps_where(|step| {
        matches!(
            step,
            Step::NotThin { .. }
                | Step::NotThinByValue { .. }
                | Step::HeldToLastPrice { .. }
                | Step::HeldByDailyMoves { .. }
                | Step::DailyPrice { .. }
                | Step::Reliable { .. }
        )
    });
    let answers = [(Answer::MarketPrice, Some(Level::One))];
    let clause = cite(subject, clauses::METHOD_1_FILTER);
    subject.fork(Question::Reliable, clause, &facts, &answers)
}

fn own_curve(subject: &Subject) -> Fork {
    let facts = subject.steps_where(|step| observed(step).is_some_and(PeerGroup::is_one_issuer));
    let question = Question::own_curve(is_rouble(subject));
    let answers = [(Answer::OwnCurve, Some(Level::Two))];
    let clause = cite(subject, clauses::OWN_CURVE);
    subject.fork(question, clause, &facts, &answers)
}

fn peer_curve(subject: &Subject) -> Fork {
    let tests = peer_tests(subject);
    let mut facts = Vec::new();
    if !tests.is_empty() {
        facts = subject.steps_where(|step| matches!(step, Step::Rated { .. } | Step::Unrated));
        facts.extend(tests);
    }
    let question = Question::peer_curve(is_rouble(subject));
    let answers = [(Answer::PeerCurve, Some(Level::Two))];
    let clause = cite(subject, clauses::PEER_CURVE);
    subject.fork(question, clause, &facts, &answers)
}

/// Finds the tests of §4.5.2. There are none if an earlier rule valued the bond.
pub fn peer_tests<'a>(subject: &'a Subject) -> Vec<&'a RecordedStep> {
    let is_of_peers = |group: &PeerGroup| group.has_curve() && !group.is_one_issuer();
    subject.steps_where(|step| {
        matches!(step, Step::NoPeers) || observed(step).is_some_and(is_of_peers)
    })
}

fn carried_curve(subject: &Subject) -> Fork {
    let of_sector = |step: &Step| matches!(observed(step), Some(PeerGroup::Sector { .. }));
    let of_index =
        |step: &Step| matches!(step, Step::IndexSpread { .. } | Step::IssuerSpread { .. });
    let of_move = |step: &Step| matches!(step, Step::SectorChange { .. } | Step::MovedOn { .. });
    let of_government = |reading: &Reading| {
        matches!(
            reading,
            Reading::GovernmentAtZero | Reading::GovernmentKeepsSpread { .. }
        )
    };
    let mut facts = subject.steps_where(of_sector);
    facts.extend(subject.steps_where(of_index));
    facts.extend(subject.steps_where(of_move));
    facts.extend(subject.steps_where(of_government));

    let mut answers = Vec::new();
    if is_rouble(subject) {
        answers.push((Answer::Sector, Some(Level::Three)));
    }
    answers.push((Answer::Index, Some(Level::Three)));
    answers.push((Answer::LastSpread, Some(Level::Three)));
    let clause = cite(subject, clauses::CARRIED_CURVE);
    subject.fork(Question::CarriedBy, clause, &facts, &answers)
}

fn last_market_price(subject: &Subject) -> Fork {
    let facts = subject.steps_where(|step| {
        matches!(
            step,
            Step::CurveSpread { .. }
                | Step::Anchored { .. }
                | Step::CurveAlone { .. }
                | Step::PastExcess { .. }
                | Step::GroupGap { .. }
                | Step::MarketAddOn { .. }
        )
    });
    let answers = [
        (Answer::Anchored, None),
        (Answer::Blended, None),
        (Answer::CurveAlone, None),
    ];
    let clause = cite(subject, clauses::FINAL_SPREAD);
    subject.fork(Question::LastMarketPrice, clause, &facts, &answers)
}

/// Gives the group whose observations a step counts, if it is such a step.
fn observed(step: &Step) -> Option<&PeerGroup> {
    match step {
        Step::Observed { peer_group, .. } => Some(peer_group),
        _ => None,
    }
}

fn is_rouble(subject: &Subject) -> bool {
    subject.document == Document::NsdRouble
}

/// Cites the edition that is being explained.
fn cite(subject: &Subject, citation: Citation) -> Clause {
    if is_rouble(subject) {
        citation.rouble
    } else {
        citation.eurobond
    }
}
