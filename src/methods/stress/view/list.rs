//! The page's list of bonds under stress: one row a bond, with its worst result.

use super::scenario_name;
use super::words::StressText;
use crate::diagnostics::{Column, Value};
use crate::document::{Label, Rows};
use crate::methods::stress::Stress;

pub struct BondList<'a>(pub &'a Stress);

impl Rows for BondList<'_> {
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
        self.0.bonds.count()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let Stress { plan, bonds, .. } = self.0;
        let (bond, stressed) = bonds.row(index);
        let worst = stressed.and_then(|stressed| stressed.worst_result(plan));
        let worst = worst.as_ref();
        vec![
            (&bond.id).into(),
            stressed.map(|stressed| stressed.start.dirty).into(),
            stressed.map(|stressed| stressed.start.spread).into(),
            worst.map(|worst| worst.result).into(),
            worst
                .map(|worst| scenario_name(&plan.scenarios[worst.scenario]))
                .into(),
            worst.map(|worst| plan.quarter_ends[worst.quarter]).into(),
        ]
    }
}
