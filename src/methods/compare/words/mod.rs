//! What the comparison has to say, in English and Russian.

mod conclusion;
mod issues;
mod steps;

pub use conclusion::Conclusion;
pub use issues::{Refusal, Warning, or_warn};
pub use steps::{Heading, SpreadKind, Step};

use super::source::Source;
use crate::diagnostics::phrases;
use crate::model::Spread;

phrases! {
    /// The labels of the results and the overview.
    CompareText {
        Clean { source: Source } => "{source}, %", "{source}, %";
        Dirty { source: Source } => "{source}, money", "{source}, в деньгах";
        Level { source: Source } => "{source}, level", "{source}, уровень";
        Lower => "NSD corridor from, %", "Коридор НРД от, %";
        Upper => "NSD corridor to, %", "Коридор НРД до, %";
        TestedLower => "Tested range from, %", "Проверенный диапазон от, %";
        TestedUpper => "Tested range to, %", "Проверенный диапазон до, %";
        Official => "NSD’s official price, %", "Официальная цена НРД, %";
        OfficialLower => "NSD’s official corridor from, %", "Официальный коридор НРД от, %";
        OfficialUpper => "NSD’s official corridor to, %", "Официальный коридор НРД до, %";
        BesideOfficial => "NSD’s official figures beside ours", "Официальные данные НРД и наш расчёт";
        AsPublished => "As NSD published", "По данным НРД";
        AsReperformed => "Our re-performance", "Наш расчёт по методике НРД";
        Origin => "Source", "Источник";
        FromOfficial => "Our NSD price less the official, points", "Расчёт по методике НРД минус официальная цена, п.";
        Range => "Range of the prices, %", "Разброс цен, %";
        Reference => "Reference", "Сверка с";
        ReferenceClean { source: Source } =>
            "Reference price ({source}), % of face",
            "Цена для сверки ({source}), % номинала";
        ReferenceMoney { source: Source } => "Reference price ({source})", "Цена для сверки ({source})";
        BookValue => "Book value", "Балансовая стоимость";
        BookPrice => "Book price, %", "Балансовая цена, %";
        Difference => "Book less fair value", "Расхождение";
        DifferenceShare => "Difference, %", "Расхождение, %";
        DifferenceSpread => "Difference, bp of spread", "Расхождение, б. п. спреда";
        DifferenceRoubles => "Difference, RUB", "Расхождение, руб.";
        Material => "Material", "Существенно";
        Outside => "Outside the NSD corridor", "Вне коридора НРД";
        WiderShare { shift: Spread } => "Spread +{shift}, %", "Спред +{shift}, %";
        NarrowerShare { shift: Spread } => "Spread −{shift}, %", "Спред −{shift}, %";
        Wider { shift: Spread } => "Spread +{shift}, position", "Спред +{shift}, по позиции";
        Narrower { shift: Spread } => "Spread −{shift}, position", "Спред −{shift}, по позиции";
        WiderRoubles { shift: Spread } => "Spread +{shift}, RUB", "Спред +{shift}, руб.";
        NarrowerRoubles { shift: Spread } => "Spread −{shift}, RUB", "Спред −{shift}, руб.";
        FairRoubles => "Fair value, RUB", "Справедливая стоимость, руб.";
        BookRoubles => "Book value, RUB", "Балансовая стоимость, руб.";
        Positions => "Positions", "Позиций";
        Totals => "Positions by level of the reference price", "Позиции по уровням цены для сверки";
        NetDifference => "Book less fair value, RUB", "Балансовая стоимость минус справедливая, руб.";
        GrossDifference => "Differences without netting, RUB", "Сумма расхождений по модулю, руб.";
        MaterialCount => "Material differences", "Существенных расхождений";
        OutsideCount => "Outside the NSD corridor", "Позиций вне коридора НРД";
        Largest => "The largest differences", "Наибольшие расхождения";
        Immaterial => "Not material", "Несущественно";
        Method => "Method", "Методика";
        SideBySide => "The methods side by side", "Сравнение методик";
        Compounding => "Spread’s compounding", "Начисление спреда";
        Corridor => "NSD corridor", "Коридор НРД";
        Part => "Cause", "Причина";
        Points => "Points of price", "В пунктах цены";
        NoGaps =>
            "The gap between two prices is split only where both come from a model.",
            "Разница между ценами раскладывается, только если обе получены по модели.";
    }
}
