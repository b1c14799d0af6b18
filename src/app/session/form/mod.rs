//! The bond's form. Its bond is in the case while it is typed, so that every view can show it.
//!
//! The bond's rows are a source of their own, which each key replaces within one step of undo. While
//! any field is missing or half typed, the source is taken out, and no figure is shown.

mod fields;
mod rows;
mod view;

use self::fields::Fields;
use super::Session;
use super::history::{Change, Reach};
use super::protocol::{FormStatus, FormStep, Look, TypedCell};
use crate::inputs::{Inputs, Origin, Source, sample};
use crate::model::Date;
use crate::tables::schema::CURVES;

#[derive(Default)]
pub struct Draft {
    cells: Vec<TypedCell>,
    /// Every name that the bond's source has had, since undo can bring back an earlier one.
    source_names: Vec<String>,
    /// The case's revision after the form last changed it. While that stands, its step can be amended.
    revision: Option<u32>,
    /// Whether the case had no unsaved work before that step.
    was_saved: bool,
    /// The valuation date when the case was last assembled.
    date: Option<Date>,
}

impl Draft {
    fn source_index(&self, inputs: &Inputs) -> Option<usize> {
        let is_own = |source: &Source| {
            source.origin == Origin::Typed && self.source_names.contains(&source.name)
        };
        inputs.sources.iter().rposition(is_own)
    }

    /// Copies the case without the bond.
    fn rest_of(&self, inputs: &Inputs) -> Inputs {
        let mut rest = inputs.clone();
        if let Some(index) = self.source_index(inputs) {
            rest.sources.remove(index);
        }
        rest
    }
}

impl Session {
    pub(super) fn take_form_step(&mut self, step: FormStep) {
        let draft = self.draft.take().unwrap_or_default();
        match step {
            FormStep::Type(cells) => self.type_bond(Draft { cells, ..draft }),
            FormStep::Keep if draft.source_index(self.inputs()).is_some() => {}
            FormStep::Keep | FormStep::Discard => self.discard_bond(&draft),
        }
        self.stale.shell = true;
        self.stale.view = true;
    }

    fn type_bond(&mut self, mut draft: Draft) {
        let lang = self.focus.lang;
        if self.runs.case().is_some() || draft.date.is_none() {
            draft.date = self.valuation_date().map(|chosen| chosen.date);
        }
        let mut inputs = draft.rest_of(self.inputs());
        let fields = Fields::read(&draft.cells, &inputs, lang);
        let source = rows::source(&fields, draft.date, lang);
        let id = fields.id().to_owned();
        if let Some(source) = source {
            if !draft.source_names.contains(&source.name) {
                draft.source_names.push(source.name.clone());
            }
            self.end_sample(&mut inputs, &source);
            inputs.sources.push(source);
            self.apply_draft(&mut draft, inputs);
            self.look(Look::Select(id));
        } else if draft.source_index(self.inputs()).is_some() {
            self.apply_draft(&mut draft, inputs);
        }
        self.draft = Some(draft);
    }

    /// Takes out the invented sample. Its one real curve stays, unless the user has given curves.
    fn end_sample(&self, inputs: &mut Inputs, bond: &Source) {
        if !inputs.has_sample() {
            return;
        }
        sample::make_way(inputs, &bond.sheets);
        if inputs.each_sheet().all(|sheet| sheet.schema != &CURVES) {
            inputs.sources.push(sample::real_curve(self.focus.lang));
        }
    }

    fn apply_draft(&mut self, draft: &mut Draft, inputs: Inputs) {
        if draft.revision == Some(self.history.revision()) {
            self.history.amend(inputs);
        } else {
            draft.was_saved = !self.history.has_unsaved_work();
            self.history.commit(Change::Replace(inputs));
        }
        draft.revision = Some(self.history.revision());
        self.follow_form();
    }

    fn discard_bond(&mut self, draft: &Draft) {
        if draft.revision == Some(self.history.revision()) {
            self.history.retract();
            if draft.was_saved {
                self.history.mark_saved();
            }
            self.follow_form();
        }
        // It is still there if another edit came between two keys.
        if draft.source_index(self.inputs()).is_some() {
            let rest = draft.rest_of(self.inputs());
            self.history.commit(Change::Replace(rest));
            self.follow_form();
        }
    }

    fn follow_form(&mut self) {
        // The sheets have moved, so the open one's index may be another's now.
        self.focus.sheet = None;
        self.follow_change(Reach::Tables);
    }

    pub(super) fn form_status(&self) -> FormStatus {
        let Some(draft) = &self.draft else {
            return FormStatus::default();
        };
        let fields = Fields::read(&draft.cells, &draft.rest_of(self.inputs()), self.focus.lang);
        let lacks_curve = |currency: &&str| {
            let dated_case = self.runs.case().zip(self.valuation_date());
            dated_case.is_some_and(|(case, on)| case.curves().find(currency, on.date).is_err())
        };
        FormStatus {
            is_finished: draft.source_index(self.inputs()).is_some(),
            missing: fields.missing.iter().map(|one| one.name.clone()).collect(),
            has_fixings: fields.has_fixings,
            missing_curve: fields.currency().filter(lacks_curve).map(str::to_owned),
            problems: fields.problems,
        }
    }
}
