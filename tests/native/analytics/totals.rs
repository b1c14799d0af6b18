//! The portfolio's totals. Expected values are closed forms.

use serde_json::Value;

use super::analytics;
use crate::support::assert_near;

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
