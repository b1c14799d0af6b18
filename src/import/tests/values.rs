//! Which columns make a statement's book value. The figures are invented.
//!
//! Each holds 150 bonds at 98% of 1,000 with 10 of accrued interest on each, which is 148,500.

use super::{assert_reads, codes, pictures, read, read_with};

const VALUED: &str = "positions: id,quantity,book_value | RU000A0TEST1,150,148500";

fn statement(header: &str, row: &str) -> String {
    format!("ISIN;{header}\nRU000A0TEST1;{row}")
}

#[test]
fn the_value_is_that_of_the_closing_quantity_with_its_accrued_interest() {
    let files = [
        (
            "Входящий остаток;Оценка;Исходящий остаток;Оценка",
            "100;97500;150;148500",
        ),
        (
            "Оценка;Исходящий остаток;Оценка;Входящий остаток",
            "148500;150;97500;100",
        ),
        (
            "Остаток на 01.03.2026;Остаток на 31.03.2026;Стоимость;Стоимость",
            "100;150;97500;148500",
        ),
        (
            "Остаток, шт;Стоимость на 31 декабря 2025 г.;Стоимость на 31 марта 2026 г.",
            "150;97500;148500",
        ),
        (
            "Остаток, шт;Первоначальная стоимость;Стоимость",
            "150;140000;148500",
        ),
        (
            "Исходящий остаток;Стоимость;Стоимость на конец дня с учетом неисполненных сделок",
            "150;148500;168300",
        ),
        (
            "Учетный номер;Исходящий остаток;Стоимость",
            "10234;150;148500",
        ),
        (
            "Исходящий остаток;Стоимость ЦБ, руб./шт.;Стоимость позиции, руб.",
            "150;990;148500",
        ),
        (
            "Исходящий остаток;Стоимость бумаги;Стоимость пакета",
            "150;990;148500",
        ),
        (
            "Исходящий остаток;Балансовая цена;Балансовая стоимость;НКД",
            "150;98;147000;1500",
        ),
        (
            "Исходящий остаток;Балансовая стоимость без накопленного купонного дохода;НКД",
            "150;147000;1500",
        ),
        (
            "Closing quantity;Market value (not including accrued);Accrued interest",
            "150;147000;1500",
        ),
        (
            "Исходящий остаток;Цена, %;Рыночная стоимость;ПКД",
            "150;98;147000;1500",
        ),
        (
            "Остаток на конец периода, шт.;Остаток на конец периода, руб.",
            "150;148500",
        ),
        ("Количество, шт;Рыночная стоимость", "150;148500"),
    ]
    .map(|(header, row)| statement(header, row));
    let wanted: &[&str] = &[VALUED];
    assert_reads(&files.each_ref().map(|file| (file.as_str(), wanted)));
}

#[test]
fn a_value_in_doubt_is_left_out_with_a_warning() {
    for file in [
        statement(
            "Исходящий остаток;Стоимость А;Стоимость Б",
            "150;140000;148500",
        ),
        statement("Входящий остаток;Оценка;Исходящий остаток", "100;97500;150"),
        statement("Остаток на 31.03.2026;Стоимость на 31.12.2025", "150;97500"),
        "ISIN;Исходящий остаток;Стоимость;\n;;01.03.2026;31.03.2026\nRU000A0TEST1;150;97500;148500"
            .to_owned(),
    ] {
        let imported = read(&file);
        assert_eq!(
            pictures(&imported),
            ["positions: id,quantity | RU000A0TEST1,150"],
            "{file}"
        );
        assert!(codes(&imported).contains(&"import.value_unclear".to_owned()));
    }
}

#[test]
fn accrued_interest_for_one_bond_is_told_by_its_figures_or_gets_a_warning() {
    let one = statement("Исходящий остаток;Стоимость без НКД;НКД", "150;147000;10");
    assert!(codes(&read(&one)).contains(&"import.accrued_unclear".to_owned()));
    // 300 × (980 + 10).
    let two = read(format!("{one}\nRU000A0TEST2;300;294000;10"));
    assert_eq!(
        pictures(&two),
        [format!("{VALUED} | RU000A0TEST2,300,297000")]
    );
    let income = statement(
        "Исходящий остаток;Стоимость;Купонный доход",
        "150;147000;1500",
    );
    assert!(codes(&read(income)).contains(&"import.accrued_beside".to_owned()));
}

#[test]
fn a_general_mapping_is_applied_to_a_statement_or_reported() {
    let file = statement("Исходящий остаток;Стоимость;Моя цифра", "150;140000;148500");
    let mapped = |answer: &str| read_with(&file, &[("import.columns", answer)]).unwrap();
    assert_eq!(
        pictures(&mapped("positions:id=ISIN,quantity=2,book_value=4")),
        [VALUED]
    );
    let unused = mapped("positions:id=ISIN,quantity=3");
    assert!(codes(&unused).contains(&"import.mapping_unused".to_owned()));
}
