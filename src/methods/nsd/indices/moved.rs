//! The robust variant of §5.3 and E5.2: the last curve moves by the change in its sector or index.
//!
//! As printed, the curve is pulled to their level, and the issuer's own premium is lost.

use super::carried::warn_of_unmoved_curve;
use super::change::{Guide, index_change, sector_change};
use crate::diagnostics::{Issue, Trace};
use crate::methods::nsd::back_test::Route;
use crate::methods::nsd::clauses::{self, Citation};
use crate::methods::nsd::curves::{ChosenCurve, CurveHistory, OrdinaryCurve, last_ordinary_curve};
use crate::methods::nsd::explain::{Answer, Question};
use crate::methods::nsd::history::BondOnDay;
use crate::methods::nsd::words::{Reading, Step};
use crate::model::{Date, Level, Spread, days_between};

/// A bond's last curve, moved on to a day.
pub struct MovedCurve {
    rule: Citation,
    route: Route,
    curves: CurveHistory,
}

/// The change from the day of the last curve to `date`.
#[derive(Clone, Copy)]
struct Move {
    date: Date,
    guide: Guide,
    change: Spread,
}

impl MovedCurve {
    /// Moves the last curve. `None` if there is none, it is of another rating, or no change is known.
    pub fn new(day: BondOnDay, trace: &mut Trace) -> Option<Self> {
        let last = last_ordinary_curve(day)?;
        let since = last.curve.date;
        if day.bond.standing(since).rating_group() != day.standing().rating_group() {
            return None;
        }
        let latest = latest_move(day, &last);
        let age = days_between(since, day.date);
        if latest.is_none() && age > day.params().stale_days as i32 {
            return None;
        }
        show(day, &last, latest, trace);

        let mut curves = day
            .history
            .curves(last.pool)?
            .recent_part(since, day.params());
        if let Some(latest) = latest {
            // A junior bond can have a market price after its ordinary curve, and §4.6 looks there.
            let anchor = day.bond.last_market_price_before(latest.date);
            if let Some(anchor) = anchor.filter(|anchor| anchor.date > since)
                && let Ok(then) = move_on(day.with_date(anchor.date), &last, &mut Trace::off())
            {
                curves.push(last.curve.shifted(then.date, then.change));
            }
            curves.push(last.curve.shifted(latest.date, latest.change));
        }
        let guide = latest.map(|latest| latest.guide);
        Some(Self {
            rule: match guide {
                Some(Guide::Sector) => clauses::BY_SECTOR,
                Some(Guide::Index) => clauses::BY_INDEX,
                None => clauses::CARRIED_CURVE,
            },
            route: Route::of_pool(last.pool).carried(guide, age),
            curves,
        })
    }

    pub fn curve_on(&self, day: BondOnDay) -> Option<ChosenCurve<'_>> {
        Some(ChosenCurve {
            level: Level::Three,
            rule: day.cite(self.rule),
            route: self.route,
            peer_group: None,
            past: &self.curves,
            today: self.curves.on(day.date)?,
            observations: &[],
        })
    }
}

/// Finds the move up to the day, or else up to the last recent day that has one.
fn latest_move(day: BondOnDay, last: &OrdinaryCurve) -> Option<Move> {
    let most_days = day.params().stale_days as i32;
    let serves = |date: Date| date > last.curve.date && days_between(date, day.date) <= most_days;
    let latest_first = day.history.days_up_to(day.date).iter().rev();
    let mut recent = latest_first.take_while(|&&date| serves(date));
    recent.find_map(|&date| move_on(day.with_date(date), last, &mut Trace::off()).ok())
}

/// Takes the sector's change, else the index's.
fn move_on(day: BondOnDay, last: &OrdinaryCurve, trace: &mut Trace) -> Result<Move, Issue> {
    let since = last.curve.date;
    if let Some(change) = sector_change(day, since, trace) {
        return Ok(Move {
            date: day.date,
            guide: Guide::Sector,
            change,
        });
    }
    let last_spread = last.curve.spread(day.with_date(since).tenor());
    Ok(Move {
        date: day.date,
        guide: Guide::Index,
        change: index_change(day, since, last_spread, trace)?,
    })
}

/// Records the working. The move is found again here, with the trace.
fn show(day: BondOnDay, last: &OrdinaryCurve, latest: Option<Move>, trace: &mut Trace) {
    let since = last.curve.date;
    let clause = day.cite(clauses::CARRIED_CURVE);
    trace.reading(clause, Reading::MovedByChange);
    if let Err(reason) = move_on(day, last, trace) {
        let moved_on = latest.map_or(since, |latest| latest.date);
        warn_of_unmoved_curve(day, moved_on, reason, trace);
    }
    let Some(latest) = latest else {
        return;
    };
    if latest.date < day.date {
        let again = move_on(day.with_date(latest.date), last, trace);
        trace.keep_error(again);
    }
    let step = Step::MovedOn {
        peer_group: last.pool.peer_group.clone(),
        since,
        change: latest.change,
    };
    trace.step(clause, step);
    match latest.guide {
        Guide::Sector => trace.decide(Question::CarriedBy, Answer::Sector),
        Guide::Index => trace.decide(Question::CarriedBy, Answer::Index),
    }
}
