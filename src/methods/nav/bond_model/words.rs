//! The steps, warnings and errors of Appendix 2.

use super::groups::Group;
use crate::diagnostics::{Msg, phrases};
use crate::model::rating::{Agency, Holder, Notch};
use crate::model::{Date, Money, Percent, Rate, Spread, Text};

phrases!(ModelStep {
    Heading => "Level 3: the model’s credit spread", "Уровень 3: кредитный спред для модели";
    Discounting => "The model price", "Расчётная стоимость";
    SovereignUnpriced = "nav.sovereign_unpriced" =>
        "The model does not cover Russian sovereign eurobonds. They need NSD’s price or a recent appraiser’s report. A government bond in foreign currency is taken for one unless its eurobond column says no, or its country is another.",
        "Модель не применяется к облигациям внешних займов Российской Федерации. Нужна цена НРД или действующий отчёт оценщика. Государственная облигация в иностранной валюте считается такой, если в столбце «Еврооблигация» не указано «нет» и не задана другая страна.";
    InDefault = "nav.ignores_default" =>
        "The bond is in default, which the model ignores, so it has no model price. Add a market price or an appraiser’s report.",
        "По облигации допущен дефолт, а модель его не учитывает, поэтому модельной цены нет. Добавьте рыночную цену или отчёт оценщика.";
    DomesticInForeignCurrency = "nav.domestic_in_foreign_currency" =>
        "The model covers rouble bonds and eurobonds, and this is neither. It needs NSD’s price or a recent appraiser’s report.",
        "Модель применяется к рублёвым облигациям и еврооблигациям; эта бумага к ним не относится. Нужна цена НРД или действующий отчёт оценщика.";
    BorrowerUnknown = "nav.borrower_unknown" =>
        "The model covers a eurobond only if its ultimate borrower is known. Name the borrower, or give NSD’s price or a recent appraiser’s report.",
        "Модель применяется к еврооблигации, только если известен конечный заёмщик. Укажите его либо цену НРД или действующий отчёт оценщика.";
    RiskNotRussian = "nav.risk_not_russian" =>
        "The model covers a eurobond only if Russia is given as its country of risk. Otherwise it needs NSD’s price or a recent appraiser’s report.",
        "Модель применяется к еврооблигации, только если страной риска указана Россия. Иначе нужна цена НРД или действующий отчёт оценщика.";
    Government =>
        "A government bond takes the spread of the government bond index.",
        "Для государственной облигации берётся спред индекса государственных облигаций.";
    Rated { notch: Notch, holder: Holder, agency: Option<Agency>, date: Option<Date>, group: Group } =>
        "The rating that counts is {notch} (holder: {holder}; agency: {agency}; date: {date}), which is group {group}.",
        "Учитывается рейтинг {notch} (объект: {holder}; агентство: {agency}; дата: {date}) — это группа {group}.";
    Unrated =>
        "With no rating on the scale that applies, the bond is in group IV.",
        "Рейтинга по применимой шкале нет, поэтому облигация относится к группе IV.";
    OnlyInternational { notch: Notch } = "nav.only_international" =>
        "The rating {notch} is international, but a rouble bond’s group comes from the national scale, so it is in group IV. If the rating is national, name its agency.",
        "Рейтинг {notch} — международный, а группа рублёвой облигации определяется по национальной шкале, поэтому она отнесена к группе IV. Если рейтинг национальный, укажите агентство.";
    OnlyNational { notch: Notch } = "nav.only_national" =>
        "The rating {notch} is national, but a eurobond’s group comes from the international scale, so it is in group IV.",
        "Рейтинг {notch} — национальный, а группа еврооблигации определяется по международной шкале, поэтому она отнесена к группе IV.";
    FullGuarantee =>
        "Under a full guarantee, the most recent of the issue’s and the guarantor’s ratings counts.",
        "При полном поручительстве берётся самый актуальный из рейтингов выпуска и поручителя.";
    WorstOfOneDay =>
        "Ratings of one date differ, and the worst is taken.",
        "Рейтинги на одну дату различаются; взят худший.";
    BorrowerRating =>
        "The ultimate borrower’s rating stands in for the issuer’s.",
        "Вместо рейтинга эмитента взят рейтинг конечного заёмщика.";
    IndexSpread { index: String } =>
        "A day’s spread is the yield of {index} less that day’s curve rate at its duration, rounded to 0.01%.",
        "Спред за день — доходность индекса {index} минус ставка КБД того же дня на срок его дюрации, округлённая до 0,01%.";
    WindowIncludesTheDay { days: u32 } =>
        "The {days} trading days include the day itself. The method says both that they do and that they precede it.",
        "В {days} {days|торговый день|торговых дня|торговых дней} входит сам день расчёта. В методике сказано и это, и то, что они ему предшествуют.";
    Median { count: usize, spread: Spread } =>
        "The median of {count} {count|spread|spreads}, rounded to 0.01 bp, is {spread}.",
        "Медиана {count} {count|спреда|спредов}, округлённая до 0,01 б. п., равна {spread}.";
    FewDays { count: usize, days: u32, end: Date } = "nav.few_days" =>
        "The median spread rests on only {count} of the {days} trading days up to {end}. The others lack a yield or a curve.",
        "Медиана спреда рассчитана лишь по {count} из {days} {days|торгового дня|торговых дней} по {end}. За остальные нет доходности или кривой.";
    EarlierCurves { count: usize } = "nav.earlier_curves" =>
        "{count} daily {count|spread uses|spreads use} an earlier day’s curve, for want of the day’s own.",
        "{count} {count|дневной спред рассчитан|дневных спреда рассчитаны|дневных спредов рассчитаны} по более ранней кривой за неимением кривой того же дня.";
    NoIndex { index: String, days: u32, end: Date } = "nav.no_index" =>
        "The spread needs the yield and duration of {index}, with the curve, for the {days} trading days up to {end}. No day has them.",
        "Для спреда нужны доходность и дюрация индекса {index} и КБД за {days} {days|торговый день|торговых дня|торговых дней} по {end}. Их нет ни за один день.";
    NoExpertSpread =>
        "There is no expert spread up to the valuation date.",
        "Нет экспертного спреда на дату оценки или ранее.";
    ExpertSpread { date: Date, spread: Spread } =>
        "The latest expert spread is {spread}, of {date}.",
        "Последний экспертный спред — {spread} на {date}.";
    ExpertSpreadIsOld { date: Date, quarter_end: Date } = "nav.expert_spread_is_old" =>
        "The expert spread of {date} predates the last quarter end, {quarter_end}, when it should have been set again.",
        "Экспертный спред на {date} определён раньше конца последнего квартала ({quarter_end}), когда его следовало пересмотреть.";
    ExpertGap { date: Date, then: Spread, now: Spread } =>
        "Group III’s spread was {then} on {date}, and is {now} now. The expert spread keeps its gap over it.",
        "Спред группы III составлял {then} на {date}, сейчас — {now}. Отклонение экспертного спреда от него сохраняется.";
    IssuersBonds { issuer: Text } =>
        "Trying the other Level 1 rouble bonds of {issuer}.",
        "Проверяются другие рублёвые облигации эмитента {issuer} с ценой уровня 1.";
    CloseRatings { notch: Notch, notches: u32 } =>
        "Trying Level 1 rouble bonds rated {notch}, give or take {notches} {notches|notch|notches}.",
        "Проверяются рублёвые облигации с ценой уровня 1 и рейтингом {notch}; допустимое отклонение — {notches} {notches|ступень|ступени|ступеней}.";
    ChosenAnalogues =>
        "The bond is unrated. Trying the analogues chosen for it.",
        "У облигации нет рейтинга. Проверяются выбранные для неё аналоги.";
    NoPeers =>
        "There are none with a weighted average price.",
        "Таких облигаций со средневзвешенной ценой нет.";
    Peers { count: usize, ids: Vec<Text> } =>
        "{count} {count|bond is|bonds are} found, including {ids}. A day’s spread is the mean of their yields at the weighted average price less the curve’s rate at their durations, rounded to four decimals in percent.",
        "{count|Найден|Найдено} {count} {count|выпуск|выпуска|выпусков}, в том числе {ids}. Спред за день — среднее отклонение их доходностей по средневзвешенной цене от ставки КБД на срок дюрации, округлённое до четырёх знаков в процентах.";
    DerivedSpread =>
        "A derived spread is the median of its daily values. The bonds are those at Level 1 on the valuation date, and we work out their yields for settlement on each day itself.",
        "Расчётный спред — медиана его дневных значений. Берутся выпуски с ценой уровня 1 на дату оценки; их доходности определяются при расчётах в день сделки.";
    LeftOut { id: Text, why: Msg } = "nav.left_out" =>
        "{id} is left out of the spread. {why}",
        "Бумага {id} не учтена в спреде. {why}";
    PeerUnusable { id: Text, why: Msg } = "nav.peer_unusable" =>
        "The spread should come from {id}, whose own spread cannot be worked out. {why}",
        "Спред следует определить по бумаге {id}, но её собственный спред рассчитать не удалось. {why}";
    NotLevelOne = "nav.not_level_one" =>
        "It is not a rouble bond with a Level 1 price.",
        "Это не рублёвая облигация с ценой уровня 1.";
    NoWap = "nav.no_wap" =>
        "It has no weighted average price in the period.",
        "За период у неё нет средневзвешенной цены.";
    DefaultYears { count: usize } =>
        "Default frequencies are needed for years that have ended. {count} {count|row is|rows are} found.",
        "Нужна частота дефолтов за истёкшие годы. {count|Найдена|Найдены|Найдено} {count} {count|строка|строки|строк}.";
    NoDefaults { group: &'static str } = "nav.no_defaults" =>
        "There are no default frequencies of group {group} for a year that has ended.",
        "Нет частоты дефолтов группы {group} ни за один истёкший год.";
    PlusDefaults { base: Spread, extra: Spread, spread: Spread } =>
        "Group III’s {base} plus ΔFD of {extra} is {spread}.",
        "Спред группы III ({base}) плюс ΔFD ({extra}): {spread}.";
    ToMaturity { date: Date } =>
        "Flows are counted to maturity, {date}.",
        "Выплаты учитываются до погашения {date}.";
    ToPut { date: Date, strike: Percent } =>
        "Flows are counted to the put of {date}, where the remaining face is paid at {strike}.",
        "Выплаты учитываются до оферты {date}, когда остаток номинала выплачивается по цене {strike}.";
    RatesRounded =>
        "Each rate of the curve is rounded to 0.01%, as it is published.",
        "Каждая ставка КБД округляется до 0,01%, как при публикации.";
    ForeignCurve =>
        "A eurobond is discounted on its currency’s government curve, unrounded. The result is Level 3, where Appendix 1 lists the model, though Appendix 2 speaks of Level 2.",
        "Еврооблигация дисконтируется по государственной кривой её валюты без округления ставок. Результат относится к уровню 3, где модель названа в приложении 1, хотя в приложении 2 упомянут уровень 2.";
    PriceRounded { dirty: Money } =>
        "The price with accrued interest, rounded to 0.01, is {dirty}.",
        "Цена с НКД, округлённая до 0,01: {dirty}.";
    AppraisalBeforeZero =>
        "With no spread the model would give zero. A valid appraiser’s report comes before that zero, though the method ranks the model first.",
        "Без спреда модель дала бы ноль. Действующий отчёт оценщика применяется раньше этого нуля, хотя в методике приоритет у модели.";
    ZeroNeedsData =>
        "The zero of group IV applies only if ratings, and for a rouble bond indices, were loaded.",
        "Нулевая стоимость для группы IV применяется, только если загружены рейтинги, а для рублёвой облигации — и индексы.";
    NoRatingsLoaded = "nav.no_ratings_loaded" =>
        "The bond has no Level 1 price, and no ratings are loaded, so its group is not known. Load the ratings. For a bond that has none, write NR.",
        "У облигации нет цены уровня 1, а рейтинги не загружены, поэтому её группа неизвестна. Загрузите рейтинги; если рейтинга нет, укажите NR.";
    NoIndicesLoaded = "nav.no_indices_loaded" =>
        "The bond is in group IV with no spread, but the rating groups’ indices are not loaded for these days, so it is not priced at zero. Load the indices, or give an expert’s spread or an appraiser’s report.",
        "Облигация относится к группе IV и спреда для неё нет, но индексы рейтинговых групп за эти дни не загружены, поэтому нулевая стоимость не применяется. Загрузите индексы либо укажите экспертный спред или отчёт оценщика.";
    ZeroPrice = "nav.zero_price" =>
        "The price is ZERO: the bond is in group IV, no spread can be set for it, and it has no valid appraiser’s report.",
        "Цена равна НУЛЮ: облигация относится к группе IV, спред для неё не установлен, действующего отчёта оценщика нет.";
});

phrases!(AnalogueStep {
    IssuerIsBorrower { issuer: Text } =>
        "No ultimate borrower is named, so it is taken to be the issuer, {issuer}.",
        "Конечный заёмщик не указан, поэтому им считается эмитент {issuer}.";
    OnExchange =>
        "The bond’s principal market is an exchange, so an analogue needs an active market.",
        "Основной рынок облигации — биржевой, поэтому рынок аналога должен быть активным.";
    OverTheCounter =>
        "The bond trades over the counter, so an analogue needs a Level 2 price. That price stands in on a day with no close.",
        "Основной рынок облигации — внебиржевой, поэтому у аналога должна быть цена уровня 2. Она же берётся за дни без цены закрытия.";
    OwnDuration { days: f64, rate: Rate } =>
        "The bond has no price to take a duration from. At the median yield of its possible analogues, {rate}, its duration is {days} days.",
        "У облигации нет цены для расчёта дюрации. При медианной доходности возможных аналогов ({rate}) её дюрация равна {days} дн.";
    Admitted { id: Text, days: f64 } =>
        "{id}, with a duration of {days} days, is an analogue: its currency, group, issuer or sector, and market all fit.",
        "{id} с дюрацией {days} дн. признаётся аналогом: подходят валюта, группа, эмитент или сектор и рынок.";
    OtherCurrency { currency: Text } =>
        "It is not a bond in {currency}.",
        "Это не облигация в валюте {currency}.";
    OtherGroup { its_group: Group, group: Group } =>
        "It is in group {its_group}, not {group}.",
        "Она относится к группе {its_group}, а не {group}.";
    OtherSector =>
        "It has another issuer, and is not of the same sector with Russia as its country of risk.",
        "У неё другой эмитент, и она не относится к тому же сектору со страной риска Россия.";
    IssuerComesFirst =>
        "The bond’s own issuer has an issue that fits, and that comes first.",
        "У эмитента самой облигации есть подходящий выпуск, и он имеет приоритет.";
    FarDuration { days: f64, most: u32 } =>
        "Its duration of {days} days is more than {most} days from the bond’s, and a nearer analogue exists.",
        "Её дюрация ({days} дн.) отклоняется более чем на {most} дн., а более близкий аналог есть.";
    NotActive => "Its market is not active on the day.", "Её рынок в этот день неактивен.";
    NoLevelTwo => "It has no Level 2 price on the day.", "У неё нет цены уровня 2 на этот день.";
    NoClose => "It has no close in the period.", "За период у неё нет цены закрытия.";
    Weights =>
        "The mean duration is weighted by the size of each issue if all are known, else equally.",
        "Средняя дюрация взвешивается по объёмам выпусков, если все они известны, иначе веса равны.";
    MeanDuration { mean: f64, days: f64, most: u32 } = "nav.mean_duration" =>
        "No single analogue is near in duration, so the chosen set’s mean ({mean} days) must be within {most} days of the bond’s ({days} days).",
        "Ни один аналог не близок по дюрации, поэтому средняя дюрация выбранных ({mean} дн.) должна отклоняться не более чем на {most} дн. от дюрации облигации ({days} дн.).";
    PooledMedian =>
        "A spread is an analogue’s yield at the close, less the government rate at its maturity or put. One median is taken over all the analogues and days.",
        "Спред — доходность аналога по цене закрытия минус государственная ставка на срок до его погашения или оферты. Медиана берётся сразу по всем аналогам и дням.";
    ChooseAnalogues { ids: Vec<Text> } = "nav.choose_analogues" =>
        "Choose the eurobond’s analogues. These are proposed: {ids}.",
        "Выберите аналоги еврооблигации. Предлагаются: {ids}.";
    NoAnalogues = "nav.no_analogues" =>
        "No bond in the case can be an analogue. Add one of the same currency and group, and of the same issuer or sector, with its prices.",
        "Ни одна облигация в расчёте не подходит в аналоги. Добавьте облигацию в той же валюте, из той же группы, того же эмитента или сектора, вместе с её ценами.";
    NoCurveHistory = "nav.no_curve_history" =>
        "There is no government curve for the days on which the analogues have prices.",
        "Нет государственной кривой за дни, в которые у аналогов есть цены.";
    OfAnalogue { id: Text } => "Analogue {id}", "Аналог {id}";
});
