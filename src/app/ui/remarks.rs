//! Errors, warnings and notes, each with the way to its cell or to the table that it needs.

use leptos::prelude::*;

use super::State;
use super::widgets::{button, plain_button, readonly, scroll_back_to};
use crate::app::session::protocol::{Destination, Edit, Export, Look, Remark};
use crate::app::words::Ui;
use crate::diagnostics::Severity;
use crate::methods::table_named;
use crate::tables::schema::Schema;

pub fn class(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Note => "note",
    }
}

/// Draws the notices. An error is scrolled into sight, since it may be an action's only effect.
pub fn notices(state: State) -> AnyView {
    let element = NodeRef::<leptos::html::Div>::new();
    Effect::new(move || {
        let is_error = |notice: &Remark| notice.severity == Severity::Error;
        if state.notices.read().iter().any(is_error)
            && let Some(element) = element.get_untracked()
        {
            scroll_back_to(&element);
        }
    });
    view! {
        <div class="notices" role="status" node_ref=element>
            <div>{list(state, state.notices.into(), true)}</div>
            <div hidden=move || state.notices.read().is_empty()>{button(state, "quiet", Ui::Close, move || state.look(Look::Dismiss))}</div>
        </div>
    }
    .into_any()
}

/// Draws remarks. With `named`, each starts with its security.
pub fn list(state: State, remarks: Signal<Vec<Remark>>, named: bool) -> AnyView {
    let remarks = Memo::new(move |_| remarks.get());
    (move || {
        remarks
            .get()
            .into_iter()
            .map(|remark| draw(state, remark, named))
            .collect_view()
    })
    .into_any()
}

fn draw(state: State, remark: Remark, named: bool) -> AnyView {
    let link = |text: String, look: Look| {
        plain_button(
            "quiet",
            text.into(),
            Box::new(move || state.look(look.clone())),
        )
    };
    let mut parts = Vec::new();
    if remark.severity != Severity::Note {
        parts.push(view! { <b>{state.say(remark.severity)}". "</b> }.into_any());
    }
    if named && let Some(id) = remark.id {
        parts.push((link(id.clone(), Look::Select(id)), ": ").into_any());
    }
    if let Some(look) = remark.open {
        parts.push((link(remark.place, look), ": ").into_any());
    } else if !remark.place.is_empty() {
        parts.push((remark.place, ": ").into_any());
    }
    parts.push(remark.text.into_any());
    if let Some(table) = remark.needs.as_deref().and_then(table_named) {
        parts.push(remedies(state, table, remark.offers_sample_curve));
    }
    view! { <p class=format!("remark {}", class(remark.severity))>{parts}</p> }.into_any()
}

/// Offers the ways to get the table that a remark needs.
fn remedies(state: State, table: &'static Schema, offers_sample_curve: bool) -> AnyView {
    let mut buttons = template_buttons(state, table.name.to_owned().into());
    if offers_sample_curve {
        buttons.push(button(state, "quiet", Ui::SampleCurve, move || {
            state.edit(Edit::SampleCurve)
        }));
    }
    view! {
        <span class="links" hidden=readonly(state)>
            {state.say(Ui::NeedsTable { table: table.into() })}{buttons}
        </span>
    }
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
