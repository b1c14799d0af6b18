//! The steps, warnings and errors of Appendix 1.

use crate::diagnostics::{Msg, phrases};
use crate::model::{CleanPrice, Date, Level, Money, Text};

phrases!(PriceStep {
    Schedule => "Schedule and accrued interest", "График выплат и НКД";
    LevelOne => "Level 1: exchange prices", "Уровень 1: биржевые цены";
    Nsd => "NSD’s price", "Цена НРД";
    Appraisal => "Appraiser’s report", "Отчёт оценщика";
    Position => "The position in roubles", "Позиция в рублях";
    NoQuotesOnTheDay { date: Date } = "nav.no_quotes_on_the_day" =>
        "{date} is a trading day, but no quotes are loaded for it, so nothing has a Level 1 price. Load that day’s quotes, or mark it in the calendar if the exchange was closed.",
        "{date} — торговый день, но котировки за него не загружены, поэтому цен уровня 1 нет ни у одной бумаги. Загрузите их, а если торгов не было, отметьте этот день в календаре.";
    QuoteOfClosedDay { date: Date, last: Date } =>
        "{date} is not a trading day, but the security has a quote of that date and none of {last}. The quote is taken as the last trading day’s.",
        "{date} — неторговый день, но у бумаги есть котировка на эту дату и нет котировки на {last}. Она принята за котировку последнего торгового дня.";
    LastTradingDay { date: Date, last: Date } =>
        "{date} is not a trading day, so prices are those of {last}.",
        "{date} — неторговый день, поэтому берутся цены за {last}.";
    SovereignHasNoLevelOne =>
        "A Russian sovereign eurobond has no Level 1.",
        "Для облигаций внешних облигационных займов Российской Федерации уровень 1 не определяется.";
    MarkedInactive => "The market is marked as inactive.", "Рынок отмечен как неактивный.";
    NoQuote { date: Date } => "There is no quote for {date}.", "Нет котировки на {date}.";
    BidTest { bid: Option<f64>, low: Option<f64>, high: Option<f64> } =>
        "The bid ({bid}) must lie between the day’s low ({low}) and high ({high}).",
        "Цена спроса ({bid}) должна лежать между минимальной ({low}) и максимальной ({high}) ценами сделок за день.";
    WapTest { wap: Option<f64>, bid: Option<f64>, offer: Option<f64> } =>
        "The weighted average price ({wap}) must lie between the bid ({bid}) and the ask ({offer}).",
        "Средневзвешенная цена ({wap}) должна лежать между ценами спроса ({bid}) и предложения ({offer}).";
    CloseTest { close: Option<f64>, volume: Option<f64> } =>
        "The close ({close}) and the day’s volume ({volume}) must both be above zero.",
        "Цена закрытия ({close}) и объём торгов за день ({volume}) должны быть больше нуля.";
    MarketPriceTest { price: Option<f64> } =>
        "There must be a market price 3 ({price}).",
        "Должна быть определена рыночная цена 3 ({price}).";
    AnyPriceIsActive =>
        "The method does not define an active market. Any of these prices makes one, unless the security is marked as inactive.",
        "Методика не определяет активный рынок. Он признаётся активным при наличии любой из этих цен, если бумага не отмечена как неактивная.";
    OwnNsdPrices = "nav.own_nsd_prices" =>
        "By the setting, our own re-performance of NSD’s method stands in for NSD’s prices. These are not NSD’s official prices.",
        "По настройке вместо цен НРД взят наш повторный расчёт по методике НРД. Это не официальные цены НРД.";
    NsdMissing { level: Level, date: Date } =>
        "There is no NSD price of Level {level} for {date}.",
        "Нет цены НРД уровня {level} на {date}.";
    NsdClean { level: Level, date: Date, price: CleanPrice } =>
        "NSD’s clean price of Level {level} for {date} is {price}.",
        "Чистая цена НРД уровня {level} на {date}: {price}.";
    NsdWhole { level: Level, date: Date, value: Money } =>
        "NSD’s value of Level {level} for {date} is {value}, with accrued interest.",
        "Стоимость по данным НРД уровня {level} на {date}: {value} с учётом НКД.";
    NsdFaceDiffers { official: Money, ours: Money } = "nav.nsd_face" =>
        "NSD’s price is in percent of a face of {official}, but it is applied to ours, {ours}. One of the two is wrong. Check the bond’s face and its repayments.",
        "Цена НРД выражена в процентах от номинала {official}, а применена к номиналу {ours}. Один из них неверен. Проверьте номинал облигации и его погашения.";
    NsdLevelOne =>
        "The method lists NSD’s prices of Levels 2 and 3 only. One of NSD’s Level 1 is not an exchange price, and counts as Level 2.",
        "В методике названы только цены НРД уровней 2 и 3. Цена НРД уровня 1 не является биржевой и относится к уровню 2.";
    NoAppraisal =>
        "There is no appraiser’s report up to the valuation date.",
        "Нет отчёта оценщика на дату оценки или ранее.";
    AppraisalAge { date: Date, earliest: Date } =>
        "The latest report ({date}) must be dated {earliest} or later.",
        "Последний отчёт ({date}) должен быть составлен не ранее {earliest}.";
    AppraisedClean { price: CleanPrice } =>
        "The appraiser’s clean price is {price}. The valuation date’s accrued interest is added.",
        "Чистая цена по отчёту оценщика: {price}. К ней добавляется НКД на дату оценки.";
    AppraisedWhole { value: Money } =>
        "The appraiser’s value of one security is {value}.",
        "Стоимость одной бумаги по отчёту оценщика: {value}.";
    AppraisalRestated { date: Date, price: CleanPrice } =>
        "On the face and accrued interest of {date}, that is a clean price of {price}. It is applied to today’s face, with today’s accrued interest.",
        "При номинале и НКД на {date} это чистая цена {price}. Она применяется к текущему номиналу с добавлением текущего НКД.";
    AppraisalNotRestated { date: Date } = "nav.appraisal_not_restated" =>
        "The appraiser’s value of {date} is used as it stands, with no allowance for payments since. It gives no clean price: the schedule does not reach back to that day, or the value is below that day’s accrued interest.",
        "Стоимость по отчёту оценщика на {date} взята как есть, без учёта последующих выплат. Чистую цену из неё получить нельзя: график выплат не охватывает эту дату или стоимость меньше НКД на неё.";
    AccruedEstimated { date: Date } = "nav.accrued_estimated" =>
        "The running coupon, due on {date}, is not fixed, so accrued interest is an estimate at the last known rate.",
        "Текущий купон с выплатой {date} не определён, поэтому НКД оценён по последней известной ставке.";
    NoBid { date: Date } = "nav.no_bid" =>
        "The quote of {date} has no bid, as in the exchange’s history, so §1(a) and §1(b) could not be tested and a later price was taken. The manager may have used the bid.",
        "В котировке на {date} нет цены спроса (её нет в итогах торгов биржи), поэтому пп. 1(a) и 1(b) проверить нельзя и взята следующая по порядку цена. Управляющий мог использовать цену спроса.";
    ZeroAppraisal = "nav.zero_appraisal" =>
        "The appraiser’s price is ZERO.",
        "Цена по отчёту оценщика равна НУЛЮ.";
    ModelPassedOver { why: Msg } = "nav.model_passed_over" =>
        "The appraiser’s report is used only because the model, which ranks above it, lacks data. {why}",
        "Отчёт оценщика использован только потому, что для модели, имеющей приоритет, не хватает данных. {why}";
    ShareUnpriced = "nav.share_unpriced" =>
        "The share has no Level 1 price, and CAPM does not apply to it. It needs a recent appraiser’s report.",
        "У акции нет цены уровня 1, а модель CAPM к ней неприменима. Нужен действующий отчёт оценщика.";
});

