//! A block under a header of ours, or under none, as a typed sheet.

use super::blocks::Block;
use super::cells::date::{seconds, split_time};
use super::cells::{is_date, is_figure};
use super::column::{Column, readers};
use super::grid::Separator;
use super::header::{Fit, words};
use super::{Note, Question, Reading, Stop, cells, header};
use crate::diagnostics::{Issue, Place};
use crate::methods::table_named;
use crate::model::Text;
use crate::model::limits::Limit;
use crate::tables::schema::{FLOWS, Kind, TRADES};
use crate::tables::{Cell, Fault, Sheet, SheetColumn, schema};

/// Headers of columns that only count the rows.
const ROW_NUMBERS: [&str; 7] = ["№", "№ п/п", "#", "n", "no", "row", "unnamed: 0"];
const PREVIEW_ROWS: usize = 8;
/// What a cell counts for against the limit on unpacked bytes, even if it is empty.
const CELL_BYTES: usize = 10;

/// The sheets of a block, with a warning if some of its columns are in none of them.
pub async fn read(block: &Block<'_>, fits: &[Fit], reading: &mut Reading<'_>) -> Result<(), Stop> {
    let ignored = ignored(block, |at| fits.iter().any(|fit| fit.uses(at)));
    let columns: Vec<Text> = ignored
        .iter()
        .filter(|header| !words::is_among(header, &ROW_NUMBERS))
        .cloned()
        .collect();
    if !columns.is_empty() && !block.is_mapped {
        reading.remark(Issue::warning(Note::IgnoredColumns { columns }).at(header_place(block)));
    }
    scale_in_title(block, fits)
        .into_iter()
        .for_each(|issue| reading.remark(issue));
    for (count, fit) in fits.iter().enumerate() {
        let differ = |&(one, other): &(usize, usize)| {
            block.rows.iter().any(|&row| {
                block.grid.cell(row as usize, one) != block.grid.cell(row as usize, other)
            })
        };
        if let Some((first, _)) = fit.twins.filter(differ) {
            return Err(ask_columns(
                block,
                Note::RepeatedColumn {
                    column: block.header(first),
                },
                fit,
            ));
        }
        let mut sheet = sheet(block, fit, reading).await?;
        if fits.len() > 1 {
            // Tables side by side differ in length, and not all of a portfolio has a quantity or a rating.
            let is_extra = [&schema::POSITIONS, &schema::RATINGS].contains(&fit.table);
            let counts = |column: &SheetColumn| !is_extra || column.field.name != "id";
            sheet.retain_rows(|columns, row| {
                columns
                    .iter()
                    .zip(row)
                    .any(|(column, cell)| counts(column) && !cell.is_empty())
            });
        }
        if count == 0 {
            sheet.ignored.clone_from(&ignored);
        }
        reading.name_security(&mut sheet, block);
        reading.sheets.push(sheet);
    }
    Ok(())
}

pub fn header_place(block: &Block) -> Place {
    let row = block
        .header_row
        .or(block.rows.first().map(|&row| row as usize));
    Place {
        file: Some(block.grid.source.clone()),
        row: row.map(|row| block.grid.line(row).number),
        column: None,
    }
}

/// The headers of the columns that hold something and are not `used`.
pub fn ignored(block: &Block, used: impl Fn(usize) -> bool) -> Vec<Text> {
    let mut unused: Vec<usize> = (0..block.header.len())
        .filter(|&at| !used(at) && !block.header[at].is_empty())
        .collect();
    let mut empty = unused.clone();
    for &row in &block.rows {
        let width = block.grid.width(row as usize);
        if empty
            .iter()
            .take_while(|&&at| at < width)
            .any(|&at| !block.grid.cell(row as usize, at).is_empty())
        {
            empty.retain(|&at| block.grid.cell(row as usize, at).is_empty());
        }
    }
    unused.retain(|at| empty.binary_search(at).is_err());
    unused
        .into_iter()
        .map(|at| block.header[at].as_str().into())
        .collect()
}

