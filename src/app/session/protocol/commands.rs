//! What the page asks of its engine.

use serde::{Deserialize, Serialize};

use super::{CellRange, File, FormStep, MappingStep, Pane, TypedCell};
use crate::diagnostics::Lang;
use crate::export::Format;
use crate::methods::Method;
use crate::methods::explain::Document;

messages! {
    pub enum Command {
        /// `today` is the date of last resort. With `announce`, each run's result object is sent.
        Start { today: String, announce: bool },
        /// Replaces the case, and its history, with a host page's. With no files, the sample.
        Load { files: Vec<File>, date: Option<String>, settings: Vec<(String, String)> },
        Import(Vec<File>),
        /// The answer to the open question.
        Answer(String),
        Map(MappingStep),
        Form(FormStep),
        /// Stops the running work, or dismisses the open question.
        Cancel,
        Resume,
        /// Copies cells of the open grid at once, so that a cut can clear them next.
        CopyCells(CellRange),
        Edit(Edit),
        Undo,
        Redo,
        Look(Look),
        Export(Export),
    }

    /// A change of the case. Each is one step of undo.
    pub enum Edit {
        /// Tab-separated cells, laid over the open grid from a range's corner. A lone one fills it.
        Cells { range: CellRange, text: String },
        AddRow { sheet: usize },
        RemoveRows(CellRange),
        AddColumn { sheet: usize, field: String },
        NewTable { name: String },
        RemoveSheet { sheet: usize },
        /// Removes a source that gave no table, such as a refused file.
        RemoveSource { source: usize },
        ForgetMapping(usize),
        /// The one measure that a bond is priced from.
        Given { id: String, field: String, text: String },
        Date(String),
        Set { key: String, value: String },
        Tick { table: String, row: Vec<TypedCell>, on: bool },
        Clear,
        Sample,
        SampleCurve,
    }

    /// A change of what is shown.
    pub enum Look {
        Lang(Lang),
        Method(Method),
        Explain(Document),
        Select(String),
        /// Selects the row that is so many below the selected one, or above it.
        Step(i32),
        /// Selects the security of this index among those that need attention.
        Exception(usize),
        /// Whether the list has only the securities that need attention.
        Attention(bool),
        Overview(bool),
        /// Whether the securities that are not held are shown too.
        Market(bool),
        /// Puts the notices away.
        Dismiss,
        Knob { name: String, value: f64 },
        OpenSheet(Option<usize>),
        OpenPlace { file: String, row: Option<u32>, column: Option<String> },
        Scroll { pane: Pane, first: usize },
        /// So many rows fit in the pane.
        Fit { pane: Pane, rows: usize },
        /// Scrolls the grid until the row with this place in the order shown is in sight.
        Reveal(usize),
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
}
