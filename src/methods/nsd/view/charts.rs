//! A bond's three charts: a day's trades, that day's spread curve, and the price history.

use crate::diagnostics::{Msg, Value};
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone, day};
use crate::document::{Block, Label};
use crate::methods::nsd::curve::Source;
use crate::methods::nsd::market_price::{Fate, Sifted};
use crate::methods::nsd::words::View;
use crate::methods::nsd::{Bond, CurveDay, PricedDay, Replay};
use crate::model::market::between;
use crate::model::{Date, Level, Spread};

/// A series of more points than this shows an even sample of them.
const MOST_POINTS: usize = 1000;
/// The straight pieces that a spread curve is drawn in.
const PIECES: u32 = 80;

fn sampled(points: impl Iterator<Item = Point>) -> Vec<Point> {
    let points: Vec<Point> = points.collect();
    let stride = points.len().div_ceil(MOST_POINTS).max(1);
    points.into_iter().step_by(stride).collect()
}

/// By time if every trade has one, else in the order given. Each is labelled with its quantity.
pub fn trades(bond: &Bond, sifted: Option<Sifted>, date: Date) -> Block {
    let trades = between(&bond.security.trades, date, date);
    if trades.is_empty() {
        return Block::Paragraph(View::NoTrades { date }.into());
    }
    let timed = trades.iter().all(|trade| trade.time.is_some());
    let x = |place: usize| {
        trades[place]
            .time
            .filter(|_| timed)
            .map_or((place + 1) as f64, f64::from)
    };
    let fates = sifted.as_ref().map(Sifted::fates);
    let marked = |fate: Option<Fate>| {
        let places =
            (0..trades.len()).filter(|&place| fates.as_ref().map(|fates| fates[place]) == fate);
        let point = |place| {
            Point::new(x(place), trades[place].price.0)
                .labelled(Value::Number(trades[place].quantity, 0))
        };
        sampled(places.map(point))
    };
    let dots = [
        Series::new(View::Untested, Mark::Rings, Tone::Muted, marked(None)),
        Series::new(
            Fate::Reliable,
            Mark::Dots,
            Tone::Colour(0),
            marked(Some(Fate::Reliable)),
        ),
        Series::new(
            Fate::Outlier,
            Mark::Crosses,
            Tone::Danger,
            marked(Some(Fate::Outlier)),
        ),
        Series::new(
            Fate::Unreliable,
            Mark::Diamonds,
            Tone::Danger,
            marked(Some(Fate::Unreliable)),
        ),
    ];
    let (shown, count) = (
        dots.iter().map(|series| series.points.len()).sum(),
        trades.len(),
    );

    let (first, last) = (0..count)
        .map(x)
        .fold((f64::INFINITY, 0.0_f64), |(low, high), x| {
            (low.min(x), high.max(x))
        });
    let margin = if timed { 600.0 } else { 0.5 };
    let ends = [(first - margin).max(0.0), last + margin];
    let mut series = Vec::new();
    if let Some(found) = sifted.and_then(|sifted| sifted.price) {
        let band = ends.map(|x| Point::band(x, found.lower.0, found.upper.0));
        series.push(Series::new(
            View::Corridor,
            Mark::Band,
            Tone::Colour(0),
            band,
        ));
        series.push(Series::new(
            View::Price,
            Mark::Line,
            Tone::Colour(0),
            ends.map(|x| Point::new(x, found.price.0)),
        ));
    }
    series.extend(dots);
    Block::Chart(Chart {
        title: if shown < count {
            View::SomeTradesChart { date, shown, count }
        } else {
            View::TradesChart { date }
        }
        .into(),
        x_label: if timed { View::Time } else { View::TradeNumber }.into(),
        y_label: Label::Clean.into(),
        x_scale: if timed { Scale::Time } else { Scale::Number },
        series,
    })
}

