//! The words for units, ratings, curves, limits, settings and root finding.

use super::curve::CurveNote;
use super::limits::{Limit, Refusal};
use super::pricing::PricingError;
use super::rating::{Agency, Holder, Notch};
use super::settings::{Answer, SettingError};
use super::{CleanPrice, Level, Money, Percent, Rate, Spread};
use crate::diagnostics::{Lang, Show, catalogue, trimmed};
use crate::math::root::NoRoot;

catalogue!(Holder {
    Issue => "issue", "выпуск";
    Borrower => "borrower", "заёмщик";
    Issuer => "issuer", "эмитент";
    Guarantor => "guarantor", "поручитель";
});

catalogue!(CurveNote {
    Missing { name } = "curve.missing" => "There is no curve named {name}. Paste it into the curves table.",
        "Нет кривой {name}. Вставьте её в таблицу кривых.";
    OnlyLater { name, date, first } = "curve.only_later" => "Curve {name} has nothing on or before {date}: its first date is {first}.",
        "У кривой {name} нет данных на {date} или ранее: её первая дата — {first}.";
    Stale { name, curve_date, days } = "curve.stale" => "Curve {name} is dated {curve_date}, {days} days before the valuation date.",
        "Кривая {name} датирована {curve_date}, на {days} дн. раньше даты оценки.";
    Used { name, curve_date } => "Curve {name} of {curve_date}.", "Кривая {name} на {curve_date}.";
    UsedUndated { name } => "Curve {name}, which has no date and so serves every date.",
        "Кривая {name} без даты: применяется на любую дату.";
});

catalogue!(Limit {
    FileBytes => "bytes in a file", "байт в файле";
    UnpackedBytes => "bytes in an unpacked file", "байт в распакованном файле";
    Rows => "rows in a table", "строк в таблице";
    Columns => "columns in a table", "столбцов в таблице";
    Securities => "securities", "ценных бумаг";
    Flows => "flows for one security", "выплат по одной бумаге";
    Quarters => "quarters in a scenario", "кварталов в сценарии";
    StressPrices => "stress prices in a run", "стрессовых цен за один расчёт";
    Nesting => "levels of nesting", "уровней вложенности";
});

catalogue!(Refusal {
    Exceeded { limit, most } = "limit.exceeded" => "Over the limit of {most} {limit}.", "Превышен предел: не более {most} {limit}.";
});

catalogue!(NoRoot {
    PriceNotPositive = "solve.price_not_positive" => "The price with accrued interest must be above zero.", "Цена с НКД должна быть больше нуля.";
    NothingToPay = "solve.nothing_to_pay" => "Nothing is left to be paid, so no rate gives this price.",
        "Будущих выплат нет, поэтому ни одна ставка не даёт эту цену.";
    RateTooHigh = "solve.rate_too_high" => "No finite yield gives this price: it is too low for so short a term. Check the price and its unit.",
        "Конечной доходности для этой цены нет: цена слишком мала для такого короткого срока. Проверьте цену и её единицы.";
    RateTooLow = "solve.rate_too_low" => "The yield for this price cannot be told from −100%: the price is too high for so short a term. Check the price and its unit.",
        "Доходность при этой цене неотличима от −100%: цена слишком велика для такого короткого срока. Проверьте цену и её единицы.";
});

catalogue!(PricingError {
    RateBelowMinusOne = "discount.rate_below_minus_one" => "The discount rate is −100% or lower, so there is no price.",
        "Ставка дисконтирования не выше −100%, поэтому цены не существует.";
    Overflow = "discount.overflow" => "The price is too large to compute. Check the rates and their units.",
        "Цена слишком велика для расчёта. Проверьте ставки и их единицы.";
});

catalogue!(Answer {
    Yes => "Yes", "Да";
    No => "No", "Нет";
});

catalogue!(SettingError {
    Unknown { key } = "setting.unknown" => "There is no setting named {key}.", "Настройки {key} не существует.";
    NotNumber { key, value } = "setting.not_number" => "Setting {key} needs a number, not “{value}”.", "В настройке {key} нужно число, а не «{value}».";
    AmbiguousComma { key, value } = "setting.ambiguous_comma" => "In setting {key}, the comma in “{value}” may mark decimals or thousands. Write the number without it.",
        "В настройке {key} запятая в числе «{value}» может отделять и дробную часть, и тысячи. Запишите число без неё.";
    NotWhole { key, value } = "setting.not_whole" => "Setting {key} needs a whole number, not “{value}”.",
        "В настройке {key} нужно целое число, а не «{value}».";
    NotDate { key, value } = "setting.not_date" => "{key} needs a date from 1900 to 2200, such as 2026-03-31, not “{value}”.",
        "В поле {key} нужна дата с 1900 по 2200 год, например 31.03.2026, а не «{value}».";
    NotAmong { key, value, choices } = "setting.not_among" => "{key} cannot be “{value}”. It is one of: {choices}.",
        "Значение «{value}» недопустимо для {key}. Возможные значения: {choices}.";
    OutOfRange { key, value, least, most } = "setting.out_of_range" => "Setting {key} must be from {least} to {most}, not {value}.",
        "Настройка {key} должна быть от {least} до {most}, а не {value}.";
});

impl Show for Rate {
    fn show(&self, lang: Lang) -> String {
        Percent(self.pct()).show(lang)
    }
}

impl Show for Percent {
    fn show(&self, lang: Lang) -> String {
        trimmed(self.0, 0, 4, lang) + "%"
    }
}

impl Show for CleanPrice {
    fn show(&self, lang: Lang) -> String {
        trimmed(self.0, 2, 4, lang) + "%"
    }
}

impl Show for Spread {
    fn show(&self, lang: Lang) -> String {
        trimmed(self.bp(), 0, 2, lang) + lang.pick("\u{a0}bp", "\u{a0}б.\u{a0}п.")
    }
}

impl Show for Money {
    fn show(&self, lang: Lang) -> String {
        trimmed(self.0, 2, 4, lang)
    }
}

impl Show for Level {
    fn show(&self, _: Lang) -> String {
        self.number().to_string()
    }
}

impl Show for Notch {
    fn show(&self, _: Lang) -> String {
        self.name().to_owned()
    }
}

impl Show for Agency {
    fn show(&self, lang: Lang) -> String {
        let russian = match self {
            Self::Acra => "АКРА",
            Self::ExpertRa => "Эксперт РА",
            Self::Ncr => "НКР",
            Self::Nra => "НРА",
            Self::Fitch | Self::StandardAndPoors | Self::Moodys => self.name(),
        };
        lang.pick(self.name(), russian).to_owned()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rate_is_shown_in_percent_with_the_readers_decimal_mark() {
        assert_eq!(Rate(0.1425).show(Lang::Ru), "14,25%");
    }
}
