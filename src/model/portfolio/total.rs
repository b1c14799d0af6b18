//! A sum over positions, and the one rule that says whether it is complete.

use std::ops::Add;

/// What one valued position, or one other item such as a deposit, gives to a total.
#[derive(Clone, Copy, Debug)]
pub enum Contribution<A> {
    Amount(A),
    /// It belongs in the total, but its amount is not known.
    Unknown,
    /// It belongs in some other total, such as that of another level.
    Elsewhere,
}

impl<A> From<Option<A>> for Contribution<A> {
    fn from(amount: Option<A>) -> Self {
        amount.map_or(Self::Unknown, Self::Amount)
    }
}

/// A sum, and what is missing from it. Only a portfolio makes one.
#[derive(Clone, Copy, Debug)]
pub struct Total<A> {
    sum: Option<A>,
    missing: usize,
    every_source_read: bool,
}

impl<A: Copy + Add<Output = A>> Total<A> {
    pub(super) fn empty(every_source_read: bool) -> Self {
        Self {
            sum: None,
            missing: 0,
            every_source_read,
        }
    }

    /// The total with one more item in it.
    pub fn plus(self, item: Contribution<A>) -> Self {
        match item {
            Contribution::Amount(amount) => {
                let sum = self.sum.map_or(amount, |sum| sum + amount);
                Self {
                    sum: Some(sum),
                    ..self
                }
            }
            Contribution::Unknown => Self {
                missing: self.missing + 1,
                ..self
            },
            Contribution::Elsewhere => self,
        }
    }

    /// The sum of the known amounts. With no known amount there is no figure, which is not a zero.
    pub fn sum(&self) -> Option<A> {
        self.sum
    }

    /// How many items belong in the total, or may, and are not in it.
    pub fn missing(&self) -> usize {
        self.missing
    }

    /// Whether every source was read, and every position was read and valued.
    pub fn is_complete(&self) -> bool {
        self.is_complete_but_for(0)
    }

    /// Whether it lacks nothing but so many positions, which the caller knows to be missing.
    pub fn is_complete_but_for(&self, known_missing: usize) -> bool {
        self.every_source_read && self.missing <= known_missing
    }
}
