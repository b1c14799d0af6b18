//! Integration tests, through the public API. They need nothing outside the checkout.
#![cfg(not(target_arch = "wasm32"))]

mod analytics;
mod api;
mod bonds;
mod cli;
mod closed_days;
mod compare;
mod explain;
mod floaters;
mod from_rating;
mod gaps_in_data;
mod import;
mod layers;
mod nav;
mod ncc;
mod needs;
mod nsd;
mod report;
mod sample;
mod session;
mod snapshots;
mod stress;
mod stress_loss;
mod support;
mod workbook;
mod year_end_prices;
