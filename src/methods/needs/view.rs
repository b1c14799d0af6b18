//! The missing data, laid out: one row for each thing, and a table to fill in.

use std::sync::Arc;

use super::Needs;
use super::words::NeedsText;
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::document::{Block, Knobs, Label, Rows};
use crate::methods::Results;
use crate::model::Security;
use crate::tables::schema::securities::ISSUER;

impl Rows for Needs {
    fn columns(&self) -> Vec<Column> {
        vec![
            Column::new("id", Label::Security),
            Column::new("table", NeedsText::Table),
            Column::new("from", NeedsText::From),
            Column::new("to", NeedsText::To),
            Column::new("why", NeedsText::Why),
            Column::new("url", NeedsText::Url),
            Column::new("file", NeedsText::File),
        ]
    }

    fn count(&self) -> usize {
        self.needs.len()
    }

    fn row(&self, index: usize) -> Vec<Value> {
        let need = &self.needs[index];
        let download = need.download.as_ref();
        vec![
            need.id.as_ref().into(),
            Value::Named(need.table.name, need.table.into()),
            need.days.map(|days| days.first).into(),
            need.days.map(|days| days.last).into(),
            Value::words(need.why.clone()),
            download.map(|download| download.url.as_str()).into(),
            download.map(|download| download.file.as_str()).into(),
        ]
    }
}

impl Results for Needs {
    fn securities(&self) -> &[Arc<Security>] {
        &[]
    }

    fn is_about_securities(&self) -> bool {
        false
    }

    fn rows_open(&self) -> bool {
        false
    }

    fn issues(&self) -> Vec<Issue> {
        self.issues.clone()
    }

    fn trace(&self, _: &str) -> Trace {
        Trace::on()
    }

    fn detail(&self, _: &str, _: &Knobs) -> Vec<Block> {
        Vec::new()
    }

    fn overview(&self, _: &Knobs) -> Vec<Block> {
        self.totals().map(Block::Table).into_iter().collect()
    }

    /// Gives the table to fill in, which loads as it stands.
    fn totals(&self) -> Option<Table> {
        if self.to_fill_in.is_empty() {
            return None;
        }
        let row = |bond: &Arc<Security>| {
            vec![
                (&bond.id).into(),
                bond.record.text(ISSUER).into(),
                bond.industry.as_ref().into(),
                Value::Empty,
            ]
        };
        Some(Table {
            title: NeedsText::ToFillIn.into(),
            columns: vec![
                Column::new("id", Label::Security),
                Column::new("issuer", NeedsText::Issuer),
                Column::new("industry", NeedsText::Industry),
                Column::new("rating", NeedsText::Rating),
            ],
            rows: self.to_fill_in.iter().map(row).collect(),
        })
    }
}
