//! Pointing at a chart: the nearest mark shows its values, and a click selects its security.

use std::iter::successors;

use leptos::ev::MouseEvent;
use leptos::prelude::*;
use web_sys::Element;

use super::State;
use super::widgets::find;
use crate::app::session::protocol::Look;

const POINTED: &str = "pointed";
/// A mark farther than this many pixels from the pointer is not meant.
const REACH: f64 = 48.0;
/// A line's unseen points count as this much farther, so that a visible mark beside them wins.
const LINE_HANDICAP: f64 = 16.0;

/// Shows the values of the mark under the pointer, in place of any that were shown before.
pub fn on_move(sections: &Element, event: &MouseEvent) {
    clear(sections);
    let Some((chart, mark)) = pointed_mark(event) else {
        return;
    };
    _ = mark.class_list().add_1(POINTED);
    if let Some(readout) = find(&chart, ".readout") {
        readout.set_text_content(mark.get_attribute("data-tip").as_deref());
        readout.set_hidden(false);
    }
}

pub fn clear(sections: &Element) {
    if let Ok(Some(mark)) = sections.query_selector(".pointed") {
        _ = mark.class_list().remove_1(POINTED);
    }
    if let Some(readout) = find(sections, ".readout:not([hidden])") {
        readout.set_hidden(true);
    }
}

pub fn on_click(state: State, event: &MouseEvent) {
    if let Some(id) = pointed_mark(event).and_then(|(_, mark)| mark.get_attribute("data-id")) {
        state.look(Look::Select(id));
    }
}

/// Finds the chart under the pointer, and its nearest mark. Of two as near, the upper one is meant.
fn pointed_mark(event: &MouseEvent) -> Option<(Element, Element)> {
    let chart = event_target::<Element>(event).closest(".chart").ok()??;
    let mut marks = Vec::new();
    collect_marks(&chart, &mut marks);
    let x = f64::from(event.client_x());
    let y = f64::from(event.client_y());
    let mut nearest = None;
    let mut least_distance = REACH;
    for mark in marks {
        let mut distance = distance_to(&mark, x, y);
        if mark.class_list().contains("hover") {
            distance += LINE_HANDICAP;
        }
        if distance <= least_distance {
            least_distance = distance;
            nearest = Some(mark);
        }
    }
    Some((chart, nearest?))
}

fn collect_marks(parent: &Element, marks: &mut Vec<Element>) {
    for child in successors(parent.first_element_child(), Element::next_element_sibling) {
        if child.has_attribute("data-tip") {
            marks.push(child);
        } else {
            collect_marks(&child, marks);
        }
    }
}

/// Measures to a bar's edge, and to the centre of any other mark.
fn distance_to(mark: &Element, x: f64, y: f64) -> f64 {
    let area = mark.get_bounding_client_rect();
    let mut across = (x - area.left().midpoint(area.right())).abs();
    let mut down = (y - area.top().midpoint(area.bottom())).abs();
    if mark.tag_name() == "rect" {
        across = (across - area.width() / 2.0).max(0.0);
        down = (down - area.height() / 2.0).max(0.0);
    }
    (across * across + down * down).sqrt()
}
