//! Finding tables and their columns in text.

use super::{assert_reads, codes, pictures, read, read_with, stopped};
use crate::import::{Question, Stop};

const FLOWS: &[&str] =
    &["flows: id,date,coupon,principal | A,2026-09-15,72.3, | A,2027-03-16,72.3,1000"];
const BARE: &[&str] = &["flows: date,amount | 2026-09-15,72.3 | 2027-03-16,1072.3"];

#[test]
fn any_separator_gives_the_same_table() {
    let forms = [
        "id,date,coupon,principal\r\nA,2026-09-15,72.3,\r\nA,2027-03-16,72.3,1000",
        "id, date, coupon, principal\rA, 2026-09-15, 72.3\rA, \"2027-03-16\", 72.3, \"1,000.00\"\r",
        "\"Код бумаги\";\"Дата\";\"Купон, руб.\";\"Погашение\n(руб.)\"\nA;15.09.2026;72,30;\nA;16.03.2027;72,30;1 000",
        "sep=^\nid^date^coupon^principal\nA^2026-09-15^72.3^\nA^2027-03-16^72.3^1000",
        "\tID\tDATE\t\tCOUPON\tPRINCIPAL\n\tA\t2026-09-15\t\t72.3\t-\n\n\tA\t2027-03-16\t\t72.3\t1000\n\t\t\t\n",
        "```\n| id | date | coupon | principal |\n|---|---|--:|--:|\n| A | 2026-09-15 | 72.3 | |\n| A | 2027-03-16 | 72.3 | 1000 |\n```",
        "Код бумаги  Дата выплаты  Купон  Погашение\n----------  ------------  -----  ---------\nA           15.09.2026    72,30\nA           16.03.2027    72,30   1 000,00",
        "id date coupon principal\nA 2026-09-15 72.3 -\nA 2027-03-16 72.3 1 000",
        "<table><tr><th>id<th>date<th>coupon<th>principal<tr><td rowspan=1>A<td>2026-09-15<td><b>72.3</b><sup>1</sup><td>&nbsp;<tr><td>A<td>2027-03-16<td>72.3<td>1&#160;000</table>",
        r#"[{"id":"A","date":"2026-09-15","coupon":72.3},{"id":"A","coupon":72.3,"date":"2027-03-16","principal":1e3}]"#,
        "<r><f id='A' date='2026-09-15' coupon='72.3'/><f><id>A</id><date>2027-03-16</date><coupon>72.3</coupon><principal>1000</principal></f></r>",
    ];
    assert_reads(&forms.map(|form| (form, FLOWS)));
}

#[test]
fn any_encoding_gives_the_same_table() {
    let text = "Код бумаги;Номинал\nОФЗ № 1;1\u{a0}000";
    let utf16 = |bytes: fn(u16) -> [u8; 2], mark: &str| {
        mark.encode_utf16()
            .chain(text.encode_utf16())
            .flat_map(bytes)
            .collect()
    };
    let forms: [Vec<u8>; 6] = [
        format!("\u{feff}{text}").into(),
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, "\u{feff}"),
        utf16(u16::to_le_bytes, ""),
        encoding_rs::WINDOWS_1251.encode(text).0.into(),
        encoding_rs::IBM866.encode(text).0.into(),
    ];
    for form in forms {
        assert_eq!(
            pictures(&read(form)),
            ["securities: id,face | ОФЗ № 1,1000"]
        );
    }
    assert_eq!(
        stopped([text.as_bytes(), b"\n\xc0;5"].concat()),
        "import.mixed_encodings"
    );
}

