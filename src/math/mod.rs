//! Root finding, discounting, rounding and statistics, on bare numbers.
//!
//! Every function here gives the same bits on every platform. The standard library's `exp`, `ln` and
//! `powf` do not, so the core calls `libm` in their place (`clippy.toml` enforces it).

pub mod dates;
pub mod day_count;
pub mod decimal;
pub mod discount;
mod lanes;
pub mod root;
pub mod stats;
