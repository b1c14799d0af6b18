//! What method 3 observes for a bond on one day (§5.3), and the issuer's spread to its index (§4.3).

use super::{IndexSpread, IndexTable};
use crate::diagnostics::{Issue, Publisher, Trace, Value};
use crate::methods::nsd::curve::{Band, Observation, Source};
use crate::methods::nsd::market_price::normal_half_width;
use crate::methods::nsd::notes::{Notice, Reading, Step};
use crate::methods::nsd::pool::Pool;
use crate::methods::nsd::{Bond, Replay, flows};
use crate::model::pricing::{Base, Convention, Pricing, YieldMeasures};
use crate::model::{Date, Rate, Spread, days_between};
use crate::tables::schema;

#[derive(Clone, Debug, PartialEq)]
pub enum Feed {
    /// §5.3.1.
    Sector(Pool),
    /// §5.3.2.
    Index(Observation),
}

/// §4.3, for the bonds of one length.
#[derive(Clone, Copy, Debug)]
struct Smoothed {
    spread: f64,
    count: usize,
    /// The bond's rating group on the last day that counted.
    group: u8,
}

/// One bond's feeds over a run of days on which method 2 has no curve for it.
pub struct Feeds<'a> {
    replay: &'a Replay,
    bond: &'a Bond,
    /// The bond's spread on its last curve, if it had one. Its duration is measured at this spread.
    last_spread: Option<f64>,
    /// By duration bucket. The issuer is not observed during the run, so each is found once.
    smoothed: [Option<Option<Smoothed>>; 3],
}

impl<'a> Feeds<'a> {
    pub fn new(replay: &'a Replay, bond: &'a Bond, last_spread: Option<f64>) -> Self {
        Self {
            replay,
            bond,
            last_spread,
            smoothed: [None; 3],
        }
    }

    pub fn on(&mut self, date: Date, trace: &mut Trace) -> Result<Feed, Issue> {
        let (replay, bond) = (self.replay, self.bond);
        if let Some(names) = replay.indices.eurobond.get(&bond.edition) {
            let index = replay.indices.widest(
                bond.edition,
                &names[usize::from(bond.is_bank())..][..1],
                date,
            )?;
            self.state(index, trace);
            let is_far = |last: &f64| {
                Spread(last - index.spread).bp().abs() > replay.params.misfit_warning_bp
            };
            trace.raise(match self.last_spread.filter(is_far) {
                Some(last) => Issue::warning(Notice::FarFromIndex {
                    last: Spread(last),
                    index: Spread(index.spread),
                }),
                None => Issue::note(Notice::IndexAlone),
            });
            return Ok(self.observation(index, 0.0, trace));
        }
        let group = bond
            .standing(date)
            .group()
            .ok_or_else(|| Issue::missing(Notice::NoRating).needs(&schema::RATINGS))?;
        let sector = bond.sector(group);
        let count = replay.count(&sector, date);
        let found = Step::Observed {
            circle: sector.circle.clone(),
            count,
            least: 1,
        };
        if trace.test(bond.edition.clause("5.3.1"), count > 0, found) {
            return Ok(Feed::Sector(sector));
        }
        let bucket = self.bucket(date, trace)?;
        let names = self
            .table()?
            .cell(bond.security.issuer_type, group, bucket)?;
        trace.step(
            bond.edition.appendix(2, 2),
            Step::Mapped {
                group,
                names: names.to_vec(),
            },
        );
        if names.len() > 1 {
            trace.reading(bond.edition.appendix(2, 2), Reading::WidestIndex);
        }
        let index = replay.indices.widest(bond.edition, names, date)?;
        self.state(index, trace);
        let own = self.issuer_spread(date, group, bucket, trace);
        Ok(self.observation(index, own, trace))
    }

