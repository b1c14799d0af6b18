//! The labels of the frame, the list and the remarks.

use crate::app::session::protocol::{Concern, Way};
use crate::diagnostics::{catalogue, phrases};

catalogue!(Way {
    Bond => "Value one bond", "Оценить облигацию";
    Portfolio => "Check a portfolio", "Проверить портфель";
    Stress => "Stress a fund", "Стресс-тест фонда";
});

catalogue!(Concern {
    NotValued => "Not valued", "Не оценена";
    Faulty => "Has an error in its data", "В данных есть ошибка";
    Material => "Material difference", "Существенное расхождение";
    Warned => "Has a warning", "Есть предупреждение";
});

phrases!(FrameText {
    Start => "Start", "Начало";
    StartTitle => "What would you like to do?", "Что нужно сделать?";
    StartLead => "Paste cells into the Data panel, or drop files anywhere on the page. The steps tick themselves.",
        "Вставляйте ячейки на панель «Данные» или перетаскивайте файлы на страницу. Шаги отмечаются сами.";
    AboutBond => "Its price, yield and spread, from its terms or its schedule.", "Цена, доходность и спред по условиям выпуска или графику выплат.";
    AboutPortfolio => "Fair values by three methods against the book values, and a report to file.", "Сверка балансовой стоимости со справедливой по трём методикам и отчёт.";
    AboutStress => "Losses by quarter under a scenario, by Ordinance 4060-U.", "Потери по кварталам в заданном сценарии по Указанию №\u{a0}4060-У.";
    StepsDone { done: usize, count: usize } => "{done} of {count}", "{done} из {count}";
    StepOf { number: usize, count: usize } => "Step {number} of {count}", "Шаг {number} из {count}";
    Done => "Done", "Выполнено";
    NextStep => "Next step", "Следующий шаг";
    NotDone => "Not done", "Не выполнено";
    TypeTerms => "Type the terms", "Ввести условия";
    TypeDate => "Type the date", "Указать дату";
    PasteCells => "Paste from Excel", "Вставить из Excel";
    ChooseFile => "Choose a file…", "Выбрать файл…";
    ShowNeeds => "See what is missing", "Узнать, чего не хватает";
    ShowBond => "Go to the bond", "Перейти к бумаге";
    ShowLosses => "See the losses", "Показать потери";
    ShowExceptions => "See the exceptions", "Показать отклонения";
    OpenNext => "Open the next", "Открыть следующее";
    MakeReport => "Make the report", "Выгрузить отчёт";
    MaximiseDock => "Enlarge the table", "Развернуть таблицу";
    RestoreDock => "Show the results again", "Вернуть результаты";
    Securities => "Securities", "Бумаги";
    Search => "Name or code", "Название или код";
    HeldOnly => "Held", "В портфеле";
    AboutHeldOnly { count: usize } => "Hides {count} {count|security that serves|securities that serve} only as market data",
        "Скрывает {count} {count|бумагу|бумаги|бумаг} вне портфеля";
    Attention => "Needs attention", "Требуют внимания";
    Columns => "Columns", "Столбцы";
    NoRows => "Nothing matches the filters.", "Под условия отбора ничего не подходит.";
    Level { level: usize } => "Level {level}", "Уровень {level}";
    BackToList => "List", "Список";
    ToReview { count: usize } => "{count} {count|security needs|securities need} attention", "{count} {count|бумага требует|бумаги требуют|бумаг требуют} внимания";
    OpenFirst => "Open the first", "Открыть первую";
    ExceptionOf { number: usize, count: usize } => "{number} of {count}", "{number} из {count}";
    PreviousException => "Previous exception", "Предыдущее отклонение";
    NextException => "Next exception", "Следующее отклонение";
    Remarks => "Remarks", "Замечания";
    AboutRemarks => "by cause", "по причинам";
    NoRemarks => "There are no errors or warnings.", "Ошибок и предупреждений нет.";
    NoneOfHeld => "Nothing that is held has an error or a warning.", "По портфелю ошибок и предупреждений нет.";
    OfMarket => "Securities that are not held", "Бумаги вне портфеля";
    Errors { count: usize } => "{count} {count|error|errors}", "{count} {count|ошибка|ошибки|ошибок}";
    Warnings { count: usize } => "{count} {count|warning|warnings}", "{count} {count|предупреждение|предупреждения|предупреждений}";
    Caveats { count: usize } => "{count} {count|note|notes}", "{count} {count|примечание|примечания|примечаний}";
    General { count: usize } => "{count} general {count|warning|warnings}", "{count} {count|общее предупреждение|общих предупреждения|общих предупреждений}";
    Times { count: usize } => "{count} {count|time|times}", "{count} {count|раз|раза|раз}";
    OfSecurities { count: usize } => "{count} {count|security|securities}", "{count} {count|бумага|бумаги|бумаг}";
    OfSomeHeld { count: usize, held: usize } => "{count} {count|security|securities}, {held} held", "{count} {count|бумага|бумаги|бумаг}, в портфеле — {held}";
    MoreAlike { count: usize } => "{count} more like this", "Ещё {count} {count|подобное|подобных}";
    MoreInFiles { count: usize } => "And {count} more. The workbook lists them all.", "И ещё {count}. Полный список — в книге Excel.";
});
