//! A bond's three charts: a day's trades, that day's spread curve, and the price history.

use super::words::View;
use crate::diagnostics::{Msg, Value};
use crate::document::chart::{self, Chart, Mark, Point, Scale, Series, Tone};
use crate::document::{Block, Label};
use crate::methods::nsd::curves::{DailyCurve, Observation, Source};
use crate::methods::nsd::history::MarketHistory;
use crate::methods::nsd::look_back::{CurveOfDay, PricedDay};
use crate::methods::nsd::market_price::{MarketPrice, TradeFilter, TradeStatus};
use crate::model::market::Trade;
use crate::model::{Date, Level};

/// A series of more points than this shows an even sample of them.
const MOST_POINTS: usize = 1000;
/// The number of straight pieces that a spread curve is drawn in.
const CURVE_PIECES: u32 = 80;

fn sampled(points: Vec<Point>) -> Vec<Point> {
    let stride = points.len().div_ceil(MOST_POINTS).max(1);
    points.into_iter().step_by(stride).collect()
}

/// Where a day's trades stand along the chart: by time if each has one, else in the order given.
struct TradeAxis {
    positions: Vec<f64>,
    label: View,
    scale: Scale,
    /// How far the corridor runs past the first and the last trade.
    margin: f64,
}

impl TradeAxis {
    fn new(trades: &[Trade]) -> Self {
        let times = trades.iter().map(|trade| trade.time.map(f64::from));
        match times.collect() {
            Some(positions) => Self {
                positions,
                label: View::Time,
                scale: Scale::Time,
                margin: 600.0,
            },
            None => Self {
                positions: (1..=trades.len()).map(|number| number as f64).collect(),
                label: View::TradeNumber,
                scale: Scale::Number,
                margin: 0.5,
            },
        }
    }
}

/// Draws a day's trades, each labelled with its quantity, over the day's price and corridor.
pub fn trades(trades: &[Trade], filter: Option<&TradeFilter>, date: Date) -> Block {
    if trades.is_empty() {
        return Block::Paragraph(View::NoTrades { date }.into());
    }
    let axis = TradeAxis::new(trades);
    let marks = trade_marks(trades, filter, &axis);
    let shown = marks.iter().map(|series| series.points.len()).sum();
    let count = trades.len();
    let title = if shown < count {
        View::SomeTradesChart { date, shown, count }
    } else {
        View::TradesChart { date }
    };
    let mut series = match filter.and_then(TradeFilter::market_price) {
        Some(market) => price_and_corridor(market, &axis),
        None => Vec::new(),
    };
    series.extend(marks);
    Block::Chart(Chart {
        title: title.into(),
        x_label: axis.label.into(),
        y_label: Label::Clean.into(),
        x_scale: axis.scale,
        series,
    })
}

fn trade_marks(trades: &[Trade], filter: Option<&TradeFilter>, axis: &TradeAxis) -> Vec<Series> {
    let statuses = filter.map(TradeFilter::statuses).unwrap_or_default();
    let points_with = |status: Option<TradeStatus>| {
        let mut points = Vec::new();
        for (index, trade) in trades.iter().enumerate() {
            if statuses.get(index).copied() == status {
                let point = Point::new(axis.positions[index], trade.price.0);
                points.push(point.labelled(Value::Number(trade.quantity, 0)));
            }
        }
        sampled(points)
    };
    let tested = |status, mark, tone| Series::new(status, mark, tone, points_with(Some(status)));
    vec![
        Series::new(View::Untested, Mark::Rings, Tone::Muted, points_with(None)),
        tested(TradeStatus::Reliable, Mark::Dots, Tone::Colour(0)),
        tested(TradeStatus::Outlier, Mark::Crosses, Tone::Danger),
        tested(TradeStatus::Unreliable, Mark::Diamonds, Tone::Danger),
    ]
}

fn price_and_corridor(market: MarketPrice, axis: &TradeAxis) -> Vec<Series> {
    let positions = axis.positions.iter().copied();
    let first = positions.clone().fold(f64::INFINITY, f64::min);
    let last = positions.fold(0.0, f64::max);
    let ends = [(first - axis.margin).max(0.0), last + axis.margin];
    let prices = market.prices;
    let corridor = ends.map(|x| Point::band(x, prices.lower.0, prices.upper.0));
    let price = ends.map(|x| Point::new(x, prices.middle.0));
    vec![
        Series::new(View::Corridor, Mark::Band, Tone::Colour(0), corridor),
        Series::new(View::Price, Mark::Line, Tone::Colour(0), price),
    ]
}

