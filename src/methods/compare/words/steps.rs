//! The headings and steps of the working.

use crate::diagnostics::phrases;
use crate::math::day_count::DayCount;
use crate::methods::compare::source::Source;
use crate::model::pricing::{Compounding, Pricing};
use crate::model::{CleanPrice, Date, Level, Money, Percent, Spread, Text};

phrases! {
    /// The parts of the working.
    Heading {
        Prices => "The three prices", "Цены по трём методикам";
        ImpliedSpread => "The spread in the reference price", "Спред, заложенный в цену для сверки";
        Sensitivity => "Sensitivity to the spread (IFRS 13)", "Чувствительность к спреду (МСФО 13)";
        BookValue => "Book value", "Балансовая стоимость";
        Gap { from: Source, to: Source } =>
            "The gap: {from} → {to}",
            "Разложение разницы: {from} → {to}";
        Flows { source: Source } => "Discounted flows: {source}", "Дисконтированные выплаты: {source}";
    }
}

phrases! {
    /// A step of the working.
    Step {
        // The reference price and the book value.
        Price { source: Source, dirty: Money, level: Level } =>
            "{source}: {dirty} for one security, with any accrued interest. Level {level}.",
            "{source}: {dirty} за одну бумагу с учётом НКД. Уровень {level}.";
        Reference { source: Source } => "The reference price: {source}.", "Цена для сверки: {source}.";
        LevelOneOnClosedDay =>
            "The valuation date has no trading, so a Level 1 price of the last trading day comes before a model’s.",
            "В дату оценки торгов нет, поэтому цена уровня 1 за последний торговый день имеет приоритет перед модельной.";
        ExchangeRate { currency: Text, rate: f64, date: Date } =>
            "One {currency} is RUB {rate}, by the rate of {date}.",
            "Курс {currency} на {date}: {rate} руб.";
        SpreadOfModel { spread: Spread } =>
            "The method’s own flows, curve and convention give its price at a spread of {spread}.",
            "Выплаты, кривая и способ дисконтирования самой методики дают её цену при спреде {spread}.";
        SpreadOfQuote { spread: Spread } =>
            "The price comes from no model. To the nearest put or maturity, its Z-spread over the currency’s curve is {spread}.",
            "Цена получена не по модели. Её Z-спред к кривой валюты до ближайшей оферты или погашения равен {spread}.";
        YieldOfQuote { rate: Percent } =>
            "The price comes from no model, and its currency has no curve. Its yield to the nearest put or maturity, {rate}, stands in for the spread.",
            "Цена получена не по модели, а кривой для её валюты нет. Вместо спреда взята доходность до ближайшей оферты или погашения: {rate}.";
        Shifted { shift: Spread, wider: Money, narrower: Money } =>
            "With the spread {shift} wider the bond is worth {wider}, and with it as much narrower {narrower}. The payments and their horizon are held.",
            "При расширении спреда на {shift} облигация стоит {wider}, при таком же сужении — {narrower}. Выплаты и горизонт не меняются.";
        PositionShifted { quantity: f64, wider: Money, narrower: Money } =>
            "The position of {quantity} changes by {wider} and by {narrower}.",
            "Стоимость позиции в {quantity} шт. меняется на {wider} и на {narrower} соответственно.";
        Difference { book: Money, value: Money, difference: Money } =>
            "The book value, {book}, less the position at the reference price, {value}, is {difference}.",
            "Балансовая стоимость {book} за вычетом стоимости позиции по цене для сверки {value} составляет {difference}.";
        BookSpread { each: Money, implied: Spread, difference: Spread } =>
            "The book value is {each} a bond. The same flows are worth that at {implied}, a difference of {difference}.",
            "Балансовая стоимость одной облигации — {each}. Те же выплаты стоят столько при {implied}; разница — {difference}.";
        MaterialShare { size: Option<Percent>, most: Percent } =>
            "The difference is {size} of the fair value. It is material past {most}, or if the fair value is zero.",
            "Расхождение составляет {size} справедливой стоимости. Оно существенно, если превышает {most} или если эта стоимость равна нулю.";
        MaterialAmount { size: Money, most: Money } =>
            "The difference is RUB {size}. It is material past RUB {most}.",
            "Расхождение составляет {size} руб. Оно существенно, если превышает {most} руб.";
        Misstatement { lowest: Money, highest: Money, book: Money, misstatement: Money } =>
            "The methods’ values and ranges support {lowest} to {highest} for the position. The misstatement is the distance from the book value, {book}, to that range: {misstatement}.",
            "Оценки и диапазоны методик подтверждают стоимость позиции от {lowest} до {highest}. Искажение — отклонение балансовой стоимости {book} от этого диапазона: {misstatement}.";
        Corridor { price: CleanPrice, lower: CleanPrice, upper: CleanPrice } =>
            "The book value stands for a clean price of {price}. NSD’s corridor is {lower} to {upper}.",
            "Балансовой стоимости соответствует чистая цена {price}. Коридор НРД — от {lower} до {upper}.";

        // The gap between two models.
        GapStart { value: Money } =>
            "The first model gives {value}. Its inputs are replaced one at a time; another order would give other parts, with the same sum.",
            "Первая модель даёт {value}. Её исходные данные заменяются по одному; при другом порядке слагаемые будут другими, а сумма — той же.";
        GapHorizon { from: Option<Date>, to: Option<Date>, value: Money } =>
            "Horizon: the payments to {to} in place of those to {from} give {value}.",
            "Горизонт: выплаты до {to} вместо выплат до {from} дают {value}.";
        GapCurve { from: Vec<Text>, to: Vec<Text>, value: Money } =>
            "Curve: {to} in place of {from} gives {value}.",
            "Кривая: {to} вместо {from} даёт {value}.";
        GapSpread { from: Spread, to: Spread, value: Money } =>
            "Spread: {to} in place of {from} gives {value}.",
            "Спред: {to} вместо {from} даёт {value}.";
        GapSpreadUnlike { from: Spread, from_kind: SpreadKind, to: Spread, to_kind: SpreadKind, value: Money } =>
            "Spread: {to} ({to_kind}) in place of {from} ({from_kind}) gives {value}. The two are not on one scale. Only the number is replaced here, and the change of compounding is counted in the next step.",
            "Спред: {to} ({to_kind}) вместо {from} ({from_kind}) даёт {value}. Напрямую эти спреды несопоставимы. Здесь заменяется только число, а смена способа начисления учтена в следующем шаге.";
        GapConvention { from: Discounting, to: Discounting, value: Money } =>
            "Convention: {to} in place of {from} gives {value}, the second model’s value.",
            "Способ дисконтирования: {to} вместо прежнего ({from}) даёт {value} — стоимость по второй модели.";
        GapAdjustment { from: Money, to: Money, adjustment: Money } =>
            "After rounding and any expert adjustment the prices are {from} and {to}, which adds {adjustment} to the gap.",
            "После округления и экспертных корректировок цены равны {from} и {to}; это добавляет к разнице {adjustment}.";
    }
}

