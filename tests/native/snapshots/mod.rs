//! Every digit, field and diagnostic of each method's JSON and CSV, pinned.
//!
//! These tests do not say that a figure is right: the worked examples do that. They say that it changes only on
//! purpose. After such a change, run `INSTA_UPDATE=always cargo test snapshots` and read the difference.

use fairbond::{Format, Lang, Method, Request};

use crate::support::{example_files, written};

/// Each method, and the folder of `tests/examples` that it is run on.
const EXAMPLES: [(Method, &str, &str); 7] = [
    (Method::Analytics, "analytics", "analytics"),
    (Method::Stress, "stress", "stress"),
    (Method::Ncc, "ncc", "ncc"),
    (Method::Nsd, "nsd", "nsd"),
    (Method::Nav, "nav", "nav"),
    (Method::Compare, "compare", "nav"),
    (Method::Curve, "curve", "ncc"),
];

/// The result object with each row on a line of its own, so that a difference is easy to read.
fn json_by_line(request: &Request) -> String {
    written(request, Format::Json)
        .replace("},{", "},\n{")
        .replace(":[{", ":[\n{")
}

fn assert_pinned(name: String, text: String) {
    insta::with_settings!({ snapshot_path => "." }, { insta::assert_snapshot!(name, text) });
}

#[test]
fn the_examples_give_the_pinned_json_and_csv() {
    for (method, name, folder) in EXAMPLES {
        let request = example_files(method, folder);
        assert_pinned(format!("example_{name}_json"), json_by_line(&request));
        assert_pinned(
            format!("example_{name}_csv"),
            written(&request, Format::Csv),
        );
    }
}

#[test]
fn the_sample_gives_the_pinned_json_and_russian_csv() {
    for (method, name, _) in EXAMPLES {
        let request = Request::new(method)
            .date("2026-03-31")
            .unwrap()
            .set("stress.quarters", "2")
            .unwrap();
        assert_pinned(format!("sample_{name}_json"), json_by_line(&request));
        let csv = written(&request.lang(Lang::Ru), Format::Csv);
        assert_pinned(format!("sample_{name}_csv"), csv);
    }
}
