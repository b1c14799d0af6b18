//! What is said of a run as a whole: its date and its sources.

use crate::diagnostics::phrases;
use crate::model::Date;

phrases!(Run {
    DateFromCase { date: Date } = "run.date_from_case" => "Valued at {date}, the case’s saved date.", "Оценка на {date} — дату, сохранённую в расчёте.";
    DateFromMarket { date: Date } = "run.date_from_market" => "Valued at {date}, the latest date in the market data.", "Оценка на {date} — последнюю дату в рыночных данных.";
    Sample = "run.sample" => "This is the sample. OFZ 26238 and the rouble curve of 2026-03-30 are the Moscow Exchange’s; everything else is invented.",
        "Это пример. ОФЗ 26238 и КБД на 30.03.2026 — данные Московской биржи; всё остальное вымышлено.";
    AlreadyLoaded = "run.already_loaded" => "These tables are already in the case, so nothing was added.", "Эти таблицы уже загружены, поэтому ничего не добавлено.";
});
