//! The positions as a whole and by level, in roubles, as IFRS 13 discloses them.

use super::comparison::{AtReference, Comparison};
use super::disclosure::{Levels, UnobservableSpreads};
use super::sensitivity::Sensitivity;
use crate::methods::driver::Valuations;
use crate::model::portfolio::{
    Contribution, Portfolio, Position, PositionStatus, Total, ValuedPortfolio,
};
use crate::model::{Level, Money, Security};

/// The totals of a group of positions.
pub struct GroupTotals {
    /// The level of the reference price, or `None` for all positions.
    pub level: Option<Level>,
    pub positions: usize,
    pub fair_value: Total<Money>,
    pub book_value: Total<Money>,
    pub difference: Total<Money>,
    /// The differences added up without their signs.
    pub gross_difference: Total<Money>,
    pub spread_wider: Total<Money>,
    pub spread_narrower: Total<Money>,
    pub misstatement: Total<Money>,
    pub overstated: OneSide,
    pub understated: OneSide,
    /// It is unknown unless some position states its level in the books.
    pub disputed_levels: Option<usize>,
    /// The fair value that came from another level. It is unknown with no previous levels.
    pub transfers_in: Option<Money>,
    /// The fair value that left for another level.
    pub transfers_out: Option<Money>,
    pub unobservable_spreads: Option<UnobservableSpreads>,
}

/// The misstatements of one sign. They are kept apart because a lean to one side shows bias.
#[derive(Clone, Copy)]
pub struct OneSide {
    /// Both are unknown if no position was reconciled.
    pub count: Option<usize>,
    pub sum: Option<Money>,
}

impl GroupTotals {
    fn is_in_use(&self) -> bool {
        self.positions > 0 || self.transfers_out.is_some_and(|sum| sum != Money::ZERO)
    }

    pub fn is_complete(&self) -> bool {
        let totals = [
            self.fair_value,
            self.book_value,
            self.difference,
            self.gross_difference,
            self.spread_wider,
            self.spread_narrower,
        ];
        totals.iter().all(Total::is_complete)
    }
}

pub struct Totals {
    pub all: GroupTotals,
    /// Only the levels that have a position, or that one has left.
    pub by_level: Vec<GroupTotals>,
    /// Whether any position has a book value.
    pub has_book_values: bool,
    pub material_differences: usize,
    pub outside_corridor: usize,
}

/// Adds up the positions. There are no totals if it is certain that nothing is held.
///
/// A file that was refused may have been the positions, so it leaves totals that are incomplete.
pub fn totals(portfolio: &Portfolio, comparisons: &Valuations<Comparison>) -> Option<Totals> {
    let valued = portfolio.valued(|security| comparisons.get(&security.id)?.at_reference.as_ref());
    let group = |level| Group {
        valued: &valued,
        level,
    };
    let all = group(None).totals();
    if portfolio.is_empty() {
        return None;
    }
    let by_level = Level::ALL
        .into_iter()
        .map(|level| group(Some(level)).totals());

    let mut totals = Totals {
        all,
        by_level: by_level.filter(GroupTotals::is_in_use).collect(),
        has_book_values: group(None).has_book_values(),
        material_differences: 0,
        outside_corridor: 0,
    };
    let held = portfolio.securities().iter();
    for comparison in held.filter_map(|security| comparisons.get(&security.id)) {
        let at_reference = comparison.at_reference.as_ref();
        if at_reference.and_then(AtReference::is_material) == Some(true) {
            totals.material_differences += 1;
        }
        if comparison.outside_corridor == Some(true) {
            totals.outside_corridor += 1;
        }
    }
    Some(totals)
}

/// The positions of one level, or all positions.
struct Group<'a> {
    valued: &'a ValuedPortfolio<'a, &'a AtReference>,
    level: Option<Level>,
}

