//! The page: what its engine says, and its own labels.

use super::session::Task;
use crate::diagnostics::{Msg, catalogue, phrases};
use crate::methods::explain::Document;
use crate::model::Date;
use crate::tables::Fault;

catalogue!(Task {
    Import => "Reading…", "Загрузка…";
    Calculate => "Calculating…", "Расчёт…";
    Export => "Writing the file…", "Подготовка файла…";
});

catalogue!(Document {
    BankOfRussia => "Bank of Russia: stress", "Банк России: стресс-тест";
    Ncc => "NCC", "НКЦ";
    NsdRouble => "NSD: rouble bonds", "НРД: рублёвые облигации";
    NsdEurobond => "NSD: eurobonds", "НРД: еврооблигации";
    TrustManager => "Trust manager: net assets", "Управляющий: СЧА";
});

phrases!(DateHint {
    FromCase => "saved with the case", "сохранена в расчёте";
    FromMarket => "the latest in the market data", "последняя в рыночных данных";
    Today => "today: the data has no dates", "сегодня: в данных нет дат";
    PricesOfOtherDay { date: Date } => "The prices are of {date}.", "Котировки — на {date}.";
    EveryDay => "Until you set a date, each curve is shown on its latest day.", "Пока дата не задана, каждая кривая показана на свой последний день.";
});

phrases!(Notice {
    Recognised { tables: Vec<Notice> } = "page.recognised" => "Recognised: {tables}.", "Распознано: {tables}.";
    TableRows { table: Msg, rows: usize } => "{table} ({rows} {rows|row|rows})", "{table} ({rows} {rows|строка|строки|строк})";
    NothingNew = "page.nothing_new" => "This is already in the case, so nothing was added.", "Эти данные уже загружены, поэтому ничего не добавлено.";
    Refused = "page.refused" => "This could not be read. Totals are incomplete until you remove it from the Data panel, or load it again corrected.",
        "Не удалось прочитать. Итоги будут неполными, пока вы не удалите этот источник на панели «Данные» или не загрузите его исправленным.";
    NoTableAdded = "page.no_table_added" => "No table was added.", "Ни одна таблица не добавлена.";
    CaseOpened = "page.case_opened" => "The saved case is open. Undo brings back the one before it.", "Сохранённый расчёт открыт. Предыдущий можно вернуть кнопкой «Отменить».";
    SampleRemoved = "page.sample_removed" => "The sample has made way for your data.", "Пример заменён вашими данными.";
    WhichSecurity { table: Msg } = "page.which_security" => "Table “{table}” names no security. Which one is it about?", "В таблице «{table}» не указана бумага. К какой бумаге она относится?";
    BadField { field: Msg, text: String, fault: Fault } = "page.bad_field" => "{field}: “{text}” {fault}.", "{field}: значение «{text}» {fault}.";
    IdTaken { id: String } = "page.id_taken" => "There is already a security “{id}”.", "Бумага «{id}» уже есть.";
    BadDate { text: String } = "page.bad_date" => "“{text}” is not a date from 1900 to 2200, such as 2026-03-31, and was not applied.",
        "«{text}» не является датой с 1900 по 2200 год (например, 31.03.2026), поэтому дата не изменена.";
    BlockTooWide { extra: usize } = "page.block_too_wide" => "The pasted cells run past the table’s last column by {extra}. Paste them further left, or into the Data box.",
        "Вставляемые ячейки выходят за край таблицы на {extra} {extra|столбец|столбца|столбцов}. Вставьте их левее или в поле «Данные».";
    BlockPastFilter = "page.block_past_filter" => "The pasted cells run past the last row that the filter shows. Clear the filter first.",
        "Вставляемые ячейки выходят за последнюю строку, которую показывает фильтр. Сначала сбросьте фильтр.";
    ExportFailed { reason: String } = "page.export_failed" => "The file could not be written: {reason}.", "Не удалось записать файл: {reason}.";
    Trapped = "page.trapped" => "That could not be finished: the file is damaged, or too large for the browser’s memory. The case is as it was.",
        "Операцию не удалось завершить: файл повреждён или слишком велик для памяти браузера. Данные расчёта не изменились.";
});

