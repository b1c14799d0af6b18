//! The five walk-throughs, written to be read aloud, and the legends of their formulas.

use crate::diagnostics::phrases;

phrases!(Story {
    Heading => "In plain words", "Коротко о методике";
    Thresholds => "These thresholds are the document’s. The route and the working use your settings.",
        "Пороги приведены по тексту методики. В схеме и в ходе расчёта действуют ваши настройки.";

    StressPurpose => "The Bank of Russia asks pension funds what their bonds would be worth if markets turned bad. Ordinance 4060-U gives the formula, and a scenario gives the bad news, quarter by quarter.",
        "Банк России требует от пенсионных фондов оценивать, сколько будут стоить их облигации при неблагоприятном развитии событий. Указание № 4060-У задаёт формулу, а сценарий — сами события, квартал за кварталом.";
    StressSpread => "First we ask how much more than the state this bond pays at today’s price. That premium is its Z-spread. The state’s rate is read at just three terms: two, five and ten years.",
        "Сначала выясняем, насколько облигация при сегодняшней цене доходнее государственных бумаг. Эта премия — её Z-спред. Безрисковая ставка берётся всего в трёх точках: два года, пять и десять лет.";
    StressQuarter => "Then we move to the end of each quarter and value the payments still to come, at the scenario’s rates. The scenario also multiplies the premium, unless the issuer is the state. A negative premium counts as zero.",
        "Затем переносимся на конец каждого квартала и оцениваем оставшиеся выплаты по ставкам сценария. Премия умножается на коэффициент сценария, если эмитент — не государство. Отрицательная премия считается нулевой.";
    StressMeaning => "The result is no forecast. It includes accrued interest, so it drops after each coupon: read it together with the cash received. From the nearest put or maturity, the bond counts as repaid.",
        "Результат — не прогноз. Цена включает НКД и снижается после каждого купона, поэтому смотреть на неё нужно вместе с полученными выплатами. С даты ближайшей оферты или погашения облигация считается погашенной.";

    NccPurpose => "The National Clearing Centre trusts a market price only where there is a real market. On the exchange, at least 0.05% of the issue must change hands in a month, with trades on at least 15% of days. Over the counter, bids and offers must be as frequent, and typically within 1.5 points of each other.",
        "Национальный клиринговый центр доверяет рыночной цене, только если рынок активен. На бирже для этого за месяц должно обернуться не менее 0,05% выпуска, а сделки — пройти хотя бы в 15% торговых дней. Вне биржи столь же часто нужны котировки спроса и предложения, обычно расходящиеся не более чем на 1,5 пункта.";
    NccMarket => "On an active market we take the latest price, up to five trading days old. If it lies outside today’s bid and offer, we take the nearer of them. This is Level 1.",
        "На активном рынке берём последнюю цену не старше пяти торговых дней. Если она вне сегодняшних котировок спроса и предложения, берём ближайшую из них. Это уровень 1.";
    NccModel => "Otherwise we use the Centre’s settlement price, or a eurobond’s quotes. Failing those, we discount the payments at the government rate plus the premium that liquid bonds of the same international rating pay. An unrated issuer gets the worst rating allowed. This is Level 2.",
        "Иначе используем расчётную цену НКЦ, а для еврооблигации — котировки. Если нет и их, дисконтируем выплаты по безрисковой ставке с премией, которую дают ликвидные облигации с тем же международным рейтингом. Эмитент без рейтинга получает наихудший допустимый. Это уровень 2.";
    NccAfter => "An expert may correct the result, which makes it Level 3. For an inactive market we also show the cost of waiting two weeks to sell. It stands beside the fair value and is not taken off it.",
        "Эксперт вправе скорректировать результат — тогда это уровень 3. Для неактивного рынка показываем также, во что обойдутся две недели ожидания продажи. Эта сумма приводится отдельно и из справедливой стоимости не вычитается.";

    RoublePurpose => "The NSD Price Centre tries three methods in turn, from the bond’s own trades to the market as a whole, and stops at the first that has data. Each gives a price and a corridor meant to hold the true value 95 times in 100.",
        "Ценовой центр НРД пробует три метода по очереди — от сделок с самой облигацией до рынка в целом — и останавливается на первом, для которого есть данные. Каждый даёт цену и коридор, в котором стоимость должна находиться с вероятностью 95%.";
    RoubleTrades => "The first looks at today’s trades, once the bond has 50 behind it. Trades far from the rest are thrown out, and the centre of those left is the price. On a thin day, with five trades or half a million roubles at most, they must also agree with the last such price.",
        "Первый метод смотрит на сегодняшние сделки, если в истории облигации их не меньше 50. Сделки, далёкие от остальных, отбрасываются, а центр оставшихся становится ценой. Если сделок не больше пяти или их объём не выше 500 тысяч рублей, они должны согласовываться и с предыдущей такой ценой.";
    RoubleCurves => "The second asks what premium over government bonds the issuer’s bonds pay today, or else bonds of the same industry and rating group, and discounts the payments with it. The bond’s own last premium is remembered for two weeks, and fades out by the thirtieth day.",
        "Второй метод выясняет, какую премию к КБД дают сегодня облигации эмитента, а если их цен нет — облигации той же отрасли и рейтинговой группы, и дисконтирует с ней выплаты. Последняя собственная премия облигации учитывается полностью две недели и сходит на нет к тридцатому дню.";
    RoubleIndex => "The third takes the last known premiums and moves them with the bond’s sector, or with an exchange index of its rating and duration.",
        "Третий метод берёт последние известные премии и обновляет их по облигациям сектора или по биржевому индексу с подходящими рейтингом и дюрацией.";
    EurobondPurpose => "This edition values the dollar and euro bonds of Russian companies and banks, which trade mostly over the counter. NSD tries three methods in turn. Each gives a price and a corridor meant to hold the true value 90 times in 100.",
        "По этой методике оцениваются облигации российских компаний и банков в долларах и евро, которые торгуются в основном вне биржи. НРД пробует три метода по очереди. Каждый даёт цену и коридор, в котором стоимость должна находиться с вероятностью 90%.";
    EurobondTrades => "The first looks at today’s trades, once the bond has 100 trades and 30 days behind it. Reported trades contain mistakes, so those far from the rest are thrown out, and the centre of those left is the price. Three trades or fewer must also agree with the last such price.",
        "Первый метод смотрит на сегодняшние сделки, если в истории облигации не меньше 100 сделок и 30 дней. В отчётах о сделках бывают ошибки, поэтому далёкие от остальных отбрасываются, а центр оставшихся становится ценой. Если сделок не больше трёх, они должны согласовываться и с предыдущей такой ценой.";
    EurobondCurves => "The second asks what premium over Russia’s sovereign eurobonds the borrower’s bonds pay today, or else at least three bonds of the same rating, with banks and companies kept apart. The bond’s own last premium is remembered for two weeks, and fades out by the thirtieth day.",
        "Второй метод выясняет, какую премию к суверенным еврооблигациям России дают сегодня облигации заёмщика, а если их цен нет — не менее трёх облигаций с тем же рейтингом, отдельно для банков и компаний. Последняя собственная премия облигации учитывается полностью две недели и сходит на нет к тридцатому дню.";
    EurobondIndex => "The third takes the last known premiums and moves them with an index of bank or corporate eurobonds.",
        "Третий метод берёт последние известные премии и обновляет их по индексу банковских или корпоративных еврооблигаций.";
    NotOfficial => "NSD’s documents leave out some of its settings, so this is a re-performance and not NSD’s official price.",
        "Часть настроек в документах НРД не раскрыта, поэтому это повторный расчёт, а не официальная цена НРД.";

    NavPurpose => "A trust manager reports what a client’s portfolio is worth: cash, deposits and securities, less what is owed, all in roubles at the Bank of Russia’s rate. Each security takes the first available price from a fixed list.",
        "Доверительный управляющий сообщает клиенту стоимость портфеля: деньги, вклады и ценные бумаги за вычетом обязательств, в рублях по курсу Банка России. Каждая бумага оценивается по первой доступной цене из установленного перечня.";
    NavExchange => "Exchange prices come first: the bid, then the day’s weighted average, then the close, each with a check that it is real, and last the exchange’s market price 3. This is Level 1.",
        "Первыми идут биржевые цены: цена спроса, средневзвешенная и цена закрытия — каждая с проверкой корректности, — а за ними рыночная цена 3. Это уровень 1.";
    NavBonds => "A bond with none of them takes NSD’s price. Failing that, we discount its payments at the government rate plus the premium that its rating group has typically paid over the last 20 trading days. The lowest group is judged bond by bond. With no premium and no appraiser’s run from the last six months, the bond is valued at zero.",
        "Если таких цен у облигации нет, берётся цена НРД. Если нет и её, выплаты дисконтируются по КБД с премией, типичной для рейтинговой группы за последние 20 торговых дней. В низшей группе премия определяется для каждого выпуска. Без премии и без отчёта оценщика не старше шести месяцев облигация оценивается в ноль.";
    NavShares => "A share with no exchange price follows the market index, as strongly as it usually does, for up to ten working days. After that it needs an appraiser.",
        "Акция без биржевой цены до десяти рабочих дней переоценивается вслед за индексом с учётом своей обычной чувствительности к нему. Дальше нужен отчёт оценщика.";
});

