//! Stress prices. Expected values are closed forms for discount bonds unless a test names another origin.

use fairbond::Method;
use serde_json::Value;

use crate::support::{Output, assert_example_agrees, assert_near, run};

const FLAT: (&str, &str) = ("curves.csv", "tenor,rate_pct\n2,10\n10,10");
/// Discount bonds that mature 365 days after the end of quarter 2, at spreads of 2% and −1% to the flat curve.
const BONDS: (&str, &str) = (
    "securities.csv",
    "id,issuer_type,face,maturity,coupon_rate_pct,ytm_pct\n\
     CORP,corporate,1000,2027-09-30,0,12\nGOV,government,1000,2027-09-30,0,12\nRICH,corporate,1000,2027-09-30,0,9",
);

fn stress(files: &[(&str, &str)], settings: &[(&str, &str)]) -> Output {
    run(Method::Stress, "2026-03-31", files, settings)
}

fn under(scenarios: &str) -> Output {
    stress(&[BONDS, FLAT, ("scenarios.csv", scenarios)], &[])
}

#[track_caller]
fn at<'a>(output: &'a Output, id: &str, scenario: &str, quarter: u32) -> &'a Value {
    let found = output
        .rows()
        .iter()
        .find(|row| row["id"] == id && row["scenario"] == scenario && row["quarter"] == quarter);
    found.unwrap_or_else(|| panic!("{:#}", output.0["diagnostics"]))
}

#[track_caller]
fn assert_discounted_at(output: &Output, id: &str, scenario: &str, rate_pct: f64) {
    assert_near(
        at(output, id, scenario, 2)["dirty"].as_f64().unwrap(),
        1000.0 / (1.0 + rate_pct / 100.0),
        1e-9,
    );
}

#[test]
fn the_worked_example_agrees() {
    assert_example_agrees("stress");
}

#[test]
fn the_three_forms_give_the_same_rates_with_quarters_down_or_across() {
    for scenarios in [
        "scenario,quarter,r2_pct,r5_pct,r10_pct\nS,1,12,12,12\nS,2,15,15,15",
        "scenario,quarter,r2_change_pct,r5_change_pct,r10_change_pct\nS,1,20,20,20\nS,2,25,25,25",
        "scenario,quarter,r2_shift_bp,r5_shift_bp,r10_shift_bp\nS,2,500,500,500\nS,1,200,200,200",
        "scenario,series,1,2\nS,r2_pct,12,15\nS,r5_change_pct,20,25\nS,r10_shift_bp,200,500",
        "Сценарий;Показатель;1 кв.;2 кв.\nS;Ставка на 2 года, %;12,5;15\nS;Ставка на 5 лет, %;1;2\nS;Ставка на 10 лет, %;3;4",
    ] {
        assert_discounted_at(&under(scenarios), "CORP", "S", 17.0);
    }
}

#[test]
fn the_factor_multiplies_the_original_spread_floored_at_zero() {
    let output = under(
        "scenario,quarter,r2_pct,r5_pct,r10_pct,spread_factor\nS,1,10,10,10,2\nS,2,10,10,10,3",
    );
    assert_discounted_at(&output, "CORP", "S", 16.0);
    assert_discounted_at(&output, "GOV", "S", 12.0);
    assert_discounted_at(&output, "RICH", "S", 10.0);
    assert_near(output.number("RICH", "z_spread_bp"), -100.0, 1e-8);
    assert_eq!(output.diagnostic("stress.floored")["id"], "RICH");
}

#[test]
fn a_flow_on_the_last_day_is_that_quarters_cash() {
    let output = stress(&[BONDS, FLAT], &[]);
    let figures = |quarter| {
        ["dirty", "cash_received", "redeemed"]
            .map(|field| at(&output, "CORP", "unchanged", quarter)[field].to_string())
    };
    assert_eq!(figures(5)[1..], ["0.0", "false"]);
    assert_eq!(figures(6), ["0.0", "1000.0", "true"]);
    assert_eq!(figures(7), ["0.0", "0.0", "true"]);
}

