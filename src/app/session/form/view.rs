//! The detail beside the form: what is still to be typed, or else the bond's value and its schedule.

use super::fields::Fields;
use crate::app::entry_words::BondForm;
use crate::app::session::protocol::{Section, View};
use crate::app::session::screen::sections;
use crate::app::session::{Run, Session};
use crate::diagnostics::{Column, Lang, Message, Msg, Table, Trace, Value};
use crate::document::{Block, Label};
use crate::export::Evaluation;
use crate::export::html::escape;
use crate::methods::Method;
use crate::model::Money;
use crate::model::schedule::{Payment, Schedule};

impl Session {
    /// Gives the open view, as the bond's form changes it while that is open.
    pub(in crate::app::session) fn view_beside_form(&self, run: &Run) -> View {
        let lang = self.focus.lang;
        let Some(draft) = &self.draft else {
            return self.view(run);
        };
        let fields = Fields::read(&draft.cells, &draft.rest_of(self.inputs()), lang);
        if draft.source_index(self.inputs()).is_none() {
            return awaited(&fields, lang);
        }
        let mut view = self.view(run);
        // The form has the price, and its next key would overwrite one that was typed here.
        view.given = None;
        if self.focus.method == Method::Analytics
            && view.title == fields.id()
            && let Some(table) = schedule(&run.whole, fields.id())
        {
            let after_figures = view.head.len().min(1);
            let table = sections(&[Block::Table(table)], lang);
            view.head.splice(after_figures..after_figures, table);
        }
        view
    }
}

/// Says what the form still needs, in place of any figure.
fn awaited(fields: &Fields, lang: Lang) -> View {
    let labels: Vec<Msg> = fields.missing.iter().map(|one| one.label.clone()).collect();
    let next_step = if !fields.problems.is_empty() {
        BondForm::Unreadable
    } else if labels.is_empty() {
        BondForm::Undone
    } else {
        BondForm::StillNeeded { fields: labels }
    };
    let html = format!(
        r#"<div class="awaited"><p>{}</p><p>{}</p></div>"#,
        escape(&BondForm::Awaited.words(lang)),
        escape(&next_step.words(lang))
    );
    View {
        title: match fields.id() {
            "" => BondForm::Title.words(lang),
            id => id.to_owned(),
        },
        head: vec![Section::Html(html)],
        ..View::default()
    }
}

/// Lists a bond's payments to maturity, unless it has none that a model may use.
fn schedule(run: &Evaluation, id: &str) -> Option<Table> {
    let date = run.date?;
    let trace = &mut Trace::off();
    let schedule = Schedule::resolve(run.case.security(id)?, &run.case, date, trace).ok()?;
    let payments = schedule.payments(date, schedule.maturity(), trace).ok()?;
    let unless_zero = |amount: f64| Value::from((amount != 0.0).then_some(Money(amount)));
    let row = |payment: &Payment| {
        let mut flows = schedule.after(date).iter();
        let flow = flows.find(|flow| flow.date == payment.date);
        let rate = flow.and_then(|flow| flow.rate);
        vec![
            payment.date.into(),
            rate.map_or(Value::Empty, |rate| Value::Number(rate.0, 2)),
            unless_zero(payment.coupon),
            unless_zero(payment.principal),
        ]
    };
    Some(Table {
        title: BondForm::Schedule.into(),
        columns: vec![
            Column::new("date", Label::Date),
            Column::new("rate_pct", Label::Rate),
            Column::new("coupon", BondForm::Coupon),
            Column::new("principal", BondForm::Principal),
        ],
        rows: payments.iter().map(row).collect(),
    })
}
