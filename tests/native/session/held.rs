//! With positions, the page shows the securities that are held, and the others on request.

use fairbond::internal::protocol::{Export, Look, MarketRows, Pane};

use super::Page;

/// Holds A, beside B and C. C has a bad cell.
fn holding_one() -> Page {
    let mut page = Page::with_bonds();
    page.look(Look::Select("B".into()));
    page.import(&[("positions.csv", "id,quantity\nA,1")]);
    page.type_into(0, 2, 4, "oops");
    page
}

#[test]
fn the_list_and_the_remarks_are_those_of_the_held_until_the_box_is_ticked() {
    let mut page = holding_one();
    let market = MarketRows {
        count: 2,
        is_shown: false,
    };
    assert_eq!((page.ids(), page.list.total), (vec!["A"], 1));
    assert_eq!(page.list.market, Some(market));
    assert!(page.view.title == "A" && page.list.attention.count == 0);
    assert!(!page.shell.sheets[0].has_errors);
    let copied = String::from_utf8(page.export(Export::Copy(Pane::List))).unwrap();
    assert_eq!(copied.lines().count(), 2);
    assert_eq!(page.announced["results"].as_array().unwrap().len(), 3);

    page.look(Look::Market(true));
    assert_eq!(page.ids(), ["A", "B", "C"]);
    assert!(page.list.attention.count == 1 && page.shell.sheets[0].has_errors);
}

#[test]
fn selecting_a_security_that_is_not_held_ticks_the_box() {
    let mut page = holding_one();
    page.look(Look::Select("B".into()));
    assert!(page.view.title == "B" && page.list.market.unwrap().is_shown);
    page.look(Look::Market(false));
    assert!(page.view.title == "A" && page.ids() == ["A"]);
}

#[test]
fn adding_one_security_ticks_the_box_and_adding_a_market_does_not() {
    let mut page = holding_one();
    page.import(&[("board.csv", "id,face\nM,1000\nN,1000")]);
    assert_eq!(page.ids(), ["A"]);
    page.add_bond(&[("id", "TYPED")]);
    assert!(page.view.title == "TYPED" && page.list.market.unwrap().is_shown);
    page.look(Look::Market(false));
    page.import(&[("one.csv", "id,face\nPASTED,1000")]);
    assert!(page.view.title == "PASTED" && page.list.market.unwrap().is_shown);
}

#[test]
fn with_no_positions_there_is_no_box() {
    assert_eq!(Page::with_bonds().list.market, None);
}