/// The replays are the exchange's published 2-year moves: 9.09 to 15.14, and 8.35 to 12.57.
#[test]
fn built_in_scenarios_run_when_none_is_pasted_and_say_that_they_are_not_official() {
    let output = stress(&[BONDS, FLAT], &[("stress.quarters", "2")]);
    for (scenario, shift) in [
        ("unchanged", 0.0),
        ("up_100bp", 1.0),
        ("up_200bp", 2.0),
        ("down_100bp", -1.0),
        ("replay_2014", 6.05),
        ("replay_2022", 4.22),
    ] {
        assert_discounted_at(&output, "CORP", scenario, 12.0 + shift);
    }
    assert!(output.has("stress.not_official") && output.rows().len() == 3 * 6 * 2);
    let own = (
        "scenarios.csv",
        "scenario,quarter,r2_pct,r5_pct,r10_pct\nS,1,12,12,12",
    );
    assert_eq!(stress(&[BONDS, FLAT, own], &[]).rows().len(), 3);
    assert_eq!(
        stress(&[BONDS, FLAT, own], &[("stress.builtins", "always")])
            .rows()
            .len(),
        3 * 121
    );
}

#[test]
fn a_span_of_history_becomes_a_scenario() {
    let history = (
        "curves.csv",
        "date,tenor,rate_pct\n2020-01-15,2,5\n2020-04-15,2,6\n2020-06-01,2,9\n2026-03-31,2,10",
    );
    let span = [
        ("stress.replay_from", "2020-01-15"),
        ("stress.replay_to", "2020-06-01"),
    ];
    assert_discounted_at(&stress(&[BONDS, history], &span), "CORP", "replay", 16.0);
    assert!(stress(&[BONDS, FLAT], &span).has("stress.replay_needs_history"));
    assert!(stress(&[BONDS, history], &span[..1]).has("stress.replay_needs_span"));
}

#[test]
fn a_faulty_scenario_is_an_error_and_the_others_still_run() {
    let output = under(
        "scenario,quarter,r2_pct,r5_pct,r10_pct\nGAP,1,9,9,9\nGAP,3,9,9,9\nBLANK,1,9,,9\nS,1,9,9,9\nS,2,9,9,9",
    );
    assert!(
        output.has("stress.missing_quarter") && at(&output, "CORP", "GAP", 1)["dirty"].is_null()
    );
    assert_eq!(output.diagnostic("stress.one_form_each")["row"], 4);
    assert_discounted_at(&output, "CORP", "S", 11.0);
    assert!(
        under("scenario,quarter,currency,r2_pct,r5_pct,r10_pct\nS,1,USD,9,9,9")
            .has("stress.missing_currency")
    );
    assert!(under("scenario,quarter,r2_pct,r5_pct,r10_pct\nS,201,9,9,9").has("limit.exceeded"));
}

#[test]
fn too_many_prices_are_refused_before_any_is_computed() {
    let bonds: String = (0..2501).map(|bond| format!("\nB{bond},1000")).collect();
    let scenarios: String = (0..100)
        .map(|scenario| format!("\nS{scenario},200,9,9,9"))
        .collect();
    let (bonds, scenarios) = (
        format!("id,face{bonds}"),
        format!("scenario,quarter,r2_pct,r5_pct,r10_pct{scenarios}"),
    );
    let output = stress(
        &[
            ("securities.csv", &bonds),
            FLAT,
            ("scenarios.csv", &scenarios),
        ],
        &[],
    );
    assert!(
        output.diagnostic("limit.exceeded")["message"]
            .as_str()
            .unwrap()
            .contains("50,000,000")
    );
}

