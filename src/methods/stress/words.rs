//! Stress prices.

use super::{Builtin, Builtins, Key, Name, StartPrice, Step};
use crate::diagnostics::{catalogue, phrases};
use crate::model::{Date, Text};

catalogue!(Key {
    start => "Starting price", "Исходная цена";
    builtins => "Built-in scenarios", "Встроенные сценарии";
    quarters => "Quarters in a built-in scenario", "Кварталов во встроенном сценарии";
    replay_from => "Replay the curve history from", "Повторить историю кривой с";
    replay_to => "Replay the curve history to", "Повторить историю кривой по";
});

catalogue!(StartPrice {
    Given => "The bond’s own price", "Заданная цена облигации";
    Ncc => "Fair value by NCC", "Оценка по методике НКЦ";
    Nsd => "Fair value by NSD", "Оценка по методике НРД";
    Nav => "Fair value by the trust manager", "Оценка по методике управляющего";
});

catalogue!(Builtins {
    WithoutOwn => "When none is pasted", "Если нет своих";
    Always => "Always", "Всегда";
});

catalogue!(Builtin {
    Unchanged => "Curve unchanged", "Кривая без изменений";
    Up100 => "Rates +100 bp", "Ставки +100 б. п.";
    Up200 => "Rates +200 bp", "Ставки +200 б. п.";
    Down100 => "Rates −100 bp", "Ставки −100 б. п.";
    Replay2014 => "As in late 2014", "Как в конце 2014 года";
    Replay2022 => "As in early 2022", "Как в начале 2022 года";
});

catalogue!(Name {
    Own { name } => "{name}", "{name}";
    Builtin { scenario } => "{scenario}", "{scenario}";
    Replay { from, to } => "Replay of {from} to {to}", "Повтор истории с {from} по {to}";
});

catalogue!(Step {
    Spread => "Z-spread to three points of the curve", "Z-спред к трём точкам кривой";
    Quarter { scenario, quarter, date } => "{scenario}: quarter {quarter}, {date}", "{scenario}: квартал {quarter}, {date}";
    FromFairValue { dirty, rule } => "The starting price is the fair value with accrued interest, {dirty}, set by {rule}.",
        "Исходная цена — справедливая стоимость с НКД, {dirty}; основание: {rule}.";
    DirtyPrices => "Prices include accrued interest, since the formula subtracts none.", "Цены включают НКД: в формуле он не вычитается.";
    OptionDate { date } => "The option date is the nearest put, else maturity: {date}.", "Дата опциона — ближайшая оферта, а если её нет, погашение: {date}.";
    StartRates { r2, r5, r10 } => "The curve gives {r2} at 2 years, {r5} at 5 and {r10} at 10. RF is the first up to 730 days, linear to the second at 1,826, linear to the third at 3,652, then flat.",
        "Ставки кривой: {r2} на 2 года, {r5} на 5 лет и {r10} на 10 лет. Ставка RF равна первой до 730 дней, линейно переходит ко второй к 1826 дням и к третьей к 3652 дням, далее постоянна.";
    Solved { spread } => "The Z-spread is {spread}. It differs from the Bond view’s, which is to the full curve.",
        "Z-спред равен {spread}. Он отличается от спреда в разделе «Облигация», рассчитанного к полной кривой.";
    QuarterEnds => "Quarter 1 ends on the first calendar quarter end after the valuation date. A flow on a quarter’s last day is its cash, and is not in its price.",
        "Первый квартал заканчивается в ближайший конец календарного квартала после даты оценки. Выплата в последний день квартала входит в его поступления, а не в цену.";
    Rates { r2, r5, r10 } => "The scenario’s rates are {r2} at 2 years, {r5} at 5 and {r10} at 10.", "Ставки сценария: {r2} на 2 года, {r5} на 5 лет и {r10} на 10 лет.";
    StressedSpread { spread, factor, stressed } => "The spread is max({spread}, 0) × {factor} = {stressed}.", "Спред: max({spread}; 0) × {factor} = {stressed}.";
    GovernmentFactor => "Only a government issuer takes a spread factor of 1, and this is one.",
        "Коэффициент спреда, равный 1, применяется только к государственным эмитентам; этот эмитент — государственный.";
    MunicipalFactor => "Only a government issuer takes a spread factor of 1, so a region or a municipality takes the scenario’s.",
        "Коэффициент спреда, равный 1, применяется только к государственным эмитентам, поэтому для региона или муниципалитета взят коэффициент сценария.";
    Redeemed { date } => "From its option date, {date}, the bond is redeemed and worth zero.", "С даты опциона, {date}, облигация считается погашенной, и её стоимость равна нулю.";
    Cash { cash } => "Paid during the quarter: {cash}.", "Выплачено за квартал: {cash}.";
    Floored { spread } = "stress.floored" => "The Z-spread is {spread}, and the formula floors it at zero, so the bond loses value with no shock at all.",
        "Z-спред равен {spread}, а формула ограничивает его снизу нулём, поэтому облигация дешевеет даже без шока.";
    SharesLeftOut = "stress.shares_left_out" => "Clause 3.4 values bonds only: positions in shares are not in the totals.", "Пункт 3.4 относится только к облигациям: позиции в акциях в итоги не входят.";
    NoFairValue { method } = "stress.no_fair_value" => "There is no starting price. “{method}” gives none for this bond; that method’s results say why.",
        "Нет исходной цены. «{method}» для этой облигации не получена; причина указана в результатах этой методики.";
    MissingQuarter { scenario, currency, quarter } = "stress.missing_quarter" => "Scenario “{scenario}” has no quarter {quarter} for {currency}.", "В сценарии «{scenario}» нет квартала {quarter} для валюты {currency}.";
    MissingCurrency { scenario, currency } = "stress.missing_currency" => "Scenario “{scenario}” has no rows for {currency}, so bonds in it have no prices there.",
        "В сценарии «{scenario}» нет строк для валюты {currency}, поэтому облигации в ней по нему не оценены.";
    OneFormEach { scenario, years } = "stress.one_form_each" => "Scenario “{scenario}” must give each quarter’s {years}-year rate exactly once: as a level, a change or a shift.",
        "В сценарии «{scenario}» {years}-летняя ставка должна быть задана в каждом квартале ровно один раз: уровнем, изменением или сдвигом.";
    RateTooLow { scenario, quarter } = "stress.rate_too_low" => "Scenario “{scenario}” takes a rate to −100% or lower in quarter {quarter}.", "В сценарии «{scenario}» ставка в квартале {quarter} опускается до −100% или ниже.";
    ReplayNeedsSpan = "stress.replay_needs_span" => "A replay needs both of its dates, the first before the second.", "Для повтора истории нужны обе даты, причём первая раньше второй.";
    ReplayNeedsHistory { currency } = "stress.replay_needs_history" => "A replay needs a dated history of curve {currency} that covers its span.", "Для повтора нужна история кривой {currency} с датами за весь период.";
    Incomplete { currency } = "stress.incomplete" => "The totals in {currency} are incomplete: a position could not be valued, or some input could not be read.", "Итоги в валюте {currency} неполные: не все позиции удалось оценить или не все данные прочитаны.";
});

