//! A bond's credit standing from one rating action to the next: its rating, and so its peers.

use std::ops::RangeInclusive;

use super::rating::Grade;
use super::{Industry, PeerGroup, Pool, RatingGroup, Ratings};
use crate::methods::nsd::edition::Edition;
use crate::methods::nsd::words::ScaleName;
use crate::model::rating::Holder::{Borrower, Guarantor, Issue, Issuer};
use crate::model::rating::{Holder, Notch};
use crate::model::security::IssuerType;
use crate::model::{Date, Security};

#[derive(Clone, Debug)]
pub struct Standing {
    pub since: Date,
    /// §4.8: the rating that counts.
    pub grade: Option<Grade>,
    pub is_defaulted: bool,
    /// §4.5.2.
    pub peer_pool: Option<Pool>,
    /// §6.7.2: the group of the issue's own rating.
    pub issue_group: Option<RatingGroup>,
    /// §6.7.2: the group of its borrower's or issuer's rating.
    pub issuer_group: Option<RatingGroup>,
}

impl Standing {
    fn new(since: Date, security: &Security, edition: Edition, is_marked_defaulted: bool) -> Self {
        let ratings = Ratings::in_force(&security.ratings, since);
        let grade = ratings.choose(edition, &[Issue, Borrower, Issuer, Guarantor]);
        let group_of = |holders: &[Holder]| ratings.choose(edition, holders)?.group();
        let peer_group = grade.and_then(|grade| peer_group(security, edition, grade));
        Self {
            since,
            grade,
            is_defaulted: is_marked_defaulted
                || ratings.has_default()
                || grade.is_some_and(|grade| grade.notch == Notch::DEFAULT),
            peer_pool: peer_group.map(|peer_group| Pool::new(edition, peer_group)),
            issue_group: group_of(&[Issue]),
            issuer_group: group_of(&[Borrower, Issuer]),
        }
    }

    pub fn rating_group(&self) -> Option<RatingGroup> {
        self.grade?.group()
    }
}

/// Finds the peers of a rated bond.
fn peer_group(security: &Security, edition: Edition, grade: Grade) -> Option<PeerGroup> {
    let industry = Industry::of_issuer(security);
    // §4.5.2: the same industry and rating group.
    if edition.is_rouble() {
        return Some(PeerGroup::Industry {
            industry: industry?,
            group: grade.group()?,
        });
    }
    // E4.4.2: corporate bonds of the same rating, with banks and other companies kept apart.
    if security.issuer_type != IssuerType::Corporate {
        return None;
    }
    let scale = ScaleName(grade.scale);
    let notch = grade.notch;
    if industry.as_ref().is_some_and(Industry::is_banks) {
        Some(PeerGroup::Banks { scale, notch })
    } else {
        Some(PeerGroup::Companies { scale, notch })
    }
}

/// A bond's standings in date order. The first also holds for every earlier day.
#[derive(Debug)]
pub struct Standings(Vec<Standing>);

impl Standings {
    /// Finds the standing on the first day of `period`, and after each rating action within it.
    pub fn over(
        period: RangeInclusive<Date>,
        security: &Security,
        edition: Edition,
        is_marked_defaulted: bool,
    ) -> Self {
        let actions = security.ratings.iter().filter_map(|rating| rating.date);
        let mut dates: Vec<Date> = actions.filter(|date| period.contains(date)).collect();
        dates.push(*period.start());
        dates.sort();
        dates.dedup();
        let standing = |date| Standing::new(date, security, edition, is_marked_defaulted);
        Self(dates.into_iter().map(standing).collect())
    }

    pub fn on(&self, date: Date) -> &Standing {
        let begun = self.0.partition_point(|standing| standing.since <= date);
        &self.0[begun.saturating_sub(1)]
    }
}
