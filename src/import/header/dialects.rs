//! Vendors' own names for our columns. They count only beside a header that marks the vendor.

use super::words::{Meaning, is_among, meanings};
use crate::import::cells::units::Heading;
use crate::model::record::UntypedColumn;
use crate::tables::schema::{EXCHANGE_RATES, QUOTES, SECURITIES, Schema, quotes, securities};

struct Dialect {
    /// Any one of these headers marks it.
    markers: &'static [&'static str],
    table: &'static Schema,
    names: &'static [(&'static str, UntypedColumn)],
    /// Headers that look like ours and mean something else.
    false_friends: &'static [&'static str],
}

static CBONDS_SCREEN: Dialect = Dialect {
    markers: &[
        "Индикативная цена, %",
        "Текущий купон, %",
        "Периодичность выплаты купонов",
        "Оферта (put)",
    ],
    table: &SECURITIES,
    names: &[
        ("Начало размещения", securities::ISSUE_DATE.untyped()),
        ("Текущий купон, %", securities::COUPON_RATE_PCT.untyped()),
        (
            "Периодичность выплаты купонов",
            securities::COUPONS_PER_YEAR.untyped(),
        ),
        ("Тип ставки", securities::BOND_TYPE.untyped()),
        ("Оферта (put)", securities::PUT_DATE.untyped()),
        ("Оферта (call)", securities::CALL_DATE.untyped()),
        ("Индикативная цена, %", securities::PRICE_PCT.untyped()),
        (
            "Индикативная доходность, %",
            securities::PUBLISHED_YTM_PCT.untyped(),
        ),
    ],
    false_friends: &[],
};

static CBONDS_PRICES: Dialect = Dialect {
    markers: &["YTM Indicative", "YTM Bid"],
    table: &QUOTES,
    names: &[("Indicative", quotes::CLOSE.untyped())],
    false_friends: &[],
};

static SMART_LAB: Dialect = Dialect {
    markers: &["Год.куп.дох.", "Куп.дох.посл.", "Лет до погаш."],
    table: &SECURITIES,
    names: &[
        ("Имя", securities::ID.untyped()),
        ("Размещение", securities::ISSUE_DATE.untyped()),
        ("Год.куп.дох.", securities::COUPON_RATE_PCT.untyped()),
        ("Купон, руб", securities::NEXT_COUPON.untyped()),
        ("Частота, раз в год", securities::COUPONS_PER_YEAR.untyped()),
        ("Дата купона", securities::NEXT_COUPON_DATE.untyped()),
        ("Доходн", securities::PUBLISHED_YTM_PCT.untyped()),
    ],
    false_friends: &[],
};

static T_INVEST: Dialect = Dialect {
    markers: &["couponQuantityPerYear"],
    table: &SECURITIES,
    names: &[
        (
            "couponQuantityPerYear",
            securities::COUPONS_PER_YEAR.untyped(),
        ),
        ("nominal.currency", securities::CURRENCY.untyped()),
        ("placementDate", securities::ISSUE_DATE.untyped()),
        ("perpetualFlag", securities::PERPETUAL.untyped()),
        ("subordinatedFlag", securities::SUBORDINATED.untyped()),
    ],
    // These are the currency of settlement, and a sector on the broker's own scale.
    false_friends: &["currency", "sector"],
};

static CANDLES: Dialect = Dialect {
    markers: &["begin"],
    table: &QUOTES,
    names: &[
        ("begin", quotes::DATE.untyped()),
        ("value", quotes::TURNOVER.untyped()),
    ],
    false_friends: &["end"],
};

static BANK_RATES_PAGE: Dialect = Dialect {
    markers: &["Букв. код"],
    table: &EXCHANGE_RATES,
    names: &[],
    // This is the currency's name in words.
    false_friends: &["Валюта"],
};

static DIALECTS: [&Dialect; 6] = [
    &BANK_RATES_PAGE,
    &CBONDS_SCREEN,
    &CBONDS_PRICES,
    &SMART_LAB,
    &T_INVEST,
    &CANDLES,
];

fn dialect(header: &[String]) -> Option<&'static Dialect> {
    let marks = |dialect: &&Dialect| header.iter().any(|cell| is_among(cell, dialect.markers));
    DIALECTS.into_iter().find(marks)
}

/// Whether the header is that of a vendor's list of bonds.
pub fn is_screen(header: &[String]) -> bool {
    dialect(header).is_some_and(|dialect| dialect.table == &SECURITIES)
}

/// What each cell of a header may mean.
pub fn meanings_of_each(header: &[String]) -> Vec<Vec<Meaning>> {
    let dialect = dialect(header);
    let meanings_of = |cell: &String| match dialect {
        Some(dialect) => dialect.meanings(cell),
        None => meanings(cell),
    };
    header.iter().map(meanings_of).collect()
}

impl Dialect {
    fn meanings(&self, cell: &str) -> Vec<Meaning> {
        if is_among(cell, self.false_friends) {
            return Vec::new();
        }
        let named = self.names.iter().find(|(name, _)| is_among(cell, &[name]));
        match named.and_then(|&(_, column)| self.table.field(column)) {
            Some(field) => vec![Meaning {
                table: self.table,
                field,
                rank: 0,
                heading: Heading::default(),
            }],
            None => meanings(cell),
        }
    }
}
