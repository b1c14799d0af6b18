//! §4.2: whether the principal market is active.

use super::clause;
use super::context::{Context, Period};
use super::explain::{Answer, Question};
use super::inputs::securities::{Venue, first_purchase};
use super::principal_market::Market;
use super::quotes::has_trades;
use super::words::{Heading, Reading, Step, Warning};
use crate::diagnostics::{Clause, Issue, Trace};
use crate::math::{decimal, stats};
use crate::model::market::between;
use crate::model::{Percent, Security, Spread};
use crate::tables::schema;

/// Applies the test of activity that fits the bond.
pub fn is_active(
    context: &Context,
    security: &Security,
    market: Market,
    trace: &mut Trace,
) -> bool {
    trace.heading(Heading::Activity);
    state_the_days(context, trace);
    let since_purchase = period_since_purchase(context, security, market, trace);
    let active = if let Some(period) = since_purchase {
        is_active_by_quotes(context, security, period, clause("4.2.3"), trace)
    } else if market == Market::OverTheCounter {
        is_active_by_quotes(context, security, context.month, clause("4.2.2"), trace)
    } else {
        is_active_on_exchange(context, security, trace)
    };
    if !active {
        warn_of_missing_days(context, since_purchase.unwrap_or(context.month), trace);
    }
    let answer = if active {
        Answer::Active
    } else {
        Answer::Inactive
    };
    trace.decide(Question::Active, answer);
    active
}

/// Warns that a failed test counted days for which no quotes were loaded.
fn warn_of_missing_days(context: &Context, period: Period, trace: &mut Trace) {
    let Period {
        first,
        last,
        trading_days,
    } = period;
    let missing_days = context.missing_days.iter();
    let missing = missing_days
        .filter(|day| (first..=last).contains(day))
        .count();
    if missing == 0 {
        return;
    }
    let warning = Warning::DaysMissing {
        loaded: trading_days - missing,
        all: trading_days,
        first,
        last,
    };
    trace.raise(Issue::warning(warning).needs(&schema::QUOTES));
}

/// Says how we read the document's "month" and "days".
fn state_the_days(context: &Context, trace: &mut Trace) {
    let Period { first, last, .. } = context.month;
    trace.reading(clause("4.2"), Reading::Month { first, last });
    if context.calendar.is_pasted() {
        trace.reading(clause("4.2"), Reading::PastedCalendar);
    } else {
        trace.reading(clause("4.2"), Reading::BuiltInCalendar);
    }
}

/// §4.2.1: tests the month's trades, or its quotes if the volume or the issue's size is missing.
fn is_active_on_exchange(context: &Context, security: &Security, trace: &mut Trace) -> bool {
    let quotes = context.month.quotes(security);
    // Footnote 1 counts the main and the negotiated boards together.
    let volumes = quotes
        .iter()
        .flat_map(|quote| [quote.volume, quote.negotiated_volume])
        .flatten();
    if let Some(issue_size) = security.issue_size
        && let Some(volume) = volumes.reduce(|sum, volume| sum + volume)
    {
        let enough_volume = has_enough_volume(context, volume, issue_size, trace);
        let enough_days = has_enough_traded_days(context, security, trace);
        return enough_volume && enough_days;
    }

    // §4.2.1 в.
    trace.step(clause("4.2.1"), Step::NoVolumeData);
    let active = is_active_by_quotes(context, security, context.month, clause("4.2.1"), trace);
    if !active {
        warn_of_unused_market_price(context, security, trace);
    }
    active
}

/// §4.2.1 а: tests the month's volume against the issue's size.
fn has_enough_volume(context: &Context, volume: f64, issue_size: f64, trace: &mut Trace) -> bool {
    let share = share_of(volume, issue_size);
    let least = Percent(context.params.min_volume_pct);
    let step = Step::Volume {
        volume,
        issue: issue_size,
        share: share.0,
        least,
    };
    trace.test(clause("4.2.1"), share >= least, step)
}

