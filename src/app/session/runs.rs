//! What has been calculated from the inputs as they stand.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::exceptions::Exceptions;
use super::history::Reach;
use crate::diagnostics::Issue;
use crate::export::{Evaluation, Reader};
use crate::inputs::Inputs;
use crate::methods::Method;
use crate::methods::explain::Trial;
use crate::model::Case;
use crate::tables::assemble::Assembly;

/// One method's results.
#[derive(Clone)]
pub struct Run {
    /// Every row and every issue, for exports and for the next run to reuse.
    pub whole: Rc<Evaluation>,
    /// The rows and issues that the page shows.
    pub shown: Rc<Evaluation>,
    /// Those of the shown rows that need attention.
    pub exceptions: Rc<Exceptions>,
}

impl Run {
    fn new(whole: Rc<Evaluation>, shows_market: bool) -> Self {
        let shown = if shows_market {
            whole.scoped(Reader::Person, false)
        } else {
            whole.for_reader(Reader::Person)
        };
        Self {
            whole,
            exceptions: Rc::new(Exceptions::of(&shown)),
            shown: Rc::new(shown),
        }
    }
}

/// The open method, run again with the rating that the Methods view tries out.
pub struct TrialRun {
    pub trial: Trial,
    pub evaluation: Evaluation,
}

#[derive(Default)]
pub struct Runs {
    pub assembly: Option<Result<Assembly, Issue>>,
    by_method: BTreeMap<Method, Run>,
    /// The open method's results from before the last edits of single cells.
    pub earlier: Option<Rc<Evaluation>>,
    pub trial: Option<TrialRun>,
    /// Whether the user has stopped the calculation.
    pub is_cancelled: bool,
}

impl Runs {
    pub fn of(&self, method: Method) -> Option<&Run> {
        self.by_method.get(&method)
    }

    /// Gives the case, once it is assembled.
    pub fn case(&self) -> Option<&Case> {
        match &self.assembly {
            Some(Ok(assembly)) => Some(&assembly.case),
            _ => None,
        }
    }

    pub fn add(&mut self, evaluation: Evaluation, shows_market: bool) {
        let method = evaluation.method;
        self.by_method
            .insert(method, Run::new(Rc::new(evaluation), shows_market));
        self.earlier = None;
    }

    /// Shows or hides the securities that are not held. Nothing is calculated again.
    pub fn rescope(&mut self, shows_market: bool) {
        for run in self.by_method.values_mut() {
            *run = Run::new(run.whole.clone(), shows_market);
        }
    }

    /// Drops what served only the method that was open.
    pub fn leave_method(&mut self) {
        self.earlier = None;
        self.trial = None;
        self.is_cancelled = false;
    }

    /// Drops what a change has outdated.
    ///
    /// An edit of one cell often rebuilds only one security. The open method's results for the others
    /// are then kept as `earlier`, to be reused.
    pub fn outdate(&mut self, reach: Reach, inputs: &Inputs, open_method: Method) {
        let latest = self.of(open_method).map(|run| run.whole.clone());
        let latest = latest.or(self.earlier.take());
        self.by_method.clear();
        self.leave_method();
        if self.follow_edit(reach, inputs) {
            self.earlier = latest;
        } else if reach != Reach::Options {
            self.assembly = None;
        }
    }

    /// Brings the case up to date by rebuilding one security, if that is enough.
    fn follow_edit(&mut self, reach: Reach, inputs: &Inputs) -> bool {
        match (reach, &mut self.assembly) {
            (Reach::Cell { sheet, row, field }, Some(Ok(assembly))) => {
                assembly.follow_edit(&inputs.sheets(), sheet, row, field)
            }
            _ => false,
        }
    }
}
