//! The table `rating_spreads`.

use crate::diagnostics::{Issue, Place};
use crate::methods::ncc::words::Refusal;
use crate::model::rating::Notch;
use crate::model::record::Record;
use crate::model::{Case, Date, Spread, Text};
use crate::tables::schema::{Field, Kind, Measure, Schema, columns, shared};
use crate::tables::spelling;

columns! {
    RATING: Text = Field::new("rating", Kind::Rating, "Rating", "Рейтинг")
        .or(&["рейтинговая категория"])
        .required();
    CREDIT_SPREAD_BP: f64 =
        Field::new("credit_spread_bp", Kind::BasisPoints, "Credit spread, bp", "Кредитный спред, б. п.")
        .or(&["spread", "спред"])
        .required()
        .measuring(Measure::CreditSpread);
    DATE: Date = shared::DATE;
}

pub static TABLE: Schema = Schema {
    name: "rating_spreads",
    en: "Spreads by rating (NCC)",
    ru: "Спреды по рейтингам (НКЦ)",
    fields: FIELDS,
    key: &[RATING.untyped(), DATE.untyped()],
    example: "rating,credit_spread_bp\nBBB-,90\nBB+,130\nBB,180\nBB-,240\nB+,320\nB,410\nB-,520",
};

/// One row of the table.
#[derive(Clone, Debug)]
pub struct PastedSpread {
    pub notch: Notch,
    pub spread: Spread,
    pub date: Option<Date>,
    /// The cell of the spread.
    pub place: Place,
}

pub fn read(case: &Case) -> Result<Vec<PastedSpread>, Issue> {
    case.records(&TABLE)?.iter().map(read_row).collect()
}

fn read_row(row: &Record) -> Result<PastedSpread, Issue> {
    let rating = row.text(RATING).cloned().unwrap_or_default();
    let Some(notch) = international_notch(&rating) else {
        let refusal = Refusal::NotInternationalRating { rating };
        return Err(Issue::error(refusal).at(row.place_of(RATING)));
    };
    Ok(PastedSpread {
        notch,
        spread: Spread::from_bp(row.number(CREDIT_SPREAD_BP).unwrap_or_default()),
        date: row.date(DATE),
        place: row.place_of(CREDIT_SPREAD_BP),
    })
}

/// Reads a rating in the spelling of Fitch, S&P or Moody's.
fn international_notch(rating: &str) -> Option<Notch> {
    let spelt = spelling::rating(rating)?;
    if spelt.agency.is_some_and(|agency| agency.is_russian()) {
        return None;
    }
    spelt.notch
}
