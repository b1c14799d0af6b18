//! The main text and Appendix 3: cash, payables, exchange rates, deposits and the total.

use proptest::prelude::*;
use serde_json::Value;

use super::{DAY, nav, nav_with, zeros};
use crate::support::{Output, assert_near, seeded};

const ACCOUNTS: &str =
    "account,account_type,currency,balance,minimum_balance,minimum_rate_pct,interest_from";
const DEPOSITS: &str = "deposit,currency,balance,contract_rate_pct,start_date,end_date,interest_months,capitalised,day_count";
const DOLLAR: &str =
    "currency,date,rate_rub\nUSD,2026-03-28,70\nUSD,2026-03-31,80.1234\nUSD,2026-04-01,90\n";

pub fn lines(output: &Output) -> &[Value] {
    output.0["totals"].as_array().unwrap()
}

#[track_caller]
fn line(output: &Output, name: &str, field: &str) -> f64 {
    let found = lines(output)
        .iter()
        .find(|line| line["name"] == name)
        .and_then(|line| line[field].as_f64());
    found.unwrap_or_else(|| panic!("{name} has no {field}: {:#}", output.0))
}

/// Net assets, and whether they are complete.
pub fn total(output: &Output) -> (Option<f64>, bool) {
    let last = lines(output).last().unwrap();
    assert_eq!(last["item"], "net_assets");
    (last["value_rub"].as_f64(), last["complete"] == true)
}

#[test]
fn net_assets_are_cash_deposits_and_securities_less_payables() {
    let bonds = zeros("currency", &["A,RUB", "B,USD", "UNHELD,RUB"]);
    let accounts = format!(
        "{ACCOUNTS}\nMain,cash,,5000,3650,10,2026-03-01\nYen,cash,JPY,1001,,,\nFee,payable,USD,10,,,\n"
    );
    let output = nav(&[
        &bonds,
        "id,kind\nS,share\n",
        "id,date,market_price_3\nA,2026-03-31,90\nS,2026-03-31,0.335\nUNHELD,2026-03-31,90\n",
        "id,date,source,level,price_pct\nB,2026-03-31,nsd,2,95.5\n",
        "id,quantity\nA,10\nB,3\nS,3\n",
        DOLLAR,
        "currency,date,rate_rub,units\nJPY,2026-03-31,50.5,100\n",
        &accounts,
        &format!("{DEPOSITS}\nD,,36500,10,2026-03-21,,,,\n"),
    ]);
    let found: Vec<String> = lines(&output)
        .iter()
        .map(|line| {
            format!(
                "{} {} {}",
                line["item"].as_str().unwrap(),
                line["level"],
                line["value_rub"]
            )
        })
        .collect();
    let expected = [
        "cash null 5030.0",
        // 1,001 × 0.505 = 505.505
        "cash null 505.51",
        "deposits null 36600.0",
        "bonds 1 9000.0",
        // 3 × 955 × 80.1234 = 229,553.541
        "bonds 2 229553.54",
        // 3 × 0.335 = 1.005
        "shares 1 1.01",
        "payables null -801.23",
        "net_assets null 279888.83",
    ];
    assert_eq!(found, expected);
    assert!(total(&output).1 && output.row("UNHELD")["value_rub"].is_null());
}

#[test]
fn whatever_cannot_be_valued_marks_the_total_as_incomplete() {
    let cash = format!("{ACCOUNTS}\nMain,cash,,100,,,\n");
    let gaps: [&[&str]; 7] = [
        &["id,kind\nS,share\n", "id,quantity\nS,1\n"],
        &["id,quantity\nUNKNOWN,1\n"],
        &[
            "id,kind\nS,share\n",
            "id,date,market_price_3\nS,2026-03-31,5\n",
            "id,quantity\nS,many\n",
        ],
        &[
            "id,kind,currency\nS,share,USD\n",
            "id,date,market_price_3\nS,2026-03-31,5\n",
            "id,quantity\nS,1\n",
        ],
        &[
            "id,kind\nS,share\n",
            "id,date,market_price_3\nS,2026-03-31,5\n",
            "id,quantity\nS,10000000000000\n",
        ],
        &[&format!("{DEPOSITS}\nD,,lots,10,2026-03-21,,,,\n")],
        &[&format!("{DEPOSITS}\nD,,100,10,2026-04-21,,,,\n")],
    ];
    for gap in gaps {
        let output = nav(&[&[cash.as_str()], gap].concat());
        assert!(
            total(&output) == (Some(100.0), false) && output.has("nav.incomplete"),
            "{gap:?}"
        );
    }
    assert_eq!(
        total(&nav(&[&cash, "id,kind\nUNHELD,share\n"])),
        (Some(100.0), true)
    );
    assert_eq!(
        total(&nav(&[&cash, "id,kind\nS,share\n", "id,quantity\n,5\n"])),
        (Some(100.0), false)
    );
}

