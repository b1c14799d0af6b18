//! What IFRS 13.93 asks of the levels: which we dispute, which moved, and Level 3's inputs.

use super::comparison::AtReference;
use crate::model::portfolio::Position;
use crate::model::{Level, Money, Spread};

/// The levels that the positions table states, beside that of the reference price.
#[derive(Clone, Copy, Debug)]
pub struct Levels {
    pub ours: Level,
    pub book: Option<Level>,
    pub previous: Option<Level>,
}

impl Levels {
    pub fn new(position: Position, value: &AtReference) -> Self {
        Self {
            ours: value.level,
            book: position.book_level,
            previous: position.previous_level,
        }
    }

    /// Whether the books give another level than ours, if they give one.
    pub fn is_disputed(self) -> Option<bool> {
        Some(self.book? != self.ours)
    }

    /// Whether our level is not the previous one, if that is known.
    pub fn is_transfer(self) -> Option<bool> {
        Some(self.previous? != self.ours)
    }
}

/// The spreads in the Level 3 prices, all in annual compounding.
#[derive(Clone, Copy, Debug)]
pub struct UnobservableSpreads {
    pub positions: usize,
    /// The fair value that the spreads stand behind, with short positions counted as positive.
    pub weight: Money,
    pub lowest: Spread,
    pub highest: Spread,
    pub weighted_mean: Spread,
}

impl UnobservableSpreads {
    /// Weighs each spread by its position's fair value in roubles.
    pub fn new<'a>(values: impl Iterator<Item = &'a AtReference>) -> Option<Self> {
        let weighted: Vec<WeightedSpread> = values.filter_map(WeightedSpread::new).collect();
        let spreads = || weighted.iter().map(|input| input.spread);
        let weight: Money = weighted.iter().map(|input| input.weight).sum();
        if weight <= Money::ZERO {
            return None;
        }
        let parts = weighted
            .iter()
            .map(|input| input.spread * (input.weight / weight));
        Some(Self {
            positions: weighted.len(),
            weight,
            lowest: spreads().reduce(Spread::min)?,
            highest: spreads().reduce(Spread::max)?,
            weighted_mean: parts.sum(),
        })
    }
}

struct WeightedSpread {
    spread: Spread,
    weight: Money,
}

impl WeightedSpread {
    fn new(value: &AtReference) -> Option<Self> {
        Some(Self {
            spread: value.unobservable_spread?,
            weight: value.in_roubles(value.position_value)?.abs(),
        })
    }
}
