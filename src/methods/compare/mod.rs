//! The three fair values side by side, and book values against one of them.
//!
//! No published method prescribes this, so each step cites the clause of the price that it works on.
//!
//! `comparison` takes one security through the work: `reference` chooses the price to test against,
//! `repricing` finds the spread in that price, `sensitivity` shifts it, and `book` reconciles the
//! book value. `gap` says why two model prices differ, and `totals` adds up the positions.
//! The conclusion rests on `misstatement`, `net_assets` and `disclosure`.

mod book;
mod book_mistakes;
mod comparison;
mod disclosure;
mod gap;
mod misstatement;
mod net_assets;
mod official;
mod params;
mod reference;
mod repricing;
mod run;
mod sensitivity;
mod source;
mod totals;
mod view;
mod words;

pub use run::Compared;
