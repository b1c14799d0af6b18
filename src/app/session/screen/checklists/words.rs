//! What the steps of the three ways in say.

use crate::diagnostics::phrases;
use crate::model::{Date, Text};

phrases!(Title {
    Terms => "The bond’s terms", "Условия выпуска";
    Price => "Its price, yield or rating", "Цена, доходность или рейтинг";
    Curve => "The government curve", "Кривая бескупонной доходности";
    Value => "The value and its working", "Стоимость и ход расчёта";
    Holdings => "Holdings", "Состав портфеля";
    Date => "The valuation date", "Дата оценки";
    EachTerms => "Terms of each bond", "Условия выпусков";
    EachPrice => "Prices or ratings", "Котировки или рейтинги";
    BookValues => "Book values", "Балансовая стоимость";
    Exceptions => "Exceptions", "Разбор отклонений";
    Report => "The report", "Отчёт";
    Scenario => "The scenario", "Сценарий";
    Losses => "Losses", "Потери";
});

phrases!(Status {
    GiveTerms => "Type them into the form, or paste the schedule of payments.", "Введите их в форму или вставьте график выплат.";
    HasTerms { id: Text } => "{id} has its terms.", "Условия выпуска {id} заданы.";
    GivePrice => "Type a price, a yield or a spread beside the bond’s name.", "Укажите цену, доходность или спред рядом с названием бумаги.";
    HasPrice => "The bond has a price or a rating to start from.", "У бумаги есть цена или рейтинг.";
    GiveCurve => "Drop the exchange’s file of curve parameters, or paste tenors and rates.", "Перетащите файл биржи с параметрами КБД или вставьте сроки и ставки.";
    LacksCurve { currency: Text } => "There is no {currency} curve for the valuation date. Drop its file, or paste tenors and rates.", "Нет кривой {currency} на дату оценки. Перетащите её файл или вставьте сроки и ставки.";
    HasCurve { date: Date } => "The curve is of {date}.", "Кривая — на {date}.";
    HasUndatedCurve => "The curve has no date, and serves any.", "Кривая без даты: она применяется на любой день.";
    NeedsNoCurve => "Shares need none.", "Для акций она не нужна.";
    SeeValue => "Price, yield, spread and duration, each with its formula.", "Цена, доходность, спред и дюрация — каждая со своей формулой.";
    GiveHoldings => "Paste the ISINs and quantities from Excel, or drop a statement.", "Вставьте из Excel ISIN и количество или перетащите выписку.";
    HasHoldings { count: usize } => "{count} {count|position|positions}.", "{count} {count|позиция|позиции|позиций}.";
    GiveDate => "Type it at the top of the page.", "Укажите её вверху страницы.";
    PricesOfOtherDay { date: Date } => "It is not set, and the prices are of {date}.", "Она не задана, а котировки — на {date}.";
    HasDate { date: Date } => "{date}.", "{date}.";
    GiveEachTerms => "Drop the exchange’s board, or the bonds’ schedules.", "Перетащите таблицу торгов биржи или графики выплат.";
    LackTerms { count: usize } => "{count} {count|bond has|bonds have} no terms. Drop the exchange’s board, or the schedules.", "Нет условий по {count} {count|выпуску|выпускам}. Перетащите таблицу торгов биржи или графики выплат.";
    HaveTerms => "Every bond has its terms.", "Условия есть по всем выпускам.";
    GiveEachPrice => "Quotes, or a rating where a bond does not trade.", "Котировки, а для неторгуемых выпусков — рейтинги.";
    LackPrices { count: usize } => "{count} {count|security has|securities have} neither a price nor a rating.", "Нет ни цены, ни рейтинга у {count} {count|бумаги|бумаг}.";
    HavePrices => "Every security has a price or a rating.", "У каждой бумаги есть цена или рейтинг.";
    HaveQuotes { date: Date } => "Every security has one. The latest quotes are of {date}.", "Есть по всем бумагам. Последние котировки — на {date}.";
    GiveBookValues => "A column beside the quantities, with accrued interest.", "Столбец рядом с количеством, с учётом НКД.";
    LackBookValues { count: usize } => "{count} {count|position has|positions have} no book value.", "Нет балансовой стоимости у {count} {count|позиции|позиций}.";
    HaveBookValues => "Every position has one.", "Указана у всех позиций.";
    SeeExceptions => "First what is not valued, then material differences, then warnings.", "Сначала неоценённые бумаги, затем существенные расхождения и предупреждения.";
    Opened { opened: usize, count: usize } => "You have opened {opened} of {count}.", "Просмотрено {opened} из {count}.";
    NoExceptions => "No security needs attention.", "Бумаг, требующих внимания, нет.";
    MakeReport => "The conclusion, the exceptions and the sources, ready to print.", "Вывод, отклонения и источники — готово к печати.";
    HasReport => "It was written from the case as it stands.", "Отчёт выгружен по текущим данным.";
    GiveScenario => "Paste the regulator’s or your own. The built-in ones are illustrations.", "Вставьте сценарий регулятора или свой. Встроенные служат для иллюстрации.";
    HasScenario => "The case has a scenario of its own.", "В расчёте есть ваш сценарий.";
    SeeLosses => "Which positions lose most, and why.", "Какие позиции теряют больше всего и почему.";
});
