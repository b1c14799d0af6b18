//! What the cascade gave a bond on past days, for its charts.

use super::band::Band;
use super::cascade::Cascade;
use super::curves::{self, DailyCurve, Observation, PeerGroup};
use super::discounting::{CashFlows, Quotation};
use super::history::BondOnDay;
use super::market_price::{self, DailyResults, TradeFilter};
use crate::diagnostics::{Issue, Trace};
use crate::model::market::{Trade, between};
use crate::model::{CleanPrice, Date, Level, Spread};

/// One day of a bond in detail, and its prices over many.
pub struct LookBack<'a> {
    pub trades: &'a [Trade],
    /// The filter after its last pass, if method 1 was tried on the day's trades.
    pub filter: Option<TradeFilter<'a>>,
    /// Whether the day's results stood in for its trades.
    pub has_daily_results: bool,
    pub curve: Option<CurveOfDay>,
    /// In date order. A day with no price is left out.
    pub prices: Vec<PricedDay>,
}

/// The curve that methods 2 and 3 have for a bond on a day.
pub struct CurveOfDay {
    /// `None` for a curve of method 3.
    pub peer_group: Option<PeerGroup>,
    pub curve: DailyCurve,
    pub observations: Vec<Observation>,
    pub bond_tenor: f64,
    /// The bond's own spread that day, by whichever method priced it.
    pub bond_spread: Spread,
}

#[derive(Clone, Copy, Debug)]
pub struct PricedDay {
    pub date: Date,
    pub level: Level,
    pub prices: Band<CleanPrice>,
}

impl<'a> LookBack<'a> {
    pub fn new(day: BondOnDay<'a>, days: &[Date]) -> Self {
        let mut cascade = Cascade::new(day.history, day.bond);
        let face = day.bond.schedule.face(day.date);
        Self {
            trades: between(&day.bond.security.trades, day.date, day.date),
            filter: market_price::filter_day(day, face, &mut Trace::off()),
            has_daily_results: DailyResults::standing_in(day.bond, day.date, day.params())
                .is_some(),
            curve: curve_of_day(&mut cascade, day),
            prices: price_history(&mut cascade, day, days),
        }
    }
}

fn curve_of_day(cascade: &mut Cascade, day: BondOnDay) -> Option<CurveOfDay> {
    let trace = &mut Trace::off();
    let Ok(Some(chosen)) = cascade.choose_curve(day.date, trace) else {
        return None;
    };
    let bond_spread = match day.bond.spreads.market_spreads_on(day.date) {
        Some(market_spreads) => market_spreads.middle,
        None => curves::bond_spreads(day, &chosen, trace).middle,
    };
    Some(CurveOfDay {
        peer_group: chosen.peer_group.cloned(),
        curve: chosen.today.clone(),
        observations: chosen.observations.to_vec(),
        bond_tenor: day.tenor(),
        bond_spread,
    })
}

fn price_history(cascade: &mut Cascade, day: BondOnDay, days: &[Date]) -> Vec<PricedDay> {
    let mut history = Vec::new();
    // The days go backwards, so that a curve carried to one day serves the days before it.
    for &date in days.iter().rev() {
        if let Ok(priced) = price_day(cascade, day.with_date(date)) {
            history.push(priced);
        }
    }
    history.reverse();
    history
}

fn price_day(cascade: &mut Cascade, day: BondOnDay) -> Result<PricedDay, Issue> {
    let BondOnDay { bond, date, .. } = day;
    if let Some(market) = bond.market_price_on(date) {
        return Ok(PricedDay {
            date,
            level: Level::One,
            prices: market.prices,
        });
    }
    let trace = &mut Trace::off();
    let flows = CashFlows::on_past_day(bond, date, day.history.case(), day.params())?;
    let quotation = Quotation::on(&bond.schedule, date, trace)?;
    let model = cascade.model_spread(date, trace)?;
    let price_at = |spread| flows.clean_from_spread(spread, quotation);
    Ok(PricedDay {
        date,
        level: model.level,
        prices: Band {
            lower: price_at(model.spreads.upper)?,
            middle: price_at(model.spreads.middle)?,
            upper: price_at(model.spreads.lower)?,
        },
    })
}
