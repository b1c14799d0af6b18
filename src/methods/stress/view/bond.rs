//! One bond under stress, opened: its loss, why its price moved, and one scenario quarter by quarter.

use super::losses::{self, QuarterLoss};
use super::scenario_selector;
use super::words::StressText;
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::document::{Block, Figure, Knobs, Label, key_rate_columns};
use crate::methods::Explained;
use crate::methods::stress::Stress;
use crate::methods::stress::loss::{PriceSteps, Shock};
use crate::methods::stress::scenario::{Builtin, Name, Plan, Quarter, Scenario};
use crate::methods::stress::start::Start;
use crate::methods::stress::steps::Step;
use crate::methods::stress::stressed::Stressed;
use crate::model::{Money, Security, Spread};

const SCENARIO_KNOB: &str = "scenario";
/// Which quarter is explained, counted from 0.
const QUARTER_KNOB: &str = "quarter";

/// A bond that has prices, and the scenario that the reader has chosen for it.
pub struct OpenBond<'a> {
    plan: &'a Plan,
    bond: &'a Security,
    stressed: &'a Stressed,
    /// In every scenario, up to the quarter in which the bond is redeemed.
    losses: Vec<QuarterLoss>,
    /// The same, less a floater's extra coupons. The view opens where the price falls most.
    price_falls: Vec<QuarterLoss>,
    /// The index of `scenario` in the plan.
    chosen: usize,
    scenario: &'a Scenario,
    selector: Block,
}

impl<'a> OpenBond<'a> {
    pub fn find(stress: &'a Stress, id: &str, knobs: &Knobs) -> Option<Self> {
        let plan = &stress.plan;
        let bond = stress.bonds.case().security(id)?;
        let stressed = stress.bonds.get(id)?;
        let (losses, price_falls) = every_loss(plan, bond, &stressed.start);
        let default = losses::largest(&price_falls).map_or(0, |largest| largest.scenario);
        let (chosen, selector) = scenario_selector(plan, SCENARIO_KNOB, knobs, default);
        let scenario = plan.scenarios.get(chosen)?;
        Some(Self {
            plan,
            bond,
            stressed,
            losses,
            price_falls,
            chosen,
            scenario,
            selector,
        })
    }

    pub fn blocks(&self, knobs: &Knobs) -> Vec<Block> {
        let plan = self.plan;
        let currency = &self.bond.currency;
        let quarters = losses::of_scenario(&self.losses, self.chosen);
        let falls = losses::of_scenario(&self.price_falls, self.chosen);
        let (fall, slider) = losses::chosen_quarter(plan, QUARTER_KNOB, knobs, falls).unzip();
        let shown = fall.and_then(|fall| quarters.iter().find(|at| at.quarter == fall.quarter));

        let mut blocks = Vec::new();
        if let Some(shown) = shown {
            let currency = currency.clone();
            let label = StressText::LossPerBond { currency };
            let figures = losses::figures(label, shown.loss, self.stressed.start.dirty);
            blocks.push(Block::Figures(figures));
        }
        blocks.push(self.selector.clone());
        blocks.extend(slider.flatten());
        blocks.extend(
            shown
                .and_then(|shown| self.why_the_price_moved(shown.quarter))
                .unwrap_or_default(),
        );
        blocks.extend(description(&self.scenario.name).map(|text| Block::Paragraph(text.into())));
        blocks.extend(losses::split_chart(plan, quarters, currency));
        blocks.push(Block::Paragraph(StressText::AboutLoss.into()));
        blocks.push(Block::Figures(self.starting_figures()));
        blocks.push(match self.path() {
            Ok(path) => self.quarters_table(path),
            Err(issue) => Block::Alert(issue),
        });
        blocks.extend(losses::scenarios_chart(plan, &self.losses, currency));
        blocks.push(Block::Paragraph(StressText::Scope.into()));
        blocks
    }

    fn starting_figures(&self) -> Vec<Figure> {
        let start = &self.stressed.start;
        let worst = self.stressed.worst_result(self.plan);
        vec![
            Figure::new(StressText::StartPrice, start.dirty),
            Figure::new(StressText::ZSpread, start.spread),
            Figure::new(StressText::OptionDate, start.option_date),
            Figure::new(StressText::WorstResult, worst.map(|worst| worst.result)),
        ]
    }

    /// Leads from the starting price to a quarter's, one cause at a time.
    fn why_the_price_moved(&self, quarter: usize) -> Option<Vec<Block>> {
        let start = &self.stressed.start;
        let PriceSteps {
            aged,
            before_coupons_move,
            shock,
        } = start.price_steps(self.plan, self.path().ok()?, quarter)?;
        let mut steps = vec![(StressText::TimePasses, aged)];
        if start.spread < Spread::ZERO {
            steps.push((StressText::SpreadFloored, shock.unchanged));
        }
        steps.push((StressText::RatesMove, before_coupons_move));
        if !start.moving_coupons.is_empty() {
            steps.push((StressText::CouponsMove, shock.at_rates));
        }
        steps.push((StressText::SpreadMoves, shock.stressed));

        let mut before = start.dirty.rounded();
        let mut rows = vec![vec![
            Value::words(StressText::StartPrice),
            Value::Empty,
            before.into(),
        ]];
        for (cause, price) in steps {
            let price = price.rounded();
            rows.push(vec![
                Value::words(cause),
                (price - before).rounded().into(),
                price.into(),
            ]);
            before = price;
        }
        let title = StressText::WhyMoved {
            scenario: self.scenario.name.clone(),
            date: self.plan.quarter_ends[quarter],
        };
        let mut blocks = vec![Block::Table(Table {
            title: title.into(),
            columns: vec![
                Column::new("cause", StressText::Cause),
                Column::new("change", StressText::Change),
                Column::new("dirty", Label::Dirty),
            ],
            rows,
        })];
        let extra_coupons = shock.extra_coupons.rounded();
        if extra_coupons != Money::ZERO {
            blocks.push(Block::Paragraph(
                Step::ExtraCoupons { extra_coupons }.into(),
            ));
        }
        Some(blocks)
    }

