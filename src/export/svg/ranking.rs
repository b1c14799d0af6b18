//! A ranking: each name on a line of its own, with its bar and its figure.

use super::axis::{Axis, Range};
use super::tip::Tips;
use super::{bar_base, drawn_points, series_class};
use crate::diagnostics::{Show, Value, fixed};
use crate::document::chart::Series;
use crate::export::html::{escape, put};

pub fn write(out: &mut String, names: &[Value], drawn: &[&Series], tips: Tips) {
    let points = drawn.iter().flat_map(|series| drawn_points(series));
    let axis = Axis::bare(Range::covering(points.map(|point| point.y).chain([0.0])));
    let zero = axis.percent(0.0);
    out.push_str(r#"<div class="ranking">"#);
    for (index, name) in names.iter().enumerate() {
        put!(out, "<span>{}</span>", escape(&name.show(tips.lang)));
        out.push_str(r#"<svg aria-hidden="true" width="100%" height="18">"#);
        put!(
            out,
            r#"<line class="rule" x1="{zero:.2}%" x2="{zero:.2}%" y2="100%"/>"#
        );
        let mut total = 0.0;
        for series in drawn {
            for point in drawn_points(series).filter(|point| point.x == index as f64) {
                let base = bar_base(series, point);
                let x = axis.percent(base.min(point.y));
                let width = axis.percent(base.max(point.y)) - x;
                let class = series_class(series);
                let tip = tips.attributes(series, point);
                put!(
                    out,
                    r#"<rect class="{class}" x="{x:.2}%" y="3" width="{width:.2}%" height="12"{tip}/>"#
                );
                total += point.y - base;
            }
        }
        put!(
            out,
            r#"</svg><span class="n">{}</span>"#,
            fixed(total, 2, tips.lang)
        );
    }
    out.push_str("</div>");
}
