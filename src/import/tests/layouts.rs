//! Outside layouts, on invented rows. The real files are read in `tests/market`.

use super::{assert_reads, codes, pictures, read, read_with};
use crate::import::{Question, Stop};
use crate::tables::Remark;

#[test]
fn the_exchange_s_three_formats_give_one_table() {
    let wanted: &[&str] = &[
        "securities: id,kind | AAAA,share",
        "quotes: id,date,close,volume,turnover | AAAA,2026-03-31,101.125,20,2000",
    ];
    assert_reads(&[
        (
            r#"{"history":{"columns":["BOARDID","TRADEDATE","SECID","CLOSE","VOLUME","VALUE"],
                "data":[["SMAL","2026-03-31","AAAA",99,1,9900],["TQBR","2026-03-31","AAAA",101.125,20,2000]]}}"#,
            wanted,
        ),
        (
            r#"[{"charsetinfo":{"name":"utf-8"}},{"history":[{"BOARDID":"TQBR","TRADEDATE":"2026-03-31","SECID":"AAAA",
                "CLOSE":1,"CLOSE":101.125,"VOLUME":20,"VALUE":2000}]}]"#,
            wanted,
        ),
        (
            "history\n\nBOARDID;TRADEDATE;SECID;CLOSE;VOLUME;VALUE\nTQBR;31.03.2026;AAAA;101,125;20;2000\n\nhistory.cursor\n\nINDEX;TOTAL;PAGESIZE\n0;1;100\n",
            wanted,
        ),
        (
            r#"<document><data id="history"><metadata><columns><column name="SECID"/></columns></metadata><rows>
                <row BOARDID="TQBR" TRADEDATE="2026-03-31" SECID="AAAA" CLOSE="101.125" VOLUME="20" VALUE="2000"/></rows></data></document>"#,
            wanted,
        ),
    ]);
}

#[test]
fn a_board_is_priced_at_its_yield_s_price_else_at_the_last() {
    let board = "securities\n\nSECID;BOARDID;MATDATE;FACEUNIT;OFFERDATE;PREVPRICE;PREVDATE\n\
                 A;TQCB;2030-01-01;SUR;0000-00-00;90;2026-03-27\nB;TQCB;2030-01-01;SUR;2027-01-01;90;2026-03-27\nC;TQCB;2030-01-01;USD;;90;2026-03-27\n\n\
                 marketdata\n\nSECID;BOARDID;LAST;SYSTIME\nA;TQCB;91;2026-03-30 19:00:00\nB;TQCB;92;2026-03-30 19:00:00\n\n\
                 marketdata_yields\n\nSECID;BOARDID;PRICE;EFFECTIVEYIELD\nA;TQCB;91.5;15.25\n";
    assert_reads(&[(
        board,
        &[
            "securities: id,currency,maturity,put_date,price_pct,price_date,published_ytm_pct,put_assumed,published_date,published_price_pct \
             | A,RUB,2030-01-01,,91.5,2026-03-30,15.25,,2026-03-30,91.5 \
             | B,RUB,2030-01-01,2027-01-01,92,2026-03-30,,yes,2026-03-30, | C,USD,2030-01-01,,90,2026-03-27,,,,",
            "quotes: id,date,last | A,2026-03-30,91 | B,2026-03-30,92",
        ],
    )]);
}

#[test]
fn an_offer_s_price_is_brought_to_the_outstanding_face() {
    let schedule = "secid;amortdate;value\nA;2026-01-01;750\nA;2028-01-01;250\n\nsecid;offerdate;price;value;offertype\n\
                    A;2027-01-01;25;250;Оферта\nA;2027-04-01;25.25;;Оферта\nA;2027-06-01;98;;Оферта\nA;2027-07-01;100;;Оферта (отменена)\n\
                    A;2027-10-01;;;Call-опцион\nA;2028-01-01;25;250;Оферта/Погашение";
    let flows = "flows: id,date,principal,put_pct,call_pct,flow_type | A,2026-01-01,750,,, | A,2028-01-01,250,,, | A,2027-01-01,,100,, \
                 | A,2027-04-01,,101,, | A,2027-06-01,,98,, | A,2027-10-01,,,100,call";
    assert_reads(&[(schedule, &["securities: id | A", flows])]);
}

#[test]
fn a_share_s_trades_are_in_pieces_not_lots() {
    let tape = "TRADENO;TRADETIME;BOARDID;SECID;PRICE;QUANTITY;VALUE;SYSTIME\n1;09:59:56;TQBR;AAAA;160.5;2;3210;2024-02-16 09:59:56\n\
                2;10:00:00;TQCB;RU000A000001;98.5;3;2955;2024-02-16 10:00:00";
    let trades = "trades: id,date,time,price_pct,quantity | AAAA,2024-02-16,09:59:56,160.5,20 | RU000A000001,2024-02-16,10:00:00,98.5,3";
    assert_reads(&[(tape, &["securities: id,kind | AAAA,share", trades])]);
}

#[test]
fn the_day_s_curve_is_its_last() {
    let points =
        "tradedate;tradetime;period;value\n30.03.2026;18:49:58;1;13,5\n30.03.2026;12:00:00;1;13,1";
    assert_reads(&[(points, &["curves: date,tenor,rate_pct | 2026-03-30,1,13.5"])]);
}

