//! Tables as HTML.

use super::{Html, Medium, escape, put};
use crate::diagnostics::{Table, Value};
use crate::document::Block;
use crate::export::flat::clipboard_text;
use crate::export::words::Word;

/// A table with more columns than this is set smaller on paper.
const ROOMY_COLUMNS: usize = 7;
/// A table with more columns than this is printed in parts.
const PRINTED_COLUMNS: usize = 9;
/// A table of figures with no more columns than this does not fill the page's width.
const NARROW_COLUMNS: usize = 3;

const TABLE_END: &str = "</table></div></div>";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Align {
    Left,
    Right,
}

impl Align {
    fn attribute(self) -> &'static str {
        match self {
            Self::Left => "",
            Self::Right => r#" class="n""#,
        }
    }
}

/// Aligns each column: to the right if it has any number.
fn alignments(table: &Table) -> Vec<Align> {
    let align = |column: usize| {
        let mut cells = table.rows.iter().filter_map(|row| row.get(column));
        if cells.any(|cell| cell.number().is_some()) {
            Align::Right
        } else {
            Align::Left
        }
    };
    (0..table.columns.len()).map(align).collect()
}

fn is_narrow(table: &Table) -> bool {
    let is_text = |value: &Value| matches!(value, Value::Words(_) | Value::Text(_));
    table.columns.len() <= NARROW_COLUMNS && !table.rows.iter().flatten().any(is_text)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum RowKind {
    Plain,
    /// Its first cell is a button that opens the row below.
    Opening,
}

impl Html {
    pub fn table(&mut self, table: &Table) {
        match self.medium {
            Medium::Screen => self.table_with_footer(table, None),
            Medium::Paper => self.table_in_parts(table, PRINTED_COLUMNS),
        }
    }

    /// Prints a table without its empty columns, in even parts that each repeat the first column.
    pub fn table_in_parts(&mut self, table: &Table, most_columns: usize) {
        let is_used = |&column: &usize| {
            let mut cells = table.rows.iter().filter_map(|row| row.get(column));
            cells.any(|cell| !matches!(cell, Value::Empty))
        };
        let all = 1..table.columns.len();
        let used: Vec<usize> = if table.columns.len() > ROOMY_COLUMNS {
            all.filter(is_used).collect()
        } else {
            all.collect()
        };
        if used.is_empty() {
            return self.table_with_footer(table, None);
        }
        let part_count = used.len().div_ceil(most_columns - 1);
        for part in used.chunks(used.len().div_ceil(part_count)) {
            self.table_with_footer(&table.with_columns(&[&[0], part].concat()), None);
        }
    }

    /// Writes a table. `footer` is a last row, such as a total.
    pub fn table_with_footer(&mut self, table: &Table, footer: Option<&[Value]>) {
        let alignments = alignments(table);
        self.open_table(table, &alignments);
        for row in &table.rows {
            self.row(row, &alignments, RowKind::Plain);
        }
        self.out.push_str("</tbody>");
        if let Some(footer) = footer {
            self.out.push_str("<tfoot>");
            self.row(footer, &alignments, RowKind::Plain);
            self.out.push_str("</tfoot>");
        }
        self.out.push_str(TABLE_END);
    }

    /// Writes a table whose rows open in place on screen. On paper the rows stand alone, and the
    /// report prints their insides later.
    pub(super) fn lines(&mut self, table: &Table, insides: &[Vec<Block>]) {
        if self.medium == Medium::Paper {
            self.table(table);
            return;
        }
        let alignments = alignments(table);
        let width = table.columns.len();
        self.open_table(table, &alignments);
        for (index, row) in table.rows.iter().enumerate() {
            let inside = insides.get(index).map(Vec::as_slice).unwrap_or_default();
            if inside.is_empty() {
                self.row(row, &alignments, RowKind::Plain);
                continue;
            }
            self.row(row, &alignments, RowKind::Opening);
            put!(
                self.out,
                r#"<tr class="inside" hidden><td colspan="{width}"><div>"#
            );
            self.blocks(inside);
            self.out.push_str("</div></td></tr>");
        }
        self.out.push_str("</tbody>");
        self.out.push_str(TABLE_END);
    }

    /// Writes the caption and the header, and opens the body.
    fn open_table(&mut self, table: &Table, alignments: &[Align]) {
        let title = self.escaped(&table.title);
        let narrow = if is_narrow(table) { " narrow" } else { "" };
        put!(
            self.out,
            r#"<div class="table{narrow}"><p class="caption"><span>{title}</span>"#
        );
        if self.medium == Medium::Screen {
            self.copy_button(table);
        }
        self.out
            .push_str(r#"</p><div class="scroll" tabindex="0">"#);
        let is_wide = table.columns.len() > ROOMY_COLUMNS;
        let class = if is_wide { "wide" } else { "" };
        put!(
            self.out,
            r#"<table class="{class}" aria-label="{title}"><thead><tr>"#
        );
        for (column, align) in table.columns.iter().zip(alignments) {
            let heading = self.escaped(&column.label);
            put!(
                self.out,
                r#"<th scope="col"{}>{heading}</th>"#,
                align.attribute()
            );
        }
        self.out.push_str("</tr></thead><tbody>");
    }

    fn copy_button(&mut self, table: &Table) {
        let text = escape(&clipboard_text(table, self.lang));
        let label = self.escaped(&Word::Copy);
        put!(
            self.out,
            r#"<button type="button" class="quiet" data-copy="{text}">{label}</button>"#
        );
    }

    fn row(&mut self, row: &[Value], alignments: &[Align], kind: RowKind) {
        self.out.push_str(match kind {
            RowKind::Plain => "<tr>",
            RowKind::Opening => r#"<tr class="opens">"#,
        });
        for (index, (value, align)) in row.iter().zip(alignments).enumerate() {
            let mut content = self.escaped(value);
            if kind == RowKind::Opening && index == 0 {
                content = format!(
                    r#"<button type="button" class="opener" aria-expanded="false">{content}</button>"#
                );
            }
            let class = match (value, align) {
                (Value::Date(_), Align::Left) => r#" class="date""#,
                _ => align.attribute(),
            };
            put!(self.out, "<td{class}>{content}</td>");
        }
        self.out.push_str("</tr>");
    }
}
