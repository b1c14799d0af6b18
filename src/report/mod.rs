//! Results as people and programs take them: tables, CSV, JSON, a workbook and a printable page.

pub mod chart;
pub mod document;
pub mod explain;
pub mod flat;
pub mod html;
pub mod json;
mod mathml;
pub mod printable;
pub mod selection;
pub mod views;
pub mod workbook;
