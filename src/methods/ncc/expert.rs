//! §8.2.5: expert adjustments, which make a result Level 3.

use rustc_hash::FxHashMap;

use super::{Basis, Heading, Reading, Step, clause};
use crate::diagnostics::{Clause, Issue, Trace};
use crate::math::dates::{add_days, month_end};
use crate::methods::fair_value::FairValue;
use crate::model::record::Record;
use crate::model::{Case, Date, Level, Security, Text};

const RULE: Clause = clause("8.2.5");

/// The rows of the table, by security.
pub struct Adjustments(FxHashMap<Text, Vec<Record>>);

impl Adjustments {
    pub fn new(case: &Case) -> Result<Self, Issue> {
        let mut by_id: FxHashMap<Text, Vec<Record>> = FxHashMap::default();
        for row in case.records(&crate::methods::ncc::inputs::expert_adjustments::TABLE)? {
            row.text("id")
                .inspect(|&id| by_id.entry(id.clone()).or_default().push(row.clone()));
        }
        Ok(Self(by_id))
    }

    /// The latest row on or before `date`. A dated one lapses at the next month end, as §7.1 has it.
    fn in_force(&self, security: &Security, date: Date, trace: &mut Trace) -> Option<&Record> {
        let known = self
            .0
            .get(&security.id)?
            .iter()
            .filter(|row| row.date("date") <= Some(date));
        let row = known.max_by_key(|row| row.date("date"))?;
        let lapsed = row
            .date("date")
            .map(|made| (made, month_end(add_days(made, 1))))
            .filter(|&(_, end)| end <= date);
        let Some((made, end)) = lapsed else {
            return Some(row);
        };
        trace.reading(RULE, Reading::AdjustmentLapses);
        trace.raise(Issue::warning(Step::AdjustmentLapsed { made, end }).at(row.place_of("date")));
        None
    }

    /// The method's price as adjusted. An adjusted price stands even where the method gave none.
    pub(super) fn apply(
        &self,
        security: &Security,
        date: Date,
        priced: Result<FairValue, Issue>,
        basis: Basis,
        trace: &mut Trace,
    ) -> Result<FairValue, Issue> {
        let Some(row) = self.in_force(security, date, trace) else {
            return priced;
        };
        trace.heading(Heading::Expert);
        let quoted = |fair: &FairValue| fair.clean.map_or(fair.dirty.0, |clean| clean.0);
        let before = priced.as_ref().map(quoted);
        let price = match (row.number("price_adjustment"), row.number("adjusted_price")) {
            (Some(change), None) => before.map_err(Issue::clone)? + change,
            (None, Some(price)) => price,
            _ => {
                return Err(
                    Issue::error(Step::AdjustmentUnclear).at(row.place_of("price_adjustment"))
                );
            }
        };
        if price <= 0.0 {
            return Err(Issue::error(Step::AdjustedBelowZero { price })
                .at(row.place_of("price_adjustment")));
        }
        if let Err(issue) = before {
            trace.step(
                RULE,
                Step::NoPriceToAdjust {
                    why: issue.message.clone(),
                },
            );
        }
        let reason = row.text("adjustment_reason").cloned().unwrap_or_default();
        trace.step(
            RULE,
            Step::Adjusted {
                before: before.ok(),
                price,
                reason,
            },
        );
        if priced.as_ref().is_ok_and(|fair| fair.level == Level::One) {
            trace.raise(Issue::warning(Step::LevelOneAdjusted).at(row.place.clone()));
        }
        let (spread, model) = priced
            .map(|fair| (fair.spread, fair.model))
            .unwrap_or_default();
        Ok(FairValue {
            spread,
            model,
            ..basis.at_price(price, Level::Three, RULE, trace)
        })
    }
}
