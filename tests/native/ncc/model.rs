//! §8.2.3 and §8.2.4 б: model prices, against closed forms at 10% plus 500 bp.

use super::{Book, MODEL_PRICE};
use crate::support::assert_near;

/// Flows of `X`: date, start, coupon, principal, put and call.
fn flows(columns: &[(&str, &str)], rows: &[&str]) -> Book {
    let rows: String = rows.iter().map(|row| format!("\nX,{row}")).collect();
    Book::security(&[&[("face", "1000")], columns].concat()).table(
        "flows",
        &format!("id,date,start,coupon,principal,put_pct,call_pct{rows}"),
    )
}

// These dates are 365, 730 and 1,095 days away.
const FIRST: &str = "2027-03-31,2026-03-31";
const SECOND: &str = "2028-03-30,2027-03-31";
const THIRD: &str = "2029-03-30,2028-03-30";

/// Three yearly coupons of 120, with these puts and calls on the first two dates.
fn three_years(columns: &[(&str, &str)], first: &str, second: &str) -> Book {
    flows(
        columns,
        &[
            &format!("{FIRST},120,,{first}"),
            &format!("{SECOND},120,,{second}"),
            &format!("{THIRD},120,1000,,"),
        ],
    )
}

#[test]
fn a_fixed_bond_is_discounted_to_maturity() {
    three_years(&[], ",", ",").gives(2, "8.2.3", 12.0 / 1.15 + 12.0 / 1.3225 + 112.0 / 1.520875);
    Book::bond(&[("issuer_type", "government")])
        .without("rating_spreads")
        .gives(2, "8.2.3", 100.0 / 1.1);
}

#[test]
fn each_flow_takes_the_rate_of_its_own_term() {
    let book =
        three_years(&[], ",", ",").table("curves", "curve,tenor,rate_pct\nRUB,1,5\nRUB,3,25");
    book.gives(2, "8.2.3", 12.0 / 1.1 + 12.0 / 1.44 + 112.0 / 2.197);
}

#[test]
fn an_amortised_bond_is_priced_on_what_is_left_less_accrued_interest() {
    // 200 is repaid already. The running coupon is half way through its 730 days.
    let rows = [
        "2025-03-31,2024-03-31,100,200,,",
        "2027-03-31,2025-03-31,160,300,,",
        "2028-03-30,2027-03-31,50,500,,",
    ];
    flows(&[], &rows).gives(
        2,
        "8.2.3",
        100.0 * (460.0 / 1.15 + 550.0 / 1.3225 - 80.0) / 800.0,
    );
}

#[test]
fn the_nearest_put_or_call_repays_at_par() {
    for (first, second) in [
        ("100,", ",100"),
        (",100", "100,"),
        ("95,", ","),
        (",105", ","),
    ] {
        three_years(&[], first, second).gives(2, "8.2.3", 112.0 / 1.15);
    }
    three_years(&[], ",", ",102").gives(2, "8.2.3", 12.0 / 1.15 + 112.0 / 1.3225);
}

#[test]
fn an_offer_on_the_valuation_date_has_passed_and_one_between_coupons_pays_only_the_face() {
    Book::bond(&[("put_date", "2026-03-31")]).gives(2, "8.2.3", MODEL_PRICE);
    flows(
        &[],
        &["2027-03-31,,,,100,", "2028-03-30,2026-03-31,240,1000,,"],
    )
    .gives(2, "8.2.3", MODEL_PRICE);
}

const FLOATER: &[(&str, &str)] = &[("floating_index", "KEY"), ("margin_pct", "1")];

fn floater(columns: &[(&str, &str)], coupon: &str) -> Book {
    flows(
        columns,
        &[
            &format!("{FIRST},{coupon},400,,"),
            &format!("{SECOND},,600,,"),
        ],
    )
}