#[test]
fn with_nothing_held_there_are_no_net_assets() {
    let output = nav(&[&zeros("", &["A"])]);
    assert!(total(&output).0.is_none() && output.has("nav.nothing_held"));
}

#[test]
fn an_exchange_rate_holds_over_a_weekend_and_is_doubted_after_it() {
    let on = |date| {
        nav_with(
            date,
            &[&format!("{ACCOUNTS}\nA,cash,USD,1,,,\n"), DOLLAR],
            &[],
        )
    };
    assert!(
        total(&on("2026-03-30")).0 == Some(70.0)
            && !on("2026-03-30").has("nav.stale_exchange_rate")
    );
    assert!(on("2026-04-04").has("nav.stale_exchange_rate"));
    assert!(on("2026-03-27").has("nav.no_exchange_rate"));
}

#[test]
fn interest_accrues_daily_from_the_last_payment() {
    let cases = [
        // 10 days of 2023 and 10 of 2024: 100,000 × (10/365 + 10/366)
        ("2024-01-10", "2023-12-21,2024-06-01,,,", 5471.97),
        ("2024-01-10", "2023-12-21,2024-06-01,,,ACT/365", 5479.45),
        ("2024-01-10", "2023-12-21,2024-06-01,,,ACT/360", 5555.56),
        ("2024-01-10", "2024-01-10,2024-06-01,,,", 0.0),
        // 16 days since 15 March
        (DAY, "2025-12-15,2026-06-15,1,,", 4383.56),
        (DAY, "2025-12-15,,1,,", 4383.56),
        (DAY, "2025-12-31,2026-06-30,3,,", 0.0),
        // 10 days, to its end
        (DAY, "2026-03-10,2026-03-20,,,", 2739.73),
    ];
    for (date, cells, interest) in cases {
        let output = nav_with(
            date,
            &[&format!("{DEPOSITS}\nD,,1000000,10,{cells}\n")],
            &[],
        );
        assert_near(line(&output, "D", "value_rub"), 1e6 + interest, 1e-6);
        assert_eq!(output.has("nav.deposit_ended"), cells.contains("03-20"));
    }
}

/// Twelve months up to February 2026 at 11.01% and 9% in turn: σ is 1.005%, which rounds to 1.01%, and
/// the latest is 9%. The key rate averaged 15% in February and is 16% on the day.
fn deposit(currency: &str, cells: &str, settings: &[(&str, &str)]) -> Output {
    let mut rates =
        "month,currency,term_from_days,term_to_days,deposit_rate_pct,published\n".to_owned();
    for month in 2..14 {
        let (first, rate) = (
            format!("{}-{:02}-01", 2025 + month / 12, month % 12 + 1),
            ["11.01", "9"][month % 2],
        );
        rates += &format!(
            "{first},{currency},181,365,{rate},\n{first},{currency},1,180,50,\n{first},EUR,181,365,50,\n"
        );
    }
    rates += &format!(
        "2025-02-01,{currency},181,365,40,\n2026-03-01,{currency},181,365,40,2026-05-10\n"
    );
    let key_rates =
        "date,key_rate_pct\n2025-12-22,16\n2026-02-15,14\n2026-03-23,16\n2026-04-27,5\n";
    let deposits = format!("{DEPOSITS}\nD,{currency},1000000,{cells}\n");
    nav_with(
        DAY,
        &[
            &deposits,
            &rates,
            key_rates,
            "currency,date,rate_rub\nUSD,2026-03-31,1\n",
        ],
        settings,
    )
}

#[test]
fn the_contract_rate_discounts_only_within_sigma_of_the_market_rate() {
    // In roubles the market rate is 9 + 16 − 15 = 10%. In dollars it stays at 9%.
    let cases = [
        ("RUB", 11.01, 11.01),
        ("RUB", 8.99, 8.99),
        ("RUB", 11.02, 10.0),
        ("RUB", 8.98, 10.0),
        ("USD", 7.99, 7.99),
        ("USD", 10.02, 9.0),
    ];
    for (currency, contract, discount) in cases {
        let output = deposit(currency, &format!("{contract},{DAY},2027-03-31,,,"), &[]);
        assert_near(
            line(&output, "D", "present_value_rub"),
            1e6 * (100.0 + contract) / (100.0 + discount),
            0.005,
        );
        assert_eq!(total(&output), (Some(1e6), true));
        assert!(!output.has("nav.few_months"));
    }
    let one_month = deposit(
        "RUB",
        &format!("11,{DAY},2027-03-31,,,"),
        &[("nav.deposit_rate_months", "1")],
    );
    assert_eq!(line(&one_month, "D", "present_value_rub"), 1_009_090.91);
    assert!(
        deposit(
            "RUB",
            &format!("11,{DAY},2027-03-31,,,"),
            &[("nav.deposit_rate_months", "14")]
        )
        .has("nav.few_months")
    );
}

