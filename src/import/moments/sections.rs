//! Opening and closing positions under one header, told by headings among the rows or by a column.

use super::captions::Caption;
use super::{keep_rows, says_closing, says_opening};
use crate::diagnostics::Issue;
use crate::import::blocks::Block;
use crate::import::layouts;
use crate::import::weak::has_positions;
use crate::model::Date;

/// How many rows are looked at to tell what a column holds.
const SAMPLE_ROWS: usize = 30;

/// What a heading says of the rows under it. The closing moment is the greatest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Moment {
    Opening,
    On(Date),
    Closing,
}

struct Heading<'a> {
    row: usize,
    text: &'a str,
    moment: Moment,
    /// The words of a dated heading besides its date.
    wording: String,
}

fn heading<'a>(block: &Block<'a>, row: usize) -> Option<Heading<'a>> {
    let mut cells = block.grid.filled(row);
    let (Some(text), None) = (cells.next(), cells.next()) else {
        return None;
    };
    let caption = Caption::new(text.to_owned());
    let (moment, wording) = if says_opening(text) {
        (Moment::Opening, String::new())
    } else if let Some(date) = caption.as_of_date() {
        (Moment::On(date), caption.wording)
    } else if says_closing(text) {
        (Moment::Closing, String::new())
    } else {
        return None;
    };
    Some(Heading {
        row,
        text,
        moment,
        wording,
    })
}

fn may_mix_moments(block: &Block) -> bool {
    has_positions(block) && !layouts::names_balance(&block.header)
}

/// Keeps only the rows under the latest headings. Dated ones must differ in nothing but their dates.
pub fn drop_earlier_sections(block: &mut Block) -> Option<Issue> {
    if !may_mix_moments(block) {
        return None;
    }
    // The first heading may stand above the header, as its title.
    let rows = block.header_row?.saturating_sub(1)..block.row_indices().last()?;
    let headings: Vec<Heading> = rows.filter_map(|row| heading(block, row)).collect();
    let latest = headings.iter().max_by_key(|heading| heading.moment)?;
    let is_earlier = |heading: &Heading| {
        let is_comparable = heading.moment == Moment::Opening || heading.wording == latest.wording;
        is_comparable && heading.moment < latest.moment
    };
    let is_under_earlier = |row: usize| {
        let above = &headings[..headings.partition_point(|heading| heading.row <= row)];
        above.last().is_some_and(is_earlier)
    };
    keep_rows(block, latest.text, |row| !is_under_earlier(row))
}

/// Keeps only the closing balances, where a column says of each row which balance it is.
pub fn drop_rows_of_opening(block: &mut Block) -> Option<Issue> {
    if !may_mix_moments(block) {
        return None;
    }
    let grid = block.grid;
    let find = |index: usize, says: fn(&str) -> bool| {
        let rows = block
            .row_indices()
            .take(SAMPLE_ROWS)
            .chain(block.row_indices().last());
        let mut rows = rows.filter(|&row| grid.filled(row).nth(1).is_some());
        rows.find_map(|row| Some(grid.cell(row, index)).filter(|text| says(text)))
    };
    let (index, closing) = (0..block.header.len())
        .filter(|&index| !block.reads(index) && find(index, says_opening).is_some())
        .find_map(|index| Some((index, find(index, says_closing)?)))?;
    keep_rows(block, closing, |row| says_closing(grid.cell(row, index)))
}
