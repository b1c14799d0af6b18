//! Appendix 1, Level 2: CAPM.

use super::{DAY, FLAT_CURVES, daily, how, nav, nav_with, weekdays};
use crate::support::assert_near;

const SHARE: &str = "id,kind\nS,share\n";

/// The index swings between 1,000 and 1,010.
fn level(place: usize) -> f64 {
    1000.0 + 10.0 * (place % 2) as f64
}

fn imoex(end: &str, count: usize) -> String {
    daily("index,date,close", end, count, |place, day| {
        format!("IMOEX,{day},{}", level(place))
    })
}

/// The first `quoted` of the 60 weekdays up to `end`. Each return is `beta` times the index's.
fn closes(end: &str, quoted: usize, beta: f64) -> (String, f64) {
    let (mut table, mut price) = (String::from("id,date,close,volume\n"), 100.0);
    for (place, day) in weekdays(end, 60).into_iter().enumerate().take(quoted) {
        price *= if place == 0 {
            1.0
        } else {
            1.0 + beta * (level(place) / level(place - 1) - 1.0)
        };
        table += &format!("S,{day},{price},10\n");
    }
    (table, price)
}

fn step(beta: f64, market: f64, risk_free: f64) -> f64 {
    1.0 + risk_free + beta * (market - risk_free)
}

#[test]
fn the_price_is_chained_day_by_day_with_calendar_days_of_interest() {
    let (quotes, last) = closes(DAY, 58, 1.5);
    let output = nav(&[SHARE, &quotes, &imoex(DAY, 60), FLAT_CURVES]);
    // Friday to Monday, then Monday to Tuesday.
    let expected =
        last * step(1.5, 1000.0 / 1010.0 - 1.0, 0.1 * 3.0 / 365.0) * step(1.5, 0.01, 0.1 / 365.0);
    assert_near(output.number("S", "price"), expected, 1e-9);
    assert_eq!(how(&output, "S"), "2 capm");
}

#[test]
fn beta_and_the_rate_are_rounded_and_a_leap_year_has_366_days() {
    let end = "2024-04-03";
    let (quotes, last) = closes(end, 59, 1.234_567);
    let output = nav_with(
        end,
        &[
            SHARE,
            &quotes,
            &imoex(end, 60),
            "tenor,rate_pct\n1,12.345\n",
        ],
        &[],
    );
    assert_near(
        output.number("S", "price"),
        last * step(1.234_57, 0.01, 0.1235 / 366.0),
        1e-10,
    );
}

#[test]
fn after_ten_days_only_an_appraiser_will_do() {
    let after = |days: usize, more: &str, settings: &[(&str, &str)]| {
        nav_with(
            DAY,
            &[
                SHARE,
                &closes(DAY, 60 - days, 1.0).0,
                &imoex(DAY, 60),
                FLAT_CURVES,
                more,
            ],
            settings,
        )
    };
    let report = "id,date,source,unit_value\nS,2026-01-15,appraiser,77.7\n";
    assert_eq!(how(&after(0, report, &[]), "S"), "1 close");
    assert_eq!(how(&after(10, report, &[]), "S"), "2 capm");
    assert_eq!(
        how(&after(11, report, &[("nav.capm_days", "11")]), "S"),
        "2 capm"
    );
    let late = after(11, report, &[]);
    assert_eq!(
        (how(&late, "S").as_str(), late.number("S", "price")),
        ("3 appraiser", 77.7)
    );
    assert!(after(11, FLAT_CURVES, &[]).has("nav.share_unpriced"));
    assert!(
        after(
            11,
            "id,date,source,price_pct\nS,2026-01-15,appraiser,77.7\n",
            &[]
        )
        .has("nav.share_in_percent")
    );
}

#[test]
fn a_missing_index_on_the_day_takes_its_mean() {
    let (quotes, last) = closes(DAY, 59, 2.0);
    let tables = [SHARE, &quotes, &imoex("2026-03-30", 59), FLAT_CURVES];
    let output = nav(&tables);
    assert_near(
        output.number("S", "price"),
        last * step(2.0, 0.005, 0.1 / 365.0),
        1e-9,
    );
    assert!(output.has("nav.index_mean"));
    let short = nav_with(DAY, &tables, &[("nav.index_mean_days", "1")]);
    assert_near(
        short.number("S", "price"),
        last * step(2.0, 0.0, 0.1 / 365.0),
        1e-9,
    );
}

#[test]
fn beta_skips_days_with_no_close_and_carries_a_missing_index() {
    // The 23rd is outside the window, the 25th has no close, and the 27th has no index.
    let quotes = "id,date,close,volume\nS,2026-03-23,7,1\nS,2026-03-24,100,1\nS,2026-03-26,120,1\n\
                  S,2026-03-27,126,1\nS,2026-03-30,107.1,1\n";
    let index = "index,date,close\nX,2026-03-23,900\nX,2026-03-24,1000\nX,2026-03-25,5000\nX,2026-03-26,1100\n\
                 X,2026-03-30,990\nX,2026-03-31,1089\n";
    let output = nav_with(
        DAY,
        &[SHARE, quotes, index, FLAT_CURVES],
        &[("nav.beta_days", "5"), ("nav.share_index", "X")],
    );
    // Index returns of 10%, 0 and −10% against 20%, 5% and −15%: β = 0.035 / 0.02.
    assert_near(
        output.number("S", "price"),
        107.1 * step(1.75, 0.1, 0.1 / 365.0),
        1e-9,
    );
}

#[test]
fn a_share_that_capm_cannot_value_says_why() {
    let quotes = closes(DAY, 59, 1.0).0;
    assert!(nav(&[SHARE, &quotes, FLAT_CURVES]).has("nav.no_share_index"));
    let flat = daily("index,date,close", DAY, 60, |_, day| {
        format!("IMOEX,{day},1000")
    });
    assert!(nav(&[SHARE, &quotes, &flat, FLAT_CURVES]).has("nav.no_beta"));
    assert!(
        nav(&[
            "id,kind,country\nS,share,KZ\n",
            &quotes,
            &imoex(DAY, 60),
            FLAT_CURVES
        ])
        .has("nav.share_unpriced")
    );
    let crash = imoex("2026-03-30", 59) + "IMOEX,2026-03-31,100\n";
    assert!(nav(&[SHARE, &closes(DAY, 59, 2.0).0, &crash, FLAT_CURVES]).has("nav.not_positive"));
    assert!(
        nav_with(DAY, &[SHARE, &quotes, &imoex(DAY, 10), FLAT_CURVES], &[]).has("nav.few_closes")
    );
}
