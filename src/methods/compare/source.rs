//! The three methods of fair value, and one security's price by each.

use crate::diagnostics::{Issue, catalogue};
use crate::methods::Method;
use crate::methods::fair_value::FairValue;
use crate::model::{Money, Percent};

/// A method of fair value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Ncc,
    Nsd,
    Nav,
}

catalogue!(Source {
    Ncc => "NCC", "НКЦ";
    Nsd => "NSD", "НРД";
    Nav => "Trust manager", "Управляющий";
});

impl Source {
    /// The methods in the order in which they are shown.
    pub const ALL: [Self; 3] = [Self::Ncc, Self::Nsd, Self::Nav];

    pub fn method(self) -> Method {
        match self {
            Self::Ncc => Method::Ncc,
            Self::Nsd => Method::Nsd,
            Self::Nav => Method::Nav,
        }
    }
}

/// One value for each method.
#[derive(Clone, Copy)]
pub struct BySource<T> {
    pub ncc: T,
    pub nsd: T,
    pub nav: T,
}

impl<T> BySource<T> {
    pub fn get(&self, source: Source) -> &T {
        match source {
            Source::Ncc => &self.ncc,
            Source::Nsd => &self.nsd,
            Source::Nav => &self.nav,
        }
    }

    /// The values in the order of [`Source::ALL`].
    pub fn iter(&self) -> impl Iterator<Item = (Source, &T)> {
        Source::ALL
            .into_iter()
            .map(|source| (source, self.get(source)))
    }

    pub fn map<'a, U>(&'a self, convert: impl Fn(&'a T) -> U) -> BySource<U> {
        BySource {
            ncc: convert(&self.ncc),
            nsd: convert(&self.nsd),
            nav: convert(&self.nav),
        }
    }
}

/// One security's fair value by each method, or why there is none.
pub type Prices<'a> = BySource<Result<&'a FairValue, Issue>>;

impl<'a> Prices<'a> {
    pub fn fair_value(&self, source: Source) -> Option<&'a FairValue> {
        self.get(source).as_ref().ok().copied()
    }

    /// The fair values that exist.
    pub fn known(&self) -> impl Iterator<Item = (Source, &'a FairValue)> {
        let with_value = |source| Some((source, self.fair_value(source)?));
        Source::ALL.into_iter().filter_map(with_value)
    }

    /// The highest value less the lowest, in percent of the highest. It needs two values or more.
    pub fn range(&self) -> Option<Percent> {
        let values = || self.known().map(|(_, fair)| fair.dirty);
        let lowest = values().reduce(Money::min)?;
        let highest = values().reduce(Money::max)?;
        if values().count() < 2 || highest <= Money::ZERO {
            return None;
        }
        Some(Percent((highest - lowest) * 100.0 / highest))
    }
}
