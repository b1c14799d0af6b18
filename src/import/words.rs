//! What the importer says about a file, and the settings that answer its questions.

use super::answers::{Key, Mark, Order};
use super::{Note, Question, Unanswered};
use crate::diagnostics::{Lang, Message, catalogue, phrases};

catalogue!(Note {
    UnknownFormat = "import.unknown_format" => "This is not a text table, a workbook, JSON or XML. Copy the table and paste it, or save it as CSV or xlsx.",
        "Это не текстовая таблица, не книга Excel, не JSON и не XML. Скопируйте и вставьте таблицу либо сохраните её в CSV или xlsx.";
    TitleGivesScale { title } = "import.title_gives_scale" => "The title says “{title}”, but the figures are read as they stand. To scale a column, put the unit in its header, as in “Balance, thousands”.",
        "В названии таблицы сказано «{title}», но числа прочитаны без пересчёта. Чтобы учесть масштаб, укажите его в заголовке столбца, например «Остаток, тыс. руб.».";
    NoSeries = "import.no_series" => "The quarters run across, but no row is named as a scenario’s column, such as r2_pct or Spread factor.",
        "Кварталы расположены по столбцам, но ни одна строка не названа как столбец сценария, например «Ставка на 2 года, %» или «Коэффициент спреда».";
    QuartersMisfit { row } = "import.quarters_misfit" => "Row {row} does not have one cell for each quarter of the header.", "В строке {row} число ячеек не совпадает с числом кварталов в заголовке.";
    NoTable = "import.no_table" => "There is no table here.", "Здесь нет ни одной таблицы.";
    Damaged = "import.damaged" => "The file is damaged or cut short. Download or save it again.", "Файл повреждён или обрезан. Загрузите или сохраните его заново.";
    BadSyntax { line } = "import.bad_syntax" => "The file is damaged or cut short in line {line}.", "Файл повреждён или обрезан в строке {line}.";
    TooManyTables { most } = "import.too_many_tables" => "The file is past the limit of {most} tables.", "Превышен предел: в файле больше {most} таблиц.";
    Encrypted = "import.encrypted" => "The workbook is protected by a password. Save a copy without one.", "Книга защищена паролем. Сохраните копию без пароля.";
    WhichSecurity = "import.which_security" => "This file does not say which security it is about.", "В файле не указано, к какой бумаге он относится.";
    OnePage { first, last, total } = "import.one_page" => "This is one page of the exchange’s answer: rows {first} to {last} of {total}. Load the other pages too.",
        "Это одна страница ответа биржи: строки с {first} по {last} из {total}. Загрузите и остальные страницы.";
    RepeatedDays { count } = "import.repeated_days" => "{count} {count|row repeats|rows repeat} the day of the row above. The upper row’s prices are used.", "{count} {count|строка повторяет|строки повторяют|строк повторяют} день из строки выше. Используются цены из верхней строки.";
    OnlyInputsOfExport = "import.only_inputs_of_export" => "This is a workbook of results, so only its input tables are read, and not its date or settings.",
        "Это книга с результатами, поэтому из неё прочитаны только исходные таблицы, без даты и настроек.";
    EmptyAnswer = "import.empty_answer" => "This answer of the exchange has no rows: it had no data for the request.", "В этом ответе биржи нет строк: данных по запросу у неё не нашлось.";
    OnlyDescriptions = "import.only_descriptions" => "This file describes the exchange’s columns, and holds no data.", "В этом файле только описание столбцов биржи, данных в нём нет.";
    MixedEncodings { line } = "import.mixed_encodings" => "The text is UTF-8 up to line {line}, and something else there. Save it again in one encoding.",
        "До строки {line} текст записан в UTF-8, а в ней — в другой кодировке. Сохраните файл заново в одной кодировке.";
    OpenQuote { line } = "import.open_quote" => "A quotation mark opens in line {line} and is never closed.", "В строке {line} открыта и не закрыта кавычка.";
    CodePage { name } = "import.code_page" => "The text is not UTF-8, and was read as {name}.", "Текст записан не в UTF-8 и прочитан в кодировке {name}.";
    WhichDecimalMark { text } = "import.which_decimal_mark" => "“{text}” may have a decimal mark or a thousands separator, and its column does not settle which.",
        "В числе «{text}» знак может отделять и дробную часть, и тысячи, а по столбцу этого не понять.";
    WhichDateOrder { text } = "import.which_date_order" => "“{text}” may start with its day or its month, and its column does not settle which.",
        "В дате «{text}» первым может стоять и день, и месяц, а по столбцу этого не понять.";
    CommaPartsThousands { text } = "import.comma_parts_thousands" => "The comma in “{text}” is read as a thousands separator, since the other columns have decimal points.",
        "Запятая в числе «{text}» прочитана как разделитель тысяч: в остальных столбцах дробная часть отделена точкой.";
    UnknownHeader { columns } = "import.unknown_header" => "No table has these columns: {columns}.",
        "Таблица с такими столбцами не распознана: {columns}.";
    RepeatedColumn { column } = "import.repeated_column" => "Two columns are headed “{column}”, and they differ.",
        "Два столбца называются «{column}», и значения в них различаются.";
    BadMapping { name } = "import.bad_mapping" => "In import.columns, “{name}” is unknown or repeated. Write a table and its columns, as in positions:id=ISIN,quantity=7 or flows:date,,amount.",
        "В import.columns имя «{name}» неизвестно или повторяется. Укажите таблицу и её столбцы, например positions:id=ISIN,quantity=7 или flows:date,,amount.";
    BadRows { rows } = "import.bad_rows" => "In import.columns, “{rows}” names no rows of this sheet. Write the header’s row, then the first and last rows of data, as in positions@5,6-20:id=ISIN,quantity=7.",
        "В import.columns запись «{rows}» не указывает на строки этого листа. Укажите строку заголовка, затем первую и последнюю строки данных, например positions@5,6-20:id=ISIN,quantity=7.";
    IgnoredColumns { columns } = "import.ignored_columns" => "These columns were not recognised and are not used: {columns}.", "Эти столбцы не распознаны и не используются: {columns}.";
    UnknownRows { first, last } = "import.unknown_rows" => "Rows {first} to {last} are no known table and are not used. To load them, choose “Map…” in the Data panel, or set import.columns.",
        "Строки с {first} по {last} не распознаны и не используются. Чтобы загрузить их, нажмите «Разметить…» на панели «Данные» или задайте import.columns.";
    SkippedRows { count, text } = "import.skipped_rows" => "{count} {count|row is|rows are} left out as totals or remarks, starting with “{text}”.",
        "{count|Пропущена|Пропущены|Пропущено} {count} {count|строка|строки|строк} с итогами и примечаниями, начиная с «{text}».";
    HiddenSheet { name } = "import.hidden_sheet" => "The worksheet “{name}” is hidden, and its rows are counted. Delete it if they should not be.",
        "Лист «{name}» скрыт, но его строки учтены. Если они не нужны, удалите лист.";
    HiddenRows { count, rows } = "import.hidden_rows" => "{count} hidden or filtered {count|row is|rows are} counted: {rows}. Delete any that should not be.",
        "{count|Учтена|Учтены|Учтено} {count} {count|скрытая или отфильтрованная строка|скрытые или отфильтрованные строки|скрытых или отфильтрованных строк}: {rows}. Ненужные удалите.";
    EmptyFormulas { rows } = "import.empty_formulas" => "The formulas in these rows are empty or 0, and may never have been computed: {rows}. Open the workbook in Excel and save it again.",
        "Формулы в этих строках пусты или равны нулю и, возможно, не вычислялись: {rows}. Откройте книгу в Excel и сохраните её заново.";
    AccruedBeside { value, accrued } = "import.accrued_beside" => "“{value}” is taken as the book value with accrued interest, though “{accrued}” stands beside it. If it is without, add the two in a column headed “Book value”.",
        "Столбец «{value}» принят за балансовую стоимость с НКД, хотя рядом есть столбец «{accrued}». Если стоимость указана без НКД, сложите их в столбце «Балансовая стоимость».";
    ValueUnclear { column } = "import.value_unclear" => "No book values are read, since it is not clear that “{column}” is the value of the closing quantity. Map the columns by hand to have them.",
        "Балансовая стоимость не прочитана: неясно, относится ли столбец «{column}» к остатку на конец периода. Чтобы её загрузить, укажите столбцы вручную.";
    AccruedUnclear { column } = "import.accrued_unclear" => "“{column}” is added as the accrued interest of the whole position, though it may be that of one bond. If it is, add “per bond” to its header.",
        "Столбец «{column}» прибавлен как НКД всей позиции, хотя может быть указан на одну облигацию. В таком случае допишите в заголовок «на одну облигацию».";
    AddedAgain { title } = "import.added_again" => "The table “{title}” lists securities that an earlier table has, and their quantities are added up. Delete it if it is a part or a repeat of that table.",
        "В таблице «{title}» есть бумаги из предыдущей таблицы, и их количества сложены. Если это её часть или повтор, удалите таблицу.";
    OnlyRowsOfPieces { mark } = "import.only_rows_of_pieces" => "Only the rows marked “{mark}” are read, since the others hold money in the same columns.",
        "Прочитаны только строки с пометкой «{mark}»: в остальных в тех же столбцах указаны суммы.";
    MappingUnused = "import.mapping_unused" => "import.columns is not applied to this statement, whose own headers give other columns. To apply it, narrow the setting to this file.",
        "Настройка import.columns не применена к этому отчёту: его заголовки указывают на другие столбцы. Чтобы применить её, задайте её для этого файла.";
    EarlierTable { title, date } = "import.earlier_table" => "The table “{title}” is left out, and the positions of {date} are taken. To value the earlier ones, load that table alone.",
        "Таблица «{title}» не учитывается: взяты позиции на {date}. Чтобы оценить более ранние, загрузите эту таблицу отдельно.";
    EarlierRows { count, label } = "import.earlier_rows" => "Only the latest balances are taken, going by “{label}”, which leaves out {count} earlier {count|row|rows}.",
        "Взяты только последние остатки, по признаку «{label}». {count|Пропущена|Пропущены|Пропущено} {count} {count|более ранняя строка|более ранние строки|более ранних строк}.";
    PositionsDate { date } = "import.positions_date" => "By the document’s own words, these are the positions of {date}.",
        "По тексту документа это позиции на {date}.";
    Results = "import.results" => "These are Fairbond’s own results, and are not read. To reopen a calculation, load its saved case or its input files.",
        "Это результаты Fairbond, и они не загружаются. Чтобы вернуться к расчёту, откройте сохранённый расчёт или исходные файлы.";
    NoHeader { columns } = "import.no_header" => "The table has no header. Its figures fit the exchange’s usual order of columns, and are read in it: {columns}.",
        "У таблицы нет заголовка. Её данные подходят под обычный порядок столбцов биржи и прочитаны в нём: {columns}.";
    HiddenColumns { columns } = "import.hidden_columns" => "These columns are hidden, and are read: {columns}. Delete them if they should not be.",
        "Эти столбцы скрыты, но прочитаны: {columns}. Если они не нужны, удалите их.";
    CashRows { count } = "import.cash_rows" => "{count} {count|row|rows} of cash among the securities {count|is|are} left out. For net assets, enter cash in the table of cash and liabilities.",
        "{count|Пропущена|Пропущены|Пропущено} {count} {count|строка|строки|строк} с денежными средствами среди бумаг. Для расчёта СЧА внесите остатки в таблицу «Денежные средства и обязательства».";
    ProtectedArchive = "import.protected_archive" => "The zip is protected by a password. Unpack it, and load its files.",
        "Архив защищён паролем. Распакуйте его и загрузите файлы.";
    NestedArchive = "import.nested_archive" => "A zip inside a zip is not read. Unpack it first.",
        "Архив внутри архива не читается. Сначала распакуйте его.";
    CaseInArchive = "import.case_in_archive" => "A saved case is not opened from a zip. Unpack it first.",
        "Сохранённый расчёт не открывается из архива. Сначала распакуйте его.";
    EntryNotRead = "import.entry_not_read" => "This file of the zip holds no table that can be read, and is not used.",
        "В этом файле архива нет таблиц, которые можно прочитать, и он не используется.";
    TapeCut { count } = "import.tape_cut" => "The tape has exactly {count} trades, which is where the exchange cuts its answer. Load the later trades too.",
        "В ленте ровно {count} {count|сделка|сделки|сделок}: на этом числе биржа обрывает ответ. Загрузите и более поздние сделки.";
    ForeignCurve = "import.foreign_curve" => "This curve has no name, so it is used for roubles, but its title or its rates look foreign. Give its currency in a column named curve.",
        "У кривой нет названия, поэтому она применяется к рублям, но по заголовку или ставкам похожа на валютную. Укажите её валюту в столбце «Кривая».";
    PositionsNotUnderstood = "import.positions_not_understood" => "This looks like a statement of holdings, but it is not clear which columns hold the security and its closing quantity.",
        "Похоже на отчёт об остатках бумаг, но неясно, в каких столбцах указаны бумага и её количество на конец периода.";
    OtherSections { count } = "import.other_sections" => "Only the positions are read from this document. {count} other {count|table|tables}, such as cash or trades, {count|is|are} not used.",
        "Из документа прочитаны только позиции. Ещё {count} {count|таблица|таблицы|таблиц}, например с деньгами или сделками, {count|не используется|не используются}.";
    StatementQuantity { column } = "import.statement_quantity" => "Read as a statement of holdings, with the closing quantities from “{column}”. Securities with none left are left out.",
        "Прочитано как отчёт об остатках: количество на конец периода взято из столбца «{column}». Бумаги с нулевым остатком пропущены.";
    StatementValue { columns } = "import.statement_value" => "Each book value is the total of these columns: {columns}.",
        "Балансовая стоимость — сумма по столбцам: {columns}.";
    StatementUnused { columns } = "import.statement_unused" => "Only the positions are read from this table, and these columns are not used: {columns}. Load them as a table of their own if they are needed.",
        "Из этой таблицы прочитаны только позиции, а эти столбцы не используются: {columns}. Если они нужны, загрузите их отдельной таблицей.";
    OpeningTable { title } = "import.opening_table" => "The table “{title}” holds opening balances, and is left out.",
        "Таблица «{title}» содержит остатки на начало периода и не учитывается.";
    ListedAgain { count } = "import.listed_again" => "{count} {count|security is|securities are} also listed in another table of this document, and counted from that table alone.",
        "{count} {count|бумага есть|бумаги есть|бумаг есть} и в другой таблице документа и {count|учтена|учтены} только по ней.";
    ColumnBeside { column } = "import.column_beside" => "The column “{column}” stands apart, and may belong to another table.",
        "Столбец «{column}» стоит отдельно и может относиться к другой таблице.";
    FaceAssumed { count } = "import.face_assumed" => "The table has no face for {count} {count|bond|bonds}. Unless another table gives it, it is worked out from the coupon and its rate, or else taken as 1,000 roubles.",
        "В таблице нет номинала {count} {count|облигации|облигаций}. Если его нет и в других таблицах, он рассчитан по купону и его ставке либо принят равным 1 000 руб.";
    IndicativePrices = "import.indicative_prices" => "The vendor’s indicative prices are used as closing prices. They need not be prices of trades.",
        "Индикативные цены поставщика данных используются как цены закрытия. Сделок по этим ценам могло не быть.";
    CorporateDeposits = "import.corporate_deposits" => "The rates on deposits of non-financial organisations are used, and not those of individuals.",
        "Используются ставки по депозитам нефинансовых организаций, а не физических лиц.";
    WhichIndex = "import.which_index" => "This file does not say which index it is about.",
        "В файле не указано, к какому индексу он относится.";
});