#[test]
fn a_floater_takes_its_coupons_from_the_index_curve() {
    // A flat 8% has a one-year forward rate of 8%, so the second coupon is 9% of 600.
    let book = floater(FLOATER, "120").table("curves 2", "curve,tenor,rate_pct\nKEY,1,8");
    assert!(
        !book
            .gives(2, "8.2.3", 52.0 / 1.15 + 65.4 / 1.3225)
            .has("ncc.to_known_coupon")
    );
}

#[test]
fn a_floater_with_no_curve_is_repaid_at_its_nearest_coupon() {
    for book in [
        floater(FLOATER, "120"),
        floater(&[], "120"),
        three_years(&[("bond_type", "floating")], ",", ","),
    ] {
        assert!(
            book.gives(2, "8.2.3", 112.0 / 1.15)
                .has("ncc.to_known_coupon")
        );
    }
    let unfixed = ["2026-03-31,2025-03-31,120,,,", &format!("{FIRST},,1000,,")];
    flows(FLOATER, &unfixed).fails("ncc.no_known_coupon");
}

#[test]
fn coupons_that_reset_after_the_offer_do_not_make_a_floater() {
    let rows = [
        &*format!("{FIRST},120,,,"),
        &format!("{SECOND},120,,100,"),
        &format!("{THIRD},,1000,,"),
    ];
    flows(&[], &rows).gives(2, "8.2.3", 12.0 / 1.15 + 112.0 / 1.3225);
}

#[test]
fn a_floaters_offer_counts_if_it_comes_before_its_coupon() {
    let rows = [
        "2027-03-31,,,,100,",
        "2028-03-30,2026-03-31,240,,,",
        &format!("{THIRD},,1000,,"),
    ];
    flows(FLOATER, &rows).gives(2, "8.2.3", MODEL_PRICE);
}

#[test]
fn a_foreign_currency_bond_adds_its_countrys_cds() {
    let dollars = |country| [("currency", "USD"), ("country", country)];
    Book::bond(&dollars("RU")).gives(2, "8.2.4b", 100.0 / 1.11);
    Book::bond(&dollars("kz")).gives(2, "8.2.4b", 100.0 / 1.10);
    three_years(&dollars("RU"), ",101", ",").gives(2, "8.2.4b", 112.0 / 1.11);
    floater(&dollars("RU"), "120").gives(2, "8.2.4b", 112.0 / 1.11);
    Book::bond(&[
        ("currency", "USD"),
        ("country", "RU"),
        ("issuer_type", "government"),
    ])
    .gives(2, "8.2.4b", 100.0 / 1.06);
    Book::bond(&[("eurobond", "yes"), ("country", "RU")]).gives(2, "8.2.4b", MODEL_PRICE);
}

#[test]
fn missing_data_is_an_error_that_says_what_to_paste() {
    Book::bond(&[("currency", "USD")]).fails("ncc.no_country");
    let output = Book::bond(&[("currency", "USD"), ("country", "BY")]).fails("curve.missing");
    assert!(
        output.diagnostic("curve.missing")["message"]
            .as_str()
            .unwrap()
            .contains("CDS:BY")
    );
    Book::bond(&[]).without("curves").fails("curve.missing");
    Book::security(&[("face", "1000")]).fails("schedule.no_schedule");
    Book::bond(&[]).on("2027-03-31").fails("schedule.redeemed");
}

#[test]
fn bare_amounts_have_a_model_value_and_no_clean_price() {
    let bare = |put| {
        Book::security(&[("put_date", put)]).table("flows", "id,date,amount\nX,2027-03-31,1150")
    };
    let output = bare("").run();
    assert_near(output.number("X", "dirty"), 1000.0, 1e-9);
    assert!(output.row("X")["clean_pct"].is_null());
    bare("")
        .quotes("settlement_price", &["03-31,96"])
        .fails("schedule.bare_amounts");
    bare("2026-09-30").fails("schedule.bare_amounts_with_option");
}
