//! One security in one run, and what its trace says.

use super::Document;
use super::Run;
use crate::diagnostics::Message;
use crate::diagnostics::{Discounted, Entry, Formula, Msg, Trace, Verdict};
use crate::document::{Block, Knobs};
use crate::methods::fair_value::FairValue;
use crate::model::rating::Notch;
use crate::model::{CleanPrice, Money, Security};

/// One step of the working.
pub struct Step {
    pub verdict: Verdict,
    pub message: Msg,
    /// The formulas that follow it, up to the next heading or the next step that is not a reading.
    pub formulas: Vec<Formula>,
}

pub struct Subject<'a> {
    pub document: Document,
    pub run: Run<'a>,
    pub security: &'a Security,
    /// The rating that the run was given in place of the bond's own.
    pub tried: Option<Notch>,
    pub fair: Option<&'a FairValue>,
    /// With accrued interest: the fair value, or the chosen quarter's stress price.
    pub dirty: Option<Money>,
    pub trace: Trace,
    /// These two leave out the working of another security whose value it takes.
    pub steps: Vec<Step>,
    pub discounted: Vec<Discounted>,
    /// Under stress, the choice of scenario and quarter.
    pub controls: Vec<Block>,
}

impl<'a> Subject<'a> {
    pub fn blank(document: Document, run: Run<'a>, security: &'a Security) -> Self {
        Self {
            document,
            run,
            security,
            tried: None,
            fair: None,
            dirty: None,
            trace: Trace::on(),
            steps: Vec::new(),
            discounted: Vec::new(),
            controls: Vec::new(),
        }
    }

    pub fn new(document: Document, run: Run<'a>, security: &'a Security, knobs: &Knobs) -> Self {
        let mut subject = Self::blank(document, run, security);
        let Some(results) = run.results else {
            return subject;
        };
        let explained = results.explained(&security.id, knobs);
        subject.trace = explained.trace;
        subject.dirty = explained.dirty;
        subject.controls = explained.controls;
        subject.fair = results.fair_value(&security.id);
        subject.read_trace();
        subject
    }

    fn read_trace(&mut self) {
        // The index of the step that the next formulas belong to.
        let mut owner: Option<usize> = None;
        for entry in self.trace.own_entries() {
            match entry {
                Entry::Heading(_) => owner = None,
                Entry::Step {
                    verdict, message, ..
                } => {
                    if *verdict != Verdict::Reading || owner.is_none() {
                        owner = Some(self.steps.len());
                    }
                    self.steps.push(Step {
                        verdict: *verdict,
                        message: message.clone(),
                        formulas: Vec::new(),
                    });
                }
                Entry::Formula(formula) => {
                    if let Some(owner) = owner {
                        self.steps[owner].formulas.push(formula.clone());
                    }
                }
                Entry::Discounted(table) => self.discounted.push(table.clone()),
                Entry::Table(_) | Entry::Live(_) | Entry::Decision { .. } => {}
            }
        }
    }

    /// The steps whose message is an `M` that `is_wanted` picks.
    pub fn steps_where<M: Message>(&self, is_wanted: impl Fn(&M) -> bool) -> Vec<&Step> {
        let is_picked = |step: &&Step| step.message.downcast().is_some_and(&is_wanted);
        self.steps.iter().filter(is_picked).collect()
    }

    /// Whether the method gave this answer to this question.
    pub fn decided(&self, question: impl Into<Msg>, answer: impl Into<Msg>) -> bool {
        let wanted = (question.into().kind(), answer.into().kind());
        self.trace.own_entries().any(|entry| {
            matches!(entry, Entry::Decision { question, answer } if (question.kind(), answer.kind()) == wanted)
        })
    }

    /// The clean price that goes with a dirty one, where the document quotes clean prices.
    pub fn clean_from_dirty(&self, dirty: Money) -> Option<CleanPrice> {
        let fair = self.fair?;
        let points = (dirty - fair.dirty) * 100.0 / fair.face?;
        Some(fair.clean? + CleanPrice(points))
    }

    /// Why it has no price.
    pub fn error(&self) -> Option<Msg> {
        self.trace
            .issues
            .iter()
            .rfind(|issue| issue.is_error())
            .map(|issue| issue.message.clone())
    }
}
