//! §5.3.1–5.3.2 and §5.5: what method 3 observes for a bond on one day.

use super::issuer_spread::IssuerSpread;
use super::spreads::IndexSpread;
use super::table::{DurationClass, duration_class};
use crate::diagnostics::{Issue, Trace, Value};
use crate::math::dates::add_days;
use crate::methods::nsd::band::Band;
use crate::methods::nsd::clauses;
use crate::methods::nsd::curves::{CurveFitter, Observation, Pool, RatingGroup, Source};
use crate::methods::nsd::history::{BondOnDay, MarketHistory};
use crate::methods::nsd::market_price::normal_half_width;
use crate::methods::nsd::words::{Notice, Reading, Step};
use crate::model::{Date, Spread, Text};
use crate::tables::schema;

/// What carries a curve on for one day.
#[derive(Clone, Debug, PartialEq)]
pub struct Feed {
    pub date: Date,
    pub source: FeedSource,
}

#[derive(Clone, Debug, PartialEq)]
pub enum FeedSource {
    /// §5.3.1: the spreads of the bond's sector and rating group.
    Sector(Pool),
    /// §5.3.2: an index's spread, with the issuer's spread to it.
    Index(Observation),
}

impl Feed {
    pub fn observations<'a>(&'a self, history: &'a MarketHistory) -> &'a [Observation] {
        match &self.source {
            FeedSource::Sector(pool) => history.observations(pool, self.date),
            FeedSource::Index(observation) => std::slice::from_ref(observation),
        }
    }

    /// Moves a curve on by this day's observations.
    pub fn update(&self, fitter: &mut CurveFitter, history: &MarketHistory) {
        fitter.observe(self.date, self.observations(history), &history.params);
    }
}

/// Finds one bond's feeds, over a run of days on which method 2 has no curve for it.
pub struct FeedFinder {
    /// The bond's spread on its last curve, if it had one.
    last_spread: Option<Spread>,
    issuer_spread: IssuerSpread,
}

impl FeedFinder {
    pub fn new(last_spread: Option<Spread>) -> Self {
        Self {
            last_spread,
            issuer_spread: IssuerSpread::default(),
        }
    }

    /// Finds the day's feed, or the reason that there is none.
    pub fn feed_on(&self, day: BondOnDay, trace: &mut Trace) -> Result<Feed, Issue> {
        let BondOnDay { bond, date, .. } = day;
        let indices = &day.history.indices;
        let source = match indices.eurobond_index(bond.edition, bond.is_bank()) {
            Some(name) => FeedSource::Index(self.eurobond_index(day, name, trace)?),
            None => self.sector_or_index(day, trace)?,
        };
        Ok(Feed { date, source })
    }

    /// §5.3.1, else §5.3.2.
    fn sector_or_index(&self, day: BondOnDay, trace: &mut Trace) -> Result<FeedSource, Issue> {
        let group = rating_group(day)?;
        let sector = day.bond.sector_pool(group);
        let count = day.history.observations(&sector, day.date).len();
        let step = Step::Observed {
            peer_group: sector.peer_group.clone(),
            count,
            least: 1,
        };
        if trace.test(day.cite(clauses::BY_SECTOR), count > 0, step) {
            return Ok(FeedSource::Sector(sector));
        }
        Ok(FeedSource::Index(self.rouble_index(day, group, trace)?))
    }

    /// §5.3.2: the spread of the index in the table, plus the issuer's spread of §4.3.
    fn rouble_index(
        &self,
        day: BondOnDay,
        group: RatingGroup,
        trace: &mut Trace,
    ) -> Result<Observation, Issue> {
        let class = duration_class(day, self.last_spread.unwrap_or_default(), trace)?;
        let index = index_in_table(day, group, class, trace)?;
        show_index(day, index, trace);
        let issuer_spread = self.issuer_spread.on(day, group, class, trace);
        Ok(index_observation(day, index, issuer_spread, trace))
    }

    /// E5.2: the index alone. The eurobond edition adds nothing for the borrower.
    fn eurobond_index(
        &self,
        day: BondOnDay,
        name: &Text,
        trace: &mut Trace,
    ) -> Result<Observation, Issue> {
        let indices = &day.history.indices;
        let index = indices.spread_on(day.bond.edition, name, day.date)?;
        show_index(day, index, trace);
        if let Some(last) = self.last_spread
            && (last - index.spread).bp().abs() > day.params().misfit_warning_bp
        {
            let index = index.spread;
            trace.warn(Notice::FarFromIndex { last, index });
        } else {
            trace.raise(Issue::note(Notice::IndexAlone));
        }
        Ok(index_observation(day, index, Spread::ZERO, trace))
    }
}

