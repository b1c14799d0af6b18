//! The words of the Methods view: the story, the questions and answers, and the formulas' legends.

use crate::diagnostics::phrases;

phrases! {
    /// The document in a few paragraphs.
    NccStory {
        Purpose =>
            "The National Clearing Centre trusts a market price only where there is a real market. On the exchange, at least 0.05% of the issue must change hands in a month, with trades on at least 15% of days. Over the counter, bids and asks must be as frequent, and typically within 1.5 points of each other.",
            "Национальный клиринговый центр доверяет рыночной цене, только если рынок активен. На бирже для этого за месяц должно обернуться не менее 0,05% выпуска, а сделки — пройти хотя бы в 15% торговых дней. Вне биржи столь же часто нужны котировки спроса и предложения, обычно расходящиеся не более чем на 1,5 пункта.";
        Market =>
            "On an active market we take the latest price, up to five trading days old. If it lies outside today’s bid and ask, we take the nearer of them. This is Level 1.",
            "На активном рынке берём последнюю цену не старше пяти торговых дней. Если она вне сегодняшних котировок спроса и предложения, берём ближайшую из них. Это уровень 1.";
        Model =>
            "Otherwise we use the Centre’s settlement price, or a eurobond’s quotes. Failing those, we discount the payments at the government rate plus the premium that liquid bonds of the same international rating pay. An unrated issuer gets the worst rating allowed. This is Level 2.",
            "Иначе используем расчётную цену НКЦ, а для еврооблигации — котировки. Если нет и их, дисконтируем выплаты по безрисковой ставке с премией, которую дают ликвидные облигации с тем же международным рейтингом. Эмитент без рейтинга получает наихудший допустимый. Это уровень 2.";
        After =>
            "An expert may correct the result, which makes it Level 3. For an inactive market we also show the cost of waiting two weeks to sell. It stands beside the fair value and is not taken off it.",
            "Эксперт вправе скорректировать результат — тогда это уровень 3. Для неактивного рынка показываем также, во что обойдутся две недели ожидания продажи. Эта сумма приводится отдельно и из справедливой стоимости не вычитается.";
    }
}

phrases! {
    /// The document's questions, from first to last.
    Question {
        Market => "Which is the principal market?", "Какой рынок основной?";
        Active => "Was it active over the month?", "Был ли он активным в течение месяца?";
        RecentPrice => "Is there a recent market price?", "Есть ли недавняя рыночная цена?";
        Settlement => "If not, is there a settlement price?", "Если нет — есть ли расчётная цена НКЦ?";
        EurobondQuotes =>
            "If not, is it a eurobond with quotes?",
            "Если нет — это еврооблигация с котировками?";
        RatingSpread =>
            "If not, discount the payments. At what spread?",
            "Если нет — выплаты дисконтируются. С каким спредом?";
        Expert => "Has an expert adjusted the result?", "Есть ли экспертная корректировка?";
    }
}

phrases! {
    /// The answers that the method records as it values a security.
    Answer {
        Exchange => "The exchange, for a domestic bond", "Биржевой — для внутренней облигации";
        OverTheCounter => "Over the counter, for a eurobond", "Внебиржевой — для еврооблигации";
        Clearing =>
            "Held for clearing: no test of activity",
            "Бумага для клиринга: активность не проверяется";
        Active => "Yes: look for a market price", "Да: проверяется наличие рыночной цены";
        Inactive => "No: its market prices do not count", "Нет: рыночные цены не используются";
        AsQuoted => "Yes: that price", "Да: эта цена";
        NearerQuote =>
            "Yes, outside bid and ask: the nearer of them",
            "Да, но вне котировок: ближайшая из них";
        Settlement => "Yes: the settlement price", "Да: расчётная цена";
        Middle =>
            "Yes: the median of bid, ask and last",
            "Да: медиана спроса, предложения и последней цены";
        NoSpread => "A government bond: zero", "Государственная облигация: нулевой спред";
        OfRating => "That of the issuer’s rating", "Со спредом рейтинга эмитента";
        OfWorstRating =>
            "Unrated or too low: that of the worst rating allowed",
            "Рейтинга нет или он слишком низок: со спредом наихудшего допустимого";
        Adjusted => "Yes: the adjusted price", "Да: скорректированная цена";
    }
}

phrases! {
    /// What a formula's symbols mean.
    Legend {
        Spread =>
            "A rating’s spread S is the median Z-spread of its liquid bonds, but no more than that of the next worse rating. Spreads are in basis points.",
            "Спред рейтинга S — медианный Z-спред его ликвидных облигаций, но не больше, чем у рейтинга ступенью ниже. Спреды — в базисных пунктах.";
        Price =>
            "Each payment CF, t years ahead, is discounted at the base rate R plus the spread. Outside roubles, R includes the country’s CDS.",
            "Каждая выплата CF, наступающая через t лет, дисконтируется по базовой ставке R со спредом. Для иностранной валюты R включает CDS страны.";
        Liquidity =>
            "The liquidity adjustment: the width S of the Bank of Russia’s rate corridor, over the T days that a sale takes.",
            "Оценочное снижение за низкую ликвидность: ширина S процентного коридора Банка России за T дней, нужных для продажи.";
    }
}
