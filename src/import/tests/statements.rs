//! Statements of holdings. The layouts follow the brokers' and the form's, and the figures are invented.

use super::writers::{Format, Page};
use super::{assert_reads, codes, pictures, read, stopped};

const SBER: &str = "<html><p>Отчет брокера</p><table>
<tr><td colspan=3>Основной рынок<td colspan=3>Начало периода<td colspan=3>Конец периода<td colspan=2>Изменение за период<td>Плановые показатели
<tr><td>Наименование<td>ISIN ценной бумаги<td>Валюта рыночной цены
<td>Количество, шт<td>Рыночная стоимость, без НКД&sup3;<td>НКД⁴<td>Количество, шт<td>Рыночная стоимость, без НКД&sup3;<td>НКД⁴
<td>Количество, шт<td>Рыночная стоимость<td>Плановый исходящий остаток, шт
<tr><td>1<td>2<td>3<td>4<td>5<td>6<td>7<td>8<td>9<td>10<td>11<td>12
<tr><td colspan=12>Площадка: Фондовый рынок
<tr><td>ОФЗ 26207<td>RU000A0JS3W6<td>RUB<td>100<td>98 100.00<td>10<td>150<td>148 125.00<td>20.10<td>50<td>50 025.00<td>170
<tr><td>Продана<td>RU000A0TEST2<td>RUB<td>5<td>5 000.00<td>1<td>0<td>0.00<td>0<td>-5<td>-5 000.00<td>0
<tr><td colspan=4>Итого по площадке Фондовый рынок, RUB<td>103 100.00<td>11<td><td>148 125.00<td>20.10
</table><table>
<tr><td>Дата заключения<td>Код ЦБ<td>Вид<td>Количество, шт.<td>Цена<td>Комиссия Брокера
<tr><td>02.03.2026<td>RU000A0JS3W6<td>Покупка<td>50<td>98.5<td>3
</table><table>
<tr><td>Наименование<td>Код<td>ISIN ценной бумаги<td>Эмитент
<tr><td>ОФЗ 26207<td>SU26207RMFS9<td>RU000A0JS3W6<td>Минфин
</table></html>";

const VTB: &str = "Движение денежных средств
Дата|Сумма|Валюта|Тип операции|Комментарий
Основной рынок
03.03.2026|500|RUR|Зачисление денежных средств

Отчет об остатках ценных бумаг
Наименование ценной бумаги, № гос. регистрации, ISIN|Входящий остаток (шт)|Исходящий остаток (шт)|Плановый исходящий остаток (шт)|Номинал|Ставка купона|Оценка исходящего остатка в валюте цены (с учётом НКД)
ОБЛИГАЦИЯ
Тест 1Р1, 4-01-00000-A, RU000A0TEST1|100|150|170|1000|14.5|150000.5
АКЦИЯ
Apple, US0378331005|0|3|3|||600
ИТОГО:||153||||150600.5

Движение ценных бумаг
ISIN|Дата|Количество|Тип операции
RU000A0TEST1|03.03.2026|50|Зачисление";

const FORM: &str = "Подраздел 2.1. Облигации российских хозяйственных обществ
Наименование эмитента ценной бумаги|Код ISIN (если присвоен)|Дата погашения|Количество в составе активов, штук|Стоимость актива|Доля от общей стоимости активов, в процентах
1|7|8|9|10|12
ООО Тест|RU000A0TEST1|15.06.2029|150|150000|60
ООО Без кода|-|15.06.2030|7|7000|40
Итого|||157|157000|100";

#[test]
fn a_brokers_report_gives_its_closing_balances_and_nothing_else() {
    let sber = read(SBER);
    assert_eq!(
        pictures(&sber),
        ["positions: id,quantity,book_value | RU000A0JS3W6,150,148145.1"]
    );
    assert!(codes(&sber).contains(&"import.statement_quantity".to_owned()));
    assert!(!codes(&sber).contains(&"import.unknown_rows".to_owned()));
    for format in [Format::Csv, Format::Xlsx, Format::Xls, Format::Html] {
        let wanted =
            "positions: id,quantity,book_value | RU000A0TEST1,150,150000.5 | US0378331005,3,600";
        assert_eq!(
            pictures(&read(Page::parse(VTB).save(format))),
            [wanted],
            "{format:?}"
        );
    }
}

