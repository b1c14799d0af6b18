//! The session's state, put into words for the page.

use super::edit::MEASURES;
use super::protocol::{
    Form, Given, Look, Question, Remark, Section, SettingField, SheetCard, Shell, Slider, View,
};
use super::{Session, sample, windows};
use crate::diagnostics::{Entry, Issue, Lang, Message, Remedy, Severity, Show, plain};
use crate::document::Label;
use crate::document::{Block, Control};
use crate::export::Evaluation;
use crate::export::html::{Html, Medium};
use crate::export::provenance::setting_in_words;
use crate::export::words::Word;
use crate::import;
use crate::methods::{Method, Results, explain};
use crate::model::settings::{Input, Setting};
use crate::tables::Sheet;

/// So many remarks are listed. The exported files have them all.
const MOST_REMARKS: usize = 100;

impl Session {
    pub(super) fn shell(&self) -> Shell {
        let (inputs, lang) = (&self.history.inputs, self.lang);
        let errors: Vec<&Issue> = self
            .issues()
            .iter()
            .filter(|issue| issue.is_error() && issue.place.file.is_some())
            .take(MOST_REMARKS)
            .collect();
        let card = |sheet: &Sheet| SheetCard {
            title: sheet.schema.words(lang),
            source: sheet.source.to_string(),
            rows: sheet.len(),
            ignored: sheet
                .ignored
                .iter()
                .map(|header| header.to_string())
                .collect(),
            spare: sheet
                .schema
                .fields()
                .filter(|field| sheet.column(field.name).is_none())
                .map(|field| (field.name.to_owned(), field.words(lang)))
                .collect(),
            has_errors: errors.iter().any(|Issue { place, .. }| {
                windows::locate(
                    sheet,
                    place.file.as_deref().unwrap_or_default(),
                    place.column.as_deref(),
                )
                .is_some()
            }),
        };
        let (date, origin) = self.date();
        Shell {
            sheets: inputs.sheets.iter().map(|sheet| card(sheet)).collect(),
            date: date.show(lang),
            date_origin: origin.map(|origin| origin.words(lang)).unwrap_or_default(),
            settings: self
                .method
                .settings()
                .iter()
                .map(|setting| self.setting(setting))
                .collect(),
            is_sample: inputs.sheets.iter().any(|sheet| sample::is_sample(sheet)),
            can_undo: self.history.can_undo(),
            can_redo: self.history.can_redo(),
            unsaved: self.revision != self.saved_revision,
            revision: self.revision,
        }
    }

    fn setting(&self, setting: &Setting) -> SettingField {
        let set = self.history.inputs.settings.get(setting.key);
        let shown = |value: &str| setting_in_words(setting, value, self.lang);
        let options: Vec<_> = match &setting.input {
            Input::Choice(options) => options
                .iter()
                .map(|(key, _)| ((*key).to_owned(), shown(key)))
                .collect(),
            _ => Vec::new(),
        };
        let value = set.unwrap_or(&setting.default);
        SettingField {
            key: setting.key.to_owned(),
            label: setting.label.words(self.lang),
            value: if options.is_empty() {
                shown(value)
            } else {
                value.clone()
            },
            default: shown(&setting.default),
            changed: set.is_some(),
            options,
        }
    }

    pub(super) fn remark(&self, issue: &Issue) -> Remark {
        let place = &issue.place;
        let in_a_table = place.file.as_deref().filter(|file| {
            self.history
                .inputs
                .sheets
                .iter()
                .any(|sheet| *sheet.source == **file)
        });
        Remark {
            severity: issue.severity,
            text: issue.message.words(self.lang),
            id: issue.id.as_deref().map(str::to_owned),
            place: place.show(self.lang),
            open: in_a_table.map(|file| Look::OpenPlace {
                file: file.to_owned(),
                row: place.row,
                column: place.column.as_deref().map(str::to_owned),
            }),
            needs: issue
                .remedy
                .map(|Remedy::AddRows(table)| table.0.to_owned()),
        }
    }

    pub(super) fn question(&self) -> Option<Question> {
        let (intake, lang) = (self.asking.as_ref()?, self.lang);
        let (issue, question) = intake.question.as_ref()?;
        let form = match question {
            import::Question::Choice { options, .. } => Form::Choice(
                options
                    .iter()
                    .map(|(value, label)| (value.clone(), label.words(lang)))
                    .collect(),
            ),
            import::Question::Security { .. } => Form::Security(
                intake
                    .ids(&self.history.inputs)
                    .iter()
                    .map(|id| id.to_string())
                    .collect(),
            ),
            import::Question::Mapping {
                header,
                preview,
                table,
                fields,
                ..
            } => Form::Mapping {
                header: header.clone(),
                preview: preview.clone(),
                table: table.name.to_owned(),
                fields: fields
                    .iter()
                    .map(|field| field.map_or("", |field| field.name).to_owned())
                    .collect(),
            },
        };
        Some(Question {
            text: issue.message.words(lang),
            place: issue.place.show(lang),
            form,
        })
    }

