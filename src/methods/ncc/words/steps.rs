//! The steps of the working, in the order of the document.

use crate::diagnostics::{Msg, phrases};
use crate::methods::ncc::quotes::PriceKind;
use crate::model::rating::{Agency, Notch};
use crate::model::{Date, Money, Percent, Spread, Text};

phrases! {
    /// A step of the working. A price is a plain number, since a bond's is in percent of face and a
    /// share's is in money.
    Step {
        // §4: the principal market and its activity.
        Domestic =>
            "A domestic bond, in roubles and issued in Russia. Its principal market is the Moscow Exchange.",
            "Внутренняя облигация: в рублях и выпущена в России. Основной рынок — Московская биржа.";
        Eurobond =>
            "Not a rouble bond issued in Russia, and so a eurobond here. Its principal market is over the counter.",
            "Не является рублёвой облигацией, выпущенной в России, и потому считается еврооблигацией. Основной рынок — внебиржевой.";
        HeldForClearing =>
            "Held for clearing, so there is no test of activity.",
            "Бумага для клиринга: активность рынка не проверяется.";
        Bought { date: Date } =>
            "First bought on {date}, over the counter or at placement. Quotes are tested from that day.",
            "Впервые приобретена {date} на внебиржевом рынке или при размещении. Котировки проверяются с этого дня.";
        Volume { volume: f64, issue: f64, share: f64, least: Percent } =>
            "The month’s volume is {volume} of an issue of {issue}, or {share}%. It must be at least {least}.",
            "Объём торгов за месяц — {volume} шт. при выпуске {issue} шт., или {share}%. Требуется не менее {least}.";
        TradedDays { days: usize, all: usize, share: Percent, least: Percent } =>
            "There were trades on {days} of {all} trading {all|day|days}, or {share}. That must be at least {least}.",
            "Сделки были в {days} из {all} {all|торгового дня|торговых дней}, это {share}. Требуется не менее {least}.";
        NoVolumeData =>
            "The issue’s size or the month’s volume in pieces is missing, so the quotes are tested instead.",
            "Нет объёма выпуска или объёма торгов за месяц в штуках, поэтому проверяются котировки.";
        QuotedDays { days: usize, all: usize, share: Percent, least: Percent } =>
            "There were both a bid and an ask on {days} of {all} trading {all|day|days}, or {share}. That must be at least {least}.",
            "Котировки и спроса, и предложения были в {days} из {all} {all|торгового дня|торговых дней}, это {share}. Требуется не менее {least}.";
        BidOffer { median: Spread, most: Spread } =>
            "The median of ask less bid is {median}. It must be at most {most}.",
            "Медиана разницы между предложением и спросом — {median}. Допускается не более {most}.";

        // §6, §7 and §8.2.1: observed prices.
        RecentPrice { kind: PriceKind, price: f64, date: Date, earliest: Date, days: u32 } =>
            "The {kind} of {date} is {price}. It must be no older than {earliest} ({days} trading {days|day|days} back).",
            "На {date} есть {kind}: {price}. Допускается цена не ранее {earliest} ({days} {days|торговый день|торговых дня|торговых дней} назад).";
        NoRecentPrice { kinds: Vec<PriceKind>, earliest: Date, days: u32 } =>
            "Since {earliest} ({days} trading {days|day|days} back) there is no price of this kind: {kinds}.",
            "Начиная с {earliest} ({days} {days|торговый день|торговых дня|торговых дней} назад) отсутствует: {kinds}.";
        LastTradingDay { day: Date } =>
            "By the setting, the day’s quotes are those of the last trading day, {day}.",
            "По настройке взяты котировки последнего торгового дня, {day}.";
        NoQuotes { price: f64 } =>
            "The day has no bid or ask, so {price} stands.",
            "Котировок спроса и предложения на этот день нет, поэтому принимается {price}.";
        WithinQuotes { price: f64, bid: Option<f64>, offer: Option<f64> } =>
            "The price of {price} is within the day’s quotes (bid {bid}, ask {offer}), and stands.",
            "Цена {price} находится в границах котировок дня (спрос {bid}, предложение {offer}) и принимается.";
        BelowBid { price: f64, bid: f64 } =>
            "The price of {price} is below the day’s bid, and is raised to it: {bid}.",
            "Цена {price} ниже котировки спроса, поэтому принимается спрос: {bid}.";
        AboveOffer { price: f64, offer: f64 } =>
            "The price of {price} is above the day’s ask, and is lowered to it: {offer}.",
            "Цена {price} выше котировки предложения, поэтому принимается предложение: {offer}.";
        Inactive =>
            "The market is inactive: there is no Level 1 price.",
            "Рынок неактивен: цены уровня 1 нет.";
        SettlementPrice { price: f64, date: Date } =>
            "NCC’s settlement price for {date} is {price}.",
            "Расчётная цена НКЦ на {date}: {price}.";
        NoSettlementPrice { date: Date } =>
            "There is no settlement price for {date}.",
            "Расчётной цены НКЦ на {date} нет.";
        Middle { bid: Option<f64>, offer: Option<f64>, last: Option<f64>, price: f64 } =>
            "The day’s bid is {bid}, ask {offer} and last price {last}. Their median is taken; with no bid, the lesser of the other two, and with no ask the greater: {price}.",
            "Спрос дня: {bid}, предложение: {offer}, последняя сделка: {last}. Берётся их медиана; без спроса — меньшая из двух цен, без предложения — большая: {price}.";
        NoMiddle { bid: Option<f64>, offer: Option<f64> } =>
            "The day has no last price and no pair of quotes (bid {bid}, ask {offer}).",
            "На этот день нет ни цены последней сделки, ни пары котировок (спрос {bid}, предложение {offer}).";

        // §8.2.2: the spread.
        Government =>
            "A government bond takes a spread of zero.",
            "Для государственной облигации спред равен нулю.";
        Rated { agency: Agency, notch: Notch } =>
            "The issuer is rated {notch} by {agency}. Fitch comes first, then S&P, then Moody’s.",
            "Рейтинг эмитента — {notch} от {agency}. Сначала учитывается Fitch, затем S&P, затем Moody’s.";
        Liquid { date: Date, must_trade: bool, day: Money, average: Money, first: Date, last: Date } =>
            "A rated, non-government bond is liquid if its turnover is at least {day} on {date}, and {average} a day from {first} to {last}. A trade on the day is required: {must_trade}.",
            "Негосударственный выпуск с рейтингом ликвиден, если его оборот не менее {day} за {date} и {average} в среднем за день с {first} по {last}. Сделки в этот день обязательны: {must_trade}.";
        Median { notch: Notch, count: usize, z: Spread } =>
            "The median Z-spread of {notch} is {z}, over {count} liquid {count|bond|bonds}.",
            "Медианный Z-спред категории {notch} — {z}, по {count} {count|ликвидному выпуску|ликвидным выпускам}.";
        Interpolated { notch: Notch, better: Notch, worse: Notch, z: Spread } =>
            "{notch} has no liquid bonds. On the line from {better} to {worse}, its Z is {z}.",
            "В категории {notch} нет ликвидных выпусков. Линейная интерполяция между {better} и {worse} даёт Z = {z}.";
        Capped { notch: Notch, next: Notch, spread: Spread } =>
            "The spread of {notch} is the lesser of its own Z and that of {next}: {spread}.",
            "Спред категории {notch} — меньшее из её Z и Z категории {next}: {spread}.";
        AboveSovereign { notch: Notch, sovereign: Notch, spread: Spread } =>
            "{notch} is above the sovereign. On the line from {sovereign} to zero at AAA, its spread is {spread}.",
            "Рейтинг {notch} выше суверенного. Линейная интерполяция между {sovereign} и нулём для AAA даёт спред {spread}.";
        PastedSpread { notch: Notch, spread: Spread } =>
            "The pasted table gives {notch} a spread of {spread}.",
            "По заданной таблице спред категории {notch} равен {spread}.";
        PastedSpreadDate { date: Date } => "The table is that of {date}.", "Взята таблица на {date}.";

        // §8.2.3 to §9: the model and the adjustments.
        ToMaturity { date: Date } => "The horizon is maturity, {date}.", "Горизонт — погашение {date}.";
        ToPut { date: Date } =>
            "The horizon is the nearest option, the put of {date}. The remaining face is repaid there at par.",
            "Горизонт — ближайшая оферта {date}. Остаток номинала погашается в эту дату по номиналу.";
        ToCall { date: Date } =>
            "The horizon is the nearest option, the call of {date}. The remaining face is repaid there at par.",
            "Горизонт — ближайший колл-опцион {date}. Остаток номинала погашается в эту дату по номиналу.";
        StrikeIgnored { strike: Percent } =>
            "The formula has no place for the option’s price of {strike}.",
            "Цена исполнения {strike} в формуле не учитывается.";
        WithCds { currency: Text, country: Text } =>
            "The base rate is the {currency} government curve plus the CDS curve of {country}.",
            "Базовая ставка — кривая государственных облигаций в {currency} плюс кривая CDS страны {country}.";
        NoPriceToAdjust { why: Msg } =>
            "The method itself gives no price. {why}",
            "Сама методика цены не даёт. {why}";
        Adjusted { before: Option<f64>, price: f64, reason: Text } =>
            "An expert adjustment takes the price from {before} to {price}, which makes it Level 3. Reason: {reason}",
            "Экспертная корректировка меняет цену с {before} на {price}, поэтому оценка относится к уровню 3. Обоснование: {reason}";
        LiquidityAdjustment { corridor: Percent, days: u32, amount: Money } =>
            "On an inactive market, a rate corridor of {corridor} over {days} days gives {amount} for each security. It stands beside the fair value and is not taken off it.",
            "На неактивном рынке коридор ставок {corridor} за {days} дн. даёт {amount} на одну бумагу. Снижение показывается отдельно и из справедливой стоимости не вычитается.";
        ExchangeRate { currency: Text, rate: f64, date: Date } =>
            "One {currency} is RUB {rate}, by the rate of {date}.",
            "Курс {currency} на {date}: {rate} руб.";
        PositionAdjustment { quantity: f64, amount: Money } =>
            "For the position of {quantity}, that is RUB {amount}.",
            "По позиции в {quantity} шт. снижение составляет {amount} руб.";

        // These steps are also raised as warnings.
        Unrated { worst: Notch } = "ncc.unrated" =>
            "The issuer has no rating from Fitch, S&P or Moody’s, so it takes the worst, {worst}. Most Russian issuers have had none since 2022, and national ratings do not count.",
            "У эмитента нет рейтинга Fitch, S&P или Moody’s, поэтому присвоен наихудший — {worst}. С 2022 года таких рейтингов нет у большинства российских эмитентов, а национальные не учитываются.";
        BelowWorstRating { notch: Notch, worst: Notch } = "ncc.below_worst_rating" =>
            "The issuer’s {notch} is below the worst rating that the method provides for. It takes the spread of {worst}, which probably overstates the price.",
            "Рейтинг эмитента {notch} ниже наихудшего, предусмотренного методикой. Взят спред категории {worst}, и цена, вероятно, завышена.";
        ToKnownCoupon { date: Date } = "ncc.to_known_coupon" =>
            "Later coupons are not fixed and there is no index curve, so the horizon is the nearest known coupon, {date}, and the face is repaid there.",
            "Последующие купоны не определены, а кривой индекса нет, поэтому горизонт — ближайший известный купон {date}; номинал погашается в эту дату.";
    }
}