#[test]
fn the_present_value_counts_each_payment_and_is_used_by_the_setting() {
    // Half-years of 183 and 182 days at 36.5%, which is 0.1% a day.
    let present = [("nav.deposit_value", "present")];
    let paid = deposit("RUB", &format!("36.5,{DAY},2027-03-31,6,,"), &present);
    assert_near(
        total(&paid).0.unwrap(),
        183_000.0 / libm::pow(1.1, 183.0 / 365.0) + 1_182_000.0 / 1.1,
        0.005,
    );
    assert_eq!(line(&paid, "D", "with_interest_rub"), 1e6);
    let capitalised = deposit("RUB", &format!("36.5,{DAY},2027-03-31,6,yes,"), &present);
    assert_near(
        total(&capitalised).0.unwrap(),
        1e6 * 1.183 * 1.182 / 1.1,
        0.005,
    );
    assert_eq!(
        total(&deposit("RUB", "36.5,2026-03-21,,,,", &present)).0,
        Some(1_010_000.0)
    );
}

#[test]
fn missing_market_rates_matter_only_if_the_present_value_counts() {
    let cells = format!("10,{DAY},2029-03-31,,,");
    let shown = deposit("RUB", &cells, &[]);
    assert!(total(&shown).1 && shown.diagnostic("nav.no_deposit_rate")["severity"] == "note");
    let counted = deposit("RUB", &cells, &[("nav.deposit_value", "present")]);
    assert!(!total(&counted).1 && counted.diagnostic("nav.no_deposit_rate")["severity"] == "error");
    let old = nav(&[
        &format!("{DEPOSITS}\nD,,1,{cells}\n"),
        "month,deposit_rate_pct\n2025-10-01,10\n",
    ]);
    assert!(old.has("nav.no_key_rate") && old.has("nav.old_deposit_rate"));
}

proptest! {
    #![proptest_config(seeded(24))]

    /// The expected total is worked out in whole numbers.
    #[test]
    fn the_lines_add_up_to_the_kopeck(held in prop::collection::vec((1..100_000i128, 1..100_000_000i128), 1..30)) {
        let (mut shares, mut quotes, mut positions) = ("id,kind,currency\n".to_owned(), "id,date,market_price_3\n".to_owned(), "id,quantity\n".to_owned());
        for (index, (quantity, price)) in held.iter().enumerate() {
            shares += &format!("S{index},share,USD\n");
            quotes += &format!("S{index},{DAY},{}.{:04}\n", price / 10_000, price % 10_000);
            positions += &format!("S{index},{quantity}\n");
        }
        let output = nav(&[&shares, &quotes, &positions, DOLLAR]);
        let expected: i128 = held.iter().map(|(quantity, price)| (quantity * price * 801_234 + 500_000) / 1_000_000).sum();
        let kopecks = |row: &Value| (row["value_rub"].as_f64().unwrap() * 100.0).round() as i128;
        prop_assert_eq!(output.rows().iter().map(kopecks).sum::<i128>(), expected);
        prop_assert_eq!(total(&output).0, Some(expected as f64 / 100.0));
    }
}

#[test]
fn the_tables_are_known_by_their_russian_headers() {
    let output = nav(&[
        "Счёт;Вид счёта;Остаток\n40701;денежные средства;1 000,50\n60311;кредиторская задолженность;0,25\n",
        "Вклад;Остаток;Ставка по договору, %;Дата открытия\nД-1;36 500;10;21.03.2026\n",
        "Код бумаги;Вид бумаги;Активный рынок\nА;акция;нет\nБ;акция;\n",
        "Код бумаги;Дата;Источник цены;Стоимость одной бумаги\nА;31.12.2025;оценщик;50\n",
        "Код бумаги;Дата;Исходная бумага;Вид конвертации;Коэффициент конвертации\nБ;31.03.2026;А;дробление;10\n",
        "Код бумаги;Количество\nБ;3\n",
    ]);
    assert_eq!(
        total(&output),
        (Some(1000.5 - 0.25 + 36_600.0 + 15.0), true),
        "{:#}",
        output.0["diagnostics"]
    );
}

/// A broker's report that passes for a table of securities must not leave a complete total of cash alone.
#[test]
fn with_no_position_found_any_unreadable_row_leaves_net_assets_incomplete() {
    let files = [
        ("report.csv", "id,face,maturity\nA,итого,2028-06-21"),
        ("cash.csv", "account,account_type,balance\n1,cash,100"),
    ];
    let output = crate::support::run(fairbond::Method::Nav, "2026-03-31", &files, &[]);
    let total = output.0["totals"].as_array().unwrap().last().unwrap();
    assert_eq!(total["value_rub"], 100.0);
    assert_eq!(total["complete"], false);
}
