//! A file on its way from the engine to the browser.
//!
//! It travels as a `Blob`, which `postMessage` does not copy. It is moved into the `Blob` a part at a
//! time, so that even a large file never holds a thread for long.

use js_sys::{Array, Uint8Array};
use wasm_bindgen::JsValue;
use web_sys::{Blob, FilePropertyBag};

use crate::app::session::protocol::File;

const PART_BYTES: usize = 4 << 20;

pub struct Download {
    file: File,
    parts: Array,
}

impl Download {
    pub fn new(file: File) -> Self {
        Self {
            file,
            parts: Array::new(),
        }
    }

    /// Moves one more part. Gives the browser's file once there is none left.
    pub fn advance(&self) -> Result<Option<web_sys::File>, JsValue> {
        let Some(part) = self
            .file
            .bytes
            .chunks(PART_BYTES)
            .nth(self.parts.length() as usize)
        else {
            let options = FilePropertyBag::new();
            options.set_type("application/octet-stream");
            return web_sys::File::new_with_blob_sequence_and_options(
                &self.parts,
                &self.file.name,
                &options,
            )
            .map(Some);
        };
        self.parts
            .push(&Blob::new_with_u8_array_sequence(&Array::of1(&Uint8Array::from(part)))?.into());
        Ok(None)
    }
}
