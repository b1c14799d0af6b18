//! Which table a header belongs to.

mod dialects;
mod fit;
pub mod words;

pub use dialects::is_screen;
pub use fit::Fit;

use self::words::{Phrase, meanings};
use super::ratings::agency_of_header;
use crate::methods::all_tables;
use crate::model::record::AnyColumn;
use crate::tables::schema::{FLOWS, ID, POSITIONS, RATINGS, SECURITIES, TRADES, positions};

/// How many of the cells are headers of any table.
pub fn count_known<'a>(cells: impl Iterator<Item = &'a str>) -> usize {
    cells
        .filter(|cell| !meanings(cell).is_empty() || agency_of_header(cell).is_some())
        .count()
}

/// The tables that a header holds, or none.
///
/// `hint` is the name of the file or worksheet, and only breaks a tie.
pub fn recognise(header: &[String], hint: &str) -> Vec<Fit> {
    let whole = recognise_one(header, hint);
    let Some(parts) = recognise_side_by_side(header, hint) else {
        return whole;
    };
    if count_used(header, &parts) > count_used(header, &whole) {
        parts
    } else {
        whole
    }
}

/// Whether any of a header's tables reads the column with this index.
pub fn is_used(fits: &[Fit], index: usize) -> bool {
    fits.iter().any(|fit| fit.uses(index))
}

pub fn count_used(header: &[String], fits: &[Fit]) -> usize {
    (0..header.len())
        .filter(|&index| is_used(fits, index))
        .count()
}

/// The tables between a header's blank columns. `None` unless every part is recognised.
fn recognise_side_by_side(header: &[String], hint: &str) -> Option<Vec<Fit>> {
    if !header.iter().any(String::is_empty) {
        return None;
    }
    let mut all = Vec::new();
    let mut start = 0;
    for cells in header.split(String::is_empty) {
        if !cells.is_empty() {
            let fits = recognise_one(cells, hint);
            if cells.len() == 1 || fits.is_empty() {
                return None;
            }
            for mut fit in fits {
                fit.shift(start);
                all.push(fit);
            }
        }
        start += cells.len() + 1;
    }
    Some(all)
}

/// The table that the header fits best, and then the tables that its other columns belong to.
///
/// A portfolio that lists terms, quantities and ratings together is several tables.
fn recognise_one(header: &[String], hint: &str) -> Vec<Fit> {
    let filled = header.iter().filter(|cell| !cell.is_empty()).count();
    let mut fits = fit_to_every_table(header);
    let by_agency = fits
        .iter()
        .find(|fit| fit.table == &RATINGS)
        .and_then(|fit| fit.with_agencies(header));
    fits.retain(|fit| !fit.columns.is_empty() && fit.is_enough(filled));
    let Some(best) = best_fit(&fits, hint) else {
        return Vec::from_iter(by_agency);
    };
    if best.table == &TRADES
        && let Some(lots) = fits.iter().find(|fit| has_book_values(fit, header))
    {
        // A lot's date and price may be those of its purchase, so they are left unused.
        return vec![lots.clone()];
    }
    fits.retain(|fit| may_accompany(fit, &best));
    let mut chosen = vec![best];
    for mut fit in fits {
        let is_taken = |index| chosen.iter().any(|other| other.uses(index));
        fit.columns
            .retain(|column| column.field.is(ID) || !is_taken(column.index));
        if fit.columns.len() > 1 && fit.is_enough(filled) {
            chosen.push(fit);
        }
    }
    if let Some(mut ratings) = by_agency
        && let Some(&id) = chosen[0].column(ID)
        && let Some(own_id) = ratings.columns.first_mut()
    {
        own_id.index = id.index;
        chosen.push(ratings);
    }
    chosen
}

/// Whether a fit is of positions with a value that is plainly the books', which no trade has.
fn has_book_values(fit: &Fit, header: &[String]) -> bool {
    fit.table == &POSITIONS
        && fit.has(positions::QUANTITY)
        && fit.column(positions::BOOK_VALUE).is_some_and(|column| {
            Phrase::new(&header[column.index]).says(&["book", "carrying ", "баланс", "учет"])
        })
}

/// Whether a table may take the columns that the best fit leaves. The two then share the id.
fn may_accompany(fit: &Fit, best: &Fit) -> bool {
    let table = fit.table;
    if !best.has(ID) {
        return false;
    }
    if best.table == &SECURITIES || best.table == &POSITIONS {
        return [&SECURITIES, &POSITIONS, &RATINGS].contains(&table);
    }
    if best.table == &RATINGS {
        return table == &POSITIONS && fit.has(positions::QUANTITY);
    }
    best.table == &FLOWS && table == &SECURITIES
}

/// The table that an unknown header is nearest to, for the user to correct.
pub fn nearest(header: &[String], hint: &str) -> Fit {
    best_fit(&fit_to_every_table(header), hint).unwrap_or_else(|| Fit::new(&SECURITIES, Vec::new()))
}

fn fit_to_every_table(header: &[String]) -> Vec<Fit> {
    let cells = dialects::meanings_of_each(header);
    all_tables()
        .map(|table| Fit::from_meanings(table, &cells))
        .collect()
}

/// The fit with the most merit. A tie goes to the first.
fn best_fit(fits: &[Fit], hint: &str) -> Option<Fit> {
    let hint = hint.to_lowercase();
    fits.iter()
        .rev()
        .max_by_key(|fit| fit.merit(&hint))
        .cloned()
}
