//! What is said of a run as a whole: its date, its sources and its saved case.

use crate::diagnostics::phrases;
use crate::model::Date;

phrases!(Run {
    DateFromCase { date: Date } = "run.date_from_case" => "Valued at {date}, the case’s saved date.", "Оценка на {date} — дату, сохранённую в расчёте.";
    DateFromMarket { date: Date } = "run.date_from_market" => "Valued at {date}, the latest date in the market data.", "Оценка на {date} — последнюю дату в рыночных данных.";
    DateToday { date: Date } = "run.date_today" => "Valued at {date}, today’s date, because the data has no dates.", "Оценка на {date} — сегодняшнюю дату, так как в данных нет дат.";
    Sample = "run.sample" => "This is the sample. The terms and last price of OFZ 26238, the last day’s rouble curve and the key rates are real; everything else is invented.",
        "Это пример. Условия и последняя цена ОФЗ 26238, КБД последнего дня и ключевая ставка — настоящие; всё остальное вымышлено.";
    AlreadyLoaded = "run.already_loaded" => "These tables are already in the case, so nothing was added.", "Эти таблицы уже загружены, поэтому ничего не добавлено.";
    PositionsCountedOnce { other: String } = "run.positions_counted_once" => "These positions repeat those of “{other}” row for row, and are counted once. If they are a second account, name the account in a column “Account”.",
        "Эти позиции построчно повторяют позиции из «{other}» и учтены один раз. Если это второй счёт, укажите его в столбце «Счёт».";
    PositionsOfTwoDates { date: Date, first: Date } = "run.positions_of_two_dates" => "These positions are of {date}, and they add up with others of {first}. If both are of one account, remove one of the tables.",
        "Это позиции на {date}, и они складываются с позициями на {first}. Если те и другие относятся к одному счёту, удалите одну из таблиц.";
    PositionsRepeated { other: String } = "run.positions_repeated" => "Many of these rows are in “{other}” too, and the two add up. If this table corrects that one, remove the earlier table.",
        "Многие из этих строк уже есть в «{other}», и позиции складываются. Если новая таблица исправляет прежнюю, удалите прежнюю.";
    PositionsAdded = "run.positions_added" => "An earlier file of this name also has positions, and the two add up. If this file corrects that one, remove the earlier table.",
        "В ранее загруженном файле с тем же именем тоже есть позиции, и они складываются. Если новый файл исправляет прежний, удалите прежнюю таблицу.";
});

phrases!(SourceName {
    Sample => "Sample", "Пример";
    SampleCurve => "Moscow Exchange", "Московская биржа";
    Typed => "Typed in", "Ручной ввод";
    Edited { name: String } => "{name} (edited by hand after loading)", "{name} (изменён вручную после загрузки)";
    NotRead => "Not read", "Не прочитан";
});

phrases!(Refusal {
    NewerVersion { version: u64, known: u64 } = "case.newer_version" => "This case was saved by a newer Fairbond, in format version {version}. This one reads up to version {known}.",
        "Расчёт сохранён более новой программой Fairbond, в формате версии {version}. Эта программа читает версии до {known} включительно.";
    UnknownPart { name: String } = "case.unknown_part" => "This case has a table or column “{name}”, which this Fairbond does not know. Open it with a newer one.",
        "В расчёте есть таблица или столбец «{name}», неизвестные этой версии Fairbond. Откройте его в более новой версии.";
    Damaged { part: String } = "case.damaged" => "This saved case is damaged, at “{part}”.", "Сохранённый расчёт повреждён в части «{part}».";
});
