//! The data panel's groups.

use std::collections::BTreeSet;

use fairbond::Lang;
use fairbond::internal::protocol::Look;

use super::Page;

#[test]
fn every_sheet_of_the_sample_is_listed_once_under_a_name_of_its_own() {
    for lang in [Lang::En, Lang::Ru] {
        let mut page = Page::new();
        page.look(Look::Lang(lang));
        let shell = &page.shell;
        let tables = || shell.data.groups.iter().flat_map(|group| &group.tables);
        let titles: BTreeSet<_> = tables().map(|table| &table.title).collect();
        assert_eq!(titles.len(), tables().count());
        let sheets = tables().flat_map(|table| &table.sheets);
        let names = sheets.map(|&index| (&shell.sheets[index].title, &shell.sheets[index].name));
        assert_eq!(names.collect::<BTreeSet<_>>().len(), shell.sheets.len());
    }
}

#[test]
fn a_table_covers_the_dates_of_all_its_files() {
    let mut page = Page::with_bonds();
    page.import(&[("old.csv", "date,tenor,rate_pct\n2026-01-12,1,9")]);
    let [holdings, terms, market, assumptions] = &page.shell.data.groups[..] else {
        panic!()
    };
    assert!(holdings.tables.is_empty() && assumptions.tables.is_empty());
    assert_eq!(
        (&*terms.tables[0].title, terms.tables[0].rows),
        ("Securities", 3)
    );
    assert_eq!(market.tables[0].dates, "2026-01-12 to 2026-03-31");
    assert_eq!(page.shell.sheets[2].dates, "on 2026-01-12");
}
