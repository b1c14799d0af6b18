//! One bond's own history: its ratings, its market prices, and the spreads that it shows to the curves.

use std::sync::Arc;

use super::curve::{Band, Observation, Source};
use super::edition::Edition;
use super::flows::Flows;
use super::market_price::{MarketPrice, Tape};
use super::notes::Notice;
use super::pool::{Circle, Pool};
use super::rating::{Grade, Grades};
use super::{Industry, OnScale, Params, Sector, flows};
use crate::diagnostics::{Issue, Trace};
use crate::model::market::{Quote, on_day, up_to};
use crate::model::pricing::Base;
use crate::model::rating::{Holder, Notch};
use crate::model::schedule::Schedule;
use crate::model::security::{BondType, IssuerType};
use crate::model::{Case, CleanPrice, Date, Security};
use crate::pace::Pace;
use crate::tables::schema;

/// Where a bond stands from one rating action to the next.
#[derive(Clone, Debug)]
pub struct Standing {
    pub from: Date,
    pub grade: Option<Grade>,
    pub defaulted: bool,
    pub peers: Option<Pool>,
    /// For §6.7.2: the groups of the issue's own rating and of the issuer's.
    pub issue_and_issuer: Option<(u8, u8)>,
}

impl Standing {
    pub fn group(&self) -> Option<u8> {
        self.grade?.group()
    }
}

#[derive(Debug)]
pub struct Bond {
    pub security: Arc<Security>,
    pub(super) edition: Edition,
    pub(super) industry: Option<Industry>,
    /// §6.1.
    pub(super) all_options: bool,
    /// §6.7: perpetual or subordinated.
    pub(super) junior: bool,
    pub(super) issuer: Pool,
    pub(super) juniors: Pool,
    /// Whether it feeds the curve of its issuer's junior bonds, in place of all the others.
    pub(super) is_apart: bool,
    /// As known on the first day of the history.
    pub(super) schedule: Schedule,
    /// In date order. The first holds from the beginning of time.
    standings: Vec<Standing>,
    pub(super) prices: Vec<MarketPrice>,
    pub(super) observations: Vec<(Date, Observation)>,
    /// How many days had a price that gave no spread, the first of them, and why.
    pub(super) unused: Option<(usize, Date, Issue)>,
}

impl Bond {
    /// Replays the days from `first` to `last` for the security at this place of the case.
    pub(super) async fn replay(
        case: &Case,
        place: usize,
        (first, last): (Date, Date),
        params: &Params,
        pace: &Pace,
    ) -> Result<Self, Issue> {
        let security = &case.securities[place];
        let mut bond = Self::new(case, security, first, last, params)?;
        let trades = up_to(&security.trades, last);
        let mut dates: Vec<Date> = trades
            .chunk_by(|a, b| a.date == b.date)
            .map(|day| day[0].date)
            .collect();
        dates.extend(up_to(&security.quotes, last).iter().map(|quote| quote.date));
        dates.sort();
        dates.dedup();

        let mut tape = Tape::new(trades, bond.edition, params);
        let stride = if trades.len() > 64 * dates.len() {
            1
        } else {
            8
        };
        for (done, date) in dates.into_iter().enumerate() {
            if done.is_multiple_of(stride) {
                pace.tick(place, case.securities.len()).await;
            }
            let (face, before) = (bond.schedule.face(date), bond.prices.last().copied());
            let market = tape
                .sift(date, face, before, pace, &mut Trace::off())
                .await
                .and_then(|day| day.price);
            bond.prices.extend(market);
            let seen = match market {
                Some(MarketPrice {
                    price,
                    lower,
                    upper,
                    ..
                }) => Some((
                    Source::Trades(place),
                    Band {
                        lower,
                        middle: price,
                        upper,
                    },
                )),
                None => on_day(&security.quotes, date)
                    .and_then(quoted)
                    .map(|prices| (Source::Quote(place), prices)),
            };
            let Some((source, prices)) =
                seen.filter(|_| !bond.standing(date).defaulted && face.0 > 0.0)
            else {
                continue;
            };
            match bond.spreads(case, date, prices, params) {
                Ok(spreads) => {
                    bond.observations.push((
                        date,
                        Observation {
                            source,
                            tenor: bond.tenor(date, params),
                            spreads,
                        },
                    ));
                }
                Err(why) => bond.unused.get_or_insert((0, date, why)).0 += 1,
            }
        }
        Ok(bond)
    }

