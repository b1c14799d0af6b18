//! What can be wrong with rows and cells.

use super::Fault;
use super::assemble::Note;
use crate::diagnostics::catalogue;

catalogue!(Fault {
    NotNumber => "is not a number", "не является числом";
    NotDate => "is not a date", "не является датой";
    NotTime => "is not a time of day", "не является временем суток";
    NotTenor => "is not a tenor, such as 0.5, 3M or 2Y", "не является сроком (например, 0,5, 3 мес. или 2 года)";
    NotChoice => "is not one of this column’s values", "не входит в допустимые значения столбца";
    NotRating => "is not a rating of a known agency", "не является рейтингом известного агентства";
    NotCurrency => "is not a currency code", "не является кодом валюты";
    OtherMark => "has another decimal mark than the rest of its column", "записано с другим десятичным знаком, чем остальной столбец";
    WrongUnit => "is in a unit that this column does not take", "указано в единицах, не подходящих для этого столбца";
    DayOrMonth => "may start with its day or its month: write it as 2026-12-31", "может начинаться и с дня, и с месяца: запишите дату как 31.12.2026";
    FormulaError => "is a spreadsheet’s error", "является ошибкой формулы";
    RowMisfit => "has more or fewer cells than its header: look for a stray separator, such as a decimal comma",
        "не совпадает с заголовком по числу ячеек: проверьте, нет ли лишнего разделителя, например десятичной запятой";
    YearOutOfRange => "is outside the limit of years 1900 to 2200", "выходит за предел: допустимы годы с 1900 по 2200";
});

