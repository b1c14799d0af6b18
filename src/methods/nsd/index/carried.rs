//! A bond's last curve of method 2, carried on to a later day (§5.3).

use std::collections::VecDeque;
use std::rc::Rc;

use super::feed::{Feed, Feeds};
use crate::diagnostics::{Issue, Trace};
use crate::methods::nsd::curve::{Observation, Run, Snapshot, Track};
use crate::methods::nsd::notes::{Notice, Reading, Step};
use crate::methods::nsd::pool::Pool;
use crate::methods::nsd::{Bond, Replay};
use crate::model::{Date, days_between};
use crate::pace::Pace;

/// How many carried curves are remembered for other bonds to share.
const REMEMBERED: usize = 64;

/// The curves lately carried. Bonds with the same last curve and the same observations share one.
#[derive(Default)]
pub struct Recent(VecDeque<Rc<Path>>);

struct Path {
    /// The last curve and its day.
    origin: Option<(Pool, Date)>,
    feeds: Vec<(Date, Feed)>,
    track: Track,
}

/// It serves every day after its origin, up to the one that it was made for.
pub struct Carried {
    path: Rc<Path>,
    through: Date,
    last_spread: Option<f64>,
}

impl Carried {
    pub async fn to(
        replay: &Replay,
        bond: &Bond,
        date: Date,
        recent: &mut Recent,
        pace: &Pace,
    ) -> Self {
        let days = &replay.days[..replay.days.partition_point(|&day| day <= date)];
        let last = days
            .iter()
            .rev()
            .find_map(|&day| replay.senior_curve(bond, day));
        let last_spread =
            last.map(|(_, curve)| curve.spread(bond.tenor(curve.date, &replay.params)));
        let origin = last.map(|(pool, curve)| (pool.clone(), curve.date));

        let mut source = Feeds::new(replay, bond, last_spread);
        let later = days
            .iter()
            .filter(|&&day| origin.as_ref().is_none_or(|(_, since)| day > *since));
        let feeds: Vec<_> = later
            .filter_map(|&day| Some((day, source.on(day, &mut Trace::off()).ok()?)))
            .collect();
        if let Some(path) = recent
            .0
            .iter()
            .find(|path| path.origin == origin && path.feeds == feeds)
        {
            return Self {
                path: path.clone(),
                through: date,
                last_spread,
            };
        }

        let branch = |(pool, since): &(Pool, Date)| {
            replay
                .pool(pool)
                .map(|(days, track)| track.branch(days, *since, &replay.params))
        };
        let mut run: Run = origin.as_ref().and_then(branch).unwrap_or_default();
        for (done, (day, feed)) in feeds.iter().enumerate() {
            pace.every(8, done, feeds.len()).await;
            run.observe(*day, observations(replay, feed, *day), &replay.params);
        }
        let path = Rc::new(Path {
            origin,
            feeds,
            track: run.track,
        });
        recent.0.truncate(REMEMBERED - 1);
        recent.0.push_front(path.clone());
        Self {
            path,
            through: date,
            last_spread,
        }
    }

    pub fn covers(&self, date: Date) -> bool {
        date <= self.through
            && self
                .path
                .origin
                .as_ref()
                .is_none_or(|(_, since)| date > *since)
    }

    pub fn track(&self) -> &Track {
        &self.path.track
    }

    fn feeds(&self, date: Date) -> &[(Date, Feed)] {
        &self.path.feeds[..self.path.feeds.partition_point(|(day, _)| *day <= date)]
    }

    /// The latest observations on or before `date`, and what gave them.
    pub fn latest<'a>(
        &'a self,
        replay: &'a Replay,
        date: Date,
    ) -> Option<(&'a Feed, &'a [Observation])> {
        self.feeds(date)
            .last()
            .map(|(day, feed)| (feed, observations(replay, feed, *day)))
    }

    /// The curve on `date`, with how it came there. One that nothing has moved for too long is refused.
    pub fn curve(
        &self,
        replay: &Replay,
        bond: &Bond,
        date: Date,
        trace: &mut Trace,
    ) -> Result<&Snapshot, Issue> {
        let (clause, feeds) = (bond.edition.either("5.3", "5.2"), self.feeds(date));
        let count = feeds.len();
        match &self.path.origin {
            Some((pool, since)) => trace.step(
                clause,
                Step::CarriedOn {
                    circle: pool.circle.clone(),
                    since: *since,
                    count,
                },
            ),
            None => trace.reading(clause, Reading::NeverHadCurve { count }),
        }
        let mut source = Feeds::new(replay, bond, self.last_spread);
        let (why, most) = (source.on(date, trace).err(), replay.params.stale_days);
        let fresh = self
            .track()
            .on(date)
            .filter(|curve| days_between(curve.date, date) <= most as i32);
        let Some(curve) = fresh else {
            let (remedy, place) = why
                .as_ref()
                .map(|why| (why.remedy, why.place.clone()))
                .unwrap_or_default();
            let error = Issue::error(Notice::NoMethod {
                why: why.map(|why| why.message),
            });
            return Err(Issue {
                remedy,
                place,
                ..error
            });
        };
        if let Some(why) = why {
            let warning = Issue::warning(Notice::CurveNotMoved {
                last: curve.date,
                why: why.message,
            });
            trace.raise(Issue {
                remedy: why.remedy,
                place: why.place,
                ..warning
            });
            trace.reading(clause, Reading::RecentCurve { days: most });
            if let Some((day, _)) = feeds.last() {
                source.on(*day, trace)?;
            }
        }
        Ok(curve)
    }
}

fn observations<'a>(replay: &'a Replay, feed: &'a Feed, date: Date) -> &'a [Observation] {
    match feed {
        Feed::Sector(pool) => replay
            .observed(pool, date)
            .map_or(&[], |day| &day.observations),
        Feed::Index(observation) => std::slice::from_ref(observation),
    }
}
