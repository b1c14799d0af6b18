//! Rows about one thing from several places. The yields are those of one payment a year ahead.

use fairbond::Method;

use super::{ZERO, analytics};
use crate::support::{Output, assert_near, example, run};

const BOARD: &str = "SECID;ISIN;BOARDID;FACEVALUE;COUPONPERCENT;MATDATE;SETTLEDATE;PREVPRICE;PREVDATE\n\
                     CODE;RU000A000001;TQCB;1000;0;2027-03-31;2026-03-31;80;2026-03-31";

#[test]
fn the_same_data_twice_never_doubles_a_flow() {
    let rows = "31.03.2027;100\n31.03.2027;1000\n";
    let (once, twice, headed) = (
        rows.to_owned(),
        rows.repeat(2),
        format!("Дата;Сумма\n{rows}").repeat(2),
    );
    for pastes in [
        vec![&once],
        vec![&once, &once],
        vec![&twice],
        vec![&headed, &once],
    ] {
        let mut files: Vec<(&str, &str)> =
            pastes.iter().map(|text| ("paste", text.as_str())).collect();
        files.push(("price", "id,dirty\nA,1000"));
        assert_near(analytics(&files).number("A", "ytm_pct"), 10.0, 1e-9);
    }
}

#[test]
fn a_tape_that_is_loaded_again_in_another_order_changes_nothing() {
    let tape = std::fs::read_to_string(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/examples/nsd/trades.csv"
    ))
    .unwrap();
    let mut lines: Vec<&str> = tape.lines().collect();
    lines[1..].reverse();
    let (request, _) = example("nsd");
    let again = request.clone().file("again.csv", lines.join("\n"));
    assert_eq!(Output::of(&again).rows(), Output::of(&request).rows());
}

#[test]
fn duplicates_that_differ_are_an_error_that_names_both() {
    let output = analytics(&[
        ("one", &format!("{ZERO}80")),
        ("other", "id,price_pct\nA,81"),
    ]);
    let error = output.diagnostic("input.conflict");
    assert!(error["file"] == "other" && error["message"].as_str().unwrap().contains("one, row 2"));
    assert!(output.row("A")["dirty"].is_null());
    assert!(
        analytics(&[("paste", &format!("{ZERO}80\n\nid,rating\nA,ruAA\nA,ruA"))])
            .has("input.conflict")
    );
    assert!(
        analytics(&[("paste", &format!("{ZERO}80\n\nid,quantity\nA,5\nA,5"))])
            .has("input.repeated_position")
    );
}

#[test]
fn the_user_s_price_prevails_over_the_board_s_in_any_measure_and_by_either_name() {
    assert_near(
        analytics(&[("board", BOARD)]).number("CODE", "ytm_pct"),
        25.0,
        1e-9,
    );
    let output = analytics(&[("board", BOARD), ("own", "id,price_pct\nCODE,50")]);
    assert_near(output.number("CODE", "ytm_pct"), 100.0, 1e-9);
    assert_eq!(output.diagnostic("input.overrides")["file"], "own");
    let output = analytics(&[("board", BOARD), ("own", "ISIN,ytm_pct\nRU000A000001,100")]);
    assert_eq!(output.rows().len(), 1);
    assert_near(output.number("RU000A000001", "clean_pct"), 50.0, 1e-9);
}

#[test]
fn of_two_boards_the_later_stands() {
    let earlier = BOARD
        .replace("2026-03-31", "2026-03-30")
        .replace(";80;", ";70;");
    for files in [
        [("a", BOARD), ("b", &earlier)],
        [("a", &earlier), ("b", BOARD)],
    ] {
        assert_eq!(analytics(&files).number("CODE", "clean_pct"), 80.0);
    }
}

#[test]
fn a_schedule_wins_over_a_board_row_s_terms() {
    let schedule = "secid;coupondate;startdate;value\nCODE;2027-03-31;2026-03-31;200\n\nsecid;amortdate;value\nCODE;2027-03-31;1000";
    assert_near(
        analytics(&[("board", BOARD), ("schedule", schedule)]).number("CODE", "ytm_pct"),
        50.0,
        1e-9,
    );
}

#[test]
fn repayments_that_the_exchange_cut_short_are_an_error_until_the_rest_arrive() {
    let list = |count| {
        let rows = (0..count).map(|year| format!("A;{}-03-31;40;1000\n", 2027 + year));
        format!(
            "secid;amortdate;value;initialfacevalue\n{}",
            rows.collect::<String>()
        )
    };
    let (cut, whole, price) = (list(20), list(25), ("price", "id,ytm_pct\nA,0"));
    let output = analytics(&[("cut", &cut), price]);
    assert!(
        output.diagnostic("input.repayments_cut_short")["message"]
            .as_str()
            .unwrap()
            .contains("limit=unlimited")
    );
    assert_near(
        analytics(&[("cut", &cut), ("whole", &whole), price]).number("A", "dirty"),
        1000.0,
        1e-9,
    );
}

#[test]
fn a_point_that_lost_its_date_does_not_leave_its_curve_drawn_without_it() {
    let output = run(
        Method::Curve,
        "2026-03-31",
        &[("curve", "date,tenor,rate_pct\n2026-03-31,1,14\n,2,15")],
        &[],
    );
    assert_eq!(output.diagnostic("input.required")["column"], "date");
    assert!(output.rows().iter().all(|row| row["rate_pct"].is_null()));
}
