//! Columns that several tables have.

use super::Domain::{NotNegative, Positive};
use super::{Field, Kind, Measure};

/// The security that a row is about. With one security in the case, the column may be left out.
pub const ID: Field = Field::new("id", Kind::Text, "Security", "Код бумаги")
    .or(&[
        "secid",
        "security id",
        "bond id",
        "isin",
        "isin код",
        "код isin",
        "ticker",
        "code",
        "bond",
        "instrument",
        "код",
        "код инструмента",
        "код ценной бумаги",
        "тикер",
        "идентификатор",
        "бумага",
        "ценная бумага",
        "облигация",
        "инструмент",
        "выпуск",
        "figi",
    ])
    .required();

pub const DATE: Field =
    Field::new("date", Kind::Date, "Date", "Дата").or(&["tradedate", "дата торгов", "дата сделки"]);

pub const CURRENCY: Field =
    Field::new("currency", Kind::Currency, "Currency", "Валюта").or(&["ccy", "валюта номинала"]);

pub const COUPON_RATE: Field = Field::new(
    "coupon_rate_pct",
    Kind::Percent,
    "Coupon rate, %",
    "Ставка купона, %",
)
.or(&["coupon, %", "купон, %", "купонная ставка", "rate", "ставка"])
.within(NotNegative);

pub const PUT: Field = Field::new("put_pct", Kind::Percent, "Put price, %", "Цена оферты, %")
    .or(&["put", "оферта", "пут"])
    .within(Positive);

pub const CALL: Field = Field::new(
    "call_pct",
    Kind::Percent,
    "Call price, %",
    "Цена колл-опциона, %",
)
.or(&["call", "колл"])
.within(Positive);

pub const Z_SPREAD: Field = Field::new(
    "z_spread_bp",
    Kind::BasisPoints,
    "Z-spread, bp",
    "Z-спред, б. п.",
)
.or(&["z-спрэд"]);

pub const PRICE: Field = Field::new(
    "price_pct",
    Kind::Percent,
    "Clean price, %",
    "Чистая цена, %",
)
.or(&["price", "цена", "текущая цена"])
.within(Positive)
.measuring(Measure::BondPrice);

pub const BALANCE: Field = Field::new("balance", Kind::Number, "Balance", "Остаток")
    .within(NotNegative)
    .required()
    .measuring(Measure::Money);

pub const PUBLISHED_FACE: Field = Field::new(
    "published_face",
    Kind::Number,
    "Published face",
    "Опубликованный номинал",
)
.within(Positive)
.measuring(Measure::Money);

pub const PUBLISHED_ACCRUED: Field = Field::new(
    "published_accrued",
    Kind::Number,
    "Published accrued interest",
    "Опубликованный НКД",
)
.measuring(Measure::Money);
