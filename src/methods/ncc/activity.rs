//! §4: the principal market, and whether it is active.

use super::context::Window;
use super::{Context, Heading, Reading, Step, clause};
use crate::diagnostics::{Clause, Issue, Trace};
use crate::math::{decimal, stats};
use crate::model::market::Quote;
use crate::model::{Date, Percent, Security, Spread};

const RUSSIA: [&str; 8] = [
    "RU",
    "RUS",
    "643",
    "RUSSIA",
    "RUSSIAN FEDERATION",
    "РФ",
    "РОССИЯ",
    "РОССИЙСКАЯ ФЕДЕРАЦИЯ",
];

/// Which rules give a security its price.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Market {
    Exchange,
    OverTheCounter,
    Clearing,
}

impl Market {
    /// §4.1.1, §7.2 and §7.3.
    pub fn of(security: &Security, trace: &mut Trace) -> Self {
        if security.record.flag("clearing") == Some(true) {
            trace.step(
                clause(if security.in_roubles() { "7.3" } else { "7.2" }),
                Step::HeldForClearing,
            );
            Self::Clearing
        } else if !security.is_bond() {
            trace.reading(clause("3"), Reading::ShareAsClearing);
            trace.raise(Issue::note(Reading::ShareAsClearing));
            Self::Clearing
        } else if is_domestic(security) {
            trace.step(clause("4.1.1.1"), Step::Domestic);
            Self::Exchange
        } else {
            if let Some(country) = security
                .country
                .clone()
                .filter(|_| security.in_roubles() && security.eurobond.is_none())
            {
                trace.reading(clause("3"), Reading::ForeignCountry { country });
            }
            trace.step(clause("4.1.1.2"), Step::Eurobond);
            Self::OverTheCounter
        }
    }
}

/// §3: in roubles and issued in Russia. Where `eurobond` is blank, the country decides.
pub fn is_domestic(security: &Security) -> bool {
    security.in_roubles()
        && !security
            .eurobond
            .unwrap_or_else(|| has_foreign_country(security))
}

pub fn has_foreign_country(security: &Security) -> bool {
    security
        .country
        .as_ref()
        .is_some_and(|country| !RUSSIA.contains(&country.to_uppercase().as_str()))
}

pub fn has_trades(quote: &Quote) -> bool {
    quote.volume.is_some_and(|volume| volume > 0.0)
        || quote.turnover.is_some_and(|turnover| turnover > 0.0)
}

/// §4.2.
pub fn is_active(
    context: &Context,
    security: &Security,
    market: Market,
    trace: &mut Trace,
) -> bool {
    trace.heading(Heading::Activity);
    let month = context.month;
    trace.reading(
        clause("4.2"),
        Reading::Month {
            first: month.first,
            last: month.last,
        },
    );
    trace.reading(
        clause("4.2"),
        if context.calendar.is_pasted() {
            Reading::PastedCalendar
        } else {
            Reading::Weekdays
        },
    );
    if let Some(window) = since_purchase(context, security, market, trace) {
        return by_quotes(context, security, window, clause("4.2.3"), trace);
    }
    if market == Market::OverTheCounter {
        return by_quotes(context, security, month, clause("4.2.2"), trace);
    }
    by_trades(context, security, trace).unwrap_or_else(|| {
        trace.step(clause("4.2.1"), Step::NoVolumeData);
        let active = by_quotes(context, security, month, clause("4.2.1"), trace);
        let mut recent = Window {
            first: context.earliest,
            last: context.date,
            ..month
        }
        .quotes(security)
        .iter();
        if !active && recent.any(|quote| quote.market_price_3.is_some()) {
            let table = if security.issue_size.is_none() {
                &crate::tables::schema::SECURITIES
            } else {
                &crate::tables::schema::QUOTES
            };
            trace.raise(
                Issue::warning(Step::ActivityUnproven {
                    first: month.first,
                    last: month.last,
                })
                .needs(table),
            );
        }
        active
    })
}

