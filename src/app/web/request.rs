//! The JS `evaluate` call.

use serde::Deserialize;
use wasm_bindgen::prelude::*;

use crate::api::{Request, WrongCall};
use crate::app::session::protocol::{Command, File};
use crate::diagnostics::Lang;
use crate::export::json::Diagnostic;
use crate::methods::Method;

/// A request as `www/loader/request.js` has put it in order: every file is bytes, and every setting is text.
#[derive(Deserialize)]
pub struct Call {
    method: String,
    date: Option<String>,
    lang: Lang,
    settings: Vec<(String, String)>,
    files: Vec<File>,
}

impl Call {
    fn request(self) -> Result<Request, WrongCall> {
        let method: Method = self
            .method
            .parse()
            .map_err(|WrongCall(issue, _)| WrongCall(issue, self.lang))?;
        let mut request = Request::new(method).lang(self.lang);
        if let Some(date) = &self.date {
            request = request.date(date)?;
        }
        let request = self
            .settings
            .iter()
            .try_fold(request, |request, (key, value)| request.set(key, value))?;
        Ok(self.files.into_iter().fold(request, |request, file| {
            request.file(&file.name, file.bytes)
        }))
    }

    /// The same files, date and settings as an element's case.
    pub fn load(self) -> Command {
        Command::Load {
            files: self.files,
            date: self.date,
            settings: self.settings,
        }
    }
}

/// The result object, as JSON. A wrong call comes back as a diagnostic too.
#[wasm_bindgen]
pub fn evaluate(call: JsValue) -> Result<String, JsError> {
    let call: Call = serde_wasm_bindgen::from_value(call)?;
    let method = call.method.clone();
    Ok(match call.request() {
        Ok(request) => serde_json::to_string(&crate::evaluate(&request))?,
        Err(WrongCall(issue, lang)) => {
            serde_json::json!({ "method": method, "date": null, "results": [], "diagnostics": [Diagnostic::new(&issue, lang)] }).to_string()
        }
    })
}
