//! §5, method 3: the bond's last curve, carried on by its sector's bonds or by an index.
//!
//! | Clause | Module |
//! |---|---|
//! | 5.1: government bonds | here |
//! | 5.2, appendix 2: the index for a rating and a duration | [`table`] |
//! | 5.3: the carried curve | [`carried`] |
//! | 5.3.1–5.3.2, 5.5: what carries it on a day | [`feed`], [`spreads`] |
//! | 4.3: the issuer's spread to the index | [`issuer_spread`] |

mod carried;
mod feed;
mod issuer_spread;
mod spreads;
mod table;

pub use carried::{CarriedCurve, CarryPlan};
pub use spreads::Indices;
pub use table::{ByDuration, indices_of_group};

use super::band::Band;
use super::cascade::ModelSpread;
use super::clauses;
use super::explain::{Answer, Question};
use super::history::BondOnDay;
use super::words::Reading;
use crate::diagnostics::Trace;
use crate::model::{Level, Spread};

/// §5.1: gives a government bond a spread of zero. No index is named for that sector.
pub fn government_spread(day: BondOnDay, trace: &mut Trace) -> ModelSpread {
    let rule = day.cite(clauses::SECTORS);
    trace.reading(rule, Reading::GovernmentAtZero);
    trace.decide(Question::CarriedBy, Answer::NoSpread);
    ModelSpread {
        level: Level::Three,
        rule,
        spreads: Band::from_fn(|_| Spread::ZERO),
    }
}
