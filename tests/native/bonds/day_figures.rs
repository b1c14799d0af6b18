//! The face and accrued interest of the valuation day. The bonds are invented, and each expected
//! figure is worked by hand beside it.

use fairbond::Method;
use serde_json::json;

use super::{CURVE, SCENARIO, iss};
use crate::support::{Output, assert_near, run};

const ID: &str = "RU000A000001";
const DAY: &str = "2026-03-30";
const QUOTE: (&str, &str) = (
    "quotes.csv",
    "id,date,market_price_3,volume\nRU000A000001,2026-03-30,90,5",
);
/// The exchange's own day: 90% of a face of 800, and 12 accrued.
const HISTORY: (&str, &str) = (
    "history.csv",
    "SECID;BOARDID;TRADEDATE;CLOSE;MARKETPRICE3;VOLUME;ACCINT;FACEVALUE\n\
     RU000A000001;TQCB;2026-03-30;90;90;10;12;800",
);

/// A board row of a bond that pays every 100 days.
#[derive(Clone, Copy)]
struct Board {
    day: &'static str,
    settlement: &'static str,
    next_coupon_date: &'static str,
    face: f64,
    rate_pct: f64,
    accrued: f64,
    bond_type: &'static str,
}

/// It accrues 0.20 a day, and on `DAY` has run for 60 days.
const MARCH: Board = Board {
    day: DAY,
    settlement: "2026-03-31",
    next_coupon_date: "2026-05-09",
    face: 800.0,
    rate_pct: 9.125,
    accrued: 12.2,
    bond_type: "Фикс с известным купоном",
};

/// The next period, at 0.10 a day on a smaller face.
const JUNE: Board = Board {
    day: "2026-06-01",
    settlement: "2026-06-02",
    next_coupon_date: "2026-08-17",
    face: 500.0,
    rate_pct: 7.3,
    accrued: 2.4,
    ..MARCH
};

impl Board {
    fn text(self) -> String {
        let coupon = (self.face * self.rate_pct / 3.65).round() / 100.0;
        iss(&json!({
            "securities": {"SECID": ID, "BOARDID": "TQCB", "FACEVALUE": self.face,
                "COUPONPERCENT": self.rate_pct, "COUPONVALUE": coupon, "COUPONPERIOD": 100,
                "NEXTCOUPON": self.next_coupon_date, "MATDATE": "2027-06-13",
                "ACCRUEDINT": self.accrued, "SETTLEDATE": self.settlement,
                "BONDTYPE": self.bond_type},
            "marketdata": {"SECID": ID, "BOARDID": "TQCB", "LAST": 90,
                "SYSTIME": format!("{} 18:00:00", self.day)},
        }))
    }
}

fn nav(date: &str, files: &[(&str, &str)]) -> Output {
    run(Method::Nav, date, &[files, &[CURVE]].concat(), &[])
}

#[test]
fn a_later_board_does_not_override_the_days_own_board_or_history() {
    for bond_type in [MARCH.bond_type, "Флоатер", "Линкер"] {
        let march = Board { bond_type, ..MARCH }.text();
        let june = Board { bond_type, ..JUNE }.text();
        for of_day in [("march.json", march.as_str()), HISTORY] {
            let output = nav(DAY, &[of_day, ("june.json", &june), QUOTE]);
            assert_eq!(output.number(ID, "dirty"), 720.0 + 12.0, "{bond_type}");
        }
    }
}

#[test]
fn no_model_prices_a_guess_whose_face_is_not_the_days() {
    let june = JUNE.text();
    let price = ("price.csv", "id,price_pct\nRU000A000001,90");
    let files = [HISTORY, ("june.json", &june), price, CURVE, SCENARIO];
    let output = run(Method::Stress, DAY, &files, &[]);
    assert!(output.has("terms.needs_schedule"));
}

