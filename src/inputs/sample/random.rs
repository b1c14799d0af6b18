//! Seeded random numbers that are the same on every platform.

/// SplitMix64.
pub struct Random(u64);

impl Random {
    /// Starts the stream of one series. Each has its own, so that changing one leaves the others alone.
    pub fn named(name: &str) -> Self {
        Self(name.bytes().fold(20_260_330, |seed: u64, byte| {
            seed.wrapping_mul(31).wrapping_add(byte.into())
        }))
    }

    /// Draws a number from 0 up to 1.
    pub fn uniform(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut bits = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((bits ^ (bits >> 31)) >> 11) as f64 / (1u64 << 53) as f64
    }

    /// Draws a bell-shaped number around zero, never beyond three deviations.
    pub fn noise(&mut self, deviation: f64) -> f64 {
        2.0 * deviation * (self.uniform() + self.uniform() + self.uniform() - 1.5)
    }

    /// Draws a random walk of `count` days that ends at zero, having moved by about `drift` a day.
    pub fn walk(&mut self, count: usize, drift: f64, deviation: f64) -> Vec<f64> {
        let mut path = vec![0.0; count];
        for day in (1..count).rev() {
            path[day - 1] = path[day] - drift + self.noise(deviation);
        }
        path
    }
}