phrases!(CapmStep {
    Heading => "Level 2: CAPM", "Уровень 2: модель CAPM";
    Foreign =>
        "CAPM covers only the rouble shares of Russian issuers.",
        "Модель CAPM применяется только к рублёвым акциям российских эмитентов.";
    TooLong { most: u32 } =>
        "There has been no Level 1 price for more than {most} working days.",
        "Цены уровня 1 нет дольше {most} {most|рабочего дня|рабочих дней}.";
    Since { date: Date, price: Money, count: usize, most: u32 } =>
        "The last Level 1 price is {price}, of {date}. That is {count} working {count|day|days} ago, of at most {most}.",
        "Последняя цена уровня 1 — {price} на {date}. С тех пор {count|прошёл|прошло} {count} {count|рабочий день|рабочих дня|рабочих дней} при пределе {most}.";
    ByTradingDays =>
        "Working days are taken to be trading days. The price moves on each of them from the one before, and stands still in between.",
        "Рабочими считаются торговые дни. В каждый из них стоимость пересчитывается от предыдущей, а между ними не меняется.";
    Beta { date: Date, count: usize, days: u32, beta: f64 } =>
        "Of the {days} trading days before {date}, {count} have a close. β, rounded to five decimals, is {beta}.",
        "Из {days} {days|торгового дня|торговых дней} до {date} цена закрытия есть в {count}. Коэффициент β, округлённый до пяти знаков: {beta}.";
    ReturnsWithinWindow =>
        "Only closes inside the window are used, so there is one return fewer than there are closes.",
        "Берутся только цены закрытия внутри периода, поэтому доходностей на одну меньше, чем цен.";
    IndexMean { index: String, date: Date, count: usize, mean: f64 } = "nav.index_mean" =>
        "{index} has no value for {date}, so its mean over {count} earlier trading {count|day|days} is used: {mean}.",
        "Нет значения {index} на {date}, поэтому взято среднее за {count} {count|предшествующий торговый день|предшествующих торговых дня|предшествующих торговых дней}: {mean}.";
    FewCloses { count: usize, days: u32 } = "nav.few_closes" =>
        "β rests on only {count} closes in {days} trading days.",
        "Для расчёта β есть лишь {count} {count|цена|цены|цен} закрытия за {days} {days|торговый день|торговых дня|торговых дней}.";
    NoShareIndex { index: String, date: Date } = "nav.no_share_index" =>
        "CAPM needs the index {index} up to {date}.",
        "Для модели CAPM нужны значения индекса {index} по {date}.";
    NoBeta { date: Date, count: usize } = "nav.no_beta" =>
        "β cannot be found for {date}. It needs at least three days with a close and an index that varies, and {count} {count|day has|days have} both.",
        "Нельзя рассчитать β на {date}. Нужны хотя бы три дня с ценой закрытия и меняющимся индексом, а оба значения есть за {count} {count|день|дня|дней}.";
    NotPositive { date: Date } = "nav.not_positive" =>
        "CAPM gives no positive price for {date}. Check the index and the closes.",
        "Модель CAPM не даёт положительной цены на {date}. Проверьте индекс и цены закрытия.";
});