#[test]
fn a_guess_stepped_back_before_its_running_period_gets_a_warning() {
    let on_day_from = |board: Board| nav(DAY, &[("board.json", &board.text()), QUOTE]);
    assert!(on_day_from(JUNE).has("terms.stepped_back"));
    assert!(!on_day_from(MARCH).has("terms.stepped_back"));
}

#[test]
fn a_market_price_takes_the_days_face_where_listed_flows_have_another() {
    let flows = (
        "flows.csv",
        "id,start,date,coupon,principal\nRU000A000001,2026-01-29,2026-05-09,20,\n\
         RU000A000001,2026-05-09,2027-06-13,80,1400",
    );
    let march = MARCH.text();
    for of_day in [("march.json", march.as_str()), HISTORY] {
        let output = nav(DAY, &[of_day, flows, QUOTE]);
        assert_eq!(output.number(ID, "dirty"), 720.0 + 12.0);
        assert!(output.has("terms.day_differs"));
    }
}

#[test]
fn a_face_published_with_no_accrued_interest_still_serves_the_market_price() {
    // The schedule accrues 35 × 60 / 100 = 21 on 1,400, which is 12 on the published 800.
    let flows = (
        "flows.csv",
        "id,start,date,coupon,principal\nRU000A000001,2026-01-29,2026-05-09,35,1400",
    );
    let quote = "id,date,market_price_3,published_face\nRU000A000001,2026-03-30,90,800";
    let output = nav(DAY, &[flows, ("quotes.csv", quote)]);
    assert_eq!(output.number(ID, "dirty"), 720.0 + 12.0);
    assert!(output.has("terms.accrued_scaled"));
}

#[test]
fn a_closed_day_takes_fridays_face_where_listed_flows_have_another() {
    // On Saturday 4 April the schedule has accrued 35 × 65 / 100 on 1,400, which is 13 on 800.
    let flows = "id,start,date,coupon,principal\nRU000A000001,2026-01-29,2026-05-09,35,1400";
    let friday = HISTORY.1.replace("2026-03-30", "2026-04-03");
    let output = nav("2026-04-04", &[("f.csv", flows), ("history.csv", &friday)]);
    assert_eq!(output.number(ID, "dirty"), 720.0 + 13.0);
    assert!(output.has("terms.accrued_scaled"));
}

#[test]
fn net_assets_say_that_nsds_price_is_of_another_face() {
    let flows = "id,start,date,coupon,principal\nRU000A000001,2026-01-29,2026-05-09,35,1400";
    let warns = |face: u32| {
        let feed = json!([{"val_date": "2026-04-03", "isin": ID, "nominal": face, "rate": 98,
            "rate_lbound": 97, "rate_ubound": 99, "method_number": 2}]);
        let files = [("f.csv", flows), ("feed.json", &feed.to_string())];
        nav("2026-04-04", &files).has("nav.nsd_face")
    };
    assert!(warns(800));
    assert!(!warns(1400));
}

#[test]
fn a_closed_day_takes_the_last_published_face_and_not_a_later_boards() {
    // On Saturday 4 April the guess has accrued 65 days at 0.10 on 500, which is 10.40 on 800.
    let friday = HISTORY.1.replace("2026-03-30", "2026-04-03");
    let june = JUNE.text();
    let output = nav(
        "2026-04-04",
        &[("history.csv", &friday), ("june.json", &june)],
    );
    assert_eq!(output.number(ID, "dirty"), 720.0 + 10.4);
    assert!(output.has("terms.accrued_scaled"));
}

#[test]
fn a_linkers_typed_face_is_no_mismatch_with_the_exchanges_schedule() {
    let schedule = iss(&json!({
        "coupons": {"secid": ID, "coupondate": "2027-03-30", "startdate": DAY,
            "value": 34, "valueprc": 2},
        "amortizations": {"secid": ID, "amortdate": "2027-03-30", "facevalue": 1700, "value": 1700},
    }));
    let typed = ("bond.csv", "id,bond_type,face\nRU000A000001,linker,1600");
    let output = nav(DAY, &[("schedule.json", &schedule), typed, QUOTE]);
    assert_eq!(output.number(ID, "dirty"), 1440.0);
    assert!(!output.has("input.principal_mismatch"));
}

