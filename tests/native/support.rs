//! Running a method on inline tables, and reading its JSON.

use std::path::{Path, PathBuf};

use fairbond::{Format, Method, Request, evaluate};
use serde_json::Value;

/// A result object.
pub struct Output(pub Value);

/// Runs `method` on `(file name, text)` tables with `(key, value)` settings.
pub fn run(
    method: Method,
    date: &str,
    files: &[(&str, &str)],
    settings: &[(&str, &str)],
) -> Output {
    let mut request = Request::new(method).date(date).unwrap();
    for (name, text) in files {
        request = request.file(name, *text);
    }
    for (key, value) in settings {
        request = request.set(key, value).unwrap();
    }
    Output::of(&request)
}

/// Runs a request, and writes it in a format that is text.
pub fn written(request: &Request, format: Format) -> String {
    let mut bytes = Vec::new();
    evaluate(request).write(format, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

impl Output {
    pub fn of(request: &Request) -> Self {
        Self(serde_json::to_value(evaluate(request)).unwrap())
    }

    pub fn rows(&self) -> &[Value] {
        self.0["results"].as_array().unwrap()
    }

    #[track_caller]
    pub fn row(&self, id: &str) -> &Value {
        self.rows()
            .iter()
            .find(|row| row["id"] == id)
            .unwrap_or_else(|| panic!("no row {id}: {:#}", self.0))
    }

    #[track_caller]
    pub fn number(&self, id: &str, field: &str) -> f64 {
        self.row(id)[field]
            .as_f64()
            .unwrap_or_else(|| panic!("{id} has no {field}: {:#}", self.0["diagnostics"]))
    }

    pub fn diagnostics(&self) -> &[Value] {
        self.0["diagnostics"].as_array().unwrap()
    }

    pub fn has(&self, code: &str) -> bool {
        self.diagnostics()
            .iter()
            .any(|diagnostic| diagnostic["code"] == code)
    }

    /// The first diagnostic with this code.
    #[track_caller]
    pub fn diagnostic(&self, code: &str) -> &Value {
        let found = self
            .diagnostics()
            .iter()
            .find(|diagnostic| diagnostic["code"] == code);
        found.unwrap_or_else(|| panic!("no {code}: {:#}", self.0["diagnostics"]))
    }
}

#[track_caller]
pub fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    assert!(
        (actual - expected).abs() <= tolerance,
        "{actual} is not within {tolerance} of {expected}"
    );
}

/// A property test's settings: a fixed seed, and no files left behind.
pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(20_260_330);
    proptest::test_runner::Config {
        cases,
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}

fn example_folder(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/examples")
        .join(name)
}

fn expected_of(name: &str) -> Value {
    serde_json::from_slice(&std::fs::read(example_folder(name).join("expected.json")).unwrap())
        .unwrap()
}

/// A request to run `method` on the files and the date of a folder of `tests/examples`.
pub fn example_files(method: Method, name: &str) -> Request {
    let mut request = Request::new(method)
        .date(expected_of(name)["date"].as_str().unwrap())
        .unwrap();
    let mut paths: Vec<_> = example_folder(name)
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    paths.sort();
    for path in paths
        .iter()
        .filter(|path| path.extension().unwrap() == "csv")
    {
        request = request.file(
            path.file_name().unwrap().to_str().unwrap(),
            std::fs::read(path).unwrap(),
        );
    }
    request
}

/// The request for a folder of `tests/examples`, and its `expected.json`.
pub fn example(name: &str) -> (Request, Value) {
    (
        example_files(name.parse().unwrap(), name),
        expected_of(name),
    )
}

/// Compares a method with its worked example, whose figures come from a separate implementation.
pub fn assert_example_agrees(name: &str) {
    let (request, expected) = example(name);
    let output = Output::of(&request);
    for wanted in expected["results"].as_array().unwrap() {
        let same = |row: &&Value| {
            ["id", "scenario", "quarter"]
                .iter()
                .all(|key| row[key] == wanted[key])
        };
        let row = output
            .rows()
            .iter()
            .find(same)
            .unwrap_or_else(|| panic!("no row for {wanted}: {:#}", output.0));
        for (field, value) in wanted
            .as_object()
            .unwrap()
            .iter()
            .filter(|(field, _)| *field != "tolerance")
        {
            let tolerance = if ["level", "method"].contains(&field.as_str()) {
                0.0
            } else {
                wanted["tolerance"].as_f64().unwrap()
            };
            let agrees = match value.as_f64() {
                Some(number) => row[field]
                    .as_f64()
                    .is_some_and(|ours| (ours - number).abs() <= tolerance),
                None => row[field] == *value,
            };
            assert!(
                agrees,
                "{field} should be {value} in {row}\n{:#}",
                output.0["diagnostics"]
            );
        }
    }
}
