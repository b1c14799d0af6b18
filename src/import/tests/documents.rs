//! A clean table that is dressed as a document gives the clean result or a question.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::writers::{Format, Page, WORKBOOKS};
use super::{Imported, Stop, assert_reads, codes, picture, pictures, read, read_with, stopped};

const CLEAN_HEADER: &str =
    "Код|Валюта|Номинал|Дата погашения|Ставка купона, %|Выплат в год|Количество";
const TALL_HEADER: [&str; 2] = [
    "Код|Валюта|Номинал|Дата погашения|Купон||Количество",
    "^|^|^|^|Ставка, %|Выплат в год|^",
];
const WIDTH: usize = 7;
const BESIDE: [&str; 3] = ["Отдел|Телефон", "Отдел|Оферта", "Код|Телефон"];

#[derive(Clone, Debug)]
struct Dress {
    has_title: bool,
    has_tall_header: bool,
    numbers_columns: bool,
    has_sections: bool,
    has_subtotals: bool,
    merges_currencies: bool,
    page_length: usize,
    /// The header and the length of an unrelated table to the right.
    beside: Option<(&'static str, usize)>,
    has_ledger: bool,
}

fn dresses() -> impl Strategy<Value = Dress> {
    let beside = prop::option::of((prop::sample::select(&BESIDE[..]), 1..14usize));
    (any::<[bool; 7]>(), 2..9usize, beside).prop_map(|(flags, page_length, beside)| {
        let [
            has_title,
            has_tall_header,
            numbers_columns,
            has_sections,
            has_subtotals,
            merges_currencies,
            has_ledger,
        ] = flags;
        Dress {
            has_title,
            has_tall_header,
            numbers_columns,
            has_sections,
            has_subtotals,
            merges_currencies,
            page_length,
            beside,
            has_ledger,
        }
    })
}

fn bonds() -> impl Strategy<Value = Vec<Vec<String>>> {
    let bond = (
        prop::sample::select(&["RUB", "USD"][..]),
        2027..2040,
        1..2000,
        1..5000,
    );
    prop::collection::vec(bond, 1..8).prop_map(|bonds| {
        let row = |(index, (currency, year, rate_bp, quantity)): (usize, (&str, i32, i32, i32))| {
            let rate = f64::from(rate_bp) / 100.0;
            let line = format!("B{index}|{currency}|1000|15.06.{year}|{rate}|4|{quantity}");
            line.split('|').map(str::to_owned).collect()
        };
        bonds.into_iter().enumerate().map(row).collect()
    })
}

fn cells(line: &str) -> Vec<String> {
    Page::parse(line).rows.pop().unwrap_or_default()
}

impl Dress {
    fn header(&self) -> Vec<Vec<String>> {
        let mut lines = if self.has_tall_header {
            TALL_HEADER.to_vec()
        } else {
            vec![CLEAN_HEADER]
        };
        if self.numbers_columns {
            lines.push("1|2|3|4|5|6|7");
        }
        lines.into_iter().map(cells).collect()
    }

    fn table(&self, bonds: &[Vec<String>], can_merge: bool) -> Vec<Vec<String>> {
        let mut rows = Vec::new();
        for (number, page) in bonds.chunks(self.page_length).enumerate() {
            rows.extend(self.header());
            if self.has_sections {
                rows.push(cells(&format!("{}. Облигации раздела", number + 1)));
            }
            for (index, bond) in page.iter().enumerate() {
                let mut row = bond.clone();
                if can_merge && self.merges_currencies && index > 0 && page[index - 1][1] == bond[1]
                {
                    row[1] = "^".to_owned();
                }
                rows.push(row);
            }
            if self.has_subtotals {
                rows.push(cells("Итого по разделу||||||12345"));
            }
        }
        rows
    }

