//! Bond value, Z-spread and stress prices by five published Russian methods.
//!
//! [`evaluate`] is the whole API: a [`Request`] of files and a [`Method`] in, a [`Report`] out.

mod evaluate;
mod import;
mod math;
mod methods;
mod model;
mod pace;
mod report;
mod sample;
mod session;
mod tables;
mod text;
#[cfg(target_arch = "wasm32")]
mod ui;
#[cfg(target_arch = "wasm32")]
mod web;

pub use evaluate::{Format, Method, Report, Request, WrongCall, evaluate};
pub use model::{Lang, Severity};
pub use report::json::Diagnostic;

/// The page's engine, for this package's own tests. It is no part of the API, and may change at any time.
#[doc(hidden)]
pub mod internal {
    pub use crate::pace::Pace;
    pub use crate::report::explain::Document;
    pub use crate::session::{Engine, MEASURES, protocol};
}
