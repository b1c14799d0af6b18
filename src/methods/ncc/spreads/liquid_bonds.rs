//! §8.2.2: the liquid bonds whose Z-spreads stand for each notch.

use std::collections::BTreeMap;

use super::rating::issuer_rating;
use crate::diagnostics::{Issue, Trace};
use crate::math::decimal;
use crate::methods::ncc::context::Context;
use crate::methods::ncc::inputs::securities::price_date;
use crate::methods::ncc::model::payments_on_curve;
use crate::methods::ncc::quotes::{PriceKind, has_trades};
use crate::methods::ncc::words::Warning;
use crate::model::market::{Quote, on_day};
use crate::model::pricing::{Base, Convention, Pricing};
use crate::model::rating::Notch;
use crate::model::schedule::Schedule;
use crate::model::security::Given;
use crate::model::{CleanPrice, Money, Security, Spread, Text};
use crate::tables::schema;

/// The prices that a missing Z-spread is solved from, in order of preference.
const PRICES: [PriceKind; 5] = [
    PriceKind::MarketPrice3,
    PriceKind::Close,
    PriceKind::WeightedAverage,
    PriceKind::Last,
    PriceKind::Settlement,
];

/// A liquid bond.
#[derive(Clone, Debug)]
pub struct Peer {
    pub id: Text,
    pub notch: Notch,
    pub z_spread: Spread,
    /// Whether the spread was solved from a price, and not given.
    pub solved: bool,
    pub day_turnover: Option<Money>,
    pub average_turnover: Money,
}

/// The liquid bonds of a case.
#[derive(Default)]
pub struct LiquidBonds {
    pub(super) by_notch: BTreeMap<Notch, Vec<Peer>>,
    /// A warning for each liquid bond that has no Z-spread.
    pub(super) left_out: Vec<Issue>,
}

impl LiquidBonds {
    pub fn add_if_liquid(&mut self, context: &Context, bond: &Security) {
        match as_peer(context, bond) {
            Ok(Some(peer)) => self.by_notch.entry(peer.notch).or_default().push(peer),
            Ok(None) => {}
            Err(error) => {
                let why = error.message;
                let mut warning = Issue::warning(Warning::PeerLeftOut { why }).about(&bond.id);
                warning.remedy = error.remedy;
                self.left_out.push(warning);
            }
        }
    }
}

/// Makes a peer of a bond that is not the government's, is rated within the range, and is liquid.
///
/// It is an error if such a bond has no Z-spread.
fn as_peer(context: &Context, bond: &Security) -> Result<Option<Peer>, Issue> {
    let params = &context.params;
    if bond.is_government() {
        return Ok(None);
    }
    let quote = on_day(&bond.quotes, context.open_day);
    if params.liquid_must_trade && !quote.is_some_and(has_trades) {
        return Ok(None);
    }
    let Some(rating) = issuer_rating(context, bond) else {
        return Ok(None);
    };
    if !(params.sovereign_rating..=params.worst_rating).contains(&rating.notch) {
        return Ok(None);
    }
    let day_turnover = quote.and_then(|quote| quote.turnover).map(Money);
    let average_turnover = average_daily_turnover(context, bond);
    if day_turnover.unwrap_or_default() < Money(params.liquid_day_turnover)
        || average_turnover < Money(params.liquid_average_turnover)
    {
        return Ok(None);
    }

    bond.readable()?;
    // A published Z-spread needs no schedule, so one that cannot be built is no obstacle.
    let trace = &mut Trace::off();
    if let Ok(schedule) = Schedule::resolve(bond, &context.case, context.open_day, trace) {
        schedule.require_fit_for_peer()?;
    }
    let Some(measure) = measure_of_the_day(context, bond, quote) else {
        let date = context.open_day;
        return Err(Issue::missing(Warning::PeerWithoutPrice { date }).needs(&schema::QUOTES));
    };
    Ok(Some(Peer {
        id: bond.id.clone(),
        notch: rating.notch,
        z_spread: z_spread_from(measure, context, bond)?,
        solved: !matches!(measure, Given::ZSpread(_)),
        day_turnover,
        average_turnover,
    }))
}

/// Divides the month's turnover by all of its trading days.
fn average_daily_turnover(context: &Context, bond: &Security) -> Money {
    let quotes = context.month.quotes(bond);
    let turnovers = quotes.iter().filter_map(|quote| quote.turnover);
    let month: Money = turnovers.map(Money).sum();
    let average = month / context.month.trading_days.max(1) as f64;
    Money(decimal::round(average.0, 4))
}

/// Takes the day's Z-spread, or else the day's price, or else the measure in the bond's own row.
fn measure_of_the_day(context: &Context, bond: &Security, quote: Option<&Quote>) -> Option<Given> {
    if let Some(quote) = quote {
        if let Some(spread) = quote.z_spread {
            return Some(Given::ZSpread(spread));
        }
        if let Some(price) = PRICES.iter().find_map(|kind| kind.price_in(quote)) {
            return Some(Given::Clean(CleanPrice(price)));
        }
    }
    if let Some(day) = price_date(bond)
        && !(context.open_day..=context.date).contains(&day)
    {
        return None;
    }
    bond.given.first().copied()
}

/// Finds the spread at which the method's own model agrees with a price or a yield.
fn z_spread_from(measure: Given, context: &Context, bond: &Security) -> Result<Spread, Issue> {
    let date = context.open_day;
    let model = || -> Result<(Schedule, Pricing), Issue> {
        let trace = &mut Trace::off();
        let schedule = Schedule::resolve(bond, &context.case, date, trace)?;
        let pricing = payments_on_curve(&context.case, bond, &schedule, date, trace)?;
        Ok((schedule, pricing))
    };
    match measure {
        Given::ZSpread(spread) => Ok(spread),
        Given::Dirty(dirty) => {
            let (_, pricing) = model()?;
            pricing.solve(dirty)
        }
        Given::Clean(clean) => {
            let (schedule, pricing) = model()?;
            let (face, accrued) = schedule.face_and_accrued(date, &mut Trace::off())?;
            pricing.solve(clean.dirty(accrued, face))
        }
        Given::Yield(rate) => {
            // A yield is a spread over no curve.
            let (_, pricing) = model()?;
            let payments = pricing.payments.clone();
            let flat = Pricing::new(date, payments, Base::default(), Convention::ANNUAL);
            let dirty = flat.value(Spread(rate.0), &mut Trace::off())?;
            pricing.solve(dirty)
        }
    }
}
