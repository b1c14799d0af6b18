//! What a statement's headers say: of what they count, and at which moment.

use chrono::Datelike;

use super::vocabulary::{
    BALANCE, CLOSING, HELD, LEDGER, MOMENT, MONEY, NOT_THE_BALANCE, OPENING, PIECES, PLAIN,
    QUANTITY, VALUE,
};
use crate::import::cells::date::Day;
use crate::import::header::words::Phrase;
use crate::import::moments::Caption;

/// One header, to be searched for words.
pub struct Header {
    pub index: usize,
    phrase: Phrase,
    /// The year, month and day in a header such as “Количество на 31.03.2026”.
    date: Option<(i32, u32, u32)>,
}

pub fn headers(texts: &[String]) -> Vec<Header> {
    let date = |word: &str| match Day::parse(
        word.trim_matches(|letter: char| !letter.is_ascii_digit()),
    )? {
        Day::Known { year, month, day } => Some((year, month, day)),
        Day::Open { .. } | Day::Serial(_) => None,
    };
    let date_in_words = |text: &String| {
        let date = Caption::new(text.clone()).date()?;
        Some((date.year(), date.month(), date.day()))
    };
    let header = |(index, text): (usize, &String)| Header {
        index,
        phrase: Phrase::new(text),
        date: text
            .split_whitespace()
            .filter_map(date)
            .max()
            .or_else(|| date_in_words(text)),
    };
    texts
        .iter()
        .enumerate()
        .filter(|(_, text)| !text.is_empty())
        .map(header)
        .collect()
}

impl Header {
    pub fn says(&self, starts: &[&str]) -> bool {
        self.phrase.says(starts)
    }

    pub fn counts_pieces(&self) -> bool {
        let is_quantity = self.says(&QUANTITY) && !self.says(&VALUE);
        let is_balance = self.says(&BALANCE) || (self.says(&PIECES) && self.is_of_balance());
        is_quantity || (is_balance && !self.says(&MONEY))
    }

    /// Whether it says of which moment or of whose holding it is.
    pub fn is_of_balance(&self) -> bool {
        self.says(&OPENING) || self.says(&CLOSING) || self.says(&HELD) || self.date.is_some()
    }

    fn names_year(&self) -> bool {
        let is_year = |word: &str| matches!(word.parse::<u32>(), Ok(1990..=2099));
        self.date.is_some() || self.phrase.words().any(is_year)
    }

    /// Whether nothing in the two headers leaves it open that `rival` is the later one.
    pub fn is_surely_after(&self, rival: &Self) -> bool {
        match (self.date, rival.date) {
            (Some(own), Some(other)) => own >= other,
            _ => !self.names_year() && !rival.names_year(),
        }
    }

    /// Whether both headers have dates, and not the same.
    pub fn differs_in_date(&self, other: &Self) -> bool {
        self.date
            .zip(other.date)
            .is_some_and(|(own, other)| own != other)
    }

    pub fn is_worded_as(&self, other: &Self) -> bool {
        self.phrase.words().eq(other.phrase.words())
    }

    /// Whether it may head the quantities held at some moment.
    pub fn is_of_holdings(&self) -> bool {
        self.counts_pieces() && (self.is_of_balance() || self.is_plain())
    }

    pub fn may_be_closing(&self) -> bool {
        !self.says(&NOT_THE_BALANCE) && !self.says(&OPENING)
    }

    fn is_only_a_moment(&self) -> bool {
        self.phrase.words().all(|word| MOMENT.contains(&word))
    }

    /// Whether it has no word that may make it a quantity of something else, such as trades.
    pub fn is_plain(&self) -> bool {
        self.phrase
            .words()
            .skip(1)
            .all(|word| PLAIN.contains(&word))
    }
}

/// Of the headers that pass a test, those of the period's end, or all if none says when it is.
pub fn closing(headers: &[Header], test: impl Fn(&Header) -> bool) -> Vec<&Header> {
    let is_candidate = |header: &&Header| test(header) && header.may_be_closing();
    let mut found: Vec<&Header> = headers.iter().filter(is_candidate).collect();
    if found.iter().any(|header| header.says(&CLOSING)) {
        found.retain(|header| header.says(&CLOSING));
    }
    let latest = found.iter().filter_map(|header| header.date).max();
    found.retain(|header| header.date == latest);
    found
}

/// A quick test of whether a row may head a statement.
pub fn names_quantity(texts: &[String]) -> bool {
    let has_word = |text: &String| {
        let lower = text.to_lowercase();
        QUANTITY
            .iter()
            .chain(&BALANCE)
            .chain(&PIECES)
            .any(|word| lower.contains(word.split(' ').next().unwrap_or(word)))
    };
    texts.len() > 1 && texts.iter().any(has_word)
}

/// Whether any of the headers is of an opening or a closing quantity.
pub fn names_balance(texts: &[String]) -> bool {
    headers(texts).iter().any(|header| {
        header.is_of_balance() && (header.counts_pieces() || header.is_only_a_moment())
    })
}

/// Whether the headers are those of a list of trades or of movements.
pub fn is_ledger(texts: &[String]) -> bool {
    headers(texts).iter().any(|header| header.says(&LEDGER)) && !names_balance(texts)
}
