//! Our figures against those that the Moscow Exchange published in the same files.

use std::collections::HashMap;

use fairbond::{Method, Request};
use serde_json::{Map, Value};

use crate::file;
use crate::support::{Output, assert_near};

const PARAMETERS: &str = "curve/moex_zcyc_params_2014-2026.csv";
const YIELDS: &str = "curve/moex_zcyc_yields_2014-2025.csv";

pub type Row = Map<String, Value>;

/// The rows of one block of an ISS file, read apart from the importer.
pub fn block(path: &str, name: &str) -> Vec<Row> {
    let json: Value = serde_json::from_slice(&file(path)).unwrap();
    let list = |value: &Value| value.as_array().unwrap().clone();
    let names: Vec<String> = list(&json[name]["columns"])
        .iter()
        .map(|name| name.as_str().unwrap().to_owned())
        .collect();
    list(&json[name]["data"])
        .iter()
        .map(|row| names.iter().cloned().zip(list(row)).collect())
        .collect()
}

pub fn request(method: Method, paths: &[&str]) -> Request {
    paths.iter().fold(Request::new(method), |request, path| {
        request.file(path, file(path))
    })
}

/// Each rate by its date and its tenor in quarters.
fn rates(output: &Output) -> HashMap<(String, u32), f64> {
    let key = |row: &Value| {
        (
            row["date"].as_str().unwrap().to_owned(),
            (4.0 * row["tenor"].as_f64().unwrap()) as u32,
        )
    };
    output
        .rows()
        .iter()
        .map(|row| (key(row), row["rate_pct"].as_f64().unwrap()))
        .collect()
}

#[test]
fn the_parameters_give_the_published_rates_on_3012_days() {
    let ours = rates(&Output::of(&request(Method::Curve, &[PARAMETERS])));
    let published = String::from_utf8(file(YIELDS)).unwrap();
    let mut beyond = 0;
    for line in published.lines().skip(1) {
        let cells: Vec<&str> = line.split(';').collect();
        let date = cells[0].rsplit('.').collect::<Vec<_>>().join("-");
        for (quarters, rate) in [1, 2, 3, 4, 8, 12, 20, 28, 40, 60, 80, 120]
            .into_iter()
            .zip(&cells[2..])
        {
            if let Ok(rate) = rate.parse() {
                let ours = ours[&(date.clone(), quarters)];
                assert_near(ours, rate, 0.00504);
                beyond += usize::from((ours - rate).abs() > 0.005);
            }
        }
    }
    // Of the 36,132 rates, one was published as 14.61 where the formula gives 14.60496.
    assert_eq!(beyond, 1);
    assert_eq!(published.lines().count() - 1, 3012);
}

#[test]
fn a_day_s_parameters_give_its_year_yields() {
    for path in [
        "curve/zcyc_2026-06-24_full.json",
        "curve/zcyc_2026-10-20.json",
    ] {
        let output = Output::of(&request(Method::Curve, &[path]));
        assert!(output.diagnostics().is_empty());
        for row in block(path, "yearyields") {
            let key = (
                row["tradedate"].as_str().unwrap().to_owned(),
                (4.0 * row["period"].as_f64().unwrap()) as u32,
            );
            assert_near(
                rates(&output)[&key],
                row["value"].as_f64().unwrap(),
                0.00005,
            );
        }
    }
}

/// A priced rouble bond of a board: its terms, and the exchange's figures at its price.
struct Listed {
    id: String,
    terms: Row,
    published: Row,
}

fn listed(path: &str) -> Vec<Listed> {
    let terms = block(path, "securities");
    let listed = |published: Row| {
        let terms = terms
            .iter()
            .find(|row| {
                ["SECID", "BOARDID"]
                    .iter()
                    .all(|key| row[*key] == published[*key])
            })?
            .clone();
        let is_main = terms["BOARDID"].as_str()?.starts_with("TQ") && terms["FACEUNIT"] == "SUR";
        let id = terms["SECID"].as_str()?.to_owned();
        (is_main && published["EFFECTIVEYIELD"].as_f64()? != 0.0).then_some(Listed {
            id,
            terms,
            published,
        })
    };
    block(path, "marketdata_yields")
        .into_iter()
        .filter_map(listed)
        .collect()
}

impl Listed {
    fn miss(&self, output: &Output, ours: &str, theirs: &str) -> f64 {
        let figures = output.row(&self.id)[ours]
            .as_f64()
            .zip(self.published[theirs].as_f64());
        figures.map_or(f64::INFINITY, |(ours, theirs)| (ours - theirs).abs())
    }

