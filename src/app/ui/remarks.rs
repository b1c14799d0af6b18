//! Errors, warnings and notes, each with the way to its cell or to the table that it needs.

use leptos::prelude::*;

use super::State;
use super::frame::FrameText;
use super::widgets::{button, plain_button, readonly};
use crate::app::session::protocol::{Alike, Destination, Edit, Export, Look, Remark};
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

/// Draws every remark of the open method, one for each cause, with the market's after the portfolio's.
pub fn panel(state: State) -> AnyView {
    let groups = move || {
        let is_market = |remark: &Remark| remark.alike.as_ref().is_some_and(|all| all.is_market);
        let (market, own): (Vec<_>, Vec<_>) = state.causes.get().into_iter().partition(is_market);
        let is_calm = own.iter().all(|remark| remark.severity == Severity::Note);
        let has_market = !market.is_empty();
        let calm = if has_market {
            FrameText::NoneOfHeld
        } else {
            FrameText::NoRemarks
        };
        let of_part = |remarks: Vec<Remark>| {
            let (caveats, others) = remarks.into_iter().partition(is_caveat);
            (
                draw_all(state, others, true),
                folded_caveats(state, caveats, true),
            )
        };
        view! {
            <p hidden=!is_calm>{state.say(calm)}</p>
            {of_part(own)}
            <h3 hidden=!has_market>{state.say(FrameText::OfMarket)}</h3>
            {of_part(market)}
        }
    };
    view! {
        <div class="side causes" tabindex="0" role="region" aria-label=state.say(FrameText::Remarks)>
            <div class="title">
                <h2>{state.say(FrameText::Remarks)}" "<small>{state.say(FrameText::AboutRemarks)}</small></h2>
                {button(state, "", Ui::Close, move || state.layout.set_remarks_shown(false))}
            </div>
            {groups}
        </div>
    }
    .into_any()
}

/// Whether a remark is a note that asks nothing of the user.
pub fn is_caveat(remark: &Remark) -> bool {
    remark.severity == Severity::Note && remark.needs.is_none()
}

pub fn folded_caveats(state: State, caveats: Vec<Remark>, named: bool) -> Option<AnyView> {
    let count = caveats.len();
    folded(
        state,
        "caveats",
        FrameText::Caveats { count },
        caveats,
        named,
    )
}

/// Draws remarks in a closed fold, if there are any.
pub fn folded(
    state: State,
    class: &'static str,
    summary: FrameText,
    remarks: Vec<Remark>,
    named: bool,
) -> Option<AnyView> {
    if remarks.is_empty() {
        return None;
    }
    Some(fold(
        class,
        state.say(summary),
        draw_all(state, remarks, named),
    ))
}

/// Draws remarks. With `named`, each starts with its security.
pub fn list(state: State, remarks: Signal<Vec<Remark>>, named: bool) -> AnyView {
    (move || draw_all(state, remarks.get(), named)).into_any()
}

fn draw_all(state: State, remarks: Vec<Remark>, named: bool) -> AnyView {
    let drawn = remarks.into_iter().map(|remark| draw(state, remark, named));
    drawn.collect_view().into_any()
}

fn fold(class: &'static str, summary: Signal<String>, inside: AnyView) -> AnyView {
    view! { <details class=class><summary>{summary}</summary>{inside}</details> }.into_any()
}

fn draw(state: State, mut remark: Remark, named: bool) -> AnyView {
    let class = format!("remark {}", class(remark.severity));
    let alike = remark.alike.take().filter(|alike| alike.count > 1);
    let mut parts = Vec::new();
    if remark.severity != Severity::Note {
        parts.push(view! { <b>{state.say(remark.severity)}". "</b> }.into_any());
    }
    if let Some(alike) = &alike
        && remark.severity != Severity::Note
    {
        parts.push(view! { <span class="extent">{state.say(extent(alike))}</span> }.into_any());
    }
    parts.push(sentence(state, &remark, named));
    if let Some(table) = remark.needs.as_deref().and_then(table_named) {
        parts.push(remedies(state, table, remark.offers_sample_curve));
    }
    parts.extend(alike.map(|alike| others(state, alike, named)));
    view! { <div class=class>{parts}</div> }.into_any()
}

/// Says how far a cause reaches.
fn extent(alike: &Alike) -> FrameText {
    let (count, held) = (alike.securities, alike.held);
    if count <= 1 {
        FrameText::Times { count: alike.count }
    } else if held == 0 || held == count {
        FrameText::OfSecurities { count }
    } else {
        FrameText::OfSomeHeld { count, held }
    }
}

/// Draws the rest of a group, folded.
fn others(state: State, alike: Alike, named: bool) -> AnyView {
    let count = alike.count - 1;
    let unlisted = count - alike.others.len();
    let item = |remark| view! { <li>{sentence(state, remark, named)}</li> };
    let inside = view! {
        <ul>{alike.others.iter().map(item).collect_view()}</ul>
        <p class="hint" hidden=unlisted == 0>{state.say(FrameText::MoreInFiles { count: unlisted })}</p>
    };
    let summary = state.say(FrameText::MoreAlike { count });
    fold("alike", summary, inside.into_any())
}

/// Draws a remark's text, after the links to its security and to its cell.
fn sentence(state: State, remark: &Remark, named: bool) -> AnyView {
    let link = |text: String, look: Look| {
        let follow = move || {
            state.layout.show_results();
            state.look(look.clone());
        };
        (plain_button("quiet", text.into(), Box::new(follow)), ": ").into_any()
    };
    let mut parts = Vec::new();
    if named && let Some(id) = remark.id.clone() {
        let name = remark.name.clone().unwrap_or(id.clone());
        parts.push(link(name, Look::Select(id)));
    }
    let place = remark.place.clone();
    if let Some(look) = remark.open.clone() {
        parts.push(link(place, look));
    } else if !place.is_empty() {
        parts.push((place, ": ").into_any());
    }
    parts.push(remark.text.clone().into_any());
    parts.into_any()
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
