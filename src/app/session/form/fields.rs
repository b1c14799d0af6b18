//! Reading the form's fields, and finding those that are missing or half typed.

use chrono::Datelike;

use crate::app::entry_words::BondForm;
use crate::app::session::MEASURES;
use crate::app::session::edit::has_text;
use crate::app::session::protocol::{TypedCell, form_fields};
use crate::app::words::Notice;
use crate::diagnostics::{Lang, Message, Msg};
use crate::import::typed_cell;
use crate::inputs::Inputs;
use crate::model::fixings::{KEY_RATE, index_key};
use crate::model::record::{AnyColumn, UntypedColumn};
use crate::tables::schema::{
    CURVES, FIXINGS, FLOWS, Field, ID, KEY_RATES, RATINGS, SECURITIES, curves, fixings, flows,
    ratings, securities,
};
use crate::tables::{Cell, Sheet};

/// The terms that must be filled in, if the form shows them.
const REQUIRED: [UntypedColumn; 9] = [
    securities::ID.untyped(),
    securities::FACE.untyped(),
    securities::CURRENCY.untyped(),
    securities::MATURITY.untyped(),
    securities::COUPON_RATE_PCT.untyped(),
    securities::COUPONS_PER_YEAR.untyped(),
    securities::COUPON_PERIOD_DAYS.untyped(),
    securities::FLOATING_INDEX.untyped(),
    securities::MARGIN_PCT.untyped(),
];

/// One field of the form, read as a cell of one of our tables.
#[derive(Clone)]
pub struct Entry {
    pub name: String,
    pub label: Msg,
    pub field: &'static Field,
    pub cell: Cell,
}

#[derive(Default)]
pub struct Fields {
    pub entries: Vec<Entry>,
    pub problems: Vec<TypedCell>,
    pub missing: Vec<Entry>,
    /// Whether the case has fixings of the floater's index.
    pub has_fixings: bool,
}

impl Fields {
    /// Reads the form of a bond that is to join `case`. The sample counts for nothing, since it will go.
    pub fn read(cells: &[TypedCell], case: &Inputs, lang: Lang) -> Self {
        let mut fields = Self::default();
        for typed in cells {
            fields.add(typed, lang);
        }
        fields.problems.extend(fields.misplaced_dates(lang));
        let own_sources = case.sources.iter().filter(|source| !source.is_sample());
        let sheets: Vec<&Sheet> = own_sources
            .flat_map(|source| source.sheets.iter().map(|sheet| &**sheet))
            .collect();
        if sheets.iter().any(|sheet| describes(sheet, fields.id())) {
            let id = fields.id().to_owned();
            let problem = TypedCell::new(ID.name(), &Notice::IdTaken { id }.words(lang));
            fields.problems.push(problem);
        }
        if let Some(index) = fields.cell(securities::FLOATING_INDEX.name()).as_text() {
            let key = index_key(index);
            fields.has_fixings = sheets.iter().any(|sheet| has_fixings_of(sheet, &key));
        }
        let is_missing = |entry: &&Entry| entry.cell.is_empty() && fields.requires(entry);
        fields.missing = fields.entries.iter().filter(is_missing).cloned().collect();
        fields
    }

    fn add(&mut self, typed: &TypedCell, lang: Lang) {
        let Some((field, label)) = meaning(&typed.column) else {
            return;
        };
        let text = typed.text.trim();
        let cell = typed_cell(field, text, lang);
        if let Some(problem) = problem(&label, text, &cell) {
            let problem = TypedCell::new(&typed.column, &problem.words(lang));
            self.problems.push(problem);
        }
        self.entries.push(Entry {
            name: typed.column.clone(),
            label,
            field,
            cell,
        });
    }

    /// Finds the dates that the schedule would pass over in silence.
    fn misplaced_dates(&self, lang: Lang) -> Vec<TypedCell> {
        let date_in = |name: &str| match self.cell(name) {
            Cell::Date(date) => Some(*date),
            _ => None,
        };
        let mut problems = Vec::new();
        let maturity = date_in(securities::MATURITY.name());
        for name in [securities::PUT_DATE.name(), securities::CALL_DATE.name()] {
            if maturity.is_some() && date_in(name) > maturity {
                problems.push(TypedCell::new(name, &BondForm::AfterMaturity.words(lang)));
            }
        }
        let mut taken = Vec::new();
        for [name, _] in self.repayments() {
            let date = date_in(&name);
            if date.is_some() && taken.contains(&date) {
                problems.push(TypedCell::new(&name, &BondForm::DateRepeated.words(lang)));
            }
            taken.push(date);
        }
        problems
    }

