//! The gap between two model prices, split by moving one input at a time from the first model to the second.

use super::{Prices, Source, Step, or_warn};
use crate::diagnostics::{Issue, Trace, Value};
use crate::methods::fair_value::FairValue;
use crate::model::pricing::{Base, Pricing};
use crate::model::{Date, Money, Spread, Text};

/// In the order in which they are moved. Another order would give other parts, with the same sum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The payments: where they stop, and what is repaid there.
    Horizon,
    Curve,
    Spread,
    /// Compounding, day count and the rounding of rates.
    Convention,
    /// What lies between each model's value and the method's price: rounding, or an expert's adjustment.
    Adjustment,
}

/// The second price less the first, in money for one bond.
#[derive(Clone, Debug)]
pub struct Gap {
    pub from: Source,
    pub to: Source,
    pub total: Money,
    /// They add up to `total`. An adjustment is listed only if there is one.
    pub parts: Vec<(Part, Money)>,
}

#[derive(Clone, Copy)]
struct Model<'a> {
    source: Source,
    fair: &'a FairValue,
    pricing: &'a Pricing,
    spread: Spread,
}

impl Model<'_> {
    fn horizon(&self) -> Option<Date> {
        self.pricing.payments.last().map(|payment| payment.date)
    }

    fn curves(&self) -> Vec<Text> {
        self.pricing
            .base
            .curves
            .iter()
            .map(|curve| curve.name.clone())
            .collect()
    }
}

/// The gap between each two model prices. The trace also gets each model's discounted flows.
pub fn gaps(prices: &Prices, trace: &mut Trace) -> Vec<Gap> {
    let models = prices.known().filter_map(|(source, fair)| {
        Some(Model {
            source,
            fair,
            pricing: fair.model.as_ref()?,
            spread: fair.spread?.size,
        })
    });
    let models: Vec<Model> = models.collect();
    let mut gaps = Vec::new();
    for (place, &from) in models.iter().enumerate() {
        for &to in &models[place + 1..] {
            let gap = split(from, to, trace);
            gaps.extend(or_warn(
                gap,
                |why| Step::NoSplit {
                    from: from.source,
                    to: to.source,
                    why,
                },
                trace,
            ));
        }
    }
    for Model {
        source,
        pricing,
        spread,
        ..
    } in models
    {
        trace.heading(Step::Flows { source });
        if let Err(issue) = pricing.value(spread, trace) {
            trace.raise(issue);
        }
    }
    gaps
}

fn split(from: Model, to: Model, trace: &mut Trace) -> Result<Gap, Issue> {
    let value = |pricing: &Pricing, spread| pricing.value(spread, &mut Trace::off());
    let on = |base| {
        Pricing::new(
            to.pricing.date,
            to.pricing.payments.clone(),
            base,
            from.pricing.convention,
        )
    };
    let own_curve = on(from.pricing.base.clone());
    let other_curve = on(Base {
        rounded: from.pricing.base.rounded,
        ..to.pricing.base.clone()
    });
    let start = value(from.pricing, from.spread)?;
    let paid = value(&own_curve, from.spread)?;
    let curved = value(&other_curve, from.spread)?;
    let spread = value(&other_curve, to.spread)?;
    let end = value(to.pricing, to.spread)?;

    let change = |before: Money, after: Money| Money(after.0 - before.0);
    let mut parts = vec![
        (Part::Horizon, change(start, paid)),
        (Part::Curve, change(paid, curved)),
        (Part::Spread, change(curved, spread)),
        (Part::Convention, change(spread, end)),
    ];
    let adjustment = change(change(start, from.fair.dirty), change(end, to.fair.dirty));
    parts.extend((adjustment.0 != 0.0).then_some((Part::Adjustment, adjustment)));
    let total = change(from.fair.dirty, to.fair.dirty);

    trace.heading(Step::Gap {
        from: from.source,
        to: to.source,
    });
    trace.step(from.fair.rule, Step::GapStart { value: start });
    let steps = [
        Step::GapHorizon {
            from: from.horizon(),
            to: to.horizon(),
            value: paid,
        },
        Step::GapCurve {
            from: from.curves(),
            to: to.curves(),
            value: curved,
        },
        Step::GapSpread {
            from: from.spread,
            to: to.spread,
            value: spread,
        },
        Step::GapConvention {
            from: Step::convention(from.pricing),
            to: Step::convention(to.pricing),
            value: end,
        },
        Step::GapAdjustment {
            from: from.fair.dirty,
            to: to.fair.dirty,
            adjustment,
        },
    ];
    for step in steps.into_iter().take(parts.len()) {
        trace.step(to.fair.rule, step);
    }
    let source = match parts.len() {
        4 => r"#0 = (#1) + (#2) + (#3) + (#4)",
        _ => r"#0 = (#1) + (#2) + (#3) + (#4) + (#5)",
    };
    let amounts = std::iter::once(total).chain(parts.iter().map(|&(_, amount)| amount));
    trace.formula(
        source,
        &amounts
            .map(|amount| Value::Number(amount.0, 4))
            .collect::<Vec<_>>(),
    );
    Ok(Gap {
        from: from.source,
        to: to.source,
        total,
        parts,
    })
}
