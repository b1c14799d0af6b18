//! A linker's break-even inflation.

use super::steps::Step;
use super::{CONVENTIONS, PricedBond};
use crate::diagnostics::{Issue, Trace};
use crate::math::discount::{Compounding, Term};
use crate::math::root::solve_spread;
use crate::model::schedule::Payment;
use crate::model::{Money, Rate};

/// The inflation at which the indexed payments, discounted on the nominal curve, are worth the price.
pub fn breakeven_inflation(
    bond: &PricedBond,
    real: &[Payment],
    dirty: Money,
    trace: &mut Trace,
) -> Result<Rate, Issue> {
    trace.heading(Step::Breakeven);
    let on_curve = bond.pricing(real, bond.curve(trace)?);
    let discounted = |term: &Term| Term {
        years: term.years,
        amount: term.amount * libm::exp(-Rate(term.rate).continuous() * term.years),
        rate: 0.0,
    };
    let terms: Vec<Term> = on_curve.terms().iter().map(discounted).collect();
    // Growth by a factor is discounting by its inverse.
    let discount =
        solve_spread(&terms, Compounding::Annual, dirty.0).map_err(Issue::no_solution)?;
    let inflation = Rate(1.0 / (1.0 + discount) - 1.0);
    trace.reading(CONVENTIONS, Step::BreakevenIs { inflation });
    trace.formula(
        r"#0 = \sum_{i} \frac{CF_{i} × (1 + #1 %)^{t_{i}}}{(1 + R(t_{i}))^{t_{i}}}",
        &[dirty.into(), inflation.into()],
    );
    Ok(inflation)
}
