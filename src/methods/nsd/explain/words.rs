//! The documents' questions and answers, their story, and the legends of their formulas.

use crate::diagnostics::phrases;

phrases!(Question {
    Trades =>
        "Did it trade today, with history enough?",
        "Были ли сегодня сделки и достаточно ли истории?";
    Reliable =>
        "Does any trade pass the filter?",
        "Остались ли после фильтрации достоверные сделки?";
    IssuerObserved =>
        "If not, was any of the issuer’s bonds priced today?",
        "Если нет — есть ли сегодня цены облигаций эмитента?";
    BorrowerObserved =>
        "If not, was any of the borrower’s bonds priced today?",
        "Если нет — есть ли сегодня цены облигаций заёмщика?";
    IndustryObserved =>
        "If not, were bonds of its industry and rating group?",
        "Если нет — есть ли цены в той же отрасли и рейтинговой группе?";
    SegmentObserved =>
        "If not, were enough bonds of its rating and segment?",
        "Если нет — достаточно ли цен бумаг того же рейтинга и сегмента?";
    CarriedBy =>
        "If not, what moves its last curve on?",
        "Если нет — по каким данным обновить последнюю кривую?";
    LastMarketPrice =>
        "When did it last have a market price?",
        "Когда в последний раз была рыночная цена?";
});

phrases!(Answer {
    Filter =>
        "Yes: filter the trades",
        "Да: сделки фильтруются";
    NoMarketPrice =>
        "No: there is no market price",
        "Нет: рыночной цены нет";
    MarketPrice =>
        "Yes: the centre of the reliable trades",
        "Да: центр распределения их цен";
    OwnCurve =>
        "Yes: the curve of their spreads",
        "Да: кривая их спредов";
    PeerCurve =>
        "Yes: the curve of these peers’ spreads",
        "Да: кривая спредов этих аналогов";
    Sector =>
        "Bonds of its sector and rating group",
        "По облигациям сектора и рейтинговой группы";
    Index =>
        "A bond index",
        "По индексу облигаций";
    LastSpread =>
        "A government bond: its last spread",
        "Государственная облигация: прежний спред";
    Anchored =>
        "Lately: that spread, moved with the curve",
        "Недавно: её спред, сдвинутый вместе с кривой";
    Blended =>
        "A while ago: a blend of that and the curve",
        "Раньше: средневзвешенное этого спреда и кривой";
    CurveAlone =>
        "Long ago or never: the curve alone",
        "Давно или никогда: только кривая";
});

