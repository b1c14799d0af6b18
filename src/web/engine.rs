//! The page's engine, for a worker or the main thread to drive.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::prelude::*;

use crate::pace::Pace;
use crate::session;

/// How long a slice of work runs, in milliseconds, before the thread is handed back.
const SLICE: f64 = 25.0;
/// The allocator grows the wasm's memory 64 kB at a time, and each growth is slow. Taking and freeing this
/// many bytes before a slice makes that one growth.
const HEADROOM: usize = 8 << 20;

#[wasm_bindgen]
pub struct Engine {
    engine: session::Engine,
    deadline: Rc<Cell<f64>>,
    post: js_sys::Function,
}

#[wasm_bindgen]
impl Engine {
    /// `post` takes each batch of replies to the page.
    #[wasm_bindgen(constructor)]
    pub fn new(post: js_sys::Function) -> Self {
        let deadline = Rc::new(Cell::new(0.0));
        let end = deadline.clone();
        Self { engine: session::Engine::new(Pace::sliced(move || js_sys::Date::now() > end.get())), deadline, post }
    }

    pub fn push(&self, command: JsValue) -> Result<(), JsValue> {
        self.engine.push(serde_wasm_bindgen::from_value(command)?);
        Ok(())
    }

    /// Works for one slice, and returns whether there is more to do.
    pub fn step(&self) -> Result<bool, JsValue> {
        drop(std::hint::black_box(Vec::<u8>::with_capacity(HEADROOM)));
        self.deadline.set(js_sys::Date::now() + SLICE);
        let (replies, more) = self.engine.step();
        if !replies.is_empty() {
            self.post.call1(&JsValue::NULL, &serde_wasm_bindgen::to_value(&replies)?)?;
        }
        Ok(more)
    }

    /// To be called if `step` threw.
    pub fn recover(&self) {
        self.engine.recover();
    }
}
