//! A security's working as data. [`Report::working`](crate::Report::working) gives it.
//!
//! Its text is in the request's language, and may be reworded in a later version. Everything here
//! serialises as the JavaScript call returns it.

use chrono::NaiveDate;
use serde::Serialize;

use super::Cell;
use super::bond::DayCount;
pub use crate::diagnostics::Verdict;
use crate::diagnostics::{self, Lang, Publisher, Show, Trace, Value};
use crate::export::json::Diagnostic;
use crate::math::discount;
use crate::model::{Rate, Spread};

/// How one security's result was reached.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Working {
    /// The security.
    pub id: String,
    /// In the order of the calculation.
    pub entries: Vec<Entry>,
    /// What the calculation raised, with the error that stopped it if there is no result.
    pub diagnostics: Vec<Diagnostic>,
}

/// One part of a working.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Entry {
    /// The title of the entries that follow.
    #[non_exhaustive]
    Heading {
        /// The title.
        text: String,
    },
    /// A fact, a test or a reading.
    #[non_exhaustive]
    Step {
        /// The rule that it follows.
        clause: Clause,
        /// What kind of step it is, and how a test came out.
        verdict: Verdict,
        /// The step in words, with its figures.
        text: String,
    },
    /// The way that the method took at a fork of its document.
    #[non_exhaustive]
    Decision {
        /// What the document asks.
        question: String,
        /// The answer for this security.
        answer: String,
    },
    /// A formula with its figures.
    #[non_exhaustive]
    Formula {
        /// A subset of TeX, in which `#0`, `#1` and so on stand for the values, and `%` is percent.
        tex: String,
        /// The figures, unrounded.
        values: Vec<Cell>,
    },
    /// A supporting table.
    Table(Table),
    /// A price, and the discounted payments that add up to it.
    Discounted(Discounted),
}

/// A place in a published method.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Clause {
    /// A stable name: `exchange`, `bank_of_russia`, `ncc`, `nsd_rouble`, `nsd_eurobond` or
    /// `trust_manager`.
    pub document: &'static str,
    /// The appendix, if the clause is in one.
    pub appendix: Option<u8>,
    /// Such as `8.2.3`. It is empty for a whole document or appendix.
    pub number: &'static str,
    /// The citation as a reader sees it.
    pub text: String,
}

/// A supporting table, such as the trades that a price rests on.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Table {
    /// What the table shows.
    pub title: String,
    /// The columns' headings, with their units.
    pub headings: Vec<String>,
    /// Each row has a cell under each heading.
    pub rows: Vec<Vec<Cell>>,
}

/// A price, and the discounted payments that add up to it.
///
/// A payment is discounted at `ytm_pct` where there is one, and otherwise at its base rate plus
/// `spread_bp`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Discounted {
    /// The day that the payments are discounted to.
    pub date: NaiveDate,
    /// How the rates and the spread compound.
    pub compounding: Compounding,
    /// How the days and years to a payment are counted.
    pub day_count: DayCount,
    /// The one rate of all the payments, if there is no base curve.
    pub ytm_pct: Option<f64>,
    /// The spread over the base rates, if there is a base curve.
    pub spread_bp: Option<f64>,
    /// In date order.
    pub payments: Vec<DiscountedPayment>,
    /// The sum of the present values, in the security's currency.
    pub total: f64,
}

/// How a rate `r` and a time `t` make a discount factor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Compounding {
    /// `1 / (1 + r)^t`
    Annual,
    /// `exp(−r·t)`
    Continuous,
}

/// One payment and its present value.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DiscountedPayment {
    /// The day that it is due.
    pub date: NaiveDate,
    /// The days until then, by the day count.
    pub days: i32,
    /// The same in years.
    pub years: f64,
    /// In the security's currency.
    pub amount: f64,
    /// The base curve's rate for that time, if there is a base curve.
    pub base_rate_pct: Option<f64>,
    /// The discount factor.
    pub factor: f64,
    /// The amount times the factor.
    pub present_value: f64,
}

