//! What the three fair value methods have in common, so that they can be compared and stressed.

mod borrowed;
pub mod view;

pub use borrowed::BorrowedValues;

use crate::diagnostics::Clause;
use crate::model::pricing::Pricing;
use crate::model::{CleanPrice, CompoundedSpread, Level, Money};

#[derive(Clone, Debug)]
pub struct FairValue {
    pub level: Level,
    /// The clause that set the price.
    pub rule: Clause,
    /// These three are `None` for a share, and for bare amounts.
    pub clean: Option<CleanPrice>,
    pub accrued: Option<Money>,
    pub face: Option<Money>,
    /// Money for one security, in its own currency: a bond with accrued interest, or a share.
    pub dirty: Money,
    /// The spread that the method used.
    pub spread: Option<CompoundedSpread>,
    /// The lower and upper ends of the method's corridor.
    pub corridor: Option<(CleanPrice, CleanPrice)>,
    /// For a model price, the lower and upper ends of the range that a back-test of the model gives.
    pub tested_range: Option<(CleanPrice, CleanPrice)>,
    /// For a price that came from discounting: `model.value(spread)` is `dirty`, but for any prescribed
    /// rounding or expert adjustment. Where options were resolved, these are the payments that remain.
    pub model: Option<Pricing>,
}

impl FairValue {
    /// Makes a value of an amount of money alone, with no face, spread or corridor.
    pub fn in_money(dirty: Money, level: Level, rule: Clause) -> Self {
        Self {
            level,
            rule,
            clean: None,
            accrued: None,
            face: None,
            dirty,
            spread: None,
            corridor: None,
            tested_range: None,
            model: None,
        }
    }
}
