//! What the method finds for one security: its price, the price's source, and the data behind it.

use super::bond_model::groups::Group;
use crate::diagnostics::{Clause, catalogue};
use crate::methods::fair_value::FairValue;
use crate::model::{CleanPrice, Date, Level, Money, Spread};

/// A price in either of the forms that a source may give it in.
#[derive(Clone, Copy, Debug)]
pub enum Price {
    Clean(CleanPrice),
    /// Money for one security, with any accrued interest.
    Whole(Money),
}

impl Price {
    pub fn is_zero(self) -> bool {
        match self {
            Self::Clean(price) => price == CleanPrice::ZERO,
            Self::Whole(money) => money == Money::ZERO,
        }
    }
}

/// Where a price came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Bid,
    Wap,
    Close,
    MarketPrice3,
    Capm,
    Nsd,
    Model,
    Appraiser,
    MainIssue,
    Conversion,
    Zero,
}

catalogue!(Source {
    Bid => "Bid", "Цена спроса";
    Wap => "Weighted average price", "Средневзвешенная цена";
    Close => "Close", "Цена закрытия";
    MarketPrice3 => "Market price 3", "Рыночная цена 3";
    Capm => "CAPM", "Модель CAPM";
    Nsd => "NSD’s price", "Цена НРД";
    Model => "Model", "Модель";
    Appraiser => "Appraiser’s report", "Отчёт оценщика";
    MainIssue => "Main issue’s price", "Цена основного выпуска";
    Conversion => "Conversion", "Конвертация";
    Zero => "ZERO: no spread", "НОЛЬ: нет спреда";
});

impl Source {
    /// The name in the results.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bid => "bid",
            Self::Wap => "wap",
            Self::Close => "close",
            Self::MarketPrice3 => "market_price_3",
            Self::Capm => "capm",
            Self::Nsd => "nsd",
            Self::Model => "model",
            Self::Appraiser => "appraiser",
            Self::MainIssue => "main_issue",
            Self::Conversion => "conversion",
            Self::Zero => "zero",
        }
    }
}

/// The grounds of a price: its source, the clause that allows it, and the level that it has.
#[derive(Clone, Copy, Debug)]
pub struct Grounds {
    pub source: Source,
    pub rule: Clause,
    pub level: Level,
}

#[derive(Clone, Copy, Debug)]
pub struct DailySpread {
    pub date: Date,
    pub spread: Spread,
}

/// The returns of a share and of the market index since the previous close, as decimals.
#[derive(Clone, Copy, Debug)]
pub struct DailyReturn {
    pub date: Date,
    pub share: f64,
    pub index: f64,
}

/// The observations behind a price, for its chart.
#[derive(Clone, Debug)]
pub enum Evidence {
    Spreads {
        daily: Vec<DailySpread>,
        median: Spread,
    },
    Regression {
        returns: Vec<DailyReturn>,
        beta: f64,
    },
}

#[derive(Clone, Debug)]
pub struct Valuation {
    pub value: FairValue,
    pub source: Source,
    /// The rating group of a bond that reached the model.
    pub group: Option<Group>,
    /// It is kept only while the trace is on.
    pub evidence: Option<Evidence>,
}

impl Valuation {
    /// Values one security at an amount of money, with no face and no accrued interest.
    pub fn in_money(dirty: Money, grounds: Grounds) -> Self {
        let value = FairValue::in_money(dirty, grounds.level, grounds.rule);
        Self {
            value,
            source: grounds.source,
            group: None,
            evidence: None,
        }
    }

    pub fn is_zero(&self) -> bool {
        self.value.dirty == Money::ZERO
    }
}
