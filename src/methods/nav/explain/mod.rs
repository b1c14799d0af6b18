//! The document in the Methods view: its story, its route and its formulas.

pub mod words;

use self::words::{Answer, Legend, Question, Story};
use super::bond_model::words::{AnalogueStep, ModelStep};
use super::clauses::{APPENDIX_1, APPENDIX_2};
use super::prices::words::{ActionStep, CapmStep, PriceStep};
use crate::diagnostics::Msg;
use crate::document::Fork;
use crate::methods::explain::words::Story as SharedStory;
use crate::methods::explain::{ANNUAL_SUM, Document, RatingRole, Subject, Walkthrough, Worked};
use crate::model::Level;

pub const WALKTHROUGH: Walkthrough = Walkthrough {
    story,
    forks,
    formulas,
    rating_role,
};

fn story(_: Document) -> Vec<Msg> {
    vec![
        Story::Purpose.into(),
        Story::Exchange.into(),
        Story::Bonds.into(),
        Story::Shares.into(),
        SharedStory::Thresholds.into(),
    ]
}

fn rating_role(subject: &Subject) -> RatingRole {
    let as_government = subject.steps_where(|step| matches!(step, ModelStep::Government));
    let by_rating =
        subject.steps_where(|step| matches!(step, ModelStep::Rated { .. } | ModelStep::Unrated));
    if !as_government.is_empty() {
        RatingRole::Government
    } else if !by_rating.is_empty() {
        RatingRole::Read
    } else {
        RatingRole::NotReached
    }
}

fn formulas(subject: &Subject) -> Vec<Worked> {
    let expert_gap = subject.formulas_after(|step| matches!(step, ModelStep::ExpertGap { .. }));
    let capm = subject.formulas_after(|step| matches!(step, CapmStep::Beta { .. }));
    vec![
        (
            Legend::Spread.into(),
            r"S = Me(y_{d} − R_{d}(D_{d}))",
            subject.or_spread(expert_gap),
        ),
        (Legend::Price.into(), ANNUAL_SUM, subject.model_sum()),
        subject.quoted_price(),
        (
            Legend::Capm.into(),
            r"P_{1} = P_{0} × (1 + r_{f} + β × (R_{m} − r_{f}))",
            capm,
        ),
    ]
}

fn forks(subject: &Subject) -> Vec<Fork> {
    let order: &[fn(&Subject) -> Fork] = if subject.security.is_bond() {
        &[
            conversion,
            exchange_price,
            nsd_price,
            additional_issue,
            credit_spread,
            appraisal,
        ]
    } else {
        &[
            conversion,
            exchange_price,
            capm,
            additional_issue,
            appraisal,
        ]
    };
    order.iter().map(|fork| fork(subject)).collect()
}

fn conversion(subject: &Subject) -> Fork {
    use ActionStep::*;
    let facts = subject.steps_where(|step| {
        matches!(
            step,
            Unchanged | Divided | Multiplied | OneCompany | SeveralCompanies | Distributed
        )
    });
    let answers = [(Answer::Converted, None)];
    subject.fork(Question::Conversion, APPENDIX_1, &facts, &answers)
}

fn exchange_price(subject: &Subject) -> Fork {
    use PriceStep::*;
    let facts = subject.steps_where(|step| {
        matches!(
            step,
            SovereignHasNoLevelOne
                | MarkedInactive
                | NoQuote { .. }
                | BidTest { .. }
                | WapTest { .. }
                | CloseTest { .. }
                | MarketPriceTest { .. }
        )
    });
    let answers = [
        (Answer::Bid, Some(Level::One)),
        (Answer::Wap, Some(Level::One)),
        (Answer::Close, Some(Level::One)),
        (Answer::MarketPrice3, Some(Level::One)),
    ];
    subject.fork(Question::Exchange, APPENDIX_1, &facts, &answers)
}

fn capm(subject: &Subject) -> Fork {
    use CapmStep::*;
    let facts = subject
        .steps_where(|step| matches!(step, Foreign | TooLong { .. } | Since { .. } | Beta { .. }));
    let answers = [(Answer::Capm, Some(Level::Two))];
    subject.fork(Question::Capm, APPENDIX_1, &facts, &answers)
}

fn nsd_price(subject: &Subject) -> Fork {
    use PriceStep::*;
    let facts = subject
        .steps_where(|step| matches!(step, NsdMissing { .. } | NsdClean { .. } | NsdWhole { .. }));
    let answers = [
        (Answer::NsdObserved, Some(Level::Two)),
        (Answer::NsdUnobserved, Some(Level::Three)),
    ];
    subject.fork(Question::Nsd, APPENDIX_1, &facts, &answers)
}

fn additional_issue(subject: &Subject) -> Fork {
    let facts = subject.steps_where(|step| matches!(step, ActionStep::AdditionalIssue { .. }));
    let answers = [(Answer::MainIssue, None)];
    subject.fork(Question::Additional, APPENDIX_1, &facts, &answers)
}

fn credit_spread(subject: &Subject) -> Fork {
    use ModelStep::*;
    let mut facts = subject.steps_where(|step| {
        matches!(
            step,
            SovereignUnpriced
                | DomesticInForeignCurrency
                | BorrowerUnknown
                | RiskNotRussian
                | Government
                | Rated { .. }
                | Unrated
                | ExpertSpread { .. }
                | Peers { .. }
                | Median { .. }
                | PlusDefaults { .. }
        )
    });
    facts.extend(subject.steps_where(|step| matches!(step, AnalogueStep::NoAnalogues)));
    let answers = [
        (Answer::GroupIndex, Some(Level::Three)),
        (Answer::ExpertSpread, Some(Level::Three)),
        (Answer::Peers, Some(Level::Three)),
        (Answer::Defaults, Some(Level::Three)),
        (Answer::Analogues, Some(Level::Three)),
    ];
    subject.fork(Question::Model, APPENDIX_2, &facts, &answers)
}

fn appraisal(subject: &Subject) -> Fork {
    use PriceStep::*;
    let facts = subject.steps_where(|step| matches!(step, NoAppraisal | AppraisalAge { .. }));
    let mut answers = vec![(Answer::Appraised, Some(Level::Three))];
    if subject.security.is_bond() {
        answers.push((Answer::Zero, Some(Level::Three)));
    }
    subject.fork(Question::Appraisal, APPENDIX_1, &facts, &answers)
}
