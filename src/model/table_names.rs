//! The input tables that the model's own errors ask for. `tables::schema` has their columns.

use crate::diagnostics::TableName;

pub const FLOWS: TableName = TableName("flows");
pub const CURVES: TableName = TableName("curves");
