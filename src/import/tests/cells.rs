//! Numbers, dates, times, tenors and ratings.

use super::{assert_reads, codes, pictures, read, read_with, stopped};
use crate::diagnostics::Lang;
use crate::import::{Question, Stop, typed_cell};
use crate::methods::table_named;
use crate::model::rating::Agency;
use crate::tables::{Cell, spelling};

#[track_caller]
fn assert_typed(table: &str, field: &str, lang: Lang, cases: &[(&str, &str)]) {
    let field = table_named(table).unwrap().field_from_input(field).unwrap();
    let shown = |text| match typed_cell(field, text, lang) {
        Cell::Bad(bad) => format!("!{:?}", bad.fault),
        cell => cell.print(field, Lang::En),
    };
    let wrong: Vec<_> = cases
        .iter()
        .map(|&(text, wanted)| (text, shown(text), wanted))
        .filter(|case| case.1 != case.2)
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn numbers_are_read_as_people_write_them() {
    let same = [
        "1 234,56",
        "1\u{a0}234,56",
        "1\u{202f}234.56",
        "1,234.56",
        "1.234,56",
        "1'234.56",
        "+1234.56",
        "1.23456E+3",
        "1 234,56 ₽",
        "$1,234.56",
        "1234,56 руб.",
        "1,23456 тыс.",
    ];
    assert_typed(
        "flows",
        "amount",
        Lang::Ru,
        &same.map(|text| (text, "1234.56")),
    );
    assert_typed(
        "flows",
        "amount",
        Lang::En,
        &["−43", "(43)", "–43", "- 43", "43-", "'-43"].map(|text| (text, "-43")),
    );
    assert_typed(
        "flows",
        "amount",
        Lang::En,
        &["-", "—", "н/д", "Н/Д", "#N/A", "#Н/Д", "n/a", " "].map(|text| (text, "")),
    );
    let wrong = [
        "12 34",
        "1,23,456.7",
        "1.2.3",
        "--4",
        "(4",
        "1e999",
        "inf",
        "about 5",
        "5 6 7",
        "#REF!",
        "31.03.2026",
        "1-2",
    ];
    assert_typed(
        "flows",
        "amount",
        Lang::En,
        &wrong.map(|text| (text, "!NotNumber")),
    );
}

#[test]
fn the_language_settles_a_typed_comma() {
    assert_typed(
        "flows",
        "amount",
        Lang::En,
        &[("1,234", "1234"), ("1.234", "1.234"), ("1,5", "1.5")],
    );
    assert_typed(
        "flows",
        "amount",
        Lang::Ru,
        &[("1,234", "1.234"), ("1.234", "1.234")],
    );
    assert_typed("securities", "price_pct", Lang::En, &[("98,125", "98.125")]);
}

#[test]
fn a_unit_is_converted_or_refused() {
    assert_typed(
        "securities",
        "ytm_pct",
        Lang::Ru,
        &[
            ("14,25%", "14.25"),
            ("14,25 % годовых", "14.25"),
            ("1425 б. п.", "14.25"),
        ],
    );
    assert_typed(
        "securities",
        "z_spread_bp",
        Lang::En,
        &[("1.15%", "115"), ("-43 bp", "-43")],
    );
    assert_typed(
        "securities",
        "price_pct",
        Lang::Ru,
        &[("985 ₽", "!WrongUnit")],
    );
    assert_typed("flows", "coupon", Lang::Ru, &[("7,1%", "!WrongUnit")]);
    assert_typed(
        "quotes",
        "volume",
        Lang::Ru,
        &[("52,63M", "52630000"), ("1,2K", "1200"), ("5 шт.", "5")],
    );
}

#[test]
fn dates_are_read_in_every_usual_form() {
    let same = [
        "2026-03-31",
        "31.03.2026",
        "31.3.26",
        "2026/03/31",
        "31/03/2026",
        "3/31/2026",
        "31-03-2026",
        "20260331",
        "46112",
        "46112,75",
        "2026-03-31T23:30:00-08:00",
        "31.03.2026 18:49",
        "3/31/26 6:49:00 PM",
        "31 марта 2026 г.",
        "31.03.2026г.",
        "«31» марта 2026 года",
        "31-Mar-26",
        "March 31st, 2026",
        "31 мар. 2026",
        "Tuesday, March 31, 2026",
    ];
    assert_typed(
        "flows",
        "date",
        Lang::En,
        &same.map(|text| (text, "2026-03-31")),
    );
    let others = [
        ("15.05.41", "2041-05-15"),
        ("15.05.98", "1998-05-15"),
        ("1 мая 2026", "2026-05-01"),
        ("0000-00-00", ""),
        ("29.02.2026", "!NotDate"),
        ("26-03-31", "!NotDate"),
        ("1000", "!NotDate"),
        ("01.01.2201", "!YearOutOfRange"),
        ("1899-12-31", "!YearOutOfRange"),
        ("01/02/2026", "!DayOrMonth"),
    ];
    assert_typed("flows", "date", Lang::En, &others);
    assert_typed("flows", "date", Lang::Ru, &[("01/02/2026", "2026-02-01")]);
    assert_typed(
        "deposit_rates",
        "month",
        Lang::Ru,
        &["Январь 2026", "2026-01", "01.2026"].map(|text| (text, "2026-01-01")),
    );
}

#[test]
fn times_tenors_currencies_and_choices_are_read() {
    assert_typed(
        "trades",
        "time",
        Lang::En,
        &[
            ("9:05", "09:05:00"),
            ("2:02:30 PM", "14:02:30"),
            ("0.75", "18:00:00"),
            ("25:00", "!NotTime"),
        ],
    );
    let tenors = [
        ("3M", "0.25"),
        ("1 Yr", "1"),
        ("2 года", "2"),
        ("6 мес.", "0.5"),
        ("730 дней", "2"),
        ("0,75", "0.75"),
        ("long", "!NotTenor"),
    ];
    assert_typed("curves", "tenor", Lang::Ru, &tenors);
    assert_typed(
        "securities",
        "currency",
        Lang::Ru,
        &[
            ("SUR", "RUB"),
            ("руб.", "RUB"),
            ("usd", "USD"),
            ("ЕUR", "EUR"),
            ("roubles", "!NotCurrency"),
        ],
    );
    assert_typed(
        "securities",
        "eurobond",
        Lang::Ru,
        &[("Да", "yes"), ("ЛОЖЬ", "no"), ("может быть", "!NotChoice")],
    );
    assert_typed(
        "securities",
        "day_count",
        Lang::En,
        &[("30e/360", "30E/360"), ("Факт/365", "ACT/365")],
    );
    assert_typed(
        "securities",
        "id",
        Lang::En,
        &[
            ("=\"007\"", "007"),
            ("'=A", "=A"),
            ("ОФЗ\u{a0} 1\u{200b}", "ОФЗ 1"),
            ("#REF!", "!FormulaError"),
        ],
    );
}

#[test]
fn a_rating_tells_its_agency_by_its_spelling() {
    let cases = [
        // The first three have Cyrillic letters or a dash.
        ("ruАА+", Some(Agency::ExpertRa), Some("AA+")),
        ("ВВВ-", None, Some("BBB-")),
        ("А–(RU)", Some(Agency::Acra), Some("A-")),
        ("AA-.ru", Some(Agency::Ncr), Some("AA-")),
        ("BBB+|ru|", Some(Agency::Nra), Some("BBB+")),
        ("Baa3", Some(Agency::Moodys), Some("BBB-")),
        ("Aaa", Some(Agency::Moodys), Some("AAA")),
        ("Ca", Some(Agency::Moodys), Some("CC")),
        ("AAA", None, Some("AAA")),
        (
            "AA(RU), прогноз «Стабильный»",
            Some(Agency::Acra),
            Some("AA"),
        ),
        ("BB+ (Negative)", None, Some("BB+")),
        ("BB *-", None, Some("BB")),
        ("ruA / Позитивный", Some(Agency::ExpertRa), Some("A")),
        ("ruAAA.sf", Some(Agency::ExpertRa), Some("AAA")),
        ("AAA(ru.sf)", Some(Agency::Acra), Some("AAA")),
        ("RD", None, Some("D")),
        ("Отозван", None, None),
        ("ruBB (отозван)", Some(Agency::ExpertRa), None),
        ("WR", None, None),
    ];
    for (text, agency, notch) in cases {
        let spelt = spelling::rating(text).unwrap_or_else(|| panic!("{text}"));
        assert_eq!(
            (spelt.agency, spelt.notch.map(|notch| notch.name())),
            (agency, notch),
            "{text}"
        );
    }
    assert_eq!(
        ["AAAA", "good", "BBB--", "ru"].map(spelling::rating),
        [None; 4]
    );
}

#[test]
fn a_column_has_one_decimal_mark() {
    assert_reads(&[
        (
            "id;face\nA;1,000\nB;2,5",
            &["securities: id,face | A,1 | B,2.5"],
        ),
        (
            "id;face\nA;1,000\nB;2.5",
            &["securities: id,face | A,1000 | B,2.5"],
        ),
        (
            "id;face\nA;1.000\nB;2.883,04",
            &["securities: id,face | A,1000 | B,2883.04"],
        ),
        (
            "id;face\nA;1,000\nB;2 000",
            &["securities: id,face | A,1 | B,2000"],
        ),
        (
            "id;face;price_pct\nA;999.5;98,125",
            &["securities: id,face,price_pct | A,999.5,98.125"],
        ),
        (
            "id;face\nA;1,5\nB;2,5\nC;3.5",
            &["securities: id,face | A,1.5 | B,2.5 | C,!OtherMark"],
        ),
    ]);
    assert_eq!(
        codes(&read("id\tface\tprice_pct\nA\t1,000\t98.5")),
        ["import.comma_parts_thousands"]
    );
}

#[test]
fn a_column_that_settles_nothing_asks_and_takes_the_answer() {
    let cases = [
        (
            "id;face\nA;1,000",
            "import.decimal:file:face",
            ["securities: id,face | A,1000", "securities: id,face | A,1"],
        ),
        (
            "date;amount\n01/02/2026;5",
            "import.date_order:file:date",
            [
                "flows: date,amount | 2026-02-01,5",
                "flows: date,amount | 2026-01-02,5",
            ],
        ),
    ];
    for (text, wanted_key, readings) in cases {
        let Err(Stop::Ask(issue, Question::Choice { key, options })) = read_with(text, &[]) else {
            panic!("{text}")
        };
        assert_eq!(
            (&*key, issue.place.row, options.len()),
            (wanted_key, Some(2), 2)
        );
        for ((value, _), reading) in options.iter().zip(readings) {
            assert_eq!(
                pictures(&read_with(text, &[(&key, value)]).unwrap()),
                [reading]
            );
            assert_eq!(
                pictures(&read_with(text, &[(key.split(':').next().unwrap(), value)]).unwrap()),
                [reading]
            );
        }
    }
    assert_eq!(
        stopped("id;face;price_pct\nA;1.000;98,5"),
        "import.which_decimal_mark"
    );
}

#[test]
fn one_date_gives_its_order_to_the_column() {
    assert_reads(&[
        (
            "date,amount\n01/02/2026,5\n13/02/2026,6",
            &["flows: date,amount | 2026-02-01,5 | 2026-02-13,6"],
        ),
        (
            "date,amount\n01/02/2026,5\n02/13/2026,6",
            &["flows: date,amount | 2026-01-02,5 | 2026-02-13,6"],
        ),
    ]);
    assert_eq!(
        stopped("date,amount\n01/02/2026,5\n13/02/2026,6\n02/13/2026,7"),
        "import.which_date_order"
    );
}
