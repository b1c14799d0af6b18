//! The table `quotes`: each security's prices and volume on a trading day.

use super::Domain::NotNegative;
use super::{Field, Kind, Measure, Schema, columns, shared};
use crate::model::{Date, Text};

const fn price(name: &'static str, en: &'static str, ru: &'static str) -> Field {
    Field::new(name, Kind::Percent, en, ru).within(NotNegative)
}

columns! {
    ID: Text = shared::ID;
    DATE: Date = shared::DATE.required();
    CLOSE: f64 = price("close", "Close", "Цена закрытия")
        .or(&["закрытие", "close price", "closing price", "price", "price_pct", "цена"]);
    BID: f64 = price("bid", "Bid", "Спрос").or(&["покупка"]);
    OFFER: f64 = price("offer", "Ask", "Предложение").or(&["продажа"]);
    LOW: f64 = price("low", "Low", "Минимум").or(&["мин"]);
    HIGH: f64 = price("high", "High", "Максимум").or(&["макс"]);
    WAP: f64 = price("wap", "Weighted average price", "Средневзвешенная цена").or(&["waprice"]);
    MARKET_PRICE_3: f64 = price("market_price_3", "Market price 3", "Рыночная цена 3");
    LAST: f64 = price("last", "Last price", "Последняя цена");
    SETTLEMENT_PRICE: f64 = price("settlement_price", "Settlement price", "Расчётная цена");
    VOLUME: f64 = Field::new("volume", Kind::Number, "Volume, pieces", "Объём, шт.")
        .or(&["vol"])
        .within(NotNegative)
        .measuring(Measure::Pieces);
    TURNOVER: f64 = Field::new("turnover", Kind::Number, "Turnover", "Оборот")
        .or(&["volume, rub", "объём, руб."])
        .within(NotNegative);
    Z_SPREAD_BP: f64 = shared::Z_SPREAD;
    TRADES: f64 = Field::new("trades", Kind::Number, "Number of trades", "Количество сделок")
        .or(&["numtrades", "число сделок", "сделок", "сделок, шт."])
        .within(NotNegative);
    NEGOTIATED_VOLUME: f64 =
        Field::new("negotiated_volume", Kind::Number, "Negotiated volume, pieces", "Объём в режиме переговорных сделок, шт.")
        .within(NotNegative)
        .measuring(Measure::Pieces);
    PUBLISHED_FACE: f64 = shared::PUBLISHED_FACE;
    PUBLISHED_ACCRUED: f64 = shared::PUBLISHED_ACCRUED;
}

pub static TABLE: Schema = Schema {
    name: "quotes",
    en: "Quotes",
    ru: "Котировки",
    fields: FIELDS,
    key: &[ID.untyped(), DATE.untyped()],
    example: "id,date,close,bid,offer,low,high,wap,market_price_3,volume,turnover\n\
              BOND-1,2026-03-31,98.75,98.6,98.9,98.5,99.1,98.8,98.78,1200,1185600",
};
