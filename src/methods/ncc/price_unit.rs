//! The unit that a security's price is quoted in, and the step between that price and money.

use super::words::Warning;
use crate::diagnostics::{Clause, Issue, Trace};
use crate::methods::fair_value::FairValue;
use crate::model::schedule::Schedule;
use crate::model::{CleanPrice, Date, Level, Money};
use crate::tables::schema;

#[derive(Clone, Copy, Debug)]
pub enum PriceUnit {
    /// A bond's price is clean, and in percent of the outstanding face.
    PercentOfFace { face: Money, accrued: Money },
    /// The price of a share, or of bare amounts, is in money.
    Money,
}

impl PriceUnit {
    /// Finds a bond's face and accrued interest, and warns if the interest is an estimate.
    pub fn percent_of_face(
        schedule: &Schedule,
        date: Date,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        let (face, accrued) = schedule.face_and_accrued(date, trace)?;
        if let Some(date) = schedule.coupon_behind_estimate(date, accrued) {
            let estimated = Warning::AccruedEstimated { date };
            trace.raise(Issue::warning(estimated).needs(&schema::FLOWS));
        }
        Ok(Self::PercentOfFace { face, accrued })
    }

    /// Makes a fair value of an amount that includes accrued interest.
    pub fn value_from_dirty(self, dirty: Money, level: Level, rule: Clause) -> FairValue {
        let in_money = FairValue::in_money(dirty, level, rule);
        match self {
            Self::Money => in_money,
            Self::PercentOfFace { face, accrued } => FairValue {
                clean: Some(CleanPrice::from_dirty(dirty, accrued, face)),
                accrued: Some(accrued),
                face: Some(face),
                ..in_money
            },
        }
    }

    /// Makes a fair value of a price in this unit.
    pub fn value_from_price(
        self,
        price: f64,
        level: Level,
        rule: Clause,
        trace: &mut Trace,
    ) -> FairValue {
        let Self::PercentOfFace { face, accrued } = self else {
            return self.value_from_dirty(Money(price), level, rule);
        };
        let clean = CleanPrice(price);
        let dirty = clean.dirty(accrued, face);
        trace.formula(
            r"P = #0 % × #1 + #2 = #3",
            &[clean.into(), face.into(), accrued.into(), dirty.into()],
        );
        // The price is kept as given, since the way back from money could move its last digit.
        FairValue {
            clean: Some(clean),
            ..self.value_from_dirty(dirty, level, rule)
        }
    }
}

/// A fair value as a price in the security's own unit.
pub fn price_from_value(fair: &FairValue) -> f64 {
    match fair.clean {
        Some(clean) => clean.0,
        None => fair.dirty.0,
    }
}
