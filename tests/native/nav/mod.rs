//! Net assets by the trust manager's method. But for the worked example, expected values are closed
//! forms written out in each test.

mod actions;
mod eurobonds;
mod group_four;
mod model;
mod own_nsd;
mod portfolio;
mod prices;
mod shares;
mod statement;

use chrono::{Datelike, NaiveDate};
use fairbond::Method;

use crate::support::{Output, assert_example_agrees, run};

/// A Tuesday, and a quarter end.
const DAY: &str = "2026-03-31";
/// With these loaded, `A` is unrated for a fact, and not for lack of data.
const UNRATED_A: &str = "id,rating\nA,NR\n";
const SOME_INDEX: &str = "index,date,close\nRUCBTR2B3B,2026-03-27,100\n";
const FLAT_CURVES: &str = "curve,tenor,rate_pct\nRUB,1,10\nUSD,1,4\n";

/// Runs the method on tables that are known by their headers.
fn nav_with(date: &str, tables: &[&str], settings: &[(&str, &str)]) -> Output {
    let names: Vec<String> = (1..=tables.len())
        .map(|number| format!("{number}.csv"))
        .collect();
    let files: Vec<(&str, &str)> = names
        .iter()
        .map(String::as_str)
        .zip(tables.iter().copied())
        .collect();
    run(Method::Nav, date, &files, settings)
}

fn nav(tables: &[&str]) -> Output {
    nav_with(DAY, tables, &[])
}

/// The last `count` weekdays up to `end`, in date order.
fn weekdays(end: &str, count: usize) -> Vec<NaiveDate> {
    let back = std::iter::successors(end.parse().ok(), NaiveDate::pred_opt);
    let mut days: Vec<_> = back
        .filter(|day| day.weekday().number_from_monday() <= 5)
        .take(count)
        .collect();
    days.reverse();
    days
}

/// A table with a row for each of the last `count` weekdays, from the row's index and date.
fn daily(
    header: &str,
    end: &str,
    count: usize,
    row: impl Fn(usize, NaiveDate) -> String,
) -> String {
    let rows = weekdays(end, count)
        .into_iter()
        .enumerate()
        .map(|(index, day)| row(index, day) + "\n");
    format!("{header}\n{}", rows.collect::<String>())
}

/// Twenty days of an index at one yield.
fn index(name: &str, end: &str, yield_pct: f64) -> String {
    daily("index,date,yield_pct,duration_days", end, 20, |_, day| {
        format!("{name},{day},{yield_pct},365")
    })
}

/// Bonds that pay 1,000 in 365 days and nothing else. Each row is an id, then the cells of `columns`.
fn zeros(columns: &str, rows: &[&str]) -> String {
    let rows: String = rows
        .iter()
        .map(|row| format!("{row},1000,2027-03-31,0\n"))
        .collect();
    format!(
        "id,{columns}{}face,maturity,coupon_rate_pct\n{rows}",
        if columns.is_empty() { "" } else { "," }
    )
}

/// The clean price on `day` at which a zero-coupon bond yields `yield_pct`.
fn zero_price(day: NaiveDate, maturity: &str, yield_pct: f64) -> f64 {
    let days = (maturity.parse::<NaiveDate>().unwrap() - day).num_days();
    100.0 / libm::pow(1.0 + yield_pct / 100.0, days as f64 / 365.0)
}

/// A security's level and the source of its price, such as `1 bid`.
#[track_caller]
fn how(output: &Output, id: &str) -> String {
    let row = output.row(id);
    format!(
        "{} {}",
        row["level"],
        row["source"].as_str().unwrap_or("unvalued")
    )
}

#[test]
fn the_worked_example_agrees() {
    assert_example_agrees("nav");
}
