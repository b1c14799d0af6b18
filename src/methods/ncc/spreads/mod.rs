//! §8.2.2: the credit spread of each rating, which is derived from liquid bonds or pasted.

mod derived;
mod liquid_bonds;
mod pasted;
mod rating;
mod working;

pub use liquid_bonds::LiquidBonds;
pub use rating::{BondRating, bond_rating};

use self::liquid_bonds::Peer;
use super::clause;
use super::context::Context;
use super::inputs::rating_spreads;
use super::words::{Refusal, Warning};
use crate::diagnostics::{Clause, Issue, Trace};
use crate::model::rating::Notch;
use crate::model::{Date, Spread};

const RULE: Clause = clause("8.2.2");

/// Spreads that differ by less than this are equal. It is a hundred-millionth of a basis point.
const TOLERANCE: Spread = Spread(1e-12);

/// Where a notch's figure came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Median,
    Interpolated { better: Notch, worse: Notch },
    Repeated { nearest: Notch },
    AboveSovereign { sovereign: Notch },
    Pasted { date: Option<Date> },
}

/// One rating's row of the table.
#[derive(Clone, Debug)]
pub struct NotchSpread {
    pub notch: Notch,
    pub origin: Origin,
    /// The notch's liquid bonds, in order of spread.
    pub peers: Vec<Peer>,
    /// `Z`: the median, or what fills in for it. A pasted row, or one above the sovereign, has none.
    pub z: Option<Spread>,
    /// `S`, which the model takes.
    pub spread: Spread,
}

impl NotchSpread {
    pub fn is_capped(&self) -> bool {
        self.z.is_some_and(|z| z > self.spread + TOLERANCE)
    }
}

/// The spreads in force on the valuation date.
#[derive(Clone, Debug)]
pub struct SpreadTable {
    /// From the best notch to the worst. It is empty if nothing was pasted and no bond is liquid.
    pub rows: Vec<NotchSpread>,
    /// Warnings, which matter only if some bond takes a spread.
    pub issues: Vec<Issue>,
}

impl SpreadTable {
    /// Makes the table, and adds a warning if its spreads do not rise with risk.
    fn new(rows: Vec<NotchSpread>, issues: Vec<Issue>) -> Self {
        let mut table = Self { rows, issues };
        if let Some(inversion) = table.first_inversion() {
            table.issues.push(Issue::warning(inversion));
        }
        table
    }

    /// Looks up a notch's spread, and gives the working behind it.
    pub fn spread_of(
        &self,
        context: &Context,
        notch: Notch,
        trace: &mut Trace,
    ) -> Result<Spread, Issue> {
        let Some(row) = self.row(notch) else {
            let refusal = if self.rows.is_empty() {
                Refusal::NoLiquidBonds {
                    date: context.open_day,
                    sovereign: context.params.sovereign_rating,
                    worst: context.params.worst_rating,
                }
            } else {
                Refusal::NotchNotPasted { notch }
            };
            return Err(Issue::missing(refusal).needs(&rating_spreads::TABLE));
        };
        if trace.is_on() {
            working::record(self, context, row, trace);
        }
        Ok(row.spread)
    }

    /// Whether every notch has the same spread in both tables.
    pub fn agrees_with(&self, other: &Self) -> bool {
        let figures = |row: &NotchSpread| (row.notch, row.spread);
        let own_figures = self.rows.iter().map(figures);
        own_figures.eq(other.rows.iter().map(figures))
    }

    fn row(&self, notch: Notch) -> Option<&NotchSpread> {
        self.rows.iter().find(|row| row.notch == notch)
    }

    /// Finds the first notch whose spread is above that of the next worse one.
    fn first_inversion(&self) -> Option<Warning> {
        let mut neighbours = self.rows.iter().zip(self.rows.iter().skip(1));
        let (better, worse) =
            neighbours.find(|(better, worse)| better.spread > worse.spread + TOLERANCE)?;
        Some(Warning::NotMonotone {
            better: better.notch,
            higher: better.spread,
            worse: worse.notch,
            lower: worse.spread,
        })
    }
}
