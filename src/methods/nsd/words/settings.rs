//! The settings' labels.

use crate::diagnostics::catalogue;
use crate::methods::nsd::params::{Key, Quantiles, Variant, YearBasis};

catalogue!(Key {
    variant => "Variant of the method", "Вариант методики";
    daily_results => "With no trades, method 1 runs from daily results", "Без ленты сделок применять метод 1 по итогам торгов";
    rouble_min_trades => "Roubles: earlier trades needed for method 1", "Рубли: сделок в истории для метода 1, не менее";
    rouble_min_days => "Roubles: days since the first trade", "Рубли: дней с первой сделки, не менее";
    rouble_thin_trades => "Roubles: a thin day’s trades, at most", "Рубли: порог числа сделок S";
    rouble_thin_value => "Roubles: a thin day’s value, at most, RUB", "Рубли: порог объёма сделок, руб.";
    rouble_corridor_pct => "Roubles: the corridor’s probability, %", "Рубли: вероятность коридора, %";
    rouble_min_peers => "Roubles: peers needed on a day", "Рубли: аналогов за день, не менее";
    rouble_rated_on => "Roubles: date of the international rating", "Рубли: дата наличия международного рейтинга";
    eurobond_min_trades => "Eurobonds: earlier trades needed for method 1", "Еврооблигации: сделок в истории для метода 1, не менее";
    eurobond_min_days => "Eurobonds: days since the first trade", "Еврооблигации: дней с первой сделки, не менее";
    eurobond_thin_trades => "Eurobonds: a thin day’s trades, at most", "Еврооблигации: порог числа сделок S";
    eurobond_corridor_pct => "Eurobonds: the corridor’s probability, %", "Еврооблигации: вероятность коридора, %";
    eurobond_min_peers => "Eurobonds: peers needed on a day", "Еврооблигации: аналогов за день, не менее";
    window_trades => "Window: trades", "Период истории: сделок";
    window_days => "Window: calendar days", "Период истории: календарных дней";
    outlier_sigmas => "Outlier: distance from the centre, σ", "Выброс: расстояние от центра, σ";
    reliable_pct => "The reliable interval’s probability, %", "Вероятность коридора фильтрации, %";
    last_price_days => "Age of a price that checks a thin day, days", "Срок экспирации рыночной цены, дней";
    quantiles => "Quantiles", "Квантили";
    deviation_floor => "Floor of ς, points", "Нижний предел ς, п.";
    scatter_warning => "Warn when σ exceeds its median by, times", "Предупреждать, если σ больше медианы, раз";
    move_floor => "Floor of ς for a day’s move, points", "Нижний предел ς дневного изменения цены, п.";
    gap_warning => "Warn when prices differ by, points", "Предупреждать о расхождении цен, п.";
    widest_quote => "Widest bid and ask that count, points", "Наибольший учитываемый разрыв спроса и предложения, п.";
    usd_curve => "Base curve for dollars", "Базовая кривая для долларов";
    eur_curve => "Base curve for euros", "Базовая кривая для евро";
    usd_day_count => "Day count for dollars", "База расчёта дней для долларов";
    eur_day_count => "Day count for euros", "База расчёта дней для евро";
    start_lambda => "Filter: first λ, years", "Фильтр: начальное λ, лет";
    start_eta => "Filter: first η, years", "Фильтр: начальное η, лет";
    start_variance => "Filter: first variance of l, s, c and h", "Фильтр: начальная дисперсия l, s, c и h";
    start_decay_variance => "Filter: first variance of λ and η", "Фильтр: начальная дисперсия λ и η";
    noise_bp => "Filter: an observation’s noise, bp", "Фильтр: шум наблюдения, б. п.";
    price_noise => "Filter: a price’s noise, points", "Фильтр: шум цены, п.";
    least_decay => "Filter: least λ and η, years", "Фильтр: наименьшие λ и η, лет";
    most_decay => "Filter: greatest λ and η, years", "Фильтр: наибольшие λ и η, лет";
    tenor_days => "Observed terms are remembered for, days", "Наблюдавшиеся сроки учитываются, дней";
    anchor_days => "A market spread counts in full for, days", "Рыночный спред учитывается полностью, дней";
    blend_days => "It then gives way to the curve over, days", "Затем переход к кривой занимает, дней";
    misfit_warning_bp => "Warn when a curve misses its observations by, bp", "Предупреждать об отклонении кривой от наблюдений, б. п.";
    subordinated_in_curves => "Perpetual and subordinated bonds feed the ordinary curves", "Включать бессрочные и субординированные облигации в обычные кривые";
    short_duration => "Index: a short bond’s duration is under, years", "Индекс: короткая дюрация — менее, лет";
    long_duration => "Index: a long bond’s duration is over, years", "Индекс: длинная дюрация — более, лет";
    smoothing => "Issuer’s spread: weight of the old value", "Спред эмитента: вес прежнего значения";
    month_days => "A month, days", "Месяц, дней";
    stale_days => "A curve with no new data serves for, days", "Кривая без новых данных действует, дней";
    index_jump_bp => "Warn when an index’s yield jumps by, bp", "Предупреждать о скачке доходности индекса, б. п.";
    usd_bank_index => "Index of banks’ dollar bonds", "Индекс долларовых облигаций банков";
    usd_corporate_index => "Index of companies’ dollar bonds", "Индекс долларовых облигаций компаний";
    eur_bank_index => "Index of banks’ euro bonds", "Индекс облигаций банков в евро";
    eur_corporate_index => "Index of companies’ euro bonds", "Индекс облигаций компаний в евро";
    back_test => "Give model prices a tested range", "Рассчитывать проверенный диапазон модельной цены";
    tested_pct => "Tested range: percentile of the misses", "Проверенный диапазон: процентиль ошибок";
    tested_least_misses => "Tested range: misses needed", "Проверенный диапазон: проверок, не менее";
    tested_allowance => "Tested range: allowance for a small sample", "Проверенный диапазон: поправка на малую выборку";
    tested_spread_share => "Tested range: share of the spread in a miss’s scale", "Проверенный диапазон: доля спреда в масштабе ошибки";
});

catalogue!(Variant {
    Printed => "As NSD prints it", "По тексту методики НРД";
    Robust => "Robust (Fairbond’s, not NSD’s)", "Устойчивый (вариант Fairbond, а не НРД)";
});

catalogue!(Quantiles {
    Exact => "The density’s true quantiles", "Точные квантили распределения";
    Printed => "As the appendix prints them", "Буквально по приложению к методике";
});

catalogue!(YearBasis {
    Actual365 => "Actual days / 365", "Фактические дни / 365";
    Actual360 => "Actual days / 360", "Фактические дни / 360";
    Thirty360 => "30/360", "30/360";
});
