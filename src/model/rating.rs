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
