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
/// So many bytes are taken and freed before a slice, which grows the wasm's memory in one go.
/// The allocator would otherwise grow it 64 kB at a time, and each growth is slow.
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

    /// Queues a batch of commands, all of which are handled before any work starts.
    pub fn push(&self, commands: JsValue) -> Result<(), JsValue> {
        for command in serde_wasm_bindgen::from_value::<Vec<Command>>(commands)? {
            self.engine.push(command);
        }
        Ok(())
    }

    /// Works for one slice, and returns whether there is more to do.
    pub fn step(&self) -> Result<bool, JsValue> {
        if !self.outbox.borrow().is_empty() {
            return self.post_next().map(|()| true);
        }
        drop(std::hint::black_box(Vec::<u8>::with_capacity(HEADROOM)));
        self.deadline.set(js_sys::Date::now() + SLICE);
        let (replies, has_more_work) = self.engine.step();
        self.queue_replies(replies);
        self.post_next()?;
        Ok(has_more_work || !self.outbox.borrow().is_empty())
    }

    /// Queues each download on its own, and then the other replies as one batch.
    fn queue_replies(&self, replies: Vec<Reply>) {
        let mut outbox = self.outbox.borrow_mut();
        let mut batch = Vec::new();
        for reply in replies {
            match reply {
                Reply::File {
                    file,
                    to: Destination::Download,
                } => {
                    outbox.push_back(Outgoing::Download(Download::new(file)));
                }
                other => batch.push(other),
            }
        }
        if !batch.is_empty() {
            outbox.push_back(Outgoing::Replies(batch));
        }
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
            Some(message) => {
                self.post.call1(&JsValue::NULL, &message)?;
            }
            None => self.outbox.borrow_mut().push_front(next),
        }
        Ok(())
    }

    /// Carries on after `step` has thrown.
    pub fn recover(&self) {
        self.engine.recover();
    }
}
