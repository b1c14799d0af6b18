//! Stress prices with the quarters across, for a workbook that one row a price would swamp.

use super::bond::Bonds;
use super::name;
use crate::diagnostics::{Column, Value};
use crate::document::{Label, Rows};
use crate::methods::stress::words::StressText;

/// For each bond, a row of prices for each scenario and then a row of cash received.
pub struct Matrix<'a>(pub &'a Bonds);

impl Rows for Matrix<'_> {
    fn columns(&self) -> Vec<Column> {
        let first = [
            Column::new("id", Label::Security),
            Column::new("scenario", StressText::Scenario),
            Column::new("z_spread_bp", StressText::ZSpread),
        ];
        first
            .into_iter()
            .chain(
                self.0
                    .plan
                    .ends
                    .iter()
                    .map(|&date| Column::new("dirty", StressText::QuarterEnd { date })),
            )
            .collect()
    }

    fn count(&self) -> usize {
        self.0.rows.len() * (self.0.plan.scenarios.len() + 1)
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let (plan, height) = (&self.0.plan, self.0.plan.scenarios.len() + 1);
        let ((bond, valued), scenario) = (
            &self.0.rows[index / height],
            plan.scenarios.get(index % height),
        );
        let stressed = valued.result.as_ref();
        let figure = |quarter| match scenario {
            Some(scenario) if quarter < scenario.quarters => stressed?.price(scenario, quarter),
            Some(_) => None,
            None => Some(stressed?.start.cash(plan, quarter)),
        };
        let first = [
            (&bond.id).into(),
            scenario.map_or(Value::words(StressText::Cash), name),
            stressed.map(|stressed| stressed.start.spread).into(),
        ];
        first
            .into_iter()
            .chain((0..plan.ends.len()).map(|quarter| figure(quarter).into()))
            .collect()
    }
}