/// §4.2.3: the days since a first purchase over the counter or at placement, if that is recent.
fn since_purchase(
    context: &Context,
    security: &Security,
    market: Market,
    trace: &mut Trace,
) -> Option<Window> {
    let recent = |date: &Date| (context.month.first..=context.date).contains(date);
    let date = security.record.date("purchase_date").filter(recent)?;
    match security.record.text("purchase_venue").map(|venue| &**venue) {
        Some("exchange") => return None,
        None if market == Market::Exchange => {
            trace.raise(
                Issue::warning(Step::VenueUnknown { date })
                    .at(security.record.place_of("purchase_venue")),
            );
            return None;
        }
        _ => trace.step(clause("4.2.3"), Step::Bought { date }),
    }
    if date <= context.month.last {
        return Some(Window::new(&context.calendar, date, context.month.last));
    }
    trace.reading(clause("4.2.3"), Reading::BoughtSinceMonthEnd);
    Some(Window::new(&context.calendar, date, context.date))
}

/// Rounded far below any real difference, so that binary dust cannot decide a figure that is on its threshold.
fn share(part: f64, whole: f64) -> Percent {
    Percent(if whole > 0.0 {
        decimal::round(100.0 * part / whole, 12)
    } else {
        0.0
    })
}

/// §4.2.1 а and б, or `None` without the issue's size or the month's volumes.
fn by_trades(context: &Context, security: &Security, trace: &mut Trace) -> Option<bool> {
    let (quotes, params) = (context.month.quotes(security), &context.params);
    let issue = security.issue_size?;
    let volume = quotes
        .iter()
        .filter_map(|quote| quote.volume)
        .reduce(|sum, volume| sum + volume)?;
    let (part, least) = (share(volume, issue), Percent(params.min_volume_pct));
    let step = Step::Volume {
        volume,
        issue,
        share: part.0,
        least,
    };
    let enough_volume = trace.test(clause("4.2.1"), part >= least, step);

    let days = quotes
        .iter()
        .filter(|quote| has_trades(quote) && context.calendar.is_trading(quote.date))
        .count();
    let all = context.month.trading_days;
    let (share, least) = (
        share(days as f64, all as f64),
        Percent(params.min_traded_days_pct),
    );
    let enough_days = trace.test(
        clause("4.2.1"),
        share >= least,
        Step::TradedDays {
            days,
            all,
            share,
            least,
        },
    );
    Some(enough_volume && enough_days)
}

/// §4.2.1 в, §4.2.2 and §4.2.3: quotes that are frequent and narrow enough.
fn by_quotes(
    context: &Context,
    security: &Security,
    window: Window,
    rule: Clause,
    trace: &mut Trace,
) -> bool {
    let trading = window
        .quotes(security)
        .iter()
        .filter(|quote| context.calendar.is_trading(quote.date));
    let gaps: Vec<f64> = trading
        .filter_map(|quote| Some(quote.offer? - quote.bid?))
        .collect();
    let (days, all) = (gaps.len(), window.trading_days);
    let (share, least) = (
        share(days as f64, all as f64),
        Percent(context.params.min_quoted_days_pct),
    );
    let enough_days = trace.test(
        rule,
        days > 0 && share >= least,
        Step::QuotedDays {
            days,
            all,
            share,
            least,
        },
    );
    let Some(points) = stats::median(&gaps) else {
        return false;
    };

    let crossed = gaps.iter().filter(|&&gap| gap < 0.0).count();
    if crossed > 0 {
        trace.warn(Step::CrossedDays { days: crossed });
    }
    trace.reading(rule, Reading::BasisPointsOfPrice);
    let (median, most) = (
        decimal::round(100.0 * points, 8),
        context.params.max_bid_offer_bp,
    );
    let step = Step::BidOffer {
        median: Spread::from_bp(median),
        most: Spread::from_bp(most),
    };
    trace.test(rule, median <= most, step) && enough_days
}
