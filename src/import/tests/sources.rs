//! Vendors' and the Bank of Russia's layouts, with invented figures.

use super::writers::{Format, Page};
use super::{assert_reads, codes, pictures, read, read_with};

#[test]
fn a_screen_gives_terms_ratings_and_a_face_with_a_warning() {
    let cbonds = read(
        "Бумага;Валюта;Текущий купон, %;Периодичность выплаты купонов;Тип ставки;Рейтинг эмитента АКРА;Погашение;Индикативная цена, %\n\
         A;RUB;8,15;2;Фиксированная;AA(RU);03.02.2027;85,281\n\
         B;USD;5;4;Плавающая;;03.02.2028;90",
    );
    let wanted = [
        "securities: id,currency,coupon_rate_pct,coupons_per_year,bond_type,maturity,price_pct \
         | A,RUB,8.15,2,fixed,2027-02-03,85.281 | B,USD,5,4,floating,2028-02-03,90",
        "securities: id,face | A,1000",
        "ratings: id,rating,agency,holder | A,AA(RU),ACRA,issuer",
    ];
    assert_eq!(pictures(&cbonds), wanted);
    assert_eq!(codes(&cbonds), ["import.face_assumed"]);

    // 40.64 twice a year at 8.15% is a face of 997, and 15 four times at 12% is one of 500.
    let smart_lab = read(
        "Имя;Погашение;Год.куп.дох.;Цена;Купон, руб;Частота, раз в год\n\
         A;03.02.2027;8.15%;85.3;40.64;2\nB;03.02.2028;12%;99;15;4",
    );
    let wanted = [
        "securities: id,maturity,coupon_rate_pct,price_pct,next_coupon,coupons_per_year \
         | A,2027-02-03,8.15,85.3,40.64,2 | B,2028-02-03,12,99,15,4",
        "securities: id,face | A,1000 | B,500",
    ];
    assert_eq!(pictures(&smart_lab), wanted);
}

#[test]
fn agencies_are_known_by_their_distinctive_words() {
    assert_reads(&[
        (
            "id;rating;agency\nA;ruA+;АО «Эксперт РА»\nA;A+(RU);АКРА (АО)\nA;A+.ru;ООО «Национальные Кредитные Рейтинги»",
            &["ratings: id,rating,agency | A,ruA+,Expert RA | A,A+(RU),ACRA | A,A+.ru,NCR"],
        ),
        (
            "Эмитент;АКРА;Эксперт РА\nАльфа;AA(RU);ruAA-\nБета;-;ruA",
            &[
                "ratings: id,rating,agency | Альфа,AA(RU),ACRA | Альфа,ruAA-,Expert RA | Бета,ruA,Expert RA",
            ],
        ),
        (
            "id;rating\nA;ruA+ (стабильный), A(RU)",
            &["ratings: id,rating | A,ruA+ (стабильный) | A,A(RU)"],
        ),
    ]);
}

#[test]
fn t_invest_has_its_amounts_in_units_and_billionths() {
    assert_reads(&[
        (
            r#"{"instruments": [{"ticker": "A", "isin": "RU000A0TEST1", "currency": "rub", "couponQuantityPerYear": 4,
              "maturityDate": "2029-06-15T00:00:00Z", "amortizationFlag": true,
              "nominal": {"currency": "usd", "units": "790", "nano": 250000000}}]}"#,
            &[
                "securities: id,isin,coupons_per_year,maturity,face,currency,bond_type | A,RU000A0TEST1,4,2029-06-15,790.25,USD,amortising",
            ],
        ),
        (
            r#"{"totalAmountBonds": {"currency": "rub", "units": "5"}, "positions": [{"figi": "F", "ticker": "A", "quantity": {"units": "150", "nano": 0}}]}"#,
            &["positions: id,quantity | A,150"],
        ),
    ]);
}