impl Group<'_> {
    fn totals(&self) -> GroupTotals {
        GroupTotals {
            level: self.level,
            positions: self.members().count(),
            fair_value: self.total(|_, value| value.in_roubles(value.position_value).into()),
            book_value: self.total_of_books(|position, _| position.book_value),
            difference: self.total_of_books(|_, value| value.difference()),
            gross_difference: self.total_of_books(|_, value| value.difference().map(Money::abs)),
            spread_wider: self.total_of_shifts(|shifts| shifts.wider.of_position),
            spread_narrower: self.total_of_shifts(|shifts| shifts.narrower.of_position),
            misstatement: self.total_of_books(|_, value| value.misstatement),
            overstated: self.one_side(|amount| amount.max(Money::ZERO)),
            understated: self.one_side(|amount| amount.min(Money::ZERO)),
            disputed_levels: self.disputed_levels(),
            transfers_in: self.transfers(|levels| Some(levels.ours)),
            transfers_out: self.transfers(|levels| levels.previous),
            unobservable_spreads: UnobservableSpreads::new(self.values().map(|(_, value)| value)),
        }
    }

    /// The group's positions that have a reference price.
    fn values(&self) -> impl Iterator<Item = (Position, &AtReference)> {
        self.valued
            .positions()
            .iter()
            .filter_map(|(_, status)| match status {
                PositionStatus::Valued(position, value) if self.includes(value) => {
                    Some((*position, *value))
                }
                _ => None,
            })
    }

    /// Counts and adds up the misstatements that `part_on_side` does not turn into zero.
    fn one_side(&self, part_on_side: impl Fn(Money) -> Money) -> OneSide {
        let part = |value: &AtReference| value.misstatement.map(&part_on_side);
        let sum = self.total_of_books(|_, value| part(value)).sum();
        let parts = self
            .values()
            .filter_map(|(_, value)| value.in_roubles(part(value)));
        let count = parts.filter(|&part| part != Money::ZERO).count();
        OneSide {
            count: sum.and(Some(count)),
            sum,
        }
    }

    fn disputed_levels(&self) -> Option<usize> {
        let levels = self
            .values()
            .map(|(position, value)| Levels::new(position, value));
        let verdicts = levels.filter_map(Levels::is_disputed);
        verdicts.map(usize::from).reduce(|count, one| count + one)
    }

    /// Adds up the fair value of the transfers whose `end` is the group's level.
    fn transfers(&self, end: impl Fn(Levels) -> Option<Level>) -> Option<Money> {
        let total = self.valued.total(|_, position, value| {
            let levels = Levels::new(position, value);
            let is_in_group = self.level.is_none() || self.level == end(levels);
            match levels.is_transfer() {
                None => Contribution::Elsewhere,
                Some(true) if is_in_group => value.in_roubles(value.position_value).into(),
                Some(_) => Contribution::Amount(Money::ZERO),
            }
        });
        total.sum()
    }

    /// The securities that are known to be in the group.
    fn members(&self) -> impl Iterator<Item = &Security> {
        let is_member = |status: &PositionStatus<&AtReference>| match status {
            PositionStatus::Valued(_, value) => self.includes(value),
            PositionStatus::Unvalued | PositionStatus::Unreadable => self.level.is_none(),
        };
        let positions = self.valued.positions().iter();
        positions
            .filter(move |(_, status)| is_member(status))
            .map(|&(security, _)| security)
    }

    fn includes(&self, value: &AtReference) -> bool {
        self.level.is_none_or(|level| level == value.level)
    }

    fn has_book_values(&self) -> bool {
        let mut positions = self.members().filter_map(Security::position);
        positions.any(|position| position.book_value.is_some())
    }

    /// Adds up the group's positions.
    ///
    /// A position with no value could be of any level, so it leaves every group's total incomplete.
    fn total(
        &self,
        contribution: impl Fn(Position, &AtReference) -> Contribution<Money>,
    ) -> Total<Money> {
        self.valued.total(|_, position, value| {
            if self.includes(value) {
                contribution(position, value)
            } else {
                Contribution::Elsewhere
            }
        })
    }

    /// Adds up an amount that needs a book value. It is missed only if others in the group have one.
    fn total_of_books(
        &self,
        amount: impl Fn(Position, &AtReference) -> Option<Money>,
    ) -> Total<Money> {
        let has_book_values = self.has_book_values();
        self.total(|position, value| {
            if has_book_values {
                value.in_roubles(amount(position, value)).into()
            } else {
                Contribution::Elsewhere
            }
        })
    }

    /// Adds up a change in value, over the positions that should have a sensitivity.
    fn total_of_shifts(&self, amount: impl Fn(Sensitivity) -> Option<Money>) -> Total<Money> {
        self.total(|_, value| {
            if value.needs_sensitivity {
                value.in_roubles(value.sensitivity.and_then(&amount)).into()
            } else {
                Contribution::Elsewhere
            }
        })
    }
}
