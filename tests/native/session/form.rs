//! The bond's form. Expected figures are closed forms, worked in each test.

use fairbond::Method;
use fairbond::internal::protocol::{Command, Edit, FormStep, Look, TypedCell, form_fields};

use super::Page;
use crate::support::assert_near;

/// A year from the curve's date, so 80 yields 25%.
const DISCOUNT: [(&str, &str); 6] = [
    ("id", "MINE"),
    ("face", "1000"),
    ("currency", "RUB"),
    ("maturity", "2027-03-31"),
    ("coupon_rate_pct", "0"),
    ("price_pct", "80"),
];

/// Its running period began on 2026-03-01, 30 days before the curve's date.
const FLOATER: [(&str, &str); 9] = [
    ("id", "MINE"),
    ("face", "1000"),
    ("maturity", "2027-02-28"),
    ("floating_index", "RUONIA"),
    ("margin_pct", "2"),
    ("index_rate_pct", "15"),
    ("fixing", "average"),
    ("coupon_period_days", "91"),
    ("price_pct", "100"),
];

impl Page {
    /// Types fields into the form. A later field replaces an earlier one of its name.
    fn type_bond(&mut self, fields: &[(&str, &str)]) {
        let mut cells: Vec<TypedCell> = Vec::new();
        for (name, text) in fields {
            cells.retain(|cell| cell.column != *name);
            cells.push(TypedCell::new(name, text));
        }
        self.send(Command::Form(FormStep::Type(cells)));
    }

    pub fn add_bond(&mut self, fields: &[(&str, &str)]) {
        self.type_bond(fields);
        self.send(Command::Form(FormStep::Keep));
    }

    fn shows_a_figure(&self) -> bool {
        format!("{:?}", self.view).contains("figures")
    }
}

fn with(
    base: &[(&'static str, &'static str)],
    more: &[(&'static str, &'static str)],
) -> Vec<(&'static str, &'static str)> {
    [base, more].concat()
}

#[test]
fn the_value_follows_each_key_within_one_step_of_undo() {
    let mut page = Page::with_bonds();
    for (price, yield_pct) in [("8", 1150.0), ("80", 25.0)] {
        page.type_bond(&with(&DISCOUNT, &[("price_pct", price)]));
        assert!(page.view.title == "MINE" && page.shows_a_figure());
        assert_near(page.results().number("MINE", "ytm_pct"), yield_pct, 1e-6);
    }
    page.send(Command::Form(FormStep::Keep));
    page.send(Command::Undo);
    assert_eq!(page.ids(), ["A", "B", "C"]);
    page.send(Command::Undo);
    assert!(page.shell.is_sample);
}

#[test]
fn half_typed_input_shows_no_figure() {
    let mut page = Page::with_bonds();
    for half_typed in [
        ("maturity", "31.03.2"),
        ("maturity", ""),
        ("put_date", "30.09.20"),
        ("put_pct", "101"),
        ("price_pct", "80,"),
        ("coupon_rate_pct", "-"),
        ("rating", "ruZ"),
        ("date 0", "2026-09-30"),
        ("id", "A"),
    ] {
        let blanks = [("put_date", ""), ("date 0", ""), ("principal_pct 0", "")];
        let finished = with(&DISCOUNT, &blanks);
        page.type_bond(&finished);
        assert!(page.shell.form.is_finished && page.shows_a_figure());
        page.type_bond(&with(&finished, &[half_typed]));
        assert!(!page.shell.form.is_finished, "{half_typed:?}");
        assert!(!page.shows_a_figure() && page.ids() == ["A", "B", "C"]);
    }
}

#[test]
fn a_typed_bond_ends_the_sample_and_cancel_brings_it_back() {
    let mut page = Page::new();
    page.type_bond(&DISCOUNT);
    assert!(!page.shell.is_sample && page.ids() == ["MINE"]);
    assert!(page.results().row("MINE")["z_spread_bp"].is_number());
    page.send(Command::Form(FormStep::Discard));
    let shell = &page.shell;
    assert!(shell.is_sample && !shell.can_undo && !shell.can_redo && !shell.unsaved);
}

