//! Market history: quotes, trades and indices.

use super::{CleanPrice, Date, Money, Rate, Spread};

/// One security's day. Prices are clean percent of face for a bond, and money for a share.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Quote {
    pub date: Date,
    pub close: Option<f64>,
    pub bid: Option<f64>,
    pub offer: Option<f64>,
    pub low: Option<f64>,
    pub high: Option<f64>,
    pub wap: Option<f64>,
    pub market_price_3: Option<f64>,
    pub last: Option<f64>,
    pub settlement_price: Option<f64>,
    /// In pieces.
    pub volume: Option<f64>,
    /// In pieces, on the boards of negotiated deals. It is not part of `volume`.
    pub negotiated_volume: Option<f64>,
    /// In money.
    pub turnover: Option<f64>,
    pub z_spread: Option<Spread>,
    /// The number of the day's trades.
    pub trades: Option<f64>,
    /// A bond's outstanding face and accrued interest on this day, as they were published.
    pub face: Option<Money>,
    pub accrued: Option<Money>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Trade {
    pub date: Date,
    /// Seconds after midnight.
    pub time: Option<u32>,
    pub price: CleanPrice,
    pub quantity: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IndexDay {
    pub date: Date,
    pub close: Option<f64>,
    pub yield_rate: Option<Rate>,
    pub duration_days: Option<f64>,
}

/// A row of a history that is kept in date order.
pub trait Dated {
    fn date(&self) -> Date;
}

macro_rules! dated {
    ($($type:ty),*) => {$(
        impl Dated for $type {
            fn date(&self) -> Date {
                self.date
            }
        }
    )*};
}

dated!(Quote, Trade, IndexDay);

/// The rows dated on or before `last`.
pub fn up_to<T: Dated>(rows: &[T], last: Date) -> &[T] {
    &rows[..rows.partition_point(|row| row.date() <= last)]
}

/// The rows from `first` to `last`, both included.
pub fn between<T: Dated>(rows: &[T], first: Date, last: Date) -> &[T] {
    let rows = up_to(rows, last);
    &rows[rows.partition_point(|row| row.date() < first)..]
}

/// The row of that very day.
pub fn on_day<T: Dated>(rows: &[T], date: Date) -> Option<&T> {
    up_to(rows, date).last().filter(|row| row.date() == date)
}
