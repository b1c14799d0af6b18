//! The steps, warnings and errors of the National Clearing Centre's method.

use crate::diagnostics::catalogue;
use crate::methods::ncc::Step;

catalogue!(Step {
    Domestic => "A domestic bond, in roubles and issued in Russia. Its principal market is the Moscow Exchange.",
        "Внутренняя облигация: в рублях и выпущена в России. Основной рынок — Московская биржа.";
    Eurobond => "Not a rouble bond issued in Russia, and so a eurobond here. Its principal market is over the counter.",
        "Не является рублёвой облигацией, выпущенной в России, и потому считается еврооблигацией. Основной рынок — внебиржевой.";
    HeldForClearing => "Held for clearing, so there is no test of activity.", "Бумага для клиринга: активность рынка не проверяется.";
    Bought { date } => "First bought on {date}, over the counter or at placement. Quotes are tested from that day.",
        "Впервые приобретена {date} на внебиржевом рынке или при размещении. Котировки проверяются с этого дня.";
    Volume { volume, issue, share, least } => "The month’s volume is {volume} of an issue of {issue}, or {share}%. It must be at least {least}.",
        "Объём торгов за месяц — {volume} шт. при выпуске {issue} шт., или {share}%. Требуется не менее {least}.";
    TradedDays { days, all, share, least } => "Trading days with trades: {days} of {all}, or {share}. They must be at least {least}.",
        "Торговых дней со сделками: {days} из {all}, или {share}. Требуется не менее {least}.";
    NoVolumeData => "The issue’s size or the month’s volume in pieces is missing, so the quotes are tested instead.",
        "Нет объёма выпуска или объёма торгов за месяц в штуках, поэтому проверяются котировки.";
    QuotedDays { days, all, share, least } => "Trading days with both bid and offer: {days} of {all}, or {share}. They must be at least {least}.",
        "Торговых дней с котировками и спроса, и предложения: {days} из {all}, или {share}. Требуется не менее {least}.";
    BidOffer { median, most } => "The median of offer less bid is {median}. It must be at most {most}.",
        "Медиана разницы между предложением и спросом — {median}. Допускается не более {most}.";

    RecentPrice { kind, price, date, earliest, days } => "The {kind} of {date} is {price}. It must be no older than {earliest} (trading days back: {days}).",
        "На {date} есть {kind}: {price}. Допускается цена не ранее {earliest} (торговых дней назад: {days}).";
    NoRecentPrice { kinds, earliest, days } => "Since {earliest} (trading days back: {days}) there is no price of this kind: {kinds}.",
        "Начиная с {earliest} (торговых дней назад: {days}) отсутствует: {kinds}.";
    LastTradingDay { day } => "By the setting, the day’s quotes are those of the last trading day, {day}.",
        "По настройке взяты котировки последнего торгового дня, {day}.";
    NoQuotes { price } => "The day has no bid or offer, so {price} stands.", "Котировок спроса и предложения на этот день нет, поэтому принимается {price}.";
    WithinQuotes { price, bid, offer } => "The price of {price} is within the day’s quotes (bid {bid}, offer {offer}), and stands.",
        "Цена {price} находится в границах котировок дня (спрос {bid}, предложение {offer}) и принимается.";
    BelowBid { price, bid } => "The price of {price} is below the day’s bid, and is raised to it: {bid}.",
        "Цена {price} ниже котировки спроса, поэтому принимается спрос: {bid}.";
    AboveOffer { price, offer } => "The price of {price} is above the day’s offer, and is lowered to it: {offer}.",
        "Цена {price} выше котировки предложения, поэтому принимается предложение: {offer}.";
    Inactive => "The market is inactive: there is no Level 1 price.", "Рынок неактивен: цены уровня 1 нет.";
    SettlementPrice { price, date } => "NCC’s settlement price for {date} is {price}.", "Расчётная цена НКЦ на {date}: {price}.";
    NoSettlementPrice { date } => "There is no settlement price for {date}.", "Расчётной цены НКЦ на {date} нет.";
    Middle { bid, offer, last, price } => "The day’s bid is {bid}, offer {offer} and last price {last}. Their median is taken; with no bid, the lesser of the other two, and with no offer the greater: {price}.",
        "Спрос дня: {bid}, предложение: {offer}, последняя сделка: {last}. Берётся их медиана; без спроса — меньшая из двух цен, без предложения — большая: {price}.";
    NoMiddle { bid, offer } => "The day has no last price and no pair of quotes (bid {bid}, offer {offer}).",
        "На этот день нет ни цены последней сделки, ни пары котировок (спрос {bid}, предложение {offer}).";

    Government => "A government bond takes a spread of zero.", "Для государственной облигации спред равен нулю.";
    Rated { agency, notch } => "The issuer is rated {notch} by {agency}. Fitch comes first, then S&P, then Moody’s.",
        "Рейтинг эмитента — {notch} от {agency}. Сначала учитывается Fitch, затем S&P, затем Moody’s.";
    Liquid { date, must_trade, day, average, first, last } => "A rated, non-government bond is liquid if its turnover is at least {day} on {date}, and {average} a day from {first} to {last}. A trade on the day is required: {must_trade}.",
        "Негосударственный выпуск с рейтингом ликвиден, если его оборот не менее {day} за {date} и {average} в среднем за день с {first} по {last}. Сделки в этот день обязательны: {must_trade}.";
    Median { notch, count, z } => "The median Z-spread of {notch} is {z}. Liquid bonds: {count}.", "Медианный Z-спред категории {notch} — {z}. Ликвидных выпусков: {count}.";
    Interpolated { notch, better, worse, z } => "{notch} has no liquid bonds. On the line from {better} to {worse}, its Z is {z}.",
        "В категории {notch} нет ликвидных выпусков. Линейная интерполяция между {better} и {worse} даёт Z = {z}.";
    Capped { notch, next, spread } => "The spread of {notch} is the lesser of its own Z and that of {next}: {spread}.",
        "Спред категории {notch} — меньшее из её Z и Z категории {next}: {spread}.";
    AboveSovereign { notch, sovereign, spread } => "{notch} is above the sovereign. On the line from {sovereign} to zero at AAA, its spread is {spread}.",
        "Рейтинг {notch} выше суверенного. Линейная интерполяция между {sovereign} и нулём для AAA даёт спред {spread}.";
    PastedSpread { notch, spread } => "The pasted table gives {notch} a spread of {spread}.", "По заданной таблице спред категории {notch} равен {spread}.";
    PastedSpreadDate { date } => "The table is that of {date}.", "Взята таблица на {date}.";

    ToMaturity { date } => "The horizon is maturity, {date}.", "Горизонт — погашение {date}.";
    ToPut { date } => "The horizon is the nearest offer, the put of {date}. The remaining face is repaid there at par.",
        "Горизонт — ближайшая оферта {date}. Остаток номинала погашается в эту дату по номиналу.";
    ToCall { date } => "The horizon is the nearest offer, the call of {date}. The remaining face is repaid there at par.",
        "Горизонт — ближайший колл-опцион {date}. Остаток номинала погашается в эту дату по номиналу.";
    StrikeIgnored { strike } => "The formula has no place for the offer’s price of {strike}.", "Цена исполнения {strike} в формуле не учитывается.";
    WithCds { currency, country } => "The base rate is the {currency} government curve plus the CDS curve of {country}.",
        "Базовая ставка — кривая государственных облигаций в {currency} плюс кривая CDS страны {country}.";
    NoPriceToAdjust { why } => "The method itself gives no price. {why}", "Сама методика цены не даёт. {why}";
    Adjusted { before, price, reason } => "An expert adjustment takes the price from {before} to {price}, which makes it Level 3. Reason: {reason}",
        "Экспертная корректировка меняет цену с {before} на {price}, поэтому оценка относится к уровню 3. Обоснование: {reason}";
    LiquidityAdjustment { corridor, days, amount } => "On an inactive market, a rate corridor of {corridor} over {days} days gives {amount} for each security. It stands beside the fair value and is not taken off it.",
        "На неактивном рынке коридор ставок {corridor} за {days} дн. даёт {amount} на одну бумагу. Снижение показывается отдельно и из справедливой стоимости не вычитается.";
    ExchangeRate { currency, rate, date } => "One {currency} is RUB {rate}, by the rate of {date}.", "Курс {currency} на {date}: {rate} руб.";
    PositionAdjustment { quantity, amount } => "For the position of {quantity}, that is RUB {amount}.", "По позиции в {quantity} шт. снижение составляет {amount} руб.";

    MarketClosed { date, day } = "ncc.market_closed" => "{date} is not a trading day. The method as written takes bids, offers and settlement prices of that very day, or does without. To take those of {day}, turn on ncc.use_last_trading_day.",
        "{date} — неторговый день. По тексту методики котировки и расчётные цены берутся только на саму дату оценки. Чтобы взять их на {day}, включите настройку «В неторговый день брать котировки последнего торгового дня» (ncc.use_last_trading_day).";
    VenueUnknown { date } = "ncc.venue_unknown" => "The bond was bought on {date}, and is taken as bought on the exchange. If it was over the counter or at placement, another test applies: fill in purchase_venue.",
        "Облигация приобретена {date}; принято, что на бирже. Для внебиржевой покупки или размещения действует другой критерий: заполните столбец «Место приобретения».";
    ActivityUnproven { first, last } = "ncc.activity_unproven" => "The bond has a recent market price 3, but nothing shows its market to be active. Give the issue’s size, and daily volumes in pieces from {first} to {last}.",
        "У облигации есть недавняя рыночная цена 3, но активность рынка ничем не подтверждена. Укажите объём выпуска и дневные объёмы торгов в штуках с {first} по {last}.";
    CrossedDays { days } = "ncc.crossed_days" => "Days of the activity test with the bid above the offer: {days}. They count as narrow quotes; check that the columns are not swapped.",
        "Дней в проверке активности, когда спрос выше предложения: {days}. Разница котировок в эти дни считается допустимой; проверьте, не перепутаны ли столбцы.";
    CrossedQuotes { bid, offer, date } = "ncc.crossed_quotes" => "On {date} the bid, {bid}, is above the offer, {offer}. Check the quotes.",
        "На {date} спрос ({bid}) выше предложения ({offer}). Проверьте котировки.";
    AccruedEstimated { date } = "ncc.accrued_estimated" => "The running coupon, due on {date}, is not fixed, so accrued interest is at the last known rate.",
        "Текущий купон с выплатой {date} не определён, поэтому НКД рассчитан по последней известной ставке.";
    Unrated { worst } = "ncc.unrated" => "The issuer has no rating from Fitch, S&P or Moody’s, so it takes the worst, {worst}. Most Russian issuers have had none since 2022, and national ratings do not count.",
        "У эмитента нет рейтинга Fitch, S&P или Moody’s, поэтому присвоен наихудший — {worst}. С 2022 года таких рейтингов нет у большинства российских эмитентов, а национальные не учитываются.";
    RatingNotOfIssuer { holder, worst } = "ncc.rating_not_of_issuer" => "The method takes only the issuer’s rating, and this one is the {holder}’s, so the bond takes the worst, {worst}. If it is the issuer’s, put “issuer” in the holder column.",
        "Методика учитывает только рейтинг эмитента, а объект этого рейтинга — {holder}, поэтому присвоен наихудший — {worst}. Если это рейтинг эмитента, укажите «эмитент» в столбце «Объект рейтинга».";
    BelowWorstRating { notch, worst } = "ncc.below_worst_rating" => "The issuer’s {notch} is below the worst rating that the method provides for. It takes the spread of {worst}, which probably overstates the price.",
        "Рейтинг эмитента {notch} ниже наихудшего, предусмотренного методикой. Взят спред категории {worst}, и цена, вероятно, завышена.";
    PeerLeftOut { why } = "ncc.peer_left_out" => "This liquid bond has no Z-spread, and is left out of its rating’s median. {why}",
        "У этого ликвидного выпуска нет Z-спреда, и он не вошёл в медиану своей категории. {why}";
    PeerWithoutPrice { date } = "ncc.peer_without_price" => "Give its Z-spread or its price for {date}.", "Укажите его Z-спред или цену на {date}.";
    NotMonotone { better, higher, worse, lower } = "ncc.not_monotone" => "Spreads do not rise with risk: {better} has {higher}, and {worse} only {lower}.",
        "Спреды не растут с риском: у категории {better} — {higher}, а у {worse} — только {lower}.";
    PastedSpreadsLater = "ncc.pasted_spreads_later" => "The pasted spreads by rating are dated after the valuation date, and are not used.",
        "Заданные спреды по рейтингам датированы позже даты оценки и не используются.";
    PastedSpreadsStale { date, month_end } = "ncc.pasted_spreads_stale" => "The pasted spreads by rating are of {date}. The method revises them each month, last on {month_end}.",
        "Заданные спреды по рейтингам относятся к {date}. По методике они пересматриваются ежемесячно, последний раз — на {month_end}.";
    PastedSpreadsLookLikePercent { widest } = "ncc.pasted_spreads_look_like_percent" => "The widest pasted spread is only {widest}. If the table is in percent, multiply it by 100.",
        "Наибольший из заданных спредов — всего {widest}. Если таблица в процентах, умножьте её на 100.";
    ToKnownCoupon { date } = "ncc.to_known_coupon" => "Later coupons are not fixed and there is no index curve, so the horizon is the nearest known coupon, {date}, and the face is repaid there.",
        "Последующие купоны не определены, а кривой индекса нет, поэтому горизонт — ближайший известный купон {date}; номинал погашается в эту дату.";
    AdjustmentLapsed { made, end } = "ncc.adjustment_lapsed" => "The expert adjustment of {made} lapsed at the month end of {end}, and is not applied. Date it anew, or leave its date blank.",
        "Экспертная корректировка от {made} утратила силу на отчётную дату {end} и не применена. Обновите её дату или оставьте дату пустой.";
    LevelOneAdjusted = "ncc.level_one_adjusted" => "An expert adjustment replaces a Level 1 price. IFRS 13 allows that only in the cases of its paragraph 79.",
        "Экспертная корректировка заменяет цену уровня 1. МСФО 13 допускает это только в случаях, указанных в его п. 79.";
    NoExchangeRate { currency, date } = "ncc.no_exchange_rate" => "There is no {currency} exchange rate on or before {date}, so the position’s liquidity adjustment is not shown in roubles.",
        "Нет курса {currency} на {date} или ранее, поэтому оценочное снижение по позиции в рублях не рассчитано.";
    StaleExchangeRate { currency, date } = "ncc.stale_exchange_rate" => "The latest {currency} exchange rate is that of {date}.", "Последний известный курс {currency} относится к {date}.";

    RangeReversed { sovereign, worst } = "ncc.range_reversed" => "The sovereign rating, {sovereign}, is below the worst rating, {worst}. Change one of the two settings.",
        "Суверенный рейтинг {sovereign} ниже наихудшего рейтинга {worst}. Измените одну из двух настроек.";
    ShareWithoutPrice { date } = "ncc.share_without_price" => "The share has no recent price, and the method has no model for shares. Paste its market price 3 or its settlement price for {date}.",
        "У акции нет недавней цены, а модели для акций в методике нет. Вставьте рыночную цену 3 или расчётную цену на {date}.";
    NoLiquidBonds { date, sovereign, worst } = "ncc.no_liquid_bonds" => "There is no credit spread: no liquid bond has an issuer rated from {sovereign} to {worst}. Paste a table of spreads by rating, or such bonds with their issuers’ ratings and their turnover and Z-spread or price for {date}.",
        "Нет кредитного спреда: нет ликвидных выпусков с рейтингом эмитента от {sovereign} до {worst}. Вставьте таблицу спредов по рейтингам либо такие выпуски с рейтингами эмитентов, оборотом и Z-спредом или ценой на {date}.";
    NotchNotPasted { notch } = "ncc.notch_not_pasted" => "The pasted spreads by rating have no row for {notch}. Add it.", "В таблице спредов по рейтингам нет строки для {notch}. Добавьте её.";
    NotInternationalRating { rating } = "ncc.not_international_rating" => "“{rating}” is not a rating on the scale of Fitch, S&P or Moody’s.", "«{rating}» — не рейтинг по шкале Fitch, S&P или Moody’s.";
    PastedSpreadsConflict { notch } = "ncc.pasted_spreads_conflict" => "The table gives {notch} two different spreads.", "В таблице у категории {notch} два разных спреда.";
    NoCountry = "ncc.no_country" => "A foreign currency bond is discounted with its country’s CDS. Fill in the country, such as RU, and paste a curve named after it, such as CDS:RU.",
        "Валютная облигация дисконтируется с учётом CDS страны эмитента. Укажите страну, например RU, и вставьте кривую с соответствующим именем, например CDS:RU.";
    NoKnownCoupon { date } = "ncc.no_known_coupon" => "Even the nearest coupon, of {date}, is not fixed. Give its size, or name the floating index and paste its curve.",
        "Не определён даже ближайший купон ({date}). Укажите его размер либо задайте индекс плавающей ставки и вставьте его кривую.";
    AdjustmentUnclear = "ncc.adjustment_unclear" => "An expert adjustment needs either a change of price or an adjusted price, and not both.",
        "В экспертной корректировке нужно указать что-то одно: корректировку цены или скорректированную цену.";
    AdjustedBelowZero { price } = "ncc.adjusted_below_zero" => "The expert adjustment takes the price to {price}. It is in points of price for a bond, and in money for a share.",
        "После экспертной корректировки цена равна {price}. Корректировка задаётся в пунктах цены для облигации и в деньгах для акции.";
});
