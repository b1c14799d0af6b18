//! What the page is given for the sample, whole and with a table taken away.

use std::rc::Rc;

use crate::diagnostics::{Entry, Lang, Msg, Table, Trace};
use crate::document::{Block, Control, Knobs};
use crate::inputs::sample;
use crate::methods::Results;
use crate::methods::nav::explain::words::{Answer, Question};
use crate::methods::nav::words::Head;
use crate::pace::{Pace, finish};
use crate::tables::assemble::assemble;
use crate::{Method, Request, evaluate};

fn sample_without(table: &str) -> Rc<dyn Results> {
    let inputs = sample::inputs(crate::Lang::En);
    let pace = Pace::unbroken();
    let mut sheets = inputs.sheets();
    sheets.retain(|sheet| sheet.schema.name != table);
    let case = finish(assemble(&sheets, &pace)).unwrap().case;
    finish(Method::Nav.run(&case, inputs.saved_date, &inputs.settings, &pace, None)).unwrap()
}

fn table<'a>(trace: &'a Trace, title: Head) -> &'a Table {
    let wanted = Msg::from(title).kind();
    let titled = |entry: &'a Entry| match entry {
        Entry::Table(table) if table.title.kind() == wanted => Some(table),
        _ => None,
    };
    trace.entries.iter().find_map(titled).unwrap()
}

fn alerts(blocks: &[Block]) -> Vec<String> {
    blocks
        .iter()
        .filter_map(|block| {
            if let Block::Alert(issue) = block {
                Some(issue.code().to_owned())
            } else {
                None
            }
        })
        .collect()
}

#[test]
fn the_working_holds_the_figures_behind_each_price() {
    let results = sample_without("");
    let trace = results.trace("METAL-1");
    let mut spreads: Vec<f64> = table(&trace, Head::DailySpreads)
        .rows
        .iter()
        .map(|row| row[4].number().unwrap())
        .collect();
    spreads.sort_by(f64::total_cmp);
    let value = results.fair_value("METAL-1").unwrap();
    assert_eq!(spreads.len(), 20);
    assert!((spreads[9].midpoint(spreads[10]) - value.spread.unwrap().size.bp()).abs() < 1e-9);
    let again = value
        .model
        .as_ref()
        .unwrap()
        .value(value.spread.unwrap().size, &mut Trace::off())
        .unwrap();
    assert!(
        trace.discounted().last().unwrap().total == again.0
            && (again.0 - value.dirty.0).abs() <= 0.005
    );

    let trace = results.trace("TELE");
    assert_eq!(
        (
            table(&trace, Head::Regression).rows.len(),
            table(&trace, Head::Chain).rows.len()
        ),
        (43, 3)
    );
    assert!(
        results
            .detail("TELE", &Knobs::new())
            .iter()
            .any(|block| matches!(block, Block::Chart(_)))
    );
}

#[test]
fn the_working_records_the_one_answer_that_set_each_price() {
    let results = sample_without("");
    let expected = [
        ("NEFT-1", Question::Exchange, Answer::Bid),
        ("NEFT-2", Question::Nsd, Answer::NsdObserved),
        ("BANK-E1", Question::Nsd, Answer::NsdUnobserved),
        ("METAL-1", Question::Model, Answer::GroupIndex),
        ("STROY-2", Question::Model, Answer::Peers),
        ("NEFT-E2", Question::Model, Answer::Analogues),
        ("TELE", Question::Capm, Answer::Capm),
        ("AGRO", Question::Appraisal, Answer::Appraised),
    ];
    for (id, question, answer) in expected {
        let mut decisions = Vec::new();
        for entry in results.trace(id).entries {
            if let Entry::Decision { question, answer } = entry {
                decisions.push((question.kind(), answer.kind()));
            }
        }
        let wanted = (Msg::from(question).kind(), Msg::from(answer).kind());
        assert_eq!(decisions, [wanted], "{id}");
    }
}

#[test]
fn each_line_of_the_statement_opens() {
    let blocks = sample_without("").overview(&Knobs::new());
    let Some(Block::Lines(lines, workings)) = blocks.last() else {
        panic!("{blocks:?}")
    };
    assert!(alerts(&blocks).is_empty() && lines.rows.len() == workings.len());
    for (line, working) in lines.rows.iter().zip(workings) {
        if let [Block::Table(positions)] = &working[..] {
            let sum: f64 = positions
                .rows
                .iter()
                .map(|row| row[5].number().unwrap())
                .sum();
            assert!((sum - line[3].number().unwrap()).abs() < 1e-4);
        }
    }
    let [Block::Working(deposit)] = &workings[2][..] else {
        panic!("{workings:?}")
    };
    assert_eq!(table(deposit, Head::MonthlyRates).rows.len(), 12);
}

