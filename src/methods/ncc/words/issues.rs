//! The method's warnings and errors.

use crate::diagnostics::{Msg, phrases};
use crate::model::rating::{Holder, Notch};
use crate::model::{Date, Spread, Text};

phrases! {
    /// A doubt about a figure that still stands.
    Warning {
        MarketClosed { date: Date, day: Date } = "ncc.market_closed" =>
            "{date} is not a trading day. The method as written takes bids, asks and settlement prices of that very day, or does without. To take those of {day}, turn on ncc.use_last_trading_day.",
            "{date} — неторговый день. По тексту методики котировки и расчётные цены берутся только на саму дату оценки. Чтобы взять их на {day}, включите настройку «В неторговый день брать котировки последнего торгового дня» (ncc.use_last_trading_day).";
        VenueUnknown { date: Date } = "ncc.venue_unknown" =>
            "The bond was bought on {date}, and is taken as bought on the exchange. If it was over the counter or at placement, another test applies: fill in purchase_venue.",
            "Облигация приобретена {date}; принято, что на бирже. Для внебиржевой покупки или размещения действует другой критерий: заполните столбец «Место приобретения».";
        ActivityUnproven { first: Date, last: Date } = "ncc.activity_unproven" =>
            "The bond has a recent market price 3, but nothing shows its market to be active. Give the issue’s size, and daily volumes in pieces from {first} to {last}.",
            "У облигации есть недавняя рыночная цена 3, но активность рынка ничем не подтверждена. Укажите объём выпуска и дневные объёмы торгов в штуках с {first} по {last}.";
        DaysMissing { loaded: usize, all: usize, first: Date, last: Date } = "ncc.days_missing" =>
            "The market counts as inactive, but quotes are loaded for only {loaded} of the {all} trading days from {first} to {last}. The rest may show it to be active: load the history of the whole period.",
            "Рынок признан неактивным, но котировки загружены лишь за {loaded} из {all} {all|торгового дня|торговых дней} с {first} по {last}. С остальными днями он может оказаться активным: загрузите итоги торгов за весь период.";
        CrossedDays { days: usize } = "ncc.crossed_days" =>
            "The bid is above the ask on {days} {days|day|days} of the activity test. Such days count as narrow quotes; check that the columns are not swapped.",
            "В проверке активности есть {days} {days|день|дня|дней}, когда спрос выше предложения. Разница котировок в такие дни считается допустимой; проверьте, не перепутаны ли столбцы.";
        CrossedQuotes { bid: f64, offer: f64, date: Date } = "ncc.crossed_quotes" =>
            "On {date} the bid, {bid}, is above the ask, {offer}. Check the quotes.",
            "На {date} спрос ({bid}) выше предложения ({offer}). Проверьте котировки.";
        AccruedEstimated { date: Date } = "ncc.accrued_estimated" =>
            "The running coupon, due on {date}, is not fixed, so accrued interest is at the last known rate.",
            "Текущий купон с выплатой {date} не определён, поэтому НКД рассчитан по последней известной ставке.";
        RatingNotOfIssuer { holder: Holder, worst: Notch } = "ncc.rating_not_of_issuer" =>
            "The method takes only the issuer’s rating, and this one is the {holder}’s, so the bond takes the worst, {worst}. If it is the issuer’s, put “issuer” in the holder column.",
            "Методика учитывает только рейтинг эмитента, а объект этого рейтинга — {holder}, поэтому присвоен наихудший — {worst}. Если это рейтинг эмитента, укажите «эмитент» в столбце «Объект рейтинга».";
        PeerLeftOut { why: Msg } = "ncc.peer_left_out" =>
            "This liquid bond has no Z-spread, and is left out of its rating’s median. {why}",
            "У этого ликвидного выпуска нет Z-спреда, и он не вошёл в медиану своей категории. {why}";
        PeerWithoutPrice { date: Date } = "ncc.peer_without_price" =>
            "Give its Z-spread or its price for {date}.",
            "Укажите его Z-спред или цену на {date}.";
        NotMonotone { better: Notch, higher: Spread, worse: Notch, lower: Spread } = "ncc.not_monotone" =>
            "Spreads do not rise with risk: {better} has {higher}, and {worse} only {lower}.",
            "Спреды не растут с риском: у категории {better} — {higher}, а у {worse} — только {lower}.";
        PastedSpreadsLater = "ncc.pasted_spreads_later" =>
            "The pasted spreads by rating are dated after the valuation date, and are not used.",
            "Заданные спреды по рейтингам датированы позже даты оценки и не используются.";
        PastedSpreadsStale { date: Date, month_end: Date } = "ncc.pasted_spreads_stale" =>
            "The pasted spreads by rating are of {date}. The method revises them each month, last on {month_end}.",
            "Заданные спреды по рейтингам относятся к {date}. По методике они пересматриваются ежемесячно, последний раз — на {month_end}.";
        PastedSpreadsLookLikePercent { widest: Spread } = "ncc.pasted_spreads_look_like_percent" =>
            "The widest pasted spread is only {widest}. If the table is in percent, multiply it by 100.",
            "Наибольший из заданных спредов — всего {widest}. Если таблица в процентах, умножьте её на 100.";
        AdjustmentLapsed { made: Date, end: Date } = "ncc.adjustment_lapsed" =>
            "The expert adjustment of {made} lapsed at the month end of {end}, and is not applied. Date it anew, or leave its date blank.",
            "Экспертная корректировка от {made} утратила силу на отчётную дату {end} и не применена. Обновите её дату или оставьте дату пустой.";
        LevelOneAdjusted = "ncc.level_one_adjusted" =>
            "An expert adjustment replaces a Level 1 price. IFRS 13 allows that only in the cases of its paragraph 79.",
            "Экспертная корректировка заменяет цену уровня 1. МСФО 13 допускает это только в случаях, указанных в его п. 79.";
        NoExchangeRate { currency: Text, date: Date } = "ncc.no_exchange_rate" =>
            "There is no {currency} exchange rate on or before {date}, so the position’s liquidity adjustment is not shown in roubles.",
            "Нет курса {currency} на {date} или ранее, поэтому оценочное снижение по позиции в рублях не рассчитано.";
        StaleExchangeRate { currency: Text, date: Date } = "ncc.stale_exchange_rate" =>
            "The latest {currency} exchange rate is that of {date}.",
            "Последний известный курс {currency} относится к {date}.";
    }
}

