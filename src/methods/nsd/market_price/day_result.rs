//! One day's trading in a few figures, as the exchange published them or as the tape gives them.

use crate::methods::nsd::band::Band;
use crate::model::market::{Quote, Trade, up_to};
use crate::model::{CleanPrice, Date, Money, Security};

/// The exchange may round the weighted price to fewer decimals than the low and the high.
const WAP_ROUNDING: f64 = 0.01;

/// What the exchange publishes of a day with trades.
#[derive(Clone, Copy)]
pub struct DayResult {
    pub date: Date,
    /// The weighted average price, between the low and the high.
    pub prices: Band<CleanPrice>,
    pub trade_count: usize,
    pub turnover: Option<Money>,
    /// In pieces.
    pub volume: Option<f64>,
    /// Whether the weighted price lies outside the day's own low and high, as no average can.
    pub contradicts_itself: bool,
}

impl DayResult {
    pub fn from_quote(quote: &Quote) -> Option<Self> {
        let wap = quote.wap?;
        let trade_count = quote.trades.filter(|&count| count >= 1.0)? as usize;
        let low = quote.low.unwrap_or(wap);
        let high = quote.high.unwrap_or(wap);
        Some(Self {
            date: quote.date,
            prices: Band {
                lower: CleanPrice(low.min(wap)),
                middle: CleanPrice(wap),
                upper: CleanPrice(high.max(wap)),
            },
            trade_count,
            turnover: quote.turnover.map(Money),
            volume: quote.volume,
            contradicts_itself: wap < low - WAP_ROUNDING || wap > high + WAP_ROUNDING,
        })
    }

    /// Sums up one day's trades, of which there is at least one.
    fn from_trades(trades: &[Trade]) -> Self {
        let prices = || trades.iter().map(|trade| trade.price.0);
        let volume: f64 = trades.iter().map(|trade| trade.quantity).sum();
        let points: f64 = trades
            .iter()
            .map(|trade| trade.price.0 * trade.quantity)
            .sum();
        Self {
            date: trades[0].date,
            prices: Band {
                lower: CleanPrice(prices().fold(f64::INFINITY, f64::min)),
                middle: CleanPrice(points / volume),
                upper: CleanPrice(prices().fold(0.0, f64::max)),
            },
            trade_count: trades.len(),
            turnover: None,
            volume: Some(volume),
            contradicts_itself: false,
        }
    }

    pub fn range(&self) -> f64 {
        (self.prices.upper - self.prices.lower).0
    }
}

/// Goes back through a bond's days with trades, from the day `last`.
///
/// A day with no published results takes the tape's, so the history does not end where a tape does.
pub fn results_back_from(security: &Security, last: Date) -> impl Iterator<Item = DayResult> {
    let quotes = up_to(&security.quotes, last).iter().rev();
    let mut published = quotes.filter_map(DayResult::from_quote).peekable();
    let trades = up_to(&security.trades, last);
    let mut tape = trades.chunk_by(|a, b| a.date == b.date).rev().peekable();
    std::iter::from_fn(move || {
        let published_date = published.peek().map(|day| day.date);
        if let Some(trades) = tape.next_if(|trades| Some(trades[0].date) > published_date) {
            return Some(DayResult::from_trades(trades));
        }
        tape.next_if(|trades| Some(trades[0].date) == published_date);
        published.next()
    })
}

/// Finds the first day on which a bond has published results or a trade.
pub fn first_trading_day(security: &Security) -> Option<Date> {
    let published = security.quotes.iter().find_map(DayResult::from_quote);
    let on_tape = security.trades.first().map(|trade| trade.date);
    published
        .map(|day| day.date)
        .into_iter()
        .chain(on_tape)
        .min()
}
