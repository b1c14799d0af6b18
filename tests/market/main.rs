//! Tests on real published files. Those are not in the repository: `FAIRBOND_MARKET_DATA` names their folder.
#![cfg(not(target_arch = "wasm32"))]

mod floaters;
mod layouts;
mod nav;
mod proofs;
#[path = "../native/support.rs"]
#[allow(dead_code, reason = "each suite uses a part of it")]
mod support;
mod whole_market;

fn folder() -> String {
    let default = concat!(env!("CARGO_MANIFEST_DIR"), "/../shared/market-data");
    std::env::var("FAIRBOND_MARKET_DATA").unwrap_or_else(|_| default.to_owned())
}

/// The bytes of a file, by its path inside the folder.
fn file(path: &str) -> Vec<u8> {
    let folder = folder();
    std::fs::read(format!("{folder}/{path}"))
        .unwrap_or_else(|error| panic!("{folder}/{path}: {error}"))
}