#[test]
fn analogues_are_offered_as_ticks_and_an_incomplete_total_says_so() {
    for (table, is_chosen) in [("", true), ("analogues", false)] {
        let results = sample_without(table);
        let ticks = results
            .detail("NEFT-E2", &Knobs::new())
            .into_iter()
            .filter_map(|block| match block {
                Block::Control(Control::Tick { row, ticked, .. }) => {
                    Some((row[1].1.to_string(), ticked))
                }
                _ => None,
            });
        assert_eq!(
            ticks.collect::<Vec<_>>(),
            [("NEFT-E1".to_owned(), is_chosen)]
        );
        let blocks = results.overview(&Knobs::new());
        let Block::Figures(figures) = &blocks[0] else {
            panic!("{blocks:?}")
        };
        assert_eq!(
            figures[0].label.words(Lang::En).contains("INCOMPLETE"),
            !is_chosen
        );
        assert_eq!(alerts(&blocks) == ["nav.incomplete"], !is_chosen);
    }
}

#[test]
fn a_zero_price_is_announced_above_the_statement_and_on_the_security() {
    let results = run_on(&[
        "id,face,maturity,coupon_rate_pct\nUNRATED,1000,2027-03-31,0\n",
        "id,quantity\nUNRATED,1\n",
        NO_RATING,
        SOME_INDEX,
    ]);
    assert!(alerts(&results.overview(&Knobs::new())).contains(&"nav.zero_positions".to_owned()));
    assert_eq!(
        alerts(&results.detail("UNRATED", &Knobs::new())),
        ["nav.zero_here"]
    );
}

/// A zero needs ratings and indices to be loaded.
const NO_RATING: &str = "id,rating\nUNRATED,NR\n";
const SOME_INDEX: &str = "index,date,close\nRUCBTR2B3B,2026-03-27,100\n";

fn overview_of(tables: &[&str]) -> Vec<Block> {
    run_on(tables).overview(&Knobs::new())
}

/// Runs the method on tables of comma-separated text.
fn run_on(tables: &[&str]) -> Rc<dyn Results> {
    let mut request = Request::new(Method::Nav).date("2026-03-31").unwrap();
    for (index, &table) in tables.iter().enumerate() {
        request = request.file(&format!("{index}.csv"), table);
    }
    evaluate(&request).whole.results.unwrap()
}

#[test]
fn with_positions_only_a_held_zero_is_announced() {
    let bonds =
        "id,face,maturity,coupon_rate_pct\nQUOTED,1000,2027-03-31,0\nUNRATED,1000,2027-03-31,0\n";
    let quotes = "id,date,market_price_3\nQUOTED,2026-03-31,90\n";
    let holding = |id: &str| {
        alerts(&overview_of(&[
            bonds,
            quotes,
            NO_RATING,
            SOME_INDEX,
            &format!("id,quantity\n{id},1\n"),
        ]))
    };
    assert!(holding("QUOTED").is_empty());
    assert_eq!(holding("UNRATED"), ["nav.zero_positions"]);
    assert_eq!(
        alerts(&overview_of(&[bonds, quotes, NO_RATING, SOME_INDEX])),
        ["nav.zero_prices", "nav.nothing_held"]
    );
}

#[test]
fn a_long_line_lists_its_largest_positions_and_sums_the_others() {
    let mut shares = "id,kind\n".to_owned();
    let mut quotes = "id,date,market_price_3\n".to_owned();
    let mut positions = "id,quantity\n".to_owned();
    for quantity in 1..=203 {
        shares += &format!("S{quantity},share\n");
        quotes += &format!("S{quantity},2026-03-31,1\n");
        positions += &format!("S{quantity},{quantity}\n");
    }
    let blocks = overview_of(&[&shares, &quotes, &positions]);
    let Some(Block::Lines(_, workings)) = blocks.last() else {
        panic!("{blocks:?}")
    };
    let [Block::Table(listed)] = &workings[0][..] else {
        panic!("{workings:?}")
    };
    assert_eq!(listed.rows.len(), 201);
    assert_eq!(listed.rows[0][5].number(), Some(203.0));
    assert_eq!(listed.rows[200][5].number(), Some(1.0 + 2.0 + 3.0));
}
