//! Method 1: the market price of a day, from its reliable trades (§3).

mod centre;
mod density;
mod volume;
mod working;

use std::ops::Range;

use self::centre::{Centre, Lot};
use self::density::Density;
use self::volume::Past;
pub(super) use density::normal_half_width;

use super::Params;
use super::edition::{Edition, Rules};
use super::notes::Step;
use crate::diagnostics::Trace;
use crate::math::dates::add_days;
use crate::model::market::{Trade, between, up_to};
use crate::model::{CleanPrice, Date, Money, days_between};
use crate::pace::Pace;

/// §3.13–3.14.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MarketPrice {
    pub date: Date,
    pub price: CleanPrice,
    pub lower: CleanPrice,
    pub upper: CleanPrice,
}

/// What became of a trade.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Reliable,
    /// The footnote to §3.9.
    Outlier,
    /// §3.12.
    Unreliable,
}

/// One round of §3.9–3.12.
#[derive(Clone, Debug)]
struct Pass {
    centre: Centre,
    density: Density,
    quantity: f64,
    value: Money,
    thin: bool,
    /// The last market price, if the trades were held to it as well.
    anchor: Option<MarketPrice>,
    /// Half the width of the reliable interval.
    reach: f64,
    /// The place among the lots of the trade furthest outside.
    dropped: Option<usize>,
}

/// A day's trades after the filter.
#[derive(Debug)]
pub struct Sifted<'a> {
    pub trades: &'a [Trade],
    /// `None` if no trade was reliable.
    pub price: Option<MarketPrice>,
    lots: Vec<Lot>,
    alpha: f64,
    /// Never empty.
    passes: Vec<Pass>,
}

impl Sifted<'_> {
    /// In the order of `trades`.
    pub fn fates(&self) -> Vec<Fate> {
        let mut fates = vec![Fate::Outlier; self.trades.len()];
        for lot in self
            .passes
            .last()
            .map_or(&[][..], |pass| &self.lots[pass.centre.kept.clone()])
        {
            fates[lot.place] = Fate::Reliable;
        }
        for dropped in self.passes.iter().filter_map(|pass| pass.dropped) {
            fates[self.lots[dropped].place] = Fate::Unreliable;
        }
        fates
    }
}

/// One bond's trades, read forwards: days must be asked for in date order, and any may be skipped.
pub struct Tape<'a> {
    trades: &'a [Trade],
    edition: Edition,
    rules: Rules,
    params: &'a Params,
    past: Past,
    /// How many of the trades are in `past`, or were passed over.
    read: usize,
}

impl<'a> Tape<'a> {
    pub fn new(trades: &'a [Trade], edition: Edition, params: &'a Params) -> Self {
        Self {
            trades,
            edition,
            rules: edition.rules(params),
            params,
            past: Past::default(),
            read: 0,
        }
    }

    /// `None` if the day has no trades, or too little history. `last` is the latest earlier market price.
    pub async fn sift(
        &mut self,
        date: Date,
        face: Money,
        last: Option<MarketPrice>,
        pace: &Pace,
        trace: &mut Trace,
    ) -> Option<Sifted<'a>> {
        let trades = between(self.trades, date, date);
        if !trace.test(
            self.edition.clause("3.1"),
            !trades.is_empty(),
            Step::TradesToday {
                date,
                count: trades.len(),
            },
        ) {
            return None;
        }
        let start = self.window(date, trace)?;
        let alpha = self.past.fit(start, self.params.deviation_floor);
        let last =
            last.filter(|last| days_between(last.date, date) <= self.params.last_price_days as i32);