#[test]
fn the_banks_exchange_rates_are_read_in_each_of_their_forms() {
    let dollar: &[&str] =
        &["exchange_rates: currency,date,rate_rub,units | USD,2026-03-31,81.25,1"];
    let page = "Цифр. код\tБукв. код\tЕдиниц\tВалюта\tКурс\n392\tJPY\t100\tИен\t52,1000";
    assert_reads(&[
        (
            r#"<ValCurs ID="R01235"><Record Date="31.03.2026" Id="R01235"><Nominal>1</Nominal><Value>81,2500</Value></Record></ValCurs>"#,
            dollar,
        ),
        (
            "nominal;data;curs;cdx\n1;31.03.2026;81,25;Доллар США",
            dollar,
        ),
        (
            page,
            &["exchange_rates: currency,units,rate_rub | JPY,100,52.1"],
        ),
        (
            &format!("Банк России установил с 31.03.2026 курсы\n{page}"),
            &["exchange_rates: currency,units,rate_rub,date | JPY,100,52.1,2026-03-31"],
        ),
    ]);
}

#[test]
fn the_banks_deposit_rates_are_those_of_organisations_in_bands_that_do_not_overlap() {
    let page = Page::parse(
        "Средневзвешенные ставки по вкладам в долларах США
         |Физических лиц, со сроком привлечения|Нефинансовых организаций, со сроком привлечения
         |от 31 до 90 дней|от 31 до 90 дней|свыше 1 года|свыше 3 лет
         Январь 2026|1.1|2.2|3.3|4.4",
    );
    let wanted = "deposit_rates: month,currency,term_from_days,term_to_days,deposit_rate_pct \
                  | 2026-01-01,USD,31,90,2.2 | 2026-01-01,USD,1096,,4.4";
    assert_eq!(pictures(&read(page.save(Format::Xlsx))), [wanted]);
}

#[test]
fn a_tape_with_a_column_of_periods_is_no_curve() {
    let tape = read(
        "TRADENO,TRADETIME,SECID,PRICE,QUANTITY,PERIOD,VALUE,TRADEDATE\n1,10:00:00,RU000A0TEST1,97,4,N,3880,2026-10-16",
    );
    assert_eq!(
        pictures(&tape),
        ["trades: id,date,time,price_pct,quantity | RU000A0TEST1,2026-10-16,10:00:00,97,4"]
    );
}

#[test]
fn histories_of_prices_and_indices_keep_their_own_dates() {
    assert_reads(&[
        (
            "<TICKER>,<DATE>,<CLOSE>\nA,260330,98.5\nA,260331,98.6",
            &["quotes: id,date,close | A,2026-03-30,98.5 | A,2026-03-31,98.6"],
        ),
        (
            "<TICKER>,<DATE>,<CLOSE>\nA,300326,98.5\nA,310326,98.6",
            &["quotes: id,date,close | A,2026-03-30,98.5 | A,2026-03-31,98.6"],
        ),
        (
            "open;close;value;volume;begin;end\n98;98.5;9850;10;2026-03-31 00:00:00;2026-03-31 23:59:59",
            &["quotes: close,turnover,volume,date | 98.5,9850,10,2026-03-31"],
        ),
        (
            "Индекс RUGBITR3Y\ndate;CLOSE;Дюрация индекса, дней;Доходность индекса, %\n13 05 22;500.5;600;10.5",
            &[
                "indices: date,close,yield_pct,duration_days,index | 2022-05-13,500.5,10.5,600,RUGBITR3Y",
            ],
        ),
        (
            "Дата;Индекс;1 месяц;3 месяца;6 месяцев\n31.03.2026;4,2;15,1;15,6;16,4",
            &["indices: date,close,index | 2026-03-31,4.2,RUONIA_INDEX"],
        ),
    ]);
}

