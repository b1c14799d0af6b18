//! What the three fair value methods have in common, so that they can be compared and stressed.

use crate::model::pricing::Pricing;
use crate::model::{Clause, CleanPrice, Money, Spread};

#[derive(Clone, Debug)]
pub struct FairValue {
    /// IFRS 13's level, 1 to 3.
    pub level: u8,
    /// The clause that set the price.
    pub rule: Clause,
    /// These three are `None` for a share, and for bare amounts.
    pub clean: Option<CleanPrice>,
    pub accrued: Option<Money>,
    pub face: Option<Money>,
    /// Money for one security, in its own currency: a bond with accrued interest, or a share.
    pub dirty: Money,
    /// The spread that the method used.
    pub spread: Option<Spread>,
    /// The lower and upper ends of the method's corridor.
    pub corridor: Option<(CleanPrice, CleanPrice)>,
    /// For a price that came from discounting: `model.value(spread)` is `dirty`, but for any prescribed
    /// rounding or expert adjustment. Where options were resolved, these are the payments that remain.
    pub model: Option<Pricing>,
}
