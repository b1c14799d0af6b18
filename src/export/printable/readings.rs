//! The readings that applied, each once, under the method that made it.

use super::words::Paper;
use crate::diagnostics::{Clause, Entry, Lang, Msg, Show, Text, Trace, Verdict};
use crate::document::Rows;
use crate::export::html::{Html, put};
use crate::export::words::Word;
use crate::export::{Evaluation, selection};
use crate::methods::{Method, Results};
use crate::pace::Pace;

/// A whole trace is slow to make, so it is made for only so many securities.
const MOST_WHOLE_TRACES: usize = 50;

/// A reading, in the words of the first security that it affected.
struct Reading {
    method: Method,
    clause: Clause,
    message: Msg,
    first: Text,
    last: Text,
    /// How many others it affected.
    others: usize,
    /// Whether its words for any of those have other figures or dates.
    varies: bool,
}

#[derive(Default)]
struct Readings(Vec<Reading>);

impl Readings {
    fn add(&mut self, method: Method, id: &Text, trace: Trace) {
        for entry in trace.entries {
            let Entry::Step {
                clause,
                verdict: Verdict::Reading,
                message,
            } = entry
            else {
                continue;
            };
            let is_same = |known: &&mut Reading| {
                known.method == method && known.message.kind() == message.kind()
            };
            match self.0.iter_mut().find(is_same) {
                Some(known) if known.last == *id => {}
                Some(known) => {
                    known.last = id.clone();
                    known.others += 1;
                    known.varies =
                        known.varies || known.message.show(Lang::En) != message.show(Lang::En);
                }
                None => self.0.push(Reading {
                    method,
                    clause,
                    message,
                    first: id.clone(),
                    last: id.clone(),
                    others: 0,
                    varies: false,
                }),
            }
        }
    }
}

pub async fn write(
    html: &mut Html,
    evaluation: &Evaluation,
    results: &(dyn Results + 'static),
    pace: &Pace,
) {
    let Readings(mut readings) = gather(evaluation, results, pace).await;
    html.element("h2", &Word::Readings);
    if readings.is_empty() {
        html.element("p", &Word::NoRemarks);
        return;
    }
    put!(
        html.out,
        r#"<p class="small">{}</p>"#,
        html.escaped(&Word::AboutReadings)
    );
    html.out.push_str(r#"<div class="readings">"#);
    readings.sort_by_key(|reading| reading.method);
    let is_of_others = readings
        .iter()
        .any(|reading| reading.method != evaluation.method);
    for of_method in readings.chunk_by(|first, second| first.method == second.method) {
        if is_of_others {
            html.element("h4", &of_method[0].method);
        }
        for reading in of_method {
            write_reading(html, reading);
        }
    }
    html.out.push_str("</div>");
}

async fn gather(
    evaluation: &Evaluation,
    results: &(dyn Results + 'static),
    pace: &Pace,
) -> Readings {
    let method = evaluation.method;
    let list = results.list();
    let mut readings = Readings::default();
    for index in 0..list.count() {
        pace.tick(index, list.count()).await;
        let Some(id) = list.id(index) else {
            continue;
        };
        if index < MOST_WHOLE_TRACES {
            readings.add(method, &id, results.whole_trace(&id));
        } else {
            readings.add(method, &id, results.trace(&id));
        }
        for borrowed in results.borrowed_working(&id) {
            readings.add(borrowed.method, &id, borrowed.trace);
        }
    }
    for line in selection::line_traces(results, evaluation.lang) {
        readings.add(method, &line.name, line.trace);
    }
    readings
}

fn write_reading(html: &mut Html, reading: &Reading) {
    let first = reading.first.clone();
    let affected = match reading.others {
        0 => html.escaped(&first),
        count if reading.varies => html.escaped(&Paper::LikewiseOthers { first, count }),
        count => html.escaped(&Paper::AndOthers { first, count }),
    };
    let clause = html.escaped(&reading.clause);
    let message = html.escaped(&reading.message);
    put!(
        html.out,
        "<p><b>{clause}.</b> {message} <i>{affected}</i></p>"
    );
}
