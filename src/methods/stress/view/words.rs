//! The labels of the stress view.

use crate::diagnostics::phrases;
use crate::model::{Date, Text};

phrases!(StressText {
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
    QuarterSlider => "End of the quarter", "Конец квартала";
});
