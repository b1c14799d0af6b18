//! The sensitivity of a Level 2 or Level 3 price to its spread, which IFRS 13 asks to be disclosed.

use super::repricing::Repricing;
use super::words::{Heading, Step};
use crate::diagnostics::{Issue, Trace, Value};
use crate::model::{Money, Percent, Spread};

/// What a shift of the spread does to the reference price, each way.
#[derive(Clone, Copy, Debug)]
pub struct Sensitivity {
    pub wider: Change,
    pub narrower: Change,
}

#[derive(Clone, Copy, Debug)]
pub struct Change {
    /// In percent of the fair value with accrued interest.
    pub share: Percent,
    /// For the whole position, in the security's currency.
    pub of_position: Option<Money>,
}

/// Reprices the bond in full each way, with the payments and their horizon held.
pub fn sensitivity(
    repricing: &Repricing,
    shift: Spread,
    quantity: Option<f64>,
    trace: &mut Trace,
) -> Result<Sensitivity, Issue> {
    let fair = repricing.fair;
    let wider = repricing.dirty_after_shift(shift)?;
    let narrower = repricing.dirty_after_shift(-shift)?;
    trace.heading(Heading::Sensitivity);
    trace.step(
        fair.rule,
        Step::Shifted {
            shift,
            wider,
            narrower,
        },
    );

    let sensitivity = Sensitivity {
        wider: change(fair.dirty, wider, quantity, trace),
        narrower: change(fair.dirty, narrower, quantity, trace),
    };
    if let Some(quantity) = quantity
        && let Some(wider) = sensitivity.wider.of_position
        && let Some(narrower) = sensitivity.narrower.of_position
    {
        trace.step(
            fair.rule,
            Step::PositionShifted {
                quantity,
                wider,
                narrower,
            },
        );
    }
    Ok(sensitivity)
}

fn change(before: Money, after: Money, quantity: Option<f64>, trace: &mut Trace) -> Change {
    let share = Percent((after - before) * 100.0 / before);
    let values = [after.0, before.0, share.0].map(|number| Value::Number(number, 4));
    trace.formula(r"\frac{#0 − #1}{#1} = #2 %", &values);
    Change {
        share,
        of_position: quantity.map(|quantity| (after - before) * quantity),
    }
}
