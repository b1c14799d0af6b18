//! A block under a header of ours, or under none, as a typed sheet.

use super::blocks::{Block, Shape};
use super::cells::date::{seconds, split_time};
use super::cells::{self, Style, isin};
use super::column::{Column, readers};
use super::header::{self, Fit, words};
use super::mapping::ask_columns;
use super::widths::Widths;
use super::{Note, Reading, Stop, ratings, screens};
use crate::diagnostics::Issue;
use crate::model::Text;
use crate::model::limits::Limit;
use crate::model::record::AnyColumn;
use crate::tables::schema::ratings::RATING;
use crate::tables::schema::{
    EXCHANGE_RATES, ID, POSITIONS, RATINGS, TRADES, exchange_rates, flows, positions, trades,
};
use crate::tables::{Cell, Fault, Sheet, SheetColumn};

/// Headers of columns that only count the rows.
const ROW_NUMBERS: [&str; 7] = ["№", "№ п/п", "#", "n", "no", "row", "unnamed: 0"];
/// How the words for thousands and millions begin.
const SCALES: [&str; 5] = ["тыс", "млн", "миллион", "thousand", "million"];
/// What a cell counts for against the limit on unpacked bytes, even if it is empty.
const CELL_BYTES: usize = 10;

/// Reads the sheets of a block, with a warning if some of its columns are in none of them.
pub async fn read(block: &Block<'_>, fits: &[Fit], reading: &mut Reading<'_>) -> Result<(), Stop> {
    let mut ignored = block.ignored_headers(|index| header::is_used(fits, index));
    warn_of_ignored_columns(block, &ignored, reading);
    warn_of_scale_in_title(block, fits, reading);
    for fit in fits {
        check_repeated_header(block, fit)?;
        check_columns_beside(block, fit, fits)?;
        let mut sheet = if fit.agencies.is_empty() {
            sheet(block, fit, reading).await?
        } else {
            ratings::from_agency_columns(block, fit, reading).await?
        };
        if fits.len() > 1 {
            drop_rows_of_other_tables(&mut sheet);
        }
        // Only the block's first sheet lists them.
        sheet.ignored = std::mem::take(&mut ignored);
        reading.name_security(&mut sheet, block);
        if fit.table == &EXCHANGE_RATES {
            add_date_from_title(block, &mut sheet);
        }
        let assumed = screens::complete(block, fit, &mut sheet, reading);
        reading.sheets.push(sheet);
        reading.sheets.extend(assumed);
    }
    Ok(())
}

/// Warns of the columns that are not read, other than one that only counts the rows.
pub fn warn_of_ignored_columns(block: &Block, ignored: &[Text], reading: &mut Reading) {
    let mut columns = ignored.to_vec();
    columns.retain(|header| !words::is_among(header, &ROW_NUMBERS));
    if !columns.is_empty() && !block.is_mapped {
        reading.remark(Issue::warning(Note::IgnoredColumns { columns }).at(block.header_place()));
    }
}

/// Warns of a title such as “in thousands of roubles”. It names no columns, so it is not applied.
pub fn warn_of_scale_in_title(block: &Block, fits: &[Fit], reading: &mut Reading) {
    let mut columns = fits.iter().flat_map(|fit| &fit.columns);
    if columns.any(|column| column.heading.exponent != 0) {
        return;
    }
    let is_scale = |word: &String| SCALES.iter().any(|start| word.starts_with(start));
    let gives_scale = |line: &&&str| line.len() <= 400 && words::words(line).iter().any(is_scale);
    if let Some(&line) = block.title.iter().find(gives_scale) {
        let title = line.to_owned();
        reading.remark(Issue::warning(Note::TitleGivesScale { title }).at(block.header_place()));
    }
}

/// Dates a table of exchange rates that has no dates by the one date in its title, if it has one.
fn add_date_from_title(block: &Block, sheet: &mut Sheet) {
    let Some(field) = EXCHANGE_RATES.field(exchange_rates::DATE) else {
        return;
    };
    let words = block.title.iter().flat_map(|line| line.split_whitespace());
    let dotted = words.filter(|word| word.matches('.').count() >= 2);
    let mut dates: Vec<_> = dotted
        .filter_map(|word| cells::read(field, word, Style::default()).as_date())
        .collect();
    dates.dedup();
    if let [date] = dates[..] {
        sheet.add_column(field, &Cell::Date(date));
    }
}