/// §4.2.1 б: tests the share of the month's trading days that had trades.
fn has_enough_traded_days(context: &Context, security: &Security, trace: &mut Trace) -> bool {
    let quotes = context.month.quotes(security);
    let days = quotes
        .iter()
        .filter(|quote| has_trades(quote) || quote.negotiated_volume > Some(0.0))
        .filter(|quote| context.calendar.is_trading(quote.date))
        .count();
    let all = context.month.trading_days;
    let share = share_of(days as f64, all as f64);
    let least = Percent(context.params.min_traded_days_pct);
    let step = Step::TradedDays {
        days,
        all,
        share,
        least,
    };
    trace.test(clause("4.2.1"), share >= least, step)
}

/// Warns if a recent market price is passed over, when the data for §4.2.1 а might have saved it.
fn warn_of_unused_market_price(context: &Context, security: &Security, trace: &mut Trace) {
    let recent = between(&security.quotes, context.earliest_price_day, context.date);
    if recent.iter().all(|quote| quote.market_price_3.is_none()) {
        return;
    }
    let table = if security.issue_size.is_none() {
        &schema::SECURITIES
    } else {
        &schema::QUOTES
    };
    let Period { first, last, .. } = context.month;
    trace.raise(Issue::warning(Warning::ActivityUnproven { first, last }).needs(table));
}

/// §4.2.2: tests that the quotes are frequent and narrow enough. §4.2.1 в and §4.2.3 use it too.
fn is_active_by_quotes(
    context: &Context,
    security: &Security,
    period: Period,
    rule: Clause,
    trace: &mut Trace,
) -> bool {
    let offers_less_bids: Vec<f64> = period
        .quotes(security)
        .iter()
        .filter(|quote| context.calendar.is_trading(quote.date))
        .filter_map(|quote| Some(quote.offer? - quote.bid?))
        .collect();

    let days = offers_less_bids.len();
    let all = period.trading_days;
    let share = share_of(days as f64, all as f64);
    let least = Percent(context.params.min_quoted_days_pct);
    let step = Step::QuotedDays {
        days,
        all,
        share,
        least,
    };
    let enough_days = trace.test(rule, days > 0 && share >= least, step);

    let narrow_enough = are_narrow_enough(context, &offers_less_bids, rule, trace);
    enough_days && narrow_enough
}

/// Tests the median of offer less bid. Each difference is in points of price.
fn are_narrow_enough(
    context: &Context,
    offers_less_bids: &[f64],
    rule: Clause,
    trace: &mut Trace,
) -> bool {
    let Some(median_points) = stats::median(offers_less_bids) else {
        return false;
    };
    let crossed = offers_less_bids.iter().filter(|&&gap| gap < 0.0).count();
    if crossed > 0 {
        trace.warn(Warning::CrossedDays { days: crossed });
    }
    trace.reading(rule, Reading::BasisPointsOfPrice);
    let median_bp = decimal::round(100.0 * median_points, 8);
    let most_bp = context.params.max_bid_offer_bp;
    let step = Step::BidOffer {
        median: Spread::from_bp(median_bp),
        most: Spread::from_bp(most_bp),
    };
    trace.test(rule, median_bp <= most_bp, step)
}

/// §4.2.3: finds the days since a recent first purchase over the counter or at placement.
fn period_since_purchase(
    context: &Context,
    security: &Security,
    market: Market,
    trace: &mut Trace,
) -> Option<Period> {
    let purchase = first_purchase(security)?;
    let date = purchase.date;
    if date < context.month.first || date > context.date {
        return None;
    }
    match purchase.venue {
        Some(Venue::Exchange) => return None,
        // A blank venue is taken to be the principal market.
        None if market == Market::Exchange => {
            trace.raise(Issue::warning(Warning::VenueUnknown { date }).at(purchase.venue_place));
            return None;
        }
        None | Some(Venue::OverTheCounter | Venue::Placement) => {
            trace.step(clause("4.2.3"), Step::Bought { date });
        }
    }
    if date <= context.month.last {
        return Some(Period::new(&context.calendar, date, context.month.last));
    }
    trace.reading(clause("4.2.3"), Reading::BoughtSinceMonthEnd);
    Some(Period::new(&context.calendar, date, context.date))
}

/// Gives a part of a whole in percent.
///
/// It is rounded to 12 decimals, so that binary error cannot fail a figure that is on its threshold.
fn share_of(part: f64, whole: f64) -> Percent {
    if whole > 0.0 {
        Percent(decimal::round(100.0 * part / whole, 12))
    } else {
        Percent::ZERO
    }
}