phrases! {
    /// Why a security, or the whole run, has no value.
    Refusal {
        RangeReversed { sovereign: Notch, worst: Notch } = "ncc.range_reversed" =>
            "The sovereign rating, {sovereign}, is below the worst rating, {worst}. Change one of the two settings.",
            "Суверенный рейтинг {sovereign} ниже наихудшего рейтинга {worst}. Измените одну из двух настроек.";
        ShareWithoutPrice { date: Date } = "ncc.share_without_price" =>
            "The share has no recent price, and the method has no model for shares. Paste its market price 3 or its settlement price for {date}.",
            "У акции нет недавней цены, а модели для акций в методике нет. Вставьте рыночную цену 3 или расчётную цену на {date}.";
        NoLiquidBonds { date: Date, sovereign: Notch, worst: Notch } = "ncc.no_liquid_bonds" =>
            "There is no credit spread: no liquid bond has an issuer rated from {sovereign} to {worst}. Paste a table of spreads by rating, or such bonds with their issuers’ ratings and their turnover and Z-spread or price for {date}.",
            "Нет кредитного спреда: нет ликвидных выпусков с рейтингом эмитента от {sovereign} до {worst}. Вставьте таблицу спредов по рейтингам либо такие выпуски с рейтингами эмитентов, оборотом и Z-спредом или ценой на {date}.";
        NotchNotPasted { notch: Notch } = "ncc.notch_not_pasted" =>
            "The pasted spreads by rating have no row for {notch}. Add it.",
            "В таблице спредов по рейтингам нет строки для {notch}. Добавьте её.";
        NotInternationalRating { rating: Text } = "ncc.not_international_rating" =>
            "“{rating}” is not a rating on the scale of Fitch, S&P or Moody’s.",
            "«{rating}» — не рейтинг по шкале Fitch, S&P или Moody’s.";
        PastedSpreadsConflict { notch: Notch } = "ncc.pasted_spreads_conflict" =>
            "The table gives {notch} two different spreads.",
            "В таблице у категории {notch} два разных спреда.";
        NoCountry = "ncc.no_country" =>
            "A foreign currency bond is discounted with its country’s CDS. Fill in the country, such as RU, and paste a curve named after it, such as CDS:RU.",
            "Валютная облигация дисконтируется с учётом CDS страны эмитента. Укажите страну, например RU, и вставьте кривую с соответствующим именем, например CDS:RU.";
        NoKnownCoupon { date: Date } = "ncc.no_known_coupon" =>
            "Even the nearest coupon, of {date}, is not fixed. Give its size, or name the floating index and paste its curve.",
            "Не определён даже ближайший купон ({date}). Укажите его размер либо задайте индекс плавающей ставки и вставьте его кривую.";
        AdjustmentUnclear = "ncc.adjustment_unclear" =>
            "An expert adjustment needs either a change of price or an adjusted price, and not both.",
            "В экспертной корректировке нужно указать что-то одно: корректировку цены или скорректированную цену.";
        AdjustedBelowZero { price: f64 } = "ncc.adjusted_below_zero" =>
            "The expert adjustment takes the price to {price}. It is in points of price for a bond, and in money for a share.",
            "После экспертной корректировки цена равна {price}. Корректировка задаётся в пунктах цены для облигации и в деньгах для акции.";
    }
}
