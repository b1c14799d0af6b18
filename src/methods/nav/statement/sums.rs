//! The portfolio's totals, with the accounts and deposits joined to them.

use rustc_hash::FxHashSet;

use super::items::ValuedItem;
use super::{ByLevel, Class, ValuedSecurity};
use crate::methods::driver::Valuations;
use crate::model::portfolio::{
    Contribution, Kopecks, Portfolio, PositionStatus, Total, ValuedPortfolio,
};
use crate::model::{Level, Security, Text};

/// The part of the statement that an amount belongs to.
#[derive(Clone, Copy)]
pub struct Part {
    pub class: Class,
    pub level: Option<Level>,
}

/// How a position enters the statement.
#[derive(Clone, Copy)]
enum PositionValue {
    Counted {
        level: Level,
        roubles: Kopecks,
    },
    /// Only a book value is left of it, so it needs no price and has no line.
    SoldOut,
}

/// One position of a line.
pub struct ListedPosition<'a> {
    pub id: &'a Text,
    pub roubles: Option<Kopecks>,
}

pub struct Sums<'a> {
    portfolio: ValuedPortfolio<'a, PositionValue>,
    /// The class of each account and deposit, and the amount that it counts at if it has one.
    items: Vec<(Class, Option<Kopecks>)>,
}

impl<'a> Sums<'a> {
    pub fn new(
        portfolio: &'a Portfolio,
        valuations: &Valuations<ValuedSecurity>,
        items: &[ValuedItem],
    ) -> Self {
        Self {
            portfolio: portfolio.valued(|security| position_value(security, valuations)),
            items: items
                .iter()
                .map(|valued| (valued.item.class(), valued.worth.counted))
                .collect(),
        }
    }

    /// Adds up the positions, accounts and deposits of the wanted parts.
    pub fn total(&self, is_wanted: impl Fn(Part) -> bool) -> Total<Kopecks> {
        let mut total = self.portfolio.total(|security, _, value| {
            let PositionValue::Counted { level, roubles } = *value else {
                return Contribution::Elsewhere;
            };
            let part = Part {
                class: Class::of_security(security),
                level: Some(level),
            };
            if is_wanted(part) {
                Contribution::Amount(roubles)
            } else {
                Contribution::Elsewhere
            }
        });
        for &(class, counted) in &self.items {
            if is_wanted(Part { class, level: None }) {
                total = total.plus(counted.into());
            }
        }
        total
    }

    pub fn by_level(&self, is_wanted: impl Fn(Class) -> bool) -> ByLevel {
        let at = |level| {
            self.total(|part| is_wanted(part.class) && part.level == level)
                .sum()
        };
        ByLevel {
            level_one: at(Some(Level::One)),
            level_two: at(Some(Level::Two)),
            level_three: at(Some(Level::Three)),
            no_level: at(None),
            all: self.total(|part| is_wanted(part.class)).sum(),
        }
    }

    /// Adds up some of a line's positions.
    pub fn of_positions(&self, positions: &[ListedPosition]) -> Option<Kopecks> {
        let ids: FxHashSet<&Text> = positions.iter().map(|position| position.id).collect();
        let total = self.portfolio.total(|security, _, value| match *value {
            PositionValue::Counted { roubles, .. } if ids.contains(&security.id) => {
                Contribution::Amount(roubles)
            }
            _ => Contribution::Elsewhere,
        });
        total.sum()
    }

    /// Lists a class's positions of one level. With no level, it lists those that have no value.
    pub fn positions(&self, class: Class, level: Option<Level>) -> Vec<ListedPosition<'a>> {
        let mut positions = Vec::new();
        for (security, status) in self.portfolio.positions() {
            let (its_level, roubles) = match *status {
                PositionStatus::Valued(_, PositionValue::Counted { level, roubles }) => {
                    (Some(level), Some(roubles))
                }
                PositionStatus::Valued(_, PositionValue::SoldOut) => continue,
                PositionStatus::Unvalued | PositionStatus::Unreadable => (None, None),
            };
            if Class::of_security(security) == class && its_level == level {
                let id = &security.id;
                positions.push(ListedPosition { id, roubles });
            }
        }
        positions
    }
}

fn position_value(
    security: &Security,
    valuations: &Valuations<ValuedSecurity>,
) -> Option<PositionValue> {
    if security.position()?.quantity == 0.0 {
        return Some(PositionValue::SoldOut);
    }
    let valued = valuations.get(&security.id)?;
    Some(PositionValue::Counted {
        level: valued.valuation.value.level,
        roubles: valued.roubles?,
    })
}
