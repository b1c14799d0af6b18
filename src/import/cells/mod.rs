//! From the text of one cell to its value, once its column's conventions are known.

pub mod date;
pub mod isin;
pub mod number;
pub mod six_digits;
pub mod unicode;
pub mod units;

use self::date::{Day, OrderEvidence};
use self::number::{Evidence, Written};
use self::units::{Conversion, Heading, Unit, holds_share_prices};
use super::answers::{Mark, Order};
use super::grid::is_blank;
use super::ratings::agency_in;
use crate::diagnostics::Lang;
use crate::model::Date;
use crate::model::record::{AnyColumn, InputColumn};
use crate::tables::schema::{Choice, Field, Kind, Measure, quotes, ratings, securities};
use crate::tables::{Cell, Fault, spelling};

/// The columns in which vendors write millions as 52.63M.
const IN_MILLIONS: [InputColumn<f64>; 3] =
    [quotes::VOLUME, quotes::TURNOVER, securities::ISSUE_SIZE];

/// How a column writes its values.
#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub mark: Mark,
    pub order: Order,
    pub epoch_1904: bool,
    pub heading: Heading,
}

impl Default for Style {
    fn default() -> Self {
        Self {
            mark: Mark::Point,
            order: Order::DayFirst,
            epoch_1904: false,
            heading: Heading::default(),
        }
    }
}

/// Reads what a user typed into one cell of the page.
///
/// Where the text alone leaves the decimal mark or the order of a date open, the language decides.
pub fn typed_cell(field: &Field, text: &str, lang: Lang) -> Cell {
    let text = text.trim_matches(is_blank);
    let mark = match Written::parse(text).map(|number| number.evidence()) {
        Some(Evidence::Sure(mark)) => mark,
        // Russian writing has no marks between thousands, and no rate runs into thousands.
        Some(Evidence::Doubtful(mark)) if lang == Lang::Ru || is_small(field) => mark,
        _ => Mark::Point,
    };
    let mut style = Style {
        mark,
        ..Style::default()
    };
    if field.kind == Kind::Date {
        match Day::parse(text).map(Day::evidence) {
            Some(OrderEvidence::Sure(order)) => style.order = order,
            Some(OrderEvidence::Doubtful) if lang == Lang::En => {
                return Cell::bad(text, Fault::DayOrMonth);
            }
            _ => {}
        }
    }
    read(field, text, style)
}

/// Whether a cell says that there is no value.
pub fn is_nothing(text: &str) -> bool {
    const WORDS: [&str; 11] = [
        "n/a",
        "#n/a",
        "n.a.",
        "na",
        "nan",
        "null",
        "none",
        "н/д",
        "#н/д",
        "н.д.",
        "нет данных",
    ];
    match text.as_bytes().first() {
        None => true,
        Some(b'0') => text.starts_with("0000-00-00") || text == "00.00.0000",
        Some(b'1'..=b'9') => false,
        Some(_) => {
            let is_word = |word: &&str| {
                word.len() == text.len()
                    && text.chars().flat_map(char::to_lowercase).eq(word.chars())
            };
            text.chars()
                .all(|letter| matches!(letter, '-' | '−' | '‐'..='―'))
                || WORDS.iter().any(is_word)
        }
    }
}

/// Whether the column's numbers never run into thousands.
pub fn is_small(field: &Field) -> bool {
    matches!(field.kind, Kind::Percent | Kind::Tenor) && !holds_share_prices(field)
}

pub fn is_numeric(field: &Field) -> bool {
    matches!(
        field.kind,
        Kind::Number | Kind::Percent | Kind::BasisPoints | Kind::Tenor
    )
}

/// Reads one cell of a column of `field`. Text that cannot be read becomes a bad cell.
pub fn read(field: &Field, text: &str, style: Style) -> Cell {
    let text = unguarded(text);
    if is_nothing(text) && !is_value_in(field, text) {
        return Cell::Empty;
    }
    let cell = match field.kind {
        Kind::Text if is_formula_error(text) => Err(Fault::FormulaError),
        Kind::Text => Ok(Cell::Text(tidy(text).into())),
        Kind::Date => date(field, text, style).map(Cell::Date),
        Kind::Time => date::seconds(text)
            .map(|seconds| Cell::Number(seconds.into()))
            .ok_or(Fault::NotTime),
        Kind::Number | Kind::Percent | Kind::BasisPoints => {
            number(field, text, style).map(Cell::Number)
        }
        Kind::Tenor => tenor(field, text, style).map(Cell::Number),
        Kind::Currency => currency(text)
            .map(|code| Cell::Text(code.into()))
            .ok_or(Fault::NotCurrency),
        Kind::Rating if spelling::rating(text).is_some() => Ok(Cell::Text(text.into())),
        Kind::Rating => Err(Fault::NotRating),
        Kind::Choice(_)
            if field.is(ratings::AGENCY)
                && let Some(agency) = agency_in(text) =>
        {
            Ok(Cell::from_choice(agency))
        }
        Kind::Choice(all) => choice(all, text)
            .map(|choice| Cell::Text(choice.name.into()))
            .ok_or(Fault::NotChoice),
    };
    cell.unwrap_or_else(|fault| Cell::bad(text, fault))
}

/// Whether text that usually means “no value” is a value in this column, as the code NA may be.
fn is_value_in(field: &Field, text: &str) -> bool {
    choice(field.kind.choices(), text).is_some() || (field.kind == Kind::Text && text == "NA")
}

