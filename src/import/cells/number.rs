//! Numbers as people write them, and their units.

use crate::import::answers::Mark;
use crate::import::grid::is_blank;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Percent,
    BasisPoints,
    Money,
    Pieces,
    Days,
    Weeks,
    Months,
    Years,
}

/// The unit that a word in lower case names.
pub fn unit(word: &str) -> Option<Unit> {
    Some(match word {
        "%" | "pct" | "percent" | "проц" | "процентов" | "процентах" | "пп" => {
            Unit::Percent
        }
        "bp" | "bps" | "бп" => Unit::BasisPoints,
        "₽" | "$" | "€" | "£" | "¥" | "р" | "руб" | "рублей" | "рублях" | "rub" | "rur" | "usd"
        | "eur" | "cny" | "chf" | "gbp" | "долл" | "евро" => Unit::Money,
        "шт" | "штук" | "штуках" | "pieces" | "pcs" => Unit::Pieces,
        "d" | "day" | "days" | "д" | "дн" | "день" | "дня" | "дней" | "дни" | "днях" => {
            Unit::Days
        }
        "w" | "wk" | "week" | "weeks" | "н" | "нед" | "неделя" | "недели" | "недель" => {
            Unit::Weeks
        }
        "m" | "mo" | "mos" | "month" | "months" | "м" | "мес" | "месяц" | "месяца" | "месяцев"
        | "месяцах" => Unit::Months,
        "y" | "yr" | "yrs" | "year" | "years" | "г" | "л" | "год" | "года" | "лет" | "годы"
        | "годах" => Unit::Years,
        _ => return None,
    })
}

/// The power of ten that a word in lower case names.
pub fn magnitude(word: &str) -> Option<i32> {
    match word {
        "k" | "тыс" | "thousand" | "thousands" => Some(3),
        "млн" | "mn" | "mln" | "million" | "millions" => Some(6),
        "b" | "млрд" | "bn" | "billion" => Some(9),
        _ => None,
    }
}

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

impl<'a> Written<'a> {
    pub fn of(text: &'a str) -> Option<Self> {
        let is_digit = |letter: char| letter.is_ascii_digit();
        if text
            .bytes()
            .all(|byte| byte.is_ascii_digit() || byte == b'.' || byte == b',')
        {
            return text.contains(is_digit).then_some(Self {
                negative: false,
                digits: text,
                exponent: 0,
                unit: None,
            });
        }
        let mut start = text.find(is_digit)?;
        if text[..start]
            .strip_suffix(['.', ','])
            .is_some_and(|before| !before.ends_with(char::is_alphabetic))
        {
            start -= 1;
        }
        let (before, rest) = text.split_at(start);
        let run = rest
            .find(|letter| !is_digit(letter) && !is_gap(letter) && letter != '.' && letter != ',');
        let digits = rest[..run.unwrap_or(rest.len())].trim_end_matches(is_gap);
        let mut number = Self {
            negative: false,
            digits,
            exponent: 0,
            unit: None,
        };
        let mut after = &rest[digits.len()..];
        if let Some(power) = after
            .strip_prefix(['e', 'E', 'е', 'Е'])
            .filter(|power| power.contains(is_digit))
        {
            let end = power.rfind(is_digit)? + 1;
            number.exponent = power[..end].parse::<i16>().ok()?.into();
            after = &power[end..];
        }
        let bracketed = before.contains('(');
        let minuses = before.matches(is_minus).count() + usize::from(after.ends_with(is_minus));
        if bracketed != after.contains(')') || minuses + usize::from(bracketed) > 1 {
            return None;
        }
        number.negative = bracketed || minuses > 0;
        let signs = |letter| is_minus(letter) || is_blank(letter) || "+()".contains(letter);
        let prefix = before
            .trim_matches(signs)
            .trim_end_matches('.')
            .to_lowercase();
        if !prefix.is_empty() {
            number.unit =
                Some(unit(&prefix).filter(|unit| matches!(unit, Unit::Money | Unit::Percent))?);
        }
        let suffix = after
            .trim_matches(signs)
            .to_lowercase()
            .replace(". п", "п")
            .replace('.', "");
        for word in suffix
            .split(is_blank)
            .filter(|word| !word.is_empty() && *word != "годовых")
        {
            match magnitude(word) {
                Some(power) => number.exponent = number.exponent.saturating_add(power),
                None if number.unit.is_none() => number.unit = Some(unit(word)?),
                None => return None,
            }
        }
        Some(number)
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
        let (mark, other) = if bytes[last] == b'.' {
            (Mark::Point, Mark::Comma)
        } else {
            (Mark::Comma, Mark::Point)
        };
        if bytes[..last].iter().all(u8::is_ascii_digit) {
            let may_group = (1..=3).contains(&last) && bytes[0] != b'0' && bytes.len() - last == 4;
            return if may_group {
                Evidence::Doubtful(mark)
            } else {
                Evidence::Sure(mark)
            };
        }
        [mark, other]
            .into_iter()
            .find(|&mark| self.value(mark).is_some())
            .map_or(Evidence::Nothing, Evidence::Sure)
    }

    /// Thousands must come in threes, parted by one kind of sign.
    pub fn value(&self, mark: Mark) -> Option<f64> {
        let (decimal, grouping) = if mark == Mark::Point {
            ('.', ',')
        } else {
            (',', '.')
        };
        let (whole, fraction) = self.digits.split_once(decimal).unwrap_or((self.digits, ""));
        let all_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        if !all_digits(fraction) {
            return None;
        }
        if !all_digits(whole) {
            let mut groups = whole.split(|letter| letter == grouping || is_gap(letter));
            let first = groups
                .next()
                .filter(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
            let one_kind = !(whole.contains(grouping) && whole.contains(is_gap));
            if first.is_none()
                || !one_kind
                || !groups.all(|group| group.len() == 3 && all_digits(group))
            {
                return None;
            }
        }
        let digits = || {
            whole
                .bytes()
                .chain(fraction.bytes())
                .filter(u8::is_ascii_digit)
        };
        let power = i64::from(self.exponent) - fraction.len() as i64;
        let size = if whole.len() + fraction.len() <= 15 && (-15..=0).contains(&power) {
            // Both are exact doubles, so their quotient is the nearest double to the decimal.
            digits().fold(0, |sum, digit| sum * 10 + u64::from(digit - b'0')) as f64
                / 10u64.pow(-power as u32) as f64
        } else {
            format!("{}e{power}", digits().map(char::from).collect::<String>())
                .parse()
                .ok()?
        };
        size.is_finite()
            .then_some(if self.negative { 0.0 - size } else { size })
    }

    /// The value of a number that stands alone and has no thousands, such as a tenor.
    pub fn ungrouped(&self) -> Option<f64> {
        self.value(if self.digits.contains(',') {
            Mark::Comma
        } else {
            Mark::Point
        })
    }
}
