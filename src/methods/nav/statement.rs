//! The statement of net assets: cash, deposits and securities, less payables.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::deposit_rate::MarketRates;
use super::deposits::Deposit;
use super::steps::Cash;
use super::{APPENDIX_3, DepositValue, Holding, Kopecks, Valuer, accounts};
use crate::diagnostics::{Issue, Severity, Trace};
use crate::methods::Valued;
use crate::model::record::Record;
use crate::model::security::ROUBLE;
use crate::model::{Level, Security, Text};
use crate::pace::Pace;
use crate::tables::schema;

const ACCOUNTS: &crate::tables::schema::Schema = &crate::methods::nav::inputs::accounts::TABLE;
const DEPOSITS: &crate::tables::schema::Schema = &crate::methods::nav::inputs::deposits::TABLE;

/// In the order of the statement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Cash,
    Deposits,
    Bonds,
    Shares,
    Payables,
}

impl Class {
    pub const ALL: [Self; 5] = [
        Self::Cash,
        Self::Deposits,
        Self::Bonds,
        Self::Shares,
        Self::Payables,
    ];

    /// The name in the results.
    pub fn name(self) -> &'static str {
        ["cash", "deposits", "bonds", "shares", "payables"][self as usize]
    }
}

/// What a line stands for.
pub enum Content {
    /// The place of a row in its table.
    Account(usize),
    Deposit(usize),
    /// The places of the securities in the case.
    Securities(Vec<usize>),
    /// A table with a row that could not be read.
    Unreadable(Issue),
}

/// What a line is worth. A deposit also has both of the values that the method gives it.
#[derive(Clone, Copy, Default)]
pub struct Worth {
    /// `None` if it could not be valued. A payable is negative.
    pub counted: Option<Kopecks>,
    pub with_interest: Option<Kopecks>,
    pub present: Option<Kopecks>,
}

/// An account, a deposit, or the securities of one class and level.
pub struct Line {
    pub class: Class,
    pub name: Option<Text>,
    pub level: Option<Level>,
    pub worth: Worth,
    pub content: Content,
}

pub struct Statement {
    pub lines: Vec<Line>,
    /// What the accounts and deposits raised, then what concerns the total.
    pub issues: Vec<Issue>,
    /// Why the total is incomplete, if it is.
    pub gap: Option<Issue>,
    market_rates: MarketRates,
}

pub(super) fn currency(row: &Record) -> Text {
    row.text("currency")
        .cloned()
        .unwrap_or_else(|| ROUBLE.into())
}

impl Statement {
    /// `holdings` follow the case's securities.
    pub async fn new(valuer: &Valuer, holdings: &[Valued<Holding>], pace: &Pace) -> Self {
        let market_rates =
            MarketRates::new(&valuer.case, valuer.date, valuer.params.deposit_rate_months);
        let mut statement = Self {
            lines: Vec::new(),
            issues: Vec::new(),
            gap: None,
            market_rates,
        };
        for (table, class) in [(ACCOUNTS, Class::Cash), (DEPOSITS, Class::Deposits)] {
            match valuer.case.records(table) {
                Ok(rows) => {
                    for (place, row) in rows.iter().enumerate() {
                        pace.every(16, place, rows.len()).await;
                        statement.add_row(valuer, class, place, row);
                    }
                }
                Err(issue) => {
                    let content = Content::Unreadable(issue);
                    statement.lines.push(Line {
                        class,
                        name: None,
                        level: None,
                        worth: Worth::default(),
                        content,
                    });
                }
            }
        }
        statement
            .lines
            .extend(securities(&valuer.case.securities, holdings));
        statement.lines.sort_by_key(|line| line.class);
        statement.gap = statement.gap(valuer);
        statement.issues.extend(statement.gap.clone());
        if statement.lines.is_empty() {
            statement
                .issues
                .push(Issue::note(Cash::NothingHeld).needs(&schema::POSITIONS));
        }
        statement
    }

    fn add_row(&mut self, valuer: &Valuer, class: Class, place: usize, row: &Record) {
        let (class, name, content) = match class {
            Class::Deposits => (class, row.text("deposit"), Content::Deposit(place)),
            _ if accounts::is_payable(row) => (
                Class::Payables,
                row.text("account"),
                Content::Account(place),
            ),
            _ => (class, row.text("account"), Content::Account(place)),
        };
        let mut trace = Trace::off();
        let worth = self.work(valuer, &content, &mut trace);
        self.issues
            .extend(trace.issues.into_iter().map(|mut issue| {
                if issue.place.file.is_none() {
                    issue.place = row.place.clone();
                }
                Issue {
                    id: name.cloned(),
                    ..issue
                }
            }));
        self.lines.push(Line {
            class,
            name: name.cloned(),
            level: None,
            worth,
            content,
        });
    }

