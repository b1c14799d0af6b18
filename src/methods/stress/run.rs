//! A run of the stress test.

use super::params::{Floaters, Params, StartPrice};
use super::scenario::{Name, Plan};
use super::start::{Start, StartingPrice};
use super::steps::Step;
use super::stressed::Stressed;
use super::totals::{QuarterTotal, totals};
use crate::diagnostics::{Issue, Trace};
use crate::math::dates::add_months;
use crate::methods::analytics::RatingSpreads;
use crate::methods::fair_value::BorrowedValues;
use crate::methods::{
    BorrowedWorking, Calculation, Coverage, EachSecurity, Job, Valuations, traced,
};
use crate::model::portfolio::Portfolio;
use crate::model::{Case, Date, Security};
use crate::tables::schema::SCENARIOS;

/// About this many prices are computed between two places to pause.
const PRICES_PER_PAUSE: usize = 1000;

/// Every bond under every scenario, and the portfolio's totals.
pub struct Stress {
    pub(super) plan: Plan,
    pub(super) bonds: Valuations<Stressed>,
    pub(super) totals: Vec<QuarterTotal>,
    /// What concerns the run as a whole.
    pub(super) general_issues: Vec<Issue>,
    prices: StartingPrices,
}

/// Where the starting prices come from.
struct StartingPrices {
    source: StartPrice,
    floaters: Floaters,
    /// The fair values, unless each bond starts from its own price.
    fair_values: Option<BorrowedValues>,
    rating_spreads: RatingSpreads,
}

impl Calculation for Stress {
    type Params = Params;

    async fn run(job: Job<'_>, params: Params, earlier: Option<&Self>) -> Result<Self, Issue> {
        let Job { case, date, .. } = job;
        let plan = Plan::new(case, date, &params)?;
        let prices = StartingPrices::new(&params, job).await?;

        // A fair value depends on other bonds too, so only a bond's own price survives an edit elsewhere.
        let earlier = earlier.filter(|earlier| !earlier.prices.rating_spreads.has_used_peers());
        let earlier = earlier.map(|earlier| &earlier.bonds);
        let reusable =
            earlier.filter(|bonds| params.start == StartPrice::Given && bonds.has_market_of(case));
        let stride = (PRICES_PER_PAUSE / plan.prices_per_bond().max(1)).max(1);
        let each_bond = EachSecurity {
            job,
            coverage: Coverage::Bonds,
            stride,
            reusable,
        };
        let bonds = each_bond
            .value(|bond, trace| {
                let start = prices.start(case, bond, date, trace)?;
                start.warn_of_later_changes(&plan, &bond.currency, trace);
                Stressed::new(start, bond, &plan)
            })
            .await;

        let portfolio = Portfolio::new(case, date);
        let totals = totals(&portfolio, &plan, &bonds);
        let general_issues = general_issues(&plan, &prices, &portfolio, &totals);
        Ok(Self {
            plan,
            bonds,
            totals,
            general_issues,
            prices,
        })
    }
}

impl StartingPrices {
    async fn new(params: &Params, job: Job<'_>) -> Result<Self, Issue> {
        let source = params.start;
        let floaters = params.floaters;
        let rating_spreads = RatingSpreads::new(job.case, job.date);
        let Some(method) = source.method() else {
            return Ok(Self {
                source,
                floaters,
                fair_values: None,
                rating_spreads,
            });
        };
        let fair_values = BorrowedValues::run(method, source, job, None).await;
        if let Some(failure) = fair_values.failure() {
            return Err(failure.clone());
        }
        Ok(Self {
            source,
            floaters,
            fair_values: Some(fair_values),
            rating_spreads,
        })
    }

    fn start(
        &self,
        case: &Case,
        bond: &Security,
        date: Date,
        trace: &mut Trace,
    ) -> Result<Start, Issue> {
        let Some(fair_values) = &self.fair_values else {
            let priced = self.rating_spreads.with_measure(bond, trace)?;
            let price = StartingPrice::given(case, &priced.bond, date, trace)?;
            return Start::solve(price, self.floaters, case, bond, date, trace);
        };
        let Some(fair) = fair_values.fair_value(&bond.id) else {
            return Err(self.no_fair_value(fair_values.refusal(&bond.id)));
        };
        let start = StartingPrice::from_fair_value(fair, case, bond, date, trace)
            .and_then(|price| Start::solve(price, self.floaters, case, bond, date, trace));
        fair_values.pass_on_warnings(&bond.id, trace);
        start
    }

