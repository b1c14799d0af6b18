//! The words of the data panel, the bond's form, the mapping dialogue and the grid.

use crate::diagnostics::{Msg, phrases};
use crate::model::Date;

phrases!(Panel {
    Holdings => "Holdings", "Портфель";
    Terms => "Terms", "Условия выпусков";
    Market => "Market", "Рынок";
    Assumptions => "Assumptions", "Допущения";
    CurveParameters { curves: String } => "{curves}, parameters", "{curves}, параметры";
    Replaced { tables: Vec<Msg> } = "page.tables_replaced" => "The mapping replaces what was read from these rows: {tables}. Undo brings that back.",
        "Разметка заменила то, что было прочитано из этих строк: {tables}. Вернуть прежнее можно кнопкой «Отменить».";
    OneDay { date: Date } => "on {date}", "на {date}";
    Days { first: Date, last: Date } => "{first} to {last}", "{first} – {last}";
    UnusedRows { first: u32, last: u32 } => "Rows {first} to {last}", "Строки {first}–{last}";
    UnusedRow { row: u32 } => "Row {row}", "Строка {row}";
    UnusedColumns { count: usize } => "{count} {count|column|columns}", "{count} {count|столбец|столбца|столбцов}";
    UnusedParts => "Other parts of the file", "Другие части файла";
});

phrases!(BondForm {
    Title => "New bond", "Новая облигация";
    Source { id: String } => "Form: {id}", "Форма: {id}";
    Awaited => "The schedule and the value will appear here as you type.", "График выплат и стоимость появятся здесь по мере ввода.";
    StillNeeded { fields: Vec<Msg> } => "Still to fill in: {fields}.", "Осталось заполнить: {fields}.";
    Unreadable => "A field is half typed, or cannot be read.", "Одно из полей введено не до конца или с ошибкой.";
    Undone => "The bond has been taken out of the case. Change any field to put it back.", "Облигация убрана из расчёта. Измените любое поле, чтобы вернуть её.";
    AfterMaturity => "This date is after maturity.", "Эта дата позже погашения.";
    DateRepeated => "Another repayment has this date. Give their sum in one row.", "На эту дату уже есть погашение. Укажите их сумму в одной строке.";
    ShortYear => "Write the year in four digits.", "Укажите год четырьмя цифрами.";
    ShortNumber => "The number is not finished.", "Число не дописано.";
    IndexRate => "Index rate, %", "Значение индекса, %";
    CurveRate => "Risk-free rate, %", "Безрисковая ставка, %";
    RepaymentDate => "Repayment date", "Дата амортизации";
    Repaid => "Repaid, % of face", "Погашается, % номинала";
    Schedule => "Schedule to maturity", "График выплат до погашения";
    Coupon => "Coupon", "Купон";
    Principal => "Principal", "Погашение";
    KeyRate => "Key rate", "Ключевая ставка";
    AssumedIndex { index: String, rate: String } => "{index} (assumed {rate}%)", "{index} (принято {rate}%)";
});

#[cfg(target_arch = "wasm32")]
phrases!(Entry {
    Rows { count: usize } => "{count} {count|row|rows}", "{count} {count|строка|строки|строк}";
    Parts { count: usize } => "{count} {count|part|parts}", "{count} {count|часть|части|частей}";
    EmptyGroup => "Nothing yet", "Пока ничего нет";
    Unused => "Not used", "Не использовано";
    TakeUp => "Map…", "Разметить…";
    TakeUpPart { part: String, file: String } => "Map… {file}: {part}", "Разметить… {file}: {part}";
    Mappings => "Mappings kept", "Сохранённые разметки";
    AboutMappings => "Each is offered for the next file with the same header.", "Разметка будет предложена для следующего файла с тем же заголовком.";
    Forget => "Forget", "Забыть";
    ForgetMapping { file: String } => "Forget the mapping of “{file}”", "Забыть разметку «{file}»";

    MappingTitle => "Say what this sheet holds", "Укажите, что записано на листе";
    Worksheet => "Worksheet", "Лист";
    LoadAs => "Load as", "Загрузить как";
    HeaderRow => "Header row", "Строка заголовка";
    FirstRow => "First row", "Первая строка";
    LastRow => "Last row", "Последняя строка";
    NoHeader => "none", "нет";
    NextRow => "the next", "следующая";
    ToTheEnd => "to the end", "до конца";
    PickRows => "Click the header’s row, and Shift+click the last row. Totals and headings are left out.",
        "Щёлкните по строке заголовка, а с клавишей Shift — по последней строке. Итоги и названия разделов будут пропущены.";
    Recalled { file: String } => "This is the mapping that you made for “{file}”. Check the rows, and load.",
        "Это разметка, которую вы задали для «{file}». Проверьте строки и загрузите.";
    Sheet => "The sheet as it is", "Лист в исходном виде";
    NoRows => "These rows are blank, or the header is not above them.", "Эти строки пусты или заголовок стоит не над ними.";
    NoColumns => "Say what at least one column holds.", "Укажите содержание хотя бы одного столбца.";
    Chosen { rows: usize, columns: usize } => "Chosen: {rows} {rows|row|rows} and {columns} {columns|column|columns}.",
        "Выбрано: {rows} {rows|строка|строки|строк} и {columns} {columns|столбец|столбца|столбцов}.";

    Issue => "Issue", "Выпуск";
    CouponKind => "Kind of coupon", "Вид купона";
    OtherTerms => "Other terms", "Прочие условия";
    Ruonia => "RUONIA", "RUONIA";
    OtherIndex => "Another…", "Другой…";
    Rule => "Fixing rule", "Способ фиксинга";
    Required => "Fill this in.", "Заполните это поле.";
    DateForm => "yyyy-mm-dd", "дд.мм.гггг";
    Numbered { label: Msg, number: usize } => "{number}. {label}", "{number}. {label}";
    Fixed => "Fixed", "Постоянный";
    Floating => "Floating", "Плавающий";
    Index => "Index", "Индекс";
    Frequency => "Coupon frequency", "Периодичность купона";
    Price => "Price and credit", "Цена и кредитное качество";
    Options => "Put and call", "Оферта и колл-опцион";
    Amortisation => "Amortisation", "Амортизация";
    RestAtMaturity => "What is left of the face is repaid at maturity.", "Остаток номинала выплачивается при погашении.";
    Optional => "optional", "необязательно";
    AtPar => "at par", "по номиналу";
    Usual => "7, or 0 in advance", "7 (на начало — 0)";
    RatingForm => "optional: ruA+, BB", "если есть: ruA+, BB";
    NoFixings => "No fixings are loaded, so this rate is assumed for every day, past and future.",
        "Фиксинги не загружены, поэтому это значение принимается для всех дней, прошлых и будущих.";
    HasFixings => "Leave it blank to use the fixings that are loaded.", "Оставьте пустым, чтобы использовать загруженные фиксинги.";
    NoCurve => "A spread and a stress price need a curve in this currency. This rate serves for every term.",
        "Для спреда и стресс-цены нужна кривая в этой валюте. Эта ставка принимается для всех сроков.";
    Average => "Daily average", "Средняя за период";
    Compound => "Compounded", "С капитализацией";
    Advance => "Set in advance", "На начало периода";

    RemoveRows { count: usize } => "Remove {count} {count|row|rows}", "Удалить {count} {count|строку|строки|строк}";
    ActiveCell => "Active cell", "Активная ячейка";
    Choose { column: String } => "Choose: {column}", "Выбрать: {column}";
});
