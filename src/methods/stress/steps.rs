//! What the stress test says: the steps of its working, its notes and its errors.

use super::params::StartPrice;
use super::scenario::Name;
use crate::diagnostics::{Clause, Msg, phrases};
use crate::model::{Date, Money, Rate, Spread, Text};

phrases!(Step {
    Spread => "Z-spread to three points of the curve", "Z-спред к трём точкам кривой";
    Quarter { scenario: Name, quarter: usize, date: Date } => "{scenario}: quarter {quarter}, {date}", "{scenario}: квартал {quarter}, {date}";
    FromFairValue { dirty: Money, rule: Clause } => "The starting price is the fair value with accrued interest, {dirty}, set by {rule}.",
        "Исходная цена — справедливая стоимость с НКД, {dirty}; основание: {rule}.";
    DirtyPrices => "Prices include accrued interest, since the formula subtracts none.", "Цены включают НКД: в формуле он не вычитается.";
    OptionDate { date: Date } => "The option date is the nearest put, else maturity: {date}.", "Дата опциона — ближайшая оферта, а если её нет, погашение: {date}.";
    StartRates { r2: Rate, r5: Rate, r10: Rate } => "The curve gives {r2} at 2 years, {r5} at 5 and {r10} at 10. RF is the first up to 730 days, linear to the second at 1,826, linear to the third at 3,652, then flat.",
        "Ставки кривой: {r2} на 2 года, {r5} на 5 лет и {r10} на 10 лет. Ставка RF равна первой до 730 дней, линейно переходит ко второй к 1826 дням и к третьей к 3652 дням, далее постоянна.";
    Solved { spread: Spread } => "The Z-spread is {spread}. It differs from the Bond view’s, which is to the full curve.",
        "Z-спред равен {spread}. Он отличается от спреда в разделе «Облигация», рассчитанного к полной кривой.";
    QuarterEnds => "Quarter 1 ends on the first calendar quarter end after the valuation date. A flow on a quarter’s last day is its cash, and is not in its price.",
        "Первый квартал заканчивается в ближайший конец календарного квартала после даты оценки. Выплата в последний день квартала входит в его поступления, а не в цену.";
    Rates { r2: Rate, r5: Rate, r10: Rate } => "The scenario’s rates are {r2} at 2 years, {r5} at 5 and {r10} at 10.", "Ставки сценария: {r2} на 2 года, {r5} на 5 лет и {r10} на 10 лет.";
    StressedSpread { spread: Spread, factor: f64, stressed: Spread } => "The spread is max({spread}, 0) × {factor} = {stressed}.", "Спред: max({spread}; 0) × {factor} = {stressed}.";
    GovernmentFactor => "Only a government issuer takes a spread factor of 1, and this is one.",
        "Коэффициент спреда, равный 1, применяется только к государственным эмитентам; этот эмитент — государственный.";
    MunicipalFactor => "Only a government issuer takes a spread factor of 1, so a region or a municipality takes the scenario’s.",
        "Коэффициент спреда, равный 1, применяется только к государственным эмитентам, поэтому для региона или муниципалитета взят коэффициент сценария.";
    Redeemed { date: Date } => "From its option date, {date}, the bond is redeemed and worth zero.", "С даты опциона, {date}, облигация считается погашенной, и её стоимость равна нулю.";
    Cash { cash: Money } => "Paid during the quarter: {cash}.", "Выплачено за квартал: {cash}.";
    LossAgainstUnchanged => "The clause gives prices, and no loss. We measure it against the same quarter’s price on an unchanged curve, and change the rates before the spread.",
        "Пункт определяет цены, но не убыток. Убыток считается от цены того же квартала при неизменной кривой; сначала меняются ставки, затем спред.";
    Shocked { unchanged: Money, at_rates: Money, stressed: Money } => "On an unchanged curve the price would be {unchanged}. The scenario’s rates make it {at_rates}, and its spread factor then makes it {stressed}.",
        "При неизменной кривой цена была бы {unchanged}. Со ставками сценария она равна {at_rates}, а с его коэффициентом спреда — {stressed}.";
    ExtraCoupons { extra_coupons: Money } => "The coupons paid so far differ from the projected ones by {extra_coupons}, which is taken off the loss from rates.",
        "Выплаченные купоны отличаются от прогнозных на {extra_coupons}; эта сумма вычтена из убытка от ставок.";
    Loss { total: Money, from_rates: Money, from_spread: Money } => "The loss is {total}: {from_rates} from rates and {from_spread} from the spread.",
        "Убыток равен {total}: {from_rates} от ставок и {from_spread} от спреда.";
    CouponsFollow => "By the setting, the unfixed part of each coupon moves by the scenario’s change in the 2-year rate, from the start to the quarter in which it is paid. Later coupons take the last quarter’s change.",
        "По настройке неопределённая часть каждого купона меняется на изменение 2-летней ставки сценария от начала до квартала его выплаты. Для более поздних купонов взято изменение последнего квартала.";
    CouponsAhead = "stress.floater_coupons_ahead" => "The 2-year rate changes between a scenario’s quarters. Each coupon moves by the change for its own quarter, but a price discounts them all at the rates of the quarter priced. So a later rise shows as a gain in earlier quarters, and a later fall as a loss.",
        "В сценарии 2-летняя ставка меняется от квартала к кварталу. Каждый купон сдвигается на изменение своего квартала, а дисконтируются все они по ставкам квартала оценки. Поэтому будущий рост ставки даёт прибыль в более ранних кварталах, а снижение — убыток.";
    CouponsStay = "stress.floater_coupons_stay" => "Clause 3.4 does not say how a floater’s coupons move. They stay as projected, so its price reacts to rates as a fixed bond’s does. To move them, set stress.floaters to follow.",
        "Пункт 3.4 не определяет, как меняются купоны флоатера. Они остаются прогнозными, поэтому цена реагирует на ставки как у облигации с фиксированным купоном. Чтобы купоны менялись, задайте stress.floaters=follow.";
    Floored { spread: Spread } = "stress.floored" => "The Z-spread is {spread}, and the formula floors it at zero, so the bond loses value with no shock at all.",
        "Z-спред равен {spread}, а формула ограничивает его снизу нулём, поэтому облигация дешевеет даже без шока.";
    ShortFirstQuarter { date: Date, end: Date } = "stress.short_first_quarter" => "Quarter 1 runs only from {date} to {end}, yet takes a whole quarter’s shock. To start with a full quarter, value on {end}.",
        "Первый квартал длится лишь с {date} по {end}, но получает шок целого квартала. Чтобы начать с полного квартала, задайте дату оценки {end}.";
    SharesLeftOut = "stress.shares_left_out" => "Clause 3.4 values bonds only: positions in shares are not in the totals, which are therefore marked incomplete.", "Пункт 3.4 относится только к облигациям: позиции в акциях в итоги не входят, поэтому итоги отмечены как неполные.";
    NoFairValue { method: StartPrice, why: Option<Msg> } = "stress.no_fair_value" => "There is no starting price, because “{method}” gives none for this bond. {why}",
        "Нет исходной цены: «{method}» для этой облигации не получена. {why}";
    MissingQuarter { scenario: Name, currency: Text, quarter: usize } = "stress.missing_quarter" => "Scenario “{scenario}” has no quarter {quarter} for {currency}.", "В сценарии «{scenario}» нет квартала {quarter} для валюты {currency}.";
    MissingCurrency { scenario: Name, currency: Text } = "stress.missing_currency" => "Scenario “{scenario}” has no rows for {currency}, so bonds in it have no prices there.",
        "В сценарии «{scenario}» нет строк для валюты {currency}, поэтому облигации в ней по нему не оценены.";
    OneFormEach { scenario: Name, years: u32 } = "stress.one_form_each" => "Scenario “{scenario}” must give each quarter’s {years}-year rate exactly once: as a level, a change or a shift.",
        "В сценарии «{scenario}» {years}-летняя ставка должна быть задана в каждом квартале ровно один раз: уровнем, изменением или сдвигом.";
    RateTooLow { scenario: Name, quarter: usize } = "stress.rate_too_low" => "Scenario “{scenario}” takes a rate to −100% or lower in quarter {quarter}.", "В сценарии «{scenario}» ставка в квартале {quarter} опускается до −100% или ниже.";
    ReplayNeedsSpan = "stress.replay_needs_span" => "A replay needs both of its dates, the first before the second.", "Для повтора истории нужны обе даты, причём первая раньше второй.";
    ReplayNeedsHistory { currency: Text } = "stress.replay_needs_history" => "A replay needs a dated history of curve {currency} that covers its span.", "Для повтора нужна история кривой {currency} с датами за весь период.";
    Incomplete { currency: Text } = "stress.incomplete" => "The totals in {currency} are incomplete: a position could not be valued, or some input could not be read.", "Итоги в валюте {currency} неполные: не все позиции удалось оценить или не все данные прочитаны.";
    NotOfficial = "stress.not_official" => "The built-in scenarios and replays are illustrations. None is the Bank of Russia’s scenario: paste that into the scenarios table.",
        "Встроенные сценарии и повторы истории приведены для иллюстрации. Ни один из них не является сценарием Банка России: вставьте его в таблицу сценариев.";
});
