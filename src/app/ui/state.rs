//! What the page knows: the engine's latest replies, and its own options.

use js_sys::Function;
use leptos::prelude::*;
use serde::Deserialize;
use wasm_bindgen::JsValue;

use super::frame::Layout;
use super::paste::PasteBox;
use super::{files, keep};
use crate::app::session::protocol::{
    Busy, Checklists, Command, Destination, Edit, Export, File, Look, Pane, Question, Remark,
    Reply, Shell, View, Window,
};
use crate::diagnostics::{Lang, Message, Msg, Severity};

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
    pub causes: RwSignal<Vec<Remark>>,
    pub checklists: RwSignal<Checklists>,
    pub layout: Layout,
    pub busy: RwSignal<Option<Busy>>,
    /// Whether the engine has yet to finish with the commands that were sent.
    pub waiting: RwSignal<bool>,
    sent: StoredValue<u32>,
    /// Whether the first answer has reached the screen.
    pub painted: RwSignal<bool>,
    pub notices: RwSignal<Vec<Remark>>,
    pub question: RwSignal<Option<Question>>,
    pub paste: PasteBox,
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
            causes: RwSignal::default(),
            checklists: RwSignal::default(),
            layout: Layout::new(),
            busy: RwSignal::default(),
            waiting: RwSignal::new(true),
            sent: StoredValue::default(),
            painted: RwSignal::default(),
            notices: RwSignal::default(),
            question: RwSignal::default(),
            paste: PasteBox::default(),
            form_open: RwSignal::default(),
            keep: RwSignal::default(),
        }
    }

    /// Words a message in the page's language. Inside a reactive closure, it follows the language.
    pub fn words(self, message: impl Message) -> String {
        message.words(self.lang.get())
    }

    /// Makes a signal of a message's words, which follows the page's language.
    pub fn say(self, message: impl Into<Msg>) -> Signal<String> {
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
        let Some(send) = self.host.try_with_value(|host| host.send.clone()) else {
            return;
        };
        let Ok(batch) = serde_wasm_bindgen::to_value(commands) else {
            return;
        };
        self.sent
            .update_value(|count| *count += commands.len() as u32);
        refresh(self.waiting, true);
        _ = send.call1(&JsValue::NULL, &batch);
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
        match pane {
            Pane::List => self.list,
            Pane::Grid => self.grid,
        }
    }

    /// Shows a notice of the page's own, in place of the engine's.
    pub fn tell(self, severity: Severity, message: impl Message) {
        let text = message.words(self.lang.get_untracked());
        self.notices.set(vec![Remark {
            severity,
            text,
            id: None,
            place: String::new(),
            open: None,
            needs: None,
            offers_sample_curve: false,
            name: None,
            alike: None,
        }]);
    }

    pub fn receive(self, reply: Reply) {
        match reply {
            Reply::Shell(shell) => refresh(self.shell, shell),
            Reply::Window(pane, window) => refresh(self.window(pane), window),
            Reply::View(view) => refresh(self.view, view),
            Reply::Causes(causes) => refresh(self.causes, causes),
            Reply::Checklists(checklists) => refresh(self.checklists, checklists),
            Reply::Busy(busy) => refresh(self.busy, Some(busy)),
            Reply::Idle(received) => {
                refresh(self.busy, None);
                refresh(self.waiting, received != self.sent.get_value());
            }
            Reply::Notices(notices) => refresh(self.notices, notices),
            Reply::Question(question) => refresh(self.question, question),
            Reply::Taken(taken) => self.settle(taken),
            Reply::File { file, to } => self.deliver(file, to),
            Reply::Results(json) => {
                let announce = Function::from(self.host.read_value().announce.clone());
                _ = announce.call1(&JsValue::NULL, &json.into());
            }
        }
    }

    /// Clears the paste box, once the engine has taken what was in it.
    fn settle(self, taken: bool) {
        if taken {
            self.layout.uncover();
        }
        self.paste.settle(taken);
    }

    fn deliver(self, file: File, to: Destination) {
        let text = || String::from_utf8_lossy(&file.bytes);
        match to {
            // These come as files of the browser's own: see `web::download`.
            Destination::Download => {}
            Destination::Clipboard => files::copy(self, &text()),
            Destination::Storage => keep::store(self, &text()),
            Destination::Page => {
                let make_page = Function::from(self.host.read_value().page.clone());
                if let Ok(page) = make_page.call1(&JsValue::NULL, &text().as_ref().into()) {
                    files::download_text(&file.name, &page);
                }
            }
        }
    }
}
