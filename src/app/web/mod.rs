//! What the wasm exports: the `evaluate` call, the engine and the element's insides.

mod download;
mod element;
mod engine;
mod request;
