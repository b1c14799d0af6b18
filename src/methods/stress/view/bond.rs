//! One bond under stress, opened: its figures, its chart, and one scenario quarter by quarter.

use super::words::StressText;
use super::{scenario_name, scenario_selector};
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone, day};
use crate::document::{Block, Control, Figure, Knobs, Label, key_rate_columns};
use crate::methods::Explained;
use crate::methods::stress::Stress;
use crate::methods::stress::prices::{Stressed, WorstResult};
use crate::methods::stress::scenario::{Builtin, Name, Plan, Quarter, Scenario};
use crate::model::{Money, Security};

const SCENARIO_KNOB: &str = "scenario";
/// Which quarter the Methods view explains, counted from 0.
const QUARTER_KNOB: &str = "quarter";

/// A bond that has prices, and the scenario that the reader has chosen for it.
pub struct OpenBond<'a> {
    plan: &'a Plan,
    bond: &'a Security,
    stressed: &'a Stressed,
    worst: Option<WorstResult>,
    scenario: &'a Scenario,
    selector: Block,
}

impl<'a> OpenBond<'a> {
    pub fn find(stress: &'a Stress, id: &str, knobs: &Knobs) -> Option<Self> {
        let plan = &stress.plan;
        let bond = stress.bonds.case().security(id)?;
        let stressed = stress.bonds.get(id)?;
        let worst = stressed.worst_result(plan);
        let default = worst.as_ref().map_or(0, |worst| worst.scenario);
        let (chosen, selector) = scenario_selector(plan, SCENARIO_KNOB, knobs, default);
        let scenario = plan.scenarios.get(chosen)?;
        Some(Self {
            plan,
            bond,
            stressed,
            worst,
            scenario,
            selector,
        })
    }

    pub fn blocks(&self) -> Vec<Block> {
        let start = &self.stressed.start;
        let figures = vec![
            Figure::new(
                StressText::WorstResult,
                self.worst.as_ref().map(|worst| worst.result),
            ),
            Figure::new(StressText::StartPrice, start.dirty),
            Figure::new(StressText::ZSpread, start.spread),
            Figure::new(StressText::OptionDate, start.option_date),
        ];
        let mut blocks = vec![
            Block::Figures(figures),
            Block::Chart(self.chart()),
            self.selector.clone(),
        ];
        if let Some(text) = description(&self.scenario.name) {
            blocks.push(Block::Paragraph(text.into()));
        }
        blocks.push(match self.path() {
            Ok(path) => self.quarters_table(path),
            Err(issue) => Block::Alert(issue),
        });
        blocks.push(Block::Paragraph(StressText::Scope.into()));
        blocks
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
        let quarter = knobs
            .get(QUARTER_KNOB)
            .map_or(0, |&quarter| quarter as usize)
            .min(last);
        if last > 0 {
            explained.controls.push(Block::Control(Control::Slider {
                name: QUARTER_KNOB,
                label: StressText::QuarterSlider.into(),
                least: 0.0,
                most: last as f64,
                step: 1.0,
                value: quarter as f64,
                caption: self.plan.quarter_ends[quarter].into(),
            }));
        }
        explained.dirty = self.price(path, quarter, &mut explained.trace);
    }

    /// The chosen scenario's quarters, up to the one in which the bond is redeemed.
    fn path(&self) -> Result<&'a [Quarter], Issue> {
        let Some(path) = self.scenario.paths.get(&self.bond.currency) else {
            return Ok(&[]);
        };
        let path = path.as_deref().map_err(Issue::clone)?;
        let start = &self.stressed.start;
        let outstanding = self
            .plan
            .quarter_ends
            .partition_point(|&end| !start.is_redeemed_by(end));
        Ok(&path[..path.len().min(outstanding + 1)])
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

    fn chart(&self) -> Chart {
        let scenarios = self.plan.scenarios.iter().enumerate();
        let series = scenarios.map(|(colour, scenario)| Series {
            name: scenario_name(scenario),
            mark: Mark::Line,
            tone: Tone::Colour(colour),
            points: self.prices_until_redemption(scenario),
        });
        Chart {
            title: StressText::PricesChart.into(),
            x_label: Label::Date.into(),
            y_label: Label::PerBond.into(),
            x_scale: Scale::Date,
            series: series.collect(),
        }
    }

    fn prices_until_redemption(&self, scenario: &Scenario) -> Vec<Point> {
        let start = &self.stressed.start;
        let mut points = vec![Point::new(day(self.plan.date), start.dirty.0)];
        for (quarter, &end) in self.plan.quarter_ends[..scenario.quarters]
            .iter()
            .enumerate()
        {
            if start.is_redeemed_by(end) {
                break;
            }
            if let Some(Money(price)) = self.stressed.price(scenario, quarter) {
                points.push(Point::new(day(end), price));
            }
        }
        points
    }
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
