//! A run that lists the missing data.

use std::sync::Arc;

use super::addresses::{Addresses, Days, Download};
use super::params::{Goal, Params};
use super::words::{NeedsText, Why};
use super::{holdings, market, peers, rates};
use crate::diagnostics::Issue;
use crate::math::dates::add_days;
use crate::methods::driver::no_securities;
use crate::methods::fair_value::BorrowedValues;
use crate::methods::{Calculation, Job, Method, nav};
use crate::model::settings::Parameters;
use crate::model::{Calendar, Case, Date, Level, Security, Text, table_names};
use crate::tables::schema::Schema;

/// NSD's curves and last prices look this many days back.
const NSD_DAYS: i32 = 30;

/// One thing that is missing.
pub struct Need {
    /// What all the securities share has no id.
    pub id: Option<Text>,
    pub table: &'static Schema,
    pub days: Option<Days>,
    pub why: Why,
    /// With no download, the user must supply it.
    pub download: Option<Download>,
}

impl Need {
    pub fn new(table: &'static Schema, why: Why, download: Option<Download>) -> Self {
        Self {
            id: None,
            table,
            days: None,
            why,
            download,
        }
    }

    fn about(self, security: &Security) -> Self {
        Self {
            id: Some(security.id.clone()),
            ..self
        }
    }

    pub fn over(self, days: Days) -> Self {
        Self {
            days: Some(days),
            ..self
        }
    }
}

/// What the lists are made from.
pub struct Context<'a> {
    pub case: &'a Case,
    pub date: Date,
    pub goal: Goal,
    pub calendar: Calendar,
    pub last_trading_day: Date,
    pub addresses: Addresses,
    pub nav: nav::Params,
}

impl Context<'_> {
    /// The first day whose market data NSD's method needs.
    pub fn first_day_for_nsd(&self) -> Date {
        add_days(self.last_trading_day, -NSD_DAYS)
    }

    /// The first day whose curve, indices and peers give the goal's models a spread.
    pub fn first_day_of_spreads(&self) -> Date {
        let mut first = self.last_trading_day;
        if self.goal.runs(Method::Nav) {
            first = self.trading_days_back(self.nav.spread_days);
        }
        if self.goal.runs(Method::Nsd) {
            first = first.min(self.first_day_for_nsd());
        }
        first
    }

    /// The first day behind the β of the earliest day that CAPM may carry a price through.
    pub fn first_day_of_beta(&self) -> Date {
        self.trading_days_back(self.nav.capm_days + self.nav.beta_days)
    }

    /// The first of so many trading days that end with the last one.
    pub fn trading_days_back(&self, count: u32) -> Date {
        let days = self.calendar.back_from(self.last_trading_day);
        days.take(count as usize)
            .last()
            .unwrap_or(self.last_trading_day)
    }

    /// The trading days from `first` to the valuation date.
    pub fn trading_days_from(&self, first: Date) -> impl Iterator<Item = Date> {
        self.calendar.between(first, self.date)
    }
}

pub struct Needs {
    pub(super) needs: Vec<Need>,
    /// The bonds whose issuer, industry or rating must be typed.
    pub(super) to_fill_in: Vec<Arc<Security>>,
    pub(super) issues: Vec<Issue>,
}

impl Calculation for Needs {
    type Params = Params;

    const NEEDS_SECURITIES: bool = false;

    async fn run(job: Job<'_>, params: Params, _: Option<&Self>) -> Result<Self, Issue> {
        let Job { case, date, .. } = job;
        let calendar = case.calendar()?;
        let context = Context {
            case,
            date,
            goal: params.method,
            last_trading_day: calendar.last_trading_day(date),
            calendar,
            addresses: Addresses::new(&params)?,
            nav: nav::Params::read(job.settings)?,
        };
        if case.securities.is_empty() && !rates::has_cash(&context) {
            return Err(no_securities());
        }
        let mut held = case.securities.clone();
        if case.has_positions() {
            held.retain(|security| security.is_held());
        }
        let Unfinished {
            unsettled,
            estimated,
        } = unfinished(job, context.goal, &held).await;

        let mut needs = Vec::new();
        let mut to_fill_in = Vec::new();
        let mut issues = Vec::new();
        for (done, security) in unsettled.iter().enumerate() {
            job.pace.every(32, done, unsettled.len()).await;
            let mut own = holdings::downloads(&context, security);
            if own.iter().any(|need| need.download.is_none()) {
                issues.push(Issue::warning(NeedsText::NoCode).about(&security.id));
            }
            let facts = holdings::facts_to_type(&context, security);
            if !facts.is_empty() {
                to_fill_in.push(security.clone());
            }
            own.extend(facts);
            needs.extend(own.into_iter().map(|need| need.about(security)));
        }
        for bond in &estimated {
            let own = holdings::terms(&context, bond).into_iter();
            needs.extend(own.map(|need| need.about(bond)));
        }
        needs.extend(downloads_of_peers(&context, &unsettled));
        if params.same_day {
            needs.extend(market::boards_of_the_day(&context, &unsettled));
        }
        needs.extend(market::for_models(&context, &unsettled)?);
        needs.extend(rates::for_interest(
            &context,
            &[unsettled, estimated].concat(),
        ));
        needs.extend(rates::for_totals(&context, &held));
        if needs.iter().any(|need| need.download.is_some()) {
            issues.push(Issue::note(NeedsText::ShowsHoldings));
        }
        Ok(Self {
            needs,
            to_fill_in,
            issues,
        })
    }
}

/// Lists what can be downloaded for the peers of these securities.
fn downloads_of_peers(context: &Context, held: &[Arc<Security>]) -> Vec<Need> {
    let mut needs = Vec::new();
    for peer in peers::closest(context, held) {
        let own = holdings::downloads(context, peer.bond).into_iter();
        needs.extend(own.filter(|need| need.download.is_some()).map(|need| Need {
            id: Some(peer.bond.id.clone()),
            why: Why::OfPeer {
                held: peer.of.clone(),
                what: need.why.into(),
            },
            ..need
        }));
    }
    needs
}

/// The held securities whose value more data would improve.
#[derive(Default)]
struct Unfinished {
    /// Some method of the goal does not value these at Level 1.
    unsettled: Vec<Arc<Security>>,
    /// These have their price, but their face or accrued interest is in doubt.
    estimated: Vec<Arc<Security>>,
}

async fn unfinished(job: Job<'_>, goal: Goal, held: &[Arc<Security>]) -> Unfinished {
    let mut found = Unfinished::default();
    if goal.starts_from_own_price() {
        let bonds = held.iter().filter(|security| !holdings::is_share(security));
        found.unsettled.extend(bonds.cloned());
        return found;
    }
    let mut runs = Vec::new();
    for &method in goal.fair_value_methods() {
        runs.push(BorrowedValues::run(method, method, job, None).await);
    }
    for security in held {
        let level_in = |run: &BorrowedValues| Some(run.fair_value(&security.id)?.level);
        let mut warnings = runs.iter().flat_map(|run| run.warnings(&security.id));
        if runs.iter().any(|run| level_in(run) != Some(Level::One)) {
            found.unsettled.push(security.clone());
        } else if security.is_bond() && warnings.any(asks_for_terms) {
            found.estimated.push(security.clone());
        }
    }
    found
}

fn asks_for_terms(warning: &Issue) -> bool {
    let tables = [
        table_names::FLOWS,
        table_names::FIXINGS,
        table_names::KEY_RATES,
    ];
    warning
        .remedy
        .is_some_and(|remedy| tables.contains(&remedy.table()))
}
