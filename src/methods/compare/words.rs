//! Comparison and reconciliation.

use super::{Key, Part, Reference, Source, Step};
use crate::diagnostics::{catalogue, phrases};
use crate::model::Spread;

catalogue!(Source {
    Ncc => "NCC", "НКЦ";
    Nsd => "NSD", "НРД";
    Nav => "Trust manager", "Управляющий";
});

catalogue!(Reference {
    First => "NSD, else NCC, else the trust manager", "НРД, иначе НКЦ, иначе управляющий";
    Ncc => "NCC", "НКЦ";
    Nsd => "NSD", "НРД";
    Nav => "Trust manager", "Управляющий";
});

catalogue!(Key {
    reference => "Reference method", "Методика для сверки";
    materiality_pct => "Materiality, % of fair value", "Порог существенности, % справедливой стоимости";
    materiality_rub => "Materiality, RUB", "Порог существенности, руб.";
    shift_bp => "Spread shift, bp", "Сдвиг спреда, б. п.";
});

catalogue!(Part {
    Horizon => "Horizon", "Горизонт";
    Curve => "Curve", "Кривая";
    Spread => "Spread", "Спред";
    Convention => "Convention", "Способ дисконтирования";
    Adjustment => "Rounding and expert adjustment", "Округление и экспертная корректировка";
});

