//! What the exchange's codes and names tell about a security.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::import::layouts::source::{Row, word};
use crate::model::record::Chosen;
use crate::tables::Cell;
use crate::tables::spelling::{federal_type, is_federal};

const SHARE_BOARDS: [&str; 9] = [
    "TQBR", "SMAL", "SPEQ", "TQPI", "TQTF", "TQTD", "TQTE", "TQTY", "TQIF",
];
const BOND_BOARDS: [&str; 9] = [
    "TQOB", "TQCB", "TQIR", "TQOD", "TQOE", "TQOY", "TQRD", "EQOB", "SPOB",
];
const BOND_COLUMNS: [&str; 7] = [
    "MATDATE",
    "COUPONVALUE",
    "ACCINT",
    "ACCRUEDINT",
    "YIELD",
    "YIELDCLOSE",
    "EFFECTIVEYIELD",
];

pub fn id(row: &Row) -> Cell {
    row.first(&["SECID", "ISIN"])
}

/// The ISIN, where it is not the id already.
pub fn isin(row: &Row) -> Cell {
    Some(row.cell("ISIN"))
        .filter(|isin| *isin != id(row))
        .unwrap_or_default()
}

pub fn is_share(row: &Row) -> bool {
    let (board, id) = (row.text("BOARDID"), row.text("SECID"));
    let bond_like = || id.len() == 12 || BOND_COLUMNS.iter().any(|name| row.source.has(name));
    SHARE_BOARDS.contains(&&*board) || !(BOND_BOARDS.contains(&&*board) || bond_like())
}

pub fn issuer_type(row: &Row) -> Cell {
    word(match &*row.text("SECTYPE") {
        _ if is_federal(&row.text("SECID")) => Some("government"),
        "3" | "5" => Some("government"),
        "4" | "C" => Some("municipal"),
        _ => None,
    })
}

/// From the exchange's own description, else from a federal bond's series.
pub fn bond_type(row: &Row) -> Option<&'static str> {
    const WORDS: [(&str, &str); 8] = [
        ("линкер", "linker"),
        ("индексир", "linker"),
        ("флоатер", "floating"),
        ("плавающ", "floating"),
        ("ипотеч", "mortgage"),
        ("амортиз", "amortising"),
        ("фикс", "fixed"),
        ("валютн", "fixed"),
    ];
    let described = row.text("BONDTYPE").to_lowercase();
    let named = WORDS
        .iter()
        .find(|(word, _)| described.contains(word))
        .map(|(_, name)| *name);
    named.or(federal_type(&row.text("SECID")).map(Chosen::cell_text))
}

/// One security trades on several boards. The order books come before odd lots and negotiated deals,
/// and then the one with a price and the most turnover.
pub fn standing(board: &str, priced: bool, turnover: Option<f64>) -> (bool, bool, u64) {
    (
        board.starts_with("TQ") || board.starts_with("EQ"),
        priced,
        turnover.unwrap_or(0.0) as u64,
    )
}

/// The best item of each key, in the order in which the keys first came.
pub struct Best<Key, Merit, Item> {
    places: FxHashMap<Key, usize>,
    items: Vec<(Merit, Item)>,
}

impl<Key: std::hash::Hash + Eq, Merit: Ord, Item> Best<Key, Merit, Item> {
    pub fn new() -> Self {
        Self {
            places: FxHashMap::default(),
            items: Vec::new(),
        }
    }

    pub fn offer(&mut self, key: Key, merit: Merit, item: Item) {
        match self.places.entry(key) {
            Entry::Occupied(place) if self.items[*place.get()].0 < merit => {
                self.items[*place.get()] = (merit, item)
            }
            Entry::Occupied(_) => {}
            Entry::Vacant(place) => {
                place.insert(self.items.len());
                self.items.push((merit, item));
            }
        }
    }

    pub fn into_items(self) -> impl ExactSizeIterator<Item = Item> {
        self.items.into_iter().map(|(_, item)| item)
    }
}
