//! The list of bonds under stress, and one of them opened.

use std::rc::Rc;
use std::sync::Arc;

use super::{name, selector};
use crate::diagnostics::{Column, Table, Trace, Value};
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone, day};
use crate::document::{Block, Figure, Knobs, Label, Rows};
use crate::methods::Valued;
use crate::methods::stress::words::StressText;
use crate::methods::stress::{Builtin, Name, Plan, Scenario, Stressed};
use crate::model::{Percent, Security};

pub struct Bonds {
    pub plan: Plan,
    pub rows: Vec<(Arc<Security>, Rc<Valued<Stressed>>)>,
}

/// The lowest that the price plus the cash received so far falls, against the starting price.
struct Worst {
    result: Percent,
    scenario: usize,
    quarter: usize,
}

impl Bonds {
    fn worst(&self, stressed: &Stressed) -> Option<Worst> {
        let (mut worst, mut cash): (Option<Worst>, f64) = (None, 0.0);
        for quarter in 0..self.plan.ends.len() {
            cash += stressed.start.cash(&self.plan, quarter).0;
            for (place, scenario) in self
                .plan
                .scenarios
                .iter()
                .enumerate()
                .filter(|(_, scenario)| quarter < scenario.quarters)
            {
                let Some(price) = stressed.price(scenario, quarter) else {
                    continue;
                };
                let result = Percent(100.0 * ((price.0 + cash) / stressed.start.dirty.0 - 1.0));
                if worst.as_ref().is_none_or(|worst| result < worst.result) {
                    worst = Some(Worst {
                        result,
                        scenario: place,
                        quarter,
                    });
                }
            }
        }
        worst
    }

    pub fn detail(&self, id: &str, knobs: &Knobs) -> Vec<Block> {
        let found = self.rows.iter().find(|(bond, _)| &*bond.id == id);
        let Some((bond, stressed)) =
            found.and_then(|(bond, valued)| Some((bond, valued.result.as_ref()?)))
        else {
            return Vec::new();
        };
        let worst = self.worst(stressed);
        let figures = vec![
            Figure::new(
                StressText::WorstResult,
                worst.as_ref().map(|worst| worst.result),
            ),
            Figure::new(StressText::StartPrice, stressed.start.dirty),
            Figure::new(StressText::ZSpread, stressed.start.spread),
            Figure::new(StressText::OptionDate, stressed.start.option_date),
        ];
        let (chosen, selector) = selector(
            &self.plan,
            "scenario",
            knobs,
            worst.map_or(0, |worst| worst.scenario),
        );
        let mut blocks = vec![
            Block::Figures(figures),
            Block::Chart(self.chart(stressed)),
            selector,
        ];
        if let Some(scenario) = self.plan.scenarios.get(chosen) {
            blocks.extend(about(&scenario.name).map(|text| Block::Paragraph(text.into())));
            blocks.push(self.quarters(bond, stressed, scenario));
        }
        blocks.push(Block::Paragraph(StressText::Scope.into()));
        blocks
    }

    fn chart(&self, stressed: &Stressed) -> Chart {
        let (plan, start) = (&self.plan, &stressed.start);
        let line = |(colour, scenario): (usize, &Scenario)| {
            let alive = (0..scenario.quarters)
                .take_while(|&quarter| plan.ends[quarter] < start.option_date);
            let later = alive.filter_map(|quarter| {
                Some(Point::new(
                    day(plan.ends[quarter]),
                    stressed.price(scenario, quarter)?.0,
                ))
            });
            let points = std::iter::once(Point::new(day(plan.date), start.dirty.0))
                .chain(later)
                .collect();
            Series {
                name: name(scenario),
                mark: Mark::Line,
                tone: Tone::Colour(colour),
                points,
            }
        };
        Chart {
            title: StressText::PricesChart.into(),
            x_label: Label::Date.into(),
            y_label: Label::PerBond.into(),
            x_scale: Scale::Date,
            series: plan.scenarios.iter().enumerate().map(line).collect(),
        }
    }

    /// One scenario's prices up to the quarter of redemption, each opening to its working.
    fn quarters(&self, bond: &Security, stressed: &Stressed, scenario: &Scenario) -> Block {
        let (plan, start) = (&self.plan, &stressed.start);
        let path = match scenario.paths.get(&bond.currency) {
            Some(Ok(path)) => path,
            Some(Err(issue)) => return Block::Alert(issue.clone()),
            None => &Vec::new(),
        };
        let shown = (plan.ends.partition_point(|&end| end < start.option_date) + 1).min(path.len());
        let line = |quarter: usize| {
            let mut trace = Trace::on();
            let price = start
                .explain(plan, scenario, path, quarter, &mut trace)
                .map_err(|issue| trace.raise(issue))
                .ok();
            let mut row = vec![
                (quarter + 1).into(),
                plan.ends[quarter].into(),
                price.into(),
                start.cash(plan, quarter).into(),
            ];
            row.extend(
                path[quarter]
                    .rates
                    .each()
                    .map(|rate| Value::Number(rate.pct(), 2)),
            );
            (row, vec![Block::Working(trace)])
        };
        let (rows, workings) = (0..shown).map(line).unzip();
        let mut columns = vec![
            Column::new("quarter", StressText::Quarter),
            Column::new("date", Label::Date),
            Column::new("dirty", Label::Dirty),
            Column::new("cash_received", StressText::Cash),
        ];
        columns.extend(crate::methods::curve::key_rate_columns());
        Block::Lines(
            Table {
                title: StressText::PricesTable.into(),
                columns,
                rows,
            },
            workings,
        )
    }
}

fn about(name: &Name) -> Option<StressText> {
    Some(match name {
        Name::Own { .. } => return None,
        Name::Replay { .. } => StressText::AboutReplay,
        Name::Builtin {
            scenario: Builtin::Unchanged,
        } => StressText::AboutUnchanged,
        Name::Builtin {
            scenario: Builtin::Replay2014,
        } => StressText::About2014,
        Name::Builtin {
            scenario: Builtin::Replay2022,
        } => StressText::About2022,
        Name::Builtin { .. } => StressText::AboutShift,
    })
}

impl Rows for Bonds {
    fn columns(&self) -> Vec<Column> {
        vec![
            Column::new("id", Label::Security),
            Column::new("dirty", StressText::StartPrice),
            Column::new("z_spread_bp", StressText::ZSpread),
            Column::new("worst_pct", StressText::WorstResult),
            Column::new("worst_scenario", StressText::WorstScenario),
            Column::new("worst_date", StressText::WorstDate),
        ]
    }

    fn count(&self) -> usize {
        self.rows.len()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let (bond, valued) = &self.rows[index];
        let stressed = valued.result.as_ref();
        let worst = stressed.and_then(|stressed| self.worst(stressed));
        vec![
            (&bond.id).into(),
            stressed.map(|stressed| stressed.start.dirty).into(),
            stressed.map(|stressed| stressed.start.spread).into(),
            worst.as_ref().map(|worst| worst.result).into(),
            worst
                .as_ref()
                .map(|worst| name(&self.plan.scenarios[worst.scenario]))
                .into(),
            worst.map(|worst| self.plan.ends[worst.quarter]).into(),
        ]
    }
}
