//! What a floater says: its steps, warnings and errors.

use crate::diagnostics::phrases;
use crate::model::{Date, Money, Percent, Text};

phrases!(
/// The table of fixings behind a coupon or the accrued interest.
Heading {
    FixingsOfCoupon { date: Date } => "Fixings behind the coupon of {date}", "Фиксинги, по которым рассчитан купон от {date}";
    FixingsOfAccrued => "Fixings behind the accrued interest", "Фиксинги, по которым начислен НКД";
    FirstDay => "Index of the days from", "Индекс за дни начиная с";
    Days => "Days", "Дней";
    FixedOn => "Date of the fixing", "Дата фиксинга";
    Index => "Index, %", "Индекс, %";
    YearDays => "Days in the year", "Дней в году";
    CouponRate => "Coupon rate, %", "Ставка купона, %";
    YearsSinceFixing => "Years since the fixing", "Лет с даты фиксинга";
    Growth => "Growth of the index", "Коэффициент роста индекса";
    Face => "Face", "Номинал";
    Margin => "Margin, %", "Надбавка, %";
    Floor => "Floor, %", "Минимальная ставка, %";
    Cap => "Cap, if any, %", "Максимальная ставка, если есть, %";
    IndexOfPeriod => "Index of the period, %", "Индекс за период, %";
    Years => "Years of interest", "Срок начисления, лет";
    Coupon => "Coupon", "Купон";
    Accrued => "Accrued interest", "НКД";
});

phrases!(FloatingNote {
    Average { index: Text, lag: i32, margin: Percent } => "Each day after a period’s start earns {index} of {lag} days earlier, plus {margin}.",
        "За каждый день после начала периода начисляется ставка {index} на {lag} дн. раньше плюс {margin}.";
    Compound { index: Text, lag: i32, margin: Percent } => "A period earns the growth of {index}, compounded at each fixing and taken {lag} days earlier, plus {margin} a year.",
        "Доход за период — прирост индекса {index} с капитализацией в дни фиксинга и сдвигом на {lag} дн. назад плюс {margin} годовых.";
    Advance { index: Text, lag: i32, margin: Percent } => "A period’s rate is {index} of {lag} days before its start, plus {margin}.",
        "Ставка периода равна ставке {index} за {lag} дн. до его начала плюс {margin}.";
    PastMean { index: Text, lag: i32, margin: Percent } => "A period’s rate is set {lag} working {lag|day|days} before its start. It is the mean of {index} over the calendar days of the six months before that, rounded to 0.01, plus {margin}. A coupon that is listed before it is set is projected anew.",
        "Ставка периода определяется за {lag} {lag|рабочий день|рабочих дня|рабочих дней} до его начала. Она равна средней ставке {index} за календарные дни предшествующих шести месяцев, округлённой до 0,01, плюс {margin}. Купон, указанный в графике до определения ставки, заменён прогнозом.";
    Limits { floor: Option<Percent>, cap: Option<Percent> } => "The limits apply to the index plus the margin. Floor: {floor}. Cap: {cap}.",
        "Ограничения применены к сумме индекса и надбавки. Минимальная ставка: {floor}. Максимальная: {cap}.";
    Accrued { start: Date, accrued: Money } => "Interest has accrued day by day from {start}, by the fixings: {accrued}.",
        "НКД начислен по фиксингам за каждый день после {start}: {accrued}.";
    ProjectedOnCurve { from: Date, index: Text } => "Coupons from {from} are not fixed yet. Each day to come takes the forward rate of curve {index}.",
        "Купоны начиная с {from} ещё не определены. На каждый будущий день взята форвардная ставка кривой {index}.";
    LastCouponRepeated { coupon: Money, date: Date } => "There is no index curve, so the yield and the duration follow the exchange: later coupons repeat the last known one, {coupon} of {date}.",
        "Кривой индекса нет, поэтому доходность и дюрация рассчитаны как на бирже: следующие купоны повторяют последний известный, {coupon} от {date}.";
    NoCouponToRepeat => "No whole coupon is known yet, so the yield counts the projected coupons, where the exchange would repeat the last one.",
        "Ни один купон ещё не известен полностью, поэтому доходность рассчитана по прогнозным купонам, а не по последнему известному, как на бирже.";
    ProjectedAtLastFixing { from: Date, index: Text, rate: Percent, fixed_on: Date } = "floater.projected" => "Coupons from {from} are not fixed yet, and there is no curve of {index}. The days to come take its last fixing, {rate} of {fixed_on}.",
        "Купоны начиная с {from} ещё не определены, а кривой {index} нет. На будущие дни взят последний фиксинг: {rate} от {fixed_on}.";
    RuleAssumed { lag: i32 } = "floater.rule_assumed" => "The fixing rule is not given, so the usual one is taken: each day earns the index of {lag} days earlier. Check it against the terms of issue.",
        "Способ фиксинга не указан, поэтому принят обычный: за каждый день начисляется индекс на {lag} дн. раньше. Сверьте его с условиями выпуска.";
    NoMargin = "floater.no_margin" => "The margin over the index is not given, and is taken as zero. If it is zero, enter 0.",
        "Надбавка к индексу не указана и принята равной нулю. Если она действительно нулевая, введите 0.";
    AccruedWithoutFixings { index: Text } = "floater.accrued_without_fixings" => "This bond earns {index} day by day, but its fixings are not given. The accrued interest is only an estimate.",
        "Доход по облигации начисляется ежедневно по ставке {index}, но её фиксинги не загружены. НКД рассчитан приблизительно.";
    OldKeyRate { last: Date, rate: Percent, date: Date } = "floater.old_key_rate" => "The last key rate given is {rate}, from {last}. It is taken to hold on {date}. If it does, add a row for that day.",
        "Последняя загруженная ключевая ставка — {rate} с {last}. Принято, что она действует и {date}. Если это так, добавьте строку на эту дату.";
    FixingsEndEarly { index: Text, last: Date, date: Date } = "floater.fixings_end_early" => "The fixings of {index} end on {last}, and later days take that rate. The accrued interest is only an estimate. Add the fixings up to {date}.",
        "Фиксинги {index} заканчиваются {last}, и на следующие дни взята эта ставка. НКД рассчитан приблизительно. Добавьте фиксинги по {date}.";
    NoFixing { index: Text, day: Date } = "floater.no_fixing" => "The coupon needs the rate of {index} on {day}. Add its fixings from that day on.",
        "Для расчёта купона нужна ставка {index} на {day}. Добавьте её значения начиная с этой даты.";
    StaleFixings { index: Text, last: Date, date: Date } = "floater.stale_fixings" => "There is no fixing of {index} for over 14 days after {last}. Add the fixings up to {date}.",
        "После {last} фиксингов {index} нет более 14 дней. Добавьте фиксинги по {date}.";
});
