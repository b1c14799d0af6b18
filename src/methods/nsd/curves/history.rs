//! §4.4 and §4.7: a spread curve and the curves of its two bounds, day by day.

use super::kalman::KalmanFilter;
use super::nss::Nss;
use super::observation::{precise, starting_level};
use super::{Observation, PoolDays};
use crate::math::dates::add_days;
use crate::methods::nsd::band::{Band, Side};
use crate::methods::nsd::params::Params;
use crate::model::{Date, Spread, days_between};

/// The filters' covariances are kept once in so many days. Those between are recomputed if needed.
const CHECKPOINT_STRIDE: usize = 16;

/// A range of tenors, in years.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TenorSpan {
    pub shortest: f64,
    pub longest: f64,
}

impl TenorSpan {
    fn of_observations(observations: &[Observation]) -> Self {
        let tenors = observations.iter().map(|observation| observation.tenor);
        Self {
            shortest: tenors.clone().fold(f64::INFINITY, f64::min),
            longest: tenors.fold(0.0, f64::max),
        }
    }

    fn union(self, other: Self) -> Self {
        Self {
            shortest: self.shortest.min(other.shortest),
            longest: self.longest.max(other.longest),
        }
    }

    /// Gives the tenor within the span that is nearest to `tenor`.
    pub fn nearest_to(self, tenor: f64) -> f64 {
        tenor.max(self.shortest).min(self.longest)
    }
}

/// The three curves after one day's observations.
#[derive(Clone, Debug)]
pub struct DailyCurve {
    pub date: Date,
    pub curves: Band<Nss>,
    /// The tenors that were observed on this day.
    observed_span: TenorSpan,
    /// The tenors that were observed on the recent days. Outside them the curves are held flat.
    pub span: TenorSpan,
    /// The root mean square of the day's observations less the curve.
    pub misfit: Spread,
}

impl DailyCurve {
    pub fn spread(&self, tenor: f64) -> Spread {
        self.curves.middle.spread(self.span.nearest_to(tenor))
    }

    pub fn spreads(&self, tenor: f64) -> Band<Spread> {
        let tenor = self.span.nearest_to(tenor);
        self.curves.map(|curve| curve.spread(tenor))
    }

    /// The same curves on a later day, each higher by `change` at every tenor.
    pub fn shifted(&self, date: Date, change: Spread) -> Self {
        Self {
            date,
            curves: self.curves.map(|curve| curve.shifted(change)),
            ..self.clone()
        }
    }
}

/// The three filters, as they stand after the observations of `date`.
#[derive(Clone, Debug)]
struct FilterState {
    date: Date,
    filters: Band<KalmanFilter>,
}

impl FilterState {
    /// Moves the filters on to a day. New filters start flat.
    fn after_day(
        before: Option<&Self>,
        date: Date,
        observations: &[Observation],
        params: &Params,
    ) -> Self {
        let advance = |side: Side| {
            let measurements = observations.iter().map(|seen| seen.measurement(side));
            let mut filter = match before {
                Some(before) => before.predicted(side, date),
                None => KalmanFilter::new(starting_level(observations, side), params),
            };
            filter.update(measurements, params);
            filter
        };
        Self {
            date,
            filters: Band::from_fn(advance),
        }
    }

    fn predicted(&self, side: Side, date: Date) -> KalmanFilter {
        let mut filter = self.filters.side(side).clone();
        filter.predict(years_between(self.date, date));
        filter
    }
}

/// A curve on each day that it had observations.
#[derive(Debug, Default)]
pub struct CurveHistory {
    /// In date order.
    days: Vec<DailyCurve>,
    checkpoints: Vec<FilterState>,
}

impl CurveHistory {
    pub fn first(&self) -> Option<&DailyCurve> {
        self.days.first()
    }

    pub fn up_to(&self, date: Date) -> &[DailyCurve] {
        &self.days[..self.days.partition_point(|day| day.date <= date)]
    }

    /// The curve as it stood on `date`.
    pub fn on(&self, date: Date) -> Option<&DailyCurve> {
        self.up_to(date).last()
    }

    /// §5.3: restores the filters as they stood on `date`, ready for other observations.
    ///
    /// `observed` is what this history was fitted to.
    pub fn resume_from(&self, date: Date, observed: &PoolDays, params: &Params) -> CurveFitter {
        let past = self.up_to(date);
        let checkpoints = past.len() / CHECKPOINT_STRIDE;
        let mut state = self.checkpoints[..checkpoints].last().cloned();
        for day in &past[checkpoints * CHECKPOINT_STRIDE..] {
            let observations = &observed[&day.date].observations;
            let next = FilterState::after_day(state.as_ref(), day.date, observations, params);
            state = Some(next);
        }
        let history = self.recent_part(date, params);
        CurveFitter { state, history }
    }

