//! The mean of RUONIA over six months, and its fixings from the compounded index.

use chrono::Datelike;
use fairbond::Method;

use super::{DATE, FLOATER, accrued, bond, day, fixings_to, kopecks};
use crate::support::{Output, assert_near};

/// OFZ 29008, at no discount, so that its dirty price adds up its payments.
const OFZ: &str = "name=ОФЗ 29008;face=1000;z_spread_bp=-1200";
/// The exchange's schedule repeats the running coupon.
const FLOWS: &str = "id,date,start,coupon,principal\nB,2026-04-08,2025-10-08,60,\n\
                     B,2026-10-07,2026-04-08,60,\nB,2027-04-07,2026-10-07,60,1000";

/// RUONIA is 10% from March 2025, and 16% from 2026-03-09.
fn a_year_of_fixings() -> String {
    let mut text = fixings_to(DATE);
    let days = day("2025-03-03").iter_days();
    for date in days.take_while(|&date| date < day("2025-11-03")) {
        if date.weekday().number_from_monday() <= 5 {
            text += &format!("\nRUONIA,{date},10");
        }
    }
    text
}

/// The next rate is set on Monday 2026-04-06. Of the 182 days before it, the last 28 are at 16%.
#[test]
fn an_old_federal_floater_pays_the_mean_of_six_months_plus_its_margin() {
    let fixings = a_year_of_fixings();
    let files = [("flows.csv", FLOWS), ("f.csv", fixings.as_str())];
    let output = bond(Method::Analytics, OFZ, &files, &[]);
    let mean = kopecks((154.0 * 10.0 + 28.0 * 16.0) / 182.0);
    let coupon = |index: f64| kopecks(10.0 * (index + 1.4) * 182.0 / 365.0);
    let expected = 60.0 + coupon(mean) + coupon(16.0) + 1000.0;
    assert_near(output.number("B", "dirty"), expected, 1e-8);
    assert!(output.row("B")["discount_margin_bp"].is_number());
}

#[test]
fn without_six_months_of_fixings_the_mean_names_the_first_day_that_it_needs() {
    let fixings = fixings_to(DATE);
    let files = [("flows.csv", FLOWS), ("f.csv", fixings.as_str())];
    let output = bond(Method::Analytics, OFZ, &files, &[]);
    let message = output.diagnostic("floater.no_fixing")["message"].to_string();
    assert!(message.contains("2025-10-06"), "{message}");

    let with_none = bond(Method::Analytics, OFZ, &files[..1], &[]);
    assert_near(with_none.number("B", "dirty"), 1180.0, 1e-8);
}

/// The Bank of Russia's index of the same fixings, from a Saturday on, in its workbook's layout.
fn from_index(decimals: usize, more: &[(&str, &str)]) -> Output {
    let mut text = "Дата,Индекс,1 месяц,3 месяца,6 месяцев".to_owned();
    let mut at_fixing = 4.0;
    let mut index = at_fixing * (1.0 + 0.10 / 365.0);
    let days = day("2025-11-01").iter_days();
    for date in days.take_while(|&date| date <= day(DATE)) {
        text += &format!("\n{date},{index:.decimals$},10,10,10");
        if date.weekday().number_from_monday() <= 5 {
            at_fixing = index;
        }
        let rate = if date < day("2026-03-09") { 0.10 } else { 0.16 };
        index += at_fixing * rate / 365.0;
    }
    let pairs = format!("{FLOATER};price_pct=100;fixing=compound");
    let files = [&[("index.csv", text.as_str())], more].concat();
    bond(Method::Analytics, &pairs, &files, &[])
}

#[test]
fn the_compounded_index_gives_its_fixings_unless_it_is_rounded() {
    let expected = accrued("fixing=compound");
    assert_eq!(from_index(14, &[]).number("B", "accrued"), expected);
    let with_both = from_index(14, &[("f.csv", &fixings_to(DATE))]);
    assert_eq!(with_both.number("B", "accrued"), expected);

    let rounded = from_index(6, &[]);
    assert!(rounded.has("import.index_gives_no_fixings"));
    assert!(rounded.row("B")["accrued"].is_null());
}
