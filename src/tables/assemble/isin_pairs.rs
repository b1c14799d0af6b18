//! The securities that go by both a code and an ISIN.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::rows::{Cells, rows_in, sheets_of};
use crate::model::Text;
use crate::pace::Pace;
use crate::tables::Sheet;
use crate::tables::schema::SECURITIES;
use crate::tables::schema::securities::{ID, ISIN};

#[derive(Debug, Default)]
pub struct IsinPairs {
    /// For a code, its ISIN, and for an ISIN, its code. `None` where there are several.
    partners: FxHashMap<Text, Option<Text>>,
}

impl IsinPairs {
    pub async fn gather(sheets: &[Arc<Sheet>], pace: &Pace) -> Self {
        let mut pairs = Self::default();
        let with_isin = sheets_of(sheets, &SECURITIES).filter(|sheet| sheet.has_column(ISIN));
        for row in with_isin.flat_map(rows_in) {
            pace.every(2048, row.index, row.sheet.len()).await;
            if let Some(code) = row.text(ID)
                && let Some(isin) = row.text(ISIN)
                && code != isin
            {
                pairs.add(code, isin);
                pairs.add(isin, code);
            }
        }
        pairs
    }

    fn add(&mut self, name: &Text, partner: &Text) {
        let entry = self.partners.entry(name.clone());
        let known = entry.or_insert_with(|| Some(partner.clone()));
        if known.as_ref() != Some(partner) {
            *known = None;
        }
    }

    /// The ISIN of a code or the code of an ISIN, if each belongs to the other alone.
    pub fn other_name(&self, name: &Text) -> Option<&Text> {
        let other = self.partners.get(name)?.as_ref()?;
        let back = self.partners.get(other)?.as_ref()?;
        if back == name { Some(other) } else { None }
    }
}