#[test]
fn the_funds_form_has_its_values_in_roubles_and_loses_no_row() {
    let imported = read(Page::parse(FORM).save(Format::Xlsx));
    let wanted =
        "positions: id,quantity,book_value | RU000A0TEST1,150,150000 | ООО Без кода,7,7000";
    assert_eq!(pictures(&imported), [wanted]);
    assert_eq!(imported.sheets[0].columns[2].stated_currency(), Some("RUB"));
}

#[test]
fn the_security_and_the_closing_quantity_are_found_wherever_they_stand() {
    let both: &[&str] = &["positions: id,quantity | RU000A0TEST1,150 | US0378331005,3"];
    assert_reads(&[
        // T-Bank's, with the empty columns of its merged cells.
        (
            "Сокращенное наименование актива;;Код актива;;Входящий остаток;Зачисление;;Исходящий остаток\nСбербанк;;SBER;;100;50;;150",
            &["positions: id,quantity | SBER,150"],
        ),
        (
            "Актив;На начало периода;;На конец периода;\n;шт.;руб.;шт.;руб.\nRU000A0TEST1;100;9;150;8\nUS0378331005;1;9;3;8",
            both,
        ),
        (
            "# Exported: today\n# By: us\nISIN,Входящий остаток,Исходящий остаток\nRU000A0TEST1,100,150\nUS0378331005,1,3",
            both,
        ),
        // Alfa's.
        (
            "Актив;Количество (шт.);;Стоимость позиции, руб.;\n;на начало периода;на конец периода;на начало периода;на конец периода\nТест (RU000A0TEST1);100;150;99000;150000",
            &["positions: id,quantity,book_value | RU000A0TEST1,150,150000"],
        ),
        (
            "Актив;Остаток на 31.03.2026;Остаток на 28.02.2026\nRU000A0TEST1;150;100\nUS0378331005;3;1\n;153;101",
            both,
        ),
        (
            "Наименование;Количество\nТест;150\nRU000A0TEST1\nApple;3\nUS0378331005",
            both,
        ),
        (
            "Актив;Исходящий остаток\nВыпуск RU000A0TEST1\nТест;150\nВыпуск US0378331005\nApple;3",
            both,
        ),
        (
            "Ценная бумага;Количество\nТест, RU000A0TEST1;150\nApple, US0378331005;3",
            both,
        ),
    ]);
}

#[test]
fn a_second_view_of_the_same_holdings_is_not_added() {
    let imported = read(
        "ISIN;Входящий остаток;Исходящий остаток\nRU000A0TEST1;100;150\n\nISIN;Количество на конец периода;Цена\nRU000A0TEST1;150;98",
    );
    assert_eq!(
        pictures(&imported),
        ["positions: id,quantity | RU000A0TEST1,150"]
    );
    assert!(codes(&imported).contains(&"import.listed_again".to_owned()));
}

#[test]
fn a_statement_that_is_not_understood_is_asked_about() {
    for file in [
        "ISIN;Номинал;На начало;На конец\nRU000A0TEST1;1000;100;150",
        "ISIN;Номинал;Входящий остаток\nRU000A0TEST1;1000;100",
        "ISIN;Номинал;Остаток на конец, НРД;Остаток на конец, реестр\nRU000A0TEST1;1000;100;5",
        "Отчёт брокера\nISIN;Номинал;Ставка купона;Бумаг у клиента\nRU000A0TEST1;1000;14,5;150",
    ] {
        assert_eq!(stopped(file), "import.positions_not_understood", "{file}");
    }
}

#[test]
fn a_list_of_trades_is_not_added_to_the_holdings() {
    let holdings = [
        "ISIN;Количество\nRU000A0TEST1;150",
        "ISIN;Входящий остаток;Исходящий остаток\nRU000A0TEST1;100;150",
    ];
    let trades = [
        "Сделки за период\nISIN;Количество;Сумма\nRU000A0TEST1;50;5000",
        "Код;Количество;Вид\nRU000A0TEST1;50;Покупка",
        "Сделки за период\nАктив;Количество\nТест, RU000A0TEST2;50",
    ];
    for holdings in holdings {
        for trades in trades {
            let file = format!("{holdings}\n\n{trades}");
            assert_reads(&[(&file, &["positions: id,quantity | RU000A0TEST1,150"])]);
        }
    }
}

