//! Errors, warnings and notes, each with the way to its cell or to the table that it needs.

use leptos::prelude::*;

use super::State;
use super::widgets::{button, plain_button, readonly};
use crate::app::session::protocol::{Destination, Edit, Export, Look, Remark};
use crate::app::words::Ui;
use crate::diagnostics::Severity;
use crate::methods::table_named;
use crate::tables::schema::CURVES;

pub fn class(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Note => "note",
    }
}

/// What the last action has to say. An error is scrolled into sight, since it may be the only effect.
pub fn notices(state: State) -> AnyView {
    let place = NodeRef::<leptos::html::Div>::new();
    Effect::new(move || {
        if state
            .notices
            .read()
            .iter()
            .any(|notice| notice.severity == Severity::Error)
        {
            place
                .get_untracked()
                .filter(|place| place.get_bounding_client_rect().top() < 0.0)
                .inspect(|place| place.scroll_into_view());
        }
    });
    view! {
        <div class="notices" role="status" node_ref=place>
            <div>{list(state, state.notices.into(), true)}</div>
            <div hidden=move || state.notices.read().is_empty()>{button(state, "quiet", Ui::Close, move || state.look(Look::Dismiss))}</div>
        </div>
    }
    .into_any()
}

/// With `named`, each starts with its security.
pub fn list(state: State, remarks: Signal<Vec<Remark>>, named: bool) -> AnyView {
    let remarks = Memo::new(move |_| remarks.get());
    (move || {
        remarks
            .get()
            .into_iter()
            .map(|remark| one(state, remark, named))
            .collect_view()
    })
    .into_any()
}

fn one(state: State, remark: Remark, named: bool) -> AnyView {
    let link = |text: String, look: Look| {
        plain_button(
            "quiet",
            text.into(),
            Box::new(move || state.look(look.clone())),
        )
    };
    let id = remark
        .id
        .filter(|_| named)
        .map(|id| (link(id.clone(), Look::Select(id)), ": "));
    let place = (!remark.place.is_empty()).then(|| match remark.open {
        Some(look) => (link(remark.place, look), ": "),
        None => (remark.place.into_any(), ": "),
    });
    let needs = remark.needs.as_deref().and_then(table_named).map(|table| {
        let curve = (table == &CURVES && remark.text.contains("RUB")).then(|| {
            button(state, "quiet", Ui::SampleCurve, move || {
                state.edit(Edit::SampleCurve)
            })
        });
        view! {
            <span class="links" hidden=readonly(state)>
                {state.say(Ui::NeedsTable { table: table.into() })}
                {template_buttons(state, table.name.to_owned().into())}
                {curve}
            </span>
        }
    });
    let severity = (remark.severity != Severity::Note)
        .then(|| view! { <b>{state.say(remark.severity)}". "</b> });
    view! { <p class=format!("remark {}", class(remark.severity))>{severity}{id}{place}{remark.text}{needs}</p> }
        .into_any()
}

pub fn template_buttons(state: State, table: Signal<String>) -> Vec<AnyView> {
    let export = move |to| {
        state.export(Export::Template {
            name: table.get_untracked(),
            to,
        })
    };
    vec![
        button(state, "quiet", Ui::CopyTemplate, move || {
            export(Destination::Clipboard)
        }),
        button(state, "quiet", Ui::DownloadTemplate, move || {
            export(Destination::Download)
        }),
        button(state, "quiet", Ui::StartTable, move || {
            state.edit(Edit::NewTable {
                name: table.get_untracked(),
            })
        }),
    ]
}
