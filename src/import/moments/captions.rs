//! The dates in the lines above a table, in its header of quantities and in its worksheet's name.

use chrono::Months;

use crate::import::answers::Order;
use crate::import::blocks::{Block, Shape};
use crate::import::cells::date::{Day, OrderEvidence};
use crate::import::cells::{is_date, is_figure, isin};
use crate::import::grid::Grid;
use crate::import::header::words::{Phrase, words};
use crate::import::layouts::Layout;
use crate::model::Date;

/// Words of a line whose date is not that of a balance.
const OTHER_DATES: [&str; 15] = [
    "купл",
    "покуп",
    "приобрет",
    "погаш",
    "оферт",
    "сформир",
    "формирован",
    "выгруз",
    "создан",
    "purchas",
    "bought ",
    "matur",
    "generated ",
    "exported ",
    "printed ",
];
/// The word before the date of a contract or of a regulation.
const SIGNED: &str = "от";
/// The words before the last day of a document's period.
const UNTIL: [&str; 5] = ["по", "-", "–", "—", "to"];
const AS_OF: [&str; 5] = ["", "на", "за", "of", "at"];
const DEFAULT_SHEET_NAMES: [&str; 2] = ["лист", "sheet"];
/// How many rows above a header may be its captions, and how many of a grid's may state its period.
const CAPTION_ROWS: usize = 5;
const OPENING_ROWS: usize = 15;
/// How many of a line's words are read.
const MOST_WORDS: usize = 100;

/// A line of text, with its dates taken out.
pub struct Caption {
    pub text: String,
    /// Its other words, by which it is compared with another table's.
    pub wording: String,
    /// Each date with the word before it.
    dates: Vec<(Date, String)>,
}

impl Caption {
    pub fn new(text: String) -> Self {
        let all: Vec<&str> = text.split_whitespace().take(MOST_WORDS).collect();
        let mut other_words = Vec::new();
        let mut dates = Vec::new();
        let mut index = 0;
        while index < all.len() {
            if let Some((date, length)) = leading_date(&all[index..]) {
                let before = all[..index].last().copied().unwrap_or_default();
                dates.push((date, before.to_lowercase()));
                index += length;
            } else {
                other_words.extend(words(all[index]));
                index += 1;
            }
        }
        other_words.retain(|word| !["г", "года"].contains(&word.as_str()));
        Self {
            wording: other_words.join(" "),
            dates,
            text,
        }
    }

    /// Its latest date, unless it speaks of something other than a balance.
    pub fn date(&self) -> Option<Date> {
        self.latest(|_| true)
    }

    /// The same, but not a date that may be a contract's.
    pub fn balance_date(&self) -> Option<Date> {
        self.latest(|before| before != SIGNED)
    }

    /// The same, but only a date that stands alone or after “as of”, and so is no bond's maturity.
    pub fn as_of_date(&self) -> Option<Date> {
        self.latest(|before| AS_OF.contains(&before))
    }

    fn latest(&self, may_follow: fn(&str) -> bool) -> Option<Date> {
        let dates = self.dates.iter().filter(|(_, before)| may_follow(before));
        let latest = dates.map(|&(date, _)| date).max()?;
        if Phrase::new(&self.wording).says(&OTHER_DATES) {
            return None;
        }
        Some(latest)
    }
}

/// The date that a text can only be, whatever the order of day and month in its file.
pub fn plain_date(text: &str) -> Option<Date> {
    let day = Day::parse(text).filter(|day| !matches!(day, Day::Serial(_)))?;
    match day.evidence() {
        OrderEvidence::Nothing => day.date(Order::DayFirst, false).ok(),
        OrderEvidence::Sure(order) => day.date(order, false).ok(),
        OrderEvidence::Doubtful => None,
    }
}

/// The date that the words start with, and how many words it has. “Март 2026” is that month's last day.
fn leading_date(words: &[&str]) -> Option<(Date, usize)> {
    if let [month, year, ..] = words
        && month.chars().all(char::is_alphabetic)
        && year.len() == 4
    {
        let start = plain_date(&format!("1 {month} {year}"))?;
        return Some((start.checked_add_months(Months::new(1))?.pred_opt()?, 2));
    }
    let first = words
        .first()?
        .trim_matches(|letter: char| !letter.is_ascii_digit());
    // Eight bare digits are more likely an account's number.
    if first.contains(['.', '-', '/']) {
        return Some((plain_date(first)?, 1));
    }
    if let [_, month, year, ..] = words
        && (1..=2).contains(&first.len())
    {
        let year = year.trim_end_matches(|letter: char| !letter.is_ascii_digit());
        return Some((plain_date(&format!("{first} {month} {year}"))?, 3));
    }
    None
}

fn line(grid: &Grid, row: usize) -> Caption {
    Caption::new(grid.filled(row).collect::<Vec<_>>().join(" "))
}

/// A block's captions: its worksheet's name, its header of quantities, and the lines from there up.
pub fn of(block: &Block) -> Vec<Caption> {
    let grid = block.grid;
    let is_caption = |&row: &usize| {
        let is_data =
            |text: &str| (is_figure(text) && !is_date(text)) || isin::find(text).is_some();
        grid.filled(row).nth(3).is_none() && !grid.filled(row).any(is_data)
    };
    let stem = grid
        .name
        .trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == ' ');
    let is_named = !DEFAULT_SHEET_NAMES.contains(&stem.to_lowercase().as_str());
    let name = if is_named {
        grid.name.clone()
    } else {
        String::new()
    };
    let header = match block.shape {
        Shape::Layout(Layout::Statement(statement)) => block.header(statement.quantity),
        _ => String::new(),
    };
    let mut captions = vec![Caption::new(name), Caption::new(header)];
    let header_row = block.header_row.unwrap_or(0);
    let text_above = grid.text_above(header_row);
    let above = (text_above.map_or(0, |text| text.first_row)..header_row)
        .rev()
        .take(CAPTION_ROWS);
    captions.extend(above.take_while(is_caption).map(|row| line(grid, row)));
    let lines = text_above.iter().flat_map(|text| text.lines.iter().rev());
    captions.extend(lines.cloned().map(Caption::new));
    captions
}

/// The last day of the period that a document states at its top, as in “с 01.03.2026 по 31.03.2026”.
pub fn end_of_period(grid: &Grid) -> Option<Date> {
    let lines = (0..grid.len().min(OPENING_ROWS)).map(|row| line(grid, row));
    let end = |caption: Caption| {
        let mut later_dates = caption.dates.iter().skip(1);
        let &(date, _) = later_dates.find(|(_, before)| UNTIL.contains(&before.as_str()))?;
        Some(date)
    };
    lines
        .chain([Caption::new(grid.markup.prose.clone())])
        .find_map(end)
}
