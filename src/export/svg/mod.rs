//! A chart as SVG.
//!
//! Positions are percentages, so a chart fills any width while its text keeps its size. Colours are
//! classes, so it needs no inline style under a strict content security policy.

mod axis;

use self::axis::{Axis, Range, date_from_day};
use super::html::{escape, put};
use crate::diagnostics::{Lang, Show, Value};
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone};

const COLOURS: usize = 7;
/// A line with more points than this shows none of them on hover.
const MOST_HOVER_POINTS: usize = 64;
/// A series is thinned to about this many points, since the chart has fewer pixels.
const MOST_POINTS: usize = 1500;
/// The days that are shown on each side of a chart's only date.
const LONE_DATE_MARGIN: f64 = 3.0;

/// Writes a chart with its caption and legend. A chart with no points is left out.
pub fn write(out: &mut String, chart: &Chart, lang: Lang) {
    let mut drawn: Vec<&Series> = chart.series.iter().collect();
    drawn.retain(|series| drawn_points(series).next().is_some());
    if drawn.is_empty() {
        return;
    }
    let plot = Plot {
        scale: &chart.x_scale,
        x: Axis::horizontal(&chart.x_scale, x_range(&chart.x_scale, &drawn), lang),
        y: Axis::numbers(y_range(&drawn), lang),
        lang,
    };
    let title = escape(&chart.title.words(lang));
    let x_label = escape(&chart.x_label.words(lang));
    let y_label = escape(&chart.y_label.words(lang));

    put!(
        out,
        r#"<figure class="chart"><figcaption>{title}</figcaption>"#
    );
    put!(out, r#"<p class="unit">{y_label}</p><div class="plot">"#);
    put!(
        out,
        r#"<svg role="img" aria-label="{title}" width="100%" height="100%">"#
    );
    plot.grid(out);
    for series in &drawn {
        plot.series(out, series);
    }
    put!(out, r#"</svg></div><p class="unit across">{x_label}</p>"#);
    legend(out, &drawn, lang);
    out.push_str("</figure>");
}

/// Thins a long series. A point that has overflowed has no position, and is left out too.
fn drawn_points(series: &Series) -> impl DoubleEndedIterator<Item = &Point> {
    let stride = series.points.len().div_ceil(MOST_POINTS).max(1);
    let thinned = series.points.iter().step_by(stride);
    thinned.filter(|point| (point.x + point.y + point.top).is_finite())
}

fn x_range(scale: &Scale, drawn: &[&Series]) -> Range {
    let points = drawn.iter().flat_map(|series| drawn_points(series));
    let xs: Vec<f64> = points.map(|point| point.x).collect();
    // A lone date needs days around it, and not a share of its day number.
    if matches!(scale, Scale::Date)
        && let Some(&first) = xs.first()
        && xs.iter().all(|&x| x == first)
    {
        return Range::around(first, LONE_DATE_MARGIN);
    }
    Range::covering(xs.into_iter())
}

fn y_range(drawn: &[&Series]) -> Range {
    let points = drawn.iter().flat_map(|series| drawn_points(series));
    let mut ys: Vec<f64> = points.flat_map(|point| [point.y, point.top]).collect();
    // Bars rise from zero.
    if drawn.iter().any(|series| series.mark == Mark::Bars) {
        ys.push(0.0);
    }
    Range::covering(ys.into_iter())
}

fn series_class(series: &Series) -> String {
    let mark = match series.mark {
        Mark::Line => "line",
        Mark::Dashed => "dashed",
        Mark::Dots => "dots",
        Mark::Rings => "rings",
        Mark::Crosses => "crosses",
        Mark::Diamonds => "diamonds",
        Mark::Bars => "bars",
        Mark::Band => "band",
    };
    match series.tone {
        Tone::Colour(index) => format!("{mark} tone{}", index % COLOURS),
        Tone::Muted => format!("{mark} tone-muted"),
        Tone::Danger => format!("{mark} tone-danger"),
    }
}

/// Returns a mark's shape around the origin, for a point or for the legend.
fn symbol(mark: Mark) -> &'static str {
    match mark {
        Mark::Dots => r#"<circle r="3.5"/>"#,
        Mark::Rings => r#"<circle r="5"/>"#,
        Mark::Crosses => r#"<path d="M-4-4L4 4M-4 4L4-4"/>"#,
        Mark::Diamonds => r#"<path d="M0-6L6 0L0 6L-6 0Z"/>"#,
        Mark::Line | Mark::Dashed => r#"<path d="M-10 0H10"/>"#,
        Mark::Bars | Mark::Band => r#"<path d="M-6-6H6V6H-6Z"/>"#,
    }
}

fn legend(out: &mut String, drawn: &[&Series], lang: Lang) {
    const FRAME: &str = r#"aria-hidden="true" width="22" height="14" viewBox="-11 -7 22 14""#;
    out.push_str(r#"<ul class="legend">"#);
    for series in drawn {
        if matches!(series.name, Value::Empty) {
            continue;
        }
        let class = series_class(series);
        let symbol = symbol(series.mark);
        let name = escape(&series.name.show(lang));
        put!(
            out,
            r#"<li><svg class="{class}" {FRAME}>{symbol}</svg>{name}</li>"#
        );
    }
    out.push_str("</ul>");
}

/// The area inside the axes.
struct Plot<'a> {
    scale: &'a Scale,
    x: Axis,
    y: Axis,
    lang: Lang,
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

    fn grid(&self, out: &mut String) {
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
            let is_spare = index % 2 == 1 && self.x.ticks.len() > 4;
            let class = if is_spare { "x spare" } else { "x" };
            let x = self.across(tick.value);
            let label = escape(&tick.label);
            put!(
                out,
                r#"<text class="{class}" x="{x:.2}%" y="100%" dy="18">{label}</text>"#
            );
        }
    }

    fn tooltip(&self, series: &Series, point: &Point) -> String {
        let x = match self.scale {
            Scale::Number => Value::Number(point.x, 2),
            Scale::Date => date_from_day(point.x).into(),
            Scale::Time => Value::Empty,
            Scale::Categories(names) => {
                let index = point.x.round() as usize;
                names.get(index).cloned().unwrap_or_default()
            }
        };
        let parts = [&point.label, &series.name, &x, &Value::Number(point.y, 2)];
        let filled = parts.iter().filter(|part| !matches!(part, Value::Empty));
        let shown: Vec<String> = filled.map(|part| part.show(self.lang)).collect();
        format!("<title>{}</title>", escape(&shown.join(" · ")))
    }

    fn series(&self, out: &mut String, series: &Series) {
        put!(out, r#"<g class="{}">"#, series_class(series));
        match series.mark {
            Mark::Line => {
                self.path(out, series);
                self.line_points(out, series);
            }
            Mark::Dashed | Mark::Band => self.path(out, series),
            Mark::Bars => self.bars(out, series),
            Mark::Dots | Mark::Rings | Mark::Crosses | Mark::Diamonds => {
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

    /// Draws a line's points, which show on hover. A lone point makes no line, so it always shows.
    fn line_points(&self, out: &mut String, series: &Series) {
        if series.points.len() <= MOST_HOVER_POINTS {
            let class = if series.points.len() > 1 { "hover" } else { "" };
            self.symbols(out, series, class, Mark::Dots);
        }
    }

    fn symbols(&self, out: &mut String, series: &Series, class: &str, mark: Mark) {
        let symbol = symbol(mark);
        for point in drawn_points(series) {
            let x = self.across(point.x);
            let y = self.down(point.y);
            let tooltip = self.tooltip(series, point);
            put!(
                out,
                r#"<svg class="{class}" x="{x:.2}%" y="{y:.2}%">{tooltip}{symbol}</svg>"#
            );
        }
    }

    /// Returns a bar's width in percent. Together the bars fill up to 60% of the plot.
    fn bar_width(&self, series: &Series) -> f64 {
        let shared = |count: usize, widest| (60.0 / count as f64).clamp(0.15, widest);
        match self.scale {
            Scale::Categories(names) => shared(names.len(), 12.0),
            Scale::Number | Scale::Date | Scale::Time => shared(series.points.len(), 3.0),
        }
    }

    fn bars(&self, out: &mut String, series: &Series) {
        let width = self.bar_width(series);
        let base = self.down(0.0);
        for point in drawn_points(series) {
            let tip = self.down(point.y);
            let x = self.across(point.x) - width / 2.0;
            let y = tip.min(base);
            let height = (base - tip).abs();
            put!(
                out,
                r#"<rect x="{x:.2}%" y="{y:.2}%" width="{width:.2}%" height="{height:.2}%">"#
            );
            put!(out, "{}</rect>", self.tooltip(series, point));
        }
    }
}
