//! The columns of `securities` that the method reads for itself.

use crate::model::{Security, Text};
use crate::tables::schema::securities;

/// What a security's row says for NSD's method. A blank flag means no.
pub struct SecurityColumns {
    /// E4.4.1: the company that a eurobond's money goes to.
    pub borrower: Option<Text>,
    /// §6.1: every option is weighed, and not only the nearest.
    pub all_options: bool,
    /// §6.7.
    pub subordinated: bool,
    pub defaulted: bool,
}

impl SecurityColumns {
    pub fn read(security: &Security) -> Self {
        let row = &security.record;
        Self {
            borrower: row.text(securities::BORROWER).cloned(),
            all_options: row.flag(securities::ALL_OPTIONS).unwrap_or(false),
            subordinated: row.flag(securities::SUBORDINATED).unwrap_or(false),
            defaulted: row.flag(securities::DEFAULTED).unwrap_or(false),
        }
    }
}
