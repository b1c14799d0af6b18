//! Appendix 2: the rating that counts, and its group.

use std::cmp::Reverse;

use super::words::ModelStep;
use crate::diagnostics::{Issue, Trace, catalogue};
use crate::methods::nav::clauses::APPENDIX_2;
use crate::methods::nav::inputs::securities::has_full_guarantee;
use crate::methods::nav::params::Params;
use crate::model::rating::{Holder, Notch, Rating, Scale, in_force};
use crate::model::{Date, Security};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Group {
    Government,
    First,
    Second,
    Third,
    Fourth,
}

catalogue!(Group {
    Government => "government", "государственные";
    First => "I", "I";
    Second => "II", "II";
    Third => "III", "III";
    Fourth => "IV", "IV";
});

impl Group {
    /// The name in the results.
    pub fn name(self) -> &'static str {
        match self {
            Self::Government => "government",
            Self::First => "I",
            Self::Second => "II",
            Self::Third => "III",
            Self::Fourth => "IV",
        }
    }

    /// The index that gives the group its spread. Group IV has none.
    pub fn index(self, params: &Params) -> Option<&str> {
        match self {
            Self::Government => Some(&params.government_index),
            Self::First => Some(&params.group_1_index),
            Self::Second => Some(&params.group_2_index),
            Self::Third => Some(&params.group_3_index),
            Self::Fourth => None,
        }
    }

    fn from_notch(notch: Notch, scale: Scale) -> Self {
        let at_least = |worst: &str| Some(notch) <= Notch::named(worst);
        match scale {
            Scale::National if at_least("AAA") => Self::First,
            Scale::National if at_least("A-") => Self::Second,
            Scale::National if at_least("BB+") => Self::Third,
            Scale::International if at_least("BBB-") => Self::First,
            Scale::International if at_least("BB-") => Self::Second,
            Scale::International if at_least("B-") => Self::Third,
            Scale::National | Scale::International => Self::Fourth,
        }
    }
}

/// Finds a bond's group: by the national scale for roubles, and else by the international one.
pub fn rating_group(bond: &Security, date: Date, trace: &mut Trace) -> Group {
    if bond.is_government() && bond.in_roubles() {
        trace.step(APPENDIX_2, ModelStep::Government);
        return Group::Government;
    }
    let scale = if bond.in_roubles() {
        Scale::National
    } else {
        Scale::International
    };
    let Some((rating, notch)) = rating_that_counts(bond, scale, date, trace) else {
        warn_of_rating_on_other_scale(bond, scale, date, trace);
        trace.step(APPENDIX_2, ModelStep::Unrated);
        return Group::Fourth;
    };
    let group = Group::from_notch(notch, scale);
    let step = ModelStep::Rated {
        notch,
        holder: rating.holder,
        agency: rating.agency,
        date: rating.date,
        group,
    };
    trace.step(APPENDIX_2, step);
    group
}

/// The notch of the rating that counts on one scale.
pub fn notch_on_scale(bond: &Security, scale: Scale, date: Date) -> Option<Notch> {
    rating_that_counts(bond, scale, date, &mut Trace::off()).map(|(_, notch)| notch)
}

fn warn_of_rating_on_other_scale(bond: &Security, wanted: Scale, date: Date, trace: &mut Trace) {
    let other = match wanted {
        Scale::National => Scale::International,
        Scale::International => Scale::National,
    };
    let Some((unused, notch)) = rating_that_counts(bond, other, date, &mut Trace::off()) else {
        return;
    };
    let warning = match other {
        Scale::International => ModelStep::OnlyInternational { notch },
        Scale::National => ModelStep::OnlyNational { notch },
    };
    trace.raise(Issue::warning(warning).at(unused.place.clone()));
}

/// Takes the most recent rating of the issue, else of the issuer, the borrower or the guarantor.
///
/// Under a full guarantee, the guarantor's ratings rank with the issue's.
fn rating_that_counts<'a>(
    bond: &'a Security,
    scale: Scale,
    date: Date,
    trace: &mut Trace,
) -> Option<(&'a Rating, Notch)> {
    let first_rank: &[Holder] = if has_full_guarantee(bond) {
        &[Holder::Issue, Holder::Guarantor]
    } else {
        &[Holder::Issue]
    };
    let ranks = [
        first_rank,
        &[Holder::Issuer],
        &[Holder::Borrower],
        &[Holder::Guarantor],
    ];

    let mut ratings = in_force(&bond.ratings, date);
    ratings.retain(|(rating, _)| rating.scale == scale);
    // The latest come first, and of one date the worst.
    ratings.sort_by_key(|&(rating, notch)| {
        (Reverse((rating.date, notch)), rating.holder, rating.agency)
    });

    for holders in ranks {
        let mut of_rank = ratings
            .iter()
            .filter(|(rating, _)| holders.contains(&rating.holder));
        let Some(&(rating, notch)) = of_rank.next() else {
            continue;
        };
        if holders.len() > 1 {
            trace.step(APPENDIX_2, ModelStep::FullGuarantee);
        }
        if of_rank.any(|&(other, other_notch)| other.date == rating.date && other_notch != notch) {
            trace.reading(APPENDIX_2, ModelStep::WorstOfOneDay);
        }
        if rating.holder == Holder::Borrower {
            trace.reading(APPENDIX_2, ModelStep::BorrowerRating);
        }
        return Some((rating, notch));
    }
    None
}
