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
    pages: Vec<(Msg, Look)>,
}

fn all() -> [Tab; 5] {
    let of = |label: Ui, method| (Msg::from(label), Look::Method(method));
    let single = |name, label: Ui, method| Tab {
        name,
        pages: vec![of(label.clone(), method)],
        label,
    };
    let fair = vec![
        of(Ui::Ncc, Method::Ncc),
        of(Ui::Nsd, Method::Nsd),
        of(Ui::Nav, Method::Nav),
        of(Ui::Compare, Method::Compare),
    ];
    [
        single("bond", Ui::Bond, Method::Analytics),
        single("stress", Ui::Stress, Method::Stress),
        Tab {
            name: "fair-value",
            label: Ui::FairValue,
            pages: fair,
        },
        single("curves", Ui::Curves, Method::Curve),
        Tab {
            name: "methods",
            label: Ui::Methods,
            pages: Document::ALL
                .map(|document| (document.into(), Look::Explain(document)))
                .to_vec(),
        },
    ]
}

/// The tabs that the element's `views` name, in that order, else all of them.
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

/// The page to open on.
pub fn first(state: State) -> Look {
    offered(&state.options.read_untracked().views)[0].pages[0]
        .1
        .clone()
}

/// `open` is the page that is shown.
pub fn tabs(state: State, open: RwSignal<Look>) -> AnyView {
    let views = Memo::new(move |_| state.options.read().views.clone());
    let holds_open = move |tab: &Tab| tab.pages.iter().any(|(_, look)| *look == *open.read());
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
        let (label, first) = (state.say(tab.label.clone()), tab.pages[0].1.clone());
        toggle(
            label,
            Signal::derive(move || holds_open(&tab)),
            Box::new(move || show(first.clone())),
        )
    };
    let page = move |(label, look): (Msg, Look)| {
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
