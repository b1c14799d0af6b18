//! Numbers as people write them.

use super::units::{Unit, magnitude, unit};
use crate::import::answers::Mark;
use crate::import::grid::is_blank;

/// What one number tells of its column's decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    Nothing,
    Sure(Mark),
    /// As in 1,234: the mark may be decimal, or part thousands.
    Doubtful(Mark),
    /// Thousands are parted by spaces, so any mark is decimal.
    Spaced,
}

/// A number taken apart. Its marks get their meaning from its column.
#[derive(Clone, Copy, Debug)]
pub struct Written<'a> {
    negative: bool,
    digits: &'a str,
    pub exponent: i32,
    pub unit: Option<Unit>,
}

fn is_gap(letter: char) -> bool {
    is_blank(letter) || matches!(letter, '\'' | '’')
}

fn is_minus(letter: char) -> bool {
    matches!(letter, '-' | '−' | '‐'..='—')
}

fn is_digit(letter: char) -> bool {
    letter.is_ascii_digit()
}

fn is_sign(letter: char) -> bool {
    is_minus(letter) || is_blank(letter) || "+()".contains(letter)
}

/// Where the digits start. The mark in “.5” belongs to them, and the point in “руб.5” does not.
fn start_of_digits(text: &str) -> Option<usize> {
    let first_digit = text.find(is_digit)?;
    match text[..first_digit].strip_suffix(['.', ',']) {
        Some(before) if !before.ends_with(char::is_alphabetic) => Some(before.len()),
        _ => Some(first_digit),
    }
}

/// Whether a minus or brackets make the number negative. `None` for two signs or a lone bracket.
fn is_negative(before: &str, after: &str) -> Option<bool> {
    let is_bracketed = before.contains('(');
    let minuses = before.matches(is_minus).count() + usize::from(after.ends_with(is_minus));
    let signs = minuses + usize::from(is_bracketed);
    if is_bracketed != after.contains(')') || signs > 1 {
        return None;
    }
    Some(signs == 1)
}

