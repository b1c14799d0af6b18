//! The clauses that the working cites, with their numbers in each edition.

use crate::diagnostics::Clause;
use crate::diagnostics::Publisher::{NsdEurobond, NsdRouble};

/// One rule's place in each of the two editions. `Edition::cite` picks one.
#[derive(Clone, Copy, Debug)]
pub struct Citation {
    pub rouble: Clause,
    pub eurobond: Clause,
}

const fn numbered(rouble: &'static str, eurobond: &'static str) -> Citation {
    Citation {
        rouble: NsdRouble.clause(rouble),
        eurobond: NsdEurobond.clause(eurobond),
    }
}

const fn in_both(number: &'static str) -> Citation {
    numbered(number, number)
}

const fn appendix(rouble: u8, eurobond: u8) -> Citation {
    Citation {
        rouble: NsdRouble.appendix(rouble, ""),
        eurobond: NsdEurobond.appendix(eurobond, ""),
    }
}

pub const SCOPE: Citation = in_both("1.1");

// Method 1.
pub const TRADES_TODAY: Citation = in_both("3.1");
pub const ENOUGH_HISTORY: Citation = in_both("3.4");
pub const THIN_DAY: Citation = in_both("3.5");
pub const WINDOW: Citation = in_both("3.6");
pub const DENSITY: Citation = in_both("3.7");
pub const VOLUME_CORRECTION: Citation = in_both("3.8");
pub const CENTRE: Citation = in_both("3.9");
pub const RELIABLE_INTERVAL: Citation = in_both("3.10");
pub const THIN_DAY_TEST: Citation = in_both("3.11");
pub const DROPPING: Citation = in_both("3.12");
pub const MARKET_PRICE: Citation = in_both("3.13");
pub const MARKET_CORRIDOR: Citation = in_both("3.14");
pub const METHOD_1_CONDITIONS: Citation = in_both("3.1–3.4");
pub const METHOD_1_FILTER: Citation = in_both("3.9–3.13");

// Method 2.
pub const ISSUER_SPREAD: Clause = NsdRouble.clause("4.3");
pub const CURVE: Citation = numbered("4.4", "4.3");
pub const OWN_CURVE: Citation = numbered("4.5.1", "4.4.1");
pub const PEER_CURVE: Citation = numbered("4.5.2", "4.4.2");
pub const FINAL_SPREAD: Citation = numbered("4.6", "4.5");
pub const RECENT_MARKET_PRICE: Citation = numbered("4.6.1", "4.5.1");
pub const NO_RECENT_MARKET_PRICE: Citation = numbered("4.6.2", "4.5.2");
pub const SPREAD_BOUNDS: Citation = numbered("4.7", "4.6");
pub const RATING: Citation = numbered("4.8", "4.7");
pub const METHOD_2_PRICE: Citation = numbered("4.9", "4.8");
pub const METHOD_2_CORRIDOR: Citation = numbered("4.10", "4.9");

// Method 3.
pub const SECTORS: Citation = in_both("5.1");
pub const DURATION: Citation = in_both("5.2");
pub const CARRIED_CURVE: Citation = numbered("5.3", "5.2");
pub const BY_SECTOR: Citation = in_both("5.3.1");
pub const BY_INDEX: Citation = numbered("5.3.2", "5.2");
pub const INDEX_BOUNDS: Citation = numbered("5.5", "5.4");
pub const METHOD_3_PRICE: Citation = numbered("5.6", "5.5");
pub const METHOD_3_CORRIDOR: Citation = numbered("5.7", "5.6");

// Options and add-ons. Only the rouble edition has this chapter.
pub const OPTION_RECURSION: Clause = NsdRouble.clause("6.2");
pub const OPTION_VALUE: Clause = NsdRouble.clause("6.3");
pub const PRICE_WITH_OPTIONS: Clause = NsdRouble.clause("6.5");
pub const ADD_ON: Clause = NsdRouble.clause("6.7");
pub const ADD_ON_FROM_PAST: Clause = NsdRouble.clause("6.7.1");
pub const ADD_ON_FROM_RATINGS: Clause = NsdRouble.clause("6.7.2");
pub const ADD_ON_FROM_MARKET: Clause = NsdRouble.clause("6.7.3");

// The appendices.
pub const INDEX_TABLE: Citation = appendix(2, 2);
pub const QUANTILES: Citation = appendix(4, 3);
pub const RATING_SCALE: Citation = appendix(5, 5);
pub const KALMAN_FILTER: Citation = appendix(6, 2);
