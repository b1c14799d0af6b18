//! The case's tables by what they are for, and the files that gave less than they hold.

use super::sheet_cards::dates_covered;
use crate::app::entry_words::Panel;
use crate::app::session::Session;
use crate::app::session::protocol::{DataPanel, Mention, SourceCard, TableCard, TableGroup};
use crate::diagnostics::{Message, Severity};
use crate::inputs::{Mapping, Source};
use crate::methods::{all_tables, table_named};
use crate::tables::Sheet;
use crate::tables::schema::Schema;

const HOLDINGS: &[&str] = &["positions", "accounts", "deposits"];
const TERMS: &[&str] = &["securities", "flows", "ratings", "conversions"];
const ASSUMPTIONS: &[&str] = &[
    "scenarios",
    "rating_spreads",
    "expert_adjustments",
    "expert_spreads",
    "analogues",
    "nsd_index_map",
];

impl Session {
    pub(super) fn data_panel(&self) -> DataPanel {
        let lang = self.focus.lang;
        let named = |names: &[&str]| names.iter().filter_map(|name| table_named(name)).collect();
        let others = [HOLDINGS, TERMS, ASSUMPTIONS].concat();
        let market = all_tables().filter(|table| !others.contains(&table.name));
        let groups = [
            self.table_group(Panel::Holdings, named(HOLDINGS)),
            self.table_group(Panel::Terms, named(TERMS)),
            self.table_group(Panel::Market, market.collect()),
            self.table_group(Panel::Assumptions, named(ASSUMPTIONS)),
        ];
        let mention = |mapping: &Mapping| Mention {
            file: mapping.worksheet.clone(),
            text: table_named(&mapping.table).map_or(String::new(), |table| table.words(lang)),
        };
        DataPanel {
            groups: groups.into(),
            empty_sources: self.empty_source_cards(),
            offers: self.offer_mentions(),
            mappings: self.inputs().mappings.iter().map(mention).collect(),
        }
    }

    fn table_group(&self, title: Panel, tables: Vec<&'static Schema>) -> TableGroup {
        let cards = tables.into_iter().filter_map(|one| self.table_card(one));
        TableGroup {
            title: title.words(self.focus.lang),
            tables: cards.collect(),
        }
    }

    fn table_card(&self, table: &'static Schema) -> Option<TableCard> {
        let all = self.inputs().each_sheet().map(|sheet| &**sheet).enumerate();
        let (indices, sheets): (Vec<usize>, Vec<&Sheet>) =
            all.filter(|(_, sheet)| sheet.schema == table).unzip();
        if sheets.is_empty() {
            return None;
        }
        Some(TableCard {
            title: table.words(self.focus.lang),
            rows: sheets.iter().map(|sheet| sheet.len()).sum(),
            dates: dates_covered(&sheets, self.focus.lang),
            sheets: indices,
        })
    }

    fn empty_source_cards(&self) -> Vec<SourceCard> {
        let card = |(index, source): (usize, &Source)| {
            let reasons = source
                .all_issues()
                .filter(|issue| issue.severity != Severity::Note);
            SourceCard {
                source: index,
                name: source.name.clone(),
                is_refused: source.refusal.is_some(),
                reasons: reasons
                    .map(|issue| issue.message.words(self.focus.lang))
                    .collect(),
            }
        };
        let sources = self.inputs().sources.iter().enumerate();
        sources
            .filter(|(_, source)| source.sheets.is_empty())
            .map(card)
            .collect()
    }
}
