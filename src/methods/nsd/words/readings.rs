//! Our decisions where the originals are silent, damaged or contradict themselves.

use crate::diagnostics::phrases;
use crate::math::day_count::DayCount;
use crate::model::{CleanPrice, Date, Rate, Spread};

phrases!(Reading {
    // Appendix 5: ratings.
    WorseGroup =>
        "In the table of scales an international rating can straddle two groups. We take the worse.",
        "В таблице шкал международный рейтинг может относиться к двум группам. Берётся худшая.";
    SwappedRows =>
        "The table prints B- above B, beside Moody’s B2 and B3. We put B in group 11 and B- in group 13.",
        "В таблице B- стоит выше B, рядом с B2 и B3 агентства Moody’s. Рейтинг B отнесён к группе 11, B- — к группе 13.";

    // §3: market prices.
    DailyResults =>
        "The bond’s single trades are missing for this day or have too little history, so the day’s results stand in. The weighted average price is the price, and the low and high are the corridor. A thin day takes the robust test, with half the usual range of a day for b.",
        "Данных об отдельных сделках за этот день нет или их история слишком коротка, поэтому взяты итоги торгов. Ценой служит средневзвешенная цена, коридором — минимум и максимум дня. При малом числе сделок применяется проверка устойчивого варианта, где b — половина обычного дневного размаха цен.";
    DayAlone { min_trades: usize } =>
        "Daily results need no history to fit α to, so a day with {min_trades} trades or more is enough by itself.",
        "Для итогов торгов не нужно подбирать α по истории, поэтому достаточно одного дня с числом сделок не менее {min_trades}.";
    RobustThinDay =>
        "Robust variant: the move from the last market price is tested with the day-to-day density of §3.7. Its ς is the window’s median daily move over 0.6745.",
        "Устойчивый вариант: отклонение от прошлой рыночной цены проверяется по распределению изменений между днями из п. 3.7. Его ς — медиана дневных изменений за период истории, делённая на 0,6745.";
    HeldToMedian { allowed: f64, median: CleanPrice } =>
        "Robust variant: ten trades or fewer cannot show a wrong one by their scatter. So each must lie within one day’s usual move, {allowed} points, of their median, {median}.",
        "Устойчивый вариант: если сделок не больше десяти, по их разбросу ошибочную не выявить. Поэтому каждая должна отстоять от их медианы ({median}) не более чем на обычное дневное изменение цены — {allowed} п.";
    PastDays =>
        "In the fit of α, each past day has the μ and the trades that the robust centre gives with α = 0.",
        "При подборе α для каждого прошлого дня берутся μ и сделки, полученные робастной минимизацией при α = 0.";
    Floor { floor: f64 } =>
        "ς and the day-to-day term are at least {floor} points. Otherwise one trade, or equal prices, would give ln 0.",
        "ς и отклонение цены между днями принимаются не меньше {floor} п. Иначе одна сделка или равные цены дали бы ln 0.";
    RobustCentre => "σ is ς with α = 0.", "За σ принимается ς при α = 0.";
    Midpoint =>
        "A whole range of μ gives ς² = 0. We take its midpoint.",
        "ς² = 0 на целом отрезке значений μ. Берётся его середина.";
    QuantityLeft =>
        "A dropped trade no longer counts in the day’s total quantity.",
        "Исключённая сделка не входит в суммарный объём дня.";
    ThinAtThreshold =>
        "§3.5 calls a day thin at the threshold itself, and §3.11 only below it. We follow §3.5.",
        "По п. 3.5 дополнительная проверка нужна уже на самом пороге, по п. 3.11 — только ниже него. Применяется п. 3.5.";
    NoRecentPrice =>
        "With no recent market price, a thin day passes on the first test alone.",
        "Если недавней рыночной цены нет, при малом числе сделок достаточно первой проверки.";
    UncheckedLastPrice { price: CleanPrice, date: Date } =>
        "Robust test: the last market price, {price} of {date}, came from a thin day that nothing confirmed. It may be the wrong one, so it rejects no day, and this day passes on the first test alone.",
        "Устойчивая проверка: прошлая рыночная цена ({price} на {date}) получена по малому числу сделок и ничем не подтверждена. Ошибочной может быть именно она, поэтому день по ней не отклоняется: достаточно первой проверки.";
    TrueQuantiles =>
        "The printed algorithm has q where |2q − 1| belongs, which would make the median the 25% point. We use the density’s true quantiles.",
        "В опубликованном алгоритме стоит q вместо |2q − 1|, из-за чего медиана оказалась бы квантилем 25%. Используются точные квантили распределения.";
    PrintedQuantiles =>
        "By the setting, the intervals follow the printed algorithm to the letter, and are wider than their names say. The price is still μ.",
        "По настройке интервалы рассчитаны буквально по опубликованному алгоритму и шире заявленных. Ценой остаётся μ.";

    // §4: curves.
    JuniorApart =>
        "Perpetual and subordinated bonds are kept out of the curves of ordinary bonds. Where no ordinary bond of the issuer is observed, they are valued on a curve of their own, with no add-on.",
        "Бессрочные и субординированные облигации не входят в кривые обычных выпусков. Если по обычным выпускам эмитента наблюдений нет, они оцениваются по собственной кривой без поправки.";
    StructuredApart =>
        "An issuer’s structured notes have a curve of their own and feed no other, because their spreads leave out the payments that are not listed.",
        "Структурные облигации эмитента образуют отдельную кривую и не входят в другие: их спреды не учитывают выплат, которых нет в графике.";
    OneFederalIssuer =>
        "All federal bonds have one issuer, however it is named.",
        "У всех облигаций федерального займа один эмитент, как бы он ни был назван.";
    RejectedClose =>
        "The day’s close, weighted price, low and high come from the rejected trades, so they are not used.",
        "Цена закрытия, средневзвешенная цена, минимум и максимум дня получены из отклонённых сделок и поэтому не учитываются.";
    BidAndOffer { most: f64 } =>
        "With no price that was dealt at, the middle of bid and ask is observed, and they are its bounds. They must be at most {most} points apart.",
        "Если цены сделки нет, наблюдением служит середина между спросом и предложением, а сами они — его границами. Разрыв между ними не должен превышать {most} п.";
    Filter { lambda: f64, eta: f64, noise: Spread, price_noise: f64 } =>
        "The Kalman filter’s settings are not published. Time is in years, and in the process noise spreads are in percent. A curve starts flat at its first day’s median, with λ = {lambda} and η = {eta}. An observation’s noise joins {noise} of spread with {price_noise} points of price, so a short bond counts for little.",
        "Настройки фильтра Калмана не опубликованы. Время измеряется в годах, спреды в шуме процесса — в процентах. Начальная кривая горизонтальна на уровне медианы первого дня, λ = {lambda}, η = {eta}. Шум наблюдения складывается из шума спреда ({noise}) и шума цены ({price_noise} п.), поэтому вес коротких облигаций мал.";
    HeldFlat { days: u32, from: f64, to: f64, held: f64 } =>
        "The terms observed in the last {days} days run from {from} to {to} years. Outside them the curve is held flat, so it is read at {held} years.",
        "За последние {days} дн. наблюдались сроки от {from} до {to} г. За их пределами кривая постоянна, поэтому значение взято на сроке {held} г.";
    CurveBeganLater =>
        "This curve began after that day, so its first state stands for it.",
        "Эта кривая появилась позже того дня, поэтому взято её первое состояние.";
    NoHighAndLow =>
        "A quote with no high and low gives its own price to both bounds, which narrows the corridor.",
        "Котировка без максимума и минимума даёт обеим границам свою цену, что сужает коридор.";
    Widened =>
        "The bond’s spread is not between the two. The corridor is widened to contain the price.",
        "Спред облигации лежит вне границ, заданных нижней и верхней кривыми. Коридор расширен так, чтобы включать цену.";
    DayCount { day_count: DayCount } =>
        "The original refers to the currency’s day count and names none. Terms are measured by {day_count}.",
        "Методика отсылает к принятой для валюты базе расчёта дней, не называя её. Сроки рассчитаны по базе {day_count}.";

    // §5 and §4.3: the sector and the indices.
    NeverHadCurve { count: usize } =>
        "Method 2 never had a curve for this bond, so one starts from method 3’s observations of {count} {count|day|days}.",
        "По методу 2 кривая для этой облигации не строилась, поэтому она начата с наблюдений метода 3 за {count} {count|день|дня|дней}.";
    RecentCurve { days: u32 } =>
        "With nothing observed on the day, a curve up to {days} days old still serves.",
        "Если наблюдений за день нет, применяется кривая не старше {days} дн.";
    Duration { years: f64, rate: Rate } =>
        "The index is chosen by Macaulay’s duration, {years} years, at {rate}: the base rate plus the spread on the bond’s last curve, if it had one.",
        "Индекс выбирается по дюрации Маколея ({years} г.) при ставке {rate}: это базовая ставка плюс спред по последней кривой облигации, если она была.";
    WidestIndex =>
        "The maximum of two indices is the one with the wider spread.",
        "Максимумом из двух индексов считается индекс с большим спредом.";
    NoIssuerSpread =>
        "The issuer was never observed, so its spread to the index is zero.",
        "Наблюдений по эмитенту не было, поэтому его спред к индексу равен нулю.";
    IssuerSpreadAtDuration =>
        "The issuer’s curve is compared with the index at the index’s duration.",
        "Кривая эмитента сравнивается с индексом на сроке, равном дюрации индекса.";
    GroupMedian { days: u32 } =>
        "A group’s median is that of bonds of the same kind of issuer, on the last day within {days} days on which any was observed.",
        "Медиана группы берётся по облигациям того же типа эмитента на последний день с наблюдениями в пределах {days} дн.";
    GovernmentKeepsSpread { spread: Spread, date: Date } =>
        "No index is named for government bonds, which make the base curve. The bond keeps its last spread, {spread} of {date}.",
        "Для государственных облигаций, по которым строится базовая кривая, индекс не указан. Сохраняется последний спред облигации: {spread} на {date}.";
    GovernmentAtZero =>
        "No index is named for government bonds, which make the base curve. This one has no earlier spread to keep, so its spread is zero.",
        "Для государственных облигаций, по которым строится базовая кривая, индекс не указан. Прежнего спреда у облигации нет, поэтому он равен нулю.";
    MovedByChange =>
        "Robust variant: the last curve moves by the change in the sector’s or the index’s spread, and is not pulled to its level.",
        "Устойчивый вариант: последняя кривая сдвигается на изменение спреда сектора или индекса, а не сближается с его уровнем.";
    NothingToMove =>
        "Robust variant: there is no last curve of this rating group, or no change since then is known, so the printed rule applies.",
        "Устойчивый вариант: последней кривой для этой рейтинговой группы нет или изменение с того дня неизвестно, поэтому применяется опубликованное правило.";

    // The tested range.
    BackTest =>
        "The tested range is Fairbond’s, and no part of NSD’s method. Observed bonds of the case are hidden and predicted in the same way, and the misses set its width.",
        "Проверенный диапазон рассчитывает Fairbond, в методике НРД его нет. Облигации с известными ценами по очереди скрываются и оцениваются тем же способом, а ширину диапазона задают полученные ошибки.";
    TestedApart =>
        "The bond’s coupons are not known up to its horizon, so it may be a floater. It is tested on other such bonds.",
        "Купоны облигации известны не до конца срока расчёта: возможно, ставка плавающая. Поэтому проверка выполнена на таких же облигациях.";

    // §6: options and add-ons.
    BorrowedOptions =>
        "The eurobond edition says nothing of perpetuals, chains of options or subordinated bonds, so §6 of the rouble edition is applied.",
        "Методика для еврооблигаций не описывает бессрочные и субординированные выпуски и цепочки опционов, поэтому применён раздел 6 методики для рублёвых облигаций.";
    CouponAtOption =>
        "A coupon due on an option’s date is paid whether or not the option is exercised.",
        "Купон, приходящийся на дату опциона, выплачивается независимо от его исполнения.";
    AddOnSign =>
        "The original prints the differences the other way round. We add bond less curve, and issue’s group less issuer’s group.",
        "В методике разности записаны в обратном порядке. Прибавляется спред облигации минус кривая и группа выпуска минус группа эмитента.";
});