#[test]
fn totals_split_into_time_rates_and_spread() {
    let scenarios = (
        "scenarios.csv",
        "scenario,quarter,r2_pct,r5_pct,r10_pct,spread_factor\nS,1,10,10,10,1\nS,2,13,13,13,2",
    );
    let output = stress(
        &[
            BONDS,
            FLAT,
            scenarios,
            ("positions.csv", "id,quantity\nCORP,100"),
        ],
        &[],
    );
    let total = |field: &str| output.0["totals"][1][field].as_f64().unwrap();
    let start = 1e5 / libm::pow(1.12, 548.0 / 365.0);
    for (field, expected) in [
        ("value", 1e5 / 1.17),
        ("change_time", 1e5 / 1.12 - start),
        ("change_rates", 1e5 / 1.15 - 1e5 / 1.12),
        ("change_spread", 1e5 / 1.17 - 1e5 / 1.15),
    ] {
        assert_near(total(field), expected, 0.01);
    }
    let kopecks = |field| (total(field) * 100.0).round() as i64;
    assert_eq!(
        kopecks("change_time") + kopecks("change_rates") + kopecks("change_spread"),
        kopecks("change")
    );
    assert_eq!(output.0["totals"][1]["complete"], true);
}

#[test]
fn currencies_are_totalled_apart_and_a_missing_price_marks_its_total() {
    let bonds = "id,currency,face,maturity,coupon_rate_pct,dirty\nR,RUB,1000,2027-09-30,0,850\nU,USD,1000,2027-09-30,0,950\nX,RUB,1000,2027-09-30,0,";
    let files = [
        ("securities.csv", bonds),
        FLAT,
        ("usd.csv", "curve,tenor,rate_pct\nUSD,2,3"),
        ("positions.csv", "id,quantity\nR,1\nU,2\nX,3"),
    ];
    let output = stress(&files, &[("stress.quarters", "1")]);
    let unchanged = output.0["totals"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|total| total["scenario"] == "unchanged");
    let seen: Vec<String> = unchanged
        .map(|total| {
            format!(
                "{} {} {}",
                total["currency"], total["start_value"], total["complete"]
            )
        })
        .collect();
    assert_eq!(seen, ["\"RUB\" 850.0 false", "\"USD\" 1900.0 true"]);
    assert!(output.has("stress.incomplete"));
}

#[test]
fn a_refused_file_leaves_no_total_complete() {
    let output = stress(
        &[
            BONDS,
            FLAT,
            ("positions.csv", "id,quantity\nCORP,1"),
            ("more.json", "{"),
        ],
        &[],
    );
    assert_eq!(output.0["totals"][0]["complete"], false);
}

#[test]
fn quarters_across_keep_each_cells_place() {
    let across = |factors: &str| {
        under(&format!(
            ",Q1,Q2\nr2_pct,10,10\nr5_pct,10,10\nr10_pct,10,10\nspread_factor,{factors}"
        ))
    };
    assert_discounted_at(&across("2,3"), "CORP", "1", 16.0);
    let bad = across("2,x");
    let cell = bad.diagnostic("input.bad_cell");
    assert!(cell["row"] == 5 && cell["column"] == "spread_factor" && bad.rows().is_empty());
    assert!(across("2,1,5").has("import.quarters_misfit"));
    assert!(under("series,1,2\ninflation,4,5").has("import.no_series"));
}

/// The worked number of docs/methods/stress.md: 1,000 / 1.12^(548/365), then 1,000 / (1 + 0.02 × 2 + 0.15).
#[test]
fn the_manuals_worked_number() {
    let output = under(
        "scenario,quarter,r2_pct,r5_pct,r10_pct,spread_factor\nS,1,15,15,15,2\nS,2,15,15,15,2",
    );
    let row = at(&output, "CORP", "S", 2);
    assert_near(row["z_spread_bp"].as_f64().unwrap(), 200.0, 1e-6);
    assert_near(row["dirty"].as_f64().unwrap(), 840.34, 0.005);
}

fn first_total<'a>(output: &'a Output, currency: &str) -> &'a Value {
    let totals = output.0["totals"].as_array().unwrap();
    totals
        .iter()
        .find(|total| total["currency"] == currency)
        .unwrap()
}

