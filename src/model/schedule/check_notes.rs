//! What the check of terms says, and what is said of the kinds of bond that no model may price.

use crate::diagnostics::{Msg, phrases};
use crate::model::{CleanPrice, Date, Money, Rate};

phrases!(CheckNote {
    Confirmed { rate: Rate, price: CleanPrice, date: Date } => "The terms are confirmed: they reproduce the published yield, {rate} at a price of {price} on {date}, and every other published figure.",
        "Условия выпуска подтверждены: они дают опубликованную доходность ({rate} при цене {price} на {date}) и все остальные опубликованные показатели.";
    AccruedAgrees => "The terms reproduce the published accrued interest. That says nothing of repayments, and there is no yield to check them against.",
        "Условия выпуска дают опубликованный НКД. О погашениях это ничего не говорит, а доходности для их проверки нет.";
    AccruedMiss { ours: Money, published: Money, date: Date } => "accrued interest on {date} is {ours} against the published {published}",
        "НКД на {date} равен {ours}, а опубликован {published}";
    YieldMiss { ours: Rate, published: Rate } => "the yield is {ours} against the published {published}",
        "доходность равна {ours}, а опубликована {published}";
    DurationMiss { ours: i32, published: i32 } => "the duration in days is {ours} against the published {published}",
        "дюрация в днях равна {ours}, а опубликована {published}";
    FaceMiss { ours: Money, published: Money, date: Date } => "the face on {date} is {ours} against the published {published}",
        "номинал на {date} равен {ours}, а опубликован {published}";
    DayDiffers { miss: Msg } = "terms.day_differs" => "The schedule differs from the day’s own published figures: {miss}. A yield or a model price rests on the schedule, so check it.",
        "График расходится с данными, опубликованными на эту дату: {miss}. Доходность и модельная цена рассчитываются по графику, поэтому проверьте его.";
    SteppedBack { row_day: Date, date: Date } = "terms.stepped_back" => "The schedule is guessed from the exchange’s row of {row_day}, in a later coupon period. The face and the coupon may have been different on {date}. Load that day’s quotes, or paste the schedule.",
        "График восстановлен по строке биржи за {row_day}, то есть за более поздний купонный период. На {date} номинал и купон могли быть другими. Загрузите котировки за этот день или вставьте график выплат.";
    OutsidePeriod { date: Date } = "terms.outside_running_period" => "The face and the accrued interest on {date} are not known: the exchange’s row is of another coupon period, and contradicts the schedule guessed from it. Load that day’s quotes from the exchange, or paste the schedule.",
        "Номинал и НКД на {date} неизвестны: строка биржи относится к другому купонному периоду и противоречит восстановленному по ней графику. Загрузите котировки биржи за этот день или вставьте график выплат.";
    TypedFlat = "terms.taken_as_flat" => "The published accrued interest is given as 0 in mid-period, so the bond is taken to trade with none. If the figure is only unknown, leave its cell blank.",
        "Опубликованный НКД внутри купонного периода указан равным 0, поэтому принято, что облигация торгуется без НКД. Если он просто неизвестен, оставьте ячейку пустой.";
    Contradicted { miss: Msg } = "terms.contradicted" => "The schedule contradicts the figures published with it: {miss}. The bond may amortise, float or have a put or a call.",
        "График расходится с опубликованными показателями: {miss}. Возможно, у облигации есть амортизация, плавающий купон или оферта.";
    NeedsSchedule { miss: Msg } = "terms.needs_schedule" => "No model may use a schedule that was guessed from the exchange’s row and contradicts it: {miss}. Paste the bond’s schedule.",
        "График восстановлен по строке биржи и противоречит ей, поэтому в моделях не используется: {miss}. Вставьте график выплат облигации.";
    Unchecked = "terms.unchecked" => "The schedule is guessed from a row that gives neither the bond’s type nor a yield to check it against. The bond may amortise or float: paste its schedule.",
        "График восстановлен по строке, в которой нет ни типа облигации, ни доходности для проверки. Возможны амортизация или плавающий купон: вставьте график выплат.";
    AccruedUnchecked = "terms.accrued_unchecked" => "The accrued interest was published in another currency, and the board does not give the rate. So the day count is unchecked: state it if you know it.",
        "НКД опубликован в другой валюте, а курс по данным биржи определить нельзя. Поэтому база расчёта дней не проверена: укажите её, если она известна.";
    Structured = "terms.structured" => "This is a structured note, or the exchange marks it like one. Its payments may depend on other assets, so a yield or a model price counts only those that are listed.",
        "Это структурная облигация, либо биржа помечает её так же. Выплаты могут зависеть от других активов, поэтому доходность и модельная цена учитывают только указанные выплаты.";
    PastKnownCoupons { until: Date } = "terms.past_known_coupons" => "The coupons are known only to {until}. The later ones are taken at the current rate, which may change.",
        "Купоны известны только до {until}. Последующие приняты по текущей ставке, которая может измениться.";
    EvenOrDaily { evenly: Money, daily: Money } = "terms.even_or_daily" => "The running coupon is taken to accrue evenly, which gives {evenly}. Many floaters accrue by each day’s fixing, which gives {daily}. Give the fixing rule.",
        "Принято, что текущий купон начисляется равномерно, НКД равен {evenly}. У многих флоатеров он начисляется по фиксингу каждого дня, тогда НКД равен {daily}. Укажите способ фиксинга.";
    DaysOrMonths { by_months: Money, days: u32, by_days: Money } = "terms.days_or_months" => "Coupons are taken on calendar months, with accrued interest of {by_months}. Many rouble bonds pay by a period in days ({days}), which gives {by_days}. Give the period in days, the next coupon date or the issue date.",
        "Купоны приняты по календарным месяцам, НКД равен {by_months}. У многих рублёвых облигаций период задан в днях ({days}), тогда НКД равен {by_days}. Укажите период в днях, дату ближайшего купона или дату размещения.";

    Flat => "Convention: the published accrued interest is zero in mid-period, so the bond trades flat.",
        "Конвенция: опубликованный НКД внутри купонного периода равен нулю, то есть облигация торгуется без НКД.";
    Thirty360 => "Convention: coupons fall on calendar months, and interest accrues by 30/360 over whole periods.",
        "Конвенция: купоны выплачиваются по календарным месяцам, НКД начисляется по базе 30/360 за целые периоды.";
    CalendarMonths => "Convention: coupons fall on calendar months.", "Конвенция: купоны выплачиваются по календарным месяцам.";
    EqualCoupons => "Convention: equal coupons fall on calendar months, and interest accrues by ACT/ACT ICMA.",
        "Конвенция: равные купоны выплачиваются по календарным месяцам, НКД начисляется по базе ACT/ACT ICMA.";
    EqualDays => "Convention: coupon periods are a fixed number of days.", "Конвенция: купонные периоды равны постоянному числу дней.";
    DailyFixings => "Convention: interest accrues by each day’s fixing.", "Конвенция: НКД начисляется по фиксингу каждого дня.";
    YieldOn360 => "Convention: the yield counts time as days ÷ 360.", "Конвенция: в доходности срок считается как дни ÷ 360.";
    YieldOnDay { date: Date } => "Convention: the published yield is for {date}, which is not the settlement date.",
        "Конвенция: опубликованная доходность рассчитана на {date}, а не на дату расчётов.";

    InDefault = "terms.in_default" => "The bond is in default. No interest is accrued, and its promised payments may not be made.",
        "По облигации допущен дефолт. НКД не начисляется, а обещанные выплаты могут не состояться.";
    NoModelInDefault = "terms.no_model_in_default" => "A bond in default has no model price and no stress price. It needs a market price, an appraisal or an expert’s price.",
        "Для облигации в дефолте модельная и стрессовая цены не рассчитываются. Нужна рыночная цена, отчёт оценщика или экспертная цена.";
    DefaultedFace { face: Money } => "A price of a bond in default applies to its unpaid face, {face}, after maturity too, and with no accrued interest.",
        "Цена облигации в дефолте применяется к непогашенному номиналу ({face}), в том числе после даты погашения, и без НКД.";
    RepaymentsTakenAsMade { repaid: Money, date: Date } = "terms.repayments_taken_as_made" => "The repayments due by {date}, {repaid} in all, are taken as made, and the final one as unpaid. If one was missed, add it to the final one.",
        "Выплаты номинала со сроком по {date} (всего {repaid}) считаются произведёнными, а последняя — невыплаченной. Если выплата пропущена, перенесите её сумму в последнюю.";

    FromRow { face: Money, accrued: Money, date: Date } => "The face, {face}, and the accrued interest, {accrued}, are as published for {date}.",
        "Номинал ({face}) и НКД ({accrued}) взяты как опубликованы на {date}.";
    MovedByCoupon { face: Money, from: Date, accrued: Money } => "The face, {face}, is as published. The accrued interest published for {from} is brought to the valuation date by the running coupon: {accrued}.",
        "Номинал ({face}) взят как опубликован. НКД, опубликованный на {from}, приведён к дате оценки по текущему купону: {accrued}.";
    Carried { face: Money, from: Date, accrued: Money } = "terms.accrued_carried" => "There is no schedule, so the face, {face}, and the accrued interest are carried from {from} at the pace of the history. The estimate, {accrued}, is wrong if a coupon fell in between.",
        "Графика нет, поэтому номинал ({face}) и НКД перенесены с {from} по темпу начисления в истории торгов. Оценка НКД ({accrued}) неверна, если между этими датами выплачен купон.";
    ScaledToFace { face: Money, own_face: Money, accrued: Money } = "terms.accrued_scaled" =>
        "The face, {face}, is as published, but the schedule has {own_face}. No accrued interest was published for the day, so the schedule’s is brought to that face. It is an estimate: {accrued}.",
        "Номинал ({face}) взят как опубликован, а по графику он равен {own_face}. НКД на эту дату не опубликован, поэтому НКД по графику пересчитан на этот номинал. Это оценка: {accrued}.";
    MovedByDays { face: Money, from: Date, accrued: Money } = "terms.accrued_estimated" => "The face, {face}, is as published. The running coupon is not fixed, so the accrued interest published for {from} is brought to the valuation date in proportion to days. It is an estimate: {accrued}.",
        "Номинал ({face}) взят как опубликован. Текущий купон не определён, поэтому НКД, опубликованный на {from}, приведён к дате оценки пропорционально дням. Это оценка: {accrued}.";
});