phrases!(Legend {
    Heading => "The formulas", "Формулы";
    InSymbols => "Formulas that this security did not need", "Формулы, которые для этой бумаги не понадобились";
    Quoted => "A quoted price is clean and in percent. With the outstanding face N and accrued interest A, it becomes money.",
        "Котировка — чистая цена в процентах. В деньги её переводят непогашенный номинал N и НКД A.";
    StressSpread => "Z is the spread at which the payments CF, each n days ahead, are worth the starting price at the risk-free rates RF.",
        "Z — спред, при котором выплаты CF, наступающие через n дней, при безрисковых ставках RF стоят столько же, сколько облигация сегодня.";
    StressPrice => "The price at the end of quarter k takes the scenario’s rates and its spread factor S, with days counted from that date.",
        "Цена на конец квартала k считается по ставкам сценария и его коэффициенту спреда S; дни отсчитываются от этой даты.";
    NccSpread => "A rating’s spread S is the median Z-spread of its liquid bonds, but no more than that of the next worse rating. Spreads are in basis points.",
        "Спред рейтинга S — медианный Z-спред его ликвидных облигаций, но не больше, чем у рейтинга ступенью ниже. Спреды — в базисных пунктах.";
    NccPrice => "Each payment CF, t years ahead, is discounted at the base rate R plus the spread. Outside roubles, R includes the country’s CDS.",
        "Каждая выплата CF, наступающая через t лет, дисконтируется по базовой ставке R со спредом. Для иностранной валюты R включает CDS страны.";
    NccLiquidity => "The liquidity adjustment: the width S of the Bank of Russia’s rate corridor, over the T days that a sale takes.",
        "Оценочное снижение за низкую ликвидность: ширина S процентного коридора Банка России за T дней, нужных для продажи.";
    NsdTrades => "The market price μ makes the scatter ς of the K trade prices p least. A trade of V bonds weighs w = ln(V + 1), and α is fitted to past days. The corridor is μ ± Δ.",
        "Рыночная цена μ даёт наименьший разброс ς цен p по K сделкам. Вес сделки объёмом V штук w = ln(V + 1); α подбирается по прошлым дням. Коридор равен μ ± Δ.";
    NsdIndex => "An index’s spread is its yield y, made continuous, less the base rate r at its duration D.",
        "Спред индекса — его доходность y в непрерывном начислении за вычетом базовой ставки r на срок дюрации D.";
    NsdCurve => "The curve gives the spread, in basis points, for a term of τ years: a level l, a slope s and two humps, c and h.",
        "Кривая даёт спред в базисных пунктах на срок τ лет: уровень l, наклон s и два изгиба, c и h.";
    NsdAnchor => "The bond’s last market spread, k days old, moves with the curve. The curve’s own weight u grows from 0 to 1 as that spread ages.",
        "Последний рыночный спред облигации давностью k дней сдвигается вместе с кривой. Вес самой кривой u по мере его устаревания растёт от 0 до 1.";
    NsdPrice => "Each payment CF, τ years ahead, is discounted continuously at the base rate r plus the spread z.",
        "Каждая выплата CF, наступающая через τ лет, дисконтируется непрерывно по базовой ставке r со спредом z.";
    NavSpread => "The spread S, in basis points, is the median over the last trading days of a yield y less the government rate R for the same term D.",
        "Спред S в базисных пунктах — медиана за последние торговые дни разности между доходностью y и безрисковой ставкой R на тот же срок D.";
    NavPrice => "Each payment CF, t years ahead, is discounted at the government rate R plus the spread, and the sum is rounded to 0.01.",
        "Каждая выплата CF, наступающая через t лет, дисконтируется по безрисковой ставке R со спредом; сумма округляется до 0,01.";
    NavCapm => "A share’s previous value grows at the risk-free rate, plus β times the index’s return above that rate.",
        "Предыдущая стоимость акции растёт на безрисковую ставку и на превышение доходности индекса над ней, умноженное на β.";
});