phrases! {
    /// How a model turns a rate into a discount factor.
    Discounting {
        Annual { day_count: DayCount } =>
            "annual compounding on {day_count}",
            "ежегодное начисление по базе {day_count}";
        AnnualRounded { day_count: DayCount } =>
            "annual compounding on {day_count} with rates rounded to 0.01%",
            "ежегодное начисление по базе {day_count} с округлением ставок до 0,01%";
        Continuous { day_count: DayCount } =>
            "continuous compounding on {day_count}",
            "непрерывное начисление по базе {day_count}";
    }
}

impl From<&Pricing> for Discounting {
    fn from(pricing: &Pricing) -> Self {
        let day_count = pricing.convention.day_count;
        match pricing.convention.compounding {
            Compounding::Continuous => Self::Continuous { day_count },
            Compounding::Annual if pricing.base.rounded => Self::AnnualRounded { day_count },
            Compounding::Annual => Self::Annual { day_count },
        }
    }
}

phrases! {
    /// A spread's compounding.
    SpreadKind {
        Annual => "annual", "ежегодное начисление";
        Continuous => "continuous", "непрерывное начисление";
    }
}

impl From<Compounding> for SpreadKind {
    fn from(compounding: Compounding) -> Self {
        match compounding {
            Compounding::Annual => Self::Annual,
            Compounding::Continuous => Self::Continuous,
        }
    }
}
