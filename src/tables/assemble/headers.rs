//! What a user's header says beyond its column's name, held against the security that the row is about.

use super::Note;
use super::rows::{Cells, Row};
use crate::diagnostics::Issue;
use crate::model::security::ROUBLE;
use crate::model::{Security, Text};
use crate::tables::SheetColumn;
use crate::tables::schema::{Kind, QUOTES};

/// The columns that hold money in the currency of their security, account or deposit.
const MONEY: [&str; 10] = [
    "face",
    "dirty",
    "next_coupon",
    "amount",
    "coupon",
    "principal",
    "book_value",
    "balance",
    "minimum_balance",
    "unit_value",
];

/// The currency in a header such as `Номинал, USD`.
fn currency_in(header: &str) -> Option<&'static str> {
    const SIGNS: [(&str, &[&str]); 6] = [
        (ROUBLE, &["₽", "р", "руб", "рублей", "рублях", "rub", "rur"]),
        ("USD", &["$", "usd", "долл"]),
        ("EUR", &["€", "eur", "евро"]),
        ("CNY", &["¥", "cny"]),
        ("GBP", &["£", "gbp"]),
        ("CHF", &["chf"]),
    ];
    let lower = header.to_lowercase();
    let words = || lower.split(|letter: char| !letter.is_alphabetic() && !"₽$€¥£".contains(letter));
    SIGNS
        .iter()
        .find(|(_, signs)| words().any(|word| signs.contains(&word)))
        .map(|(code, _)| *code)
}

/// The columns of the user's own sheets that pass `wanted`, each with its first filled row among `rows`.
fn filled<'a>(
    rows: &'a [Row<'a>],
    wanted: fn(&SheetColumn) -> bool,
) -> impl Iterator<Item = (&'a Row<'a>, &'a SheetColumn)> {
    let sheets = rows
        .chunk_by(|a, b| std::ptr::eq(a.sheet, b.sheet))
        .filter(|rows| rows[0].is_own());
    sheets.flat_map(move |rows| {
        // A column under its plain name says nothing more.
        let headed = rows[0]
            .sheet
            .columns
            .iter()
            .filter(move |column| *column.header != *column.field.name && wanted(column));
        headed.filter_map(|column| {
            Some((
                rows.iter().find(|row| {
                    row.number(column.field.name)
                        .is_some_and(|number| number != 0.0)
                })?,
                column,
            ))
        })
    })
}

fn is_money(column: &SheetColumn) -> bool {
    MONEY.contains(&column.field.name)
}

/// The currency that the headers of these rows' money give, for a security that names none.
pub fn currency(rows: &[Row]) -> Option<Text> {
    filled(rows, is_money)
        .find_map(|(_, column)| currency_in(&column.header))
        .map(Text::from)
}

/// Money under a header in another currency would be converted as if it were in this one.
pub fn other_currency<'a>(
    rows: &'a [Row<'a>],
    currency: &'a str,
) -> impl Iterator<Item = Issue> + 'a {
    filled(rows, is_money).filter_map(move |(row, column)| {
        let headed = currency_in(&column.header).filter(|headed| *headed != currency)?;
        Some(
            Issue::error(Note::OtherCurrency {
                headed,
                currency: currency.into(),
            })
            .at(row.place(column.field.name)),
        )
    })
}

/// Percents whose headers say that they are something else.
pub fn misleading(security: &Security, rows: &[Row], issues: &mut Vec<Issue>) {
    for (row, column) in filled(rows, |column| column.field.kind == Kind::Percent) {
        let (name, header) = (column.field.name, column.header.to_lowercase());
        let says = |words: &[&str]| words.iter().any(|word| header.contains(word));
        let note = if name == "coupon_rate_pct"
            && says(&["номинал", "face", "of par"])
            && !says(&["ставк", "годов", "rate", "annum", "p.a"])
        {
            Note::CouponInPercentOfFace
        } else if row.sheet.schema == &QUOTES
            && security.is_bond()
            && currency_in(&header).is_some()
        {
            Note::BondPriceInMoney
        } else {
            continue;
        };
        issues.push(Issue::error(note).at(row.place(name)));
    }
}
