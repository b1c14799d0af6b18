//! The sets of bonds whose spreads are taken together, and what was observed of them each day.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use super::curve::Observation;
use super::edition::Edition;
use super::{Industry, OnScale};
use crate::math::stats::median;
use crate::model::rating::Notch;
use crate::model::security::IssuerType;
use crate::model::{Date, Text};

/// §5.1: government, municipal or corporate bonds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sector(pub IssuerType);

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Circle {
    /// §4.5.1. For a eurobond, the borrower.
    Issuer {
        name: Text,
    },
    /// An issuer's perpetual and subordinated bonds, which are kept out of the other curves.
    Subordinated {
        name: Text,
    },
    /// §4.5.2.
    Industry {
        industry: Industry,
        group: u8,
    },
    /// Eurobonds §4.4.2.
    Banks {
        scale: OnScale,
        notch: Notch,
    },
    Companies {
        scale: OnScale,
        notch: Notch,
    },
    /// §5.3.1. It has no curve of its own.
    Sector {
        sector: Sector,
        group: u8,
    },
}

/// Spreads over different base curves are never mixed.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Pool {
    pub edition: Edition,
    pub circle: Circle,
}

#[derive(Debug, Default)]
pub struct PoolDay {
    /// One a bond. Never empty.
    pub observations: Vec<Observation>,
    median: OnceCell<f64>,
}

impl PoolDay {
    pub fn median(&self) -> f64 {
        *self.median.get_or_init(|| {
            let spreads: Vec<f64> = self
                .observations
                .iter()
                .map(|seen| seen.spreads.middle)
                .collect();
            median(&spreads).unwrap_or_default()
        })
    }
}

pub type PoolDays = BTreeMap<Date, PoolDay>;
