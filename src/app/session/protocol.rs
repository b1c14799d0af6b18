//! What the page and its engine say to each other. Everything here survives `postMessage`.

use serde::{Deserialize, Serialize};

use crate::diagnostics::{Lang, Severity};
use crate::export::Format;
use crate::methods::Method;
use crate::methods::explain::Document;

/// Gives each item the derives that a message needs.
macro_rules! messages {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        $item
    )*};
}

/// The rows of a table that are drawn at once.
pub const LIST_ROWS: usize = 10;

messages! {
    pub struct File {
        pub name: String,
        #[serde(with = "serde_bytes")]
        pub bytes: Vec<u8>,
    }

    pub enum Command {
        /// `today` is the date of last resort. With `announce`, each run's result object is sent.
        Start { today: String, announce: bool },
        /// Replaces the case, and its history, with a host page's. With no files, the sample.
        Load { files: Vec<File>, date: Option<String>, settings: Vec<(String, String)> },
        Import(Vec<File>),
        /// The answer to the open question.
        Answer(String),
        /// Stops the running work, or dismisses the open question.
        Cancel,
        Resume,
        Edit(Edit),
        Undo,
        Redo,
        Look(Look),
        Export(Export),
    }

    /// A change of the case. Each is one step of undo.
    pub enum Edit {
        Cell { sheet: usize, row: usize, column: usize, text: String },
        /// Tab-separated cells, laid over the open grid from one of its cells on.
        Block { row: usize, column: usize, text: String },
        AddRow { sheet: usize },
        RemoveRow { sheet: usize, row: usize },
        AddColumn { sheet: usize, field: String },
        NewTable { name: String },
        RemoveSheet { sheet: usize },
        /// Removes a source that gave no table, such as a refused file.
        RemoveSource { source: usize },
        /// A row of the securities table.
        AddBond(Vec<TypedCell>),
        /// The one measure that a bond is priced from.
        Given { id: String, field: String, text: String },
        Date(String),
        Set { key: String, value: String },
        Tick { table: String, row: Vec<TypedCell>, on: bool },
        Clear,
        Sample,
        SampleCurve,
    }

    /// What was typed into the column of this name.
    pub struct TypedCell {
        pub column: String,
        pub text: String,
    }

    /// One option of a drop-down list or a question.
    pub struct Choice {
        pub value: String,
        pub label: String,
    }

    #[derive(Copy, Eq)]
    pub enum Pane {
        List,
        Grid,
    }

    /// A change of what is shown.
    pub enum Look {
        Lang(Lang),
        Method(Method),
        Explain(Document),
        Select(String),
        Overview(bool),
        /// Whether the securities that are not held are shown too.
        Market(bool),
        /// Puts the notices away.
        Dismiss,
        Knob { name: String, value: f64 },
        OpenSheet(Option<usize>),
        OpenPlace { file: String, row: Option<u32>, column: Option<String> },
        Scroll { pane: Pane, first: usize },
        /// Scrolls the grid for the keyboard.
        Jump(usize),
        /// Ascending, then descending, then as it was.
        Sort { pane: Pane, column: usize },
        Filter { pane: Pane, text: String },
    }

    /// Where a file goes.
    #[derive(Copy)]
    pub enum Destination {
        Download,
        Clipboard,
        Storage,
        /// Into a copy of the calculator.
        Page,
    }

    pub enum Export {
        Results(Format),
        Case(Destination),
        Template { name: String, to: Destination },
        Templates,
        Copy(Pane),
    }

    pub enum Reply {
        Shell(Shell),
        Window(Pane, Option<Window>),
        View(View),
        Busy(Busy),
        /// Nothing is left to do, and so many commands have come in.
        Idle(u32),
        /// What the last action has to say.
        Notices(Vec<Remark>),
        Question(Option<Question>),
        /// Whether everything that was pasted, dropped or typed into the form went in.
        Taken(bool),
        File { file: File, to: Destination },
        /// The result object, as JSON.
        Results(String),
    }

    /// The case, apart from its results.
    #[derive(Default)]
    pub struct Shell {
        pub sheets: Vec<SheetCard>,
        pub empty_sources: Vec<SourceCard>,
        pub date: String,
        /// Where the date came from, if the user did not set it.
        pub date_origin: String,
        pub date_advice: Option<DateAdvice>,
        pub settings: Vec<SettingField>,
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

    /// A source that gave no table.
    pub struct SourceCard {
        /// Its index among all the sources.
        pub source: usize,
        pub name: String,
        pub is_refused: bool,
        pub reasons: Vec<String>,
    }

    pub struct SheetCard {
        pub title: String,
        pub source: String,
        pub rows: usize,
        pub ignored: Vec<String>,
        /// The columns that could be added.
        pub spare: Vec<Choice>,
        pub has_errors: bool,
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
        /// The list's checkbox, where some securities are held and some are not.
        pub market: Option<MarketRows>,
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
        /// Above the list: the answer and its chart.
        pub head: Vec<Section>,
        /// Below the list: the working.
        pub body: Vec<Section>,
        /// What concerns the open security, or the whole run.
        pub remarks: Vec<Remark>,
        /// The other securities' errors and warnings: the first of them, and how many there are.
        pub others: Vec<Remark>,
        pub other_count: usize,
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
        Mapping(Mapping),
    }

    /// An unknown header with its first rows, and the importer's guess at each column's meaning.
    pub struct Mapping {
        pub header: Vec<String>,
        pub preview: Vec<Vec<String>>,
        pub table: String,
        pub fields: Vec<String>,
    }
}

impl Choice {
    pub fn new(value: &str, label: String) -> Self {
        let value = value.to_owned();
        Self { value, label }
    }
}

impl TypedCell {
    pub fn new(column: &str, text: &str) -> Self {
        Self {
            column: column.to_owned(),
            text: text.to_owned(),
        }
    }
}
