//! Corrections to the prices of NCC and of net assets. Expected figures are worked by hand.

use fairbond::Method;

use crate::support::{assert_near, run};

const DATE: &str = "2026-03-31";
const CURVE: (&str, &str) = ("curves.csv", "curve,tenor,rate_pct\nRUB,1,10");
const ZERO_COUPON: (&str, &str) = (
    "securities.csv",
    "id,issuer,face,maturity,coupon_rate_pct,issue_size\nRU000A100AA1,Alfa,1000,2027-03-31,0,1000000",
);
const ID: &str = "RU000A100AA1";

#[test]
fn an_appraisers_money_follows_the_face_that_is_left() {
    let files = [
        (
            "flows.csv",
            "id,date,start,coupon,principal\nA,2026-01-14,2025-07-16,100,500\nA,2026-07-15,2026-01-14,50,500",
        ),
        (
            "outside.csv",
            "id,date,source,unit_value\nA,2025-12-31,appraiser,1080",
        ),
    ];
    // 168 of 182 days had accrued on the report's date, and 76 of 182 have now.
    let dirty = (1080.0 - 92.31) / 2.0 + 20.88;
    assert_near(
        run(Method::Nav, DATE, &files, &[]).number("A", "dirty"),
        dirty,
        1e-9,
    );
}

#[test]
fn lack_of_data_is_no_reason_for_a_zero() {
    let mut files = vec![ZERO_COUPON, CURVE];
    let more = [
        (
            "nav.no_ratings_loaded",
            ("ratings.csv", "id,rating\nAlfa,NR"),
        ),
        (
            "nav.no_indices_loaded",
            (
                "indices.csv",
                "index,date,yield_pct,duration_days\nRUCBTR2B3B,2026-03-31,25,500",
            ),
        ),
    ];
    for (code, file) in more {
        let output = run(Method::Nav, DATE, &files, &[]);
        assert!(output.row(ID)["dirty"].is_null());
        assert!(output.has(code), "{code}");
        files.push(file);
    }
    assert_eq!(
        run(Method::Nav, DATE, &files, &[]).row(ID)["source"],
        "zero"
    );
}

#[test]
fn a_federal_bond_in_yuan_has_a_level_one() {
    let files = [
        (
            "securities.csv",
            "id,issuer_type,currency,face,maturity,coupon_rate_pct\nY,government,CNY,1000,2027-03-31,0",
        ),
        (
            "quotes.csv",
            "id,date,close,wap,volume\nY,2026-03-31,95,95,10",
        ),
    ];
    let output = run(Method::Nav, DATE, &files, &[]);
    assert_eq!(output.row("Y")["level"], 1);
    assert!(output.has("nav.no_bid"));
}

/// Four days of March, which are over 15% of its 22.
fn history(board: &str, price: u32, volume: u32) -> String {
    let mut text = "BOARDID;TRADEDATE;SECID;CLOSE;MARKETPRICE3;VOLUME\n".to_owned();
    for day in [26, 27, 30, 31] {
        text += &format!("{board};2026-03-{day};{ID};{price};90;{volume}\n");
    }
    text
}

#[test]
fn negotiated_deals_add_their_volume_and_not_their_price() {
    // 0.05% of the issue is 500 pieces.
    let main = history("TQCB", 90, 10);
    let negotiated = history("PSOB", 70, 115);
    let files = [
        ZERO_COUPON,
        ("main.csv", &main),
        ("negotiated.csv", &negotiated),
    ];
    assert_ne!(run(Method::Ncc, DATE, &files[..2], &[]).row(ID)["level"], 1);
    assert_eq!(run(Method::Ncc, DATE, &files, &[]).row(ID)["level"], 1);
    assert_eq!(
        run(Method::Nav, DATE, &files, &[]).number(ID, "clean_pct"),
        90.0
    );
}

#[test]
fn a_currency_bonds_spread_to_the_rouble_curve_is_no_credit_spread() {
    let spread_from_peer_in = |currency: &str| {
        let history = format!(
            "BOARDID;TRADEDATE;SECID;CLOSE;VOLUME;FACEUNIT;ZSPREADBP\nTQCB;{DATE};RU000A100BB2;90;10;{currency};300"
        );
        let files = [
            ZERO_COUPON,
            CURVE,
            ("history.csv", &history),
            ("issuers.csv", "id,issuer\nRU000A100BB2,Alfa"),
            ("ratings.csv", "id,rating,agency\nAlfa,BB,Fitch"),
        ];
        run(Method::Ncc, DATE, &files, &[]).row(ID)["spread_bp"].as_f64()
    };
    assert_near(spread_from_peer_in("SUR").unwrap(), 300.0, 1e-9);
    assert_eq!(spread_from_peer_in("USD"), None);
}

#[test]
fn a_national_rating_is_mapped_only_by_the_setting() {
    let spreads = (
        "spreads.csv",
        "rating,credit_spread_bp\nBBB-,100\nBB+,200\nBB,300\nB-,900",
    );
    for (rating, mapped) in [
        ("ruAAA", 100.0),
        ("ruAA+", 200.0),
        ("ruAA", 200.0),
        ("A+(RU)", 300.0),
    ] {
        let ratings = format!("id,rating\nAlfa,{rating}");
        let files = [ZERO_COUPON, CURVE, spreads, ("ratings.csv", &ratings)];
        for (setting, spread) in [("no", 900.0), ("yes", mapped)] {
            let output = run(
                Method::Ncc,
                DATE,
                &files,
                &[("ncc.national_ratings", setting)],
            );
            assert_near(output.number(ID, "spread_bp"), spread, 1e-9);
        }
    }
}
