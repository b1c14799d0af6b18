//! The open method's settings, each showing its default.

use leptos::prelude::*;

use super::State;
use super::widgets::{captioned, readonly, select, text_field};
use crate::app::session::protocol::{Edit, SettingField};
use crate::app::words::Ui;
use crate::export::words::Word;

pub fn settings(state: State) -> AnyView {
    let all = Memo::new(move |_| state.shell.read().settings.clone());
    let keys = move || {
        all.read()
            .iter()
            .map(|setting| (setting.key.clone(), setting.options.is_empty()))
            .collect::<Vec<_>>()
    };
    let title = move || match all.read().iter().filter(|setting| setting.changed).count() {
        0 => state.words(Word::Settings),
        changed => state.words(Ui::Settings { changed }),
    };
    view! {
        <details class="settings" hidden=move || all.read().is_empty()>
            <summary>{title}</summary>
            <div class="fields"><For each=keys key=Clone::clone children=move |(key, typed)| field(state, all, key, typed) /></div>
        </details>
    }
    .into_any()
}

fn field(state: State, all: Memo<Vec<SettingField>>, key: String, typed: bool) -> AnyView {
    let own_key = key.clone();
    let setting = Memo::new(move |_| {
        all.read()
            .iter()
            .find(|setting| setting.key == own_key)
            .cloned()
    });
    let text = move |read: fn(SettingField) -> String| {
        Signal::derive(move || setting.get().map(read).unwrap_or_default())
    };
    let label = text(|setting| setting.label);
    let value = text(|setting| setting.value);
    let default = text(|setting| setting.default);
    let change = Box::new(move |value| {
        state.edit(Edit::Set {
            key: key.clone(),
            value,
        })
    });
    let control = if typed {
        text_field(state, label, value, change)
    } else {
        select(
            label,
            Signal::derive(move || {
                setting
                    .get()
                    .map(|setting| setting.options)
                    .unwrap_or_default()
            }),
            value,
            readonly(state),
            change,
        )
    };
    let hint = Signal::derive(move || {
        state.words(Ui::Default {
            value: Some(default.get()).filter(|text| !text.is_empty()),
        })
    });
    view! { <div class:changed=move || setting.get().is_some_and(|setting| setting.changed)>{captioned(label, control, hint)}</div> }.into_any()
}
