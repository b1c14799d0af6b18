//! The gap between two model prices, split by replacing one input at a time.

use super::source::{Prices, Source};
use super::words::{Heading, Step, Warning, or_warn};
use crate::diagnostics::{Issue, Trace, Value, catalogue};
use crate::methods::fair_value::FairValue;
use crate::model::pricing::{Base, Pricing};
use crate::model::{CompoundedSpread, Date, Money, Text};

/// The inputs, in the order in which they are replaced.
///
/// Another order would give other parts, with the same sum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// The payments: where they stop, and what is repaid there.
    Horizon,
    Curve,
    /// The spread as a number. A change in its compounding belongs to `Convention`.
    Spread,
    /// Compounding, day count and the rounding of rates.
    Convention,
    /// What lies between each model's value and its method's price.
    Adjustment,
}

catalogue!(Cause {
    Horizon => "Horizon", "Горизонт";
    Curve => "Curve", "Кривая";
    Spread => "Spread", "Спред";
    Convention => "Convention", "Способ дисконтирования";
    Adjustment => "Rounding and expert adjustment", "Округление и экспертная корректировка";
});

#[derive(Clone, Copy, Debug)]
pub struct Part {
    pub cause: Cause,
    pub amount: Money,
}

/// The second price less the first, in money for one bond.
#[derive(Clone, Debug)]
pub struct Gap {
    pub from: Source,
    pub to: Source,
    pub total: Money,
    /// They add up to `total`. An adjustment is listed only if there is one.
    pub parts: Vec<Part>,
}

/// A price that came from discounting.
#[derive(Clone, Copy)]
struct Model<'a> {
    source: Source,
    fair: &'a FairValue,
    pricing: &'a Pricing,
    spread: CompoundedSpread,
}

impl<'a> Model<'a> {
    fn behind(source: Source, fair: &'a FairValue) -> Option<Self> {
        Some(Self {
            source,
            fair,
            pricing: fair.model.as_ref()?,
            spread: fair.spread?,
        })
    }

    fn horizon(&self) -> Option<Date> {
        self.pricing.payments.last().map(|payment| payment.date)
    }

    fn curve_names(&self) -> Vec<Text> {
        let curves = &self.pricing.base.curves;
        curves.iter().map(|curve| curve.name.clone()).collect()
    }
}

/// The values on the way from one model to another. Each has one more of the second's inputs.
struct Stages {
    first_model: Money,
    new_horizon: Money,
    new_curve: Money,
    new_spread: Money,
    second_model: Money,
}

/// Splits the gap between each two model prices. The trace also gets each model's discounted flows.
pub fn gaps(prices: &Prices, trace: &mut Trace) -> Vec<Gap> {
    let models: Vec<Model> = prices
        .known()
        .filter_map(|(source, fair)| Model::behind(source, fair))
        .collect();
    let mut gaps = Vec::new();
    for (index, &from) in models.iter().enumerate() {
        for &to in &models[index + 1..] {
            let no_split = |why| Warning::NoSplit {
                from: from.source,
                to: to.source,
                why,
            };
            if let Some(stages) = or_warn(stages(from, to), no_split, trace) {
                gaps.push(split(from, to, &stages, trace));
            }
        }
    }
    for model in models {
        trace.heading(Heading::Flows {
            source: model.source,
        });
        let discounted = model.pricing.value(model.spread.size, trace);
        trace.keep_error(discounted);
    }
    gaps
}

fn stages(from: Model, to: Model) -> Result<Stages, Issue> {
    let second_payments_on = |base| {
        let payments = to.pricing.payments.clone();
        Pricing::new(to.pricing.date, payments, base, from.pricing.convention)
    };
    let on_first_curve = second_payments_on(from.pricing.base.clone());
    let on_second_curve = second_payments_on(Base {
        curves: to.pricing.base.curves.clone(),
        rounded: from.pricing.base.rounded,
    });
    let untraced = &mut Trace::off();
    Ok(Stages {
        first_model: from.pricing.value(from.spread.size, untraced)?,
        new_horizon: on_first_curve.value(from.spread.size, untraced)?,
        new_curve: on_second_curve.value(from.spread.size, untraced)?,
        // The compounding is still the first model's here. It changes at the last stage.
        new_spread: on_second_curve.value(to.spread.size, untraced)?,
        second_model: to.pricing.value(to.spread.size, untraced)?,
    })
}

fn split(from: Model, to: Model, stages: &Stages, trace: &mut Trace) -> Gap {
    record_stages(from, to, stages, trace);
    let part = |cause, amount| Part { cause, amount };
    let mut parts = vec![
        part(Cause::Horizon, stages.new_horizon - stages.first_model),
        part(Cause::Curve, stages.new_curve - stages.new_horizon),
        part(Cause::Spread, stages.new_spread - stages.new_curve),
        part(Cause::Convention, stages.second_model - stages.new_spread),
    ];
    let mut formula = r"#0 = (#1) + (#2) + (#3) + (#4)";

    let first_adjustment = from.fair.dirty - stages.first_model;
    let second_adjustment = to.fair.dirty - stages.second_model;
    let adjustment = second_adjustment - first_adjustment;
    if adjustment != Money::ZERO {
        let step = Step::GapAdjustment {
            from: from.fair.dirty,
            to: to.fair.dirty,
            adjustment,
        };
        trace.step(to.fair.rule, step);
        parts.push(part(Cause::Adjustment, adjustment));
        formula = r"#0 = (#1) + (#2) + (#3) + (#4) + (#5)";
    }

    let total = to.fair.dirty - from.fair.dirty;
    let mut values = vec![Value::Number(total.0, 4)];
    values.extend(parts.iter().map(|part| Value::Number(part.amount.0, 4)));
    trace.formula(formula, &values);
    Gap {
        from: from.source,
        to: to.source,
        total,
        parts,
    }
}

fn record_stages(from: Model, to: Model, stages: &Stages, trace: &mut Trace) {
    trace.heading(Heading::Gap {
        from: from.source,
        to: to.source,
    });
    let value = stages.first_model;
    trace.step(from.fair.rule, Step::GapStart { value });
    let steps = [
        Step::GapHorizon {
            from: from.horizon(),
            to: to.horizon(),
            value: stages.new_horizon,
        },
        Step::GapCurve {
            from: from.curve_names(),
            to: to.curve_names(),
            value: stages.new_curve,
        },
        spread_step(from.spread, to.spread, stages.new_spread),
        Step::GapConvention {
            from: from.pricing.into(),
            to: to.pricing.into(),
            value: stages.second_model,
        },
    ];
    for step in steps {
        trace.step(to.fair.rule, step);
    }
}

/// States the change of spread. Spreads of unlike compounding are named as such.
fn spread_step(from: CompoundedSpread, to: CompoundedSpread, value: Money) -> Step {
    if from.compounding == to.compounding {
        return Step::GapSpread {
            from: from.size,
            to: to.size,
            value,
        };
    }
    Step::GapSpreadUnlike {
        from: from.size,
        from_kind: from.compounding.into(),
        to: to.size,
        to_kind: to.compounding.into(),
        value,
    }
}
