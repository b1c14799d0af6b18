//! What stops any method before it starts.

use crate::diagnostics::phrases;

phrases!(RunError {
    NoDate = "run.no_date" => "There is no valuation date, and the market data has no dates to take one from. Give a date.",
        "Дата оценки не задана, а в рыночных данных дат нет. Укажите дату.";
    NoSecurities = "run.no_securities" => "There is nothing to value. Paste a securities table or a bond’s cash flows.",
        "Оценивать нечего. Вставьте таблицу бумаг или график выплат облигации.";
});
