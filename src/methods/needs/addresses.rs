//! The addresses of the exchange and of the Bank of Russia. They come from public client code.

use chrono::Datelike;

use super::params::Params;
use super::words::NeedsText;
use crate::diagnostics::Issue;
use crate::math::dates::add_days;
use crate::model::Date;

/// A history has a row a day at most, and a page of it has 100.
const DAYS_IN_ONE_PAGE: i32 = 100;
const LONGEST_CODE: usize = 24;
const LONGEST_TICKER: usize = 5;

/// The code of a security or an index that is safe in an address and in a file name.
#[derive(Clone, Copy)]
pub struct Code<'a>(&'a str);

impl<'a> Code<'a> {
    pub fn new(text: &'a str) -> Option<Self> {
        let is_plain = |letter: char| letter.is_ascii_uppercase() || letter.is_ascii_digit();
        let is_well_formed = text.len() <= LONGEST_CODE
            && text.starts_with(is_plain)
            && text
                .chars()
                .all(|letter| is_plain(letter) || "-_+".contains(letter));
        if is_well_formed {
            Some(Self(text))
        } else {
            None
        }
    }

    /// Whether it has the shape of an ISIN or of a federal bond's code, as every bond's code has.
    pub fn is_of_bond(self) -> bool {
        self.0.len() == 12
            && self
                .0
                .chars()
                .take(2)
                .all(|letter| letter.is_ascii_uppercase())
            && self.0.chars().all(|letter| letter.is_ascii_alphanumeric())
    }

    /// Whether it has the shape of a share's code, such as SBER, SBERP or X5.
    pub fn is_ticker(self) -> bool {
        self.0.len() <= LONGEST_TICKER
            && self
                .0
                .starts_with(|letter: char| letter.is_ascii_uppercase())
            && self.0.chars().all(|letter| letter.is_ascii_alphanumeric())
    }

    fn in_address(self) -> String {
        self.0.replace('+', "%2B")
    }
}

/// Calendar days, with both ends included.
#[derive(Clone, Copy)]
pub struct Days {
    pub first: Date,
    pub last: Date,
}

impl Days {
    pub fn one(day: Date) -> Self {
        Self {
            first: day,
            last: day,
        }
    }

    /// Spans days that come in order.
    pub fn spanning(mut days: impl Iterator<Item = Date>) -> Option<Self> {
        let first = days.next()?;
        Some(Self {
            first,
            last: days.last().unwrap_or(first),
        })
    }

    /// Cuts the days so that no answer needs a second page.
    pub fn pages(self) -> impl Iterator<Item = Self> {
        let firsts = self.first.iter_days().step_by(DAYS_IN_ONE_PAGE as usize);
        firsts
            .take_while(move |&first| first <= self.last)
            .map(move |first| Self {
                first,
                last: add_days(first, DAYS_IN_ONE_PAGE - 1).min(self.last),
            })
    }
}

pub struct Download {
    pub url: String,
    pub file: String,
}

/// The two base addresses, each with its last slash.
pub struct Addresses {
    exchange: String,
    bank: String,
}

impl Addresses {
    pub fn new(params: &Params) -> Result<Self, Issue> {
        Ok(Self {
            exchange: base_address(&params.exchange_url)?,
            bank: base_address(&params.bank_url)?,
        })
    }

    fn at_exchange(&self, path: String, file: String) -> Download {
        Download {
            url: self.exchange.clone() + &path,
            file,
        }
    }

    fn at_bank(&self, path: String, file: String) -> Download {
        Download {
            url: self.bank.clone() + &path,
            file,
        }
    }

    pub fn search(&self, isin: Code) -> Download {
        self.at_exchange(
            format!("securities.json?q={}", isin.in_address()),
            format!("code-{}.json", isin.0),
        )
    }

    pub fn description(&self, code: Code) -> Download {
        self.at_exchange(
            format!("securities/{}.json", code.in_address()),
            format!("description-{}.json", code.0),
        )
    }

