//! What the engine tells the page, already in the reader's language.

use serde::{Deserialize, Serialize};

use super::{Attention, Checklists, Mark, Review};
use super::{Choice, Destination, File, Look, Pane, TypedCell};
use super::{DataPanel, FormStatus, MappingForm, SheetCard};
use crate::diagnostics::Severity;

messages! {
    pub enum Reply {
        Shell(Shell),
        Window(Pane, Option<Window>),
        View(View),
        /// Every issue of the open method, in one remark for each cause.
        Causes(Vec<Remark>),
        Checklists(Checklists),
        Busy(Busy),
        /// Nothing is left to do, and so many commands have come in.
        Idle(u32),
        /// What the last action has to say.
        Notices(Vec<Remark>),
        Question(Option<Question>),
        /// Whether everything that was pasted or dropped went in.
        Taken(bool),
        File { file: File, to: Destination },
        /// The result object, as JSON.
        Results(String),
    }

    /// The case, apart from its results.
    #[derive(Default)]
    pub struct Shell {
        pub sheets: Vec<SheetCard>,
        pub data: DataPanel,
        pub form: FormStatus,
        pub date: String,
        /// Where the date came from, if the user did not set it.
        pub date_origin: String,
        pub date_advice: Option<DateAdvice>,
        pub settings: Vec<SettingField>,
        /// Whose report it is, and whose working it holds.
        pub report: Vec<SettingField>,
        pub is_sample: bool,
        pub can_undo: bool,
        pub can_redo: bool,
        pub unsaved: bool,
        /// Grows with every change of the case.
        pub revision: u32,
    }

    /// A date that the user may want to set, and why.
    pub struct DateAdvice {
        pub reason: String,
        pub date: String,
    }

    pub struct SettingField {
        pub key: String,
        pub label: String,
        pub value: String,
        pub default: String,
        pub changed: bool,
        /// There are none for a setting that is typed.
        pub options: Vec<Choice>,
    }

    /// The visible rows of a table.
    #[derive(Default)]
    pub struct Window {
        /// The grid's sheet.
        pub sheet: usize,
        pub columns: Vec<Heading>,
        /// The rows that pass the filter, and all rows.
        pub count: usize,
        pub total: usize,
        pub first: usize,
        /// Grows when the engine, not the user, moved `first`.
        pub jumps: u32,
        pub lines: Vec<Line>,
        pub sort: Option<Sort>,
        pub filter: String,
        /// The list's filter, where some securities are held and some are not.
        pub market: Option<MarketRows>,
        pub attention: Attention,
    }

    #[derive(Copy)]
    pub struct Sort {
        pub column: usize,
        pub descending: bool,
    }

    /// The securities that are not held.
    #[derive(Copy)]
    pub struct MarketRows {
        pub count: usize,
        pub is_shown: bool,
    }

    #[derive(Default)]
    pub struct Heading {
        pub label: String,
        pub numeric: bool,
        /// The values to suggest.
        pub choices: Vec<String>,
        /// The width to allow, in characters.
        pub width: usize,
        /// The list's result field.
        pub key: String,
        /// Its place among the list's main columns, of which the page shows the first few.
        pub rank: Option<usize>,
    }

    #[derive(Default)]
    pub struct Line {
        /// Its index in the unsorted table.
        pub index: usize,
        /// The list's security or curve.
        pub id: String,
        /// The grid's row number in its source, or the list's security name.
        pub note: String,
        pub cells: Vec<String>,
        pub problems: Vec<Problem>,
        pub mark: Option<Mark>,
        /// The level of the list's fair value.
        pub level: Option<u8>,
        /// Whether the list's security is held, while the list also has some that are not.
        pub stands_out: bool,
        pub selected: bool,
    }

    /// What is wrong with one cell of a line.
    pub struct Problem {
        pub column: usize,
        pub severity: Severity,
        pub text: String,
    }

    /// The open view.
    #[derive(Default)]
    pub struct View {
        pub title: String,
        pub subtitle: String,
        /// Whether the method has an overview, and whether that is shown.
        pub overview: Option<bool>,
        pub given: Option<Given>,
        /// The answer and its chart.
        pub head: Vec<Section>,
        /// The working, which is drawn once the answer is on the screen.
        pub body: Vec<Section>,
        /// What concerns the open security, or the whole run.
        pub remarks: Vec<Remark>,
        pub review: Review,
        pub cancelled: bool,
    }

    pub struct Given {
        pub id: String,
        pub field: String,
        pub text: String,
    }

    pub enum Section {
        Html(String),
        Slider(Slider),
        Select(Selector),
        Tick(Tick),
    }

    #[derive(Default)]
    pub struct Selector {
        pub name: String,
        pub label: String,
        pub options: Vec<String>,
        pub chosen: usize,
    }

    /// A checkbox that adds a row to a table, or removes it.
    #[derive(Default)]
    pub struct Tick {
        pub label: String,
        pub table: String,
        pub row: Vec<TypedCell>,
        pub ticked: bool,
    }

    #[derive(Default)]
    pub struct Slider {
        pub name: String,
        pub label: String,
        pub least: f64,
        pub most: f64,
        pub step: f64,
        pub value: f64,
        pub caption: String,
    }

    pub struct Remark {
        pub severity: Severity,
        pub text: String,
        pub id: Option<String>,
        /// The place in words, and how to open it if it is in a table.
        pub place: String,
        pub open: Option<Look>,
        /// The table that would settle it.
        pub needs: Option<String>,
        /// Whether the exchange's curve from the sample could settle it.
        pub offers_sample_curve: bool,
        /// The security's name, if it has one.
        pub name: Option<String>,
        /// The group that it stands for.
        pub alike: Option<Alike>,
    }

    /// Remarks that share a cause.
    pub struct Alike {
        pub count: usize,
        /// How many securities they are about, and how many of those are held.
        pub securities: usize,
        pub held: usize,
        /// Whether they are all about securities that serve only as market data.
        pub is_market: bool,
        /// The next few after the remark that stands for them.
        pub others: Vec<Remark>,
    }

    pub struct Busy {
        pub label: String,
        pub share: f64,
        /// Whether the results on the screen are out of date.
        pub stale: bool,
    }

    pub struct Question {
        pub text: String,
        pub place: String,
        pub form: Form,
    }

    pub enum Form {
        Choice(Vec<Choice>),
        /// Some ids to suggest.
        Security(Vec<String>),
        Mapping(Box<MappingForm>),
    }
}
