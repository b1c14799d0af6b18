//! The labels of the results and of their charts.

use crate::diagnostics::{Msg, phrases};
use crate::model::Date;

phrases!(View {
    Method => "Method", "Метод";
    Lower => "Corridor from, %", "Коридор от, %";
    Upper => "Corridor to, %", "Коридор до, %";
    ByMarket => "Method 1: market prices", "Метод 1: рыночные цены";
    ByCurve => "Method 2: issuer or peers", "Метод 2: эмитент или аналоги";
    ByIndex => "Method 3: sector or index", "Метод 3: сектор или индекс";
    NotValued => "Not valued", "Не оценено";
    Day => "Day shown in the charts", "День на графиках";
    TradesChart { date: Date } => "Trades of {date}", "Сделки за {date}";
    SomeTradesChart { date: Date, shown: usize, count: usize } => "Trades of {date} ({shown} of {count})", "Сделки за {date} ({shown} из {count})";
    NoTrades { date: Date } => "The bond has no trades on {date}.", "За {date} сделок с облигацией нет.";
    Untested => "Not tested: too little history", "Не проверялась: мало истории";
    Time => "Time", "Время";
    TradeNumber => "Trade’s number in the day", "Номер сделки за день";
    Corridor => "Corridor", "Коридор";
    Price => "Price", "Цена";
    CurveChart { curve: Msg, date: Date } => "Spread curve of {date}. {curve}", "Кривая спредов на {date}. {curve}";
    NoCurve { date: Date } => "Methods 2 and 3 have no spread curve for the bond on {date}.", "На {date} у методов 2 и 3 нет кривой спредов для этой облигации.";
    Bounds => "Lower and upper curves", "Нижняя и верхняя кривые";
    MarketSpreads => "Market prices", "Рыночные цены";
    QuotedSpreads => "Quotes", "Котировки";
    IndexSpread => "Index, with any issuer’s spread", "Индекс со спредом эмитента, если он есть";
    ThisBond => "This bond", "Эта облигация";
    HistoryChart => "Price history, by method", "История цены по методам";
    DayShown => "The day shown", "Выбранный день";
});
