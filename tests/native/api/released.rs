//! Every public item of version 0.1.0, with its signature and its traits. A change that stops this
//! file from compiling breaks a released program.

use std::fmt::Debug;
use std::hash::Hash;
use std::io::{self, Write};
use std::str::FromStr;

use fairbond::{Diagnostic, Format, Lang, Method, Report, Request, Severity, WrongCall, evaluate};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::json;

fn is_shareable<T: Clone + Debug + Send + Sync + 'static>() {}
fn is_data<T: Clone + Debug + Eq + Serialize + DeserializeOwned + Send + Sync>() {}
fn is_copy<T: Copy>() {}
fn is_ordered<T: Ord>() {}
fn is_hashable<T: Hash>() {}
fn is_error<T: std::error::Error>() {}
fn is_serialisable<T: Clone + Serialize>() {}

const _: fn() = || {
    is_shareable::<Request>();
    is_shareable::<WrongCall>();
    is_error::<WrongCall>();
    is_serialisable::<Report>();
    is_data::<(Diagnostic, Format, Lang, Method, Severity)>();
    is_copy::<(Format, Lang, Method, Severity)>();
    is_ordered::<(Method, Severity)>();
    is_hashable::<(Diagnostic, Severity)>();
};

const _: fn(&Request) -> Report = evaluate;
const _: fn(Method) -> Request = Request::new;
const _: fn(Request, Lang) -> Request = Request::lang;
const _: fn(Request, &str) -> Result<Request, WrongCall> = Request::date;
const _: fn(Request, &str, &str) -> Result<Request, WrongCall> = Request::set;
const _: fn(Request, &str, Vec<u8>) -> Request = Request::file;
const _: fn(Request, &str, String) -> Request = Request::file;
const _: fn(&str) -> Result<Method, WrongCall> = Method::from_str;
const _: fn(&Report) -> Vec<Diagnostic> = Report::diagnostics;
const _: fn(&Report) -> bool = Report::has_errors;
const _: fn(&Report, Format, &mut dyn Write) -> io::Result<()> = Report::write;
const _: fn(&Report, &mut dyn Write) -> io::Result<()> = Report::write_diagnostics;

#[test]
fn the_enums_keep_their_names_order_and_defaults() {
    use Method::{Analytics, Compare, Curve, Nav, Ncc, Nsd, Stress};
    let methods = [Analytics, Stress, Ncc, Nsd, Nav, Compare, Curve];
    let names = [
        "analytics",
        "stress",
        "ncc",
        "nsd",
        "nav",
        "compare",
        "curve",
    ];
    assert_eq!(json!(methods), json!(names));
    assert_eq!(names.map(|name| name.parse::<Method>().unwrap()), methods);
    assert!(methods.is_sorted());
    assert_eq!(Method::default(), Analytics);

    use Format::{Csv, Html, Json, Table, Xlsx};
    let formats = json!([Table, Csv, Json, Xlsx, Html]);
    assert_eq!(formats, json!(["table", "csv", "json", "xlsx", "html"]));

    let severities = [Severity::Error, Severity::Warning, Severity::Note];
    assert_eq!(json!(severities), json!(["error", "warning", "note"]));
    assert!(severities.is_sorted());

    assert_eq!(json!([Lang::En, Lang::Ru]), json!(["en", "ru"]));
    assert_eq!(Lang::default(), Lang::En);
}

#[test]
fn a_diagnostic_keeps_its_fields() {
    let flows = "id,date,principal\nZERO,2027-02-30,1000";
    let request = Request::new(Method::Analytics).file("flows.csv", flows);
    let error = evaluate(&request).diagnostics().remove(0);
    assert_eq!(error.severity, Severity::Error);
    assert_eq!(error.code, String::from("input.bad_cell"));
    assert!(error.message.contains("2027-02-30"));
    assert_eq!(error.file, Some(String::from("flows.csv")));
    assert_eq!(error.row, Some(2_u32));
    assert_eq!(error.column, Some(String::from("date")));
    assert_eq!(error.id, Some(String::from("ZERO")));
}
