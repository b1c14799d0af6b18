//! The columns of the table `securities` that the method reads beyond a security's common terms.

use crate::diagnostics::Place;
use crate::model::{Date, Security};
pub use crate::tables::schema::securities::Venue;
use crate::tables::schema::securities::{
    CLEARING, COUNTRY, PRICE_DATE, PURCHASE_DATE, PURCHASE_VENUE,
};

/// When and where an issue first entered the portfolio.
pub struct Purchase {
    pub date: Date,
    pub venue: Option<Venue>,
    pub venue_place: Place,
}

pub fn first_purchase(security: &Security) -> Option<Purchase> {
    let row = &security.record;
    Some(Purchase {
        date: row.date(PURCHASE_DATE)?,
        venue: row.choice(PURCHASE_VENUE),
        venue_place: row.place_of(PURCHASE_VENUE),
    })
}

pub fn is_held_for_clearing(security: &Security) -> bool {
    security.record.flag(CLEARING) == Some(true)
}

/// The date of the price, yield or spread in the security's own row, if the row gives one.
pub fn price_date(security: &Security) -> Option<Date> {
    security.record.date(PRICE_DATE)
}

pub fn place_of_country(security: &Security) -> Place {
    security.record.place_of(COUNTRY)
}
