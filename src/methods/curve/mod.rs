//! Curves at the twelve published tenors.

mod charts;
mod run;
mod view;
mod words;

pub use run::CurveRates;
