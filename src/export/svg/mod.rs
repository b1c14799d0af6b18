//! A chart as SVG.
//!
//! Positions are percentages, so a chart fills any width while its text keeps its size. Colours are
//! classes, so it needs no inline style under a strict content security policy.

mod axis;
mod plot;
mod ranking;
mod tip;

use self::axis::{Axis, Range};
use self::plot::Plot;
use self::tip::Tips;
use super::html::{Medium, escape, put};
use crate::diagnostics::{Lang, Show, Value};
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone};

const COLOURS: usize = 7;
/// A series is thinned to about this many points, since the chart has fewer pixels.
const MOST_POINTS: usize = 3000;
/// The days that are shown on each side of a chart's only date.
const LONE_DATE_MARGIN: f64 = 3.0;

/// Writes a chart with its caption and legend. A chart with no points is left out.
pub fn write(out: &mut String, chart: &Chart, lang: Lang, medium: Medium) {
    let mut drawn: Vec<&Series> = chart.series.iter().collect();
    drawn.retain(|series| drawn_points(series).next().is_some());
    if drawn.is_empty() {
        return;
    }
    let title = escape(&chart.title.words(lang));
    let y_label = escape(&chart.y_label.words(lang));
    put!(
        out,
        r#"<figure class="chart"><figcaption>{title}</figcaption>"#
    );
    put!(out, r#"<p class="unit">{y_label}</p>"#);
    if medium == Medium::Screen {
        out.push_str(r#"<p class="readout" hidden></p>"#);
    }
    let tips = Tips {
        chart,
        lang,
        medium,
    };
    match &chart.x_scale {
        Scale::Ranking(names) => ranking::write(out, names, &drawn, tips),
        _ => write_plot(out, &drawn, tips),
    }
    legend(out, &drawn, lang);
    out.push_str("</figure>");
}

fn write_plot(out: &mut String, drawn: &[&Series], tips: Tips) {
    let Tips { chart, lang, .. } = tips;
    let scale = &chart.x_scale;
    let plot = Plot {
        x: Axis::horizontal(scale, x_range(scale, drawn), lang),
        y: Axis::numbers(y_range(drawn), lang),
        tips,
        bar_count: drawn
            .iter()
            .map(|series| series.points.len())
            .max()
            .unwrap_or(1),
    };
    let title = escape(&chart.title.words(lang));
    let x_label = escape(&chart.x_label.words(lang));
    put!(
        out,
        r#"<div class="plot"><svg role="img" aria-label="{title}" width="100%" height="100%">"#
    );
    plot.grid(out);
    for series in drawn {
        plot.series(out, series);
    }
    put!(out, r#"</svg></div><p class="unit across">{x_label}</p>"#);
}

/// Tells where a bar starts.
fn bar_base(series: &Series, point: &Point) -> f64 {
    if series.mark == Mark::Stacked {
        point.top
    } else {
        0.0
    }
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
        Mark::Specks => "specks",
        Mark::Rings => "rings",
        Mark::Crosses => "crosses",
        Mark::Diamonds => "diamonds",
        Mark::Bars | Mark::Stacked => "bars",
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
        Mark::Specks => r#"<circle r="2"/>"#,
        Mark::Rings => r#"<circle r="5"/>"#,
        Mark::Crosses => r#"<path d="M-4-4L4 4M-4 4L4-4"/>"#,
        Mark::Diamonds => r#"<path d="M0-6L6 0L0 6L-6 0Z"/>"#,
        Mark::Line | Mark::Dashed => r#"<path d="M-10 0H10"/>"#,
        Mark::Bars | Mark::Stacked | Mark::Band => r#"<path d="M-6-6H6V6H-6Z"/>"#,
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
