//! §5.3: a bond's last curve of method 2, carried on to a later day by other observations.

use std::rc::Rc;

use super::feed::{Feed, FeedFinder, FeedSource};
use crate::diagnostics::{Issue, Trace};
use crate::methods::nsd::back_test::{Route, Start};
use crate::methods::nsd::clauses;
use crate::methods::nsd::curves::{
    ChosenCurve, CurveFitter, CurveHistory, DailyCurve, Pool, last_ordinary_curve,
};
use crate::methods::nsd::explain::{Answer, Question};
use crate::methods::nsd::history::{BondOnDay, MarketHistory};
use crate::methods::nsd::words::{Notice, Reading, Step};
use crate::model::{Date, Level, Spread, days_between};

/// The last curve that method 2 had for a bond.
#[derive(PartialEq)]
struct LastCurve {
    pool: Pool,
    /// `t last`
    date: Date,
}

/// The curve that method 3 starts from, and what it observes on each day after that.
pub struct CarryPlan {
    /// With no last curve, a new one starts from the first feed.
    last_curve: Option<LastCurve>,
    /// The bond's spread on its last curve.
    last_spread: Option<Spread>,
    /// In date order. A day with nothing to observe is left out.
    pub feeds: Vec<Feed>,
    /// The day that the plan was made for.
    through: Date,
}

impl CarryPlan {
    pub fn new(day: BondOnDay) -> Self {
        let mut days = day.history.days_up_to(day.date);
        let mut last_curve = None;
        let mut last_spread = None;
        if let Some(last) = last_ordinary_curve(day) {
            let date = last.curve.date;
            last_spread = Some(last.curve.spread(day.with_date(date).tenor()));
            last_curve = Some(LastCurve {
                pool: last.pool.clone(),
                date,
            });
            days = &days[days.partition_point(|&earlier| earlier <= date)..];
        }
        let finder = FeedFinder::new(last_spread);
        let feed_on = |&date: &Date| finder.feed_on(day.with_date(date), &mut Trace::off()).ok();
        Self {
            last_curve,
            last_spread,
            feeds: days.iter().filter_map(feed_on).collect(),
            through: day.date,
        }
    }

    /// Restores the last curve's filters, ready for the first feed.
    pub fn start(&self, history: &MarketHistory) -> CurveFitter {
        let Some(last) = &self.last_curve else {
            return CurveFitter::default();
        };
        let pool = &history.pools[&last.pool];
        pool.curves
            .resume_from(last.date, &pool.days, &history.params)
    }

    /// Carries the curve through every feed.
    pub fn carry_out(self, history: &MarketHistory) -> CarriedCurve {
        let mut fitter = self.start(history);
        for feed in &self.feeds {
            feed.update(&mut fitter, history);
        }
        CarriedCurve::new(self, fitter)
    }
}

/// A plan that has been carried out.
pub struct CarriedCurve {
    plan: CarryPlan,
    curves: Rc<CurveHistory>,
}

impl CarriedCurve {
    /// Joins a plan with the fitter that has taken in all its feeds.
    pub fn new(plan: CarryPlan, fitter: CurveFitter) -> Self {
        Self {
            plan,
            curves: Rc::new(fitter.into_history()),
        }
    }

    /// Whether another bond's plan would give the same curves.
    pub fn follows(&self, plan: &CarryPlan) -> bool {
        self.plan.last_curve == plan.last_curve && self.plan.feeds == plan.feeds
    }

    /// Gives the same curves to another bond, whose plan this one follows.
    pub fn shared_with(&self, plan: CarryPlan) -> Self {
        Self {
            plan,
            curves: self.curves.clone(),
        }
    }

    /// Whether it serves a day. It serves those after the last curve, up to the one it was made for.
    pub fn covers(&self, date: Date) -> bool {
        let last_curve = self.plan.last_curve.as_ref();
        date <= self.plan.through && last_curve.is_none_or(|last| date > last.date)
    }

