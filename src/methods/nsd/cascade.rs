//! One bond through the three methods (§2).

use super::curve::{Band, Observation, Snapshot};
use super::flows::Flows;
use super::index::{Carried, Feed, Recent};
use super::market_price::{MarketPrice, Sifted, Tape};
use super::notes::{Notice, Reading, Step};
use super::pool::Circle;
use super::rating::Grades;
use super::spread::Chosen;
use super::{Bond, Industry, OnScale, Replay, flows};
use crate::diagnostics::{Clause, Issue, Severity, Trace};
use crate::methods::fair_value::FairValue;
use crate::model::pricing::Base;
use crate::model::rating::Scale;
use crate::model::schedule::Schedule;
use crate::model::security::IssuerType;
use crate::model::{CleanPrice, Date, Level, Money, Spread};
use crate::pace::{Pace, finish};
use crate::tables::schema;

/// A day of a bond's price history.
#[derive(Clone, Copy, Debug)]
pub struct PricedDay {
    pub date: Date,
    pub level: Level,
    pub prices: Band<CleanPrice>,
}

/// The curve that methods 2 and 3 have for a bond on a day.
pub struct CurveDay {
    /// `None` for a curve of method 3.
    pub circle: Option<Circle>,
    pub snapshot: Snapshot,
    pub observations: Vec<Observation>,
    pub tenor: f64,
    /// The bond's own spread that day, by whichever method priced it.
    pub spread: Spread,
}

/// What methods 2 and 3 come to.
struct Modelled {
    level: Level,
    rule: Clause,
    spreads: Band<Spread>,
}

pub struct Cascade<'a> {
    replay: &'a Replay,
    bond: &'a Bond,
    carried: Option<Carried>,
}

impl<'a> Cascade<'a> {
    pub fn new(replay: &'a Replay, bond: &'a Bond) -> Self {
        Self {
            replay,
            bond,
            carried: None,
        }
    }

    /// Does ahead, with pauses, the one long part of [`Cascade::value`]: carrying a curve by method 3.
    pub async fn prepare(&mut self, recent: &mut Recent, pace: &Pace) {
        let (replay, bond, date) = (self.replay, self.bond, self.replay.date);
        if self.market_price(date).is_none() && self.second(date, &mut Trace::off()).is_none() {
            self.carried = Some(Carried::to(replay, bond, date, recent, pace).await);
        }
    }

    /// The fair value on the valuation date.
    pub fn value(&mut self, trace: &mut Trace) -> Result<FairValue, Issue> {
        let (replay, bond, date) = (self.replay, self.bond, self.replay.date);
        trace.heading(Step::Bond);
        self.introduce(trace);
        let schedule = Schedule::resolve(&bond.security, replay.case.curves(), date, trace)?;
        let (face, accrued) = schedule.face_and_accrued(date, trace)?;

        trace.heading(Step::MarketPrices);
        let mut tape = Tape::new(&bond.security.trades, bond.edition, &replay.params);
        let sifted = finish(tape.sift(
            date,
            face,
            bond.price_before(date),
            &Pace::unbroken(),
            trace,
        ));
        sifted.iter().for_each(|sifted| tape.warn(sifted, trace));
        if let Some(market) = sifted.and_then(|sifted| sifted.price) {
            return Ok(self.at_market(market, &schedule, face, accrued, trace));
        }

        let Modelled {
            level,
            rule,
            spreads,
        } = self.model(date, trace)?;
        trace.heading(Step::Discounting);
        let flows = self.flows(&schedule, trace)?;
        let pricing = flows.pricing(spreads.middle, trace)?;
        let dirty = pricing.value(spreads.middle, trace)?;
        let price = |dirty| CleanPrice::from_dirty(dirty, accrued, face);
        let (clean, lower, upper) = (
            price(dirty),
            price(flows.value(spreads.upper)?),
            price(flows.value(spreads.lower)?),
        );
        let [of_price, of_corridor] = match level {
            Level::Two => [
                bond.edition.either("4.9", "4.8"),
                bond.edition.either("4.10", "4.9"),
            ],
            _ => [
                bond.edition.either("5.6", "5.5"),
                bond.edition.either("5.7", "5.6"),
            ],
        };
        trace.step(
            of_price,
            Step::ModelPrice {
                spread: spreads.middle,
                price: clean,
            },
        );
        trace.formula(
            r"P = \frac{\sum_{i} CF_{i} e^{−(r(τ_{i}) + z) τ_{i}} − A}{N} = \frac{#0 − #1}{#2} = #3 %",
            &[dirty.into(), accrued.into(), face.into(), clean.into()],
        );
        trace.step(
            of_corridor,
            Step::ModelCorridor {
                lower,
                widest: spreads.upper,
                upper,
                narrowest: spreads.lower,
            },
        );
        Ok(FairValue {
            level,
            rule,
            clean: Some(clean),
            accrued: Some(accrued),
            face: Some(face),
            dirty,
            spread: Some(spreads.middle.continuous()),
            corridor: Some((lower, upper)),
            model: Some(pricing.into_owned()),
        })
    }

