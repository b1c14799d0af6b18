//! The steps of the working, and its tables.

use crate::diagnostics::catalogue;
use crate::methods::nsd::notes::{Caption, Step};

catalogue!(Step {
    Bond => "The bond", "Облигация";
    MarketPrices => "Method 1: market prices", "Метод 1: рыночные цены";
    Curves => "Method 2: the curves of the issuer and of its peers", "Метод 2: кривые эмитента и аналогов";
    Indices => "Method 3: the sector and the indices", "Метод 3: сектор и индексы";
    Discounting => "Price and corridor", "Цена и коридор";
    ImpliedSpread => "The spread of the market price", "Спред рыночной цены";
    RoubleEdition => "The bond is in roubles: the edition of 2023 applies.",
        "Облигация рублёвая: применяется методика 2023 года.";
    EurobondEdition { currency } => "The bond is in {currency}: the eurobond edition of 2020 applies.",
        "Валюта облигации — {currency}: применяется методика для еврооблигаций 2020 года.";
    Unrated => "No rating is in force.", "Действующих рейтингов нет.";
    Rated { notch, scale, holder, agency, group } => "The rating that counts is {notch} on the {scale} scale (holder: {holder}; agency: {agency}). Rating group: {group}.",
        "Учитывается рейтинг {notch} по {scale} шкале (объект: {holder}; агентство: {agency}). Рейтинговая группа: {group}.";
    TradesToday { date, count } => "Trades on {date}: {count}. At least one is needed.",
        "Сделок за {date}: {count}. Нужна хотя бы одна.";
    History { count, days, min_trades, min_days } => "Earlier trades: {count}, of {min_trades} needed. Days since the first: {days}, of {min_days} needed.",
        "Сделок до этого дня: {count} при необходимых {min_trades}. Дней с первой сделки: {days} при необходимых {min_days}.";
    Window { start, end, count } => "The window runs from {start} to {end}. Trades in it: {count}.",
        "Период истории: с {start} по {end}. Сделок в нём: {count}.";
    Alpha { alpha } => "Over the window, ln L is least at a volume correction of α = {alpha}.",
        "Минимум ln L за период истории достигается при корректировке на объём α = {alpha}.";
    Censored { sigmas, count } => "μ minimises ς². Trades dropped for lying over {sigmas} σ from it: {count}.",
        "μ минимизирует ς². Отсеяно сделок, отстоящих от μ более чем на {sigmas} σ: {count}.";
    Thick { count, most } => "Trades left: {count}. The day stands on its own with more than {most}.",
        "Осталось сделок: {count}. Данных одного дня достаточно, если их больше {most}.";
    ThickByValue { count, most, value, most_value } => "Trades left: {count}, worth RUB {value}. The day stands on its own with more than {most} and more than RUB {most_value}.",
        "Осталось сделок: {count} на {value} руб. Данных одного дня достаточно, если сделок больше {most}, а их объём больше {most_value} руб.";
    HeldToLastPrice { price, date } => "The day is thin, so a trade must also lie in the same interval around {price}, the market price of {date}.",
        "Сделок мало, поэтому каждая должна попасть ещё и в такой же интервал вокруг {price} — рыночной цены на {date}.";
    Reliable { count, dropped, probability } => "Reliable trades, inside the {probability} interval: {count}. Dropped one by one as outside it: {dropped}.",
        "Достоверных сделок (внутри интервала {probability}): {count}. Исключено по одной как вышедшие за него: {dropped}.";
    MarketPrice { price } => "The price is the median of the density, μ = {price}.",
        "Цена — медиана распределения, μ = {price}.";
    MarketCorridor { probability, lower, upper } => "The corridor μ ± Δ holds {probability} of the density: {lower} to {upper}.",
        "Коридор μ ± Δ охватывает {probability} распределения: от {lower} до {upper}.";
    MarketSpread { spread } => "The flows are worth this price at the continuous base rates plus {spread}.",
        "Выплаты равны этой цене при непрерывных ставках базовой кривой плюс {spread}.";
    Observed { circle, count, least } => "{circle}. Observed on the day: {count}, of {least} needed.",
        "{circle}. Наблюдений за день: {count} при необходимых {least}.";
    NoPeers => "The bond has no peer group: that takes a rating and, for a rouble bond, an industry; for a eurobond, a corporate borrower.",
        "У облигации нет группы аналогов: для этого нужен рейтинг, а также отрасль (для рублёвой облигации) или корпоративный заёмщик (для еврооблигации).";
    CurveSpread { tenor, spread } => "The bond’s term is {tenor} years, and the curve gives it {spread}.",
        "Срок облигации — {tenor} г.; кривая даёт для него {spread}.";
    CurveAlone { days, spread } => "No market spread is under {days} days old, so the curve alone, with any add-on, gives the spread: {spread}.",
        "Рыночного спреда давностью менее {days} дн. нет, поэтому спред определяется только кривой (с поправкой, если она есть): {spread}.";
    Anchored { then, days, market, before } => "The last market spread is {market}, of {then}, {days} days ago, when this curve gave {before}. It moves with the curve.",
        "Последний рыночный спред равен {market} на {then} ({days} дн. назад), когда эта кривая давала {before}. Он сдвигается вместе с кривой.";
    Bounds { lower, upper } => "The lower and upper curves, with any add-on, give {lower} and {upper}.",
        "Нижняя и верхняя кривые (с поправкой, если она есть) дают {lower} и {upper}.";
    CarriedOn { circle, since, count } => "{circle}: method 2 last had this curve on {since}. Days of other observations that have carried it since: {count}.",
        "{circle}: в последний раз эта кривая строилась по методу 2 {since}. Дней с другими наблюдениями, по которым она с тех пор обновлялась: {count}.";
    Mapped { group, names } => "For rating group {group} and this duration the table gives {names}.",
        "Для рейтинговой группы {group} и этой дюрации в таблице указано: {names}.";
    IndexSpread { name, date, duration, spread } => "On {date} index {name} has a spread of {spread} at its duration of {duration} years.",
        "На {date} спред индекса {name} равен {spread} при дюрации {duration} г.";
    IssuerSpread { spread, count, weight } => "The issuer’s spread to the index is {spread}, smoothed with a weight of {weight} on the old value. Days observed: {count}.",
        "Спред эмитента к индексу равен {spread} и сглажен с весом прежнего значения {weight}. Дней наблюдений: {count}.";
    Regraded { old, group, days, month } => "The rating moved from group {old} to group {group}. The issuer was last observed {days} days ago; from {month} days on, its spread shifts by the difference of the groups’ medians.",
        "Рейтинг перешёл из группы {old} в группу {group}. Последнее наблюдение по эмитенту было {days} дн. назад; начиная с {month} дн. его спред сдвигается на разность медиан этих групп.";
    IndexBounds { middle, quantile, deviation } => "The observation is {middle}. Its bounds lie {quantile} times the index’s deviation over the last month, {deviation}, to either side.",
        "Наблюдение равно {middle}. Его границы отстоят в обе стороны на стандартное отклонение спреда индекса за месяц ({deviation}), умноженное на {quantile}.";
    OptionsWeighed { count } => "Every option is weighed, from the last back. A call takes the lesser of holding on and the strike, and a put the greater. Options: {count}.",
        "Учитываются все опционы, начиная с последнего. Для колл-опциона берётся меньшая из форвардной стоимости и цены исполнения, для оферты — большая. Опционов: {count}.";
    Exercised { date } => "The first option exercised is that of {date}, so the value is that of the flows up to it and its strike.",
        "Первым исполняется опцион {date}, поэтому стоимость складывается из выплат до этой даты и цены исполнения.";
    NoneExercised => "No option is exercised, so every flow counts.",
        "Ни один опцион не исполняется, поэтому учитываются все выплаты.";
    PastExcess { count, mean } => "Past days with both a market price and a curve: {count}. The add-on, the bond’s mean excess over the curve: {mean}.",
        "Прошлых дней, когда были и рыночная цена, и кривая: {count}. Поправка (среднее превышение спреда облигации над кривой): {mean}.";
    NoPairOfRatings => "An add-on by ratings takes a rating of the issue and one of the issuer.",
        "Для поправки по рейтингам нужны рейтинг выпуска и рейтинг эмитента.";
    GroupGap { issue, of_issue, issuer, of_issuer, gap } => "Median spread of the issue’s group {issue}: {of_issue}; of the issuer’s group {issuer}: {of_issuer}. The add-on: {gap}.",
        "Медианный спред группы выпуска ({issue}): {of_issue}; группы эмитента ({issuer}): {of_issuer}. Поправка: {gap}.";
    MarketAddOn { count, mean } => "Bonds with an add-on of their own on the day: {count}. The add-on, their mean: {mean}.",
        "Облигаций с собственной поправкой на этот день: {count}. Поправка (их среднее): {mean}.";
    ToMaturity { date } => "Flows count up to maturity, {date}.", "Выплаты учитываются до погашения {date}.";
    ToOption { date, strike } => "Flows count up to the nearest option, {date}: the remaining face is paid there at {strike}.",
        "Выплаты учитываются до ближайшего опциона {date}: остаток номинала выплачивается по цене {strike}.";
    ModelPrice { spread, price } => "At the continuous base rates plus {spread}, the clean price is {price}.",
        "При непрерывных ставках базовой кривой плюс {spread} чистая цена равна {price}.";
    ModelCorridor { lower, widest, upper, narrowest } => "The corridor runs from {lower}, at a spread of {widest}, to {upper}, at {narrowest}.",
        "Коридор: от {lower} (при спреде {widest}) до {upper} (при спреде {narrowest}).";
});

