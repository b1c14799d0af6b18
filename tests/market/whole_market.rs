//! Every bond on the exchange against its published accrued interest, yield and duration.

use std::process::Command;

use crate::folder;

/// The scorer is kept with its data, in `whole-market` beside the folder of market files.
#[test]
fn the_whole_market_is_matched_or_flagged() {
    let scorer = format!("{}/../whole-market/score.py", folder());
    let run = Command::new("python3")
        .args([&scorer, env!("CARGO_BIN_EXE_fairbond")])
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&run.stdout);
    assert!(
        run.status.success(),
        "{}",
        String::from_utf8_lossy(&run.stderr)
    );
    println!("{report}");

    // The last line reads "matched 1 of 2, silently wrong 3, false alarms 4".
    let headline = report.lines().last().unwrap();
    let count_after = |words: &str| -> u32 {
        let (_, rest) = headline.split_once(words).unwrap();
        rest.split([' ', ',']).next().unwrap().parse().unwrap()
    };
    assert!(count_after("matched ") >= 1330, "{headline}");
    assert_eq!(count_after("silently wrong "), 0, "{headline}");
    assert!(count_after("false alarms ") <= 10, "{headline}");
}
