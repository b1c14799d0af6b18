//! The titles, headings and cells of the working's tables.

use crate::diagnostics::phrases;
use crate::model::Date;

phrases!(Caption {
    Date => "Date", "Дата";

    // §3: the window, the passes and the trades.
    WindowDays => "The window’s days", "Дни периода истории";
    Passes => "The filter, pass by pass", "Шаги фильтрации";
    Pass => "Pass", "Шаг";
    TradesLeft => "Trades kept", "Осталось сделок";
    Centre => "μ, %", "μ, %";
    Sigma => "σ, points", "σ, п.";
    Deviation => "ς, points", "ς, п.";
    HalfWidth => "Interval’s half-width, points", "Полуширина интервала, п.";
    LastPrice => "Last market price, %", "Прошлая рыночная цена, %";
    Dropped => "Dropped, %", "Исключена сделка, %";
    Trades => "The day’s trades, by price", "Сделки дня по возрастанию цены";
    DroppedTrades { most: usize } =>
        "The trades that were dropped, {most} at the most",
        "Исключённые сделки (не более {most})";
    TradeNumber => "No. in the day", "№ за день";
    Price => "Price, %", "Цена, %";
    Quantity => "Quantity", "Количество";
    Weight => "Weight w", "Вес w";
    Outcome => "Outcome", "Итог";

    // §4.4: the observations and the filters.
    Observations { date: Date, shown: usize, count: usize } =>
        "Observations of {date} ({shown} of {count})",
        "Наблюдения за {date} ({shown} из {count})";
    Observation => "Security", "Бумага";
    Source => "Source", "Источник";
    FromTrades => "Method 1", "Метод 1";
    FromQuote => "Quote", "Котировка";
    FromIndex => "Index", "Индекс";
    Tenor => "Term, years", "Срок, лет";
    LowerSpread => "Lower, bp", "Нижняя граница, б. п.";
    Spread => "Spread, bp", "Спред, б. п.";
    UpperSpread => "Upper, bp", "Верхняя граница, б. п.";
    OnCurve => "Curve, bp", "Кривая, б. п.";
    Noise => "Noise, bp", "Шум, б. п.";
    States => "The filters’ states", "Состояния фильтров";
    Curve => "Curve", "Кривая";
    MiddleCurve => "Main", "Основная";
    LowerCurve => "Lower", "Нижняя";
    UpperCurve => "Upper", "Верхняя";
    StateWeight { name: &'static str } => "{name}, bp", "{name}, б. п.";
    StateDecay { name: &'static str } => "{name}, years", "{name}, лет";

    // §6: the options.
    Options => "The options, from the last back", "Опционы, начиная с последнего";
    Right => "Option", "Опцион";
    Call => "Call", "Колл-опцион";
    Put => "Put", "Оферта";
    HoldingValue => "Value of holding on", "Форвардная стоимость";
    Strike => "Strike", "Цена исполнения";
    OptionValue => "Value on the date", "Стоимость на дату";
    IsExercised => "Exercised", "Исполняется";
});
