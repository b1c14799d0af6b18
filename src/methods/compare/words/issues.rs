//! The comparison's warnings, notes and errors.

use crate::diagnostics::{Issue, Msg, Severity, Trace, phrases};
use crate::methods::compare::source::Source;
use crate::model::{Date, Money, Text};

phrases! {
    /// A figure that is missing or in doubt, while the rest of the comparison stands.
    Warning {
        NotValued { source: Source, why: Msg } = "compare.not_valued" =>
            "{source}: no price. {why}",
            "{source}: цены нет. {why}";
        NotCovered = "compare.not_covered" =>
            "The method does not cover this security.",
            "Методика не распространяется на эту бумагу.";
        NoExchangeRate { currency: Text, date: Date } = "compare.no_exchange_rate" =>
            "There is no {currency} exchange rate on or before {date}, so the position is left out of the totals and listed after the differences in roubles.",
            "Нет курса {currency} на {date} или ранее, поэтому позиция не вошла в итоги и показана после расхождений в рублях.";
        StaleExchangeRate { currency: Text, date: Date } = "compare.stale_exchange_rate" =>
            "The latest {currency} exchange rate is that of {date}.",
            "Последний известный курс {currency} относится к {date}.";
        NoSpread { why: Msg } = "compare.no_spread" =>
            "No spread is found for the reference price, so there is no difference in basis points and no sensitivity. {why}",
            "Не найден спред, заложенный в цену для сверки, поэтому расхождение в базисных пунктах и чувствительность не рассчитаны. {why}";
        NoSensitivity { why: Msg } = "compare.no_sensitivity" =>
            "There is no price at the shifted spread. {why}",
            "При сдвинутом спреде цены не существует. {why}";
        NoBookSpread { why: Msg } = "compare.no_book_spread" =>
            "No spread gives the book value. {why}",
            "Ни один спред не даёт балансовую стоимость. {why}";
        NoSplit { from: Source, to: Source, why: Msg } = "compare.no_split" =>
            "The gap {from} → {to} cannot be split. {why}",
            "Разницу {from} → {to} разложить не удалось. {why}";
        BookLacksAccrued { accrued: Money } = "compare.book_lacks_accrued" =>
            "The book value is short by just the position’s accrued interest, {accrued}. It should include it.",
            "Балансовая стоимость меньше справедливой как раз на НКД по позиции ({accrued}). Её нужно указывать с учётом НКД.";
        BookLooksLikePrice { book: Money } = "compare.book_looks_like_price" =>
            "The book value of {book} looks like a price in percent. Give the whole position in money, with accrued interest.",
            "Балансовая стоимость {book} похожа на цену в процентах. Укажите стоимость всей позиции в деньгах с учётом НКД.";
        BookLooksPerSecurity { book: Money } = "compare.book_looks_per_security" =>
            "The book value of {book} looks like that of one security. Give the whole position, with accrued interest.",
            "Балансовая стоимость {book} похожа на стоимость одной бумаги. Укажите стоимость всей позиции с учётом НКД.";
        BookLooksLikeThousands { book: Money } = "compare.book_looks_like_thousands" =>
            "The book value of {book} looks as if it is in thousands. Give it in full.",
            "Балансовая стоимость {book}, похоже, указана в тысячах. Укажите полную сумму.";
        BookLooksLikeRoubles { book: Money, currency: Text } = "compare.book_looks_like_roubles" =>
            "The book value of {book} looks as if it is in roubles. Give it in the security’s currency, {currency}.",
            "Балансовая стоимость {book}, похоже, указана в рублях. Укажите её в валюте бумаги ({currency}).";
        BookHasOtherSign { book: Money } = "compare.book_has_other_sign" =>
            "The book value of {book} and the quantity have opposite signs. A short position has both negative.",
            "У балансовой стоимости {book} и количества разные знаки. У короткой позиции оба значения отрицательны.";
        NoNetAssets = "compare.no_net_assets" =>
            "No difference is shown as a share of net assets, because our sum of them is incomplete or not above zero. Give the reported figure in the setting compare.net_assets_rub.",
            "Расхождения не показаны в процентах от СЧА: рассчитанная СЧА неполна или не больше нуля. Укажите СЧА по отчётности в настройках (compare.net_assets_rub).";
        NoBookValues = "compare.no_book_values" =>
            "To reconcile, paste positions with their quantities and book values.",
            "Для сверки вставьте позиции с количеством и балансовой стоимостью.";
    }
}

phrases! {
    /// Why a security has nothing to be reconciled against.
    Refusal {
        NoReferencePrice { source: Source, why: Msg } = "compare.no_reference_price" =>
            "{source}: no price, so there is nothing to reconcile against. {why}",
            "{source}: цены нет, поэтому сверка невозможна. {why}";
        NoPrice = "compare.no_price" =>
            "None of the three methods values this security, so there is nothing to reconcile against.",
            "Ни одна из трёх методик не оценила эту бумагу, поэтому сверка невозможна.";
    }
}

/// Gives a figure that the comparison can do without. If it failed, a warning gives the reason.
pub fn or_warn<T>(
    figure: Result<T, Issue>,
    warning: impl FnOnce(Msg) -> Warning,
    trace: &mut Trace,
) -> Option<T> {
    match figure {
        Ok(figure) => Some(figure),
        Err(error) => {
            let issue = error.reworded(|why| warning(why).into());
            trace.raise(issue.with_severity(Severity::Warning));
            None
        }
    }
}