#[test]
fn a_position_that_cannot_be_read_leaves_the_total_incomplete() {
    let output = stress(
        &[
            BONDS,
            FLAT,
            ("positions.csv", "id,quantity\nCORP,10\nGOV,many"),
        ],
        &[],
    );
    let total = first_total(&output, "RUB");
    assert_eq!(total["complete"], false);
    assert_near(total["start_value"].as_f64().unwrap(), 8435.40, 0.005);
    assert!(output.has("stress.incomplete"));

    let alone = stress(
        &[BONDS, FLAT, ("positions.csv", "id,quantity\nGOV,many")],
        &[],
    );
    let total = first_total(&alone, "RUB");
    assert_eq!(total["complete"], false);
    assert!(total["value"].is_null());
}

#[test]
fn a_held_share_marks_the_total_and_a_faulty_bond_that_is_not_held_does_not() {
    let more = (
        "more.csv",
        "id,kind,face,maturity\nSHARE,share,,\nBAD,bond,lots,2027-09-30",
    );
    let bonds_only = stress(
        &[BONDS, more, FLAT, ("positions.csv", "id,quantity\nCORP,10")],
        &[],
    );
    assert_eq!(first_total(&bonds_only, "RUB")["complete"], true);

    let with_share = stress(
        &[
            BONDS,
            more,
            FLAT,
            ("positions.csv", "id,quantity\nCORP,10\nSHARE,5"),
        ],
        &[],
    );
    assert_eq!(first_total(&with_share, "RUB")["complete"], false);
    assert!(with_share.has("stress.shares_left_out"));
    assert!(!with_share.has("stress.incomplete"));
}

#[test]
fn a_scenario_that_lacks_a_currency_in_which_nothing_is_held_is_no_fault_of_the_portfolio() {
    let files = [
        BONDS,
        (
            "dollars.csv",
            "id,currency,face,maturity,coupon_rate_pct,ytm_pct\nUSD-1,USD,1000,2027-09-30,0,5",
        ),
        ("curves.csv", "curve,tenor,rate_pct\nRUB,2,10\nUSD,2,4"),
        ("scenarios.csv", "quarter,r2_pct,r5_pct,r10_pct\n1,15,15,15"),
        ("positions.csv", "id,quantity\nCORP,10"),
    ];
    assert!(stress(&files, &[]).has("stress.missing_currency"));
    assert!(!stress(&files, &[("export.scope", "held")]).has("stress.missing_currency"));
}

#[test]
fn stress_from_a_fair_value_passes_on_that_methods_warnings_and_reasons() {
    let bond = (
        "securities.csv",
        "id,face,maturity,coupon_rate_pct,coupon_period_days\nA,1000,2028-06-21,12,182",
    );
    let stale = ("curves.csv", "date,tenor,rate_pct\n2026-01-15,2,14");
    let spreads = ("spreads.csv", "rating,credit_spread_bp\nB-,800");
    let own = run(Method::Ncc, "2026-03-31", &[bond, stale, spreads], &[]);
    let stressed = stress(&[bond, stale, spreads], &[("stress.start", "ncc")]);
    let count = |output: &Output, code: &Value| {
        output
            .diagnostics()
            .iter()
            .filter(|issue| issue["code"] == *code)
            .count()
    };
    assert!(own.has("ncc.unrated") && own.has("curve.stale"));
    for warning in own.diagnostics() {
        assert_eq!(count(&stressed, &warning["code"]), 1, "{warning}");
    }

    let refused = run(Method::Ncc, "2026-03-31", &[bond, stale], &[]);
    let reason = refused
        .diagnostics()
        .iter()
        .find(|issue| issue["severity"] == "error")
        .unwrap();
    let stressed = stress(&[bond, stale], &[("stress.start", "ncc")]);
    let message = stressed.diagnostic("stress.no_fair_value")["message"]
        .as_str()
        .unwrap();
    assert!(
        message.ends_with(reason["message"].as_str().unwrap()),
        "{message}"
    );
}
