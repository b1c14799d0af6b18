//! A curve with no name that would take the place of a very different rouble curve.

use std::collections::BTreeSet;

use super::Note;
use super::rows::{Cells, Row};
use crate::diagnostics::{Issue, Place};
use crate::math::dates::days_between;
use crate::model::curve::Curve;
use crate::model::{Date, Text};
use crate::tables::schema::curves::CURVE;

/// Two curves of one currency differ by less than this within this many days, but in a crisis.
const WIDEST_GAP_PCT: f64 = 4.0;
const NEAR_DAYS: i32 = 31;
/// The tenor at which curves are compared.
const TENOR_YEARS: f64 = 2.0;

/// One day of the rouble curve.
struct Day {
    date: Option<Date>,
    rate_pct: f64,
    source: Text,
    is_named: bool,
}

/// Takes the rouble curve's days in order, and compares each with the one before from another file.
#[derive(Default)]
pub struct Rivals {
    last: Option<Day>,
    warned_sources: BTreeSet<Text>,
}

impl Rivals {
    pub fn compare(&mut self, curve: &Curve, row: &Row) -> Option<Issue> {
        let day = Day {
            date: curve.date,
            rate_pct: curve.rate(TENOR_YEARS).pct(),
            source: row.sheet.source.clone(),
            is_named: row.text(CURVE).is_some(),
        };
        let earlier = self.last.replace(day)?;
        let later = self.last.as_ref()?;
        let are_near = earlier
            .date
            .zip(later.date)
            .is_none_or(|(from, to)| days_between(from, to) <= NEAR_DAYS);
        let are_unlike = (later.rate_pct - earlier.rate_pct).abs() > WIDEST_GAP_PCT;
        if later.is_named || earlier.source == later.source || !are_near || !are_unlike {
            return None;
        }
        if !self.warned_sources.insert(later.source.clone()) {
            return None;
        }
        let note = Note::UnlikeOtherCurve {
            other: earlier.source,
        };
        Some(Issue::warning(note).at(Place::file(&later.source)))
    }
}
