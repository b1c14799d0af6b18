//! The labels of the stress view.

use crate::diagnostics::phrases;
use crate::methods::stress::scenario::Name;
use crate::model::{Date, Money, Text};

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
    PricesTable => "Prices by quarter", "Цены по кварталам";
    Totals => "Portfolio by quarter", "Портфель по кварталам";
    TotalsOf { scenario: Name, currency: Text } => "Portfolio by quarter, {currency}: {scenario}", "Портфель по кварталам, {currency}: {scenario}";
    Portfolio { currency: Text } => "Bond portfolio, {currency}", "Портфель облигаций, {currency}";
    PortfolioWorst { currency: Text } => "Worst result with cash, {currency}", "Худший результат с выплатами, {currency}";
    StartValue => "Starting value", "Исходная стоимость";
    Value => "Value", "Стоимость";
    Change => "Change", "Изменение";
    ByTime => "of which time", "в т. ч. за счёт времени";
    ByRates => "of which rates", "в т. ч. за счёт ставок";
    BySpread => "of which spread", "в т. ч. за счёт спреда";
    Loss => "Loss", "Убыток";
    LossIn { currency: Text } => "Loss against an unchanged curve, {currency}", "Убыток относительно неизменной кривой, {currency}";
    LossPerBond { currency: Text } => "Loss on one bond, {currency}", "Убыток на одну облигацию, {currency}";
    LossShare => "Loss, % of the start", "Убыток, % исходной стоимости";
    FromRates => "From rates", "От ставок";
    FromSpread => "From the spread", "От спреда";
    LossByQuarter { scenario: Name } => "Loss by quarter: {scenario}", "Убыток по кварталам: {scenario}";
    EveryScenario => "Loss in every scenario", "Убыток во всех сценариях";
    LargestByScenario => "The largest loss in each scenario", "Наибольший убыток в каждом сценарии";
    LosingMost { scenario: Name, date: Date } => "The positions that lose most: {scenario}, {date}", "Позиции с наибольшим убытком: {scenario}, {date}";
    LossByPosition => "Loss by position", "Убыток по позициям";
    OtherPositions { count: usize } => "{count} other {count|position|positions}", "Ещё {count} {count|позиция|позиции|позиций}";
    Rounding => "Rounding", "Округление";
    LossAtWorst => "Loss in the worst case", "Убыток в худшем случае";
    AboutLoss => "A loss is measured against the same quarter on an unchanged curve, so the passing of time and the payments do not count in it. Rates change first, and then the spread. A negative loss is a gain.",
        "Убыток считается от стоимости в том же квартале при неизменной кривой, поэтому ход времени и выплаты на него не влияют. Сначала меняются ставки, затем спред. Отрицательный убыток — это прибыль.";
    LargestLoss { currency: Text, total: Money, scenario: Name, date: Date, from_rates: Money, from_spread: Money } =>
        "The bonds in {currency} lose most in the scenario “{scenario}”: {total} on {date}, of which {from_rates} is from rates and {from_spread} from the spread.",
        "Облигации в {currency} теряют больше всего в сценарии «{scenario}»: {total} на {date}, из них {from_rates} от ставок и {from_spread} от спреда.";
    NoLoss { currency: Text } => "The bonds in {currency} lose nothing in any scenario.", "Облигации в {currency} не несут убытка ни в одном сценарии.";
    WhyMoved { scenario: Name, date: Date } => "Why the price moved: {scenario}, {date}", "Почему изменилась цена: {scenario}, {date}";
    Cause => "Cause", "Причина";
    TimePasses => "Time passes, and payments are made", "Проходит время, и производятся выплаты";
    SpreadFloored => "The formula raises a negative spread to zero", "Формула поднимает отрицательный спред до нуля";
    RatesMove => "The scenario’s rates discount the payments", "Выплаты дисконтируются по ставкам сценария";
    CouponsMove => "The coupons to come follow the rates", "Будущие купоны следуют за ставками";
    SpreadMoves => "The scenario’s factor multiplies the spread", "Спред умножается на коэффициент сценария";
    QuarterSlider => "End of the quarter", "Конец квартала";
});
