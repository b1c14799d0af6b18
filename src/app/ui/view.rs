//! The detail: the portfolio or one security, with its remarks, its answer and then its working.

use leptos::prelude::*;

use super::frame::FrameText;
use super::sections::sections;
use super::widgets::{Icon, button, icon_button, measure_choices, readonly, select, text_field};
use super::{State, list, remarks, settings};
use crate::app::session::protocol::{Command, Edit, Export, Look, Mark, Remark, View};
use crate::app::words::Ui;
use crate::diagnostics::Severity;
use crate::export::Format;
use crate::methods::Method;

pub fn view(state: State) -> AnyView {
    let view = state.view;
    // Laying out the working's formulas loads fonts, so the very first answer is painted without it.
    let painted = state.painted;
    Effect::new(move || {
        if !painted.get() && (!view.read().title.is_empty() || view.read().cancelled) {
            request_animation_frame(move || {
                set_timeout(move || _ = painted.try_set(true), std::time::Duration::ZERO)
            });
        }
    });
    let pane = NodeRef::<leptos::html::Div>::new();
    let title = Memo::new(move |_| view.read().title.clone());
    Effect::new(move || {
        title.track();
        state.layout.page.track();
        if let Some(pane) = pane.get_untracked() {
            pane.set_scroll_top(0);
        }
    });
    view! {
        <div class="view" node_ref=pane tabindex="0" role="region" aria-label=move || title.get()
            class:stale=move || state.busy.read().as_ref().is_some_and(|busy| busy.stale)>
            <div class="title">
                {back(state)}
                <h2 hidden=move || title.read().is_empty()>{move || title.get()}" "<small>{move || view.read().subtitle.clone()}</small></h2>
                {given(state)}
                {review(state)}
            </div>
            <p class="remark warning" hidden=move || !view.read().cancelled>
                {state.say(Ui::Cancelled)}" "{button(state, "quiet", Ui::Resume, move || state.send(Command::Resume))}
            </p>
            {remarks_and_settings(state)}
            {downloads(state)}
            {sections(state, |view| &view.head)}
            {move || painted.get().then(|| sections(state, |view| &view.body))}
        </div>
    }
    .into_any()
}

/// Draws the way back to the list, or to the remarks in its place, on a page of one column.
fn back(state: State) -> AnyView {
    let layout = state.layout;
    let label = move || {
        state.words(if layout.shows_remarks.get() {
            FrameText::Remarks
        } else {
            FrameText::BackToList
        })
    };
    view! {
        <span class="back" hidden=move || !list::has_rows(state)>
            <button type="button" on:click=move |_| layout.shows_side.set(true)>{label}</button>
        </span>
    }
    .into_any()
}

/// The detail's remarks, by where they stand.
#[derive(Clone, Default, PartialEq)]
struct SortedRemarks {
    in_sight: Vec<Remark>,
    /// The warnings on the whole case, which would be the same above every security.
    general: Vec<Remark>,
    caveats: Vec<Remark>,
}

impl SortedRemarks {
    /// Folds away what would push the answer out of sight. An error is never folded.
    fn of(view: &View) -> Self {
        let is_general = |remark: &&Remark| remark.id.is_none() && !remarks::is_caveat(remark);
        let has_many_general = view.remarks.iter().filter(is_general).count() > 1;
        let mut sorted = Self::default();
        for remark in &view.remarks {
            let is_one_of_many = has_many_general && remark.id.is_none();
            let place = match remark.severity {
                Severity::Warning if is_one_of_many && view.overview != Some(true) => {
                    &mut sorted.general
                }
                Severity::Note if is_one_of_many || remarks::is_caveat(remark) => {
                    &mut sorted.caveats
                }
                _ => &mut sorted.in_sight,
            };
            place.push(remark.clone());
        }
        sorted
    }
}

/// Draws the remarks that must be read, then one line of folds: the settings and the other remarks.
fn remarks_and_settings(state: State) -> AnyView {
    let sorted = Memo::new(move |_| {
        let view = state.view.read();
        // What a download gives away must be read before it, so that page folds nothing.
        if shows_needs(state) {
            return SortedRemarks {
                in_sight: view.remarks.clone(),
                ..SortedRemarks::default()
            };
        }
        SortedRemarks::of(&view)
    });
    let general = move || {
        let general = sorted.get().general;
        let summary = FrameText::General {
            count: general.len(),
        };
        remarks::folded(state, "caveats general", summary, general, false)
    };
    view! {
        {remarks::list(state, Signal::derive(move || sorted.get().in_sight), false)}
        <div class="folds">
            {settings::settings(state)}
            {general}
            {move || remarks::folded_caveats(state, sorted.get().caveats, false)}
        </div>
    }
    .into_any()
}

fn shows_needs(state: State) -> bool {
    *state.layout.page.read() == Look::Method(Method::Needs)
}

/// Draws the button that hands out the curl configuration, on the page of missing data.
fn downloads(state: State) -> AnyView {
    let export = move || state.export(Export::Results(Format::Curl));
    view! {
        <div class="downloads" hidden=move || !shows_needs(state)>
            {button(state, "primary", Ui::Downloads, export)}
            <p class="hint">{state.say(Ui::AboutDownloads)}</p>
        </div>
    }
    .into_any()
}

/// Draws the way through the securities that need attention: to the first, and from one to the next.
fn review(state: State) -> AnyView {
    let review = Memo::new(move |_| state.view.read().review);
    let index = move || review.get().current.map_or(0, |(index, _)| index);
    let step = move |icon, label: FrameText, by: isize| {
        let target = move || {
            let target = index().checked_add_signed(by)?;
            Some(target).filter(|&target| target < review.get().count)
        };
        let go = move || _ = untrack(target).map(|target| state.look(Look::Exception(target)));
        let is_at_end = Signal::derive(move || target().is_none());
        icon_button(icon, state.say(label), is_at_end, Box::new(go))
    };
    let concern = move || {
        let (_, concern) = review.get().current?;
        let text = String::new();
        Some(view! { {list::mark(state, Mark { concern, text })}<b>{state.say(concern)}</b> })
    };
    let position = move || {
        let (number, count) = (index() + 1, review.get().count);
        state.words(FrameText::ExceptionOf { number, count })
    };
    let is_invited = move || state.view.read().overview == Some(true) && review.get().count > 0;
    view! {
        <div class="review" hidden=move || !is_invited()>
            <b>{move || state.words(FrameText::ToReview { count: review.get().count })}</b>
            {button(state, "", FrameText::OpenFirst, move || state.look(Look::Exception(0)))}
        </div>
        <div class="review" hidden=move || review.get().current.is_none()>
            {concern}<span class="count">{position}</span>
            {step(Icon::Up, FrameText::PreviousException, -1)}
            {step(Icon::Down, FrameText::NextException, 1)}
        </div>
    }
    .into_any()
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
        <div class="given" hidden=move || given.read().is_none() || state.form_open.get()>
            {select(state.say(Ui::PricedFrom), measure_choices(state), field.into(), readonly(state), Box::new(choose))}
            {text_field(state, state.say(Ui::Amount), text.into(), Box::new(change))}
        </div>
    }
    .into_any()
}
