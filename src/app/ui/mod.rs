//! The page. It draws what the engine in `session` sends, and sends back what the user does.

mod bond_form;
mod charts;
mod data_panel;
mod files;
mod folders;
mod frame;
mod grid;
mod header;
mod keep;
mod list;
mod measure;
mod paste;
mod question;
mod remarks;
mod report_form;
mod sections;
mod settings;
mod state;
mod tabs;
mod view;
mod widgets;
mod window;

use leptos::ev::{DragEvent, KeyboardEvent};
use leptos::prelude::*;

pub use files::download;
pub use state::{Options, State};

use super::session::protocol::{Command, Look};

/// The element's stylesheet.
pub const STYLE: &str = concat!(
    include_str!("../../../www/document.css"),
    include_str!("../../../www/page.css"),
    include_str!("../../../www/frame.css"),
    include_str!("../../../www/list.css"),
    include_str!("../../../www/start.css"),
    include_str!("../../../www/report-form.css"),
    include_str!("../../../www/entry.css"),
    include_str!("../../../www/route.css")
);

/// Starts the engine on a host's case, else on the case that the browser kept, else on the sample.
pub fn start(state: State, load: Option<Command>) {
    let kept = if state.standalone() && load.is_none() {
        keep::stored()
    } else {
        None
    };
    state.keep.set(kept.is_some());
    state.layout.page.set(tabs::first(state));
    // A worker starts on these at once, while the page is still being built.
    state.send_all(&[
        Command::Start {
            today: today(),
            announce: !state.standalone(),
        },
        Command::Look(Look::Lang(state.lang.get_untracked())),
        Command::Look(tabs::first(state)),
        load.unwrap_or(Command::Load {
            files: kept.into_iter().collect(),
            date: None,
            settings: Vec::new(),
        }),
    ]);
    let follow_language = move |lang: &_, _: Option<&_>, _| state.look(Look::Lang(*lang));
    Effect::watch(move || state.lang.get(), follow_language, false);
    if state.standalone() {
        keep::watch(state);
    }
}

fn today() -> String {
    let now = js_sys::Date::new_0();
    let month = now.get_month() + 1;
    format!("{}-{month:02}-{:02}", now.get_full_year(), now.get_date())
}

/// Gives the files that are being dragged, unless it is only text.
fn dragged_files(event: &DragEvent) -> Option<web_sys::DataTransfer> {
    let data = event.data_transfer();
    data.filter(|data| data.types().includes(&"Files".into(), 0))
}

pub fn app(state: State) -> AnyView {
    let editable = Memo::new(move |_| state.editable());
    let on_drag = move |event: DragEvent| {
        if dragged_files(&event).is_some() {
            event.prevent_default();
        }
    };
    let on_drop = move |event: DragEvent| {
        let Some(data) = dragged_files(&event) else {
            return;
        };
        event.prevent_default();
        if editable.get_untracked() {
            files::import_dropped(state, folders::dropped(&data));
        }
    };
    let class = move || {
        if state.options.read().dark {
            "fairbond app dark"
        } else {
            "fairbond app"
        }
    };
    let busy = move || (state.waiting.get() || !state.painted.get()).to_string();
    view! {
        <div class=class node_ref=state.root lang=move || state.lang.get().pick("en", "ru") aria-busy=busy
            on:dragover=on_drag on:drop=on_drop on:keydown=move |event| on_key(state, &event)>
            {frame::frame(state)}
        </div>
    }
    .into_any()
}

/// Handles Ctrl+Z and Ctrl+Y outside text fields. It goes by the physical key, to suit any layout.
fn on_key(state: State, event: &KeyboardEvent) {
    let in_field = event_target::<web_sys::Element>(event)
        .matches("input[type=text], input[type=search], textarea")
        == Ok(true);
    if in_field
        || !(event.ctrl_key() || event.meta_key())
        || state.options.read_untracked().readonly
    {
        return;
    }
    match (event.code().as_str(), event.shift_key()) {
        ("KeyZ", false) => state.send(Command::Undo),
        ("KeyZ", true) | ("KeyY", _) => state.send(Command::Redo),
        _ => return,
    }
    event.prevent_default();
}
