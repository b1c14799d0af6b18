//! The working of one result, recorded by the code that computes it.

use std::ops::Range;

use super::{Clause, Discounted, Issue, LiveTable, Msg, Table, Value, catalogue};

/// What kind of step a working records, and how a test came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// A fact or a computed figure.
    Stated,
    /// A test whose condition holds.
    Passed,
    /// A test whose condition does not hold.
    Failed,
    /// Our decision where the original is silent, damaged or contradicts itself.
    Reading,
    /// A figure that was checked against its limit, and is within it.
    Within,
    /// A figure that is past its limit.
    Exception,
}

catalogue!(Verdict {
    Stated => "Step", "Шаг";
    Passed => "Yes", "Да";
    Failed => "No", "Нет";
    Reading => "Reading", "Толкование";
    Within => "In order", "В норме";
    Exception => "Exception", "Отклонение";
});

/// A formula in a small subset of TeX, where `#0`, `#1`… stand for `values`. See `export::mathml`.
#[derive(Clone, Debug)]
pub struct Formula {
    pub source: &'static str,
    pub values: Vec<Value>,
}

#[derive(Clone, Debug)]
pub enum Entry {
    Heading(Msg),
    Step {
        clause: Clause,
        verdict: Verdict,
        message: Msg,
    },
    /// The answer that the method gave to one of its document's questions.
    Decision {
        question: Msg,
        answer: Msg,
    },
    Formula(Formula),
    Table(Table),
    Live(LiveTable),
    Discounted(Discounted),
}

/// Records a calculation. Bulk runs use [`Trace::off`], which keeps only warnings and notes.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    recording: bool,
    pub entries: Vec<Entry>,
    pub issues: Vec<Issue>,
    /// The stretches of `entries` that are the working of another security.
    of_others: Vec<Range<usize>>,
}

impl Trace {
    pub fn on() -> Self {
        Self {
            recording: true,
            ..Self::default()
        }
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
        self.judge(
            clause,
            if passed {
                Verdict::Passed
            } else {
                Verdict::Failed
            },
            message,
        );
        passed
    }

    /// Records the check of a figure against its limit, and hands back whether it is within it.
    pub fn check(&mut self, clause: Clause, is_within: bool, message: impl Into<Msg>) -> bool {
        let verdict = if is_within {
            Verdict::Within
        } else {
            Verdict::Exception
        };
        self.judge(clause, verdict, message);
        is_within
    }

    /// Records which way the method went at a fork. The Methods view draws its route from these.
    pub fn decide(&mut self, question: impl Into<Msg>, answer: impl Into<Msg>) {
        self.record(|| Entry::Decision {
            question: question.into(),
            answer: answer.into(),
        });
    }

    fn judge(&mut self, clause: Clause, verdict: Verdict, message: impl Into<Msg>) {
        self.record(|| Entry::Step {
            clause,
            verdict,
            message: message.into(),
        });
    }

    pub fn formula(&mut self, source: &'static str, values: &[Value]) {
        self.record(|| {
            Entry::Formula(Formula {
                source,
                values: values.to_vec(),
            })
        });
    }

    pub fn table(&mut self, table: impl FnOnce() -> Table) {
        self.record(|| Entry::Table(table()));
    }

    /// Keeps a warning or a note, whether or not the trace is on.
    pub fn raise(&mut self, issue: Issue) {
        self.issues.push(issue);
    }

    /// Takes back the issues with this one's code, which another is about to replace.
    pub fn withdraw(&mut self, issue: &Issue) {
        self.issues.retain(|raised| raised.code() != issue.code());
    }

    /// Keeps those of another's issues that the trace does not have yet.
    pub fn raise_once(&mut self, issues: impl Iterator<Item = Issue>) {
        for issue in issues {
            let address = issue.message.address();
            if self
                .issues
                .iter()
                .all(|known| known.message.address() != address)
            {
                self.raise(issue);
            }
        }
    }

    /// The result if there is one. Otherwise the error is kept among the issues.
    pub fn keep_error<T>(&mut self, outcome: Result<T, Issue>) -> Option<T> {
        outcome.map_err(|error| self.raise(error)).ok()
    }

    pub fn warn(&mut self, message: impl Into<Msg>) {
        self.raise(Issue::warning(message));
    }

    /// Does work that may raise again what is already raised, and keeps only its new issues.
    pub fn without_repeating_issues<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let earlier_count = self.issues.len();
        let result = work(self);
        let mut raised = self.issues.split_off(earlier_count);
        raised.retain(|issue| self.issues.iter().all(|old| old.code() != issue.code()));
        self.issues.append(&mut raised);
        result
    }

    /// Records the working of another security, whose value this one takes.
    pub fn of_another_security<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let first = self.entries.len();
        let result = work(self);
        if self.recording {
            self.of_others.push(first..self.entries.len());
        }
        result
    }

    /// The entries that are about the security itself.
    pub fn own_entries(&self) -> impl Iterator<Item = &Entry> {
        let is_own = |index: &usize| !self.of_others.iter().any(|stretch| stretch.contains(index));
        (0..self.entries.len())
            .filter(is_own)
            .map(|index| &self.entries[index])
    }

    /// The tables of discounted flows, in the order of the calculation.
    pub fn discounted(&self) -> impl Iterator<Item = &Discounted> {
        self.entries.iter().filter_map(|entry| match entry {
            Entry::Discounted(table) => Some(table),
            _ => None,
        })
    }
}
