//! The five views, and the choice of method inside two of them.

use leptos::prelude::*;

use super::State;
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

/// Draws the tabs. `open` is the page that is shown.
pub fn tabs(state: State, open: RwSignal<Look>) -> AnyView {
    let views = Memo::new(move |_| state.options.read().views.clone());
    let holds_open = move |tab: &Tab| tab.pages.iter().any(|page| page.look == *open.read());
    let show = move |look: Look| {
        open.set(look.clone());
        state.look(look);
    };
    Effect::new(move || {
        let tabs = offered(&views.read());
        if !untrack(|| tabs.iter().any(holds_open)) {
            show(first(state));
        }
    });
    let tab = move |tab: Tab| {
        let label = state.say(tab.label.clone());
        let first = tab.first_look();
        toggle(
            label,
            Signal::derive(move || holds_open(&tab)),
            Box::new(move || show(first.clone())),
        )
    };
    let page = move |Page { label, look }| {
        let own = look.clone();
        toggle(
            state.say(label),
            Signal::derive(move || *open.read() == own),
            Box::new(move || show(look.clone())),
        )
    };
    let current = Memo::new(move |_| all().iter().position(holds_open));
    let pages = move || {
        let tab = all()
            .into_iter()
            .nth(current.get()?)
            .filter(|tab| tab.pages.len() > 1)?;
        Some(
            view! { <div class="segments" role="group" aria-label=state.say(Ui::Method)>{tab.pages.into_iter().map(page).collect_view()}</div> },
        )
    };
    view! {
        <div class="tabs" role="group" aria-label=state.say(Ui::Views)>{move || offered(&views.read()).into_iter().map(tab).collect_view()}</div>
        {pages}
    }
    .into_any()
}
