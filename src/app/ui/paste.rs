//! The Data box, which takes any paste, and gives back one that could not be loaded.

use leptos::ev::ClipboardEvent;
use leptos::prelude::*;

use super::widgets::button;
use super::{State, files};
use crate::app::session::protocol::{Command, File, Shell};
use crate::app::words::Ui;
use crate::diagnostics::Message;

/// A text box takes seconds to lay out more than this, and the text is still on the clipboard.
const MOST_BYTES_GIVEN_BACK: usize = 200_000;

#[derive(Clone, Copy, Default)]
pub struct PasteBox {
    text: RwSignal<String>,
    /// The paste that the engine has yet to take or refuse.
    pending: StoredValue<Option<File>>,
    /// The name of the paste that was given back. Its correction goes by that name, and replaces it.
    given_back: StoredValue<Option<String>>,
    count: StoredValue<u32>,
}

impl PasteBox {
    /// Empties the box if its paste was taken, and gives the text back otherwise.
    pub fn settle(self, taken: bool) {
        let Some(paste) = self.pending.try_update_value(Option::take).flatten() else {
            return;
        };
        if taken {
            self.set_text(String::new());
        } else if paste.bytes.len() <= MOST_BYTES_GIVEN_BACK {
            self.set_text(String::from_utf8_lossy(&paste.bytes).into_owned());
            self.given_back.set_value(Some(paste.name));
        }
    }

    fn set_text(self, text: String) {
        if text.is_empty() {
            self.given_back.set_value(None);
        }
        self.text.set(text);
    }

    fn send(self, state: State, text: String) {
        let name = self
            .given_back
            .get_value()
            .unwrap_or_else(|| self.new_name(state));
        let bytes = text.into_bytes();
        let paste = File { name, bytes };
        self.pending.set_value(Some(paste.clone()));
        state.send(Command::Import(vec![paste]));
    }

    /// Numbers a paste, and passes over the names that a reopened case already has.
    fn new_name(self, state: State) -> String {
        loop {
            self.count.update_value(|count| *count += 1);
            let count = self.count.get_value();
            let name = Ui::Paste { count }.words(state.lang.get_untracked());
            if !has_source(&state.shell.read_untracked(), &name) {
                return name;
            }
        }
    }
}

fn has_source(shell: &Shell, name: &str) -> bool {
    shell.sheets.iter().any(|card| card.source == name)
        || shell
            .data
            .empty_sources
            .iter()
            .any(|card| card.name == name)
}

pub fn paste_box(state: State) -> AnyView {
    let paste = state.paste;
    view! {
        <textarea class="paste" rows="4" spellcheck="false" aria-label=state.say(Ui::PasteLabel)
            placeholder=state.say(Ui::PasteHint) prop:value=paste.text
            on:input=move |event| paste.set_text(event_target_value(&event))
            on:paste=move |event| on_paste(state, &event)></textarea>
        <div class="buttons" hidden=move || paste.text.read().trim().is_empty()>
            {button(state, "primary", Ui::AddText, move || paste.send(state, paste.text.get_untracked()))}
        </div>
    }
    .into_any()
}

/// Takes a paste into the empty box at once. A paste into text is an edit of that text.
fn on_paste(state: State, event: &ClipboardEvent) {
    let Some(data) = event.clipboard_data() else {
        return;
    };
    if !state.paste.text.read_untracked().is_empty() {
        return;
    }
    event.prevent_default();
    let text = data.get_data("text/plain").unwrap_or_default();
    if text.trim().is_empty() {
        files::import(state, data.files());
    } else {
        state.paste.send(state, text);
    }
}
