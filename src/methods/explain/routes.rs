//! A document's route: its questions, and the answers that the method recorded for one security.

use super::subject::{Step, Subject};
use super::words::Sign;
use crate::diagnostics::{Clause, Msg};
use crate::document::{Branch, Fork, Route};
use crate::model::Level;
use crate::model::Money;

/// A fork quotes this many of its last steps. The working has them all.
const MOST_FACTS: usize = 4;

pub fn route(subject: &Subject) -> Route {
    let forks = (subject.document.walkthrough().forks)(subject);
    let end = match subject.dirty {
        Some(dirty) => Some(Ok(price_sign(subject, dirty).into())),
        None => subject.error().map(Err),
    };
    let id = subject.security.id.clone();
    let title = match subject.tried {
        Some(notch) => Sign::PathRated { id, notch },
        None if end.is_some() => Sign::PathOf { id },
        None => Sign::Path,
    };
    Route {
        title: title.into(),
        forks,
        end,
    }
}

fn price_sign(subject: &Subject, dirty: Money) -> Sign {
    match subject.clean_from_dirty(dirty) {
        Some(price) => Sign::Clean { price },
        None => Sign::Whole {
            price: dirty,
            currency: subject.security.currency.clone(),
        },
    }
}

impl Subject<'_> {
    /// One question of the route, with the answer that the method recorded by `Trace::decide` marked.
    ///
    /// `facts` are the steps to quote. Each answer comes with the level that it settles, if it does.
    pub fn fork<A: Clone + Into<Msg>>(
        &self,
        question: impl Into<Msg>,
        clause: Clause,
        facts: &[&Step],
        answers: &[(A, Option<Level>)],
    ) -> Fork {
        let question = question.into();
        let branch = |(answer, level): &(A, Option<Level>)| {
            let answer: Msg = answer.clone().into();
            let taken = self.decided(question.clone(), answer.clone());
            Branch {
                answer,
                level: *level,
                taken,
            }
        };
        let last_facts = &facts[facts.len().saturating_sub(MOST_FACTS)..];
        Fork {
            facts: last_facts
                .iter()
                .map(|step| (step.verdict, step.message.clone()))
                .collect(),
            branches: answers.iter().map(branch).collect(),
            question,
            clause,
        }
    }
}
