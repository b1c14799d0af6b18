//! Input, from bytes to results.

mod files_together;
mod habits;
mod limits;
mod lots;
mod merging;
mod own_and_other_files;
mod robustness;
mod workbooks;

use fairbond::{Method, Request};

use crate::support::{Output, assert_near, run};

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!(
        "{}/tests/fixtures/{name}",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap()
}

fn analytics(files: &[(&str, &str)]) -> Output {
    run(Method::Analytics, "2026-03-31", files, &[])
}

/// A zero-coupon bond that pays 1,000 a year after the date of [`analytics`], less its price.
const ZERO: &str = "id,face,maturity,coupon_rate_pct,price_pct\nA,1000,2027-03-31,0,";

#[test]
fn a_bad_cell_is_named_and_the_other_bonds_are_valued() {
    let output = analytics(&[(
        "бумаги.csv",
        "Отчёт\n\nКод;Номинал;Погашение;Купон, %;Цена\nA;1000;31.03.2027;0;80\nB;1000;31.02.2027;0;80",
    )]);
    let error = output.diagnostic("input.bad_cell");
    assert_eq!(
        [&error["file"], &error["column"], &error["id"]],
        ["бумаги.csv", "Погашение", "B"]
    );
    assert_eq!(error["row"], 5);
    assert_near(output.number("A", "ytm_pct"), 25.0, 1e-9);
    assert!(output.row("B")["ytm_pct"].is_null());
}

#[test]
fn a_bond_with_an_unreadable_row_is_not_valued_from_the_rest() {
    for row in [
        "A,2026-09-31,50,",
        "A,2026-09-30,fifty,",
        ",2026-09-30,50,",
        "A,2026-09-30,50,5,",
    ] {
        let flows =
            format!("id,date,coupon,principal\nA,2026-03-31,50,\n{row}\nA,2027-03-31,50,1000");
        let output = analytics(&[("flows", &flows), ("prices", "id,price_pct\nA,99")]);
        assert!(output.row("A")["dirty"].is_null(), "{row}");
    }
}

#[test]
fn a_bare_paste_belongs_to_the_only_security() {
    let paste = ("paste", "31.03.2027\t1 100,00");
    assert_near(
        analytics(&[paste, ("price", "id,dirty\nA,1000")]).number("A", "ytm_pct"),
        10.0,
        1e-9,
    );
    assert!(analytics(&[paste, ("price", "id,dirty\nA,1000\nB,900")]).has("input.which_security"));
    assert!(
        analytics(&[
            paste,
            ("other", "31.03.2028\t500"),
            ("price", "dirty\n1000")
        ])
        .has("input.unnamed_flows_joined")
    );
}

#[test]
fn a_likely_unit_slip_is_named() {
    let cases = [
        (format!("{ZERO}900"), "input.price_looks_like_money"),
        (format!("{ZERO}0.9"), "input.price_looks_like_fraction"),
        (
            format!("{}90", ZERO.replace("price_pct", "dirty")),
            "input.dirty_looks_like_percent",
        ),
        (
            format!("{ZERO}90\n\ntenor,rate_pct\n1,0.14"),
            "input.rate_looks_like_fraction",
        ),
        (
            format!("{ZERO}90\n\ntenor,rate_pct\n1,1400"),
            "input.rate_looks_like_basis_points",
        ),
        (
            format!("{ZERO}90\n\ntenor,rate_pct\n365,14"),
            "input.tenor_looks_like_days",
        ),
        (
            format!("{ZERO}90\n\nid,date,principal\nA,2027-03-31,900"),
            "input.principal_mismatch",
        ),
        (
            format!("{ZERO}90\n\ncurve,tenor,rate_pct\nRUB,1,14\nRUB.,2,15"),
            "input.similar_names",
        ),
        (
            format!("{ZERO}90\n\nid,date,close\nB,2026-03-31,90"),
            "input.unknown_id",
        ),
    ];
    for (text, code) in cases {
        assert_eq!(
            analytics(&[("paste", &text)]).diagnostic(code)["severity"],
            "warning"
        );
    }
}

/// SU26244RMFS2 on the Moscow Exchange's board of 2024-02-15, with the exchange's own accrued interest and yield.
#[test]
fn a_board_row_s_odd_first_period_does_not_repeat() {
    let board = "SECID;BOARDID;FACEVALUE;COUPONVALUE;COUPONPERCENT;COUPONPERIOD;NEXTCOUPON;MATDATE;SETTLEDATE;PREVPRICE\n\
                 SU26244RMFS2;TQOB;1000;47.47;11.25;154;2024-03-27;2034-03-15;2024-02-16;95.35";
    let output = run(
        Method::Analytics,
        "2024-02-15",
        &[("board.csv", board)],
        &[],
    );
    assert_eq!(output.number("SU26244RMFS2", "accrued"), 35.14);
    assert_near(output.number("SU26244RMFS2", "ytm_pct"), 12.4215, 0.0001);
}

#[test]
fn a_case_of_version_1_opens_with_its_date_settings_and_faults() {
    let output =
        Output::of(&Request::new(Method::Analytics).file("case.json", fixture("case-1.json")));
    assert_eq!(
        [&output.0["date"], &output.row("ZERO")["horizon"]],
        ["2026-03-31", "2027-03-31"]
    );
    // 1000 / 800 = 1.25, over a curve of 20.5%.
    assert_near(output.number("ZERO", "z_spread_bp"), 450.0, 1e-6);
    let error = output.diagnostic("input.bad_cell");
    assert!(error["file"] == "bonds.csv" && error["row"] == 4 && error["column"] == "Цена");
    assert!(output.has("input.par_yields"));
}