    /// The spread is compared only where the exchange used the closing curve of `day`.
    fn agrees(&self, output: &Output, day: &str) -> bool {
        let same_curve = self.published["ZCYCMOMENT"]
            .as_str()
            .unwrap()
            .starts_with(&format!("{day} 18"));
        output.row(&self.id)["accrued"].as_f64() == self.terms["ACCRUEDINT"].as_f64()
            && self.miss(output, "ytm_pct", "EFFECTIVEYIELD") <= 0.0001
            && self.miss(output, "duration_days", "DURATION") <= 1.0 + 1e-9
            && (!same_curve || self.miss(output, "z_spread_bp", "ZSPREADBP") <= 0.5)
    }
}

#[test]
fn every_priced_fixed_ofz_has_the_board_s_own_figures() {
    let path = "boards/TQOB_2026-03-30_evening.json";
    let output = Output::of(
        &request(Method::Analytics, &[path, PARAMETERS])
            .date("2026-03-30")
            .unwrap(),
    );
    let fixed: Vec<Listed> = listed(path)
        .into_iter()
        .filter(|bond| bond.id.starts_with("SU26"))
        .collect();
    assert_eq!(
        fixed
            .iter()
            .filter(|bond| bond.agrees(&output, "2026-03-30"))
            .count(),
        32
    );
    assert_eq!(fixed.len(), 32);
}

#[test]
fn plain_bonds_of_the_whole_market_agree_and_the_rest_say_so() {
    let path = "boards/all_bonds_2024-02-15.json";
    let output = Output::of(
        &request(Method::Analytics, &[path, PARAMETERS])
            .date("2024-02-14")
            .unwrap(),
    );
    let bonds = listed(path);
    let (agreeing, others): (Vec<&Listed>, Vec<&Listed>) = bonds
        .iter()
        .partition(|bond| bond.agrees(&output, "2024-02-14"));
    assert!(agreeing.len() >= 410, "{}", agreeing.len());
    for bond in others {
        assert!(!bond.id.starts_with("SU26"), "{}", bond.id);
        let told = |note: &Value| {
            note["id"] == *bond.id
                && (note["severity"] == "error"
                    || note["code"] == "analytics.misses_published_yield")
        };
        assert!(
            bond.miss(&output, "ytm_pct", "EFFECTIVEYIELD") <= 0.011
                || output.diagnostics().iter().any(told),
            "{}",
            bond.id
        );
    }
}

#[test]
fn history_and_schedule_give_the_yield_to_the_put_and_the_accrued_interest() {
    for (id, has_put) in [
        ("RU000A0JT6B2", true),
        ("RU000A100Q50", true),
        ("SU29008RMFS8", false),
        ("SU46012RMFS9", false),
    ] {
        let (history, schedule) = (
            format!("bonds/2026-10-20/history_{id}.json"),
            format!("bonds/2026-10-20/bondization_{id}.json"),
        );
        let published = &block(&history, "history")[0];
        let request = request(Method::Analytics, &[&history, &schedule]);
        assert_eq!(
            Some(Output::of(&request).number(id, "accrued")),
            published["ACCINT"].as_f64(),
            "{id}"
        );
        if has_put {
            let output = Output::of(
                &request.file("settlement", format!("id,settlement_date\n{id},2026-10-21")),
            );
            assert_near(
                output.number(id, "ytm_pct"),
                published["YIELDTOOFFER"].as_f64().unwrap(),
                0.0001,
            );
        }
    }
}

#[test]
fn files_that_are_dropped_together_do_not_conflict() {
    let mut paths = vec![
        "boards/TQOB_2026-03-30_evening.json",
        "boards/all_bonds_2024-02-15.json",
        PARAMETERS,
        YIELDS,
    ];
    paths.extend([
        "curve/zcyc_2026-10-20.json",
        "history/cbonds_style_26207_coupons.xlsx",
        "bonds/bondization_fixed_ofz_26238.json",
    ]);
    let of_bonds = ["SU29008RMFS8", "SU46012RMFS9", "RU000A0JT6B2"].map(|id| {
        ["history", "bondization"].map(|kind| format!("bonds/2026-10-20/{kind}_{id}.json"))
    });
    paths.extend(of_bonds.iter().flatten().map(String::as_str));
    let output = Output::of(
        &request(Method::Analytics, &paths)
            .date("2026-03-30")
            .unwrap(),
    );
    let about_input = |note: &&Value| {
        ["input.", "import."]
            .iter()
            .any(|prefix| note["code"].as_str().unwrap().starts_with(prefix))
    };
    assert_eq!(
        output
            .diagnostics()
            .iter()
            .filter(about_input)
            .collect::<Vec<_>>(),
        [&Value::Null; 0]
    );
    // The board's own yields, one from a vendor's schedule and one from the exchange's.
    assert_near(output.number("SU26207RMFS9", "ytm_pct"), 13.0167, 0.0001);
    assert_eq!(output.number("SU46012RMFS9", "accrued"), 40.34);
}
