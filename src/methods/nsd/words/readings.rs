//! Our decisions where the originals are silent, damaged or contradict themselves.

use crate::diagnostics::phrases;
use crate::math::day_count::DayCount;
use crate::model::{Rate, Spread};

phrases!(Reading {
    // Appendix 5: ratings.
    WorseGroup =>
        "In the table of scales an international rating can straddle two groups. We take the worse.",
        "В таблице шкал международный рейтинг может относиться к двум группам. Берётся худшая.";

    // §3: market prices.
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
    Filter { lambda: f64, eta: f64, noise: Spread } =>
        "The Kalman filter’s settings are not published. Time is in years and spreads are decimals. A curve starts flat at its first day’s median, with λ = {lambda} and η = {eta}. An observation’s noise is {noise}.",
        "Настройки фильтра Калмана не опубликованы. Время измеряется в годах, спреды — в долях единицы. Начальная кривая горизонтальна на уровне медианы первого дня, λ = {lambda}, η = {eta}. Шум наблюдения — {noise}.";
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
        "Method 2 never had a curve for this bond, so one starts from method 3’s observations. Days of them: {count}.",
        "По методу 2 кривая для этой облигации не строилась, поэтому она начата с наблюдений метода 3. Дней наблюдений: {count}.";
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
    GovernmentAtZero =>
        "No index is named for government bonds, which make the base curve. The spread is zero.",
        "Для государственных облигаций, по которым строится базовая кривая, индекс не указан. Спред равен нулю.";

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
