//! Results as people and programs take them: tables, CSV, JSON, a workbook and a printable page.

mod curl;
mod evaluation;
pub mod flat;
pub mod html;
pub mod json;
mod mathml;
pub mod printable;
pub mod provenance;
mod scope;
mod selection;
mod svg;
pub mod words;
pub mod workbook;

use std::io::{self, Write};

pub use evaluation::{Evaluation, Reader};

use crate::pace::Pace;

/// A form of output.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// Aligned columns for a terminal, then the diagnostics.
    Table,
    /// The result rows alone.
    Csv,
    /// The result object.
    Json,
    /// A workbook of inputs, settings, results and working, with the discounting in live formulas.
    Xlsx,
    /// A self-contained report that prints on A4.
    Html,
    /// The downloads that [`Method::Needs`](crate::Method::Needs) lists, for `curl -K`.
    Curl,
}

/// Writes an evaluation that [`Evaluation::for_reader`] has prepared for this format.
pub async fn write(
    evaluation: &Evaluation,
    format: Format,
    out: &mut dyn Write,
    pace: &Pace,
) -> io::Result<()> {
    match format {
        Format::Table => flat::write_text(evaluation, out),
        Format::Curl => curl::write(evaluation, out),
        Format::Json => json::write(evaluation, out, pace).await,
        Format::Csv => flat::write_csv(evaluation, out, pace).await,
        Format::Xlsx => {
            let bytes = workbook::write(evaluation, pace).await;
            out.write_all(&bytes.map_err(io::Error::other)?)
        }
        Format::Html => out.write_all(printable::write(evaluation, pace).await.as_bytes()),
    }
}
