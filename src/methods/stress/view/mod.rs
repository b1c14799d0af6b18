//! Stress prices: one row for each bond, scenario and quarter.

mod bond;
mod matrix;
mod portfolio;

use std::rc::Rc;
use std::sync::Arc;

use super::words::StressText;
use super::{Name, Params, Plan, Scenario, Start, StartPrice, Step, Stressed, Total, totals};
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::document::{Block, Control, Knobs, Label, Rows};
use crate::methods::{Calculation, Job, Results, Valued, traced};
use crate::model::{Case, Security};
use crate::tables::schema;

pub struct Stress {
    securities: Vec<std::sync::Arc<crate::model::Security>>,
    case: Case,
    plan: Plan,
    params: Params,
    /// The method whose fair values are the starting prices.
    fair: Option<Rc<dyn Results>>,
    bonds: bond::Bonds,
    totals: Vec<Total>,
}

impl Calculation for Stress {
    type Params = Params;

    async fn run(job: Job<'_>, params: Params, earlier: Option<&Self>) -> Result<Self, Issue> {
        let (case, params) = (job.case, params);
        let plan = Plan::new(case, job.date, &params)?;
        let fair = match params.start {
            StartPrice::Given => None,
            StartPrice::Ncc => Some(
                Box::pin(crate::Method::Ncc.run(
                    case,
                    Some(job.date),
                    job.settings,
                    job.pace,
                    None,
                ))
                .await?,
            ),
            StartPrice::Nsd => Some(
                Box::pin(crate::Method::Nsd.run(
                    case,
                    Some(job.date),
                    job.settings,
                    job.pace,
                    None,
                ))
                .await?,
            ),
            StartPrice::Nav => Some(
                Box::pin(crate::Method::Nav.run(
                    case,
                    Some(job.date),
                    job.settings,
                    job.pace,
                    None,
                ))
                .await?,
            ),
        };
        // A fair value depends on other bonds too, so only a bond's own price survives an edit elsewhere.
        let earlier = earlier
            .filter(|earlier| fair.is_none() && Arc::ptr_eq(&earlier.case.market, &case.market));
        let bonds = bond::Bonds {
            plan: plan.clone(),
            rows: Vec::new(),
        };
        let mut stress = Stress {
            securities: case.bonds().cloned().collect(),
            case: case.clone(),
            plan,
            params,
            fair,
            bonds,
            totals: Vec::new(),
        };
        let stride = (1000 / stress.plan.prices_per_bond().max(1)).max(1);
        for (place, bond) in case.bonds().enumerate() {
            let kept = earlier
                .and_then(|earlier| earlier.bonds.rows.get(place))
                .filter(|(old, _)| Arc::ptr_eq(old, bond));
            let valued = match kept {
                Some((_, valued)) => valued.clone(),
                None => {
                    job.pace.every(stride, place, case.securities.len()).await;
                    Rc::new(Valued::of(bond, |trace| {
                        Stressed::new(stress.start(bond, trace)?, bond, &stress.plan)
                    }))
                }
            };
            stress.bonds.rows.push((bond.clone(), valued));
        }
        stress.totals = totals(
            &stress.plan,
            stress
                .bonds
                .rows
                .iter()
                .map(|(bond, valued)| (&**bond, valued.result.as_ref())),
        );
        if !case.market.is_whole() {
            stress
                .totals
                .iter_mut()
                .for_each(|total| total.complete = false);
        }
        Ok(stress)
    }
}

fn name(scenario: &Scenario) -> Value {
    match &scenario.name {
        Name::Own { name } => name.into(),
        Name::Builtin { scenario } => Value::Named(scenario.key(), (*scenario).into()),
        Name::Replay { .. } => Value::Named("replay", scenario.name.clone().into()),
    }
}

/// The scenario that a selector has chosen, and the selector.
fn selector(plan: &Plan, knob: &'static str, knobs: &Knobs, default: usize) -> (usize, Block) {
    let chosen = knobs
        .get(knob)
        .map_or(default, |&place| place as usize)
        .min(plan.scenarios.len().saturating_sub(1));
    let options = plan.scenarios.iter().map(name).collect();
    (
        chosen,
        Block::Control(Control::Select {
            name: knob,
            label: StressText::Scenario.into(),
            options,
            chosen,
        }),
    )
}

impl Stress {
    fn start(&self, bond: &Security, trace: &mut Trace) -> Result<Start, Issue> {
        let none = || {
            Issue::error(Step::NoFairValue {
                method: self.params.start,
            })
        };
        let fair = self
            .fair
            .as_ref()
            .map(|method| method.fair_value(&bond.id).ok_or_else(none))
            .transpose()?;
        Start::solve(&self.case, bond, self.plan.date, fair, trace)
    }

