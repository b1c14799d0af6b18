//! Documents after the manner of other brokers, depositaries and ledgers. The figures are invented.
//!
//! Each holds 150 of one bond and 30 of another, and must give just that or a question.

use super::writers::{Format, Page};
use super::{Imported, Stop, codes, pictures, read, read_with};
use crate::tables::Cell;
use crate::tables::schema::POSITIONS;
use crate::tables::schema::positions::{ID, QUANTITY};

/// The documents that must be read with no question. `@1` and `@2` stand for the bonds' ISINs.
const READ: [&str; 16] = [
    "Портфель на конец дня на биржевом рынке
     Наименование|ISIN|Входящий остаток|Зачислено|Списано|Исходящий остаток|Цена*, % для обл|Оценочная стоимость в валюте цены|НКД|Валюта цены
     Тест 1Р1|@1|100|50|0|150|98.5|147750|301.5|RUB
     Тест 1Р2|@2|40|0|10|30|101|30300|60|RUB
     Итого в валюте цены|||||||178050|361.5|RUB
     * цена последней сделки",
    "СОСТОЯНИЕ ПОРТФЕЛЯ ЦЕННЫХ БУМАГ
     Наименование|ISIN|CFI|Количество ЦБ||Цена закрытия одной ЦБ без учета НКД|Стоимость позиции по цене закрытия|НКД
     ^|^|^|на начало периода|на конец периода|^|^|^
     Тест 1Р1|@1|DBFUFB|100|150|985|147750|301.5
     Тест 1Р2|@2|DBFUFB|40|30|1010|30300|60
     Итого:||||||178050|361.5",
    "3. Активы:
     Портфель по ценным бумагам|||На начало периода|||На конец периода|||
     Вид актива|Номер гос. регистрации ЦБ/ ISIN|Тип ЦБ (№ вып.)|Кол-во ценных бумаг|Сумма НКД|Сумма, в т.ч. НКД|Кол-во ценных бумаг|Сумма НКД|Сумма, в т.ч. НКД|Место хранения
     RUB|||||5000|||700|
     Тест 1Р1|@1|Обл.|100|200|98700|150|301.5|148051.5|НРД
     Тест 1Р2|@2|Обл.|40|80|40480|30|60|30360|НРД
     Итого:|||||144180|||179111.5|",
    "Выписка по счёту депо
     Раздел счёта|Эмитент|Гос. рег. номер|ISIN|Номинал|Остаток, шт.|в т.ч. обременено
     Основной|ООО Тест|4B02-01-00000-A|@1|1000|100|0
     Торговый|ООО Тест|4B02-01-00000-A|@1|1000|50|20
     Итого по выпуску|||@1||150|20
     Основной|ООО Тест|4B02-02-00000-A|@2|1000|30|0",
    "Выписка по счёту депо
     Ценная бумага|ISIN|Остаток на конец дня, шт.
     Тест 1Р1|@1|150
     в том числе в залоге|@1|20
     Тест 1Р2|@2|30",
    "Остатки ценных бумаг
     ISIN|Количество
     @1|150
     @2|30

     В том числе заблокировано
     ISIN|Количество
     @1|20",
    "Остатки ценных бумаг
     ISIN|Количество на конец периода
     @1|150
     @2|30

     Плановые остатки
     ISIN|Количество на конец периода
     @1|170",
    "Отчёт доверительного управляющего за период с 01.03.2026 по 31.03.2026

     Сделки за период
     Дата|Вид|ISIN|Количество|Цена
     02.03.2026|Покупка|@1|50|98

     Состав портфеля
     №|Эмитент|ISIN|Количество, шт.|Цена приобретения|Оценочная стоимость, руб.|Доля, %
     1|ООО Тест|@1|150|97|148051.5|83
     2|ООО Тест|@2|30|99|30360|17

     Полученные купоны
     Дата|ISIN|Количество|Купон на бумагу|Сумма
     15.03.2026|@2|30|40|1200",
    "Statement of holdings
     Security|ISIN|Opening balance|Received|Delivered|Closing balance|Market value
     Test 1|@1|100|50|0|150|148051.5
     Test 2|@2|40|0|10|30|30360
     Total||140|50|10|180|178411.5",
    "Портфель
     ISIN|Количество, шт.
     @1|150
     @2|30

     Незавершённые сделки
     ISIN|Количество, шт.|Дата расчётов
     @1|20|01.04.2026",
    "Отчёт брокера
     Остатки ценных бумаг
     Инструмент|ISIN|Исходящий остаток
     Тест 1Р1|@1|150
     Тест 1Р2|@2|30

     Доходы по ценным бумагам
     Инструмент|ISIN|Количество|Сумма
     Тест 1Р0|RU000A0TEST3|70|2800

     Обязательства по РЕПО
     Инструмент|ISIN|Количество на конец периода
     Тест 1Р0|RU000A0TEST3|5",
    "Актив|Остаток на 28.02.2026|Приход|Расход|Остаток на 31.03.2026|Свободно|Заблокировано
     Облигации
     Тест 1Р1 (@1)|100|50|-|150|130|20
     Тест 1Р2 (@2)|40|-|10|30|30|-
     Тест 1Р0 (RU000A0TEST3)|70|-|70|-|-|-
     Всего облигаций|210|50|80|180|160|20",
    "Динамика позиций
     Актив|Количество на начало периода|Количество на конец периода
     RUB|500|700
     Тест 1Р1 (@1)|100|150
     Тест 1Р2 (@2)|40|30",
    "Счёт 1
     ISIN|Количество
     @1|100

     Счёт 2
     ISIN|Количество
     @1|50
     @2|30

     Итого по всем счетам
     ISIN|Количество
     @1|150
     @2|30",
    "Подраздел 2.1. Облигации
     Код ISIN|Количество в составе активов, штук|Стоимость актива
     7|9|8
     @1|150|148051.5
     @2|30|30360

     Подраздел 8.2. Дебиторская задолженность
     Должник|Код ISIN|Количество, штук|Стоимость актива
     ООО Тест|RU000A0TEST3|70|2800",
    "Актив|Исходящий остаток|Рыночная цена|НКД|Рыночная стоимость
     @1|150|98.5|2.01|148051.5
     @2|30|101|2|30360",
];

