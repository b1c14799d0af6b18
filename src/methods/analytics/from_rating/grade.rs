//! The ratings that a bond's spread is looked up by.

use std::cmp::Reverse;

use crate::diagnostics::phrases;
use crate::model::rating::{Holder, Notch, Scale, in_force};
use crate::model::{Date, Security};

/// A notch on one scale.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Grade {
    pub scale: Scale,
    pub notch: Notch,
}

phrases!(GradeName {
    National { notch: Notch } => "{notch} on the national scale", "{notch} по национальной шкале";
    International { notch: Notch } => "{notch} on the international scale", "{notch} по международной шкале";
});

impl Grade {
    pub fn name(self) -> GradeName {
        let notch = self.notch;
        match self.scale {
            Scale::National => GradeName::National { notch },
            Scale::International => GradeName::International { notch },
        }
    }
}

/// Whether any agency has the issue, its borrower or its issuer in default.
pub fn is_rated_in_default(bond: &Security, date: Date) -> bool {
    in_force(&bond.ratings, date)
        .iter()
        .any(|&(rating, notch)| notch == Notch::DEFAULT && rating.holder != Holder::Guarantor)
}

/// Finds the rating that counts on each scale, with the national one first for a rouble bond.
///
/// The ranks first, then the borrower's, the issuer's and the guarantor's. Of one holder's,
/// the worst counts. A default on either scale leaves none, since no spread stands for it.
pub fn grades(bond: &Security, date: Date) -> Vec<Grade> {
    if is_rated_in_default(bond, date) {
        return Vec::new();
    }
    let scales = if bond.in_roubles() {
        [Scale::National, Scale::International]
    } else {
        [Scale::International, Scale::National]
    };
    let ratings = in_force(&bond.ratings, date);
    let mut grades = Vec::new();
    for scale in scales {
        let on_scale = ratings.iter().filter(|(rating, _)| rating.scale == scale);
        match on_scale.min_by_key(|(rating, notch)| (rating.holder, Reverse(*notch))) {
            Some(&(_, Notch::DEFAULT)) => return Vec::new(),
            Some(&(_, notch)) => grades.push(Grade { scale, notch }),
            None => {}
        }
    }
    grades
}
