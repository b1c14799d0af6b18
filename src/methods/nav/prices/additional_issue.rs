//! Appendix 1: an additional issue, which takes what it lacks from its main issue.

use super::other_security;
use super::words::ActionStep;
use crate::diagnostics::{Issue, Trace};
use crate::methods::nav::clauses::APPENDIX_1;
use crate::methods::nav::explain::words::{Answer, Question};
use crate::methods::nav::inputs::securities::main_issue;
use crate::methods::nav::valuation::{Grounds, Price, Source};
use crate::methods::nav::valuer::Valuer;
use crate::model::{Case, CleanPrice, Money, Security};

pub struct MainIssuePrice {
    pub dirty: Money,
    clean: Option<CleanPrice>,
    pub grounds: Grounds,
}

impl MainIssuePrice {
    /// The price for a bond: the clean price, to which it adds its own accrued interest.
    ///
    /// A zero stays a zero, with no accrued interest.
    pub fn bond_price(&self) -> Price {
        match self.clean {
            Some(clean) if self.dirty != Money::ZERO => Price::Clean(clean),
            _ => Price::Whole(self.dirty),
        }
    }
}

/// Takes the main issue's price, if the security names a main issue.
pub fn main_issue_price(
    valuer: &Valuer,
    security: &Security,
    depth: usize,
    trace: &mut Trace,
) -> Result<Option<MainIssuePrice>, Issue> {
    let Some(main) = main_issue(security) else {
        return Ok(None);
    };
    let id = main.id.clone();
    if main.find(&valuer.case)?.kind != security.kind {
        return Err(Issue::error(ActionStep::KindsDiffer { id }).at(main.cell));
    }
    let value = other_security::value(valuer, security, &main, depth, trace)?;
    trace.step(APPENDIX_1, ActionStep::AdditionalIssue { id });
    trace.decide(Question::Additional, Answer::MainIssue);
    let grounds = Grounds {
        source: Source::MainIssue,
        rule: APPENDIX_1,
        level: value.level,
    };
    Ok(Some(MainIssuePrice {
        dirty: value.dirty,
        clean: value.clean,
        grounds,
    }))
}

/// Finds the security whose terms a bond has: the bond itself, or its main issue if it has none.
pub fn source_of_terms<'a>(case: &'a Case, bond: &'a Security, trace: &mut Trace) -> &'a Security {
    let has_terms = !bond.flows.is_empty() || bond.terms.maturity.is_some() || bond.terms.perpetual;
    if has_terms {
        return bond;
    }
    let Some(main) = main_issue(bond).and_then(|main| case.security(&main.id)) else {
        return bond;
    };
    let id = main.id.clone();
    trace.step(APPENDIX_1, ActionStep::TermsOfMainIssue { id });
    trace.raise_once(main.warnings());
    main
}
