//! The words of the auditor's conclusion.

use crate::diagnostics::phrases;
use crate::model::{Money, Percent};

phrases!(Conclusion {
    Title => "Misstatements", "Искажения";
    SupportedFrom => "Supported value from", "Подтверждённая стоимость от";
    SupportedTo => "Supported value to", "Подтверждённая стоимость до";
    Misstatement => "Misstatement, RUB", "Искажение, руб.";
    MisstatementShare => "Misstatement, % of net assets", "Искажение, % СЧА";
    DifferenceShare => "Difference, % of net assets", "Расхождение, % СЧА";
    PastThreshold => "Difference past the threshold of net assets", "Расхождение выше порога от СЧА";
    MisstatementPastThreshold => "Misstatement past the threshold of net assets", "Искажение выше порога от СЧА";
    NetAssets => "Net assets, RUB", "СЧА, руб.";
    Overstatements => "Overstatements", "Завышений";
    Overstated => "Overstated, RUB", "Завышение, руб.";
    Understatements => "Understatements", "Занижений";
    Understated => "Understated, RUB", "Занижение, руб.";
    Measure => "Measure", "Показатель";
    Roubles => "RUB", "Руб.";
    Share => "% of net assets", "% СЧА";
    Past => "Past the threshold", "Выше порога";
    AboveRange => "Book value above the supported range", "Балансовая стоимость выше подтверждённого диапазона";
    BelowRange => "Book value below the supported range", "Балансовая стоимость ниже подтверждённого диапазона";
    NetMisstatement => "Net misstatement", "Искажение в целом";
    NetDifference => "Difference from the reference prices", "Расхождение с ценами для сверки";
    AgainstGiven { net_assets: Money, threshold: Percent } =>
        "Net assets are RUB {net_assets}, as given in the settings. The threshold is {threshold} of them.",
        "СЧА задана в настройках: {net_assets} руб. Порог — {threshold} от неё.";
    AgainstOwnSum { net_assets: Money, threshold: Percent } =>
        "Net assets are RUB {net_assets}: the positions at their reference prices, with the accounts and deposits that were loaded. The threshold is {threshold} of them.",
        "СЧА равна {net_assets} руб.: позиции по ценам для сверки вместе с загруженными счетами и вкладами. Порог — {threshold} от неё.";
    Incomplete =>
        "These sums are INCOMPLETE: some position was not reconciled, or some input was not read.",
        "Эти суммы НЕПОЛНЫЕ: сверены не все позиции или прочитаны не все данные.";
    OurLevel => "Level of the reference price", "Уровень цены для сверки";
    BookLevel => "Level in the books", "Уровень в учёте";
    PreviousLevel => "Previous level", "Предыдущий уровень";
    Disputed => "Level disputed", "Уровень не подтверждён";
    DisputedLevels => "Levels that we dispute", "Неподтверждённые уровни";
    Transfer => "Moved between levels", "Перевод между уровнями";
    Transfers => "Transfers between levels (IFRS 13.93)", "Переводы между уровнями (п. 93 МСФО 13)";
    TransfersIn => "Transfers in, RUB", "Переведено на уровень, руб.";
    TransfersOut => "Transfers out, RUB", "Переведено с уровня, руб.";
    Unobservable =>
        "Level 3: unobservable spreads, in annual compounding (IFRS 13.93)",
        "Уровень 3: ненаблюдаемые спреды при ежегодном начислении (п. 93 МСФО 13)";
    UnobservableSpread => "Level 3 spread, bp", "Спред уровня 3, б. п.";
    LowestSpread => "Lowest Level 3 spread, bp", "Наименьший спред уровня 3, б. п.";
    HighestSpread => "Highest Level 3 spread, bp", "Наибольший спред уровня 3, б. п.";
    MeanSpread => "Weighted mean Level 3 spread, bp", "Средневзвешенный спред уровня 3, б. п.";
});
