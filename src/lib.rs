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
mod tables;
mod text;

pub use evaluate::{Format, Method, Report, Request, WrongCall, evaluate};
pub use model::{Lang, Severity};
pub use report::json::Diagnostic;