pub async fn sheet(block: &Block<'_>, fit: &Fit, reading: &mut Reading<'_>) -> Result<Sheet, Stop> {
    block.grid.check(Limit::Rows, block.rows.len())?;
    block.grid.check(
        Limit::UnpackedBytes,
        block.rows.len() * fit.columns.len() * CELL_BYTES,
    )?;
    let mut columns = fit.columns.clone();
    columns.extend(time_of_day(block, fit));
    let mut readers = readers(
        block,
        &[&columns[..], fit.addend.as_slice()].concat(),
        reading,
    )
    .await?;
    let principal = columns
        .iter()
        .position(|column| column.field.name == "principal");
    let mut addend = fit.addend.and_then(|_| readers.pop()).zip(principal);
    let mut sheet = Sheet::without_columns(fit.table, &block.grid.source);
    let headed = |column: &Column| {
        let header = if block.header.is_empty() {
            column.field.name.into()
        } else {
            block.header(column.at).into()
        };
        SheetColumn::new(column.field, header)
    };
    sheet.columns = columns.iter().map(headed).collect();
    sheet.cells.reserve_exact(block.rows.len() * columns.len());
    let widths = Widths::of(block);
    let blamed = columns
        .iter()
        .rposition(|column| column.field.name != "id")
        .unwrap_or(0);
    for (count, &row) in block.rows.iter().enumerate() {
        reading.pace.every(512, count, block.rows.len()).await;
        sheet.push(
            block.grid.line(row as usize).number,
            readers.iter_mut().map(|reader| reader.cell(row)),
        );
        if let Some((reader, principal)) = &mut addend {
            add(
                &mut sheet.cells[count * columns.len() + *principal],
                reader.cell(row),
            );
        }
        if let Some(text) = widths.misfit(block, row as usize) {
            sheet.cells[count * columns.len() + blamed] = Cell::bad(&text, Fault::RowMisfit);
        }
    }
    Ok(sheet)
}

/// The same sum in both columns is one repayment under two names.
fn add(cell: &mut Cell, other: Cell) {
    match (&*cell, &other) {
        (Cell::Number(one), Cell::Number(more)) if one != more => *cell = Cell::Number(one + more),
        (Cell::Empty, _) | (_, Cell::Bad(_)) => *cell = other,
        _ => {}
    }
}

/// A title such as “in thousands of roubles” does not say which columns it means, so it is not applied.
fn scale_in_title(block: &Block, fits: &[Fit]) -> Option<Issue> {
    let is_scale = |word: &String| {
        ["тыс", "млн", "миллион", "thousand", "million"]
            .iter()
            .any(|start| word.starts_with(start))
    };
    let title = block
        .title
        .iter()
        .find(|line| line.len() <= 400 && words::words(line).iter().any(is_scale))?;
    let is_applied = fits
        .iter()
        .flat_map(|fit| &fit.columns)
        .any(|column| column.heading.exponent != 0);
    (!is_applied).then(|| {
        Issue::warning(Note::TitleGivesScale {
            title: (*title).to_owned(),
        })
        .at(header_place(block))
    })
}

/// Trades may have their times in their dates' column.
fn time_of_day(block: &Block, fit: &Fit) -> Option<Column> {
    let date = fit
        .column("date")
        .filter(|_| fit.table == &TRADES && fit.column("time").is_none())?;
    let times = || {
        block
            .rows
            .iter()
            .map(|&row| seconds(split_time(block.grid.cell(row as usize, date.at)).1))
    };
    let timed = times().all(|time| time.is_some()) && times().any(|time| time > Some(0));
    Some(Column::new(
        date.at,
        TRADES.field("time").filter(|_| timed)?,
    ))
}

/// How many cells the header and the narrowest row have.
pub struct Widths {
    header: usize,
    narrowest: usize,
}

impl Widths {
    pub fn of(block: &Block) -> Self {
        let width = |row: usize| usize::from(block.grid.line(row).width);
        let narrowest = block
            .rows
            .iter()
            .map(|&row| width(row as usize))
            .min()
            .unwrap_or(0);
        Self {
            header: block
                .header_row
                .map_or(narrowest, width)
                .max(block.header.len()),
            narrowest,
        }
    }

    /// The row's text, if its cells may have slipped into the wrong columns: a stray separator does that,
    /// and so does an empty cell between spaces.
    pub fn misfit(&self, block: &Block, row: usize) -> Option<String> {
        let (grid, line) = (block.grid, block.grid.line(row));
        let width = usize::from(line.width);
        let whole = |at| {
            !grid.cell(row, at).is_empty()
                && grid.cell(row, at).bytes().all(|byte| byte.is_ascii_digit())
        };
        let cut_number = || {
            width > self.header.max(self.narrowest)
                && (1..width).any(|at| whole(at - 1) && whole(at))
        };
        let (misfits, separator) = match line.separator? {
            Separator::Byte(b',') => (grid.width(row) > self.header || cut_number(), ','),
            Separator::Byte(b'\t') => return None,
            Separator::Byte(byte) => (grid.width(row) > self.header, char::from(byte)),
            Separator::Spaces => (width != self.header, ' '),
        };
        misfits.then(|| {
            grid.row(row)
                .collect::<Vec<_>>()
                .join(&separator.to_string())
        })
    }
}

