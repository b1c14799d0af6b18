//! The words around a working, in the page, the report and the workbook.

use crate::diagnostics::{Msg, phrases};
use crate::document::Label;
use crate::math::discount::Compounding;
use crate::methods::Method;
use crate::model::{Date, Level};

phrases!(Word {
    Title { method: Method, date: Option<Date> } => "{method}, {date}", "{method}, {date}";
    Terms => "Terms", "Условия выпуска";
    Held => "Held", "В портфеле";
    MarketLeftOut { count: usize } = "export.market_left_out" => "{count} {count|security that is not held serves|securities that are not held serve} as market data. The market’s rows and diagnostics are not shown.",
        "{count} {count|бумага вне портфеля служит|бумаги вне портфеля служат|бумаг вне портфеля служат} рыночными данными. Строки и замечания по рынку не показаны.";
    Copy => "Copy", "Копировать";
    Discounted { date: Date } => "Flows discounted to {date}", "Выплаты, приведённые к {date}";
    LongTable { title: Msg, rows: usize } => "{title} ({rows} {rows|row|rows})", "{title} ({rows} {rows|строка|строки|строк})";
    ContinuousRate => "Continuous rate, %", "Непрерывная ставка, %";
    Factor => "Discount factor", "Коэффициент дисконтирования";
    Years => "Years", "Лет";
    FullRate => "Discount rate, %", "Ставка дисконтирования, %";
    Results => "Results", "Результаты";
    Remarks => "Errors and warnings", "Ошибки и предупреждения";
    NoRemarks => "None.", "Нет.";
    Severity => "Severity", "Важность";
    Place => "Where", "Где";
    Message => "Message", "Сообщение";
    Readings => "Readings that applied", "Применённые толкования";
    AboutReadings => "A reading is our decision where the original is silent, damaged or contradicts itself.",
        "Толкование — наше решение там, где текст методики неполон, повреждён или противоречив.";
    Settings => "Settings", "Настройки";
    ChangedSettings => "Changed settings", "Изменённые настройки";
    AllDefault => "Every setting is at its default.", "Все настройки имеют значения по умолчанию.";
    Setting => "Setting", "Настройка";
    Key => "Key", "Ключ";
    Value => "Value", "Значение";
    Default => "Default", "По умолчанию";
    Sources => "Source files", "Исходные файлы";
    File => "File", "Файл";
    Sha256 => "SHA-256", "SHA-256";
    CaseHash => "All the inputs as they stand, saved as a case", "Все исходные данные в текущем виде (сохранённый расчёт)";
    Version { version: &'static str } => "Computed by Fairbond {version}. This is a re-performance, and no publisher’s official price.",
        "Рассчитано в Fairbond {version}. Это повторный расчёт, а не официальная цена автора методики.";
    Compact => "There are many prices, so each row of the Results sheet has all its quarters across it. CSV has one row for each price.",
        "Цен много, поэтому на листе «Результаты» кварталы расположены по столбцам. В CSV каждой цене соответствует отдельная строка.";
    RowsCut { shown: usize, all: usize } => "Only the first {shown} of {all} rows are here. Export CSV for all of them.",
        "Здесь только {shown} {shown|строка|строки|строк} из {all}. Все строки можно выгрузить в CSV.";
    WorkingCut { shown: usize, all: usize } => "The working is here for {shown} of {all} {all|security|securities}. To choose others, filter the list before exporting, or set export.working.",
        "Ход расчёта приведён для {shown} из {all} {all|бумаги|бумаг}. Чтобы выбрать другие, отфильтруйте список перед выгрузкой или перечислите их в настройке export.working.";
    InputCut { table: Msg, shown: usize, all: usize } => "Table “{table}” has {all} rows, of which a sheet holds the first {shown}. The saved case has them all.",
        "В таблице «{table}» {all} {all|строка|строки|строк}; на лист помещаются первые {shown}. Полностью она есть в сохранённом расчёте.";
    LiveFormulas => "On the Working sheet, days, years, discount factors, present values and their sums are live formulas. So are the tables of a floater’s interest, of the discount margin and of the nominal yield. The Check sheet compares each table’s result with Fairbond’s own figure.",
        "На листе «Ход расчёта» дни, сроки, коэффициенты дисконтирования, приведённые стоимости и их суммы заданы формулами. Формулами заданы и таблицы купонного дохода флоатера, дисконтной маржи и номинальной доходности. Лист «Проверка» сравнивает итог каждой таблицы со значением Fairbond.";
    Check => "Check", "Проверка";
    ByExcel => "By the formulas", "По формулам";
    ByFairbond => "By Fairbond", "По расчёту Fairbond";
    Difference => "Difference", "Разница";
    Figure => "Figure", "Величина";
});

phrases!(
    /// The labels in the diagram of a route.
    RouteWord {
        Level { level: Level } => "Level\u{a0}{level}", "Уровень\u{a0}{level}";
        Taken => "Chosen:", "Выбрано:";
        Skipped => "does not come up", "не рассматривается";
        Stop => "No price.", "Цены нет.";
    }
);

/// Returns the heading of the base rates in a table of discounted flows.
pub fn base_rate_label(compounding: Compounding) -> Msg {
    match compounding {
        Compounding::Annual => Label::Rate.into(),
        Compounding::Continuous => Word::ContinuousRate.into(),
    }
}
