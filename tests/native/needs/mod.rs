//! The list of missing data, and an audit that follows it with real curl.

mod exchange;

use std::fs;
use std::path::Path;
use std::process::Command;

use fairbond::{Format, Method, Request, evaluate};

use self::exchange::BONDS;
use crate::support::{Output, assert_near, run};

const DATE: &str = "2025-12-31";

fn request(method: Method, typed: &[(&str, &str)], folder: &Path) -> Request {
    let mut request = Request::new(method).date(DATE).unwrap();
    for (name, text) in typed {
        request = request.file(name, *text);
    }
    for entry in folder
        .join("fairbond-downloads")
        .read_dir()
        .into_iter()
        .flatten()
    {
        let path = entry.unwrap().path();
        request = request.file(path.to_str().unwrap(), fs::read(&path).unwrap());
    }
    request
}

fn download(needs: Request, mock: &str, folder: &Path) {
    let needs = needs.set("needs.exchange_url", mock).unwrap();
    let needs = needs.set("needs.bank_url", mock).unwrap();
    let mut configuration = Vec::new();
    evaluate(&needs)
        .write(Format::Curl, &mut configuration)
        .unwrap();
    let configuration = String::from_utf8(configuration).unwrap();
    for line in configuration.lines().filter(|line| line.starts_with("url")) {
        assert!(line.starts_with(&format!("url = \"{mock}")), "{line}");
    }
    fs::write(folder.join("fairbond-downloads.txt"), configuration).unwrap();
    let mut curl = Command::new("curl");
    curl.args([
        "-q",
        "-sS",
        "--noproxy",
        "127.0.0.1",
        "-K",
        "fairbond-downloads.txt",
    ]);
    assert!(curl.current_dir(folder).status().unwrap().success());
}

/// Gives the command the typed files, and the downloads as one folder.
fn compare_on_the_command_line(typed: &[(&str, &str)], folder: &Path) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fairbond"));
    command.args([
        "compare",
        "--date",
        DATE,
        "--format",
        "json",
        "fairbond-downloads",
    ]);
    for (name, text) in typed {
        fs::write(folder.join(name), text).unwrap();
        command.arg(name);
    }
    let printed = command.current_dir(folder).output().unwrap().stdout;
    Output(serde_json::from_slice(&printed).unwrap())
}

/// Each bond closed at 99 and has 7 days of interest at 0.40, so ten are worth 9,928.
#[test]
fn two_rounds_of_curl_lead_from_isins_to_a_complete_reconciliation() {
    let mock = exchange::start();
    let folder =
        Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("needs-{}", std::process::id()));
    fs::create_dir_all(&folder).unwrap();
    let lots = BONDS.map(|bond| format!("{},10,9928", bond.isin));
    let positions = format!("ISIN,quantity,book_value\n{}", lots.join("\n"));
    let mut typed = vec![("positions.csv", positions.as_str())];
    download(request(Method::Needs, &typed, &folder), &mock, &folder);

    let needs = Output::of(&request(Method::Needs, &typed, &folder));
    let mut filled = "id,issuer,industry,rating".to_owned();
    for row in needs.0["totals"].as_array().unwrap() {
        filled += &format!("\n{},Alfa,Banks,ruAA", row["id"].as_str().unwrap());
    }
    assert_eq!(filled.lines().count(), 4, "{:#}", needs.0["diagnostics"]);
    typed.push(("issuers.csv", &filled));
    download(request(Method::Needs, &typed, &folder), &mock, &folder);

    let compared = compare_on_the_command_line(&typed, &folder);
    let left = Output::of(&request(Method::Needs, &typed, &folder));
    fs::remove_dir_all(&folder).unwrap();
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
