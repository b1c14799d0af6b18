//! What bond analytics says: the steps of its working, its warnings and its errors.

use crate::diagnostics::phrases;
use crate::math::day_count::DayCount;
use crate::model::{CleanPrice, Date, Money, Percent, Rate, Spread, Text};

phrases!(Step {
    Schedule => "Schedule and accrued interest", "График выплат и НКД";
    Price => "Price and horizon", "Цена и горизонт";
    Yield => "Yield", "Доходность";
    ZSpread => "Z-spread to the full curve", "Z-спред к полной кривой";
    Settles { date: Date } => "Flows are counted from {date}. A flow on that day is left out.", "Выплаты учитываются после {date}; выплата в этот день не входит.";
    ToMaturity { date: Date } => "The horizon is maturity, {date}.", "Горизонт — погашение {date}.";
    ToLastKnownCoupon { date: Date } => "The horizon is the exchange’s, {date}, where the known coupons end: the remaining face is taken as paid there at par.",
        "Горизонт взят по данным биржи — {date}, когда заканчиваются известные купоны: остаток номинала считается выплаченным по номиналу.";
    PaidOnSettlement { date: Date } => "The yields are for the next trading day, as the exchange’s are. The accrued interest and the dirty price that are reported are for settlement on {date}.",
        "Доходности рассчитаны на следующий торговый день, как у биржи. НКД и цена с НКД в результатах даны на дату расчётов {date}.";
    ToPut { date: Date, strike: Percent } => "The horizon is the put of {date}: the remaining face is paid there at {strike}.",
        "Горизонт — оферта {date}: остаток номинала выплачивается по цене {strike}.";
    ToCall { date: Date, strike: Percent } => "The horizon is the call of {date}: the remaining face is paid there at {strike}.",
        "Горизонт — колл-опцион {date}: остаток номинала выплачивается по цене {strike}.";
    WorstTried { date: Date, rate: Rate, dirty: Money } => "To {date}: yield {rate}, dirty price {dirty}.", "До {date}: доходность {rate}, цена с НКД {dirty}.";
    AccruedAtOption => "By the setting, interest accrued up to the option is paid with it.", "По настройке к выплате по оферте добавлен НКД на её дату.";
    GivenClean { price: CleanPrice } => "The clean price is given: {price} of the outstanding face.", "Задана чистая цена: {price} от непогашенного номинала.";
    GivenClose { price: CleanPrice, date: Date } => "The price is the close of {date}: {price} of the outstanding face.",
        "Взята цена закрытия {date}: {price} от непогашенного номинала.";
    MarketClosed { date: Date } => "{date} is not a trading day, so the price is the last trading day’s. Interest still accrues past that day.",
        "{date} — неторговый день, поэтому взята цена последнего торгового дня. НКД при этом продолжает начисляться.";
    GivenDirty { dirty: Money } => "The dirty price is given: {dirty}.", "Задана цена с НКД: {dirty}.";
    GivenYield { rate: Rate } => "The yield is given: {rate}.", "Задана доходность: {rate}.";
    GivenSpread { spread: Spread } => "The Z-spread is given: {spread}.", "Задан Z-спред: {spread}.";
    YieldIs { rate: Rate } => "The flows are worth the dirty price at {rate} a year, compounded annually, with t = days / 365.",
        "Приведённая стоимость выплат равна цене с НКД при эффективной доходности {rate} годовых; t = дни / 365.";
    Sensitivities { days: f64, modified: f64, convexity: f64, pvbp: f64 } => "Macaulay duration Σ t·PV / P is {days} days. Modified duration, that over (1 + y), is {modified}. Convexity Σ t(t + 1)·PV / P(1 + y)² is {convexity}. One basis point of yield is worth {pvbp}.",
        "Дюрация Маколея Σ t·PV / P равна {days} дн. Модифицированная дюрация (делённая на 1 + y) равна {modified}. Выпуклость Σ t(t + 1)·PV / P(1 + y)² равна {convexity}. Стоимость базисного пункта доходности: {pvbp}.";
    OtherYields { simple: Percent, current: Option<Percent> } => "Simple yield (Σ CF / P − 1) / t is {simple}. Current yield, a year’s coupons over the clean price, is {current}.",
        "Простая доходность (Σ CF / P − 1) / t: {simple}. Текущая доходность (годовой купон к чистой цене): {current}.";
    SpreadIs { spread: Spread } => "The flows are worth the dirty price at the curve’s rates plus {spread}.", "Приведённая стоимость выплат равна цене с НКД при ставках кривой плюс {spread}.";
    GSpreadIs { spread: Spread, rate: Rate } => "The G-spread is the yield less the curve’s {rate} at the duration: {spread}.",
        "G-спред — доходность минус ставка кривой на срок дюрации ({rate}): {spread}.";
    NominalYield { nominal: Percent, settlement: Date, end: Date, rate: Percent, price: CleanPrice, redemption: Percent, frequency: u32, basis: u32 } =>
        "The nominal yield is {nominal}. It is Excel’s YIELD with settlement {settlement}, maturity {end}, rate {rate}, price {price}, redemption {redemption}, frequency {frequency} and basis {basis}.",
        "Номинальная доходность: {nominal}. Это функция Excel ДОХОД с аргументами: дата расчётов {settlement}, дата погашения {end}, ставка {rate}, цена {price}, погашение {redemption}, частота {frequency}, базис {basis}.";
    NominalYieldOfFlows { nominal: Percent, frequency: u32, day_count: DayCount } =>
        "Excel’s YIELD cannot describe these payments, so its rule is applied to them as they are: {day_count}, simple in the last period, and compounded at a frequency of {frequency} a year. The nominal yield is {nominal}.",
        "Функция Excel ДОХОД не описывает такие выплаты, поэтому её правило применено к ним самим: база {day_count}, простые проценты в последнем периоде, число капитализаций в год — {frequency}. Номинальная доходность: {nominal}.";
    Projection => "Projected yield and discount margin", "Прогнозная доходность и дисконтная маржа";
    ProjectedYieldIs { rate: Rate } => "With the projected coupons, the flows are worth the dirty price at {rate} a year.",
        "С прогнозными купонами выплаты равны цене с НКД при доходности {rate} годовых.";
    DiscountMarginIs { margin: Spread } => "The discount margin is {margin}. Each period is discounted by simple interest at the projected index plus that margin.",
        "Дисконтная маржа: {margin}. Каждый период дисконтируется по простой ставке, равной прогнозу индекса плюс эта маржа.";
    Breakeven => "Break-even inflation", "Вменённая инфляция";
    BreakevenIs { inflation: Rate } => "If the face grows by {inflation} a year, the payments on the nominal curve, with no spread, are worth the dirty price.",
        "При росте номинала на {inflation} в год выплаты, дисконтированные по номинальной кривой без спреда, равны цене с НКД.";
    OtherYieldInDoubt { date: Date } = "analytics.other_yield_in_doubt" => "The yield to {date} is missing, or rests on assumed payments. The working’s table of yields says why.",
        "Доходность к {date} не рассчитана или основана на допущениях о выплатах. Причина указана в таблице доходностей в ходе расчёта.";
    SharesLeftOut = "analytics.shares_left_out" => "The totals are of bonds only. Positions in shares are left out, so the totals of their currency are marked incomplete.",
        "Итоги рассчитаны только по облигациям. Позиции в акциях в них не входят, поэтому итоги в их валюте отмечены как неполные.";
    RiskOfIndexedBonds = "analytics.risk_of_indexed_bonds" => "The portfolio’s duration and PVBP hold every payment still. For a floater they measure the risk of its spread, not of its index. For a linker they measure that of the real yield.",
        "Дюрация и стоимость базисного пункта портфеля рассчитаны при неизменных выплатах. Для флоатера они отражают риск спреда, а не индекса, для линкера — риск реальной доходности.";
    Incomplete { currency: Text } = "analytics.incomplete" => "The totals in {currency} are incomplete: a position could not be valued, or some input could not be read.",
        "Итоги в валюте {currency} неполные: не все позиции удалось оценить или не все данные прочитаны.";
    NoPortfolioYield { currency: Text } = "analytics.no_portfolio_yield" => "The positions in {currency} have no common yield. It needs the expected inflation (linker.inflation_pct) if a linker is held, and no short position.",
        "Общая доходность позиций в валюте {currency} не рассчитана. Для неё нужна ожидаемая инфляция (linker.inflation_pct), если в портфеле есть линкер, и не должно быть коротких позиций.";
    NoPrice { date: Date } = "analytics.no_price" => "There is no price. Give a clean price, a dirty price, a yield or a Z-spread, or a close for {date}.",
        "Нет цены. Укажите чистую цену, цену с НКД, доходность или Z-спред либо цену закрытия на {date}.";
    SeveralGiven = "analytics.several_given" => "More than one of clean price, dirty price, yield and Z-spread is given. The first in that order is used.",
        "Задано несколько величин из списка: чистая цена, цена с НКД, доходность, Z-спред. Используется первая из них.";
    PriceOfAnotherDay { price_date: Date, date: Date } = "analytics.price_of_another_day" => "The price is of {price_date}, but the valuation date, which picks the curve, is {date}.",
        "Цена относится к {price_date}, а дата оценки, по которой выбирается кривая, — {date}.";
    MissesPublishedYield { ours: Rate, published: Rate } = "analytics.misses_published_yield" => "Our yield, {ours}, misses the published {published}. The bond may amortise, float or have a put or a call: paste its full schedule.",
        "Наша доходность {ours} расходится с опубликованной ({published}). Возможно, у облигации есть амортизация, плавающий купон или оферта: вставьте полный график выплат.";
});

impl Step {
    /// Whether the step says which measure the bond is priced from.
    pub fn gives_the_price(&self) -> bool {
        matches!(
            self,
            Self::GivenClean { .. }
                | Self::GivenClose { .. }
                | Self::GivenDirty { .. }
                | Self::GivenYield { .. }
                | Self::GivenSpread { .. }
        )
    }
}