    fn new(
        case: &Case,
        security: &Arc<Security>,
        first: Date,
        last: Date,
        params: &Params,
    ) -> Result<Self, Issue> {
        security.readable()?;
        let edition = scope(security)?;
        let schedule = Schedule::resolve(security, case.curves(), first, &mut Trace::off())?;
        let marked = |column| security.record.flag(column).unwrap_or(false);
        let junior = security.terms.perpetual || marked("subordinated");
        let borrower = security
            .record
            .text("borrower")
            .filter(|_| !edition.is_rouble());
        let name = borrower.unwrap_or(&security.issuer).clone();
        let mut bond = Self {
            security: security.clone(),
            edition,
            industry: Industry::of(security),
            all_options: security.terms.perpetual || marked("all_options"),
            junior,
            issuer: Pool {
                edition,
                circle: Circle::Issuer { name: name.clone() },
            },
            juniors: Pool {
                edition,
                circle: Circle::Subordinated { name },
            },
            is_apart: junior && !params.subordinated_in_curves,
            schedule,
            standings: Vec::new(),
            prices: Vec::new(),
            observations: Vec::new(),
            unused: None,
        };
        let actions = security
            .ratings
            .iter()
            .filter_map(|rating| rating.date)
            .filter(|&date| date <= last);
        // What happened before the history matters only as it stood on the first day.
        let mut dates: Vec<Date> = actions
            .filter(|&date| date > first)
            .chain([first])
            .collect();
        dates.sort();
        dates.dedup();
        bond.standings = dates
            .into_iter()
            .map(|date| bond.stand(date, marked("defaulted")))
            .collect();
        bond.standings[0].from = Date::MIN;
        Ok(bond)
    }

    fn stand(&self, from: Date, marked_defaulted: bool) -> Standing {
        let (grades, edition) = (Grades::on(&self.security.ratings, from), self.edition);
        let grade = grades.chosen(edition, |_| true);
        let circle = grade.and_then(|grade @ Grade { scale, notch, .. }| match edition {
            Edition::Rouble => Some(Circle::Industry {
                industry: self.industry.clone()?,
                group: grade.group()?,
            }),
            _ if self.security.issuer_type != IssuerType::Corporate => None,
            _ if self.is_bank() => Some(Circle::Banks {
                scale: OnScale(scale),
                notch,
            }),
            _ => Some(Circle::Companies {
                scale: OnScale(scale),
                notch,
            }),
        });
        let group_of = |holders: &[Holder]| {
            grades
                .chosen(edition, |holder| holders.contains(&holder))?
                .group()
        };
        Standing {
            from,
            grade,
            defaulted: marked_defaulted
                || grades.in_default()
                || grade.is_some_and(|grade| grade.notch == Notch::DEFAULT),
            peers: circle.map(|circle| Pool { edition, circle }),
            issue_and_issuer: group_of(&[Holder::Issue])
                .zip(group_of(&[Holder::Borrower, Holder::Issuer])),
        }
    }

    pub(super) fn standing(&self, date: Date) -> &Standing {
        &self.standings[self
            .standings
            .partition_point(|standing| standing.from <= date)
            - 1]
    }

    pub(super) fn is_bank(&self) -> bool {
        self.industry == Some(Industry::BANKS)
    }

    /// The bonds of its kind of issuer in a rating group.
    pub(super) fn sector(&self, group: u8) -> Pool {
        Pool {
            edition: self.edition,
            circle: Circle::Sector {
                sector: Sector(self.security.issuer_type),
                group,
            },
        }
    }