    fn page(&self, bonds: &[Vec<String>], format: Format) -> Page {
        // Text keeps no trace of a merged cell, so nothing could tell it from an empty one.
        let mut rows = self.table(bonds, format != Format::Csv);
        if let Some((header, length)) = self.beside {
            rows.resize(rows.len().max(length + 1), Vec::new());
            for (index, row) in rows.iter_mut().enumerate().take(length + 1) {
                row.resize(WIDTH + 1, String::new());
                row.extend(cells(if index == 0 {
                    header
                } else {
                    "Бухгалтерия|46200"
                }));
            }
        }
        if self.has_title {
            rows.splice(
                0..0,
                ["ООО «Ромашка»", "Вложения на конец квартала", ""].map(cells),
            );
        }
        if self.has_ledger {
            let ledger = [
                "",
                "Движение денежных средств",
                "Дата|Сумма|Тип операции",
                "02.03.2026|500|Зачисление",
            ];
            rows.extend(ledger.map(cells));
        }
        Page {
            rows,
            ..Page::default()
        }
    }
}

/// Each row with its table and columns, in any order, since a table may come in several sheets.
fn rows(imported: &Imported) -> Vec<String> {
    let mut rows = Vec::new();
    for picture in imported.sheets.iter().map(picture) {
        let (columns, cells) = picture.split_once(" | ").unwrap_or((&picture, ""));
        rows.extend(cells.split(" | ").map(|row| format!("{columns} | {row}")));
    }
    rows.sort();
    rows
}

proptest! {
    #![proptest_config(Config { cases: 64, rng_seed: RngSeed::Fixed(20_260_330), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_dressed_table_gives_the_clean_result_or_a_question(bonds in bonds(), dress in dresses()) {
        let clean = Page { rows: [&[cells(CLEAN_HEADER)], &bonds[..]].concat(), ..Page::default() };
        let wanted = rows(&read(clean.save(Format::Csv)));
        prop_assert_eq!(wanted.len(), 2 * bonds.len());
        for format in WORKBOOKS.into_iter().chain([Format::Csv, Format::Html]) {
            let page = dress.page(&bonds, format);
            match read_with(page.save(format), &[]) {
                Ok(imported) => prop_assert_eq!(&rows(&imported), &wanted, "{:?}", format),
                // Only a table beside it is reason to ask.
                Err(Stop::Ask(issue, _)) => prop_assert!(dress.beside.is_some(), "{format:?} {issue:?}"),
                Err(Stop::Refused(issue)) => prop_assert!(false, "{format:?} {issue:?}"),
            }
        }
    }
}

#[test]
fn a_group_gives_its_meaning_and_its_unit_to_the_columns_under_it() {
    assert_reads(&[
        (
            "Код;Оферта;;Параметры выпуска;\n;Дата;Цена, %;Номинал;Погашение\nA;15.06.2027;101;1000;15.06.2029",
            &["securities: id,put_date,put_pct,face,maturity | A,2027-06-15,101,1000,2029-06-15"],
        ),
        (
            "Код;Количество;Стоимость, тыс. руб.;\n;;Балансовая;Прочая\nA;10;9,5;1",
            &["positions: id,quantity,book_value | A,10,9500"],
        ),
        (
            "Код;Номинал;Покупка;\n;;Дата;Цена\nA;1000;15.06.2025;97",
            &["securities: id,face,purchase_date | A,1000,2025-06-15"],
        ),
    ]);
}

#[test]
fn rows_of_small_numbers_are_not_taken_for_the_numbers_of_columns() {
    assert_reads(&[
        (
            "tenor,rate_pct\n1,2\n2,3",
            &["curves: tenor,rate_pct | 1,2 | 2,3"],
        ),
        (
            "id,quantity\n1,20\nA,5",
            &["positions: id,quantity | 1,20 | A,5"],
        ),
        ("id,quantity\n1,2\nA,5", &["positions: id,quantity | A,5"]),
    ]);
}

#[test]
fn a_table_that_fits_only_weakly_is_not_loaded_from_among_others() {
    let terms = "id;face;maturity\nA;1000;15.06.2029\n\n";
    let ledger = "Дата;Сумма;Тип операции;Комментарий\n02.03.2026;500;Зачисление;нет\n";
    let labels = "Инструмент\nДенежные средства\nПрочие активы\n";
    for other in [ledger, labels] {
        let imported = read(format!("{terms}{other}"));
        assert_eq!(
            pictures(&imported),
            ["securities: id,face,maturity | A,1000,2029-06-15"]
        );
        assert_eq!(codes(&imported), ["import.unknown_rows"]);
    }
    assert_eq!(
        stopped(format!("Отчёт брокера\n{ledger}")),
        "import.positions_not_understood"
    );
}

#[test]
fn columns_are_named_by_header_or_by_number() {
    let file = "Когда;Сколько\n01.03.2026;5\n02.03.2026;6\n\nЧто;Где;Штуки, итог\nТест, RU000A0JS3W6;Банк;150";
    for answer in [
        "positions:id=Что,quantity=Штуки, итог",
        "positions:quantity=3, id=1",
    ] {
        let imported = read_with(file, &[("import.columns", answer)]).unwrap();
        assert_eq!(
            pictures(&imported),
            ["positions: id,quantity | RU000A0JS3W6,150"]
        );
    }
    for answer in ["positions:id=Кто", "positions:id=0", "positions:id=1,id=2"] {
        let refusal = read_with(file, &[("import.columns", answer)]).unwrap_err();
        assert!(matches!(refusal, Stop::Ask(issue, _) if issue.code() == "import.bad_mapping"));
    }
}
