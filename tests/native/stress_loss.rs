//! The loss against an unchanged curve. Expected values are closed forms.

use fairbond::{Format, Method, Request};
use serde_json::Value;

use crate::support::{Output, assert_near, run, written};

const FLAT: (&str, &str) = ("curves.csv", "tenor,rate_pct\n2,10\n10,10");
/// Discount bonds that mature 365 days after the end of quarter 2, at spreads of 2% and −1%.
const BONDS: (&str, &str) = (
    "securities.csv",
    "id,issuer_type,face,maturity,coupon_rate_pct,ytm_pct\n\
     CORP,corporate,1000,2027-09-30,0,12\nGOV,government,1000,2027-09-30,0,12\nRICH,corporate,1000,2027-09-30,0,9",
);
const SHOCK: (&str, &str) = (
    "scenarios.csv",
    "scenario,quarter,r2_pct,r5_pct,r10_pct,spread_factor\nS,1,10,10,10,1\nS,2,15,15,15,2",
);

fn totals(output: &Output) -> &[Value] {
    output.0["totals"].as_array().unwrap()
}

fn kopecks(total: &Value, field: &str) -> i64 {
    (total[field].as_f64().unwrap() * 100.0).round() as i64
}

#[test]
fn each_kind_of_bond_loses_what_its_discount_rates_say() {
    // The discount rate on the unchanged curve, with the scenario's rates, and with its spread too.
    for (id, rates) in [
        ("CORP", [1.12, 1.17, 1.19]),
        ("GOV", [1.12, 1.17, 1.17]),
        ("RICH", [1.10, 1.15, 1.15]),
    ] {
        let positions = format!("id,quantity\n{id},100");
        let files = [BONDS, FLAT, SHOCK, ("positions.csv", &positions)];
        let output = run(Method::Stress, "2026-03-31", &files, &[]);
        let [first, second] = totals(&output) else {
            panic!("{:#}", output.0);
        };
        let [unchanged, at_rates, stressed] = rates.map(|rate| 100_000.0 / rate);
        assert_eq!(first["loss"], 0.0, "{id}");
        assert_near(
            second["loss_rates"].as_f64().unwrap(),
            unchanged - at_rates,
            0.01,
        );
        assert_near(
            second["loss_spread"].as_f64().unwrap(),
            at_rates - stressed,
            0.01,
        );
        assert_near(second["loss"].as_f64().unwrap(), unchanged - stressed, 0.01);
    }
}

/// The sample has a bond with a negative spread, and a floater whose coupons follow the scenario.
#[test]
fn the_parts_add_up_and_the_loss_is_the_distance_from_the_scenario_unchanged() {
    let output = Output::of(&Request::new(Method::Stress));
    for total in totals(&output) {
        let is_its_base = |other: &&Value| {
            other["scenario"] == "unchanged"
                && ["currency", "quarter"]
                    .iter()
                    .all(|key| other[key] == total[key])
        };
        let base = totals(&output).iter().find(is_its_base).unwrap();
        let with_cash = |total| kopecks(total, "value") + kopecks(total, "cash_to_date");
        let loss = kopecks(total, "loss");
        assert_eq!(
            loss,
            kopecks(total, "loss_rates") + kopecks(total, "loss_spread")
        );
        // Cash to date adds up quarters that were each rounded, in both scenarios.
        let slack = total["quarter"].as_i64().unwrap();
        assert!(
            (loss - (with_cash(base) - with_cash(total))).abs() <= slack,
            "{total}"
        );
    }
}

/// 1,000 / 1.12^(548/365) = 843.54, and 1,000 over 1.12, 1.17 and 1.19 is 892.86, 854.70 and 840.34.
#[test]
fn an_opened_bond_leads_from_its_starting_price_to_the_stressed_one() {
    let mut request = Request::new(Method::Stress).date("2026-03-31").unwrap();
    for (name, text) in [BONDS, FLAT, SHOCK] {
        request = request.file(name, text);
    }
    let request = request.set("export.working", "CORP").unwrap();
    let report = written(&request, Format::Html);
    for (change, price) in [
        ("—", "843.54"),
        ("49.32", "892.86"),
        ("−38.16", "854.70"),
        ("−14.36", "840.34"),
    ] {
        let cells = format!(r#"<td class="n">{change}</td><td class="n">{price}</td>"#);
        assert!(report.contains(&cells), "{cells}");
    }
}
