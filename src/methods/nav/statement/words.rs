//! The steps, warnings and errors of the main text and of Appendix 3.

use crate::diagnostics::phrases;
use crate::model::{Date, Money, Percent, Rate, Text};

phrases!(CashStep {
    Balance { balance: Money } =>
        "Cash counts at its balance, {balance}.",
        "Денежные средства учитываются в сумме остатка: {balance}.";
    Payable { balance: Money } =>
        "A payable is deducted at its balance, {balance}.",
        "Обязательство вычитается в размере остатка: {balance}.";
    Receivable { balance: Money } =>
        "A receivable counts at its balance, {balance}, with no discounting and no impairment.",
        "Дебиторская задолженность учитывается в сумме остатка, {balance}, без дисконтирования и обесценения.";
    CouponUnpaid { date: Date, amount: Money, currency: Text } = "nav.coupon_unpaid" =>
        "A coupon of {amount} {currency} on the position fell due on {date}, a day with no trading, and is not yet paid. It is in neither the price nor accrued interest: add it to the accounts as a receivable.",
        "Купон по позиции, {amount} {currency}, приходится на неторговый день {date} и ещё не выплачен. Он не входит ни в цену, ни в НКД: добавьте его в таблицу счетов как дебиторскую задолженность.";
    CouponGoneEx { date: Date, amount: Money, currency: Text } = "nav.coupon_gone_ex" =>
        "The bond already trades without its coupon of {date}, which is {amount} {currency} on the position. It is in neither the price nor accrued interest. If the position was held on the record date, add it to the accounts as a receivable.",
        "Облигация уже торгуется без купона {date}; по позиции это {amount} {currency}. Его нет ни в цене, ни в НКД. Если бумаги были в портфеле на дату фиксации, добавьте купон в таблицу счетов как дебиторскую задолженность.";
    RedemptionUnpaid { date: Date, amount: Money, currency: Text } = "nav.redemption_unpaid" =>
        "A repayment of {amount} {currency} on the position, with any coupon, fell due on {date}, a day with no trading, and is not yet paid. Add it to the accounts as a receivable, and remove the position if the bond is redeemed in full.",
        "Погашение номинала по позиции вместе с купоном, {amount} {currency}, приходится на неторговый день {date} и ещё не выплачено. Добавьте его в таблицу счетов как дебиторскую задолженность, а полностью погашенную облигацию уберите из позиций.";
    MinimumInterest { minimum: Money, rate: Percent, from: Date } =>
        "Interest on the minimum balance of {minimum} has accrued daily at {rate} since {from}.",
        "Проценты на неснижаемый остаток {minimum} начисляются ежедневно по ставке {rate} после {from}.";
    BelowMinimum = "nav.below_minimum" =>
        "The balance is below the minimum on which interest is counted.",
        "Остаток меньше неснижаемого, на который начислены проценты.";
    CalendarYear =>
        "The method gives no day count. The first day earns nothing, and each later day earns 1/365 of the rate, or 1/366 in a leap year.",
        "База начисления в методике не указана. За первый день проценты не начисляются, за каждый следующий — 1/365 ставки, а в високосном году 1/366.";
    StartsLater { start: Date } = "nav.starts_later" =>
        "It starts on {start}, after the valuation date.",
        "Дата начала ({start}) позже даты оценки.";
    EndsBeforeStart = "nav.ends_before_start" =>
        "A deposit must end after it starts.",
        "Дата возврата вклада должна быть позже даты открытия.";
    WithInterest => "Balance with interest", "Остаток с процентами";
    PresentValue => "Present value", "Приведённая стоимость";
    DepositInterest { rate: Percent, from: Date, to: Date } =>
        "Unpaid interest has accrued daily at {rate}, from {from} to {to}.",
        "Невыплаченные проценты начислены ежедневно по ставке {rate} с {from} по {to}.";
    DepositEnded { end: Date } = "nav.deposit_ended" =>
        "The deposit ended on {end}. It counts with its interest to that day: check that the money is not also in cash.",
        "Срок вклада истёк {end}. Он учтён с процентами по этот день: проверьте, не вошли ли эти деньги и в остаток на счёте.";
    OnDemand =>
        "The deposit has no term left, so its present value is its balance with interest.",
        "У вклада нет оставшегося срока, поэтому его приведённая стоимость равна остатку с процентами.";
    LatestRate { currency: Text, days: i32, month: Date, rate: Percent } =>
        "The latest market rate in {currency} for the remaining {days} days is {rate}, for the month ended {month}.",
        "Последняя рыночная ставка в валюте {currency} на оставшийся срок {days} дн. — {rate} за месяц, истёкший {month}.";
    KeyRateMove { today: Percent, average: Percent } =>
        "The key rate is {today} on the day, and averaged {average} over that month’s days. The difference is added.",
        "Ключевая ставка на дату оценки — {today}, в среднем по дням того месяца — {average}. Разница прибавляется.";
    BandTest { contract: Rate, least: Percent, most: Percent } =>
        "The contract rate ({contract}) must lie within σ of the market rate: from {least} to {most}.",
        "Ставка по договору ({contract}) должна отклоняться от рыночной не более чем на σ: от {least} до {most}.";
    AtContractRate { rate: Rate } =>
        "The flows are discounted at the contract rate, {rate}.",
        "Выплаты дисконтируются по ставке договора {rate}.";
    AtMarketRate { rate: Rate } =>
        "The flows are discounted at the market rate, {rate}.",
        "Выплаты дисконтируются по рыночной ставке {rate}.";
    CountsBalance =>
        "The main text values a deposit at its balance with interest, and Appendix 3 at present value. Net assets count the first.",
        "По основному тексту вклад оценивается по остатку с процентами, по приложению 3 — по приведённой стоимости. В СЧА включена первая величина.";
    CountsPresentValue =>
        "The main text values a deposit at its balance with interest, and Appendix 3 at present value. By the setting, net assets count the second.",
        "По основному тексту вклад оценивается по остатку с процентами, по приложению 3 — по приведённой стоимости. По настройке в СЧА включена вторая величина.";
    OldDepositRate { month: Date } = "nav.old_deposit_rate" =>
        "The latest market deposit rate is for the month ended {month}. A later one should have been published.",
        "Последняя рыночная ставка по вкладам — за месяц, истёкший {month}. Должна быть опубликована более поздняя.";
    FewMonths { count: usize, months: u32 } = "nav.few_months" =>
        "Only {count} of the last {months} months have a market deposit rate for σ.",
        "Для расчёта σ рыночная ставка по вкладам есть лишь за {count} из последних {months} мес.";
    NoDepositRate { currency: Text, days: i32 } = "nav.no_deposit_rate" =>
        "The present value needs the Bank of Russia’s deposit rates in {currency} for a term of {days} days.",
        "Для приведённой стоимости нужны ставки Банка России по вкладам в валюте {currency} на срок {days} дн.";
    NoKeyRate { date: Date } = "nav.no_key_rate" =>
        "The present value needs the key rate in force on {date}.",
        "Для приведённой стоимости нужна ключевая ставка, действовавшая {date}.";
    TwoRatesInAMonth = "nav.two_rates_in_a_month" =>
        "One month has two different rates for this currency and term.",
        "За один месяц указаны две разные ставки для этой валюты и срока.";
    ExchangeRate { currency: Text, date: Date, roubles: f64, units: f64 } =>
        "The Bank of Russia’s rate of {date} is {roubles} roubles for {units} {currency}.",
        "Курс Банка России на {date}: {roubles} руб. за {units} {currency}.";
    StaleExchangeRate { currency: Text, date: Date } = "nav.stale_exchange_rate" =>
        "The latest rate for {currency} is of {date}. Check that it was still in force on the valuation date.",
        "Последний курс {currency} — на {date}. Проверьте, действовал ли он на дату оценки.";
    NoExchangeRate { currency: Text, date: Date } = "nav.no_exchange_rate" =>
        "There is no exchange rate for {currency} on or before {date}.",
        "Нет курса {currency} на {date} или ранее.";
    InRoubles { roubles: Money } =>
        "In roubles, to the kopeck: {roubles}.",
        "В рублях с точностью до копейки: {roubles}.";
    TooLarge = "nav.too_large" =>
        "The value is ten trillion roubles or more, which cannot be counted to the kopeck. Check the quantity and the price.",
        "Стоимость — десять триллионов рублей или больше, и учесть её до копейки нельзя. Проверьте количество и цену.";
    Incomplete { count: usize } = "nav.incomplete" =>
        "Net assets are INCOMPLETE. They leave out {count} {count|item|items} that could not be valued.",
        "Стоимость чистых активов НЕПОЛНАЯ: не удалось оценить и включить в неё {count} {count|статью|статьи|статей}.";
    MaybeIncomplete = "nav.maybe_incomplete" =>
        "Net assets may be INCOMPLETE: a file, or some of its rows, could not be read.",
        "СЧА может быть НЕПОЛНОЙ: не удалось прочитать файл или часть его строк.";
    NothingHeld = "nav.nothing_held" =>
        "There are no positions, accounts or deposits, so there are prices but no net assets.",
        "Нет ни позиций, ни счетов, ни вкладов, поэтому рассчитаны только цены, без стоимости чистых активов.";
    ZeroPositions { count: usize, ids: Vec<Text> } = "nav.zero_positions" =>
        "{count} {count|position counts|positions count} at ZERO in net assets ({ids}). Open each to see why.",
        "{count} {count|позиция включена|позиции включены|позиций включены} в СЧА по НУЛЕВОЙ стоимости ({ids}). Откройте каждую, чтобы увидеть причину.";
    ZeroPrices { count: usize, ids: Vec<Text> } = "nav.zero_prices" =>
        "{count} {count|security with no position is|securities with no position are} priced at ZERO ({ids}).",
        "{count} {count|бумага без позиции получила|бумаги без позиций получили|бумаг без позиций получили} НУЛЕВУЮ стоимость ({ids}).";
    ZeroHere = "nav.zero_here" =>
        "This security is priced at ZERO. The working below says why.",
        "Стоимость этой бумаги равна НУЛЮ. Причина — в расчёте ниже.";
});
