//! The labels of the results and of their charts.

use crate::diagnostics::{Msg, phrases};
use crate::model::Date;

phrases!(View {
    Method => "Method", "Метод";
    Lower => "Corridor from, %", "Коридор от, %";
    Upper => "Corridor to, %", "Коридор до, %";
    TestedLower => "Tested range from, %", "Проверенный диапазон от, %";
    TestedUpper => "Tested range to, %", "Проверенный диапазон до, %";
    Variant => "Variant", "Вариант";
    TwoRanges =>
        "The corridor is NSD’s. It shows how widely the observed prices scatter, and allows nothing for the model being wrong, so the true price is often outside it. The tested range is Fairbond’s. It shows how far the same calculation missed when bonds with known prices were hidden from it. Judge a model price by the tested range.",
        "Коридор рассчитан по методике НРД. Он отражает разброс наблюдаемых цен и не учитывает ошибку самой модели, поэтому истинная цена часто лежит за его пределами. Проверенный диапазон рассчитан Fairbond: он показывает, насколько ошибался тот же расчёт, когда от него скрывали облигации с известными ценами. Точность модельной цены оценивайте по проверенному диапазону.";
    NoTestedRange =>
        "The corridor shows how widely the observed prices scatter, and allows nothing for the model being wrong, so the true price is often outside it. This price has no tested range, which would measure that error. It takes prices of more bonds of the same kind, or of more days, and the back-test switched on.",
        "Коридор отражает разброс наблюдаемых цен и не учитывает ошибку самой модели, поэтому истинная цена часто лежит за его пределами. Проверенного диапазона, который измеряет эту ошибку, у этой цены нет. Для него нужны цены большего числа похожих облигаций или за большее число дней, а сам расчёт должен быть включён в настройках.";
    MarketCorridor =>
        "This is a market price. Its corridor shows how widely the day’s trades scatter. Only a model price has a tested range.",
        "Это рыночная цена. Её коридор отражает разброс цен сделок за день. Проверенный диапазон рассчитывается только для модельных цен.";
    DailyResultsOnly { date: Date } =>
        "For {date} there are only the day’s results, and no single trades to draw.",
        "За {date} есть только итоги торгов; данных об отдельных сделках для графика нет.";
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
