//! What the method has to say, in English and Russian.

mod issues;
mod readings;
mod steps;

pub use issues::{Refusal, Warning};
pub use readings::Reading;
pub use steps::Step;

use crate::diagnostics::phrases;
use crate::model::Level;

phrases! {
    /// The parts of the working.
    Heading {
        Market => "Principal market", "Основной рынок";
        Activity => "Is the market active?", "Активен ли рынок";
        LevelOne => "Level 1: a quoted price", "Уровень 1: котируемая цена";
        LevelTwo => "Level 2: observed prices", "Уровень 2: наблюдаемые цены";
        Schedule => "Schedule and accrued interest", "График выплат и НКД";
        Spread => "Credit spread", "Кредитный спред";
        Model => "Model price", "Расчётная стоимость";
        Expert => "Level 3: expert adjustment", "Уровень 3: экспертная корректировка";
        Liquidity => "Liquidity adjustment", "Оценочное снижение за низкую ликвидность";
    }
}

phrases! {
    /// The title and columns of the working's table of liquid bonds.
    PeerLabel {
        Peers => "The liquid bonds behind this spread", "Ликвидные выпуски, определившие спред";
        Security => "Security", "Бумага";
        Rating => "Rating", "Рейтинг";
        ZSpread => "Z-spread, bp", "Z-спред, б. п.";
        Solved => "Solved from the price", "Рассчитан по цене";
        DayTurnover => "The day’s turnover", "Оборот за день";
        AverageTurnover => "Average daily turnover", "Среднедневной оборот";
    }
}

phrases! {
    /// The labels of the results and the overview.
    NccText {
        Active => "Active market", "Рынок активен";
        LiquidityAdjustment => "Liquidity adjustment", "Оценочное снижение";
        PositionAdjustment =>
            "Position’s liquidity adjustment, RUB",
            "Оценочное снижение по позиции, руб.";
        PositionsAdjustment =>
            "Liquidity adjustment of all positions, RUB",
            "Оценочное снижение по всем позициям, руб.";
        AtLevel { level: Level } => "Securities at Level {level}", "Бумаг на уровне {level}";
        NotValued => "Not valued", "Не оценено";
        Spreads => "Credit spread by rating", "Кредитный спред по рейтингам";
        SpreadTable => "The spread of each rating", "Спреды рейтинговых категорий";
        LiquidBonds => "Liquid bonds", "Ликвидные выпуски";
        Z => "Z before the cap, bp", "Z до ограничения, б. п.";
        Source => "Source", "Источник";
        Capped => "Capped", "Ограничен";
        Used => "Spread used", "Применяемый спред";
        Medians => "Median", "Медиана";
        Filled => "Filled, for want of liquid bonds", "Заполнено: нет ликвидных выпусков";
        CappedFrom => "Capped by the next notch", "Ограничено следующей категорией";
        ThisBond => "This bond", "Эта облигация";
        Interpolated => "Interpolated", "Интерполяция";
        Repeated => "Nearest notch", "Ближайшая категория";
        AboveSovereign => "Line to zero at AAA", "Линейно до нуля для AAA";
        Pasted => "Pasted", "Задан в таблице";
    }
}
