//! Lots add up. Each security is a share that closed at 100 roubles, so a piece is worth just that.

use fairbond::{Format, Method, Request, evaluate};
use serde_json::Value;

use crate::support::{Output, run};

const SHARES: &str = "id,isin,kind,price_pct\nA,RU000A000001,share,100\nB,RU000A000002,share,100";
const QUOTES: &str = "id,date,close,volume\nA,2026-03-31,100,1000\nB,2026-03-31,100,1000";

fn with_positions(method: Method, positions: &[&str]) -> Output {
    let names = ["first.csv", "second.csv"];
    let mut files = vec![("shares.csv", SHARES), ("quotes.csv", QUOTES)];
    files.extend(names.into_iter().zip(positions.iter().copied()));
    run(method, "2026-03-31", &files, &[])
}

fn nav(positions: &[&str]) -> Output {
    with_positions(Method::Nav, positions)
}

fn net_assets(output: &Output) -> &Value {
    let totals = output.0["totals"].as_array().unwrap();
    totals
        .iter()
        .find(|total| total["item"] == "net_assets")
        .unwrap()
}

/// Asserts that the portfolio is exactly this many pieces of A, with nothing to remark on.
#[track_caller]
fn assert_holds(positions: &[&str], quantity: f64) {
    let output = nav(positions);
    assert_eq!(output.diagnostics(), [] as [Value; 0]);
    assert_eq!(output.number("A", "quantity"), quantity);
    assert_eq!(net_assets(&output)["value_rub"], 100.0 * quantity);
    assert_eq!(net_assets(&output)["complete"], true);
}

#[test]
fn lots_add_up_within_a_file_and_across_files() {
    assert_holds(&["id,quantity\nA,10\nA,5"], 15.0);
    assert_holds(&["id,quantity\nA,10", "Код;Количество\nA;5"], 15.0);
}

#[test]
fn lots_by_code_and_by_isin_are_one_position() {
    assert_holds(&["id,quantity\nA,10\nRU000A000001,5"], 15.0);
    assert_holds(
        &["ISIN,quantity\nRU000A000001,5", "id,quantity\nA,10"],
        15.0,
    );
}

#[test]
fn fractional_quantities_add_up_as_decimals() {
    // In binary floating point, 0.1 + 0.2 is 0.30000000000000004.
    assert_holds(&["id,quantity\nA,0.1\nA,0.2"], 0.3);
}

#[test]
fn a_sale_reduces_the_position() {
    assert_holds(&["id,quantity\nA,10\nA,-4\nA,0\nA,0"], 6.0);
}

#[test]
fn equal_lots_need_no_warning_if_their_accounts_or_book_values_differ() {
    assert_holds(&["Счёт депо;Код;Количество\nД-1;A;10\nД-2;A;10"], 20.0);
    assert_holds(
        &["id,quantity,account\nA,10,X", "id,quantity,account\nA,10,Y"],
        20.0,
    );
    assert_holds(&["id,quantity,book_value\nA,10,900\nA,10,1100"], 20.0);
}

#[test]
fn identical_lots_add_up_with_a_warning_that_names_both() {
    for (positions, file, row) in [
        (&["id,quantity\nA,10\nA,10"][..], "first.csv", 3),
        (&["id,quantity,account\nA,10,X\nA,10,X"], "first.csv", 3),
        (
            &[
                "id,quantity\nA,10",
                "id,quantity,account\nRU000A000001,10,X",
            ],
            "second.csv",
            2,
        ),
    ] {
        let output = nav(positions);
        assert_eq!(output.number("A", "quantity"), 20.0);
        let warning = output.diagnostic("input.repeated_position");
        assert_eq!(warning["severity"], "warning");
        assert_eq!(warning["file"], file);
        assert_eq!(warning["row"], row);
        assert!(
            warning["message"]
                .as_str()
                .unwrap()
                .contains("first.csv, row 2")
        );
    }
}

#[test]
fn the_same_file_twice_counts_once() {
    let file = "id,quantity\nA,10\nA,5";
    assert_eq!(nav(&[file, file]).number("A", "quantity"), 15.0);
}

#[test]
fn a_portfolio_may_repeat_a_security_s_terms_on_each_of_its_lots() {
    assert_holds(
        &["id,kind,currency,quantity,account\nA,share,RUB,10,X\nA,share,RUB,10,Y"],
        20.0,
    );
}