    fn traced(&self, id: &str, quarters_too: bool) -> Trace {
        let Some(bond) = self.case.security(id) else {
            return Trace::on();
        };
        let work = |trace: &mut Trace| {
            let start = self.start(bond, trace)?;
            for scenario in self.plan.scenarios.iter().filter(|_| quarters_too) {
                let Some(Ok(path)) = scenario.paths.get(&bond.currency) else {
                    continue;
                };
                for quarter in (0..scenario.quarters)
                    .take_while(|&quarter| self.plan.ends[quarter] < start.option_date)
                {
                    start.explain(&self.plan, scenario, path, quarter, trace)?;
                }
            }
            Ok(())
        };
        traced(bond, work).1
    }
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
        self.bonds.rows.len() * self.plan.prices_per_bond()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let (plan, width) = (&self.plan, self.plan.prices_per_bond());
        let (bond, valued) = &self.bonds.rows[index / width];
        let scenario = &plan.scenarios[plan
            .scenarios
            .partition_point(|scenario| scenario.offset <= index % width)
            - 1];
        let quarter = index % width - scenario.offset;
        let priced = valued
            .result
            .as_ref()
            .and_then(|stressed| Some((&stressed.start, stressed.price(scenario, quarter)?)));
        vec![
            (&bond.id).into(),
            name(scenario),
            (quarter + 1).into(),
            plan.ends[quarter].into(),
            priced.map(|(start, _)| start.spread).into(),
            priced.map(|(_, price)| price).into(),
            priced.map(|(start, _)| start.cash(plan, quarter)).into(),
            priced
                .map(|(start, _)| plan.ends[quarter] >= start.option_date)
                .into(),
        ]
    }
}

impl Results for Stress {
    fn securities(&self) -> &[std::sync::Arc<crate::model::Security>] {
        &self.securities
    }

    fn issues(&self) -> Vec<Issue> {
        let mut issues = self.plan.issues.clone();
        if self
            .plan
            .scenarios
            .iter()
            .any(|scenario| !matches!(scenario.name, Name::Own { .. }))
        {
            issues.push(Issue::note(StressText::NotOfficial).needs(&schema::SCENARIOS));
        }
        if self
            .case
            .securities
            .iter()
            .any(|security| !security.is_bond() && security.position().is_some())
        {
            issues.push(Issue::note(Step::SharesLeftOut));
        }
        for totals in self.totals.chunk_by(|a, b| a.currency == b.currency) {
            if totals.iter().any(|total| !total.complete) {
                issues.push(Issue::warning(Step::Incomplete {
                    currency: totals[0].currency.clone(),
                }));
            }
        }
        issues.extend(
            self.bonds
                .rows
                .iter()
                .flat_map(|(_, valued)| valued.issues.iter().cloned()),
        );
        issues
    }

    fn trace(&self, id: &str) -> Trace {
        self.traced(id, false)
    }

    fn whole_trace(&self, id: &str) -> Trace {
        self.traced(id, true)
    }

    fn detail(&self, id: &str, knobs: &Knobs) -> Vec<Block> {
        self.bonds.detail(id, knobs)
    }

    fn overview(&self, knobs: &Knobs) -> Vec<Block> {
        portfolio::overview(&self.plan, &self.totals, knobs)
    }

    fn totals(&self) -> Option<Table> {
        (!self.totals.is_empty()).then(|| portfolio::table(&self.plan, self.totals.iter()))
    }

    fn compact(&self) -> Option<Box<dyn Rows + '_>> {
        Some(Box::new(matrix::Matrix(&self.bonds)))
    }

    fn listing(&self) -> Option<&dyn Rows> {
        Some(&self.bonds)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::settings::Settings;
    use crate::pace::{Pace, finish};
    use crate::tables::assemble::assemble;

    #[test]
    fn every_price_of_the_sample_is_the_sum_of_its_working_to_the_last_bit() {
        let (inputs, pace) = (crate::inputs::sample::inputs(), Pace::unbroken());
        let case = finish(assemble(&inputs.sheets, &pace)).unwrap().case;
        let job = Job {
            case: &case,
            date: inputs.date.unwrap(),
            settings: &Settings::new(),
            pace: &pace,
        };
        let results = finish(Stress::run(job, Params::default(), None)).unwrap();
        let prices = (0..results.count())
            .filter_map(|index| results.row(index)[5].number())
            .filter(|&price| price > 0.0);
        let sums = |bond: &Arc<Security>| {
            let trace = results.whole_trace(&bond.id);
            let sum = |table: &crate::diagnostics::Discounted| {
                table
                    .rows
                    .iter()
                    .fold(0.0, |sum, row| sum + row.amount * row.factor)
            };
            trace.discounted().skip(1).map(sum).collect::<Vec<f64>>()
        };
        let sums: Vec<f64> = case.bonds().flat_map(sums).collect();
        assert!(sums.len() > 500);
        assert_eq!(prices.collect::<Vec<_>>(), sums);
    }
}
