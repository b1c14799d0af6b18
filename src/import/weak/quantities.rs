//! Tables of securities and quantities that are not holdings: trades, income, forecasts and parts.

use super::{SAMPLE_ROWS, fits, may_hold_positions, unused_headers};
use crate::import::blocks::{Block, says_part};
use crate::import::cells::isin;
use crate::import::header::words::Phrase;
use crate::import::layouts;
use crate::tables::schema::ID;

/// The words of the line just above a list of trades or of income.
const TRADE_TITLES: [&str; 13] = [
    "сделки ",
    "движение ценных",
    "полученные купон",
    "купонный доход",
    "доходы ",
    "выплаты ",
    "дивиденды ",
    "trades ",
    "transactions ",
    "погашение ценных",
    "погашение облигаций",
    "погашенные ",
    "redemptions ",
];
/// The words of the line just above balances that are not, or not yet, the client's own.
const OTHER_BALANCE_TITLES: [&str; 13] = [
    "задолженност",
    "плановы",
    "прогнозн",
    "обязательства по",
    "требования по",
    "planned ",
    "заблокир",
    "блокирован",
    "в залог",
    "обременен",
    "blocked ",
    "pledged ",
    "virtualpositions ",
];
const SUMMARY_TITLES: [&str; 4] = ["сводн", "консолидир", "по всем счетам", "consolidated "];
/// What a list of trades says of each.
const PURCHASES: [&str; 3] = ["покупка", "зачисление", "buy"];
const SALES: [&str; 3] = ["продажа", "списание", "sell"];

fn has_cell_among(block: &Block, words: &[&str]) -> bool {
    let is_among = |text: &str| words.contains(&text.to_lowercase().as_str());
    let mut rows = block.row_indices().take(SAMPLE_ROWS);
    rows.any(|row| block.grid.filled(row).any(is_among))
}

/// Whether the line just above a block, or else its worksheet's name, is short and has one of `words`.
fn has_title(block: &Block, words: &[&str]) -> bool {
    const MOST_WORDS: usize = 15;
    let title = Phrase::new(block.title.last().unwrap_or(&block.grid.name.as_str()));
    title.says(words) && title.words().count() <= MOST_WORDS
}

/// Whether a block's quantities are those of trades, by its title, its headers or its cells.
pub fn lists_trades(block: &Block) -> bool {
    if layouts::names_balance(&block.header) {
        return false;
    }
    has_title(block, &TRADE_TITLES)
        || layouts::is_ledger(&unused_headers(block))
        || has_cell_among(block, &PURCHASES)
        || has_cell_among(block, &SALES)
}

/// Whether it lists trades of which some are sales, so that their sum is no holding.
pub fn has_sales(block: &Block) -> bool {
    has_cell_among(block, &SALES) && lists_trades(block)
}

/// Whether a block's title says that it is a forecast, a debt, or a part of another table's balances.
pub fn is_not_the_balance(block: &Block) -> bool {
    has_title(block, &OTHER_BALANCE_TITLES)
        || block.title.last().is_some_and(|line| says_part(line))
}

/// Whether a block's title says that it adds up other tables.
pub fn is_summary(block: &Block) -> bool {
    has_title(block, &SUMMARY_TITLES)
}

/// Whether the column that is headed as the id is half empty and has no ISIN, while another has.
pub fn has_wrong_ids(block: &Block) -> bool {
    let Some(id) = fits(block).first().and_then(|fit| fit.column(ID)) else {
        return false;
    };
    let rows = block.row_indices().take(SAMPLE_ROWS);
    let ids = rows.map(|row| block.grid.cell(row, id.index));
    2 * ids.clone().filter(|text| text.is_empty()).count() >= ids.clone().count()
        && !ids.clone().any(|text| isin::find(text).is_some())
        && may_hold_positions(block)
}
