//! Edits of the grid, which name their rows in the order shown.

use fairbond::internal::protocol::{CellRange, Command, Edit, Look, Pane};

use super::Page;

const DIRTY: usize = 4;

pub fn cells(top: usize, left: usize, height: usize, width: usize) -> CellRange {
    CellRange {
        top,
        left,
        height,
        width,
    }
}

impl Page {
    pub fn put(&mut self, range: CellRange, text: &str) {
        let text = text.into();
        self.edit(Edit::Cells { range, text });
    }

    fn column(&self, index: usize) -> Vec<&str> {
        let lines = self.grid.lines.iter();
        lines.map(|line| line.cells[index].as_str()).collect()
    }

    fn copy(&mut self, range: CellRange) -> String {
        self.send(Command::CopyCells(range));
        String::from_utf8(std::mem::take(&mut self.file)).unwrap()
    }
}

/// Its rows are B at 500, C at 625 and A at 800.
fn sorted_by_price() -> Page {
    let mut page = Page::with_bonds();
    page.look(Look::OpenSheet(Some(0)));
    page.look(Look::Sort {
        pane: Pane::Grid,
        column: DIRTY,
    });
    page
}

fn prices(page: &mut Page) -> [f64; 3] {
    let results = page.results();
    ["A", "B", "C"].map(|id| results.number(id, "dirty"))
}

#[test]
fn an_edit_of_a_sorted_grid_changes_the_row_shown_which_stays_in_place() {
    let mut page = sorted_by_price();
    page.put(cells(0, DIRTY, 1, 1), "900");
    page.put(cells(1, DIRTY, 1, 1), "200\r\n100\r\n");
    assert_eq!(prices(&mut page), [100.0, 900.0, 200.0]);
    assert_eq!(page.column(0), ["B", "C", "A"]);
    page.send(Command::Undo);
    assert_eq!(prices(&mut page), [800.0, 900.0, 625.0]);
}

#[test]
fn a_lone_cell_fills_a_range_and_a_blank_clears_it() {
    let mut page = sorted_by_price();
    page.put(cells(0, DIRTY, 2, 1), "700\n");
    assert_eq!(prices(&mut page), [800.0, 700.0, 700.0]);
    page.put(cells(1, DIRTY - 1, 2, 2), "");
    assert_eq!(page.column(DIRTY), ["700", "", ""]);
    assert_eq!(page.column(DIRTY - 1), ["0", "", ""]);
}

#[test]
fn a_paste_adds_rows_and_is_refused_past_the_last_column() {
    let mut page = sorted_by_price();
    page.put(cells(0, DIRTY, 1, 1), "1\t2");
    assert!(
        page.notices[0]
            .text
            .contains("past the table’s last column")
    );
    assert_eq!(prices(&mut page), [800.0, 500.0, 625.0]);
    page.put(cells(2, 0, 1, 1), "A\nD");
    assert_eq!(page.column(0), ["B", "C", "A", "D"]);
}

#[test]
fn a_copied_range_pastes_back_as_it_was() {
    let mut page = sorted_by_price();
    assert_eq!(page.copy(cells(0, DIRTY - 1, 2, 2)), "0\t500\n0\t625\n");
    for text in ["ООО \"Альфа\"", ""] {
        page.put(cells(0, 0, 1, 1), text);
        let copied = page.copy(cells(0, 0, 1, 1));
        page.put(cells(1, 0, 1, 1), &copied);
        assert_eq!(page.column(0), [text, text, "A"]);
    }
}

#[test]
fn the_selected_rows_of_a_sorted_grid_are_removed() {
    let mut page = sorted_by_price();
    page.edit(Edit::RemoveRows(cells(1, 0, 2, 1)));
    assert_eq!(page.ids(), ["B"]);
}

#[test]
fn an_edited_source_is_marked_in_the_saved_case_until_the_edit_is_undone() {
    let mut page = sorted_by_price();
    let is_marked = |page: &mut Page| page.save().contains("\"edited\"");
    assert!(!is_marked(&mut page));
    page.put(cells(0, DIRTY, 1, 1), "900");
    assert!(is_marked(&mut page));
    page.send(Command::Undo);
    assert!(!is_marked(&mut page));
}

#[test]
fn a_paste_past_the_rows_of_a_filter_is_refused() {
    let mut page = sorted_by_price();
    page.look(Look::Filter {
        pane: Pane::Grid,
        text: "C".into(),
    });
    page.put(cells(0, DIRTY, 1, 1), "900\n901\n902\n903");
    assert_eq!(prices(&mut page), [800.0, 500.0, 625.0]);
}
