//! The dialogue in which the report's entity, preparer and reviewer are typed.

use leptos::html::Dialog;
use leptos::prelude::*;

use super::State;
use super::widgets::{button, captioned, text_field};
use crate::app::session::protocol::{Edit, Export, SettingField};
use crate::diagnostics::phrases;
use crate::export::Format;

phrases!(FormText {
    Open => "Report’s details…", "Реквизиты отчёта…";
    Title => "Report’s details", "Реквизиты отчёта";
    About => "The names head the report, and are saved with the case. If no security is named, the report has the working of the exceptions; an asterisk asks for all.",
        "Реквизиты печатаются в начале отчёта и сохраняются вместе с расчётом. Если бумаги не указаны, ход расчёта приводится для отклонений; звёздочка означает все бумаги.";
    Download => "Download the report", "Скачать отчёт";
    Close => "Close", "Закрыть";
});

/// The dialogue, which is drawn once and opened from the menu of exports.
#[derive(Clone, Copy, Default)]
pub struct ReportForm(NodeRef<Dialog>);

impl ReportForm {
    /// Draws the menu's item that opens the dialogue.
    pub fn opener(self, state: State) -> AnyView {
        button(state, "", FormText::Open, move || {
            if let Some(dialog) = self.0.get_untracked() {
                _ = dialog.show_modal();
            }
        })
    }

    fn close(self) {
        if let Some(dialog) = self.0.get_untracked() {
            dialog.close();
        }
    }

    pub fn view(self, state: State) -> AnyView {
        let count = Memo::new(move |_| state.shell.read().report.len());
        let fields = move || {
            (0..count.get())
                .map(|index| field(state, index))
                .collect_view()
        };
        let download = move || {
            self.close();
            state.export(Export::Results(Format::Html));
        };
        view! {
            <dialog class="report-form" node_ref=self.0 aria-label=state.say(FormText::Title)>
                <h2>{state.say(FormText::Title)}</h2>
                {fields}
                <p>{state.say(FormText::About)}</p>
                <div>
                    {button(state, "primary", FormText::Download, download)}
                    {button(state, "", FormText::Close, move || self.close())}
                </div>
            </dialog>
        }
        .into_any()
    }
}

fn field(state: State, index: usize) -> AnyView {
    let text = move |read: fn(&SettingField) -> &String| {
        Signal::derive(move || {
            let shell = state.shell.read();
            shell
                .report
                .get(index)
                .map(read)
                .cloned()
                .unwrap_or_default()
        })
    };
    let key = text(|setting| &setting.key);
    let label = text(|setting| &setting.label);
    let change = move |value| {
        let key = key.get_untracked();
        state.edit(Edit::Set { key, value });
    };
    let control = text_field(
        state,
        label,
        text(|setting| &setting.value),
        Box::new(change),
    );
    captioned(label, control, String::new().into())
}
