//! How the sample makes way for the user's own data.

use std::sync::Arc;

use super::{DAY, SETTINGS};
use crate::inputs::Inputs;
use crate::tables::Sheet;

/// Removes the sample if there is any new sheet, so that the user's data never mixes with invented data.
pub fn make_way(inputs: &mut Inputs, new: &[Arc<Sheet>]) {
    if inputs.has_sample() && !new.is_empty() {
        remove_sample(inputs);
    }
}

fn remove_sample(inputs: &mut Inputs) {
    inputs.sources.retain(|source| !source.is_sample());
    if inputs.saved_date == Some(DAY) {
        inputs.saved_date = None;
    }
    drop_assumptions(inputs);
}

/// Removes the settings that came with the sample, so that none of them values a real bond.
pub fn drop_assumptions(inputs: &mut Inputs) {
    let is_samples = |key: &str, value: &str| SETTINGS.contains(&(key, value));
    inputs.settings.retain(|key, value| !is_samples(key, value));
}