    /// Gives the curve on a day that it covers, and says in the working how it came there.
    pub fn curve_on<'a>(
        &'a self,
        day: BondOnDay<'a>,
        trace: &mut Trace,
    ) -> Result<ChosenCurve<'a>, Issue> {
        let feeds = &self.plan.feeds;
        let feeds = &feeds[..feeds.partition_point(|feed| feed.date <= day.date)];
        self.show_start(day, feeds.len(), trace);
        let last_feed = feeds.last();
        let today = self.fresh_curve(day, last_feed, trace)?;

        let rule = match last_feed.map(|feed| &feed.source) {
            Some(FeedSource::Sector(_)) => {
                trace.decide(Question::CarriedBy, Answer::Sector);
                clauses::BY_SECTOR
            }
            Some(FeedSource::Index(_)) => {
                trace.decide(Question::CarriedBy, Answer::Index);
                clauses::BY_INDEX
            }
            None => clauses::CARRIED_CURVE,
        };
        Ok(ChosenCurve {
            level: Level::Three,
            rule: day.cite(rule),
            route: self.route(day, last_feed),
            peer_group: None,
            past: &self.curves,
            today,
            observations: last_feed.map_or(&[], |feed| feed.observations(day.history)),
        })
    }

    /// Names the route that a back-test repeats. A feed soon pulls the curve to its own level.
    fn route(&self, day: BondOnDay, last_feed: Option<&Feed>) -> Route {
        match (last_feed.map(|feed| &feed.source), &self.plan.last_curve) {
            (Some(FeedSource::Sector(_)), _) => Route::from(Start::Sector),
            (None, Some(last)) => {
                Route::of_pool(&last.pool).carried(None, days_between(last.date, day.date))
            }
            (Some(FeedSource::Index(_)), _) | (None, None) => Route::from(Start::Index),
        }
    }

    fn show_start(&self, day: BondOnDay, count: usize, trace: &mut Trace) {
        let clause = day.cite(clauses::CARRIED_CURVE);
        let Some(last) = &self.plan.last_curve else {
            trace.reading(clause, Reading::NeverHadCurve { count });
            return;
        };
        let step = Step::CarriedOn {
            peer_group: last.pool.peer_group.clone(),
            since: last.date,
            count,
        };
        trace.step(clause, step);
    }

    /// Gives the day's curve, unless nothing has moved it for too long.
    ///
    /// The feed that last moved it is found again here, so that the working shows it.
    fn fresh_curve(
        &self,
        day: BondOnDay,
        last_feed: Option<&Feed>,
        trace: &mut Trace,
    ) -> Result<&DailyCurve, Issue> {
        let finder = FeedFinder::new(self.plan.last_spread);
        let why_no_feed = finder.feed_on(day, trace).err();
        let days = day.params().stale_days;
        let is_fresh = |curve: &&DailyCurve| days_between(curve.date, day.date) <= days as i32;
        let Some(curve) = self.curves.on(day.date).filter(is_fresh) else {
            return Err(no_method(why_no_feed));
        };
        if let Some(reason) = why_no_feed {
            warn_of_unmoved_curve(day, curve.date, reason, trace);
            if let Some(feed) = last_feed {
                finder.feed_on(day.with_date(feed.date), trace)?;
            }
        }
        Ok(curve)
    }
}

/// Warns that the curve of the day `last` serves, because nothing moved it on the day itself.
pub fn warn_of_unmoved_curve(day: BondOnDay, last: Date, reason: Issue, trace: &mut Trace) {
    let why = reason.message.clone();
    let warning = Issue::warning(Notice::CurveNotMoved { last, why });
    trace.raise(with_advice_of(reason, warning));
    let days = day.params().stale_days;
    trace.reading(
        day.cite(clauses::CARRIED_CURVE),
        Reading::RecentCurve { days },
    );
}

/// Makes the error for a bond that none of the three methods can value.
fn no_method(why_no_feed: Option<Issue>) -> Issue {
    let why = why_no_feed.as_ref().map(|reason| reason.message.clone());
    let error = Issue::error(Notice::NoMethod { why });
    match why_no_feed {
        Some(reason) => with_advice_of(reason, error),
        None => error,
    }
}

/// Gives an issue the place and the remedy of the reason that it quotes.
fn with_advice_of(reason: Issue, issue: Issue) -> Issue {
    Issue {
        remedy: reason.remedy,
        place: reason.place,
        ..issue
    }
}
