//! The sample: every method runs on it, and reaches what the sample was made to show.

use std::collections::BTreeSet;

use fairbond::{Method, Request};

use crate::support::Output;

fn sample(method: Method) -> Output {
    Output::of(&Request::new(method))
}

/// The different values of a text field.
fn seen<'a>(output: &'a Output, field: &str) -> BTreeSet<&'a str> {
    output
        .rows()
        .iter()
        .filter_map(|row| row[field].as_str())
        .collect()
}

#[test]
fn every_method_runs_with_no_complaint_about_the_data() {
    use Method::{Analytics, Compare, Curve, Nav, Ncc, Nsd, Stress};
    for method in [Analytics, Stress, Ncc, Nsd, Nav, Compare, Curve] {
        let output = sample(method);
        let raised = output
            .diagnostics()
            .iter()
            .filter(|issue| issue["severity"] != "note");
        let mut raised: Vec<_> = raised.collect();
        // NSD's method is for fixed coupons on a fixed face (§1.1), and says so of the other two.
        if method == Nsd {
            let refusals: Vec<_> = raised.drain(..2).map(|issue| &issue["code"]).collect();
            assert_eq!(refusals, ["nsd.floater", "nsd.linker"]);
        }
        assert!(
            raised.is_empty() && !output.rows().is_empty() && output.has("run.sample"),
            "{method:?}: {raised:#?}"
        );
    }
}

#[test]
fn every_bond_has_a_price_and_the_real_one_comes_first() {
    let output = sample(Method::Analytics);
    assert_eq!(
        (output.rows().len(), &output.rows()[0]["id"]),
        (17, &"SU26238RMFS4".into())
    );
    assert!(output.rows().iter().all(|row| {
        row["z_spread_bp"]
            .as_f64()
            .is_some_and(|spread| spread.abs() < 1000.0)
    }));
}

#[test]
fn the_largest_differences_are_two_bonds_and_no_other_is_material() {
    let output = sample(Method::Compare);
    let material = output.rows().iter().filter(|row| row["material"] == true);
    assert_eq!(material.count(), 2);
    assert_eq!(output.rows()[0]["id"], "METAL-1");
    assert_eq!(output.rows()[1]["id"], "AVIA-1");
}

#[test]
fn ncc_reaches_every_level_with_a_filled_and_a_capped_notch() {
    let output = sample(Method::Ncc);
    let rules = seen(&output, "rule");
    for clause in [
        "6.1.3", "6.2.2", "7.3", "8.2.3", "8.2.4a", "8.2.4b", "8.2.5",
    ] {
        assert!(
            rules.contains(format!("NCC §{clause}").as_str()),
            "{clause} is not among {rules:?}"
        );
    }
    // No liquid bond is rated BB, so it lies midway between BB+ and BB- before the cap lowers BB-.
    let [above, filled, below] =
        ["CREDIT-1", "METAL-1", "AVIA-1"].map(|id| output.number(id, "spread_bp"));
    assert_eq!(
        ["CREDIT-1", "METAL-1", "AVIA-1"].map(|id| output.row(id)["rating"].clone()),
        ["BB+", "BB", "BB-"]
    );
    assert!(above < filled && filled < below && below < 2.0 * filled - above - 10.0);
}

#[test]
fn nsd_reaches_all_three_methods_in_both_editions() {
    let output = sample(Method::Nsd);
    for ids in [
        ["NEFT-1", "NEFT-2", "METAL-1"],
        ["NEFT-E1", "NEFT-E2", "BANK-E1"],
    ] {
        assert_eq!(ids.map(|id| output.number(id, "method")), [1.0, 2.0, 3.0]);
    }
    let on = |date| {
        Output::of(&Request::new(Method::Nsd).date(date).unwrap()).number("METAL-1", "method")
    };
    assert_eq!(["2026-02-13", "2026-03-06"].map(on), [1.0, 2.0]);
}

#[test]
fn net_assets_reach_every_class_and_level() {
    let output = sample(Method::Nav);
    assert_eq!(
        seen(&output, "source"),
        ["appraiser", "bid", "capm", "model", "nsd", "wap"].into()
    );
    assert_eq!(seen(&output, "group"), ["I", "II", "III", "IV"].into());
    let lines = output.0["totals"].as_array().unwrap();
    let mut items: Vec<_> = lines
        .iter()
        .map(|line| format!("{} {}", line["item"].as_str().unwrap(), line["level"]))
        .collect();
    items.dedup();
    let expected = "cash null, deposits null, bonds 1, bonds 2, bonds 3, shares 1, shares 2, shares 3, payables null, net_assets null";
    assert_eq!(items.join(", "), expected);
    assert!(lines.iter().all(|line| line["complete"] == true
        && line["present_value_rub"].is_null() == (line["item"] != "deposits")));
}

#[test]
fn net_assets_can_take_our_own_nsd_prices() {
    let (nsd, own) = (
        sample(Method::Nsd),
        Output::of(
            &Request::new(Method::Nav)
                .set("nav.nsd_prices", "own")
                .unwrap(),
        ),
    );
    for id in ["NEFT-2", "METAL-1", "BANK-E1"] {
        assert_eq!(
            ["level", "clean_pct"].map(|field| own.number(id, field)),
            ["level", "clean_pct"].map(|field| nsd.number(id, field))
        );
    }
    assert!(own.has("nav.own_nsd_prices") && own.row("NEFT-1")["source"] == "bid");
}
