//! The list of missing data, and an audit that follows it with real curl.

mod bank;
mod exchange;
mod wanted;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use fairbond::{Format, Method, Request, evaluate};

use self::exchange::BONDS;
use crate::support::{Output, assert_near, run};

const DATE: &str = "2025-12-31";
const DOWNLOADS: &str = "fairbond-downloads";

/// What an auditor has typed, and a folder with what has been downloaded from the mock.
struct Audit {
    mock: String,
    folder: PathBuf,
    typed: Vec<&'static str>,
    settings: &'static [(&'static str, &'static str)],
}

impl Audit {
    fn new(name: &str, settings: &'static [(&'static str, &'static str)]) -> Self {
        let name = format!("needs-{name}-{}", std::process::id());
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(folder.join(DOWNLOADS)).unwrap();
        Self {
            mock: exchange::start(),
            folder,
            typed: Vec::new(),
            settings,
        }
    }

    fn type_in(&mut self, name: &'static str, text: &str) {
        fs::write(self.folder.join(name), text).unwrap();
        self.typed.push(name);
    }

    fn downloads(&self) -> impl Iterator<Item = (String, Vec<u8>)> {
        let entries = self.folder.join(DOWNLOADS).read_dir().unwrap().flatten();
        entries.map(|entry| {
            let name = entry.file_name().into_string().unwrap();
            (name, fs::read(entry.path()).unwrap())
        })
    }

    fn typed_request(&self, method: Method) -> Request {
        let mut request = Request::new(method).date(DATE).unwrap();
        let addresses = ["needs.exchange_url", "needs.bank_url"].map(|key| (key, &*self.mock));
        for (key, value) in addresses.iter().chain(self.settings) {
            request = request.set(key, value).unwrap();
        }
        for name in &self.typed {
            request = request.file(name, fs::read(self.folder.join(name)).unwrap());
        }
        request
    }

    /// Gives a method the typed files, and each download singly.
    fn request(&self, method: Method) -> Request {
        let add = |request: Request, (name, bytes): (String, _)| request.file(&name, bytes);
        self.downloads().fold(self.typed_request(method), add)
    }

    fn needs(&self) -> Output {
        Output::of(&self.request(Method::Needs))
    }

    /// Runs curl on what `needs` asks for.
    fn download(&self) {
        let mut configuration = Vec::new();
        evaluate(&self.request(Method::Needs))
            .write(Format::Curl, &mut configuration)
            .unwrap();
        let configuration = String::from_utf8(configuration).unwrap();
        for line in configuration.lines().filter(|line| line.starts_with("url")) {
            assert!(
                line.starts_with(&format!("url = \"{}", self.mock)),
                "{line}"
            );
        }
        fs::write(self.folder.join("fairbond-downloads.txt"), configuration).unwrap();
        let mut curl = Command::new("curl");
        curl.args([
            "-q",
            "-sS",
            "--noproxy",
            "127.0.0.1",
            "-K",
            "fairbond-downloads.txt",
        ]);
        assert!(curl.current_dir(&self.folder).status().unwrap().success());
    }

    /// Gives the command the typed files, and the downloads as one folder.
    fn compare_on_the_command_line(&self) -> Output {
        let mut command = Command::new(env!("CARGO_BIN_EXE_fairbond"));
        command.args(["compare", "--date", DATE, "--format", "json", DOWNLOADS]);
        command.args(&self.typed).current_dir(&self.folder);
        Output(serde_json::from_slice(&command.output().unwrap().stdout).unwrap())
    }
}

impl Drop for Audit {
    fn drop(&mut self) {
        drop(fs::remove_dir_all(&self.folder));
    }
}

/// Each bond closed at 99 and has 7 days of interest at 0.40, so ten are worth 9,928.
#[test]
fn two_rounds_of_curl_lead_from_isins_to_a_complete_reconciliation() {
    let mut audit = Audit::new("audit", &[]);
    let lots = BONDS.map(|bond| format!("{},10,9928", bond.isin));
    let positions = format!("ISIN,quantity,book_value\n{}", lots.join("\n"));
    audit.type_in("positions.csv", &positions);
    audit.download();

    let needs = audit.needs();
    let mut filled = "id,issuer,industry,rating".to_owned();
    for row in needs.0["totals"].as_array().unwrap() {
        filled += &format!("\n{},Alfa,Banks,ruAA", row["id"].as_str().unwrap());
    }
    assert_eq!(filled.lines().count(), 4, "{:#}", needs.0["diagnostics"]);
    audit.type_in("issuers.csv", &filled);
    audit.download();

    let compared = audit.compare_on_the_command_line();
    let zipped = audit
        .typed_request(Method::Compare)
        .file("downloads.zip", exchange::zip(audit.downloads()));
    assert_eq!(Output::of(&zipped).0["totals"], compared.0["totals"]);
    let left = audit.needs();
    for bond in BONDS {
        assert_near(compared.number(bond.code, "nav_dirty"), 992.8, 1e-9);
        assert_eq!(compared.number(bond.code, "misstatement_rub"), 0.0);
    }
    assert_eq!(
        compared.0["totals"][0]["complete"], true,
        "{:#}",
        compared.0["diagnostics"]
    );
    assert!(
        left.rows()
            .iter()
            .all(|row| row["url"].is_null() && row["table"] == "curves"),
        "{:#}",
        left.0["results"]
    );
}

#[test]
fn only_a_well_formed_code_goes_into_an_address() {
    let positions = [(
        "positions.csv",
        "id,quantity\n../My bond?,1\nRU000A101GD3,1",
    )];
    let output = run(
        Method::Needs,
        DATE,
        &positions,
        &[("needs.method", "stress")],
    );
    assert!(!output.has("input.unknown_position"));
    assert!(output.row("../My bond?")["url"].is_null());
    assert_eq!(output.diagnostic("needs.no_code")["id"], "../My bond?");
    assert!(
        output.0["results"]
            .to_string()
            .contains("bondization/RU000A101GD3.json")
    );

    let output = run(
        Method::Needs,
        DATE,
        &positions,
        &[("needs.bank_url", "http://127.0.0.1/\"")],
    );
    assert!(output.has("needs.bad_address"));
}

#[test]
fn a_long_history_is_cut_into_pages() {
    let positions = [("positions.csv", "id,quantity\nSU26238RMFS4,1")];
    let settings = [("needs.method", "nav"), ("nav.spread_days", "120")];
    let output = run(Method::Needs, DATE, &positions, &settings);
    let pages = output.rows().iter().filter(|row| row["table"] == "indices");
    assert_eq!(pages.count(), 2);
}
