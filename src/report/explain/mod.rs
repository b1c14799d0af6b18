//! The Methods view: a walk through each document with one bond's numbers.
//!
//! Nothing here decides anything. The route and the formulas are read from the method's own trace.

mod formulas;
mod reprice;
mod routes;
mod subject;
mod trial;
mod what_if;

use serde::{Deserialize, Serialize};

use self::subject::Subject;
pub use self::trial::Trial;
use super::document::Block;
use super::views::Knobs;
use crate::evaluate::{Method, Report};
use crate::model::{Msg, Security};
use crate::text::explain::{Story, WhatIf};
use crate::text::working::Word;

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
    pub const ALL: [Self; 5] = [Self::BankOfRussia, Self::Ncc, Self::NsdRouble, Self::NsdEurobond, Self::TrustManager];

    pub fn method(self) -> Method {
        [Method::Stress, Method::Ncc, Method::Nsd, Method::Nsd, Method::Nav][self as usize]
    }

    /// Why the document is not about a security, if it is not.
    fn leaves_out(self, security: &Security) -> Option<WhatIf> {
        let (id, currency) = (security.id.clone(), security.currency.clone());
        match self {
            Self::Ncc | Self::TrustManager => None,
            _ if !security.is_bond() => Some(WhatIf::OnlyBonds { id }),
            Self::NsdRouble if !security.in_roubles() => Some(WhatIf::OnlyRoubles { id, currency }),
            Self::NsdEurobond if !["USD", "EUR"].contains(&&*currency) => Some(WhatIf::OnlyEurobonds { id, currency }),
            _ => None,
        }
    }

    fn story(self) -> Vec<Block> {
        use Story::*;
        let paragraphs: &[Story] = match self {
            Self::BankOfRussia => &[StressPurpose, StressSpread, StressQuarter, StressMeaning],
            Self::Ncc => &[NccPurpose, NccMarket, NccModel, NccAfter, Thresholds],
            Self::NsdRouble => &[RoublePurpose, RoubleTrades, RoubleCurves, RoubleIndex, NotOfficial, Thresholds],
            Self::NsdEurobond => {
                &[EurobondPurpose, EurobondTrades, EurobondCurves, EurobondIndex, NotOfficial, Thresholds]
            }
            Self::TrustManager => &[NavPurpose, NavExchange, NavBonds, NavShares, Thresholds],
        };
        std::iter::once(Block::Heading(Heading.into())).chain(paragraphs.iter().cloned().map(paragraph)).collect()
    }
}

fn paragraph(text: impl Into<Msg>) -> Block {
    Block::Paragraph(text.into())
}

/// What stands above the list of securities, and what below. `trial` is the run that [`Trial`] asked for.
pub fn blocks(
    document: Document,
    report: &Report,
    trial: Option<&Report>,
    id: &str,
    knobs: &Knobs,
) -> (Vec<Block>, Vec<Block>) {
    let Some(security) = report.case.security(id) else { return (Vec::new(), document.story()) };
    if let Some(why) = document.leaves_out(security) {
        return without_subject(document, report, security, why.into());
    }
    let own = Subject::of(document, report, security, knobs);
    let trial = trial.filter(|_| Trial::asked(document, id, knobs).is_some());
    let tried =
        trial.map(|trial| Subject { tried: Trial::made(trial, id), ..Subject::of(document, trial, security, knobs) });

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
        body.extend([Block::Heading(Word::Working.into()), Block::Working(shown.trace)]);
    }
    (head, body)
}

/// The document in general, and a security that would show it at work.
fn without_subject(document: Document, report: &Report, security: &Security, why: Msg) -> (Vec<Block>, Vec<Block>) {
    let covered = || report.case.securities.iter().filter(|other| document.leaves_out(other).is_none());
    let valued = |id| report.results.as_ref().is_some_and(|results| results.fair_value(id).is_some());
    let advice = match covered().find(|other| valued(&other.id)).or_else(|| covered().next()) {
        Some(other) => WhatIf::TryOther { why, other: other.id.clone() },
        None => WhatIf::NoOther { why },
    };
    let blank = Subject::blank(document, report, security);
    let body = document.story().into_iter().chain(formulas::blocks(&blank)).collect();
    (vec![paragraph(advice), Block::Route(routes::route(&blank))], body)
}
