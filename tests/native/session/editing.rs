//! Importing, editing and looking at a case.

use fairbond::internal::protocol::{Command, Destination, Edit, Export, Form, Look, Pane};
use fairbond::{Format, Method, Request};
use proptest::prelude::*;
use serde_json::Value;

use super::{BONDS, CURVE, Page};
use crate::support::{Output, assert_near, seeded};

#[test]
fn the_users_securities_replace_the_sample_and_its_date() {
    let mut page = Page::new();
    assert!(page.shell.is_sample && !page.shell.unsaved && page.view.title == "SU26238RMFS4");
    page.import(&[("bonds.csv", BONDS)]);
    assert_eq!(
        (
            page.ids(),
            page.shell.sheets.len(),
            page.shell.date.as_str()
        ),
        (vec!["A", "B", "C"], 1, "2026-12-01")
    );
    assert_eq!(page.view.remarks[0].needs.as_deref(), Some("curves"));
    page.send(Command::Edit(Edit::SampleCurve));
    assert_eq!(
        (
            page.shell.sheets[1].rows,
            page.shell.date.as_str(),
            page.shell.is_sample
        ),
        (1, "2026-03-31", false)
    );
}

#[test]
fn the_samples_inflation_never_values_the_users_linker() {
    let mut page = Page::new();
    let linker = "id,bond_type,face,maturity,coupon_rate_pct,coupon_period_days,price_pct\n\
                  L,linker,1200,2030-06-05,2.5,182,80";
    page.import(&[("linker.csv", linker), ("curve.csv", CURVE)]);
    assert!(page.results().row("L")["z_spread_bp"].is_null());
    assert!(page.results().has("linker.needs_inflation"));
}

#[test]
fn any_table_of_the_users_ends_the_sample() {
    for table in ["tenor,rate_pct\n1,10", "id,quantity\nSU26238RMFS4,5"] {
        let mut page = Page::new();
        page.import(&[("own.csv", table)]);
        assert!(!page.shell.is_sample && page.shell.sheets.len() == 1);
    }
}

#[test]
fn undo_and_redo_cover_edits_and_imports() {
    let mut page = Page::with_bonds();
    page.type_into(0, 0, 4, "400");
    page.edit(Edit::RemoveRows(super::grid::cells(1, 0, 1, 1)));
    assert_eq!(page.ids(), ["A", "C"]);
    assert_near(page.results().number("A", "ytm_pct"), 150.0, 1e-9);
    page.send(Command::Undo);
    page.send(Command::Undo);
    assert_eq!(page.ids(), ["A", "B", "C"]);
    assert_near(page.results().number("A", "ytm_pct"), 25.0, 1e-9);
    page.send(Command::Undo);
    assert!(page.shell.is_sample && !page.shell.can_undo);
    (0..3).for_each(|_| page.send(Command::Redo));
    assert!(page.ids() == ["A", "C"] && !page.shell.can_redo);
}

#[test]
fn a_repeated_import_changes_nothing() {
    let mut page = Page::with_bonds();
    let before = page.shell.clone();
    page.import(&[("again.csv", BONDS)]);
    assert_eq!(page.shell, before);
}

#[test]
fn a_table_with_no_id_asks_whose_it_is_unless_only_one_bond_could_own_it() {
    let amounts = ("paste", "31.03.2027\t110\n30.03.2028\t1210");
    let mut page = Page::new();
    page.import(&[amounts, ("curve.csv", CURVE)]);
    assert_eq!(page.view.given.as_ref().unwrap().field, "dirty");
    page.send(Command::Edit(Edit::Given {
        id: "1".into(),
        field: "z_spread_bp".into(),
        text: "0".into(),
    }));
    assert_near(page.results().number("1", "dirty"), 1100.0, 1e-9);

    page.import(&[amounts]);
    assert_eq!(
        page.question.as_ref().unwrap().form,
        Form::Security(vec!["1".into()])
    );
    page.send(Command::Cancel);
    assert!(page.question.is_none() && page.ids() == ["1"]);
    page.import(&[amounts]);
    page.send(Command::Answer("Second".into()));
    assert_eq!(page.ids(), ["1", "Second"]);
}

#[test]
fn a_paste_made_while_a_question_is_open_waits_behind_it() {
    let mut page = Page::with_bonds();
    page.import(&[("amounts", "31.03.2027\t110")]);
    page.import(&[("positions", "id,quantity\nA,1")]);
    page.send(Command::Answer("D".into()));
    page.look(Look::Market(true));
    assert_eq!(
        (page.ids(), page.shell.sheets.len()),
        (vec!["A", "B", "C", "D"], 4)
    );
}

