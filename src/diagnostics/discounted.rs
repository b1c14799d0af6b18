//! A table of discounted payments, as the working shows it.

use crate::math::dates::Date;
use crate::math::day_count::DayCount;
use crate::math::discount::Compounding;

/// A price and the rows that add up to it.
#[derive(Clone, Debug)]
pub struct Discounted {
    /// The day that the payments are discounted to.
    pub date: Date,
    pub compounding: Compounding,
    pub day_count: DayCount,
    /// What is added to each row's rate, as a decimal, in the table's compounding.
    pub spread: f64,
    /// Whether there is no base curve, so that `spread` is a yield.
    pub at_yield: bool,
    pub rows: Vec<DiscountedRow>,
    /// The sum of the present values, in the security's currency.
    pub total: f64,
}

/// One payment and its discount factor.
#[derive(Clone, Debug)]
pub struct DiscountedRow {
    pub date: Date,
    /// The days to the payment, as the table's day count counts them.
    pub days: i32,
    pub years: f64,
    pub amount: f64,
    /// The base rate as a decimal, in the table's compounding.
    pub rate: f64,
    pub factor: f64,
}
