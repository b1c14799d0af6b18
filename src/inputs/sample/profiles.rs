//! How each invented series behaves. Between them they reach every level of every method.

use super::{DAY, day_of_2026};
use crate::model::Date;

/// Enough days for a 45-day β, and for the trades that NSD's method 1 needs behind it.
pub const FIRST_DAY: Date = day_of_2026(1, 12);

/// A bond with a market. Its price on the last day is the one in the securities table.
pub struct Bond {
    pub id: &'static str,
    /// Modified duration, which turns a move of rates into a move of price.
    pub duration: f64,
    pub face: f64,
    pub in_dollars: bool,
    /// The last day with trades.
    pub traded_until: Date,
    /// The last day with a bid and an offer.
    pub quoted_until: Date,
    /// Offer less bid, in points.
    pub width: f64,
}

const fn traded(id: &'static str, duration: f64, width: f64) -> Bond {
    Bond {
        id,
        duration,
        face: 1000.0,
        in_dollars: false,
        traded_until: DAY,
        quoted_until: DAY,
        width,
    }
}

/// The other bonds have neither trades nor quotes, and are left to the models.
pub const BONDS: [Bond; 11] = [
    traded("SU26238RMFS4", 6.6, 0.02),
    traded("NEFT-1", 2.2, 0.04),
    traded("BANK-1", 1.7, 0.5),
    traded("TELE-1", 2.2, 0.06),
    traded("AGRO-1", 1.3, 0.6),
    traded("STROY-1", 1.0, 0.8),
    // A floater's price hardly follows rates.
    traded("LEASE-F1", 0.3, 0.1),
    Bond {
        face: 1184.2,
        ..traded("ROAD-L1", 4.0, 0.3)
    },
    // Its market dries up, which takes it through NSD's three methods in turn.
    Bond {
        traded_until: day_of_2026(2, 13),
        quoted_until: day_of_2026(3, 6),
        ..traded("METAL-1", 1.8, 0.4)
    },
    Bond {
        in_dollars: true,
        ..traded("NEFT-E1", 2.7, 0.4)
    },
    // Quotes too wide for an active market, and no trades.
    Bond {
        in_dollars: true,
        traded_until: Date::MIN,
        ..traded("NEFT-E2", 2.8, 2.0)
    },
];

/// The bond with one trade on the valuation date that is off the market, and by how many points.
pub const STRAY_TRADE_BOND: &str = "NEFT-1";
pub const STRAY_TRADE_POINTS: f64 = -1.2;

pub struct Share {
    pub id: &'static str,
    /// Where its price would stand on the valuation date.
    pub price: f64,
    pub beta: f64,
    pub traded_until: Date,
}

pub const SHARES: [Share; 2] = [
    Share {
        id: "NEFT",
        price: 486.4,
        beta: 1.1,
        traded_until: DAY,
    },
    // Suspended for three days, so CAPM carries its price.
    Share {
        id: "TELE",
        price: 212.7,
        beta: 0.8,
        traded_until: day_of_2026(3, 26),
    },
];

/// The share index, and its value on the valuation date.
pub const SHARE_INDEX: &str = "IMOEX";
pub const SHARE_INDEX_VALUE: f64 = 2800.0;

/// A bond index as it stands on the valuation date.
pub struct BondIndex {
    pub name: &'static str,
    pub yield_pct: f64,
    pub duration_days: f64,
    pub in_dollars: bool,
}

const fn rouble_index(name: &'static str, yield_pct: f64, duration_days: f64) -> BondIndex {
    BondIndex {
        name,
        yield_pct,
        duration_days,
        in_dollars: false,
    }
}

pub const BOND_INDICES: [BondIndex; 7] = [
    rouble_index("RUGBITR3Y", 13.7, 640.0),
    rouble_index("RUCBTR3A3YNS", 14.65, 610.0),
    rouble_index("RUCBTRA2A3Y", 16.2, 580.0),
    rouble_index("RUCBTRA3YNS", 16.75, 600.0),
    rouble_index("RUCBTR2B3B", 19.6, 470.0),
    rouble_index("RUMBTR3A3YNS", 14.8, 650.0),
    BondIndex {
        name: "USD-BANKS",
        yield_pct: 7.9,
        duration_days: 860.0,
        in_dollars: true,
    },
];
