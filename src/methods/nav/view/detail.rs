//! One security, opened: its figures, the analogues to choose from, and its charts.

use super::words::NavText;
use super::{share_price, source};
use crate::diagnostics::Msg;
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone, day};
use crate::document::{Block, Control, Figure, Label, flows_chart};
use crate::methods::fair_value::view as fair_value;
use crate::methods::nav::inputs::analogues;
use crate::methods::nav::run::OpenedSecurity;
use crate::methods::nav::statement::ValuedSecurity;
use crate::methods::nav::valuation::{DailyReturn, DailySpread, Evidence};
use crate::methods::nav::words::Head;
use crate::model::{Security, Spread, Text};

pub fn blocks(security: &Security, opened: &OpenedSecurity) -> Vec<Block> {
    let mut blocks = Vec::new();
    if let Some(valued) = &opened.valued {
        blocks.push(Block::Figures(figures(security, valued)));
    }
    if let Some(alert) = &opened.alert {
        blocks.push(Block::Alert(alert.clone()));
    }
    blocks.extend(analogue_ticks(security, opened));
    if let Some(valued) = &opened.valued
        && let Some(evidence) = &valued.valuation.evidence
    {
        blocks.push(Block::Chart(match evidence {
            Evidence::Spreads { daily, median } => spreads_chart(daily, *median),
            Evidence::Regression { returns, beta } => regression_chart(returns, *beta),
        }));
    }
    if let Some(discounted) = opened.trace.discounted().last() {
        blocks.push(Block::Chart(flows_chart(discounted)));
    }
    blocks
}

fn figures(security: &Security, valued: &ValuedSecurity) -> Vec<Figure> {
    let value = &valued.valuation.value;
    let mut figures = fair_value::figures(value);
    if !security.is_bond()
        && let Some(price) = figures.first_mut()
    {
        price.value = share_price(value);
    }
    figures.push(Figure::new(NavText::PriceSource, source(valued)));
    if let Some(roubles) = valued.roubles {
        figures.push(Figure::new(NavText::Roubles, roubles));
    }
    figures
}

/// Gives a box to each proposed analogue, and to any other chosen one, so that it can be cleared.
fn analogue_ticks(security: &Security, opened: &OpenedSecurity) -> Vec<Block> {
    let chosen = &opened.chosen_analogues;
    if opened.proposal.is_none() && chosen.is_empty() {
        return Vec::new();
    }
    let tick = |id: &Text, label: NavText| {
        Block::Control(Control::Tick {
            label: Msg::from(label),
            table: analogues::TABLE.name,
            row: vec![
                (analogues::ID.name(), security.id.clone()),
                (analogues::ANALOGUE.name(), id.clone()),
            ],
            ticked: chosen.contains(id),
        })
    };

    let mut blocks = vec![Block::Heading(NavText::Analogues.into())];
    let mut not_proposed = chosen.clone();
    if let Some(proposal) = &opened.proposal {
        let days = proposal.duration_days.round();
        blocks.push(Block::Paragraph(NavText::TickAnalogues { days }.into()));
        for candidate in &proposal.candidates {
            let label = NavText::Proposed {
                id: candidate.id.clone(),
                days: candidate.duration_days.round(),
                rate: candidate.yield_rate,
            };
            blocks.push(tick(&candidate.id, label));
            not_proposed.retain(|id| *id != candidate.id);
        }
    }
    for id in &not_proposed {
        blocks.push(tick(id, NavText::Chosen { id: id.clone() }));
    }
    blocks
}

fn spreads_chart(daily: &[DailySpread], median: Spread) -> Chart {
    let points = daily
        .iter()
        .map(|observed| Point::new(day(observed.date), observed.spread.bp()));
    let ends = [daily.first(), daily.last()].into_iter().flatten();
    let median_line = ends.map(|end| Point::new(day(end.date), median.bp()));
    Chart {
        title: NavText::SpreadsChart.into(),
        x_label: Label::Date.into(),
        y_label: Label::Spread.into(),
        x_scale: Scale::Date,
        series: vec![
            Series::new(NavText::Median, Mark::Dashed, Tone::Muted, median_line),
            Series::new(Head::DailySpreads, Mark::Dots, Tone::Colour(0), points),
        ],
    }
}

/// Draws the daily returns, and the line of slope β that passes through their means.
fn regression_chart(returns: &[DailyReturn], beta: f64) -> Chart {
    let points: Vec<Point> = returns
        .iter()
        .map(|daily| Point::new(daily.index * 100.0, daily.share * 100.0).labelled(daily.date))
        .collect();
    let residuals = points.iter().map(|point| point.y - beta * point.x);
    let intercept = residuals.sum::<f64>() / points.len() as f64;
    let leftmost = points.iter().map(|point| point.x).reduce(f64::min);
    let rightmost = points.iter().map(|point| point.x).reduce(f64::max);
    let ends = [leftmost, rightmost].into_iter().flatten();
    let line = ends.map(|x| Point::new(x, intercept + beta * x));
    Chart {
        title: Head::Regression.into(),
        x_label: Head::IndexReturn.into(),
        y_label: Head::ShareReturn.into(),
        x_scale: Scale::Number,
        series: vec![
            Series::new(NavText::Slope { beta }, Mark::Line, Tone::Muted, line),
            Series::new(NavText::DailyReturns, Mark::Dots, Tone::Colour(0), points),
        ],
    }
}