/// The documents about which a question is fair.
const MAY_ASK: [&str; 8] = [
    "Оборотно-сальдовая ведомость по счету 58.02 за 1 квартал 2026 г.
     Счет|Показатели|Сальдо на начало периода||Обороты за период||Сальдо на конец периода|
     Ценные бумаги|^|Дебет|Кредит|Дебет|Кредит|Дебет|Кредит
     Тест 1Р1, @1|БУ|98000||49000||147000|
     ^|Кол.|100||50||150|
     Тест 1Р2, @2|БУ|40000|||10000|30000|
     ^|Кол.|40|||10|30|",
    "ISIN|Количество на конец периода (по номиналу)|Валюта
     @1|150000|USD
     @2|30000|USD",
    "ISIN|Позиция, лотов|Размер лота
     @1|15|10
     @2|3|10",
    "ISIN|31.12.2025||31.03.2026|
     ^|Количество|Стоимость|Количество|Стоимость
     @1|100|98000|150|147000
     @2|40|40000|30|30000",
    "Open Positions|Header|DataDiscriminator|Asset Category|Currency|Symbol|Quantity|Cost Basis|Value|Code
     Open Positions|Data|Summary|Bonds|USD|@1|150|147000|148000|
     Open Positions|Data|Lot|Bonds|USD|@1|100|98000|98600|ST
     Open Positions|Data|Lot|Bonds|USD|@1|50|49000|49400|ST
     Open Positions|Data|Summary|Bonds|USD|@2|30|30000|30300|",
    "asset_type|asset_name|asset_code|opening_position_fact|closing_position_fact|closing_position_plan
     Облигации|Тест 1Р1|@1|100|150|170
     Облигации|Тест 1Р2|@2|40|30|30",
    "Движение ценных бумаг
     Дата|ISIN|Операция|Количество|Остаток после операции
     02.03.2026|@1|Зачисление|100|100
     05.03.2026|@1|Зачисление|50|150
     06.03.2026|@2|Зачисление|40|40
     09.03.2026|@2|Списание|10|30",
    "Дата|ISIN|Входящий остаток|Исходящий остаток
     30.03.2026|@1|90|100
     30.03.2026|@2|30|30
     31.03.2026|@1|100|150
     31.03.2026|@2|30|30",
];