/// Asks which column is meant if two have the same header and different cells.
fn check_repeated_header(block: &Block, fit: &Fit) -> Result<(), Stop> {
    let Some(repeated) = fit.repeated else {
        return Ok(());
    };
    let differ =
        |row| block.grid.cell(row, repeated.first) != block.grid.cell(row, repeated.second);
    if block.row_indices().any(differ) {
        let column = block.header(repeated.first);
        return Err(ask_columns(block, Note::RepeatedColumn { column }, fit));
    }
    Ok(())
}

/// Asks about a column that stands past a blank one, among columns that are mostly not this table's.
fn check_columns_beside(block: &Block, fit: &Fit, fits: &[Fit]) -> Result<(), Stop> {
    const MOST_STRAYS: usize = 2;
    let Some(id) = fit.column(ID) else {
        return Ok(());
    };
    let mut start = 0;
    for part in block.header.split(String::is_empty) {
        let indices = start..start + part.len();
        start = indices.end + 1;
        let used = indices
            .clone()
            .filter(|&index| header::is_used(fits, index))
            .count();
        let is_foreign =
            !indices.contains(&id.index) && used <= MOST_STRAYS && 2 * used <= part.len();
        if is_foreign
            && !block.is_mapped
            && let Some(index) = indices.into_iter().find(|&index| fit.uses(index))
        {
            let column = block.header(index);
            return Err(ask_columns(block, Note::ColumnBeside { column }, fit));
        }
    }
    Ok(())
}

/// Drops the rows that have nothing for this sheet, in a block that holds several tables.
///
/// Tables side by side differ in length. In a portfolio, a security may have no quantity or no
/// rating, so an id alone does not make a row of positions or of ratings.
fn drop_rows_of_other_tables(sheet: &mut Sheet) {
    let id_is_enough = ![&POSITIONS, &RATINGS].contains(&sheet.schema);
    let makes_row = |(column, cell): (&SheetColumn, &Cell)| {
        !cell.is_empty() && (id_is_enough || !column.field.is(ID))
    };
    sheet.retain_rows(|columns, row| columns.iter().zip(row).any(makes_row));
}

/// Reads the columns of `fit` from every row of the block.
pub async fn sheet(block: &Block<'_>, fit: &Fit, reading: &mut Reading<'_>) -> Result<Sheet, Stop> {
    let row_count = block.rows.len();
    block.grid.check(Limit::Rows, row_count)?;
    block.grid.check(
        Limit::UnpackedBytes,
        row_count * fit.columns.len() * CELL_BYTES,
    )?;
    let mut columns = fit.columns.clone();
    columns.extend(time_of_day(block, fit));
    let all_columns = [&columns[..], fit.second_principal.as_slice()].concat();
    let mut readers = readers(block, &all_columns, reading).await?;
    let mut second_principal = readers.split_off(columns.len()).pop();

    let mut sheet = Sheet::without_columns(fit.table, &block.grid.source);
    sheet.columns = columns
        .iter()
        .map(|column| sheet_column(block, column))
        .collect();
    sheet.cells.reserve_exact(row_count * columns.len());
    let widths = Widths::measure(block);
    // A row that does not fit its header keeps its id, so that the fault goes to its security.
    let misfit_index = columns
        .iter()
        .rposition(|column| !column.field.is(ID))
        .unwrap_or(0);
    for (count, &row) in block.rows.iter().enumerate() {
        reading.pace.every(512, count, row_count).await;
        if only_continues(block, fit, row as usize) {
            continue;
        }
        let line = block.grid.line(row as usize).number;
        let index = sheet.len();
        sheet.push(line, readers.iter_mut().map(|reader| reader.cell(row)));
        if block.is_mapped
            && let Some(id) = fit.column(ID)
            && let Some(isin) = isin::find(block.grid.cell(row as usize, id.index))
            && matches!(&block.shape, Shape::Tables(fits) if fits[0].table == &POSITIONS)
        {
            sheet.set_cell(index, ID, Cell::Text(isin.into()));
        }
        if shares_book_value(block, fit, row as usize) {
            sheet.set_cell(index, positions::BOOK_VALUE, Cell::Number(0.0));
        }
        if let Some(fault) = unknown_quantity(block, fit, row as usize) {
            sheet.set_cell(index, positions::QUANTITY, fault);
        }
        if let Some(reader) = &mut second_principal {
            let sum = total_principal(
                sheet.cell(index, flows::PRINCIPAL).clone(),
                reader.cell(row),
            );
            sheet.set_cell(index, flows::PRINCIPAL, sum);
        }
        if let Some(text) = widths.misfit(block, row as usize) {
            sheet.set_cell(
                index,
                columns[misfit_index].field,
                Cell::bad(&text, Fault::RowMisfit),
            );
        } else if let Some(column) = fit.column(RATING) {
            split_ratings(
                &mut sheet,
                line,
                block.grid.cell(row as usize, column.index),
            );
        }
    }
    Ok(sheet)
}

