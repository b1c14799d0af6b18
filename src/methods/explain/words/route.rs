//! The questions and answers of the five decision paths.

use crate::diagnostics::phrases;

phrases!(Ask {
    StartPrice => "Where does the starting price come from?", "Откуда берётся исходная цена?";
    SpreadSign => "Is the Z-spread in that price negative?", "Отрицателен ли Z-спред, заложенный в этой цене?";
    Alive => "Is the bond still outstanding at the quarter’s end?", "Обращается ли облигация на конец квартала?";
    Issuer => "Who is the issuer?", "Кто эмитент?";

    Market => "Which is the principal market?", "Какой рынок основной?";
    Active => "Was it active over the month?", "Был ли он активным в течение месяца?";
    RecentPrice => "Is there a recent market price?", "Есть ли недавняя рыночная цена?";
    Settlement => "If not, is there a settlement price?", "Если нет — есть ли расчётная цена НКЦ?";
    EurobondQuotes => "If not, is it a eurobond with quotes?", "Если нет — это еврооблигация с котировками?";
    RatingSpread => "If not, discount the payments. At what spread?", "Если нет — выплаты дисконтируются. С каким спредом?";
    Expert => "Has an expert adjusted the result?", "Есть ли экспертная корректировка?";

    Trades => "Did it trade today, with history enough?", "Были ли сегодня сделки и достаточно ли истории?";
    Reliable => "Does any trade pass the filter?", "Остались ли после фильтрации достоверные сделки?";
    IssuerSeen => "If not, was any of the issuer’s bonds priced today?", "Если нет — есть ли сегодня цены облигаций эмитента?";
    BorrowerSeen => "If not, was any of the borrower’s bonds priced today?", "Если нет — есть ли сегодня цены облигаций заёмщика?";
    IndustrySeen => "If not, were bonds of its industry and rating group?", "Если нет — есть ли цены в той же отрасли и рейтинговой группе?";
    SegmentSeen => "If not, were enough bonds of its rating and segment?", "Если нет — достаточно ли цен бумаг того же рейтинга и сегмента?";
    Carried => "If not, what moves its last curve on?", "Если нет — по каким данным обновить последнюю кривую?";
    Anchor => "When did it last have a market price?", "Когда в последний раз была рыночная цена?";

    Conversion => "Was it received in a conversion today?", "Получена ли бумага сегодня при конвертации?";
    Exchange => "If not, which exchange price is the first to pass its test?", "Если нет — какая биржевая цена первой проходит проверку?";
    Capm => "If none, did the share have one lately?", "Если такой нет — была ли она у акции недавно?";
    Nsd => "If none, is there a price from NSD?", "Если такой нет — есть ли цена НРД?";
    Additional => "If not, is it an additional issue?", "Если нет — это дополнительный выпуск?";
    Model => "If not, can the model find a credit spread?", "Если нет — можно ли определить кредитный спред для модели?";
    Appraisal => "If not, is there a recent appraiser’s run?", "Если нет — есть ли действующий отчёт оценщика?";
});

phrases!(Answer {
    OwnPrice => "The bond’s own price", "Заданная цена облигации";
    FairValue => "A method’s fair value", "Справедливая стоимость по одной из методик";
    SpreadKept => "No: it is kept", "Нет: он сохраняется";
    SpreadFloored => "Yes: zero takes its place", "Да: вместо него берётся ноль";
    Outstanding => "Yes: discount what is left at the scenario’s rates", "Да: оставшиеся выплаты дисконтируются по ставкам сценария";
    Redeemed => "No: it has been repaid", "Нет: она погашена";
    SpreadUnchanged => "The state: the spread is not stressed", "Государство: спред не меняется";
    SpreadMultiplied => "Anyone else: the scenario multiplies the spread", "Иной эмитент: спред умножается на коэффициент сценария";

    Exchange => "The exchange, for a domestic bond", "Биржевой — для внутренней облигации";
    OverTheCounter => "Over the counter, for a eurobond", "Внебиржевой — для еврооблигации";
    Clearing => "Held for clearing: no test of activity", "Бумага для клиринга: активность не проверяется";
    Active => "Yes: look for a market price", "Да: проверяется наличие рыночной цены";
    Inactive => "No: its market prices do not count", "Нет: рыночные цены не используются";
    AsQuoted => "Yes: that price", "Да: эта цена";
    NearerQuote => "Yes, outside bid and offer: the nearer of them", "Да, но вне котировок: ближайшая из них";
    Settlement => "Yes: the settlement price", "Да: расчётная цена";
    Middle => "Yes: the median of bid, offer and last", "Да: медиана спроса, предложения и последней цены";
    NoSpread => "A government bond: zero", "Государственная облигация: нулевой спред";
    OfRating => "That of the issuer’s rating", "Со спредом рейтинга эмитента";
    OfWorstRating => "Unrated or too low: that of the worst rating allowed", "Рейтинга нет или он слишком низок: со спредом наихудшего допустимого";
    Adjusted => "Yes: the adjusted price", "Да: скорректированная цена";

    Filter => "Yes: filter the trades", "Да: сделки фильтруются";
    NoMarketPrice => "No: there is no market price", "Нет: рыночной цены нет";
    MarketPrice => "Yes: the centre of the reliable trades", "Да: центр распределения их цен";
    OwnCurve => "Yes: the curve of their spreads", "Да: кривая их спредов";
    PeerCurve => "Yes: the curve of these peers’ spreads", "Да: кривая спредов этих аналогов";
    Sector => "Bonds of its sector and rating group", "По облигациям сектора и рейтинговой группы";
    Index => "A bond index", "По индексу облигаций";
    Anchored => "Lately: that spread, moved with the curve", "Недавно: её спред, сдвинутый вместе с кривой";
    Blended => "A while ago: a blend of that and the curve", "Раньше: средневзвешенное этого спреда и кривой";
    CurveAlone => "Long ago or never: the curve alone", "Давно или никогда: только кривая";

    Converted => "Yes: from the old security’s value", "Да: по стоимости исходной бумаги";
    Bid => "The bid, within the day’s low and high", "Цена спроса в диапазоне сделок дня";
    Wap => "The weighted average, within bid and offer", "Средневзвешенная цена в пределах котировок";
    Close => "The close, on a day with trades", "Цена закрытия при ненулевом объёме";
    MarketPrice3 => "Market price 3", "Рыночная цена 3";
    Capm => "Yes: that price, moved with the index", "Да: эта цена с поправкой на индекс";
    NsdObserved => "Yes, from observable data", "Да, по наблюдаемым данным";
    NsdUnobserved => "Yes, from unobservable data", "Да, по ненаблюдаемым данным";
    MainIssue => "Yes: the main issue’s price", "Да: цена основного выпуска";
    GroupIndex => "Government, groups I–III: the group’s index", "Госбумаги и группы I–III: по индексу группы";
    ExpertSpread => "Group IV: an expert’s spread", "Группа IV: экспертный спред";
    Peers => "Group IV: the issuer’s or similar bonds", "Группа IV: по облигациям эмитента или похожим";
    Defaults => "Unrated: group III plus extra defaults", "Без рейтинга: группа III и надбавка за дефолты";
    Analogues => "A eurobond: its chosen analogues", "Еврооблигация: по выбранным аналогам";
    Appraised => "Yes: the appraiser’s value", "Да: стоимость по отчёту";
    Zero => "No, and it has no spread: zero", "Нет, и спред не определён: ноль";
});