#[test]
fn cancel_keeps_an_edit_that_came_between_two_keys() {
    let mut page = Page::with_bonds();
    page.type_bond(&DISCOUNT);
    page.edit(Edit::Date("2026-04-01".into()));
    page.type_bond(&with(&DISCOUNT, &[("id", "MINE 2")]));
    page.send(Command::Form(FormStep::Discard));
    assert!(page.ids() == ["A", "B", "C"] && page.shell.date == "2026-04-01");
}

#[test]
fn a_floater_accrues_at_the_typed_rate_within_its_limits() {
    let mut page = Page::with_bonds();
    // 1,000 × rate × 30 / 365.
    for (limit, accrued) in [
        (("cap_pct", ""), 13.97),
        (("cap_pct", "16"), 13.15),
        (("floor_pct", "20"), 16.44),
    ] {
        page.type_bond(&with(&FLOATER, &[limit]));
        assert_eq!(page.results().number("MINE", "accrued"), accrued);
    }
}

#[test]
fn a_typed_rate_values_no_other_floater_and_is_not_needed_beside_fixings() {
    let mut page = Page::with_bonds();
    let other = "id,face,maturity,floating_index,margin_pct,coupon_period_days,price_pct\nF,1000,2027-02-28,KEYRATE,2,91,100";
    page.import(&[("other.csv", other)]);
    let on_key_rate = with(&FLOATER, &[("floating_index", "KEYRATE")]);
    page.type_bond(&on_key_rate);
    assert!(page.results().row("F")["accrued"].is_null());
    let without_rate = with(&on_key_rate, &[("index_rate_pct", "")]);
    page.type_bond(&without_rate);
    assert_eq!(page.shell.form.missing, ["index_rate_pct"]);
    page.import(&[("key.csv", "date,key_rate_pct\n2026-01-01,10")]);
    page.type_bond(&without_rate);
    // 1,000 × 12% × 30 / 365.
    assert_eq!(page.results().number("MINE", "accrued"), 9.86);
}

#[test]
fn repayments_and_a_put_shape_the_schedule() {
    let mut page = Page::with_bonds();
    // Half of the face is repaid in a year, and the put takes the rest with it: 1,100 for 1,000.
    let terms = [
        ("maturity", "2029-03-30"),
        ("coupon_rate_pct", "10"),
        ("coupon_period_days", "365"),
        ("price_pct", "100"),
        ("date 0", "2027-03-31"),
        ("principal_pct 0", "50"),
    ];
    page.type_bond(&with(&DISCOUNT, &terms));
    // The payments are 600, 50 and 550, at 10%.
    let years = (600.0 / 1.1 + 2.0 * 50.0 / 1.21 + 3.0 * 550.0 / 1.331) / 1000.0;
    assert_near(
        page.results().number("MINE", "duration_days"),
        years * 365.0,
        1e-6,
    );
    page.type_bond(&with(
        &with(&DISCOUNT, &terms),
        &[("put_date", "2027-03-31")],
    ));
    assert_near(page.results().number("MINE", "duration_days"), 365.0, 1e-6);
}

#[test]
fn a_currency_with_no_curve_takes_a_flat_rate_and_is_stressed_on_it() {
    let mut page = Page::with_bonds();
    let in_yuan = with(&DISCOUNT, &[("currency", "CNY")]);
    page.type_bond(&in_yuan);
    assert_eq!(page.shell.form.missing_curve.as_deref(), Some("CNY"));
    page.add_bond(&with(&in_yuan, &[("curve_rate_pct", "5")]));
    page.look(Look::Method(Method::Stress));
    assert_near(page.results().number("MINE", "z_spread_bp"), 2000.0, 1e-6);
}

#[test]
fn a_put_after_maturity_and_a_repeated_repayment_date_are_problems() {
    let problems = |more: &[(&str, &str)]| {
        let mut page = Page::with_bonds();
        page.type_bond(&[&DISCOUNT, more].concat());
        let problems = page.shell.form.problems.iter();
        problems.map(|one| one.column.clone()).collect::<Vec<_>>()
    };
    assert_eq!(problems(&[("put_date", "2037-01-15")]), ["put_date"]);
    assert!(problems(&[("put_date", "2027-01-15")]).is_empty());
    let [first, second] = [0, 1].map(form_fields::repayment);
    let twice = [first[0].as_str(), &second[0]].map(|name| (name, "2027-01-15"));
    assert_eq!(problems(&twice), [second[0].as_str()]);
}
