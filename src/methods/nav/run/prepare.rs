//! The paced loops that work out, once for a run, what its securities share.

use crate::diagnostics::Issue;
use crate::methods::Method;
use crate::methods::driver::Job;
use crate::methods::fair_value::BorrowedValues;
use crate::methods::nav::bond_model::analogues::Candidates;
use crate::methods::nav::bond_model::peers::Peers;
use crate::methods::nav::inputs::securities::{PrincipalMarket, principal_market};
use crate::methods::nav::inputs::{
    BySecurity, ReadRow, Tables, analogues, conversions, default_frequencies, expert_spreads,
    outside_prices, read_table,
};
use crate::methods::nav::params::{NsdPrices, Params};
use crate::methods::nav::prices::level_one;
use crate::methods::nav::prices::trading_days::TradingDays;
use crate::methods::nav::statement::market_rate::MarketRates;
use crate::methods::nav::valuer::Valuer;
use crate::model::Date;
use crate::model::portfolio::Portfolio;
use crate::tables::schema::Schema;

/// Prepares a run. `earlier` served the same date and settings, before an edit of the case.
pub async fn valuer(
    job: Job<'_>,
    params: Params,
    earlier: Option<&Valuer>,
) -> Result<Valuer, Issue> {
    let days = TradingDays::new(job.case, job.date)?;
    let own_nsd = match params.nsd_prices {
        NsdPrices::Pasted => None,
        NsdPrices::Own => Some(run_nsd(job, days.last, earlier).await?),
    };
    let mut valuer = Valuer {
        case: job.case.clone(),
        date: job.date,
        portfolio: Portfolio::new(job.case, job.date),
        tables: read_tables(job).await,
        market_rates: MarketRates::new(job.case, job.date, params.deposit_rate_months),
        params,
        days,
        own_nsd,
        has_ratings: job.case.bonds().any(|bond| !bond.ratings.is_empty()),
        peers: Peers::default(),
        candidates: Candidates::default(),
    };
    valuer.peers = gather_peers(job, &valuer).await;
    valuer.candidates = gather_candidates(job, &valuer).await;
    Ok(valuer)
}

/// Re-performs NSD's method on the last trading day.
async fn run_nsd(
    job: Job<'_>,
    last_trading_day: Date,
    earlier: Option<&Valuer>,
) -> Result<BorrowedValues, Issue> {
    // An edit of the calendar can move the last trading day.
    let earlier = earlier
        .filter(|earlier| earlier.days.last == last_trading_day)
        .and_then(|earlier| earlier.own_nsd.as_ref());
    let job = Job {
        date: last_trading_day,
        ..job
    };
    let nsd = BorrowedValues::run(Method::Nsd, Method::Nsd, job, earlier).await;
    match nsd.failure() {
        Some(failure) => Err(failure.clone()),
        None => Ok(nsd),
    }
}

async fn read_tables(job: Job<'_>) -> Tables {
    Tables {
        outside_prices: by_security(job, &outside_prices::TABLE, outside_prices::read).await,
        expert_spreads: by_security(job, &expert_spreads::TABLE, expert_spreads::read).await,
        analogues: by_security(job, &analogues::TABLE, analogues::read).await,
        conversions: by_security(job, &conversions::TABLE, conversions::read).await,
        default_frequencies: read_table(
            job.case,
            &default_frequencies::TABLE,
            default_frequencies::read,
        ),
    }
}

async fn by_security<T>(job: Job<'_>, table: &'static Schema, read: ReadRow<T>) -> BySecurity<T> {
    let rows = match job.case.records(table) {
        Ok(rows) => rows,
        Err(issue) => return BySecurity::unreadable(issue),
    };
    let mut sorted = BySecurity::empty();
    for (done, row) in rows.iter().enumerate() {
        job.pace.every(1024, done, rows.len()).await;
        sorted.add(row, read);
    }
    sorted
}

/// Finds the Level 1 rouble bonds that some group IV bond may take its spread from.
async fn gather_peers(job: Job<'_>, valuer: &Valuer) -> Peers {
    let mut peers = Peers::default();
    let mut quoted = Vec::new();
    let rouble_bonds = job.case.bonds().filter(|bond| bond.in_roubles());
    for (done, bond) in rouble_bonds.enumerate() {
        job.pace.every(256, done, job.case.securities.len()).await;
        if level_one::has_price(valuer, bond) {
            quoted.push(bond);
        } else {
            peers.open_groups_for(bond, job.date);
        }
    }
    // The sums run in the order of the ids, so that the order of the rows cannot change a digit.
    quoted.sort_unstable_by_key(|bond| &bond.id);
    for (done, bond) in quoted.iter().enumerate() {
        job.pace.every(8, done, quoted.len()).await;
        peers.add_quoted(valuer, bond);
    }
    peers
}

/// Finds the bonds that could be the analogues of a eurobond with no Level 1 price.
async fn gather_candidates(job: Job<'_>, valuer: &Valuer) -> Candidates {
    let mut candidates = Candidates::default();
    let foreign_bonds = || job.case.bonds().filter(|bond| !bond.in_roubles());
    for market in [PrincipalMarket::Exchange, PrincipalMarket::OverTheCounter] {
        let is_needed = foreign_bonds()
            .any(|bond| principal_market(bond) == market && !level_one::has_price(valuer, bond));
        if !is_needed {
            continue;
        }
        for (done, bond) in foreign_bonds().enumerate() {
            job.pace.every(32, done, job.case.securities.len()).await;
            candidates.consider(valuer, bond, market);
        }
    }
    candidates.sorted()
}