/// A bad cell for a quantity such as `#N/A` among other tables, where an empty one means not held.
fn unknown_quantity(block: &Block, fit: &Fit, row: usize) -> Option<Cell> {
    // These are how programs export a blank.
    const BLANKS: [&str; 3] = ["nan", "null", "none"];
    let is_among_tables = matches!(&block.shape, Shape::Tables(fits) if fits.len() > 1);
    if fit.table != &POSITIONS || !is_among_tables {
        return None;
    }
    let text = block.grid.cell(row, fit.column(positions::QUANTITY)?.index);
    let is_blank = !text.contains(char::is_alphabetic)
        || BLANKS.iter().any(|blank| text.eq_ignore_ascii_case(blank));
    if is_blank || !cells::is_nothing(text) {
        return None;
    }
    let fault = if text.starts_with('#') {
        Fault::FormulaError
    } else {
        Fault::NotNumber
    };
    Some(Cell::bad(text, fault))
}

/// Whether a row is only the lower part of the merged cells above it, as far as this table goes.
pub fn only_continues(block: &Block, fit: &Fit, row: usize) -> bool {
    let is_carried = |column: &Column| block.grid.is_carried(row, column.index);
    if !fit.columns.iter().any(is_carried) {
        return false;
    }
    let adds_nothing =
        |column: &Column| is_carried(column) || block.grid.cell(row, column.index).is_empty();
    let is_same_lot = fit.table == &POSITIONS
        && fit.column(ID).is_some_and(is_carried)
        && fit.column(positions::QUANTITY).is_some_and(is_carried);
    is_same_lot || fit.columns.iter().all(adds_nothing)
}

/// Whether a lot is under one merged book value with the same security's lot above, which has it all.
pub fn shares_book_value(block: &Block, fit: &Fit, row: usize) -> bool {
    let is_carried = |column: &Column| block.grid.is_carried(row, column.index);
    fit.column(positions::BOOK_VALUE).is_some_and(is_carried)
        && fit.column(ID).is_some_and(is_carried)
}

/// Gives each rating of the sheet's last row a row of its own, if its cell `text` has several.
fn split_ratings(sheet: &mut Sheet, line: u32, text: &str) {
    for (count, rating) in ratings::several_in(text).into_iter().enumerate() {
        if count > 0 {
            sheet.push(line, sheet.row(sheet.len() - 1).to_vec());
        }
        sheet.set_cell(sheet.len() - 1, RATING, Cell::Text(rating.into()));
    }
}

fn sheet_column(block: &Block, column: &Column) -> SheetColumn {
    if block.header.is_empty() {
        return SheetColumn::new(column.field, column.field.name.into());
    }
    SheetColumn::new(column.field, block.header(column.index).into())
}

/// Adds up two columns of principal. The same sum in both is one repayment under two names.
fn total_principal(first: Cell, second: Cell) -> Cell {
    match (&first, &second) {
        (Cell::Number(one), Cell::Number(other)) if one != other => Cell::Number(one + other),
        (Cell::Empty, _) | (_, Cell::Bad(_)) => second,
        _ => first,
    }
}

/// A column of times for trades that have their times in their dates' column.
fn time_of_day(block: &Block, fit: &Fit) -> Option<Column> {
    if fit.table != &TRADES || fit.has(trades::TIME) {
        return None;
    }
    let index = fit.column(trades::DATE)?.index;
    let mut is_all_midnight = true;
    for row in block.row_indices() {
        let (_, time) = split_time(block.grid.cell(row, index));
        is_all_midnight &= seconds(time)? == 0;
    }
    if is_all_midnight {
        return None;
    }
    Some(Column::new(index, TRADES.field(trades::TIME)?))
}
