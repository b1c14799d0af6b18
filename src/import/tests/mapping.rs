//! Tables whose rows and columns the user names.

use super::{codes, pictures, read_with};
use crate::import::{Question, Stop};

const REPORT: &str = "Выписка\n\
    \n\
    Что;Сколько;Почём\n\
    1;2;3\n\
    Облигации федерального займа\n\
    ОФЗ 26238 RU000A1038V6;10;59,5\n\
    B;20;101\n\
    Итого;30;\n\
    \n\
    Когда;Уровень\n\
    16.02.2026;15,5\n\
    23.03.2026;15";

fn mapped(answer: &str) -> Vec<String> {
    pictures(&read_with(REPORT, &[("import.columns:file", answer)]).unwrap())
}

#[test]
fn chosen_rows_are_read_without_their_headings_and_totals() {
    assert_eq!(
        mapped("positions@3,5-8:id=Что,quantity=Сколько"),
        ["positions: id,quantity | RU000A1038V6,10 | B,20"]
    );
}

#[test]
fn positions_take_their_prices_with_them() {
    assert_eq!(
        mapped("positions@3,6-7:id,quantity,price_pct"),
        [
            "positions: id,quantity | RU000A1038V6,10 | B,20",
            "securities: id,price_pct | RU000A1038V6,59.5 | B,101"
        ]
    );
}

#[test]
fn each_line_of_an_answer_is_a_table() {
    assert_eq!(
        mapped("positions@7-7:id,quantity\nkey_rates@10,11-:date,key_rate_pct"),
        [
            "positions: id,quantity | B,20",
            "key_rates: date,key_rate_pct | 2026-02-16,15.5 | 2026-03-23,15"
        ]
    );
}

#[test]
fn rows_of_a_known_table_that_are_left_out_are_reported() {
    let answer = [("import.columns:file", "positions@1,2-2:id,quantity")];
    let imported = read_with("id,quantity\nA,1\nB,2", &answer).unwrap();
    assert_eq!(pictures(&imported), ["positions: id,quantity | A,1"]);
    assert_eq!(codes(&imported), ["import.unknown_rows"]);
}

#[test]
fn a_header_goes_on_down_to_the_first_row_of_data() {
    let text = "Что;Остаток;\n;утром;вечером\nA;1;2";
    let answer = "positions@1,3-:id=Что,quantity=Остаток вечером";
    let imported = read_with(text, &[("import.columns", answer)]).unwrap();
    assert_eq!(pictures(&imported), ["positions: id,quantity | A,2"]);
}

#[test]
fn rows_that_the_sheet_lacks_are_an_error() {
    for rows in ["3,40-", "2,6-7", "7,3-6", "six-7", "6", "3,7-6"] {
        let answer = format!("positions@{rows}:id,quantity");
        let Err(Stop::Ask(issue, _)) = read_with(REPORT, &[("import.columns", &answer)]) else {
            panic!("{rows} was read")
        };
        assert_eq!(issue.code(), "import.bad_rows", "{rows}");
    }
}

#[test]
fn a_long_sheet_is_shown_around_the_chosen_rows() {
    let text = format!("Что;Сколько\n{}", "A;1\n".repeat(1999));
    let Err(Stop::Ask(_, Question::Mapping(guess))) =
        read_with(text, &[("import.columns", "@1000-1500:")])
    else {
        panic!()
    };
    let after_cuts = guess.excerpt.iter().filter(|row| row.after_cut);
    let numbers: Vec<u32> = after_cuts.map(|row| row.number).collect();
    assert_eq!((numbers, guess.row_count), (vec![990, 1490, 1991], 501));
}
