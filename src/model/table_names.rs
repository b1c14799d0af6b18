//! The input tables that the model's own errors ask for. `tables::schema` has their columns.

use crate::diagnostics::TableName;

pub const FLOWS: TableName = TableName("flows");
pub const FIXINGS: TableName = TableName("fixings");
pub const KEY_RATES: TableName = TableName("key_rates");
pub const CALENDAR: TableName = TableName("calendar");
pub const QUOTES: TableName = TableName("quotes");
pub const CURVES: TableName = TableName("curves");
