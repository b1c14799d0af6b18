//! Net assets: settings, names and the labels of the view.

mod cash;
mod model;
mod prices;

use super::groups::Group;
use super::statement::Class;
use super::steps::{Head, Source};
use super::{DepositValue, Key, NsdPrices};
use crate::diagnostics::{catalogue, phrases};
use crate::model::{Level, Rate, Text};

catalogue!(Key {
    nsd_prices => "NSD’s prices", "Цены НРД";
    deposit_value => "Deposits count at", "Вклады включаются в СЧА";
    capm_days => "CAPM: most working days with no Level 1 price", "CAPM: предельное число рабочих дней без цены уровня 1";
    beta_days => "CAPM: trading days behind β", "CAPM: торговых дней для расчёта β";
    index_mean_days => "CAPM: trading days in the mean that replaces a missing index", "CAPM: торговых дней в среднем, заменяющем пропуск индекса";
    share_index => "CAPM: market index", "CAPM: рыночный индикатор";
    spread_days => "Trading days in a spread’s median", "Торговых дней в медиане спреда";
    government_index => "Index for government bonds", "Индекс государственных облигаций";
    group_1_index => "Index for group I", "Индекс группы I";
    group_2_index => "Index for group II", "Индекс группы II";
    group_3_index => "Index for group III", "Индекс группы III";
    close_notches => "A close rating is within, notches", "Близкий рейтинг: отклонение, ступеней";
    analogue_days => "An analogue’s duration is within, days", "Отклонение дюрации аналога, дней";
    appraisal_months => "An appraiser’s report lasts, months", "Срок действия отчёта оценщика, мес.";
    deposit_rate_months => "Months in the deviation of deposit rates", "Месяцев в расчёте волатильности ставок по вкладам";
});

catalogue!(NsdPrices {
    Pasted => "As pasted", "Из таблицы цен";
    Own => "Our own re-performance", "Наш повторный расчёт";
});

catalogue!(DepositValue {
    Accrued => "Balance plus interest", "По остатку с процентами";
    Present => "Present value", "По приведённой стоимости";
});

catalogue!(Source {
    Bid => "Bid", "Цена спроса";
    Wap => "Weighted average price", "Средневзвешенная цена";
    Close => "Close", "Цена закрытия";
    MarketPrice3 => "Market price 3", "Рыночная цена 3";
    Capm => "CAPM", "Модель CAPM";
    Nsd => "NSD’s price", "Цена НРД";
    Model => "Model", "Модель";
    Appraiser => "Appraiser’s report", "Отчёт оценщика";
    MainIssue => "Main issue’s price", "Цена основного выпуска";
    Conversion => "Conversion", "Конвертация";
    Zero => "ZERO: no spread", "НОЛЬ: нет спреда";
});

catalogue!(Group {
    Government => "government", "государственные";
    First => "I", "I";
    Second => "II", "II";
    Third => "III", "III";
    Fourth => "IV", "IV";
});

catalogue!(Class {
    Cash => "Cash", "Денежные средства";
    Deposits => "Deposits", "Вклады";
    Bonds => "Bonds", "Облигации";
    Shares => "Shares", "Акции";
    Payables => "Payables", "Кредиторская задолженность";
});

catalogue!(Head {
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

phrases!(NavText {
    SharePrice => "Share price", "Цена акции";
    Roubles => "Value, RUB", "Стоимость, руб.";
    PriceSource => "Price from", "Источник цены";
    Statement => "Statement of net assets", "Расчёт стоимости чистых активов";
    ByClassAndLevel => "By asset class and level, RUB", "По видам активов и уровням, руб.";
    Item => "Item", "Статья";
    Name => "Account or deposit", "Счёт или вклад";
    WithInterest => "Balance with interest, RUB", "Остаток с процентами, руб.";
    Present => "Present value, RUB", "Приведённая стоимость, руб.";
    AtLevel { level: Level } => "Level {level}", "Уровень {level}";
    NoLevel => "Outside the levels", "Вне уровней";
    NetAssets => "Net assets", "Стоимость чистых активов";
    Headline => "Net assets, RUB", "Стоимость чистых активов, руб.";
    HeadlineIncomplete => "Net assets, RUB: INCOMPLETE", "Стоимость чистых активов, руб.: ИТОГ НЕПОЛНЫЙ";
    Assets => "Assets, RUB", "Активы, руб.";
    Owed => "Payables, RUB", "Обязательства, руб.";
    Positions => "Positions", "Позиции";
    Others { count: usize } => "Others: {count}", "Прочие: {count}";
    ZeroPositions { count: usize, ids: Vec<Text> } = "nav.zero_positions" => "Positions that count at ZERO in net assets: {count} ({ids}). Open each to see why.",
        "Позиций, включённых в СЧА по НУЛЕВОЙ стоимости: {count} ({ids}). Откройте каждую, чтобы увидеть причину.";
    ZeroPrices { count: usize, ids: Vec<Text> } = "nav.zero_prices" => "Securities with no position that are priced at ZERO: {count} ({ids}).",
        "Бумаг с НУЛЕВОЙ стоимостью, по которым нет позиции: {count} ({ids}).";
    ZeroHere = "nav.zero_here" => "This security is priced at ZERO. The working below says why.", "Стоимость этой бумаги равна НУЛЮ. Причина — в расчёте ниже.";
    SpreadsChart => "Daily spreads and their median", "Дневные спреды и их медиана";
    Median => "Median", "Медиана";
    DailyReturns => "Daily returns", "Дневные доходности";
    Slope { beta: f64 } => "β = {beta}", "β = {beta}";
    Analogues => "Analogues", "Аналоги";
    TickAnalogues { days: f64 } => "The bond’s duration is {days} days. Tick the analogues to take its spread from.",
        "Дюрация облигации — {days} дн. Отметьте аналоги, по которым определяется её спред.";
    Proposed { id: Text, days: f64, rate: Rate } => "{id}: duration {days} days, yield {rate}", "{id}: дюрация {days} дн., доходность {rate}";
    Chosen { id: Text } => "{id}: from the analogues table", "{id}: из таблицы аналогов";
});
