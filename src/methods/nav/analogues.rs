//! Appendix 2, eurobonds: which bonds may be analogues, and the spread of those that the user chose.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::bond::Bond;
use super::groups::Group;
use super::outside::Amount;
use super::peers::History;
use super::spread::{Credit, Gap};
use super::steps::{Analogue, Model};
use super::tables::{ANALOGUES, word};
use super::{APPENDIX_2, Valuer, bond, groups, is_russian, level_one, outside, spread};
use crate::diagnostics::{Issue, Msg, Trace};
use crate::math::stats;
use crate::model::market::on_day;
use crate::model::pricing::{Base, Convention, Pricing, YieldMeasures};
use crate::model::security::IssuerType;
use crate::model::{CleanPrice, Date, Level, Rate, Security, Text, days_between};
use crate::pace::Pace;
use crate::tables::schema;

/// The most analogues that are proposed for one bond: those nearest in duration.
const MOST_PROPOSED: usize = 10;

/// A bond that has the market that an analogue needs, with its latest yield.
#[derive(Debug)]
pub struct Candidate {
    pub id: Text,
    pub duration_days: f64,
    pub yield_rate: Rate,
    /// The face of the whole issue.
    size: Option<f64>,
}

/// Condition 4: what an analogue shares with the bond.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Kin {
    Issuer(Text),
    Sector(&'static str),
}

/// The currency, the rating group, whether the bond to be valued trades over the counter, and the kinship.
type Key = (Text, Group, bool, Kin);

/// The candidates of one key, by duration.
#[derive(Default)]
struct Shelf {
    bonds: Vec<Rc<Candidate>>,
    median_yield: Rate,
}

#[derive(Default)]
pub struct Candidates {
    shelves: BTreeMap<Key, Shelf>,
    by_id: BTreeMap<(Text, bool), Rc<Candidate>>,
}

fn over_the_counter(bond: &Security) -> bool {
    bond.record.flag("over_the_counter") == Some(true)
}

fn issuer(bond: &Security) -> Kin {
    Kin::Issuer(bond.record.text("borrower").unwrap_or(&bond.issuer).clone())
}

/// Only a bond whose country of risk is Russia has a sector here.
fn sector(bond: &Security) -> Option<Kin> {
    let stated = ["financial", "regional", "corporate", "government"]
        .into_iter()
        .find(|name| *name == word(&bond.record, "sector"));
    let usual = match bond.issuer_type {
        IssuerType::Government => "government",
        IssuerType::Municipal => "regional",
        IssuerType::Corporate => "corporate",
    };
    (is_russian(bond) == Some(true)).then(|| Kin::Sector(stated.unwrap_or(usual)))
}

/// The day's close. Over the counter, NSD's Level 2 price stands in for a missing one.
fn price(valuer: &Valuer, bond: &Security, date: Date, otc: bool) -> Result<Option<Amount>, Issue> {
    match on_day(&bond.quotes, date).and_then(|quote| quote.close) {
        Some(close) => Ok(Some(Amount::Clean(CleanPrice(close)))),
        None if otc => Ok(outside::nsd_on(valuer, bond, date)?
            .filter(|&(level, _)| level <= Level::Two)
            .map(|(_, amount)| amount)),
        None => Ok(None),
    }
}

fn candidate(valuer: &Valuer, bond: &Security, otc: bool) -> Result<Candidate, Msg> {
    let why = |issue: Issue| issue.message;
    bond.readable().map_err(why)?;
    if otc
        && outside::nsd_on(valuer, bond, valuer.days.last)
            .map_err(why)?
            .is_none_or(|(level, _)| level > Level::Two)
    {
        return Err(Analogue::NoLevelTwo.into());
    } else if !otc && !level_one::exists(valuer, bond) {
        return Err(Analogue::NotActive.into());
    }
    for date in valuer
        .days
        .ending(valuer.date, valuer.params.spread_days)
        .into_iter()
        .rev()
    {
        if let Some(price) = price(valuer, bond, date, otc).map_err(why)? {
            let on_day = Bond::on(valuer, bond, date, &mut Trace::off()).map_err(why)?;
            let (measures, _) = on_day.yield_at(price).map_err(why)?;
            let size = bond
                .issue_size
                .zip(on_day.face())
                .map(|(pieces, face)| pieces * face.0);
            return Ok(Candidate {
                id: bond.id.clone(),
                duration_days: measures.duration * 365.0,
                yield_rate: measures.rate,
                size,
            });
        }
    }
    Err(Analogue::NoClose.into())
}