#[test]
fn titles_totals_and_footnotes_are_left_out_and_said_to_be() {
    let text = "График выплат\nДата отчёта;31.03.2026\n\n№;Код;Дата;Купон;Погашение\n;;;руб.;тыс. руб.\nГосударственные облигации\n\
                1;A;15.09.2026;72,3;\n2;A;16.03.2027;72,3;1\nИтого:;;;144,6;1\n\n* по данным эмитента\nИсточник: биржа, расчёты";
    let imported = read(text);
    assert_eq!(
        (pictures(&imported), codes(&imported)),
        (
            vec![FLOWS[0].to_owned()],
            vec!["import.skipped_rows".to_owned()]
        )
    );
    assert_eq!(imported.sheets[0].lines, [7, 8]);
    assert_reads(&[(
        "id,date,coupon\nTOTAL,2026-09-15,5",
        &["flows: id,date,coupon | TOTAL,2026-09-15,5"],
    )]);
}

#[test]
fn one_paste_may_hold_several_tables() {
    let (bond, curve) = (
        "securities: id,face | A,1000",
        "curves: tenor,rate_pct | 1,14.5",
    );
    assert_reads(&[
        ("id,face\nA,1000\n\ntenor,rate_pct\n1,14.5", &[bond, curve]),
        ("id,face\nA,1000\ntenor,rate_pct\n1,14.5", &[bond, curve]),
        (
            "Бумаги\nid\tface\nA\t1000\n\nКривая\nСрок, лет;Ставка, %\n1;14,5",
            &[bond, curve],
        ),
        (
            "id\tface\t\ttenor\trate_pct\nA\t1000\t\t1\t14.5\n\t\t\t2\t15",
            &[bond, "curves: tenor,rate_pct | 1,14.5 | 2,15"],
        ),
        (
            "id,kind\nA,bond\nCALL,bond",
            &["securities: id,kind | A,bond | CALL,bond"],
        ),
    ]);
    assert_eq!(
        codes(&read("id,face\nA,1000\n\nfoo,bar\n1,2")),
        ["import.unknown_rows"]
    );
}

#[test]
fn a_portfolio_is_its_securities_positions_and_ratings() {
    assert_reads(&[(
        "ISIN;Номинал;Цена, %;Кол-во, шт.;Рейтинг\nA;1000;98,5;10;ruAA\nB;500;99;;",
        &[
            "securities: id,face,price_pct | A,1000,98.5 | B,500,99",
            "ratings: id,rating | A,ruAA",
            "positions: id,quantity | A,10",
        ],
    )]);
}

#[test]
fn a_header_s_unit_is_obeyed() {
    assert_reads(&[
        (
            "Срок, мес.;Ставка, б.п.\n6;1425",
            &["curves: tenor,rate_pct | 0.5,14.25"],
        ),
        (
            "id,Z-spread (%)\nA,1.15",
            &["securities: id,z_spread_bp | A,115"],
        ),
        (
            "Дата;Купон\n15.09.2026;7,1%",
            &["flows: date,coupon_rate_pct | 2026-09-15,7.1"],
        ),
        (
            "Код;Дата;Объём, млн руб.\nA;15.09.2026;1,5",
            &["quotes: id,date,turnover | A,2026-09-15,1500000"],
        ),
        (
            "id,date,price,qty\nA,2026-03-31 10:15:00,98.7,5",
            &["trades: id,date,price_pct,quantity,time | A,2026-03-31,98.7,5,10:15:00"],
        ),
    ]);
    // A price in money is not a price in percent.
    let imported = read("Код;Номинал;Цена, руб.\nA;1000;985");
    assert_eq!(
        (&*imported.sheets[0].ignored[0], &*codes(&imported)[0]),
        ("Цена, руб.", "import.ignored_columns")
    );
}

#[test]
fn dates_and_amounts_need_no_header() {
    let forms = [
        "2026-09-15,72.3\n2027-03-16,1072.3",
        "15.09.2026\t72,30\n16.03.2027\t1 072,30",
        "15.09.2026 72,30\n16.03.2027 1 072,30",
        "Выплаты по облигации\n15 сентября 2026;72,30\n16 марта 2027;1072,30\nИтого;1144,60",
        "46280\t72.3\n46462\t1072.3",
    ];
    assert_reads(&forms.map(|form| (form, BARE)));
    assert_eq!(
        pictures(&read_with(forms[0], &[("import.id", "A")]).unwrap()),
        ["flows: date,amount,id | 2026-09-15,72.3,A | 2027-03-16,1072.3,A"]
    );
}

