//! Files that come back or come together: our own results, reports of two dates, a broker's coupons.

use fairbond::{Format, Method, Request, evaluate};

use super::analytics;
use crate::support::{Output, assert_near};

#[test]
fn results_that_are_dropped_back_are_not_taken_for_input() {
    for method in [
        Method::Analytics,
        Method::Ncc,
        Method::Nav,
        Method::Compare,
        Method::Stress,
    ] {
        let report = evaluate(&Request::new(method));
        for format in [Format::Csv, Format::Json, Format::Html] {
            let mut file = Vec::new();
            report.write(format, &mut file).unwrap();
            let output = Output::of(&Request::new(Method::Analytics).file("results", file));
            assert!(output.has("import.results"), "{method:?} {format:?}");
            assert!(output.rows().is_empty(), "{method:?} {format:?}");
        }
    }
}

#[test]
fn reports_of_two_dates_do_not_add_up_in_silence() {
    let report = |period: &str, quantity: u32| {
        format!(
            "Отчёт брокера за период с {period}\n\nДоговор;77\n\nISIN;Исходящий остаток\nRU000A0TEST1;{quantity}"
        )
    };
    let march = report("01.03.2026 по 31.03.2026", 150);
    let beside_march = |other: String| analytics(&[("march", &march), ("other", &other)]);
    assert!(
        beside_march(report("01.02.2026 по 28.02.2026", 100)).has("run.positions_of_two_dates")
    );
    assert!(
        !beside_march(report("01.01.2026 по 31.03.2026", 100)).has("run.positions_of_two_dates")
    );
}

/// A year before it pays 1,000 and a coupon of 100, a bond at par yields 10%.
#[test]
fn t_invest_s_coupons_join_its_bonds_by_figi() {
    let bonds = r#"{"instruments": [{"figi": "F1", "ticker": "A", "isin": "RU000A0TEST1", "couponQuantityPerYear": 1,
        "maturityDate": "2027-03-31T00:00:00Z", "nominal": {"currency": "rub", "units": "1000", "nano": 0}}]}"#;
    let coupons = r#"{"events": [{"figi": "F1", "couponDate": "2027-03-31T00:00:00Z",
        "couponStartDate": "2026-03-31T00:00:00Z", "payOneBond": {"currency": "rub", "units": "100", "nano": 0}}]}"#;
    let price = "id,price_pct\nA,100";
    let output = analytics(&[("coupons", coupons), ("bonds", bonds), ("price", price)]);
    assert_eq!(output.rows().len(), 1);
    assert_near(output.number("A", "ytm_pct"), 10.0, 1e-9);
}