catalogue!(Caption {
    Date => "Date", "Дата";
    WindowDays => "The window’s days", "Дни периода истории";
    Passes => "The filter, pass by pass", "Шаги фильтрации";
    Pass => "Pass", "Шаг";
    TradesLeft => "Trades kept", "Осталось сделок";
    Centre => "μ, %", "μ, %";
    Sigma => "σ, points", "σ, п.";
    Deviation => "ς, points", "ς, п.";
    Reach => "Interval’s half-width, points", "Полуширина интервала, п.";
    LastPrice => "Last market price, %", "Прошлая рыночная цена, %";
    Dropped => "Dropped, %", "Исключена сделка, %";
    Trades => "The day’s trades, by price", "Сделки дня по возрастанию цены";
    DroppedTrades { most } => "The trades that were dropped, {most} at the most",
        "Исключённые сделки (не более {most})";
    TradeNumber => "No. in the day", "№ за день";
    Price => "Price, %", "Цена, %";
    Quantity => "Quantity", "Количество";
    Weight => "Weight w", "Вес w";
    Outcome => "Outcome", "Итог";
    Observations { date, shown, count } => "Observations of {date} ({shown} of {count})",
        "Наблюдения за {date} ({shown} из {count})";
    Observation => "Security", "Бумага";
    Source => "Source", "Источник";
    FromTrades => "Method 1", "Метод 1";
    FromQuote => "Quote", "Котировка";
    FromIndex => "Index", "Индекс";
    Tenor => "Term, years", "Срок, лет";
    LowerSpread => "Lower, bp", "Нижняя граница, б. п.";
    Spread => "Spread, bp", "Спред, б. п.";
    UpperSpread => "Upper, bp", "Верхняя граница, б. п.";
    OnCurve => "Curve, bp", "Кривая, б. п.";
    States => "The filters’ states", "Состояния фильтров";
    Curve => "Curve", "Кривая";
    MiddleCurve => "Main", "Основная";
    LowerCurve => "Lower", "Нижняя";
    UpperCurve => "Upper", "Верхняя";
    StateWeight { name } => "{name}, bp", "{name}, б. п.";
    StateDecay { name } => "{name}, years", "{name}, лет";
    Options => "The options, from the last back", "Опционы, начиная с последнего";
    Right => "Option", "Опцион";
    Call => "Call", "Колл-опцион";
    Put => "Put", "Оферта";
    Held => "Value of holding on", "Форвардная стоимость";
    Strike => "Strike", "Цена исполнения";
    OptionValue => "Value on the date", "Стоимость на дату";
    IsExercised => "Exercised", "Исполняется";
});
