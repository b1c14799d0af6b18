//! What is said of a run as a whole: its date and its sources.

use super::saved::Refusal;
use crate::diagnostics::{catalogue, phrases};
use crate::model::Date;

phrases!(Run {
    DateFromCase { date: Date } = "run.date_from_case" => "Valued at {date}, the case’s saved date.", "Оценка на {date} — дату, сохранённую в расчёте.";
    DateFromMarket { date: Date } = "run.date_from_market" => "Valued at {date}, the latest date in the market data.", "Оценка на {date} — последнюю дату в рыночных данных.";
    Sample = "run.sample" => "This is the sample. OFZ 26238 and the rouble curve of 2026-03-30 are the Moscow Exchange’s; everything else is invented.",
        "Это пример. ОФЗ 26238 и КБД на 30.03.2026 — данные Московской биржи; всё остальное вымышлено.";
    AlreadyLoaded = "run.already_loaded" => "These tables are already in the case, so nothing was added.", "Эти таблицы уже загружены, поэтому ничего не добавлено.";
});

catalogue!(Refusal {
    NewerVersion { version, known } = "case.newer_version" => "This case was saved by a newer Fairbond, in format version {version}. This one reads up to version {known}.",
        "Расчёт сохранён более новой программой Fairbond, в формате версии {version}. Эта программа читает версии до {known} включительно.";
    UnknownPart { name } = "case.unknown_part" => "This case has a table or column “{name}”, which this Fairbond does not know. Open it with a newer one.",
        "В расчёте есть таблица или столбец «{name}», неизвестные этой версии Fairbond. Откройте его в более новой версии.";
    Damaged { part } = "case.damaged" => "This saved case is damaged, at “{part}”.", "Сохранённый расчёт повреждён в части «{part}».";
});
