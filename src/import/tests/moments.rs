//! Positions of several dates in one file.

use super::{codes, pictures, read};

const CLOSING: &str = "positions: id,quantity | RU000A0TEST1,150";

fn table(title: &str, header: &str, quantity: u32) -> String {
    format!("{title}\nISIN;{header}\nRU000A0TEST1;{quantity}\n\n")
}

#[test]
fn of_two_tables_that_differ_only_in_date_the_later_is_taken() {
    let titles = [
        ("Портфель на 31.12.2025", "Портфель на 31.03.2026"),
        (
            "Остатки на 31 декабря 2025 г.",
            "Остатки на 31 марта 2026 г.",
        ),
        ("Holdings as of 2025-12-31", "Holdings as of 2026-03-31"),
        ("По состоянию на;31.12.2025", "По состоянию на;31.03.2026"),
        ("31.12.2025", "31.03.2026"),
        ("Счёт 7 за декабрь 2025", "Счёт 7 за март 2026"),
        ("Счёт 7 на 31.12.2025", "Счёт 7 на 31.03.2026"),
        ("Отчёт от 31.12.2025", "Отчёт от 31.03.2026"),
    ];
    let mut pairs = vec![[
        table("", "Количество на 31.12.2025", 100),
        table("", "Количество на 31.03.2026", 150),
    ]];
    for (earlier, later) in titles {
        for header in ["Количество", "Кол-во бумаг"] {
            pairs.push([table(earlier, header, 100), table(later, header, 150)]);
        }
    }
    for [earlier, later] in pairs {
        for file in [
            format!("ООО «Ромашка»\n{earlier}{later}"),
            format!("{later}{earlier}"),
        ] {
            let imported = read(&file);
            assert_eq!(pictures(&imported), [CLOSING], "{file}");
            assert!(codes(&imported).contains(&"import.earlier_table".to_owned()));
        }
    }
}

#[test]
fn a_worksheet_s_name_is_its_title() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (name, quantity) in [
        ("31.03.2026", "150"),
        ("31.12.2025", "100"),
        ("Сделки", "50"),
    ] {
        let sheet = workbook.add_worksheet().set_name(name).unwrap();
        let rows = [["ISIN", "Количество"], ["RU000A0TEST1", quantity]];
        sheet.write_row_matrix(0, 0, rows).unwrap();
    }
    assert_eq!(
        pictures(&read(workbook.save_to_buffer().unwrap())),
        [CLOSING]
    );
}

#[test]
fn tables_of_other_accounts_or_of_other_purchases_all_count() {
    for (first, second) in [
        ("Счёт 1 на 30.03.2026", "Счёт 2 на 31.03.2026"),
        (
            "Счёт 1\nОстатки на 30.03.2026",
            "Счёт 2\nОстатки на 31.03.2026",
        ),
        ("Куплены 15.01.2026", "Куплены 20.02.2026"),
        ("Договор 1 от 15.01.2020", "Договор 2 от 20.02.2021"),
    ] {
        let file = table(first, "Количество", 100) + &table(second, "Количество", 150);
        assert_eq!(read(&file).sheets.len(), 2, "{file}");
    }
}

#[test]
fn a_column_of_reporting_dates_gives_the_latest() {
    let imported = read(
        "Отчётная дата;ISIN;Количество\n31.12.2025;RU000A0TEST1;100\n31.12.2025;RU000A0TEST2;7\n31.03.2026;RU000A0TEST1;150",
    );
    assert_eq!(pictures(&imported), [CLOSING]);
    assert!(codes(&imported).contains(&"import.earlier_rows".to_owned()));
}

#[test]
fn the_text_before_a_table_of_a_page_is_its_title() {
    let table = |title: &str, quantity: u32| {
        format!(
            "<h2>{title}</h2>\n<table><tr><th>ISIN<th>Количество<tr><td>RU000A0TEST1<td>{quantity}</table>"
        )
    };
    for (other, closing) in [
        (
            "Портфель на <b>31.12.2025</b>",
            "Портфель на <b>31.03.2026</b>",
        ),
        ("На начало периода", "На конец периода"),
        ("Сделки за период", "Портфель"),
    ] {
        let page = format!(
            "<html><p>ООО «Ромашка»{}{}",
            table(other, 100),
            table(closing, 150)
        );
        assert_eq!(pictures(&read(page)), [CLOSING], "{other}");
    }
}

#[test]
fn earlier_rows_under_one_header_are_left_out() {
    for header in ["ISIN;Количество", "ISIN;Кол-во бумаг"] {
        for file in [
            format!(
                "{header}\nНа начало периода\nRU000A0TEST1;100\nНа конец периода\nRU000A0TEST1;150"
            ),
            format!(
                "{header}\nОстатки на 31.03.2026\nRU000A0TEST1;150\nОстатки на 31.12.2025\nRU000A0TEST1;100"
            ),
            format!(
                "{header};Показатель\nRU000A0TEST1;100;Входящий остаток\nRU000A0TEST1;150;Исходящий остаток"
            ),
        ] {
            let imported = read(&file);
            assert_eq!(pictures(&imported), [CLOSING], "{file}");
            assert!(codes(&imported).contains(&"import.earlier_rows".to_owned()));
        }
    }
    let by_maturity =
        "ISIN;Количество\nМинфин 03.02.2027\nRU000A0TEST1;150\nМинфин 15.05.2041\nRU000A0TEST2;30";
    assert_eq!(read(by_maturity).sheets[0].len(), 2);
}
