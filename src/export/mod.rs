//! Results as people and programs take them: tables, CSV, JSON, a workbook and a printable page.

pub mod flat;
pub mod html;
pub mod json;
mod mathml;
pub mod printable;
pub mod selection;
mod svg;
pub mod words;
pub mod workbook;
