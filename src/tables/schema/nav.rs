//! The tables and columns that the trust manager's method adds.

use super::Domain::{Count, NotNegative, Positive, Rate};
use super::Kind::{BasisPoints, Date, Number, Percent, Text};
use super::{CURRENCY, Choice, DATE, Field, ID, Kind, Schema};

pub const SECURITY_FIELDS: &[Field] = &[
    Field::new("active_market", Kind::FLAG, "Active market", "Активный рынок"),
    Field::new("over_the_counter", Kind::FLAG, "Traded over the counter", "Основной рынок внебиржевой"),
    Field::new("full_guarantee", Kind::FLAG, "Full guarantee", "Полное поручительство").or(&["полная гарантия"]),
    Field::new("country_of_risk", Text, "Country of risk", "Страна риска"),
    Field::new("sector", Kind::Choice(SECTORS), "Sector", "Сектор экономики"),
    Field::new("main_issue", Text, "Main issue", "Основной выпуск"),
];

pub static TABLES: &[&Schema] = &[
    &OUTSIDE_PRICES,
    &EXPERT_SPREADS,
    &ANALOGUES,
    &DEFAULT_FREQUENCIES,
    &CONVERSIONS,
    &ACCOUNTS,
    &DEPOSITS,
    &DEPOSIT_RATES,
];

const SECTORS: &[Choice] = &[
    Choice::new("financial", "финансовый", &["finance", "финансы"]),
    Choice::new("regional", "региональный", &["municipal", "муниципальный"]),
    Choice::new("corporate", "корпоративный", &[]),
    Choice::new("government", "государственный", &["sovereign"]),
];

const SOURCES: &[Choice] =
    &[Choice::new("nsd", "НРД", &["ценовой центр"]), Choice::new("appraiser", "оценщик", &["отчёт оценщика"])];

pub static OUTSIDE_PRICES: Schema = Schema {
    name: "outside_prices",
    en: "NSD’s and appraisers’ prices",
    ru: "Цены НРД и оценщиков",
    groups: &[&[
        ID,
        DATE.required(),
        Field::new("source", Kind::Choice(SOURCES), "Price source", "Источник цены").or(&["источник"]).required(),
        Field::new("level", Number, "Level", "Уровень").within(Count),
        Field::new("price_pct", Percent, "Clean price, %", "Чистая цена, %").within(NotNegative),
        Field::new("unit_value", Number, "Value of one security", "Стоимость одной бумаги").within(NotNegative),
    ]],
    key: &["id", "date", "source", "level"],
    example: "id,date,source,level,price_pct,unit_value\n\
              BOND-1,2026-03-31,nsd,2,98.64,\n\
              SHARE-1,2025-12-31,appraiser,,,412.5",
};

pub static EXPERT_SPREADS: Schema = Schema {
    name: "expert_spreads",
    en: "Expert spreads",
    ru: "Экспертные спреды",
    groups: &[&[
        ID,
        DATE.required(),
        Field::new("expert_spread_bp", BasisPoints, "Expert spread, bp", "Экспертный спред, б. п.").required(),
        Field::new("group_3_spread_bp", BasisPoints, "Group III spread, bp", "Спред группы III, б. п."),
    ]],
    key: &["id", "date"],
    example: "id,date,expert_spread_bp,group_3_spread_bp\nBOND-1,2025-12-31,1250,810.5",
};

pub static ANALOGUES: Schema = Schema {
    name: "analogues",
    en: "Analogues",
    ru: "Аналоги",
    groups: &[&[ID, Field::new("analogue", Text, "Analogue", "Аналог").or(&["analog"]).required()]],
    key: &["id", "analogue"],
    example: "id,analogue\nBOND-1,BOND-2",
};

const GROUPS: &[Choice] = &[Choice::new("III", "III", &["3"]), Choice::new("IV", "IV", &["4"])];

pub static DEFAULT_FREQUENCIES: Schema = Schema {
    name: "default_frequencies",
    en: "Default frequencies",
    ru: "Частота дефолтов",
    groups: &[&[
        Field::new("year", Number, "Year", "Год").within(Count).required(),
        Field::new("rating_group", Kind::Choice(GROUPS), "Rating group", "Рейтинговая группа").required(),
        Field::new("issuers", Number, "Issuers", "Число эмитентов").within(Count).required(),
        Field::new("defaults", Number, "Defaults", "Число дефолтов").within(NotNegative).required(),
    ]],
    key: &["year", "rating_group"],
    example: "year,rating_group,issuers,defaults\n2024,III,120,2\n2024,IV,90,5\n2025,III,130,3\n2025,IV,100,8",
};

const CONVERSION_KINDS: &[Choice] = &[
    Choice::new("par_change", "изменение номинала", &["par change"]),
    Choice::new("rights_change", "изменение прав", &["rights change"]),
    Choice::new("bond_reorganisation", "замена облигаций при реорганизации", &["reorganisation", "реорганизация"]),
    Choice::new("split", "дробление", &[]),
    Choice::new("convertible", "конвертируемая бумага", &[]),
    Choice::new("consolidation", "консолидация", &[]),
    Choice::new("merger", "слияние", &[]),
    Choice::new("division", "разделение", &[]),
    Choice::new("spin_off", "выделение", &["spin-off"]),
    Choice::new("distribution", "распределение", &[]),
];

