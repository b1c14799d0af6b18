//! A chart as SVG. Places are percentages, so it fills any width while its text keeps its size, and
//! colours are classes, so it needs no inline style under a strict content security policy.

mod axis;

use self::axis::{Axis, date, range};
use super::html::{escape, put};
use crate::diagnostics::{Lang, Show, Value};
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone};

const COLOURS: usize = 7;
/// A line with more points than this shows none of them on hover.
const MOST_HOVER_POINTS: usize = 64;
/// A series is thinned to about this many points: the chart has fewer pixels.
const MOST_POINTS: usize = 1500;

struct Plot<'a> {
    chart: &'a Chart,
    x: Axis,
    y: Axis,
    lang: Lang,
}

fn points(series: &Series) -> impl DoubleEndedIterator<Item = &Point> {
    let stride = series.points.len().div_ceil(MOST_POINTS).max(1);
    series
        .points
        .iter()
        .step_by(stride)
        .filter(|point| (point.x + point.y + point.top).is_finite())
}

fn class(series: &Series) -> String {
    let mark = format!("{:?}", series.mark).to_lowercase();
    match series.tone {
        Tone::Colour(place) => format!("{mark} tone{}", place % COLOURS),
        Tone::Muted => format!("{mark} tone-muted"),
        Tone::Danger => format!("{mark} tone-danger"),
    }
}

/// A mark's shape around the origin.
fn symbol(mark: Mark) -> &'static str {
    match mark {
        Mark::Crosses => r#"<path d="M-4-4L4 4M-4 4L4-4"/>"#,
        Mark::Diamonds => r#"<path d="M0-6L6 0L0 6L-6 0Z"/>"#,
        Mark::Rings => r#"<circle r="5"/>"#,
        _ => r#"<circle r="3.5"/>"#,
    }
}