    /// Adds one quarter's price to the Methods view, with the controls that choose it.
    pub fn add_chosen_quarter(&self, explained: &mut Explained, knobs: &Knobs) {
        explained.controls.push(self.selector.clone());
        let Some(path) = explained.trace.keep_error(self.path()) else {
            return;
        };
        let Some(last) = path.len().checked_sub(1) else {
            return;
        };
        let (quarter, slider) = losses::quarter_slider(self.plan, QUARTER_KNOB, knobs, 0, last);
        explained.controls.extend(slider);
        explained.dirty = self.price(path, quarter, &mut explained.trace);
    }

    /// The chosen scenario's quarters, up to the one in which the bond is redeemed.
    fn path(&self) -> Result<&'a [Quarter], Issue> {
        let Some(path) = self.scenario.paths.get(&self.bond.currency) else {
            return Ok(&[]);
        };
        let path = path.as_deref().map_err(Issue::clone)?;
        Ok(until_redeemed(self.plan, &self.stressed.start, path))
    }

    fn price(&self, path: &[Quarter], quarter: usize, trace: &mut Trace) -> Option<Money> {
        let start = &self.stressed.start;
        let price = start.price_with_working(self.plan, self.scenario, path, quarter, trace);
        trace.keep_error(price)
    }

    /// A line for each quarter, which opens to its working.
    fn quarters_table(&self, path: &[Quarter]) -> Block {
        let mut rows = Vec::new();
        let mut workings = Vec::new();
        for (quarter, market) in path.iter().enumerate() {
            let mut trace = Trace::on();
            let mut row = vec![
                (quarter + 1).into(),
                self.plan.quarter_ends[quarter].into(),
                self.price(path, quarter, &mut trace).into(),
                self.stressed.cash(self.plan, self.scenario, quarter).into(),
            ];
            let start = &self.stressed.start;
            row.extend(losses::cells(
                start.loss_with_working(self.plan, path, quarter, &mut trace),
            ));
            row.extend(market.rates.0.map(|rate| Value::Number(rate.pct(), 2)));
            rows.push(row);
            workings.push(vec![Block::Working(trace)]);
        }
        let mut columns = vec![
            Column::new("quarter", StressText::Quarter),
            Column::new("date", Label::Date),
            Column::new("dirty", Label::Dirty),
            Column::new("cash_received", StressText::Cash),
        ];
        columns.extend(losses::columns(StressText::Loss));
        columns.extend(key_rate_columns());
        let title = StressText::PricesTable.into();
        Block::Lines(
            Table {
                title,
                columns,
                rows,
            },
            workings,
        )
    }
}

/// Cuts a scenario's quarters after the one in which the bond is redeemed.
fn until_redeemed<'a>(plan: &Plan, start: &Start, path: &'a [Quarter]) -> &'a [Quarter] {
    let outstanding = plan
        .quarter_ends
        .partition_point(|&end| !start.is_redeemed_by(end));
    &path[..path.len().min(outstanding + 1)]
}

/// Lists the bond's losses, and the part of each that is in its price.
fn every_loss(plan: &Plan, bond: &Security, start: &Start) -> (Vec<QuarterLoss>, Vec<QuarterLoss>) {
    let mut losses = Vec::new();
    let mut price_falls = Vec::new();
    for (scenario, Scenario { paths, .. }) in plan.scenarios.iter().enumerate() {
        let Some(Ok(path)) = paths.get(&bond.currency) else {
            continue;
        };
        for quarter in 0..until_redeemed(plan, start, path).len() {
            if let Some(steps) = start.price_steps(plan, path, quarter) {
                let at = |shock: Shock| QuarterLoss {
                    scenario,
                    quarter,
                    loss: shock.loss(),
                };
                losses.push(at(steps.shock));
                price_falls.push(at(Shock {
                    extra_coupons: Money::ZERO,
                    ..steps.shock
                }));
            }
        }
    }
    (losses, price_falls)
}

/// What a scenario does, unless it is the user's own.
fn description(name: &Name) -> Option<StressText> {
    match name {
        Name::Own { .. } => None,
        Name::Replay { .. } => Some(StressText::AboutReplay),
        Name::Builtin { scenario } => Some(match scenario {
            Builtin::Unchanged => StressText::AboutUnchanged,
            Builtin::Up100 | Builtin::Up200 | Builtin::Down100 => StressText::AboutShift,
            Builtin::Replay2014 => StressText::About2014,
            Builtin::Replay2022 => StressText::About2022,
        }),
    }
}
