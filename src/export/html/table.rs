//! Tables as HTML.

use super::{Html, Medium, escape, put};
use crate::diagnostics::{Table, Value};
use crate::document::Block;
use crate::export::flat::clipboard;
use crate::export::words::Word;

/// A table with more columns than this is set smaller on paper.
const ROOMY_COLUMNS: usize = 8;

fn numeric(table: &Table) -> Vec<bool> {
    let has_number = |column: usize| {
        table
            .rows
            .iter()
            .any(|row| row.get(column).and_then(Value::number).is_some())
    };
    (0..table.columns.len()).map(has_number).collect()
}

impl Html {
    pub fn table(&mut self, table: &Table) {
        self.captioned(table, None);
    }

    /// `footer` is a last row, such as a total.
    pub(super) fn captioned(&mut self, table: &Table, footer: Option<&[Value]>) {
        let numeric = self.open_table(table);
        for row in &table.rows {
            self.row(row, &numeric, false);
        }
        self.out.push_str("</tbody>");
        if let Some(footer) = footer {
            self.out.push_str("<tfoot>");
            self.row(footer, &numeric, false);
            self.out.push_str("</tfoot>");
        }
        self.out.push_str("</table></div></div>");
    }

    /// On screen each row opens in place. On paper the rows stand alone, and the report places their insides.
    pub(super) fn lines(&mut self, table: &Table, inside: &[Vec<Block>]) {
        if self.medium == Medium::Paper {
            return self.table(table);
        }
        let numeric = self.open_table(table);
        for (place, row) in table.rows.iter().enumerate() {
            let blocks = inside.get(place).filter(|blocks| !blocks.is_empty());
            self.row(row, &numeric, blocks.is_some());
            if let Some(blocks) = blocks {
                put!(
                    self.out,
                    r#"<tr class="inside" hidden><td colspan="{}"><div>"#,
                    numeric.len()
                );
                self.blocks(blocks);
                self.out.push_str("</div></td></tr>");
            }
        }
        self.out.push_str("</tbody></table></div></div>");
    }

    fn open_table(&mut self, table: &Table) -> Vec<bool> {
        let title = self.say(&table.title);
        let narrow = table.columns.len() <= 3
            && table
                .rows
                .iter()
                .flatten()
                .all(|value| !matches!(value, Value::Words(_) | Value::Text(_)));
        let narrow = if narrow { " narrow" } else { "" };
        put!(
            self.out,
            r#"<div class="table{narrow}"><p class="caption"><span>{title}</span>"#
        );
        if self.medium == Medium::Screen {
            let (text, label) = (escape(&clipboard(table, self.lang)), self.say(&Word::Copy));
            put!(
                self.out,
                r#"<button type="button" class="quiet" data-copy="{text}">{label}</button>"#
            );
        }
        let class = if table.columns.len() > ROOMY_COLUMNS {
            "wide"
        } else {
            ""
        };
        put!(
            self.out,
            r#"</p><div class="scroll" tabindex="0"><table class="{class}" aria-label="{title}"><thead><tr>"#
        );
        let numeric = numeric(table);
        for (column, &right) in table.columns.iter().zip(&numeric) {
            put!(
                self.out,
                r#"<th scope="col"{}>{}</th>"#,
                align(right),
                self.say(&column.label)
            );
        }
        self.out.push_str("</tr></thead><tbody>");
        numeric
    }

    fn row(&mut self, row: &[Value], numeric: &[bool], opens: bool) {
        self.out.push_str(if opens {
            r#"<tr class="opens">"#
        } else {
            "<tr>"
        });
        for (place, (value, &right)) in row.iter().zip(numeric).enumerate() {
            let mut text = self.say(value);
            if opens && place == 0 {
                text = format!(
                    r#"<button type="button" class="opener" aria-expanded="false">{text}</button>"#
                );
            }
            let class = if matches!(value, Value::Date(_)) && !right {
                r#" class="date""#
            } else {
                align(right)
            };
            put!(self.out, "<td{class}>{text}</td>");
        }
        self.out.push_str("</tr>");
    }
}

fn align(right: bool) -> &'static str {
    if right { r#" class="n""# } else { "" }
}