pub fn write(out: &mut String, chart: &Chart, lang: Lang) {
    let drawn: Vec<&Series> = chart
        .series
        .iter()
        .filter(|series| points(series).next().is_some())
        .collect();
    if drawn.is_empty() {
        return;
    }
    let all = || drawn.iter().flat_map(|series| points(series));
    let zero = drawn
        .iter()
        .any(|series| series.mark == Mark::Bars)
        .then_some(0.0);
    let y = Axis::numbers(
        range(all().flat_map(|point| [point.y, point.top]).chain(zero)),
        lang,
    );
    let (least, most) = range(all().map(|point| point.x));
    // A lone date needs days around it, not a share of its day number.
    let lone = all().next().map(|first| first.x).filter(|&first| {
        matches!(chart.x_scale, Scale::Date) && all().all(|point| point.x == first)
    });
    let x = Axis::horizontal(
        &chart.x_scale,
        lone.map_or((least, most), |day| (day - 3.0, day + 3.0)),
        lang,
    );
    let plot = Plot { chart, x, y, lang };
    let (title, x_label, y_label) = [&chart.title, &chart.x_label, &chart.y_label]
        .map(|label| escape(&label.words(lang)))
        .into();
    put!(
        out,
        r#"<figure class="chart"><figcaption>{title}</figcaption><p class="unit">{y_label}</p>"#
    );
    put!(
        out,
        r#"<div class="plot"><svg role="img" aria-label="{title}" width="100%" height="100%">"#
    );
    plot.grid(out);
    for series in &drawn {
        put!(out, r#"<g class="{}">"#, class(series));
        plot.series(out, series);
        out.push_str("</g>");
    }
    put!(
        out,
        r#"</svg></div><p class="unit across">{x_label}</p><ul class="legend">"#
    );
    for series in drawn
        .iter()
        .filter(|series| !matches!(series.name, Value::Empty))
    {
        let sample = match series.mark {
            Mark::Line | Mark::Dashed => r#"<path d="M-10 0H10"/>"#,
            Mark::Bars | Mark::Band => r#"<path d="M-6-6H6V6H-6Z"/>"#,
            mark => symbol(mark),
        };
        let (class, name) = (class(series), escape(&series.name.show(lang)));
        put!(
            out,
            r#"<li><svg class="{class}" aria-hidden="true" width="22" height="14" viewBox="-11 -7 22 14">{sample}</svg>{name}</li>"#
        );
    }
    out.push_str("</ul></figure>");
}

impl Plot<'_> {
    fn place(&self, x: f64, y: f64) -> (f64, f64) {
        (self.x.percent(x), 100.0 - self.y.percent(y))
    }

    fn grid(&self, out: &mut String) {
        for (value, label) in &self.y.ticks {
            let y = 100.0 - self.y.percent(*value);
            put!(
                out,
                r#"<line class="rule" x2="100%" y1="{y:.2}%" y2="{y:.2}%"/><text class="y" x="-8" y="{y:.2}%">{label}</text>"#
            );
        }
        for (place, (value, label)) in self.x.ticks.iter().enumerate() {
            // A narrow chart hides every other label.
            let spare = if place % 2 == 1 && self.x.ticks.len() > 4 {
                " spare"
            } else {
                ""
            };
            put!(
                out,
                r#"<text class="x{spare}" x="{:.2}%" y="100%" dy="18">{}</text>"#,
                self.x.percent(*value),
                escape(label)
            );
        }
    }

    fn tooltip(&self, series: &Series, point: &Point) -> String {
        let x = match &self.chart.x_scale {
            Scale::Number => Value::Number(point.x, 2),
            Scale::Date => date(point.x).into(),
            Scale::Time => Value::Empty,
            Scale::Categories(names) => names
                .get(point.x.round() as usize)
                .cloned()
                .unwrap_or_default(),
        };
        let parts = [&point.label, &series.name, &x, &Value::Number(point.y, 2)];
        let shown: Vec<String> = parts
            .iter()
            .filter(|part| !matches!(part, Value::Empty))
            .map(|part| part.show(self.lang))
            .collect();
        format!("<title>{}</title>", escape(&shown.join(" · ")))
    }

    fn series(&self, out: &mut String, series: &Series) {
        match series.mark {
            Mark::Line | Mark::Dashed | Mark::Band => self.path(out, series),
            Mark::Bars => self.bars(out, series),
            mark => self.symbols(out, series, "", mark),
        }
    }

    fn path(&self, out: &mut String, series: &Series) {
        let back = points(series)
            .rev()
            .filter(|_| series.mark == Mark::Band)
            .map(|point| self.place(point.x, point.top));
        out.push_str(r#"<svg viewBox="0 0 100 100" preserveAspectRatio="none"><path d=""#);
        for (count, (x, y)) in points(series)
            .map(|point| self.place(point.x, point.y))
            .chain(back)
            .enumerate()
        {
            put!(out, "{}{x:.2} {y:.2}", if count == 0 { 'M' } else { 'L' });
        }
        out.push_str(r#""/></svg>"#);
        if series.mark == Mark::Line && series.points.len() <= MOST_HOVER_POINTS {
            self.symbols(
                out,
                series,
                if series.points.len() > 1 { "hover" } else { "" },
                Mark::Dots,
            );
        }
    }

    fn symbols(&self, out: &mut String, series: &Series, class: &str, mark: Mark) {
        for point in points(series) {
            let (x, y) = self.place(point.x, point.y);
            put!(
                out,
                r#"<svg class="{class}" x="{x:.2}%" y="{y:.2}%">{}{}</svg>"#,
                self.tooltip(series, point),
                symbol(mark)
            );
        }
    }

    fn bars(&self, out: &mut String, series: &Series) {
        let widest = if matches!(self.chart.x_scale, Scale::Categories(_)) {
            12.0
        } else {
            3.0
        };
        let slots = if let Scale::Categories(names) = &self.chart.x_scale {
            names.len()
        } else {
            series.points.len()
        };
        let width = (60.0 / slots as f64).clamp(0.15, widest);
        for point in points(series) {
            let ((x, top), (_, base)) = (self.place(point.x, point.y), self.place(point.x, 0.0));
            let (left, y, height) = (x - width / 2.0, top.min(base), (base - top).abs());
            put!(
                out,
                r#"<rect x="{left:.2}%" y="{y:.2}%" width="{width:.2}%" height="{height:.2}%">{}</rect>"#,
                self.tooltip(series, point)
            );
        }
    }
}