    fn requires(&self, entry: &Entry) -> bool {
        let is_filled = |name: &str| !self.cell(name).is_empty();
        if let Some(pair) = self.repayments().find(|pair| pair.contains(&entry.name)) {
            return pair.iter().any(|name| is_filled(name));
        }
        let field = entry.field;
        if entry.name == form_fields::INDEX_RATE {
            !self.has_fixings
        } else if field.is_among(&MEASURES) {
            // A bond with no price may be valued from its rating.
            !is_filled(form_fields::RATING)
        } else if field.is(securities::PUT_DATE) {
            is_filled(securities::PUT_PCT.name())
        } else if field.is(securities::CALL_DATE) {
            is_filled(securities::CALL_PCT.name())
        } else {
            field.is_among(&REQUIRED)
        }
    }

    pub fn is_finished(&self) -> bool {
        self.problems.is_empty() && self.missing.is_empty() && !self.id().is_empty()
    }

    fn entry(&self, name: &str) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.name == name)
    }

    pub fn cell(&self, name: &str) -> &Cell {
        self.entry(name).map_or(&Cell::Empty, |entry| &entry.cell)
    }

    pub fn id(&self) -> &str {
        self.cell(ID.name()).as_text().map_or("", |id| id)
    }

    pub fn currency(&self) -> Option<&str> {
        Some(self.cell(securities::CURRENCY.name()).as_text()?)
    }

    /// Names the date and the percent of each repayment that the form shows.
    pub fn repayments(&self) -> impl Iterator<Item = [String; 2]> {
        let all = (0..).map(form_fields::repayment);
        all.take_while(|[date, _]| self.entry(date).is_some())
    }
}

/// Finds the column that a field of the form is read as, and what the field is called.
fn meaning(name: &str) -> Option<(&'static Field, Msg)> {
    let (field, own_label) = match name.split(' ').next()? {
        form_fields::RATING => (RATINGS.field(ratings::RATING)?, None),
        form_fields::INDEX_RATE => (FIXINGS.field(fixings::RATE_PCT)?, Some(BondForm::IndexRate)),
        form_fields::CURVE_RATE => (CURVES.field(curves::RATE_PCT)?, Some(BondForm::CurveRate)),
        column if column == name => (SECURITIES.field_from_input(column)?, None),
        column if column == flows::DATE.name() => {
            (FLOWS.field(flows::DATE)?, Some(BondForm::RepaymentDate))
        }
        _ => (FLOWS.field(flows::PRINCIPAL_PCT)?, Some(BondForm::Repaid)),
    };
    Some((field, own_label.map_or(field.into(), Msg::from)))
}

/// Says why a text cannot be used yet. `15.06.20` is a date, but it is more likely half of one.
fn problem(label: &Msg, text: &str, cell: &Cell) -> Option<Msg> {
    match cell {
        Cell::Bad(bad) => Some(Msg::from(Notice::BadField {
            field: label.clone(),
            text: text.to_owned(),
            fault: bad.fault,
        })),
        Cell::Date(date) if !text.contains(&date.year().to_string()) => {
            Some(BondForm::ShortYear.into())
        }
        Cell::Number(_) if text.ends_with([',', '.']) => Some(BondForm::ShortNumber.into()),
        _ => None,
    }
}

/// Whether a sheet has the terms or the payments of a security.
fn describes(sheet: &Sheet, id: &str) -> bool {
    let has_id = |row: usize| has_text(sheet, row, ID, id);
    [&SECURITIES, &FLOWS].contains(&sheet.schema) && (0..sheet.len()).any(has_id)
}

fn has_fixings_of(sheet: &Sheet, key: &str) -> bool {
    if sheet.schema == &KEY_RATES {
        return key == KEY_RATE && !sheet.is_empty();
    }
    let mut indices = (0..sheet.len()).filter_map(|row| sheet.cell(row, fixings::INDEX).as_text());
    sheet.schema == &FIXINGS && indices.any(|index| *index_key(index) == *key)
}