impl Candidates {
    pub(super) async fn gather(valuer: &Valuer, pace: &Pace) -> Self {
        let mut all = Self::default();
        let foreign = || valuer.case.bonds().filter(|bond| !bond.in_roubles());
        for otc in [false, true] {
            if !foreign()
                .any(|bond| over_the_counter(bond) == otc && !level_one::exists(valuer, bond))
            {
                continue;
            }
            for (done, bond) in foreign().enumerate() {
                pace.every(32, done, valuer.case.securities.len()).await;
                let Ok(found) = candidate(valuer, bond, otc).map(Rc::new) else {
                    continue;
                };
                let group = groups::of(bond, valuer.date, &mut Trace::off());
                for kin in std::iter::once(issuer(bond)).chain(sector(bond)) {
                    all.shelves
                        .entry((bond.currency.clone(), group, otc, kin))
                        .or_default()
                        .bonds
                        .push(found.clone());
                }
                all.by_id.insert((bond.id.clone(), otc), found);
            }
        }
        for shelf in all.shelves.values_mut() {
            shelf.bonds.sort_by(|a, b| {
                a.duration_days
                    .total_cmp(&b.duration_days)
                    .then_with(|| a.id.cmp(&b.id))
            });
            let yields: Vec<f64> = shelf.bonds.iter().map(|bond| bond.yield_rate.0).collect();
            shelf.median_yield = Rate(stats::median(&yields).unwrap_or_default());
        }
        all
    }
}

/// The best kind of analogue that the case holds for a bond.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Tier {
    Issuer,
    Sector,
    /// None is near enough in duration, so a set's weighted mean must be.
    AnyDuration,
}

pub struct Proposal {
    pub duration_days: f64,
    pub candidates: Vec<Rc<Candidate>>,
    tier: Tier,
}

/// `None` if no bond of the case could be an analogue.
fn propose(
    valuer: &Valuer,
    security: &Security,
    bond: &Bond,
    group: Group,
    trace: &mut Trace,
) -> Result<Option<Proposal>, Issue> {
    let shelf = |kin: Kin| {
        valuer.candidates.shelves.get(&(
            security.currency.clone(),
            group,
            over_the_counter(security),
            kin,
        ))
    };
    let shelves = [
        (Tier::Issuer, shelf(issuer(security))),
        (Tier::Sector, sector(security).and_then(shelf)),
    ];
    let Some(rate) = shelves
        .iter()
        .find_map(|(_, shelf)| Some((*shelf)?.median_yield))
    else {
        return Ok(None);
    };
    let flat = Pricing::new(
        valuer.date,
        bond.payments(&mut Trace::off())?,
        Base::default(),
        Convention::ANNUAL,
    );
    flat.value(crate::model::Spread(rate.0), &mut Trace::off())?;
    let duration_days = YieldMeasures::at(&flat, rate).duration * 365.0;
    trace.reading(
        APPENDIX_2,
        Analogue::OwnDuration {
            days: duration_days.round(),
            rate,
        },
    );

    let distance = |bond: &Rc<Candidate>| (bond.duration_days - duration_days).abs();
    let nearest = |mut bonds: Vec<Rc<Candidate>>, tier| {
        bonds.sort_by(|a, b| {
            distance(a)
                .total_cmp(&distance(b))
                .then_with(|| a.id.cmp(&b.id))
        });
        bonds.dedup_by(|a, b| a.id == b.id);
        bonds.truncate(MOST_PROPOSED);
        Ok(Some(Proposal {
            duration_days,
            candidates: bonds,
            tier,
        }))
    };
    let mut further = Vec::new();
    for (tier, bonds) in shelves
        .into_iter()
        .filter_map(|(tier, shelf)| Some((tier, &shelf?.bonds)))
    {
        let middle = bonds.partition_point(|bond| bond.duration_days < duration_days);
        let around =
            &bonds[middle.saturating_sub(MOST_PROPOSED)..bonds.len().min(middle + MOST_PROPOSED)];
        let (near, far): (Vec<_>, Vec<_>) = around
            .iter()
            .cloned()
            .partition(|bond| distance(bond) <= valuer.params.analogue_days.into());
        if !near.is_empty() {
            return nearest(near, tier);
        }
        further.extend(far);
    }
    nearest(further, Tier::AnyDuration)
}

