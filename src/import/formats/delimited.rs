//! Text whose cells are parted by commas, semicolons, tabs, bars or spaces.

use std::borrow::Cow;

use csv_core::ReadRecordResult;

use super::aligned::Aligned;
use super::separator::{self, LONGEST_HEADER, unquoted_cells};
use crate::import::grid::{Grid, Separator};
use crate::import::{Note, Reading, Stop};
use crate::model::limits::Limit;

/// The text that is still to be read.
struct Rest<'a> {
    text: &'a str,
    line: u32,
    after_blank: bool,
}

impl Rest<'_> {
    fn advance(&mut self, bytes: usize) {
        let (passed, text) = self.text.split_at_checked(bytes).unwrap_or((self.text, ""));
        let all = self.text.as_bytes();
        let breaks = |&(index, byte): &(usize, u8)| {
            byte == b'\n' || (byte == b'\r' && all.get(index + 1) != Some(&b'\n'))
        };
        self.line += passed.bytes().enumerate().filter(breaks).count() as u32;
        self.text = text;
    }

    /// Moves past the end of a line and any empty lines.
    fn skip_breaks(&mut self) {
        let line = self.line;
        let breaks = self.text.bytes().take_while(|byte| b"\r\n".contains(byte));
        self.advance(breaks.count());
        self.after_blank |= self.line > line + 1;
    }
}

fn first_line(text: &str) -> &str {
    let end = text.bytes().position(|byte| byte == b'\n' || byte == b'\r');
    &text[..end.unwrap_or(text.len())]
}

pub async fn read(text: &str, reading: &Reading<'_>) -> Result<Grid, Stop> {
    let mut grid = Grid::new(reading.file, "");
    let mut rest = Rest {
        text,
        line: 1,
        after_blank: false,
    };
    let first = first_line(text);
    let mut separator = match separator::declared(first) {
        Some(byte) => {
            rest.advance(first.len());
            Separator::Byte(byte)
        }
        None => separator::guess(text),
    };
    loop {
        let next = match separator {
            Separator::Byte(byte) => {
                read_delimited(&mut rest, byte, &mut grid, text.len(), reading).await?
            }
            Separator::Spaces => read_aligned(&mut rest, &mut grid, text.len(), reading).await?,
        };
        match next {
            Some(next) => separator = next,
            None => return Ok(grid),
        }
    }
}

/// Reads to the end, or to the header of a table that has another separator, which it returns.
async fn read_delimited(
    rest: &mut Rest<'_>,
    delimiter: u8,
    grid: &mut Grid,
    total: usize,
    reading: &Reading<'_>,
) -> Result<Option<Separator>, Stop> {
    let separator = Separator::Byte(delimiter);
    let mut parser = QuotedParser::new(delimiter);
    for count in 0.. {
        let lines_left = rest.text.len() * count / (total - rest.text.len() + 1);
        reading.pace.every(1024, count, count + lines_left).await;
        rest.skip_breaks();
        let line = first_line(rest.text);
        if line.is_empty() {
            break;
        }
        let may_start_table = rest.after_blank || !line.as_bytes().contains(&delimiter);
        if count > 0
            && may_start_table
            && let Some(other) = separator::of_header(line)
            && other != separator
        {
            return Ok(Some(other));
        }
        let number = rest.line;
        if has_space_before_quote(line, delimiter) {
            grid.put_all(unquoted_cells(line, delimiter))?;
            rest.text = &rest.text[line.len()..];
        } else if line.contains('"') {
            let Some(length) = parser.parse(rest.text) else {
                return Err(grid.refuse(Note::OpenQuote { line: number }));
            };
            grid.put_all(parser.cells())?;
            rest.advance(length);
        } else {
            grid.put_all(line.split(char::from(delimiter)))?;
            rest.text = &rest.text[line.len()..];
        }
        let had_text = grid.end_row(number, rest.after_blank, Some(separator))?;
        rest.after_blank = !had_text;
    }
    Ok(None)
}

