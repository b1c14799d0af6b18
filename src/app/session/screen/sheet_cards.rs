//! What the page says of each input sheet: its name, size, dates and columns.

use super::remarks::MOST_REMARKS;
use super::windows::column_of;
use crate::app::entry_words::Panel;
use crate::app::session::Session;
use crate::app::session::protocol::{Choice, SheetCard};
use crate::diagnostics::{Issue, Lang, Message};
use crate::inputs::Origin;
use crate::model::record::AnyColumn;
use crate::model::security::ROUBLE;
use crate::tables::Sheet;
use crate::tables::schema::{CURVES, DATE, Field, Measure, curves, securities};

impl Session {
    pub(super) fn sheet_cards(&self) -> Vec<SheetCard> {
        let lang = self.focus.lang;
        let issues = self
            .open_run()
            .into_iter()
            .flat_map(|run| &run.shown.issues);
        let errors: Vec<&Issue> = issues
            .filter(|issue| issue.is_error() && issue.place.file.is_some())
            .take(MOST_REMARKS)
            .collect();
        let mut cards = Vec::new();
        for (sheet, origin) in self.inputs().sheets_with_origin() {
            cards.push(sheet_card(sheet, origin, &errors, lang));
        }
        number_namesakes(&mut cards);
        cards
    }
}

fn sheet_card(sheet: &Sheet, origin: Origin, errors: &[&Issue], lang: Lang) -> SheetCard {
    let spare = sheet
        .schema
        .fields()
        .filter(|&field| !sheet.has_column(field));
    let source = origin
        .label(lang)
        .unwrap_or_else(|| sheet.source.to_string());
    let name = if sheet.schema == &CURVES {
        let mut curves = curve_names(sheet).join(", ");
        if sheet.has_column(curves::B1) {
            curves = Panel::CurveParameters { curves }.words(lang);
        }
        format!("{source}: {curves}")
    } else {
        source.clone()
    };
    SheetCard {
        title: sheet.schema.words(lang),
        source,
        name,
        rows: sheet.len(),
        dates: dates_covered(&[sheet], lang),
        ignored: sheet.ignored.iter().map(|text| text.to_string()).collect(),
        spare: spare
            .map(|field| Choice::new(field.name, field.words(lang)))
            .collect(),
        has_errors: errors
            .iter()
            .any(|error| column_of(sheet, &error.place).is_some()),
    }
}

/// Lists the first few curves of a sheet.
fn curve_names(sheet: &Sheet) -> Vec<&str> {
    const MOST_NAMES: usize = 4;
    let mut names = Vec::new();
    for row in 0..sheet.len() {
        let name = sheet.cell(row, curves::CURVE).as_text();
        let name = name.map_or(ROUBLE, |name| name);
        if names.len() < MOST_NAMES && !names.contains(&name) {
            names.push(name);
        }
    }
    names
}

/// Numbers the second and later sheets of a table that have the same name.
fn number_namesakes(cards: &mut [SheetCard]) {
    for index in (0..cards.len()).rev() {
        let card = &cards[index];
        let is_namesake = |other: &&SheetCard| other.name == card.name && other.title == card.title;
        let earlier = cards[..index].iter().filter(is_namesake).count();
        if earlier > 0 {
            cards[index].name += &format!(" ({})", earlier + 1);
        }
    }
}

/// Words the first and last days that these sheets' rows are of. It is blank if they have no dates.
pub(super) fn dates_covered(sheets: &[&Sheet], lang: Lang) -> String {
    let dates_rows = |field: &Field| {
        field.is(DATE) || field.is(securities::PRICE_DATE) || field.measure == Measure::Month
    };
    let mut span = None;
    for sheet in sheets {
        let Some(column) = sheet.columns.iter().position(|one| dates_rows(one.field)) else {
            continue;
        };
        for date in (0..sheet.len()).filter_map(|row| sheet.row(row)[column].as_date()) {
            let (first, last) = span.unwrap_or((date, date));
            span = Some((first.min(date), last.max(date)));
        }
    }
    match span {
        None => String::new(),
        Some((first, last)) if first == last => Panel::OneDay { date: first }.words(lang),
        Some((first, last)) => Panel::Days { first, last }.words(lang),
    }
}
