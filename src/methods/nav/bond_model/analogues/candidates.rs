//! Appendix 2, eurobonds: the bonds of the case that have the market which an analogue needs.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::diagnostics::{Issue, Msg, Trace};
use crate::math::stats;
use crate::methods::nav::bond_model::groups::{self, Group};
use crate::methods::nav::bond_model::words::AnalogueStep;
use crate::methods::nav::inputs::securities::{
    self, CountryOfRisk, PrincipalMarket, country_of_risk, named_borrower,
};
use crate::methods::nav::prices::bond::BondOnDate;
use crate::methods::nav::prices::{level_one, nsd_price};
use crate::methods::nav::valuation::Price;
use crate::methods::nav::valuer::Valuer;
use crate::model::market::on_day;
use crate::model::{CleanPrice, Date, Level, Money, Rate, Security, Text};
use crate::tables::schema::securities::Sector;

/// A bond that has the market which an analogue needs, with its latest yield.
#[derive(Debug)]
pub struct Candidate {
    pub id: Text,
    pub duration_days: f64,
    pub yield_rate: Rate,
    /// The face of the whole issue.
    pub issue_size: Option<Money>,
}

impl Candidate {
    /// Takes a bond as a candidate for bonds of one principal market, or says why it is not one.
    fn new(valuer: &Valuer, bond: &Security, market: PrincipalMarket) -> Result<Self, Msg> {
        let words = |issue: Issue| issue.message;
        bond.readable().map_err(words)?;
        match market {
            PrincipalMarket::Exchange => {
                if !level_one::has_price(valuer, bond) {
                    return Err(AnalogueStep::NotActive.into());
                }
            }
            PrincipalMarket::OverTheCounter => {
                if level_two_price(valuer, bond, valuer.days.last)
                    .map_err(words)?
                    .is_none()
                {
                    return Err(AnalogueStep::NoLevelTwo.into());
                }
            }
        }
        let latest = Self::at_latest_price(valuer, bond, market).map_err(words)?;
        latest.ok_or_else(|| AnalogueStep::NoClose.into())
    }

    fn at_latest_price(
        valuer: &Valuer,
        bond: &Security,
        market: PrincipalMarket,
    ) -> Result<Option<Self>, Issue> {
        for date in valuer.spread_window(valuer.date).into_iter().rev() {
            let Some(price) = daily_price(valuer, bond, date, market)? else {
                continue;
            };
            let on_date = BondOnDate::new(valuer, bond, date, &mut Trace::off())?;
            let latest = on_date.yield_from_price(price)?;
            let pieces_and_face = bond.issue_size.zip(on_date.face());
            return Ok(Some(Self {
                id: bond.id.clone(),
                duration_days: latest.duration_days(),
                yield_rate: latest.measures.rate,
                issue_size: pieces_and_face.map(|(pieces, face)| face * pieces),
            }));
        }
        Ok(None)
    }
}

/// Takes the day's close. Over the counter, NSD's Level 2 price stands in for a missing one.
pub fn daily_price(
    valuer: &Valuer,
    bond: &Security,
    date: Date,
    market: PrincipalMarket,
) -> Result<Option<Price>, Issue> {
    if let Some(close) = close_on(bond, date) {
        return Ok(Some(Price::Clean(close)));
    }
    match market {
        PrincipalMarket::Exchange => Ok(None),
        PrincipalMarket::OverTheCounter => level_two_price(valuer, bond, date),
    }
}

pub fn close_on(bond: &Security, date: Date) -> Option<CleanPrice> {
    on_day(&bond.quotes, date)?.close.map(CleanPrice)
}

fn level_two_price(valuer: &Valuer, bond: &Security, date: Date) -> Result<Option<Price>, Issue> {
    let nsd = nsd_price::price_on(valuer, bond, date)?;
    Ok(nsd
        .filter(|nsd| nsd.level <= Level::Two)
        .map(|nsd| nsd.price))
}

/// What an analogue has in common with the bond, by condition 4.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Relation {
    Issuer(Text),
    Sector(Sector),
}

impl Relation {
    /// The bond's ultimate borrower, or else its issuer.
    pub fn issuer(bond: &Security) -> Self {
        Self::Issuer(named_borrower(bond).unwrap_or(&bond.issuer).clone())
    }

    /// The bond's sector, which counts only if its country of risk is Russia.
    pub fn sector(bond: &Security) -> Option<Self> {
        match country_of_risk(bond) {
            CountryOfRisk::Russia => Some(Self::Sector(securities::sector(bond))),
            CountryOfRisk::Other | CountryOfRisk::NotGiven => None,
        }
    }
}

/// Everything that a bond asks of its analogues, but for their duration.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Profile {
    pub currency: Text,
    pub group: Group,
    /// The principal market of the bond that is being valued.
    pub market: PrincipalMarket,
    pub relation: Relation,
}

/// The candidates of one profile.
#[derive(Default)]
pub struct CandidateList {
    pub by_duration: Vec<Rc<Candidate>>,
    pub median_yield: Rate,
}

#[derive(Default)]
pub struct Candidates {
    by_profile: BTreeMap<Profile, CandidateList>,
    by_id: BTreeMap<(Text, PrincipalMarket), Rc<Candidate>>,
}

impl Candidates {
    /// Lists a bond under its issuer and its sector, if it can be an analogue for this market.
    pub fn consider(&mut self, valuer: &Valuer, bond: &Security, market: PrincipalMarket) {
        let Ok(candidate) = Candidate::new(valuer, bond, market).map(Rc::new) else {
            return;
        };
        let group = groups::rating_group(bond, valuer.date, &mut Trace::off());
        let relations = std::iter::once(Relation::issuer(bond)).chain(Relation::sector(bond));
        for relation in relations {
            let profile = Profile {
                currency: bond.currency.clone(),
                group,
                market,
                relation,
            };
            let list = self.by_profile.entry(profile).or_default();
            list.by_duration.push(candidate.clone());
        }
        self.by_id.insert((bond.id.clone(), market), candidate);
    }

    /// Sorts each list and takes its median yield, once every bond has been considered.
    pub fn sorted(mut self) -> Self {
        for list in self.by_profile.values_mut() {
            list.by_duration.sort_by(|first, second| {
                let by_duration = first.duration_days.total_cmp(&second.duration_days);
                by_duration.then_with(|| first.id.cmp(&second.id))
            });
            let yields: Vec<f64> = list
                .by_duration
                .iter()
                .map(|bond| bond.yield_rate.0)
                .collect();
            list.median_yield = Rate(stats::median(&yields).unwrap_or_default());
        }
        self
    }

    pub fn with_profile(&self, profile: &Profile) -> Option<&CandidateList> {
        self.by_profile.get(profile)
    }

    /// Gives one bond as a candidate, or says why it is not one.
    pub fn find(
        &self,
        valuer: &Valuer,
        bond: &Security,
        market: PrincipalMarket,
    ) -> Result<Rc<Candidate>, Msg> {
        match self.by_id.get(&(bond.id.clone(), market)) {
            Some(candidate) => Ok(candidate.clone()),
            None => Candidate::new(valuer, bond, market).map(Rc::new),
        }
    }
}
