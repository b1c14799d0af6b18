//! The ways in which methods 2 and 3 come to a spread, as a back-test repeats them.

use crate::methods::nsd::curves::Pool;
use crate::methods::nsd::indices::Guide;

/// A curve's age is rounded up to one of these, in days, so that many bonds share one back-test.
const HORIZONS: [i32; 8] = [3, 7, 14, 30, 60, 90, 180, 365];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Route {
    pub start: Start,
    /// `None` if the spread is that of the day itself.
    pub carry: Option<Carry>,
}

/// Whose spreads a bond is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Start {
    /// §4.6.1: its own last market spread, moved with its issuer's curve.
    OwnPrice,
    Issuer,
    Peers,
    Sector,
    Index,
}

impl Start {
    /// Whether the spreads are the issuer's own, so that a back-test hides one bond and not all.
    pub fn is_own_issuer(self) -> bool {
        matches!(self, Self::OwnPrice | Self::Issuer)
    }
}

/// How an earlier day's spread is brought to the day.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Carry {
    /// `None` if it is kept as it was.
    pub guide: Option<Guide>,
    pub days: i32,
}

impl From<Start> for Route {
    fn from(start: Start) -> Self {
        Self { start, carry: None }
    }
}

impl Route {
    /// The route of a curve of method 2.
    pub fn of_pool(pool: &Pool) -> Self {
        if pool.peer_group.is_one_issuer() {
            Self::from(Start::Issuer)
        } else {
            Self::from(Start::Peers)
        }
    }

    /// The same start, `age` days ago.
    pub fn carried(self, guide: Option<Guide>, age: i32) -> Self {
        let horizon = HORIZONS.into_iter().find(|&days| days >= age);
        let whole_years = (age + 364) / 365 * 365;
        let days = horizon.unwrap_or(whole_years);
        Self {
            carry: Some(Carry { guide, days }),
            ..self
        }
    }
}