    /// Values an account or a deposit. An error is the last of the trace's issues.
    pub fn work(&self, valuer: &Valuer, content: &Content, trace: &mut Trace) -> Worth {
        let row = |table, place: usize| valuer.case.records(table).map(|rows| &rows[place]);
        let worth = match content {
            Content::Account(place) => row(ACCOUNTS, *place).and_then(|row| {
                let money = accounts::value(row, valuer.date, trace)?;
                Ok(Worth {
                    counted: Some(
                        valuer
                            .rates
                            .roubles([1.0, money.0], &currency(row), trace)?,
                    ),
                    ..Worth::default()
                })
            }),
            Content::Deposit(place) => {
                row(DEPOSITS, *place).and_then(|row| self.deposit(valuer, row, trace))
            }
            Content::Securities(_) => Ok(Worth::default()),
            Content::Unreadable(issue) => Err(issue.clone()),
        };
        worth
            .map_err(|issue| trace.raise(issue))
            .unwrap_or_default()
    }

    fn deposit(&self, valuer: &Valuer, row: &Record, trace: &mut Trace) -> Result<Worth, Issue> {
        let (deposit, currency) = (Deposit::read(row, valuer.date)?, currency(row));
        let money = deposit.with_interest(trace);
        let with_interest = Some(valuer.rates.roubles([1.0, money.0], &currency, trace)?);
        let counts_present = valuer.params.deposit_value == DepositValue::Present;
        let present = match deposit.present_value(&currency, &self.market_rates, trace) {
            Ok(None) => with_interest,
            Ok(Some(money)) => {
                // Any doubt about the exchange rate has just been raised.
                let raised = trace.issues.len();
                let roubles = valuer.rates.roubles([1.0, money.0], &currency, trace)?;
                trace.issues.truncate(raised);
                Some(roubles)
            }
            Err(issue) => {
                trace.raise(if counts_present {
                    issue
                } else {
                    Issue {
                        severity: Severity::Note,
                        ..issue
                    }
                });
                None
            }
        };
        trace.reading(
            APPENDIX_3,
            if counts_present {
                Cash::CountsPresentValue
            } else {
                Cash::CountsBalance
            },
        );
        Ok(Worth {
            counted: if counts_present {
                present
            } else {
                with_interest
            },
            with_interest,
            present,
        })
    }

    fn gap(&self, valuer: &Valuer) -> Option<Issue> {
        let size = |line: &Line| {
            if let Content::Securities(places) = &line.content {
                places.len()
            } else {
                1
            }
        };
        let count: usize = self
            .lines
            .iter()
            .filter(|line| line.worth.counted.is_none())
            .map(size)
            .sum();
        if count > 0 {
            return Some(Issue::error(Cash::Incomplete { count }));
        }
        // A row that belongs to no security, such as a position with no id, may be an asset.
        (!valuer.case.market.is_whole()).then(|| Issue::error(Cash::MaybeIncomplete))
    }

    /// The sum of the valued lines that pass `filter`. `None` if no line does.
    pub fn sum(&self, filter: impl Fn(&Line) -> bool) -> Option<Kopecks> {
        let mut values = self
            .lines
            .iter()
            .filter(|line| filter(line))
            .filter_map(|line| line.worth.counted)
            .peekable();
        values.peek().is_some().then(|| values.sum())
    }

    pub fn net_assets(&self) -> Option<Kopecks> {
        self.sum(|_| true)
    }
}

/// A line for each class and level, and one for each class's positions that have no value.
fn securities(
    securities: &[Arc<Security>],
    holdings: &[Valued<Holding>],
) -> impl Iterator<Item = Line> + use<> {
    let mut lines: BTreeMap<_, (Kopecks, Vec<usize>)> = BTreeMap::new();
    for (place, (security, valued)) in securities.iter().zip(holdings).enumerate() {
        // The row that could not be read may be its position.
        if security
            .position()
            .map_or(security.readable().is_ok(), |position| {
                position.quantity == 0.0
            })
        {
            continue;
        }
        let known = valued
            .result
            .as_ref()
            .and_then(|holding| Some((holding.valuation.value.level, holding.roubles?)));
        let class = if security.is_bond() {
            Class::Bonds
        } else {
            Class::Shares
        };
        let (level, roubles) = known.unzip();
        let (sum, places) = lines.entry((class, level.is_none(), level)).or_default();
        sum.0 += roubles.unwrap_or_default().0;
        places.push(place);
    }
    lines.into_iter().map(|((class, _, level), (sum, places))| {
        let worth = Worth {
            counted: level.map(|_| sum),
            ..Worth::default()
        };
        Line {
            class,
            name: None,
            level,
            worth,
            content: Content::Securities(places),
        }
    })
}