#[test]
fn a_row_whose_cells_slipped_is_not_read() {
    assert_reads(&[
        (
            "id,face,price_pct\nA,1000,98,75\nB,1000,99",
            &["securities: id,face,price_pct | A,1000,!RowMisfit | B,1000,99"],
        ),
        (
            "id,price_pct,face\nA,98,75,\nB,99,",
            &["securities: id,price_pct,face | A,98,!RowMisfit | B,99,"],
        ),
        (
            "id date coupon principal\nA 2026-09-15 1000",
            &["flows: id,date,coupon,principal | A,2026-09-15,1000,!RowMisfit"],
        ),
    ]);
    assert_eq!(
        stopped("2026-09-15,72\n2027-03-16,1072,3"),
        "import.unknown_header"
    );
}

#[test]
fn an_unknown_header_asks_what_its_columns_hold() {
    let text = "Когда;Зачем;Сколько, тыс. руб.\n15.09.2026;купон;0,0723\n16.03.2027;всё;1,0723";
    let Err(Stop::Ask(_, Question::Mapping(guess))) = read_with(text, &[]) else {
        panic!()
    };
    assert_eq!(
        (&*guess.header[1], &*guess.excerpt[2].cells[2]),
        ("Зачем", "1,0723")
    );
    let key = format!("import.columns:{}", guess.worksheet);
    let imported = read_with(text, &[(&key, "flows:date,,amount")]).unwrap();
    assert_eq!(
        (pictures(&imported), imported.issues.len()),
        (vec![BARE[0].to_owned()], 0)
    );
    assert!(matches!(
        read_with(text, &[(&key, "flows:date,,date")]),
        Err(Stop::Ask(..))
    ));
    assert_eq!(stopped("id,price,price\nA,98,99"), "import.repeated_column");
}

#[test]
fn what_is_no_table_is_refused_by_name() {
    let cases: [(&[u8], &str); 7] = [
        (b"", "no_table"),
        (b"%PDF-1.7\n", "unknown_format"),
        (
            b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0\x08\x06",
            "unknown_format",
        ),
        (b"id,name\nA,\"Alfa\nB,Beta", "open_quote"),
        (b"{\"securities\": {\"columns\": [", "bad_syntax"),
        (b"<document><row a='1'/>", "bad_syntax"),
        (b"PK\x03\x04 cut short", "damaged"),
    ];
    for (bytes, code) in cases {
        assert_eq!(stopped(bytes), format!("import.{code}"));
    }
}

#[test]
fn an_account_column_does_not_change_which_table_a_header_is() {
    assert_reads(&[
        (
            "Счёт;Код;Количество\nД-1;A;10",
            &["positions: account,id,quantity | Д-1,A,10"],
        ),
        (
            "account,id,quantity,currency,balance\nX,A,10,RUB,5",
            &[
                "positions: account,id,quantity | X,A,10",
                "securities: id,currency | A,RUB",
            ],
        ),
        (
            "Счёт;Вид счёта;Остаток\n1;деньги;5",
            &["accounts: account,account_type,balance | 1,cash,5"],
        ),
        (
            "Код;Счёт;Вид счёта;Остаток;Количество\nA;1;деньги;5;2",
            &["accounts: account,account_type,balance | 1,cash,5"],
        ),
        (
            "Код;Дата выплаты;Сумма купона;Количество;Счёт\nA;31.03.2026;40;10;Д-1",
            &["flows: id,date,coupon | A,2026-03-31,40"],
        ),
        (
            "account,id,date,price,quantity\nX,A,2026-03-31,99,10",
            &["trades: id,date,price_pct,quantity | A,2026-03-31,99,10"],
        ),
    ]);
    assert_eq!(stopped("Счёт;Остаток\n1;5"), "import.unknown_header");
}
