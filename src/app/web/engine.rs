//! The page's engine, for a worker or the main thread to drive.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use wasm_bindgen::prelude::*;

use super::download::Download;
use crate::app::session;
use crate::app::session::protocol::{Command, Destination, Reply};
use crate::pace::Pace;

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
    /// Replies wait behind a download, so that the page is idle only once it has the file.
    outbox: RefCell<VecDeque<Outgoing>>,
}

enum Outgoing {
    Download(Download),
    Replies(Vec<Reply>),
}

#[wasm_bindgen]
impl Engine {
    /// `post` takes each batch of replies, and each file to download, to the page.
    #[wasm_bindgen(constructor)]
    pub fn new(post: js_sys::Function) -> Self {
        let deadline = Rc::new(Cell::new(0.0));
        let end = deadline.clone();
        Self {
            engine: session::Engine::new(Pace::sliced(move || js_sys::Date::now() > end.get())),
            deadline,
            post,
            outbox: RefCell::default(),
        }
    }

    /// Commands that are pushed together are obeyed together, before any work starts.
    pub fn push(&self, commands: JsValue) -> Result<(), JsValue> {
        serde_wasm_bindgen::from_value::<Vec<Command>>(commands)?
            .into_iter()
            .for_each(|command| self.engine.push(command));
        Ok(())
    }

    /// Works for one slice, and returns whether there is more to do.
    pub fn step(&self) -> Result<bool, JsValue> {
        if !self.outbox.borrow().is_empty() {
            return self.post_next().map(|()| true);
        }
        drop(std::hint::black_box(Vec::<u8>::with_capacity(HEADROOM)));
        self.deadline.set(js_sys::Date::now() + SLICE);
        let (mut replies, more) = self.engine.step();
        for reply in replies.extract_if(.., |reply| {
            matches!(
                reply,
                Reply::File {
                    to: Destination::Download,
                    ..
                }
            )
        }) {
            if let Reply::File { file, .. } = reply {
                self.outbox
                    .borrow_mut()
                    .push_back(Outgoing::Download(Download::new(file)));
            }
        }
        self.outbox
            .borrow_mut()
            .extend((!replies.is_empty()).then_some(Outgoing::Replies(replies)));
        self.post_next()?;
        Ok(more || !self.outbox.borrow().is_empty())
    }

    fn post_next(&self) -> Result<(), JsValue> {
        let Some(next) = self.outbox.borrow_mut().pop_front() else {
            return Ok(());
        };
        let message = match &next {
            Outgoing::Replies(replies) => Some(serde_wasm_bindgen::to_value(replies)?),
            Outgoing::Download(download) => download.advance()?.map(JsValue::from),
        };
        match message {
            Some(message) => drop(self.post.call1(&JsValue::NULL, &message)?),
            None => self.outbox.borrow_mut().push_front(next),
        }
        Ok(())
    }

    /// To be called if `step` threw.
    pub fn recover(&self) {
        self.engine.recover();
    }
}
