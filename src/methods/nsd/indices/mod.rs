//! §5, method 3: the bond's last curve, carried on by its sector's bonds or by an index.
//!
//! | Clause | Module |
//! |---|---|
//! | 5.1: government bonds | here |
//! | 5.2, appendix 2: the index for a rating and a duration | [`table`] |
//! | 5.3: the carried curve | [`carried`] |
//! | 5.3.1–5.3.2, 5.5: what carries it on a day | [`feed`], [`spreads`] |
//! | 5.3 in the robust variant | [`moved`], [`change`] |
//! | 4.3: the issuer's spread to the index | [`issuer_spread`] |

mod carried;
mod change;
mod feed;
mod issuer_spread;
mod moved;
mod spreads;
mod table;

pub use carried::{CarriedCurve, CarryPlan};
pub use change::{Guide, index_change, sector_change};
pub use feed::index_for;
pub use moved::MovedCurve;
pub use spreads::Indices;
pub use table::{ByDuration, indices_of_group};

use super::back_test::Route;
use super::band::Band;
use super::cascade::ModelSpread;
use super::explain::{Answer, Question};
use super::history::BondOnDay;
use super::words::{Notice, Reading};
use super::{clauses, curves};
use crate::diagnostics::{Issue, Trace};
use crate::model::{Level, Spread, days_between};
use crate::tables::schema;

/// §5.1: no index is named for a government bond, so it keeps its last spread, or else has none.
pub fn government_spread(day: BondOnDay, trace: &mut Trace) -> ModelSpread {
    trace.decide(Question::CarriedBy, Answer::LastSpread);
    if let Some(kept) = kept_spread(day, trace) {
        return kept;
    }
    let rule = day.cite(clauses::SECTORS);
    trace.reading(rule, Reading::GovernmentAtZero);
    trace.raise(Issue::warning(Notice::NoGovernmentSpread).needs(&schema::QUOTES));
    ModelSpread {
        level: Level::Three,
        rule,
        route: None,
        spreads: Band::from_fn(|_| Spread::ZERO),
    }
}

/// Finds the spread that method 1 or method 2 last gave the bond.
fn kept_spread(day: BondOnDay, trace: &mut Trace) -> Option<ModelSpread> {
    let last = curves::last_ordinary_curve(day)?;
    let date = last.curve.date;
    let spreads = match day.bond.spreads.market_spreads_on(date) {
        Some(market_spreads) => market_spreads,
        None => {
            let then = day.with_date(date);
            let curve = curves::choose_curve(then, &mut Trace::off())?;
            curves::bond_spreads(then, &curve, &mut Trace::off())
        }
    };
    let rule = day.cite(clauses::SECTORS);
    let spread = spreads.middle;
    trace.reading(rule, Reading::GovernmentKeepsSpread { spread, date });
    let age = days_between(date, day.date);
    if age > day.params().stale_days as i32 {
        trace.raise(Issue::warning(Notice::OldGovernmentSpread { date }).needs(&schema::QUOTES));
    }
    Some(ModelSpread {
        level: Level::Three,
        rule,
        route: Some(Route::of_pool(last.pool).carried(None, age)),
        spreads,
    })
}