#[test]
fn what_an_import_left_out_stays_in_sight_and_goes_into_the_exports() {
    let mut page = Page::with_bonds();
    page.import(&[("positions.csv", "id,quantity,colour\nA,1,red")]);
    page.type_into(0, 0, 4, "400");
    assert!(page.notices[0].text.contains("colour"));
    page.send(Command::Look(Look::Dismiss));
    assert!(page.notices.is_empty() && page.results().has("import.ignored_columns"));
}

#[test]
fn a_bad_cell_is_kept_and_marked_and_the_others_are_still_valued() {
    let mut page = Page::with_bonds();
    page.type_into(0, 1, 4, "five hundred");
    page.send(Command::Look(page.causes[0].open.clone().unwrap()));
    let line = &page.grid.lines[1];
    assert_eq!(
        (
            line.note.as_str(),
            line.cells[4].as_str(),
            line.problems[0].column
        ),
        ("3", "five hundred", 4)
    );
    let output = page.results();
    assert!(output.row("B")["dirty"].is_null() && output.number("C", "dirty") == 625.0);
}

#[test]
fn the_list_sorts_filters_and_copies_what_it_shows() {
    let mut page = Page::with_bonds();
    let by_yield = Command::Look(Look::Sort {
        pane: Pane::List,
        column: 4,
    });
    for expected in [["A", "C", "B"], ["B", "C", "A"], ["A", "B", "C"]] {
        page.send(by_yield.clone());
        assert_eq!(page.ids(), expected);
    }
    page.send(Command::Look(Look::Filter {
        pane: Pane::List,
        text: "c".into(),
    }));
    let copied = String::from_utf8(page.export(Export::Copy(Pane::List))).unwrap();
    assert!(
        copied.starts_with("Security\tClean price, %\t")
            && copied.lines().count() == 2
            && copied.contains("\nC\t62.5\t0\t625\t"),
        "{copied}"
    );
    let report = String::from_utf8(page.export(Export::Results(Format::Html))).unwrap();
    assert!(
        report.contains("<h3>C</h3>")
            && !report.contains("<h3>A</h3>")
            && report.contains("1 of 3 securities")
    );
}

#[test]
fn a_cancelled_calculation_shows_no_figures_until_it_is_resumed() {
    let mut page = Page::with_bonds();
    page.engine
        .push(Command::Look(Look::Method(Method::Stress)));
    assert!(page.step());
    page.send(Command::Cancel);
    assert!(page.view.cancelled && page.view.head.is_empty() && page.list.lines.is_empty());
    page.send(Command::Resume);
    assert_eq!(page.ids(), ["A", "B", "C"]);
}

#[test]
fn a_wrong_date_or_setting_is_refused_and_not_applied() {
    let mut page = Page::with_bonds();
    let before = page.shell.clone();
    for edit in [
        Edit::Date("31.02.2026".into()),
        Edit::Set {
            key: "stress.quarters".into(),
            value: "500".into(),
        },
    ] {
        page.send(Command::Edit(edit));
        assert!(page.shell == before && page.notices.len() == 1);
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    /// The page recomputes only what an edit reached. The reference is a fresh run of the case that it saves.
    #[test]
    fn edits_give_the_results_of_a_fresh_run(edits in prop::collection::vec((0..3usize, 0..3usize, 0..5usize, 0..7usize), 1..8)) {
        let mut page = Page::with_bonds();
        page.import(&[("positions.csv", "id,quantity\nA,10\nB,20\nC,30")]);
        page.send(Command::Look(Look::Method(Method::Stress)));
        for (sheet, row, column, text) in edits {
            page.type_into(sheet, row, column, ["700", "12", "2028-06-30", "B", "", "oops", "2026-02-01"][text]);
        }
        let saved = page.export(Export::Case(Destination::Download));
        let shown = page.results();
        let fresh = Output::of(&Request::new(Method::Stress).file("case.json", saved));
        let errors = |output: &Output| output.diagnostics().iter().filter(|one| one["severity"] != "note").cloned().collect::<Vec<Value>>();
        prop_assert_eq!((shown.rows(), &shown.0["totals"], errors(&shown)), (fresh.rows(), &fresh.0["totals"], errors(&fresh)));
        prop_assert!(!page.shell.unsaved);
    }
}

#[test]
fn an_empty_table_of_the_users_own_ends_the_sample_until_it_is_undone() {
    let mut page = Page::new();
    let name = "scenarios".into();
    page.edit(Edit::NewTable { name });
    assert!(!page.shell.is_sample);
    assert_eq!((page.shell.sheets.len(), page.grid.lines.len()), (1, 1));
    page.send(Command::Undo);
    assert!(page.shell.is_sample);
}
