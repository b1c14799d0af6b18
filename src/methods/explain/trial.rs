//! The rating slider's copy of the case.

use std::sync::Arc;

use super::{Document, Run};
use crate::diagnostics::Place;
use crate::document::Knobs;
use crate::model::rating::{Holder, Notch, Rating, Scale};
use crate::model::{Case, Security, Text};

/// The knob holds a notch's index.
pub const KNOB: &str = "rating";
/// The knob's position at which the bond keeps its own ratings.
pub const OWN_RATINGS: f64 = -1.0;

/// A rating tried on one bond. The method is run again on a copy of the case that has it.
#[derive(Clone, Debug, PartialEq)]
pub struct Trial {
    document: Document,
    id: Text,
    pub(super) notch: Notch,
}

impl Trial {
    /// The trial that the slider asks for, if it has been moved.
    pub fn asked(document: Document, id: &str, knobs: &Knobs) -> Option<Self> {
        let position = *knobs.get(KNOB)?;
        if position < 0.0 || document == Document::BankOfRussia {
            return None;
        }
        let notch = Notch::all().nth(position as usize)?;
        Some(Self {
            document,
            id: id.into(),
            notch,
        })
    }

    /// Replaces all of the bond's ratings with one undated rating of its issuer, which every method heeds.
    pub fn apply(&self, mut case: Case) -> Case {
        if let Some(&index) = case.index_by_id.get(&self.id) {
            let bond = Arc::make_mut(&mut case.securities[index]);
            bond.ratings = vec![Rating {
                holder: Holder::Issuer,
                agency: None,
                scale: scale(self.document, bond),
                notch: Some(self.notch),
                date: None,
                place: Place::default(),
            }];
        }
        case
    }
}

/// The rating that a trial was run with. The slider may have moved on since.
pub fn notch_tried_in(run: Run, id: &str) -> Option<Notch> {
    run.case.security(id)?.ratings.first()?.notch
}

/// The scale on which the document grades this bond.
pub fn scale(document: Document, bond: &Security) -> Scale {
    if document != Document::Ncc && bond.in_roubles() {
        Scale::National
    } else {
        Scale::International
    }
}