fn is_formula_error(text: &str) -> bool {
    text.starts_with('#') && text.ends_with(['!', '?'])
}

fn date(field: &Field, text: &str, style: Style) -> Result<Date, Fault> {
    match Day::parse(text) {
        Some(day) => day.date(style.order, style.epoch_1904),
        None if field.measure == Measure::Month => first_of_month(text, style),
        None => Err(Fault::NotDate),
    }
}

/// Reads a month such as 2026-03, 03.2026 or “март 2026” as its first day.
fn first_of_month(text: &str, style: Style) -> Result<Date, Fault> {
    let with_day = [
        format!("{text}-01"),
        format!("01.{text}"),
        format!("1 {text}"),
    ];
    let mut days = with_day.iter().filter_map(|text| Day::parse(text));
    let day = days.find(|day| day.date(style.order, false).is_ok());
    day.ok_or(Fault::NotDate)?
        .date(style.order, style.epoch_1904)
}

fn tenor(field: &Field, text: &str, style: Style) -> Result<f64, Fault> {
    let is_overnight = text.eq_ignore_ascii_case("on") || text.eq_ignore_ascii_case("o/n");
    if is_overnight {
        return Ok(1.0 / 365.0);
    }
    number(field, text, style).map_err(|_| Fault::NotTenor)
}

/// Makes spaces single and plain, drops invisible marks, and gives each letter one spelling.
fn tidy(text: &str) -> String {
    let visible = text.replace(
        |letter: char| is_blank(letter) && !letter.is_whitespace(),
        "",
    );
    let spaced = visible.split_whitespace().collect::<Vec<_>>().join(" ");
    unicode::composed(&spaced).into_owned()
}

/// Strips the marks in `'-5` and `="007"`, which make a spreadsheet keep a cell as text.
pub fn unguarded(text: &str) -> &str {
    match text.as_bytes() {
        [b'\'', b'=' | b'+' | b'-' | b'@' | b'0'..=b'9', ..] => &text[1..],
        [b'=', b'"', .., b'"'] => &text[2..text.len() - 1],
        _ => text,
    }
}

fn number(field: &Field, text: &str, style: Style) -> Result<f64, Fault> {
    let mut written = Written::parse(text).ok_or(Fault::NotNumber)?;
    if written.unit == Some(Unit::Months)
        && text.ends_with(['M', 'М'])
        && field.is_among(&IN_MILLIONS)
    {
        written.unit = None;
        written.exponent = written.exponent.saturating_add(6);
    }
    let unit = written.unit.or(style.heading.unit);
    let conversion = Conversion::find(field, unit).ok_or(Fault::WrongUnit)?;
    let stated_exponent = conversion.exponent + style.heading.exponent;
    written.exponent = written.exponent.saturating_add(stated_exponent);
    let Some(value) = written.value(style.mark) else {
        let has_other_mark = written.evidence() == Evidence::Sure(style.mark.other());
        return Err(if has_other_mark {
            Fault::OtherMark
        } else {
            Fault::NotNumber
        });
    };
    let value = conversion.scale(value);
    if !value.is_finite() {
        return Err(Fault::NotNumber);
    }
    Ok(value)
}

/// The choice that the text names, whatever its case and punctuation.
pub fn choice(all: &'static [Choice], text: &str) -> Option<&'static Choice> {
    if all.is_empty() {
        return None;
    }
    let key = |text: &str| -> Vec<char> {
        text.chars()
            .filter(|&letter| letter.is_alphanumeric() || letter == '+')
            .map(spelling::fold)
            .collect()
    };
    let wanted = key(text);
    all.iter().find(|choice| {
        [choice.name, choice.ru]
            .iter()
            .chain(choice.aliases)
            .any(|name| key(name) == wanted)
    })
}

/// The three-letter code of a currency that is written as a code, a number, a sign or a word.
pub fn currency(text: &str) -> Option<String> {
    let code = match text.trim_end_matches('.').to_lowercase().as_str() {
        "sur"
        | "rur"
        | "₽"
        | "р"
        | "руб"
        | "рубль"
        | "рубли"
        | "российский рубль"
        | "643"
        | "810" => "RUB",
        "$" | "доллар" | "доллар сша" | "долл. сша" | "840" => "USD",
        "€" | "евро" | "euro" | "978" => "EUR",
        "юань" | "китайский юань" | "156" => "CNY",
        "£" | "826" => "GBP",
        _ => text,
    };
    let code: String = code
        .chars()
        .map(|letter| spelling::fold(letter).to_ascii_uppercase())
        .collect();
    if is_currency_code(&code) {
        Some(code)
    } else {
        None
    }
}

pub fn is_currency_code(text: &str) -> bool {
    text.len() == 3 && text.bytes().all(|byte| byte.is_ascii_uppercase())
}

/// Whether a cell holds a number or a date, which a title or a header does not.
pub fn is_figure(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
        && (Day::parse(text).is_some() || Written::parse(text).is_some())
}

/// A cell's number under whichever decimal mark reads it. It serves to tell what a column holds.
pub fn rough_number(text: &str) -> Option<f64> {
    let written = Written::parse(text)?;
    written
        .ungrouped()
        .or(written.value(Mark::Point))
        .or(written.value(Mark::Comma))
}

/// Whether a cell holds a date that cannot be taken for a number.
pub fn is_date(text: &str) -> bool {
    text.len() >= 6 && Day::parse(text).is_some_and(|day| !matches!(day, Day::Serial(_)))
}