/// Whether the digits before the decimal mark come in threes, parted by one kind of sign.
fn is_well_grouped(whole: &str, grouping: char) -> bool {
    let mut groups = whole.split(|letter| letter == grouping || is_gap(letter));
    let first = groups.next().unwrap_or_default();
    let has_two_kinds = whole.contains(grouping) && whole.contains(is_gap);
    (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && !has_two_kinds
        && groups.all(|group| group.len() == 3 && is_all_digits(group))
}

fn is_all_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

impl<'a> Written<'a> {
    /// Takes apart a number with any sign, brackets, exponent and unit around its digits.
    pub fn parse(text: &'a str) -> Option<Self> {
        let is_plain = |byte: u8| byte.is_ascii_digit() || byte == b'.' || byte == b',';
        if text.bytes().all(is_plain) {
            return if text.contains(is_digit) {
                Some(Self::from_digits(text))
            } else {
                None
            };
        }
        let (before, rest) = text.split_at(start_of_digits(text)?);
        let ends_digits =
            |letter| !is_digit(letter) && !is_gap(letter) && letter != '.' && letter != ',';
        let digits = rest[..rest.find(ends_digits).unwrap_or(rest.len())].trim_end_matches(is_gap);
        let mut number = Self::from_digits(digits);
        let after = number.read_exponent(&rest[digits.len()..])?;
        number.negative = is_negative(before, after)?;
        number.read_unit_before(before)?;
        number.read_units_after(after)?;
        Some(number)
    }

    fn from_digits(digits: &'a str) -> Self {
        Self {
            negative: false,
            digits,
            exponent: 0,
            unit: None,
        }
    }

    /// Reads an exponent such as `E+3` if `after` starts with one, and returns what is left.
    fn read_exponent<'t>(&mut self, after: &'t str) -> Option<&'t str> {
        if let Some(power) = after.strip_prefix(['e', 'E', 'е', 'Е'])
            && let Some(last_digit) = power.rfind(is_digit)
        {
            let (power, rest) = power.split_at(last_digit + 1);
            self.exponent = power.parse::<i16>().ok()?.into();
            return Some(rest);
        }
        Some(after)
    }

    /// Reads a currency or a percent sign before the digits. `None` if anything else stands there.
    fn read_unit_before(&mut self, before: &str) -> Option<()> {
        let word = before
            .trim_matches(is_sign)
            .trim_end_matches('.')
            .to_lowercase();
        if !word.is_empty() {
            let unit = unit(&word).filter(|unit| matches!(unit, Unit::Money | Unit::Percent))?;
            self.unit = Some(unit);
        }
        Some(())
    }

    /// Reads words such as “млн руб.” after the digits. `None` for an unknown word or a second unit.
    fn read_units_after(&mut self, after: &str) -> Option<()> {
        let lower = after.trim_matches(is_sign).to_lowercase();
        let closed_up = lower.replace(". п", "п").replace('.', "");
        let words = closed_up.split(is_blank);
        for word in words.filter(|word| !word.is_empty() && *word != "годовых") {
            match magnitude(word) {
                Some(power) => self.exponent = self.exponent.saturating_add(power),
                None if self.unit.is_none() => self.unit = Some(unit(word)?),
                None => return None,
            }
        }
        Some(())
    }

    pub fn evidence(&self) -> Evidence {
        let bytes = self.digits.as_bytes();
        let Some(last) = bytes.iter().rposition(|&byte| byte == b'.' || byte == b',') else {
            return if self.digits.contains(is_gap) {
                Evidence::Spaced
            } else {
                Evidence::Nothing
            };
        };
        let mark = if bytes[last] == b'.' {
            Mark::Point
        } else {
            Mark::Comma
        };
        if bytes[..last].iter().all(u8::is_ascii_digit) {
            let may_group = (1..=3).contains(&last) && bytes[0] != b'0' && bytes.len() - last == 4;
            return if may_group {
                Evidence::Doubtful(mark)
            } else {
                Evidence::Sure(mark)
            };
        }
        [mark, mark.other()]
            .into_iter()
            .find(|&mark| self.value(mark).is_some())
            .map_or(Evidence::Nothing, Evidence::Sure)
    }

    /// The value if `mark` is the decimal mark, or `None` if the number cannot be read that way.
    pub fn value(&self, mark: Mark) -> Option<f64> {
        let (whole, fraction) = self
            .digits
            .split_once(mark.sign())
            .unwrap_or((self.digits, ""));
        let whole_is_valid = is_all_digits(whole) || is_well_grouped(whole, mark.other().sign());
        if !whole_is_valid || !is_all_digits(fraction) {
            return None;
        }
        let digits = || {
            whole
                .bytes()
                .chain(fraction.bytes())
                .filter(u8::is_ascii_digit)
        };
        let power = i64::from(self.exponent) - fraction.len() as i64;
        let size: f64 = if whole.len() + fraction.len() <= 15 && (-15..=0).contains(&power) {
            // Both are exact doubles, so their quotient is the nearest double to the decimal.
            digits().fold(0, |sum, digit| sum * 10 + u64::from(digit - b'0')) as f64
                / 10u64.pow(-power as u32) as f64
        } else {
            format!("{}e{power}", digits().map(char::from).collect::<String>())
                .parse()
                .ok()?
        };
        if !size.is_finite() {
            return None;
        }
        // Subtracting from zero keeps “-0” from becoming a negative zero.
        Some(if self.negative { 0.0 - size } else { size })
    }

    /// The value of a number that stands alone and has no thousands, such as a tenor.
    pub fn ungrouped(&self) -> Option<f64> {
        let mark = if self.digits.contains(',') {
            Mark::Comma
        } else {
            Mark::Point
        };
        self.value(mark)
    }
}
