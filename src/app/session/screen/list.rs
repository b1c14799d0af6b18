//! The list of results: its visible rows with their marks, and the columns to show first.

use crate::app::session::protocol::{Attention, Heading, Line, Mark, MarketRows, Window};
use crate::app::session::{Run, Session};
use crate::diagnostics::{Column, Lang, Show, Value};
use crate::document::Rows;
use crate::methods::{Method, Results};
use crate::model::Case;

/// A column is as wide as its first rows need, so that it holds still while the list scrolls.
const MEASURED_ROWS: usize = 30;

impl Session {
    /// Lists the rows that pass the list's filters, in the order shown.
    pub(in crate::app::session) fn list_order(&mut self) -> Option<&[u32]> {
        let run = self.open_run()?.clone();
        let table = run.shown.results.as_deref()?.list();
        let name = |row: &[Value]| security_name(&run.shown.case, row);
        let focus = &mut self.focus;
        if focus.needs_attention_only {
            let exceptions = run.exceptions.in_order().iter();
            let rows = &mut exceptions.map(|one| one.row);
            return Some(focus.list.order_among(rows, &table, &name, focus.lang));
        }
        Some(focus.list.order(&table, &name, focus.lang))
    }

    /// Selects the row that is so many below the selected one, or as near to that as there is.
    pub(in crate::app::session) fn step_selection(&mut self, rows: i32) -> Option<()> {
        let shown = self.open_run()?.shown.clone();
        let results = shown.results.as_deref()?;
        let current = self.selected_position(results);
        let order = self.list_order()?;
        let wanted = match current {
            Some(position) => position.saturating_add_signed(rows as isize),
            None => (rows.max(1) - 1) as usize,
        };
        let row = *order.get(wanted).or(order.last())?;
        self.select(results.list().id(row as usize)?.to_string());
        Some(())
    }

    /// Finds the open row in the order shown.
    fn selected_position(&mut self, results: &dyn Results) -> Option<usize> {
        let row = self.focus.open_row(results)?;
        let mut order = self.list_order()?.iter();
        order.position(|&other| other as usize == row)
    }

    pub(super) fn list_window(&mut self, run: &Run) -> Option<Window> {
        let results = run.shown.results.as_deref()?;
        self.list_order()?;
        if std::mem::take(&mut self.focus.scrolls_to_selection)
            && let Some(position) = self.selected_position(results)
        {
            self.focus.list.bring_into_sight(position);
        }
        let focus = &mut self.focus;
        let lang = focus.lang;
        let open_row = focus.open_row(results);
        let market = market_rows(run, focus.shows_market);
        let shows_market = market.is_some_and(|market| market.is_shown);
        let table = results.list();
        let mut window = focus.list.window(table.count(), |index| {
            let row = table.row(index);
            let id = table.id(index).unwrap_or_default();
            let security = results.securities().get(index);
            Line {
                index,
                id: id.to_string(),
                note: security_name(&run.shown.case, &row),
                cells: row.iter().map(|value| value.show(lang)).collect(),
                mark: mark(run, &id, lang),
                level: results.level(&id).map(|level| level.number()),
                stands_out: shows_market && security.is_some_and(|one| one.is_held()),
                selected: open_row == Some(index),
                ..Line::default()
            }
        });
        window.columns = headings(&table, focus.method, lang);
        window.market = market;
        window.attention = Attention {
            count: run.exceptions.in_order().len(),
            is_on: focus.needs_attention_only,
        };
        Some(window)
    }
}

/// Names the security that a row of the list is about.
fn security_name(case: &Case, row: &[Value]) -> String {
    let Some(Value::Text(id)) = row.first() else {
        return String::new();
    };
    let name = case
        .security(id)
        .and_then(|security| security.name.as_deref());
    name.unwrap_or_default().to_owned()
}

fn mark(run: &Run, id: &str, lang: Lang) -> Option<Mark> {
    let (_, exception) = run.exceptions.find(id)?;
    let words = exception.message.as_ref().map(|text| text.words(lang));
    Some(Mark {
        concern: exception.concern,
        text: words.unwrap_or_default(),
    })
}

/// Describes the rows that are not held, if the list's filter decides whether they are shown.
fn market_rows(run: &Run, is_shown: bool) -> Option<MarketRows> {
    let all = run.whole.results.as_deref()?.securities();
    let listed = run.shown.results.as_deref()?.securities();
    let count = all.iter().filter(|security| !security.is_held()).count();
    // The setting `export.scope` can put every row in the list, whatever the filter says.
    let is_overruled = !is_shown && listed.len() == all.len();
    if count == 0 || is_overruled || !run.whole.case.has_positions() {
        return None;
    }
    Some(MarketRows { count, is_shown })
}

/// Names the columns that a reader wants first. With none named, they are wanted in their order.
fn main_columns(method: Method) -> &'static [&'static str] {
    match method {
        Method::Analytics => &[
            "clean_pct",
            "ytm_pct",
            "z_spread_bp",
            "duration_days",
            "dirty",
        ],
        Method::Ncc | Method::Nsd => &["clean_pct", "dirty", "spread_bp", "rule"],
        Method::Nav => &["value_rub", "clean_pct", "dirty", "quantity"],
        Method::Compare => &[
            "difference_rub",
            "difference_pct",
            "misstatement_rub",
            "book_pct",
            "ncc_pct",
            "nsd_pct",
            "nav_pct",
        ],
        Method::Needs => &["why"],
        Method::Stress | Method::Curve => &[],
    }
}

fn headings(table: &dyn Rows, method: Method, lang: Lang) -> Vec<Heading> {
    let measured = 0..table.count().min(MEASURED_ROWS);
    let rows: Vec<Vec<Value>> = measured.map(|index| table.row(index)).collect();
    let columns = table.columns();
    let ranked = ranked_columns(&columns, &rows, method);
    let heading = |(index, column): (usize, &Column)| {
        let widths = rows.iter().map(|row| row[index].show(lang).chars().count());
        Heading {
            label: column.label.words(lang),
            numeric: rows.iter().any(|row| row[index].number().is_some()),
            width: widths.max().unwrap_or(0),
            key: column.key.to_owned(),
            rank: ranked.iter().position(|&other| other == index),
            ..Heading::default()
        }
    };
    columns.iter().enumerate().map(heading).collect()
}

/// Lists the main columns, of which those that are empty in these rows come last.
fn ranked_columns(columns: &[Column], rows: &[Vec<Value>], method: Method) -> Vec<usize> {
    let index_of = |key: &&str| columns.iter().position(|column| column.key == *key);
    let main: Vec<usize> = match main_columns(method) {
        [] => (1..columns.len()).collect(),
        keys => keys.iter().filter_map(index_of).collect(),
    };
    let is_filled = |&index: &usize| rows.iter().any(|row| !matches!(row[index], Value::Empty));
    let (filled, empty): (Vec<usize>, Vec<usize>) = main.into_iter().partition(is_filled);
    [filled, empty].concat()
}