catalogue!(Key {
    decimal => "Decimal mark, where a column leaves it open", "Десятичный знак, если он не ясен из столбца";
    date_order => "Order of day and month, where a column leaves it open", "Порядок дня и месяца, если он не ясен из столбца";
    id => "Security of a table that names none", "Бумага для таблицы, в которой она не указана";
    columns => "Table and columns of an unknown header", "Таблица и столбцы для нераспознанного заголовка";
});

catalogue!(Mark {
    Point => "A point marks decimals: 1,234.56", "Дробную часть отделяет точка: 1,234.56";
    Comma => "A comma marks decimals: 1 234,56", "Дробную часть отделяет запятая: 1 234,56";
});

catalogue!(Order {
    DayFirst => "Day first: 31/12/2026", "Сначала день: 31/12/2026";
    MonthFirst => "Month first: 12/31/2026", "Сначала месяц: 12/31/2026";
});

/// The question's own code and words, then the setting that answers it.
impl Message for Unanswered {
    fn code(&self) -> Option<&str> {
        self.cause.code()
    }

    fn words(&self, lang: Lang) -> String {
        let setting = |key: &str| key.split(':').next().unwrap_or_default().to_owned();
        let hint = match &self.question {
            Question::Choice { key, options } => Hint::Choice {
                setting: setting(key),
                values: options.iter().map(|(value, _)| value.clone()).collect(),
            },
            Question::Security { .. } => Hint::Security,
            Question::Mapping(_) => Hint::Mapping,
        };
        format!("{} {}", self.cause.words(lang), hint.words(lang))
    }
}

phrases!(Hint {
    Choice { setting: String, values: Vec<String> } => "Set {setting} to one of: {values}.", "Задайте в настройке {setting} одно из значений: {values}.";
    Security => "Name it with import.id.", "Укажите её код в настройке import.id.";
    Mapping => "Say what the columns hold with import.columns, by header or number, as in positions:id=ISIN,quantity=7, or in order, as in flows:date,,amount.",
        "Укажите, что записано в столбцах, в настройке import.columns: по заголовку или номеру, например positions:id=ISIN,quantity=7, либо по порядку, например flows:date,,amount.";
});