#[test]
fn book_values_add_up_only_if_every_lot_has_one() {
    let output = with_positions(
        Method::Compare,
        &["id,quantity,book_value\nA,10,900.1\nA,5,500.2\nA,0,"],
    );
    assert_eq!(output.number("A", "book_value"), 1400.3);

    let partly = ["id,quantity,book_value\nA,10,900\nA,5,"];
    assert!(with_positions(Method::Compare, &partly).row("A")["book_value"].is_null());
    let output = nav(&partly);
    assert_eq!(output.diagnostic("input.lot_without_book_value")["row"], 3);
    assert_eq!(net_assets(&output)["value_rub"], 1500.0);
}

#[test]
fn a_bad_lot_leaves_the_quantity_unknown_and_the_total_incomplete() {
    for (bad_lot, code) in [
        ("A,many,1", "input.bad_cell"),
        ("A,,1", "input.required"),
        ("A,5,much", "input.bad_cell"),
    ] {
        let output = nav(&[&format!("id,quantity,book_value\nA,10,1\n{bad_lot}\nB,1,1")]);
        assert_eq!(output.diagnostic(code)["row"], 3);
        assert!(output.row("A")["quantity"].is_null(), "{bad_lot}");
        assert_eq!(output.number("B", "value_rub"), 100.0);
        assert_eq!(net_assets(&output)["complete"], false, "{bad_lot}");
    }
}

#[test]
fn a_lot_that_names_no_security_leaves_the_total_incomplete() {
    for unnamed in ["id,quantity\n,5", "account,quantity\nX,5"] {
        let output = nav(&["id,quantity\nA,10", unnamed]);
        assert_eq!(net_assets(&output)["complete"], false, "{unnamed}");
    }
}

#[test]
fn the_same_lots_under_other_headers_and_in_another_order_count_once() {
    let output = nav(&[
        "id,quantity\nA,100\nB,5",
        "Количество;Код бумаги\n5;B\n100;A",
    ]);
    assert_eq!(net_assets(&output)["value_rub"], 10_500.0);
    assert!(output.has("run.positions_counted_once"));
}

#[test]
fn our_workbook_beside_the_files_that_it_was_made_from_counts_their_lots_once() {
    let request = || Request::new(Method::Nav).date("2026-03-31").unwrap();
    let with_market = |request: Request| {
        request
            .file("shares.csv", SHARES)
            .file("quotes.csv", QUOTES)
    };
    let with_lots = |request: Request| {
        request
            .file("first.csv", "id,quantity\nA,100")
            .file("second.csv", "id,quantity\nA,100\nB,5")
    };
    let mut workbook = Vec::new();
    evaluate(&with_lots(with_market(request())))
        .write(Format::Xlsx, &mut workbook)
        .unwrap();

    let workbook_first = with_lots(request().file("export.xlsx", workbook.clone()));
    let workbook_last = with_lots(request()).file("export.xlsx", workbook);
    for request in [workbook_first, workbook_last] {
        let output = Output::of(&request);
        assert_eq!(net_assets(&output)["value_rub"], 20_500.0);
        assert!(output.has("run.positions_counted_once"));
    }
}

#[test]
fn a_corrected_book_value_and_a_subtotal_are_warned_of() {
    let corrected = nav(&[
        "id,quantity,book_value\nA,100,10000",
        "id,quantity,book_value\nA,100,10000.01",
    ]);
    assert!(corrected.has("input.repeated_position"));

    let subtotal = nav(&["id,quantity,account\nA,100,X\nA,50,Y\nA,150,Z"]);
    assert_eq!(
        subtotal.diagnostic("input.lot_looks_like_subtotal")["row"],
        4
    );
    assert_holds(
        &["id,quantity,book_value\nA,100,9000\nA,50,5000\nA,150,16000"],
        300.0,
    );
}

#[test]
fn a_line_of_positions_is_incomplete_while_another_position_may_belong_in_it() {
    let output = nav(&["id,quantity\nA,100\nB,many"]);
    let line = &output.0["totals"][0];
    assert_eq!(
        (&line["level"], &line["complete"]),
        (&1.into(), &false.into())
    );
}
