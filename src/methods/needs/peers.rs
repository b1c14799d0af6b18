//! The bonds that are not held, and whose prices would give a held bond its spread.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::holdings::may_need_spread;
use super::run::Context;
use crate::methods::analytics::grades;
use crate::methods::nav::analogues;
use crate::model::{Security, Text};

/// A rating may be shared by hundreds of bonds, and each costs several requests.
const MOST_PEERS: usize = 10;

/// What a peer has in common with a held bond, from the closest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    NamedAnalogue,
    Issuer,
    RatingAndIndustry,
    Rating,
}

pub struct Peer<'a> {
    pub bond: &'a Security,
    /// The first held bond that it serves.
    pub of: Text,
}

/// Lists the closest peers of each held bond among the bonds of the case. Each comes once.
pub fn closest<'a>(context: &Context<'a>, held: &[Arc<Security>]) -> Vec<Peer<'a>> {
    let mut peers = Vec::new();
    if !context.case.has_positions() {
        return peers;
    }
    let market = context.case.bonds().filter(|bond| !bond.is_held());
    let graded: Vec<_> = market
        .map(|bond| (&**bond, grades(bond, context.date)))
        .collect();
    let mut listed = FxHashSet::default();
    for bond in held {
        if bond.is_government() || !may_need_spread(context, bond) {
            continue;
        }
        let own_grades = grades(bond, context.date);
        let named = named_analogues(context, bond);
        let mut alike = Vec::new();
        for (other, other_grades) in &graded {
            let shares_rating = other_grades.iter().any(|grade| own_grades.contains(grade));
            if named.contains(&&other.id) {
                alike.push((Likeness::NamedAnalogue, *other));
            } else if let Some(likeness) = likeness(context, bond, other, shares_rating) {
                alike.push((likeness, *other));
            }
        }
        alike.sort_by_key(|&(likeness, other)| (likeness, &other.id));
        for (_, other) in alike.into_iter().take(MOST_PEERS) {
            if listed.insert(&other.id) {
                peers.push(Peer {
                    bond: other,
                    of: bond.id.clone(),
                });
            }
        }
    }
    peers
}

fn likeness(
    context: &Context,
    bond: &Security,
    other: &Security,
    shares_rating: bool,
) -> Option<Likeness> {
    if other.currency != bond.currency || other.is_government() {
        return None;
    }
    // Analytics and stress take their peers by rating alone.
    if other.issuer == bond.issuer && !context.goal.starts_from_own_price() {
        return Some(Likeness::Issuer);
    }
    if !shares_rating {
        return None;
    }
    if bond.industry.is_some() && other.industry == bond.industry {
        return Some(Likeness::RatingAndIndustry);
    }
    Some(Likeness::Rating)
}

/// The ids of the bonds that the table `analogues` gives a bond.
fn named_analogues<'a>(context: &Context<'a>, bond: &Security) -> Vec<&'a Text> {
    let case = context.case;
    let id_of = |name: Option<&Text>| Some(&case.security(name?)?.id);
    let rows = case.records(&analogues::TABLE).unwrap_or_default();
    rows.iter()
        .filter(|row| id_of(row.text(analogues::ID)) == Some(&bond.id))
        .filter_map(|row| id_of(row.text(analogues::ANALOGUE)))
        .collect()
}
