//! Our own results in CSV, JSON or HTML, whose ids, quantities and prices would pass for input.

use super::blocks::Block;

/// Fields that stand together only in results, of this release or an earlier one.
const SIGNATURES: [&[&str]; 5] = [
    &["id", "terms", "held"],
    &["id", "horizon", "clean_pct", "dirty", "pvbp"],
    &["id", "level", "rule", "clean_pct"],
    &["id", "ncc_pct", "nav_pct"],
    &["id", "scenario", "cash_received"],
];

/// Whether a page is our printed report, by the program that it names in its head.
pub fn is_report(page: &str) -> bool {
    page[..page.floor_char_boundary(1000)].contains(r#"<meta name="generator" content="Fairbond">"#)
}

/// Whether a block has the header of a method's results. A curve's is that of its input table.
pub fn are_in(block: &Block) -> bool {
    let has = |name: &&str| block.find(name).is_some();
    SIGNATURES.iter().any(|names| names.iter().all(has))
}