phrases!(StressText {
    NotOfficial = "stress.not_official" => "The built-in scenarios and replays are illustrations. None is the Bank of Russia’s scenario: paste that into the scenarios table.",
        "Встроенные сценарии и повторы истории приведены для иллюстрации. Ни один из них не является сценарием Банка России: вставьте его в таблицу сценариев.";
    Scope => "Out of scope: bonds at amortised cost, clauses 3.4²–3.4⁴, and simulated defaults.",
        "Не рассчитываются: облигации по амортизированной стоимости, пункты 3.4²–3.4⁴ и моделирование дефолтов.";
    AboutUnchanged => "The curve stays as it is. This is not the regulator’s scenario.", "Кривая остаётся прежней. Это не сценарий регулятора.";
    AboutShift => "Every currency’s curve moves in parallel in the first quarter and stays there. This is not the regulator’s scenario.",
        "Кривые всех валют параллельно сдвигаются в первом квартале и остаются на этом уровне. Это не сценарий регулятора.";
    About2014 => "Rouble rates at 2, 5 and 10 years rise by 605, 565 and 375 bp, as from 2014-09-30 to 2014-12-30, and stay there. Other curves do not move. This is not the regulator’s scenario.",
        "Рублёвые ставки на 2, 5 и 10 лет растут на 605, 565 и 375 б. п., как с 30.09.2014 по 30.12.2014, и остаются на этом уровне. Другие кривые не меняются. Это не сценарий регулятора.";
    About2022 => "Rouble rates at 2, 5 and 10 years rise by 422, 296 and 279 bp, as from 2021-12-30 to 2022-03-31, and stay there. Other curves do not move. This is not the regulator’s scenario.",
        "Рублёвые ставки на 2, 5 и 10 лет растут на 422, 296 и 279 б. п., как с 30.12.2021 по 31.03.2022, и остаются на этом уровне. Другие кривые не меняются. Это не сценарий регулятора.";
    AboutReplay => "Today’s curve moves, quarter by quarter, as the pasted history moved. This is not the regulator’s scenario.",
        "Сегодняшняя кривая сдвигается по кварталам так же, как в загруженной истории. Это не сценарий регулятора.";
    Scenario => "Scenario", "Сценарий";
    Quarter => "Quarter", "Квартал";
    QuarterEnd { date: Date } => "{date}", "{date}";
    ZSpread => "Z-spread (three points), bp", "Z-спред (к трём точкам), б. п.";
    StartPrice => "Starting price with accrued", "Исходная цена с НКД";
    Cash => "Cash received", "Поступления";
    CashToDate => "Cash to date", "Поступления нарастающим итогом";
    Redeemed => "Redeemed", "Погашена";
    OptionDate => "Option date", "Дата опциона";
    WorstResult => "Worst result with cash, %", "Худший результат с выплатами, %";
    WorstScenario => "Worst scenario", "Худший сценарий";
    WorstDate => "Worst quarter end", "Дата худшего результата";
    PricesChart => "Price with accrued interest, by quarter", "Цена с НКД по кварталам";
    PricesTable => "Prices by quarter", "Цены по кварталам";
    Totals => "Portfolio by quarter", "Портфель по кварталам";
    TotalsChart { currency: Text } => "Portfolio value plus cash received, {currency}", "Стоимость портфеля с полученными выплатами, {currency}";
    Portfolio { currency: Text } => "Bond portfolio, {currency}", "Портфель облигаций, {currency}";
    PortfolioWorst { currency: Text } => "Worst result with cash, {currency}", "Худший результат с выплатами, {currency}";
    Millions => "Millions", "Млн";
    StartValue => "Starting value", "Исходная стоимость";
    Value => "Value", "Стоимость";
    Change => "Change", "Изменение";
    ByTime => "of which time", "в т. ч. за счёт времени";
    ByRates => "of which rates", "в т. ч. за счёт ставок";
    BySpread => "of which spread", "в т. ч. за счёт спреда";
});
