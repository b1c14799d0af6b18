//! §4.3: the issuer's past spread to the index of its rating group.

use std::cell::OnceCell;

use super::table::{ByDuration, DurationClass};
use crate::diagnostics::{Issue, Trace};
use crate::methods::nsd::clauses::ISSUER_SPREAD;
use crate::methods::nsd::curves::{DailyCurve, RatingGroup};
use crate::methods::nsd::history::BondOnDay;
use crate::methods::nsd::words::{Notice, Reading, Step};
use crate::model::{Date, Spread, days_between};
use crate::tables::schema;

/// The issuer's spread for one bond, over a run of days on which the issuer is not observed.
///
/// Nothing new is smoothed in during such a run, so each class of duration is computed once.
#[derive(Default)]
pub struct IssuerSpread(ByDuration<OnceCell<Option<Smoothed>>>);

#[derive(Clone, Copy, Debug)]
struct Smoothed {
    spread: Spread,
    day_count: usize,
    /// The bond's rating group on the last of those days.
    last_group: RatingGroup,
}

impl IssuerSpread {
    /// Finds the issuer's spread on a day. With no past to measure it on, it is zero.
    pub fn on(
        &self,
        day: BondOnDay,
        group: RatingGroup,
        class: DurationClass,
        trace: &mut Trace,
    ) -> Spread {
        let issuer_curves = match day.history.curves(&day.bond.issuer_pool) {
            Some(curves) => curves.up_to(day.date),
            None => &[],
        };
        let Some(last_curve) = issuer_curves.last() else {
            trace.reading(ISSUER_SPREAD, Reading::NoIssuerSpread);
            return Spread::ZERO;
        };
        let cached = self.0.get(class);
        let Some(smoothed) = *cached.get_or_init(|| smooth(day, issuer_curves, class)) else {
            trace.raise(Issue::warning(Notice::NoCommonDay).needs(&schema::INDICES));
            return Spread::ZERO;
        };
        let step = Step::IssuerSpread {
            spread: smoothed.spread,
            count: smoothed.day_count,
            weight: day.params().smoothing,
        };
        trace.step(ISSUER_SPREAD, step);
        trace.reading(ISSUER_SPREAD, Reading::IssuerSpreadAtDuration);
        if smoothed.last_group == group {
            return smoothed.spread;
        }
        after_rating_change(day, smoothed, group, last_curve.date, trace)
    }
}

/// Smooths the daily gaps between the issuer's curve and the index as `θ·old + (1 − θ)·new`.
fn smooth(day: BondOnDay, issuer_curves: &[DailyCurve], class: DurationClass) -> Option<Smoothed> {
    let indices = &day.history.indices;
    let table = indices.table().ok()?;
    let gap_of_day = |curve: &DailyCurve| {
        let group = day.bond.standing(curve.date).rating_group()?;
        let sector = day.bond.security.issuer_type;
        let names = table.cell(sector, group, class).ok()?;
        let index = indices.widest_on(names, curve.date).ok()?;
        Some(Smoothed {
            spread: curve.spread(index.duration) - index.spread,
            day_count: 1,
            last_group: group,
        })
    };
    let theta = day.params().smoothing;
    let gaps = issuer_curves.iter().filter_map(gap_of_day);
    gaps.reduce(|old, new| Smoothed {
        spread: old.spread * theta + new.spread * (1.0 - theta),
        day_count: old.day_count + 1,
        last_group: new.last_group,
    })
}

/// Shifts the spread by the difference of the two groups' medians, after a month unobserved.
fn after_rating_change(
    day: BondOnDay,
    smoothed: Smoothed,
    group: RatingGroup,
    last_observed: Date,
    trace: &mut Trace,
) -> Spread {
    let spread = smoothed.spread;
    let old = smoothed.last_group;
    let days = days_between(last_observed, day.date);
    let month = day.params().month_days;
    let step = Step::Regraded {
        old,
        group,
        days,
        month,
    };
    if !trace.test(ISSUER_SPREAD, days >= month as i32, step) {
        return spread;
    }
    let (Some(old_median), Some(new_median)) = (day.group_median(old), day.group_median(group))
    else {
        let warning = Issue::warning(Notice::NoGroupMedians { old, group });
        trace.raise(warning.needs(&schema::QUOTES));
        return spread;
    };
    let shifted = spread + new_median - old_median;
    trace.reading(ISSUER_SPREAD, Reading::GroupMedian { days: month });
    trace.formula(
        r"#0 + (#1 − #2) = #3",
        &[spread, new_median, old_median, shifted].map(Spread::into),
    );
    shifted
}
