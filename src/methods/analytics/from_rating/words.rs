//! What the value from a rating says.

use super::grade::GradeName;
use crate::diagnostics::{catalogue, phrases};
use crate::model::{CleanPrice, Date, Rate, Spread, Text};

/// Where the measure that a bond is priced from came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PriceSource {
    Given,
    Close,
    RatingSpread,
    Index,
    Peers,
}

catalogue!(PriceSource {
    Given => "Given", "Задана";
    Close => "Close", "Цена закрытия";
    RatingSpread => "Rating’s spread", "Спред по рейтингу";
    Index => "Spread of the rating’s index", "Спред индекса рейтинговой группы";
    Peers => "Spread of bonds with that rating", "Спред облигаций с тем же рейтингом";
});

impl PriceSource {
    /// The name in the results.
    pub fn name(self) -> &'static str {
        match self {
            Self::Given => "given",
            Self::Close => "close",
            Self::RatingSpread => "rating_spread",
            Self::Index => "index",
            Self::Peers => "peers",
        }
    }
}

phrases!(RatingStep {
    Heading => "No price: a spread from the rating", "Цены нет: спред по рейтингу";
    Source => "Price source", "Источник цены";
    Pasted { grade: GradeName, spread: Spread } =>
        "The rating is {grade}. Its row in the spreads by rating gives {spread}, which is taken as the Z-spread.",
        "Рейтинг — {grade}. По таблице спредов по рейтингам ему соответствует {spread}; это значение принято за Z-спред.";
    IndexDay { index: Text, date: Date, index_yield: Rate, days: f64, curve_rate: Rate, spread: Spread } =>
        "On {date}, {index} yielded {index_yield}. The curve at its duration of {days} days was {curve_rate}, so its spread is {spread}.",
        "Доходность индекса {index} на {date} — {index_yield}, ставка кривой на срок его дюрации ({days} дн.) — {curve_rate}, спред — {spread}.";
    OfIndex { grade: GradeName, days: f64, spread: Spread } =>
        "The rating is {grade}, and the duration on the curve alone is {days} days. NSD’s index for them, or the wider of two, gives {spread}, which is taken as the Z-spread.",
        "Рейтинг — {grade}, дюрация при ставках кривой — {days} дн. Соответствующий индекс по таблице НРД (из двух — с большим спредом) даёт {spread}; это значение принято за Z-спред.";
    Peer { id: Text, spread: Spread } => "{id} has a Z-spread of {spread}.", "Z-спред облигации {id}: {spread}.";
    OfPeers { grade: GradeName, count: usize, spread: Spread } =>
        "The rating is {grade}. The median of {count} priced bonds with confirmed terms, of that rating and currency, is {spread}, which is taken as the Z-spread.",
        "Рейтинг — {grade}. Медиана по {count} {count|облигации|облигациям} с тем же рейтингом и валютой, известной ценой и подтверждёнными условиями — {spread}; это значение принято за Z-спред.";
    FromRating { spread: Spread, source: PriceSource } = "analytics.value_from_rating" =>
        "The bond has no price, so this is a model value: the curve plus {spread}. Source: {source}.",
        "У облигации нет цены, поэтому стоимость модельная: кривая плюс {spread}. Источник: {source}.";
    NoSpread { grade: GradeName } = "analytics.no_rating_spread" =>
        "The rating, {grade}, gives no spread yet. Add its row to the spreads by rating, or load its group’s index, or three priced bonds with that rating.",
        "Для рейтинга ({grade}) спред пока не определён. Добавьте строку в таблицу спредов по рейтингам либо загрузите индекс рейтинговой группы или три облигации с таким рейтингом и известной ценой.";
    SpreadsConflict { grade: GradeName } = "analytics.rating_spreads_conflict" =>
        "The table gives two different spreads for {grade}.",
        "В таблице два разных спреда для рейтинга {grade}.";
    LooksLikePercent { widest: Spread } = "analytics.rating_spreads_look_like_percent" =>
        "The widest of the spreads by rating is only {widest}. If the table is in percent, multiply it by 100.",
        "Наибольший из спредов по рейтингам — всего {widest}. Если таблица в процентах, умножьте её на 100.";
    OldSpread { dated: Date } = "analytics.old_rating_spread" =>
        "The rating’s spread is dated {dated}, more than a month before the valuation date. Add a newer row to the spreads by rating.",
        "Спред по рейтингу датирован {dated} — более чем за месяц до даты оценки. Добавьте в таблицу спредов по рейтингам более свежую строку.";
    MarketPriceUnused { price: CleanPrice, date: Date } = "analytics.market_price_unused" =>
        "The value comes from the rating, though the bond had a market price of {price} on {date}. Compare the two, and give that price if it still holds.",
        "Стоимость рассчитана по рейтингу, хотя на {date} у облигации была рыночная цена {price}. Сравните их и укажите эту цену, если она ещё актуальна.";
    RatedInDefault = "analytics.rated_in_default" =>
        "The issue, its borrower or its issuer has a default rating, so the bond gets no value from a rating. Give its price.",
        "У выпуска, заёмщика или эмитента дефолтный рейтинг, поэтому стоимость по рейтингу не рассчитывается. Укажите цену облигации.";
    Trials => "The value at some spreads over the curve", "Стоимость при разных спредах к кривой";
    AskForSpread =>
        "These are illustrations, and none is the bond’s value. Give its Z-spread, or a spread for its rating.",
        "Это примеры, а не оценка облигации. Укажите её Z-спред или спред для её рейтинга.";
});
