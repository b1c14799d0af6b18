//! The mapping dialogue, and the mappings that a case keeps.

use fairbond::internal::protocol::{Command, Edit, Form, Look, MappingForm, MappingStep, RowRange};

use super::Page;

const MARCH: &str = "Справка\nЧто;Где;Штук на 31.03\nA;тут;7\nB;там;9\n\nПодпись;Иванов;1";
/// Its table starts lower, is longer, and has its columns in another order.
const APRIL: &str =
    "Справка\nза апрель\nШтук на 30.04;Что;Где\n1;A;тут\n2;B;там\n3;C;там\n\n1;Подпись;Иванов";

impl Page {
    fn mapping(&self) -> &MappingForm {
        match self.question.as_ref().map(|question| &question.form) {
            Some(Form::Mapping(form)) => form,
            other => panic!("no mapping is asked for: {other:?}"),
        }
    }

    fn load_as(&mut self, table: &str, columns: &[&str]) {
        self.send(Command::Map(MappingStep::Load {
            table: table.into(),
            columns: columns.iter().map(|&name| name.into()).collect(),
        }));
    }

    fn rows_of_sheet(&mut self, sheet: usize) -> Vec<String> {
        self.look(Look::OpenSheet(Some(sheet)));
        let lines = self.grid.lines.iter();
        lines.map(|line| line.cells.join(" ")).collect()
    }
}

fn rows(header: u32, last: u32) -> RowRange {
    RowRange {
        header: Some(header),
        first: header + 1,
        last: Some(last),
    }
}

fn with_march() -> Page {
    let mut page = Page::with_bonds();
    page.import(&[("march.csv", MARCH)]);
    page.send(Command::Map(MappingStep::Rows(rows(2, 4))));
    assert_eq!(page.mapping().header, ["Что", "Где", "Штук на 31.03"]);
    page.load_as("positions", &["id", "", "quantity"]);
    page
}

#[test]
fn a_mapping_and_its_table_are_one_step_of_undo() {
    let mut page = with_march();
    assert_eq!(page.rows_of_sheet(2), ["A 7", "B 9"]);
    assert_eq!(page.shell.data.mappings.len(), 1);
    page.send(Command::Undo);
    assert!(page.shell.data.mappings.is_empty() && page.shell.sheets.len() == 2);
}

#[test]
fn a_reopened_case_offers_its_mapping_for_the_next_file_of_that_shape() {
    let mut first = with_march();
    first.edit(Edit::RemoveSheet { sheet: 2 });
    let mut page = Page::new();
    page.import(&[("case.json", &first.save())]);
    page.import(&[("april.csv", APRIL)]);
    let offered = page.mapping();
    assert_eq!(offered.recalled_from.as_deref(), Some("march.csv"));
    assert_eq!((offered.rows, &*offered.table), (rows(3, 6), "positions"));
    assert_eq!(offered.columns, ["quantity", "id", ""]);
    page.load_as("positions", &["quantity", "id", ""]);
    assert_eq!(page.rows_of_sheet(2), ["1 A", "2 B", "3 C"]);
}

#[test]
fn a_mapping_is_not_offered_for_another_shape_or_once_forgotten() {
    let mut page = with_march();
    page.import(&[("other.csv", "Что;Где;Почём\nA;тут;7\nB;там;9")]);
    assert_eq!(page.mapping().recalled_from, None);
    page.send(Command::Cancel);
    page.edit(Edit::ForgetMapping(0));
    page.import(&[("april.csv", APRIL)]);
    assert_eq!(page.mapping().recalled_from, None);
}

#[test]
fn tables_that_were_left_out_are_taken_up_and_the_others_keep_their_edits() {
    let text =
        "id;quantity\nA;7\n\nКогда;Уровень\n16.02.2026;15,5\n23.03.2026;15\n\nЧья;Буквы\nA;BB\nB;B";
    let mut page = Page::with_bonds();
    page.import(&[("report.csv", text)]);
    page.type_into(2, 0, 1, "8");
    let offers = page.shell.data.offers.iter().map(|offer| &*offer.text);
    assert_eq!(offers.collect::<Vec<_>>()[0], "Rows 4 to 10");
    page.send(Command::Map(MappingStep::TakeUp(0)));
    assert_eq!(page.mapping().rows, rows(4, 10));
    page.send(Command::Map(MappingStep::Rows(rows(4, 6))));
    page.load_as("key_rates", &["date", "key_rate_pct"]);
    page.send(Command::Map(MappingStep::TakeUp(0)));
    page.load_as("ratings", &["id", "rating"]);
    assert!(page.shell.data.offers.is_empty() && page.shell.data.mappings.len() == 2);
    assert_eq!(page.rows_of_sheet(2), ["A 8"]);
    assert_eq!(page.rows_of_sheet(3), ["2026-02-16 15.5", "2026-03-23 15"]);
    assert_eq!(page.rows_of_sheet(4), ["A BB", "B B"]);
    page.send(Command::Undo);
    assert_eq!(page.shell.data.offers.len(), 1);
}

#[test]
fn a_column_that_was_not_recognised_is_taken_up_in_place() {
    let mut page = Page::with_bonds();
    page.import(&[("lots.csv", "id;quantity;Сколько стоит\nA;7;5600")]);
    page.send(Command::Map(MappingStep::TakeUp(0)));
    assert_eq!(page.mapping().columns, ["id", "quantity", ""]);
    page.load_as("positions", &["id", "quantity", "book_value"]);
    assert_eq!(page.shell.sheets.len(), 3);
    assert!(page.notices[1].text.contains("replaces what was read"));
    assert_eq!(page.rows_of_sheet(2), ["A 7 5600"]);
}
