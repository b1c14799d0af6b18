//! The exchange's CSV with no header. The orders of columns are the exchange's, and the figures invented.

use super::{codes, pictures, read, stopped};

const TABLES: [(&str, &str); 5] = [
    (
        "tradedate;tradetime;B1;B2;B3;T1;G1;G2;G3;G4;G5;G6;G7;G8;G9",
        "30.03.2026;18:39:59;1400,5;-11,3;51,1;4,8;0;0;-0,2;-0,6;-0,7;-0,3;0,6;0;0",
    ),
    (
        "BOARDID;TRADEDATE;SHORTNAME;SECID;NUMTRADES;VALUE;LOW;HIGH;CLOSE;LEGALCLOSEPRICE;ACCINT;WAPRICE;\
         YIELDCLOSE;OPEN;VOLUME;MARKETPRICE2;MARKETPRICE3;ADMITTEDQUOTE;MP2VALTRD;MARKETPRICE3TRADESVALUE;\
         ADMITTEDVALUE;MATDATE;DURATION;YIELDATWAP;IRICPICLOSE;BEICLOSE;COUPONPERCENT;COUPONVALUE;BUYBACKDATE;\
         LASTTRADEDATE;FACEVALUE;CURRENCYID;CBRCLOSE;YIELDTOOFFER;YIELDLASTCOUPON;OFFERDATE;FACEUNIT;TRADINGSESSION",
        "TQCB;2026-03-30;Тест 1Р1;RU000A0TEST1;19;64260;91.2;91.9;91.7;91.6;30.81;91.8;9.55;91.4;70;;91.5;;0;0;0;\
         2029-02-03;900;9.56;;;8.15;40.64;;;1000;SUR;;;;;RUB;3",
    ),
    (
        "BOARDID;TRADEDATE;SHORTNAME;SECID;NUMTRADES;VALUE;OPEN;LOW;HIGH;LEGALCLOSEPRICE;WAPRICE;CLOSE;VOLUME;MARKETPRICE2;MARKETPRICE3",
        "TQBR;2026-03-30;Тест ао;TEST;50;30100;300;299;304;302;301;303;100;301;301.5",
    ),
    (
        "BOARDID;SECID;TRADEDATE;SHORTNAME;NAME;CLOSE;OPEN;HIGH;LOW;VALUE;DURATION;YIELD;DECIMALS;CAPITALIZATION;CURRENCYID",
        "SNDX;RUTEST;30.03.2026;Индекс;Индекс облигаций;144,7;144,5;144,9;144,2;4786,5;600;14,5;2;99954;RUB",
    ),
    (
        "open;close;high;low;value;volume;begin;end",
        "98;98.5;99;97.5;9850;10;2026-03-30 00:00:00;2026-03-30 23:59:59",
    ),
];

#[test]
fn a_table_in_the_exchange_s_order_reads_as_it_does_under_its_header() {
    for (header, row) in TABLES {
        let wanted = pictures(&read(format!("{header}\n{row}")));
        for title in ["", "history\n\n"] {
            let imported = read(format!("{title}{row}"));
            assert_eq!(pictures(&imported), wanted, "{row}");
            assert!(codes(&imported).contains(&"import.no_header".to_owned()));
        }
    }
}

#[test]
fn a_table_in_another_order_is_asked_about() {
    for row in [
        // Open, high, low and close.
        "98;99;97.5;98.5;9850;10;2026-03-30 00:00:00;2026-03-30 23:59:59",
        // Thirteen rates.
        "30.03.2026;18:39:59;14,1;14,2;14,3;14,4;14,5;14,6;14,7;14,8;14,9;15;15;15;15",
    ] {
        assert_eq!(stopped(row), "import.unknown_header", "{row}");
    }
}
