//! The page. It draws what the engine in `session` sends, and sends back what the user does.

mod bond_form;
mod data_panel;
mod files;
mod grid;
mod header;
mod keep;
mod list;
mod question;
mod remarks;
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
    include_str!("../../../www/route.css")
);

/// `load` is a host's case. Without one the page opens on the case that it kept, else on the sample.
pub fn start(state: State, load: Option<Command>) {
    let now = js_sys::Date::new_0();
    let today = format!(
        "{}-{:02}-{:02}",
        now.get_full_year(),
        now.get_month() + 1,
        now.get_date()
    );

    let kept = if state.standalone() && load.is_none() {
        keep::stored()
    } else {
        None
    };
    state.keep.set(kept.is_some());
    // A worker starts on these at once, while the page is still being built.
    state.send_all(&[
        Command::Start {
            today,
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

pub fn app(state: State) -> AnyView {
    let editable = Memo::new(move |_| state.editable());
    let has_files = move |event: &DragEvent| {
        event
            .data_transfer()
            .is_some_and(|data| data.types().includes(&"Files".into(), 0))
    };
    let on_drag = move |event: DragEvent| {
        if has_files(&event) {
            event.prevent_default();
        }
    };
    let on_drop = move |event: DragEvent| {
        if has_files(&event) {
            event.prevent_default();
            files::import(
                state,
                event
                    .data_transfer()
                    .and_then(|data| data.files())
                    .filter(|_| editable.get_untracked()),
            );
        }
    };
    let class = move || {
        if state.options.read().dark {
            "fairbond app dark"
        } else {
            "fairbond app"
        }
    };
    let busy = move || {
        if state.waiting.get() || !state.painted.get() {
            "true"
        } else {
            "false"
        }
    };
    view! {
        <div class=class node_ref=state.root lang=move || state.lang.get().pick("en", "ru") aria-busy=busy
            on:dragover=on_drag on:drop=on_drop on:keydown=move |event| on_key(state, &event)>
            {header::header(state)}
            <div class="columns">
                {data_panel::panel(state)}
                <div class="main" role=state.standalone().then_some("main")>
                    {remarks::notices(state)}
                    {question::question(state)}
                    {move || (state.form_open.get() && editable.get()).then(|| bond_form::form(state))}
                    {grid::grid(state)}
                    {view::view(state)}
                </div>
            </div>
            {header::progress(state)}
        </div>
    }
    .into_any()
}

/// Ctrl+Z and Ctrl+Y, by the key's place, so that they work in a Russian layout. A text field keeps its own.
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
