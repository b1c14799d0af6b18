//! Net assets on real histories, with no calendar. The expected figures come from a separate calculation
//! in Python on the same files, which takes the index's own dates as the trading days.

use fairbond::{Method, Request};

use crate::file;
use crate::support::{Output, assert_near};

fn request(date: &str, index_file: &str) -> Request {
    let request = Request::new(Method::Nav).date(date).unwrap();
    request
        .file("curve.csv", file("curve/moex_zcyc_params_2014-2026.csv"))
        .file("index.csv", file(index_file))
}

#[test]
fn an_index_spread_agrees() {
    // The second window spans the New Year holidays.
    for (date, expected) in [("2023-11-30", 173.5), ("2024-01-05", 208.0)] {
        let request = request(date, "history/index_RUCBTRNS_cp1251.csv")
            .file(
                "bond.csv",
                "id,face,maturity,coupon_rate_pct\nA,1000,2027-03-31,0\n",
            )
            .file("ratings.csv", "id,rating\nA,ruAAA\n");
        let output = Output::of(&request.set("nav.group_1_index", "RUCBTRNS").unwrap());
        assert_near(output.number("A", "spread_bp"), expected, 1e-9);
        assert!(!output.has("nav.few_days") && !output.has("nav.earlier_curves"));
    }
}

/// Sberbank's closes up to and including `last`, from a file that lists the latest day first.
fn closes_up_to(last: &str) -> String {
    let text = String::from_utf8(file("history/investing_style_SBER.csv")).unwrap();
    let rows = text
        .lines()
        .map(|line| line.trim_matches('"').split("\",\"").collect::<Vec<_>>());
    let rows = rows.skip_while(|cells| cells[0] != last);
    rows.fold("id,date,close,volume\n".to_owned(), |table, cells| {
        format!(
            "{table}SBER,{},{},1\n",
            cells[0],
            cells[1].replace(',', ".")
        )
    })
}

#[test]
fn beta_and_the_chained_price_agree() {
    // β is 0.82443, 0.81666 and 0.81367 on the three days. 12 June is a holiday.
    let days = [
        ("2023-06-09", 241.657_675_160_456),
        ("2023-06-13", 245.284_174_530_903_1),
        ("2023-06-14", 245.865_842_704_351),
    ];
    for (date, expected) in days {
        let request = request(date, "history/index_IMOEX_cp1251.csv")
            .file("share.csv", "id,kind\nSBER,share\n")
            .file("closes.csv", closes_up_to("08.06.2023"));
        assert_near(Output::of(&request).number("SBER", "price"), expected, 1e-9);
    }
}
