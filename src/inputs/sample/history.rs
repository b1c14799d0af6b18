//! The invented history: curves, indices, trades and quotes that lead up to the tables of the day.

use std::sync::Arc;

use super::DAY;
use super::profiles::{
    BOND_INDICES, BONDS, Bond, FIRST_DAY, SHARE_INDEX, SHARES, STRAY_TRADE, Share,
};
use super::random::Random;
use crate::model::{Calendar, Date, Text};
use crate::tables::schema::{CALENDAR, CURVES, INDICES, QUOTES, SECURITIES, Schema, TRADES};
use crate::tables::{Cell, Sheet};

const QUOTE_COLUMNS: [&str; 12] = [
    "id",
    "date",
    "bid",
    "offer",
    "close",
    "last",
    "low",
    "high",
    "wap",
    "market_price_3",
    "volume",
    "turnover",
];
/// The session, in seconds after midnight.
const OPENS: f64 = 10.0 * 3600.0;
const LASTS: f64 = 8.5 * 3600.0;
const FACE: f64 = 1000.0;

/// What moves every series, day by day. Each path ends at zero on the valuation date.
struct Market {
    days: Vec<Date>,
    /// Shifts of the whole curve, in percentage points.
    rouble_rates: Vec<f64>,
    dollar_rates: Vec<f64>,
    /// The logarithm of the share index.
    shares: Vec<f64>,
}

struct Trade {
    time: f64,
    price: f64,
    quantity: f64,
}

/// The sheets of history that go with these sheets of the day.
pub fn behind(sheets: &[Arc<Sheet>]) -> Vec<Sheet> {
    let holidays =
        rows(sheets, &CALENDAR).filter_map(|(sheet, row)| match sheet.cell(row, "date") {
            Cell::Date(date) => Some((*date, Some(false))),
            _ => None,
        });
    let market = Market::new(&Calendar::new(&holidays.collect::<Vec<_>>()));
    let mut quotes = Sheet::new(&QUOTES, "quotes.csv", &QUOTE_COLUMNS);
    let mut trades = Sheet::new(
        &TRADES,
        "trades.csv",
        &["id", "date", "time", "price_pct", "quantity"],
    );
    for (sheet, row) in rows(sheets, &SECURITIES) {
        if let (Cell::Text(id), Cell::Number(price)) =
            (sheet.cell(row, "id"), sheet.cell(row, "price_pct"))
            && let Some(bond) = BONDS.iter().find(|bond| bond.id == &**id)
        {
            market.bond(bond, *price, &mut quotes, &mut trades);
        }
    }
    SHARES
        .iter()
        .for_each(|share| market.share(share, &mut quotes));
    let curves = sheets
        .iter()
        .filter(|sheet| sheet.schema == &CURVES)
        .map(|sheet| market.earlier_curves(sheet));
    curves.chain([quotes, trades, market.indices()]).collect()
}

fn rows<'a>(
    sheets: &'a [Arc<Sheet>],
    table: &'a Schema,
) -> impl Iterator<Item = (&'a Sheet, usize)> {
    let of_table = sheets.iter().filter(move |sheet| sheet.schema == table);
    of_table.flat_map(|sheet| (0..sheet.len()).map(move |row| (&**sheet, row)))
}

/// Rows are numbered as they would be in a file, under its header.
fn add(sheet: &mut Sheet, name: &Text, date: Date, numbers: impl IntoIterator<Item = Option<f64>>) {
    let numbers = numbers
        .into_iter()
        .map(|number| number.map_or(Cell::Empty, Cell::Number));
    sheet.push(
        sheet.len() as u32 + 2,
        [Cell::Text(name.clone()), Cell::Date(date)]
            .into_iter()
            .chain(numbers),
    );
}

fn hundredths(number: f64) -> f64 {
    (number * 100.0).round() / 100.0
}

impl Market {
    fn new(calendar: &Calendar) -> Self {
        let days: Vec<Date> = calendar.between(FIRST_DAY, DAY).collect();
        Self {
            rouble_rates: Random::named("RUB").walk(days.len(), -0.008, 0.04),
            dollar_rates: Random::named("USD").walk(days.len(), 0.0, 0.025),
            shares: Random::named(SHARE_INDEX.0).walk(days.len(), 0.0005, 0.009),
            days,
        }
    }

    fn rates(&self, in_dollars: bool) -> &[f64] {
        if in_dollars {
            &self.dollar_rates
        } else {
            &self.rouble_rates
        }
    }

    /// The day's curves, shifted for each earlier day: the exchange's by its level, and the others point by point.
    fn earlier_curves(&self, today: &Sheet) -> Sheet {
        let source = format!("earlier_{}", today.source).into();
        let mut sheet = Sheet {
            source,
            cells: Vec::new(),
            lines: Vec::new(),
            ..today.clone()
        };
        for (day, &date) in self
            .days
            .iter()
            .enumerate()
            .filter(|&(_, &date)| date < DAY)
        {
            // Nothing reads the history of the CDS curve.
            for row in (0..today.len())
                .filter(|&row| !matches!(today.cell(row, "curve"), Cell::Text(name) if name.starts_with("CDS")))
            {
                let cells =
                    today.columns.iter().zip(today.row(row)).map(|(column, cell)| match (column.field.name, cell) {
                        ("date", _) => Cell::Date(date),
                        // B1 is a continuous rate in basis points: a point of yield near 14% is 88 of them.
                        ("B1", Cell::Number(level)) => Cell::Number(hundredths(level + 88.0 * self.rouble_rates[day])),
                        ("rate_pct", Cell::Number(rate)) => Cell::Number(hundredths(rate + self.dollar_rates[day])),
                        _ => cell.clone(),
                    });
                sheet.push(sheet.len() as u32 + 2, cells);
            }
        }
        sheet
    }

