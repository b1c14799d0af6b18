//! The Methods view: a walk through each document with one bond's numbers.

use serde::{Deserialize, Serialize};

use super::document::Block;
use super::views::Knobs;
use crate::evaluate::{Method, Report};
use crate::model::rating::Notch;
use crate::model::{Case, Text};

/// One of the five published documents.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Document {
    BankOfRussia,
    Ncc,
    NsdRouble,
    NsdEurobond,
    TrustManager,
}

impl Document {
    pub const ALL: [Self; 5] = [Self::BankOfRussia, Self::Ncc, Self::NsdRouble, Self::NsdEurobond, Self::TrustManager];

    pub fn method(self) -> Method {
        [Method::Stress, Method::Ncc, Method::Nsd, Method::Nsd, Method::Nav][self as usize]
    }
}

/// A rating tried on one bond. The method is run again on a copy of the case that has it.
#[derive(Clone, Debug, PartialEq)]
pub struct Trial {
    id: Text,
    notch: Notch,
}

impl Trial {
    pub fn asked(_document: Document, id: &str, knobs: &Knobs) -> Option<Self> {
        Some(Self { id: id.into(), notch: Notch::all().nth(*knobs.get("rating")? as usize)? })
    }

    pub fn apply(&self, case: Case) -> Case {
        case
    }
}

/// What stands above the list of securities, and what below. `trial` is the run that [`Trial`] asked for.
pub fn blocks(_: Document, report: &Report, _trial: Option<&Report>, id: &str, _: &Knobs) -> (Vec<Block>, Vec<Block>) {
    (Vec::new(), report.results.iter().map(|results| Block::Working(results.trace(id))).collect())
}