        let (lots, mut passes) = (centre::lots(trades), Vec::<Pass>::new());
        let (mut left, mut price) = (0..lots.len(), None);
        while !left.is_empty() && price.is_none() {
            let pass = self.pass(&lots, left, alpha, face, last);
            left = pass.centre.kept.clone();
            match pass.dropped {
                Some(place) if place == left.start => left.start += 1,
                Some(_) => left.end -= 1,
                None => price = Some(self.price(date, &pass)),
            }
            passes.push(pass);
            pace.every(16, passes.len(), lots.len()).await;
        }
        let price = price.filter(|price| price.lower.0.is_finite() && price.upper.0.is_finite());
        let sifted = Sifted {
            trades,
            price,
            lots,
            alpha,
            passes,
        };
        if trace.is_on() {
            self.explain(&sifted, start, trace);
        }
        Some(sifted)
    }

    /// §3.4 and §3.6: the window's first day, if there is history enough. Reads the past up to `date`.
    fn window(&mut self, date: Date, trace: &mut Trace) -> Option<Date> {
        let (
            end,
            Rules {
                min_trades,
                min_days,
                ..
            },
        ) = (add_days(date, -1), self.rules);
        let before = up_to(self.trades, end);
        let days = before
            .first()
            .map_or(0, |first| days_between(first.date, date));
        let enough = before.len() >= min_trades && days >= min_days;
        if !trace.test(
            self.edition.clause("3.4"),
            enough,
            Step::History {
                count: before.len(),
                days,
                min_trades,
                min_days,
            },
        ) {
            return None;
        }
        let start = self.window_start(before, date);
        let inside = between(before, start, end).len();
        trace.step(
            self.edition.clause("3.6"),
            Step::Window {
                start,
                end,
                count: inside,
            },
        );

        // The window's first day-to-day term may need the trading day before it.
        let eve = before[(before.len() - inside).saturating_sub(1)].date;
        let unread = self
            .read
            .max(before.partition_point(|trade| trade.date < eve));
        for day in before[unread..].chunk_by(|a, b| a.date == b.date) {
            self.past.push(day[0].date, &centre::lots(day), self.params);
        }
        self.read = before.len();
        Some(start)
    }

    /// The shortest window with trades and days enough, else the whole history.
    fn window_start(&self, before: &[Trade], date: Date) -> Date {
        let by_trades = before[before
            .len()
            .saturating_sub(self.params.window_trades as usize)]
        .date;
        by_trades
            .min(add_days(date, -(self.params.window_days as i32)))
            .max(before[0].date)
    }

    /// §3.9–3.12: the centre of the trades that are left, and the one furthest outside, if any is.
    fn pass(
        &self,
        lots: &[Lot],
        left: Range<usize>,
        alpha: f64,
        face: Money,
        last: Option<MarketPrice>,
    ) -> Pass {
        let centre = centre::robust(lots, left, alpha, self.params);
        let kept = &lots[centre.kept.clone()];
        let quantity = kept.iter().map(|lot| lot.quantity).sum();
        let value =
            Money(kept.iter().map(|lot| lot.price * lot.quantity).sum::<f64>() * face.0 / 100.0);
        let deviation =
            centre::deviation(kept, centre.price, alpha).max(self.params.deviation_floor);
        let density = Density {
            plateau: alpha * libm::log1p(quantity),
            deviation,
        };
        let reach = density.half_width(
            self.params
                .quantiles
                .probability(self.params.reliable_pct / 100.0),
        );

        let thin = kept.len() <= self.rules.thin_trades
            || self.rules.thin_value.is_some_and(|most| value <= most);
        let anchor = last.filter(|_| thin);
        let distance = |place: usize| {
            let from_anchor =
                anchor.map_or(0.0, |anchor| (lots[place].price - anchor.price.0).abs());
            (lots[place].price - centre.price).abs().max(from_anchor)
        };
        let (lowest, highest) = (centre.kept.start, centre.kept.end - 1);
        let furthest = if distance(highest) > distance(lowest) {
            highest
        } else {
            lowest
        };
        let dropped = Some(furthest).filter(|&place| distance(place) > reach);
        Pass {
            centre,
            density,
            quantity,
            value,
            thin,
            anchor,
            reach,
            dropped,
        }
    }

    /// §3.13–3.14: the density is symmetric, so its median is `μ`.
    fn price(&self, date: Date, pass: &Pass) -> MarketPrice {
        let half = pass
            .density
            .half_width(self.params.quantiles.probability(self.rules.corridor));
        let [lower, price, upper] =
            [-half, 0.0, half].map(|offset| CleanPrice(pass.centre.price + offset));
        MarketPrice {
            date,
            price,
            lower,
            upper,
        }
    }
}
