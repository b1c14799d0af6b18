//! The working of one result, recorded by the code that computes it.

use super::pricing::Discounted;
use super::{Issue, Msg, Table, Value};

/// The document that a rule comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Publisher {
    /// The conventions that reproduce the Moscow Exchange's published figures. They have no clauses.
    Exchange,
    BankOfRussia,
    Ncc,
    NsdRouble,
    NsdEurobond,
    TrustManager,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clause {
    pub publisher: Publisher,
    pub appendix: Option<u8>,
    /// The clause's number, such as `8.2.3`. Empty for a whole document or appendix.
    pub number: &'static str,
}

impl Publisher {
    pub const fn clause(self, number: &'static str) -> Clause {
        Clause { publisher: self, appendix: None, number }
    }

    pub const fn appendix(self, appendix: u8, number: &'static str) -> Clause {
        Clause { publisher: self, appendix: Some(appendix), number }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// A fact or a computed figure.
    Stated,
    Passed,
    Failed,
    /// Our decision where the original is silent, damaged or contradicts itself.
    Reading,
}

/// A formula in a small subset of TeX, where `#0`, `#1`… stand for `values`. See `report::mathml`.
#[derive(Clone, Debug)]
pub struct Formula {
    pub source: &'static str,
    pub values: Vec<Value>,
}

#[derive(Clone, Debug)]
pub enum Entry {
    Heading(Msg),
    Step { clause: Clause, verdict: Verdict, message: Msg },
    Formula(Formula),
    Table(Table),
    Discounted(Discounted),
}

/// Records a calculation. Bulk runs use [`Trace::off`], which keeps only warnings and notes.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    recording: bool,
    pub entries: Vec<Entry>,
    pub issues: Vec<Issue>,
}

impl Trace {
    pub fn on() -> Self {
        Self { recording: true, ..Self::default() }
    }

    pub fn off() -> Self {
        Self::default()
    }

    pub fn is_on(&self) -> bool {
        self.recording
    }

    /// Adds an entry, which is built only if someone will read it.
    pub fn record(&mut self, entry: impl FnOnce() -> Entry) {
        if self.recording {
            self.entries.push(entry());
        }
    }

    pub fn heading(&mut self, message: impl Into<Msg>) {
        self.record(|| Entry::Heading(message.into()));
    }

    pub fn step(&mut self, clause: Clause, message: impl Into<Msg>) {
        self.judge(clause, Verdict::Stated, message);
    }

    pub fn reading(&mut self, clause: Clause, message: impl Into<Msg>) {
        self.judge(clause, Verdict::Reading, message);
    }

    /// Records a test and hands its outcome back, so that the `if` and the trace cannot disagree.
    pub fn test(&mut self, clause: Clause, passed: bool, message: impl Into<Msg>) -> bool {
        self.judge(clause, if passed { Verdict::Passed } else { Verdict::Failed }, message);
        passed
    }

    fn judge(&mut self, clause: Clause, verdict: Verdict, message: impl Into<Msg>) {
        self.record(|| Entry::Step { clause, verdict, message: message.into() });
    }

    pub fn formula(&mut self, source: &'static str, values: &[Value]) {
        self.record(|| Entry::Formula(Formula { source, values: values.to_vec() }));
    }

    pub fn table(&mut self, table: impl FnOnce() -> Table) {
        self.record(|| Entry::Table(table()));
    }

    /// Keeps a warning or a note, whether or not the trace is on.
    pub fn raise(&mut self, issue: Issue) {
        self.issues.push(issue);
    }

    pub fn warn(&mut self, message: impl Into<Msg>) {
        self.raise(Issue::warning(message));
    }

    /// The tables of discounted flows, in the order of the calculation.
    pub fn discounted(&self) -> impl Iterator<Item = &Discounted> {
        self.entries.iter().filter_map(|entry| match entry {
            Entry::Discounted(table) => Some(table),
            _ => None,
        })
    }
}
