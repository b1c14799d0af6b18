//! The securities that go by both a code and an ISIN, or by a FIGI too.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::rows::{Cells, rows_in, sheets_of};
use crate::model::Text;
use crate::pace::Pace;
use crate::tables::Sheet;
use crate::tables::schema::SECURITIES;
use crate::tables::schema::securities::{FIGI, ID, ISIN};

#[derive(Debug, Default)]
pub struct IsinPairs {
    /// For a code, its ISIN, and for an ISIN, its code. `None` where there are several.
    partners: FxHashMap<Text, Option<Text>>,
    figis_by_code: FxHashMap<Text, Text>,
}

impl IsinPairs {
    pub async fn gather(sheets: &[Arc<Sheet>], pace: &Pace) -> Self {
        let mut pairs = Self::default();
        let has_names = |sheet: &&Sheet| sheet.has_column(ISIN) || sheet.has_column(FIGI);
        for row in sheets_of(sheets, &SECURITIES)
            .filter(has_names)
            .flat_map(rows_in)
        {
            pace.every(2048, row.index, row.sheet.len()).await;
            if let Some(code) = row.text(ID)
                && let Some(isin) = row.text(ISIN)
                && code != isin
            {
                pairs.add(code, isin);
                pairs.add(isin, code);
            }
            if let Some((code, figi)) = row.text(ID).zip(row.text(FIGI)) {
                pairs.figis_by_code.insert(code.clone(), figi.clone());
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

    /// The FIGI of the security that has this code or ISIN.
    pub fn figi(&self, name: &Text) -> Option<&Text> {
        let of_other_name = || self.figis_by_code.get(self.other_name(name)?);
        self.figis_by_code.get(name).or_else(of_other_name)
    }

    /// The ISIN of a code or the code of an ISIN, if each belongs to the other alone.
    pub fn other_name(&self, name: &Text) -> Option<&Text> {
        let other = self.partners.get(name)?.as_ref()?;
        let back = self.partners.get(other)?.as_ref()?;
        if back == name { Some(other) } else { None }
    }
}
