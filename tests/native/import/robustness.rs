//! No bytes make the importer panic: each input gives a result or a diagnostic.

use fairbond::{Method, Request, evaluate};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::fixture;
use crate::support::seeded;

const PIECES: [&str; 40] = [
    "id",
    "date",
    "amount",
    "coupon",
    "tenor",
    "rate_pct",
    "rating",
    "Дата",
    "Срок, лет",
    "Итого",
    "SECID",
    "BOARDID",
    "MATDATE",
    ",",
    ";",
    "\t",
    " ",
    "  ",
    "\n",
    "\r",
    "\"",
    "1",
    "0,5",
    "1e308",
    "−",
    "%",
    "3M",
    "31.03.2026",
    "01/02/26",
    "10:15",
    "é",
    "\u{a0}",
    "{\"columns\":[",
    "],\"data\":[[",
    "]]}",
    "<td>",
    "<tr>",
    "<a b='",
    "/>",
    "&#",
];

/// Whether the call says what is wrong, or has something to show.
fn answers(bytes: &[u8]) -> bool {
    let report = evaluate(
        &Request::new(Method::Analytics)
            .date("2026-03-31")
            .unwrap()
            .file("file", bytes),
    );
    let object = serde_json::to_value(&report).unwrap();
    report.has_errors() || object["results"][0].is_object()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_bytes_get_an_answer(bytes in prop::collection::vec(any::<u8>(), 0..200)) {
        prop_assert!(answers(&bytes));
    }

    #[test]
    fn any_jumble_of_tables_gets_an_answer(pieces in prop::collection::vec(select(&PIECES[..]), 0..60)) {
        prop_assert!(answers(pieces.concat().as_bytes()));
    }

    #[test]
    fn a_damaged_file_gets_an_answer(
        name in select(&["book.xlsx", "book.xls", "book.ods", "case-1.json"][..]),
        changes in prop::collection::vec(any::<(Index, u8)>(), 1..6),
        cut in any::<Option<Index>>(),
    ) {
        let mut bytes = fixture(name);
        for (at, byte) in changes {
            *at.get_mut(&mut bytes) = byte;
        }
        bytes.truncate(cut.map_or(usize::MAX, |at| at.index(bytes.len())));
        prop_assert!(answers(&bytes));
    }
}