    pub fn schedule(&self, code: Code) -> Download {
        const FOLDER: &str = "statistics/engines/stock/markets/bonds/bondization";
        self.at_exchange(
            format!(
                "{FOLDER}/{}.json?iss.meta=off&limit=unlimited",
                code.in_address()
            ),
            format!("schedule-{}.json", code.0),
        )
    }

    pub fn history(&self, is_bond: bool, board: &str, code: Code, days: Days) -> Download {
        let market = if is_bond { "bonds" } else { "shares" };
        self.daily_results(&format!("{market}/boards/{board}"), board, code, days)
    }

    pub fn index(&self, code: Code, days: Days) -> Download {
        self.daily_results("index", "index", code, days)
    }

    fn daily_results(&self, market: &str, label: &str, code: Code, days: Days) -> Download {
        let Days { first, last } = days;
        let folder = format!("history/engines/stock/markets/{market}/securities");
        self.at_exchange(
            format!(
                "{folder}/{}.json?from={first}&till={last}",
                code.in_address()
            ),
            format!("history-{label}-{}-{first}-{last}.json", code.0),
        )
    }

    pub fn curve(&self, day: Date) -> Download {
        self.at_exchange(
            format!("engines/stock/zcyc.json?date={day}&iss.only=params,yearyields"),
            format!("curve-{day}.json"),
        )
    }

    /// The exchange serves its archives from its main site, under the same path.
    pub fn curve_archive(&self) -> Download {
        let base = self
            .exchange
            .replacen("://iss.moex.com/", "://moex.com/", 1);
        Download {
            url: base + "downloads/engines/stock/zcyc/dynamic.csv.zip",
            file: "curves.csv.zip".into(),
        }
    }

    /// A board has no date in its address. It shows the day on which it is downloaded.
    pub fn board(&self, board: &str, day: Date) -> Download {
        self.at_exchange(
            format!("engines/stock/markets/bonds/boards/{board}/securities.json"),
            format!("board-{board}-{day}.json"),
        )
    }

    pub fn exchange_rates(&self, day: Date) -> Download {
        self.at_bank(
            format!("scripts/XML_daily.asp?date_req={}", day_first(day, '/')),
            format!("exchange-rates-{day}.xml"),
        )
    }

    pub fn key_rate(&self, days: Days) -> Download {
        self.bank_series("KeyRate", "key-rate", days)
    }

    pub fn ruonia(&self, days: Days) -> Download {
        self.bank_series("ruonia/dynamics", "ruonia", days)
    }

    fn bank_series(&self, folder: &str, label: &str, days: Days) -> Download {
        let from = day_first(days.first, '.');
        let to = day_first(days.last, '.');
        self.at_bank(
            format!(
                "hd_base/{folder}/?UniDbQuery.Posted=True&UniDbQuery.From={from}&UniDbQuery.To={to}"
            ),
            format!("{label}-{}.html", days.last),
        )
    }

    pub fn deposit_rates(&self) -> Download {
        self.at_bank(
            "vfs/statistics/pdko/int_rat/deposits.xlsx".into(),
            "deposit-rates.xlsx".into(),
        )
    }
}

fn day_first(date: Date, mark: char) -> String {
    format!(
        "{:02}{mark}{:02}{mark}{}",
        date.day(),
        date.month(),
        date.year()
    )
}

/// Checks a base address. It may come from a saved case, and it goes into a file that curl obeys.
fn base_address(address: &str) -> Result<String, Issue> {
    let is_safe = |letter: char| letter.is_ascii_alphanumeric() || "-._:/".contains(letter);
    let rest = address
        .strip_prefix("https://")
        .or(address.strip_prefix("http://"));
    let has_host = rest.is_some_and(|rest| rest.starts_with(char::is_alphanumeric));
    if !has_host || !address.chars().all(is_safe) {
        let address = address.to_owned();
        return Err(Issue::error(NeedsText::BadAddress { address }));
    }
    Ok(format!("{}/", address.trim_end_matches('/')))
}