phrases!(ActionStep {
    ValueOf { id: Text } => "The value of {id}", "Стоимость бумаги {id}";
    TermsOfMainIssue { id: Text } =>
        "The terms are those of the main issue, {id}.",
        "Условия выпуска взяты у основного выпуска {id}.";
    AdditionalIssue { id: Text } =>
        "An additional issue with no price of its own takes that of the main issue, {id}.",
        "Дополнительный выпуск без собственной цены оценивается по цене основного выпуска {id}.";
    LevelTwo =>
        "The method gives no level here. Another security’s exchange price counts as Level 2.",
        "Уровень для этого случая в методике не указан. Биржевая цена другой бумаги относится к уровню 2.";
    Unchanged =>
        "After a change of par or of rights, or a bond’s conversion in a reorganisation, the value is unchanged.",
        "При изменении номинала или прав, а также при конвертации облигаций в ходе реорганизации стоимость не меняется.";
    Divided =>
        "After a split, or a convertible’s conversion, the old value is divided by the ratio.",
        "При дроблении и при конвертации конвертируемой бумаги исходная стоимость делится на коэффициент.";
    Multiplied =>
        "After a consolidation or a merger, the old value is multiplied by the ratio.",
        "При консолидации и слиянии исходная стоимость умножается на коэффициент.";
    OneCompany =>
        "One company is created, so the old value is divided by the ratio, whatever the share of property.",
        "Создано одно общество, поэтому исходная стоимость делится на коэффициент без учёта доли имущества.";
    SeveralCompanies =>
        "Two or more companies are created, so the old value is multiplied by the share of property passed on, and divided by the ratio.",
        "Создано два общества или более, поэтому исходная стоимость умножается на долю переданного имущества и делится на коэффициент.";
    Distributed = "nav.distributed" =>
        "Shares that were merely distributed among shareholders are worth ZERO on that day.",
        "Стоимость акций, распределённых среди акционеров, в этот день равна НУЛЮ.";
    BothHeld { id: Text } = "nav.both_held" =>
        "The old security, {id}, is still among the positions. Check that it is not counted twice.",
        "Исходная бумага {id} всё ещё есть в позициях. Проверьте, не учтена ли она дважды.";
    Loop { id: Text } = "nav.loop" =>
        "Securities take their values from each other in a circle, through {id}.",
        "Бумаги оцениваются друг через друга по кругу, включая {id}.";
    CurrenciesDiffer { id: Text } = "nav.currencies_differ" =>
        "{id} is in another currency, so its value cannot be taken over.",
        "Бумага {id} выражена в другой валюте, поэтому её стоимость перенести нельзя.";
    KindsDiffer { id: Text } = "nav.kinds_differ" =>
        "The main issue, {id}, is another kind of security.",
        "Основной выпуск {id} — бумага другого вида.";
    OtherUnvalued { id: Text, why: Msg } = "nav.other_unvalued" =>
        "Its value comes from {id}, which cannot be valued. {why}",
        "Стоимость определяется по бумаге {id}, которую оценить не удалось. {why}";
});
