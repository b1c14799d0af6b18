//! Results as people and programs take them: tables, CSV, JSON, a workbook and a printable page.

pub mod chart;
pub mod document;
pub mod flat;
pub mod json;
pub mod views;
