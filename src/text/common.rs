//! Labels that several methods share, and the words of a run as a whole.

use super::phrases;
use crate::model::{Date, Text, Value};

phrases!(Label, "label" {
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
    Days => "Days", "Дней";
    Payment => "Payment", "Выплата";
    PresentValue => "Present value", "Приведённая стоимость";
    PerBond => "Money per bond", "На одну облигацию";
    FlowsChart => "Cash flows and their present values", "Выплаты и их приведённая стоимость";
    Total => "Total", "Итого";
    Complete => "Complete", "Итог полный";
});

phrases!(CurveText, "curves" {
    RateAt { years: f64 } => "{years}-year rate, %", "{years}-летняя ставка, %";
    Shape => "Zero-coupon curve", "Кривая бескупонной доходности";
    History => "The curve’s history", "История кривой";
    CompareWith => "Compare with the day", "Сравнить с датой";
    PublishedTenors => "Rates at the published tenors", "Ставки на публикуемые сроки";
    Points { count: usize } => "Annually compounded zero rates, joined linearly and held flat outside. Points: {count}.",
        "Эффективные бескупонные ставки: между точками — линейно, за их пределами — постоянны. Точек: {count}.";
    Parameters { bumps: Vec<Value> } => "The exchange’s curve. G(t) is continuous and in basis points; b₁ = 0.6, each next b is 1.6 times the last, a₁ = 0, and each next a is the last a plus the last b. G₁ to G₉: {bumps}.",
        "КБД Московской биржи. G(t) — непрерывная ставка в базисных пунктах; b₁ = 0,6, каждое следующее b в 1,6 раза больше, a₁ = 0, каждое следующее a равно сумме предыдущих a и b. G₁–G₉: {bumps}.";
});

phrases!(Run, "run" {
    DateFromCase { date: Date } => "Valued at {date}, the case’s saved date.", "Оценка на {date} — дату, сохранённую в расчёте.";
    DateFromMarket { date: Date } => "Valued at {date}, the latest date in the market data.", "Оценка на {date} — последнюю дату в рыночных данных.";
    NoDate => "There is no valuation date, and the market data has no dates to take one from. Give a date.",
        "Дата оценки не задана, а в рыночных данных дат нет. Укажите дату.";
    Sample => "This is the sample. OFZ 26238 and the rouble curve of 2026-03-30 are the Moscow Exchange’s; everything else is invented.",
        "Это пример. ОФЗ 26238 и КБД на 30.03.2026 — данные Московской биржи; всё остальное вымышлено.";
    NoSecurities => "There is nothing to value. Paste a securities table or a bond’s cash flows.",
        "Оценивать нечего. Вставьте таблицу бумаг или график выплат облигации.";
    AlreadyLoaded => "These tables are already in the case, so nothing was added.", "Эти таблицы уже загружены, поэтому ничего не добавлено.";
    Heading { method: crate::evaluate::Method, date: Option<Date> } => "{method}, {date}", "{method}, {date}";
});

super::catalogue!(crate::evaluate::Method, "method" {
    Analytics => "Bond analytics", "Показатели облигаций";
    Stress => "Stress prices", "Стрессовые цены";
    Ncc => "Fair value by NCC", "Справедливая стоимость по методике НКЦ";
    Nsd => "Fair value by NSD", "Справедливая стоимость по методике НРД";
    Nav => "Net assets", "Стоимость чистых активов";
    Compare => "Comparison and reconciliation", "Сравнение методик и сверка";
    Curve => "Curves", "Кривые";
});
