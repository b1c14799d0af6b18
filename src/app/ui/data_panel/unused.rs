//! The files that gave less than they hold, and the mappings that the case keeps.

use leptos::prelude::*;

use crate::app::entry_words::Entry;
use crate::app::session::protocol::{Command, Edit, MappingStep, Mention, SourceCard};
use crate::app::ui::State;
use crate::app::ui::widgets::readonly;
use crate::app::words::Ui;

/// A file with a few lines on it, and one thing to do about it.
struct Card {
    class: &'static str,
    file: String,
    lines: Vec<String>,
    /// The button's text, and its whole name.
    labels: [Signal<String>; 2],
    command: Command,
}

impl Card {
    fn draw(self, state: State) -> AnyView {
        let [text, name] = self.labels;
        let lines = self
            .lines
            .into_iter()
            .map(|line| view! { <small>{line}</small> });
        let command = self.command;
        view! {
            <li class=format!("file-card {}", self.class)>
                <b>{self.file}</b>
                <button type="button" class="quiet" hidden=readonly(state) aria-label=name on:click=move |_| state.send(command.clone())>{text}</button>
                {lines.collect_view()}
            </li>
        }
        .into_any()
    }
}

/// Draws the sources that gave no table, and the parts of others that can still be mapped.
pub fn unused(state: State) -> AnyView {
    let sources = Memo::new(move |_| state.shell.read().data.empty_sources.clone());
    let offers = Memo::new(move |_| state.shell.read().data.offers.clone());
    let cards = move || {
        let sources = sources
            .get()
            .into_iter()
            .map(|one| empty_source(state, one));
        let offers = offers.get().into_iter().enumerate();
        let offers = offers.map(|(index, one)| offer(state, index, one));
        sources
            .chain(offers)
            .map(|card| card.draw(state))
            .collect_view()
    };
    view! {
        <div hidden=move || sources.read().is_empty() && offers.read().is_empty()>
            <h2>{state.say(Entry::Unused)}</h2>
            <ul>{cards}</ul>
        </div>
    }
    .into_any()
}

fn empty_source(state: State, source: SourceCard) -> Card {
    let (class, status) = if source.is_refused {
        ("refused", Ui::NotRead)
    } else {
        ("unused", Ui::NothingAdded)
    };
    let name = source.name.clone();
    let mut lines = source.reasons;
    lines.insert(0, state.words(status));
    Card {
        class,
        file: source.name,
        lines,
        labels: [state.say(Ui::Remove), state.say(Ui::RemoveSource { name })],
        command: Command::Edit(Edit::RemoveSource {
            source: source.source,
        }),
    }
}

fn offer(state: State, index: usize, Mention { file, text }: Mention) -> Card {
    let name = Entry::TakeUpPart {
        part: text.clone(),
        file: file.clone(),
    };
    Card {
        class: "unused",
        file,
        lines: vec![text],
        labels: [state.say(Entry::TakeUp), state.say(name)],
        command: Command::Map(MappingStep::TakeUp(index)),
    }
}

pub fn mappings(state: State) -> AnyView {
    let mappings = Memo::new(move |_| state.shell.read().data.mappings.clone());
    let card = move |(index, Mention { file, text }): (usize, Mention)| {
        let name = Entry::ForgetMapping { file: file.clone() };
        let card = Card {
            class: "",
            file,
            lines: vec![text],
            labels: [state.say(Entry::Forget), state.say(name)],
            command: Command::Edit(Edit::ForgetMapping(index)),
        };
        card.draw(state)
    };
    view! {
        <details class="mappings" hidden=move || mappings.read().is_empty()>
            <summary>{state.say(Entry::Mappings)}</summary>
            <p class="hint">{state.say(Entry::AboutMappings)}</p>
            <ul>{move || mappings.get().into_iter().enumerate().map(card).collect_view()}</ul>
        </details>
    }
    .into_any()
}
