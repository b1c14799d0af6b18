//! The nominal yield, against LibreOffice and against figures that Excel gave.

use std::path::Path;
use std::process::Command;

use fairbond::Method;

use super::analytics;
use crate::support::{assert_near, run};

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
fn the_nominal_yield_is_libreoffices_where_it_agrees_with_excel() {
    let bases = [(0, "30/360 US"), (1, "ACT/ACT ICMA"), (4, "30E/360")];
    let mut securities =
        "id,currency,face,maturity,coupon_rate_pct,coupons_per_year,day_count,price_pct".to_owned();
    let mut formulas = Vec::new();
    for (basis, day_count) in bases {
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
    assert_eq!(expected.len(), 36);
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

/// Excel's `PRICE` at 3% of a 7% bond, as the tests of ExcelFinancialFunctions record it.
#[test]
fn the_nominal_yield_is_excels_where_libreoffice_counts_other_days() {
    for (day_count, frequency, price) in [
        ("ACT/360", 1, 159.5561168405),
        ("ACT/360", 2, 159.8851465421),
        ("ACT/360", 4, 160.0606839335),
        ("ACT/365", 1, 159.5840085847),
        ("ACT/365", 2, 159.8990746193),
        ("ACT/365", 4, 160.0672083546),
    ] {
        let bond = format!(
            "id,currency,face,maturity,coupon_rate_pct,coupons_per_year,day_count,price_pct\n\
             B,USD,1000,2000-02-28,7,{frequency},{day_count},{price}"
        );
        let output = run(Method::Analytics, "1980-02-15", &[("b.csv", &bond)], &[]);
        assert_near(output.number("B", "nominal_yield_pct"), 3.0, 1e-9);
    }
}

/// At par, 12% a year that is paid every second year compounds at √1.24 − 1 a year.
#[test]
fn a_period_of_several_years_gets_no_coupons_that_it_does_not_pay() {
    let flows = "id,date,start,coupon_rate_pct,principal\n\
                 B,2028-03-31,2026-03-31,12,\nB,2030-03-31,2028-03-31,12,1000";
    let bond = "id,day_count,price_pct\nB,30E/360,100";
    let output = analytics(&[("securities.csv", bond), ("flows.csv", flows)]);
    let expected = 100.0 * (1.24_f64.sqrt() - 1.0);
    assert_near(output.number("B", "nominal_yield_pct"), expected, 1e-9);
}
