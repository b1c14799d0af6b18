//! Stress prices, laid out: one row for each bond, scenario and quarter.

mod bond;
mod list;
mod losses;
mod matrix;
mod portfolio;
mod positions;
mod totals_table;
mod words;

use std::sync::Arc;

use self::words::StressText;
use super::Stress;
use super::scenario::{Name, Plan, Scenario};
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::document::{Block, Control, Knobs, Label, Rows};
use crate::methods::{BorrowedWorking, Explained, Results, Summary};
use crate::model::Security;

fn scenario_name(scenario: &Scenario) -> Value {
    match &scenario.name {
        Name::Own { name } => name.into(),
        Name::Builtin { scenario } => Value::Named(scenario.key(), (*scenario).into()),
        Name::Replay { .. } => Value::Named("replay", scenario.name.clone().into()),
    }
}

/// The index of the scenario that a selector has chosen, and the selector.
fn scenario_selector(
    plan: &Plan,
    knob: &'static str,
    knobs: &Knobs,
    default: usize,
) -> (usize, Block) {
    let asked = knobs.get(knob).map_or(default, |&index| index as usize);
    let chosen = asked.min(plan.scenarios.len().saturating_sub(1));
    let selector = Control::Select {
        name: knob,
        label: StressText::Scenario.into(),
        options: plan.scenarios.iter().map(scenario_name).collect(),
        chosen,
    };
    (chosen, Block::Control(selector))
}

impl Rows for Stress {
    fn columns(&self) -> Vec<Column> {
        vec![
            Column::new("id", Label::Security),
            Column::new("scenario", StressText::Scenario),
            Column::new("quarter", StressText::Quarter),
            Column::new("date", Label::Date),
            Column::new("z_spread_bp", StressText::ZSpread),
            Column::new("dirty", Label::Dirty),
            Column::new("cash_received", StressText::Cash),
            Column::new("redeemed", StressText::Redeemed),
        ]
    }

    fn count(&self) -> usize {
        self.bonds.count() * self.plan.prices_per_bond()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let plan = &self.plan;
        let (bond, stressed) = self.bonds.row(index / plan.prices_per_bond());
        let (scenario, quarter) = plan.scenario_and_quarter(index % plan.prices_per_bond());
        let end = plan.quarter_ends[quarter];
        let price = stressed.and_then(|stressed| stressed.price(scenario, quarter));
        // A row with no price has no other figure either.
        let priced = price.and(stressed);
        let start = priced.map(|stressed| &stressed.start);
        vec![
            (&bond.id).into(),
            scenario_name(scenario),
            (quarter + 1).into(),
            end.into(),
            start.map(|start| start.spread).into(),
            price.into(),
            priced.map(|bond| bond.cash(plan, scenario, quarter)).into(),
            start.map(|start| start.is_redeemed_by(end)).into(),
        ]
    }
}

impl Results for Stress {
    fn securities(&self) -> &[Arc<Security>] {
        self.bonds.securities()
    }

    fn issues(&self) -> Vec<Issue> {
        self.general_issues
            .iter()
            .cloned()
            .chain(self.bonds.issues())
            .collect()
    }

    fn is_valued(&self, id: &str) -> bool {
        self.bonds.get(id).is_some()
    }

    fn summary(&self) -> Summary {
        let currencies = portfolio::InCurrency::all(&self.totals);
        Summary {
            conclusion: currencies
                .iter()
                .map(|held| held.conclusion(&self.plan).into())
                .collect(),
            ..Summary::default()
        }
    }

    fn borrowed_working(&self, id: &str) -> Vec<BorrowedWorking> {
        self.working_of_fair_value(id).into_iter().collect()
    }

    fn trace(&self, id: &str) -> Trace {
        self.working(id, |_, _, _| Ok(()))
    }

    fn whole_trace(&self, id: &str) -> Trace {
        self.working_of_every_quarter(id)
    }

    fn explained(&self, id: &str, knobs: &Knobs) -> Explained {
        let mut explained = Explained {
            trace: self.trace(id),
            dirty: None,
            controls: Vec::new(),
        };
        if let Some(bond) = bond::OpenBond::find(self, id, knobs) {
            bond.add_chosen_quarter(&mut explained, knobs);
        }
        explained
    }

    fn detail(&self, id: &str, knobs: &Knobs) -> Vec<Block> {
        bond::OpenBond::find(self, id, knobs).map_or_else(Vec::new, |bond| bond.blocks(knobs))
    }

    fn overview(&self, knobs: &Knobs) -> Vec<Block> {
        portfolio::overview(self, knobs)
    }

    fn totals(&self) -> Option<Table> {
        if self.totals.is_empty() {
            return None;
        }
        Some(totals_table::table(&self.plan, self.totals.iter()))
    }

    fn compact(&self) -> Option<Box<dyn Rows + '_>> {
        Some(Box::new(matrix::Matrix(self)))
    }

    fn listing(&self) -> Option<Box<dyn Rows + '_>> {
        Some(Box::new(list::BondList::new(self)))
    }
}
