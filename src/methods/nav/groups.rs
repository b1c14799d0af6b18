//! Appendix 2: the rating that counts, and its group.

use std::cmp::Reverse;

use super::steps::Model;
use super::{APPENDIX_2, Params};
use crate::diagnostics::{Issue, Trace};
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

impl Group {
    /// The name in the results.
    pub fn name(self) -> &'static str {
        ["government", "I", "II", "III", "IV"][self as usize]
    }

    /// Group IV has no index.
    pub(super) fn index(self, params: &Params) -> Option<&str> {
        match self {
            Self::Government => Some(&params.government_index),
            Self::First => Some(&params.group_1_index),
            Self::Second => Some(&params.group_2_index),
            Self::Third => Some(&params.group_3_index),
            Self::Fourth => None,
        }
    }

    fn of_notch(notch: Notch, scale: Scale) -> Self {
        let worst = match scale {
            Scale::National => ["AAA", "A-", "BB+"],
            Scale::International => ["BBB-", "BB-", "B-"],
        };
        let mut groups = [Self::First, Self::Second, Self::Third]
            .into_iter()
            .zip(worst);
        groups
            .find(|(_, worst)| Some(notch) <= Notch::named(worst))
            .map_or(Self::Fourth, |(group, _)| group)
    }
}

/// The national scale for roubles, and the international one for other currencies.
pub(super) fn of(bond: &Security, date: Date, trace: &mut Trace) -> Group {
    if bond.is_government() && bond.in_roubles() {
        trace.step(APPENDIX_2, Model::Government);
        return Group::Government;
    }
    let (scale, other) = if bond.in_roubles() {
        (Scale::National, Scale::International)
    } else {
        (Scale::International, Scale::National)
    };
    let Some((chosen, notch)) = rating(bond, scale, date, trace) else {
        if let Some((unused, notch)) = rating(bond, other, date, &mut Trace::off()) {
            let why = if bond.in_roubles() {
                Model::OnlyInternational { notch }
            } else {
                Model::OnlyNational { notch }
            };
            trace.raise(Issue::warning(why).at(unused.place.clone()));
        }
        trace.step(APPENDIX_2, Model::Unrated);
        return Group::Fourth;
    };
    let group = Group::of_notch(notch, scale);
    trace.step(
        APPENDIX_2,
        Model::Rated {
            notch,
            holder: chosen.holder,
            agency: chosen.agency,
            date: chosen.date,
            group,
        },
    );
    group
}

/// The most recent rating of the issue, else the issuer, else the guarantor. Under a full guarantee,
/// the most recent of the issue's and the guarantor's.
pub(super) fn rating<'a>(
    bond: &'a Security,
    scale: Scale,
    date: Date,
    trace: &mut Trace,
) -> Option<(&'a Rating, Notch)> {
    use Holder::{Borrower, Guarantor, Issue, Issuer};
    let guaranteed = bond.record.flag("full_guarantee") == Some(true);
    let first: &[Holder] = if guaranteed {
        &[Issue, Guarantor]
    } else {
        &[Issue]
    };
    let mut known = in_force(&bond.ratings, date);
    known.retain(|(rating, _)| rating.scale == scale);
    known.sort_by_key(|&(rating, notch)| {
        (Reverse((rating.date, notch)), rating.holder, rating.agency)
    });
    [first, &[Issuer], &[Borrower], &[Guarantor]]
        .into_iter()
        .find_map(|holders| {
            let mut theirs = known
                .iter()
                .filter(|(rating, _)| holders.contains(&rating.holder));
            let &(rating, notch) = theirs.next()?;
            if holders.len() > 1 {
                trace.step(APPENDIX_2, Model::FullGuarantee);
            }
            if theirs.any(|&(other, other_notch)| other.date == rating.date && other_notch != notch)
            {
                trace.reading(APPENDIX_2, Model::WorstOfOneDay);
            }
            if rating.holder == Borrower {
                trace.reading(APPENDIX_2, Model::BorrowerRating);
            }
            Some((rating, notch))
        })
}
