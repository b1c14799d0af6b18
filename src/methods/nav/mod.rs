//! Net assets by a trust manager's method of 2023: securities by Appendices 1 and 2, deposits by
//! Appendix 3, and cash and payables by the main text.

mod accounts;
mod actions;
pub mod analogues;
mod bond;
mod capm;
mod days;
mod deposit_rate;
mod deposits;
mod explain;
mod group_four;
pub mod groups;
pub mod inputs;
mod level_one;
mod outside;
mod peers;
mod roubles;
mod spread;
pub mod statement;
pub mod steps;
mod tables;
pub mod view;
pub mod words;

use rustc_hash::FxHashMap;

pub use explain::WALKTHROUGH;
pub use roubles::Kopecks;
pub use view::NetAssets;

use self::analogues::Candidates;
use self::days::TradingDays;
use self::groups::Group;
use self::peers::Peers;
use self::roubles::ExchangeRates;
use self::steps::{Price, Source};
use self::tables::Tables;
use super::fair_value::FairValue;
use crate::diagnostics::{Clause, Issue, Publisher, Trace};
use crate::model::settings::{choices, parameters};
use crate::model::{Case, CleanPrice, Date, Level, Money, Security, Spread, Text};
use crate::pace::Pace;

const MAIN_TEXT: Clause = Publisher::TrustManager.clause("");
const APPENDIX_1: Clause = appendix_1("");
const APPENDIX_2: Clause = Publisher::TrustManager.appendix(2, "");
const APPENDIX_3: Clause = Publisher::TrustManager.appendix(3, "");

/// Appendix 1 is a table. A row of it is cited by its level, then by its own letter or number.
const fn appendix_1(row: &'static str) -> Clause {
    Publisher::TrustManager.appendix(1, row)
}

choices! {
    NsdPrices {
        Pasted = "pasted",
        Own = "own",
    }
}

choices! {
    DepositValue {
        Accrued = "accrued",
        Present = "present",
    }
}

parameters! {
    Params, keys Key, prefix "nav" {
        nsd_prices: NsdPrices = NsdPrices::Pasted;
        deposit_value: DepositValue = DepositValue::Accrued;
        capm_days: u32 = 10, 0.0..=60.0;
        beta_days: u32 = 45, 3.0..=750.0;
        index_mean_days: u32 = 30, 1.0..=750.0;
        share_index: String = "IMOEX".into();
        spread_days: u32 = 20, 1.0..=250.0;
        government_index: String = "RUGBITR3Y".into();
        group_1_index: String = "RUCBTR3A3YNS".into();
        group_2_index: String = "RUCBTRA2A3Y".into();
        group_3_index: String = "RUCBTR2B3B".into();
        close_notches: u32 = 1, 0.0..=5.0;
        analogue_days: u32 = 90, 0.0..=3650.0;
        appraisal_months: u32 = 6, 0.0..=60.0;
        deposit_rate_months: u32 = 12, 1.0..=120.0;
    }
}

/// Our own re-performance of NSD's prices: each bond's level and clean price, by id.
pub type OwnPrices = FxHashMap<Text, (Level, CleanPrice)>;

/// The observations behind a price, for its chart.
#[derive(Clone, Debug)]
pub enum Evidence {
    Spreads {
        daily: Vec<(Date, Spread)>,
        median: Spread,
    },
    /// Each day's return of the index and of the share.
    Regression {
        returns: Vec<(Date, f64, f64)>,
        beta: f64,
    },
}

#[derive(Clone, Debug)]
pub struct Valuation {
    pub value: FairValue,
    pub source: Source,
    /// Of a bond that reached the model.
    pub group: Option<Group>,
    /// Kept only while the trace is on.
    pub evidence: Option<Evidence>,
}

impl Valuation {
    /// Money for one security, with nothing said of face or accrued interest.
    fn of(dirty: Money, level: Level, rule: Clause, source: Source) -> Self {
        let value = FairValue {
            level,
            rule,
            clean: None,
            accrued: None,
            face: None,
            dirty,
            spread: None,
            corridor: None,
            model: None,
        };
        Self {
            value,
            source,
            group: None,
            evidence: None,
        }
    }

    pub fn is_zero(&self) -> bool {
        self.value.dirty.0 == 0.0
    }
}

/// A security's price, and what the position in it is worth.
#[derive(Clone, Debug)]
pub struct Holding {
    pub valuation: Valuation,
    /// `None` with no position, or with no exchange rate.
    pub roubles: Option<Kopecks>,
}

