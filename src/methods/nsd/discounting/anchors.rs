//! The market prices that a model price rests on, whose warnings it carries.

use crate::diagnostics::Trace;
use crate::methods::nsd::cascade::ModelSpread;
use crate::methods::nsd::curves::{Observation, choose_curve, last_ordinary_curve};
use crate::methods::nsd::history::BondOnDay;
use crate::methods::nsd::market_price::pass_on_doubts;
use crate::model::{Date, days_between};

/// A curve with no more observations than this on its day rests on each of them.
const FEW_OBSERVATIONS: usize = 3;

/// Passes on the warnings of the bond's last market price, and of the few that set its curve.
pub fn warn_of_doubtful_anchors(day: BondOnDay, model: &ModelSpread, trace: &mut Trace) {
    let params = day.params();
    let expiry_days = (params.anchor_days + params.blend_days) as i32;
    let own = day.bond.last_market_price_before(day.date);
    let own = own.filter(|last| days_between(last.date, day.date) < expiry_days);
    if let Some(own) = own {
        pass_on_doubts(day, own, trace);
    }

    let Some((date, observations)) = observations_behind(day, model) else {
        return;
    };
    if observations.len() > FEW_OBSERVATIONS {
        return;
    }
    for observation in observations {
        if let Some(bond) = day.history.bond_of(observation.source)
            && let Some(price) = bond.market_price_on(date)
            && (bond.index != day.bond.index || own.is_none())
        {
            pass_on_doubts(BondOnDay { bond, ..day }, price, trace);
        }
    }
}

/// Finds the last observations of the curve that method 2 used, or that method 3 has kept.
fn observations_behind<'a>(
    day: BondOnDay<'a>,
    model: &ModelSpread,
) -> Option<(Date, &'a [Observation])> {
    if let Some(curve) = choose_curve(day, &mut Trace::off()) {
        return Some((day.date, curve.observations));
    }
    // With no carry, the curve was pulled to the level of the sector or the index.
    model.route?.carry?;
    let last = last_ordinary_curve(day)?;
    let date = last.curve.date;
    Some((date, day.history.observations(last.pool, date)))
}
