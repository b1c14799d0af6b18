//! The tables and columns that this method adds.

use super::{Field, Schema};

pub const SECURITY_FIELDS: &[Field] = &[];

pub static TABLES: &[&Schema] = &[];
