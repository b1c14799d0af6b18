//! Fair value by NSD's cascade: one row a bond.

mod charts;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::index::Recent;
use super::notes::Notice;
use super::words::View;
use super::{Bond, Cascade, Params, Replay};
use crate::diagnostics::{Column, Issue, Trace, Value};
use crate::document::{Block, Control, Figure, Knobs, Rows};
use crate::methods::fair_value::{FairValue, view as fair_value};
use crate::methods::{Calculation, Job, Results, Valued, traced};
use crate::model::Level;
use crate::tables::schema::Schema;

/// The slider's knob: how many of the market's days the day shown lies from the valuation date.
const DAY: &str = "nsd.day";
/// The charts go back this many of the market's days, which is about two years.
const MOST_DAYS: usize = 500;

pub struct Nsd {
    securities: Vec<std::sync::Arc<crate::model::Security>>,
    replay: Replay,
    /// Each bond's place among the securities, ascending, and its value.
    bonds: Vec<(usize, Valued<FairValue>)>,
}

impl Calculation for Nsd {
    type Params = Params;
    const TABLES: &'static [&'static Schema] = super::inputs::TABLES;

    async fn run(job: Job<'_>, params: Params, earlier: Option<&Self>) -> Result<Self, Issue> {
        let replay = Replay::run(
            job.case,
            job.date,
            params,
            earlier.map(|earlier| &earlier.replay),
            job.pace,
        )
        .await;
        let (mut bonds, mut recent) = (Vec::new(), Recent::default());
        for (place, bond) in replay.bonds.iter().enumerate() {
            let Some(bond) = bond else { continue };
            job.pace.tick(place, replay.bonds.len()).await;
            let mut cascade = bond
                .as_ref()
                .map(|bond| Cascade::new(&replay, bond))
                .map_err(Issue::clone);
            if let Ok(cascade) = &mut cascade {
                cascade.prepare(&mut recent, job.pace).await;
            }
            bonds.push((
                place,
                Valued::of(&job.case.securities[place], |trace| cascade?.value(trace)),
            ));
        }
        Ok(Nsd {
            securities: job.case.bonds().cloned().collect(),
            replay,
            bonds,
        })
    }
}

impl Nsd {
    fn bond(&self, id: &str) -> Option<&Result<Rc<Bond>, Issue>> {
        self.replay.bonds[*self.replay.case.index_by_id.get(id)?].as_ref()
    }
}

impl Rows for Nsd {
    fn columns(&self) -> Vec<Column> {
        let own = [
            ("method", View::Method),
            ("lower_pct", View::Lower),
            ("upper_pct", View::Upper),
        ];
        fair_value::columns()
            .into_iter()
            .chain(own.map(|(key, label)| Column::new(key, label)))
            .collect()
    }

    fn count(&self) -> usize {
        self.bonds.len()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let (place, Valued { result, .. }) = &self.bonds[index];
        let (lower, upper) = result.as_ref().and_then(|value| value.corridor).unzip();
        let mut row = fair_value::row(&self.replay.case.securities[*place].id, result.as_ref());
        row.extend([
            result.as_ref().map(|value| value.level).into(),
            lower.into(),
            upper.into(),
        ]);
        row
    }
}

impl Results for Nsd {
    fn securities(&self) -> &[std::sync::Arc<crate::model::Security>] {
        &self.securities
    }

    fn issues(&self) -> Vec<Issue> {
        let of_bonds = self
            .bonds
            .iter()
            .flat_map(|(_, valued)| valued.issues.iter().cloned());
        self.replay.issues().into_iter().chain(of_bonds).collect()
    }

    fn trace(&self, id: &str) -> Trace {
        let Some((security, bond)) = self.replay.case.security(id).zip(self.bond(id)) else {
            return Trace::on();
        };
        traced(security, |trace| {
            Cascade::new(&self.replay, bond.as_ref().map_err(Issue::clone)?).value(trace)
        })
        .1
    }

    fn detail(&self, id: &str, knobs: &Knobs) -> Vec<Block> {
        let Some(Ok(bond)) = self.bond(id) else {
            return Vec::new();
        };
        let mut blocks: Vec<Block> = self.fair_value(id).map(figures).into_iter().collect();
        let days = &self.replay.days[self.replay.days.len().saturating_sub(MOST_DAYS)..];
        let back = (-knobs.get(DAY).copied().unwrap_or(0.0).round() as usize).min(days.len() - 1);
        let date = days[days.len() - 1 - back];
        if days.len() > 1 {
            let (least, value) = (1.0 - days.len() as f64, 0.0 - back as f64);
            let (label, caption) = (View::Day.into(), date.into());
            blocks.push(Block::Control(Control::Slider {
                name: DAY,
                label,
                least,
                most: 0.0,
                step: 1.0,
                value,
                caption,
            }));
        }
        let mut cascade = Cascade::new(&self.replay, bond);
        blocks.push(charts::trades(bond, cascade.trades(date), date));
        blocks.push(charts::curve(&self.replay, cascade.curve(date), date));
        blocks.extend(charts::history(&cascade.history(days), date));
        blocks
    }

    fn overview(&self, _: &Knobs) -> Vec<Block> {
        let count = |level| {
            self.bonds
                .iter()
                .filter(|(_, bond)| bond.result.as_ref().map(|it| it.level) == level)
                .count()
        };
        let levels = [
            (View::ByMarket, Some(Level::One)),
            (View::ByCurve, Some(Level::Two)),
            (View::ByIndex, Some(Level::Three)),
            (View::NotValued, None),
        ];
        let figures = levels.map(|(label, level)| Figure::new(label, count(level)));
        vec![
            Block::Figures(figures.into()),
            Block::Paragraph(Notice::NotOfficial.into()),
        ]
    }

    fn fair_value(&self, id: &str) -> Option<&FairValue> {
        let place = self.replay.case.index_by_id.get(id)?;
        self.bonds[self.bonds.binary_search_by_key(place, |bond| bond.0).ok()?]
            .1
            .result
            .as_ref()
    }
}

fn figures(value: &FairValue) -> Block {
    let mut figures = fair_value::figures(value);
    if let Some((lower, upper)) = value.corridor {
        figures.splice(
            1..1,
            [
                Figure::new(View::Lower, lower),
                Figure::new(View::Upper, upper),
            ],
        );
    }
    Block::Figures(figures)
}