impl Working {
    pub(super) fn new(id: &str, trace: &Trace, lang: Lang) -> Self {
        let entries = trace.entries.iter().map(|entry| Entry::new(entry, lang));
        let issues = trace.issues.iter();
        Self {
            id: id.to_owned(),
            entries: entries.collect(),
            diagnostics: issues.map(|issue| Diagnostic::new(issue, lang)).collect(),
        }
    }
}

impl Entry {
    fn new(entry: &diagnostics::Entry, lang: Lang) -> Self {
        match entry {
            diagnostics::Entry::Heading(text) => Self::Heading {
                text: text.words(lang),
            },
            diagnostics::Entry::Step {
                clause,
                verdict,
                message,
            } => Self::Step {
                clause: Clause::new(clause, lang),
                verdict: *verdict,
                text: message.words(lang),
            },
            diagnostics::Entry::Decision { question, answer } => Self::Decision {
                question: question.words(lang),
                answer: answer.words(lang),
            },
            diagnostics::Entry::Formula(formula) => Self::Formula {
                tex: formula.source.to_owned(),
                values: cells(&formula.values, lang),
            },
            diagnostics::Entry::Table(table) => Self::Table(Table::new(table, lang)),
            diagnostics::Entry::Live(table) => Self::Table(Table::new(&table.figures(), lang)),
            diagnostics::Entry::Discounted(table) => Self::Discounted(Discounted::new(table)),
        }
    }
}

fn cells(values: &[Value], lang: Lang) -> Vec<Cell> {
    values.iter().map(|value| Cell::new(value, lang)).collect()
}

impl Clause {
    fn new(clause: &diagnostics::Clause, lang: Lang) -> Self {
        let document = match clause.publisher {
            Publisher::Exchange => "exchange",
            Publisher::BankOfRussia => "bank_of_russia",
            Publisher::Ncc => "ncc",
            Publisher::NsdRouble => "nsd_rouble",
            Publisher::NsdEurobond => "nsd_eurobond",
            Publisher::TrustManager => "trust_manager",
        };
        Self {
            document,
            appendix: clause.appendix,
            number: clause.number,
            text: clause.show(lang),
        }
    }
}

impl Table {
    fn new(table: &diagnostics::Table, lang: Lang) -> Self {
        let headings = table.columns.iter().map(|column| column.label.words(lang));
        Self {
            title: table.title.words(lang),
            headings: headings.collect(),
            rows: table.rows.iter().map(|row| cells(row, lang)).collect(),
        }
    }
}

impl Discounted {
    fn new(table: &diagnostics::Discounted) -> Self {
        let rows = table.rows.iter();
        let payments = rows.map(|row| DiscountedPayment::new(row, table));
        let mut discounted = Self {
            date: table.date,
            compounding: match table.compounding {
                discount::Compounding::Annual => Compounding::Annual,
                discount::Compounding::Continuous => Compounding::Continuous,
            },
            day_count: DayCount::new(table.day_count),
            ytm_pct: None,
            spread_bp: None,
            payments: payments.collect(),
            total: table.total,
        };
        if table.at_yield {
            discounted.ytm_pct = Some(Rate(table.spread).pct());
        } else {
            discounted.spread_bp = Some(Spread(table.spread).bp());
        }
        discounted
    }
}

impl DiscountedPayment {
    fn new(row: &diagnostics::DiscountedRow, table: &diagnostics::Discounted) -> Self {
        let base_rate_pct = if table.at_yield {
            None
        } else {
            Some(Rate(row.rate).pct())
        };
        Self {
            date: row.date,
            days: row.days,
            years: row.years,
            amount: row.amount,
            base_rate_pct,
            factor: row.factor,
            present_value: row.amount * row.factor,
        }
    }
}
