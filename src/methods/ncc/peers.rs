//! §8.2.2: an issuer's rating, and the liquid bonds whose Z-spreads stand for each notch.

use super::activity::has_trades;
use super::{Context, PriceKind, Reading, Step, clause, model};
use crate::diagnostics::{Issue, Trace};
use crate::math::decimal;
use crate::model::market::{Quote, on_day};
use crate::model::pricing::{Base, Convention, Pricing};
use crate::model::rating::{Agency, Holder, Notch, Scale, in_force};
use crate::model::schedule::Schedule;
use crate::model::security::Given;
use crate::model::{CleanPrice, Date, Security, Spread, Text};
use crate::tables::schema;

/// Letters with no agency are Fitch's or S&P's, so they come before Moody's.
const PRECEDENCE: [Option<Agency>; 4] = [
    Some(Agency::Fitch),
    Some(Agency::StandardAndPoors),
    None,
    Some(Agency::Moodys),
];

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
    pub day_turnover: Option<f64>,
    pub average_turnover: f64,
}

/// The issuer's international rating from the first agency that has one.
fn issuer_rating(security: &Security, date: Date) -> Option<(Option<Agency>, Notch)> {
    let mut ratings = in_force(&security.ratings, date);
    ratings.retain(|(rating, _)| {
        rating.holder == Holder::Issuer && rating.scale == Scale::International
    });
    PRECEDENCE.into_iter().find_map(|agency| {
        let worst = ratings
            .iter()
            .filter(|(rating, _)| rating.agency == agency)
            .map(|&(_, notch)| notch)
            .max()?;
        Some((agency, worst))
    })
}

/// The notch whose spread a bond takes.
pub fn notch(context: &Context, security: &Security, trace: &mut Trace) -> Notch {
    let (rule, worst) = (clause("8.2.2"), context.params.worst_rating);
    let Some((agency, notch)) = issuer_rating(security, context.date) else {
        let ratings = in_force(&security.ratings, context.date);
        let warning = match ratings
            .iter()
            .find(|(rating, _)| rating.scale == Scale::International)
        {
            Some((other, _)) => Issue::warning(Step::RatingNotOfIssuer {
                holder: other.holder,
                worst,
            })
            .at(other.place.clone()),
            None => Issue::warning(Step::Unrated { worst }).needs(&schema::RATINGS),
        };
        trace.step(rule, Step::Unrated { worst });
        trace.raise(warning);
        return worst;
    };
    match agency {
        Some(agency) => trace.step(rule, Step::Rated { agency, notch }),
        None => trace.reading(rule, Reading::UnnamedAgency { notch }),
    }
    if notch > worst {
        trace.reading(rule, Step::BelowWorstRating { notch, worst });
        trace.warn(Step::BelowWorstRating { notch, worst });
    }
    notch.min(worst)
}

/// The bond as a peer, if it is liquid, not the government's, and rated within the range.
/// A bond that is all of these and has no spread is an error.
pub fn peer(context: &Context, security: &Security) -> Option<Result<Peer, Issue>> {
    let params = &context.params;
    let quote = on_day(&security.quotes, context.open_day);
    if security.is_government() || (params.liquid_must_trade && !quote.is_some_and(has_trades)) {
        return None;
    }
    let (_, notch) = issuer_rating(security, context.date)?;
    let month = context
        .month
        .quotes(security)
        .iter()
        .filter_map(|quote| quote.turnover)
        .fold(0.0, |sum, day| sum + day);
    let average_turnover = decimal::round(month / context.month.trading_days.max(1) as f64, 4);
    let day_turnover = quote.and_then(|quote| quote.turnover);
    let liquid = day_turnover.unwrap_or(0.0) >= params.liquid_day_turnover
        && average_turnover >= params.liquid_average_turnover;
    (liquid && (params.sovereign_rating..=params.worst_rating).contains(&notch)).then(|| {
        security.readable()?;
        let (z_spread, solved) = z_spread(context, security, quote)?;
        Ok(Peer {
            id: security.id.clone(),
            notch,
            z_spread,
            solved,
            day_turnover,
            average_turnover,
        })
    })
}

/// The day's Z-spread, else the one at which the method's own model gives the day's price.
fn z_spread(
    context: &Context,
    security: &Security,
    quote: Option<&Quote>,
) -> Result<(Spread, bool), Issue> {
    let (date, trace) = (context.open_day, &mut Trace::off());
    let quoted = quote.and_then(|quote| {
        let price = || {
            PRICES
                .iter()
                .find_map(|kind| kind.of(quote))
                .map(|price| Given::Clean(CleanPrice(price)))
        };
        quote.z_spread.map(Given::ZSpread).or_else(price)
    });
    let of_the_day = security
        .record
        .date("price_date")
        .is_none_or(|day| (date..=context.date).contains(&day));
    let given = quoted.or(security.given.first().copied().filter(|_| of_the_day));
    let priced = |trace: &mut Trace| {
        let schedule = Schedule::resolve(security, context.case.curves(), date, trace)?;
        let pricing = model::pricing(&context.case, security, &schedule, date, trace)?;
        Ok::<_, Issue>((schedule, pricing))
    };
    let spread = match given
        .ok_or_else(|| Issue::missing(Step::PeerWithoutPrice { date }).needs(&schema::QUOTES))?
    {
        Given::ZSpread(spread) => return Ok((spread, false)),
        Given::Dirty(dirty) => priced(trace)?.1.solve(dirty)?,
        Given::Clean(price) => {
            let (schedule, pricing) = priced(trace)?;
            let (face, accrued) = schedule.face_and_accrued(date, trace)?;
            pricing.solve(price.dirty(accrued, face))?
        }
        Given::Yield(rate) => {
            let (_, pricing) = priced(trace)?;
            let flat = Pricing::new(
                date,
                pricing.payments.clone(),
                Base::default(),
                Convention::ANNUAL,
            );
            pricing.solve(flat.value(Spread(rate.0), trace)?)?
        }
    };
    Ok((spread, true))
}
