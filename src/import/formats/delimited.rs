//! Text whose cells are parted by commas, semicolons, tabs, bars or spaces.

use super::aligned::Aligned;
use crate::import::grid::{Grid, Separator, is_blank};
use crate::import::{Note, Reading, Stop, cells, header, layouts};
use crate::model::limits::Limit;

const DELIMITERS: [u8; 4] = *b"\t;|,";
/// How many lines are looked at to tell the separator.
const SAMPLE_LINES: usize = 60;
/// A longer line is not tried as a header.
const LONGEST_HEADER: usize = 20_000;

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
        let breaks = |&(at, byte): &(usize, u8)| {
            byte == b'\n' || (byte == b'\r' && all.get(at + 1) != Some(&b'\n'))
        };
        self.line += passed.bytes().enumerate().filter(breaks).count() as u32;
        self.text = text;
    }

    /// Moves past the end of a line and any empty lines. Returns how many bytes that was.
    fn skip_breaks(&mut self) -> usize {
        let (line, length) = (
            self.line,
            self.text
                .bytes()
                .take_while(|byte| b"\r\n".contains(byte))
                .count(),
        );
        self.advance(length);
        self.after_blank |= self.line > line + 1;
        length
    }
}

fn first_line(text: &str) -> &str {
    &text[..text
        .bytes()
        .position(|byte| byte == b'\n' || byte == b'\r')
        .unwrap_or(text.len())]
}

pub async fn read(text: &str, reading: &Reading<'_>) -> Result<Grid, Stop> {
    let mut grid = Grid::new(reading.file, "");
    let mut rest = Rest {
        text,
        line: 1,
        after_blank: false,
    };
    let first = first_line(text);
    let declared = first
        .trim_matches(['"', ' '])
        .split_at_checked(4)
        .filter(|(key, _)| key.eq_ignore_ascii_case("sep="));
    let mut separator = match declared
        .and_then(|(_, value)| value.bytes().next())
        .filter(u8::is_ascii)
    {
        Some(byte) => {
            rest.advance(first.len());
            Separator::Byte(byte)
        }
        None => guess(text),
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
    let mut parser = csv_core::ReaderBuilder::new().delimiter(delimiter).build();
    let (mut record, mut ends) = (vec![0; 1024], vec![0; 64]);
    for count in 0.. {
        reading
            .pace
            .every(
                1024,
                count,
                count + rest.text.len() * count / (total - rest.text.len() + 1),
            )
            .await;
        rest.skip_breaks();
        let line = first_line(rest.text);
        if line.is_empty() {
            break;
        }
        if count > 0 && (rest.after_blank || !line.as_bytes().contains(&delimiter)) {
            match heads(line) {
                Some(other) if other != separator => return Ok(Some(other)),
                _ => {}
            }
        }
        let number = rest.line;
        if line
            .as_bytes()
            .windows(3)
            .any(|bytes| bytes == [delimiter, b' ', b'"'])
            && line.matches('"').count().is_multiple_of(2)
        {
            // A space after the delimiter would hide the quotes from the parser.
            unquoted_cells(line, delimiter)
                .enumerate()
                .try_for_each(|(column, cell)| grid.put(column, &cell))?;
            rest.text = &rest.text[line.len()..];
        } else if line.contains('"') {
            let (length, count) = parse_quoted(&mut parser, rest.text, &mut record, &mut ends)
                .ok_or_else(|| grid.refuse(Note::OpenQuote { line: number }))?;
            let starts = [0].into_iter().chain(ends.iter().copied());
            for (column, (start, &end)) in starts.zip(&ends[..count]).enumerate() {
                grid.put(column, &String::from_utf8_lossy(&record[start..end]))?;
            }
            rest.advance(length);
        } else {
            line.split(char::from(delimiter))
                .enumerate()
                .try_for_each(|(column, cell)| grid.put(column, cell))?;
            rest.text = &rest.text[line.len()..];
        }
        rest.after_blank = !grid.end_row(number, rest.after_blank, Some(separator))?;
    }
    Ok(None)
}

/// Parses one record. Returns its length without its line break, and how many cells it has, or nothing
/// if a quote is never closed.
fn parse_quoted(
    parser: &mut csv_core::Reader,
    text: &str,
    record: &mut Vec<u8>,
    ends: &mut Vec<usize>,
) -> Option<(usize, usize)> {
    use csv_core::ReadRecordResult::{End, InputEmpty, OutputEndsFull, OutputFull, Record};
    parser.reset();
    let (mut taken, mut written, mut count) = (0, 0, 0);
    loop {
        // A line break is supplied at the end: only an open quote can swallow it.
        let input = if taken < text.len() {
            &text.as_bytes()[taken..]
        } else {
            b"\n"
        };
        let (result, read, wrote, ended) =
            parser.read_record(input, &mut record[written..], &mut ends[count..]);
        (taken, written, count) = (taken + read, written + wrote, count + ended);
        match result {
            Record | End => return Some((taken.saturating_sub(1), count)),
            InputEmpty if taken > text.len() => return None,
            InputEmpty => {}
            OutputFull => record.resize(record.len() * 2, 0),
            OutputEndsFull if count > 20 * Limit::Columns.most() => {
                return Some((first_line(text).len(), count));
            }
            OutputEndsFull => ends.resize(ends.len() * 2, 0),
        }
    }
}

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
        let heads = heads(line);
        if let Some(other @ Separator::Byte(_)) = heads {
            return Ok(Some(other));
        }
        aligned
            .split(line, heads.is_some())
            .iter()
            .enumerate()
            .try_for_each(|(column, cell)| grid.put(column, cell))?;
        rest.after_blank = !grid.end_row(rest.line, rest.after_blank, Some(Separator::Spaces))?;
        rest.text = &rest.text[line.len()..];
    }
}

