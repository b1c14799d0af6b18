//! §4.8 and appendix 5: the rating that counts, and its group on NSD's scale.

use std::cmp::Reverse;

use crate::diagnostics::{Issue, Trace};
use crate::methods::nsd::clauses;
use crate::methods::nsd::edition::Edition;
use crate::methods::nsd::history::BondOnDay;
use crate::methods::nsd::words::{Notice, Reading, ScaleName, Step};
use crate::model::Date;
use crate::model::rating::{Agency, Holder, Notch, Rating, Scale, in_force};
use crate::tables::schema;

/// A group of NSD's scale, from 1, the best, to [`WORST_GROUP`].
pub type RatingGroup = u8;
pub const WORST_GROUP: RatingGroup = 19;

/// The groups of the international B and B-, which the appendix prints in each other's rows.
const MISPRINTED_GROUPS: [RatingGroup; 2] = [11, 13];
/// The international agencies stopped rating Russian issuers in this month.
const AGENCIES_LEFT: Date = Date::from_ymd_opt(2022, 3, 1).expect("a real date");

/// One rating that is in force.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grade {
    pub holder: Holder,
    pub agency: Option<Agency>,
    pub scale: Scale,
    pub notch: Notch,
    pub date: Option<Date>,
}

/// The order of §4.8. The fields are compared from the top, and the least rating counts.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Priority {
    /// For a rouble bond, any international rating comes before any national one.
    is_deferred: bool,
    /// Then the issue's comes first, then the borrower's, the issuer's and the guarantor's.
    holder: Holder,
    /// Then the worst comes first. A default is worse than any group.
    worst_group: Reverse<RatingGroup>,
    /// The rest only settles ties within a group.
    scale: Scale,
    worst_notch: Reverse<Notch>,
    agency: Option<Agency>,
}

impl Grade {
    /// Appendix 5: finds the rating's group. A default has none.
    pub fn group(self) -> Option<RatingGroup> {
        self.notch.nsd_group(self.scale)
    }

    fn priority(self, edition: Edition) -> Priority {
        Priority {
            is_deferred: edition.is_rouble() && self.scale == Scale::National,
            holder: self.holder,
            worst_group: Reverse(self.group().unwrap_or(RatingGroup::MAX)),
            scale: self.scale,
            worst_notch: Reverse(self.notch),
            agency: self.agency,
        }
    }
}

/// A bond's ratings on one day.
pub struct Ratings(Vec<Grade>);

impl Ratings {
    pub fn in_force(ratings: &[Rating], date: Date) -> Self {
        let grade = |(rating, notch): (&Rating, Notch)| Grade {
            holder: rating.holder,
            agency: rating.agency,
            scale: rating.scale,
            notch,
            date: rating.date,
        };
        Self(in_force(ratings, date).into_iter().map(grade).collect())
    }

    /// §4.8: chooses the rating that counts among those of these holders.
    ///
    /// The rouble edition does not know of a borrower.
    pub fn choose(&self, edition: Edition, holders: &[Holder]) -> Option<Grade> {
        let is_known = |holder| holder != Holder::Borrower || !edition.is_rouble();
        let grades = self.0.iter().copied();
        grades
            .filter(|grade| holders.contains(&grade.holder) && is_known(grade.holder))
            .min_by_key(|grade| grade.priority(edition))
    }

    /// Whether any rating is a default, other than the guarantor's.
    pub fn has_default(&self) -> bool {
        let mut grades = self.0.iter();
        grades.any(|grade| grade.notch == Notch::DEFAULT && grade.holder != Holder::Guarantor)
    }

    /// Chooses the rating that would count if there were no international ones.
    fn choose_national(&self) -> Option<Grade> {
        let grades = self.0.iter().copied();
        let national = Self(
            grades
                .filter(|grade| grade.scale == Scale::National)
                .collect(),
        );
        national.choose(
            Edition::Rouble,
            &[Holder::Issue, Holder::Issuer, Holder::Guarantor],
        )
    }

    pub fn has_international(&self) -> bool {
        let mut grades = self.0.iter();
        grades.any(|grade| grade.scale == Scale::International)
    }
}

/// States in the working which rating counts.
pub fn state_rating(day: BondOnDay, trace: &mut Trace) {
    let clause = day.cite(clauses::RATING);
    let Some(grade) = day.standing().grade else {
        trace.step(clause, Step::Unrated);
        return;
    };
    let step = Step::Rated {
        notch: grade.notch,
        scale: ScaleName(grade.scale),
        holder: grade.holder,
        agency: grade.agency,
        group: grade.group(),
    };
    trace.step(clause, step);
    if grade.scale == Scale::International && day.bond.edition.is_rouble() {
        trace.reading(day.cite(clauses::RATING_SCALE), Reading::WorseGroup);
        warn_of_misprinted_rows(day, grade, trace);
        warn_of_stale_rating(day, grade, trace);
    }
}

/// Warns of an international B or B-. Moody's B2 and B3 are printed in the right order.
fn warn_of_misprinted_rows(day: BondOnDay, grade: Grade, trace: &mut Trace) {
    if let Some(group) = grade.group()
        && MISPRINTED_GROUPS.contains(&group)
        && grade.agency != Some(Agency::Moodys)
    {
        trace.reading(day.cite(clauses::RATING_SCALE), Reading::SwappedRows);
        let notch = grade.notch;
        trace.warn(Notice::MisprintedRating { notch, group });
    }
}

/// Warns when an international rating that nobody may have kept up overrides a national one.
fn warn_of_stale_rating(day: BondOnDay, international: Grade, trace: &mut Trace) {
    let is_kept_up = international.date.is_some_and(|date| date >= AGENCIES_LEFT);
    if is_kept_up || day.date < AGENCIES_LEFT {
        return;
    }
    let ratings = Ratings::in_force(&day.bond.security.ratings, day.date);
    let Some(national) = ratings.choose_national() else {
        return;
    };
    let (notch, group) = (international.notch, international.group());
    let (national, national_group) = (national.notch, national.group());
    if national_group == group {
        return;
    }
    let notice = match international.date {
        Some(date) => Notice::StaleRating {
            notch,
            date,
            group,
            national,
            national_group,
        },
        None => Notice::UndatedRating {
            notch,
            group,
            national,
            national_group,
        },
    };
    trace.raise(Issue::warning(notice).needs(&schema::RATINGS));
}