fn page(document: &str) -> Page {
    Page::parse(
        &document
            .replace("@1", "RU000A0TEST1")
            .replace("@2", "RU000A0TEST2"),
    )
}

/// Whether the file gave 150 and 30 pieces of the two bonds, and no other lot or table.
fn has_the_holdings(imported: &Imported) -> bool {
    let mut pieces = [0.0; 2];
    for sheet in &imported.sheets {
        for row in 0..sheet.len() {
            let is_id = |id: &&str| sheet.cell(row, ID) == &Cell::Text((*id).into());
            let Some(bond) = ["RU000A0TEST1", "RU000A0TEST2"].iter().position(is_id) else {
                return false;
            };
            if sheet.schema == &POSITIONS {
                pieces[bond] += sheet.cell(row, QUANTITY).as_number().unwrap_or(f64::NAN);
            }
        }
    }
    pieces == [150.0, 30.0]
}

/// What is wrong with the reading of a page, if anything.
fn fault(page: &Page, format: Format, may_ask: bool) -> Option<String> {
    let outcome = match read_with(page.save(format), &[]) {
        Ok(imported) if has_the_holdings(&imported) => return None,
        Err(Stop::Ask(..)) if may_ask => return None,
        Ok(imported) => format!("{:?} {:?}", pictures(&imported), codes(&imported)),
        Err(Stop::Ask(issue, _) | Stop::Refused(issue)) => issue.code().to_owned(),
    };
    Some(format!("{format:?} {:?}\n gave {outcome}", &page.rows[..2]))
}

#[test]
fn each_document_gives_its_holdings_or_a_question() {
    let mut faults = Vec::new();
    for (documents, may_ask) in [(&READ[..], false), (&MAY_ASK[..], true)] {
        for document in documents {
            let formats = [Format::Csv, Format::Html, Format::Xlsx, Format::Xls];
            faults.extend(
                formats
                    .into_iter()
                    .find_map(|format| fault(&page(document), format, may_ask)),
            );
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn no_order_of_columns_gives_other_holdings() {
    let mut faults = Vec::new();
    // A header of two rows has groups, which a turn would cut apart.
    let has_groups =
        |document: &&&str| document.contains("^|") || document.contains("На конец периода|");
    for document in READ
        .iter()
        .chain(&MAY_ASK)
        .filter(|document| !has_groups(document))
    {
        let turned = |turn: usize| {
            let mut page = page(document);
            for row in page.rows.iter_mut().filter(|row| row.len() > 1) {
                let steps = turn / 2 % row.len();
                row.rotate_left(steps);
                if turn % 2 == 1 {
                    row.reverse();
                }
            }
            page
        };
        faults.extend((1..20).find_map(|turn| fault(&turned(turn), Format::Csv, true)));
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn accrued_interest_beside_a_value_is_added_only_if_the_value_is_shown_to_lack_it() {
    // 150 × 98.5% × 1,000 + 301.50, and 30 × 101% × 1,000 + 60.
    let with_accrued = "RU000A0TEST1,150,148051.5";
    for document in [READ[0], READ[2], READ[15]] {
        let imported = read(page(document).save(Format::Xlsx));
        assert!(
            pictures(&imported)[0].contains(with_accrued),
            "{:?}",
            pictures(&imported)
        );
        assert!(!codes(&imported).contains(&"import.accrued_beside".to_owned()));
    }
    // A price in money may be clean or dirty.
    let in_doubt = read(page(READ[1]).save(Format::Xlsx));
    assert!(codes(&in_doubt).contains(&"import.accrued_beside".to_owned()));
}
