//! Keeping the user's work: a warning before closing, and the browser's storage on request.
//!
//! This applies only when the calculator is the whole page. Embedded, it touches neither the window
//! nor the storage.

use std::time::Duration;

use leptos::prelude::*;
use web_sys::Storage;

use super::State;
use crate::app::session::protocol::{Destination, Export, File};
use crate::app::words::Ui;
use crate::diagnostics::Severity;

const KEY: &str = "fairbond.case";
/// A burst of edits is stored once.
const PAUSE: Duration = Duration::from_millis(400);

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

/// Reads the case that the user chose to keep.
pub fn stored() -> Option<File> {
    Some(File {
        name: KEY.to_owned(),
        bytes: storage()?.get_item(KEY).ok()??.into_bytes(),
    })
}

pub fn store(state: State, case: &str) {
    if state.keep.get_untracked()
        && storage().is_none_or(|storage| storage.set_item(KEY, case).is_err())
    {
        forget(state);
        state.tell(Severity::Warning, Ui::KeepFailed);
    }
}

pub fn forget(state: State) {
    state.keep.set(false);
    if let Some(storage) = storage() {
        _ = storage.remove_item(KEY);
    }
}

/// Starts everything that needs the whole page.
pub fn watch(state: State) {
    store_after_edits(state);
    warn_before_closing(state);
    Effect::new(move || {
        let code = state.lang.get().pick("en", "ru");
        if let Some(page) = document().document_element() {
            _ = page.set_attribute("lang", code);
        }
    });
}

fn store_after_edits(state: State) {
    let revision = Memo::new(move |_| state.shell.read().revision);
    Effect::new(move |earlier_timer: Option<Option<TimeoutHandle>>| {
        if let Some(timer) = earlier_timer.flatten() {
            timer.clear();
        }
        if revision.get() == 0 || !state.keep.get() {
            return None;
        }
        let store = move || state.export(Export::Case(Destination::Storage));
        set_timeout_with_handle(store, PAUSE).ok()
    });
}

fn warn_before_closing(state: State) {
    let listener = window_event_listener(leptos::ev::beforeunload, move |event| {
        if state.shell.read_untracked().unsaved {
            event.prevent_default();
        }
    });
    on_cleanup(move || listener.remove());
}
