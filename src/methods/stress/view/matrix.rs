//! Stress prices with the quarters across, for a workbook that one row a price would swamp.

use super::scenario_name;
use super::words::StressText;
use crate::diagnostics::{Column, Value};
use crate::document::{Label, Rows};
use crate::methods::stress::Stress;

/// For each bond, a row of prices for each scenario and then a row of cash received.
pub struct Matrix<'a>(pub &'a Stress);

impl Matrix<'_> {
    fn rows_per_bond(&self) -> usize {
        self.0.plan.scenarios.len() + 1
    }
}

impl Rows for Matrix<'_> {
    fn columns(&self) -> Vec<Column> {
        let mut columns = vec![
            Column::new("id", Label::Security),
            Column::new("scenario", StressText::Scenario),
            Column::new("z_spread_bp", StressText::ZSpread),
        ];
        for &date in &self.0.plan.quarter_ends {
            columns.push(Column::new("dirty", StressText::QuarterEnd { date }));
        }
        columns
    }

    fn count(&self) -> usize {
        self.0.bonds.count() * self.rows_per_bond()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let Stress { plan, bonds, .. } = self.0;
        let (bond, stressed) = bonds.row(index / self.rows_per_bond());
        let scenario = plan.scenarios.get(index % self.rows_per_bond());
        let figure = |quarter| match scenario {
            Some(scenario) if quarter < scenario.quarters => stressed?.price(scenario, quarter),
            Some(_) => None,
            // Cash that differs by scenario has no place in one row.
            None if !stressed?.start.moving_coupons.is_empty() => None,
            None => Some(stressed?.start.cash(plan, quarter)),
        };
        let mut row = vec![
            (&bond.id).into(),
            scenario.map_or(Value::words(StressText::Cash), scenario_name),
            stressed.map(|stressed| stressed.start.spread).into(),
        ];
        row.extend((0..plan.quarter_ends.len()).map(|quarter| figure(quarter).into()));
        row
    }
}
