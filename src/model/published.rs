//! The figures that were published with a bond: what its schedule is checked against.

use super::{CleanPrice, Date, Money, Percent, Rate};

/// Who published a row of figures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Publication {
    /// The user's own row, which may copy a vendor's figures.
    Own,
    /// The exchange's board. Its accrued interest is for the settlement date.
    Board,
    /// The exchange's history. Its accrued interest is for the trading day, and its yield for the
    /// next one.
    History,
}

/// One row's figures. They belong together, so rows are never merged.
#[derive(Clone, Debug, PartialEq)]
pub struct Published {
    pub source: Publication,
    pub trading_day: Option<Date>,
    /// The day that the accrued interest is for. With none, it is the valuation date.
    pub accrued_date: Option<Date>,
    /// The face on the trading day.
    pub face: Option<Money>,
    /// The face from the settlement date on.
    pub settlement_face: Option<Money>,
    /// In the bond's currency.
    pub accrued: Option<Money>,
    /// Half of the accrued interest's last digit, where a vendor may have rounded it.
    pub accrued_rounding: Money,
    /// Whether accrued interest was published in another currency, at a rate that is not known.
    pub has_foreign_accrued: bool,
    pub running_coupon: Option<RunningCoupon>,
    pub quoted_yield: Option<PublishedYield>,
    /// The date that the row's yields run to.
    pub horizon: Option<Date>,
}

/// The coupon period that a board row describes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RunningCoupon {
    pub start: Date,
    pub end: Date,
    /// `None` if the coupon is not fixed yet.
    pub amount: Option<Money>,
}

/// An effective yield, with the price that it was computed at.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PublishedYield {
    pub price: CleanPrice,
    pub rate: Rate,
    /// Half of the yield's last published digit.
    pub rate_rounding: Percent,
    /// Half of the price's last digit, where the price is a rounded average.
    pub price_rounding: Percent,
    /// Macaulay's, cut to whole days.
    pub duration_days: Option<f64>,
}
