//! The page's engine, driven as the page drives it.

mod editing;
mod form;
mod frame;
mod fronts;
mod grid;
mod held;
mod mapping;
mod panel;
mod sources;

use fairbond::Format;
use fairbond::internal::protocol::{
    Checklists, Command, Destination, Edit, Export, File, Look, Pane, Question, Remark, Reply,
    Shell, View, Window,
};
use fairbond::internal::{Engine, Pace};
use serde_json::Value;

use crate::support::Output;

const BONDS: &str = "id,face,maturity,coupon_rate_pct,dirty\nA,1000,2027-03-31,0,800\nB,1000,2027-03-31,0,500\nC,1000,2027-03-31,0,625";
const CURVE: &str = "date,tenor,rate_pct\n2026-03-31,1,10";
const REFUSED: (&str, &str) = ("second account.json", r#"{"data": ["#);
const WITH_WARNING: (&str, &str) = ("positions.csv", "id,quantity,colour\nA,1,red");

fn files(texts: &[(&str, &str)]) -> Vec<File> {
    let file = |&(name, text): &(&str, &str)| File {
        name: name.into(),
        bytes: text.into(),
    };
    texts.iter().map(file).collect()
}

/// An engine, and the latest of each of its replies.
struct Page {
    engine: Engine,
    shell: Shell,
    list: Window,
    grid: Window,
    view: View,
    causes: Vec<Remark>,
    checklists: Checklists,
    notices: Vec<Remark>,
    question: Option<Question>,
    taken: bool,
    file: Vec<u8>,
    announced: Value,
}

impl Page {
    /// On the sample. Its work pauses at every chance, as on a very slow machine.
    fn new() -> Self {
        let engine = Engine::new(Pace::sliced(|| true));
        engine.push(Command::Start {
            today: "2026-12-01".into(),
            announce: true,
        });
        engine.push(Command::Load {
            files: Vec::new(),
            date: None,
            settings: Vec::new(),
        });
        let mut page = Self {
            engine,
            shell: Shell::default(),
            list: Window::default(),
            grid: Window::default(),
            view: View::default(),
            causes: Vec::new(),
            checklists: Checklists::default(),
            notices: Vec::new(),
            question: None,
            taken: false,
            file: Vec::new(),
            announced: Value::Null,
        };
        while page.step() {}
        page
    }

    fn with_bonds() -> Self {
        let mut page = Self::new();
        page.import(&[("bonds.csv", BONDS), ("curve.csv", CURVE)]);
        page
    }

    fn step(&mut self) -> bool {
        let (replies, more) = self.engine.step();
        for reply in replies {
            match reply {
                Reply::Shell(shell) => self.shell = shell,
                Reply::Window(Pane::List, window) => self.list = window.unwrap_or_default(),
                Reply::Window(Pane::Grid, window) => self.grid = window.unwrap_or_default(),
                Reply::View(view) => self.view = view,
                Reply::Causes(causes) => self.causes = causes,
                Reply::Checklists(checklists) => self.checklists = checklists,
                Reply::Notices(notices) => self.notices = notices,
                Reply::Question(question) => self.question = question,
                Reply::File { file, .. } => self.file = file.bytes,
                Reply::Taken(taken) => self.taken = taken,
                Reply::Results(json) => self.announced = serde_json::from_str(&json).unwrap(),
                Reply::Busy(_) | Reply::Idle(_) => {}
            }
        }
        more
    }

    fn send(&mut self, command: Command) {
        self.engine.push(command);
        while self.step() {}
    }

    fn import(&mut self, texts: &[(&str, &str)]) {
        self.send(Command::Import(files(texts)));
    }

    fn edit(&mut self, edit: Edit) {
        self.send(Command::Edit(edit));
    }

    fn look(&mut self, look: Look) {
        self.send(Command::Look(look));
    }

    fn save(&mut self) -> String {
        String::from_utf8(self.export(Export::Case(Destination::Download))).unwrap()
    }

    fn type_into(&mut self, sheet: usize, row: usize, column: usize, text: &str) {
        self.look(Look::OpenSheet(Some(sheet)));
        self.put(grid::cells(row, column, 1, 1), text);
    }

    fn export(&mut self, export: Export) -> Vec<u8> {
        self.send(Command::Export(export));
        std::mem::take(&mut self.file)
    }

    fn results(&mut self) -> Output {
        Output(serde_json::from_slice(&self.export(Export::Results(Format::Json))).unwrap())
    }

    fn ids(&self) -> Vec<&str> {
        self.list
            .lines
            .iter()
            .map(|line| line.cells[0].as_str())
            .collect()
    }
}