    pub(super) fn view(&self, report: &Evaluation) -> View {
        let results = report.results.as_deref();
        let overview = results
            .filter(|_| self.document.is_none())
            .map(|results| results.overview(&self.knobs))
            .unwrap_or_default();
        let whole = !overview.is_empty() && (self.overview || self.selected.is_none());
        let open = self.selected.as_deref().filter(|_| !whole);
        let mut view = View {
            overview: (!overview.is_empty()).then_some(whole),
            ..View::default()
        };
        let shown = match results.zip(open) {
            Some((results, id)) => self.open(&mut view, report, results, id),
            None => {
                view.title = report.method.words(self.lang);
                view.head = self.sections(&overview);
                overview
            }
        };
        let repeated = |issue: &Issue| {
            shown.iter().any(|block| matches!(block, Block::Alert(alert) if alert.message.words(Lang::En) == issue.message.words(Lang::En)))
        };
        let (mut near, mut far): (Vec<&Issue>, Vec<&Issue>) = report
            .issues
            .iter()
            .partition(|issue| issue.id.is_none() || issue.id.as_deref() == open);
        far.retain(|issue| issue.severity != Severity::Note);
        near.sort_by_key(|issue| issue.severity);
        far.sort_by_key(|issue| issue.severity);
        view.remarks = near
            .iter()
            .take(MOST_REMARKS)
            .filter(|issue| !repeated(issue))
            .map(|issue| self.remark(issue))
            .collect();
        view.others = far
            .iter()
            .take(MOST_REMARKS)
            .map(|issue| self.remark(issue))
            .collect();
        view.other_count = far.len();
        view
    }

    /// Fills the view with one security, and returns the blocks that it drew.
    fn open(
        &self,
        view: &mut View,
        report: &Evaluation,
        results: &dyn Results,
        id: &str,
    ) -> Vec<Block> {
        let security = report
            .case
            .security(id)
            .filter(|_| report.method != Method::Curve);
        view.title = id.to_owned();
        view.subtitle = security
            .and_then(|security| security.name.as_deref())
            .unwrap_or_default()
            .to_owned();
        let own_price = report.method == Method::Analytics
            || report.method == Method::Stress
                && !self.history.inputs.settings.contains_key("stress.start");
        view.given = security
            .filter(|_| own_price && self.document.is_none())
            .map(|security| {
                let filled = MEASURES
                    .iter()
                    .find_map(|&field| Some((field, security.record.number(field)?)));
                let usual = if security.flows.iter().any(|flow| flow.amount.is_some()) {
                    "dirty"
                } else {
                    "price_pct"
                };
                let (field, text) = filled.map_or((usual, String::new()), |(field, number)| {
                    (field, plain(number, self.lang))
                });
                Given {
                    id: id.to_owned(),
                    field: field.to_owned(),
                    text,
                }
            });
        if let Some(document) = self.document {
            let (head, body) = explain::blocks(
                document,
                report.as_run(),
                self.trial.as_ref().map(|(_, trial)| trial.as_run()),
                id,
                &self.knobs,
            );
            (view.head, view.body) = (self.sections(&head), self.sections(&body));
            return head;
        }
        let mut blocks = results.detail(id, &self.knobs);
        let mut trace = results.trace(id);
        trace.issues.clear();
        // An error can cut the working short just after a heading.
        trace
            .entries
            .pop_if(|entry| matches!(entry, Entry::Heading(_)));
        // The answer and its first chart, with that chart's slider, stand above the list.
        let answer = blocks
            .iter()
            .take_while(|block| matches!(block, Block::Figures(_) | Block::Alert(_)))
            .count();
        let head = match &blocks[answer..] {
            [Block::Chart(_), Block::Control(Control::Slider { .. }), ..] => answer + 2,
            [Block::Chart(_), ..] => answer + 1,
            _ => answer,
        };
        if !trace.entries.is_empty() {
            blocks.extend([Block::Heading(Label::Working.into()), Block::Working(trace)]);
        }
        (view.head, view.body) = (
            self.sections(&blocks[..head]),
            self.sections(&blocks[head..]),
        );
        blocks
    }

    /// One section for each block, so that the page redraws only those that changed.
    fn sections(&self, blocks: &[Block]) -> Vec<Section> {
        let lang = self.lang;
        let section = |block: &Block| match block {
            &Block::Control(Control::Slider {
                name,
                ref label,
                least,
                most,
                step,
                value,
                ref caption,
            }) => Section::Slider(Slider {
                name: name.to_owned(),
                label: label.words(lang),
                least,
                most,
                step,
                value,
                caption: caption.show(lang),
            }),
            Block::Control(Control::Select {
                name,
                label,
                options,
                chosen,
            }) => {
                let options = options.iter().map(|option| option.show(lang)).collect();
                Section::Select {
                    name: (*name).to_owned(),
                    label: label.words(lang),
                    options,
                    chosen: *chosen,
                }
            }
            Block::Control(Control::Tick {
                label,
                table,
                row,
                ticked,
            }) => {
                let row = row
                    .iter()
                    .map(|(field, text)| ((*field).to_owned(), text.to_string()))
                    .collect();
                Section::Tick {
                    label: label.words(lang),
                    table: (*table).to_owned(),
                    row,
                    ticked: *ticked,
                }
            }
            _ => {
                let mut html = Html::new(lang, Medium::Screen);
                html.blocks(std::slice::from_ref(block));
                Section::Html(html.out)
            }
        };
        blocks.iter().map(section).collect()
    }
}
