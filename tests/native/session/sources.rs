//! A source's origin, warnings and refusal, through undo, saving, reopening and the exports.

use fairbond::internal::protocol::{Command, Edit, Export, Look, TypedCell};
use fairbond::{Format, Lang, Method, Request, Severity};

use super::{Page, REFUSED, WITH_WARNING};
use crate::support::Output;

const IGNORED: &str = "import.ignored_columns";
const BAD_SYNTAX: &str = "import.bad_syntax";

fn is_complete(page: &mut Page) -> bool {
    page.look(Look::Method(Method::Nav));
    let output = page.results();
    let totals = output.0["totals"].as_array().unwrap();
    let net_assets = totals.iter().find(|row| row["item"] == "net_assets");
    net_assets.unwrap()["complete"].as_bool().unwrap()
}

#[test]
fn a_refused_file_leaves_the_sample_and_its_total_is_incomplete_until_the_file_is_removed() {
    let mut page = Page::new();
    assert!(is_complete(&mut page));
    page.import(&[REFUSED]);
    assert_eq!(page.notices[0].severity, Severity::Error);
    assert!(page.shell.is_sample && !page.taken && !is_complete(&mut page));
    assert!(page.view.remarks[0].place.contains(REFUSED.0));

    let card = page.shell.data.empty_sources[0].clone();
    assert!(card.is_refused && card.name == REFUSED.0);
    page.edit(Edit::RemoveSource {
        source: card.source,
    });
    assert!(page.shell.data.empty_sources.is_empty() && is_complete(&mut page));
    page.send(Command::Undo);
    assert!(!is_complete(&mut page));
}

#[test]
fn a_corrected_file_replaces_its_refusal() {
    let mut page = Page::with_bonds();
    page.import(&[REFUSED]);
    page.import(&[(REFUSED.0, "id,quantity\nA,1")]);
    assert!(page.shell.data.empty_sources.is_empty() && !page.results().has(BAD_SYNTAX));
}

#[test]
fn undo_and_redo_cover_warnings_and_refusals() {
    let mut page = Page::with_bonds();
    let reported = |page: &mut Page| [IGNORED, BAD_SYNTAX].map(|code| page.results().has(code));
    page.import(&[WITH_WARNING, REFUSED]);
    assert_eq!(reported(&mut page), [true, true]);
    page.send(Command::Undo);
    assert!(page.notices.is_empty());
    assert_eq!(reported(&mut page), [false, false]);
    page.send(Command::Redo);
    assert!(page.notices[0].text.contains("colour"));
    assert_eq!(reported(&mut page), [true, true]);
    page.edit(Edit::RemoveSheet { sheet: 2 });
    assert_eq!(reported(&mut page), [false, true]);
    page.edit(Edit::Clear);
    page.send(Command::Undo);
    page.send(Command::Undo);
    assert_eq!(reported(&mut page), [true, true]);
}

#[test]
fn warnings_and_refusals_are_reopened_in_either_language_and_reach_the_report() {
    let mut first = Page::with_bonds();
    first.import(&[WITH_WARNING, REFUSED]);
    let mut second = Page::new();
    second.import(&[("case.json", &first.save())]);
    assert!(!second.shell.unsaved && second.shell.data.empty_sources[0].is_refused);
    for lang in [Lang::En, Lang::Ru] {
        first.look(Look::Lang(lang));
        second.look(Look::Lang(lang));
        let report = String::from_utf8(second.export(Export::Results(Format::Html))).unwrap();
        for code in [IGNORED, BAD_SYNTAX] {
            let original = first.results().diagnostic(code).clone();
            assert_eq!(second.results().diagnostic(code), &original);
            assert!(report.contains(original["message"].as_str().unwrap()));
        }
    }
}

#[test]
fn a_saved_sample_is_still_called_invented_and_still_makes_way() {
    let mut russian = Page::new();
    russian.look(Look::Lang(Lang::Ru));
    russian.edit(Edit::Sample);
    let cases = [
        &russian.save(),
        include_str!("../../fixtures/case-1-sample-en.json"),
        include_str!("../../fixtures/case-1-sample-ru.json"),
    ];
    for case in cases {
        let request = Request::new(Method::Analytics).file("case.json", case);
        assert!(Output::of(&request).has("run.sample"));
        let mut page = Page::with_bonds();
        page.import(&[("case.json", case)]);
        assert!(page.shell.is_sample && page.results().has("run.sample"));
        page.import(&[("bonds.csv", super::BONDS)]);
        assert!(!page.shell.is_sample && page.shell.sheets.len() == 1);
    }
}

#[test]
fn a_file_that_is_called_sample_is_not_the_sample() {
    let mut page = Page::new();
    page.import(&[("Sample", super::BONDS)]);
    assert!(!page.shell.is_sample && !page.results().has("run.sample"));
}

#[test]
fn typed_rows_share_a_sheet_whatever_the_language() {
    let mut page = Page::with_bonds();
    for (lang, id) in [(Lang::En, "X"), (Lang::Ru, "Y")] {
        page.look(Look::Lang(lang));
        page.edit(Edit::Tick {
            table: "securities".into(),
            row: vec![TypedCell::new("id", id)],
            on: true,
        });
    }
    let typed = page.shell.sheets.last().unwrap();
    assert_eq!((typed.source.as_str(), typed.rows), ("Ручной ввод", 2));
}
