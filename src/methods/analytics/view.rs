//! Bond analytics: one row a bond.

use std::rc::Rc;
use std::sync::Arc;

use super::{Measures, Params, measure};
use crate::diagnostics::{Column, Issue, Trace, Value};
use crate::document::{Block, Figure, Knobs, Label, Rows, flows_chart};
use crate::methods::{Calculation, Job, Results, Valued, traced};
use crate::model::{Case, Date, Security};

pub struct Analytics {
    securities: Vec<std::sync::Arc<crate::model::Security>>,
    case: Case,
    date: Date,
    params: Params,
    bonds: Vec<(Arc<Security>, Rc<Valued<Measures>>)>,
}

impl Calculation for Analytics {
    type Params = Params;

    async fn run(job: Job<'_>, params: Params, earlier: Option<&Self>) -> Result<Self, Issue> {
        let (case, date, params) = (job.case, job.date, params);
        let earlier = earlier.filter(|earlier| Arc::ptr_eq(&earlier.case.market, &case.market));
        let mut bonds = Vec::new();
        for bond in case.bonds() {
            job.pace.every(32, bonds.len(), case.securities.len()).await;
            let kept = earlier
                .and_then(|earlier| earlier.bonds.get(bonds.len()))
                .filter(|(old, _)| Arc::ptr_eq(old, bond));
            let fresh = || {
                Rc::new(Valued::of(bond, |trace| {
                    Ok(measure(case, bond, date, &params, trace)?.0)
                }))
            };
            bonds.push((
                bond.clone(),
                kept.map_or_else(fresh, |(_, valued)| valued.clone()),
            ));
        }
        Ok(Analytics {
            securities: case.bonds().cloned().collect(),
            case: case.clone(),
            date,
            params,
            bonds,
        })
    }
}

type Field = (&'static str, Label, fn(&Measures) -> Value);

const FIELDS: [Field; 14] = [
    ("horizon", Label::Horizon, |bond| bond.horizon.into()),
    ("face", Label::Face, |bond| bond.face.into()),
    ("accrued", Label::Accrued, |bond| bond.accrued.into()),
    ("clean_pct", Label::Clean, |bond| bond.clean.into()),
    ("dirty", Label::Dirty, |bond| bond.dirty.into()),
    ("ytm_pct", Label::Yield, |bond| bond.yields.rate.into()),
    ("simple_yield_pct", Label::SimpleYield, |bond| {
        bond.simple_yield.into()
    }),
    ("current_yield_pct", Label::CurrentYield, |bond| {
        bond.current_yield.into()
    }),
    ("duration_days", Label::Duration, |bond| {
        Value::Number(bond.yields.duration * 365.0, 1)
    }),
    ("modified_duration", Label::ModifiedDuration, |bond| {
        Value::Number(bond.yields.modified_duration, 3)
    }),
    ("convexity", Label::Convexity, |bond| {
        Value::Number(bond.yields.convexity, 2)
    }),
    ("pvbp", Label::Pvbp, |bond| Value::Number(bond.pvbp, 4)),
    ("z_spread_bp", Label::ZSpread, |bond| bond.z_spread.into()),
    ("g_spread_bp", Label::GSpread, |bond| bond.g_spread.into()),
];

impl Rows for Analytics {
    fn columns(&self) -> Vec<Column> {
        let fields = FIELDS
            .into_iter()
            .map(|(key, label, _)| Column::new(key, label));
        std::iter::once(Column::new("id", Label::Security))
            .chain(fields)
            .collect()
    }

    fn count(&self) -> usize {
        self.bonds.len()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let (bond, valued) = &self.bonds[index];
        let fields = FIELDS
            .iter()
            .map(|(_, _, read)| valued.result.as_ref().map(read).into());
        std::iter::once((&bond.id).into()).chain(fields).collect()
    }
}

impl Analytics {
    fn traced(&self, id: &str) -> (Option<Measures>, Trace) {
        let Some(bond) = self.case.security(id) else {
            return (None, Trace::on());
        };
        traced(bond, |trace| {
            Ok(measure(&self.case, bond, self.date, &self.params, trace)?.0)
        })
    }
}

impl Results for Analytics {
    fn securities(&self) -> &[std::sync::Arc<crate::model::Security>] {
        &self.securities
    }

    fn issues(&self) -> Vec<Issue> {
        self.bonds
            .iter()
            .flat_map(|(_, valued)| valued.issues.iter().cloned())
            .collect()
    }

    fn listed(&self) -> Vec<&'static str> {
        let first = [
            "id",
            "clean_pct",
            "accrued",
            "dirty",
            "ytm_pct",
            "z_spread_bp",
            "g_spread_bp",
            "duration_days",
        ];
        first
            .into_iter()
            .chain(
                FIELDS
                    .iter()
                    .map(|field| field.0)
                    .filter(|key| !first.contains(key)),
            )
            .collect()
    }

    fn trace(&self, id: &str) -> Trace {
        self.traced(id).1
    }

    fn detail(&self, id: &str, _: &Knobs) -> Vec<Block> {
        let (Some(measures), trace) = self.traced(id) else {
            return Vec::new();
        };
        let figure = |key: &str| {
            FIELDS
                .into_iter()
                .find(|field| field.0 == key)
                .map(|(_, label, read)| Figure::new(label, read(&measures)))
        };
        let currency = self
            .case
            .security(id)
            .map(|bond| bond.currency.clone())
            .unwrap_or_default();
        let answer = Figure::new(Label::DirtyIn { currency }, measures.dirty);
        let shown = [
            "clean_pct",
            "accrued",
            "ytm_pct",
            "z_spread_bp",
            "duration_days",
        ];
        let mut blocks = vec![Block::Figures(
            [answer]
                .into_iter()
                .chain(shown.into_iter().filter_map(figure))
                .collect(),
        )];
        blocks.extend(
            trace
                .discounted()
                .last()
                .map(|table| Block::Chart(flows_chart(table))),
        );
        blocks
    }
}