/// Whether a line is like `a, "b"`, where the space would hide the quotes from the parser.
fn has_space_before_quote(line: &str, delimiter: u8) -> bool {
    let mut triples = line.as_bytes().windows(3);
    triples.any(|bytes| bytes == [delimiter, b' ', b'"'])
        && line.matches('"').count().is_multiple_of(2)
}

/// Parses records that have quotes, and so may run over several lines.
struct QuotedParser {
    parser: csv_core::Reader,
    /// The last record's cells, run together.
    bytes: Vec<u8>,
    /// Where each cell ends in `bytes`. Only the first `cell_count` are the last record's.
    ends: Vec<usize>,
    cell_count: usize,
}

impl QuotedParser {
    fn new(delimiter: u8) -> Self {
        Self {
            parser: csv_core::ReaderBuilder::new().delimiter(delimiter).build(),
            bytes: vec![0; 1024],
            ends: vec![0; 64],
            cell_count: 0,
        }
    }

    /// Parses the first record of `text`, and returns its length without its line break.
    ///
    /// Returns `None` if a quote is never closed.
    fn parse(&mut self, text: &str) -> Option<usize> {
        self.parser.reset();
        self.cell_count = 0;
        let mut taken = 0;
        let mut written = 0;
        loop {
            // A line break is supplied at the end: only an open quote can swallow it.
            let input = if taken < text.len() {
                &text.as_bytes()[taken..]
            } else {
                b"\n"
            };
            let free_bytes = &mut self.bytes[written..];
            let free_ends = &mut self.ends[self.cell_count..];
            let (result, read, wrote, ended) =
                self.parser.read_record(input, free_bytes, free_ends);
            taken += read;
            written += wrote;
            self.cell_count += ended;
            match result {
                ReadRecordResult::Record | ReadRecordResult::End => {
                    return Some(taken.saturating_sub(1));
                }
                ReadRecordResult::InputEmpty if taken > text.len() => return None,
                ReadRecordResult::InputEmpty => {}
                ReadRecordResult::OutputFull => self.bytes.resize(self.bytes.len() * 2, 0),
                ReadRecordResult::OutputEndsFull
                    if self.cell_count > 20 * Limit::Columns.most() =>
                {
                    return Some(first_line(text).len());
                }
                ReadRecordResult::OutputEndsFull => self.ends.resize(self.ends.len() * 2, 0),
            }
        }
    }

    fn cells(&self) -> impl Iterator<Item = Cow<'_, str>> {
        let ends = self.ends[..self.cell_count].iter().copied();
        let starts = std::iter::once(0).chain(ends.clone());
        starts
            .zip(ends)
            .map(|(start, end)| String::from_utf8_lossy(&self.bytes[start..end]))
    }
}

/// Reads lines of cells between spaces to the end, or to a header with a delimiter, which it returns.
async fn read_aligned(
    rest: &mut Rest<'_>,
    grid: &mut Grid,
    total: usize,
    reading: &Reading<'_>,
) -> Result<Option<Separator>, Stop> {
    let mut aligned = Aligned::default();
    loop {
        reading.pace.tick(total - rest.text.len(), total).await;
        rest.skip_breaks();
        let line = first_line(rest.text);
        if line.is_empty() {
            return Ok(None);
        }
        if line.len() > LONGEST_HEADER {
            grid.check(Limit::Columns, line.split_whitespace().count())?;
        }
        let header_separator = separator::of_header(line);
        if let Some(other @ Separator::Byte(_)) = header_separator {
            return Ok(Some(other));
        }
        grid.put_all(aligned.split(line, header_separator.is_some()))?;
        let had_text = grid.end_row(rest.line, rest.after_blank, Some(Separator::Spaces))?;
        rest.after_blank = !had_text;
        rest.text = &rest.text[line.len()..];
    }
}