#[test]
fn a_curve_is_not_taken_for_the_roubles_in_silence() {
    assert_reads(&[
        (
            "Date,3 Mo,6 Mo,1 Yr,10 Yr\n02/01/2000,5.9,5.7,5.3,5.1",
            &[
                "curves: date,tenor,rate_pct,curve | 2000-02-01,0.25,5.9,USD | 2000-02-01,0.5,5.7,USD | 2000-02-01,1,5.3,USD | 2000-02-01,10,5.1,USD",
            ],
        ),
        (
            "Дата;CNY Yield Curve 1Y;CNY Yield Curve 10Y\n31.03.2026;1,5;2",
            &["curves: date,tenor,rate_pct,curve | 2026-03-31,1,1.5,CNY | 2026-03-31,10,2,CNY"],
        ),
    ]);
    for foreign in [
        "tenor,rate_pct\n1,3.9\n10,4.3",
        "Кривая в долларах\ntenor;rate_pct\n1;7\n2;8",
    ] {
        assert_eq!(codes(&read(foreign)), ["import.foreign_curve"]);
    }
    assert!(read("tenor,rate_pct\n1,13.9\n10,14.3").issues.is_empty());
}

#[test]
fn a_full_page_of_trades_is_doubted_and_a_weekend_trade_has_its_sessions_day() {
    let tape = |count| {
        let header = "TRADENO,TRADETIME,SECID,PRICE,QUANTITY,TRADEDATE,TRADE_SESSION_DATE\n";
        read(
            header.to_owned()
                + &"1,10:00:00,RU000A0TEST1,97,1,2026-10-17,2026-10-19\n".repeat(count),
        )
    };
    assert_eq!(codes(&tape(5000)), ["import.tape_cut"]);
    assert!(tape(4999).issues.is_empty());
    assert!(pictures(&tape(1))[0].contains("RU000A0TEST1,2026-10-19,"));
}

#[test]
fn t_invest_s_coupons_keep_their_currency_and_a_zero_is_not_fixed() {
    let coupons = r#"{"events": [
        {"figi": "F1", "couponDate": "2026-08-03T00:00:00Z", "couponStartDate": "2026-05-01T00:00:00Z",
         "couponEndDate": "2026-08-01T00:00:00Z", "payOneBond": {"currency": "usd", "units": "12", "nano": 500000000}},
        {"figi": "F1", "couponDate": "2026-11-02T00:00:00Z", "couponStartDate": "2026-08-01T00:00:00Z",
         "couponEndDate": "1970-01-01T00:00:00Z", "payOneBond": {"currency": "usd"}}]}"#;
    let wanted =
        "flows: id,date,start,coupon | F1,2026-08-01,2026-05-01,12.5 | F1,2026-11-02,2026-08-01,";
    let imported = read(coupons);
    assert_eq!(pictures(&imported), [wanted]);
    assert_eq!(imported.sheets[0].columns[3].stated_currency(), Some("USD"));
    let named = read_with(coupons, &[("import.id", "A")]).unwrap();
    assert_eq!(pictures(&named), [wanted.replace("F1", "A")]);
}

#[test]
fn quarters_across_may_have_other_columns_on_either_side() {
    for quarters in ["1 кв.;2 кв.", "1;2"] {
        let imported = read(format!(
            "№;Сценарий;Показатель;Ед. изм.;{quarters};Комментарий\n\
             1;S;Ставка на 2 года;%;17,5;19;пик\n2;S;Ставка на 5 лет;б. п.;1600;1650;"
        ));
        let wanted =
            "scenarios: scenario,quarter,r2_pct,r5_pct | S,1,17.5, | S,2,19, | S,1,,16 | S,2,,16.5";
        assert_eq!(pictures(&imported), [wanted]);
        assert_eq!(codes(&imported), ["import.ignored_columns"]);
    }
    assert_reads(&[(
        "id;quantity\nA;5\n\nПоказатель;Строка;1 кв.;2 кв.\nВыручка;2110;50;60",
        &["positions: id,quantity | A,5"],
    )]);
}

/// The pairs are canonical equivalents in Unicode Standard Annex 15.
#[test]
fn names_are_read_in_normal_form_c() {
    assert_reads(&[(
        "id,quantity\nЗаи\u{306}м,1\nSocie\u{301}te\u{301},2\n\u{212b},3\nq\u{307}\u{323},4",
        &["positions: id,quantity | Займ,1 | Soci\u{e9}t\u{e9},2 | \u{c5},3 | q\u{323}\u{307},4"],
    )]);
}
