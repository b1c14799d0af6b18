//! The page: its engine, its Leptos components, and what the wasm exports.

mod entry_words;
pub mod session;
#[cfg(target_arch = "wasm32")]
mod ui;
#[cfg(target_arch = "wasm32")]
mod web;
mod words;
