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
        (self.bytes.end, self.screen.end) = (to.bytes.end, to.screen.end);
    }
}

/// Splits lines by the header that came before them.
#[derive(Debug, Default)]
pub struct Aligned {
    header: Vec<Run>,
    /// Whether the header's cells are padded, so that a cell's place tells its column.
    padded: bool,
}

impl Aligned {
    /// A row that cannot be fitted to its header comes back with too many cells, or too few.
    pub fn split<'a>(&mut self, line: &'a str, is_header: bool) -> Vec<&'a str> {
        let text = |run: &Run| &line[run.bytes.clone()];
        let words = words(line);
        let padded = joined(&words, |left, right| {
            right.screen.start - left.screen.end < 2
        });
        if is_header {
            self.padded = padded.len() > 1;
            let cells = padded.iter().map(|cell| {
                let inside: Vec<Run> = words
                    .iter()
                    .filter(|word| cell.bytes.contains(&word.bytes.start))
                    .cloned()
                    .collect();
                let parts = phrases(line, &inside);
                let all_known = || {
                    parts
                        .iter()
                        .all(|part| is_known(text(part)) || cells::is_figure(text(part)))
                };
                if self.padded && (is_known(text(cell)) || !all_known()) {
                    vec![cell.clone()]
                } else {
                    parts
                }
            });
            self.header = cells.flatten().collect();
            return self.header.iter().map(text).collect();
        }
        if !line.contains(char::is_alphanumeric) {
            return Vec::new();
        }
        let width = self.header.len();
        if self.padded
            && padded.len() != width
            && let Some(cells) = self
                .by_place(line, &padded)
                .or_else(|| self.by_place(line, &words).filter(|_| words.len() != width))
        {
            return cells;
        }
        let has_figure = words.iter().any(|word| cells::is_figure(text(word)));
        let is_word = |run: &Run| !cells::is_figure(text(run)) && !cells::is_nothing(text(run));
        let worded = joined(&words, |left, right| is_word(left) && is_word(right));
        let grouped = joined(&words, |left, right| {
            let both = &line[left.bytes.start..right.bytes.end];
            both.len() < 40 && Written::of(both).is_some_and(|number| number.ungrouped().is_some())
        });
        let cells = match [&padded, &words, &grouped, &worded]
            .into_iter()
            .find(|cells| cells.len() == width)
        {
            Some(cells) => cells,
            None if padded.len() > 1 || !has_figure || worded[0].bytes != words[0].bytes => &padded,
            None if width == 0 => &grouped,
            None => &words,
        };
        cells.iter().map(text).collect()
    }

    /// Each run under the one header that it overlaps.
    fn by_place<'a>(&self, line: &'a str, runs: &[Run]) -> Option<Vec<&'a str>> {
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
            cells[first] = &line[run.bytes.clone()];
        }
        Some(cells)
    }
}

fn is_known(text: &str) -> bool {
    !header::words::meanings(text).is_empty()
}

/// The runs between plain spaces. Other kinds of space part thousands.
fn words(line: &str) -> Vec<Run> {
    let (mut runs, mut byte, mut screen) = (Vec::new(), 0, 0);
    for word in line.split([' ', '\t']) {
        let length = word.chars().count();
        if length > 0 {
            runs.push(Run {
                bytes: byte..byte + word.len(),
                screen: screen..screen + length,
            });
        }
        (byte, screen) = (byte + word.len() + 1, screen + length + 1);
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
            count == 2 && Written::of(phrase(2)).is_some_and(|number| number.unit.is_some())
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