    /// §1.1 and §4.8: whether the edition is meant for the bond, and how it is rated.
    fn introduce(&self, trace: &mut Trace) {
        let (bond, edition, params) = (self.bond, self.bond.edition, &self.replay.params);
        let currency = bond.security.currency.clone();
        trace.step(
            edition.clause("1.1"),
            if edition.is_rouble() {
                Step::RoubleEdition
            } else {
                Step::EurobondEdition { currency }
            },
        );
        if edition.is_rouble()
            && !Grades::on(&bond.security.ratings, params.rouble_rated_on).has_international()
        {
            trace.raise(
                Issue::warning(Notice::NotRatedAbroad {
                    date: params.rouble_rated_on,
                })
                .needs(&schema::RATINGS),
            );
        } else if !edition.is_rouble() && bond.security.issuer_type != IssuerType::Corporate {
            trace.warn(Notice::NotCorporate);
        }
        if let Some((count, first, why)) = bond.unused.clone() {
            trace.raise(Issue {
                remedy: why.remedy,
                ..Issue::warning(Notice::PricesUnused {
                    count,
                    first,
                    why: why.message,
                })
            });
        }
        let clause = edition.either("4.8", "4.7");
        let Some(grade) = bond.standing(self.replay.date).grade else {
            return trace.step(clause, Step::Unrated);
        };
        let (notch, scale, holder, agency) = (grade.notch, grade.scale, grade.holder, grade.agency);
        trace.step(
            clause,
            Step::Rated {
                notch,
                scale: OnScale(scale),
                holder,
                agency,
                group: grade.group(),
            },
        );
        if scale == Scale::International && edition.is_rouble() {
            trace.reading(edition.appendix(5, 5), Reading::WorseGroup);
        }
    }

