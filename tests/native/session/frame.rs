//! The list's marks and keyboard, remarks by cause, and the steps of the three ways in.

use fairbond::internal::protocol::{Concern, Edit, Export, Look, Pane, Remark, Step, Way};
use fairbond::{Format, Method, Severity};

use super::{CURVE, Page};

/// One-year bonds that repay 1,125. At 250 bp over a curve of 10%, each is worth 1,000.
fn bonds(ids: &[&str]) -> String {
    let row = |id| format!("\n{id},Alfa,1125,2027-03-31,0");
    let rows: String = ids.iter().map(row).collect();
    format!("id,issuer,face,maturity,coupon_rate_pct{rows}")
}

const RATINGS: (&str, &str) = ("ratings.csv", "id,agency,rating\nAlfa,Fitch,BB");
const SPREADS: (&str, &str) = ("spreads.csv", "rating,spread_bp\nBB,250");
/// RIGHT is booked at its value, HIGH 10% above it and LOW 20% below. UNKNOWN has no terms.
const POSITIONS: (&str, &str) = (
    "positions.csv",
    "id,quantity,book_value\nRIGHT,100,100000\nHIGH,100,110000\nLOW,100,80000\nUNKNOWN,1,1000",
);

fn reconciliation() -> Page {
    let mut page = Page::new();
    let bonds = bonds(&["RIGHT", "HIGH", "LOW"]);
    let curve = ("curve.csv", CURVE);
    page.import(&[("bonds.csv", &bonds), curve, RATINGS, SPREADS, POSITIONS]);
    page.look(Look::Method(Method::Compare));
    page
}

fn steps(page: &Page, way: Way) -> &[Step] {
    let mut all = page.checklists.all.iter();
    &all.find(|checklist| checklist.way == way).unwrap().steps
}

fn ticks(page: &Page, way: Way) -> Vec<bool> {
    steps(page, way).iter().map(|step| step.is_done).collect()
}

#[test]
fn attention_lists_the_unvalued_then_the_material_by_size() {
    let mut page = reconciliation();
    page.look(Look::Attention(true));
    assert_eq!(page.ids()[..3], ["UNKNOWN", "LOW", "HIGH"]);
    let marks = page.list.lines.iter().flat_map(|line| &line.mark);
    let concerns: Vec<Concern> = marks.map(|mark| mark.concern).collect();
    assert_eq!(
        concerns[..3],
        [Concern::NotValued, Concern::Material, Concern::Material]
    );
    assert!(page.list.lines[0].level.is_none() && page.list.lines[1].level.is_some());

    page.look(Look::Exception(1));
    assert_eq!(page.view.title, "LOW");
    assert_eq!(page.view.review.current, Some((1, Concern::Material)));
}

#[test]
fn the_keyboard_moves_the_selection_and_keeps_it_in_sight() {
    let ids: Vec<String> = (0..100).map(|number| format!("B{number}")).collect();
    let ids: Vec<&str> = ids.iter().map(String::as_str).collect();
    let mut page = Page::new();
    page.import(&[("bonds.csv", &bonds(&ids))]);
    page.look(Look::Fit {
        pane: Pane::List,
        rows: 25,
    });
    assert_eq!(page.list.lines.len(), 25);
    for (rows, selected, first) in [
        (1, "B1", 0),
        (25, "B26", 2),
        (i32::MAX, "B99", 75),
        (-30, "B69", 69),
        (i32::MIN, "B0", 0),
    ] {
        page.look(Look::Step(rows));
        assert_eq!((&*page.view.title, page.list.first), (selected, first));
    }
}

#[test]
fn remarks_of_one_cause_are_one_with_the_held_first() {
    let mut page = Page::new();
    let bonds = bonds(&["A", "B", "C", "D"]);
    let held = ("positions.csv", "id,quantity\nC,1");
    page.import(&[("bonds.csv", &bonds), ("curve.csv", CURVE), held]);
    page.look(Look::Market(true));
    let is_error = |remark: &&Remark| remark.severity == Severity::Error;
    let errors: Vec<_> = page.causes.iter().filter(is_error).collect();
    let [no_price] = errors[..] else {
        panic!("{errors:?}");
    };
    let alike = no_price.alike.as_ref().unwrap();
    assert_eq!(no_price.id.as_deref(), Some("C"));
    assert_eq!(
        (alike.securities, alike.held, alike.others.len()),
        (4, 1, 3)
    );
}

#[test]
fn the_sample_ticks_no_step() {
    let page = Page::new();
    let mut all = page.checklists.all.iter().flat_map(|one| &one.steps);
    assert!(all.all(|step| !step.is_done));
    assert_eq!(page.checklists.likeliest, None);
}

#[test]
fn the_steps_of_a_portfolio_follow_the_case() {
    let mut page = Page::new();
    page.import(&[POSITIONS]);
    assert!(!page.shell.is_sample);
    assert_eq!(page.checklists.likeliest, Some(Way::Portfolio));
    let done = [true, false, false, false, false, true, false, false];
    assert_eq!(ticks(&page, Way::Portfolio), done);
    assert!(
        steps(&page, Way::Portfolio)[2]
            .status
            .starts_with("4 bonds")
    );

    let bonds = bonds(&["RIGHT", "HIGH", "LOW", "UNKNOWN"]);
    page.import(&[
        ("bonds.csv", &bonds),
        ("curve.csv", CURVE),
        RATINGS,
        SPREADS,
    ]);
    assert_eq!(
        ticks(&page, Way::Portfolio)[..7],
        [true, true, true, true, true, true, false]
    );

    page.look(Look::Method(Method::Compare));
    for index in 0..page.view.review.count {
        assert!(!ticks(&page, Way::Portfolio)[6]);
        page.look(Look::Exception(index));
    }
    page.export(Export::Results(Format::Html));
    assert_eq!(ticks(&page, Way::Portfolio), [true; 8]);
    page.edit(Edit::Date("2026-04-01".into()));
    assert!(
        !ticks(&page, Way::Portfolio)[7],
        "the report is out of date"
    );
}

#[test]
fn a_priced_bond_on_a_curve_has_every_step_done() {
    let page = Page::with_bonds();
    assert_eq!(page.checklists.likeliest, Some(Way::Bond));
    assert_eq!(ticks(&page, Way::Bond), [true; 4]);
}
