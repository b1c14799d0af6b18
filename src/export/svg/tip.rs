//! What the page shows when a mark is pointed at, and what a click on it selects.

use super::axis::{date_from_day, time_of_day};
use crate::diagnostics::{Lang, Show, Value, trimmed};
use crate::document::chart::{Chart, Mark, Point, Scale, Series};
use crate::export::html::{Medium, escape};

#[derive(Clone, Copy)]
pub struct Tips<'a> {
    pub chart: &'a Chart,
    pub lang: Lang,
    pub medium: Medium,
}

impl Tips<'_> {
    /// Writes a mark's attributes `data-tip` and `data-id`, each after a space. Paper needs neither.
    pub fn attributes(self, series: &Series, point: &Point) -> String {
        if self.medium == Medium::Paper {
            return String::new();
        }
        let mut attributes = format!(r#" data-tip="{}""#, escape(&self.text(series, point)));
        if point.is_security {
            attributes += &format!(r#" data-id="{}""#, escape(&point.label.show(self.lang)));
        }
        attributes
    }

    fn text(self, series: &Series, point: &Point) -> String {
        let place = self.place(point.x);
        let filled = [&point.label, &series.name].into_iter();
        let filled = filled.filter(|part| !matches!(part, Value::Empty));
        let mut parts: Vec<String> = filled.map(|part| part.show(self.lang)).collect();
        if !parts.contains(&place) {
            parts.push(place);
        }
        let figure = match series.mark {
            Mark::Band => format!("{} … {}", self.number(point.y), self.number(point.top)),
            Mark::Stacked => self.number(point.y - point.top),
            _ => self.number(point.y),
        };
        parts.push(format!("{}: {figure}", self.chart.y_label.show(self.lang)));
        parts.join(" · ")
    }

    fn place(self, x: f64) -> String {
        match &self.chart.x_scale {
            Scale::Number => format!("{}: {}", self.chart.x_label.show(self.lang), self.number(x)),
            Scale::Date => date_from_day(x).show(self.lang),
            Scale::Time => time_of_day(x),
            Scale::Categories(names) | Scale::Ranking(names) => {
                names.get(x.round() as usize).cloned().show(self.lang)
            }
        }
    }

    /// Writes two decimals, and up to four of a number below one.
    fn number(self, number: f64) -> String {
        let most = if number.abs() < 1.0 { 4 } else { 2 };
        trimmed(number, 2, most, self.lang)
    }
}
