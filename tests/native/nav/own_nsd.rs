//! Appendix 1 §2.1 and §3.1 with `nav.nsd_prices=own`: a price brings its warnings with it.

use fairbond::{Method, Request};
use serde_json::Value;

use super::{DAY, FLAT_CURVES, daily, how, nav_with, zeros};
use crate::support::Output;

const OWN: (&str, &str) = ("nav.nsd_prices", "own");

fn with_code<'a>(output: &'a Output, code: &str) -> Vec<&'a Value> {
    let all = output.diagnostics().iter();
    all.filter(|diagnostic| diagnostic["code"] == code)
        .collect()
}

#[test]
fn what_nsd_says_is_passed_on_only_with_a_price_that_is_taken() {
    let nsd = Output::of(&Request::new(Method::Nsd));
    assert_eq!(nsd.diagnostic("nsd.index_alone")["id"], "BANK-E1");
    assert_eq!(nsd.diagnostic("nsd.trades_dropped")["id"], "NEFT-1");

    let own = Output::of(&Request::new(Method::Nav).set(OWN.0, OWN.1).unwrap());
    assert_eq!(how(&own, "BANK-E1"), "3 nsd");
    let passed_on = with_code(&own, "nsd.index_alone");
    assert_eq!(passed_on.len(), 1);
    assert_eq!(passed_on[0]["id"], "BANK-E1");
    assert!(
        passed_on[0]["message"]
            .as_str()
            .unwrap()
            .starts_with("Fair value by NSD: ")
    );

    assert_eq!(how(&own, "NEFT-1"), "1 bid");
    assert!(!own.has("nsd.trades_dropped"));
    assert_eq!(with_code(&own, "nsd.not_official").len(), 1);

    let pasted = Output::of(&Request::new(Method::Nav));
    assert!(!pasted.has("nsd.not_official") && !pasted.has("nsd.index_alone"));
}

/// NSD warns of all three bonds that they are not corporate. It prices TRADED by its trades and
/// ANALOGUE by its issuer's curve, and refuses X, which is a mortgage bond.
#[test]
fn an_analogues_nsd_price_brings_its_warnings_to_the_bond_that_it_values() {
    let bonds = zeros(
        "issuer,issuer_type,currency,country,over_the_counter,bond_type",
        &[
            "X,Own,municipal,USD,RU,yes,mortgage",
            "ANALOGUE,Own,municipal,USD,RU,,",
            "TRADED,Own,municipal,USD,RU,,",
        ],
    );
    let trades = daily("id,date,price_pct,quantity", DAY, 42, |_, day| {
        [90.0, 90.1, 89.9, 90.0, 90.05]
            .map(|price| format!("TRADED,{day},{price},100"))
            .join("\n")
    });
    let tables = [
        &bonds,
        &trades,
        &format!("{FLAT_CURVES}RU-USD,1,5\n"),
        "id,rating\nX,BB\nANALOGUE,BB\nTRADED,BB\n",
        "id,analogue\nX,ANALOGUE\n",
        "id,date,principal\nX,2027-03-31,1000\n",
    ];
    let output = nav_with(DAY, &tables, &[OWN]);
    assert_eq!(how(&output, "X"), "3 model");

    let mut warnings = with_code(&output, "nsd.not_corporate");
    warnings.retain(|warning| warning["id"] == "X");
    assert_eq!(warnings.len(), 1);
    let message = warnings[0]["message"].as_str().unwrap();
    assert!(
        message.starts_with("Analogue ANALOGUE: Fair value by NSD: "),
        "{message}"
    );
    assert!(!output.has("nsd.mortgage"));
}
