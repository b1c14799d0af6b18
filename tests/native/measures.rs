//! The nominal yield, the yields to options, and the portfolio's totals.

use std::path::Path;
use std::process::Command;

use fairbond::Method;
use serde_json::Value;

use crate::support::{Output, assert_near, run};

const DATE: &str = "2026-03-31";

fn analytics(files: &[(&str, &str)]) -> Output {
    run(Method::Analytics, DATE, files, &[])
}

/// Has LibreOffice compute one formula a line.
fn by_libreoffice(formulas: &[String]) -> Vec<f64> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("yields");
    drop(std::fs::remove_dir_all(&folder));
    std::fs::create_dir_all(&folder).unwrap();
    let lines: Vec<String> = formulas.iter().map(|text| format!("\"={text}\"")).collect();
    std::fs::write(folder.join("yields.csv"), lines.join("\n")).unwrap();
    let converted = Command::new("soffice")
        .arg(format!(
            "-env:UserInstallation=file://{}/profile",
            folder.display()
        ))
        .args([
            "--headless",
            "--convert-to",
            "csv",
            "--outdir",
            "computed",
            "yields.csv",
        ])
        .current_dir(&folder)
        .output();
    assert!(
        converted
            .expect("LibreOffice is installed")
            .status
            .success()
    );
    let computed = std::fs::read_to_string(folder.join("computed/yields.csv")).unwrap();
    computed.lines().map(|line| line.parse().unwrap()).collect()
}

#[test]
fn the_nominal_yield_is_libreoffices_for_every_basis_and_frequency() {
    let bases = ["30/360 US", "ACT/ACT ICMA", "ACT/360", "ACT/365", "30E/360"];
    let mut securities =
        "id,currency,face,maturity,coupon_rate_pct,coupons_per_year,day_count,price_pct".to_owned();
    let mut formulas = Vec::new();
    for (basis, day_count) in bases.iter().enumerate() {
        for frequency in [1, 2, 4] {
            for (maturity, price) in [
                ("2028-01-15", 93.5),
                ("2031-08-31", 104.25),
                ("2036-02-29", 71.0),
                ("2045-03-31", 99.0),
            ] {
                let id = formulas.len();
                securities +=
                    &format!("\nB{id},USD,1000,{maturity},7.25,{frequency},{day_count},{price}");
                let end = maturity.replace('-', ";");
                formulas.push(format!(
                    "100*YIELD(DATE(2026;3;31);DATE({end});0.0725;{price};100;{frequency};{basis})+0"
                ));
            }
        }
    }
    let output = analytics(&[("securities.csv", &securities)]);
    let expected = by_libreoffice(&formulas);
    assert_eq!(expected.len(), 60);
    for (id, theirs) in expected.into_iter().enumerate() {
        let ours = output.number(&format!("B{id}"), "nominal_yield_pct");
        assert!(
            (ours - theirs).abs() < 1e-6,
            "{}: {ours} against {theirs}",
            formulas[id]
        );
    }
}

/// Excel's documented formula for one period or less. 104 of the period's 180 days have passed.
#[test]
fn the_nominal_yield_is_simple_in_the_last_period() {
    let bond = "id,currency,face,maturity,coupon_rate_pct,coupons_per_year,day_count,price_pct\n\
                B,USD,1000,2026-06-16,12,2,30E/360,99";
    let dirty = 99.0 + 6.0 * 104.0 / 180.0;
    let expected = 100.0 * (106.0 / dirty - 1.0) * 360.0 / 76.0;
    let ours = analytics(&[("securities.csv", bond)]).number("B", "nominal_yield_pct");
    assert_near(ours, expected, 1e-9);
}

/// At par on a coupon date, the nominal yield is the coupon rate however the face is repaid.
#[test]
fn an_amortising_bonds_nominal_yield_at_par_is_its_coupon_rate() {
    let flows = "id,date,start,coupon_rate_pct,principal\n\
                 B,2026-09-30,2026-03-31,8,400\nB,2027-03-31,2026-09-30,8,600";
    let bond = "id,day_count,price_pct\nB,30E/360,100";
    let output = analytics(&[("securities.csv", bond), ("flows.csv", flows)]);
    assert_near(output.number("B", "nominal_yield_pct"), 8.0, 1e-9);
}

/// A discount bond at 80 that is repaid 365, 730 or 1,095 days on.
#[test]
fn every_option_and_maturity_has_its_yield() {
    let bond = "id,face,maturity,coupon_rate_pct,put_date,call_date,call_pct,price_pct\n\
                B,1000,2029-03-30,0,2027-03-31,2028-03-30,88,80";
    let output = analytics(&[("securities.csv", bond)]);
    let over = |growth: f64, years: f64| 100.0 * (libm::pow(growth, 1.0 / years) - 1.0);
    for (field, expected) in [
        ("yield_to_put_pct", 25.0),
        ("yield_to_call_pct", over(1.1, 2.0)),
        ("yield_to_maturity_pct", over(1.25, 3.0)),
        ("yield_to_worst_pct", over(1.1, 2.0)),
    ] {
        assert_near(output.number("B", field), expected, 1e-9);
    }
}

/// Discount bonds of one and four years.
const DISCOUNT_BONDS: (&str, &str) = (
    "securities.csv",
    "id,currency,face,maturity,coupon_rate_pct,ytm_pct\n\
     A,RUB,1000,2027-03-31,0,10\nB,RUB,1000,2030-03-30,0,20\n\
     C,USD,1000,2027-03-31,0,5\nD,RUB,1000,2027-03-31,0,",
);

fn number(total: &Value, field: &str) -> f64 {
    total[field].as_f64().unwrap()
}

#[test]
fn the_totals_add_value_and_risk_in_each_currency() {
    let output = analytics(&[DISCOUNT_BONDS, ("p.csv", "id,quantity\nA,10\nB,20\nC,1")]);
    let roubles = &output.0["totals"][0];
    let short = 10_000.0 / 1.1;
    let long = 20_000.0 / libm::pow(1.2, 4.0);
    assert_near(number(roubles, "value"), short + long, 0.005);
    let duration = 365.0 * (short + 4.0 * long) / (short + long);
    assert_near(number(roubles, "duration_days"), duration, 1e-8);
    let growth = 1.0 + number(roubles, "ytm_pct") / 100.0;
    assert_near(
        10_000.0 / growth + 20_000.0 / libm::pow(growth, 4.0),
        short + long,
        1e-7,
    );

    let short_risk = short / 1.1 / 10_000.0;
    let long_risk = 4.0 * long / 1.2 / 10_000.0;
    assert_near(number(roubles, "pvbp"), short_risk + long_risk, 1e-10);
    assert_near(number(roubles, "pvbp_1y"), short_risk, 1e-10);
    assert_near(number(roubles, "pvbp_3y"), long_risk / 2.0, 1e-10);
    assert_near(number(roubles, "pvbp_5y"), long_risk / 2.0, 1e-10);
    assert_eq!(number(roubles, "pvbp_2y"), 0.0);
    assert_eq!(roubles["complete"], true);

    let dollars = &output.0["totals"][1];
    assert_eq!(dollars["currency"], "USD");
    assert_near(number(dollars, "ytm_pct"), 5.0, 1e-9);
}

#[test]
fn a_position_with_no_price_leaves_the_total_incomplete() {
    let output = analytics(&[DISCOUNT_BONDS, ("p.csv", "id,quantity\nA,11\nD,1")]);
    assert_eq!(output.0["totals"][0]["complete"], false);
    assert_eq!(number(&output.0["totals"][0], "value"), 10_000.0);
    assert!(output.has("analytics.incomplete"));
}
