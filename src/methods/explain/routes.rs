//! A document's route: its questions, and the answers that the method recorded for one security.

use super::subject::{Step, Subject};
use super::words::{Answer, Ask, Sign};
use crate::diagnostics::{Clause, Msg};
use crate::document::{Branch, Fork, Route};
use crate::model::Level;

/// A fork quotes this many of its last steps. The working has them all.
const MOST_FACTS: usize = 4;

pub fn route(subject: &Subject) -> Route {
    let forks = (subject.document.walkthrough().forks)(subject);
    let price = subject.dirty.map(|dirty| match subject.clean(dirty) {
        Some(price) => Sign::Clean { price },
        None => Sign::Whole {
            price: dirty,
            currency: subject.security.currency.clone(),
        },
    });
    let end = price
        .map(|price| Ok(Msg::from(price)))
        .or_else(|| subject.error().map(Err));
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

// TRANSITION: `Subject::fork` replaces these two.
/// An answer, the level that it settles, and whether it was the one.
type Choice = (Answer, Option<Level>, bool);

pub fn fork(question: Ask, clause: Clause, steps: &[&Step], choices: &[Choice]) -> Fork {
    let facts = steps[steps.len().saturating_sub(MOST_FACTS)..]
        .iter()
        .map(|step| (step.verdict, step.message.clone()));
    let branches = choices
        .iter()
        .cloned()
        .map(|(answer, level, taken)| Branch {
            answer: answer.into(),
            level,
            taken,
        });
    Fork {
        question: question.into(),
        clause,
        facts: facts.collect(),
        branches: branches.collect(),
    }
}
