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
use super::folders::{Dropped, Folder};
use crate::app::session::protocol::{Command, File};
use crate::app::words::Ui;
use crate::diagnostics::Severity;
use crate::model::limits::Limit;

/// Reads the files that were chosen, and sends them to the engine.
pub fn import(state: State, list: Option<FileList>) {
    let chosen = list
        .iter()
        .flat_map(|list| (0..list.length()).filter_map(|index| list.get(index)));
    import_dropped(state, chosen.map(Dropped::File).collect());
}

/// Reads files and folders, and sends them to the engine together.
pub fn import_dropped(state: State, dropped: Vec<Dropped>) {
    if dropped.is_empty() {
        return;
    }
    state.waiting.set(true);
    leptos::task::spawn_local(async move {
        match read_all(dropped).await {
            Ok(files) => state.send(Command::Import(files)),
            Err(problem) => {
                state.waiting.set(false);
                state.tell(Severity::Error, problem);
            }
        }
    });
}

async fn read_all(dropped: Vec<Dropped>) -> Result<Vec<File>, Ui> {
    let mut files = Vec::new();
    for one in dropped {
        let listed = match one {
            Dropped::File(file) => vec![file],
            Dropped::Folder(folder) => list_folder(&folder).await?,
        };
        for file in listed {
            let name = file.name();
            let Ok(bytes) = read(&file).await else {
                return Err(Ui::Unreadable { name });
            };
            files.push(File { name, bytes });
        }
    }
    Ok(files)
}

/// Lists a folder's files. They are read at once, so together they are held to one file's limit.
async fn list_folder(folder: &Folder) -> Result<Vec<web_sys::File>, Ui> {
    let name = folder.name();
    let Ok(files) = folder.files().await else {
        return Err(Ui::Unreadable { name });
    };
    if files.is_empty() {
        return Err(Ui::EmptyFolder { name });
    }
    let bytes: f64 = files.iter().map(|file| file.size()).sum();
    let most_bytes = Limit::FileBytes.most();
    if bytes > most_bytes as f64 {
        let megabytes = most_bytes / 1_000_000;
        return Err(Ui::LargeFolder { name, megabytes });
    }
    Ok(files)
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
