//! From the text of one cell to its value, once its column's conventions are known.

pub mod date;
pub mod number;

use self::date::Day;
use self::number::{Evidence, Unit, Written};
use super::answers::{Mark, Order};
use super::grid::is_blank;
use crate::diagnostics::Lang;
use crate::tables::schema::{Choice, Field, Kind, QUOTES};
use crate::tables::{Cell, Fault, spelling};

/// How a column writes its values.
#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub mark: Mark,
    pub order: Order,
    pub epoch_1904: bool,
    pub heading: Heading,
}

/// The unit and the power of ten that a header gives its numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Heading {
    pub unit: Option<Unit>,
    pub exponent: i32,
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

/// Reads what a user typed into one cell of the page. The page's language settles what one cell cannot.
pub fn typed_cell(field: &Field, text: &str, lang: Lang) -> Cell {
    let text = text.trim_matches(is_blank);
    let mark = match Written::of(text).map(|number| number.evidence()) {
        Some(Evidence::Sure(mark)) => mark,
        // No Russian parts thousands with a point, and no rate or percent has thousands.
        Some(Evidence::Doubtful(mark)) if lang == Lang::Ru || is_small(field) => mark,
        _ => Mark::Point,
    };
    let order = match Day::of(text)
        .and_then(Day::evidence)
        .filter(|_| field.kind == Kind::Date)
    {
        Some(None) if lang == Lang::En => return Cell::bad(text, Fault::DayOrMonth),
        order => order.flatten().unwrap_or(Order::DayFirst),
    };
    read(
        field,
        text,
        Style {
            mark,
            order,
            ..Style::default()
        },
    )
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

/// Whether the column may hold the prices of shares, which are money.
fn holds_money_too(field: &Field) -> bool {
    field.kind == Kind::Percent && QUOTES.field(field.name).is_some()
}

/// Whether the column's numbers never run into thousands.
pub fn is_small(field: &Field) -> bool {
    matches!(field.kind, Kind::Percent | Kind::Tenor) && !holds_money_too(field)
}

pub fn is_numeric(field: &Field) -> bool {
    matches!(
        field.kind,
        Kind::Number | Kind::Percent | Kind::BasisPoints | Kind::Tenor
    )
}

/// How a number in `unit` becomes one in the column's own: a power of ten, a factor and a divisor.
pub fn conversion(field: &Field, unit: Option<Unit>) -> Option<(i32, f64, f64)> {
    const SAME: Option<(i32, f64, f64)> = Some((0, 1.0, 1.0));
    let Some(unit) = unit else { return SAME };
    let in_days = field.name.ends_with("_days");
    let in_pieces = field.en.ends_with("pieces") || field.name == "quantity";
    match (field.kind, unit) {
        (Kind::Percent, Unit::Percent)
        | (Kind::BasisPoints, Unit::BasisPoints)
        | (Kind::Tenor, Unit::Years) => SAME,
        (Kind::Percent, Unit::BasisPoints) => Some((-2, 1.0, 1.0)),
        (Kind::BasisPoints, Unit::Percent) => Some((2, 1.0, 1.0)),
        (Kind::Percent, Unit::Money) if holds_money_too(field) => SAME,
        (Kind::Tenor, Unit::Days) => Some((0, 1.0, 365.0)),
        (Kind::Tenor, Unit::Weeks) => Some((0, 7.0, 365.0)),
        (Kind::Tenor, Unit::Months) => Some((0, 1.0, 12.0)),
        (Kind::Number, Unit::Days) if in_days => SAME,
        (Kind::Number, Unit::Years) if field.name == "duration_days" => Some((0, 365.0, 1.0)),
        (Kind::Number, Unit::Pieces) if in_pieces => SAME,
        (Kind::Number, Unit::Money) if !in_days && !in_pieces => SAME,
        _ => None,
    }
}

pub fn read(field: &Field, text: &str, style: Style) -> Cell {
    let text = unguarded(text);
    if is_nothing(text)
        && choice(field.kind.choices(), text).is_none()
        && !(field.kind == Kind::Text && text == "NA")
    {
        return Cell::Empty;
    }
    let cell = match field.kind {
        Kind::Text if text.starts_with('#') && text.ends_with(['!', '?']) => {
            Err(Fault::FormulaError)
        }
        Kind::Text => Ok(Cell::Text(tidy(text).into())),
        Kind::Date if field.name == "month" && Day::of(text).is_none() => {
            let days = [
                format!("{text}-01"),
                format!("01.{text}"),
                format!("1 {text}"),
            ];
            let day = days
                .iter()
                .filter_map(|text| Day::of(text))
                .find(|day| day.date(style.order, false).is_ok())
                .ok_or(Fault::NotDate);
            day.and_then(|day| day.date(style.order, style.epoch_1904))
                .map(Cell::Date)
        }
        Kind::Date => Day::of(text)
            .ok_or(Fault::NotDate)
            .and_then(|day| day.date(style.order, style.epoch_1904))
            .map(Cell::Date),
        Kind::Time => date::seconds(text)
            .map(|seconds| Cell::Number(seconds.into()))
            .ok_or(Fault::NotTime),
        Kind::Number | Kind::Percent | Kind::BasisPoints => {
            number(field, text, style).map(Cell::Number)
        }
        Kind::Tenor
            if ["on", "o/n"]
                .iter()
                .any(|name| text.eq_ignore_ascii_case(name)) =>
        {
            Ok(Cell::Number(1.0 / 365.0))
        }
        Kind::Tenor => number(field, text, style)
            .map(Cell::Number)
            .map_err(|_| Fault::NotTenor),
        Kind::Currency => currency(text)
            .map(|code| Cell::Text(code.into()))
            .ok_or(Fault::NotCurrency),
        Kind::Rating => spelling::rating(text)
            .map(|_| Cell::Text(text.into()))
            .ok_or(Fault::NotRating),
        Kind::Choice(all) => choice(all, text)
            .map(|choice| Cell::Text(choice.name.into()))
            .ok_or(Fault::NotChoice),
    };
    cell.unwrap_or_else(|fault| Cell::bad(text, fault))
}

/// With single plain spaces, nothing invisible, and й and ё as one letter each, which macOS stores as two.
fn tidy(text: &str) -> String {
    let visible = text.replace(
        |letter: char| is_blank(letter) && !letter.is_whitespace(),
        "",
    );
    let spaced = visible.split_whitespace().collect::<Vec<_>>().join(" ");
    if !spaced.contains(['\u{306}', '\u{308}']) {
        return spaced;
    }
    let pairs = [
        ("и\u{306}", "й"),
        ("И\u{306}", "Й"),
        ("е\u{308}", "ё"),
        ("Е\u{308}", "Ё"),
    ];
    pairs
        .iter()
        .fold(spaced, |text, (parts, whole)| text.replace(parts, whole))
}

/// Less what keeps a spreadsheet from taking text for a formula or a number: `'-5` and `="007"`.
pub fn unguarded(text: &str) -> &str {
    match text.as_bytes() {
        [b'\'', b'=' | b'+' | b'-' | b'@' | b'0'..=b'9', ..] => &text[1..],
        [b'=', b'"', .., b'"'] => &text[2..text.len() - 1],
        _ => text,
    }
}

fn number(field: &Field, text: &str, style: Style) -> Result<f64, Fault> {
    let mut written = Written::of(text).ok_or(Fault::NotNumber)?;
    if field.kind == Kind::Number
        && text.ends_with(['M', 'М'])
        && written.unit == Some(Unit::Months)
    {
        // Vendors write a volume of millions as 52.63M.
        if ["volume", "turnover", "issue_size"].contains(&field.name) {
            (written.unit, written.exponent) = (None, written.exponent.saturating_add(6));
        }
    }
    let (power, factor, divisor) =
        conversion(field, written.unit.or(style.heading.unit)).ok_or(Fault::WrongUnit)?;
    written.exponent = written
        .exponent
        .saturating_add(power + style.heading.exponent);
    let fault = || {
        if matches!(written.evidence(), Evidence::Sure(mark) if mark != style.mark) {
            Fault::OtherMark
        } else {
            Fault::NotNumber
        }
    };
    let value = written.value(style.mark).ok_or_else(fault)? * factor / divisor;
    if value.is_finite() {
        Ok(value)
    } else {
        Err(Fault::NotNumber)
    }
}

pub fn choice(all: &'static [Choice], text: &str) -> Option<&'static Choice> {
    let key = |text: &'_ str| -> Vec<char> {
        text.chars()
            .filter(|&letter| letter.is_alphanumeric() || letter == '+')
            .map(spelling::fold)
            .collect()
    };
    let wanted = if all.is_empty() {
        return None;
    } else {
        key(text)
    };
    all.iter().find(|choice| {
        [choice.name, choice.ru]
            .iter()
            .chain(choice.aliases)
            .any(|name| key(name) == wanted)
    })
}

fn currency(text: &str) -> Option<String> {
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
    (code.len() == 3 && code.bytes().all(|byte| byte.is_ascii_uppercase())).then_some(code)
}

/// Whether a cell holds a number or a date, which a title or a header does not.
pub fn is_figure(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
        && (Day::of(text).is_some() || Written::of(text).is_some())
}

/// Whether a cell holds a date that cannot be taken for a number.
pub fn is_date(text: &str) -> bool {
    text.len() >= 6 && Day::of(text).is_some_and(|day| !matches!(day, Day::Serial(_)))
}
