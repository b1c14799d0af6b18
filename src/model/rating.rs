//! Credit ratings on the international and national scales.

use super::Date;
use crate::diagnostics::Place;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Agency {
    Fitch,
    StandardAndPoors,
    Moodys,
    Acra,
    ExpertRa,
    Ncr,
    Nra,
}

impl Agency {
    /// The name in the `agency` column.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Fitch => "Fitch",
            Self::StandardAndPoors => "S&P",
            Self::Moodys => "Moody's",
            Self::Acra => "ACRA",
            Self::ExpertRa => "Expert RA",
            Self::Ncr => "NCR",
            Self::Nra => "NRA",
        }
    }

    pub fn is_russian(self) -> bool {
        self >= Self::Acra
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scale {
    International,
    National,
}

/// A step of either scale: 0 is AAA, 9 is BBB-, 20 is C and 21 is default. Greater is worse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Notch(u8);

const NOTCHES: [&str; 22] = [
    "AAA", "AA+", "AA", "AA-", "A+", "A", "A-", "BBB+", "BBB", "BBB-", "BB+", "BB", "BB-", "B+",
    "B", "B-", "CCC+", "CCC", "CCC-", "CC", "C", "D",
];

/// The groups of AAA to C in NSD's appendix 5. Where a cell straddles two, we take the worse.
const INTERNATIONAL_GROUPS: [u8; 21] = [
    1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 3, 5, 7, 9, 11, 13, 15, 16, 17, 18, 19,
];
const NATIONAL_GROUPS: [u8; 21] = [
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 17, 17, 18, 19,
];

impl Notch {
    pub const DEFAULT: Self = Self(21);

    pub fn all() -> impl DoubleEndedIterator<Item = Self> {
        (0..NOTCHES.len() as u8).map(Self)
    }

    /// The notch with these letters, as Fitch and S&P write them.
    pub fn named(letters: &str) -> Option<Self> {
        Self::all().find(|notch| notch.name() == letters)
    }

    pub fn name(self) -> &'static str {
        NOTCHES[self.index()]
    }

    /// Finds the group on NSD's scale, from 1, the best, to 19. A default has none.
    pub fn nsd_group(self, scale: Scale) -> Option<u8> {
        let groups = match scale {
            Scale::International => INTERNATIONAL_GROUPS,
            Scale::National => NATIONAL_GROUPS,
        };
        groups.get(self.index()).copied()
    }

    /// Finds the international notch whose cell in NSD's appendix 5 spans this national one.
    ///
    /// The best group spans AAA to BBB-, and takes the worst of them.
    pub fn international_from_national(self) -> Self {
        let Some(group) = self.nsd_group(Scale::National) else {
            return Self::DEFAULT;
        };
        let spanning = INTERNATIONAL_GROUPS
            .into_iter()
            .find(|&worst| worst >= group);
        let same_group = |notch: &Self| notch.nsd_group(Scale::International) == spanning;
        Self::all().rfind(same_group).unwrap_or(Self::DEFAULT)
    }

    pub fn index(self) -> usize {
        self.0.into()
    }
}

/// Whose rating it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Holder {
    Issue,
    Borrower,
    Issuer,
    Guarantor,
}

/// A rating that bears on a security.
#[derive(Clone, Debug, PartialEq)]
pub struct Rating {
    pub holder: Holder,
    /// Unknown for plain letters with no `agency`: Fitch and S&P spell them alike.
    pub agency: Option<Agency>,
    pub scale: Scale,
    /// `None` for a withdrawal.
    pub notch: Option<Notch>,
    /// An undated rating holds on every date, until a dated one replaces it.
    pub date: Option<Date>,
    pub place: Place,
}

/// The ratings in force on `date`: the latest of each holder, agency and scale, less the withdrawn.
/// A withdrawal ends the agency's ratings on both scales, or every agency's if it names none.
pub fn in_force(ratings: &[Rating], date: Date) -> Vec<(&Rating, Notch)> {
    let known = || ratings.iter().filter(|rating| rating.date <= Some(date));
    let ends = |later: &Rating, earlier: &Rating| {
        let same_line = match later.notch {
            Some(_) => later.agency == earlier.agency && later.scale == earlier.scale,
            None => later.agency.is_none() || later.agency == earlier.agency,
        };
        later.holder == earlier.holder && later.date > earlier.date && same_line
    };
    known()
        .filter(|rating| !known().any(|later| ends(later, rating)))
        .filter_map(|rating| Some((rating, rating.notch?)))
        .collect()
}
