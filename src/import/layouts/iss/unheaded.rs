//! The exchange's CSV with its header cut off, known by the usual order of its columns.

use crate::import::blocks::Block;
use crate::import::cells::{is_currency_code, is_date, is_nothing, rough_number};

/// How many rows must fit an order.
const SAMPLE_ROWS: usize = 200;

/// The first columns of one kind of answer. Those that the exchange has added since are not read.
struct Order {
    names: &'static str,
    /// Whether a row's figures agree with each other, or `None` if it has none, as on a day of no trades.
    agrees: fn(&Line) -> Option<bool>,
}

static ORDERS: [Order; 5] = [
    Order {
        names: "tradedate tradetime B1 B2 B3 T1 G1 G2 G3 G4 G5 G6 G7 G8 G9",
        agrees: is_curve,
    },
    Order {
        names: "BOARDID TRADEDATE SHORTNAME SECID NUMTRADES VALUE LOW HIGH CLOSE LEGALCLOSEPRICE \
                ACCINT WAPRICE YIELDCLOSE OPEN VOLUME MARKETPRICE2 MARKETPRICE3 ADMITTEDQUOTE \
                MP2VALTRD MARKETPRICE3TRADESVALUE ADMITTEDVALUE MATDATE DURATION YIELDATWAP \
                IRICPICLOSE BEICLOSE COUPONPERCENT COUPONVALUE BUYBACKDATE LASTTRADEDATE FACEVALUE \
                CURRENCYID CBRCLOSE YIELDTOOFFER YIELDLASTCOUPON OFFERDATE FACEUNIT",
        agrees: |line| Some(line.is_in_range()? && is_currency_code(line.text("FACEUNIT"))),
    },
    Order {
        names: "BOARDID TRADEDATE SHORTNAME SECID NUMTRADES VALUE OPEN LOW HIGH LEGALCLOSEPRICE \
                WAPRICE CLOSE VOLUME MARKETPRICE2 MARKETPRICE3",
        agrees: |line| Some(line.is_in_range()? && line.has_turnover_of_shares()?),
    },
    Order {
        names: "BOARDID SECID TRADEDATE SHORTNAME NAME CLOSE OPEN HIGH LOW VALUE DURATION YIELD \
                DECIMALS CAPITALIZATION CURRENCYID",
        agrees: |line| Some(line.is_in_range()? && is_currency_code(line.text("CURRENCYID"))),
    },
    Order {
        names: "open close high low value volume begin end",
        agrees: |line| Some(line.is_in_range()? && line.cells.len() == line.names.len()),
    },
];

/// A row under an order's names.
struct Line<'a> {
    names: &'a [&'static str],
    cells: Vec<&'a str>,
}

impl Line<'_> {
    fn text(&self, name: &str) -> &str {
        let index = self
            .names
            .iter()
            .position(|own| own.eq_ignore_ascii_case(name));
        index.and_then(|index| self.cells.get(index)).unwrap_or(&"")
    }

    fn positive(&self, name: &str) -> Option<f64> {
        rough_number(self.text(name)).filter(|&number| number > 0.0)
    }

    /// Whether it has dates where the order has them. Only the day of trading must be filled.
    fn has_dates(&self) -> bool {
        self.names.iter().all(|&name| {
            let text = self.text(name);
            match name {
                "tradedate" | "TRADEDATE" | "begin" | "end" => is_date(text),
                _ => !name.ends_with("DATE") || is_date(text) || is_nothing(text),
            }
        })
    }

    /// Whether the opening and closing prices lie between the lowest and the highest.
    fn is_in_range(&self) -> Option<bool> {
        let range = self.positive("LOW")?..=self.positive("HIGH")?;
        Some(range.contains(&self.positive("OPEN")?) && range.contains(&self.positive("CLOSE")?))
    }

    fn has_turnover_of_shares(&self) -> Option<bool> {
        let average = self.positive("VALUE")? / self.positive("VOLUME")?;
        Some((0.99 * self.positive("LOW")?..=1.01 * self.positive("HIGH")?).contains(&average))
    }
}

/// Whether a row has a time, a long rate in basis points, and a time constant in years.
fn is_curve(line: &Line) -> Option<bool> {
    let is_between = |name, least, most| {
        line.positive(name)
            .is_some_and(|number| (least..most).contains(&number))
    };
    Some(
        line.cells.len() == line.names.len()
            && line.text("tradetime").contains(':')
            && is_between("B1", 100.0, 10_000.0)
            && is_between("T1", 0.0, 100.0),
    )
}

/// The header of the order that no row of the block contradicts and that some row bears out.
pub fn usual_header(block: &Block) -> Option<Vec<String>> {
    let width = block.row_indices().map(|row| block.grid.width(row)).max()?;
    ORDERS.iter().find_map(|order| {
        let names: Vec<&str> = order.names.split_whitespace().collect();
        let mut is_borne_out = false;
        for row in block.row_indices().take(SAMPLE_ROWS) {
            let line = Line {
                names: &names,
                cells: block.grid.row(row).collect(),
            };
            let agrees = (order.agrees)(&line);
            if !line.has_dates() || agrees == Some(false) {
                return None;
            }
            is_borne_out |= agrees.is_some();
        }
        let mut header: Vec<String> = names.iter().map(|&name| name.to_owned()).collect();
        header.resize(width.max(names.len()), String::new());
        Some(header).filter(|_| is_borne_out)
    })
}
