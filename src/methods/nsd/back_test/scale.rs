//! The scale of a bond's misses: what is known beforehand of how large they will be.
//!
//! Spreads of short bonds and of weak credits are missed by more. Measured in basis points, their
//! misses would set the range of every bond. So each miss is measured in its own bond's scale.

use super::route::{Route, Start};
use crate::math::dates::add_days;
use crate::methods::nsd::curves::{TELLING_PRICE_DURATION, spread_noise};
use crate::methods::nsd::history::BondOnDay;
use crate::model::Spread;

#[derive(Clone, Copy)]
pub struct Scale {
    /// The noise in a spread at the bond's own term.
    pub of_bond: Spread,
    /// The same for the longest bond in the issuer's curve, if the spread is read from that alone.
    pub of_curve: Spread,
    /// A share of the model's spread, on the same condition.
    pub of_level: Spread,
}

impl Scale {
    /// Finds the scale of the bond that is being valued at the model's `spread`.
    pub fn of_valued(day: BondOnDay, route: Route, spread: Spread) -> Self {
        let longest = || {
            let curves = day.history.curves(&day.bond.issuer_pool)?;
            Some(curves.on(day.date)?.span.longest)
        };
        Self::new(day, route, spread, &longest)
    }

    /// Finds the scale of a hidden bond, whose own term does not count in its issuer's curve.
    pub fn of_hidden(day: BondOnDay, route: Route, spread: Spread) -> Self {
        let longest = || {
            let first = add_days(day.date, -(day.params().tenor_days as i32));
            let days = &day.history.pools.get(&day.bond.issuer_pool)?.days;
            let recent = days
                .range(first..=day.date)
                .flat_map(|(_, day)| &day.observations);
            let of_others = recent.filter(|seen| !seen.source.is_of(day.bond));
            of_others.map(|seen| seen.tenor).reduce(f64::max)
        };
        Self::new(day, route, spread, &longest)
    }

    fn new(
        day: BondOnDay,
        route: Route,
        spread: Spread,
        longest: &dyn Fn() -> Option<f64>,
    ) -> Self {
        let params = day.params();
        let noise_at = |years: f64| spread_noise(100.0 * years, params);
        let least_years = TELLING_PRICE_DURATION / 100.0;
        // A bond whose every option is weighed may run far past the nearest.
        let of_bond = if day.bond.weighs_all_options {
            noise_at(day.tenor().max(least_years))
        } else {
            noise_at(day.tenor())
        };
        let mut scale = Self {
            of_bond,
            of_curve: Spread::ZERO,
            of_level: Spread::ZERO,
        };
        // Only on this route do real prices show that misses grow with the other two.
        if route == Route::from(Start::Issuer) {
            // Without a floor, a curve of one-week bonds would give a range of no meaning.
            scale.of_curve = noise_at(longest().unwrap_or(0.0).max(least_years));
            scale.of_level = spread.abs() * params.tested_spread_share;
        }
        scale
    }

    /// Joins the three parts as independent errors.
    pub fn size(self) -> Spread {
        let parts = [self.of_bond, self.of_curve, self.of_level];
        let squares: f64 = parts.iter().map(|part| part.0 * part.0).sum();
        Spread(squares.sqrt())
    }
}
