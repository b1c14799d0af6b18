//! Which table a header belongs to.

pub mod words;

use self::words::{Meaning, meanings};
use super::column::Column;
use crate::methods::all_tables;
use crate::tables::schema::{
    CALENDAR, CURVES, FLOWS, POSITIONS, QUOTES, RATINGS, SECURITIES, Schema,
};

/// A header read as one table's.
#[derive(Clone, Debug)]
pub struct Fit {
    pub table: &'static Schema,
    /// From left to right.
    pub columns: Vec<Column>,
    /// Two columns that have the same header.
    pub twins: Option<(usize, usize)>,
    /// A second column of principal, as amortisation beside redemption.
    pub addend: Option<Column>,
    /// The sum of the headers' ranks: the lower, the closer they are to the table's own names.
    distance: usize,
}

impl Fit {
    pub fn new(table: &'static Schema, columns: Vec<Column>) -> Self {
        Self {
            table,
            columns,
            twins: None,
            addend: None,
            distance: 0,
        }
    }

    fn of(table: &'static Schema, cells: &[Vec<Meaning>]) -> Self {
        let mut fit = Self::new(table, Vec::new());
        let own = |(at, all): (usize, &Vec<Meaning>)| {
            Some((
                at,
                *all.iter()
                    .filter(|meaning| std::ptr::eq(meaning.table, table))
                    .min_by_key(|m| m.rank)?,
            ))
        };
        let mut candidates: Vec<(usize, Meaning)> =
            cells.iter().enumerate().filter_map(own).collect();
        candidates.sort_by_key(|(_, meaning)| meaning.rank);
        let mut ranks = Vec::new();
        for (
            at,
            Meaning {
                field,
                rank,
                heading,
                ..
            },
        ) in candidates
        {
            match fit
                .columns
                .iter()
                .position(|column| column.field.name == field.name)
            {
                Some(first) if ranks[first] == rank => {
                    fit.twins = Some((fit.columns[first].at, at))
                }
                Some(_) if field.name == "principal" && fit.addend.is_none() => {
                    fit.addend = Some(Column { at, field, heading })
                }
                Some(_) => {}
                None => {
                    fit.columns.push(Column { at, field, heading });
                    ranks.push(rank);
                }
            }
        }
        // An ISIN is the id of a security that has no other.
        if let Some(id) = table.field("id").filter(|_| fit.column("id").is_none()) {
            fit.columns
                .iter_mut()
                .filter(|column| column.field.name == "isin")
                .for_each(|column| column.field = id);
        }
        fit.columns.sort_by_key(|column| column.at);
        fit.distance = ranks.iter().sum();
        fit
    }

    fn shift(&mut self, by: usize) {
        self.columns
            .iter_mut()
            .chain(&mut self.addend)
            .for_each(|column| column.at += by);
        self.twins = self.twins.map(|(one, other)| (one + by, other + by));
    }

    pub fn column(&self, field: &str) -> Option<&Column> {
        self.columns
            .iter()
            .find(|column| column.field.name == field)
    }

    pub fn uses(&self, at: usize) -> bool {
        self.columns
            .iter()
            .chain(&self.addend)
            .any(|column| column.at == at)
    }

    /// Whether the columns are enough to be this table, in a header of `filled` cells.
    fn is_enough(&self, filled: usize) -> bool {
        let has = |field: &str| self.column(field).is_some();
        let beyond = |names: &[&str]| {
            self.columns
                .iter()
                .any(|column| !names.contains(&column.field.name))
        };
        let required = self
            .table
            .fields()
            .all(|field| !field.required || field.name == "id" || has(field.name));
        required
            && match self.table {
                table if table == &CURVES => {
                    (has("tenor") && has("rate_pct")) || (has("B1") && has("T1"))
                }
                table if table == &FLOWS || table == &QUOTES => beyond(&["id", "date"]),
                table if table == &CALENDAR => has("trading") || filled == 1,
                table if table == &SECURITIES && self.columns.len() == filled => {
                    has("id") || beyond(&["name", "currency"])
                }
                table if table == &SECURITIES => self.columns.len() >= 2 && beyond(&["id", "name"]),
                _ => self.columns.len() >= filled.min(2),
            }
    }

