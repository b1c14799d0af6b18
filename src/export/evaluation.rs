//! One run of a method with what it was run on: the thing that the page shows and the files hold.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::Format;
use super::scope::{ScopedResults, is_about_market};
use super::words::Word;
use crate::diagnostics::{Issue, Lang, Message, Table, Text};
use crate::inputs::Inputs;
use crate::inputs::settings::{ExportParams, Scope};
use crate::methods::explain::Run;
use crate::methods::{Method, Results};
use crate::model::linker::LinkerParams;
use crate::model::schedule::TermsStatus;
use crate::model::settings::Parameters;
use crate::model::{Case, Date, Security};

#[derive(Clone)]
pub struct Evaluation {
    pub method: Method,
    pub date: Option<Date>,
    pub lang: Lang,
    pub inputs: Inputs,
    pub case: Case,
    /// There are no results if an error stopped the whole run.
    pub results: Option<Rc<dyn Results>>,
    pub issues: Vec<Issue>,
    /// Whose working a file holds, where the page's filter has chosen.
    pub chosen: Option<Vec<Text>>,
}

/// Who reads an evaluation. That decides which of its rows they get, unless `export.scope` does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reader {
    /// A person sees what is held.
    Person,
    /// A program gets every row, and the field `held`.
    Program,
}

impl From<Format> for Reader {
    fn from(format: Format) -> Self {
        match format {
            Format::Csv | Format::Json | Format::Curl => Self::Program,
            Format::Table | Format::Xlsx | Format::Html => Self::Person,
        }
    }
}

impl Evaluation {
    /// An issue that stops a security is raised by the case and again by the method, and is kept once.
    pub fn new(
        method: Method,
        date: Option<Date>,
        inputs: Inputs,
        case: Case,
        results: Option<Rc<dyn Results>>,
        mut issues: Vec<Issue>,
    ) -> Self {
        let mut seen = FxHashSet::default();
        issues.retain(|issue| seen.insert((issue.message.address(), issue.id.clone())));
        Self {
            method,
            date,
            lang: Lang::En,
            inputs,
            case,
            results,
            issues,
            chosen: None,
        }
    }

    /// What this reader gets of the method's own results. Every output goes through here, once.
    pub fn for_reader(&self, reader: Reader) -> Self {
        let scope = ExportParams::read(&self.inputs.settings)
            .unwrap_or_default()
            .scope;
        let held_only = match scope {
            Scope::Auto => reader == Reader::Person,
            Scope::Held => true,
            Scope::All => false,
        };
        self.scoped(reader, held_only)
    }

    /// The evaluation with the field `held`, and with or without the securities that are not held.
    pub fn scoped(&self, reader: Reader, held_only: bool) -> Self {
        let mut scoped = self.clone();
        let has_positions = self.case.has_positions();
        let leaves_out_market = held_only && has_positions;
        // Rows that are not about securities, such as a curve's, are neither held nor market data.
        if let Some(results) = &self.results
            && results.is_about_securities()
        {
            // A column in which every cell is the same tells a person nothing.
            let has_held_column = reader == Reader::Program || (has_positions && !held_only);
            let rows = ScopedResults::new(
                results.clone(),
                has_positions,
                leaves_out_market,
                has_held_column,
            )
            .with_terms(reader == Reader::Program, |bond| self.terms_of(bond));
            scoped.results = Some(Rc::new(rows));
        }
        let count = self.market_count();
        if leaves_out_market && count > 0 {
            scoped
                .issues
                .retain(|issue| !is_about_market(issue, &self.case));
            scoped
                .issues
                .push(Issue::note(Word::MarketLeftOut { count }));
        }
        scoped
    }

    /// The field `terms`. A share has none.
    fn terms_of(&self, security: &Security) -> Option<TermsStatus> {
        if !security.is_bond() {
            return None;
        }
        Some(TermsStatus::of_bond(security, &self.case, self.date?))
    }

    /// How many securities are market data. With no positions, none is.
    pub fn market_count(&self) -> usize {
        if !self.case.has_positions() {
            return 0;
        }
        self.case
            .securities
            .iter()
            .filter(|security| !security.is_held())
            .count()
    }

    pub fn title(&self) -> String {
        Word::Title {
            method: self.method,
            date: self.date,
        }
        .words(self.lang)
    }

    pub fn totals(&self) -> Option<Table> {
        self.results.as_ref()?.totals()
    }

    pub fn has_errors(&self) -> bool {
        self.issues.iter().any(Issue::is_error)
    }

    /// The part that the Methods view reads.
    pub fn as_run(&self) -> Run<'_> {
        let linkers = LinkerParams::read(&self.inputs.settings).unwrap_or_default();
        Run {
            case: &self.case,
            inflation: linkers.inflation(),
            date: self.date,
            results: self.results.as_deref(),
        }
    }
}
