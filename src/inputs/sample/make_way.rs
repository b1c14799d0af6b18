//! How the sample makes way for the user's own data.

use std::sync::Arc;

use super::DAY;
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
}
