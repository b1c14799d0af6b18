//! What the page knows: the engine's latest replies, and its own options.

use js_sys::Function;
use leptos::prelude::*;
use serde::Deserialize;
use wasm_bindgen::JsValue;

use super::{files, keep};
use crate::app::session::protocol::{
    Busy, Command, Destination, Edit, Export, File, Look, Pane, Question, Remark, Reply, Shell,
    View, Window,
};
use crate::diagnostics::{Lang, Message, Severity};

/// The element's attributes.
#[derive(Clone, Default, PartialEq, Deserialize)]
#[serde(default)]
pub struct Options {
    pub lang: Lang,
    pub dark: bool,
    /// Empty for all.
    pub views: Vec<String>,
    pub readonly: bool,
}

/// What the loader lends the page.
#[derive(Clone, Deserialize)]
pub struct Host {
    /// Takes a batch of commands to the engine.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub send: Function,
    /// Takes each run's result object as JSON. Embedded only.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub announce: JsValue,
    /// Turns a saved case into a copy of the page. The single file only.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub page: JsValue,
    /// Whether the calculator is the whole page, and so may use the window and its storage.
    pub standalone: bool,
    pub licences: String,
}

#[derive(Clone, Copy)]
pub struct State {
    pub host: StoredValue<Host, LocalStorage>,
    pub root: NodeRef<leptos::html::Div>,
    pub options: RwSignal<Options>,
    pub lang: Memo<Lang>,
    pub shell: RwSignal<Shell>,
    pub list: RwSignal<Option<Window>>,
    pub grid: RwSignal<Option<Window>>,
    pub view: RwSignal<View>,
    pub busy: RwSignal<Option<Busy>>,
    /// Whether the engine has yet to finish with the commands that were sent.
    pub waiting: RwSignal<bool>,
    sent: StoredValue<u32>,
    /// Whether the first answer has reached the screen.
    pub painted: RwSignal<bool>,
    pub notices: RwSignal<Vec<Remark>>,
    pub question: RwSignal<Option<Question>>,
    /// The Data box's text, and the last paste, which goes back there if it is refused.
    pub draft: RwSignal<String>,
    pub pasted: StoredValue<Option<String>>,
    pub form_open: RwSignal<bool>,
    pub keep: RwSignal<bool>,
}

/// Sets a signal only if that changes it, so that nothing is redrawn in vain.
fn refresh<T: PartialEq + Send + Sync + 'static>(signal: RwSignal<T>, value: T) {
    if signal.with_untracked(|old| *old != value) {
        signal.set(value);
    }
}

impl State {
    pub fn new(host: Host, options: Options) -> Self {
        let options = RwSignal::new(options);
        Self {
            host: StoredValue::new_local(host),
            root: NodeRef::new(),
            options,
            lang: Memo::new(move |_| options.read().lang),
            shell: RwSignal::default(),
            list: RwSignal::default(),
            grid: RwSignal::default(),
            view: RwSignal::default(),
            busy: RwSignal::default(),
            waiting: RwSignal::new(true),
            sent: StoredValue::default(),
            painted: RwSignal::default(),
            notices: RwSignal::default(),
            question: RwSignal::default(),
            draft: RwSignal::default(),
            pasted: StoredValue::default(),
            form_open: RwSignal::default(),
            keep: RwSignal::default(),
        }
    }

    /// Words in the page's language, which follow it inside a reactive closure.
    pub fn words(self, message: impl Message) -> String {
        message.words(self.lang.get())
    }

    /// Words that follow the page's language.
    pub fn say(self, message: impl Into<crate::diagnostics::Msg>) -> Signal<String> {
        let message = message.into();
        Signal::derive(move || message.words(self.lang.get()))
    }

    pub fn editable(self) -> bool {
        !self.options.read().readonly
    }

    pub fn standalone(self) -> bool {
        self.host.read_value().standalone
    }

    pub fn send(self, command: Command) {
        self.send_all(&[command]);
    }

    pub fn send_all(self, commands: &[Command]) {
        if let (Some(send), Ok(batch)) = (
            self.host.try_with_value(|host| host.send.clone()),
            serde_wasm_bindgen::to_value(commands),
        ) {
            self.sent
                .update_value(|count| *count += commands.len() as u32);
            refresh(self.waiting, true);
            drop(send.call1(&JsValue::NULL, &batch));
        }
    }

    pub fn edit(self, edit: Edit) {
        self.send(Command::Edit(edit));
    }

    pub fn look(self, look: Look) {
        self.send(Command::Look(look));
    }

    pub fn export(self, export: Export) {
        self.send(Command::Export(export));
    }

    pub fn window(self, pane: Pane) -> RwSignal<Option<Window>> {
        if pane == Pane::List {
            self.list
        } else {
            self.grid
        }
    }

    pub fn tell(self, severity: Severity, message: impl Message) {
        let text = message.words(self.lang.get_untracked());
        self.notices.set(vec![Remark {
            severity,
            text,
            id: None,
            place: String::new(),
            open: None,
            needs: None,
        }]);
    }

    pub fn receive(self, reply: Reply) {
        match reply {
            Reply::Shell(shell) => refresh(self.shell, shell),
            Reply::Window(pane, window) => refresh(self.window(pane), window),
            Reply::View(view) => refresh(self.view, view),
            Reply::Busy(busy) => refresh(self.busy, Some(busy)),
            Reply::Idle(received) => {
                refresh(self.busy, None);
                refresh(self.waiting, received != self.sent.get_value());
            }
            Reply::Notices(notices) => refresh(self.notices, notices),
            Reply::Question(question) => refresh(self.question, question),
            Reply::Taken(taken) => self.settle(taken),
            Reply::File { file, to } => self.deliver(file, to),
            Reply::Results(json) => drop(
                Function::from(self.host.read_value().announce.clone())
                    .call1(&JsValue::NULL, &json.into()),
            ),
        }
    }

    fn settle(self, taken: bool) {
        /// A text box takes seconds to lay out more than this, and the text is still on the clipboard.
        const MOST_BYTES: usize = 200_000;
        match self.pasted.try_update_value(Option::take).flatten() {
            Some(_) if taken => self.draft.set(String::new()),
            Some(text) if text.len() <= MOST_BYTES => self.draft.set(text),
            _ if taken => self.form_open.set(false),
            _ => {}
        }
    }

    fn deliver(self, file: File, to: Destination) {
        let text = || String::from_utf8_lossy(&file.bytes);
        match to {
            // These come as files of the browser's own: see `web::download`.
            Destination::Download => {}
            Destination::Clipboard => files::copy(self, &text()),
            Destination::Storage => keep::store(self, &text()),
            Destination::Page => {
                let page = Function::from(self.host.read_value().page.clone())
                    .call1(&JsValue::NULL, &text().as_ref().into());
                page.iter().for_each(|page| {
                    files::download_text(&file.name.replace(".json", ".html"), page)
                });
            }
        }
    }
}
