//! Schedules from terms, their check against published figures, and the kinds of bond.

mod check;
mod day_figures;
mod kinds;
mod quantlib;
mod terms;

use fairbond::Method;
use serde_json::{Value, json};

use crate::support::{Output, run};

const CURVE: (&str, &str) = ("curves.csv", "curve,tenor,rate_pct\nRUB,1,14\nRUB,10,14");
const SCENARIO: (&str, &str) = (
    "scenarios.csv",
    "scenario,quarter,r2_shift_bp,r5_shift_bp,r10_shift_bp,spread_factor\nS,1,0,0,0,1",
);

fn analytics(date: &str, files: &[(&str, &str)]) -> Output {
    run(Method::Analytics, date, &[files, &[CURVE]].concat(), &[])
}

/// An answer of the exchange with one row in each block, from an object for each row.
fn iss(blocks: &Value) -> String {
    let mut answer = serde_json::Map::new();
    for (name, row) in blocks.as_object().unwrap() {
        let row = row.as_object().unwrap();
        let columns: Vec<_> = row.keys().collect();
        let cells: Vec<_> = row.values().collect();
        answer.insert(name.clone(), json!({"columns": columns, "data": [cells]}));
    }
    Value::Object(answer).to_string()
}
