//! A view's sections: finished HTML from `report::html`, and the controls between them.

use leptos::prelude::*;
use web_sys::Element;

use super::widgets::{captioned, readonly, select};
use super::{State, files};
use crate::app::session::protocol::{Edit, Look, Section, Slider, View};

/// A section is redrawn only if it changed, and a control is never replaced while it is being moved.
pub fn sections(state: State, read: fn(&View) -> &Vec<Section>) -> AnyView {
    let kinds = move || {
        read(&state.view.read())
            .iter()
            .map(std::mem::discriminant)
            .enumerate()
            .collect::<Vec<_>>()
    };
    let one = move |(place, _): (usize, _)| {
        section(
            state,
            Memo::new(move |_| read(&state.view.read()).get(place).cloned()),
        )
    };
    view! { <div class="sections" on:click=move |event| on_click(state, &event_target(&event))><For each=kinds key=|key| *key children=one /></div> }.into_any()
}

fn section(state: State, section: Memo<Option<Section>>) -> AnyView {
    match section.get_untracked() {
        Some(Section::Slider(_)) => slider(state, Memo::new(move |_| if let Some(Section::Slider(slider)) = section.get() { slider } else { Slider::default() })),
        Some(Section::Select { .. }) => selector(state, section),
        Some(Section::Tick { .. }) => tick(state, section),
        _ => view! { <div inner_html=move || if let Some(Section::Html(html)) = section.get() { html } else { String::new() }></div> }.into_any(),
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
    let (label, caption) = (
        move || slider.read().label.clone(),
        move || slider.read().caption.clone(),
    );
    view! { <label class="slider"><span>{label}</span><input type="range" node_ref=input aria-label=label aria-valuetext=caption on:input=on_input /><b>{caption}</b></label> }.into_any()
}

fn selector(state: State, section: Memo<Option<Section>>) -> AnyView {
    let parts = move || match section.get() {
        Some(Section::Select {
            name,
            label,
            options,
            chosen,
        }) => (name, label, options, chosen),
        _ => Default::default(),
    };
    let label = Signal::derive(move || parts().1);
    let choices = Signal::derive(move || {
        parts()
            .2
            .into_iter()
            .enumerate()
            .map(|(place, text)| (place.to_string(), text))
            .collect()
    });
    let change = move |place: String| {
        state.look(Look::Knob {
            name: untrack(parts).0,
            value: place.parse().unwrap_or_default(),
        })
    };
    captioned(
        label,
        select(
            label,
            choices,
            Signal::derive(move || parts().3.to_string()),
            false.into(),
            Box::new(change),
        ),
        String::new().into(),
    )
}

fn tick(state: State, section: Memo<Option<Section>>) -> AnyView {
    let parts = move || match section.get() {
        Some(Section::Tick {
            label,
            table,
            row,
            ticked,
        }) => (label, table, row, ticked),
        _ => Default::default(),
    };
    let on_change = move |event| {
        let (_, table, row, _) = untrack(parts);
        state.edit(Edit::Tick {
            table,
            row,
            on: event_target_checked(&event),
        });
    };
    view! { <label class="tick"><input type="checkbox" disabled=readonly(state) prop:checked=move || parts().3 on:change=on_change />{move || parts().0}</label> }.into_any()
}

/// The finished HTML has two kinds of button: one copies its table, and one opens its row.
fn on_click(state: State, target: &Element) {
    if let Some(text) = target.get_attribute("data-copy") {
        files::copy(state, &text);
    } else if let Some(row) = target
        .closest("tr")
        .ok()
        .flatten()
        .filter(|row| row.class_list().contains("opens"))
    {
        let closed = row
            .next_element_sibling()
            .is_none_or(|inside| inside.toggle_attribute("hidden") != Ok(false));
        drop(row.query_selector(".opener").ok().flatten().map(|opener| {
            opener.set_attribute("aria-expanded", if closed { "false" } else { "true" })
        }));
    }
}
