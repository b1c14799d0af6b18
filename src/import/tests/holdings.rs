//! Which of a document's tables and rows are holdings. The figures are invented.

use super::writers::{Format, Page};
use super::{Stop, assert_reads, codes, pictures, read, read_with};

const HELD: &str = "positions: id,quantity | RU000A0TEST1,150";

fn with_second_table(title: &str) -> String {
    format!(
        "Портфель\nISIN;Количество\nRU000A0TEST1;150\n\n{title}\nISIN;Количество\nRU000A0TEST1;40"
    )
}

#[test]
fn a_part_of_the_holdings_is_not_added_in_silence() {
    for title in [
        "Бумаги, переданные в залог",
        "Заблокированные на счете депо",
        "Погашение ценных бумаг",
    ] {
        assert_reads(&[(&with_second_table(title), &[HELD])]);
    }
    let warns = |title: &str| {
        codes(&read(with_second_table(title))).contains(&"import.added_again".to_owned())
    };
    assert!(warns("Бумаги под арестом"));
    assert!(!warns("Счёт 2"));
}

#[test]
fn records_under_different_parents_are_different_tables() {
    let report = r#"<report>
        <assets><item code="RU000A0TEST1" opening_position_fact="100" closing_position_plan="170" closing_position_fact="150"/></assets>
        <transfers><item operation_date="2026-03-11" isin="RU000A0TEST1" quantity="50"/></transfers>
        </report>"#;
    assert_reads(&[(report, &[HELD])]);
}

#[test]
fn a_short_position_is_negative() {
    for quantity in ["Исходящий остаток", "Количество"] {
        let file = format!(
            "ISIN;Тип позиции;{quantity}\nRU000A0TEST1;Длинная;150\nRU000A0TEST2;Короткая;30"
        );
        assert_reads(&[(&file, &[&format!("{HELD} | RU000A0TEST2,-30")])]);
    }
}

#[test]
fn a_row_that_only_names_a_section_of_the_account_has_the_security_above() {
    assert_reads(&[(
        "ISIN;Раздел счета;Остаток на конец дня\nRU000A0TEST1;Торговый;150\n;Основной;80",
        &[&format!("{HELD} | RU000A0TEST1,80")],
    )]);
}

#[test]
fn a_ledgers_money_is_not_added_to_its_pieces() {
    let ledger = Page::parse("Субконто|Показатели|Сальдо\nТест RU000A0TEST1|БУ|148500\n^|Кол.|150")
        .save(Format::Xlsx);
    let mapped = |answer: &str| read_with(&ledger, &[("import.columns", answer)]);
    assert_eq!(
        pictures(&mapped("positions:id=1,quantity=3").unwrap()),
        [HELD]
    );
    let Err(Stop::Ask(issue, _)) = mapped("positions:id=1,quantity=9") else {
        panic!("the ledger has no ninth column");
    };
    assert_eq!(issue.code(), "import.bad_mapping");
}

#[test]
fn a_t_invest_portfolio_gives_neither_its_cash_nor_its_virtual_positions() {
    let portfolio = r#"{"positions":[
        {"figi":"BBG00TEST001","instrumentType":"bond","quantity":{"units":"150","nano":0}},
        {"figi":"RUB000UTSTOM","instrumentType":"currency","quantity":{"units":"488","nano":0}}],
        "virtualPositions":[{"figi":"BBG00TEST002","instrumentType":"share","quantity":{"units":"3","nano":0}}]}"#;
    assert_reads(&[(portfolio, &["positions: id,quantity | BBG00TEST001,150"])]);
}
