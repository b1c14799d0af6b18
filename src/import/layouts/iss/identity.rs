//! What the exchange's codes and names tell about a security.

use crate::import::layouts::source::Row;
use crate::model::security::{BondType, IssuerType, ROUBLE};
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
    let isin = row.cell("ISIN");
    if isin == id(row) { Cell::Empty } else { isin }
}

/// Tells a share by its board. On an unknown board, it is whatever shows no sign of being a bond.
pub fn is_share(row: &Row) -> bool {
    let board = row.text("BOARDID");
    if SHARE_BOARDS.contains(&&*board) {
        return true;
    }
    let is_bond = BOND_BOARDS.contains(&&*board)
        || row.text("SECID").len() == 12
        || BOND_COLUMNS.iter().any(|name| row.source.has(name));
    !is_bond
}

pub fn issuer_type(row: &Row) -> Option<IssuerType> {
    if is_federal(&row.text("SECID")) {
        return Some(IssuerType::Government);
    }
    match &*row.text("SECTYPE") {
        "3" | "5" => Some(IssuerType::Government),
        "4" | "C" => Some(IssuerType::Municipal),
        _ => None,
    }
}

/// The type that the exchange's own description gives, or else a federal bond's series.
pub fn bond_type(row: &Row) -> Option<BondType> {
    const STEMS: [(&str, BondType); 9] = [
        ("линкер", BondType::Linker),
        ("индексир", BondType::Linker),
        ("флоатер", BondType::Floating),
        ("плавающ", BondType::Floating),
        ("ипотеч", BondType::Mortgage),
        ("амортиз", BondType::Amortising),
        ("фикс", BondType::Fixed),
        ("дисконт", BondType::Fixed),
        ("валютн", BondType::Fixed),
    ];
    let description = row.text("BONDTYPE").to_lowercase();
    match STEMS.iter().find(|(stem, _)| description.contains(stem)) {
        Some(&(_, bond_type)) => Some(bond_type),
        None => federal_type(&row.text("SECID")),
    }
}

/// Takes the Z-spread of a bond in roubles.
///
/// The exchange measures every bond against the rouble curve, so any other's is no credit spread.
pub fn credit_spread(description: &Row, yields: &Row) -> Cell {
    match description.cell("FACEUNIT") {
        Cell::Text(currency) if &*currency != ROUBLE => Cell::Empty,
        _ => yields.cell("ZSPREADBP"),
    }
}

/// Whether the exchange calls the bond structured. An older board only marks such a bond with “S”.
pub fn is_structured(row: &Row) -> bool {
    let description = row.text("BONDTYPE").to_lowercase();
    if description.is_empty() {
        return matches!(&*row.text("REMARKS"), "S" | "SC");
    }
    description.contains("структур")
}

/// Whether the block has the column, and this row has nothing in it.
pub fn is_left_blank(row: &Row, header: &str) -> bool {
    row.source.has(header) && row.cell(header).is_empty()
}
