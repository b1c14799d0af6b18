//! The direction of imports, which docs/architecture.md describes.

use std::path::{Path, PathBuf};

/// From the lowest. A layer may name only itself and those before it.
const LAYERS: [&str; 13] = [
    "math",
    "pace",
    "diagnostics",
    "model",
    "document",
    "tables",
    "methods",
    "import",
    "inputs",
    "export",
    "api",
    "app",
    "bin",
];

/// The methods that each method may name. The others it reaches through the registry.
const METHODS_USED: [(&str, &[&str]); 8] = [
    ("analytics", &["ncc", "nsd"]),
    ("stress", &["analytics"]),
    ("ncc", &[]),
    ("nsd", &[]),
    ("nav", &[]),
    ("compare", &[]),
    ("curve", &[]),
    ("needs", &["analytics", "nav", "nsd"]),
];

fn src() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

/// Each source file under a path, less its comments and its tests, which may name any layer.
fn sources(path: &Path) -> Vec<(PathBuf, String)> {
    if path.file_stem().is_some_and(|name| name == "tests") {
        return Vec::new();
    }
    if path.is_dir() {
        let entries = path.read_dir().unwrap();
        return entries
            .flat_map(|entry| sources(&entry.unwrap().path()))
            .collect();
    }
    if path.extension().is_none_or(|extension| extension != "rs") {
        return Vec::new();
    }
    let text = std::fs::read_to_string(path).unwrap();
    let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let lines = code
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"));
    vec![(path.to_owned(), lines.collect::<Vec<_>>().join("\n"))]
}

/// The first names of the paths that follow `prefix`, as in `prefix::a::x` and `prefix::{a, b::y}`.
fn names_after(prefix: &str, code: &str) -> Vec<String> {
    let word = |text: &str| -> String {
        text.trim_start()
            .chars()
            .take_while(|letter| letter.is_alphanumeric() || *letter == '_')
            .collect()
    };
    let mut names = Vec::new();
    for rest in code.split(prefix).skip(1) {
        match rest.strip_prefix('{') {
            Some(group) => names.extend(group.split(';').next().unwrap().split(',').map(word)),
            None => names.push(word(rest)),
        }
    }
    names
}

/// The names that a file takes from the module at `target`, by an absolute or a relative path.
fn names_taken_from(target: &[&str], file: &Path, code: &str) -> Vec<String> {
    let absolute = [&["crate"], target, &[""]].concat().join("::");
    let depth = file.strip_prefix(src()).unwrap().components().count()
        - usize::from(file.ends_with("mod.rs"));
    let relative = "super::".repeat(depth - target.len());
    let mut names = names_after(&absolute, code);
    names.extend(names_after(&relative, code));
    names.retain(|name| !name.is_empty());
    names
}

#[test]
fn each_layer_imports_only_those_below_it() {
    let mut faults = Vec::new();
    for entry in src().read_dir().unwrap() {
        let path = entry.unwrap().path();
        let layer = path.file_stem().unwrap().to_str().unwrap();
        if layer == "lib" {
            continue;
        }
        let height = LAYERS.iter().position(|known| *known == layer);
        let height = height.unwrap_or_else(|| panic!("src/{layer} is in no layer"));
        for (file, code) in sources(&path) {
            for name in names_taken_from(&[], &file, &code) {
                if !LAYERS[..=height].contains(&name.as_str()) {
                    faults.push(format!("{} imports {name}", file.display()));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_method_reaches_another_only_through_the_registry() {
    let mut faults = Vec::new();
    for (method, allowed) in METHODS_USED {
        for (file, code) in sources(&src().join("methods").join(method)) {
            for name in names_taken_from(&["methods"], &file, &code) {
                let is_method = METHODS_USED.iter().any(|(other, _)| *other == name);
                if is_method && name != method && !allowed.contains(&name.as_str()) {
                    faults.push(format!("{} imports {name}", file.display()));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_check_sees_each_form_of_import() {
    let file = src().join("model/schedule/resolve.rs");
    let code = "use crate::{api, export::json};\nuse super::super::super::app;\nlet x = crate::import::read();";
    assert_eq!(
        names_taken_from(&[], &file, code),
        ["api", "export", "import", "app"]
    );
}
