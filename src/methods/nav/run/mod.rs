//! A run of the method: every security's price, then the statement of net assets.

mod prepare;

use super::bond_model::analogues::{self, Proposal};
use super::params::Params;
use super::prices::level_one;
use super::prices::words::PriceStep;
use super::statement::items::{Item, ValuedItem};
use super::statement::words::CashStep;
use super::statement::{Statement, ValuedSecurity, roubles, unpaid};
use super::valuer::Valuer;
use super::{inputs, prices};
use crate::diagnostics::{Issue, Trace};
use crate::methods::driver::{Calculation, Coverage, EachSecurity, Job, Valuations, traced};
use crate::model::{Security, Text};
use crate::tables::schema::Schema;

/// An alert names no more securities than this.
const MOST_NAMED: usize = 20;

pub struct NetAssets {
    valuer: Valuer,
    pub(super) valuations: Valuations<ValuedSecurity>,
    pub(super) statement: Statement,
    /// What bears on every security's price.
    pub(super) general_issues: Vec<Issue>,
    /// The alert that names the securities which are priced at zero.
    pub(super) zero_prices: Option<Issue>,
}

impl Calculation for NetAssets {
    type Params = Params;
    const TABLES: &'static [&'static Schema] = inputs::TABLES;
    /// Net assets may be cash and deposits alone.
    const NEEDS_SECURITIES: bool = false;

    async fn run(job: Job<'_>, params: Params, earlier: Option<&Self>) -> Result<Self, Issue> {
        let valuer = prepare::valuer(job, params, earlier.map(|earlier| &earlier.valuer)).await?;

        // A price may rest on other securities, so an edit leaves no earlier price standing.
        let each_security = EachSecurity {
            job,
            coverage: Coverage::BondsAndShares,
            stride: 4,
            reusable: None,
        };
        let valuations = each_security
            .value(|security, trace| value_security(&valuer, security, trace))
            .await;

        let items = value_items(job, &valuer).await;
        Ok(Self {
            statement: Statement::new(&valuer.portfolio, &valuations, items),
            general_issues: general_issues(&valuer),
            zero_prices: zero_prices(&valuations),
            valuations,
            valuer,
        })
    }
}

/// Prices a security, and converts the position in it to roubles.
fn value_security(
    valuer: &Valuer,
    security: &Security,
    trace: &mut Trace,
) -> Result<ValuedSecurity, Issue> {
    if let Some(position) = security.position() {
        unpaid::warn_of_unpaid(valuer, security, position.quantity, trace);
        level_one::warn_of_missing_day(valuer, security, trace);
    }
    security.readable()?;
    let valuation = prices::value(valuer, security, 0, trace)?;
    let mut roubles = None;
    if let Some(position) = security.position() {
        trace.heading(PriceStep::Position);
        let price = valuation.value.dirty;
        let converted = roubles::exchange_rate(valuer, &security.currency, trace)
            .and_then(|rate| roubles::convert_position(position.quantity, price, &rate, trace));
        roubles = trace.keep_error(converted);
    }
    Ok(ValuedSecurity { valuation, roubles })
}

/// Values the accounts and the deposits.
async fn value_items(job: Job<'_>, valuer: &Valuer) -> Vec<ValuedItem> {
    let items = Item::all(job.case);
    let count = items.len();
    let mut valued = Vec::with_capacity(count);
    for item in items {
        job.pace.every(16, valued.len(), count).await;
        valued.push(ValuedItem::new(valuer, item));
    }
    valued
}

fn general_issues(valuer: &Valuer) -> Vec<Issue> {
    let mut issues = Vec::from_iter(valuer.days.missing_day_warning());
    if let Some(nsd) = &valuer.own_nsd {
        issues.push(Issue::note(PriceStep::OwnNsdPrices));
        issues.extend_from_slice(nsd.general_issues());
    }
    issues
}

/// Names the held securities that are priced at zero. With no positions, it names any that are.
fn zero_prices(valuations: &Valuations<ValuedSecurity>) -> Option<Issue> {
    let has_positions = valuations.case().has_positions();
    let mut ids = Vec::new();
    for (security, valued) in valuations.rows() {
        let is_zero = valued.is_some_and(|valued| valued.valuation.is_zero());
        if is_zero && (security.is_held() || !has_positions) {
            ids.push(security.id.clone());
        }
    }
    if ids.is_empty() {
        return None;
    }
    let count = ids.len();
    ids.truncate(MOST_NAMED);
    if has_positions {
        Some(Issue::warning(CashStep::ZeroPositions { count, ids }))
    } else {
        Some(Issue::warning(CashStep::ZeroPrices { count, ids }))
    }
}

/// One security, valued again for a reader who has opened it.
pub struct OpenedSecurity {
    pub valued: Option<ValuedSecurity>,
    pub trace: Trace,
    /// The warning that its price is zero.
    pub alert: Option<Issue>,
    /// The analogues to offer, for a eurobond that reaches the model.
    pub proposal: Option<Proposal>,
    /// The ids that the table `analogues` gives for it.
    pub chosen_analogues: Vec<Text>,
}

impl NetAssets {
    /// Repeats a security's valuation with the trace on.
    pub(super) fn traced(&self, security: &Security) -> (Option<ValuedSecurity>, Trace) {
        traced(security, |trace| {
            value_security(&self.valuer, security, trace)
        })
    }

    pub(super) fn open(&self, security: &Security) -> OpenedSecurity {
        let (valued, trace) = self.traced(security);
        let alert = match &valued {
            Some(valued) if valued.valuation.is_zero() => Some(Issue::warning(CashStep::ZeroHere)),
            _ => None,
        };
        let chosen = self
            .valuer
            .tables
            .analogues
            .rows_of(&security.id)
            .unwrap_or_default();
        OpenedSecurity {
            valued,
            trace,
            alert,
            proposal: analogues::proposal_to_offer(&self.valuer, security),
            chosen_analogues: chosen.iter().map(|analogue| analogue.id.clone()).collect(),
        }
    }

    /// Repeats the valuation of an account or a deposit with the trace on.
    pub(super) fn item_working(&self, item: &Item) -> Trace {
        let mut trace = Trace::on();
        item.worth(&self.valuer, &mut trace);
        trace
    }
}