    fn table(&self) -> Result<&'a IndexTable, Issue> {
        self.replay.indices.table.as_ref().map_err(Issue::clone)
    }

    /// §5.2: short, medium or long, by Macaulay's duration.
    fn bucket(&self, date: Date, trace: &mut Trace) -> Result<usize, Issue> {
        let (bond, params) = (self.bond, &self.replay.params);
        let base = self
            .replay
            .case
            .curves()
            .find(bond.edition.base_curve(params), date)?;
        let rate = Rate::from_continuous(
            base.rate(bond.tenor(date, params)).continuous() + self.last_spread.unwrap_or(0.0),
        );
        let payments = bond.schedule.payments(
            date,
            flows::nearest(&bond.schedule, date),
            &mut Trace::off(),
        )?;
        let years = YieldMeasures::at(
            &Pricing::new(date, payments, Base::default(), Convention::ANNUAL),
            rate,
        )
        .duration;
        trace.reading(
            bond.edition.clause("5.2"),
            Reading::Duration { years, rate },
        );
        // The sum of one payment's weights can miss a whole number of years by its last digit.
        let days = (years * 365.0 * 1e6).round() / 1e6;
        Ok(if days < params.short_duration * 365.0 {
            0
        } else {
            1 + usize::from(days > params.long_duration * 365.0)
        })
    }

    fn state(&self, index: &IndexSpread, trace: &mut Trace) {
        let IndexSpread {
            date,
            yield_rate,
            duration,
            ..
        } = *index;
        let (spread, name) = (Spread(index.spread), index.name.clone());
        trace.step(
            self.bond.edition.either("5.3.2", "5.2"),
            Step::IndexSpread {
                name,
                date,
                duration,
                spread,
            },
        );
        let [base, spread] = [yield_rate.continuous() - index.spread, index.spread]
            .map(|rate| Value::Number(100.0 * rate, 4));
        trace.formula(
            r"z_{I} = ln(1 + #0 %) − #1 % = #2 %",
            &[yield_rate.into(), base, spread],
        );
    }

    /// §5.5: the bounds are normal quantiles.
    fn observation(&self, index: &IndexSpread, own: f64, trace: &mut Trace) -> Feed {
        let edition = self.bond.edition;
        let quantile = normal_half_width(edition.rules(&self.replay.params).corridor);
        let (middle, half) = (
            index.spread + own,
            quantile * index.deviation.unwrap_or(0.0),
        );
        match index.deviation.map(Spread) {
            Some(deviation) => {
                let bounds = Step::IndexBounds {
                    middle: Spread(middle),
                    quantile,
                    deviation,
                };
                trace.step(edition.either("5.5", "5.4"), bounds);
            }
            None => trace.warn(Notice::NoIndexVolatility {
                name: index.name.clone(),
            }),
        }
        let spreads = Band {
            lower: middle - half,
            middle,
            upper: middle + half,
        };
        Feed::Index(Observation {
            source: Source::Index,
            tenor: index.duration,
            spreads,
        })
    }

    /// §4.3.
    fn issuer_spread(&mut self, date: Date, group: u8, bucket: usize, trace: &mut Trace) -> f64 {
        let (replay, bond, clause) = (self.replay, self.bond, Publisher::NsdRouble.clause("4.3"));
        let Some(last) = replay
            .pool(&bond.issuer)
            .and_then(|(_, track)| track.on(date))
            .map(|last| last.date)
        else {
            trace.reading(clause, Reading::NoIssuerSpread);
            return 0.0;
        };
        let found = self.smoothed[bucket].unwrap_or_else(|| self.smooth(date, bucket));
        self.smoothed[bucket] = Some(found);
        let Some(Smoothed {
            spread,
            count,
            group: old,
        }) = found
        else {
            trace.raise(Issue::warning(Notice::NoCommonDay).needs(&schema::INDICES));
            return 0.0;
        };
        trace.step(
            clause,
            Step::IssuerSpread {
                spread: Spread(spread),
                count,
                weight: replay.params.smoothing,
            },
        );
        trace.reading(clause, Reading::IssuerSpreadAtDuration);
        let (days, month) = (days_between(last, date), replay.params.month_days);
        if old == group
            || !trace.test(
                clause,
                days >= month as i32,
                Step::Regraded {
                    old,
                    group,
                    days,
                    month,
                },
            )
        {
            return spread;
        }
        let Some((before, after)) = replay
            .group_median(bond, old, date)
            .zip(replay.group_median(bond, group, date))
        else {
            trace.raise(
                Issue::warning(Notice::NoGroupMedians { old, group }).needs(&schema::QUOTES),
            );
            return spread;
        };
        let shifted = spread + after - before;
        trace.reading(clause, Reading::GroupMedian { days: month });
        trace.formula(
            r"#0 + (#1 − #2) = #3",
            &[spread, after, before, shifted].map(|part| Spread(part).into()),
        );
        shifted
    }

    /// Each day's gap between the issuer's curve and the index of that day's rating group, smoothed.
    fn smooth(&self, date: Date, bucket: usize) -> Option<Smoothed> {
        let (replay, bond, weight) = (self.replay, self.bond, self.replay.params.smoothing);
        let table = self.table().ok()?;
        let gaps = replay
            .pool(&bond.issuer)?
            .1
            .up_to(date)
            .iter()
            .filter_map(|snapshot| {
                let group = bond.standing(snapshot.date).group()?;
                let names = table.cell(bond.security.issuer_type, group, bucket).ok()?;
                let index = replay
                    .indices
                    .widest(bond.edition, names, snapshot.date)
                    .ok()?;
                Some(Smoothed {
                    spread: snapshot.spread(index.duration) - index.spread,
                    count: 1,
                    group,
                })
            });
        gaps.reduce(|old, new| Smoothed {
            spread: weight * old.spread + (1.0 - weight) * new.spread,
            count: old.count + 1,
            group: new.group,
        })
    }
}
