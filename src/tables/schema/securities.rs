//! The table `securities`: each security's identity, terms and price.

use super::Domain::{Count, NotNegative, Positive, Rate};
use super::{Field, Kind, Measure, Schema, choice_column, columns, shared};
use crate::math::day_count::DayCount;
use crate::model::schedule::{Accrual, FixingRule};
use crate::model::security::{BondType, IssuerType, Kind as SecurityKind, YieldBasis};
use crate::model::{Date, Text};

choice_column! {
    KINDS: SecurityKind {
        Bond = "bond", "облигация", [];
        Share = "share", "акция", ["stock", "equity"];
    }
}

choice_column! {
    ISSUER_TYPES: IssuerType {
        Government = "government", "государственный",
            ["sovereign", "государство", "государственная", "офз"];
        Municipal = "municipal", "муниципальный",
            ["regional", "муниципальная", "субфедеральный", "регион"];
        Corporate = "corporate", "корпоративный", ["корпоративная", "компания"];
    }
}

choice_column! {
    BOND_TYPES: BondType {
        Fixed = "fixed", "фиксированный купон", ["фикс", "фиксированная"];
        Floating = "floating", "флоатер", ["floater", "плавающий купон", "плавающая"];
        Amortising = "amortising", "амортизируемая", ["amortizing"];
        Linker = "linker", "линкер", ["индексируемый номинал"];
        Mortgage = "mortgage", "ипотечная", [];
    }
}

choice_column! {
    DAY_COUNTS: DayCount {
        Act365 = DayCount::Act365.name(), "ACT/365", ["actual/365", "act/365f", "факт/365"];
        Act360 = DayCount::Act360.name(), "ACT/360", ["actual/360", "факт/360"];
        ActActIcma = DayCount::ActActIcma.name(), "ACT/ACT ICMA",
            ["act/act", "actual/actual", "act/act isma", "факт/факт"];
        ActActIsda = DayCount::ActActIsda.name(), "ACT/ACT ISDA", ["actual/actual isda"];
        Thirty360Us = DayCount::Thirty360Us.name(), "30/360 US", ["30u/360", "30/360 nasd"];
        Thirty360Bond = DayCount::Thirty360Bond.name(), "30/360 ISDA",
            ["30/360", "30/360 bond", "bond basis"];
        Thirty360E = DayCount::Thirty360E.name(), "30E/360", ["30/360 eurobond", "30/360 icma"];
    }
}

choice_column! {
    ACCRUALS: Accrual {
        Period = "period", "по периоду", ["период"];
        Rate = "rate", "по ставке", ["ставка"];
    }
}

choice_column! {
    FIXING_RULES: FixingRule {
        Average = "average", "средняя за период", ["средняя", "среднее", "daily"];
        Compound = "compound", "с капитализацией", ["compounded", "капитализация"];
        Advance = "advance", "на начало периода", ["in advance", "заранее"];
        PastMean = "past_mean", "средняя за прошлые полгода", [];
    }
}

choice_column! {
    YIELD_BASES: YieldBasis {
        Days365 = "ACT/365", "ACT/365", ["365", "days/365", "actual/365"];
        Days360 = "ACT/360", "ACT/360", ["360", "days/360", "actual/360"];
    }
}

/// Where a security was bought.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Venue {
    Exchange,
    OverTheCounter,
    Placement,
}

choice_column! {
    VENUES: Venue {
        Exchange = "exchange", "биржа", ["биржевой рынок"];
        OverTheCounter = "otc", "внебиржевой рынок",
            ["over the counter", "внебиржевой", "внебиржа"];
        Placement = "placement", "размещение", ["primary", "первичное размещение"];
    }
}

/// The sector of the economy, in which a eurobond's analogues are sought.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sector {
    Financial,
    Regional,
    Corporate,
    Government,
}

choice_column!(SECTORS: Sector {
    Financial = "financial", "финансовый", ["finance", "финансы"];
    Regional = "regional", "региональный", ["municipal", "муниципальный"];
    Corporate = "corporate", "корпоративный", [];
    Government = "government", "государственный", ["sovereign"];
});

