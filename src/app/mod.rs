//! The page: its engine, its Leptos components, and what the wasm exports.

pub mod session;
#[cfg(target_arch = "wasm32")]
mod ui;
#[cfg(target_arch = "wasm32")]
mod web;
mod words;
