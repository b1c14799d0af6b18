//! The main text: net assets are cash, deposits, securities and receivables, less payables.
//!
//! Every sum here is a total of the portfolio, which also says whether it is complete.

mod account;
mod deposit;
mod interest;
pub mod items;
pub mod market_rate;
pub mod roubles;
mod sums;
pub mod unpaid;
pub mod words;

use std::cmp::Reverse;

use self::items::{Item, ValuedItem, Worth};
use self::sums::Sums;
use self::words::CashStep;
use super::valuation::Valuation;
use crate::diagnostics::{Issue, catalogue};
use crate::methods::driver::Valuations;
use crate::model::portfolio::{Kopecks, Portfolio, Total};
use crate::model::{Level, Security, Text};
use crate::tables::schema;

/// A line lists no more positions than this: the largest, and then the sum of the others.
const MOST_LISTED: usize = 200;

/// The classes of assets and liabilities, in the order of the statement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Cash,
    Deposits,
    Bonds,
    Shares,
    Receivables,
    Payables,
}

catalogue!(Class {
    Cash => "Cash", "Денежные средства";
    Deposits => "Deposits", "Вклады";
    Bonds => "Bonds", "Облигации";
    Shares => "Shares", "Акции";
    Receivables => "Receivables", "Дебиторская задолженность";
    Payables => "Payables", "Кредиторская задолженность";
});

impl Class {
    /// The name in the results.
    pub fn name(self) -> &'static str {
        match self {
            Self::Cash => "cash",
            Self::Deposits => "deposits",
            Self::Bonds => "bonds",
            Self::Shares => "shares",
            Self::Receivables => "receivables",
            Self::Payables => "payables",
        }
    }

    fn of_security(security: &Security) -> Self {
        if security.is_bond() {
            Self::Bonds
        } else {
            Self::Shares
        }
    }
}

/// A security's price, and what the position in it is worth.
#[derive(Clone, Debug)]
pub struct ValuedSecurity {
    pub valuation: Valuation,
    /// It is `None` with no position, or if the position could not be converted to roubles.
    pub roubles: Option<Kopecks>,
}

/// An account, a deposit, or the positions of one class and level.
pub struct Line {
    pub class: Class,
    /// Accounts, deposits and the positions that could not be valued have no level.
    pub level: Option<Level>,
    pub worth: Worth,
    pub is_complete: bool,
    pub content: Content,
}

pub enum Content {
    Item(Box<Item>),
    Positions(Positions),
}

/// The positions behind a line.
pub struct Positions {
    /// The ids of the largest, from the first.
    pub listed: Vec<Text>,
    pub others: usize,
    pub sum_of_others: Option<Kopecks>,
}

/// A sum in all, and by the levels of fair value.
pub struct ByLevel {
    pub level_one: Option<Kopecks>,
    pub level_two: Option<Kopecks>,
    pub level_three: Option<Kopecks>,
    pub no_level: Option<Kopecks>,
    pub all: Option<Kopecks>,
}

pub struct Statement {
    pub lines: Vec<Line>,
    pub net_assets: Total<Kopecks>,
    pub net_assets_by_level: ByLevel,
    /// The sums of each class that has a line.
    pub classes: Vec<(Class, ByLevel)>,
    pub assets: Option<Kopecks>,
    /// What is owed, as a positive amount.
    pub payables: Option<Kopecks>,
    /// What the accounts and deposits raised.
    pub item_issues: Vec<Issue>,
    /// What must be said of the total: that it is incomplete, or that nothing is held.
    pub total_issues: Vec<Issue>,
}

impl Statement {
    pub fn new(
        portfolio: &Portfolio,
        valuations: &Valuations<ValuedSecurity>,
        items: Vec<ValuedItem>,
    ) -> Self {
        let sums = Sums::new(portfolio, valuations, &items);
        let net_assets = sums.total(|_| true);
        let net_assets_by_level = sums.by_level(|_| true);
        let assets = sums.total(|part| part.class != Class::Payables).sum();
        let payables = sums.total(|part| part.class == Class::Payables).sum();

        let mut lines = position_lines(&sums);
        let mut item_issues = Vec::new();
        for valued in items {
            item_issues.extend(valued.issues);
            lines.push(Line {
                class: valued.item.class(),
                level: None,
                is_complete: valued.worth.counted.is_some(),
                worth: valued.worth,
                content: Content::Item(Box::new(valued.item)),
            });
        }
        lines.sort_by_key(|line| line.class);

        Self {
            classes: class_sums(&sums, &lines),
            total_issues: total_issues(&net_assets, &lines),
            lines,
            net_assets,
            net_assets_by_level,
            assets,
            payables: payables.map(|sum| -sum),
            item_issues,
        }
    }
}

/// Makes a line for each class and level, and one for each class's positions that have no value.
fn position_lines(sums: &Sums) -> Vec<Line> {
    let mut lines = Vec::new();
    for class in [Class::Bonds, Class::Shares] {
        for level in Level::ALL.map(Some).into_iter().chain([None]) {
            lines.extend(position_line(sums, class, level));
        }
    }
    lines
}

fn position_line(sums: &Sums, class: Class, level: Option<Level>) -> Option<Line> {
    let mut positions = sums.positions(class, level);
    if positions.is_empty() {
        return None;
    }
    positions.sort_by_key(|position| Reverse(position.roubles));
    let (listed, others) = positions.split_at(positions.len().min(MOST_LISTED));
    let content = Content::Positions(Positions {
        listed: listed.iter().map(|position| position.id.clone()).collect(),
        others: others.len(),
        sum_of_others: sums.of_positions(others),
    });
    let total = sums.total(|part| part.class == class && part.level == level);
    Some(Line {
        class,
        level,
        worth: Worth::counted_at(total.sum()),
        is_complete: total.is_complete(),
        content,
    })
}

/// Sums each class that has a line. The lines are in the order of their classes.
fn class_sums(sums: &Sums, lines: &[Line]) -> Vec<(Class, ByLevel)> {
    let mut classes: Vec<Class> = lines.iter().map(|line| line.class).collect();
    classes.dedup();
    classes
        .into_iter()
        .map(|class| (class, sums.by_level(|other| other == class)))
        .collect()
}

fn total_issues(net_assets: &Total<Kopecks>, lines: &[Line]) -> Vec<Issue> {
    let mut issues = Vec::new();
    let count = net_assets.missing();
    if count > 0 {
        issues.push(Issue::error(CashStep::Incomplete { count }));
    } else if !net_assets.is_complete() {
        issues.push(Issue::error(CashStep::MaybeIncomplete));
    }
    if lines.is_empty() {
        issues.push(Issue::note(CashStep::NothingHeld).needs(&schema::POSITIONS));
    }
    issues
}
