//! The area inside a chart's axes, and the marks in it.

use super::axis::Axis;
use super::tip::Tips;
use super::{bar_base, drawn_points, series_class, symbol};
use crate::document::chart::{Mark, Scale, Series};
use crate::export::html::{Medium, escape, put};

/// An axis with more labels than this shows only every other one where the chart is narrow.
const ROOMY_LABELS: usize = 4;

pub struct Plot<'a> {
    pub x: Axis,
    pub y: Axis,
    pub tips: Tips<'a>,
    /// The most bars that any series has, so that all series' bars are of one width.
    pub bar_count: usize,
}

impl Plot<'_> {
    /// Tells how far a value lies from the left edge, in percent.
    fn across(&self, x: f64) -> f64 {
        self.x.percent(x)
    }

    /// Tells how far a value lies from the top edge, in percent.
    fn down(&self, y: f64) -> f64 {
        100.0 - self.y.percent(y)
    }

    pub fn grid(&self, out: &mut String) {
        for tick in &self.y.ticks {
            let y = self.down(tick.value);
            let label = &tick.label;
            put!(
                out,
                r#"<line class="rule" x2="100%" y1="{y:.2}%" y2="{y:.2}%"/>"#
            );
            put!(out, r#"<text class="y" x="-8" y="{y:.2}%">{label}</text>"#);
        }
        for (index, tick) in self.x.ticks.iter().enumerate() {
            // A narrow chart hides every other label.
            let is_spare = index % 2 == 1 && self.x.ticks.len() > ROOMY_LABELS;
            let class = if is_spare { "x spare" } else { "x" };
            let x = self.across(tick.value);
            let label = escape(&tick.label);
            put!(
                out,
                r#"<text class="{class}" x="{x:.2}%" y="100%" dy="18">{label}</text>"#
            );
        }
    }

    pub fn series(&self, out: &mut String, series: &Series) {
        put!(out, r#"<g class="{}">"#, series_class(series));
        match series.mark {
            Mark::Line | Mark::Dashed | Mark::Band => {
                self.path(out, series);
                self.line_points(out, series);
            }
            Mark::Bars | Mark::Stacked => self.bars(out, series),
            Mark::Dots | Mark::Specks | Mark::Rings | Mark::Crosses | Mark::Diamonds => {
                self.symbols(out, series, "", series.mark);
            }
        }
        out.push_str("</g>");
    }

    fn path(&self, out: &mut String, series: &Series) {
        let vertex = |x, y| format!("{:.2} {:.2}", self.across(x), self.down(y));
        let points = drawn_points(series);
        let mut vertices: Vec<String> = points.map(|point| vertex(point.x, point.y)).collect();
        // A band's outline comes back along its upper edge.
        if series.mark == Mark::Band {
            let way_back = drawn_points(series).rev();
            vertices.extend(way_back.map(|point| vertex(point.x, point.top)));
        }
        out.push_str(r#"<svg viewBox="0 0 100 100" preserveAspectRatio="none">"#);
        put!(out, r#"<path d="M{}"/></svg>"#, vertices.join("L"));
    }

    /// Draws a line's points, which show when pointed at. A lone point makes no line, so it always shows.
    fn line_points(&self, out: &mut String, series: &Series) {
        if series.points.len() == 1 {
            self.symbols(out, series, "", Mark::Dots);
        } else if self.tips.medium == Medium::Screen {
            self.symbols(out, series, "hover", Mark::Dots);
        }
    }

    fn symbols(&self, out: &mut String, series: &Series, class: &str, mark: Mark) {
        let symbol = symbol(mark);
        for point in drawn_points(series) {
            let x = self.across(point.x);
            let y = self.down(point.y);
            let tip = self.tips.attributes(series, point);
            put!(
                out,
                r#"<svg class="{class}" x="{x:.2}%" y="{y:.2}%"{tip}>{symbol}</svg>"#
            );
        }
    }

    /// Returns a bar's width in percent. Together the bars fill up to 60% of the plot.
    fn bar_width(&self) -> f64 {
        let shared = |count: usize, widest| (60.0 / count as f64).clamp(0.15, widest);
        match &self.tips.chart.x_scale {
            Scale::Categories(names) | Scale::Ranking(names) => shared(names.len(), 12.0),
            Scale::Number | Scale::Date | Scale::Time => shared(self.bar_count, 3.0),
        }
    }

    fn bars(&self, out: &mut String, series: &Series) {
        let width = self.bar_width();
        for point in drawn_points(series) {
            let base = self.down(bar_base(series, point));
            let end = self.down(point.y);
            let x = self.across(point.x) - width / 2.0;
            let y = end.min(base);
            let height = (base - end).abs();
            let tip = self.tips.attributes(series, point);
            put!(
                out,
                r#"<rect x="{x:.2}%" y="{y:.2}%" width="{width:.2}%" height="{height:.2}%"{tip}/>"#
            );
        }
    }
}
