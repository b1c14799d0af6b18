//! The page and `evaluate` give the same result object for the same files.

use fairbond::internal::protocol::{Command, Edit, Look};
use fairbond::{Lang, Method, Request};

use super::{BONDS, CURVE, Page, REFUSED, WITH_WARNING, files};
use crate::support::Output;

const METHODS: [Method; 7] = [
    Method::Analytics,
    Method::Stress,
    Method::Ncc,
    Method::Nsd,
    Method::Nav,
    Method::Compare,
    Method::Curve,
];

/// Two days of a curve, and prices of the earlier day, so that rules for the date would differ.
const FILES: [(&str, &str); 8] = [
    ("bonds.csv", BONDS),
    REFUSED,
    ("earlier.csv", "date,tenor,rate_pct\n2026-03-27,1,12"),
    ("curve.csv", CURVE),
    ("curve again.csv", CURVE),
    (
        "priced.csv",
        "id,face,maturity,coupon_rate_pct,price_pct,price_date\nD,1000,2027-03-31,0,90,2026-03-27",
    ),
    (
        "quotes.csv",
        "id,date,close,bid,offer,low,high,volume\nA,2026-03-27,80,80,80.1,79,81,5000",
    ),
    WITH_WARNING,
];

fn evaluated(method: Method, files: &[(&str, &str)], date: Option<&str>, lang: Lang) -> Output {
    let mut request = Request::new(method).lang(lang);
    if let Some(date) = date {
        request = request.date(date).unwrap();
    }
    for (name, text) in files {
        request = request.file(name, *text);
    }
    Output::of(&request)
}

/// Compares both the exported JSON and the element's event with `evaluate`, for every method.
fn assert_fronts_agree(page: &mut Page, files: &[(&str, &str)], date: Option<&str>, lang: Lang) {
    for method in METHODS {
        page.look(Look::Method(method));
        let expected = evaluated(method, files, date, lang).0;
        assert_eq!(page.announced, expected, "{method:?} at {date:?}");
        assert_eq!(page.results().0, expected, "{method:?} at {date:?}");
    }
}

#[test]
fn dropped_files_give_the_same_object_with_and_without_a_date() {
    let nav = evaluated(Method::Nav, &FILES, None, Lang::En);
    assert!(nav.has("import.bad_syntax") && nav.has("import.ignored_columns"));
    assert_eq!(nav.0["date"], "2026-03-31");

    let mut page = Page::new();
    page.import(&FILES);
    assert_fronts_agree(&mut page, &FILES, None, Lang::En);
    page.edit(Edit::Date("2026-03-27".into()));
    assert_fronts_agree(&mut page, &FILES, Some("2026-03-27"), Lang::En);
}

#[test]
fn a_hosts_files_give_the_same_object_with_and_without_a_date() {
    let mut page = Page::new();
    page.look(Look::Lang(Lang::Ru));
    for date in [None, Some("2026-03-27")] {
        page.send(Command::Load {
            files: files(&FILES),
            date: date.map(str::to_owned),
            settings: Vec::new(),
        });
        assert_fronts_agree(&mut page, &FILES, date, Lang::Ru);
    }
}

#[test]
fn a_saved_case_gives_the_same_object_at_its_own_date() {
    let mut page = Page::new();
    page.import(&FILES);
    page.edit(Edit::Date("2026-03-27".into()));
    let saved = page.save();
    let case = [("case.json", saved.as_str())];
    page.import(&case);
    assert_eq!(page.shell.date, "2026-03-27");
    assert_fronts_agree(&mut page, &case, None, Lang::En);
    assert_eq!(page.shell.date_advice.unwrap().date, "2026-03-27");
}

#[test]
fn no_files_give_the_same_sample() {
    assert_fronts_agree(&mut Page::new(), &[], None, Lang::En);
}

#[test]
fn the_page_points_out_prices_of_another_day_until_a_date_is_set() {
    let mut page = Page::new();
    page.import(&FILES);
    let advice = page.shell.date_advice.clone().unwrap();
    assert_eq!(page.shell.date, "2026-03-31");
    assert_eq!(advice.reason, "The prices are of 2026-03-27.");
    page.edit(Edit::Date(advice.date));
    assert_eq!(page.shell.date, "2026-03-27");
    assert_eq!(page.shell.date_advice, None);
}

#[test]
fn only_the_page_falls_back_on_today_and_it_says_so() {
    let undated = [("bonds.csv", BONDS)];
    let mut page = Page::new();
    page.import(&undated);
    assert_eq!(page.results().0["date"], "2026-12-01");
    assert!(page.results().has("run.date_today") && page.shell.date_origin.starts_with("today"));
    let evaluated = evaluated(Method::Analytics, &undated, None, Lang::En);
    assert!(evaluated.0["date"].is_null() && evaluated.rows().is_empty());
}
