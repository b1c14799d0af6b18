//! The National Clearing Centre's method.
//!
//! Unless a test says otherwise, its expected values are the rule itself applied by hand. Bond `X` pays
//! 1,000 in 365 days and the curve is flat at 10%, so its model price is `100 / (1.1 + S)`.

mod activity;
mod adjustments;
mod model;
mod quoted;
mod spreads;
mod totals;

use fairbond::Method;

use crate::support::{Output, assert_example_agrees, assert_near, example_files, run};

/// A Tuesday, and the end of a month of 22 weekdays.
const DATE: &str = "2026-03-31";
const CURVES: &str = "curve,tenor,rate_pct\nRUB,1,10\nUSD,1,4\nCDS:RU,1,2\nCDS:KZ,1,1";
const SPREADS: &str = "rating,credit_spread_bp\nBB,200\nB-,500";

/// A case built up table by table.
#[derive(Clone)]
struct Book {
    date: &'static str,
    tables: Vec<(String, String)>,
    settings: Vec<(&'static str, &'static str)>,
}

impl Book {
    /// The curves alone.
    fn new() -> Self {
        Self {
            date: DATE,
            tables: Vec::new(),
            settings: Vec::new(),
        }
        .table("curves", CURVES)
    }

    /// Bond `X` with these further columns, and pasted spreads.
    fn bond(columns: &[(&str, &str)]) -> Self {
        let terms = [
            ("face", "1000"),
            ("maturity", "2027-03-31"),
            ("coupon_rate_pct", "0"),
        ];
        Self::security(&[&terms, columns].concat())
    }

    /// Security `X` with only these columns, and pasted spreads.
    fn security(columns: &[(&str, &str)]) -> Self {
        let (names, values): (Vec<&str>, Vec<&str>) = columns.iter().copied().unzip();
        let securities = format!("id,{}\nX,{}", names.join(","), values.join(","));
        Self::new()
            .table("securities", &securities)
            .table("rating_spreads", SPREADS)
    }

    /// Adds a table, in place of any of that name.
    fn table(self, name: &str, text: &str) -> Self {
        let mut book = self.without(name);
        book.tables.push((format!("{name}.csv"), text.to_owned()));
        book
    }

    fn without(mut self, name: &str) -> Self {
        self.tables
            .retain(|(file, _)| *file != format!("{name}.csv"));
        self
    }

    /// Quotes of `X`. Each row starts with its month and day in 2026.
    fn quotes(self, columns: &str, rows: &[impl AsRef<str>]) -> Self {
        let rows: String = rows
            .iter()
            .map(|row| format!("\nX,2026-{}", row.as_ref()))
            .collect();
        self.table("quotes", &format!("id,date,{columns}{rows}"))
    }

    fn on(self, date: &'static str) -> Self {
        Self { date, ..self }
    }

    fn set(mut self, key: &'static str, value: &'static str) -> Self {
        self.settings.push((key, value));
        self
    }

    fn run(&self) -> Output {
        let files: Vec<(&str, &str)> = self
            .tables
            .iter()
            .map(|(name, text)| (&**name, &**text))
            .collect();
        run(Method::Ncc, self.date, &files, &self.settings)
    }

    #[track_caller]
    fn is_active(&self) -> bool {
        let output = self.run();
        output.row("X")["active"]
            .as_bool()
            .unwrap_or_else(|| panic!("not valued: {:#}", output.0))
    }

    /// Asserts the level, clause and clean price of `X`.
    #[track_caller]
    fn gives(&self, level: u8, clause: &str, clean: f64) -> Output {
        let output = self.run();
        assert_near(output.number("X", "clean_pct"), clean, 1e-9);
        assert_eq!(output.row("X")["level"], level);
        assert_eq!(output.row("X")["rule"], format!("NCC §{clause}"));
        output
    }

    /// Asserts that `X` keeps its row with no price, because of this error.
    #[track_caller]
    fn fails(&self, code: &str) -> Output {
        let output = self.run();
        assert!(output.row("X")["dirty"].is_null());
        assert_eq!(output.diagnostic(code)["severity"], "error");
        assert_eq!(output.diagnostic(code)["id"], "X");
        output
    }
}

/// The unrated `X` at the pasted 500 bp.
const MODEL_PRICE: f64 = 100.0 / 1.15;

#[test]
fn the_worked_example_agrees() {
    assert_example_agrees("ncc");
}

/// The figures of docs/methods/ncc.md, which were worked out separately from the example's tables.
#[test]
fn the_worked_number_of_the_manual_agrees() {
    let output = Output::of(&example_files(Method::Ncc, "ncc"));
    assert_eq!(output.row("CALL")["rating"], "BBB-");
    for (field, printed) in [
        ("spread_bp", 85.0),
        ("dirty", 1060.0998),
        ("accrued", 62.59),
        ("clean_pct", 99.7510),
        ("liquidity_adjustment", 0.8132),
    ] {
        assert_near(output.number("CALL", field), printed, 5e-5);
    }
}
