//! The rating slider's copy of the case.

use std::sync::Arc;

use super::Document;
use super::Run;
use crate::diagnostics::Place;
use crate::document::Knobs;
use crate::model::rating::{Holder, Notch, Rating, Scale};
use crate::model::{Case, Security, Text};

/// A notch's index. Below zero, the bond keeps its own ratings.
pub const KNOB: &str = "rating";

/// A rating tried on one bond. The method is run again on a copy of the case that has it.
#[derive(Clone, Debug, PartialEq)]
pub struct Trial {
    document: Document,
    id: Text,
    pub(super) notch: Notch,
}

impl Trial {
    pub fn asked(document: Document, id: &str, knobs: &Knobs) -> Option<Self> {
        let place = knobs
            .get(KNOB)
            .filter(|&&place| place >= 0.0 && document != Document::BankOfRussia)?;
        Some(Self {
            document,
            id: id.into(),
            notch: Notch::all().nth(*place as usize)?,
        })
    }

    /// One undated rating of the issuer, which every method heeds, replaces all of the bond's.
    pub fn apply(&self, mut case: Case) -> Case {
        if let Some(&place) = case.index_by_id.get(&self.id) {
            let bond = Arc::make_mut(&mut case.securities[place]);
            let (scale, notch) = (scale(self.document, bond), Some(self.notch));
            bond.ratings = vec![Rating {
                holder: Holder::Issuer,
                agency: None,
                scale,
                notch,
                date: None,
                place: Place::default(),
            }];
        }
        case
    }

    /// The rating that a run was made with. The slider may have moved on since.
    pub(super) fn made(run: Run, id: &str) -> Option<Notch> {
        run.case.security(id)?.ratings.first()?.notch
    }
}

/// The scale on which the document grades this bond.
pub fn scale(document: Document, bond: &Security) -> Scale {
    if document != Document::Ncc && bond.in_roubles() {
        Scale::National
    } else {
        Scale::International
    }
}
