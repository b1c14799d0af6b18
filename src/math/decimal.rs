//! Prescribed rounding, done in decimal: half away from zero, as Excel's ROUND does.

use rust_decimal::prelude::FromPrimitive;
use rust_decimal::{Decimal, RoundingStrategy};

/// The decimal that a double stands for: 77.49, not 77.489999999999994884.
pub fn exact(number: f64) -> Option<Decimal> {
    Decimal::from_f64(number)
}

/// The double nearest to a decimal of up to 15 digits.
pub fn to_double(number: Decimal) -> f64 {
    number.mantissa() as f64 / 10i128.pow(number.scale()) as f64
}

pub fn half_up(number: Decimal, decimals: u32) -> Decimal {
    number.round_dp_with_strategy(decimals, RoundingStrategy::MidpointAwayFromZero)
}

/// A number too large for a decimal has no fraction to round.
pub fn round(number: f64, decimals: u32) -> f64 {
    exact(number).map_or(number, |number| to_double(half_up(number, decimals)))
}

/// The sum of decimals, free of binary dust: 0.1 and 0.2 give 0.3.
pub fn sum(numbers: &[f64]) -> f64 {
    if let [only] = numbers {
        return *only;
    }
    let total = numbers.iter().try_fold(Decimal::ZERO, |total, &number| {
        total.checked_add(exact(number)?)
    });
    total.map_or_else(
        || numbers.iter().sum(),
        |total| to_double(total.normalize()),
    )
}

/// The product of `factors` ÷ `divisor`, rounded to 0.01, with the division last.
pub fn kopecks(factors: &[f64], divisor: f64) -> f64 {
    let product = factors.iter().try_fold(Decimal::ONE, |product, &factor| {
        product.checked_mul(exact(factor)?)
    });
    match product.and_then(|product| product.checked_div(exact(divisor)?)) {
        Some(quotient) => to_double(half_up(quotient, 2)),
        None => factors.iter().product::<f64>() / divisor,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_half_rounds_up_where_binary_would_round_down() {
        assert_eq!(kopecks(&[77.49, 13.0], 182.0), 5.54);
        assert_eq!(round(1.005, 2), 1.01);
        assert_eq!(round(-2.675, 2), -2.68);
        assert_eq!(round(1e300, 2), 1e300);
    }
}
