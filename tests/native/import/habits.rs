//! Tables as people keep them, each of which could pass for something else. Expected values are closed forms.

use fairbond::Method;

use crate::support::{Output, assert_near, run};

const DATE: &str = "2026-03-31";
const CURVE: (&str, &str) = ("curve.csv", "curve,tenor,rate_pct\nRUB,1,10\nUSD,1,5");
const ZERO: (&str, &str) = (
    "bonds.csv",
    "id,face,maturity,coupon_rate_pct,ytm_pct\nB,1000,2027-03-31,0,25",
);
const PRICED: (&str, &str) = ("bonds.csv", "id,ytm_pct\nB,0");

fn with(method: Method, files: &[(&str, &str)]) -> Output {
    run(method, DATE, &[files, &[CURVE]].concat(), &[])
}

#[test]
fn a_federal_bond_is_known_by_its_code_or_name() {
    let scenario = (
        "scenario.csv",
        "quarter,r2_pct,r5_pct,r10_pct,spread_factor\n1,10,10,10,3",
    );
    for (id, name, rate) in [
        ("SU26238RMFS4", "", 1.12),
        ("B", "ОФЗ 26238", 1.12),
        ("B", "Альфа", 1.16),
    ] {
        let bonds = format!(
            "id,name,face,maturity,coupon_rate_pct,ytm_pct\n{id},{name},1000,2027-06-30,0,12"
        );
        assert_near(
            with(Method::Stress, &[("bonds.csv", &bonds), scenario]).number(id, "dirty"),
            1000.0 / rate,
            1e-9,
        );
    }
    assert!(
        with(
            Method::Analytics,
            &[("bonds.csv", &ZERO.1.replace("\nB,", "\nSU52002RMFS1,"))]
        )
        .has("linker.needs_inflation")
    );
}

#[test]
fn a_headers_currency_is_taken_or_held_against_the_rows() {
    let dollars = with(
        Method::Analytics,
        &[(
            "bonds.csv",
            "Код;Номинал, USD;Дата погашения;Ставка купона, %;Доходность, %\nB;1000;31.03.2027;0;7",
        )],
    );
    assert_near(dollars.number("B", "z_spread_bp"), 200.0, 1e-8);
    let accounts = (
        "accounts.csv",
        "Счёт;Вид счёта;Валюта;Остаток, руб.\nБанк;cash;USD;81 500",
    );
    assert_eq!(
        with(Method::Nav, &[accounts]).diagnostic("input.other_currency")["column"],
        "Остаток, руб."
    );
    let book = with(
        Method::Analytics,
        &[
            ZERO,
            (
                "positions.csv",
                "Код;Количество;Балансовая стоимость, USD\nB;1;10",
            ),
        ],
    );
    assert!(
        book.diagnostic("input.other_currency")["severity"] == "warning"
            && book.row("B")["dirty"].is_number()
    );
}

#[test]
fn a_percent_that_its_header_contradicts_is_refused() {
    let flows = "Начало периода;Дата выплаты;Купон, % от номинала;Погашение\n31.12.2025;01.07.2026;7,479;1000";
    assert!(
        with(Method::Analytics, &[PRICED, ("flows.csv", flows)])
            .has("input.coupon_in_percent_of_face")
    );
    let quotes = (
        "quotes.csv",
        "Код;Дата;Рыночная цена 3, руб.\nB;31.03.2026;247,5",
    );
    assert!(with(Method::Nav, &[ZERO, quotes]).has("input.bond_price_in_money"));
    assert_eq!(
        with(Method::Nav, &[("shares.csv", "id,kind\nB,share"), quotes]).number("B", "price"),
        247.5
    );
}

#[test]
fn amortisation_and_redemption_in_two_columns_add_up() {
    let flows =
        "Дата;Купон;Амортизация;Погашение\n31.03.2026;50;;\n30.09.2026;50;500;\n31.03.2027;25;;500";
    assert_eq!(
        with(Method::Analytics, &[PRICED, ("flows.csv", flows)]).number("B", "dirty"),
        1075.0
    );
}

#[test]
fn amounts_with_a_type_are_coupons_principal_and_options() {
    let flows = "Дата;Тип выплаты;Сумма\n31.03.2026;Купон;50\n30.09.2026;Купон;50\n30.09.2026;Оферта;1000\n31.03.2027;Купон;50\n31.03.2027;Погашение;1000";
    let output = with(Method::Analytics, &[PRICED, ("flows.csv", flows)]);
    assert!(
        output.row("B")["horizon"] == "2026-09-30"
            && output.number("B", "dirty") == 1050.0
            && output.has("input.option_at_par")
    );
}

#[test]
fn a_prospectus_and_a_portfolio_are_read_under_their_own_headers() {
    let flows = "Дата начала купонного периода;Дата окончания купонного периода;Размер купона, руб.;Погашение\n01.03.2026;30.04.2026;20;1000";
    assert_eq!(
        with(Method::Analytics, &[PRICED, ("flows.csv", flows)]).number("B", "accrued"),
        10.0
    );
    let bonds = "Код;Наименование ЦБ;Остаточный номинал;Дата погашения;Оферта;Ставка купона, %;Периодичность выплат;Текущая цена;Рейтинг\n\
                 B;Альфа;1000;31.03.2030;31.03.2027;10;1;100;нет";
    assert_near(
        with(Method::Analytics, &[("bonds.csv", bonds)]).number("B", "ytm_pct"),
        10.0,
        1e-9,
    );
}

#[test]
fn likely_slips_get_a_warning() {
    for (code, table) in [
        (
            "import.title_gives_scale",
            "Остатки (в тысячах рублей)\n\nСчёт;Вид счёта;Остаток\nБанк;cash;1500",
        ),
        (
            "input.repeated_balance",
            "account,account_type,balance\nDepo,payable,100\nDepo,payable,100",
        ),
        (
            "input.period_looks_like_months",
            "id,coupon_period_days\nB,6",
        ),
        (
            "input.rate_looks_like_fraction",
            "quarter,r2_pct,r5_pct,r10_pct\n1,0.15,0.15,0.15",
        ),
        (
            "input.spread_looks_like_percent",
            "id,date,expert_spread_bp\nB,2026-03-31,7.5",
        ),
        (
            "input.price_looks_like_money",
            "id,date,source,level,price_pct\nB,2026-03-31,NSD,2,990",
        ),
        (
            "input.duration_looks_like_years",
            "index,date,yield_pct,duration_days\nRUCBTR2B3B,2026-03-31,15,1.5",
        ),
        (
            "schedule.zero_coupons",
            "id,date,start,coupon,principal\nB,2026-09-30,2026-03-31,50,\nB,2027-03-31,2026-09-30,0,1000",
        ),
        (
            "schedule.coupon_against_rate",
            "id,date,start,coupon,coupon_rate_pct,principal\nB,2027-03-31,2026-03-31,15,15,1000",
        ),
        (
            "schedule.cost_left_out",
            "id,date,amount\nB,2026-03-31,-1020\nB,2027-03-31,1100",
        ),
    ] {
        assert_eq!(
            with(Method::Analytics, &[ZERO, ("table.csv", table)]).diagnostic(code)["severity"],
            "warning"
        );
    }
}
