//! Numbers, dates and places as a reader of each language writes them.

use super::{Clause, Lang, Message, Msg, Place, Text, Value};
use crate::math::dates::Date;
use crate::math::day_count::DayCount;
use crate::math::decimal;

/// A field of a message.
pub trait Show {
    fn show(&self, lang: Lang) -> String;
}

const NOTHING: &str = "—";

/// A number with so many decimals, grouped thousands and a true minus sign.
pub fn fixed(number: f64, decimals: u8, lang: Lang) -> String {
    if !number.is_finite() {
        return NOTHING.to_owned();
    }
    let size = decimal::round(number.abs(), decimals.into());
    let digits = if size < 1e15 {
        format!("{size:.*}", usize::from(decimals))
    } else {
        format!("{size:.4e}")
    };
    let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
    let mut text = String::from(if number < 0.0 && size > 0.0 {
        "−"
    } else {
        ""
    });
    for (index, digit) in whole.char_indices() {
        if index > 0 && (whole.len() - index).is_multiple_of(3) {
            text.push(lang.pick(',', '\u{a0}'));
        }
        text.push(digit);
    }
    if !fraction.is_empty() {
        text.push(lang.pick('.', ','));
        text.push_str(fraction);
    }
    text
}

/// [`fixed`] with `most` decimals, less the trailing zeros beyond `least`.
pub fn trimmed(number: f64, least: u8, most: u8, lang: Lang) -> String {
    let exact = decimal::round(number, most.into());
    fixed(
        number,
        (least..most)
            .find(|&count| decimal::round(number, count.into()) == exact)
            .unwrap_or(most),
        lang,
    )
}

/// Every digit of a number, with the reader's decimal mark and nothing else: for cells and CSV.
pub fn plain(number: f64, lang: Lang) -> String {
    let number = number + 0.0;
    let extreme = number != 0.0 && !(1e-9..1e21).contains(&number.abs());
    let text = if extreme {
        format!("{number:e}")
    } else {
        number.to_string()
    };
    if lang == Lang::Ru {
        text.replace('.', ",")
    } else {
        text
    }
}

macro_rules! show {
    ($($($type:ty),+ => |$value:ident, $lang:pat_param| $text:expr;)*) => {$($(
        impl Show for $type {
            fn show(&self, $lang: Lang) -> String {
                let $value = self;
                $text
            }
        }
    )+)*};
}

show! {
    String, Text, &str => |text, _| text.to_string();
    usize, u32, u64, u8, i32, i64 => |count, lang| {
        // Four digits stand alone, as in a year or a row number.
        let count = *count as f64;
        if count.abs() < 10_000.0 { plain(count, lang) } else { fixed(count, 0, lang) }
    };
    f64 => |number, lang| trimmed(*number, 0, 6, lang);
    bool => |flag, lang| if *flag { lang.pick("yes", "да") } else { lang.pick("no", "нет") }.to_owned();
    Date => |date, lang| {
        let iso = date.to_string();
        if lang == Lang::Ru { iso.rsplit('-').collect::<Vec<_>>().join(".") } else { iso }
    };
    DayCount => |count, lang| match count {
        DayCount::Thirty360Bond => lang.pick(count.name(), "30/360 ISDA"),
        _ => count.name(),
    }.to_owned();
    Msg => |message, lang| message.words(lang);
    Clause => |clause, lang| {
        let mut text = clause.publisher.words(lang);
        text.extend(clause.appendix.map(|number| format!(", {}{number}", lang.pick("appendix ", "прил.\u{a0}"))));
        if !clause.number.is_empty() {
            text += lang.pick(" §", ", п.\u{a0}");
            text += clause.number;
        }
        text
    };
    Place => |place, lang| {
        let row = place.row.map(|row| format!("{} {row}", lang.pick("row", "строка")));
        let column = place.column.as_ref().map(|name| lang.pick(format!("column “{name}”"), format!("столбец «{name}»")));
        [place.file.as_deref().map(str::to_owned), row, column].into_iter().flatten().collect::<Vec<_>>().join(", ")
    };
    Value => |value, lang| match value {
        Value::Empty => NOTHING.to_owned(),
        Value::Text(text) => text.to_string(),
        Value::Named(_, message) | Value::Words(message) => message.words(lang),
        Value::Clause(clause) => clause.show(lang),
        Value::Date(date) => date.show(lang),
        Value::Flag(flag) => flag.show(lang),
        Value::Count(count) => count.show(lang),
        Value::Number(number, decimals) => fixed(*number, *decimals, lang),
    };
}

impl<M: Message> Show for M {
    fn show(&self, lang: Lang) -> String {
        self.words(lang)
    }
}

impl<T: Show> Show for Option<T> {
    fn show(&self, lang: Lang) -> String {
        self.as_ref()
            .map_or_else(|| NOTHING.to_owned(), |value| value.show(lang))
    }
}

impl<T: Show> Show for Vec<T> {
    fn show(&self, lang: Lang) -> String {
        self.iter()
            .map(|value| value.show(lang))
            .collect::<Vec<_>>()
            .join(", ")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_follow_the_reader() {
        assert_eq!(fixed(-1234567.895, 2, Lang::En), "−1,234,567.90");
        assert_eq!(fixed(1234.5, 2, Lang::Ru), "1\u{a0}234,50");
        assert_eq!(fixed(-0.001, 2, Lang::En), "0.00");
        assert_eq!(fixed(f64::NAN, 2, Lang::En), "—");
        assert_eq!(fixed(1.67e20, 2, Lang::Ru), "1,6700e20");
    }
}
