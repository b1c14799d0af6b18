//! The labels of the view.

use crate::diagnostics::phrases;
use crate::model::{Level, Money, Rate, Text};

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
    Concluded { roubles: Money } => "Net assets are RUB {roubles}.", "Стоимость чистых активов равна {roubles} руб.";
    NotConcluded => "Net assets cannot be stated, because some item was not read or not valued.",
        "Стоимость чистых активов определить нельзя: не все статьи прочитаны или оценены.";
    Headline => "Net assets, RUB", "Стоимость чистых активов, руб.";
    HeadlineIncomplete =>
        "Net assets, RUB: INCOMPLETE",
        "Стоимость чистых активов, руб.: ИТОГ НЕПОЛНЫЙ";
    Assets => "Assets, RUB", "Активы, руб.";
    Owed => "Payables, RUB", "Обязательства, руб.";
    Positions => "Positions", "Позиции";
    Others { count: usize } => "{count} other {count|position|positions}", "Ещё {count} {count|позиция|позиции|позиций}";
    SpreadsChart => "Daily spreads and their median", "Дневные спреды и их медиана";
    Median => "Median", "Медиана";
    DailyReturns => "Daily returns", "Дневные доходности";
    Slope { beta: f64 } => "β = {beta}", "β = {beta}";
    Analogues => "Analogues", "Аналоги";
    TickAnalogues { days: f64 } =>
        "The bond’s duration is {days} days. Tick the analogues to take its spread from.",
        "Дюрация облигации — {days} дн. Отметьте аналоги, по которым определяется её спред.";
    Proposed { id: Text, days: f64, rate: Rate } =>
        "{id}: duration {days} days, yield {rate}",
        "{id}: дюрация {days} дн., доходность {rate}";
    Chosen { id: Text } => "{id}: from the analogues table", "{id}: из таблицы аналогов";
});