columns! {
    ID: Text = shared::ID;
    ISIN: Text = Field::new("isin", Kind::Text, "ISIN", "ISIN").or(&["isin код", "код isin"]);
    NAME: Text = Field::new("name", Kind::Text, "Name", "Наименование")
        .or(&[
            "название", "shortname", "краткое наименование", "наименование бумаги",
            "наименование цб",
        ]);
    KIND: SecurityKind =
        Field::new("kind", Kind::Choice(KINDS), "Kind", "Вид бумаги").or(&["тип бумаги"]);
    ISSUER: Text = Field::new("issuer", Kind::Text, "Issuer", "Эмитент");
    ISSUER_TYPE: IssuerType =
        Field::new("issuer_type", Kind::Choice(ISSUER_TYPES), "Issuer type", "Тип эмитента");
    BORROWER: Text = Field::new("borrower", Kind::Text, "Ultimate borrower", "Конечный заёмщик");
    GUARANTOR: Text = Field::new("guarantor", Kind::Text, "Guarantor", "Поручитель")
        .or(&["гарант"]);
    INDUSTRY: Text = Field::new("industry", Kind::Text, "Industry", "Отрасль");
    CURRENCY: Text = shared::CURRENCY;
    EUROBOND: bool = Field::new("eurobond", Kind::FLAG, "Eurobond", "Еврооблигация");
    COUNTRY: Text = Field::new("country", Kind::Text, "Country", "Страна");
    ISSUE_SIZE: f64 =
        Field::new("issue_size", Kind::Number, "Issue size, pieces", "Объём выпуска, шт.")
            .within(Positive)
            .measuring(Measure::Pieces);
    BOND_TYPE: BondType =
        Field::new("bond_type", Kind::Choice(BOND_TYPES), "Bond type", "Тип облигации");
    FACE: f64 = Field::new("face", Kind::Number, "Face", "Номинал")
        .or(&[
            "face value", "par", "par value", "nominal", "номинальная стоимость",
            "остаточный номинал", "непогашенный номинал",
        ])
        .within(Positive)
        .measuring(Measure::Money);
    ISSUE_DATE: Date = Field::new("issue_date", Kind::Date, "Issue date", "Дата размещения")
        .or(&["дата выпуска"]);
    MATURITY: Date = Field::new("maturity", Kind::Date, "Maturity", "Дата погашения")
        .or(&["maturity date", "погашение"]);
    PERPETUAL: bool = Field::new("perpetual", Kind::FLAG, "Perpetual", "Бессрочная");
    COUPON_RATE_PCT: f64 = shared::COUPON_RATE;
    COUPONS_PER_YEAR: f64 =
        Field::new("coupons_per_year", Kind::Number, "Coupons a year", "Купонов в год")
            .or(&[
                "frequency", "coupon frequency", "частота купона", "выплат в год",
                "периодичность выплат",
            ])
            .within(Count);
    COUPON_PERIOD_DAYS: f64 = Field::new(
        "coupon_period_days", Kind::Number,
        "Coupon period, days", "Купонный период, дней",
    )
    .within(Count)
    .measuring(Measure::Days);
    NEXT_COUPON_DATE: Date =
        Field::new("next_coupon_date", Kind::Date, "Next coupon date", "Дата ближайшего купона");
    NEXT_COUPON: f64 = Field::new("next_coupon", Kind::Number, "Next coupon", "Ближайший купон")
        .within(NotNegative)
        .measuring(Measure::Money);
    DAY_COUNT: DayCount =
        Field::new("day_count", Kind::Choice(DAY_COUNTS), "Day count", "База расчёта дней");
    ACCRUAL: Accrual =
        Field::new("accrual", Kind::Choice(ACCRUALS), "Accrual rule", "Способ расчёта НКД");
    FLOATING_INDEX: Text =
        Field::new("floating_index", Kind::Text, "Floating index", "Индекс плавающей ставки");
    MARGIN_PCT: f64 = Field::new("margin_pct", Kind::Percent, "Margin, %", "Надбавка к индексу, %");
    PUT_DATE: Date = Field::new("put_date", Kind::Date, "Put date", "Дата оферты")
        .or(&["оферта", "ближайшая оферта"]);
    PUT_PCT: f64 = shared::PUT.or(&[]);
    CALL_DATE: Date = Field::new("call_date", Kind::Date, "Call date", "Дата колл-опциона");
    CALL_PCT: f64 = shared::CALL;
    SETTLEMENT_DATE: Date =
        Field::new("settlement_date", Kind::Date, "Settlement date", "Дата расчётов");
    PRICE_DATE: Date = Field::new("price_date", Kind::Date, "Price date", "Дата цены");
    PRICE_PCT: f64 = shared::PRICE;
    DIRTY: f64 = Field::new("dirty", Kind::Number, "Dirty price", "Цена с НКД")
        .or(&["грязная цена", "полная цена"])
        .within(Positive)
        .measuring(Measure::Money);
    YTM_PCT: f64 = Field::new("ytm_pct", Kind::Percent, "Yield, %", "Доходность, %")
        .or(&["ytm", "yield to maturity", "доходность к погашению", "эффективная доходность"])
        .within(Rate);
    Z_SPREAD_BP: f64 = shared::Z_SPREAD;
    PUBLISHED_YTM_PCT: f64 = Field::new(
        "published_ytm_pct", Kind::Percent,
        "Published yield, %", "Опубликованная доходность, %",
    );

    // NCC's method alone reads these.
    CLEARING: bool = Field::new("clearing", Kind::FLAG, "Held for clearing", "Бумага для клиринга")
        .or(&["клиринг"]);
    PURCHASE_DATE: Date =
        Field::new("purchase_date", Kind::Date, "First purchase date", "Дата первого приобретения")
            .or(&["дата приобретения", "дата покупки"]);
    PURCHASE_VENUE: Venue =
        Field::new("purchase_venue", Kind::Choice(VENUES), "Where bought", "Место приобретения");

    // NSD's method alone reads these.
    ALL_OPTIONS: bool =
        Field::new("all_options", Kind::FLAG, "Weigh all options", "Учитывать все опционы");
    SUBORDINATED: bool =
        Field::new("subordinated", Kind::FLAG, "Subordinated", "Субординированная")
            .or(&["суборд"]);

    DEFAULTED: bool = Field::new("defaulted", Kind::FLAG, "In default", "Дефолт");

    // The trust manager's method alone reads these.
    ACTIVE_MARKET: bool =
        Field::new("active_market", Kind::FLAG, "Active market", "Активный рынок");
    OVER_THE_COUNTER: bool = Field::new(
        "over_the_counter", Kind::FLAG,
        "Traded over the counter", "Основной рынок внебиржевой",
    );
    FULL_GUARANTEE: bool =
        Field::new("full_guarantee", Kind::FLAG, "Full guarantee", "Полное поручительство")
            .or(&["полная гарантия"]);
    COUNTRY_OF_RISK: Text =
        Field::new("country_of_risk", Kind::Text, "Country of risk", "Страна риска");
    SECTOR: Sector = Field::new("sector", Kind::Choice(SECTORS), "Sector", "Сектор экономики");
    MAIN_ISSUE: Text = Field::new("main_issue", Kind::Text, "Main issue", "Основной выпуск");

    // A floater's coupon rule, beside its index and margin.
    FIXING: FixingRule =
        Field::new("fixing", Kind::Choice(FIXING_RULES), "Fixing rule", "Способ фиксинга");
    FIXING_LAG_DAYS: f64 =
        Field::new("fixing_lag_days", Kind::Number, "Fixing lag, days", "Сдвиг фиксинга, дней")
            .within(NotNegative)
            .measuring(Measure::Days);
    CAP_PCT: f64 =
        Field::new("cap_pct", Kind::Percent, "Coupon cap, %", "Максимальная ставка купона, %")
            .within(NotNegative);
    FLOOR_PCT: f64 =
        Field::new("floor_pct", Kind::Percent, "Coupon floor, %", "Минимальная ставка купона, %")
            .within(NotNegative);

    // Terms that few bonds need.
    FIRST_COUPON_DATE: Date =
        Field::new("first_coupon_date", Kind::Date, "First coupon date", "Дата первого купона");
    PENULTIMATE_COUPON_DATE: Date = Field::new(
        "penultimate_coupon_date", Kind::Date,
        "Penultimate coupon date", "Дата предпоследнего купона",
    );
    EX_COUPON_DAYS: f64 =
        Field::new("ex_coupon_days", Kind::Number, "Ex-coupon days", "Дней без права на купон")
            .within(NotNegative)
            .measuring(Measure::Days);
    YIELD_BASIS: YieldBasis = Field::new(
        "yield_basis", Kind::Choice(YIELD_BASES),
        "Yield basis", "База расчёта доходности",
    );
    STRUCTURED: bool =
        Field::new("structured", Kind::FLAG, "Structured note", "Структурная облигация");
    COUPONS_KNOWN_UNTIL: Date =
        Field::new("coupons_known_until", Kind::Date, "Coupons known until", "Купоны известны до");
    PUT_ASSUMED: bool = Field::new(
        "put_assumed", Kind::FLAG,
        "Option of unknown kind", "Вид оферты неизвестен",
    );

    // What was published with the terms, to check them against.
    PUBLISHED_DATE: Date = Field::new(
        "published_date", Kind::Date,
        "Day of the published figures", "День опубликованных показателей",
    );
    PUBLISHED_PRICE_PCT: f64 = Field::new(
        "published_price_pct", Kind::Percent,
        "Price of the published yield, %", "Цена опубликованной доходности, %",
    )
    .within(Positive);
    PUBLISHED_YIELD_DATE: Date = Field::new(
        "published_yield_date", Kind::Date,
        "Horizon of the published yield", "Горизонт опубликованной доходности",
    );
    PUBLISHED_DURATION_DAYS: f64 = Field::new(
        "published_duration_days", Kind::Number,
        "Published duration, days", "Опубликованная дюрация, дней",
    )
    .measuring(Measure::Days);
    PUBLISHED_FACE: f64 = shared::PUBLISHED_FACE;
    PUBLISHED_ACCRUED: f64 = shared::PUBLISHED_ACCRUED;
    PUBLISHED_ACCRUED_CURRENCY: Text = Field::new(
        "published_accrued_currency", Kind::Currency,
        "Currency of the published accrued interest", "Валюта опубликованного НКД",
    );

    FIGI: Text = Field::new("figi", Kind::Text, "FIGI", "FIGI");
}

pub static TABLE: Schema = Schema {
    name: "securities",
    en: "Securities",
    ru: "Ценные бумаги",
    fields: FIELDS,
    key: &[ID.untyped()],
    example: "id,issuer,issuer_type,currency,face,maturity,coupon_rate_pct,coupons_per_year,price_pct\n\
              BOND-1,Alfa,corporate,RUB,1000,2029-06-15,14.5,2,98.75",
};
