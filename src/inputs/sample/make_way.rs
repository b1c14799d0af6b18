//! How the sample makes way for the user's own data.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{DAY, curve_name};
use crate::inputs::Inputs;
use crate::inputs::sheets::filter_rows;
use crate::tables::Sheet;
use crate::tables::schema::{CURVES, FLOWS, SECURITIES};

/// Removes as much of the sample as these new sheets replace.
///
/// New securities remove the whole sample, so that no real bond is valued on invented data. A new
/// curve removes the sample's curve of that name. Any other table joins the sample.
pub fn make_way(inputs: &mut Inputs, new: &[Arc<Sheet>]) {
    if !inputs.has_sample() {
        return;
    }
    let has_securities = |sheet: &Arc<Sheet>| sheet.schema == &SECURITIES || sheet.schema == &FLOWS;
    if new.iter().any(has_securities) {
        remove_sample(inputs);
    } else {
        remove_curves(inputs, &curve_names(new));
    }
}

fn remove_sample(inputs: &mut Inputs) {
    inputs.sources.retain(|source| !source.is_sample());
    if inputs.saved_date == Some(DAY) {
        inputs.saved_date = None;
    }
}

fn curve_names(sheets: &[Arc<Sheet>]) -> BTreeSet<String> {
    let curves = sheets.iter().filter(|sheet| sheet.schema == &CURVES);
    curves
        .flat_map(|sheet| (0..sheet.len()).map(|row| curve_name(sheet, row)))
        .collect()
}

fn remove_curves(inputs: &mut Inputs, names: &BTreeSet<String>) {
    if names.is_empty() {
        return;
    }
    for sample in inputs
        .sources
        .iter_mut()
        .filter(|source| source.is_sample())
    {
        for sheet in sample
            .sheets
            .iter_mut()
            .filter(|sheet| sheet.schema == &CURVES)
        {
            *sheet = filter_rows(sheet, |row| !names.contains(&curve_name(sheet, row))).into();
        }
        sample.sheets.retain(|sheet| !sheet.is_empty());
    }
    inputs
        .sources
        .retain(|source| !(source.is_sample() && source.sheets.is_empty()));
}