/// Draws a day's spread curve with its bounds, its observations, and the bond's own spread.
pub fn curve(day: Option<CurveOfDay>, history: &MarketHistory, date: Date) -> Block {
    let Some(day) = day else {
        return Block::Paragraph(View::NoCurve { date }.into());
    };
    let mut series = curve_and_bounds(&day.curve, day.bond_tenor);
    series.extend(observation_marks(&day.observations, history));
    let bond = [Point::new(day.bond_tenor, day.bond_spread.bp())];
    let tone = Tone::Colour(3);
    series.push(Series::new(View::ThisBond, Mark::Diamonds, tone, bond));

    let name: Msg = match day.peer_group {
        Some(peer_group) => peer_group.into(),
        None => View::ByIndex.into(),
    };
    let title = View::CurveChart {
        curve: name,
        date: day.curve.date,
    };
    Block::Chart(Chart {
        title: title.into(),
        x_label: Label::Tenor.into(),
        y_label: Label::Spread.into(),
        x_scale: Scale::Number,
        series,
    })
}

fn curve_and_bounds(curve: &DailyCurve, bond_tenor: f64) -> Vec<Series> {
    // The curve bends only inside its span, and is flat from there to either edge.
    let span = curve.span;
    let width = span.longest - span.shortest;
    let mut tenors = vec![0.0];
    for piece in 0..=CURVE_PIECES {
        tenors.push(span.shortest + width * f64::from(piece) / f64::from(CURVE_PIECES));
    }
    tenors.push(1.1 * span.longest.max(bond_tenor));
    tenors.dedup();

    let mut bounds = Vec::new();
    let mut line = Vec::new();
    for tenor in tenors {
        let spreads = curve.spreads(tenor);
        let bottom = spreads.lower.min(spreads.upper);
        let top = spreads.lower.max(spreads.upper);
        bounds.push(Point::band(tenor, bottom.bp(), top.bp()));
        line.push(Point::new(tenor, spreads.middle.bp()));
    }
    vec![
        Series::new(View::Bounds, Mark::Band, Tone::Colour(0), bounds),
        Series::new(Label::Curve, Mark::Line, Tone::Colour(0), line),
    ]
}

fn observation_marks(observations: &[Observation], history: &MarketHistory) -> Vec<Series> {
    let mut of_trades = Vec::new();
    let mut of_quotes = Vec::new();
    let mut of_index = Vec::new();
    for observation in observations {
        let mut point = Point::new(observation.tenor, observation.spreads.middle.bp());
        if let Some(id) = history.id_of(observation.source) {
            point = point.of_security(id);
        }
        match observation.source {
            Source::Trades { .. } => of_trades.push(point),
            Source::Quote { .. } => of_quotes.push(point),
            Source::Index => of_index.push(point),
        }
    }
    let series = |name: View, mark, colour, points| {
        Series::new(name, mark, Tone::Colour(colour), sampled(points))
    };
    vec![
        series(View::MarketSpreads, Mark::Dots, 0, of_trades),
        series(View::QuotedSpreads, Mark::Rings, 1, of_quotes),
        series(View::IndexSpread, Mark::Rings, 2, of_index),
    ]
}

/// Draws the price and the corridor day by day. Each method has its own mark and its own colour.
pub fn price_history(days: &[PricedDay], shown: Date) -> Option<Block> {
    let lowest = days.iter().map(|day| day.prices.lower.0).reduce(f64::min)?;
    let highest = days.iter().map(|day| day.prices.upper.0).reduce(f64::max)?;
    let day_shown = [lowest, highest].map(|price| Point::new(chart::day(shown), price));
    let corridor = days
        .iter()
        .map(|day| Point::band(chart::day(day.date), day.prices.lower.0, day.prices.upper.0));
    let by_method = |name: View, level: Level, mark, colour| {
        let priced = days.iter().filter(|day| day.level == level);
        let points = priced.map(|day| Point::new(chart::day(day.date), day.prices.middle.0));
        Series::new(name, mark, Tone::Colour(colour), points)
    };
    Some(Block::Chart(Chart {
        title: View::HistoryChart.into(),
        x_label: Label::Date.into(),
        y_label: Label::Clean.into(),
        x_scale: Scale::Date,
        series: vec![
            Series::new(View::Corridor, Mark::Band, Tone::Muted, corridor),
            Series::new(View::DayShown, Mark::Dashed, Tone::Muted, day_shown),
            by_method(View::ByMarket, Level::One, Mark::Dots, 0),
            by_method(View::ByCurve, Level::Two, Mark::Rings, 1),
            by_method(View::ByIndex, Level::Three, Mark::Diamonds, 2),
        ],
    }))
}
