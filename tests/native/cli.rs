//! The command line.

use std::io::Write;
use std::process::{Command, Stdio};

const BOND: &str = "id,face,maturity,coupon_rate_pct,dirty\n=1+1,1000,2027-03-31,0,800.5\n";

/// The exit status, standard output and standard error.
fn fairbond(arguments: &str, input: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fairbond"));
    command
        .args(arguments.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child
        .stdin
        .take()
        .unwrap()
        .write_all(input.as_bytes())
        .unwrap();
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

#[test]
fn with_no_files_it_prints_the_sample_as_a_table() {
    let (status, table, _) = fairbond("analytics --lang ru", "");
    assert_eq!(status, 0);
    assert!(
        table.contains("НКД") && table.contains("23,15") && table.contains("13,8826"),
        "{table}"
    );
}

#[test]
fn csv_suits_each_languages_excel_and_text_stays_text() {
    let (_, english, warnings) = fairbond("analytics - --date 2026-03-31 --format csv", BOND);
    assert!(
        english.starts_with("id,horizon,face,")
            && english.contains("\n'=1+1,2027-03-31,1000,0,80.05,800.5,"),
        "{english}"
    );
    assert!(warnings.contains("no curve named RUB"), "{warnings}");
    let (_, russian, _) = fairbond("analytics - --date 31.03.2026 --format csv --lang ru", BOND);
    assert!(
        russian.starts_with("\u{feff}id;horizon;")
            && russian.contains("\n'=1+1;31.03.2027;1000;0;80,05;800,5;"),
        "{russian}"
    );
}

#[test]
fn with_no_date_it_takes_the_markets_and_says_so() {
    let curves = "date,tenor,rate_pct\n2026-03-27,1,12\n2026-03-30,1,14\n";
    let json = |arguments| {
        serde_json::from_str::<serde_json::Value>(&fairbond(arguments, curves).1).unwrap()
    };
    assert_eq!(json("analytics - --format json")["date"], "2026-03-30");
    assert_eq!(
        json("analytics - --format json")["diagnostics"][0]["code"],
        "run.date_from_market"
    );
    assert_eq!(
        json("curve - --format json")["results"]
            .as_array()
            .unwrap()
            .len(),
        24
    );
    let one_day = json("curve - --format json --date 2026-03-29");
    assert_eq!(
        (
            one_day["results"].as_array().unwrap().len(),
            one_day["results"][11]["rate_pct"].as_f64()
        ),
        (12, Some(12.0))
    );
}

#[test]
fn the_exit_status_tells_errors_from_wrong_calls() {
    assert_eq!(fairbond("analytics - --date 2026-03-31", BOND).0, 0);
    assert_eq!(fairbond("analytics - --date 2028-03-31", BOND).0, 1);
    for call in [
        "price",
        "analytics --date 2026-13-01",
        "analytics --set horizon",
        "analytics --set analytics.horizon=soon",
        "analytics --set no.such=1",
        "analytics no-such-file.csv",
    ] {
        let (status, output, error) = fairbond(call, "");
        assert!(
            status == 2 && output.is_empty() && !error.is_empty(),
            "{call}"
        );
    }
}

#[test]
fn a_folder_gives_its_files_and_an_empty_one_is_a_wrong_call() {
    let folder = format!(
        "{}/folder-{}",
        env!("CARGO_TARGET_TMPDIR"),
        std::process::id()
    );
    std::fs::create_dir_all(format!("{folder}/inner")).unwrap();
    let call = format!("analytics {folder} --date 2026-03-31 --format csv");
    assert_eq!(fairbond(&call, "").0, 2);
    std::fs::write(format!("{folder}/inner/bond.csv"), BOND).unwrap();
    std::fs::write(format!("{folder}/~$lock.xlsx"), "\u{5}user").unwrap();
    let from_folder = fairbond(&call, "");
    std::fs::remove_dir_all(&folder).unwrap();
    let from_input = fairbond("analytics - --date 2026-03-31 --format csv", BOND);
    assert_eq!(from_folder.0, 0);
    assert_eq!(from_folder.1, from_input.1);
}
