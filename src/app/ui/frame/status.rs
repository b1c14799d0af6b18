//! The foot of the page: the notices, then the next step, the progress and the count of remarks.

use leptos::prelude::*;

use super::{FrameText, start};
use crate::app::session::protocol::{Action, Command, Look, Step, Way};
use crate::app::ui::widgets::button;
use crate::app::ui::{State, remarks, tabs};
use crate::app::words::Ui;
use crate::diagnostics::Severity;
use crate::methods::Method;

/// The first step of a way that is not yet done.
#[derive(Clone, PartialEq)]
struct NextStep {
    way: Way,
    /// Counted from 1.
    number: usize,
    count: usize,
    step: Step,
}

pub fn footer(state: State) -> AnyView {
    view! {
        <div class="footer" role=state.standalone().then_some("contentinfo")>
            {notices(state)}
            <div class="status">{next_step(state)}{progress(state)}{tally(state)}</div>
        </div>
    }
    .into_any()
}

fn notices(state: State) -> AnyView {
    let is_empty = move || state.notices.read().is_empty();
    view! {
        <div class="notices" role="status">
            <div tabindex=move || (!is_empty()).then_some("0")>{remarks::list(state, state.notices.into(), true)}</div>
            <div hidden=is_empty>{button(state, "quiet", Ui::Close, move || state.look(Look::Dismiss))}</div>
        </div>
    }
    .into_any()
}

fn find_next_step(state: State) -> Option<NextStep> {
    let way = start::current_way(state).filter(|_| tabs::offers_start(state))?;
    let checklists = state.checklists.read();
    let steps = &checklists.all.iter().find(|one| one.way == way)?.steps;
    let index = steps.iter().position(|step| !step.is_done)?;
    let mut step = steps[index].clone();
    // With the list of missing data in sight, what is left to do is to load it.
    let layout = state.layout;
    let shows_needs =
        *layout.page.read() == Look::Method(Method::Needs) && !layout.shows_start.get();
    if step.action == Action::Show(Method::Needs) && shows_needs {
        step.action = Action::OpenFiles;
    }
    Some(NextStep {
        way,
        number: index + 1,
        count: steps.len(),
        step,
    })
}

fn next_step(state: State) -> AnyView {
    let next = Memo::new(move |_| find_next_step(state));
    let draw = move || {
        let Some(NextStep {
            way,
            number,
            count,
            step,
        }) = next.get()
        else {
            return view! { <span class="hint">{state.say(Ui::Tagline)}</span> }.into_any();
        };
        let position = FrameText::StepOf { number, count };
        view! {
            {button(state, "quiet", position, move || state.layout.show_start())}
            <span title=step.status.clone()><b>{step.title}". "</b><span class="in-words">{step.status.clone()}</span></span>
            {start::action_button(state, "", way, step.action)}
        }
        .into_any()
    };
    view! { <div class="next-step">{draw}</div> }.into_any()
}

fn progress(state: State) -> AnyView {
    let label = move || state.busy.read().as_ref().map(|busy| busy.label.clone());
    view! {
        <div class="progress" role="status" hidden=move || state.busy.read().is_none()>
            <span>{label}</span>
            <progress max="1" aria-label=label value=move || state.busy.read().as_ref().map(|busy| busy.share)></progress>
            {button(state, "", Ui::Cancel, move || state.send(Command::Cancel))}
        </div>
    }
    .into_any()
}

/// Draws the button that counts the causes of errors and of warnings, and opens them all.
fn tally(state: State) -> AnyView {
    let layout = state.layout;
    let part = move |severity: Severity, words: fn(usize) -> FrameText| {
        let count = Memo::new(move |_| {
            let causes = state.causes.read();
            causes.iter().filter(|one| one.severity == severity).count()
        });
        view! {
            <span hidden=move || count.get() == 0>
                <span class=format!("mark {}", remarks::class(severity))></span>
                <span class="in-words">{move || state.words(words(count.get()))}</span>
                <span class="in-brief" aria-hidden="true">{count}</span>
            </span>
        }
    };
    view! {
        <button type="button" class="tally" aria-pressed=move || layout.shows_remarks.get().to_string()
            on:click=move |_| layout.set_remarks_shown(!layout.shows_remarks.get_untracked())>
            <span class="tally-name">{state.say(FrameText::Remarks)}</span>
            {part(Severity::Error, |count| FrameText::Errors { count })}
            {part(Severity::Warning, |count| FrameText::Warnings { count })}
        </button>
    }
    .into_any()
}
