//! The Methods view: a walk through each document with one bond's numbers.
//!
//! Nothing here decides anything. The route and the formulas are read from the method's own trace.

mod formulas;
mod reprice;
mod routes;
mod subject;
mod trial;
mod what_if;
pub mod words;

use serde::{Deserialize, Serialize};

use self::words::{Story, WhatIf};
use super::Method;
use super::Results;
use super::{nav, ncc, nsd, stress};
use crate::diagnostics::Msg;
use crate::document::Fork;
use crate::document::Label;
use crate::document::{Block, Knobs};
use crate::model::Security;
use crate::model::{Case, Date, Rate};
pub use formulas::{ANNUAL_SUM, Worked};
pub use subject::{Step, Subject};
pub use trial::Trial;

/// A method's run, as the Methods view reads it.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub case: &'a Case,
    pub date: Option<Date>,
    /// What the settings expect for linkers.
    pub inflation: Option<Rate>,
    pub results: Option<&'a dyn Results>,
}

/// What a method tells the Methods view about its document.
pub struct Walkthrough {
    /// The document in a few paragraphs.
    pub story: fn(Document) -> Vec<Msg>,
    /// The document's questions, from first to last.
    pub forks: fn(&Subject) -> Vec<Fork>,
    pub formulas: fn(&Subject) -> Vec<Worked>,
    pub rating_role: fn(&Subject) -> RatingRole,
}

/// Whether a bond's rating bears on its price. The view has a rating slider only where it does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RatingRole {
    Read,
    /// The document reads no rating for any bond.
    NeverRead,
    OverriddenByExpert,
    /// A government's bond takes no spread.
    Government,
    /// An earlier rule set the price.
    NotReached,
}

/// One of the five published documents.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Document {
    BankOfRussia,
    Ncc,
    NsdRouble,
    NsdEurobond,
    TrustManager,
}

impl Document {
    pub const ALL: [Self; 5] = [
        Self::BankOfRussia,
        Self::Ncc,
        Self::NsdRouble,
        Self::NsdEurobond,
        Self::TrustManager,
    ];

    pub fn method(self) -> Method {
        match self {
            Self::BankOfRussia => Method::Stress,
            Self::Ncc => Method::Ncc,
            Self::NsdRouble | Self::NsdEurobond => Method::Nsd,
            Self::TrustManager => Method::Nav,
        }
    }

    fn walkthrough(self) -> Walkthrough {
        match self {
            Self::BankOfRussia => stress::WALKTHROUGH,
            Self::Ncc => ncc::WALKTHROUGH,
            Self::NsdRouble | Self::NsdEurobond => nsd::WALKTHROUGH,
            Self::TrustManager => nav::WALKTHROUGH,
        }
    }

    /// Why the document is not about a security, if it is not.
    fn leaves_out(self, security: &Security) -> Option<WhatIf> {
        let id = security.id.clone();
        let currency = security.currency.clone();
        match self {
            Self::Ncc | Self::TrustManager => None,
            _ if !security.is_bond() => Some(WhatIf::OnlyBonds { id }),
            Self::NsdRouble if !security.in_roubles() => Some(WhatIf::OnlyRoubles { id, currency }),
            Self::NsdEurobond if !["USD", "EUR"].contains(&&*currency) => {
                Some(WhatIf::OnlyEurobonds { id, currency })
            }
            _ => None,
        }
    }

    fn story(self) -> Vec<Block> {
        let paragraphs = (self.walkthrough().story)(self);
        let mut blocks = vec![Block::Heading(Story::Heading.into())];
        blocks.extend(paragraphs.into_iter().map(Block::Paragraph));
        blocks
    }
}

fn paragraph(text: impl Into<Msg>) -> Block {
    Block::Paragraph(text.into())
}

/// What stands above the list of securities, and what below. `trial` is the run that [`Trial`] asked for.
pub fn blocks(
    document: Document,
    run: Run,
    trial: Option<Run>,
    id: &str,
    knobs: &Knobs,
) -> (Vec<Block>, Vec<Block>) {
    let Some(security) = run.case.security(id) else {
        return (Vec::new(), document.story());
    };
    if let Some(why) = document.leaves_out(security) {
        return without_subject(document, run, security, why.into());
    }
    let own = Subject::new(document, run, security, knobs);
    let is_trial_wanted = Trial::asked(document, id, knobs).is_some();
    let tried = match trial {
        Some(trial) if is_trial_wanted => Some(Subject {
            tried: trial::notch_tried_in(trial, id),
            ..Subject::new(document, trial, security, knobs)
        }),
        _ => None,
    };

    let mut head = what_if::blocks(&own, tried.as_ref(), knobs);
    let mut shown = tried.unwrap_or(own);
    head.push(Block::Route(routes::route(&shown)));
    let mut body = document.story();
    body.extend(formulas::blocks(&shown));
    // The page lists the case's own warnings, but knows nothing of a trial's.
    if shown.tried.is_none() {
        shown.trace.issues.clear();
    }
    if !shown.trace.entries.is_empty() {
        body.extend([
            Block::Heading(Label::Working.into()),
            Block::Working(shown.trace),
        ]);
    }
    (head, body)
}

/// The document in general, and a security that would show it at work.
fn without_subject(
    document: Document,
    run: Run,
    security: &Security,
    why: Msg,
) -> (Vec<Block>, Vec<Block>) {
    let advice = match example_of(document, run) {
        Some(other) => WhatIf::TryOther {
            why,
            other: other.id.clone(),
        },
        None => WhatIf::NoOther { why },
    };
    let blank = Subject::blank(document, run, security);
    let head = vec![paragraph(advice), Block::Route(routes::route(&blank))];
    let mut body = document.story();
    body.extend(formulas::blocks(&blank));
    (head, body)
}

/// A security that the document covers: one with a price, if there is any.
fn example_of(document: Document, run: Run<'_>) -> Option<&Security> {
    let securities = run.case.securities.iter().map(|security| &**security);
    let mut covered = securities.filter(|security| document.leaves_out(security).is_none());
    let has_price = |security: &&Security| {
        run.results
            .is_some_and(|results| results.fair_value(&security.id).is_some())
    };
    covered.clone().find(has_price).or_else(|| covered.next())
}