fn rating_group(day: BondOnDay) -> Result<RatingGroup, Issue> {
    let group = day.standing().rating_group();
    group.ok_or_else(|| Issue::missing(Notice::NoRating).needs(&schema::RATINGS))
}

/// Finds the bond's index on the day. `last_spread` is used only to class its duration.
pub fn index_for<'a>(
    day: BondOnDay<'a>,
    last_spread: Spread,
    trace: &mut Trace,
) -> Result<&'a IndexSpread, Issue> {
    let indices = &day.history.indices;
    if let Some(name) = indices.eurobond_index(day.bond.edition, day.bond.is_bank()) {
        return indices.spread_on(day.bond.edition, name, day.date);
    }
    let group = rating_group(day)?;
    let class = duration_class(day, last_spread, trace)?;
    index_in_table(day, group, class, trace)
}

/// Appendix 2: finds the index of a rating group and a duration.
fn index_in_table<'a>(
    day: BondOnDay<'a>,
    group: RatingGroup,
    class: DurationClass,
    trace: &mut Trace,
) -> Result<&'a IndexSpread, Issue> {
    let indices = &day.history.indices;
    let sector = day.bond.security.issuer_type;
    let names = indices.table()?.cell(sector, group, class)?;
    let clause = day.cite(clauses::INDEX_TABLE);
    let step = Step::IndexChosen {
        group,
        names: names.to_vec(),
    };
    trace.step(clause, step);
    if names.len() > 1 {
        trace.reading(clause, Reading::WidestIndex);
    }
    indices.widest_on(names, day.date)
}

/// Warns if the index's yield has jumped after the day `since`.
pub fn warn_of_jump(index: &IndexSpread, since: Date, trace: &mut Trace) {
    if let Some(jump) = index.last_jump
        && jump.date > since
    {
        let warning = Issue::warning(Notice::IndexJump {
            name: index.name.clone(),
            from: jump.from,
            to: jump.to,
            date: jump.date,
        });
        trace.raise(warning.needs(&schema::INDICES));
    }
}

/// Finds the day after which a jump of the index bears on a price by the printed method.
///
/// A jump widens the corridor for a month. Unless it is reversed, it also stays in the price until
/// a month of the issuer's own observations has measured its spread to the index anew.
fn jumps_count_after(day: BondOnDay, index: &IndexSpread) -> Date {
    let BondOnDay { history, bond, .. } = day;
    let params = day.params();
    let month_before = |date| add_days(date, -(params.month_days as i32));
    if index.last_jump.is_none() {
        return day.date;
    }
    let issuer_curves = history.curves(&bond.issuer_pool);
    let last_observed = issuer_curves.and_then(|curves| curves.on(day.date));
    let measured = last_observed.map_or(Date::MIN, |curve| month_before(curve.date));
    let then = history
        .indices
        .latest_spread(bond.edition, &index.name, measured, i32::MAX);
    let since_then_bp = index.net_jump_bp - then.map_or(0.0, |then| then.net_jump_bp);
    if since_then_bp.abs() > params.index_jump_bp {
        measured
    } else {
        month_before(day.date)
    }
}

/// §5.5: places the spread at the index's duration, between normal quantiles of its volatility.
fn index_observation(
    day: BondOnDay,
    index: &IndexSpread,
    issuer_spread: Spread,
    trace: &mut Trace,
) -> Observation {
    let params = day.params();
    warn_of_jump(index, jumps_count_after(day, index), trace);
    let thresholds = day.bond.edition.thresholds(params);
    let quantile = normal_half_width(thresholds.corridor_probability);
    let middle = index.spread + issuer_spread;
    let half_width = match index.deviation {
        Some(deviation) => {
            let step = Step::IndexBounds {
                middle,
                quantile,
                deviation,
            };
            trace.step(day.cite(clauses::INDEX_BOUNDS), step);
            deviation * quantile
        }
        None => {
            let name = index.name.clone();
            trace.warn(Notice::NoIndexVolatility { name });
            Spread::ZERO
        }
    };
    Observation {
        source: Source::Index,
        tenor: index.duration,
        spreads: Band {
            lower: middle - half_width,
            middle,
            upper: middle + half_width,
        },
        noise: Spread::from_bp(params.noise_bp),
    }
}

pub fn show_index(day: BondOnDay, index: &IndexSpread, trace: &mut Trace) {
    let step = Step::IndexSpread {
        name: index.name.clone(),
        date: index.date,
        duration: index.duration,
        spread: index.spread,
    };
    trace.step(day.cite(clauses::BY_INDEX), step);
    let base_rate = index.yield_rate.continuous() - index.spread.0;
    trace.formula(
        r"z_{I} = ln(1 + #0 %) − #1 % = #2 %",
        &[
            index.yield_rate.into(),
            Value::Number(100.0 * base_rate, 4),
            Value::Number(index.spread.pct(), 4),
        ],
    );
}