impl Valuer {
    /// What to offer for a eurobond that reaches the model.
    pub fn proposal(&self, security: &Security) -> Option<Proposal> {
        let off = &mut Trace::off();
        let modelled = security.is_bond()
            && !security.in_roubles()
            && bond::outside_the_model(security).is_none()
            && !level_one::exists(self, security)
            && outside::nsd(self, security, off).ok()?.is_none();
        let bond = modelled
            .then(|| Bond::on(self, security, self.date, off))?
            .ok()?;
        propose(
            self,
            security,
            &bond,
            groups::of(security, self.date, off),
            off,
        )
        .ok()?
    }

    /// The ids that the analogues table gives for a security.
    pub fn chosen_ids(&self, id: &str) -> Vec<Text> {
        self.rows(ANALOGUES, id)
            .into_iter()
            .flatten()
            .filter_map(|row| row.text("analogue").cloned())
            .collect()
    }
}

/// In the order of their ids.
pub(super) fn chosen<'a>(valuer: &'a Valuer, bond: &Security) -> Result<Vec<&'a Security>, Issue> {
    let mut found = Vec::new();
    for row in valuer.rows(ANALOGUES, &bond.id)? {
        found.push(super::actions::named(valuer, row, "analogue")?);
    }
    found.sort_by_key(|analogue| &analogue.id);
    Ok(found)
}

/// Conditions 1 to 4, and the market.
fn admit(
    valuer: &Valuer,
    bond: &Security,
    group: Group,
    proposal: Option<&Proposal>,
    analogue: &Security,
) -> Result<Rc<Candidate>, Msg> {
    let its_group = groups::of(analogue, valuer.date, &mut Trace::off());
    let same_issuer = issuer(analogue) == issuer(bond);
    if !analogue.is_bond() || analogue.currency != bond.currency {
        return Err(Analogue::OtherCurrency {
            currency: bond.currency.clone(),
        }
        .into());
    } else if its_group != group {
        return Err(Analogue::OtherGroup { its_group, group }.into());
    } else if !same_issuer && sector(analogue) != sector(bond) {
        return Err(Analogue::OtherSector.into());
    }
    let otc = over_the_counter(bond);
    let shelved = valuer
        .candidates
        .by_id
        .get(&(analogue.id.clone(), otc))
        .cloned();
    let found = shelved.map_or_else(|| candidate(valuer, analogue, otc).map(Rc::new), Ok)?;
    let most = valuer.params.analogue_days;
    match proposal.filter(|proposal| proposal.tier != Tier::AnyDuration) {
        Some(proposal) if (found.duration_days - proposal.duration_days).abs() > most.into() => {
            Err(Analogue::FarDuration {
                days: found.duration_days.round(),
                most,
            }
            .into())
        }
        Some(proposal) if proposal.tier == Tier::Issuer && !same_issuer => {
            Err(Analogue::IssuerComesFirst.into())
        }
        _ => Ok(found),
    }
}

/// The yield at each day's close, less the government rate at the maturity or put.
fn history(valuer: &Valuer, analogue: &Security, otc: bool) -> Result<History, Issue> {
    let mut gaps = Vec::new();
    for date in valuer.days.ending(valuer.date, valuer.params.spread_days) {
        if let Some(price) = price(valuer, analogue, date, otc)? {
            let (measures, horizon) =
                Bond::on(valuer, analogue, date, &mut Trace::off())?.yield_at(price)?;
            gaps.extend(Gap::new(
                valuer,
                &analogue.currency,
                date,
                measures.rate,
                days_between(date, horizon).into(),
            )?);
        }
    }
    Ok(History {
        id: analogue.id.clone(),
        gaps,
    })
}

