//! What a view shows, as data. The page, the report and the workbook draw the same things.

mod block;
pub mod chart;
mod flows_chart;
mod key_rates;
mod labels;
mod rows;

pub use block::{Block, Branch, Control, Figure, Fork, Knobs, Route};
pub use flows_chart::flows_chart;
pub use key_rates::{KEY_TENORS, key_rate_columns};
pub use labels::Label;
pub use rows::Rows;
