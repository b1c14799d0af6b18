//! §8.2.2: the rating whose spread a bond takes.

use super::RULE;
use crate::diagnostics::{Issue, Trace};
use crate::methods::ncc::context::Context;
use crate::methods::ncc::words::{Reading, Step, Warning};
use crate::model::rating::{Agency, Holder, Notch, Scale, in_force};
use crate::model::{Date, Security};
use crate::tables::schema;

/// The order of the agencies. Letters with no agency are Fitch's or S&P's, so they precede Moody's.
const PRECEDENCE: [Option<Agency>; 4] = [
    Some(Agency::Fitch),
    Some(Agency::StandardAndPoors),
    None,
    Some(Agency::Moodys),
];

pub struct IssuerRating {
    pub agency: Option<Agency>,
    pub notch: Notch,
    /// The national rating that `notch` was mapped from, if it was.
    pub national: Option<Notch>,
}

/// Takes the issuer's international rating, or else by the setting its worst national one.
///
/// With no national rating of the issuer, the issue's stands in.
pub fn issuer_rating(context: &Context, security: &Security) -> Option<IssuerRating> {
    let international = international_rating(security, context.date);
    if international.is_some() || !context.params.national_ratings {
        return international;
    }
    let mut ratings = in_force(&security.ratings, context.date);
    ratings.retain(|(rating, _)| {
        rating.scale == Scale::National && matches!(rating.holder, Holder::Issuer | Holder::Issue)
    });
    let (rating, national) = ratings
        .into_iter()
        .max_by_key(|&(rating, notch)| (rating.holder == Holder::Issuer, notch))?;
    Some(IssuerRating {
        agency: rating.agency,
        notch: national.international_from_national(),
        national: Some(national),
    })
}

/// Finds the issuer's international rating from the first agency that has one.
fn international_rating(security: &Security, date: Date) -> Option<IssuerRating> {
    let mut ratings = in_force(&security.ratings, date);
    ratings.retain(|(rating, _)| {
        rating.holder == Holder::Issuer && rating.scale == Scale::International
    });
    PRECEDENCE.into_iter().find_map(|agency| {
        let of_agency = ratings.iter().filter(|(rating, _)| rating.agency == agency);
        let worst = of_agency.map(|&(_, notch)| notch).max()?;
        Some(IssuerRating {
            agency,
            notch: worst,
            national: None,
        })
    })
}

/// The notch whose spread a bond takes, and why.
#[derive(Clone, Copy, Debug)]
pub enum BondRating {
    /// It is the issuer's rating.
    Own(Notch),
    /// The issuer is unrated, or is rated below the worst rating that the method provides for.
    WorstAllowed(Notch),
}

impl BondRating {
    pub fn notch(self) -> Notch {
        match self {
            Self::Own(notch) | Self::WorstAllowed(notch) => notch,
        }
    }
}

pub fn bond_rating(context: &Context, security: &Security, trace: &mut Trace) -> BondRating {
    let worst = context.params.worst_rating;
    let Some(IssuerRating {
        agency,
        notch,
        national,
    }) = issuer_rating(context, security)
    else {
        trace.step(RULE, Step::Unrated { worst });
        trace.raise(unrated_warning(security, context.date, worst));
        return BondRating::WorstAllowed(worst);
    };
    if let Some(national) = national {
        trace.reading(RULE, Reading::NationalRating { national, notch });
    } else if let Some(agency) = agency {
        trace.step(RULE, Step::Rated { agency, notch });
    } else {
        trace.reading(RULE, Reading::UnnamedAgency { notch });
    }
    if notch > worst {
        trace.reading(RULE, Step::BelowWorstRating { notch, worst });
        trace.warn(Step::BelowWorstRating { notch, worst });
        return BondRating::WorstAllowed(worst);
    }
    BondRating::Own(notch)
}

/// Points to an international rating that is not the issuer's, or else asks for ratings.
fn unrated_warning(security: &Security, date: Date, worst: Notch) -> Issue {
    let ratings = in_force(&security.ratings, date);
    let international = ratings
        .iter()
        .find(|(rating, _)| rating.scale == Scale::International);
    let Some((rating, _)) = international else {
        return Issue::warning(Step::Unrated { worst }).needs(&schema::RATINGS);
    };
    let holder = rating.holder;
    Issue::warning(Warning::RatingNotOfIssuer { holder, worst }).at(rating.place.clone())
}
