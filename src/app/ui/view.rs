//! The open view: the answer, its chart, the list of securities, then the working.

use leptos::prelude::*;

use super::sections::sections;
use super::widgets::{button, measure_choices, readonly, select, text_field, toggle};
use super::{State, list, remarks, settings, tabs};
use crate::app::session::protocol::Export;
use crate::app::session::protocol::{Command, Edit, Look};
use crate::app::words::Ui;
use crate::diagnostics::Severity;
use crate::export::Format;
use crate::inputs::words::Run;
use crate::methods::Method;

pub fn view(state: State) -> AnyView {
    let view = state.view;
    let open = RwSignal::new(tabs::first(state));
    // Laying out the working's formulas loads fonts, so the very first answer is painted without it.
    let painted = state.painted;
    Effect::new(move || {
        if !painted.get() && (!view.read().title.is_empty() || view.read().cancelled) {
            request_animation_frame(move || {
                set_timeout(move || _ = painted.try_set(true), std::time::Duration::ZERO)
            });
        }
    });
    // Errors and warnings stand above the answer. Notes can wait until after it.
    let remarks = move |notes: bool| {
        let wanted = move || {
            view.read()
                .remarks
                .iter()
                .filter(|remark| (remark.severity == Severity::Note) == notes)
                .cloned()
                .collect()
        };
        remarks::list(state, Signal::derive(wanted), false)
    };
    let list_title = Signal::derive(move || {
        state.words(match *open.read() {
            Look::Method(Method::Curve) => Ui::Curves,
            Look::Method(Method::Needs) => Ui::MissingData,
            _ => Ui::AllSecurities,
        })
    });
    view! {
        <p class="sample" hidden=move || !state.shell.read().is_sample>{state.say(Run::Sample)}</p>
        {tabs::tabs(state, open)}
        <div class="view" class:stale=move || state.busy.read().as_ref().is_some_and(|busy| busy.stale)>
            <div class="title">
                <h2 hidden=move || view.read().title.is_empty()>{move || view.read().title.clone()}" "<small>{move || view.read().subtitle.clone()}</small></h2>
                {given(state)}
                {overview_switch(state, open)}
            </div>
            {settings::settings(state)}
            <p class="remark warning" hidden=move || !view.read().cancelled>
                {state.say(Ui::Cancelled)}" "{button(state, "quiet", Ui::Resume, move || state.send(Command::Resume))}
            </p>
            {downloads(state, open)}
            {remarks(false)}
            {sections(state, |view| &view.head)}
            {remarks(true)}
            {list::list(state, list_title)}
            <details class="others" hidden=move || view.read().other_count == 0>
                <summary>{move || state.words(Ui::Others { count: view.read().other_count })}</summary>
                {remarks::list(state, Signal::derive(move || view.read().others.clone()), true)}
                <p class="hint" hidden=move || view.with(|view| view.others.len() == view.other_count)>{state.say(Ui::MoreInFiles)}</p>
            </details>
            {move || painted.get().then(|| sections(state, |view| &view.body))}
        </div>
    }
    .into_any()
}

/// Draws the button that hands out the curl configuration, on the page of missing data.
fn downloads(state: State, open: RwSignal<Look>) -> AnyView {
    let export = move || state.export(Export::Results(Format::Curl));
    view! {
        <div class="downloads" hidden=move || *open.read() != Look::Method(Method::Needs)>
            {button(state, "", Ui::Downloads, export)}
            <p class="hint">{state.say(Ui::AboutDownloads)}</p>
        </div>
    }
    .into_any()
}

/// Draws the switch between one security and the method's overview.
fn overview_switch(state: State, open: RwSignal<Look>) -> AnyView {
    let whole = Signal::derive(move || {
        state.words(if *open.read() == Look::Method(Method::Ncc) {
            Ui::Spreads
        } else {
            Ui::Portfolio
        })
    });
    let side = move |label, overview| {
        toggle(
            label,
            Signal::derive(move || state.view.read().overview == Some(overview)),
            Box::new(move || state.look(Look::Overview(overview))),
        )
    };
    view! { <div class="segments" hidden=move || state.view.read().overview.is_none()>{side(state.say(Ui::OneSecurity), false)}{side(whole, true)}</div> }.into_any()
}

/// Draws the open bond's price, yield or spread.
///
/// Choosing another measure empties the field, and changes nothing until a value is typed.
fn given(state: State) -> AnyView {
    let given = Memo::new(move |_| state.view.read().given.clone());
    let field = RwSignal::new(String::new());
    let text = RwSignal::new(String::new());
    Effect::new(move || {
        if let Some(given) = given.get() {
            field.set(given.field);
            text.set(given.text);
        }
    });
    let choose = move |name: String| {
        match given.get_untracked() {
            Some(given) if given.field == name => text.set(given.text),
            _ => text.set(String::new()),
        }
        field.set(name);
    };
    let change = move |typed: String| {
        text.set(typed.clone());
        if let Some(given) = given.get_untracked() {
            state.edit(Edit::Given {
                id: given.id,
                field: field.get_untracked(),
                text: typed,
            });
        }
    };
    view! {
        <div class="given" hidden=move || given.read().is_none()>
            {select(state.say(Ui::PricedFrom), measure_choices(state), field.into(), readonly(state), Box::new(choose))}
            {text_field(state, state.say(Ui::Amount), text.into(), Box::new(change))}
        </div>
    }
    .into_any()
}
