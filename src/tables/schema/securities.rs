//! The tables that describe securities and holdings.

use super::Domain::{Count, NotNegative, Positive, Rate};
use super::Kind::{BasisPoints, Date, Number, Percent, Text};
use super::{CURRENCY, Choice, DATE, Field, ID, Kind, Schema, nav, ncc, nsd};
use crate::model::day_count::DayCount;

const KINDS: &[Choice] = &[Choice::new("bond", "облигация", &[]), Choice::new("share", "акция", &["stock", "equity"])];

pub const ISSUER_TYPES: &[Choice] = &[
    Choice::new("government", "государственный", &["sovereign", "государство", "государственная", "офз"]),
    Choice::new("municipal", "муниципальный", &["regional", "муниципальная", "субфедеральный", "регион"]),
    Choice::new("corporate", "корпоративный", &["корпоративная", "компания"]),
];

const BOND_TYPES: &[Choice] = &[
    Choice::new("fixed", "фиксированный купон", &["фикс"]),
    Choice::new("floating", "флоатер", &["floater", "плавающий купон"]),
    Choice::new("amortising", "амортизируемая", &["amortizing"]),
    Choice::new("linker", "линкер", &["индексируемый номинал"]),
    Choice::new("mortgage", "ипотечная", &[]),
];

const DAY_COUNTS: &[Choice] = &[
    Choice::new(DayCount::Act365.name(), "ACT/365", &["actual/365", "act/365f", "факт/365"]),
    Choice::new(DayCount::Act360.name(), "ACT/360", &["actual/360", "факт/360"]),
    Choice::new(
        DayCount::ActActIcma.name(),
        "ACT/ACT ICMA",
        &["act/act", "actual/actual", "act/act isma", "факт/факт"],
    ),
    Choice::new(DayCount::Thirty360Us.name(), "30/360 US", &["30u/360", "30/360 nasd"]),
    Choice::new(DayCount::Thirty360Bond.name(), "30/360 ISDA", &["30/360", "30/360 bond", "bond basis"]),
    Choice::new(DayCount::Thirty360E.name(), "30E/360", &["30/360 eurobond", "30/360 icma"]),
];

const FLOW_TYPES: &[Choice] = &[
    Choice::new("coupon", "купон", &["купонный доход", "выплата купона"]),
    Choice::new(
        "principal",
        "погашение",
        &["амортизация", "частичное погашение", "погашение номинала", "redemption", "amortisation"],
    ),
    Choice::new("put", "оферта", &["пут"]),
    Choice::new("call", "колл", &["колл-опцион"]),
];

const ACCRUALS: &[Choice] =
    &[Choice::new("period", "по периоду", &["период"]), Choice::new("rate", "по ставке", &["ставка"])];

const COUPON_RATE: Field = Field::new("coupon_rate_pct", Percent, "Coupon rate, %", "Ставка купона, %")
    .or(&["coupon, %", "купон, %", "купонная ставка", "rate", "ставка"])
    .within(NotNegative);
const PUT: Field =
    Field::new("put_pct", Percent, "Put price, %", "Цена оферты, %").or(&["put", "оферта", "пут"]).within(Positive);
const CALL: Field =
    Field::new("call_pct", Percent, "Call price, %", "Цена колл-опциона, %").or(&["call", "колл"]).within(Positive);
pub const Z_SPREAD: Field = Field::new("z_spread_bp", BasisPoints, "Z-spread, bp", "Z-спред, б. п.").or(&["z-спрэд"]);
pub const PRICE: Field = Field::new("price_pct", Percent, "Clean price, %", "Чистая цена, %")
    .or(&["price", "цена", "текущая цена"])
    .within(Positive);

const IDENTITY: &[Field] = &[
    ID,
    Field::new("isin", Text, "ISIN", "ISIN").or(&["isin код", "код isin"]),
    Field::new("name", Text, "Name", "Наименование").or(&[
        "название",
        "shortname",
        "краткое наименование",
        "наименование бумаги",
        "наименование цб",
    ]),
    Field::new("kind", Kind::Choice(KINDS), "Kind", "Вид бумаги").or(&["тип бумаги"]),
    Field::new("issuer", Text, "Issuer", "Эмитент"),
    Field::new("issuer_type", Kind::Choice(ISSUER_TYPES), "Issuer type", "Тип эмитента"),
    Field::new("borrower", Text, "Ultimate borrower", "Конечный заёмщик"),
    Field::new("guarantor", Text, "Guarantor", "Поручитель").or(&["гарант"]),
    Field::new("industry", Text, "Industry", "Отрасль"),
    CURRENCY,
    Field::new("eurobond", Kind::FLAG, "Eurobond", "Еврооблигация"),
    Field::new("country", Text, "Country", "Страна"),
    Field::new("issue_size", Number, "Issue size, pieces", "Объём выпуска, шт.").within(Positive),
];

