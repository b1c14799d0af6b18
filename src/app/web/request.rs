//! The JS `evaluate` call.

use serde::{Deserialize, Serialize};
use serde_json::json;
use wasm_bindgen::prelude::*;

use crate::api::working::Working;
use crate::api::{self, Report, Request, WrongCall};
use crate::app::session::protocol::{Command, File};
use crate::diagnostics::Lang;
use crate::export::json::Diagnostic;
use crate::methods::Method;

/// A request as `www/loader/request.js` hands it over: every file is bytes, and every setting text.
#[derive(Deserialize)]
pub struct Call {
    method: String,
    date: Option<String>,
    lang: Lang,
    settings: Vec<(String, String)>,
    files: Vec<File>,
    /// The ids of the securities whose working is wanted.
    working: Option<Vec<String>>,
}

impl Call {
    fn request(self) -> Result<Request, WrongCall> {
        let method: Method = self.method.parse()?;
        let mut request = Request::new(method).lang(self.lang);
        if let Some(date) = &self.date {
            request = request.date(date)?;
        }
        for (key, value) in &self.settings {
            request = request.set(key, value)?;
        }
        for file in self.files {
            request = request.file(&file.name, file.bytes);
        }
        Ok(request)
    }

    /// Turns the call into the command that loads its files, date and settings into an element.
    pub fn load(self) -> Command {
        Command::Load {
            files: self.files,
            date: self.date,
            settings: self.settings,
        }
    }
}

/// The result object, with the field `working` if the call asked for it.
#[derive(Serialize)]
struct Answer {
    #[serde(flatten)]
    report: Report,
    #[serde(skip_serializing_if = "Option::is_none")]
    working: Option<Vec<Working>>,
}

/// Gathers the working of each id. An id that has none becomes an error of the report.
fn gather_working(report: &mut Report, ids: &[String]) -> Vec<Working> {
    let mut all = Vec::new();
    for id in ids {
        match report.working(id) {
            Ok(working) => all.push(working),
            Err(wrong_call) => report.shown.issues.push(wrong_call.issue),
        }
    }
    all
}

/// Returns the result object, as JSON. A wrong call comes back as a diagnostic too.
#[wasm_bindgen]
pub fn evaluate(call: JsValue) -> Result<String, JsError> {
    let mut call: Call = serde_wasm_bindgen::from_value(call)?;
    let method = call.method.clone();
    let lang = call.lang;
    let ids = call.working.take();
    match call.request() {
        Ok(request) => {
            let mut report = api::evaluate(&request);
            let working = ids.map(|ids| gather_working(&mut report, &ids));
            Ok(serde_json::to_string(&Answer { report, working })?)
        }
        Err(wrong_call) => {
            let diagnostics = [Diagnostic::new(&wrong_call.issue, lang)];
            let result = json!({
                "method": method, "date": null, "results": [], "diagnostics": diagnostics,
            });
            Ok(result.to_string())
        }
    }
}
