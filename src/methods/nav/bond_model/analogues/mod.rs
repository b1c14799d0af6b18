//! Appendix 2, eurobonds: the spread of the analogues that the user chose.

mod candidates;
mod proposal;

use std::rc::Rc;

pub use candidates::Candidates;
pub use proposal::{Proposal, proposal_to_offer};

use self::candidates::{Candidate, Relation};
use self::proposal::{Tier, is_near};
use super::groups::{self, Group};
use super::spread::{self, CreditSpread, Observation, SpreadHistory};
use super::words::{AnalogueStep, ModelStep};
use crate::diagnostics::{Issue, Msg, Trace};
use crate::methods::nav::clauses::APPENDIX_2;
use crate::methods::nav::explain::words::Answer;
use crate::methods::nav::inputs;
use crate::methods::nav::inputs::securities::{PrincipalMarket, named_borrower, principal_market};
use crate::methods::nav::prices::bond::BondOnDate;
use crate::methods::nav::valuer::Valuer;
use crate::model::{Security, days_between};
use crate::tables::schema;

/// Takes the median spread of the chosen analogues.
///
/// It gives `None` for a group IV bond that can have no analogue.
pub fn spread(
    valuer: &Valuer,
    bond: &BondOnDate,
    group: Group,
    trace: &mut Trace,
) -> Result<Option<CreditSpread>, Issue> {
    let security = bond.security;
    record_borrower_and_market(security, trace);
    let proposal = proposal::propose(valuer, bond, group, trace)?;
    let chosen = chosen(valuer, security)?;

    let mut admitted = Vec::new();
    let mut histories = Vec::new();
    for analogue in &chosen {
        let verdict = test_conditions(valuer, security, group, proposal.as_ref(), analogue);
        record_verdict(analogue, &verdict, trace);
        if let Ok(candidate) = verdict {
            admitted.push(candidate);
            histories.push(history_at_close(
                valuer,
                analogue,
                principal_market(security),
                trace,
            )?);
        }
    }

    let Some(proposal) = proposal else {
        trace.test(APPENDIX_2, false, AnalogueStep::NoAnalogues);
        if group == Group::Fourth && chosen.is_empty() {
            return Ok(None);
        }
        return Err(lacks_analogues(AnalogueStep::NoAnalogues));
    };
    if admitted.is_empty() {
        let ids = proposal
            .candidates
            .iter()
            .map(|candidate| candidate.id.clone())
            .collect();
        return Err(lacks_analogues(AnalogueStep::ChooseAnalogues { ids }));
    }
    if proposal.tier == Tier::AnyDuration {
        test_mean_duration(valuer, &admitted, proposal.duration_days, trace)?;
    }
    pooled_median(valuer, &histories, trace).map(Some)
}

/// Lists the analogues that the user chose for a bond, in the order of their ids.
pub fn chosen<'a>(valuer: &'a Valuer, bond: &Security) -> Result<Vec<&'a Security>, Issue> {
    let mut analogues = Vec::new();
    for named in valuer.tables.analogues.rows_of(&bond.id)? {
        analogues.push(named.find(&valuer.case)?);
    }
    analogues.sort_by_key(|analogue| &analogue.id);
    Ok(analogues)
}

/// The error for a bond that has not been given analogues which fit, which is missing data.
fn lacks_analogues(why: AnalogueStep) -> Issue {
    Issue::missing(why).needs(&inputs::analogues::TABLE)
}

fn record_borrower_and_market(bond: &Security, trace: &mut Trace) {
    if named_borrower(bond).is_none() {
        let issuer = bond.issuer.clone();
        trace.reading(APPENDIX_2, AnalogueStep::IssuerIsBorrower { issuer });
    }
    match principal_market(bond) {
        PrincipalMarket::Exchange => trace.step(APPENDIX_2, AnalogueStep::OnExchange),
        PrincipalMarket::OverTheCounter => trace.step(APPENDIX_2, AnalogueStep::OverTheCounter),
    }
}

/// Tests an analogue's currency, group, issuer or sector, market and duration.
fn test_conditions(
    valuer: &Valuer,
    bond: &Security,
    group: Group,
    proposal: Option<&Proposal>,
    analogue: &Security,
) -> Result<Rc<Candidate>, Msg> {
    if !analogue.is_bond() || analogue.currency != bond.currency {
        let currency = bond.currency.clone();
        return Err(AnalogueStep::OtherCurrency { currency }.into());
    }
    let its_group = groups::rating_group(analogue, valuer.date, &mut Trace::off());
    if its_group != group {
        return Err(AnalogueStep::OtherGroup { its_group, group }.into());
    }
    let same_issuer = Relation::issuer(analogue) == Relation::issuer(bond);
    if !same_issuer && Relation::sector(analogue) != Relation::sector(bond) {
        return Err(AnalogueStep::OtherSector.into());
    }
    let candidate = valuer
        .candidates
        .find(valuer, analogue, principal_market(bond))?;

    // Only the best kind of analogue that the case holds is accepted.
    if let Some(proposal) = proposal
        && proposal.tier != Tier::AnyDuration
    {
        if !is_near(valuer, candidate.duration_days, proposal.duration_days) {
            let days = candidate.duration_days.round();
            let most = valuer.params.analogue_days;
            return Err(AnalogueStep::FarDuration { days, most }.into());
        }
        if proposal.tier == Tier::Issuer && !same_issuer {
            return Err(AnalogueStep::IssuerComesFirst.into());
        }
    }
    Ok(candidate)
}

