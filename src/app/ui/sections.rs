//! A view's sections: finished HTML from the engine, and the controls between them.

use leptos::prelude::*;
use web_sys::Element;

use super::widgets::{captioned, find, readonly, select};
use super::{State, charts, files};
use crate::app::session::protocol::{Choice, Edit, Look, Section, Selector, Slider, Tick, View};

/// Draws the sections. Each is redrawn only if it changed, so a control in use is never replaced.
pub fn sections(state: State, read: fn(&View) -> &Vec<Section>) -> AnyView {
    let kinds = move || {
        read(&state.view.read())
            .iter()
            .map(std::mem::discriminant)
            .enumerate()
            .collect::<Vec<_>>()
    };
    let one = move |(index, _): (usize, _)| {
        section(
            state,
            Memo::new(move |_| read(&state.view.read()).get(index).cloned()),
        )
    };
    let root = NodeRef::<leptos::html::Div>::new();
    let on_press = move |event: leptos::ev::MouseEvent| {
        charts::on_click(state, &event);
        on_click(state, &event_target(&event));
    };
    let on_move = move |event: leptos::ev::MouseEvent| {
        if let Some(root) = root.get_untracked() {
            charts::on_move(&root, &event);
        }
    };
    view! {
        <div class="sections" node_ref=root on:click=on_press on:mousemove=on_move on:mouseleave=move |event| charts::clear(&event_target(&event))>
            <For each=kinds key=|key| *key children=one />
        </div>
    }
    .into_any()
}

fn section(state: State, section: Memo<Option<Section>>) -> AnyView {
    match section.get_untracked() {
        Some(Section::Slider(_)) => slider(
            state,
            Memo::new(move |_| match section.get() {
                Some(Section::Slider(slider)) => slider,
                _ => Slider::default(),
            }),
        ),
        Some(Section::Select(_)) => selector(
            state,
            Memo::new(move |_| match section.get() {
                Some(Section::Select(selector)) => selector,
                _ => Selector::default(),
            }),
        ),
        Some(Section::Tick(_)) => tick(
            state,
            Memo::new(move |_| match section.get() {
                Some(Section::Tick(tick)) => tick,
                _ => Tick::default(),
            }),
        ),
        Some(Section::Html(_)) | None => {
            let html = move || match section.get() {
                Some(Section::Html(html)) => html,
                _ => String::new(),
            };
            view! { <div inner_html=html></div> }.into_any()
        }
    }
}

fn slider(state: State, slider: Memo<Slider>) -> AnyView {
    let input = NodeRef::<leptos::html::Input>::new();
    // The engine's echo of an earlier position must not pull the thumb from under the pointer.
    Effect::new(move || {
        let Slider {
            least,
            most,
            step,
            value,
            ..
        } = slider.get();
        let Some(input) = input.get() else { return };
        input.set_min(&least.to_string());
        input.set_max(&most.to_string());
        input.set_step(&step.to_string());
        if input.matches(":focus") != Ok(true) {
            input.set_value_as_number(value);
        }
    });
    let on_input = move |event| {
        let value = event_target::<web_sys::HtmlInputElement>(&event).value_as_number();
        state.look(Look::Knob {
            name: slider.read_untracked().name.clone(),
            value,
        });
    };
    let label = move || slider.read().label.clone();
    let caption = move || slider.read().caption.clone();
    view! {
        <label class="slider">
            <span>{label}</span>
            <input type="range" node_ref=input aria-label=label aria-valuetext=caption on:input=on_input />
            <b>{caption}</b>
        </label>
    }
    .into_any()
}

fn selector(state: State, selector: Memo<Selector>) -> AnyView {
    let label = Signal::derive(move || selector.read().label.clone());
    let choices = Signal::derive(move || {
        let options = selector.get().options.into_iter().enumerate();
        options
            .map(|(index, text)| Choice::new(&index.to_string(), text))
            .collect()
    });
    let chosen = Signal::derive(move || selector.read().chosen.to_string());
    let choose = move |index: String| {
        state.look(Look::Knob {
            name: selector.read_untracked().name.clone(),
            value: index.parse().unwrap_or_default(),
        })
    };
    let control = select(label, choices, chosen, false.into(), Box::new(choose));
    captioned(label, control, String::new().into())
}

fn tick(state: State, tick: Memo<Tick>) -> AnyView {
    let on_change = move |event| {
        let Tick { table, row, .. } = tick.get_untracked();
        let on = event_target_checked(&event);
        state.edit(Edit::Tick { table, row, on });
    };
    view! {
        <label class="tick">
            <input type="checkbox" disabled=readonly(state) prop:checked=move || tick.read().ticked
                on:change=on_change />
            {move || tick.read().label.clone()}
        </label>
    }
    .into_any()
}

/// Handles the two kinds of button in the finished HTML: one copies its table, and one opens its row.
fn on_click(state: State, target: &Element) {
    if let Some(text) = target.get_attribute("data-copy") {
        files::copy(state, &text);
    } else if let Ok(Some(row)) = target.closest("tr")
        && row.class_list().contains("opens")
    {
        toggle_row(&row);
    }
}

/// Shows or hides the working that follows a row.
fn toggle_row(row: &Element) {
    let Some(working) = row.next_element_sibling() else {
        return;
    };
    let is_open = working.toggle_attribute("hidden") == Ok(false);
    if let Some(opener) = find(row, ".opener") {
        _ = opener.set_attribute("aria-expanded", &is_open.to_string());
    }
}