    /// Copies the days up to `date` that later ones look back to, for tenors or a market price.
    pub fn recent_part(&self, date: Date, params: &Params) -> Self {
        let past = self.up_to(date);
        let market_price_days = params.anchor_days + params.blend_days;
        let days_needed = params.tenor_days.max(market_price_days) as i32;
        let too_old = past.partition_point(|day| days_between(day.date, date) > days_needed);
        Self {
            days: past[too_old.saturating_sub(1)..].to_vec(),
            checkpoints: Vec::new(),
        }
    }

    /// Adds a day that is later than all the others.
    pub fn push(&mut self, day: DailyCurve) {
        self.days.push(day);
    }
}

/// Builds a curve's history, one day at a time.
#[derive(Default)]
pub struct CurveFitter {
    state: Option<FilterState>,
    history: CurveHistory,
}

impl CurveFitter {
    /// Takes in a day's observations, of which there is at least one. Days come in date order.
    pub fn observe(&mut self, date: Date, observations: &[Observation], params: &Params) {
        let state = FilterState::after_day(self.state.as_ref(), date, observations, params);
        let curves = state.filters.map(|filter| filter.curve);
        self.state = Some(state);

        let observed_span = TenorSpan::of_observations(observations);
        let since = add_days(date, -(params.tenor_days as i32));
        let latest_first = self.history.days.iter().rev();
        let recent = latest_first.take_while(|day| day.date >= since);
        let span = recent.fold(observed_span, |span, day| span.union(day.observed_span));
        self.history.days.push(DailyCurve {
            date,
            curves,
            observed_span,
            span,
            misfit: misfit(&curves.middle, observations, params),
        });
    }

    /// Keeps the filters for [`CurveHistory::resume_from`]. A pool's fit calls this after each day.
    pub fn keep_checkpoint_if_due(&mut self) {
        if self.history.days.len().is_multiple_of(CHECKPOINT_STRIDE)
            && let Some(state) = &self.state
        {
            self.history.checkpoints.push(state.clone());
        }
    }

    pub fn into_history(self) -> CurveHistory {
        self.history
    }
}

/// Computes the root mean square of the precise observations less the curve.
///
/// A bond near its end shows a spread that is mostly noise. Even if nothing better was observed,
/// its miss counts only when that is a wide gap in its price too.
fn misfit(curve: &Nss, observations: &[Observation], params: &Params) -> Spread {
    let mut squares = 0.0;
    let mut count = 0.0;
    for observation in precise(observations) {
        let miss = (observation.spreads.middle - curve.spread(observation.tenor)).0;
        let points = 100.0 * miss.abs() * observation.tenor;
        if observation.tells_its_spread(params) || points > params.gap_warning {
            squares += miss * miss;
        }
        count += 1.0;
    }
    Spread((squares / count).sqrt())
}

/// Fits a main curve alone to some days' observations, and reads it at a tenor.
///
/// The days come in date order, and each has an observation.
pub fn refitted_spread(
    days: &[(Date, Vec<Observation>)],
    tenor: f64,
    params: &Params,
) -> Option<Spread> {
    let (first_date, first_observations) = days.first()?;
    let mut filter = KalmanFilter::new(starting_level(first_observations, Side::Middle), params);
    let mut span = TenorSpan::of_observations(first_observations);
    let mut previous_date = *first_date;
    for (date, observations) in days {
        filter.predict(years_between(previous_date, *date));
        let measurements = observations
            .iter()
            .map(|seen| seen.measurement(Side::Middle));
        filter.update(measurements, params);
        span = span.union(TenorSpan::of_observations(observations));
        previous_date = *date;
    }
    Some(filter.curve.spread(span.nearest_to(tenor)))
}

fn years_between(from: Date, to: Date) -> f64 {
    f64::from(days_between(from, to)) / 365.0
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::dates::day;
    use crate::methods::nsd::curves::Source;

    /// The expected curve is that of one unbroken fit.
    #[test]
    fn a_resumed_fit_goes_on_exactly_where_its_day_left_off() {
        let params = Params::default();
        let mut observed = PoolDays::new();
        let mut fitter = CurveFitter::default();
        for (count, date) in (0..36).zip(day("2026-01-01").iter_days().step_by(3)) {
            let middle = Spread(0.02 + 0.003 * libm::sin(f64::from(count)));
            let observations = &mut observed.entry(date).or_default().observations;
            observations.push(Observation {
                source: Source::Index,
                tenor: f64::from(1 + count % 13),
                noise: Spread(0.001),
                spreads: Band {
                    lower: middle - Spread(0.001),
                    middle,
                    upper: middle + Spread(0.002),
                },
            });
            fitter.observe(date, observations, &params);
            fitter.keep_checkpoint_if_due();
        }
        let history = fitter.into_history();
        for (before, expected) in history.days.iter().zip(&history.days[1..]) {
            let date = expected.date;
            let mut resumed = history.resume_from(before.date, &observed, &params);
            resumed.observe(date, &observed[&date].observations, &params);
            let next = resumed.history.on(date).unwrap();
            assert_eq!(next.curves, expected.curves);
            assert_eq!(next.span, expected.span);
        }
    }
}
