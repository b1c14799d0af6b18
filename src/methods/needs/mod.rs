//! What is missing for each holding, and where to download it. No request is ever made from here.
//!
//! `holdings` lists what each security lacks, and `peers` chooses the other bonds to ask about.
//! `market` and `rates` list what they all share. `addresses` turns those into downloads.

mod addresses;
mod holdings;
mod market;
mod params;
mod peers;
mod rates;
mod run;
mod view;
mod words;

pub use run::Needs;