/// A case on one date, with what its securities share worked out once.
pub struct Valuer {
    pub case: Case,
    pub date: Date,
    params: Params,
    days: TradingDays,
    tables: Tables,
    rates: ExchangeRates,
    own_prices: Option<OwnPrices>,
    peers: Peers,
    candidates: Candidates,
}

impl Valuer {
    /// `own_prices` is asked, with the last trading day, only if the setting calls for them.
    pub async fn new(
        case: &Case,
        date: Date,
        params: Params,
        own_prices: impl AsyncFnOnce(Date) -> Result<OwnPrices, Issue>,
        pace: &Pace,
    ) -> Result<Self, Issue> {
        let days = TradingDays::new(case, date, pace).await?;
        let own_prices = match params.nsd_prices {
            NsdPrices::Pasted => None,
            NsdPrices::Own => Some(own_prices(days.last).await?),
        };
        let mut valuer = Self {
            case: case.clone(),
            date,
            params,
            days,
            tables: Tables::new(case, pace).await,
            rates: ExchangeRates::new(case, date),
            own_prices,
            peers: Peers::default(),
            candidates: Candidates::default(),
        };
        valuer.peers = Peers::gather(&valuer, pace).await;
        valuer.candidates = Candidates::gather(&valuer, pace).await;
        Ok(valuer)
    }

    /// What concerns every security.
    pub fn issues(&self) -> impl Iterator<Item = Issue> {
        self.days.doubt().into_iter().chain(
            self.own_prices
                .as_ref()
                .map(|_| Issue::note(Price::OwnNsdPrices)),
        )
    }

    pub fn holding(&self, security: &Security, trace: &mut Trace) -> Result<Holding, Issue> {
        let valuation = self.value(security, 0, trace)?;
        let roubles = security.position().and_then(|position| {
            trace.heading(Price::Position);
            let factors = [position.quantity, valuation.value.dirty.0];
            self.rates
                .roubles(factors, &security.currency, trace)
                .map_err(|issue| trace.raise(issue))
                .ok()
        });
        Ok(Holding { valuation, roubles })
    }

    /// Appendix 1. `depth` counts the securities that are waiting for this one's price.
    fn value(
        &self,
        security: &Security,
        depth: usize,
        trace: &mut Trace,
    ) -> Result<Valuation, Issue> {
        if let Some(converted) = actions::conversion(self, security, depth, trace)? {
            return Ok(converted);
        }
        if security.is_bond() {
            bond::value(self, security, depth, trace)
        } else {
            self.share(security, depth, trace)
        }
    }

    fn share(&self, share: &Security, depth: usize, trace: &mut Trace) -> Result<Valuation, Issue> {
        if let Some(quoted) = level_one::today(self, share, trace) {
            return Ok(Valuation::of(
                Money(quoted.price),
                Level::One,
                quoted.rule,
                quoted.source,
            ));
        }
        let lack = match capm::value(self, share, trace) {
            Ok(Some(valuation)) => return Ok(valuation),
            Ok(None) => None,
            Err(issue) if issue.is_missing_data() => Some(issue),
            Err(issue) => return Err(issue),
        };
        if let Some(main) = actions::main_issue(self, share, depth, trace)? {
            return Ok(main);
        }
        let Some(report) = outside::appraisal(self, share, trace)? else {
            return Err(lack.unwrap_or_else(|| {
                Issue::missing(Price::ShareUnpriced).needs(tables::OUTSIDE_PRICES)
            }));
        };
        lack.inspect(|lack| outside::warn_of_passing_over(lack, trace));
        Ok(Valuation::of(
            report.of_share()?,
            Level::Three,
            report.rule,
            Source::Appraiser,
        ))
    }
}

/// Whether the security's country of risk is Russia, if it names one.
fn is_russian(security: &Security) -> Option<bool> {
    const RUSSIA: [&str; 8] = [
        "RU",
        "RUS",
        "643",
        "RUSSIA",
        "RUSSIAN FEDERATION",
        "РФ",
        "РОССИЯ",
        "РОССИЙСКАЯ ФЕДЕРАЦИЯ",
    ];
    let country = security
        .record
        .text("country_of_risk")
        .or(security.country.as_ref())?;
    Some(RUSSIA.contains(&country.trim().to_uppercase().as_str()))
}

fn is_eurobond(security: &Security) -> bool {
    security.is_bond() && security.eurobond.unwrap_or(!security.in_roubles())
}

/// A bond of Russia's external loans, which has a table of its own in Appendix 1.
fn is_sovereign_eurobond(security: &Security) -> bool {
    security.is_government() && is_eurobond(security) && is_russian(security) != Some(false)
}