/// The cells of a line that has no line break inside quotes.
fn unquoted_cells(line: &str, delimiter: u8) -> impl Iterator<Item = String> {
    let mut quoted = false;
    let cells = line.split(move |letter| {
        quoted ^= letter == '"';
        !quoted && letter == char::from(delimiter)
    });
    cells.map(|cell| cell.trim_matches(is_blank)).map(|cell| {
        match cell
            .strip_prefix('"')
            .and_then(|inner| inner.strip_suffix('"'))
        {
            Some(inner) => inner.replace("\"\"", "\""),
            None => cell.to_owned(),
        }
    })
}

/// One line's cells, whatever came before it: enough to tell a separator by.
fn rough_cells(line: &str, separator: Separator) -> Vec<String> {
    match separator {
        Separator::Byte(delimiter) => unquoted_cells(line, delimiter).collect(),
        Separator::Spaces => Aligned::default()
            .split(line, true)
            .into_iter()
            .map(str::to_owned)
            .collect(),
    }
}

fn separators(line: &str) -> impl Iterator<Item = Separator> {
    let bytes = DELIMITERS
        .into_iter()
        .filter(|byte| line.as_bytes().contains(byte))
        .map(Separator::Byte);
    bytes.chain(
        (line.trim().contains(' ') && !line.contains(['\t', ';'])).then_some(Separator::Spaces),
    )
}

/// The separator by which a line is a header of two columns or more.
fn heads(line: &str) -> Option<Separator> {
    if line.len() > LONGEST_HEADER || line.starts_with("# ") {
        return None;
    }
    let merit = |separator| {
        let cells = rough_cells(line, separator);
        let (filled, known) = (
            cells.iter().filter(|cell| !cell.is_empty()).count(),
            header::known(cells.iter().map(|cell| &**cell)),
        );
        // A title is words between spaces too, so most of a header's must be known.
        let enough = known >= 2 && (separator != Separator::Spaces || 2 * known > filled);
        let recognised = || {
            enough
                && !cells.iter().any(|cell| cells::is_figure(cell))
                && !header::recognise(&cells, "").is_empty()
        };
        if layouts::recognise(&cells, &[]).is_some() {
            Some(filled)
        } else {
            recognised().then_some(known)
        }
    };
    let mut all = separators(line).filter_map(|separator| Some((separator, merit(separator)?)));
    let first = all.next()?;
    // Words between spaces are the last resort: headers have spaces in them too.
    let better = |best: (Separator, usize), other: (Separator, usize)| {
        let wins = other.1 > best.1 && other.0 != Separator::Spaces;
        if wins { other } else { best }
    };
    Some(all.fold(first, better).0)
}

/// The separator of the first header, else the one that sets a date apart, else the commonest.
fn guess(text: &str) -> Separator {
    let lines = text
        .split(['\n', '\r'])
        .filter(|line| !line.trim().is_empty());
    let lines: Vec<&str> = lines
        .take(SAMPLE_LINES)
        .map(|line| &line[..line.floor_char_boundary(LONGEST_HEADER)])
        .collect();
    let dated = |line: &&str| {
        separators(line).find(|&by| {
            rough_cells(line, by)
                .iter()
                .any(|cell| cells::is_date(cell))
        })
    };
    let common = |byte: &u8| {
        2 * lines
            .iter()
            .filter(|line| line.as_bytes().contains(byte))
            .count()
            >= lines.len()
    };
    let by_header = lines.iter().find_map(|line| heads(line));
    let by_date = || lines.iter().rev().find_map(dated);
    let by_count = || DELIMITERS.into_iter().find(common).map(Separator::Byte);
    by_header
        .or_else(by_date)
        .or_else(by_count)
        .unwrap_or(Separator::Spaces)
}
