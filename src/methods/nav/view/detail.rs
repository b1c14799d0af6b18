//! One security, opened: its figures, the analogues to choose from, and its charts.

use super::{NetAssets, share_price, source};
use crate::diagnostics::{Issue, Msg};
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone, day};
use crate::document::{Block, Control, Figure, Label, flows_chart};
use crate::methods::fair_value::view as fair_value;
use crate::methods::nav::steps::Head;
use crate::methods::nav::words::NavText;
use crate::methods::nav::{Evidence, Valuer};
use crate::model::{Date, Security, Spread, Text};

pub fn blocks(results: &NetAssets, security: &Security) -> Vec<Block> {
    let (holding, trace) = results.traced(security);
    let mut blocks = Vec::new();
    if let Some(holding) = &holding {
        let value = &holding.valuation.value;
        let mut figures = fair_value::figures(value);
        if let Some(main) = figures.first_mut().filter(|_| !security.is_bond()) {
            main.value = share_price(value);
        }
        figures.push(Figure::new(NavText::PriceSource, source(holding)));
        figures.extend(
            holding
                .roubles
                .map(|roubles| Figure::new(NavText::Roubles, roubles)),
        );
        blocks.push(Block::Figures(figures));
        blocks.extend(
            holding
                .valuation
                .is_zero()
                .then(|| Block::Alert(Issue::warning(NavText::ZeroHere))),
        );
    }
    blocks.extend(analogues(&results.valuer, security));
    blocks.extend(
        holding
            .and_then(|holding| holding.valuation.evidence)
            .map(|evidence| {
                Block::Chart(match evidence {
                    Evidence::Spreads { daily, median } => spreads_chart(&daily, median),
                    Evidence::Regression { returns, beta } => regression_chart(&returns, beta),
                })
            }),
    );
    blocks.extend(
        trace
            .discounted()
            .last()
            .map(|table| Block::Chart(flows_chart(table))),
    );
    blocks
}

/// A box for each proposed analogue, and for any other that the table names, so that it can be cleared.
fn analogues(valuer: &Valuer, security: &Security) -> Vec<Block> {
    let chosen = valuer.chosen_ids(&security.id);
    let tick = |id: &Text, label: Msg| {
        let row = vec![("id", security.id.clone()), ("analogue", id.clone())];
        Block::Control(Control::Tick {
            label,
            table: "analogues",
            row,
            ticked: chosen.contains(id),
        })
    };
    let (mut blocks, mut others) = (
        vec![Block::Heading(NavText::Analogues.into())],
        chosen.clone(),
    );
    if let Some(proposal) = valuer.proposal(security) {
        blocks.push(Block::Paragraph(
            NavText::TickAnalogues {
                days: proposal.duration_days.round(),
            }
            .into(),
        ));
        for bond in &proposal.candidates {
            let label = NavText::Proposed {
                id: bond.id.clone(),
                days: bond.duration_days.round(),
                rate: bond.yield_rate,
            };
            blocks.push(tick(&bond.id, label.into()));
            others.retain(|id| *id != bond.id);
        }
    }
    blocks.extend(
        others
            .iter()
            .map(|id| tick(id, NavText::Chosen { id: id.clone() }.into())),
    );
    if blocks.len() > 1 { blocks } else { Vec::new() }
}

fn spreads_chart(daily: &[(Date, Spread)], median: Spread) -> Chart {
    let points = daily
        .iter()
        .map(|&(date, spread)| Point::new(day(date), spread.bp()));
    let ends = daily
        .first()
        .into_iter()
        .chain(daily.last())
        .map(|&(date, _)| Point::new(day(date), median.bp()));
    Chart {
        title: NavText::SpreadsChart.into(),
        x_label: Label::Date.into(),
        y_label: Label::Spread.into(),
        x_scale: Scale::Date,
        series: vec![
            Series::new(NavText::Median, Mark::Dashed, Tone::Muted, ends),
            Series::new(Head::DailySpreads, Mark::Dots, Tone::Colour(0), points),
        ],
    }
}

/// The line has the slope β and passes through the means.
fn regression_chart(returns: &[(Date, f64, f64)], beta: f64) -> Chart {
    let points: Vec<Point> = returns
        .iter()
        .map(|&(date, index, own)| Point::new(index * 100.0, own * 100.0).labelled(date))
        .collect();
    let alpha = points
        .iter()
        .map(|point| point.y - beta * point.x)
        .sum::<f64>()
        / points.len() as f64;
    let ends = [f64::min, f64::max]
        .into_iter()
        .filter_map(|pick| points.iter().map(|point| point.x).reduce(pick));
    let line = Series::new(
        NavText::Slope { beta },
        Mark::Line,
        Tone::Muted,
        ends.map(|x| Point::new(x, alpha + beta * x)),
    );
    Chart {
        title: Head::Regression.into(),
        x_label: Head::IndexReturn.into(),
        y_label: Head::ShareReturn.into(),
        x_scale: Scale::Number,
        series: vec![
            line,
            Series::new(NavText::DailyReturns, Mark::Dots, Tone::Colour(0), points),
        ],
    }
}