pub fn curve(replay: &Replay, curve: Option<CurveDay>, date: Date) -> Block {
    let Some(CurveDay {
        circle,
        snapshot,
        observations,
        tenor,
        spread,
    }) = curve
    else {
        return Block::Paragraph(View::NoCurve { date }.into());
    };
    let bp = |spread: f64| Spread(spread).bp();
    // The curve bends only inside its span, and is flat from there to either edge.
    let (from, to) = snapshot.span;
    let inside =
        (0..=PIECES).map(|piece| from + (to - from) * f64::from(piece) / f64::from(PIECES));
    let mut tenors: Vec<f64> = [0.0]
        .into_iter()
        .chain(inside)
        .chain([1.1 * to.max(tenor)])
        .collect();
    tenors.dedup();
    let band = tenors.iter().map(|&tenor| {
        let spreads = snapshot.spreads(tenor);
        Point::band(
            tenor,
            bp(spreads.lower.min(spreads.upper)),
            bp(spreads.lower.max(spreads.upper)),
        )
    });
    let line = tenors
        .iter()
        .map(|&tenor| Point::new(tenor, bp(snapshot.spread(tenor))));
    let seen = |wanted: fn(Source) -> bool| {
        let observations = observations.iter().filter(|seen| wanted(seen.source));
        sampled(observations.map(|seen| {
            Point::new(seen.tenor, bp(seen.spreads.middle)).labelled(replay.id_of(seen.source))
        }))
    };
    let curve: Msg = circle.map_or_else(|| View::ByIndex.into(), Msg::from);
    Block::Chart(Chart {
        title: View::CurveChart {
            curve,
            date: snapshot.date,
        }
        .into(),
        x_label: Label::Tenor.into(),
        y_label: Label::Spread.into(),
        x_scale: Scale::Number,
        series: vec![
            Series::new(View::Bounds, Mark::Band, Tone::Colour(0), band),
            Series::new(Label::Curve, Mark::Line, Tone::Colour(0), line),
            Series::new(
                View::MarketSpreads,
                Mark::Dots,
                Tone::Colour(0),
                seen(|it| matches!(it, Source::Trades(_))),
            ),
            Series::new(
                View::QuotedSpreads,
                Mark::Rings,
                Tone::Colour(1),
                seen(|it| matches!(it, Source::Quote(_))),
            ),
            Series::new(
                View::IndexSpread,
                Mark::Rings,
                Tone::Colour(2),
                seen(|it| it == Source::Index),
            ),
            Series::new(
                View::ThisBond,
                Mark::Diamonds,
                Tone::Colour(3),
                [Point::new(tenor, spread.bp())],
            ),
        ],
    })
}

/// Each method has its own mark as well as its own colour.
pub fn history(days: &[PricedDay], shown: Date) -> Option<Block> {
    let point = |priced: &PricedDay| Point::new(day(priced.date), priced.prices.middle.0);
    let by = |level: Level| {
        days.iter()
            .filter(move |priced| priced.level == level)
            .map(point)
    };
    let edges = |priced: &PricedDay| {
        Point::band(
            day(priced.date),
            priced.prices.lower.0,
            priced.prices.upper.0,
        )
    };
    let lowest = days
        .iter()
        .map(|priced| priced.prices.lower.0)
        .reduce(f64::min)?;
    let highest = days
        .iter()
        .map(|priced| priced.prices.upper.0)
        .reduce(f64::max)?;
    Some(Block::Chart(Chart {
        title: View::HistoryChart.into(),
        x_label: Label::Date.into(),
        y_label: Label::Clean.into(),
        x_scale: Scale::Date,
        series: vec![
            Series::new(
                View::Corridor,
                Mark::Band,
                Tone::Muted,
                days.iter().map(edges),
            ),
            Series::new(
                View::DayShown,
                Mark::Dashed,
                Tone::Muted,
                [lowest, highest].map(|y| Point::new(day(shown), y)),
            ),
            Series::new(View::ByMarket, Mark::Dots, Tone::Colour(0), by(Level::One)),
            Series::new(View::ByCurve, Mark::Rings, Tone::Colour(1), by(Level::Two)),
            Series::new(
                View::ByIndex,
                Mark::Diamonds,
                Tone::Colour(2),
                by(Level::Three),
            ),
        ],
    }))
}
