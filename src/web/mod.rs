//! What the wasm exports: the `evaluate` call, the engine and the element's insides.

mod element;
mod engine;
mod request;
