//! Our decisions where the original is silent or damaged.

use crate::diagnostics::phrases;
use crate::model::rating::Notch;
use crate::model::{Date, Spread, Text};

phrases! {
    /// A reading. It appears in the working of every result that it affects.
    Reading {
        ShareAsClearing = "ncc.share_as_clearing" =>
            "The method covers shares only as securities held for clearing, so this share is valued by those rules.",
            "Методика охватывает акции только как бумаги для клиринга, поэтому акция оценена по этим правилам.";
        ForeignCountry { country: Text } =>
            "The eurobond column is blank and the country is {country}, so the bond is taken as issued outside Russia.",
            "Признак еврооблигации не заполнен, а страна — {country}, поэтому облигация считается выпущенной вне России.";
        Month { first: Date, last: Date } =>
            "The month is the last whole calendar month: {first} to {last}.",
            "Месяцем считается последний полный календарный месяц: с {first} по {last}.";
        BuiltInCalendar =>
            "Days are trading days, by the built-in calendar of the Moscow Exchange.",
            "Учитываются торговые дни по встроенному календарю Московской биржи.";
        PastedCalendar =>
            "Days are trading days, by the pasted calendar.",
            "Учитываются торговые дни по заданному календарю.";
        BoughtSinceMonthEnd =>
            "The bond was bought after the month ended, so the test runs to the valuation date.",
            "Облигация приобретена после окончания месяца, поэтому проверка ведётся по дату оценки.";
        BasisPointsOfPrice =>
            "Basis points here are of face: 150 bp is 1.5 points of price.",
            "Базисные пункты здесь считаются от номинала: 150 б. п. — это 1,5 пункта цены.";
        CrossedQuotesIgnored =>
            "Crossed quotes are no range, so the price stands.",
            "Пересекающиеся котировки не образуют диапазона, поэтому цена не меняется.";
        OtherExchangePrice =>
            "“Another exchange price” is the latest close, weighted average or last price, in that order within a day. It is not moved to the quotes.",
            "«Иная цена» биржи — самая поздняя из цены закрытия, средневзвешенной и цены последней сделки (в пределах дня — в этом порядке). Котировками она не ограничивается.";
        ExchangePriceIsLevelOne =>
            "The principal market is inactive, so the liquidity adjustment applies. The exchange’s price comes before section 8, and counts as Level 1.",
            "Основной рынок неактивен, поэтому рассчитывается оценочное снижение. Биржевая цена применяется раньше раздела 8 и отнесена к уровню 1.";
        BetweenMonthEnds = "ncc.between_month_ends" =>
            "The date is not a month end. On an inactive market NCC holds the last month end’s value unless it revises it; we revalue on the date asked.",
            "Дата оценки — не конец месяца. На неактивном рынке НКЦ сохраняет стоимость на последнюю отчётную дату, пока не пересмотрит её; мы переоцениваем на заданную дату.";
        Midpoint =>
            "With no last price, bid and ask give their midpoint.",
            "Без цены последней сделки берётся середина между спросом и предложением.";
        LastAlone =>
            "With no quotes, the last price stands.",
            "Без котировок берётся цена последней сделки.";
        OneQuoteAlone =>
            "One quote with no last price is not a price, so the model applies.",
            "Односторонняя котировка без цены последней сделки не считается ценой, поэтому применяется модель.";
        UnnamedAgency { notch: Notch } =>
            "The issuer is rated {notch}, with no agency named. Such letters are Fitch’s or S&P’s, so they rank before Moody’s; of several, the worst counts.",
            "Рейтинг эмитента — {notch}, агентство не указано. Так пишут Fitch и S&P, поэтому он учитывается раньше Moody’s; из нескольких берётся худший.";
        NationalRating { national: Notch, notch: Notch } =>
            "The issuer has no international rating. By the setting, its or the issue’s national {national} counts as {notch}, by appendix 5 of NSD’s method. This mapping is ours, and is no part of NCC’s method.",
            "Международного рейтинга у эмитента нет. По настройке национальный рейтинг эмитента или выпуска, {national}, приравнен к {notch} по приложению 5 методики НРД. Это наше решение, в методике НКЦ его нет.";
        RatingRange { sovereign: Notch, worst: Notch } =>
            "Medians are taken from {sovereign}, for Russia’s withdrawn sovereign rating, to {worst}. NCC publishes neither its worst rating nor its liquidity thresholds: all are settings.",
            "Медианы рассчитываются от {sovereign} (вместо отозванного суверенного рейтинга России) до {worst}. Наихудший рейтинг и пороги ликвидности НКЦ не публикует: всё это задаётся в настройках.";
        PeersOfLastTradingDay { day: Date } =>
            "Nothing traded on the valuation date, so liquid bonds and their spreads are those of {day}.",
            "В дату оценки торгов не было, поэтому ликвидные выпуски и их спреды взяты на {day}.";
        SolvedSpreads =>
            "Where a liquid bond has no Z-spread, it is the spread at which this method’s own model gives the day’s price.",
            "Если у ликвидного выпуска нет Z-спреда, берётся спред, при котором модель этой же методики даёт цену дня.";
        NearestRepeated { notch: Notch, nearest: Notch, z: Spread } =>
            "{notch} has no liquid bonds, and a median on one side only. It repeats the nearest, {nearest}: Z is {z}.",
            "В категории {notch} нет ликвидных выпусков, а медианы есть только с одной стороны. Повторяется ближайшая, {nearest}: Z = {z}.";
        CappedOnce =>
            "The cap is applied once, as printed: against the next worse notch’s Z, and not its capped spread.",
            "Ограничение применяется один раз, как в тексте: по Z следующей категории, а не по её ограниченному спреду.";
        DamagedFormula =>
            "The printed formula is damaged. We follow its list of symbols: coupons, amortisation and the remaining face, each discounted over t = days / 365.",
            "Формула в тексте методики повреждена. Мы следуем списку её обозначений: купоны, амортизация и остаток номинала дисконтируются на срок t = дни / 365.";
        Unrounded =>
            "NCC rounds a model price to the precision of the exchange’s quotes. We leave it unrounded.",
            "НКЦ округляет расчётную стоимость до точности биржевых котировок. Мы её не округляем.";
        AdjustmentLapses =>
            "A dated expert adjustment holds until the next month end, as the value of an inactive bond does.",
            "Экспертная корректировка с датой действует до следующей отчётной даты, как и стоимость бумаги на неактивном рынке.";
    }
}
