//! Small markets whose answers have a closed form: zero-coupon bonds over flat base curves.

use chrono::{NaiveDate, TimeDelta};
use fairbond::Method;

use crate::support::{Output, assert_near, run};

pub const DATE: &str = "2026-03-31";
/// The base curves' 10% a year, continuously compounded: ln 1.1.
pub const BASE: f64 = 0.095_310_179_804_324_87;
const COLUMNS: [&str; 12] = [
    "issuer",
    "issuer_type",
    "industry",
    "currency",
    "borrower",
    "guarantor",
    "bond_type",
    "kind",
    "subordinated",
    "defaulted",
    "all_options",
    "floating_index",
];

/// The date so many days from the valuation date.
pub fn day(offset: i32) -> NaiveDate {
    DATE.parse::<NaiveDate>().unwrap() + TimeDelta::days(offset.into())
}

/// The price of a zero-coupon bond with so many days to run.
pub fn zero_coupon_price(days: i32, spread_bp: f64) -> f64 {
    100.0 * libm::exp(-(BASE + spread_bp / 1e4) * f64::from(days) / 365.0)
}

#[derive(Clone)]
pub struct Market {
    /// Each file's name and text. The first line is the header.
    files: Vec<(&'static str, String)>,
    maturities: Vec<(String, i32)>,
}

impl Market {
    pub fn new() -> Self {
        let files = vec![
            (
                "curves",
                "curve,tenor,rate_pct\nRUB,1,10\nRU-USD,1,10\nRU-EUR,1,10\n".to_owned(),
            ),
            (
                "securities",
                format!("id,face,coupon_rate_pct,maturity,{}\n", COLUMNS.join(",")),
            ),
            ("ratings", "id,rating,holder,date\n".to_owned()),
            ("quotes", "id,date,close,bid,offer,low,high\n".to_owned()),
            ("trades", "id,date,price_pct,quantity\n".to_owned()),
            ("indices", "index,date,yield_pct,duration_days\n".to_owned()),
        ];
        Self {
            files,
            maturities: Vec::new(),
        }
    }

    /// Adds a line to a file, or begins a file with it.
    pub fn line(&mut self, file: &'static str, line: &str) -> &mut Self {
        match self.files.iter_mut().find(|(name, _)| *name == file) {
            Some((_, text)) => *text += &format!("{line}\n"),
            None => self.files.push((file, format!("{line}\n"))),
        }
        self
    }

    pub fn without(&mut self, file: &str) -> &mut Self {
        self.files.retain(|(name, _)| *name != file);
        self
    }

    /// A zero-coupon bond. `terms` is such as `issuer=Alfa currency=USD rating=BB`.
    pub fn bond(&mut self, id: &str, days: i32, terms: &str) -> &mut Self {
        let term = |name: &str| {
            terms
                .split(' ')
                .find_map(|term| term.strip_prefix(name)?.strip_prefix('='))
        };
        self.maturities.push((id.to_owned(), days));
        let cells = COLUMNS.map(|name| term(name).unwrap_or_default()).join(",");
        self.line("securities", &format!("{id},1000,0,{},{cells}", day(days)));
        if let Some(rating) = term("rating") {
            self.line("ratings", &format!("{id},{rating},,"));
        }
        self
    }

    pub fn price(&self, id: &str, offset: i32, spread_bp: f64) -> f64 {
        let (_, days) = self
            .maturities
            .iter()
            .find(|(other, _)| other == id)
            .unwrap();
        zero_coupon_price(days - offset, spread_bp)
    }

    /// A close at this spread on each of these days.
    pub fn quote(
        &mut self,
        id: &str,
        days: impl IntoIterator<Item = i32>,
        spread_bp: f64,
    ) -> &mut Self {
        for offset in days {
            self.line(
                "quotes",
                &format!(
                    "{id},{},{:.12},,,,",
                    day(offset),
                    self.price(id, offset, spread_bp)
                ),
            );
        }
        self
    }

    pub fn trades(&mut self, id: &str, offset: i32, prices: &[f64], quantity: f64) -> &mut Self {
        for price in prices {
            self.line(
                "trades",
                &format!("{id},{},{price:.12},{quantity}", day(offset)),
            );
        }
        self
    }

    /// Sixty equal trades at this spread on each of these days. The first day is only history.
    pub fn deal(
        &mut self,
        id: &str,
        days: impl IntoIterator<Item = i32>,
        spread_bp: f64,
    ) -> &mut Self {
        for offset in days {
            self.trades(id, offset, &[self.price(id, offset, spread_bp); 60], 100.0);
        }
        self
    }

    /// An index of two years' duration at this spread on each of these days.
    pub fn index(
        &mut self,
        name: &str,
        days: impl IntoIterator<Item = i32>,
        spread_bp: f64,
    ) -> &mut Self {
        for offset in days {
            let yield_pct = 100.0 * libm::expm1(BASE + spread_bp / 1e4);
            self.line(
                "indices",
                &format!("{name},{},{yield_pct:.12},730", day(offset)),
            );
        }
        self
    }

    pub fn run(&self) -> Output {
        self.run_with(&[])
    }

    pub fn run_with(&self, settings: &[(&str, &str)]) -> Output {
        let filled = self
            .files
            .iter()
            .filter(|(_, text)| text.lines().count() > 1);
        run(
            Method::Nsd,
            DATE,
            &filled
                .map(|(name, text)| (*name, text.as_str()))
                .collect::<Vec<_>>(),
            settings,
        )
    }
}

/// The clause that priced the bond, and its spread to within `tolerance` basis points.
#[track_caller]
pub fn assert_spread(output: &Output, id: &str, clause: &str, spread_bp: f64, tolerance: f64) {
    assert_near(output.number(id, "spread_bp"), spread_bp, tolerance);
    assert_eq!(
        output.row(id)["rule"].as_str().unwrap().rsplit('§').next(),
        Some(clause)
    );
}

/// Whether a diagnostic with this code is about this bond.
pub fn has_diagnostic(output: &Output, id: &str, code: &str) -> bool {
    output
        .diagnostics()
        .iter()
        .any(|diagnostic| diagnostic["id"] == id && diagnostic["code"] == code)
}
