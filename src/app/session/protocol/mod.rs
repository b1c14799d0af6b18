//! What the page and its engine say to each other. Everything here survives `postMessage`.

use serde::{Deserialize, Serialize};

/// Gives each item the derives that a message needs.
macro_rules! messages {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        $item
    )*};
}

// These follow the macro, which they use.
mod commands;
mod entry;
mod frame;
mod replies;

pub use commands::*;
pub use entry::*;
pub use frame::*;
pub use replies::*;

/// The rows of a table that are drawn at once, until the page says how many fit.
pub const LIST_ROWS: usize = 10;

messages! {
    pub struct File {
        pub name: String,
        #[serde(with = "serde_bytes")]
        pub bytes: Vec<u8>,
    }

    /// What was typed into the column of this name.
    pub struct TypedCell {
        pub column: String,
        pub text: String,
    }

    /// One option of a drop-down list or a question.
    pub struct Choice {
        pub value: String,
        pub label: String,
    }

    #[derive(Copy, Eq)]
    pub enum Pane {
        List,
        Grid,
    }
}

impl Choice {
    pub fn new(value: &str, label: String) -> Self {
        let value = value.to_owned();
        Self { value, label }
    }
}

impl TypedCell {
    pub fn new(column: &str, text: &str) -> Self {
        Self {
            column: column.to_owned(),
            text: text.to_owned(),
        }
    }
}
