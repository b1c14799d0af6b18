//! One run of the method: the spreads by rating, each security's value, and the positions' total.

use super::context::Context;
use super::inputs::{self, expert_adjustments, rating_spreads};
use super::params::Params;
use super::spreads::{LiquidBonds, SpreadTable};
use super::valuation::{Valuation, Valuer};
use super::words::{Reading, Warning};
use crate::diagnostics::{Issue, Trace};
use crate::methods::driver::{Calculation, Coverage, EachSecurity, Job, Valuations, traced};
use crate::model::portfolio::{Contribution, Portfolio, Total};
use crate::model::{Level, Money};
use crate::pace::Pace;
use crate::tables::schema::Schema;

/// How many securities are looked at between two places to pause.
const STRIDE: usize = 32;

/// The method's results on one date.
pub struct Ncc {
    valuer: Valuer,
    pub(super) valuations: Valuations<Valuation>,
}

impl Calculation for Ncc {
    type Params = Params;
    const TABLES: &'static [&'static Schema] = inputs::TABLES;

    async fn run(job: Job<'_>, params: Params, earlier: Option<&Self>) -> Result<Self, Issue> {
        let context = Context::new(job.case, job.date, params)?;
        let valuer = Valuer {
            spreads: spread_table(&context, job.pace).await,
            adjustments: expert_adjustments::read(job.case)?,
            portfolio: Portfolio::new(job.case, job.date),
            context,
        };
        let reusable = earlier.filter(|earlier| earlier.has_market_of(&valuer));
        let each_security = EachSecurity {
            job,
            coverage: Coverage::BondsAndShares,
            stride: STRIDE,
            reusable: reusable.map(|earlier| &earlier.valuations),
        };
        let valuations = each_security
            .value(|security, trace| valuer.value(security, trace))
            .await;
        Ok(Self { valuer, valuations })
    }
}

/// §8.2.2: takes the pasted spreads if any are in force, and otherwise derives them.
async fn spread_table(context: &Context, pace: &Pace) -> Result<SpreadTable, Issue> {
    let pasted = rating_spreads::read(&context.case)?;
    if let Some(table) = SpreadTable::from_pasted(context, &pasted)? {
        return Ok(table);
    }
    let mut liquid_bonds = LiquidBonds::default();
    let count = context.case.securities.len();
    for (done, bond) in context.case.bonds().enumerate() {
        pace.every(STRIDE, done, count).await;
        liquid_bonds.add_if_liquid(context, bond);
    }
    let table = SpreadTable::from_liquid_bonds(context, liquid_bonds);
    Ok(table.with_unused(&pasted))
}

impl Ncc {
    /// Whether everything that the securities share is the same for `valuer` as it was here.
    ///
    /// The spreads are compared too, because an edit of one liquid bond can move every model price.
    fn has_market_of(&self, valuer: &Valuer) -> bool {
        let (Ok(old_spreads), Ok(new_spreads)) = (&self.valuer.spreads, &valuer.spreads) else {
            return false;
        };
        self.valuations.has_market_of(&valuer.context.case)
            && self.valuer.context.missing_days == valuer.context.missing_days
            && old_spreads.agrees_with(new_spreads)
    }

    pub(super) fn spreads(&self) -> Option<&SpreadTable> {
        self.valuer.spreads.as_ref().ok()
    }

    /// Values one security again, with its working.
    pub(super) fn working(&self, id: &str) -> Trace {
        let Some(security) = self.valuations.case().security(id) else {
            return Trace::on();
        };
        let (_, trace) = traced(security, |trace| self.valuer.value(security, trace));
        trace
    }

    /// §9: the liquidity adjustment of all positions, in roubles.
    ///
    /// There is no total if it is certain that nothing is held. A file that was refused may have
    /// been the positions, so it leaves a total that is incomplete.
    pub(super) fn total_adjustment(&self) -> Option<Total<Money>> {
        let portfolio = &self.valuer.portfolio;
        let valued = portfolio.valued(|security| self.valuations.get(&security.id));
        let total = valued.total(|_, _, valuation| {
            if valuation.active {
                Contribution::Amount(Money::ZERO)
            } else {
                valuation.position_adjustment.into()
            }
        });
        if portfolio.is_empty() {
            return None;
        }
        Some(total)
    }

    /// The level of each held security, or of every security if none is held. `None` is unvalued.
    pub(super) fn levels(&self) -> Vec<Option<Level>> {
        let has_positions = self.valuations.case().has_positions();
        self.valuations
            .rows()
            .filter(|(security, _)| security.is_held() || !has_positions)
            .map(|(_, valuation)| valuation.map(|valuation| valuation.fair.level))
            .collect()
    }

    /// What concerns the run as a whole, and has a bearing on some result.
    pub(super) fn general_issues(&self) -> Vec<Issue> {
        let context = &self.valuer.context;
        let mut issues = Vec::new();
        if context.open_day != context.quote_day() {
            issues.push(Issue::warning(Warning::MarketClosed {
                date: context.date,
                day: context.open_day,
            }));
        }
        if !context.is_month_end() && self.has_value_below_level_one() {
            issues.push(Issue::note(Reading::BetweenMonthEnds));
        }
        if let Some(table) = self.spreads()
            && self.may_depend_on_spreads()
        {
            issues.extend(table.issues.iter().cloned());
        }
        issues
    }

    fn has_value_below_level_one(&self) -> bool {
        let mut valued = self
            .valuations
            .rows()
            .filter_map(|(_, valuation)| valuation);
        valued.any(|valuation| valuation.fair.level != Level::One)
    }

    /// Whether some bond took a rating's spread, or may have failed for want of one.
    fn may_depend_on_spreads(&self) -> bool {
        self.valuations
            .rows()
            .any(|(_, valuation)| valuation.is_none_or(|valuation| valuation.notch.is_some()))
    }
}
