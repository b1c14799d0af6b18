//! Lines whose cells are parted by spaces, as in a printout or text copied from a PDF.

use std::ops::Range;

use crate::import::cells::number::Written;
use crate::import::{cells, header};

/// No header has more words than this.
const LONGEST_PHRASE: usize = 7;

/// A run of text: its bytes in the line, and its columns on the screen.
#[derive(Clone, Debug)]
struct Run {
    bytes: Range<usize>,
    screen: Range<usize>,
}

impl Run {
    fn extend(&mut self, to: &Self) {
        self.bytes.end = to.bytes.end;
        self.screen.end = to.screen.end;
    }

    fn text<'a>(&self, line: &'a str) -> &'a str {
        &line[self.bytes.clone()]
    }
}

/// Splits lines by the header that came before them.
#[derive(Debug, Default)]
pub struct Aligned {
    header: Vec<Run>,
    /// Whether the header's cells are padded, so that a cell's position tells its column.
    is_padded: bool,
}

impl Aligned {
    /// Splits a line into cells. One that does not fit its header gets too many cells, or too few.
    pub fn split<'a>(&mut self, line: &'a str, is_header: bool) -> Vec<&'a str> {
        let words = words(line);
        // These are the runs of text between gaps of two spaces or more.
        let padded = joined(&words, |left, right| {
            right.screen.start - left.screen.end < 2
        });
        if is_header {
            self.take_header(line, &words, &padded);
            return self.header.iter().map(|run| run.text(line)).collect();
        }
        if !line.contains(char::is_alphanumeric) {
            return Vec::new();
        }
        if let Some(cells) = self.split_by_position(line, &words, &padded) {
            return cells;
        }
        self.split_by_count(line, &words, &padded)
    }

    /// Keeps each padded run as one header, unless it is unknown and all its phrases are known.
    fn take_header(&mut self, line: &str, words: &[Run], padded: &[Run]) {
        self.is_padded = padded.len() > 1;
        self.header.clear();
        let is_heading = |run: &Run| is_known(run.text(line)) || cells::is_figure(run.text(line));
        for run in padded {
            let inside = words
                .iter()
                .filter(|word| run.bytes.contains(&word.bytes.start));
            let parts = phrases(line, &inside.cloned().collect::<Vec<_>>());
            if self.is_padded && (is_known(run.text(line)) || !parts.iter().all(is_heading)) {
                self.header.push(run.clone());
            } else {
                self.header.extend(parts);
            }
        }
    }

    /// Splits a line that has empty cells, under a padded header.
    fn split_by_position<'a>(
        &self,
        line: &'a str,
        words: &[Run],
        padded: &[Run],
    ) -> Option<Vec<&'a str>> {
        let width = self.header.len();
        if !self.is_padded || padded.len() == width {
            return None;
        }
        let cells = self.under_headers(line, padded);
        if cells.is_none() && words.len() != width {
            return self.under_headers(line, words);
        }
        cells
    }

    /// Takes the first way of joining the words that gives as many cells as the header has.
    fn split_by_count<'a>(&self, line: &'a str, words: &[Run], padded: &[Run]) -> Vec<&'a str> {
        let width = self.header.len();
        let is_word =
            |run: &Run| !cells::is_figure(run.text(line)) && !cells::is_nothing(run.text(line));
        let with_names = joined(words, |left, right| is_word(left) && is_word(right));
        let with_thousands = joined(words, |left, right| {
            let both = &line[left.bytes.start..right.bytes.end];
            both.len() < 40
                && Written::parse(both).is_some_and(|number| number.ungrouped().is_some())
        });
        let ways = [padded, words, &with_thousands, &with_names];
        let has_figure = words.iter().any(|word| cells::is_figure(word.text(line)));
        let starts_with_phrase = || with_names[0].bytes != words[0].bytes;
        let runs = match ways.into_iter().find(|runs| runs.len() == width) {
            Some(runs) => runs,
            None if padded.len() > 1 || !has_figure || starts_with_phrase() => padded,
            None if width == 0 => &with_thousands,
            None => words,
        };
        runs.iter().map(|run| run.text(line)).collect()
    }

    /// Puts each run under the one header that it overlaps. `None` if that cannot be done.
    fn under_headers<'a>(&self, line: &'a str, runs: &[Run]) -> Option<Vec<&'a str>> {
        let mut cells = vec![""; self.header.len()];
        for run in runs {
            let first = self
                .header
                .partition_point(|head| head.screen.end <= run.screen.start);
            let overlaps = |column: usize| {
                self.header
                    .get(column)
                    .is_some_and(|head| head.screen.start < run.screen.end)
            };
            if !overlaps(first) || overlaps(first + 1) || !cells[first].is_empty() {
                return None;
            }
            cells[first] = run.text(line);
        }
        Some(cells)
    }
}

fn is_known(text: &str) -> bool {
    header::words::is_known_as_written(text)
}

/// The runs between plain spaces. Other kinds of space part thousands.
fn words(line: &str) -> Vec<Run> {
    let mut runs = Vec::new();
    let mut byte = 0;
    let mut screen = 0;
    for word in line.split([' ', '\t']) {
        let length = word.chars().count();
        if length > 0 {
            runs.push(Run {
                bytes: byte..byte + word.len(),
                screen: screen..screen + length,
            });
        }
        byte += word.len() + 1;
        screen += length + 1;
    }
    runs
}

fn joined(runs: &[Run], together: impl Fn(&Run, &Run) -> bool) -> Vec<Run> {
    let mut cells: Vec<Run> = Vec::new();
    for run in runs {
        match cells.last_mut() {
            Some(last) if together(last, run) => last.extend(run),
            _ => cells.push(run.clone()),
        }
    }
    cells
}

/// The words of a header, each joined with as many of the next as make a known heading or a tenor.
fn phrases(line: &str, mut words: &[Run]) -> Vec<Run> {
    let mut cells = Vec::new();
    while let Some(first) = words.first() {
        let phrase = |count: usize| &line[first.bytes.start..words[count - 1].bytes.end];
        let is_tenor = |count| {
            count == 2 && Written::parse(phrase(2)).is_some_and(|number| number.unit.is_some())
        };
        let longest = if cells::is_figure(phrase(1)) {
            2
        } else {
            LONGEST_PHRASE
        };
        let count = (2..=words.len().min(longest))
            .rev()
            .find(|&count| is_tenor(count) || is_known(phrase(count)));
        let (taken, rest) = words.split_at(count.unwrap_or(1));
        cells.extend(joined(taken, |_, _| true));
        words = rest;
    }
    cells
}