/// Rows of a date and an amount, in either order.
pub fn bare_flows(block: &Block) -> Option<Fit> {
    let grid = block.grid;
    let sample = || block.rows.iter().take(100).map(|&row| row as usize);
    let width = sample().map(|row| grid.width(row)).max()?;
    let share = |at: usize, test: &dyn Fn(&str) -> bool| {
        sample().filter(|&row| test(grid.cell(row, at))).count()
    };
    let mostly = |at: usize, test: &dyn Fn(&str) -> bool| 2 * share(at, test) > sample().count();
    let filled: Vec<usize> = (0..width)
        .filter(|&at| share(at, &|text| !text.is_empty()) > 0)
        .collect();
    let [left, right] = filled[..] else {
        return None;
    };
    let is_serial =
        |text: &str| text.len() == 5 && ("36526".."73051").contains(&text) && is_figure(text);
    let (date, amount) = [(left, right), (right, left)]
        .into_iter()
        .find(|&(date, _)| mostly(date, &is_date) || (date == left && mostly(date, &is_serial)))?;
    let mut columns = vec![
        Column::new(date, FLOWS.field("date")?),
        Column::new(amount, FLOWS.field("amount")?),
    ];
    columns.sort_by_key(|column| column.at);
    let is_amount = |text: &str| cells::number::Written::of(text).is_some();
    (share(amount, &is_amount) > 0
        && !mostly(amount, &|text| text.contains(['-', '/']) && is_date(text)))
    .then(|| Fit::new(&FLOWS, columns))
}

/// The user's own reading of a header: `table:field,,field`.
pub fn mapped(block: &Block, answer: &str) -> Result<Fit, Stop> {
    let wrong = |name: &str| {
        ask_columns(
            block,
            Note::BadMapping {
                name: name.to_owned(),
            },
            &nearest(block),
        )
    };
    let (name, fields) = answer.split_once(':').unwrap_or((answer, ""));
    let mut fit = Fit::new(
        table_named(name.trim()).ok_or_else(|| wrong(name))?,
        Vec::new(),
    );
    for (at, name) in fields
        .split(',')
        .map(str::trim)
        .enumerate()
        .filter(|(_, name)| !name.is_empty())
    {
        let field = fit
            .table
            .field(name)
            .filter(|_| fit.column(name).is_none())
            .ok_or_else(|| wrong(name))?;
        // A unit at the end of the header still holds: “Вес, тыс. руб.”
        let words = words::words(&block.header(at));
        let heading = (1..words.len()).find_map(|start| words::heading(&words[start..]));
        let heading = heading.filter(|heading| {
            field.kind != Kind::Text && cells::conversion(field, heading.unit).is_some()
        });
        fit.columns.push(Column {
            at,
            field,
            heading: heading.unwrap_or_default(),
        });
    }
    if fit.columns.is_empty() {
        Err(wrong(answer))
    } else {
        Ok(fit)
    }
}

pub fn nearest(block: &Block) -> Fit {
    let by_header = header::nearest(&block.header, &block.grid.source);
    bare_flows(block)
        .filter(|_| by_header.columns.len() < 2)
        .unwrap_or(by_header)
}

/// Asks what the columns hold, starting from `fit`.
pub fn ask_columns(block: &Block, note: Note, fit: &Fit) -> Stop {
    let rows = || {
        block
            .rows
            .iter()
            .take(PREVIEW_ROWS)
            .map(|&row| row as usize)
    };
    let width = rows()
        .map(|row| block.grid.width(row))
        .fold(block.header.len(), usize::max);
    let question = Question::Mapping {
        key: format!("import.columns:{}", block.grid.source),
        header: (0..width).map(|at| block.header(at)).collect(),
        preview: rows()
            .map(|row| {
                (0..width)
                    .map(|at| block.grid.cell(row, at).to_owned())
                    .collect()
            })
            .collect(),
        table: fit.table,
        fields: (0..width)
            .map(|at| {
                fit.columns
                    .iter()
                    .find(|column| column.at == at)
                    .map(|column| column.field)
            })
            .collect(),
    };
    Stop::Ask(Issue::error(note).at(header_place(block)), question)
}
