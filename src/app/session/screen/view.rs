//! The open view: a method's overview, or one security with its working.

use super::sections::sections;
use crate::app::session::protocol::{Given, Review, View};
use crate::app::session::{MEASURES, Run, Session};
use crate::diagnostics::{Entry, Message, plain};
use crate::document::{Block, Control, Knobs, Label};
use crate::export::Evaluation;
use crate::methods::{Method, Results, explain};
use crate::model::Security;
use crate::tables::schema::securities::{DIRTY, PRICE_PCT, Z_SPREAD_BP};

/// The setting that makes stress start from a fair value, and not from the bond's own price.
const STRESS_START: &str = "stress.start";

/// A view's answer, and the working under it.
#[derive(Default)]
struct Blocks {
    head: Vec<Block>,
    body: Vec<Block>,
}

impl Session {
    pub(in crate::app::session) fn view(&self, run: &Run) -> View {
        let focus = &self.focus;
        let results = run.whole.results.as_deref();
        let overview = match results {
            Some(results) if focus.document.is_none() => results.overview(&focus.knobs),
            _ => Vec::new(),
        };
        let mut view = View::default();
        let mut open_id = focus.selected.as_deref();
        if results.is_some_and(|results| !results.rows_open()) {
            open_id = None;
        } else if !overview.is_empty() {
            if focus.shows_overview {
                open_id = None;
            }
            view.overview = Some(open_id.is_none());
        }
        let Blocks { mut head, body } = match results.zip(open_id) {
            Some((results, id)) => {
                self.add_title(&mut view, &run.whole, results, id);
                self.blocks_of_row(&run.whole, results, id)
            }
            None => {
                view.title = focus.method.words(focus.lang);
                Blocks {
                    head: overview,
                    ..Blocks::default()
                }
            }
        };
        view.head = sections(&head, focus.lang);
        view.body = sections(&body, focus.lang);
        if focus.document.is_none() {
            head.extend(body);
        }
        self.add_remarks(&mut view, &run.shown.issues, open_id, &head);
        let current = open_id.and_then(|id| run.exceptions.find(id));
        view.review = Review {
            count: run.exceptions.in_order().len(),
            current: current.map(|(index, exception)| (index, exception.concern)),
        };
        view
    }

    /// Names the open row, and offers the field for a bond's price where the method starts from it.
    fn add_title(&self, view: &mut View, whole: &Evaluation, results: &dyn Results, id: &str) {
        view.title = id.to_owned();
        if !results.is_about_securities() {
            return;
        }
        let Some(security) = whole.case.security(id) else {
            return;
        };
        view.subtitle = security.name.as_deref().unwrap_or_default().to_owned();
        if self.starts_from_own_price() && self.focus.document.is_none() {
            view.given = Some(self.given(security));
        }
    }

    fn starts_from_own_price(&self) -> bool {
        match self.focus.method {
            Method::Analytics => true,
            Method::Stress => !self.inputs().settings.contains_key(STRESS_START),
            _ => false,
        }
    }

    /// Gives the measure that a bond is priced from, or else an empty field for the likeliest one.
    fn given(&self, security: &Security) -> Given {
        let given = |field: &str, text: String| Given {
            id: security.id.to_string(),
            field: field.to_owned(),
            text,
        };
        for measure in MEASURES {
            if let Some(number) = security.record.number(measure) {
                return given(measure.name(), plain(number, self.focus.lang));
            }
        }
        // Bare amounts have no face for a clean price to be a percent of.
        let has_bare_amounts = security.flows.iter().any(|flow| flow.amount.is_some());
        let has_only_a_rating = !security.ratings.is_empty() && security.quotes.is_empty();
        let likeliest = if has_only_a_rating {
            Z_SPREAD_BP
        } else if has_bare_amounts {
            DIRTY
        } else {
            PRICE_PCT
        };
        given(likeliest.name(), String::new())
    }

    fn blocks_of_row(&self, whole: &Evaluation, results: &dyn Results, id: &str) -> Blocks {
        let knobs = &self.focus.knobs;
        let Some(document) = self.focus.document else {
            return answer_and_working(results, id, knobs);
        };
        let trial = self
            .runs
            .trial
            .as_ref()
            .map(|trial| trial.evaluation.as_run());
        let (head, body) = explain::blocks(document, whole.as_run(), trial, id, knobs);
        Blocks { head, body }
    }
}

fn answer_and_working(results: &dyn Results, id: &str, knobs: &Knobs) -> Blocks {
    let mut head = results.detail(id, knobs);
    let mut body = head.split_off(head_length(&head));
    let mut trace = results.trace(id);
    trace.issues.clear();
    // An error can cut the working short just after a heading.
    trace
        .entries
        .pop_if(|entry| matches!(entry, Entry::Heading(_)));
    if !trace.entries.is_empty() {
        body.push(Block::Heading(Label::Working.into()));
        body.push(Block::Working(trace));
    }
    Blocks { head, body }
}

/// Counts the blocks that are painted first: the answer, its first chart and that chart's slider.
fn head_length(blocks: &[Block]) -> usize {
    let is_answer = |block: &&Block| matches!(block, Block::Figures(_) | Block::Alert(_));
    let answer = blocks.iter().take_while(is_answer).count();
    match &blocks[answer..] {
        [Block::Chart(_), Block::Control(Control::Slider { .. }), ..] => answer + 2,
        [Block::Chart(_), ..] => answer + 1,
        _ => answer,
    }
}
