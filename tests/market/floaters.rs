//! Floaters and linkers against the exchange's boards and the Bank of Russia's RUONIA index.

use chrono::{Days, NaiveDate};
use fairbond::Method;
use serde_json::Value;

use crate::proofs::{block, request};
use crate::support::{Output, assert_near};

const RUONIA: &str = "../whole-market/rates/ruonia_2010-2026-10.csv";
const RUONIA_INDEX: &str = "../whole-market/rates/ruonia_index_download.xlsx";
const KEY_RATE: &str = "../whole-market/rates/key_rate_changes.csv";
const BOARDS: [(&str, &str); 2] = [
    ("../whole-market/2024-02-15/board.json", "2024-02-15"),
    ("../whole-market/2026-08-21/board_TQOB.json", "2026-08-21"),
];

/// How many bonds of some series the boards have, and which of them miss a published figure.
#[derive(Debug, Default, PartialEq)]
struct Score {
    count: usize,
    accrued: Vec<String>,
    yields: Vec<String>,
    durations: Vec<String>,
}

fn score(series: &[&str]) -> Score {
    let mut score = Score::default();
    for (path, date) in BOARDS {
        let ours = Output::of(
            &request(Method::Analytics, &[path, RUONIA])
                .date(date)
                .unwrap(),
        );
        let terms = block(path, "securities");
        for published in block(path, "marketdata_yields") {
            let id = published["SECID"].as_str().unwrap();
            if published["BOARDID"] != "TQOB" || !series.iter().any(|code| id.starts_with(code)) {
                continue;
            }
            let listed = terms
                .iter()
                .find(|row| row["SECID"] == id && row["BOARDID"] == "TQOB");
            let gap = |ours: f64, theirs: &Value| (ours - theirs.as_f64().unwrap()).abs();
            let name = format!("{id} {date}");
            score.count += 1;
            if gap(ours.number(id, "accrued"), &listed.unwrap()["ACCRUEDINT"]) > 1e-9 {
                score.accrued.push(name.clone());
            }
            if gap(ours.number(id, "ytm_pct"), &published["EFFECTIVEYIELD"]) > 0.01 {
                score.yields.push(name.clone());
            }
            if gap(
                ours.number(id, "duration_days").trunc(),
                &published["DURATION"],
            ) > 1.0
            {
                score.durations.push(name);
            }
        }
    }
    score
}

/// The exchange's yield of 29025 in 2024 repeats a coupon of 20.86, where RUONIA gives 32.49.
#[test]
fn federal_floaters_match_from_a_board_row_and_ruonia() {
    let odd_one = vec!["SU29025RMFS2 2024-02-15".to_owned()];
    let expected = Score {
        count: 39,
        accrued: Vec::new(),
        yields: odd_one.clone(),
        durations: odd_one,
    };
    assert_eq!(score(&["SU24", "SU29"]), expected);
}

/// The exchange's duration of the longest linker is two days over that of its real payments.
#[test]
fn linkers_match_from_a_board_row() {
    let expected = Score {
        count: 8,
        durations: BOARDS
            .map(|(_, date)| format!("SU52005RMFS4 {date}"))
            .into(),
        ..Score::default()
    };
    assert_eq!(score(&["SU52"]), expected);
    let (board, date) = BOARDS[1];
    let output = Output::of(&request(Method::Analytics, &[board]).date(date).unwrap());
    assert_eq!(output.row("SU52005RMFS4")["terms"], "confirmed");
}

/// The exchange's `ACCINT` on 2026-10-20. The margin is fitted, since the files do not give it.
#[test]
fn a_floater_on_the_key_rate_accrues_as_published() {
    let schedule = "../whole-market/2026-10/bondization_RU000A107DS5.json";
    let terms = "id,floating_index,margin_pct,price_pct\nRU000A107DS5,KEYRATE,2.5,100";
    let request = request(Method::Analytics, &[schedule, KEY_RATE]).file("terms.csv", terms);
    let output = Output::of(&request.date("2026-10-20").unwrap());
    assert_eq!(output.number("RU000A107DS5", "accrued"), 57.83);
}

