//! The table `rating_spreads`.

use crate::diagnostics::{Issue, Place};
use crate::methods::ncc::words::Refusal;
use crate::model::rating::{Agency, Notch, Scale};
use crate::model::record::Record;
use crate::model::{Case, Date, Spread, Text};
use crate::tables::schema::{Field, Kind, Measure, Schema, columns, shared};
use crate::tables::spelling::{self, Spelt};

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

/// Reads the rows on the international scale, which is the method's.
///
/// National rows beside them are for bond analytics. A table of nothing else is refused.
pub fn read(case: &Case) -> Result<Vec<PastedSpread>, Issue> {
    let rows = case.records(&TABLE)?;
    let international = read_scale(case, Scale::International)?;
    match rows.first() {
        Some(row) if international.is_empty() => Err(not_international(row)),
        _ => Ok(international),
    }
}

/// Reads the rows whose ratings are spelt on one scale.
pub fn read_scale(case: &Case, scale: Scale) -> Result<Vec<PastedSpread>, Issue> {
    let mut spreads = Vec::new();
    for row in case.records(&TABLE)? {
        let spelt = row.text(RATING).and_then(|rating| spelling::rating(rating));
        let Some(Spelt {
            agency,
            notch: Some(notch),
        }) = spelt
        else {
            return Err(not_international(row));
        };
        if agency.is_some_and(Agency::is_russian) == (scale == Scale::National) {
            spreads.push(PastedSpread {
                notch,
                spread: Spread::from_bp(row.number(CREDIT_SPREAD_BP).unwrap_or_default()),
                date: row.date(DATE),
                place: row.place_of(CREDIT_SPREAD_BP),
            });
        }
    }
    Ok(spreads)
}

/// Whether a table's widest spread is so narrow that the table was probably typed in percent.
pub fn looks_like_percent(widest: Spread) -> bool {
    const LEAST_WIDEST_BP: f64 = 20.0;
    widest > Spread::ZERO && widest.bp() < LEAST_WIDEST_BP
}

fn not_international(row: &Record) -> Issue {
    let rating = row.text(RATING).cloned().unwrap_or_default();
    Issue::error(Refusal::NotInternationalRating { rating }).at(row.place_of(RATING))
}
