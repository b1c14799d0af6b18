//! The portfolio under stress: its loss, the positions behind it, and the loss by quarter.

use super::losses::{self, QuarterLoss};
use super::words::StressText;
use super::{positions, scenario_name, scenario_selector, totals_table};
use crate::diagnostics::{Column, Table};
use crate::document::{Block, Control, Figure, Knobs, Label};
use crate::methods::stress::Stress;
use crate::methods::stress::scenario::Plan;
use crate::methods::stress::totals::QuarterTotal;
use crate::model::security::ROUBLE;
use crate::model::{Money, Text};

const CURRENCY_KNOB: &str = "portfolio.currency";
const SCENARIO_KNOB: &str = "portfolio";
const QUARTER_KNOB: &str = "portfolio.quarter";

/// The columns of the totals that one scenario's table by quarter shows.
const BY_QUARTER: [&str; 7] = [
    "date",
    "value",
    "cash_received",
    "cash_to_date",
    "loss",
    "loss_rates",
    "loss_spread",
];

/// The bonds held in one currency, of which at least one has prices.
pub struct InCurrency<'a> {
    pub currency: &'a Text,
    totals: &'a [QuarterTotal],
    start: Money,
    losses: Vec<QuarterLoss>,
    pub worst: QuarterLoss,
}

impl<'a> InCurrency<'a> {
    /// Lists the currencies, with the rouble first.
    pub fn all(totals: &'a [QuarterTotal]) -> Vec<Self> {
        let currencies = totals.chunk_by(|first, second| first.currency == second.currency);
        let mut all: Vec<Self> = currencies.filter_map(Self::new).collect();
        if let Some(index) = all.iter().position(|held| &**held.currency == ROUBLE) {
            all[..=index].rotate_right(1);
        }
        all
    }

    fn new(totals: &'a [QuarterTotal]) -> Option<Self> {
        let loss = |total: &QuarterTotal| {
            Some(QuarterLoss {
                scenario: total.scenario,
                quarter: total.quarter,
                loss: total.amounts?.loss,
            })
        };
        let losses: Vec<QuarterLoss> = totals.iter().filter_map(loss).collect();
        Some(Self {
            currency: &totals[0].currency,
            totals,
            start: totals.iter().find_map(|total| total.amounts)?.start,
            worst: losses::largest(&losses)?,
            losses,
        })
    }

    fn figures(&self, shown: Option<QuarterLoss>) -> Vec<Figure> {
        let currency = || self.currency.clone();
        let amounts = self.totals.iter().filter_map(|total| total.amounts);
        let worst_result = amounts.map(|amounts| amounts.result()).reduce(Money::min);
        let mut figures = match shown {
            Some(shown) => losses::figures(
                StressText::LossIn {
                    currency: currency(),
                },
                shown.loss,
                self.start,
            ),
            None => Vec::new(),
        };
        figures.extend([
            Figure::new(
                StressText::Portfolio {
                    currency: currency(),
                },
                self.start,
            ),
            Figure::new(
                StressText::PortfolioWorst {
                    currency: currency(),
                },
                worst_result,
            ),
        ]);
        if self.totals.iter().any(|total| total.lacks_more_than_shares) {
            figures.push(Figure::new(Label::Complete, false));
        }
        figures
    }

    /// Says in a sentence where these bonds lose most.
    pub fn conclusion(&self, plan: &Plan) -> StressText {
        let QuarterLoss {
            scenario,
            quarter,
            loss,
        } = self.worst;
        let currency = self.currency.clone();
        if loss.total <= Money::ZERO {
            return StressText::NoLoss { currency };
        }
        StressText::LargestLoss {
            currency,
            total: loss.total,
            scenario: plan.scenarios[scenario].name.clone(),
            date: plan.quarter_ends[quarter],
            from_rates: loss.from_rates,
            from_spread: loss.from_spread,
        }
    }
}

pub fn overview(stress: &Stress, knobs: &Knobs) -> Vec<Block> {
    let plan = &stress.plan;
    let currencies = InCurrency::all(&stress.totals);
    let Some(last) = currencies.len().checked_sub(1) else {
        return Vec::new();
    };
    let currency_index = knobs
        .get(CURRENCY_KNOB)
        .map_or(0, |&index| index as usize)
        .min(last);
    let held = &currencies[currency_index];
    let (scenario, selector) = scenario_selector(plan, SCENARIO_KNOB, knobs, held.worst.scenario);
    let quarters = losses::of_scenario(&held.losses, scenario);
    let (shown, slider) = losses::chosen_quarter(plan, QUARTER_KNOB, knobs, quarters).unzip();

    let mut blocks = vec![Block::Figures(held.figures(shown))];
    // The figures are of one currency, and must not pass for the whole fund's.
    for other in currencies
        .iter()
        .filter(|one| one.currency != held.currency)
    {
        blocks.push(Block::Paragraph(other.conclusion(plan).into()));
    }
    blocks.push(selector);
    if last > 0 {
        blocks.push(Block::Control(Control::Select {
            name: CURRENCY_KNOB,
            label: Label::Currency.into(),
            options: currencies.iter().map(|held| held.currency.into()).collect(),
            chosen: currency_index,
        }));
    }
    blocks.extend(slider.flatten());
    if let Some(shown) = shown {
        blocks.extend(positions::losing_most(stress, held.currency, shown));
    }
    blocks.push(Block::Paragraph(StressText::AboutLoss.into()));
    blocks.extend(losses::split_chart(plan, quarters, held.currency));
    blocks.extend(losses::scenarios_chart(plan, &held.losses, held.currency));
    blocks.push(Block::Table(largest_by_scenario(plan, &currencies)));

    let of_scenario = held
        .totals
        .iter()
        .filter(|total| total.scenario == scenario);
    let mut table = totals_table::table(plan, of_scenario).with_keys(&BY_QUARTER);
    table.title = StressText::TotalsOf {
        scenario: plan.scenarios[scenario].name.clone(),
        currency: held.currency.clone(),
    }
    .into();
    blocks.push(Block::Fold(
        StressText::Totals.into(),
        vec![Block::Table(table)],
    ));
    blocks
}

fn largest_by_scenario(plan: &Plan, currencies: &[InCurrency]) -> Table {
    let mut rows = Vec::new();
    for held in currencies {
        for worst in losses::by_scenario(&held.losses).filter_map(losses::largest) {
            let mut row = vec![
                scenario_name(&plan.scenarios[worst.scenario]),
                held.currency.into(),
                plan.quarter_ends[worst.quarter].into(),
            ];
            row.extend(losses::cells(Some(worst.loss)));
            row.push(worst.loss.share_of(held.start).into());
            rows.push(row);
        }
    }
    let mut columns = vec![
        Column::new("scenario", StressText::Scenario),
        Column::new("currency", Label::Currency),
        Column::new("date", Label::Date),
    ];
    columns.extend(losses::columns(StressText::Loss));
    columns.push(Column::new("loss_pct", StressText::LossShare));
    Table {
        title: StressText::LargestByScenario.into(),
        columns,
        rows,
    }
}