#[test]
fn a_plain_list_keeps_its_prices() {
    for quantity in ["Кол-во бумаг", "Остаток"] {
        let file = format!("ISIN;Цена;{quantity}\nRU000A0TEST1;98;500");
        let wanted = [
            "positions: id,quantity | RU000A0TEST1,500",
            "securities: id,price_pct | RU000A0TEST1,98",
        ];
        assert_reads(&[(&file, &wanted)]);
    }
}

#[test]
fn a_statement_keeps_its_levels_and_names_the_known_columns_that_it_leaves() {
    let imported = read(
        "ISIN;Количество на конец периода;book_value;book_level;previous_level;Цена\nRU000A0TEST1;100;100197;3;2;98",
    );
    assert_eq!(
        pictures(&imported),
        [
            "positions: id,quantity,book_value,book_level,previous_level | RU000A0TEST1,100,100197,3,2"
        ]
    );
    assert!(codes(&imported).contains(&"import.statement_unused".to_owned()));
}

#[test]
fn a_table_of_opening_balances_is_not_added_to_the_closing_one() {
    for header in ["ISIN;Количество", "ISIN;Кол-во бумаг"] {
        let imported = read(format!(
            "Портфель на начало периода\n{header}\nRU000A0TEST1;50\n\nПортфель на конец периода\n{header}\nRU000A0TEST1;100"
        ));
        assert_eq!(
            pictures(&imported),
            ["positions: id,quantity | RU000A0TEST1,100"]
        );
        assert!(codes(&imported).contains(&"import.opening_table".to_owned()));
    }
}

#[test]
fn an_earlier_balance_is_not_taken_for_the_closing_one() {
    assert_eq!(
        stopped("ISIN;Количество на конец 2024 года;Количество на 30.12.2025\nRU000A0TEST1;50;100"),
        "import.positions_not_understood"
    );
    let wanted: &[&str] = &["positions: id,quantity | RU000A0TEST1,100"];
    assert_reads(&[
        (
            "ISIN;Количество на конец прошлого периода;Количество на текущую дату\nRU000A0TEST1;50;100",
            wanted,
        ),
        (
            "ISIN;Количество;Количество на 01.12.2025\nRU000A0TEST1;100;50",
            wanted,
        ),
    ]);
}

#[test]
fn a_holding_with_no_heading_does_not_take_the_isin_of_another() {
    assert_reads(&[(
        "Наименование;Количество на конец периода\nRU000A0TEST1\nБонд А;100\nПаи;7\nUS0378331005\nApple;200",
        &["positions: id,quantity | RU000A0TEST1,100 | Паи,7 | US0378331005,200"],
    )]);
}

#[test]
fn accrued_interest_for_one_bond_counts_for_each() {
    // 100,000 + 100 × 1.97.
    assert_reads(&[(
        "ISIN;Количество на конец периода;Рыночная стоимость без НКД;НКД на одну облигацию\nRU000A0TEST1;100;100000;1,97",
        &["positions: id,quantity,book_value | RU000A0TEST1,100,100197"],
    )]);
}

#[test]
fn an_error_value_among_terms_is_an_unreadable_lot_and_a_blank_is_none() {
    let imported = read(
        "id,face,maturity,quantity\nA,1000,2028-06-21,100\nB,1000,2028-06-21,#N/A\nC,1000,2028-06-21,",
    );
    assert_eq!(
        pictures(&imported)[1],
        "positions: id,quantity | A,100 | B,!FormulaError"
    );
}

#[test]
fn positions_are_not_lost_to_ratings_or_to_trades() {
    let rated = pictures(&read("id,quantity,rating\nB,50,ruAAA"));
    assert!(rated.contains(&"positions: id,quantity | B,50".to_owned()));
    assert!(rated.iter().any(|sheet| sheet.starts_with("ratings:")));
    assert_reads(&[(
        "id,date,quantity,price_pct,book_value,account\nB,2026-03-31,50,98,5000,X",
        &["positions: id,quantity,book_value,account | B,50,5000,X"],
    )]);
}