catalogue!(Step {
    Prices => "The three prices", "Цены по трём методикам";
    ImpliedSpread => "The spread in the reference price", "Спред, заложенный в цену для сверки";
    Sensitivity => "Sensitivity to the spread (IFRS 13)", "Чувствительность к спреду (МСФО 13)";
    BookValue => "Book value", "Балансовая стоимость";
    Gap { from, to } => "The gap: {from} → {to}", "Разложение разницы: {from} → {to}";
    Flows { source } => "Discounted flows: {source}", "Дисконтированные выплаты: {source}";

    Price { source, dirty, level } => "{source}: {dirty} for one security, with any accrued interest. Level {level}.",
        "{source}: {dirty} за одну бумагу с учётом НКД. Уровень {level}.";
    Reference { source } => "The reference price: {source}.", "Цена для сверки: {source}.";
    ExchangeRate { currency, rate, date } => "One {currency} is RUB {rate}, by the rate of {date}.", "Курс {currency} на {date}: {rate} руб.";
    SpreadOfModel { spread } => "The method’s own flows, curve and convention give its price at a spread of {spread}.",
        "Выплаты, кривая и способ дисконтирования самой методики дают её цену при спреде {spread}.";
    SpreadOfQuote { spread } => "The price comes from no model. To the nearest put or maturity, its Z-spread over the currency’s curve is {spread}.",
        "Цена получена не по модели. Её Z-спред к кривой валюты до ближайшей оферты или погашения равен {spread}.";
    YieldOfQuote { rate } => "The price comes from no model, and its currency has no curve. Its yield to the nearest put or maturity, {rate}, stands in for the spread.",
        "Цена получена не по модели, а кривой для её валюты нет. Вместо спреда взята доходность до ближайшей оферты или погашения: {rate}.";
    Shifted { shift, wider, narrower } => "With the spread {shift} wider the bond is worth {wider}, and with it as much narrower {narrower}. The payments and their horizon are held.",
        "При расширении спреда на {shift} облигация стоит {wider}, при таком же сужении — {narrower}. Выплаты и горизонт не меняются.";
    PositionShifted { quantity, wider, narrower } => "The position of {quantity} changes by {wider} and by {narrower}.",
        "Стоимость позиции в {quantity} шт. меняется на {wider} и на {narrower} соответственно.";
    Difference { book, value, difference } => "The book value, {book}, less the position at the reference price, {value}, is {difference}.",
        "Балансовая стоимость {book} за вычетом стоимости позиции по цене для сверки {value} составляет {difference}.";
    BookSpread { each, implied, difference } => "The book value is {each} a bond. The same flows are worth that at {implied}, a difference of {difference}.",
        "Балансовая стоимость одной облигации — {each}. Те же выплаты стоят столько при {implied}; разница — {difference}.";
    MaterialShare { size, most } => "The difference is {size} of the fair value. It is material past {most}, or if the fair value is zero.",
        "Расхождение составляет {size} справедливой стоимости. Оно существенно, если превышает {most} или если эта стоимость равна нулю.";
    MaterialAmount { size, most } => "The difference is RUB {size}. It is material past RUB {most}.", "Расхождение составляет {size} руб. Оно существенно, если превышает {most} руб.";
    Corridor { price, lower, upper } => "The book value stands for a clean price of {price}. NSD’s corridor is {lower} to {upper}.",
        "Балансовой стоимости соответствует чистая цена {price}. Коридор НРД — от {lower} до {upper}.";

    GapStart { value } => "The first model gives {value}. Its inputs are replaced one at a time; another order would give other parts, with the same sum.",
        "Первая модель даёт {value}. Её исходные данные заменяются по одному; при другом порядке слагаемые будут другими, а сумма — той же.";
    GapHorizon { from, to, value } => "Horizon: the payments to {to} in place of those to {from} give {value}.",
        "Горизонт: выплаты до {to} вместо выплат до {from} дают {value}.";
    GapCurve { from, to, value } => "Curve: {to} in place of {from} gives {value}.", "Кривая: {to} вместо {from} даёт {value}.";
    GapSpread { from, to, value } => "Spread: {to} in place of {from} gives {value}.", "Спред: {to} вместо {from} даёт {value}.";
    GapConvention { from, to, value } => "Convention: {to} in place of {from} gives {value}, the second model’s value.",
        "Способ дисконтирования: {to} вместо прежнего ({from}) даёт {value} — стоимость по второй модели.";
    GapAdjustment { from, to, adjustment } => "After rounding and any expert adjustment the prices are {from} and {to}, which adds {adjustment} to the gap.",
        "После округления и экспертных корректировок цены равны {from} и {to}; это добавляет к разнице {adjustment}.";
    Annual { day_count } => "annual compounding on {day_count}", "ежегодное начисление по базе {day_count}";
    AnnualRounded { day_count } => "annual compounding on {day_count} with rates rounded to 0.01%", "ежегодное начисление по базе {day_count} с округлением ставок до 0,01%";
    Continuous { day_count } => "continuous compounding on {day_count}", "непрерывное начисление по базе {day_count}";

    NotValued { source, why } = "compare.not_valued" => "{source}: no price. {why}", "{source}: цены нет. {why}";
    NotCovered = "compare.not_covered" => "The method does not cover this security.", "Методика не распространяется на эту бумагу.";
    NoExchangeRate { currency, date } = "compare.no_exchange_rate" => "There is no {currency} exchange rate on or before {date}, so the position is left out of the totals and listed after the differences in roubles.",
        "Нет курса {currency} на {date} или ранее, поэтому позиция не вошла в итоги и показана после расхождений в рублях.";
    StaleExchangeRate { currency, date } = "compare.stale_exchange_rate" => "The latest {currency} exchange rate is that of {date}.", "Последний известный курс {currency} относится к {date}.";
    NoSpread { why } = "compare.no_spread" => "No spread is found for the reference price, so there is no difference in basis points and no sensitivity. {why}",
        "Не найден спред, заложенный в цену для сверки, поэтому расхождение в базисных пунктах и чувствительность не рассчитаны. {why}";
    NoSensitivity { why } = "compare.no_sensitivity" => "There is no price at the shifted spread. {why}", "При сдвинутом спреде цены не существует. {why}";
    NoBookSpread { why } = "compare.no_book_spread" => "No spread gives the book value. {why}", "Ни один спред не даёт балансовую стоимость. {why}";
    NoSplit { from, to, why } = "compare.no_split" => "The gap {from} → {to} cannot be split. {why}", "Разницу {from} → {to} разложить не удалось. {why}";
    BookLacksAccrued { accrued } = "compare.book_lacks_accrued" => "The book value is short by just the position’s accrued interest, {accrued}. It should include it.",
        "Балансовая стоимость меньше справедливой как раз на НКД по позиции ({accrued}). Её нужно указывать с учётом НКД.";
    BookLooksLikePrice { book } = "compare.book_looks_like_price" => "The book value of {book} looks like a price in percent. Give the whole position in money, with accrued interest.",
        "Балансовая стоимость {book} похожа на цену в процентах. Укажите стоимость всей позиции в деньгах с учётом НКД.";
    BookLooksPerSecurity { book } = "compare.book_looks_per_security" => "The book value of {book} looks like that of one security. Give the whole position, with accrued interest.",
        "Балансовая стоимость {book} похожа на стоимость одной бумаги. Укажите стоимость всей позиции с учётом НКД.";
    BookLooksLikeThousands { book } = "compare.book_looks_like_thousands" => "The book value of {book} looks as if it is in thousands. Give it in full.",
        "Балансовая стоимость {book}, похоже, указана в тысячах. Укажите полную сумму.";
    BookLooksLikeRoubles { book, currency } = "compare.book_looks_like_roubles" => "The book value of {book} looks as if it is in roubles. Give it in the security’s currency, {currency}.",
        "Балансовая стоимость {book}, похоже, указана в рублях. Укажите её в валюте бумаги ({currency}).";
    BookHasOtherSign { book } = "compare.book_has_other_sign" => "The book value of {book} and the quantity have opposite signs. A short position has both negative.",
        "У балансовой стоимости {book} и количества разные знаки. У короткой позиции оба значения отрицательны.";

    NoReferencePrice { source, why } = "compare.no_reference_price" => "{source}: no price, so there is nothing to reconcile against. {why}", "{source}: цены нет, поэтому сверка невозможна. {why}";
    NoPrice = "compare.no_price" => "None of the three methods values this security, so there is nothing to reconcile against.",
        "Ни одна из трёх методик не оценила эту бумагу, поэтому сверка невозможна.";
});

