//! The tables of market data and scenarios.

use super::Domain::{Count, NotNegative, Positive, Rate};
use super::Kind::{BasisPoints, Number, Percent, Text};
use super::securities::{PRICE, Z_SPREAD};
use super::{CURRENCY, Choice, DATE, Field, ID, Kind, Schema};
use crate::model::rating::Agency;

const RATE: Field = Field::new("rate_pct", Percent, "Rate, %", "Ставка, %").within(Rate);

const fn parameter(name: &'static str) -> Field {
    Field::new(name, Number, name, name)
}

pub static CURVES: Schema = Schema {
    name: "curves",
    en: "Curves",
    ru: "Кривые",
    groups: &[
        &[
            Field::new("curve", Text, "Curve", "Кривая"),
            DATE,
            Field::new("tenor", Kind::Tenor, "Tenor, years", "Срок, лет")
                .or(&["term", "maturity", "period", "срок до погашения", "term to maturity"])
                .within(NotNegative),
            RATE.or(&["yield", "zero rate", "доходность", "бескупонная доходность"]),
        ],
        &[parameter("B1"), parameter("B2"), parameter("B3"), parameter("T1").within(Positive)],
        &[parameter("G1"), parameter("G2"), parameter("G3"), parameter("G4"), parameter("G5")],
        &[parameter("G6"), parameter("G7"), parameter("G8"), parameter("G9")],
    ],
    key: &["curve", "date", "tenor"],
    example: "curve,date,tenor,rate_pct\nRUB,2026-03-31,1,13.1\nRUB,2026-03-31,2,13.8\nRUB,2026-03-31,5,14.5\nRUB,2026-03-31,10,14.6",
};

const AGENCIES: &[Choice] = &[
    Choice::new(Agency::Fitch.name(), "Fitch", &["fitch ratings", "фитч"]),
    Choice::new(Agency::StandardAndPoors.name(), "S&P", &["sp", "standard & poor's", "s&p global"]),
    Choice::new(Agency::Moodys.name(), "Moody's", &["moodys", "мудис"]),
    Choice::new(Agency::Acra.name(), "АКРА", &["akra"]),
    Choice::new(Agency::ExpertRa.name(), "Эксперт РА", &["raex", "эксперт"]),
    Choice::new(Agency::Ncr.name(), "НКР", &["nkr"]),
    Choice::new(Agency::Nra.name(), "НРА", &[]),
];

const HOLDERS: &[Choice] = &[
    Choice::new("issue", "выпуск", &[]),
    Choice::new("borrower", "заёмщик", &[]),
    Choice::new("issuer", "эмитент", &[]),
    Choice::new("guarantor", "поручитель", &["гарант"]),
];

pub static RATINGS: Schema = Schema {
    name: "ratings",
    en: "Ratings",
    ru: "Рейтинги",
    groups: &[&[
        Field::new("id", Text, "Security or issuer", "Бумага или эмитент")
            .or(&[
                "security",
                "код бумаги",
                "secid",
                "isin",
                "ticker",
                "bond",
                "код",
                "бумага",
                "ценная бумага",
                "облигация",
                "тикер",
                "issuer",
                "эмитент",
            ])
            .required(),
        Field::new("rating", Kind::Rating, "Rating", "Рейтинг").or(&["credit rating", "кредитный рейтинг"]).required(),
        Field::new("agency", Kind::Choice(AGENCIES), "Agency", "Агентство")
            .or(&["rating agency", "рейтинговое агентство"]),
        Field::new("holder", Kind::Choice(HOLDERS), "Holder", "Объект рейтинга"),
        DATE.or(&["rating date", "дата рейтинга", "дата присвоения"]),
    ]],
    key: &["id", "holder", "agency", "date"],
    example: "id,rating,agency,holder,date\nAlfa,BB+,Fitch,issuer,2021-11-15\nBOND-1,ruAA-,Expert RA,issue,2025-09-01",
};

const fn price(name: &'static str, en: &'static str, ru: &'static str) -> Field {
    Field::new(name, Percent, en, ru).within(NotNegative)
}

pub static QUOTES: Schema = Schema {
    name: "quotes",
    en: "Quotes",
    ru: "Котировки",
    groups: &[&[
        ID,
        DATE.required(),
        price("close", "Close", "Цена закрытия").or(&[
            "закрытие",
            "close price",
            "closing price",
            "price",
            "price_pct",
            "цена",
        ]),
        price("bid", "Bid", "Спрос").or(&["покупка"]),
        price("offer", "Offer", "Предложение").or(&["ask", "продажа"]),
        price("low", "Low", "Минимум").or(&["мин"]),
        price("high", "High", "Максимум").or(&["макс"]),
        price("wap", "Weighted average price", "Средневзвешенная цена").or(&["waprice"]),
        price("market_price_3", "Market price 3", "Рыночная цена 3"),
        price("last", "Last price", "Последняя цена"),
        price("settlement_price", "Settlement price", "Расчётная цена"),
        Field::new("volume", Number, "Volume, pieces", "Объём, шт.").or(&["vol"]).within(NotNegative),
        Field::new("turnover", Number, "Turnover", "Оборот").or(&["volume, rub", "объём, руб."]).within(NotNegative),
        Z_SPREAD,
    ]],
    key: &["id", "date"],
    example: "id,date,close,bid,offer,low,high,wap,market_price_3,volume,turnover\n\
              BOND-1,2026-03-31,98.75,98.6,98.9,98.5,99.1,98.8,98.78,1200,1185600",
};