    /// The pools that its spread joins.
    pub(super) fn feeds(&self, standing: &Standing) -> Vec<Pool> {
        if self.is_apart {
            return vec![self.juniors.clone()];
        }
        let sector = standing.group().map(|group| self.sector(group));
        [Some(self.issuer.clone()), standing.peers.clone(), sector]
            .into_iter()
            .flatten()
            .collect()
    }

    /// §4.4: `τ`, in years to the nearest option or to maturity.
    pub(super) fn tenor(&self, date: Date, params: &Params) -> f64 {
        flows::years(
            self.edition.convention(params),
            date,
            flows::nearest(&self.schedule, date).date,
        )
        .max(0.0)
    }

    /// The latest market price before `date`.
    pub(super) fn price_before(&self, date: Date) -> Option<MarketPrice> {
        self.prices[..self.prices.partition_point(|price| price.date < date)]
            .last()
            .copied()
    }

    /// Its spreads by method 1 before `date`, in date order.
    pub(super) fn market_spreads(
        &self,
        date: Date,
    ) -> impl DoubleEndedIterator<Item = &(Date, Observation)> {
        let before =
            &self.observations[..self.observations.partition_point(|(day, _)| *day < date)];
        before
            .iter()
            .filter(|(_, seen)| matches!(seen.source, Source::Trades(_)))
    }

    /// Its payments on a past day. Flows that were pasted from a later period on do not cover that day.
    pub(super) fn flows(
        &self,
        case: &Case,
        date: Date,
        params: &Params,
    ) -> Result<Flows<'_>, Issue> {
        let first_period = self.schedule.flows.iter().find_map(|flow| flow.start);
        if let Some(start) = first_period.filter(|&start| start > date) {
            return Err(Issue::missing(Notice::BeforeSchedule { start }).needs(&schema::FLOWS));
        }
        let base = Base::of(
            case.curves()
                .find(self.edition.base_curve(params), date)?
                .clone(),
        );
        Flows::new(
            &self.schedule,
            self.all_options,
            date,
            base,
            self.edition.convention(params),
            &mut Trace::off(),
        )
    }

    fn spreads(
        &self,
        case: &Case,
        date: Date,
        prices: Band<CleanPrice>,
        params: &Params,
    ) -> Result<Band<f64>, Issue> {
        let flows = self.flows(case, date, params)?;
        let (face, accrued) = self.schedule.face_and_accrued(date, &mut Trace::off())?;
        let solve = |price: CleanPrice| {
            flows
                .solve(price.dirty(accrued, face))
                .map(|spread| spread.0)
        };
        let middle = solve(prices.middle)?;
        let bound = |price| {
            if price == prices.middle {
                Ok(middle)
            } else {
                solve(price)
            }
        };
        Ok(Band {
            lower: bound(prices.upper)?,
            middle,
            upper: bound(prices.lower)?,
        })
    }
}

/// §1.1–1.2: plain bonds in roubles, dollars or euros.
fn scope(security: &Security) -> Result<Edition, Issue> {
    let refusal = match security.terms.bond_type {
        BondType::Linker => Notice::Linker,
        BondType::Mortgage => Notice::Mortgage,
        BondType::Floating => Notice::Floater,
        _ if security.terms.floating_index.is_some() => Notice::Floater,
        _ => match Edition::of(&security.currency) {
            Some(edition) => return Ok(edition),
            None => Notice::Currency {
                currency: security.currency.clone(),
            },
        },
    };
    Err(Issue::error(refusal))
}

/// The close, else the middle of bid and offer, between the day's low and high. A zero is no price.
fn quoted(quote: &Quote) -> Option<Band<CleanPrice>> {
    let given = |price: Option<f64>| price.filter(|&price| price > 0.0);
    let middle =
        given(quote.close).or_else(|| Some(given(quote.bid)?.midpoint(given(quote.offer)?)))?;
    let prices = Band {
        lower: given(quote.low).unwrap_or(middle),
        middle,
        upper: given(quote.high).unwrap_or(middle),
    };
    Some(prices.map(|&price| CleanPrice(price)))
}
