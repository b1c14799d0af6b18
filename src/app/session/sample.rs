//! The sample's place in the page: it is there at first, and makes way for the user's own data.

use std::sync::Arc;

use super::edit::{headed, keep_rows};
use crate::app::words::Said;
use crate::diagnostics::{Lang, Message};
use crate::inputs::Inputs;
use crate::methods::all_tables;
use crate::model::security::ROUBLE;
use crate::tables::schema::{CURVES, FLOWS, SECURITIES};
use crate::tables::{Cell, Sheet};

/// Its sheets are known by their source's name, which a saved case keeps.
pub fn inputs(lang: Lang) -> Inputs {
    let mut inputs = crate::inputs::sample::inputs();
    let (parts, source) = (
        std::mem::take(&mut inputs.sheets),
        Said::SampleSource.words(lang),
    );
    // One sheet a table, but a curve's parameters and its points have no columns in common.
    for (table, parameters) in all_tables().flat_map(|table| [(table, true), (table, false)]) {
        let own = || {
            parts
                .iter()
                .filter(|part| part.schema == table && part.column("B1").is_some() == parameters)
        };
        let fields: Vec<&str> = table
            .fields()
            .map(|field| field.name)
            .filter(|name| own().any(|part| part.column(*name).is_some()))
            .collect();
        let mut sheet = Sheet::new(table, &source, &fields);
        for (line, (part, row)) in
            (1..).zip(own().flat_map(|part| (0..part.len()).map(move |row| (part, row))))
        {
            sheet.push(
                line,
                fields.iter().map(|name| part.cell(row, *name).clone()),
            );
        }
        headed(&mut sheet, lang);
        inputs
            .sheets
            .extend((!sheet.is_empty()).then(|| sheet.into()));
    }
    inputs.sources.clear();
    inputs
}

pub fn is_sample(sheet: &Sheet) -> bool {
    [Lang::En, Lang::Ru]
        .iter()
        .any(|&lang| *sheet.source == Said::SampleSource.words(lang))
}

fn curve_name(sheet: &Sheet, row: usize) -> String {
    if let Cell::Text(name) = sheet.cell(row, "curve") {
        name.to_uppercase()
    } else {
        ROUBLE.to_owned()
    }
}

/// The sample's one real curve: the exchange's, on the sample's date.
pub fn real_curve(lang: Lang) -> Option<Sheet> {
    let sample = inputs(lang);
    let on_the_day = sample.date.map(Cell::Date)?;
    let real = |sheet: &Arc<Sheet>| {
        keep_rows(sheet, |row| {
            curve_name(sheet, row) == ROUBLE && *sheet.cell(row, "date") == on_the_day
        })
    };
    let sheet = sample
        .sheets
        .iter()
        .filter(|sheet| sheet.schema == &CURVES)
        .map(real)
        .find(|sheet| !sheet.is_empty())?;
    Some(Sheet {
        source: Said::ExchangeCurve.words(lang).into(),
        ..sheet
    })
}

/// Whether these sheets bring securities of their own, so that the sample must go.
pub fn displace(new: &[Arc<Sheet>]) -> bool {
    new.iter()
        .any(|sheet| sheet.schema == &SECURITIES || sheet.schema == &FLOWS)
}

/// New securities remove the whole sample, so that no real bond is valued on invented data. A new curve
/// removes the sample's of that name. Anything else joins the sample. Returns whether the sample went.
pub fn make_way(inputs: &mut Inputs, new: &[Arc<Sheet>]) -> bool {
    if !inputs.sheets.iter().any(|sheet| is_sample(sheet)) {
        return false;
    }
    if displace(new) {
        let sample = crate::inputs::sample::inputs();
        inputs.sheets.retain(|sheet| !is_sample(sheet));
        inputs
            .settings
            .retain(|key, value| sample.settings.get(key) != Some(value));
        inputs.date = inputs.date.filter(|&date| Some(date) != sample.date);
        return true;
    }
    let curves = new.iter().filter(|sheet| sheet.schema == &CURVES);
    let names: std::collections::BTreeSet<String> = curves
        .flat_map(|sheet| (0..sheet.len()).map(|row| curve_name(sheet, row)))
        .collect();
    for sheet in inputs
        .sheets
        .iter_mut()
        .filter(|sheet| !names.is_empty() && sheet.schema == &CURVES && is_sample(sheet))
    {
        *sheet = Arc::new(keep_rows(sheet, |row| {
            !names.contains(&curve_name(sheet, row))
        }));
    }
    inputs
        .sheets
        .retain(|sheet| !sheet.is_empty() || !is_sample(sheet));
    false
}