const TERMS: &[Field] = &[
    Field::new("bond_type", Kind::Choice(BOND_TYPES), "Bond type", "Тип облигации"),
    Field::new("face", Number, "Face", "Номинал")
        .or(&[
            "face value",
            "par",
            "par value",
            "nominal",
            "номинальная стоимость",
            "остаточный номинал",
            "непогашенный номинал",
        ])
        .within(Positive),
    Field::new("issue_date", Date, "Issue date", "Дата размещения").or(&["дата выпуска"]),
    Field::new("maturity", Date, "Maturity", "Дата погашения").or(&["maturity date", "погашение"]),
    Field::new("perpetual", Kind::FLAG, "Perpetual", "Бессрочная"),
    COUPON_RATE,
    Field::new("coupons_per_year", Number, "Coupons a year", "Купонов в год")
        .or(&["frequency", "coupon frequency", "частота купона", "выплат в год", "периодичность выплат"])
        .within(Count),
    Field::new("coupon_period_days", Number, "Coupon period, days", "Купонный период, дней").within(Count),
    Field::new("next_coupon_date", Date, "Next coupon date", "Дата ближайшего купона"),
    Field::new("next_coupon", Number, "Next coupon", "Ближайший купон").within(NotNegative),
    Field::new("day_count", Kind::Choice(DAY_COUNTS), "Day count", "База расчёта дней"),
    Field::new("accrual", Kind::Choice(ACCRUALS), "Accrual rule", "Способ расчёта НКД"),
    Field::new("floating_index", Text, "Floating index", "Индекс плавающей ставки"),
    Field::new("margin_pct", Percent, "Margin, %", "Надбавка к индексу, %"),
    Field::new("put_date", Date, "Put date", "Дата оферты").or(&["оферта", "ближайшая оферта"]),
    PUT.or(&[]),
    Field::new("call_date", Date, "Call date", "Дата колл-опциона"),
    CALL,
];

const MEASURES: &[Field] = &[
    Field::new("settlement_date", Date, "Settlement date", "Дата расчётов"),
    Field::new("price_date", Date, "Price date", "Дата цены"),
    PRICE,
    Field::new("dirty", Number, "Dirty price", "Цена с НКД").or(&["грязная цена", "полная цена"]).within(Positive),
    Field::new("ytm_pct", Percent, "Yield, %", "Доходность, %")
        .or(&["ytm", "yield to maturity", "доходность к погашению", "эффективная доходность"])
        .within(Rate),
    Z_SPREAD,
    Field::new("published_ytm_pct", Percent, "Published yield, %", "Опубликованная доходность, %"),
];

pub static SECURITIES: Schema = Schema {
    name: "securities",
    en: "Securities",
    ru: "Ценные бумаги",
    groups: &[IDENTITY, TERMS, MEASURES, ncc::SECURITY_FIELDS, nsd::SECURITY_FIELDS, nav::SECURITY_FIELDS],
    key: &["id"],
    example: "id,issuer,issuer_type,currency,face,maturity,coupon_rate_pct,coupons_per_year,price_pct\n\
              BOND-1,Alfa,corporate,RUB,1000,2029-06-15,14.5,2,98.75",
};

pub static FLOWS: Schema = Schema {
    name: "flows",
    en: "Cash flows",
    ru: "Выплаты",
    groups: &[&[
        ID,
        DATE.or(&[
            "payment date",
            "coupon date",
            "end",
            "дата выплаты",
            "дата купона",
            "окончание периода",
            "end date",
            "окончание купона",
            "дата платежа",
            "дата окончания",
            "дата окончания купонного периода",
            "окончание купонного периода",
        ])
        .required(),
        Field::new("amount", Number, "Amount", "Сумма").or(&[
            "cash flow",
            "payment",
            "cf",
            "денежный поток",
            "поток",
            "выплата",
            "платёж",
            "сумма выплаты",
            "сумма платежа",
        ]),
        Field::new("flow_type", Kind::Choice(FLOW_TYPES), "Type of flow", "Тип выплаты").or(&[
            "вид выплаты",
            "событие",
            "event",
        ]),
        Field::new("start", Date, "Period start", "Начало периода").or(&[
            "start date",
            "дата начала",
            "начало",
            "начало купона",
            "дата начала купонного периода",
            "начало купонного периода",
        ]),
        Field::new("coupon", Number, "Coupon", "Купон")
            .or(&["coupon amount", "сумма купона", "размер купона"])
            .within(NotNegative),
        COUPON_RATE,
        Field::new("principal", Number, "Principal", "Погашение")
            .or(&["redemption", "amortisation", "amortization", "амортизация", "погашение номинала"])
            .within(NotNegative),
        PUT,
        CALL,
    ]],
    key: &["id", "date"],
    example: "id,date,start,coupon,principal,put_pct\n\
              BOND-2,2026-09-15,2026-03-17,72.3,,\n\
              BOND-2,2027-03-16,2026-09-15,72.3,500,100\n\
              BOND-2,2027-09-14,2027-03-16,36.15,500,",
};

pub static POSITIONS: Schema = Schema {
    name: "positions",
    en: "Positions",
    ru: "Позиции",
    groups: &[&[
        ID,
        Field::new("quantity", Number, "Quantity", "Количество").or(&["qty", "кол-во"]).required(),
        Field::new("book_value", Number, "Book value", "Балансовая стоимость").or(&["учётная стоимость"]),
    ]],
    key: &["id"],
    example: "id,quantity,book_value\nBOND-1,1500,1544000.5",
};
