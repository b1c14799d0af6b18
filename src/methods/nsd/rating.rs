//! Which rating counts (§4.8), and its group on NSD's scale (appendix 5).

use super::edition::Edition;
use crate::model::Date;
use crate::model::rating::{Agency, Holder, Notch, Rating, Scale, in_force};

/// The groups of AAA to C. The scan's cells straddle two groups, and we take the worse.
const INTERNATIONAL: [u8; 21] = [
    1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 3, 5, 7, 9, 11, 13, 15, 16, 17, 18, 19,
];
const NATIONAL: [u8; 21] = [
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 17, 17, 18, 19,
];
pub const WORST_GROUP: u8 = 19;

/// A scale, as a sentence names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct OnScale(pub Scale);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grade {
    pub holder: Holder,
    pub agency: Option<Agency>,
    pub scale: Scale,
    pub notch: Notch,
}

impl Grade {
    /// A default has no group.
    pub fn group(self) -> Option<u8> {
        let groups = if self.scale == Scale::International {
            INTERNATIONAL
        } else {
            NATIONAL
        };
        groups.get(self.notch.index()).copied()
    }
}

/// The ratings in force on a day.
pub struct Grades(Vec<Grade>);

impl Grades {
    pub fn on(ratings: &[Rating], date: Date) -> Self {
        let grade = |(rating, notch): (&Rating, Notch)| Grade {
            holder: rating.holder,
            agency: rating.agency,
            scale: rating.scale,
            notch,
        };
        Self(in_force(ratings, date).into_iter().map(grade).collect())
    }

    /// The worst rating of the first holder that has one. For a rouble bond, any international
    /// rating comes before any national one, and the borrower has no place.
    pub fn chosen(&self, edition: Edition, holders: impl Fn(Holder) -> bool) -> Option<Grade> {
        let counts = |grade: &&Grade| {
            holders(grade.holder) && !(edition.is_rouble() && grade.holder == Holder::Borrower)
        };
        self.0.iter().filter(counts).copied().min_by_key(|grade| {
            let badness = (
                grade.group().unwrap_or(u8::MAX),
                grade.scale == Scale::International,
                grade.notch,
            );
            (
                edition.is_rouble().then_some(grade.scale),
                grade.holder,
                std::cmp::Reverse(badness),
                grade.agency,
            )
        })
    }

    /// A default on either scale counts, unless it is only the guarantor's.
    pub fn in_default(&self) -> bool {
        self.0
            .iter()
            .any(|grade| grade.notch == Notch::DEFAULT && grade.holder != Holder::Guarantor)
    }

    pub fn has_international(&self) -> bool {
        self.0
            .iter()
            .any(|grade| grade.scale == Scale::International)
    }
}
