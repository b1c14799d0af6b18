//! Writing values into a sheet. Text is always written as text, so `=1+1` is never run.

use chrono::Datelike;
use rust_xlsxwriter::{
    Color, ExcelDateTime, Format, FormatAlign, FormatBorder, Formula, Worksheet, XlsxError,
};

use crate::diagnostics::{Column, Lang, Msg, Show, Table, Value, plain};
use crate::model::Date;

/// Excel's limit on the characters of a cell.
const MOST_CHARACTERS: usize = 32_767;
/// Excel's limit on the characters of a sheet's name, and those that it forbids there.
const LONGEST_NAME: usize = 31;
const FORBIDDEN_IN_NAME: [char; 8] = ['[', ']', ':', '*', '?', '/', '\\', '\''];

/// The widths of columns, in characters.
const NARROWEST: usize = 12;
const WIDEST: usize = 90;
const WIDTH_OF_MILLIONS: usize = 18;

const MOST_DECIMALS: u8 = 10;

pub type Written = Result<(), XlsxError>;

/// The language and the cell formats that all of a workbook's sheets share.
pub struct Styles {
    pub lang: Lang,
    bold: Format,
    header: Format,
    date: Format,
    /// By the number of decimals shown.
    numbers: Vec<Format>,
}

impl Styles {
    pub fn new(lang: Lang) -> Self {
        let header = Format::new()
            .set_bold()
            .set_background_color(Color::RGB(0xE8_EEF5))
            .set_border_bottom(FormatBorder::Thin)
            .set_text_wrap()
            .set_align(FormatAlign::Top);
        let date = Format::new()
            .set_num_format(lang.pick("yyyy-mm-dd", "dd.mm.yyyy"))
            .set_align(FormatAlign::Left);
        Self {
            lang,
            bold: Format::new().set_bold(),
            header,
            date,
            numbers: (0..=MOST_DECIMALS).map(number_format).collect(),
        }
    }

    fn number(&self, decimals: u8) -> &Format {
        &self.numbers[usize::from(decimals.min(MOST_DECIMALS))]
    }
}

fn number_format(decimals: u8) -> Format {
    let mut pattern = String::from("#,##0");
    if decimals > 0 {
        pattern += ".";
        pattern += &"0".repeat(decimals.into());
    }
    Format::new().set_num_format(pattern)
}

fn truncated(text: &str, most_characters: usize) -> String {
    text.chars().take(most_characters).collect()
}

/// A sheet that is filled from the top down.
pub struct Page<'a> {
    pub styles: &'a Styles,
    pub sheet: Worksheet,
    /// The next free row, from 0.
    pub row: u32,
    widths: Vec<usize>,
}

impl<'a> Page<'a> {
    pub fn new(styles: &'a Styles, name: &dyn Show) -> Result<Self, XlsxError> {
        let name = name.show(styles.lang).replace(FORBIDDEN_IN_NAME, "");
        let mut sheet = Worksheet::new();
        sheet.set_name(truncated(&name, LONGEST_NAME))?;
        Ok(Self {
            styles,
            sheet,
            row: 0,
            widths: Vec::new(),
        })
    }

    /// Returns the number by which a formula names the next free row.
    pub fn row_number(&self) -> u32 {
        self.row + 1
    }

    pub fn next_row(&mut self) {
        self.row += 1;
    }

    /// Writes bold text in the first column, and moves to the next row.
    pub fn heading(&mut self, text: &dyn Show) -> Written {
        let text = truncated(&text.show(self.styles.lang), MOST_CHARACTERS);
        self.sheet
            .write_string_with_format(self.row, 0, text, &self.styles.bold)?;
        self.next_row();
        Ok(())
    }

    /// Writes a table's header, and moves to the next row.
    pub fn header(&mut self, labels: impl IntoIterator<Item = Msg>) -> Written {
        for (column, label) in (0..).zip(labels) {
            let label = label.words(self.styles.lang);
            // A heading wraps, so each word must fit, with the filter's button beside it.
            for word in label.split(' ') {
                self.widen(column, word.chars().count() + 3);
            }
            self.sheet
                .write_string_with_format(self.row, column, label, &self.styles.header)?;
        }
        self.next_row();
        Ok(())
    }

    pub fn header_of(&mut self, columns: &[Column]) -> Written {
        self.header(columns.iter().map(|column| column.label.clone()))
    }

    pub fn table(&mut self, table: &Table) -> Written {
        self.header_of(&table.columns)?;
        for row in &table.rows {
            self.values(row)?;
        }
        Ok(())
    }

    /// Writes values from the first column on, and moves to the next row.
    pub fn values(&mut self, values: &[Value]) -> Written {
        for (column, value) in (0..).zip(values) {
            self.value(column, value)?;
        }
        self.next_row();
        Ok(())
    }

    /// Writes one cell of the current row.
    pub fn value(&mut self, column: u16, value: &Value) -> Written {
        match *value {
            Value::Number(number, decimals) if number.is_finite() => {
                let width = if number.abs() < 1e6 {
                    NARROWEST
                } else {
                    WIDTH_OF_MILLIONS
                };
                self.widen(column, width);
                let format = self.styles.number(decimals);
                self.sheet
                    .write_number_with_format(self.row, column, number, format)?;
                Ok(())
            }
            Value::Empty | Value::Number(..) => Ok(()),
            Value::Count(count) => self.unformatted_number(column, count as f64),
            Value::Date(date) => self.date(column, date),
            _ => self.text(column, &value.show(self.styles.lang)),
        }
    }

    pub fn unformatted_number(&mut self, column: u16, number: f64) -> Written {
        self.sheet.write_number(self.row, column, number)?;
        Ok(())
    }

    pub fn date(&mut self, column: u16, date: Date) -> Written {
        let day =
            ExcelDateTime::from_ymd(date.year() as u16, date.month() as u8, date.day() as u8)?;
        self.sheet
            .write_datetime_with_format(self.row, column, day, &self.styles.date)?;
        Ok(())
    }

    pub fn text(&mut self, column: u16, text: &str) -> Written {
        self.widen(column, text.chars().count() + 2);
        self.sheet
            .write_string(self.row, column, truncated(text, MOST_CHARACTERS))?;
        Ok(())
    }

    /// Writes a formula, and stores its value for readers that do not recalculate.
    pub fn formula(&mut self, column: u16, source: &str, value: f64, decimals: u8) -> Written {
        let formula = Formula::new(source).set_result(plain(value, Lang::En));
        let format = self.styles.number(decimals);
        self.sheet
            .write_formula_with_format(self.row, column, formula, format)?;
        Ok(())
    }

    fn widen(&mut self, column: u16, characters: usize) {
        let column = usize::from(column);
        if self.widths.len() <= column {
            self.widths.resize(column + 1, NARROWEST);
        }
        self.widths[column] = characters.clamp(self.widths[column], WIDEST);
    }

    /// Fits the columns of a sheet that is one table, and gives it a fixed header with filters.
    pub fn finish_table(&mut self, column_count: usize) -> Written {
        for (column, &width) in (0..).zip(&self.widths) {
            self.sheet.set_column_width(column, width as f64)?;
        }
        let last_row = self.row.saturating_sub(1);
        let last_column = column_count.saturating_sub(1) as u16;
        self.sheet.set_freeze_panes(1, 1)?;
        self.sheet.autofilter(0, 0, last_row, last_column)?;
        Ok(())
    }
}