    fn indices(&self) -> Sheet {
        let mut sheet = Sheet::new(
            &INDICES,
            "indices.csv",
            &["index", "date", "close", "yield_pct", "duration_days"],
        );
        let name = SHARE_INDEX.0.into();
        for (&date, &level) in self.days.iter().zip(&self.shares) {
            add(
                &mut sheet,
                &name,
                date,
                [Some(hundredths(SHARE_INDEX.1 * libm::exp(level)))],
            );
        }
        for (name, yield_pct, duration, in_dollars) in BOND_INDICES {
            let (mut random, name) = (Random::named(name), name.into());
            for (&date, shift) in self.days.iter().zip(self.rates(in_dollars)) {
                let yield_pct = hundredths(yield_pct + shift + random.noise(0.05));
                add(
                    &mut sheet,
                    &name,
                    date,
                    [
                        None,
                        Some(yield_pct),
                        Some((duration + random.noise(4.0)).round()),
                    ],
                );
            }
        }
        sheet
    }

    fn bond(&self, bond: &Bond, last_price: f64, quotes: &mut Sheet, tape: &mut Sheet) {
        let (mut random, id) = (Random::named(bond.id), bond.id.into());
        let spreads = random.walk(self.days.len(), 0.0, 0.02);
        for (day, &date) in self
            .days
            .iter()
            .enumerate()
            .filter(|&(_, &date)| date <= bond.quoted_until)
        {
            let price = last_price
                * (1.0 - bond.duration * (self.rates(bond.in_dollars)[day] + spreads[day]) / 100.0);
            let mut trades = if date <= bond.traded_until {
                trades(price, &mut random)
            } else {
                Vec::new()
            };
            if let Some(trade) = trades
                .get_mut(3)
                .filter(|_| (bond.id, date) == (STRAY_TRADE.0, DAY))
            {
                (trade.price, trade.quantity) = (hundredths(price + STRAY_TRADE.1), 5.0);
            }
            for trade in &trades {
                add(
                    tape,
                    &id,
                    date,
                    [trade.time, trade.price, trade.quantity].map(Some),
                );
            }
            let sides = [-0.5, 0.5].map(|side| Some(hundredths(price + side * bond.width)));
            add(
                quotes,
                &id,
                date,
                sides
                    .into_iter()
                    .chain(summary(&trades).into_iter().flatten().map(Some)),
            );
        }
    }

    fn share(&self, share: &Share, quotes: &mut Sheet) {
        let (mut random, id) = (Random::named(share.id), share.id.into());
        let own = random.walk(self.days.len(), 0.0, 0.006);
        for (day, &date) in self
            .days
            .iter()
            .enumerate()
            .filter(|&(_, &date)| date <= share.traded_until)
        {
            let close = share.price * libm::exp(share.beta * self.shares[day] + own[day]);
            let (wap, volume) = (
                close * (1.0 + random.noise(0.002)),
                (1e6 * (1.0 + random.uniform())).round(),
            );
            let prices = [
                close - 0.05,
                close + 0.05,
                close,
                close,
                close * 0.99,
                close * 1.01,
                wap,
                wap,
            ];
            add(
                quotes,
                &id,
                date,
                prices
                    .into_iter()
                    .chain([volume, volume * wap])
                    .map(|number| Some(hundredths(number))),
            );
        }
    }
}

/// A day's trades around `price`, in order of time. There are enough for the day not to be thin.
fn trades(price: f64, random: &mut Random) -> Vec<Trade> {
    let count = 7 + (3.0 * random.uniform()) as u32 + 2 * u32::from(random.uniform() < 0.2);
    let trade = |place| Trade {
        time: (OPENS + LASTS * (f64::from(place) + random.uniform()) / f64::from(count)).floor(),
        price: hundredths(price + random.noise(0.05)),
        quantity: 10.0 * libm::exp(1.0 + 5.0 * random.uniform()).round(),
    };
    (0..count).map(trade).collect()
}

/// The columns of a quote from `close` on.
fn summary(trades: &[Trade]) -> Option<[f64; 8]> {
    let close = trades.last()?.price;
    let [low, high] =
        [f64::min, f64::max].map(|pick| trades.iter().map(|trade| trade.price).fold(close, pick));
    let volume: f64 = trades.iter().map(|trade| trade.quantity).sum();
    let points: f64 = trades
        .iter()
        .map(|trade| trade.price * trade.quantity)
        .sum();
    let wap = hundredths(points / volume);
    Some([
        close,
        close,
        low,
        high,
        wap,
        wap,
        volume,
        hundredths(points * FACE / 100.0),
    ])
}