phrases!(Story {
    RoublePurpose =>
        "The NSD Price Centre tries three methods in turn, from the bond’s own trades to the market as a whole, and stops at the first that has data. Each gives a price and a corridor meant to hold the true value 95 times in 100.",
        "Ценовой центр НРД пробует три метода по очереди — от сделок с самой облигацией до рынка в целом — и останавливается на первом, для которого есть данные. Каждый даёт цену и коридор, в котором стоимость должна находиться с вероятностью 95%.";
    RoubleTrades =>
        "The first looks at today’s trades, once the bond has 50 behind it. Trades far from the rest are thrown out, and the centre of those left is the price. On a thin day, with five trades or half a million roubles at most, they must also agree with the last such price.",
        "Первый метод смотрит на сегодняшние сделки, если в истории облигации их не меньше 50. Сделки, далёкие от остальных, отбрасываются, а центр оставшихся становится ценой. Если сделок не больше пяти или их объём не выше 500 тысяч рублей, они должны согласовываться и с предыдущей такой ценой.";
    RoubleCurves =>
        "The second asks what premium over government bonds the issuer’s bonds pay today, or else bonds of the same industry and rating group, and discounts the payments with it. The bond’s own last premium is remembered for two weeks, and fades out by the thirtieth day.",
        "Второй метод выясняет, какую премию к КБД дают сегодня облигации эмитента, а если их цен нет — облигации той же отрасли и рейтинговой группы, и дисконтирует с ней выплаты. Последняя собственная премия облигации учитывается полностью две недели и сходит на нет к тридцатому дню.";
    RoubleIndex =>
        "The third takes the last known premiums and moves them with the bond’s sector, or with an exchange index of its rating and duration.",
        "Третий метод берёт последние известные премии и обновляет их по облигациям сектора или по биржевому индексу с подходящими рейтингом и дюрацией.";
    EurobondPurpose =>
        "This edition values the dollar and euro bonds of Russian companies and banks, which trade mostly over the counter. NSD tries three methods in turn. Each gives a price and a corridor meant to hold the true value 90 times in 100.",
        "По этой методике оцениваются облигации российских компаний и банков в долларах и евро, которые торгуются в основном вне биржи. НРД пробует три метода по очереди. Каждый даёт цену и коридор, в котором стоимость должна находиться с вероятностью 90%.";
    EurobondTrades =>
        "The first looks at today’s trades, once the bond has 100 trades and 30 days behind it. Reported trades contain mistakes, so those far from the rest are thrown out, and the centre of those left is the price. Three trades or fewer must also agree with the last such price.",
        "Первый метод смотрит на сегодняшние сделки, если в истории облигации не меньше 100 сделок и 30 дней. В отчётах о сделках бывают ошибки, поэтому далёкие от остальных отбрасываются, а центр оставшихся становится ценой. Если сделок не больше трёх, они должны согласовываться и с предыдущей такой ценой.";
    EurobondCurves =>
        "The second asks what premium over Russia’s sovereign eurobonds the borrower’s bonds pay today, or else at least three bonds of the same rating, with banks and companies kept apart. The bond’s own last premium is remembered for two weeks, and fades out by the thirtieth day.",
        "Второй метод выясняет, какую премию к суверенным еврооблигациям России дают сегодня облигации заёмщика, а если их цен нет — не менее трёх облигаций с тем же рейтингом, отдельно для банков и компаний. Последняя собственная премия облигации учитывается полностью две недели и сходит на нет к тридцатому дню.";
    EurobondIndex =>
        "The third takes the last known premiums and moves them with an index of bank or corporate eurobonds.",
        "Третий метод берёт последние известные премии и обновляет их по индексу банковских или корпоративных еврооблигаций.";
    NotOfficial =>
        "NSD’s documents leave out some of its settings, so this is a re-performance and not NSD’s official price.",
        "Часть настроек в документах НРД не раскрыта, поэтому это повторный расчёт, а не официальная цена НРД.";
});

phrases!(Legend {
    Scatter =>
        "The market price μ makes the scatter ς of the K trade prices p least. A trade of V bonds weighs w = ln(V + 1), and α is fitted to past days. The corridor is μ ± Δ.",
        "Рыночная цена μ даёт наименьший разброс ς цен p по K сделкам. Вес сделки объёмом V штук w = ln(V + 1); α подбирается по прошлым дням. Коридор равен μ ± Δ.";
    IndexSpread =>
        "An index’s spread is its yield y, made continuous, less the base rate r at its duration D.",
        "Спред индекса — его доходность y в непрерывном начислении за вычетом базовой ставки r на срок дюрации D.";
    Curve =>
        "The curve gives the spread, in basis points, for a term of τ years: a level l, a slope s and two humps, c and h.",
        "Кривая даёт спред в базисных пунктах на срок τ лет: уровень l, наклон s и два изгиба, c и h.";
    LastMarketSpread =>
        "The bond’s last market spread, k days old, moves with the curve. The curve’s own weight u grows from 0 to 1 as that spread ages.",
        "Последний рыночный спред облигации давностью k дней сдвигается вместе с кривой. Вес самой кривой u по мере его устаревания растёт от 0 до 1.";
    Price =>
        "Each payment CF, τ years ahead, is discounted continuously at the base rate r plus the spread z.",
        "Каждая выплата CF, наступающая через τ лет, дисконтируется непрерывно по базовой ставке r со спредом z.";
});

impl Question {
    /// The question of §4.5.1 in an edition's words.
    pub fn own_curve(is_rouble: bool) -> Self {
        if is_rouble {
            Self::IssuerObserved
        } else {
            Self::BorrowerObserved
        }
    }

    /// The question of §4.5.2 in an edition's words.
    pub fn peer_curve(is_rouble: bool) -> Self {
        if is_rouble {
            Self::IndustryObserved
        } else {
            Self::SegmentObserved
        }
    }
}
