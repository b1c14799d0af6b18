//! The titles and column headings of the working's tables.

use crate::diagnostics::phrases;

phrases!(Head {
    Regression => "The returns behind β", "Доходности для расчёта β";
    Chain => "The price, day by day", "Стоимость по дням";
    DailySpreads => "Daily spreads", "Дневные спреды";
    BondSpreads => "Each bond’s spread, day by day", "Спреды облигаций по дням";
    DefaultFrequencies => "Default frequencies", "Частота дефолтов";
    MonthlyRates => "Monthly market rates", "Рыночные ставки по месяцам";
    Date => "Date", "Дата";
    Security => "Security", "Бумага";
    Close => "Close", "Цена закрытия";
    Index => "Index", "Индекс";
    ShareReturn => "Share’s return, %", "Доходность акции, %";
    IndexReturn => "Index’s return, %", "Доходность индекса, %";
    YearRate => "1-year rate, %", "Ставка КБД на 1 год, %";
    RiskFree => "Risk-free return, %", "Безрисковая доходность, %";
    Beta => "β", "β";
    FairPrice => "Fair value", "Справедливая стоимость";
    Yield => "Yield, %", "Доходность, %";
    Term => "Term on the curve, days", "Срок на кривой, дней";
    CurveRate => "Curve’s rate, %", "Ставка кривой, %";
    Spread => "Spread, bp", "Спред, б. п.";
    Bonds => "Bonds", "Выпусков";
    Group => "Rating group", "Рейтинговая группа";
    Year => "Year", "Год";
    Issuers => "Issuers", "Эмитентов";
    Defaults => "Defaults", "Дефолтов";
    Frequency => "Frequency, %", "Частота, %";
    MonthEnd => "Month ended", "Конец месяца";
    MarketRate => "Weighted average rate, %", "Средневзвешенная ставка, %";
});
