//! The size of an element, followed as it changes.

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen]
extern "C" {
    type ResizeObserver;
    #[wasm_bindgen(constructor)]
    fn new(callback: &Closure<dyn Fn()>) -> ResizeObserver;
    #[wasm_bindgen(method)]
    fn observe(this: &ResizeObserver, element: &Element);
    #[wasm_bindgen(method)]
    fn disconnect(this: &ResizeObserver);
}

/// An observer that stops before its callback is freed.
struct Watch {
    observer: ResizeObserver,
    _callback: Closure<dyn Fn()>,
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// Follows a length of an element, in pixels. While the element is hidden, the last length stands.
pub fn follow(node: NodeRef<Div>, length: fn(&Element) -> i32) -> RwSignal<Option<usize>> {
    let pixels = RwSignal::new(None);
    // The effect keeps the watch, and drops it when the element goes.
    Effect::new(move |_: Option<Option<Watch>>| {
        let element = node.get()?;
        let measured = element.clone();
        let measure = move || {
            let now = Some(length(&measured) as usize).filter(|&now| now > 0);
            if now.is_some() && pixels.try_get_untracked() != Some(now) {
                _ = pixels.try_set(now);
            }
        };
        measure();
        // A change of layout inside the observer's own callback is reported as an error.
        let callback = Closure::<dyn Fn()>::new(move || request_animation_frame(measure.clone()));
        let observer = ResizeObserver::new(&callback);
        observer.observe(&element);
        Some(Watch {
            observer,
            _callback: callback,
        })
    });
    pixels
}
