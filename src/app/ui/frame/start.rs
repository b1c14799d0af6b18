//! The three ways in, each with its steps.

use leptos::prelude::*;

use super::FrameText;
use crate::app::session::protocol::{Action, Checklist, Export, Look, Step, Way};
use crate::app::ui::widgets::{button, find, plain_button};
use crate::app::ui::{State, bond_form, tabs};
use crate::export::Format;
use crate::inputs::words::Run;
use crate::methods::Method;

/// Says that the figures are the sample's, and offers the ways to the user's own.
pub fn sample_banner(state: State) -> AnyView {
    let layout = state.layout;
    let way_button = move |way: Way| {
        button(state, "", way, move || {
            layout.way.set(Some(way));
            layout.show_start();
        })
    };
    view! {
        <div class="banner" hidden=move || !state.shell.read().is_sample>
            <p class="sample">{state.say(Run::Sample)}</p>
            <div class="ways-in" hidden=move || layout.shows_start.get() || !tabs::offers_start(state)>
                {[Way::Bond, Way::Portfolio, Way::Stress].map(way_button)}
            </div>
        </div>
    }
    .into_any()
}

/// Gives the way that the user chose, or else the one that their data suggests.
pub fn current_way(state: State) -> Option<Way> {
    state.layout.way.get().or(state.checklists.read().likeliest)
}

pub fn start(state: State) -> AnyView {
    let cards = move || {
        let all = state.checklists.read().all.clone().into_iter();
        all.map(|checklist| card(state, checklist)).collect_view()
    };
    view! {
        <div class="start">
            <h2>{state.say(FrameText::StartTitle)}</h2>
            <p class="lead">{state.say(FrameText::StartLead)}</p>
            <div class="ways">{cards}</div>
        </div>
    }
    .into_any()
}

fn card(state: State, Checklist { way, steps }: Checklist) -> AnyView {
    let next = steps.iter().position(|step| !step.is_done);
    let progress = FrameText::StepsDone {
        done: steps.iter().filter(|step| step.is_done).count(),
        count: steps.len(),
    };
    let purpose = match way {
        Way::Bond => FrameText::AboutBond,
        Way::Portfolio => FrameText::AboutPortfolio,
        Way::Stress => FrameText::AboutStress,
    };
    let item = |(index, step)| step_item(state, way, step, next == Some(index));
    view! {
        <section class="way" class:chosen=move || current_way(state) == Some(way)>
            <h3>{state.say(way)}<small>{state.say(progress)}</small></h3>
            <p class="hint">{state.say(purpose)}</p>
            <ol>{steps.into_iter().enumerate().map(item).collect_view()}</ol>
        </section>
    }
    .into_any()
}

fn step_item(state: State, way: Way, step: Step, is_next: bool) -> AnyView {
    let (class, mark) = match (step.is_done, is_next) {
        (true, _) => ("done", FrameText::Done),
        (false, true) => ("next", FrameText::NextStep),
        (false, false) => ("later", FrameText::NotDone),
    };
    let action = step.action;
    let take = Box::new(move || take_step(state, way, action));
    view! {
        <li class=class>
            <span class="sign" role="img" aria-label=state.say(mark)></span>
            {plain_button("step-title", step.title.into(), take)}
            <span class="step-status">{step.status}</span>
            {is_next.then(|| action_button(state, "primary", way, action))}
        </li>
    }
    .into_any()
}

/// Draws the button that takes a step.
pub fn action_button(state: State, class: &'static str, way: Way, action: Action) -> AnyView {
    let label = match action {
        Action::TypeBond => FrameText::TypeTerms,
        Action::SetDate => FrameText::TypeDate,
        Action::Paste => FrameText::PasteCells,
        Action::OpenFiles => FrameText::ChooseFile,
        Action::Show(Method::Needs) => FrameText::ShowNeeds,
        Action::Show(_) => FrameText::ShowBond,
        Action::Losses => FrameText::ShowLosses,
        Action::Exceptions => FrameText::ShowExceptions,
        Action::Exception(_) => FrameText::OpenNext,
        Action::Report => FrameText::MakeReport,
    };
    button(state, class, label, move || take_step(state, way, action))
}

/// Takes a step, and with that chooses its way.
fn take_step(state: State, way: Way, action: Action) {
    state.layout.way.set(Some(way));
    let open = |method| tabs::open(state, Look::Method(method));
    let control = move |selector: &str| find(&state.root.try_get_untracked()??.into(), selector);
    let focus = move |selector: &'static str| {
        request_animation_frame(move || _ = control(selector).map(|field| field.focus()));
    };
    match action {
        Action::TypeBond => bond_form::open(state),
        Action::SetDate => focus(".date input"),
        Action::Paste => {
            state.layout.set_rail_open(true);
            focus("textarea.paste");
        }
        Action::OpenFiles => _ = control("input[type=file]").map(|input| input.click()),
        Action::Show(method) => open(method),
        Action::Losses => {
            open(Method::Stress);
            state.look(Look::Overview(true));
        }
        Action::Exceptions => open_exceptions(state),
        Action::Exception(index) => {
            open_exceptions(state);
            state.look(Look::Exception(index));
        }
        Action::Report => {
            open(Method::Compare);
            state.export(Export::Results(Format::Html));
        }
    }
}

fn open_exceptions(state: State) {
    tabs::open(state, Look::Method(Method::Compare));
    state.look(Look::Attention(true));
}
