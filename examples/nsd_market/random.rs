//! Seeded random numbers that are the same on every platform.

use std::ops::RangeInclusive;

/// The SplitMix64 generator.
pub struct Random(pub u64);

impl Random {
    /// Draws a number between 0 and 1, neither included.
    pub fn unit(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (((mixed ^ (mixed >> 31)) >> 12) as f64 + 0.5) / (1u64 << 52) as f64
    }

    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.unit()
    }

    /// Draws a whole number from a range.
    pub fn count(&mut self, range: RangeInclusive<usize>) -> usize {
        let choices = range.end() - range.start() + 1;
        range.start() + (self.unit() * choices as f64) as usize
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        self.unit() < probability
    }

    pub fn normal(&mut self, deviation: f64) -> f64 {
        deviation
            * (-2.0 * libm::log(self.unit())).sqrt()
            * libm::cos(std::f64::consts::TAU * self.unit())
    }
}
