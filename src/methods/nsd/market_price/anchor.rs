//! The warnings of a thin day, passed on to a later or another price that rests on it.

use super::{MarketPrice, verdict};
use crate::diagnostics::{Severity, Trace};
use crate::methods::nsd::history::BondOnDay;
use crate::methods::nsd::words::Notice;

/// Repeats the warnings that `price` had, if it is doubtful. `day` names the bond that it is of.
///
/// The replay keeps no words, so method 1 is applied to that one day again.
pub fn pass_on_doubts(day: BondOnDay, price: MarketPrice, trace: &mut Trace) {
    if !price.is_doubtful() {
        return;
    }
    let MarketPrice { date, prices, .. } = price;
    let mut then = Trace::off();
    verdict(day.with_date(date), day.bond.schedule.face(date), &mut then);
    for issue in then.issues {
        if issue.severity == Severity::Warning {
            trace.warn(Notice::DoubtfulAnchor {
                id: day.bond.security.id.clone(),
                date,
                price: prices.middle,
                why: issue.message,
            });
        }
    }
}