/// Its own coupon gives 12.20 accrued.
const CONTRADICTED: Board = Board {
    accrued: 15.0,
    ..MARCH
};

#[test]
fn a_contradicted_guess_gives_no_market_price_after_its_running_period() {
    let quote = "id,date,market_price_3,volume\nRU000A000001,2026-05-12,90,5";
    let board = CONTRADICTED.text();
    let output = nav("2026-05-12", &[("b.json", &board), ("quotes.csv", quote)]);
    assert!(output.row(ID)["dirty"].is_null());
    assert!(output.has("terms.outside_running_period"));
}

#[test]
fn a_typed_period_alone_does_not_lift_the_refusal_of_a_contradicted_row() {
    let board = CONTRADICTED.text();
    let stress = |typed| {
        let files = [("b.json", &*board), ("bond.csv", typed), CURVE, SCENARIO];
        run(Method::Stress, DAY, &files, &[])
    };
    let period = stress("id,price_pct,coupon_period_days\nRU000A000001,90,100");
    assert!(period.has("terms.needs_schedule"));
    let whole = stress(
        "id,price_pct,coupon_period_days,coupon_rate_pct,maturity\n\
         RU000A000001,90,100,9.125,2027-06-13",
    );
    assert!(whole.row(ID)["dirty"].is_number());
}

#[test]
fn a_bond_in_default_owes_the_same_face_before_and_after_maturity() {
    let flows = (
        "flows.csv",
        "id,date,principal\nRU000A000001,2025-02-19,600",
    );
    for maturity in ["2026-02-18", "2027-02-17"] {
        let bond = format!(
            "id,face,maturity,coupon_rate_pct,coupon_period_days,defaulted\n\
             {ID},1000,{maturity},18,182,yes"
        );
        let output = nav(DAY, &[("bond.csv", &bond), flows, QUOTE]);
        assert_eq!(output.number(ID, "dirty"), 360.0, "{maturity}");
        assert!(output.has("terms.repayments_taken_as_made"));
        // The exchange's face tells that only 200 of the 600 was paid.
        let output = nav(DAY, &[("bond.csv", &bond), flows, HISTORY]);
        assert_eq!(output.number(ID, "dirty"), 720.0, "{maturity}");
    }
}

#[test]
fn a_typed_mortgage_bond_has_a_market_price_in_its_running_period_and_no_model() {
    let bond = (
        "bond.csv",
        "id,face,maturity,coupon_rate_pct,coupon_period_days,next_coupon_date,bond_type,price_pct\n\
         RU000A000001,800,2040-12-26,9.125,100,2026-05-09,mortgage,90",
    );
    assert_eq!(nav(DAY, &[bond, QUOTE]).number(ID, "dirty"), 720.0 + 12.0);
    for method in [Method::Analytics, Method::Stress] {
        let output = run(method, DAY, &[bond, CURVE, SCENARIO], &[]);
        assert!(output.has("schedule.needs_schedule"), "{method:?}");
    }
}

#[test]
fn a_put_in_the_ex_coupon_days_does_not_pay_the_sellers_coupon() {
    let bond = "id,issuer_type,face,maturity,coupon_rate_pct,coupon_period_days,ex_coupon_days,put_date\n\
        PUT,government,1000,2029-10-01,16,182,10,2026-04-03";
    let output = run(Method::Nsd, "2026-03-31", &[("bond.csv", bond), CURVE], &[]);
    // The put is three days before the coupon: 79.78 × 179 / 182 − 79.78 = −1.32.
    let expected = 998.68 * libm::pow(1.14, -3.0 / 365.0);
    assert_near(output.number("PUT", "dirty"), expected, 0.011);
}
