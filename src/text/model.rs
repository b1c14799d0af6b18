//! Publishers, curves, limits, settings and root finding.

use super::catalogue;
use crate::math::root::NoRoot;
use crate::model::curve::CurveNote;
use crate::model::limits::{Limit, Refusal};
use crate::model::pricing::PricingError;
use crate::model::rating::Holder;
use crate::model::settings::{Answer, SettingError};
use crate::model::{Publisher, Severity};

catalogue!(Publisher, "publisher" {
    Exchange => "Moscow Exchange conventions", "Соглашения Московской биржи";
    BankOfRussia => "Bank of Russia 4060-U", "Указание Банка России № 4060-У";
    Ncc => "NCC", "НКЦ";
    NsdRouble => "NSD rouble bonds", "НРД, рублёвые облигации";
    NsdEurobond => "NSD eurobonds", "НРД, еврооблигации";
    TrustManager => "Trust manager", "Методика управляющего";
});

catalogue!(Severity, "severity" {
    Error => "Error", "Ошибка";
    Warning => "Warning", "Предупреждение";
    Note => "Note", "Примечание";
});

catalogue!(Holder, "holder" {
    Issue => "issue", "выпуск";
    Borrower => "borrower", "заёмщик";
    Issuer => "issuer", "эмитент";
    Guarantor => "guarantor", "поручитель";
});

catalogue!(CurveNote, "curve" {
    Missing { name } => "There is no curve named {name}. Paste it into the curves table.",
        "Нет кривой {name}. Вставьте её в таблицу кривых.";
    OnlyLater { name, date, first } => "Curve {name} has nothing on or before {date}: its first date is {first}.",
        "У кривой {name} нет данных на {date} или ранее: её первая дата — {first}.";
    Stale { name, curve_date, days } => "Curve {name} is dated {curve_date}, {days} days before the valuation date.",
        "Кривая {name} датирована {curve_date}, на {days} дн. раньше даты оценки.";
    Used { name, curve_date } => "Curve {name} of {curve_date}.", "Кривая {name} на {curve_date}.";
    UsedUndated { name } => "Curve {name}, which has no date and so serves every date.",
        "Кривая {name} без даты: применяется на любую дату.";
});

catalogue!(Limit, "limit" {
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

catalogue!(Refusal, "limit" {
    Exceeded { limit, most } => "Over the limit of {most} {limit}.", "Превышен предел: не более {most} {limit}.";
});

catalogue!(NoRoot, "solve" {
    PriceNotPositive => "The price with accrued interest must be above zero.", "Цена с НКД должна быть больше нуля.";
    NothingToPay => "Nothing is left to be paid, so no rate gives this price.",
        "Будущих выплат нет, поэтому ни одна ставка не даёт эту цену.";
    RateTooHigh => "No finite yield gives this price: it is too low for so short a term. Check the price and its unit.",
        "Конечной доходности для этой цены нет: цена слишком мала для такого короткого срока. Проверьте цену и её единицы.";
    RateTooLow => "The yield for this price cannot be told from −100%: the price is too high for so short a term. Check the price and its unit.",
        "Доходность при этой цене неотличима от −100%: цена слишком велика для такого короткого срока. Проверьте цену и её единицы.";
});

catalogue!(PricingError, "discount" {
    RateBelowMinusOne => "The discount rate is −100% or lower, so there is no price.",
        "Ставка дисконтирования не выше −100%, поэтому цены не существует.";
    Overflow => "The price is too large to compute. Check the rates and their units.",
        "Цена слишком велика для расчёта. Проверьте ставки и их единицы.";
});

catalogue!(Answer, "answer" {
    Yes => "Yes", "Да";
    No => "No", "Нет";
});

catalogue!(SettingError, "setting" {
    Unknown { key } => "There is no setting named {key}.", "Настройки {key} не существует.";
    NotNumber { key, value } => "Setting {key} needs a number, not “{value}”.", "В настройке {key} нужно число, а не «{value}».";
    NotWhole { key, value } => "Setting {key} needs a whole number, not “{value}”.",
        "В настройке {key} нужно целое число, а не «{value}».";
    NotDate { key, value } => "{key} needs a date from 1900 to 2200, such as 2026-03-31, not “{value}”.",
        "В поле {key} нужна дата с 1900 по 2200 год, например 31.03.2026, а не «{value}».";
    NotAmong { key, value, choices } => "{key} cannot be “{value}”. It is one of: {choices}.",
        "Значение «{value}» недопустимо для {key}. Возможные значения: {choices}.";
    OutOfRange { key, value, least, most } => "Setting {key} must be from {least} to {most}, not {value}.",
        "Настройка {key} должна быть от {least} до {most}, а не {value}.";
});
