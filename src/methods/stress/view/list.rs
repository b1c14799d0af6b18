//! The page's list of bonds under stress: one row a bond, with its worst result and its loss.

use super::portfolio::InCurrency;
use super::words::StressText;
use super::{losses, positions, scenario_name};
use crate::diagnostics::{Column, Value};
use crate::document::{Label, Rows};
use crate::methods::stress::Stress;
use crate::methods::stress::loss::Loss;
use crate::model::Security;

pub struct BondList<'a> {
    stress: &'a Stress,
    /// With no positions there are none, and the list has no columns of loss.
    currencies: Vec<InCurrency<'a>>,
}

impl<'a> BondList<'a> {
    pub fn new(stress: &'a Stress) -> Self {
        let currencies = InCurrency::all(&stress.totals);
        Self { stress, currencies }
    }

    /// A position's loss in the quarter in which its currency's bonds lose most.
    fn loss(&self, bond: &Security) -> Option<Loss> {
        let mut currencies = self.currencies.iter();
        let held = currencies.find(|held| *held.currency == bond.currency)?;
        Some(positions::shock_of(self.stress, bond, held.worst)?.loss())
    }
}

impl Rows for BondList<'_> {
    fn columns(&self) -> Vec<Column> {
        let mut columns = vec![
            Column::new("id", Label::Security),
            Column::new("dirty", StressText::StartPrice),
            Column::new("z_spread_bp", StressText::ZSpread),
            Column::new("worst_pct", StressText::WorstResult),
            Column::new("worst_scenario", StressText::WorstScenario),
            Column::new("worst_date", StressText::WorstDate),
        ];
        if !self.currencies.is_empty() {
            columns.splice(1..1, losses::columns(StressText::LossAtWorst));
        }
        if self.currencies.len() > 1 {
            columns.insert(1, Column::new("currency", Label::Currency));
        }
        columns
    }

    fn count(&self) -> usize {
        self.stress.bonds.count()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let Stress { plan, bonds, .. } = self.stress;
        let (bond, stressed) = bonds.row(index);
        let worst = stressed.and_then(|stressed| stressed.worst_result(plan));
        let worst = worst.as_ref();
        let mut row = vec![
            (&bond.id).into(),
            stressed.map(|stressed| stressed.start.dirty).into(),
            stressed.map(|stressed| stressed.start.spread).into(),
            worst.map(|worst| worst.result).into(),
            worst
                .map(|worst| scenario_name(&plan.scenarios[worst.scenario]))
                .into(),
            worst.map(|worst| plan.quarter_ends[worst.quarter]).into(),
        ];
        if !self.currencies.is_empty() {
            row.splice(1..1, losses::cells(self.loss(bond)));
        }
        if self.currencies.len() > 1 {
            row.insert(1, (&bond.currency).into());
        }
        row
    }
}