/// By the size of each issue if all are known, else equally.
fn mean_duration(set: &[Rc<Candidate>]) -> f64 {
    let sizes: Option<Vec<f64>> = set.iter().map(|bond| bond.size).collect();
    let weights = sizes.unwrap_or_else(|| vec![1.0; set.len()]);
    set.iter()
        .zip(&weights)
        .map(|(bond, weight)| bond.duration_days * weight)
        .sum::<f64>()
        / weights.iter().sum::<f64>()
}

/// The median spread of the chosen analogues. `None` for a group IV bond that can have none.
pub(super) fn spread(
    valuer: &Valuer,
    security: &Security,
    bond: &Bond,
    group: Group,
    trace: &mut Trace,
) -> Result<Option<Credit>, Issue> {
    let otc = over_the_counter(security);
    if security.record.text("borrower").is_none() {
        trace.reading(
            APPENDIX_2,
            Analogue::IssuerIsBorrower {
                issuer: security.issuer.clone(),
            },
        );
    }
    trace.step(
        APPENDIX_2,
        if otc {
            Analogue::OverTheCounter
        } else {
            Analogue::OnExchange
        },
    );
    let proposal = propose(valuer, security, bond, group, trace)?;
    let chosen = chosen(valuer, security)?;
    let (mut set, mut histories) = (Vec::new(), Vec::new());
    for &analogue in &chosen {
        let id = analogue.id.clone();
        match admit(valuer, security, group, proposal.as_ref(), analogue) {
            Ok(found) => {
                trace.test(
                    APPENDIX_2,
                    true,
                    Analogue::Admitted {
                        id,
                        days: found.duration_days.round(),
                    },
                );
                histories.push(history(valuer, analogue, otc)?);
                set.push(found);
            }
            Err(why) => {
                let step = Msg::from(Model::LeftOut { id, why });
                trace.test(APPENDIX_2, false, step.clone());
                trace.warn(step);
            }
        }
    }
    let refusal = |why: Analogue| Issue::missing(why).needs(ANALOGUES);
    let Some(proposal) = proposal else {
        trace.test(APPENDIX_2, false, Analogue::NoAnalogues);
        return if group == Group::Fourth && chosen.is_empty() {
            Ok(None)
        } else {
            Err(refusal(Analogue::NoAnalogues))
        };
    };
    if set.is_empty() {
        let ids = proposal
            .candidates
            .iter()
            .map(|bond| bond.id.clone())
            .collect();
        return Err(refusal(Analogue::ChooseAnalogues { ids }));
    }
    if proposal.tier == Tier::AnyDuration {
        let (mean, most) = (mean_duration(&set), valuer.params.analogue_days);
        let test = || Analogue::MeanDuration {
            mean: mean.round(),
            days: proposal.duration_days.round(),
            most,
        };
        trace.reading(APPENDIX_2, Analogue::Weights);
        if !trace.test(
            APPENDIX_2,
            (mean - proposal.duration_days).abs() <= most.into(),
            test(),
        ) {
            return Err(refusal(test()));
        }
    }
    trace.reading(APPENDIX_2, Analogue::PooledMedian);
    trace.table(|| History::table(&histories));
    let gaps = || histories.iter().flat_map(|history| &history.gaps);
    spread::warn_of_stale_curves(gaps().filter(|gap| gap.stale).count(), trace);
    let mut daily: Vec<_> = gaps().map(|gap| (gap.date, gap.spread())).collect();
    daily.sort_by_key(|&(date, _)| date);
    let credit = spread::median(valuer, &daily, valuer.date, APPENDIX_2, trace);
    credit
        .map(Some)
        .ok_or_else(|| Issue::missing(Analogue::NoCurveHistory).needs(&schema::CURVES))
}
