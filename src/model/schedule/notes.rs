//! What a schedule says: its steps, warnings and errors.

use crate::diagnostics::phrases;
use crate::math::day_count::DayCount;
use crate::model::{Date, Money, Percent, Text};

phrases!(
/// A term that a schedule cannot do without, under its heading in the securities table.
Term {
    Face => "Face", "Номинал";
    CouponRate => "Coupon rate, %", "Ставка купона, %";
    CouponsPerYear => "Coupons a year", "Купонов в год";
    NextCouponDate => "Next coupon date", "Дата ближайшего купона";
});

phrases!(Note {
    FromFlows { count: usize } => "The schedule is the pasted one, with {count} payment {count|date|dates}.", "График взят из таблицы выплат; в нём {count} {count|дата|даты|дат} выплат.";
    FromTerms { rate: Percent, maturity: Date, day_count: DayCount } => "The schedule is built from the terms: coupon {rate} a year, {day_count}, to {maturity}. Each coupon is rounded to 0.01.",
        "График построен по условиям выпуска: купон {rate} годовых, база {day_count}, до {maturity}. Каждый купон округлён до 0,01.";
    FromFloatingTerms { maturity: Date, day_count: DayCount } => "The schedule is built from the terms: a floating coupon, {day_count}, to {maturity}. Each coupon is rounded to 0.01.",
        "График построен по условиям выпуска: плавающий купон, база {day_count}, до {maturity}. Каждый купон округлён до 0,01.";
    FromCurrentCoupon { next: Date, count: usize } => "The coupon of {next} is as stated. From there to maturity there {count|is|are} {count} equal {count|period|periods}.",
        "Купон {next} взят как указан. От него до погашения — {count} {count|равный период|равных периода|равных периодов}.";
    PeriodInDays { days: i32 } => "A regular coupon period is {days} {days|day|days}.", "Обычный купонный период — {days} {days|день|дня|дней}.";
    PeriodInMonths { months: i32 } => "A regular coupon period is {months} calendar {months|month|months}.", "Обычный купонный период — {months} {months|календарный месяц|календарных месяца|календарных месяцев}.";
    SmallFace => "The face is under 100, so coupons and accrued interest are the exception, and are not rounded.", "Исключение: номинал меньше 100, поэтому купоны и НКД не округляются.";
    WithRepayments { count: usize } => "Each coupon is on the face that is left by the {count} listed {count|repayment|repayments}.",
        "Каждый купон начислен на номинал, остающийся с учётом {count} {count|указанного погашения|указанных погашений}.";
    RestAtMaturity { left: Money, maturity: Date } => "The listed repayments leave {left} of the face, which is repaid at maturity, {maturity}.",
        "После указанных погашений остаётся {left} номинала; остаток выплачивается при погашении {maturity}.";
    FaceChanges { face: Money, later: Money, settlement: Date } => "The board gives a face of {face} on the trading day, and {later} from settlement on {settlement}.",
        "По данным биржи номинал равен {face} в день торгов и {later} с даты расчётов {settlement}.";
    TradesFlat => "The bond trades flat: a buyer pays no accrued interest.", "Облигация торгуется без НКД: покупатель его не уплачивает.";
    ExCoupon { date: Date, accrued: Money } => "The bond trades without its coupon of {date}. That coupon is left out, and the accrued interest is minus the interest still to run: {accrued}.",
        "Облигация торгуется без купона {date}. Этот купон не учитывается, а НКД равен процентам за оставшиеся дни со знаком минус: {accrued}.";
    AccruedPaidAtOption { date: Date, accrued: Money } => "The option of {date} falls between coupons. The interest accrued by then, {accrued}, is paid with it, as terms of issue provide.",
        "Оферта {date} приходится между купонами. НКД на эту дату ({accrued}) выплачивается вместе с ней, как предусмотрено условиями выпусков.";
    ExCouponAtOption { date: Date, accrued: Money } => "The option of {date} comes before a coupon that the buyer does not receive. It is settled with that day’s negative accrued interest, {accrued}.",
        "Оферта {date} наступает раньше купона, который покупатель не получает. Расчёт по ней идёт с отрицательным НКД на эту дату: {accrued}.";
    Face { face: Money, date: Date } => "Outstanding face, the principal still to be paid after {date}: {face}.",
        "Непогашенный номинал (основной долг к выплате после {date}): {face}.";
    AccruedByPeriod { start: Date, end: Date, accrued: Money } => "Accrued interest is the elapsed share of the coupon for {start} to {end}: {accrued}.",
        "НКД — доля купона за истёкшую часть периода с {start} по {end}: {accrued}.";
    AccruedByRate { start: Date, day_count: DayCount, accrued: Money } => "Accrued interest runs at the coupon rate from {start}, {day_count}: {accrued}.",
        "НКД начислен по ставке купона с {start}, база {day_count}: {accrued}.";
    NothingAccrued => "No interest has accrued on this date.", "НКД на эту дату равен нулю.";
    ForwardCoupons { from: Date, index: Text } => "Coupons from {from} are not fixed yet. Each takes the simple forward rate of curve {index} over its period, plus the margin, and no less than zero.",
        "Купоны начиная с {from} ещё не определены. Каждый рассчитан по простой форвардной ставке кривой {index} за свой период плюс надбавка, но не ниже нуля.";
    Perpetual { until: Date } => "A perpetual’s last known coupon runs for 100 years, to {until}, and its face is not repaid.",
        "Последний известный купон бессрочной облигации продлён на 100 лет, до {until}; номинал не погашается.";
    LastKnownRate { from: Date, rate: Percent } = "schedule.last_known_rate" => "Coupons from {from} are not fixed and there is no index curve, so they take the last known rate, {rate}.",
        "Купоны начиная с {from} не определены, а кривой индекса нет, поэтому взята последняя известная ставка {rate}.";
    StartAssumed { date: Date, start: Date } = "schedule.start_assumed" => "The period of the coupon of {date} has no start. It is taken as {start}, one period earlier; accrued interest depends on it.",
        "Для купона {date} не указано начало периода. Принято {start}, на один период раньше; от этого зависит НКД.";
    FaceAssumed { face: Money, date: Date } = "schedule.face_assumed" => "The flows repay no principal. The face, {face}, is taken as repaid on the last date, {date}.",
        "В выплатах нет погашения. Принято, что номинал {face} погашается в последнюю дату, {date}.";
    CouponGap { from: Date, to: Date } = "schedule.coupon_gap" => "No coupon covers the time from {from} to {to}. Is a row missing?",
        "Период с {from} по {to} не покрыт ни одним купоном. Возможно, пропущена строка.";
    CostLeftOut { date: Date, cost: Money } = "schedule.cost_left_out" => "The negative flow of {date} is left out. If {cost} is the bond’s price, give it as the dirty price.",
        "Отрицательная выплата {date} не учитывается. Если {cost} — это цена облигации, укажите её как цену с НКД.";
    ZeroCoupons { from: Date } = "schedule.zero_coupons" => "The coupon of {from} is zero, and is valued as zero. If it is only not fixed yet, leave it blank and give the start of its period.",
        "Купон {from} равен нулю и учтён как нулевой. Если он просто ещё не определён, оставьте ячейку пустой и укажите начало периода.";
    CouponAgainstRate { coupon: Money, rate: Percent, expected: Money } = "schedule.coupon_against_rate" => "The next coupon is {coupon}, but a rate of {rate} gives {expected}. Coupons are money per bond.",
        "Ближайший купон равен {coupon}, а по ставке {rate} получается {expected}. Купоны задаются в деньгах на одну облигацию.";
    LongPeriod { from: Date, to: Date } = "schedule.long_period" => "The period from {from} to {to} is about twice the usual length, or more. Is a coupon missing?",
        "Период с {from} по {to} примерно вдвое длиннее обычного или более. Возможно, пропущен купон.";
    AccruedLeftOut { date: Date, accrued: Money } = "schedule.accrued_left_out" => "The option of {date} falls between coupons. The interest accrued by then, {accrued}, is left out of the flows, as in the exchange’s yields, which lowers the value. If the option falls on a coupon date, correct its date or the coupon period. If the interest is paid, add it as a coupon on that date.",
        "Оферта {date} приходится между купонами. НКД на эту дату ({accrued}) в выплаты не включён, как и в доходностях биржи, что снижает оценку. Если оферта совпадает с датой купона, исправьте её дату или купонный период. Если НКД выплачивается, добавьте его купоном на эту дату.";
    BareAmountsWithOption = "schedule.bare_amounts_with_option" => "Bare amounts do not say how much face is left at the option. Split them into coupons and principal.",
        "По общим суммам нельзя определить остаток номинала на дату оферты. Разделите их на купоны и погашения.";
    NoSchedule = "schedule.no_schedule" => "The bond has neither flows nor a maturity. Paste its schedule, or fill in its terms.",
        "У облигации нет ни выплат, ни даты погашения. Вставьте график или заполните условия выпуска.";
    TermMissing { column: Term } = "schedule.term_missing" => "To build the schedule from terms, fill in “{column}”, or paste the flows. A discount bond has a coupon rate of 0.",
        "Чтобы построить график по условиям, заполните столбец «{column}» или вставьте выплаты. У дисконтной облигации ставка купона равна 0.";
    Linker = "schedule.linker" => "This is a linker: its face is indexed, so give its maturity and the indexed face of the valuation date, or paste the flows.",
        "Номинал облигации индексируется, поэтому укажите дату погашения и индексированный номинал на дату оценки либо вставьте график выплат.";
    NeedsSchedule = "schedule.needs_schedule" => "One row cannot describe a floating, amortising or mortgage bond. Paste its schedule.",
        "Одна строка не описывает флоатер, амортизируемую или ипотечную облигацию. Вставьте график выплат.";
    BadFrequency { count: u32 } = "schedule.bad_frequency" => "{count} coupons a year do not divide the year into whole months. Give the coupon period in days.",
        "Число купонов в год ({count}) не делит год на целые месяцы. Укажите купонный период в днях.";
    FirstPeriodLong { date: Date, next: Date } = "schedule.coupon_before_next" => "Regular periods give a first coupon on {date}, before the stated next coupon of {next}. It is left out, and the first period is taken as a long one. To settle this, give the first coupon date.",
        "При обычных периодах первый купон приходится на {date}, раньше указанного ближайшего купона {next}. Он не учитывается, а первый период принят длинным. Чтобы снять сомнение, укажите дату первого купона.";
    CouponAssumed { date: Date, next: Date } = "schedule.coupon_assumed" =>
        "The stated next coupon, of {next}, is more than one period away. Regular coupons from {date} are taken as paid before it. To settle this, give the issue date and the first coupon date.",
        "До указанного ближайшего купона {next} больше одного периода. Принято, что до него выплачиваются обычные купоны начиная с {date}. Чтобы снять сомнение, укажите даты размещения и первого купона.";
    PenultimateBeforeFirst = "schedule.penultimate_before_first" => "The penultimate coupon date is before the first.", "Дата предпоследнего купона раньше даты первого купона.";
    CouponOutsideLife { date: Date } = "schedule.coupon_outside_life" => "The coupon date {date} is not between the issue date and maturity.",
        "Дата купона {date} не лежит между датами размещения и погашения.";
    CouponDatesApart { first: Date, second: Date } = "schedule.coupon_dates_apart" => "The stated coupon dates, from {first} to {second}, are not a whole number of periods apart. Check them and the period, or paste the flows.",
        "Между указанными датами купонов (с {first} по {second}) не укладывается целое число периодов. Проверьте даты и период или вставьте выплаты.";
    RepaidAfterMaturity { last: Date, maturity: Date } = "schedule.repaid_after_maturity" => "The repayment of {last} is after maturity, {maturity}.",
        "Выплата номинала {last} позже даты погашения {maturity}.";
    RepaidBeforeMaturity { repaid: Money, face: Money } = "schedule.repaid_before_maturity" => "The repayments before maturity come to {repaid}, and leave nothing of the face, {face}. Give the face before them, or add the last repayment.",
        "Выплаты номинала до погашения составляют {repaid}, и от номинала {face} ничего не остаётся. Укажите номинал до этих выплат или добавьте последнее погашение.";
    IssuedAfterMaturity = "schedule.issued_after_maturity" => "The issue date is not before maturity.", "Дата размещения не раньше даты погашения.";
    NoPrincipal = "schedule.no_principal" => "The flows repay no principal and no face is given. Add the repayment.",
        "В выплатах нет погашения, и номинал не указан. Добавьте погашение.";
    MixedAmounts = "schedule.mixed_amounts" => "The flows mix bare amounts with coupons or principal. Use one form for the whole bond.",
        "В выплатах смешаны общие суммы и купоны или погашения. Используйте одну форму для всей облигации.";
    NegativeAmount { date: Date } = "schedule.negative_amount" => "The flow of {date} is negative. List only what the bond pays, and give its cost as the dirty price.",
        "Выплата {date} отрицательна. Оставьте только выплаты по облигации, а стоимость покупки укажите как цену с НКД.";
    CouponsStopShort { last: Date, maturity: Date } = "schedule.coupons_stop_short" => "The coupons stop at {last}, short of maturity on {maturity}. The exchange’s ISS cuts a schedule at 20 coupons: download it again with limit=unlimited.",
        "Купоны обрываются {last}, раньше погашения {maturity}. ИСС Московской биржи обрезает график до 20 купонов: загрузите его заново с параметром limit=unlimited.";
    StartUnknown { date: Date } = "schedule.start_unknown" => "Accrued interest needs the start of the period of the coupon of {date}.",
        "Для расчёта НКД укажите начало периода купона {date}.";
    CouponUnknown { date: Date } = "schedule.coupon_unknown" => "The coupon of {date} is not fixed, and there is no rate or index curve to estimate it from.",
        "Купон {date} не определён, и нет ни ставки, ни кривой индекса для его оценки.";
    RateUnknown { date: Date } = "schedule.rate_unknown" => "Accrual by rate needs the rate of the coupon of {date}.", "Для начисления НКД по ставке нужна ставка купона {date}.";
    BareAmounts = "schedule.bare_amounts" => "Bare amounts have no face or accrued interest, so a clean price means nothing for them. Give a dirty price, a yield or a spread, or split them into coupons and principal.",
        "Выплаты заданы общими суммами, без номинала и НКД, поэтому чистая цена неприменима. Укажите цену с НКД, доходность или спред либо разделите суммы на купоны и погашения.";
    Redeemed { date: Date, last: Date } = "schedule.redeemed" => "Nothing is paid after {date}: the last flow is on {last}.", "После {date} выплат нет: последняя выплата — {last}.";
});