fn record_verdict(analogue: &Security, verdict: &Result<Rc<Candidate>, Msg>, trace: &mut Trace) {
    let id = analogue.id.clone();
    match verdict {
        Ok(candidate) => {
            let days = candidate.duration_days.round();
            trace.test(APPENDIX_2, true, AnalogueStep::Admitted { id, days });
        }
        Err(why) => {
            let why = why.clone();
            let left_out = Msg::from(ModelStep::LeftOut { id, why });
            trace.test(APPENDIX_2, false, left_out.clone());
            trace.warn(left_out);
        }
    }
}

/// Requires the mean duration of the admitted set to be near the bond's.
fn test_mean_duration(
    valuer: &Valuer,
    admitted: &[Rc<Candidate>],
    bond_days: f64,
    trace: &mut Trace,
) -> Result<(), Issue> {
    let mean = mean_duration_days(admitted);
    let test = AnalogueStep::MeanDuration {
        mean: mean.round(),
        days: bond_days.round(),
        most: valuer.params.analogue_days,
    };
    trace.reading(APPENDIX_2, AnalogueStep::Weights);
    if trace.test(APPENDIX_2, is_near(valuer, mean, bond_days), test.clone()) {
        Ok(())
    } else {
        Err(lacks_analogues(test))
    }
}

/// Weights the durations by the size of each issue if all sizes are known, and else equally.
fn mean_duration_days(set: &[Rc<Candidate>]) -> f64 {
    let sizes: Option<Vec<f64>> = set.iter().map(|bond| Some(bond.issue_size?.0)).collect();
    let weights = sizes.unwrap_or_else(|| vec![1.0; set.len()]);
    let weighted = set
        .iter()
        .zip(&weights)
        .map(|(bond, weight)| bond.duration_days * weight);
    weighted.sum::<f64>() / weights.iter().sum::<f64>()
}

/// Works out an analogue's daily yield at the close, against the curve at its maturity or put.
fn history_at_close(
    valuer: &Valuer,
    analogue: &Security,
    market: PrincipalMarket,
    trace: &mut Trace,
) -> Result<SpreadHistory, Issue> {
    let mut observations = Vec::new();
    for date in valuer.spread_window(valuer.date) {
        let Some(price) = candidates::daily_price(valuer, analogue, date, market)? else {
            continue;
        };
        let is_nsd_price = candidates::close_on(analogue, date).is_none();
        if is_nsd_price && let Some(own) = &valuer.own_nsd {
            let label = AnalogueStep::OfAnalogue {
                id: analogue.id.clone(),
            };
            trace.issues.extend(own.warnings_under(&analogue.id, label));
        }
        let on_date = BondOnDate::new(valuer, analogue, date, &mut Trace::off())?;
        let at_close = on_date.yield_from_price(price)?;
        let term_days = f64::from(days_between(date, at_close.horizon));
        let yield_rate = at_close.measures.rate;
        observations.extend(Observation::new(
            valuer,
            &analogue.currency,
            date,
            yield_rate,
            term_days,
        )?);
    }
    let id = analogue.id.clone();
    Ok(SpreadHistory { id, observations })
}

/// Takes one median over all the analogues and days.
fn pooled_median(
    valuer: &Valuer,
    histories: &[SpreadHistory],
    trace: &mut Trace,
) -> Result<CreditSpread, Issue> {
    trace.reading(APPENDIX_2, AnalogueStep::PooledMedian);
    trace.table(|| spread::histories_table(histories));
    let pooled: Vec<Observation> = histories
        .iter()
        .flat_map(|history| &history.observations)
        .copied()
        .collect();
    spread::warn_of_earlier_curves(spread::count_earlier_curves(&pooled), trace);

    let mut daily: Vec<_> = pooled.iter().map(Observation::daily_spread).collect();
    daily.sort_by_key(|day| day.date);
    let median = spread::median(
        valuer,
        &daily,
        valuer.date,
        APPENDIX_2,
        Answer::Analogues,
        trace,
    );
    median.ok_or_else(|| Issue::missing(AnalogueStep::NoCurveHistory).needs(&schema::CURVES))
}
