//! What the views of a bond and of the portfolio share: a loss as figures, cells and charts.

use super::scenario_name;
use super::words::StressText;
use crate::diagnostics::{Column, Value};
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone, day};
use crate::document::{Block, Control, Figure, Knobs, Label};
use crate::methods::stress::loss::Loss;
use crate::methods::stress::scenario::Plan;
use crate::model::{Money, Text};

/// The loss at the end of one quarter of one scenario.
#[derive(Clone, Copy)]
pub struct QuarterLoss {
    /// An index in [`Plan::scenarios`].
    pub scenario: usize,
    pub quarter: usize,
    pub loss: Loss,
}

/// Finds the largest loss. Of equal ones it takes the first.
pub fn largest(losses: &[QuarterLoss]) -> Option<QuarterLoss> {
    let larger = |first: QuarterLoss, second: QuarterLoss| {
        if second.loss.total > first.loss.total {
            second
        } else {
            first
        }
    };
    losses.iter().copied().reduce(larger)
}

/// Groups losses, which are in order of scenario and then of quarter.
pub fn by_scenario(losses: &[QuarterLoss]) -> impl Iterator<Item = &[QuarterLoss]> {
    losses.chunk_by(|first, second| first.scenario == second.scenario)
}

pub fn of_scenario(losses: &[QuarterLoss], scenario: usize) -> &[QuarterLoss] {
    let found = by_scenario(losses).find(|quarters| quarters[0].scenario == scenario);
    found.unwrap_or_default()
}

/// The quarter that a slider has chosen, else `default`, and the slider if there is any choice.
pub fn quarter_slider(
    plan: &Plan,
    knob: &'static str,
    knobs: &Knobs,
    default: usize,
    last: usize,
) -> (usize, Option<Block>) {
    let asked = knobs.get(knob).map_or(default, |&quarter| quarter as usize);
    let quarter = asked.min(last);
    let slider = Block::Control(Control::Slider {
        name: knob,
        label: StressText::QuarterSlider.into(),
        least: 0.0,
        most: last as f64,
        step: 1.0,
        value: quarter as f64,
        caption: plan.quarter_ends[quarter].into(),
    });
    (quarter, (last > 0).then_some(slider))
}

/// The one of a scenario's quarters that the reader looks at, which at first is its worst.
pub fn chosen_quarter(
    plan: &Plan,
    knob: &'static str,
    knobs: &Knobs,
    quarters: &[QuarterLoss],
) -> Option<(QuarterLoss, Option<Block>)> {
    let worst = largest(quarters)?;
    let last = quarters.last()?.quarter;
    let (quarter, slider) = quarter_slider(plan, knob, knobs, worst.quarter, last);
    let chosen = quarters.iter().find(|loss| loss.quarter >= quarter)?;
    Some((*chosen, slider))
}

pub fn figures(label: StressText, loss: Loss, start: Money) -> Vec<Figure> {
    vec![
        Figure::new(label, loss.total),
        Figure::new(StressText::FromRates, loss.from_rates),
        Figure::new(StressText::FromSpread, loss.from_spread),
        Figure::new(StressText::LossShare, loss.share_of(start)),
    ]
}

/// The columns of [`cells`].
pub fn columns(total: StressText) -> [Column; 3] {
    [
        Column::new("loss", total),
        Column::new("loss_rates", StressText::FromRates),
        Column::new("loss_spread", StressText::FromSpread),
    ]
}

pub fn cells(loss: Option<Loss>) -> [Value; 3] {
    [
        loss.map(|loss| loss.total).into(),
        loss.map(|loss| loss.from_rates).into(),
        loss.map(|loss| loss.from_spread).into(),
    ]
}

/// Draws each loss as a bar in two parts. Parts of opposite signs both start from zero.
pub fn split_bars(losses: &[(Point, Loss)]) -> Vec<Series> {
    let mut of_rates = Vec::new();
    let mut of_spread = Vec::new();
    for (place, loss) in losses {
        let (Money(rates), Money(spread)) = (loss.from_rates, loss.from_spread);
        let base = if rates * spread > 0.0 { rates } else { 0.0 };
        of_rates.push(place.clone().spanning(0.0, rates));
        if spread != 0.0 {
            of_spread.push(place.clone().spanning(base, base + spread));
        }
    }
    vec![
        Series::new(
            StressText::FromRates,
            Mark::Stacked,
            Tone::Colour(0),
            of_rates,
        ),
        Series::new(
            StressText::FromSpread,
            Mark::Stacked,
            Tone::Colour(1),
            of_spread,
        ),
    ]
}

/// Draws one scenario's loss by quarter, split into rates and spread.
pub fn split_chart(plan: &Plan, quarters: &[QuarterLoss], currency: &Text) -> Option<Block> {
    let scenario = plan.scenarios[quarters.first()?.scenario].name.clone();
    let bar = |at: &QuarterLoss| (Point::new(day(plan.quarter_ends[at.quarter]), 0.0), at.loss);
    let bars: Vec<_> = quarters.iter().map(bar).collect();
    let title = StressText::LossByQuarter { scenario };
    Some(chart_by_date(title, currency, split_bars(&bars)))
}

/// Draws a line for each scenario, if there are several.
pub fn scenarios_chart(plan: &Plan, losses: &[QuarterLoss], currency: &Text) -> Option<Block> {
    let point = |at: &QuarterLoss| Point::new(day(plan.quarter_ends[at.quarter]), at.loss.total.0);
    let line = |quarters: &[QuarterLoss]| Series {
        name: scenario_name(&plan.scenarios[quarters[0].scenario]),
        mark: Mark::Line,
        tone: Tone::Colour(quarters[0].scenario),
        points: quarters.iter().map(point).collect(),
    };
    let lines: Vec<Series> = by_scenario(losses).map(line).collect();
    (lines.len() > 1).then(|| chart_by_date(StressText::EveryScenario, currency, lines))
}

fn chart_by_date(title: StressText, currency: &Text, series: Vec<Series>) -> Block {
    let currency = currency.clone();
    Block::Chart(Chart {
        title: title.into(),
        x_label: Label::Date.into(),
        y_label: StressText::LossIn { currency }.into(),
        x_scale: Scale::Date,
        series,
    })
}