pub static CONVERSIONS: Schema = Schema {
    name: "conversions",
    en: "Conversions",
    ru: "Конвертации",
    groups: &[&[
        ID,
        DATE.or(&["дата конвертации"]).required(),
        Field::new("converted_from", Text, "Converted from", "Исходная бумага").required(),
        Field::new("conversion", Kind::Choice(CONVERSION_KINDS), "Kind of conversion", "Вид конвертации").required(),
        Field::new("ratio", Number, "Ratio", "Коэффициент конвертации").or(&["коэффициент"]).within(Positive),
        Field::new("companies", Number, "Companies created", "Создано обществ").within(Count),
        Field::new("property_share_pct", Percent, "Share of property, %", "Доля имущества, %").within(Positive),
    ]],
    key: &["id", "date"],
    example: "id,date,converted_from,conversion,ratio,companies,property_share_pct\n\
              SHARE-2,2026-03-31,SHARE-1,split,10,,",
};

const BALANCE: Field = Field::new("balance", Number, "Balance", "Остаток").within(NotNegative).required();

const ACCOUNT_TYPES: &[Choice] = &[
    Choice::new("cash", "денежные средства", &["деньги", "расчётный счёт"]),
    Choice::new("payable", "кредиторская задолженность", &["payables", "обязательство"]),
];

pub static ACCOUNTS: Schema = Schema {
    name: "accounts",
    en: "Cash and payables",
    ru: "Денежные средства и обязательства",
    groups: &[&[
        Field::new("account", Text, "Account", "Счёт").required(),
        Field::new("account_type", Kind::Choice(ACCOUNT_TYPES), "Account type", "Вид счёта")
            .or(&["тип счёта"])
            .required(),
        CURRENCY,
        BALANCE,
        Field::new("minimum_balance", Number, "Minimum balance", "Неснижаемый остаток").within(NotNegative),
        Field::new("minimum_rate_pct", Percent, "Rate on the minimum, %", "Ставка на неснижаемый остаток, %")
            .within(NotNegative),
        Field::new("interest_from", Date, "Interest unpaid since", "Проценты не выплачены с"),
    ]],
    key: &["account", "account_type", "currency"],
    example: "account,account_type,currency,balance,minimum_balance,minimum_rate_pct,interest_from\n\
              40701-1,cash,RUB,2500000,1000000,9.5,2026-02-28\n\
              60311-1,payable,RUB,184300.25,,,",
};

const YEARS: &[Choice] = &[
    Choice::new("ACT/ACT", "ACT/ACT", &["actual/actual", "факт/факт"]),
    Choice::new("ACT/365", "ACT/365", &["actual/365", "факт/365"]),
    Choice::new("ACT/360", "ACT/360", &["actual/360", "факт/360"]),
];

pub static DEPOSITS: Schema = Schema {
    name: "deposits",
    en: "Deposits",
    ru: "Вклады",
    groups: &[&[
        Field::new("deposit", Text, "Deposit", "Вклад").or(&["депозит"]).required(),
        CURRENCY,
        BALANCE,
        Field::new("contract_rate_pct", Percent, "Contract rate, %", "Ставка по договору, %")
            .within(NotNegative)
            .required(),
        Field::new("start_date", Date, "Start date", "Дата открытия").required(),
        Field::new("end_date", Date, "End date", "Дата возврата"),
        Field::new("interest_months", Number, "Interest period, months", "Процентный период, мес.").within(Count),
        Field::new("capitalised", Kind::FLAG, "Interest is capitalised", "Капитализация процентов"),
        Field::new("day_count", Kind::Choice(YEARS), "Day count", "База расчёта дней"),
    ]],
    key: &["deposit"],
    example: "deposit,currency,balance,contract_rate_pct,start_date,end_date,interest_months\n\
              D-1,RUB,10000000,15.2,2026-01-15,2026-07-15,",
};

pub static DEPOSIT_RATES: Schema = Schema {
    name: "deposit_rates",
    en: "Market deposit rates",
    ru: "Рыночные ставки по вкладам",
    groups: &[&[
        Field::new("month", Date, "Month", "Месяц").required(),
        CURRENCY,
        Field::new("term_from_days", Number, "Term from, days", "Срок от, дней").within(NotNegative),
        Field::new("term_to_days", Number, "Term to, days", "Срок до, дней").within(Count),
        Field::new("deposit_rate_pct", Percent, "Weighted average rate, %", "Средневзвешенная ставка, %")
            .within(Rate)
            .required(),
        Field::new("published", Date, "Published on", "Дата публикации"),
    ]],
    key: &["month", "currency", "term_from_days", "term_to_days"],
    example: "month,currency,term_from_days,term_to_days,deposit_rate_pct\n\
              2025-12-01,RUB,91,180,15.1\n\
              2026-01-01,RUB,91,180,14.8",
};
