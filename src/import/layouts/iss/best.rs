//! Choosing one of a security's several rows.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// How good one board's row is, for a security that trades on several.
///
/// Each field counts only if those before it are equal.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Standing {
    /// An order book comes before odd lots and negotiated deals.
    is_order_book: bool,
    has_price: bool,
    turnover: u64,
}

impl Standing {
    pub fn new(board: &str, has_price: bool, turnover: Option<f64>) -> Self {
        Self {
            is_order_book: board.starts_with("TQ") || board.starts_with("EQ"),
            has_price,
            turnover: turnover.unwrap_or(0.0) as u64,
        }
    }
}

/// The best item of each key, in the order in which the keys first came. A tie goes to the first.
pub struct Best<Key, Merit, Item> {
    index_by_key: FxHashMap<Key, usize>,
    items: Vec<(Merit, Item)>,
}

impl<Key: Hash + Eq, Merit: Ord, Item> Best<Key, Merit, Item> {
    pub fn new() -> Self {
        Self {
            index_by_key: FxHashMap::default(),
            items: Vec::new(),
        }
    }

    pub fn offer(&mut self, key: Key, merit: Merit, item: Item) {
        let index = *self.index_by_key.entry(key).or_insert(self.items.len());
        match self.items.get(index) {
            Some((best, _)) if *best >= merit => {}
            Some(_) => self.items[index] = (merit, item),
            None => self.items.push((merit, item)),
        }
    }

    pub fn into_items(self) -> impl ExactSizeIterator<Item = Item> {
        self.items.into_iter().map(|(_, item)| item)
    }
}
