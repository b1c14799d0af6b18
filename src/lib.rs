//! Bond value, Z-spread and stress prices by five published Russian methods.
//!
//! [`evaluate`] runs a method on files: a [`Request`] goes in, and a [`Report`] comes out. The report
//! has typed [rows](Report::rows), and each security's [`working`].
//!
//! [`bond`] gives one bond's schedule, price, yield and Z-spread from numbers and dates.

// The layers, from the lowest. Each may import only those before it, which `tests/native/layers.rs` checks.
mod math;

mod pace;

mod diagnostics;

mod model;

mod document;

mod tables;

mod methods;

mod import;

mod inputs;

mod export;

mod api;

mod app;

pub use api::{Cell, Report, Request, Row, Rows, WrongCall, bond, evaluate, working};
pub use chrono::NaiveDate;
pub use diagnostics::{Cause, Lang, Severity};
pub use export::Format;
pub use export::json::Diagnostic;
pub use methods::Method;

/// The page's engine, for this package's own tests. It is no part of the API, and may change at
/// any time.
#[doc(hidden)]
pub mod internal {
    pub use crate::app::session::{Engine, MEASURES, protocol};
    pub use crate::methods::explain::Document;
    pub use crate::pace::Pace;
}

/// Makes doc tests of the manual's Rust examples.
#[cfg(doctest)]
#[doc = include_str!("../docs/embedding.md")]
struct Manual;
