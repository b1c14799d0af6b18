//! A spread curve with its two bounds, day by day (§4.4 and §4.7).

mod filter;
mod nss;

use self::filter::Filter;
pub use nss::Nss;

use super::Params;
use super::pool::PoolDays;
use crate::math::dates::add_days;
use crate::math::stats::median;
use crate::model::{Date, days_between};
use crate::pace::Pace;

/// The filters' covariances are kept on every so many days. Those between are found again when needed.
const CHECKPOINT_STRIDE: usize = 16;

/// A spread and its bounds, or what each of the three is read from. The upper spread is the lower price.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Band<T> {
    pub lower: T,
    pub middle: T,
    pub upper: T,
}

impl<T> Band<T> {
    pub fn map<U>(&self, mut change: impl FnMut(&T) -> U) -> Band<U> {
        Band {
            lower: change(&self.lower),
            middle: change(&self.middle),
            upper: change(&self.upper),
        }
    }
}

/// Where an observation came from. A bond is named by its place among the case's securities.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Trades(usize),
    Quote(usize),
    Index,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Observation {
    pub source: Source,
    pub tenor: f64,
    /// Continuous, as decimals.
    pub spreads: Band<f64>,
}

/// The curves after one day's observations.
#[derive(Clone, Debug)]
pub struct Snapshot {
    pub date: Date,
    pub curves: Band<Nss>,
    /// The shortest and the longest tenor of that day.
    seen: (f64, f64),
    /// The same over the recent days. The curves are held flat outside it.
    pub span: (f64, f64),
    /// The root mean square of the day's observations less the curve.
    pub misfit: f64,
}

impl Snapshot {
    pub fn held(&self, tenor: f64) -> f64 {
        tenor.max(self.span.0).min(self.span.1)
    }

    pub fn spread(&self, tenor: f64) -> f64 {
        self.curves.middle.spread(self.held(tenor))
    }

    pub fn spreads(&self, tenor: f64) -> Band<f64> {
        self.curves.map(|curve| curve.spread(self.held(tenor)))
    }
}

/// The three filters, and the day of their last observations.
#[derive(Clone, Debug)]
struct Filters(Date, Band<Filter>);

impl Filters {
    fn advance(
        before: Option<Self>,
        date: Date,
        observations: &[Observation],
        params: &Params,
    ) -> Self {
        let (last, filters) = before.map(|Self(last, filters)| (last, filters)).unzip();
        let step = |filter: Option<&Filter>, read: fn(&Observation) -> f64| {
            let mut filter = filter.cloned().unwrap_or_else(|| {
                Filter::start(
                    median(&observations.iter().map(read).collect::<Vec<_>>()).unwrap_or_default(),
                    params,
                )
            });
            if let Some(last) = last {
                filter.wait(f64::from(days_between(last, date)) / 365.0);
            }
            filter.observe(
                observations.iter().map(|seen| (seen.tenor, read(seen))),
                params,
            );
            filter
        };
        let filters = filters.as_ref();
        let lower = step(filters.map(|band| &band.lower), |seen| seen.spreads.lower);
        let middle = step(filters.map(|band| &band.middle), |seen| seen.spreads.middle);
        let upper = step(filters.map(|band| &band.upper), |seen| seen.spreads.upper);
        Self(
            date,
            Band {
                lower,
                middle,
                upper,
            },
        )
    }
}

/// A curve's history.
#[derive(Debug, Default)]
pub struct Track {
    /// In date order, one for each day with observations.
    pub snapshots: Vec<Snapshot>,
    checkpoints: Vec<Filters>,
}

impl Track {
    pub async fn of(days: &PoolDays, params: &Params, pace: &Pace) -> Self {
        let mut run = Run::default();
        for (done, (&date, day)) in days.iter().enumerate() {
            pace.every(
                if day.observations.len() < 64 { 32 } else { 1 },
                done,
                days.len(),
            )
            .await;
            run.observe(date, &day.observations, params);
            if (done + 1).is_multiple_of(CHECKPOINT_STRIDE) {
                run.track.checkpoints.extend(run.filters.clone());
            }
        }
        run.track
    }

