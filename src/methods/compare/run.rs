//! One run of the comparison: the three methods, each security's comparison, the order and the totals.

use std::cmp::Ordering;
use std::sync::Arc;

use super::comparison::{Comparer, Comparison};
use super::gap::{Gap, gaps};
use super::net_assets::Benchmark;
use super::official::OfficialPrices;
use super::params::Params;
use super::source::{BySource, Prices, Source};
use super::totals::{Totals, totals};
use super::words::Warning;
use crate::diagnostics::{Issue, Trace};
use crate::methods::driver::{Calculation, Coverage, EachSecurity, Job, Valuations, traced};
use crate::methods::fair_value::{BorrowedValues, FairValue};
use crate::model::Security;
use crate::model::portfolio::Portfolio;
use crate::tables::schema;

/// The three methods' results, and what comparing them gave.
pub struct Compared {
    comparer: Comparer,
    pub(super) runs: BySource<BorrowedValues>,
    pub(super) comparisons: Valuations<Comparison>,
    /// The securities in the order of the rows, with the largest difference first.
    pub(super) ranked: Vec<Arc<Security>>,
    pub(super) totals: Option<Totals>,
    pub(super) benchmark: Option<Benchmark>,
}

impl Calculation for Compared {
    type Params = Params;

    async fn run(job: Job<'_>, params: Params, earlier: Option<&Self>) -> Result<Self, Issue> {
        let run_method = |source: Source| {
            let earlier = earlier.map(|earlier| earlier.runs.get(source));
            BorrowedValues::run(source.method(), source, job, earlier)
        };
        let runs = BySource {
            ncc: run_method(Source::Ncc).await,
            nsd: run_method(Source::Nsd).await,
            nav: run_method(Source::Nav).await,
        };
        let comparer = Comparer {
            case: job.case.clone(),
            date: job.date,
            is_market_closed: job
                .case
                .calendar()
                .is_ok_and(|days| !days.is_trading(job.date)),
            params,
            portfolio: Portfolio::new(job.case, job.date),
            official_prices: OfficialPrices::on(job.case, job.date),
        };
        // Nothing is reused here, because an edit of one bond can move another's prices.
        let each_security = EachSecurity {
            job,
            coverage: Coverage::BondsAndShares,
            stride: 32,
            reusable: None,
        };
        let comparisons = each_security
            .value(|security, trace| Ok(compare(&comparer, &runs, security, trace)))
            .await;
        let ranked = largest_difference_first(&comparisons);
        let totals = totals(&comparer.portfolio.in_order_of(&ranked), &comparisons);
        let benchmark = totals
            .as_ref()
            .and_then(|totals| Benchmark::new(&comparer.params, totals, &runs.nav));
        Ok(Self {
            comparer,
            runs,
            comparisons,
            ranked,
            totals,
            benchmark,
        })
    }
}

/// Compares one security's prices, and passes on what each method said of its own price.
fn compare(
    comparer: &Comparer,
    runs: &BySource<BorrowedValues>,
    security: &Security,
    trace: &mut Trace,
) -> Comparison {
    let comparison = comparer.compare(security, &prices(runs, security), trace);
    for (_, run) in runs.iter() {
        trace.issues.extend_from_slice(run.warnings(&security.id));
    }
    comparison
}

fn prices<'a>(runs: &'a BySource<BorrowedValues>, security: &Security) -> Prices<'a> {
    runs.map(|run| {
        if let Some(fair) = run.fair_value(&security.id) {
            return Ok(fair);
        }
        match run.refusal(&security.id) {
            Some(refusal) => Err(refusal.clone()),
            None => Err(Issue::error(Warning::NotCovered)),
        }
    })
}

/// What a row is sorted by. The kinds are listed in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum SortedBy {
    DifferenceInRoubles,
    DifferenceWithNoExchangeRate,
    RangeOfPrices,
    Nothing,
}

struct Rank {
    sorted_by: SortedBy,
    size: f64,
}

impl Rank {
    fn of(comparison: Option<&Comparison>) -> Self {
        let rank = |sorted_by, size| Self { sorted_by, size };
        let Some(comparison) = comparison else {
            return rank(SortedBy::Nothing, 0.0);
        };
        if let Some(value) = &comparison.at_reference
            && let Some(difference) = value.difference()
        {
            return match value.in_roubles(Some(difference)) {
                Some(roubles) => rank(SortedBy::DifferenceInRoubles, roubles.abs().0),
                None => rank(SortedBy::DifferenceWithNoExchangeRate, difference.abs().0),
            };
        }
        match comparison.range {
            Some(range) => rank(SortedBy::RangeOfPrices, range.0),
            None => rank(SortedBy::Nothing, 0.0),
        }
    }

    /// Orders by kind, and within a kind puts the larger size first.
    fn order(&self, other: &Self) -> Ordering {
        let by_kind = self.sorted_by.cmp(&other.sorted_by);
        by_kind.then(other.size.total_cmp(&self.size))
    }
}

fn largest_difference_first(comparisons: &Valuations<Comparison>) -> Vec<Arc<Security>> {
    let ranks = comparisons
        .rows()
        .map(|(_, comparison)| Rank::of(comparison));
    let mut ranked: Vec<_> = ranks.zip(comparisons.securities()).collect();
    ranked.sort_by(|(a, _), (b, _)| a.order(b));
    ranked
        .into_iter()
        .map(|(_, security)| security.clone())
        .collect()
}

impl Compared {
    pub(super) fn params(&self) -> &Params {
        &self.comparer.params
    }

    pub(super) fn fair_values(&self, id: &str) -> BySource<Option<&FairValue>> {
        self.runs.map(|run| run.fair_value(id))
    }

    /// What each method said of its run as a whole, and then what was raised for each security.
    pub(super) fn all_issues(&self) -> Vec<Issue> {
        let general = self.runs.iter().flat_map(|(_, run)| run.general_issues());
        let mut issues: Vec<Issue> = general.cloned().collect();
        issues.extend(self.request_for_net_assets());
        issues.extend(self.comparer.official_prices.remark.clone());
        issues.extend(self.comparisons.issues());
        issues
    }

    /// Asks for net assets, if there are differences and nothing to measure them against.
    pub(super) fn request_for_net_assets(&self) -> Option<Issue> {
        if self.benchmark.is_some() || !self.totals.as_ref()?.has_book_values {
            return None;
        }
        Some(Issue::note(Warning::NoNetAssets))
    }

    /// Asks for book values, unless some position has one or is unreadable and so may have one.
    pub(super) fn request_for_book_values(&self) -> Option<Issue> {
        let mut held = self.comparer.portfolio.securities().iter();
        let may_have_book_value = |security: &Arc<Security>| {
            let position = security.position();
            position.is_none_or(|position| position.book_value.is_some())
        };
        if held.any(may_have_book_value) {
            return None;
        }
        Some(Issue::note(Warning::NoBookValues).needs(&schema::POSITIONS))
    }

    /// Splits the gaps between one security's model prices. Only an opened row needs them.
    pub(super) fn gaps(&self, security: &Security) -> Vec<Gap> {
        gaps(&prices(&self.runs, security), &mut Trace::off())
    }

    /// Compares one security again, with its working.
    pub(super) fn working(&self, id: &str) -> Trace {
        let Some(security) = self.comparer.case.security(id) else {
            return Trace::on();
        };
        let (_, trace) = traced(security, |trace| {
            compare(&self.comparer, &self.runs, security, trace);
            Ok(gaps(&prices(&self.runs, security), trace))
        });
        trace
    }
}