#[test]
fn tenors_may_run_across_the_header() {
    let undated: &[&str] = &["curves: tenor,rate_pct | 0.5,13.1 | 2,13.8"];
    let dated: &[&str] = &["curves: date,tenor,rate_pct | 2026-03-31,0.5,13.1 | 2026-03-31,2,13.8"];
    assert_reads(&[
        (
            "Срок до погашения, лет 0.50 2.00\nДоходность, % годовых 13.10 13.80",
            undated,
        ),
        (
            "Срок до погашения, лет\t0,50\t2,00\nДоходность, % годовых\t13,10\t13,80",
            undated,
        ),
        ("6M,2Y\n13.1,13.8", undated),
        ("Срок, мес.;6;24\nСтавка;13,1;13,8", undated),
        ("date,0.5,2,30\n2026-03-31,13.1,13.8,", dated),
        (
            "Дата\tСрок до погашения, лет\n0,5\t2\n31.03.2026\t13,10\t13,80",
            dated,
        ),
        (
            "<table><tr><th rowspan=\"2\">Дата</th><th colspan=\"2\">Срок до погашения, лет</th></tr><tr><th>0,5</th><th>2</th></tr><tr><td>31.03.2026</td><td>13,10</td><td>13,80</td></tr></table>",
            dated,
        ),
        (
            "curve,1Y,5Y\nUSD,4,4.5",
            &["curves: curve,tenor,rate_pct | USD,1,4 | USD,5,4.5"],
        ),
    ]);
}

#[test]
fn the_treasury_s_dates_are_month_first_and_its_rates_par_yields() {
    let imported = read("Date,1 Mo,3 Mo,6 Mo,1 Yr,10 Yr,20 Yr\n01/02/2024,,5.4,,,3.9,");
    assert_eq!(
        pictures(&imported),
        ["curves: date,tenor,rate_pct,curve | 2024-01-02,0.25,5.4,USD | 2024-01-02,10,3.9,USD"]
    );
    assert_eq!(imported.sheets[0].remarks, [Remark::ParYields]);
}

#[test]
fn the_ecb_s_spot_rates_are_compounded_annually() {
    let imported = read(
        "DATA_TYPE_FM,TIME_PERIOD,OBS_VALUE\nSR_1Y6M,2026-03-31,3\nPY_1Y,2026-03-31,2\nBETA0,2026-03-31,1",
    );
    // e^0.03 = 1.0304545…
    assert!(
        pictures(&imported)[0]
            .starts_with("curves: curve,date,tenor,rate_pct | EUR,2026-03-31,1.5,3.04545")
    );
    assert_eq!(
        (imported.sheets[0].len(), imported.sheets[0].remarks.len()),
        (1, 0)
    );
}

#[test]
fn the_bank_of_russia_s_rates_are_read() {
    let daily = r#"<ValCurs Date="15.03.2022"><Valute ID="R1"><CharCode>JPY</CharCode><Nominal>100</Nominal><Value>99,448</Value></Valute></ValCurs>"#;
    assert_reads(&[
        (
            daily,
            &["exchange_rates: currency,date,rate_rub,units | JPY,2022-03-15,99.448,100"],
        ),
        (
            "Дата\tСтавка\n16.10.2026\t14,00",
            &["key_rates: date,key_rate_pct | 2026-10-16,14"],
        ),
    ]);
}

#[test]
fn a_vendor_s_file_that_names_no_security_asks() {
    let prices =
        "Date,Price,Open,High,Low,Vol.,Change %\n01/02/2024,\"1,279.40\",1,1280,1270,5.2M,2.4%";
    let Err(Stop::Ask(_, Question::Security { key })) = read_with(prices, &[]) else {
        panic!()
    };
    let imported = read_with(prices, &[(&key, "AAAA")]).unwrap();
    assert_eq!(
        pictures(&imported),
        ["quotes: date,close,high,low,volume,id | 2024-01-02,1279.4,1280,1270,5200000,AAAA"]
    );
    assert!(codes(&imported).is_empty());
    let repeated = read_with(
        format!(
            "{}\n01/02/2024,1275.5,1,1280,1270,5.2M,2.4%",
            prices.replace("5.2M", "")
        ),
        &[(&key, "AAAA")],
    )
    .unwrap();
    assert_eq!(
        (pictures(&repeated), &*codes(&repeated)[0]),
        (pictures(&imported), "import.repeated_days")
    );
}

#[test]
fn a_vendor_s_schedule_takes_its_security_from_its_title() {
    let coupons = "Альфа, 01 (XS0000000001)\n\n№;Окончание купона;Фактическая выплата;Купон, %;Сумма купона USD;Погашение USD\n;;;%;;\n\
                   1;01.06.2026;01.06.2026;5;25;\n2;01.12.2026;01.12.2026;;;1000";
    let flows = "flows: date,coupon_rate_pct,coupon,principal,id,start | 2026-06-01,5,25,,XS0000000001, | 2026-12-01,,,1000,XS0000000001,2026-06-01";
    assert_reads(&[(
        coupons,
        &[
            "securities: id,currency,issuer_type | XS0000000001,USD,",
            flows,
        ],
    )]);
}
