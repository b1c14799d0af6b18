//! Labels that several methods share.

use crate::diagnostics::phrases;
use crate::model::Text;

phrases!(Label {
    Security => "Security", "Бумага";
    Date => "Date", "Дата";
    Currency => "Currency", "Валюта";
    Quantity => "Quantity", "Количество";
    Rating => "Rating", "Рейтинг";
    Level => "Level", "Уровень";
    Rule => "Rule", "Основание";
    Horizon => "Horizon", "Горизонт";
    Face => "Face", "Номинал";
    Accrued => "Accrued", "НКД";
    Clean => "Clean price, %", "Чистая цена, %";
    Dirty => "Dirty price", "Цена с НКД";
    DirtyIn { currency: Text } => "Dirty price, {currency}", "Цена с НКД, {currency}";
    FairClean => "Fair value, % of face", "Справедливая стоимость, % номинала";
    FairMoney => "Fair value", "Справедливая стоимость";
    Yield => "Yield, %", "Доходность, %";
    SimpleYield => "Simple yield, %", "Простая доходность, %";
    CurrentYield => "Current yield, %", "Текущая доходность, %";
    Duration => "Duration, days", "Дюрация, дней";
    ModifiedDuration => "Modified duration", "Модиф. дюрация";
    Convexity => "Convexity", "Выпуклость";
    Pvbp => "PVBP", "Стоимость 1 б. п.";
    Spread => "Spread, bp", "Спред, б. п.";
    ZSpread => "Z-spread (full curve), bp", "Z-спред (к полной кривой), б. п.";
    GSpread => "G-spread, bp", "G-спред, б. п.";
    Curve => "Curve", "Кривая";
    Tenor => "Tenor, years", "Срок, лет";
    Rate => "Rate, %", "Ставка, %";
    RateAt { years: f64 } => "{years}-year rate, %", "{years}-летняя ставка, %";
    Days => "Days", "Дней";
    Payment => "Payment", "Выплата";
    PresentValue => "Present value", "Приведённая стоимость";
    PerBond => "Money per bond", "На одну облигацию";
    FlowsChart => "Cash flows and their present values", "Выплаты и их приведённая стоимость";
    Working => "Working", "Ход расчёта";
    Total => "Total", "Итого";
    Complete => "Complete", "Итог полный";
});
