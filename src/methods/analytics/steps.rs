//! What bond analytics says: the steps of its working, its warnings and its errors.

use crate::diagnostics::phrases;
use crate::model::{CleanPrice, Date, Money, Percent, Rate, Spread};

phrases!(Step {
    Schedule => "Schedule and accrued interest", "График выплат и НКД";
    Price => "Price and horizon", "Цена и горизонт";
    Yield => "Yield", "Доходность";
    ZSpread => "Z-spread to the full curve", "Z-спред к полной кривой";
    Settles { date: Date } => "Flows are counted from {date}. A flow on that day is left out.", "Выплаты учитываются после {date}; выплата в этот день не входит.";
    ToMaturity { date: Date } => "The horizon is maturity, {date}.", "Горизонт — погашение {date}.";
    ToPut { date: Date, strike: Percent } => "The horizon is the put of {date}: the remaining face is paid there at {strike}.",
        "Горизонт — оферта {date}: остаток номинала выплачивается по цене {strike}.";
    ToCall { date: Date, strike: Percent } => "The horizon is the call of {date}: the remaining face is paid there at {strike}.",
        "Горизонт — колл-опцион {date}: остаток номинала выплачивается по цене {strike}.";
    WorstTried { date: Date, rate: Rate, dirty: Money } => "To {date}: yield {rate}, dirty price {dirty}.", "До {date}: доходность {rate}, цена с НКД {dirty}.";
    AccruedAtOption => "By the setting, interest accrued up to the option is paid with it.", "По настройке к выплате по оферте добавлен НКД на её дату.";
    GivenClean { price: CleanPrice } => "The clean price is given: {price} of the outstanding face.", "Задана чистая цена: {price} от непогашенного номинала.";
    GivenClose { price: CleanPrice, date: Date } => "The price is the close of {date}: {price} of the outstanding face.",
        "Взята цена закрытия {date}: {price} от непогашенного номинала.";
    GivenDirty { dirty: Money } => "The dirty price is given: {dirty}.", "Задана цена с НКД: {dirty}.";
    GivenYield { rate: Rate } => "The yield is given: {rate}.", "Задана доходность: {rate}.";
    GivenSpread { spread: Spread } => "The Z-spread is given: {spread}.", "Задан Z-спред: {spread}.";
    YieldIs { rate: Rate } => "The flows are worth the dirty price at {rate} a year, compounded annually, with t = days / 365.",
        "Выплаты равны цене с НКД при эффективной доходности {rate} годовых; t = дни / 365.";
    Sensitivities { days: f64, modified: f64, convexity: f64, pvbp: f64 } => "Macaulay duration Σ t·PV / P is {days} days. Modified duration, that over (1 + y), is {modified}. Convexity Σ t(t + 1)·PV / P(1 + y)² is {convexity}. One basis point of yield is worth {pvbp}.",
        "Дюрация Маколея Σ t·PV / P равна {days} дн. Модифицированная дюрация (делённая на 1 + y) равна {modified}. Выпуклость Σ t(t + 1)·PV / P(1 + y)² равна {convexity}. Стоимость базисного пункта доходности: {pvbp}.";
    OtherYields { simple: Percent, current: Option<Percent> } => "Simple yield (Σ CF / P − 1) / t is {simple}. Current yield, a year’s coupons over the clean price, is {current}.",
        "Простая доходность (Σ CF / P − 1) / t: {simple}. Текущая доходность (годовой купон к чистой цене): {current}.";
    SpreadIs { spread: Spread } => "The flows are worth the dirty price at the curve’s rates plus {spread}.", "Выплаты равны цене с НКД при ставках кривой плюс {spread}.";
    GSpreadIs { spread: Spread, rate: Rate } => "The G-spread is the yield less the curve’s {rate} at the duration: {spread}.",
        "G-спред — доходность минус ставка кривой на срок дюрации ({rate}): {spread}.";
    NoPrice { date: Date } = "analytics.no_price" => "There is no price. Give a clean price, a dirty price, a yield or a Z-spread, or a close for {date}.",
        "Нет цены. Укажите чистую цену, цену с НКД, доходность или Z-спред либо цену закрытия на {date}.";
    SeveralGiven = "analytics.several_given" => "More than one of clean price, dirty price, yield and Z-spread is given. The first in that order is used.",
        "Задано несколько величин из списка: чистая цена, цена с НКД, доходность, Z-спред. Используется первая из них.";
    PriceOfAnotherDay { price_date: Date, date: Date } = "analytics.price_of_another_day" => "The price is of {price_date}, but the valuation date, which picks the curve, is {date}.",
        "Цена относится к {price_date}, а дата оценки, по которой выбирается кривая, — {date}.";
    MissesPublishedYield { ours: Rate, published: Rate } = "analytics.misses_published_yield" => "Our yield, {ours}, misses the published {published}. The bond may amortise, float or have an offer: paste its full schedule.",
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
