//! The Methods view: its sliders, and the signs of its diagram.

use crate::diagnostics::{Msg, phrases};
use crate::model::rating::Notch;
use crate::model::{CleanPrice, Date, Money, Spread, Text};

phrases!(Sign {
    Path => "How the document decides", "Алгоритм методики";
    PathOf { id: Text } => "The route of {id}", "Путь бумаги {id}";
    PathRated { id: Text, notch: Notch } => "The route of {id} if it were rated {notch}", "Путь бумаги {id} при рейтинге {notch}";
    Clean { price: CleanPrice } => "{price} of face", "{price} номинала";
    Whole { price: Money, currency: Text } => "{price} {currency}", "{price} {currency}";
});

phrases!(WhatIf {
    MovedClean => "With the sliders, % of face", "С учётом ползунков, % номинала";
    MovedMoney => "With the sliders, with accrued", "С учётом ползунков, с НКД";
    OwnClean => "In the case, % of face", "В расчёте, % номинала";
    Points => "Difference, points", "Разница, п. п.";
    Difference => "Difference", "Разница";
    OwnMoney => "In the case, with accrued", "В расчёте, с НКД";
    StressPrice => "Stress price, with accrued", "Стрессовая цена с НКД";
    SpreadShift => "Shift of the spread, bp", "Сдвиг спреда, б. п.";
    CurveShift => "Shift of the curve, bp", "Сдвиг кривой, б. п.";
    International => "Rating, international scale", "Рейтинг, международная шкала";
    National => "Rating, national scale", "Рейтинг, национальная шкала";
    AsRated => "its own", "исходный";
    Chart => "The price as the spread moves", "Цена при изменении спреда";
    OwnCurve => "Curve as it is", "Кривая без сдвига";
    MovedCurve => "Curve shifted", "Кривая со сдвигом";
    Own => "In the case", "В расчёте";
    Moved => "With the sliders", "С учётом ползунков";
    Modelled { spread: Spread, last: Date } => "The sliders change nothing in the case. They start from the method’s spread, {spread}, and discount its own payments, up to {last}, again.",
        "Ползунки не меняют исходных данных. Те же выплаты по {last} дисконтируются заново; сдвиг отсчитывается от спреда методики, {spread}.";
    Implied { spread: Spread, last: Date } => "This price was not found by discounting, so the method would keep it whatever the curve did. The sliders start from the spread that the price implies on the payments up to {last}, {spread}, and change nothing in the case.",
        "Эта цена получена не дисконтированием, и по методике от кривой не зависит. Ползунки не меняют исходных данных; сдвиг отсчитывается от спреда, заложенного в цене при выплатах по {last}: {spread}.";
    Tried { notch: Notch } => "The method was run again with {notch} in place of all of this bond’s ratings. The route, formulas and working below come from that run.",
        "Расчёт повторён с рейтингом {notch} вместо всех рейтингов этой облигации. Схема, формулы и ход расчёта относятся к нему.";
    SamePrice { notch: Notch } => "At {notch} the method comes to the same price.", "При рейтинге {notch} методика даёт ту же цену.";
    NoShiftsShare => "There are no sliders: a share has no payments to discount, and its rating plays no part.",
        "Ползунков нет: у акции нет выплат для дисконтирования, а рейтинг в её оценке не участвует.";
    NoShiftsUnpriced => "There are no sliders for the spread and the curve: there is no price to move.",
        "Ползунков спреда и кривой нет: цена не получена.";
    NoShiftsZero => "There are no sliders for the spread and the curve: the bond is worth zero here, whatever they are.",
        "Ползунков спреда и кривой нет: при любых их значениях стоимость облигации здесь равна нулю.";
    NoShifts { why: Msg } => "There are no sliders for the spread and the curve, since the price gives no spread. {why}",
        "Ползунков спреда и кривой нет: из цены не удалось получить спред. {why}";
    NoRatingStress => "There is no slider for the rating: clause 3.4 takes credit risk from the starting price and the scenario.",
        "Ползунка рейтинга нет: по пункту 3.4 кредитный риск задают исходная цена и сценарий.";
    NoRatingGovernment => "There is no slider for the rating: a government bond’s spread does not depend on it.",
        "Ползунка рейтинга нет: спред государственной облигации от него не зависит.";
    NoRatingExpert => "There is no slider for the rating: an expert has set this price.", "Ползунка рейтинга нет: цена установлена экспертно.";
    NoRatingEarlier => "There is no slider for the rating: this bond’s route ends before its rating matters.",
        "Ползунка рейтинга нет: путь этой облигации заканчивается раньше, чем понадобится рейтинг.";
    OnlyBonds { id: Text } => "This document values bonds only, and {id} is a share.", "Эта методика относится только к облигациям, а {id} — акция.";
    OnlyRoubles { id: Text, currency: Text } => "This edition is for rouble bonds, and {id} is in {currency}.",
        "Эта методика относится к рублёвым облигациям, а валюта {id} — {currency}.";
    OnlyEurobonds { id: Text, currency: Text } => "This edition is for eurobonds in dollars and euros, and {id} is in {currency}.",
        "Эта методика относится к еврооблигациям в долларах и евро, а валюта {id} — {currency}.";
    TryOther { why: Msg, other: Text } => "{why} Choose {other} in the list below to see a route.", "{why} Чтобы увидеть путь бумаги, выберите в списке ниже {other}.";
    NoOther { why: Msg } => "{why} The case has no security that it covers.", "{why} Подходящих бумаг в расчёте нет.";
});

phrases!(Story {
    Heading => "In plain words", "Коротко о методике";
    Thresholds => "These thresholds are the document’s. The route and the working use your settings.",
        "Пороги приведены по тексту методики. В схеме и в ходе расчёта действуют ваши настройки.";
});

phrases!(Legend {
    Heading => "The formulas", "Формулы";
    InSymbols => "Formulas that this security did not need", "Формулы, которые для этой бумаги не понадобились";
    Quoted => "A quoted price is clean and in percent. With the outstanding face N and accrued interest A, it becomes money.",
        "Котировка — чистая цена в процентах. В деньги её переводят непогашенный номинал N и НКД A.";
});