    fn merit(&self, hint: &str) -> impl Ord + use<> {
        let hinted = [self.table.name, self.table.en, self.table.ru]
            .iter()
            .any(|name| hint.contains(&name.to_lowercase()));
        let required = self
            .columns
            .iter()
            .filter(|column| column.field.required)
            .count();
        (
            self.columns.len(),
            hinted,
            required,
            std::cmp::Reverse(self.distance),
        )
    }
}

/// How many of the cells are headers of any table.
pub fn known<'a>(cells: impl Iterator<Item = &'a str>) -> usize {
    cells.filter(|cell| !meanings(cell).is_empty()).count()
}

fn fits(header: &[String]) -> Vec<Fit> {
    let cells: Vec<Vec<Meaning>> = header.iter().map(|cell| meanings(cell)).collect();
    let mut fits: Vec<Fit> = all_tables().map(|table| Fit::of(table, &cells)).collect();
    // Of equals the last is chosen, and it should be the first listed.
    fits.reverse();
    fits
}

/// The tables that a header holds, or none. Blank columns may part tables that stand side by side.
/// `hint` is the name of the file or worksheet, and only breaks a tie.
pub fn recognise(header: &[String], hint: &str) -> Vec<Fit> {
    let whole = recognise_one(header, hint);
    let (mut parts, mut start) = (Vec::new(), 0);
    for cells in header
        .split(String::is_empty)
        .filter(|cells| cells.len() < header.len())
    {
        let mut fits = if cells.len() > 1 {
            recognise_one(cells, hint)
        } else {
            Vec::new()
        };
        if fits.is_empty() && !cells.is_empty() {
            return whole;
        }
        fits.iter_mut().for_each(|fit| fit.shift(start));
        parts.append(&mut fits);
        start += cells.len() + 1;
    }
    let used = |fits: &[Fit]| {
        (0..header.len())
            .filter(|&at| fits.iter().any(|fit| fit.uses(at)))
            .count()
    };
    if used(&parts) > used(&whole) {
        parts
    } else {
        whole
    }
}

/// The table that the header fits best. A portfolio that lists terms, quantities and ratings together
/// is several tables.
fn recognise_one(header: &[String], hint: &str) -> Vec<Fit> {
    let (filled, hint) = (
        header.iter().filter(|cell| !cell.is_empty()).count(),
        hint.to_lowercase(),
    );
    let mut fits = fits(header);
    fits.retain(|fit| !fit.columns.is_empty() && fit.is_enough(filled));
    let Some(best) = fits.iter().max_by_key(|fit| fit.merit(&hint)).cloned() else {
        return Vec::new();
    };
    let companions: &[&Schema] = match best.table {
        _ if best.column("id").is_none() => &[],
        table if table == &SECURITIES || table == &POSITIONS => {
            &[&SECURITIES, &POSITIONS, &RATINGS]
        }
        table if table == &FLOWS => &[&SECURITIES],
        _ => &[],
    };
    let mut chosen = vec![best];
    for mut fit in fits
        .into_iter()
        .rev()
        .filter(|fit| companions.contains(&fit.table))
    {
        fit.columns.retain(|column| {
            column.field.name == "id" || !chosen.iter().any(|other| other.uses(column.at))
        });
        if fit.columns.len() > 1 && fit.is_enough(filled) {
            chosen.push(fit);
        }
    }
    chosen
}

/// The table that an unknown header is nearest to, for the user to correct.
pub fn nearest(header: &[String], hint: &str) -> Fit {
    let best = fits(header)
        .into_iter()
        .max_by_key(|fit| fit.merit(&hint.to_lowercase()));
    best.unwrap_or_else(|| Fit::new(&SECURITIES, Vec::new()))
}