phrases!(CompareText {
    Clean { source: Source } => "{source}, %", "{source}, %";
    Dirty { source: Source } => "{source}, money", "{source}, в деньгах";
    Level { source: Source } => "{source}, level", "{source}, уровень";
    Lower => "NSD corridor from, %", "Коридор НРД от, %";
    Upper => "NSD corridor to, %", "Коридор НРД до, %";
    Range => "Range of the prices, %", "Разброс цен, %";
    Reference => "Reference", "Сверка с";
    ReferenceClean { source: Source } => "Reference price ({source}), % of face", "Цена для сверки ({source}), % номинала";
    ReferenceMoney { source: Source } => "Reference price ({source})", "Цена для сверки ({source})";
    BookValue => "Book value", "Балансовая стоимость";
    BookPrice => "Book price, %", "Балансовая цена, %";
    Difference => "Book less fair value", "Расхождение";
    DifferenceShare => "Difference, %", "Расхождение, %";
    DifferenceSpread => "Difference, bp of spread", "Расхождение, б. п. спреда";
    DifferenceRoubles => "Difference, RUB", "Расхождение, руб.";
    Material => "Material", "Существенно";
    Outside => "Outside the NSD corridor", "Вне коридора НРД";
    WiderShare { shift: Spread } => "Spread +{shift}, %", "Спред +{shift}, %";
    NarrowerShare { shift: Spread } => "Spread −{shift}, %", "Спред −{shift}, %";
    Wider { shift: Spread } => "Spread +{shift}, position", "Спред +{shift}, по позиции";
    Narrower { shift: Spread } => "Spread −{shift}, position", "Спред −{shift}, по позиции";
    WiderRoubles { shift: Spread } => "Spread +{shift}, RUB", "Спред +{shift}, руб.";
    NarrowerRoubles { shift: Spread } => "Spread −{shift}, RUB", "Спред −{shift}, руб.";
    FairRoubles => "Fair value, RUB", "Справедливая стоимость, руб.";
    BookRoubles => "Book value, RUB", "Балансовая стоимость, руб.";
    Positions => "Positions", "Позиций";
    Totals => "Positions by level of the reference price", "Позиции по уровням цены для сверки";
    NetDifference => "Book less fair value, RUB", "Балансовая стоимость минус справедливая, руб.";
    GrossDifference => "Differences without netting, RUB", "Сумма расхождений по модулю, руб.";
    MaterialCount => "Material differences", "Существенных расхождений";
    OutsideCount => "Outside the NSD corridor", "Позиций вне коридора НРД";
    NoBookValues = "compare.no_book_values" => "To reconcile, paste positions with their quantities and book values.", "Для сверки вставьте позиции с количеством и балансовой стоимостью.";
    Largest => "The largest differences", "Наибольшие расхождения";
    Immaterial => "Not material", "Несущественно";
    Method => "Method", "Методика";
    SideBySide => "The methods side by side", "Сравнение методик";
    Corridor => "NSD corridor", "Коридор НРД";
    Part => "Cause", "Причина";
    Points => "Points of price", "В пунктах цены";
    NoGaps => "The gap between two prices is split only where both come from a model.", "Разница между ценами раскладывается, только если обе получены по модели.";
});
