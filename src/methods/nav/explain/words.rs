//! The words of the Methods view: the document's story, its questions and answers, and its legends.

use crate::diagnostics::phrases;

phrases!(Story {
    Purpose =>
        "A trust manager reports what a client’s portfolio is worth: cash, deposits and securities, less what is owed, all in roubles at the Bank of Russia’s rate. Each security takes the first available price from a fixed list.",
        "Доверительный управляющий сообщает клиенту стоимость портфеля: деньги, вклады и ценные бумаги за вычетом обязательств, в рублях по курсу Банка России. Каждая бумага оценивается по первой доступной цене из установленного перечня.";
    Exchange =>
        "Exchange prices come first: the bid, then the day’s weighted average, then the close, each with a check that it is real, and last the exchange’s market price 3. This is Level 1.",
        "Первыми идут биржевые цены: цена спроса, средневзвешенная и цена закрытия — каждая с проверкой корректности, — а за ними рыночная цена 3. Это уровень 1.";
    Bonds =>
        "A bond with none of them takes NSD’s price. Failing that, we discount its payments at the government rate plus the premium that its rating group has typically paid over the last 20 trading days. The lowest group is judged bond by bond. With no premium and no appraiser’s run from the last six months, the bond is valued at zero.",
        "Если таких цен у облигации нет, берётся цена НРД. Если нет и её, выплаты дисконтируются по КБД с премией, типичной для рейтинговой группы за последние 20 торговых дней. В низшей группе премия определяется для каждого выпуска. Без премии и без отчёта оценщика не старше шести месяцев облигация оценивается в ноль.";
    Shares =>
        "A share with no exchange price follows the market index, as strongly as it usually does, for up to ten working days. After that it needs an appraiser.",
        "Акция без биржевой цены до десяти рабочих дней переоценивается вслед за индексом с учётом своей обычной чувствительности к нему. Дальше нужен отчёт оценщика.";
});

phrases!(Question {
    Conversion =>
        "Was it received in a conversion today?",
        "Получена ли бумага сегодня при конвертации?";
    Exchange =>
        "If not, which exchange price is the first to pass its test?",
        "Если нет — какая биржевая цена первой проходит проверку?";
    Capm =>
        "If none, did the share have one lately?",
        "Если такой нет — была ли она у акции недавно?";
    Nsd => "If none, is there a price from NSD?", "Если такой нет — есть ли цена НРД?";
    Additional => "If not, is it an additional issue?", "Если нет — это дополнительный выпуск?";
    Model =>
        "If not, can the model find a credit spread?",
        "Если нет — можно ли определить кредитный спред для модели?";
    Appraisal =>
        "If not, is there a recent appraiser’s run?",
        "Если нет — есть ли действующий отчёт оценщика?";
});

phrases!(Answer {
    Converted => "Yes: from the old security’s value", "Да: по стоимости исходной бумаги";
    Bid => "The bid, within the day’s low and high", "Цена спроса в диапазоне сделок дня";
    Wap =>
        "The weighted average, within bid and ask",
        "Средневзвешенная цена в пределах котировок";
    Close => "The close, on a day with trades", "Цена закрытия при ненулевом объёме";
    MarketPrice3 => "Market price 3", "Рыночная цена 3";
    Capm => "Yes: that price, moved with the index", "Да: эта цена с поправкой на индекс";
    NsdObserved => "Yes, from observable data", "Да, по наблюдаемым данным";
    NsdUnobserved => "Yes, from unobservable data", "Да, по ненаблюдаемым данным";
    MainIssue => "Yes: the main issue’s price", "Да: цена основного выпуска";
    GroupIndex =>
        "Government, groups I–III: the group’s index",
        "Госбумаги и группы I–III: по индексу группы";
    ExpertSpread => "Group IV: an expert’s spread", "Группа IV: экспертный спред";
    Peers =>
        "Group IV: the issuer’s or similar bonds",
        "Группа IV: по облигациям эмитента или похожим";
    Defaults =>
        "Unrated: group III plus extra defaults",
        "Без рейтинга: группа III и надбавка за дефолты";
    Analogues => "A eurobond: its chosen analogues", "Еврооблигация: по выбранным аналогам";
    Appraised => "Yes: the appraiser’s value", "Да: стоимость по отчёту";
    Zero => "No, and it has no spread: zero", "Нет, и спред не определён: ноль";
});

phrases!(Legend {
    Spread =>
        "The spread S, in basis points, is the median over the last trading days of a yield y less the government rate R for the same term D.",
        "Спред S в базисных пунктах — медиана за последние торговые дни разности между доходностью y и безрисковой ставкой R на тот же срок D.";
    Price =>
        "Each payment CF, t years ahead, is discounted at the government rate R plus the spread, and the sum is rounded to 0.01.",
        "Каждая выплата CF, наступающая через t лет, дисконтируется по безрисковой ставке R со спредом; сумма округляется до 0,01.";
    Capm =>
        "A share’s previous value grows at the risk-free rate, plus β times the index’s return above that rate.",
        "Предыдущая стоимость акции растёт на безрисковую ставку и на превышение доходности индекса над ней, умноженное на β.";
});
