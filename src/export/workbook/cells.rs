//! Writing values into a sheet. Text is always written as text, so `=1+1` is never run.

use chrono::Datelike;
use rust_xlsxwriter::{
    Color, ExcelDateTime, Format, FormatAlign, FormatBorder, Worksheet, XlsxError,
};

use crate::diagnostics::{Column, Lang, Show, Table, Value};
use crate::model::Date;

/// Excel's limit on a cell's characters.
const MOST_CHARACTERS: usize = 32_767;
const WIDTHS: (usize, usize) = (12, 90);

pub type Written = Result<(), XlsxError>;

pub struct Styles {
    pub lang: Lang,
    pub bold: Format,
    pub header: Format,
    pub date: Format,
    /// By the number of decimals shown.
    pub numbers: Vec<Format>,
}

impl Styles {
    pub fn new(lang: Lang) -> Self {
        let number = |decimals| {
            Format::new().set_num_format(format!(
                "#,##0{}{}",
                if decimals > 0 { "." } else { "" },
                "0".repeat(decimals)
            ))
        };
        let shaded = Format::new()
            .set_bold()
            .set_background_color(Color::RGB(0xE8_EEF5))
            .set_border_bottom(FormatBorder::Thin);
        Self {
            lang,
            bold: Format::new().set_bold(),
            header: shaded.set_text_wrap().set_align(FormatAlign::Top),
            date: Format::new()
                .set_num_format(lang.pick("yyyy-mm-dd", "dd.mm.yyyy"))
                .set_align(FormatAlign::Left),
            numbers: (0..=10).map(number).collect(),
        }
    }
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
        let allowed = |letter: &char| !r"[]:*?/\'".contains(*letter);
        let mut sheet = Worksheet::new();
        sheet.set_name(
            name.show(styles.lang)
                .chars()
                .filter(allowed)
                .take(31)
                .collect::<String>(),
        )?;
        Ok(Self {
            styles,
            sheet,
            row: 0,
            widths: Vec::new(),
        })
    }

    pub fn heading(&mut self, text: &dyn Show) -> Written {
        let text: String = text
            .show(self.styles.lang)
            .chars()
            .take(MOST_CHARACTERS)
            .collect();
        self.sheet
            .write_string_with_format(self.row, 0, text, &self.styles.bold)?;
        self.row += 1;
        Ok(())
    }

    pub fn header(&mut self, columns: &[Column]) -> Written {
        for (place, column) in (0..).zip(columns) {
            let label = column.label.words(self.styles.lang);
            self.widen(
                place,
                label
                    .split(' ')
                    .map(|word| word.chars().count() + 3)
                    .max()
                    .unwrap_or(0),
            );
            self.sheet
                .write_string_with_format(self.row, place, label, &self.styles.header)?;
        }
        self.row += 1;
        Ok(())
    }

    pub fn table(&mut self, table: &Table) -> Written {
        self.header(&table.columns)?;
        table.rows.iter().try_for_each(|row| self.values(0, row))
    }

    /// One row, from column `first` on.
    pub fn values(&mut self, first: u16, values: &[Value]) -> Written {
        (first..)
            .zip(values)
            .try_for_each(|(column, value)| self.value(column, value))?;
        self.row += 1;
        Ok(())
    }

    /// One cell of the current row.
    pub fn value(&mut self, column: u16, value: &Value) -> Written {
        match *value {
            Value::Number(number, decimals) if number.is_finite() => {
                self.widen(column, if number.abs() < 1e6 { 0 } else { 18 });
                let format = &self.styles.numbers[usize::from(decimals.min(10))];
                self.sheet
                    .write_number_with_format(self.row, column, number, format)
                    .map(drop)
            }
            Value::Empty | Value::Number(..) => Ok(()),
            Value::Count(count) => self
                .sheet
                .write_number(self.row, column, count as f64)
                .map(drop),
            Value::Date(date) => self.date(column, date),
            _ => self.text(column, &value.show(self.styles.lang)),
        }
    }

    pub fn date(&mut self, column: u16, date: Date) -> Written {
        let day =
            ExcelDateTime::from_ymd(date.year() as u16, date.month() as u8, date.day() as u8)?;
        self.sheet
            .write_datetime_with_format(self.row, column, day, &self.styles.date)
            .map(drop)
    }

    pub fn text(&mut self, column: u16, text: &str) -> Written {
        self.widen(column, text.chars().count() + 2);
        self.sheet
            .write_string(
                self.row,
                column,
                text.chars().take(MOST_CHARACTERS).collect::<String>(),
            )
            .map(drop)
    }

    fn widen(&mut self, column: u16, characters: usize) {
        let column = usize::from(column);
        self.widths
            .resize(self.widths.len().max(column + 1), WIDTHS.0);
        self.widths[column] = characters.clamp(self.widths[column], WIDTHS.1);
    }

    /// Fits the columns of a sheet that is one table, and gives it a fixed header with filters.
    pub fn finish_table(&mut self, columns: usize) -> Written {
        for (column, &width) in (0..).zip(&self.widths) {
            self.sheet.set_column_width(column, width as f64)?;
        }
        self.sheet
            .set_freeze_panes(1, 1)?
            .autofilter(
                0,
                0,
                self.row.saturating_sub(1),
                columns.saturating_sub(1) as u16,
            )
            .map(drop)
    }
}
