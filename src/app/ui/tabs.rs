//! The navigation: the start screen, the five views, and the choice of method inside two of them.

use leptos::prelude::*;

use super::State;
use super::frame::FrameText;
use super::widgets::toggle;
use crate::app::session::protocol::Look;
use crate::app::words::Ui;
use crate::diagnostics::Msg;
use crate::methods::Method;
use crate::methods::explain::Document;

struct Tab {
    /// Its name in the element's `views` attribute.
    name: &'static str,
    label: Ui,
    pages: Vec<Page>,
}

/// One method or document inside a tab.
struct Page {
    label: Msg,
    look: Look,
}

impl Tab {
    fn of_one_method(name: &'static str, label: Ui, method: Method) -> Self {
        let pages = vec![Page::of_method(label.clone(), method)];
        Self { name, label, pages }
    }

    fn first_look(&self) -> Look {
        self.pages[0].look.clone()
    }
}

impl Page {
    fn of_method(label: Ui, method: Method) -> Self {
        Self {
            label: label.into(),
            look: Look::Method(method),
        }
    }

    fn of_document(document: Document) -> Self {
        Self {
            label: document.into(),
            look: Look::Explain(document),
        }
    }
}

fn all() -> [Tab; 5] {
    [
        Tab::of_one_method("bond", Ui::Bond, Method::Analytics),
        Tab::of_one_method("stress", Ui::Stress, Method::Stress),
        Tab {
            name: "fair-value",
            label: Ui::FairValue,
            pages: vec![
                Page::of_method(Ui::Ncc, Method::Ncc),
                Page::of_method(Ui::Nsd, Method::Nsd),
                Page::of_method(Ui::Nav, Method::Nav),
                Page::of_method(Ui::Compare, Method::Compare),
                Page::of_method(Ui::Needs, Method::Needs),
            ],
        },
        Tab::of_one_method("curves", Ui::Curves, Method::Curve),
        Tab {
            name: "methods",
            label: Ui::Methods,
            pages: Document::ALL.map(Page::of_document).into(),
        },
    ]
}

/// Lists the tabs that the element's `views` name, in that order, else all of them.
fn offered(views: &[String]) -> Vec<Tab> {
    let named: Vec<Tab> = views
        .iter()
        .filter_map(|name| all().into_iter().find(|tab| tab.name == name))
        .collect();
    if named.is_empty() {
        all().into()
    } else {
        named
    }
}

/// Gives the page to open on.
pub fn first(state: State) -> Look {
    offered(&state.options.read_untracked().views)[0].first_look()
}

/// Whether there is a start screen. Its steps change the case, and lead to any of the views.
pub fn offers_start(state: State) -> bool {
    state.editable() && offered(&state.options.read().views).len() == all().len()
}

/// Opens a method or a document.
pub fn open(state: State, page: Look) {
    state.layout.set_remarks_shown(false);
    state.layout.page.set(page.clone());
    state.look(page);
}

pub fn navigation(state: State) -> AnyView {
    let layout = state.layout;
    let views = Memo::new(move |_| state.options.read().views.clone());
    let holds_page = move |tab: &Tab| {
        tab.pages
            .iter()
            .any(|page| page.look == *layout.page.read())
    };
    let is_open = move |tab: &Tab| holds_page(tab) && !layout.shows_start.get();
    Effect::new(move || {
        let tabs = offered(&views.read());
        if !untrack(|| tabs.iter().any(holds_page)) {
            open(state, first(state));
        }
    });
    Effect::new(move || {
        if !offers_start(state) {
            layout.shows_start.set(false);
        }
    });
    let tab = move |tab: Tab| {
        let label = state.say(tab.label.clone());
        let first = tab.first_look();
        toggle(
            label,
            Signal::derive(move || is_open(&tab)),
            Box::new(move || open(state, first.clone())),
        )
    };
    let current = Memo::new(move |_| all().iter().position(is_open));
    let start = toggle(
        state.say(FrameText::Start),
        layout.shows_start.into(),
        Box::new(move || layout.show_start()),
    );
    view! {
        <div class="nav" role=state.standalone().then_some("navigation")>
            <button type="button" class="rail-switch" aria-expanded=move || layout.is_rail_open().to_string()
                on:click=move |_| layout.set_rail_open(!untrack(|| layout.is_rail_open()))>{state.say(Ui::Data)}</button>
            <div class="home" hidden=move || !offers_start(state)>{start}</div>
            <div class="tabs" role="group" aria-label=state.say(Ui::Views)>{move || offered(&views.read()).into_iter().map(tab).collect_view()}</div>
            {move || pages(state, current.get()?)}
        </div>
    }
    .into_any()
}

/// Draws the pages of a tab, if it has more than one.
fn pages(state: State, tab: usize) -> Option<AnyView> {
    let tab = all()
        .into_iter()
        .nth(tab)
        .filter(|tab| tab.pages.len() > 1)?;
    let page = move |Page { label, look }| {
        let own = look.clone();
        toggle(
            state.say(label),
            Signal::derive(move || *state.layout.page.read() == own),
            Box::new(move || open(state, look.clone())),
        )
    };
    let pages = tab.pages.into_iter().map(page).collect_view();
    Some(
        view! { <div class="segments" role="group" aria-label=state.say(Ui::Method)>{pages}</div> }
            .into_any(),
    )
}
