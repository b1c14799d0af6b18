//! The first worksheet of our own workbook of results, which the export writes and the importer knows.

use crate::diagnostics::{Lang, Message};

/// The worksheet's name. Workbooks that users already have are recognised by it, so it must not change.
#[derive(Debug)]
pub struct CoverSheet;

impl CoverSheet {
    const ENGLISH: &str = "About";
    const RUSSIAN: &str = "Сведения";

    pub fn is_named(name: &str) -> bool {
        name == Self::ENGLISH || name == Self::RUSSIAN
    }
}

impl Message for CoverSheet {
    fn words(&self, lang: Lang) -> String {
        lang.pick(Self::ENGLISH, Self::RUSSIAN).to_owned()
    }
}