catalogue!(Note {
    BadCell { text, fault } = "input.bad_cell" => "“{text}” {fault}.", "Значение «{text}» {fault}.";
    BadChoice { text, choices } = "input.bad_choice" => "“{text}” is not one of: {choices}.", "Значение «{text}» не из списка: {choices}.";
    Required = "input.required" => "A value is required here.", "Здесь нужно значение.";
    NotPositive { value } = "input.not_positive" => "This must be above zero, not {value}.", "Значение должно быть больше нуля, а не {value}.";
    Negative { value } = "input.negative" => "This cannot be negative: {value}.", "Значение не может быть отрицательным: {value}.";
    NotCount { value } = "input.not_count" => "This must be a whole number from 1 to 100,000, not {value}.", "Нужно целое число от 1 до 100 000, а не {value}.";
    RateTooLow { value } = "input.rate_too_low" => "A rate must be above −100%, not {value}%.", "Ставка должна быть выше −100%, а не {value}%.";
    TooLarge = "input.too_large" => "This number is too large to be real.", "Число неправдоподобно велико.";
    Conflict { first } = "input.conflict" => "This contradicts {first}. Keep one of the two.", "Значение противоречит другому: {first}. Оставьте одно из двух.";
    Overrides { other } = "input.overrides" => "This is used in place of the exchange’s different value in {other}.", "Это значение используется вместо другого значения биржи: {other}.";
    UndatedExchangeRates = "input.undated_exchange_rates" => "These exchange rates have no date, and are taken as those of the valuation date.",
        "У этих курсов валют нет даты, и они приняты за курсы на дату оценки.";
    UnlikeOtherCurve { other } = "input.unlike_other_curve" => "This curve has no name, so it is used for roubles, but it is far from the rouble curve in {other}. If it is another currency’s, name it in a column named curve.",
        "У кривой нет названия, поэтому она применяется к рублям, но сильно отличается от рублёвой кривой из {other}. Если это кривая другой валюты, укажите её в столбце «Кривая».";
    RepaymentsCutShort = "input.repayments_cut_short" => "The repayments stop before the face is paid. The exchange’s ISS cuts a list at 20 rows: download it again with limit=unlimited.",
        "Погашения обрываются раньше, чем выплачен номинал. ИСС Московской биржи обрезает список до 20 строк: загрузите его заново с параметром limit=unlimited.";
    ParYields = "input.par_yields" => "These are par yields, and they are used as zero rates. Spreads over them are approximate.",
        "Это доходности купонных облигаций по номиналу, а используются они как бескупонные ставки. Спреды к ним приблизительны.";
    SimilarNames { name, other } = "input.similar_names" => "“{name}” and “{other}” are taken as different names. If they are one, spell them alike.",
        "«{name}» и «{other}» считаются разными названиями. Если это одно и то же, запишите их одинаково.";
    RepeatedPosition { first } = "input.repeated_position" => "This lot repeats another ({first}), and both are counted. If it is one holding listed twice, remove a row. If they are two, name their accounts.",
        "Эта партия повторяет другую ({first}), и учтены обе. Если это одна позиция, указанная дважды, удалите строку. Если партий две, укажите их счета.";
    LotLooksLikeSubtotal = "input.lot_looks_like_subtotal" => "This quantity is the sum of the security’s other lots, and is counted as one more lot. If the row is a subtotal, remove it.",
        "Это количество равно сумме остальных партий бумаги и учтено как ещё одна партия. Если это промежуточный итог, удалите строку.";
    LotWithoutBookValue = "input.lot_without_book_value" => "This lot has no book value, though the security’s other lots have. The position is valued, but not reconciled.",
        "У этой партии нет балансовой стоимости, хотя у других партий бумаги она есть. Позиция оценена, но не сверена.";
    UnnamedFlowsJoined { other } = "input.unnamed_flows_joined" => "These flows and those of {other} name no security, and are taken as one bond’s. If they are two bonds, add an id column.",
        "Здесь и в таблице {other} не указана бумага, поэтому выплаты отнесены к одной облигации. Если облигации разные, добавьте столбец «Код бумаги».";
    RepeatedFlow { date } = "input.repeated_flow" => "The same amount stands twice on {date}, and is counted once. If both are paid, add them up in one row.",
        "Одна и та же сумма указана на {date} дважды и учтена один раз. Если выплачиваются обе, сложите их в одной строке.";
    WhichSecurity { count } = "input.which_security" => "The table names no security, and the case has {count}. Add an id column, or set import.id.",
        "В таблице не указана бумага, а в расчёте {count} {count|бумага|бумаги|бумаг}. Добавьте столбец «Код бумаги» или задайте настройку import.id.";
    NextToUnnamedRow = "input.next_to_unnamed_row" => "A row next to this security’s has no id and may be its own, so it is not valued without it.",
        "Рядом со строками этой бумаги есть строка без кода. Она может относиться к этой бумаге, поэтому оценка не выполнена.";
    UnknownId { id } = "input.unknown_id" => "“{id}” matches no security or issuer, so its rows are not used.",
        "«{id}» не совпадает ни с одной бумагой или эмитентом, поэтому эти строки не используются.";
    NoSecurityRow = "input.no_security_row" => "These flows match no row of the securities table, so they are taken as a corporate rouble bond of their own.",
        "Этим выплатам не соответствует строка в таблице бумаг, поэтому они считаются отдельной корпоративной рублёвой облигацией.";
    UnknownPosition = "input.unknown_position" => "This position matches no security.", "Этой позиции не соответствует ни одна бумага.";
    StartNotBeforeEnd = "input.start_not_before_end" => "The period does not start before its payment date.", "Начало периода не раньше даты выплаты.";
    EmptyFlow = "input.empty_flow" => "The row has a date and nothing to pay. For a coupon not yet fixed, give the start of its period.",
        "В строке есть дата, но нет выплаты. Для ещё не определённого купона укажите начало периода.";
    BadLag = "input.bad_fixing_lag" => "The fixing lag must be a whole number of days, from 0 to 366.",
        "Сдвиг фиксинга должен быть целым числом дней от 0 до 366.";
    FloorAboveCap = "input.floor_above_cap" => "The coupon’s floor is above its cap.", "Минимальная ставка купона выше максимальной.";
    OptionWithoutDate = "input.option_without_date" => "The option has a price and no date.", "У оферты есть цена, но нет даты.";
    PrincipalMismatch { principal, face } = "input.principal_mismatch" => "The repayments add up to {principal}, but the face is {face}. Prices use the principal still to be paid, but a market price takes the face published for its day, if there is one.",
        "Сумма погашений равна {principal}, а номинал — {face}. В расчёте используется непогашенный номинал по графику, но рыночная цена применяется к номиналу, опубликованному на её дату, если он есть.";
    PeriodLooksLikeMonths { days } = "input.period_looks_like_months" => "The coupon period is in days, and {days} looks like months. For whole months, give coupons a year.",
        "Купонный период задаётся в днях, а {days} похоже на месяцы. Для целых месяцев укажите число купонов в год.";
    SpreadLooksLikePercent { spread } = "input.spread_looks_like_percent" => "Spreads are in basis points, and {spread} looks like percent. Write 250 for 2.5%.",
        "Спреды задаются в базисных пунктах, а {spread} похоже на проценты. Для 2,5% пишите 250.";
    DurationLooksLikeYears { days } = "input.duration_looks_like_years" => "Duration is in days, and {days} looks like years.", "Дюрация задаётся в днях, а {days} похоже на годы.";
    OtherCurrency { headed, currency } = "input.other_currency" => "The header says {headed}, but this amount must be in {currency}, the currency of its security or account. It is not used.",
        "В заголовке указана валюта {headed}, а сумма должна быть в валюте бумаги или счёта ({currency}), поэтому она не используется.";
    CouponInPercentOfFace = "input.coupon_in_percent_of_face" => "A coupon in percent of face may be a year’s or one period’s. Give it in money, or head the column “Coupon rate, %” if it is annual.",
        "Купон в процентах от номинала может быть как годовым, так и за период. Укажите его в деньгах либо, если он годовой, назовите столбец «Ставка купона, %».";
    BondPriceInMoney = "input.bond_price_in_money" => "The header says money, but a bond’s prices must be in percent of its face.",
        "Судя по заголовку, цена дана в деньгах, а цены облигаций задаются в процентах от номинала.";
    OptionAtPar = "input.option_at_par" => "The option is taken at par, and its amount is not a payment. For another price, add a column of put or call prices.",
        "Оферта принята по номиналу, а её сумма выплатой не считается. Для другой цены добавьте столбец с ценой оферты или колл-опциона.";
    OfferTakenAsCall { date } = "input.offer_taken_as_call" => "The option of {date} is listed as “Оферта/Погашение”, and is taken as the issuer’s call. If holders may put the bond then, give that put date.",
        "Оферта {date} указана как «Оферта/Погашение» и принята как колл-опцион эмитента. Если это право владельцев, укажите эту дату как дату оферты.";
    SharesOverWhole { total } = "input.shares_over_whole" => "The repayments come to {total}% of the face, which is more than there is to repay.",
        "Погашения составляют {total} % номинала, то есть больше, чем подлежит погашению.";
    BadExCouponDays { most } = "input.bad_ex_coupon_days" => "Ex-coupon days must be a whole number from 0 to {most}.", "Число дней без права на купон должно быть целым, от 0 до {most}.";
    SharesWithoutFace = "input.shares_without_face" => "Repayments in percent need the bond’s original face.", "Для погашений в процентах укажите первоначальный номинал облигации.";
    RepeatedBalance = "input.repeated_balance" => "This row has the name of an earlier one, and they count once. If both are real, name them differently.",
        "Название в этой строке уже встречалось, поэтому строки учтены один раз. Если это разные остатки, назовите их по-разному.";
    PriceLooksLikeMoney { price } = "input.price_looks_like_money" => "Bond prices are in percent of face, and {price} looks like money.",
        "Цены облигаций задаются в процентах от номинала, а {price} похоже на сумму в деньгах.";
    PriceLooksLikeFraction { price } = "input.price_looks_like_fraction" => "Bond prices are in percent of face, and {price} looks like a fraction. Par is 100.",
        "Цены облигаций задаются в процентах от номинала, а {price} похоже на долю. Номиналу соответствует 100.";
    DirtyLooksLikePercent { dirty, face } = "input.dirty_looks_like_percent" => "The dirty price is money per bond, and {dirty} looks like percent of a face of {face}.",
        "Цена с НКД задаётся в деньгах за облигацию, а {dirty} похоже на проценты от номинала {face}.";
    RateLooksLikeFraction { rate } = "input.rate_looks_like_fraction" => "Rates are in percent, and {rate} looks like a fraction. Write 14 for 14%.",
        "Ставки задаются в процентах, а {rate} похоже на долю. Для 14% пишите 14.";
    RateLooksLikeBasisPoints { rate } = "input.rate_looks_like_basis_points" => "Rates are in percent, and {rate} looks like basis points.",
        "Ставки задаются в процентах, а {rate} похоже на базисные пункты.";
    TenorLooksLikeDays { tenor } = "input.tenor_looks_like_days" => "Tenors are in years, and {tenor} looks like days or months.",
        "Сроки задаются в годах, а {tenor} похоже на дни или месяцы.";
    CurveIncomplete = "input.curve_incomplete" => "A curve needs a tenor and a rate in each row, or all of B1, B2, B3, T1 and G1 to G9.",
        "Для кривой нужны срок и ставка в каждой строке либо все параметры B1, B2, B3, T1 и G1–G9.";
    CurveInBothForms = "input.curve_in_both_forms" => "The same curve and date is given by parameters and by points, and they differ. Keep one.",
        "Кривая на эту дату задана и параметрами, и точками, и они расходятся. Оставьте что-то одно.";
    AgencyMismatch { rating } = "input.agency_mismatch" => "“{rating}” is spelt as another agency’s rating.", "Запись «{rating}» соответствует шкале другого агентства.";
});
