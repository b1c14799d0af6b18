//! A block under a header of ours, or under none, as a typed sheet.

use super::blocks::Block;
use super::cells::date::{seconds, split_time};
use super::column::{Column, readers};
use super::header::{Fit, words};
use super::mapping::ask_columns;
use super::widths::Widths;
use super::{Note, Reading, Stop};
use crate::diagnostics::Issue;
use crate::model::Text;
use crate::model::limits::Limit;
use crate::model::record::AnyColumn;
use crate::tables::schema::{ID, POSITIONS, RATINGS, TRADES, flows, trades};
use crate::tables::{Cell, Fault, Sheet, SheetColumn};

/// Headers of columns that only count the rows.
const ROW_NUMBERS: [&str; 7] = ["№", "№ п/п", "#", "n", "no", "row", "unnamed: 0"];
/// How the words for thousands and millions begin.
const SCALES: [&str; 5] = ["тыс", "млн", "миллион", "thousand", "million"];
/// What a cell counts for against the limit on unpacked bytes, even if it is empty.
const CELL_BYTES: usize = 10;

/// Reads the sheets of a block, with a warning if some of its columns are in none of them.
pub async fn read(block: &Block<'_>, fits: &[Fit], reading: &mut Reading<'_>) -> Result<(), Stop> {
    let mut ignored = block.ignored_headers(|index| fits.iter().any(|fit| fit.uses(index)));
    warn_of_ignored_columns(block, &ignored, reading);
    warn_of_scale_in_title(block, fits, reading);
    for fit in fits {
        check_repeated_header(block, fit)?;
        let mut sheet = sheet(block, fit, reading).await?;
        if fits.len() > 1 {
            drop_rows_of_other_tables(&mut sheet);
        }
        // Only the block's first sheet lists them.
        sheet.ignored = std::mem::take(&mut ignored);
        reading.name_security(&mut sheet, block);
        reading.sheets.push(sheet);
    }
    Ok(())
}

fn warn_of_ignored_columns(block: &Block, ignored: &[Text], reading: &mut Reading) {
    let mut columns = ignored.to_vec();
    columns.retain(|header| !words::is_among(header, &ROW_NUMBERS));
    if !columns.is_empty() && !block.is_mapped {
        reading.remark(Issue::warning(Note::IgnoredColumns { columns }).at(block.header_place()));
    }
}

/// Warns of a title such as “in thousands of roubles”. It names no columns, so it is not applied.
fn warn_of_scale_in_title(block: &Block, fits: &[Fit], reading: &mut Reading) {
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
        let line = block.grid.line(row as usize).number;
        sheet.push(line, readers.iter_mut().map(|reader| reader.cell(row)));
        if let Some(reader) = &mut second_principal {
            let sum = total_principal(
                sheet.cell(count, flows::PRINCIPAL).clone(),
                reader.cell(row),
            );
            sheet.set_cell(count, flows::PRINCIPAL, sum);
        }
        if let Some(text) = widths.misfit(block, row as usize) {
            sheet.set_cell(
                count,
                columns[misfit_index].field,
                Cell::bad(&text, Fault::RowMisfit),
            );
        }
    }
    Ok(sheet)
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
