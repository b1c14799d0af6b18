//! The Bank of Russia's workbook of average deposit rates: months down, and terms across.

use super::output::{NewRow, finish};
use crate::diagnostics::Issue;
use crate::import::blocks::Block;
use crate::import::column::{Column, readers};
use crate::import::header::words::Phrase;
use crate::import::{Note, Reading, Stop};
use crate::methods::deposit_rates::{
    CURRENCY, DEPOSIT_RATE_PCT, MONTH, TABLE, TERM_FROM_DAYS, TERM_TO_DAYS,
};
use crate::model::limits::Limit;
use crate::model::security::ROUBLE;
use crate::tables::{Cell, Sheet};

struct Term {
    words: &'static str,
    from_days: Option<f64>,
    to_days: Option<f64>,
}

/// The Bank's bands that do not overlap. It also gives “up to a year” and “over a year”.
static TERMS: [Term; 6] = [
    Term {
        words: "до 30 дней",
        from_days: None,
        to_days: Some(30.0),
    },
    Term {
        words: "от 31 до 90 дней",
        from_days: Some(31.0),
        to_days: Some(90.0),
    },
    Term {
        words: "от 91 до 180 дней",
        from_days: Some(91.0),
        to_days: Some(180.0),
    },
    Term {
        words: "от 181 дня до 1 года",
        from_days: Some(181.0),
        to_days: Some(365.0),
    },
    Term {
        words: "от 1 года до 3 лет",
        from_days: Some(366.0),
        to_days: Some(1095.0),
    },
    Term {
        words: "свыше 3 лет",
        from_days: Some(1096.0),
        to_days: None,
    },
];

/// The term of a column of non-financial organisations' deposits, from its joined header.
fn term(header: &str) -> Option<&'static Term> {
    let phrase = Phrase::new(header);
    if !phrase.says(&["нефинансовых"]) || !phrase.says(&["привлечения"]) {
        return None;
    }
    TERMS.iter().find(|term| phrase.says(&[term.words]))
}

pub fn is_deposit_rates(header: &[String]) -> bool {
    header.iter().any(|cell| term(cell).is_some())
}

pub async fn read(block: &Block<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let title = Phrase::new(&format!("{} {}", block.grid.name, block.title.join(" ")));
    // The same workbook gives each term's share of the turnover, under the same header.
    if title.says(&["структура"]) {
        return Ok(());
    }
    let (Some(month_field), Some(rate_field)) = (TABLE.field(MONTH), TABLE.field(DEPOSIT_RATE_PCT))
    else {
        return Ok(());
    };
    let first_row = block.row_indices().next();
    let month_index =
        first_row.and_then(|row| block.grid.row(row).position(|cell| !cell.is_empty()));
    let mut columns = vec![Column::new(month_index.unwrap_or(0), month_field)];
    let mut terms = Vec::new();
    for (index, header) in block.header.iter().enumerate() {
        if let Some(term) = term(header) {
            columns.push(Column::new(index, rate_field));
            terms.push(term);
        }
    }
    block
        .grid
        .check(Limit::Rows, block.rows.len() * terms.len())?;
    let mut readers = readers(block, &columns, reading).await?;
    let fields = [
        MONTH.untyped(),
        CURRENCY.untyped(),
        TERM_FROM_DAYS.untyped(),
        TERM_TO_DAYS.untyped(),
        DEPOSIT_RATE_PCT.untyped(),
    ];
    let mut sheet = Sheet::new(&TABLE, &block.grid.source, &fields);
    let currency = Cell::Text(currency(&title).into());
    let days = |days: Option<f64>| days.map(Cell::Number).unwrap_or_default();
    for (count, &row) in block.rows.iter().enumerate() {
        reading.pace.every(64, count, block.rows.len()).await;
        let month = readers[0].cell(row);
        for (reader, term) in readers[1..].iter_mut().zip(&terms) {
            let rate = reader.cell(row);
            if rate.is_empty() {
                continue;
            }
            let mut new = NewRow::add(&mut sheet, block.grid.line(row as usize).number);
            new.set(MONTH, month.clone());
            new.set(CURRENCY, currency.clone());
            new.set(TERM_FROM_DAYS, days(term.from_days));
            new.set(TERM_TO_DAYS, days(term.to_days));
            new.set(DEPOSIT_RATE_PCT, rate);
        }
    }
    reading.remark(Issue::note(Note::CorporateDeposits).at(block.header_place()));
    finish(sheet, reading);
    Ok(())
}

fn currency(title: &Phrase) -> &'static str {
    if title.says(&["долл"]) {
        "USD"
    } else if title.says(&["евро "]) {
        "EUR"
    } else if title.says(&["юан"]) {
        "CNY"
    } else {
        ROUBLE
    }
}
