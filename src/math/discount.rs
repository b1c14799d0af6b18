//! Present values of bare flows.

use wide::f64x2;

use super::lanes;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compounding {
    /// `1 / (1 + r + z)^t`
    Annual,
    /// `exp(−(r + z)·t)`
    Continuous,
}

/// An amount, when it is due, and the base rate for that time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Term {
    pub years: f64,
    pub amount: f64,
    pub rate: f64,
}

/// `ln(1 + rate + spread)`: the continuous rate that discounts as the annual one does.
#[inline(always)]
pub fn annual_force(rate: f64x2, spread: f64x2) -> f64x2 {
    lanes::ln(f64x2::splat(1.0) + rate + spread)
}

#[inline(always)]
pub fn factor(force: f64x2, years: f64x2) -> f64x2 {
    lanes::exp(-(force * years))
}

/// The sum of `amount × factor` over `term(0..count)`, in that order. `each` sees every term with its
/// factor, so a table of the rows adds up to this very sum. `1 + rate + spread` must be positive.
#[inline(always)]
pub fn present_value(
    count: usize,
    term: impl Fn(usize) -> Term,
    spread: f64,
    compounding: Compounding,
    mut each: impl FnMut(Term, f64),
) -> f64 {
    let mut sum = 0.0;
    let mut index = 0;
    while index < count {
        let paired = index + 1 < count;
        let (first, second) = (term(index), term(index + usize::from(paired)));
        let rate = f64x2::from_array([first.rate, second.rate]);
        let force = match compounding {
            Compounding::Annual => annual_force(rate, f64x2::splat(spread)),
            Compounding::Continuous => rate + f64x2::splat(spread),
        };
        let factors = factor(force, f64x2::from_array([first.years, second.years])).to_array();
        sum += first.amount * factors[0];
        each(first, factors[0]);
        if paired {
            sum += second.amount * factors[1];
            each(second, factors[1]);
        }
        index += 2;
    }
    sum
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn factors_are_within_1e_13_of_the_plain_power() {
        for days in [1, 30, 730, 3_652, 36_500] {
            for rate in [-0.9, -0.002, 0.0, 0.1387, 0.45, 12.0] {
                let years = f64::from(days) / 365.0;
                let term = |_| Term {
                    years,
                    amount: 1.0,
                    rate,
                };
                let ours = present_value(1, term, 0.01, Compounding::Annual, |_, _| {});
                assert!(
                    (ours / libm::pow(1.0 + rate + 0.01, -years) - 1.0).abs() < 1e-13,
                    "{days} {rate}"
                );
            }
        }
    }
}
