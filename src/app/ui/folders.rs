//! The files of a drop, with those inside any dropped folder.
//!
//! Browsers have two ways to list a folder. Chromium refuses the older, by entries, to a page that
//! is opened from disk. The newer, by handles, is missing in Firefox and over plain HTTP.

use js_sys::{Array, AsyncIterator, Function, IteratorNext, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{DataTransfer, File};

use crate::import::is_system_file;

#[wasm_bindgen]
extern "C" {
    type Transfer;
    #[wasm_bindgen(method, getter)]
    fn items(this: &Transfer) -> JsValue;

    type Item;
    #[wasm_bindgen(method, js_name = getAsFile)]
    fn as_file(this: &Item) -> Option<File>;
    #[wasm_bindgen(method, js_name = webkitGetAsEntry)]
    fn as_entry(this: &Item) -> Option<Entry>;
    #[wasm_bindgen(method, catch, js_name = getAsFileSystemHandle)]
    fn request_handle(this: &Item) -> Result<Promise, JsValue>;

    type Handle;
    #[wasm_bindgen(method, getter)]
    fn kind(this: &Handle) -> String;
    #[wasm_bindgen(method, getter)]
    fn name(this: &Handle) -> String;
    #[wasm_bindgen(method)]
    fn values(this: &Handle) -> AsyncIterator;
    #[wasm_bindgen(method, js_name = getFile)]
    fn file(this: &Handle) -> Promise;

    type Entry;
    #[wasm_bindgen(method, getter, js_name = isDirectory)]
    fn is_folder(this: &Entry) -> bool;
    #[wasm_bindgen(method, getter)]
    fn name(this: &Entry) -> String;
    #[wasm_bindgen(method)]
    fn file(this: &Entry, on_success: &Function, on_error: &Function);
    #[wasm_bindgen(method, js_name = createReader)]
    fn reader(this: &Entry) -> Reader;

    type Reader;
    #[wasm_bindgen(method, js_name = readEntries)]
    fn read_some(this: &Reader, on_success: &Function, on_error: &Function);
}

pub enum Dropped {
    File(File),
    Folder(Folder),
}

pub struct Folder {
    entry: Entry,
    handle: Option<Promise>,
}

/// Lists what was dropped. The browser allows this only while it handles the drop.
pub fn dropped(data: &DataTransfer) -> Vec<Dropped> {
    let mut all = Vec::new();
    for item in Array::from(&data.unchecked_ref::<Transfer>().items()) {
        let item: Item = item.unchecked_into();
        match item.as_entry() {
            Some(entry) if entry.is_folder() => {
                let handle = item.request_handle().ok();
                all.push(Dropped::Folder(Folder { entry, handle }));
            }
            _ => all.extend(item.as_file().map(Dropped::File)),
        }
    }
    all
}

impl Folder {
    pub fn name(&self) -> String {
        self.entry.name()
    }

    /// Lists the user's files in it and in the folders under it, in order of name.
    pub async fn files(&self) -> Result<Vec<File>, JsValue> {
        let mut files = match self.granted_handle().await {
            Some(handle) => files_by_handles(handle).await?,
            None => files_by_entries(&self.entry).await?,
        };
        files.sort_by_cached_key(File::name);
        Ok(files)
    }

    async fn granted_handle(&self) -> Option<Handle> {
        let handle = JsFuture::from(self.handle.clone()?).await.ok()?;
        if !handle.is_object() {
            return None;
        }
        Some(handle.unchecked_into())
    }
}

async fn files_by_handles(top: Handle) -> Result<Vec<File>, JsValue> {
    let mut files = Vec::new();
    let mut folders = vec![top];
    while let Some(folder) = folders.pop() {
        for handle in handles_in(&folder).await? {
            if is_system_file(&handle.name()) {
                continue;
            }
            if handle.kind() == "directory" {
                folders.push(handle);
            } else {
                files.push(JsFuture::from(handle.file()).await?.unchecked_into());
            }
        }
    }
    Ok(files)
}

async fn handles_in(folder: &Handle) -> Result<Vec<Handle>, JsValue> {
    let listing = folder.values();
    let mut handles = Vec::new();
    loop {
        let next: IteratorNext = JsFuture::from(listing.next()?).await?.unchecked_into();
        if next.done() {
            return Ok(handles);
        }
        handles.push(next.value().unchecked_into());
    }
}

async fn files_by_entries(top: &Entry) -> Result<Vec<File>, JsValue> {
    let mut files = Vec::new();
    let mut entries = entries_in(top).await?;
    while let Some(entry) = entries.pop() {
        if is_system_file(&entry.name()) {
            continue;
        }
        if entry.is_folder() {
            entries.extend(entries_in(&entry).await?);
        } else {
            let file = Promise::new(&mut |resolve, reject| entry.file(&resolve, &reject));
            files.push(JsFuture::from(file).await?.unchecked_into());
        }
    }
    Ok(files)
}

/// Lists a folder's entries. The browser gives a hundred at a time, and then an empty batch.
async fn entries_in(folder: &Entry) -> Result<Vec<Entry>, JsValue> {
    let reader = folder.reader();
    let mut entries = Vec::new();
    loop {
        let batch = Promise::new(&mut |resolve, reject| reader.read_some(&resolve, &reject));
        let batch = Array::from(&JsFuture::from(batch).await?);
        if batch.length() == 0 {
            return Ok(entries);
        }
        entries.extend(batch.into_iter().map(JsValue::unchecked_into));
    }
}
