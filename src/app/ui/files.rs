//! Files in and out, and the clipboard. All of it works on plain HTTP and from disk.

use std::time::Duration;

use js_sys::{Array, Uint8Array};
use leptos::prelude::*;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    FileList, FilePropertyBag, HtmlAnchorElement, HtmlDocument, HtmlElement, HtmlTextAreaElement,
    Url,
};

use super::State;
use crate::app::session::protocol::{Command, File};
use crate::app::words::Ui;
use crate::diagnostics::Severity;
use crate::model::limits::Limit;

/// Reads the files that were dropped or chosen, and sends them to the engine.
pub fn import(state: State, list: Option<FileList>) {
    let chosen: Vec<web_sys::File> = list
        .iter()
        .flat_map(|list| (0..list.length()).filter_map(|index| list.get(index)))
        .collect();
    if chosen.is_empty() {
        return;
    }
    state.waiting.set(true);
    leptos::task::spawn_local(async move {
        let mut files = Vec::new();
        for file in chosen {
            match read(&file).await {
                Ok(bytes) => files.push(File {
                    name: file.name(),
                    bytes,
                }),
                Err(_) => {
                    state.waiting.set(false);
                    return state.tell(Severity::Error, Ui::Unreadable { name: file.name() });
                }
            }
        }
        state.send(Command::Import(files));
    });
}

/// Reads a file up to one byte past the limit, which is enough for the importer to refuse it.
async fn read(file: &web_sys::File) -> Result<Vec<u8>, JsValue> {
    let start = file.slice_with_f64_and_f64(0.0, (Limit::FileBytes.most() + 1) as f64)?;
    Ok(Uint8Array::new(&JsFuture::from(start.array_buffer()).await?).to_vec())
}

pub fn download(file: &web_sys::File) -> Result<(), JsValue> {
    let url = Url::create_object_url_with_blob(file)?;
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(&url);
    link.set_download(&file.name());
    link.click();
    set_timeout(
        move || _ = Url::revoke_object_url(&url),
        Duration::from_secs(30),
    );
    Ok(())
}

pub fn download_text(name: &str, text: &JsValue) {
    let options = FilePropertyBag::new();
    options.set_type("application/octet-stream");
    let parts = Array::of1(text);
    if let Ok(file) = web_sys::File::new_with_str_sequence_and_options(&parts, name, &options) {
        _ = download(&file);
    }
}

/// Copies text to the clipboard, or hands it over as a file where the browser refuses that.
pub fn copy(state: State, text: &str) {
    let Some(root) = state.root.get_untracked() else {
        return;
    };
    let focused = root.query_selector(":focus");
    if copy_through_text_box(&root, text) == Ok(true) {
        state.tell(Severity::Note, Ui::Copied);
    } else {
        download_text("fairbond.txt", &text.into());
    }
    if let Ok(Some(element)) = focused {
        _ = element.unchecked_into::<HtmlElement>().focus();
    }
}

/// Copies without `navigator.clipboard`, which needs a secure context that an intranet often lacks.
fn copy_through_text_box(root: &HtmlElement, text: &str) -> Result<bool, JsValue> {
    let area: HtmlTextAreaElement = document().create_element("textarea")?.unchecked_into();
    area.set_class_name("offstage");
    area.set_value(text);
    root.append_child(&area)?;
    area.select();
    let copied = document()
        .unchecked_into::<HtmlDocument>()
        .exec_command("copy");
    area.remove();
    copied
}
