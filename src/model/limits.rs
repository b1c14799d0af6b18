//! The sizes past which input is refused.

use crate::diagnostics::Issue;

/// A documented limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    FileBytes,
    UnpackedBytes,
    Rows,
    Columns,
    Securities,
    Flows,
    Quarters,
    StressPrices,
    Nesting,
}

impl Limit {
    pub const fn most(self) -> usize {
        match self {
            Self::FileBytes => 100_000_000,
            Self::UnpackedBytes => 500_000_000,
            Self::Rows => 2_000_000,
            Self::Columns => 1_000,
            Self::Securities => 200_000,
            Self::Flows => 2_400,
            Self::Quarters => 200,
            Self::StressPrices => 50_000_000,
            Self::Nesting => 64,
        }
    }

    /// Refuses a `count` past the limit, by name.
    pub fn check(self, count: usize) -> Result<(), Issue> {
        if count <= self.most() {
            return Ok(());
        }
        Err(Issue::over_limit(Refusal::Exceeded {
            most: self.most(),
            limit: self,
        }))
    }
}

#[derive(Debug)]
pub enum Refusal {
    Exceeded { limit: Limit, most: usize },
}

/// The years that a date may fall in.
pub const YEARS: std::ops::RangeInclusive<i32> = 1900..=2200;