    fn no_fair_value(&self, refusal: Option<&Issue>) -> Issue {
        let method = self.source;
        match refusal {
            Some(refusal) => refusal.clone().reworded(|why| {
                Step::NoFairValue {
                    method,
                    why: Some(why),
                }
                .into()
            }),
            None => Issue::error(Step::NoFairValue { method, why: None }),
        }
    }
}

fn general_issues(
    plan: &Plan,
    prices: &StartingPrices,
    portfolio: &Portfolio,
    totals: &[QuarterTotal],
) -> Vec<Issue> {
    let mut issues = plan.issues.clone();
    if let Some(&end) = plan.quarter_ends.first()
        && end < add_months(plan.date, 1)
    {
        let date = plan.date;
        issues.push(Issue::warning(Step::ShortFirstQuarter { date, end }));
    }
    if let Some(fair_values) = &prices.fair_values {
        issues.extend_from_slice(fair_values.general_issues());
    }
    if plan
        .scenarios
        .iter()
        .any(|scenario| !matches!(scenario.name, Name::Own { .. }))
    {
        issues.push(Issue::note(Step::NotOfficial).needs(&SCENARIOS));
    }
    if portfolio
        .securities()
        .iter()
        .any(|security| !security.is_bond())
    {
        issues.push(Issue::note(Step::SharesLeftOut));
    }
    for of_currency in totals.chunk_by(|first, second| first.currency == second.currency) {
        if let Some(total) = of_currency
            .iter()
            .find(|total| total.lacks_more_than_shares)
        {
            issues.push(Issue::warning(Step::Incomplete {
                currency: total.currency.clone(),
            }));
        }
    }
    issues
}

impl Stress {
    /// The working of a bond's starting spread, followed by whatever `more` adds.
    pub(super) fn working(
        &self,
        id: &str,
        more: impl FnOnce(&Security, &Start, &mut Trace) -> Result<(), Issue>,
    ) -> Trace {
        let case = self.bonds.case();
        let Some(bond) = case.security(id) else {
            return Trace::on();
        };
        let (_, trace) = traced(bond, |trace| {
            let start = self.prices.start(case, bond, self.plan.date, trace)?;
            more(bond, &start, trace)
        });
        trace
    }

    /// The working of the fair value that a bond starts from, if it starts from one.
    pub(super) fn working_of_fair_value(&self, id: &str) -> Option<BorrowedWorking> {
        self.prices.fair_values.as_ref()?.working(id, true)
    }

    /// The working of the starting spread, and of every price before the bond's redemption.
    pub(super) fn working_of_every_quarter(&self, id: &str) -> Trace {
        self.working(id, |bond, start, trace| {
            for (scenario, path) in self.plan.paths_in(&bond.currency) {
                for quarter in 0..scenario.quarters {
                    if start.is_redeemed_by(self.plan.quarter_ends[quarter]) {
                        break;
                    }
                    start.price_with_working(&self.plan, scenario, path, quarter, trace)?;
                    start.loss_with_working(&self.plan, path, quarter, trace);
                }
            }
            Ok(())
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagnostics::Discounted;
    use crate::inputs::sample;
    use crate::pace::{Pace, finish};
    use crate::tables::assemble::assemble;

    #[test]
    fn every_price_of_the_sample_is_the_sum_of_its_working_to_the_last_bit() {
        let inputs = sample::inputs(crate::Lang::En);
        let pace = Pace::unbroken();
        let case = finish(assemble(&inputs.sheets(), &pace)).unwrap().case;
        let job = Job {
            case: &case,
            date: inputs.saved_date.unwrap(),
            settings: &inputs.settings,
            pace: &pace,
        };
        let stress = finish(Stress::run(job, Params::default(), None)).unwrap();

        let mut prices = Vec::new();
        let mut sums = Vec::new();
        let sum = |table: &Discounted| {
            table
                .rows
                .iter()
                .fold(0.0, |sum, row| sum + row.amount * row.factor)
        };
        for (bond, stressed) in stress.bonds.rows() {
            for index in 0..stress.plan.prices_per_bond() {
                let (scenario, quarter) = stress.plan.scenario_and_quarter(index);
                prices.extend(stressed.and_then(|stressed| stressed.price(scenario, quarter)));
            }
            sums.extend(
                stress
                    .working_of_every_quarter(&bond.id)
                    .discounted()
                    .skip(1)
                    .map(sum),
            );
        }
        let prices: Vec<f64> = prices
            .iter()
            .map(|price| price.0)
            .filter(|&price| price > 0.0)
            .collect();
        assert!(sums.len() > 500);
        assert_eq!(prices, sums);
    }
}
