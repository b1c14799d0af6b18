//! A header read as one table's, and how well it fits.

use std::cmp::Reverse;

use super::words::Meaning;
use crate::import::column::Column;
use crate::import::ratings::{AgencyColumn, agency_columns};
use crate::model::record::AnyColumn;
use crate::tables::schema::{
    CALENDAR, CURVES, DATE, FLOWS, Field, ID, POSITIONS, QUOTES, SECURITIES, Schema, calendar,
    curves, exchange_rates, flows, positions, securities,
};

/// A header read as one table's.
#[derive(Clone, Debug)]
pub struct Fit {
    pub table: &'static Schema,
    /// From left to right.
    pub columns: Vec<Column>,
    pub repeated: Option<RepeatedHeader>,
    /// A second column of principal, such as amortisation beside redemption.
    pub second_principal: Option<Column>,
    /// In a table of ratings that has a column for each agency, those columns.
    pub agencies: Vec<AgencyColumn>,
    /// The sum of the headers' ranks: the lower, the closer they are to the table's own names.
    distance: usize,
}

/// The indices of two columns that have the same header.
#[derive(Clone, Copy, Debug)]
pub struct RepeatedHeader {
    pub first: usize,
    pub second: usize,
}

/// How well a header fits a table. Each field counts only if those before it are equal.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Merit {
    columns: usize,
    is_named_by_hint: bool,
    required_columns: usize,
    distance: Reverse<usize>,
}

impl Fit {
    pub fn new(table: &'static Schema, columns: Vec<Column>) -> Self {
        Self {
            table,
            columns,
            repeated: None,
            second_principal: None,
            agencies: Vec::new(),
            distance: 0,
        }
    }

    /// Gives each of the table's fields the header that names it best. `cells` has each header's
    /// meanings.
    pub(super) fn from_meanings(table: &'static Schema, cells: &[Vec<Meaning>]) -> Self {
        let mut fit = Self::new(table, Vec::new());
        // The rank of each of `fit.columns`.
        let mut ranks = Vec::new();
        for (index, meaning) in candidates(table, cells) {
            let Meaning {
                field,
                rank,
                heading,
                ..
            } = meaning;
            let column = Column {
                index,
                field,
                heading,
            };
            let Some(earlier) = fit.columns.iter().position(|column| column.field.is(field)) else {
                if fit.is_telling(field) {
                    fit.distance += rank;
                }
                fit.columns.push(column);
                ranks.push(rank);
                continue;
            };
            if ranks[earlier] == rank {
                let first = fit.columns[earlier].index;
                fit.repeated = Some(RepeatedHeader {
                    first,
                    second: index,
                });
            } else if field.is(flows::PRINCIPAL) {
                fit.second_principal.get_or_insert(column);
            }
        }
        fit.take_isin_as_missing_id();
        fit.columns.sort_by_key(|column| column.index);
        fit
    }

    fn take_isin_as_missing_id(&mut self) {
        if !self.has(ID)
            && let Some(id) = self.table.field(ID)
            && let Some(isin) = self
                .columns
                .iter_mut()
                .find(|column| column.field.is(securities::ISIN))
        {
            isin.field = id;
        }
    }

    /// This fit's id with the header's columns for each agency, if it has both.
    pub(super) fn with_agencies(&self, header: &[String]) -> Option<Self> {
        let id = *self.column(ID)?;
        let agencies = agency_columns(header);
        if agencies.is_empty() {
            return None;
        }
        Some(Self {
            agencies,
            ..Self::new(self.table, vec![id])
        })
    }

    /// Moves every column to the right, for a table that stands beside another.
    pub(super) fn shift(&mut self, by: usize) {
        for column in self.columns.iter_mut().chain(&mut self.second_principal) {
            column.index += by;
        }
        for agency in &mut self.agencies {
            agency.index += by;
        }
        if let Some(repeated) = &mut self.repeated {
            repeated.first += by;
            repeated.second += by;
        }
    }

    pub fn column(&self, wanted: impl AnyColumn) -> Option<&Column> {
        self.columns.iter().find(|column| column.field.is(wanted))
    }

    pub fn has(&self, column: impl AnyColumn) -> bool {
        self.column(column).is_some()
    }

    /// Whether the block's column with this index is read.
    pub fn uses(&self, index: usize) -> bool {
        let mut all = self.columns.iter().chain(&self.second_principal);
        all.any(|column| column.index == index)
            || self.agencies.iter().any(|agency| agency.index == index)
    }

    /// Whether the columns are enough to be this table, in a header of `filled` cells.
    pub(super) fn is_enough(&self, filled: usize) -> bool {
        let mut required = self.table.fields().filter(|field| field.required);
        if !required.all(|field| {
            field.is(ID) || self.has(field) || exchange_rates::may_be_absent(self.table, field)
        }) {
            return false;
        }
        if self.table == &CURVES {
            let has_points = self.has(curves::TENOR) && self.has(curves::RATE_PCT);
            has_points || (self.has(curves::B1) && self.has(curves::T1))
        } else if self.table == &FLOWS || self.table == &QUOTES {
            self.has_other_than(ID, DATE)
        } else if self.table == &CALENDAR {
            self.has(calendar::TRADING) || filled == 1
        } else if self.table == &SECURITIES && self.columns.len() == filled {
            self.has(ID) || self.has_other_than(securities::NAME, securities::CURRENCY)
        } else if self.table == &SECURITIES {
            let naming = [ID, securities::NAME, securities::FIGI];
            let describes = |column: &Column| !column.field.is_among(&naming);
            self.columns.len() >= 2 && self.columns.iter().any(describes)
        } else {
            self.columns.len() >= filled.min(2)
        }
    }

    fn has_other_than(&self, first: impl AnyColumn, second: impl AnyColumn) -> bool {
        let is_other = |column: &Column| !column.field.is(first) && !column.field.is(second);
        self.columns.iter().any(is_other)
    }

    /// Whether a column speaks for this table. An account does not speak for positions, because a
    /// broker's statement of trades or coupons has one too.
    fn is_telling(&self, field: &Field) -> bool {
        !(self.table == &POSITIONS && field.is(positions::ACCOUNT))
    }

    /// `hint` is the name of the file or worksheet, in lower case.
    pub(super) fn merit(&self, hint: &str) -> Merit {
        let names = [self.table.name, self.table.en, self.table.ru];
        let fields = || self.columns.iter().map(|column| column.field);
        Merit {
            columns: fields().filter(|field| self.is_telling(field)).count(),
            is_named_by_hint: names.iter().any(|name| hint.contains(&name.to_lowercase())),
            required_columns: fields().filter(|field| field.required).count(),
            distance: Reverse(self.distance),
        }
    }
}

/// Each header's index with its best meaning in this table, the best headers first.
fn candidates(table: &'static Schema, cells: &[Vec<Meaning>]) -> Vec<(usize, Meaning)> {
    let mut candidates = Vec::new();
    for (index, meanings) in cells.iter().enumerate() {
        let in_table = meanings
            .iter()
            .filter(|meaning| std::ptr::eq(meaning.table, table));
        if let Some(&best) = in_table.min_by_key(|meaning| meaning.rank) {
            candidates.push((index, best));
        }
    }
    candidates.sort_by_key(|(_, meaning)| meaning.rank);
    candidates
}
