//! `exp` and `ln` of two numbers at once.
//!
//! `wide` has both, but fuses multiply and add where the processor can, which changes the last digit
//! from one machine to another. These use only operations that IEEE 754 defines exactly.

use std::f64::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E};

use wide::{f64x2, u64x2};

/// ln 2 with its low bits cleared, so that a whole multiple of it is exact, and the remainder.
const LN_2_HIGH: f64 = f64::from_bits(LN_2.to_bits() & !0xffff_ffff);
const LN_2_LOW: f64 = 4.749_325_039_031_672_6e-7;
/// 2^52: from here on, a double's low bits are its value as a whole number.
const WHOLE: f64 = 4_503_599_627_370_496.0;

#[inline(always)]
fn both(number: f64) -> f64x2 {
    f64x2::splat(number)
}

/// `a + b·x`.
#[inline(always)]
fn line(a: f64, b: f64, x: f64x2) -> f64x2 {
    both(a) + both(b) * x
}

/// For positive normal numbers: `x = 2^k·m` with `m` near 1, and `ln m = 2·artanh((m − 1)/(m + 1))`.
#[inline(always)]
pub fn ln(x: f64x2) -> f64x2 {
    let least = FRAC_1_SQRT_2.to_bits();
    let bits = x.to_bits() + u64x2::splat(1f64.to_bits() - least);
    let k =
        f64x2::from_bits((bits >> 52u32) | u64x2::splat(WHOLE.to_bits())) - both(WHOLE + 1023.0);
    let m = f64x2::from_bits((bits & u64x2::splat((1 << 52) - 1)) + u64x2::splat(least));
    let s = (m - both(1.0)) / (m + both(1.0));
    let s2 = s * s;
    let s4 = s2 * s2;
    let s8 = s4 * s4;
    let low = line(2.0 / 3.0, 2.0 / 5.0, s2) + s4 * line(2.0 / 7.0, 2.0 / 9.0, s2);
    let high = line(2.0 / 11.0, 2.0 / 13.0, s2)
        + s4 * line(2.0 / 15.0, 2.0 / 17.0, s2)
        + s8 * both(2.0 / 19.0);
    k * both(LN_2) + s * (both(2.0) + s2 * (low + s8 * high))
}

/// `e^x = 2^k·e^r` with `|r| ≤ ln 2 / 2`, by Taylor's series. `x` is held within ±708.
#[inline(always)]
pub fn exp(x: f64x2) -> f64x2 {
    let x = x.fast_max(both(-708.0)).fast_min(both(708.0));
    let rounder = both(1.5 * WHOLE + 1023.0);
    let biased = x * both(LOG2_E) + rounder;
    let k = biased - rounder;
    let r = x - k * both(LN_2_HIGH) - k * both(LN_2_LOW);
    let r2 = r * r;
    let r4 = r2 * r2;
    let low = line(1.0 / 2.0, 1.0 / 6.0, r) + r2 * line(1.0 / 24.0, 1.0 / 120.0, r);
    let middle =
        line(1.0 / 720.0, 1.0 / 5_040.0, r) + r2 * line(1.0 / 40_320.0, 1.0 / 362_880.0, r);
    let high = line(1.0 / 3_628_800.0, 1.0 / 39_916_800.0, r) + r2 * both(1.0 / 479_001_600.0);
    (both(1.0) + (r + r2 * (low + r4 * (middle + r4 * high))))
        * f64x2::from_bits(biased.to_bits() << 52u32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_agree_with_libm_to_the_last_digits() {
        for step in -70_000..=70_000 {
            let x = f64::from(step) * 0.010_07;
            let power = libm::exp(x);
            assert!(
                (exp(both(x)).to_array()[1] / power - 1.0).abs() < 1e-15,
                "exp {x}"
            );
            for y in [power, 1.0 + x / 1000.0] {
                assert!(
                    (ln(both(y)).to_array()[0] - libm::log(y)).abs() <= 1e-15 * libm::log(y).abs(),
                    "ln {y}"
                );
            }
        }
    }
}
