//! Errors, warnings and notes.

use crate::diagnostics::{Msg, phrases};
use crate::methods::nsd::curves::{RatingGroup, Sector};
use crate::model::rating::Notch;
use crate::model::{CleanPrice, Date, Rate, Spread, Text};

phrases!(Notice {
    // The whole run.
    NotOfficial = "nsd.not_official" =>
        "These prices re-perform NSD’s method. They are not NSD’s official prices: its documents leave out the filter’s settings, and its data may differ from yours.",
        "Цены получены повторным расчётом по методике НРД и не являются официальными ценами НРД: настройки фильтра в методике не раскрыты, а данные НРД могут отличаться от ваших.";
    RobustVariant = "nsd.robust_variant" =>
        "This is Fairbond’s robust variant, not NSD’s method as printed. It tests a thin day against the usual move between days (§3.11), and moves a curve by the change in its sector or index (§5.3).",
        "Применён устойчивый вариант Fairbond, а не методика НРД в опубликованном виде: при малом числе сделок цена сверяется с обычным изменением между днями (п. 3.11), а кривая сдвигается на изменение спреда сектора или индекса (п. 5.3).";
    NoTape { count: usize, ids: Vec<Text> } = "nsd.no_tape" =>
        "Method 1 did not run for {count} {count|bond|bonds} with a price for the day, such as {ids}. It needs a history of trades (§3.4), or daily results with the columns “wap” and “trades” and the setting nsd.daily_results on. The exchange’s free history has both columns.",
        "Метод 1 не применён к {count} {count|облигации|облигациям} с ценой за день, например {ids}. Для него нужна история сделок (п. 3.4) либо итоги торгов со столбцами «wap» и «trades» при включённой настройке nsd.daily_results. Оба столбца есть в бесплатной истории торгов биржи.";
    SharesLeftOut { count: usize } = "nsd.shares_left_out" =>
        "NSD’s method values bonds only, so {count} {count|share is|shares are} left out.",
        "Методика НРД оценивает только облигации, поэтому {count} {count|акция не включена|акции не включены|акций не включено}.";
    BondsLeftOut { count: usize } = "nsd.bonds_left_out" =>
        "The curves that value the other bonds leave out {count} {count|bond|bonds} with trades or quotes that {count|was|were} refused or could not be read.",
        "{count} {count|облигация|облигации|облигаций} со сделками или котировками {count|не принята к оценке или не прочитана и не вошла|не приняты к оценке или не прочитаны и не вошли} в кривые, по которым оцениваются остальные.";
    StaleHistory { name: Text, first: Date, most: u32 } = "nsd.stale_history" =>
        "On some past days, first on {first}, curve {name} was over {most} days old. Those days’ spreads include the change in rates. Paste the curve for every day.",
        "В отдельные прошлые дни, впервые {first}, давность кривой {name} превышала {most} дн. В спреды этих дней вошло изменение ставок. Вставьте кривую на каждый день.";

    // §1: scope, and the bond's own data.
    Currency { currency: Text } = "nsd.currency" =>
        "NSD’s method covers roubles, dollars and euros, not {currency}.",
        "Методика НРД распространяется на рубли, доллары и евро, но не на {currency}.";
    Floater = "nsd.floater" =>
        "NSD’s method does not value floating-rate bonds.",
        "Методика НРД не предназначена для облигаций с плавающим купоном.";
    Linker = "nsd.linker" =>
        "NSD’s method does not value index-linked bonds.",
        "Методика НРД не предназначена для облигаций с индексируемым номиналом.";
    Mortgage = "nsd.mortgage" =>
        "NSD’s method does not value mortgage bonds.",
        "Методика НРД не предназначена для ипотечных облигаций.";
    Defaulted = "nsd.defaulted" =>
        "The bond is in default, so only its own reliable trades can price it, and the day has none.",
        "По облигации дефолт, поэтому её оценка возможна только по собственным достоверным сделкам, а их в этот день нет.";
    NotRatedAbroad { date: Date, count: usize, ids: Vec<Text> } = "nsd.not_rated_abroad" =>
        "{count} rouble {count|bond has|bonds have} no international rating on {date} or on the valuation date, such as {ids}. NSD’s method (§1.1) is meant for bonds that have one.",
        "У {count} {count|рублёвой облигации|рублёвых облигаций} нет международного рейтинга ни на {date}, ни на дату оценки, например у {ids}. Методика НРД (п. 1.1) предназначена для бумаг с таким рейтингом.";
    StaleRating { notch: Notch, date: Date, group: Option<RatingGroup>, national: Notch, national_group: Option<RatingGroup> } = "nsd.stale_rating" =>
        "The international {notch} of {date} (group {group}) comes before the national {national} (group {national_group}) by §4.8. The international agencies left Russia in 2022. If the rating was withdrawn, add its withdrawal to the ratings.",
        "Международный рейтинг {notch} от {date} (группа {group}) по п. 4.8 имеет приоритет перед национальным {national} (группа {national_group}). Международные агентства ушли из России в 2022 году. Если рейтинг отозван, добавьте запись об отзыве в таблицу рейтингов.";
    UndatedRating { notch: Notch, group: Option<RatingGroup>, national: Notch, national_group: Option<RatingGroup> } = "nsd.undated_rating" =>
        "The international {notch} (group {group}) has no date, and comes before the national {national} (group {national_group}) by §4.8. The international agencies left Russia in 2022. Give the rating’s date, and its withdrawal if it was withdrawn.",
        "Международный рейтинг {notch} (группа {group}) указан без даты и по п. 4.8 имеет приоритет перед национальным {national} (группа {national_group}). Международные агентства ушли из России в 2022 году. Укажите дату рейтинга, а если он отозван — добавьте запись об отзыве.";
    MisprintedRating { notch: Notch, group: RatingGroup } = "nsd.misprinted_rating" =>
        "NSD’s appendix 5 prints B- above B. We take it for a misprint and put {notch} in group {group}, so NSD’s own group may differ.",
        "В приложении 5 к методике НРД рейтинг B- стоит выше B. Мы считаем это опечаткой и относим {notch} к группе {group}; у НРД группа может быть другой.";
    DomesticIssue = "nsd.domestic_issue" =>
        "The bond’s currency selects the eurobond edition, but it is a Russian issue. That edition is not meant for replacement and other bonds that are settled in roubles.",
        "По валюте номинала выбрана методика для еврооблигаций, но это российский выпуск. Для замещающих и других облигаций с расчётами в рублях она не предназначена.";
    NotCorporate = "nsd.not_corporate" =>
        "NSD’s eurobond method (§1.1) is meant for corporate bonds, and this is not one.",
        "Методика НРД для еврооблигаций (п. 1.1) предназначена для корпоративных бумаг, а эта к ним не относится.";
    PricesUnused { count: usize, first: Date, why: Msg } = "nsd.prices_unused" =>
        "On {count} {count|day|days}, first on {first}, the price gave no spread for the curves. {why}",
        "Цена не дала спреда для кривых за {count} {count|день|дня|дней}, впервые {first}. {why}";
    BeforeSchedule { start: Date } = "nsd.before_schedule" =>
        "The bond’s first known coupon period starts later, on {start}.",
        "Первый известный купонный период облигации начинается позже, {start}.";

    // §3: market prices.
    TradesDropped { count: usize, total: usize, prices: Vec<CleanPrice> } = "nsd.trades_dropped" =>
        "The filter dropped {count} of {total} {total|trade|trades}. The furthest from the centre: {prices}.",
        "Фильтр исключил {count} из {total} {total|сделки|сделок}. Самые далёкие от центра: {prices}.";
    ThinDayUnchecked { days: u32 } = "nsd.thin_day_unchecked" =>
        "The day is thin, and no market price from the last {days} days confirms its trades.",
        "Сделок за день мало, а рыночной цены за последние {days} дн., которая бы их подтверждала, нет.";
    ShortTape { count: usize } = "nsd.short_tape" =>
        "The table of trades has too little history for the filter (§3.4), so the day’s results are used in place of its {count} {count|trade|trades}.",
        "В таблице сделок слишком короткая история для фильтра (п. 3.4), поэтому вместо сделок за день ({count}) взяты итоги торгов.";
    DoubtfulAnchor { id: Text, date: Date, price: CleanPrice, why: Msg } = "nsd.doubtful_anchor" =>
        "This price rests on the market price of {id} on {date}, {price}, which had a warning. {why}",
        "Оценка опирается на рыночную цену {id} на {date} ({price}), по которой было предупреждение. {why}";
    WideScatter { sigma: f64, times: f64, usual: f64 } = "nsd.wide_scatter" =>
        "The day’s σ, {sigma} points, is over {times} times the window’s median of {usual}. A wrong trade may have passed the filter.",
        "Разброс цен за день (σ = {sigma} п.) превышает медиану за период истории ({usual} п.), умноженную на {times}. Возможно, ошибочная сделка прошла фильтр.";
    AllRejected { count: usize, advice: Msg } = "nsd.all_rejected" =>
        "Method 1 rejected all of the day’s trades ({count}), so a real move in the price would be missed. {advice}",
        "Метод 1 отклонил все сделки дня ({count}), поэтому действительное изменение цены могло остаться неучтённым. {advice}";
    WideThinDay { span: f64, advice: Msg } = "nsd.wide_thin_day" =>
        "The day is thin, and the trades that set its price span {span} points. One of them may be wrong. {advice}",
        "Сделок за день мало, а цены тех, что определили оценку, различаются на {span} п. Одна из них может быть ошибочной. {advice}";
    WideRange { span: f64 } = "nsd.wide_range" =>
        "The day’s low and high are {span} points apart, which is unusually wide. Daily results cannot be filtered, so a wrong trade may be in the weighted price.",
        "Минимальная и максимальная цены дня различаются на {span} п., что необычно много. Итоги торгов отфильтровать нельзя, поэтому в средневзвешенную цену могла попасть ошибочная сделка.";
    WapOutsideRange { wap: CleanPrice } = "nsd.wap_outside_range" =>
        "The weighted price of {wap} lies outside the day’s low and high. Check the day’s row of quotes.",
        "Средневзвешенная цена {wap} лежит вне диапазона от минимальной до максимальной цены дня. Проверьте строку котировок за этот день.";
    TryRobust =>
        "The printed method is weak here: compare with nsd.variant=robust.",
        "Здесь опубликованная методика ненадёжна: сравните с вариантом nsd.variant=robust.";
    CheckPrices => "Check the bond’s prices.", "Проверьте цены облигации.";

    // §4 and §6: curves and add-ons.
    NoIndustry = "nsd.no_industry" =>
        "The bond has no industry. A rouble bond then has no peers, and a eurobond is taken not to be a bank’s.",
        "У облигации не указана отрасль. Поэтому у рублёвой облигации нет аналогов, а еврооблигация считается небанковской.";
    UnlistedIndustry { name: Text } = "nsd.unlisted_industry" =>
        "“{name}” is not one of NSD’s 16 industries. Only bonds with the same words count as peers.",
        "«{name}» не входит в 16 отраслей НРД. Аналогами считаются только облигации с точно таким же названием отрасли.";
    CurveMisfit { misfit: Spread, most: Spread } = "nsd.curve_misfit" =>
        "The spread curve misses its day’s observations by {misfit} (root mean square), which is over {most}. Check the observations.",
        "Кривая спредов отклоняется от наблюдений дня на {misfit} (среднеквадратично), что больше {most}. Проверьте наблюдения.";
    QuoteUnused { bid: CleanPrice, offer: CleanPrice, most: f64 } = "nsd.quote_unused" =>
        "The bid of {bid} and the ask of {offer} are crossed or over {most} points apart, so they are not used.",
        "Спрос {bid} и предложение {offer} не учтены: спрос выше предложения или разрыв между ними больше {most} п.";
    CurveTooShort { longest: f64, tenor: f64 } = "nsd.curve_too_short" =>
        "The curve rests on bonds of at most {longest} years, and this one has {tenor}. A small error in their prices is a large one in this price.",
        "Кривая построена по облигациям со сроком не более {longest} г., а срок этой — {tenor} г. Малая погрешность их цен даёт большую погрешность этой цены.";
    FarFromLastPrice { price: CleanPrice, date: Date, at_last_spread: CleanPrice, advice: Msg } = "nsd.far_from_last_price" =>
        "The model gives {price}, but the bond’s own price of {date}, moved with the base curve, gives {at_last_spread}. {advice}",
        "Модель даёт {price}, а собственная цена облигации на {date} с учётом изменения базовой кривой — {at_last_spread}. {advice}";
    FarFromUnusedTrades { price: CleanPrice, date: Date, dealt: CleanPrice } = "nsd.far_from_unused_trades" =>
        "The model gives {price}, but the bond was last dealt in at {dealt} on {date}. The method did not accept that day’s trades, so a real move in the price would be missed.",
        "Модель даёт {price}, но последние сделки с облигацией прошли {date} по цене {dealt}. Методика их не приняла, поэтому действительное изменение цены могло остаться неучтённым.";
    OutsideBidAndOffer { price: CleanPrice, bid: CleanPrice, offer: CleanPrice } = "nsd.outside_bid_and_offer" =>
        "The model gives {price}, which is outside the day’s bid of {bid} and ask of {offer}.",
        "Модель даёт {price}, что вне диапазона между спросом {bid} и предложением {offer} за этот день.";
    ImplausibleSpread { spread: Spread } = "nsd.implausible_spread" =>
        "The model’s spread of {spread} is implausibly far below the government curve. Check the prices and the face values of this bond and its issuer’s others.",
        "Модельный спред {spread} неправдоподобно далёк от кривой государственных облигаций. Проверьте цены и номиналы этого и других выпусков эмитента.";
    NoAddOn = "nsd.no_add_on" =>
        "Nothing gives an add-on for this perpetual or subordinated bond, so it is valued on the curve of ordinary bonds, and probably too high.",
        "Поправку для этой бессрочной или субординированной облигации рассчитать не из чего, поэтому она оценена по кривой обычных выпусков и, вероятно, завышена.";

    // §5: the sector and the indices.
    NoMethod { why: Option<Msg> } = "nsd.no_method" =>
        "None of the three methods can value the bond: it has no reliable trades, and no curve was observed. {why}",
        "Облигацию нельзя оценить ни одним из трёх методов: достоверных сделок нет, наблюдений для кривой тоже. {why}";
    CurveNotMoved { last: Date, why: Msg } = "nsd.curve_not_moved" =>
        "Nothing was observed on the valuation date, so the spread curve of {last} is used. {why}",
        "На дату оценки наблюдений нет, поэтому взята кривая спредов на {last}. {why}";
    NoRating = "nsd.no_rating" =>
        "The bond has no rating, so it has no sector and no index.",
        "У облигации нет рейтинга, поэтому для неё нет ни сектора, ни индекса.";
    NoIndex { names: Vec<Text>, date: Date } = "nsd.no_index" =>
        "Index {names} has no yield and duration on {date}.",
        "У индекса {names} нет доходности и дюрации на {date}.";
    NoMappedIndex { sector: Sector, group: RatingGroup } = "nsd.no_mapped_index" =>
        "The table of indices has nothing for {sector} bonds of rating group {group} and this duration.",
        "В таблице индексов нет индекса для этой дюрации: {sector} облигации, рейтинговая группа {group}.";
    BadGroups { worst: RatingGroup } = "nsd.bad_groups" =>
        "Rating groups run from 1 to {worst}, and the first cannot be after the last.",
        "Рейтинговые группы нумеруются от 1 до {worst}, и первая не может быть больше последней.";
    GroupsOverlap = "nsd.groups_overlap" =>
        "An earlier row of the table of indices already covers some of these rating groups.",
        "Часть этих рейтинговых групп уже указана в предыдущей строке таблицы индексов.";
    IndexAlone = "nsd.index_alone" =>
        "The eurobond edition adds no spread of the borrower’s own to the index. A borrower weaker than the index is valued too high, and a stronger one too low.",
        "Методика для еврооблигаций не прибавляет к индексу собственный спред заёмщика. Если его кредитное качество ниже, чем у бумаг индекса, цена завышена, если выше — занижена.";
    FarFromIndex { last: Spread, index: Spread } = "nsd.far_from_index" =>
        "The bond’s last curve gave it {last}, and the index stands at {index}. The eurobond edition pulls the curve to the index and keeps nothing of that gap, so the price may be far out.",
        "Последняя кривая давала облигации {last}, а спред индекса равен {index}. Методика для еврооблигаций сближает кривую с индексом и не сохраняет эту разницу, поэтому цена может быть сильно искажена.";
    IndexJump { name: Text, from: Rate, to: Rate, date: Date } = "nsd.index_jump" =>
        "The yield of index {name} jumped from {from} to {to} on {date}. That may be a change in its bonds and not in the market, and it moves this price or its corridor.",
        "Доходность индекса {name} изменилась скачком с {from} до {to} ({date}). Причиной может быть смена состава индекса, а не движение рынка; скачок влияет на эту цену или её коридор.";
    OldGovernmentSpread { date: Date } = "nsd.old_government_spread" =>
        "Neither the bond nor its issuer has been observed since {date}, and it keeps that day’s spread.",
        "По облигации и её эмитенту нет наблюдений после {date}, поэтому сохранён спред того дня.";
    NoGovernmentSpread = "nsd.no_government_spread" =>
        "Neither the bond nor its issuer was ever observed, so it is valued on the base curve with a spread of zero. Its market price may be points away. Add its quotes, or those of its issuer’s other bonds.",
        "По облигации и её эмитенту нет ни одного наблюдения, поэтому она оценена по базовой кривой с нулевым спредом. Рыночная цена может отличаться на несколько пунктов. Добавьте котировки этого или других выпусков эмитента.";
    NoIndexVolatility { name: Text } = "nsd.no_index_volatility" =>
        "Index {name} has one value in the last month, so its volatility is taken as zero and the corridor is too narrow.",
        "У индекса {name} за последний месяц одно значение, поэтому его волатильность принята нулевой, а коридор занижен.";
    NoCommonDay = "nsd.no_common_day" =>
        "The issuer was never observed on a day for which its index and rating are known, so its spread to the index is taken as zero.",
        "Нет ни одного дня, когда известны и наблюдения по эмитенту, и его рейтинг, и индекс, поэтому спред эмитента к индексу принят нулевым.";
    NoGroupMedians { old: RatingGroup, group: RatingGroup } = "nsd.no_group_medians" =>
        "The rating moved from group {old} to group {group}, but one of them has no recent spreads, so the issuer’s spread is not shifted.",
        "Рейтинг перешёл из группы {old} в группу {group}, но по одной из них нет недавних спредов, поэтому спред эмитента не скорректирован.";
});

impl Notice {
    /// Gives the advice that ends a warning. It names the robust variant only if that would help.
    pub fn advice(robust_differs: bool) -> Msg {
        if robust_differs {
            Self::TryRobust.into()
        } else {
            Self::CheckPrices.into()
        }
    }
}