    fn flows<'s>(&self, schedule: &'s Schedule, trace: &mut Trace) -> Result<Flows<'s>, Issue> {
        let (
            Replay {
                case, params, date, ..
            },
            bond,
        ) = (self.replay, self.bond);
        let base = Base::of(
            case.curves()
                .on(bond.edition.base_curve(params), *date, trace)?,
        );
        let (convention, clause) = (
            bond.edition.convention(params),
            bond.edition.either("4.4", "4.3"),
        );
        if !bond.edition.is_rouble() {
            trace.reading(
                clause,
                Reading::DayCount {
                    day_count: convention.day_count,
                },
            );
            if bond.all_options || bond.security.record.flag("subordinated") == Some(true) {
                trace.reading(clause, Reading::BorrowedOptions);
            }
        }
        if !bond.all_options {
            let horizon = flows::nearest(schedule, *date);
            let (date, strike) = (horizon.date, horizon.strike);
            trace.step(
                clause,
                horizon
                    .right
                    .map_or(Step::ToMaturity { date }, |_| Step::ToOption {
                        date,
                        strike,
                    }),
            );
        }
        Flows::new(schedule, bond.all_options, *date, base, convention, trace)
    }

    /// The price stands without a base curve, so a spread that cannot be found is only a warning.
    fn at_market(
        &self,
        market: MarketPrice,
        schedule: &Schedule,
        face: Money,
        accrued: Money,
        trace: &mut Trace,
    ) -> FairValue {
        let (edition, dirty) = (self.bond.edition, market.price.dirty(accrued, face));
        trace.formula(
            r"P = #0 % × #1 + #2 = #3",
            &[
                market.price.into(),
                face.into(),
                accrued.into(),
                dirty.into(),
            ],
        );
        trace.heading(Step::ImpliedSpread);
        let spread = self.flows(schedule, trace).and_then(|flows| {
            let spread = flows.solve(dirty)?;
            trace.step(edition.either("4.9", "4.8"), Step::MarketSpread { spread });
            flows.pricing(spread, trace)?.value(spread, trace)?;
            Ok(spread)
        });
        FairValue {
            level: Level::One,
            rule: edition.clause("3.13"),
            clean: Some(market.price),
            accrued: Some(accrued),
            face: Some(face),
            dirty,
            spread: spread
                .map_err(|why| {
                    trace.raise(Issue {
                        severity: Severity::Warning,
                        ..why
                    })
                })
                .ok()
                .map(Spread::continuous),
            corridor: Some((market.lower, market.upper)),
            model: None,
        }
    }

    /// Method 2, else method 3.
    fn model(&mut self, date: Date, trace: &mut Trace) -> Result<Modelled, Issue> {
        let (replay, bond) = (self.replay, self.bond);
        if bond.standing(date).defaulted {
            return Err(Issue::error(Notice::Defaulted));
        }
        // With no base curve nothing was observed, and that is the thing to say.
        replay
            .case
            .curves()
            .find(bond.edition.base_curve(&replay.params), date)?;
        trace.heading(Step::Curves);
        let chosen = match self.second(date, trace) {
            Some((_, chosen)) => chosen,
            None if bond.security.is_government() => {
                let (rule, zero) = (bond.edition.clause("5.1"), Spread(0.0));
                trace.heading(Step::Indices);
                trace.reading(rule, Reading::GovernmentAtZero);
                return Ok(Modelled {
                    level: Level::Three,
                    rule,
                    spreads: Band {
                        lower: zero,
                        middle: zero,
                        upper: zero,
                    },
                });
            }
            None => self.third(date, trace)?,
        };
        Ok(Modelled {
            level: chosen.level,
            rule: chosen.rule,
            spreads: chosen.spreads(replay, bond, date, trace),
        })
    }

    /// §4.5: the first curve with observations enough on the day.
    fn second(&self, date: Date, trace: &mut Trace) -> Option<(&'a Circle, Chosen<'a>)> {
        let (replay, bond, edition) = (self.replay, self.bond, self.bond.edition);
        let [of_issuer, of_peers] = [
            edition.either("4.5.1", "4.4.1"),
            edition.either("4.5.2", "4.4.2"),
        ];
        if bond.is_apart || replay.pool(&bond.juniors).is_some() {
            trace.reading(of_issuer, Reading::JuniorApart);
        }
        for (pool, least) in replay.candidates(bond, date, true) {
            let is_own = matches!(
                pool.circle,
                Circle::Issuer { .. } | Circle::Subordinated { .. }
            );
            let (rule, count) = (
                if is_own { of_issuer } else { of_peers },
                replay.count(pool, date),
            );
            if let Circle::Industry {
                industry: Industry::Other { name },
                ..
            } = &pool.circle
            {
                trace.warn(Notice::UnlistedIndustry { name: name.clone() });
            }
            if trace.test(
                rule,
                count >= least,
                Step::Observed {
                    circle: pool.circle.clone(),
                    count,
                    least,
                },
            ) {
                let (track, observations) = (
                    &replay.pool(pool)?.1,
                    &replay.observed(pool, date)?.observations,
                );
                let is_senior = *pool != bond.juniors;
                return Some((
                    &pool.circle,
                    Chosen {
                        level: Level::Two,
                        rule,
                        track,
                        today: track.on(date)?,
                        observations,
                        is_senior,
                    },
                ));
            }
        }
        if bond.standing(date).peers.is_none() {
            trace.test(of_peers, false, Step::NoPeers);
        }
        if bond.industry.is_none() {
            trace.raise(Issue::warning(Notice::NoIndustry).at(bond.security.record.place.clone()));
        }
        None
    }

    /// §5.3.
    fn third(&mut self, date: Date, trace: &mut Trace) -> Result<Chosen<'_>, Issue> {
        let (replay, bond) = (self.replay, self.bond);
        trace.heading(Step::Indices);
        self.carried.take_if(|carried| !carried.covers(date));
        let carry = || {
            finish(Carried::to(
                replay,
                bond,
                date,
                &mut Recent::default(),
                &Pace::unbroken(),
            ))
        };
        let carried = self.carried.get_or_insert_with(carry);
        let today = carried.curve(replay, bond, date, trace)?;
        let (feed, observations) = carried.latest(replay, date).unzip();
        let rule = match feed {
            Some(Feed::Sector(_)) => bond.edition.clause("5.3.1"),
            Some(Feed::Index(_)) => bond.edition.either("5.3.2", "5.2"),
            None => bond.edition.either("5.3", "5.2"),
        };
        let (track, observations) = (carried.track(), observations.unwrap_or_default());
        Ok(Chosen {
            level: Level::Three,
            rule,
            track,
            today,
            observations,
            is_senior: true,
        })
    }

    fn market_price(&self, date: Date) -> Option<MarketPrice> {
        self.bond
            .prices
            .binary_search_by_key(&date, |price| price.date)
            .ok()
            .map(|place| self.bond.prices[place])
    }

    /// What the cascade gave on each of these days. A day with no price is left out.
    pub fn history(&mut self, days: &[Date]) -> Vec<PricedDay> {
        // Backwards, so that a curve carried to one day serves the days before it.
        let mut history: Vec<PricedDay> = days
            .iter()
            .rev()
            .filter_map(|&date| self.priced(date).ok())
            .collect();
        history.reverse();
        history
    }

    fn priced(&mut self, date: Date) -> Result<PricedDay, Issue> {
        if let Some(MarketPrice {
            price,
            lower,
            upper,
            ..
        }) = self.market_price(date)
        {
            return Ok(PricedDay {
                date,
                level: Level::One,
                prices: Band {
                    lower,
                    middle: price,
                    upper,
                },
            });
        }
        let flows = self
            .bond
            .flows(&self.replay.case, date, &self.replay.params)?;
        let (face, accrued) = self
            .bond
            .schedule
            .face_and_accrued(date, &mut Trace::off())?;
        let Modelled { level, spreads, .. } = self.model(date, &mut Trace::off())?;
        let price = |spread| {
            flows
                .value(spread)
                .map(|dirty| CleanPrice::from_dirty(dirty, accrued, face))
        };
        let prices = Band {
            lower: price(spreads.upper)?,
            middle: price(spreads.middle)?,
            upper: price(spreads.lower)?,
        };
        Ok(PricedDay {
            date,
            level,
            prices,
        })
    }

    /// A day's trades after the filter, if method 1 was tried on them.
    pub fn trades(&self, date: Date) -> Option<Sifted<'a>> {
        let (bond, face) = (self.bond, self.bond.schedule.face(date));
        let mut tape = Tape::new(&bond.security.trades, bond.edition, &self.replay.params);
        finish(tape.sift(
            date,
            face,
            bond.price_before(date),
            &Pace::unbroken(),
            &mut Trace::off(),
        ))
    }

    pub fn curve(&mut self, date: Date) -> Option<CurveDay> {
        let (replay, bond, trace) = (self.replay, self.bond, &mut Trace::off());
        let modelled = self.model(date, trace).ok()?.spreads.middle;
        let own = bond
            .observations
            .iter()
            .find(|(day, _)| *day == date)
            .filter(|_| self.market_price(date).is_some());
        let (circle, chosen) = match self.second(date, trace) {
            Some((circle, chosen)) => (Some(circle.clone()), chosen),
            None if bond.security.is_government() => return None,
            None => (None, self.third(date, trace).ok()?),
        };
        Some(CurveDay {
            circle,
            snapshot: chosen.today.clone(),
            observations: chosen.observations.to_vec(),
            tenor: bond.tenor(date, &replay.params),
            spread: own.map_or(modelled, |(_, seen)| Spread(seen.spreads.middle)),
        })
    }
}
