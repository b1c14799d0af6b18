//! The headings, tests and computed figures of the working.

use super::ScaleName;
use crate::diagnostics::phrases;
use crate::methods::nsd::back_test::Start;
use crate::methods::nsd::curves::{PeerGroup, RatingGroup};
use crate::model::rating::{Agency, Holder, Notch};
use crate::model::{CleanPrice, Date, Money, Percent, Spread, Text};

phrases!(Step {
    // Headings.
    Bond => "The bond", "Облигация";
    MarketPrices => "Method 1: market prices", "Метод 1: рыночные цены";
    Curves =>
        "Method 2: the curves of the issuer and of its peers",
        "Метод 2: кривые эмитента и аналогов";
    Indices => "Method 3: the sector and the indices", "Метод 3: сектор и индексы";
    Discounting => "Price and corridor", "Цена и коридор";
    TestedRange => "The tested range", "Проверенный диапазон";
    ImpliedSpread => "The spread of the market price", "Спред рыночной цены";

    // §1.1 and §4.8: the edition and the rating.
    RoubleEdition =>
        "The bond is in roubles: the edition of 2023 applies.",
        "Облигация рублёвая: применяется методика 2023 года.";
    EurobondEdition { currency: Text } =>
        "The bond is in {currency}: the eurobond edition of 2020 applies.",
        "Валюта облигации — {currency}: применяется методика для еврооблигаций 2020 года.";
    NotRatedAbroad { date: Date } =>
        "No international rating is given for {date} or for the valuation date. The method is meant for bonds that have one.",
        "Международный рейтинг не указан ни на {date}, ни на дату оценки. Методика предназначена для бумаг с таким рейтингом.";
    Unrated => "No rating is in force.", "Действующих рейтингов нет.";
    Rated { notch: Notch, scale: ScaleName, holder: Holder, agency: Option<Agency>, group: Option<u8> } =>
        "The rating that counts is {notch} on the {scale} scale (holder: {holder}; agency: {agency}). Rating group: {group}.",
        "Учитывается рейтинг {notch} по {scale} шкале (объект: {holder}; агентство: {agency}). Рейтинговая группа: {group}.";

    // §3: market prices.
    TradesToday { date: Date, count: usize } =>
        "There {count|was|were} {count} {count|trade|trades} on {date}. At least one is needed.",
        "За {date} есть {count} {count|сделка|сделки|сделок}. Нужна хотя бы одна.";
    History { count: usize, days: i32, min_trades: usize, min_days: i32 } =>
        "There {count|is|are} {count} earlier {count|trade|trades}, of {min_trades} needed. The first was {days} {days|day|days} ago, of {min_days} needed.",
        "До этого дня есть {count} {count|сделка|сделки|сделок} при необходимых {min_trades}. С первой из них {days|прошёл|прошло} {days} {days|день|дня|дней} при необходимых {min_days}.";
    Window { start: Date, end: Date, count: usize } =>
        "The window runs from {start} to {end}, and holds {count} {count|trade|trades}.",
        "Период истории — с {start} по {end}; в нём {count} {count|сделка|сделки|сделок}.";
    Alpha { alpha: f64 } =>
        "Over the window, ln L is least at a volume correction of α = {alpha}.",
        "Минимум ln L за период истории достигается при корректировке на объём α = {alpha}.";
    OutliersDropped { sigmas: f64, count: usize } =>
        "μ minimises ς². {count} {count|trade is|trades are} dropped for lying over {sigmas} σ from it.",
        "μ минимизирует ς². За отклонение от μ более чем на {sigmas} σ {count|отсеяна|отсеяны|отсеяно} {count} {count|сделка|сделки|сделок}.";
    NotThin { count: usize, most: usize } =>
        "{count} {count|trade is|trades are} left. The day stands on its own with more than {most}.",
        "{count|Осталась|Осталось} {count} {count|сделка|сделки|сделок}. Данных одного дня достаточно, если сделок больше {most}.";
    NotThinByValue { count: usize, most: usize, value: Money, most_value: Money } =>
        "{count} {count|trade is|trades are} left, worth RUB {value}. The day stands on its own with more than {most} and more than RUB {most_value}.",
        "{count|Осталась|Осталось} {count} {count|сделка|сделки|сделок} на {value} руб. Данных одного дня достаточно, если сделок больше {most}, а их объём больше {most_value} руб.";
    HeldToLastPrice { price: CleanPrice, date: Date } =>
        "The day is thin, so a trade must also lie in the same interval around {price}, the market price of {date}.",
        "Сделок мало, поэтому каждая должна попасть ещё и в такой же интервал вокруг {price} — рыночной цены на {date}.";
    HeldByDailyMoves { allowed: f64, price: CleanPrice, date: Date, plateau: f64, deviation: f64 } =>
        "The day is thin, so a price must lie within {allowed} points of {price}, the market price of {date}. That comes from b = {plateau} and ς = {deviation}, each times the root of the days since.",
        "Сделок мало, поэтому цена должна отстоять не более чем на {allowed} п. от {price} — рыночной цены на {date}. Предел получен из b = {plateau} и ς = {deviation}, умноженных на корень из числа прошедших дней.";
    DailyPrice { price: CleanPrice, lower: CleanPrice, upper: CleanPrice } =>
        "The price is the day’s weighted average, {price}. The corridor runs from its low, {lower}, to its high, {upper}.",
        "Цена — средневзвешенная за день, {price}. Коридор: от минимума дня {lower} до максимума {upper}.";
    Reliable { count: usize, dropped: usize, probability: Percent } =>
        "{count} {count|trade is|trades are} reliable, inside the {probability} interval. {dropped} {dropped|was|were} dropped one by one as outside it.",
        "{count} {count|сделка достоверна|сделки достоверны|сделок достоверны} (внутри интервала {probability}). За выход из него по одной {dropped|исключена|исключены|исключено} {dropped} {dropped|сделка|сделки|сделок}.";
    MarketPrice { price: CleanPrice } =>
        "The price is the median of the density, μ = {price}.",
        "Цена — медиана распределения, μ = {price}.";
    MarketCorridor { probability: Percent, lower: CleanPrice, upper: CleanPrice } =>
        "The corridor μ ± Δ holds {probability} of the density: {lower} to {upper}.",
        "Коридор μ ± Δ охватывает {probability} распределения: от {lower} до {upper}.";
    MarketSpread { spread: Spread } =>
        "The flows are worth this price at the continuous base rates plus {spread}.",
        "Приведённая стоимость выплат равна этой цене при непрерывных ставках базовой кривой плюс {spread}.";

    // §4.4–4.7: curves.
    Observed { peer_group: PeerGroup, count: usize, least: usize } =>
        "{peer_group}. The day has {count} {count|observation|observations}, of {least} needed.",
        "{peer_group}. За день есть {count} {count|наблюдение|наблюдения|наблюдений} при необходимых {least}.";
    NoPeers =>
        "The bond has no peer group: that takes a rating and, for a rouble bond, an industry; for a eurobond, a corporate borrower.",
        "У облигации нет группы аналогов: для этого нужен рейтинг, а также отрасль (для рублёвой облигации) или корпоративный заёмщик (для еврооблигации).";
    CurveSpread { tenor: f64, spread: Spread } =>
        "The bond’s term is {tenor} years, and the curve gives it {spread}.",
        "Срок облигации — {tenor} г.; кривая даёт для него {spread}.";
    CurveAlone { days: i32, spread: Spread } =>
        "No market spread is under {days} days old, so the curve alone, with any add-on, gives the spread: {spread}.",
        "Рыночного спреда давностью менее {days} дн. нет, поэтому спред определяется только кривой (с поправкой, если она есть): {spread}.";
    Anchored { then: Date, days: i32, market: Spread, before: Spread } =>
        "The last market spread is {market}, of {then}, {days} days ago, when this curve gave {before}. It moves with the curve.",
        "Последний рыночный спред равен {market} на {then} ({days} дн. назад), когда эта кривая давала {before}. Он сдвигается вместе с кривой.";
    Bounds { lower: Spread, upper: Spread } =>
        "The lower and upper curves, with any add-on, give {lower} and {upper}.",
        "Нижняя и верхняя кривые (с поправкой, если она есть) дают {lower} и {upper}.";

    // §5 and §4.3: the sector and the indices.
    CarriedOn { peer_group: PeerGroup, since: Date, count: usize } =>
        "{peer_group}: method 2 last had this curve on {since}. Other observations have since carried it on {count} {count|day|days}.",
        "{peer_group}: в последний раз эта кривая строилась по методу 2 {since}. С тех пор она обновлялась по другим наблюдениям за {count} {count|день|дня|дней}.";
    MovedOn { peer_group: PeerGroup, since: Date, change: Spread } =>
        "{peer_group}: method 2 last had this curve on {since}. It moves by {change} at every term.",
        "{peer_group}: в последний раз эта кривая строилась по методу 2 {since}. Она сдвигается на {change} на всех сроках.";
    SectorChange { peer_group: PeerGroup, since: Date, count: usize, change: Spread } =>
        "{peer_group}. {count} {count|bond is|bonds are} observed both now and around {since}. The median change in their spreads is {change}.",
        "{peer_group}. И сейчас, и около {since} наблюдения есть по {count} {count|облигации|облигациям}. Медиана изменения их спредов — {change}.";
    IndexChosen { group: RatingGroup, names: Vec<Text> } =>
        "For rating group {group} and this duration the table gives {names}.",
        "Для рейтинговой группы {group} и этой дюрации в таблице указано: {names}.";
    IndexSpread { name: Text, date: Date, duration: f64, spread: Spread } =>
        "On {date} index {name} has a spread of {spread} at its duration of {duration} years.",
        "На {date} спред индекса {name} равен {spread} при дюрации {duration} г.";
    IssuerSpread { spread: Spread, count: usize, weight: f64 } =>
        "The issuer’s spread to the index is {spread}, smoothed over {count} observed {count|day|days} with a weight of {weight} on the old value.",
        "Спред эмитента к индексу равен {spread} и сглажен по {count} {count|дню|дням} наблюдений с весом прежнего значения {weight}.";
    Regraded { old: RatingGroup, group: RatingGroup, days: i32, month: u32 } =>
        "The rating moved from group {old} to group {group}. The issuer was last observed {days} days ago; from {month} days on, its spread shifts by the difference of the groups’ medians.",
        "Рейтинг перешёл из группы {old} в группу {group}. Последнее наблюдение по эмитенту было {days} дн. назад; начиная с {month} дн. его спред сдвигается на разность медиан этих групп.";
    IndexBounds { middle: Spread, quantile: f64, deviation: Spread } =>
        "The observation is {middle}. Its bounds lie {quantile} times the index’s deviation over the last month, {deviation}, to either side.",
        "Наблюдение равно {middle}. Его границы отстоят в обе стороны на стандартное отклонение спреда индекса за месяц ({deviation}), умноженное на {quantile}.";

    // §6: options and add-ons.
    OptionsWeighed { count: usize } =>
        "The bond has {count} {count|option|options}. Every option is weighed, from the last back. A call takes the lesser of holding on and the strike, and a put the greater.",
        "У облигации {count} {count|опцион|опциона|опционов}. Учитываются все, начиная с последнего. Для колл-опциона берётся меньшая из форвардной стоимости и цены исполнения, для оферты — большая.";
    Exercised { date: Date } =>
        "The first option exercised is that of {date}, so the value is that of the flows up to it and its strike.",
        "Первым исполняется опцион {date}, поэтому стоимость складывается из выплат до этой даты и цены исполнения.";
    NoneExercised =>
        "No option is exercised, so every flow counts.",
        "Ни один опцион не исполняется, поэтому учитываются все выплаты.";
    PastExcess { count: usize, mean: Option<Spread> } =>
        "{count} past {count|day has|days have} both a market price and a curve. The add-on, the bond’s mean excess over the curve, is {mean}.",
        "И рыночная цена, и кривая есть за {count} {count|прошлый день|прошлых дня|прошлых дней}. Поправка (среднее превышение спреда облигации над кривой): {mean}.";
    NoPairOfRatings =>
        "An add-on by ratings takes a rating of the issue and one of the issuer.",
        "Для поправки по рейтингам нужны рейтинг выпуска и рейтинг эмитента.";
    GroupGap { issue: RatingGroup, of_issue: Option<Spread>, issuer: RatingGroup, of_issuer: Option<Spread>, gap: Option<Spread> } =>
        "Median spread of the issue’s group {issue}: {of_issue}; of the issuer’s group {issuer}: {of_issuer}. The add-on: {gap}.",
        "Медианный спред группы выпуска ({issue}): {of_issue}; группы эмитента ({issuer}): {of_issuer}. Поправка: {gap}.";
    MarketAddOn { count: usize, mean: Option<Spread> } =>
        "On the day, {count} {count|bond has an add-on of its|bonds have an add-on of their} own. The add-on, their mean, is {mean}.",
        "Собственная поправка на этот день есть у {count} {count|облигации|облигаций}. Поправка (их среднее): {mean}.";

    // §4.9–4.10: discounting.
    ToMaturity { date: Date } =>
        "Flows count up to maturity, {date}.",
        "Выплаты учитываются до погашения {date}.";
    ToOption { date: Date, strike: Percent } =>
        "Flows count up to the nearest option, {date}: the remaining face is paid there at {strike}.",
        "Выплаты учитываются до ближайшего опциона {date}: остаток номинала выплачивается по цене {strike}.";
    ModelPrice { spread: Spread, price: CleanPrice } =>
        "At the continuous base rates plus {spread}, the clean price is {price}.",
        "При непрерывных ставках базовой кривой плюс {spread} чистая цена равна {price}.";
    ModelCorridor { lower: CleanPrice, widest: Spread, upper: CleanPrice, narrowest: Spread } =>
        "The corridor runs from {lower}, at a spread of {widest}, to {upper}, at {narrowest}.",
        "Коридор: от {lower} (при спреде {widest}) до {upper} (при спреде {narrowest}).";

    // The tested range.
    NoBackTest =>
        "No observed bond can stand for this one: it is perpetual, subordinated or structured, or its spread rests on no observation.",
        "Проверить расчёт не на чем: облигация бессрочная, субординированная или структурная либо её спред не основан на наблюдениях.";
    BackTested { start: Start, days: i32, count: usize, least: u32 } =>
        "Hidden bonds are predicted from {start}, carried on for {days} {days|day|days}. There {count|is|are} {count} {count|prediction|predictions}, of {least} needed.",
        "Скрытые облигации оцениваются по {start}. Давность исходных данных — {days} {days|день|дня|дней}. {count|Сделана|Сделаны|Сделано} {count} {count|проверка|проверки|проверок} при необходимых {least}.";
    TestedScale { of_bond: Spread, of_curve: Spread, of_level: Spread, scale: Spread } =>
        "The scale of the bond’s misses is {scale}, the root of a sum of squares. It takes the noise in a spread at the bond’s term, {of_bond}. On the issuer’s curve alone it also takes the noise at the curve’s longest term, {of_curve}, and a share of the spread, {of_level}.",
        "Масштаб ошибки для этой облигации — {scale} (корень из суммы квадратов). В него входит шум спреда на сроке облигации ({of_bond}), а при оценке только по кривой эмитента — также шум на самом длинном сроке этой кривой ({of_curve}) и доля самого спреда ({of_level}).";
    TestedSpread { share: Percent, scales: f64, hidden: usize, allowance: f64, half_width: Spread } =>
        "{share} of the misses are within {scales} times the hidden bond’s own scale. {hidden} different {hidden|bond or issuer was|bonds or issuers were} hidden. The allowance for so few is a factor of {allowance}, which gives {half_width} to either side of the spread.",
        "У {share} ошибок отношение к масштабу скрытой облигации не превышает {scales}. Проверка основана на {hidden} {hidden|облигации или эмитенте|разных облигациях или эмитентах}. С поправкой на объём выборки (множитель {allowance}) получается {half_width} в обе стороны от спреда.";
    TestedWithRobust { narrowest: Spread, widest: Spread } =>
        "The printed method lets go of the issuer’s own last curve. So the range also covers the robust variant’s, {narrowest} to {widest}.",
        "Опубликованная методика не сохраняет последнюю кривую эмитента. Поэтому диапазон включает и диапазон устойчивого варианта: от {narrowest} до {widest}.";
    TestedPrices { lower: CleanPrice, upper: CleanPrice, widest: Spread, narrowest: Spread, least: f64 } =>
        "At spreads of {widest} and {narrowest}, and at least {least} points from the price, the tested range runs from {lower} to {upper}.",
        "При спредах {widest} и {narrowest}, но не ближе {least} п. к цене, проверенный диапазон составляет от {lower} до {upper}.";
});