    pub fn up_to(&self, date: Date) -> &[Snapshot] {
        &self.snapshots[..self
            .snapshots
            .partition_point(|snapshot| snapshot.date <= date)]
    }

    /// The curve as it stood on `date`.
    pub fn on(&self, date: Date) -> Option<&Snapshot> {
        self.up_to(date).last()
    }

    /// §5.3: the filters as they stood on `date`, ready for other observations. `days` made this track.
    pub fn branch(&self, days: &PoolDays, date: Date, params: &Params) -> Run {
        let past = self.up_to(date);
        let kept = past.len() / CHECKPOINT_STRIDE;
        let mut filters = self.checkpoints[..kept].last().cloned();
        for snapshot in &past[kept * CHECKPOINT_STRIDE..] {
            filters = Some(Filters::advance(
                filters,
                snapshot.date,
                &days[&snapshot.date].observations,
                params,
            ));
        }
        // The branch looks back for its tenors and for the day of the last market price, and no further.
        let memory = params
            .tenor_days
            .max(params.anchor_days + params.blend_days) as i32;
        let forgotten = past.partition_point(|snapshot| days_between(snapshot.date, date) > memory);
        let snapshots = past[forgotten.saturating_sub(1)..].to_vec();
        Run {
            filters,
            track: Self {
                snapshots,
                checkpoints: Vec::new(),
            },
        }
    }
}

/// A track in the making.
#[derive(Default)]
pub struct Run {
    filters: Option<Filters>,
    pub track: Track,
}

impl Run {
    /// Days come in date order, each with at least one observation.
    pub fn observe(&mut self, date: Date, observations: &[Observation], params: &Params) {
        let filters = Filters::advance(self.filters.take(), date, observations, params);
        let widen =
            |span: (f64, f64), other: (f64, f64)| (span.0.min(other.0), span.1.max(other.1));
        let seen = observations
            .iter()
            .map(|seen| (seen.tenor, seen.tenor))
            .fold((f64::INFINITY, 0.0), widen);
        let since = add_days(date, -(params.tenor_days as i32));
        let recent = self
            .track
            .snapshots
            .iter()
            .rev()
            .take_while(|snapshot| snapshot.date >= since);
        let span = recent.map(|snapshot| snapshot.seen).fold(seen, widen);
        let curves = filters.1.map(|filter| filter.curve);
        let misses = observations
            .iter()
            .map(|seen| seen.spreads.middle - curves.middle.spread(seen.tenor));
        let misfit =
            (misses.map(|miss| miss * miss).sum::<f64>() / observations.len() as f64).sqrt();
        self.track.snapshots.push(Snapshot {
            date,
            curves,
            seen,
            span,
            misfit,
        });
        self.filters = Some(filters);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::dates::day;
    use crate::pace::finish;

    /// The expected curve is that of one unbroken run.
    #[test]
    fn a_branch_goes_on_exactly_where_its_day_left_off() {
        let (params, mut days) = (Params::default(), PoolDays::new());
        for (count, date) in (0..36).zip(day("2026-01-01").iter_days().step_by(3)) {
            let middle = 0.02 + 0.003 * libm::sin(f64::from(count));
            let spreads = Band {
                lower: middle - 0.001,
                middle,
                upper: middle + 0.002,
            };
            let observation = Observation {
                source: Source::Index,
                tenor: f64::from(1 + count % 13),
                spreads,
            };
            days.entry(date).or_default().observations.push(observation);
        }
        let track = finish(Track::of(&days, &params, &Pace::unbroken()));
        for pair in track.snapshots.windows(2) {
            let mut branch = track.branch(&days, pair[0].date, &params);
            branch.observe(pair[1].date, &days[&pair[1].date].observations, &params);
            let next = branch.track.on(pair[1].date).unwrap();
            assert_eq!((next.curves, next.span), (pair[1].curves, pair[1].span));
        }
    }
}
