//! Loading and saving, below the two fronts.

mod load;
mod saved;

use super::Inputs;
use super::load::Loader;
use crate::diagnostics::Lang;
use crate::pace::{Pace, finish};

fn loader(files: &[(&str, &str)]) -> Loader {
    let mut loader = Loader::default();
    for (name, text) in files {
        finish(loader.read_unattended(name, text.as_bytes(), &Pace::unbroken()));
    }
    loader
}

fn load(files: &[(&str, &str)]) -> Inputs {
    loader(files).into_new_case(Lang::En).inputs
}

/// Lists the codes of every source's issues, in the order of the sources.
fn codes(inputs: &Inputs) -> Vec<&str> {
    let issues = inputs.sources.iter().flat_map(|source| source.all_issues());
    issues.map(|issue| issue.code()).collect()
}