#[cfg(target_arch = "wasm32")]
phrases!(Ui {
    Tagline => "Bond valuation. Nothing leaves this page.", "Оценка облигаций. Данные не покидают страницу.";
    ValuationDate => "Valuation date", "Дата оценки";
    UseDate { date: String } => "Use {date}", "Задать {date}";
    Undo => "Undo", "Отменить";
    Redo => "Redo", "Вернуть";
    Save => "Save case", "Сохранить";
    Unsaved => "There are unsaved changes", "Есть несохранённые изменения";
    Export => "Export", "Выгрузить";
    Workbook => "Excel workbook with formulas", "Книга Excel с формулами";
    Report => "Report to print", "Отчёт для печати";
    Csv => "Results as CSV", "Результаты в CSV";
    Json => "Results as JSON", "Результаты в JSON";
    AsPage => "Calculator with this case inside", "Калькулятор с этим расчётом внутри";
    OtherLanguage => "RU", "EN";
    SwitchLanguage => "Switch to Russian", "Переключить на английский";
    Theme => "Light or dark", "Светлая или тёмная тема";
    Data => "Data", "Данные";
    PasteLabel => "Paste or drop data", "Вставьте или перетащите данные";
    PasteHint => "Paste cells from Excel here, or drop files: CSV, workbooks, the exchange’s files, a saved case.",
        "Вставьте сюда ячейки из Excel или перетащите файлы: CSV, книги Excel, выгрузки биржи, сохранённый расчёт.";
    Paste { count: u32 } => "Paste {count}", "Вставка {count}";
    AddText => "Add this text", "Добавить этот текст";
    ChooseFiles => "Open files…", "Открыть файлы…";
    TypeBond => "Type a bond…", "Ввести облигацию…";
    Unreadable { name: String } => "The browser could not read “{name}”. If it is a folder, drop the files in it, or a zip of it.",
        "Браузер не смог прочитать «{name}». Если это папка, перетащите файлы из неё или её ZIP-архив.";
    EmptyFolder { name: String } => "The folder “{name}” has no files.", "В папке «{name}» нет файлов.";
    LargeFolder { name: String, megabytes: usize } => "The folder “{name}” holds over {megabytes} MB. Drop only the files that are needed.",
        "Папка «{name}» занимает больше {megabytes} МБ. Перетащите только нужные файлы.";
    HasErrors => "has errors", "есть ошибки";
    Ignored { columns: Vec<String> } => "Columns not used: {columns}.", "Не использованы столбцы: {columns}.";
    NotRead => "Not read", "Не прочитано";
    NothingAdded => "No table added", "Таблицы не добавлены";
    Remove => "Remove", "Удалить";
    RemoveSource { name: String } => "Remove “{name}”", "Удалить «{name}»";
    Templates => "Templates", "Шаблоны";
    Table => "Table", "Таблица";
    CopyTemplate => "Copy the template", "Копировать шаблон";
    DownloadTemplate => "Download the template", "Скачать шаблон";
    StartTable => "Start an empty table", "Создать пустую таблицу";
    AllTemplates => "All templates in one workbook", "Все шаблоны в одной книге";
    NeedsTable { table: Msg } => "Table “{table}”:", "Таблица «{table}»:";
    SampleCurve => "Use the exchange’s curve of 2026-03-31", "Взять КБД биржи на 31.03.2026";
    Clear => "Clear all", "Очистить всё";
    LoadSample => "Open the sample", "Открыть пример";
    Keep => "Keep the case in this browser", "Хранить расчёт в этом браузере";
    KeepHint => "Anyone who uses this browser profile can open it.", "Его сможет открыть любой пользователь этого профиля браузера.";
    KeepFailed => "The browser would not keep the case: it is too large, or storage is off. Save it to a file.",
        "Браузер не сохранил расчёт: он слишком велик или хранилище отключено. Сохраните его в файл.";
    Licences => "Licences", "Лицензии";
    Views => "Views", "Разделы";
    Bond => "Bond", "Облигация";
    Stress => "Stress", "Стресс-тест";
    FairValue => "Fair value", "Справедливая стоимость";
    Curves => "Curves", "Кривые";
    Methods => "Methods", "Методики";
    Method => "Method", "Методика";
    Ncc => "NCC", "НКЦ";
    Nsd => "NSD", "НРД";
    Nav => "Net assets", "СЧА";
    Needs => "What is missing", "Чего не хватает";
    Downloads => "Download list for curl", "Скачать список для curl";
    AboutDownloads => "Take the list to a connected computer, and run curl -K fairbond-downloads.txt there. Then drop the folder fairbond-downloads here, or a zip of it.",
        "Перенесите список на компьютер с интернетом и выполните там curl -K fairbond-downloads.txt. Затем перетащите сюда папку fairbond-downloads или её ZIP-архив.";
    Compare => "Compare and reconcile", "Сравнение и сверка";
    Portfolio => "Portfolio", "Весь портфель";
    Spreads => "Spreads by rating", "Спреды по рейтингам";
    PricedFrom => "Priced from", "Задано";
    Amount => "Its value", "Значение";
    Settings { changed: usize } => "Settings ({changed} changed)", "Настройки ({changed} {changed|изменена|изменены|изменено})";
    Default { value: Option<String> } => "default: {value}", "по умолчанию: {value}";
    Filter => "Filter", "Фильтр";
    Shown { count: usize, total: usize } => "{count} of {total}", "{count} из {total}";
    Copied => "Copied. Paste it into Excel.", "Скопировано. Можно вставить в Excel.";
    RowNumber => "Row", "№";
    Cell { column: String, row: String } => "{column}, row {row}", "{column}, строка {row}";
    AddRow => "Add a row", "Добавить строку";
    AddColumn => "Add a column…", "Добавить столбец…";
    RemoveTable => "Remove the table", "Удалить таблицу";
    Close => "Close", "Закрыть";
    Cancel => "Cancel", "Отмена";
    Cancelled => "The calculation was stopped.", "Расчёт остановлен.";
    Resume => "Calculate again", "Рассчитать снова";
    Question => "One question before this is loaded", "Уточните перед загрузкой";
    Security => "Security: one of the case’s, or a new code", "Бумага: из загруженных или новый код";
    Load => "Load", "Загрузить";
    SkipColumn => "— not used —", "— не использовать —";
    ColumnMeaning { header: String } => "Meaning of column “{header}”", "Содержание столбца «{header}»";
    StillNeeded { columns: Vec<Msg> } => "Still needed: {columns}.", "Ещё нужны столбцы: {columns}.";
    NewBond => "A bond from its terms", "Облигация по условиям выпуска";
    Add => "Add", "Добавить";
});