/// The exchange's `YIELDCLOSE` and `YIELDATWAP`. They imply a last coupon of 82.56, which is near the
/// projected one, and far from the 89.22 that was paid before it.
#[test]
fn a_floater_on_the_key_rate_yields_near_the_published_figure() {
    let schedule = "../whole-market/2026-10/bondization_RU000A107DS5.json";
    for (price, published) in [(99.96, 16.87), (100.13, 15.61)] {
        let terms =
            format!("id,floating_index,margin_pct,price_pct\nRU000A107DS5,KEYRATE,2.5,{price}");
        let request = request(Method::Analytics, &[schedule, KEY_RATE]).file("terms.csv", terms);
        let output = Output::of(&request.date("2026-10-21").unwrap());
        assert_near(output.number("RU000A107DS5", "ytm_pct"), published, 0.1);
    }
}

/// The exchange's `COUPONVALUE` on three boards, and in the schedule of 29008.
#[test]
fn the_mean_of_six_months_gives_the_coupons_of_the_old_federal_floaters() {
    for (series, paid, coupon) in [
        (29006, "2024-07-31", 72.6),
        (29007, "2024-03-06", 45.97),
        (29008, "2024-04-10", 51.31),
        (29009, "2024-05-15", 57.84),
        (29010, "2024-06-19", 65.77),
        (29008, "2026-04-08", 102.92),
        (29009, "2026-05-13", 99.18),
        (29010, "2026-06-17", 95.44),
        (29007, "2026-09-02", 87.16),
        (29008, "2026-10-07", 85.66),
        (29009, "2026-11-11", 84.47),
        (29010, "2026-12-16", 82.72),
        (29008, "2027-04-07", 77.49),
    ] {
        let bond = format!("id,name,face,maturity,ytm_pct\nB,ОФЗ {series},1000,{paid},0");
        let start = paid.parse::<NaiveDate>().unwrap() - Days::new(182);
        let request = request(Method::Analytics, &[RUONIA]).file("bond.csv", bond);
        let output = Output::of(&request.date(&start.to_string()).unwrap());
        assert_near(output.number("B", "dirty"), 1000.0 + coupon, 1e-9);
    }
}

/// The Bank of Russia's index 7 days before a period's start, and 7 days before the valuation date.
/// The first span starts and ends on a weekend, and each crosses the edge of a leap year.
#[test]
fn compounded_fixings_give_the_published_ruonia_index() {
    for (maturity, date, at_start, at_date) in [
        (
            "2024-03-03",
            "2024-02-24",
            2.78104228181523,
            2.88020392991183,
        ),
        (
            "2025-03-04",
            "2025-02-27",
            3.28758056095219,
            3.45073549858708,
        ),
    ] {
        let bond = format!("id,face,maturity,price_pct\nSU29026RMFS0,1000000000,{maturity},100");
        // Loaded together, the two files must agree on every day since 2014.
        for rates in [&[RUONIA][..], &[RUONIA_INDEX], &[RUONIA, RUONIA_INDEX]] {
            let request = request(Method::Analytics, rates).file("bond.csv", bond.as_str());
            let output = Output::of(&request.date(date).unwrap());
            let accrued = output.number("SU29026RMFS0", "accrued");
            assert_near(accrued, 1e9 * (at_date / at_start - 1.0), 0.01);
        }
    }
}

/// The schedule was saved in October, on a face of 1,778.11. The board has that of 2026-08-24.
#[test]
fn a_linkers_schedule_is_restated_on_the_days_face() {
    const ID: &str = "SU52002RMFS1";
    let schedule = "../whole-market/2026-08-21/bondization_SU52002RMFS1.json";
    let (board, date) = BOARDS[1];
    let value = |paths: &[&str], own_row: &str| {
        let request = request(Method::Analytics, paths).file("own.csv", own_row);
        Output::of(&request.date(date).unwrap())
    };
    let priced = format!("id,price_pct\n{ID},92");
    assert!(value(&[schedule], &priced).has("linker.face_of_another_day"));
    let with_board = value(&[schedule, board], &priced);
    assert_eq!(with_board.number(ID, "face"), 1756.57);
    assert!(!with_board.has("linker.face_of_another_day"));
    let with_face = value(&[schedule], &format!("id,face,price_pct\n{ID},1756.27,92"));
    assert_eq!(with_face.number(ID, "face"), 1756.27);
    assert!(!with_face.has("linker.face_of_another_day"));
}
