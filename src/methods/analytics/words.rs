//! The headings of analytics' own fields and tables.

use crate::diagnostics::phrases;
use crate::model::Text;

phrases!(Heading {
    NominalYield => "Nominal yield (Excel), %", "Номинальная доходность (Excel), %";
    ProjectedYield => "Yield on projected coupons, %", "Доходность по прогнозным купонам, %";
    DiscountMargin => "Discount margin, bp", "Дисконтная маржа, б. п.";
    Breakeven => "Break-even inflation, %", "Вменённая инфляция, %";
    RealYield => "Real yield, %", "Реальная доходность, %";
    YieldToPut => "Yield to the put, %", "Доходность к оферте, %";
    YieldToCall => "Yield to the call, %", "Доходность к колл-опциону, %";
    YieldToMaturity => "Yield to maturity, %", "Доходность к погашению, %";
    YieldToWorst => "Yield to worst, %", "Наименьшая доходность, %";
    EveryYield => "Yield to every option and to maturity", "Доходность к каждому опциону и к погашению";
    Put => "Put", "Оферта";
    Call => "Call", "Колл-опцион";
    Maturity => "Maturity", "Погашение";
    Strike => "Repaid at, %", "Цена погашения, %";
    Remark => "Remark", "Замечание";
    MarginTable => "Payments at the index plus the discount margin", "Выплаты, дисконтированные по индексу с дисконтной маржой";
    PeriodYears => "Period, years", "Период, лет";
    ProjectedIndex => "Projected index, %", "Прогноз индекса, %";
    Factor => "Discount factor", "Коэффициент дисконтирования";
    ValueAtMargin => "Value at the discount margin", "Стоимость при дисконтной марже";
    NominalTable => "Payments at the nominal yield", "Выплаты, дисконтированные по номинальной доходности";
    Periods => "Coupon periods to the payment", "Купонных периодов до выплаты";
    Frequency => "Coupons a year", "Купонов в год";
    Settlement => "Settlement", "Дата расчётов";
    CouponRate => "Coupon rate, %", "Ставка купона, %";
    CleanPrice => "Clean price, %", "Чистая цена, %";
    Basis => "Basis of YIELD", "Базис функции ДОХОД";
    OwnYieldFunction => "This program’s own YIELD, %", "Функция ДОХОД этой программы, %";
    ValueAtNominal => "Value at the nominal yield", "Стоимость при номинальной доходности";
    PercentAtNominal => "Value at the nominal yield, % of face", "Стоимость при номинальной доходности, % номинала";
    Totals => "Portfolio totals", "Итоги по портфелю";
    Value => "Value with accrued interest", "Стоимость с НКД";
    ValueIn { currency: Text } => "Bonds held, {currency}", "Облигации в портфеле, {currency}";
    PvbpAt { years: f64 } => "PVBP, {years}-year tenor", "Стоимость 1 б. п., {years}-летний срок";
    RiskByTenor { currency: Text } => "Value of a basis point by tenor, {currency}", "Стоимость базисного пункта по срокам, {currency}";
});
