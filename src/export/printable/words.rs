//! The report's own words.

use crate::diagnostics::phrases;
use crate::model::{Money, Text};

phrases!(Paper {
    Kind => "Working paper", "Рабочий документ";
    ValuationDate => "Valuation date", "Дата оценки";
    Signature => "Signature and date", "Подпись и дата";
    Page => "Page", "Стр.";
    Conclusion => "Conclusion", "Вывод";
    NotRun => "The calculation stopped on an error, so there are no results.", "Расчёт остановлен из-за ошибки, поэтому результатов нет.";
    PositionsValued { valued: usize, all: usize } => "Valued: {valued} of {all} {all|position|positions}.", "Оценено {valued} из {all} {all|позиции|позиций}.";
    SecuritiesValued { valued: usize, all: usize } => "Valued: {valued} of {all} {all|security|securities}.", "Оценено {valued} из {all} {all|бумаги|бумаг}.";
    Shares { count: usize } => "The method is for bonds, and leaves out {count} {count|share|shares}.",
        "Методика предназначена для облигаций и не охватывает {count} {count|акцию|акции|акций}.";
    Worth { currency: Text, sum: Money } => "The positions in {currency} are worth {sum}.", "Позиции в {currency} стоят {sum}.";
    PartWorth { currency: Text, sum: Money } => "The positions in {currency} that were valued are worth {sum}, which is not a complete total.",
        "Оценённые позиции в {currency} стоят {sum}; этот итог неполный.";
    Exceptions => "Exceptions", "Отклонения";
    NoExceptions => "There are no exceptions.", "Отклонений нет.";
    Subject => "Concerns", "К чему относится";
    Finding => "Finding", "Вид";
    Particulars => "Particulars", "Описание";
    NotValued => "Not valued", "Не оценена";
    Material => "Material", "Существенно";
    WholeCase => "The whole case", "Весь расчёт";
    MoreExceptions { count: usize } => "The list goes on under “Further exceptions”, with {count} more {count|line|lines}.",
        "Список продолжается в разделе «Остальные отклонения»: ещё {count} {count|строка|строки|строк}.";
    FurtherExceptions => "Further exceptions", "Остальные отклонения";
    Sources => "Sources and settings", "Источники и настройки";
    Source => "Source", "Источник";
    Tables => "Tables, with their rows", "Таблицы и число строк";
    MoreSources { count: usize } => "The list goes on under “Further sources”, with {count} more.", "Список продолжается в разделе «Остальные источники»: ещё {count}.";
    FurtherSources => "Further sources", "Остальные источники";
    AndOthers { first: Text, count: usize } => "{first} and {count} more", "{first} и ещё {count}";
    LikewiseOthers { first: Text, count: usize } => "As for {first}; {count} more with their own figures", "На примере {first}; ещё {count} — со своими значениями";
    Positions => "Positions", "Позиции";
    Name => "Name", "Название";
    PositionValue => "Value of the position", "Стоимость позиции";
    Totals => "Totals and charts", "Итоги и графики";
    Notes => "Notes", "Примечания";
    OnlyExceptions => "Working is printed only for the exceptions. To print it for other securities, filter the list before exporting, or name them in export.working.",
        "Ход расчёта приводится только для отклонений. Чтобы получить его для других бумаг, отфильтруйте список перед выгрузкой или перечислите их в настройке export.working.";
});
