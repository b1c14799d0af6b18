//! The inside of `<fairbond-calculator>`. Its class is JavaScript, in `www/loader/element.js`.

use std::any::Any;

use leptos::prelude::*;
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;

use super::request::Call;
use crate::app::session::protocol::Reply;
use crate::app::ui::{self, Options, State};

/// The mounted page. Freeing it unmounts the page.
#[wasm_bindgen]
pub struct Calculator {
    state: State,
    /// The attributes as last set, so that setting one leaves the user's choice of another alone.
    attributes: Options,
    _mounted: Box<dyn Any>,
}

#[wasm_bindgen]
impl Calculator {
    #[wasm_bindgen(constructor)]
    pub fn new(
        parent: web_sys::HtmlElement,
        host: JsValue,
        options: JsValue,
        case: JsValue,
    ) -> Result<Self, JsValue> {
        let host = from_value(host)?;
        let attributes: Options = from_value(options)?;
        let case: Option<Call> = from_value(case)?;
        let owner = Owner::new();
        let state = owner.with(|| State::new(host, attributes.clone()));
        let mounted = leptos::mount::mount_to(parent, move || {
            ui::start(state, case.map(Call::load));
            ui::app(state)
        });
        Ok(Self {
            state,
            attributes,
            _mounted: Box::new((mounted, owner)),
        })
    }

    pub fn style() -> String {
        ui::STYLE.to_owned()
    }

    pub fn configure(&mut self, options: JsValue) -> Result<(), JsValue> {
        let new: Options = from_value(options)?;
        let old = std::mem::replace(&mut self.attributes, new.clone());
        let shown = self.state.options.get_untracked();
        let lang = if new.lang == old.lang {
            shown.lang
        } else {
            new.lang
        };
        let dark = if new.dark == old.dark {
            shown.dark
        } else {
            new.dark
        };
        self.state.options.set(Options { lang, dark, ..new });
        Ok(())
    }

    pub fn load(&self, case: JsValue) -> Result<(), JsValue> {
        self.state.send(from_value::<Call>(case)?.load());
        Ok(())
    }

    /// Takes a batch of the engine's replies, or a file to download.
    pub fn receive(&self, replies: JsValue) -> Result<(), JsValue> {
        if let Some(file) = replies.dyn_ref::<web_sys::File>() {
            return ui::download(file);
        }
        for reply in from_value::<Vec<Reply>>(replies)? {
            self.state.receive(reply);
        }
        Ok(())
    }
}
