//! The Rust API: the typed calls, and what the release promised.

mod bond;
mod released;
mod report;
mod scope;

use fairbond::NaiveDate;

fn day(iso: &str) -> NaiveDate {
    iso.parse().unwrap()
}
