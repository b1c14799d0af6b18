//! The method's settings. The defaults are the document's own figures, where it gives any.

use crate::diagnostics::catalogue;
use crate::model::rating::Notch;
use crate::model::settings::parameters;

parameters! {
    Params, keys Key, prefix "ncc" {
        /// §4.2.1 а: the month's least volume, as a share of the issue.
        min_volume_pct: f64 = 0.05, 0.0..=100.0;
        /// §4.2.1 б: the least share of trading days with trades.
        min_traded_days_pct: f64 = 15.0, 0.0..=100.0;
        /// §4.2.2: the widest median of offer less bid.
        max_bid_offer_bp: f64 = 150.0, 0.0..=10_000.0;
        /// §4.2.2: the least share of trading days with both quotes.
        min_quoted_days_pct: f64 = 15.0, 0.0..=100.0;
        /// §6.1.4, §6.2.4, §7.2: how many trading days old a price may be.
        lookback_days: u32 = 5, 0.0..=250.0;
        /// §6, §8.2.1: whether a holiday takes the last trading day's quotes and settlement
        /// prices. The original takes those of the valuation date alone.
        use_last_trading_day: bool = false;
        /// §7.2.2: whether to take another exchange price, which is allowed but not required.
        other_exchange_price: bool = true;
        /// §8.2.2: the best rating that has a median of its own.
        sovereign_rating: Notch = notch_named("BBB-");
        /// §8.2.2: the worst rating allowed for investment. NCC publishes neither this nor the
        /// three tests of a liquid bond below, so their defaults are placeholders.
        worst_rating: Notch = notch_named("B-");
        /// §8.2.2: whether a national rating stands in for a missing international one. This is ours.
        national_ratings: bool = false;
        /// §8.2.2: whether a liquid bond must have traded on the day.
        liquid_must_trade: bool = true;
        /// §8.2.2: a liquid bond's least turnover on the day.
        liquid_day_turnover: f64 = 0.0, 0.0..=1e15;
        /// §8.2.2: a liquid bond's least turnover per trading day of the month.
        liquid_average_turnover: f64 = 0.0, 0.0..=1e15;
        /// §9: the Bank of Russia's overnight lending rate less its deposit rate.
        corridor_pct: f64 = 2.0, 0.0..=100.0;
        /// §9: the calendar days that it takes to sell a position.
        liquidation_days: u32 = 14, 0.0..=365.0;
    }
}

fn notch_named(letters: &str) -> Notch {
    Notch::named(letters).unwrap_or(Notch::DEFAULT)
}

catalogue!(Key {
    min_volume_pct =>
        "Least monthly volume, % of the issue",
        "Минимальный объём торгов за месяц, % выпуска";
    min_traded_days_pct =>
        "Least share of days with trades, %",
        "Минимальная доля дней со сделками, %";
    max_bid_offer_bp =>
        "Widest median of ask less bid, bp of face",
        "Предельная медиана разницы котировок, б. п. номинала";
    min_quoted_days_pct =>
        "Least share of days with both quotes, %",
        "Минимальная доля дней с обеими котировками, %";
    lookback_days => "Oldest price, trading days", "Предельная давность цены, торговых дней";
    use_last_trading_day =>
        "On a non-trading day, take the last trading day’s quotes",
        "В неторговый день брать котировки последнего торгового дня";
    other_exchange_price =>
        "For clearing, accept another exchange price",
        "Для клиринга принимать иную биржевую цену";
    sovereign_rating => "Russia’s sovereign rating", "Суверенный рейтинг России";
    worst_rating =>
        "Worst rating allowed for investment",
        "Наихудший рейтинг, допускающий вложения";
    national_ratings =>
        "With no international rating, map the national one",
        "Без международного рейтинга использовать национальный";
    liquid_must_trade =>
        "A liquid bond must have traded on the day",
        "У ликвидного выпуска должны быть сделки в день оценки";
    liquid_day_turnover =>
        "A liquid bond’s least turnover on the day",
        "Минимальный оборот ликвидного выпуска за день";
    liquid_average_turnover =>
        "A liquid bond’s least average daily turnover",
        "Минимальный среднедневной оборот ликвидного выпуска";
    corridor_pct =>
        "Bank of Russia’s overnight lending rate less its deposit rate, %",
        "Разница ставок Банка России по кредитам и депозитам овернайт, %";
    liquidation_days => "Time to sell a position, days", "Срок ликвидации позиции, дней";
});