pub static TRADES: Schema = Schema {
    name: "trades",
    en: "Trades",
    ru: "Сделки",
    groups: &[&[
        ID,
        DATE.required(),
        Field::new("time", Kind::Time, "Time", "Время"),
        PRICE.required(),
        Field::new("quantity", Number, "Quantity", "Количество").or(&["qty", "кол-во"]).within(Positive).required(),
    ]],
    key: &[],
    example: "id,date,time,price_pct,quantity\nBOND-1,2026-03-31,10:15:00,98.7,250\nBOND-1,2026-03-31,14:02:30,98.85,40",
};

pub static INDICES: Schema = Schema {
    name: "indices",
    en: "Indices",
    ru: "Индексы",
    groups: &[&[
        Field::new("index", Text, "Index", "Индекс").required(),
        DATE.required(),
        Field::new("close", Number, "Close", "Значение").or(&["цена закрытия"]).within(Positive),
        Field::new("yield_pct", Percent, "Yield, %", "Доходность, %").within(Rate),
        Field::new("duration_days", Number, "Duration, days", "Дюрация, дней").within(NotNegative),
    ]],
    key: &["index", "date"],
    example: "index,date,close,yield_pct,duration_days\nRUCBTR3A3YNS,2026-03-31,,15.4,560\nIMOEX,2026-03-31,2850.4,,",
};

pub static SCENARIOS: Schema = Schema {
    name: "scenarios",
    en: "Scenarios",
    ru: "Сценарии",
    groups: &[&[
        Field::new("scenario", Text, "Scenario", "Сценарий"),
        Field::new("quarter", Number, "Quarter", "Квартал").within(Count).required(),
        CURRENCY,
        Field::new("r2_pct", Percent, "2-year rate, %", "Ставка на 2 года, %").within(Rate),
        Field::new("r5_pct", Percent, "5-year rate, %", "Ставка на 5 лет, %").within(Rate),
        Field::new("r10_pct", Percent, "10-year rate, %", "Ставка на 10 лет, %").within(Rate),
        Field::new("r2_change_pct", Percent, "2-year rate change, %", "Изменение ставки на 2 года, %"),
        Field::new("r5_change_pct", Percent, "5-year rate change, %", "Изменение ставки на 5 лет, %"),
        Field::new("r10_change_pct", Percent, "10-year rate change, %", "Изменение ставки на 10 лет, %"),
        Field::new("r2_shift_bp", BasisPoints, "2-year rate shift, bp", "Сдвиг ставки на 2 года, б. п."),
        Field::new("r5_shift_bp", BasisPoints, "5-year rate shift, bp", "Сдвиг ставки на 5 лет, б. п."),
        Field::new("r10_shift_bp", BasisPoints, "10-year rate shift, bp", "Сдвиг ставки на 10 лет, б. п."),
        Field::new("spread_factor", Number, "Spread factor", "Коэффициент спреда").within(NotNegative),
    ]],
    key: &["scenario", "quarter", "currency"],
    example: "scenario,quarter,r2_pct,r5_pct,r10_pct,spread_factor\nS1,1,17.5,16.8,16.1,1.5\nS1,2,19,17.6,16.4,2",
};

pub static CALENDAR: Schema = Schema {
    name: "calendar",
    en: "Trading calendar",
    ru: "Торговый календарь",
    groups: &[&[DATE.required(), Field::new("trading", Kind::FLAG, "Trading day", "Торговый день")]],
    key: &["date"],
    example: "date,trading\n2026-02-23,no\n2026-03-09,no",
};

pub static FX_RATES: Schema = Schema {
    name: "exchange_rates",
    en: "Exchange rates",
    ru: "Курсы валют",
    groups: &[&[
        CURRENCY.or(&["ccy", "букв. код", "код валюты"]).required(),
        DATE.required(),
        Field::new("rate_rub", Number, "Rate, RUB", "Курс, руб.").or(&["exchange rate"]).within(Positive).required(),
        Field::new("units", Number, "Units", "Единиц").or(&["номинал"]).within(Positive),
    ]],
    key: &["currency", "date"],
    example: "currency,date,rate_rub,units\nUSD,2026-03-31,81.25,1",
};

pub static POLICY_RATES: Schema = Schema {
    name: "key_rates",
    en: "Key rate",
    ru: "Ключевая ставка",
    groups: &[&[
        DATE.required(),
        Field::new("key_rate_pct", Percent, "Key rate, %", "Ключевая ставка, %")
            .or(&["rate", "ставка"])
            .within(Rate)
            .required(),
    ]],
    key: &["date"],
    example: "date,key_rate_pct\n2026-02-16,15.5\n2026-03-23,15",
};
