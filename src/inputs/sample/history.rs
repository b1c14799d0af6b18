//! The invented history: curves, indices, trades and quotes that lead up to the tables of the day.

use super::profiles::{
    BOND_INDICES, BONDS, Bond, FIRST_DAY, SHARE_INDEX, SHARE_INDEX_VALUE, SHARES, STRAY_TRADE_BOND,
    STRAY_TRADE_POINTS, Share,
};
use super::random::Random;
use super::{DAY, curve_name};
use crate::inputs::sheets::filter_rows;
use crate::model::record::{AnyColumn, InputColumn, UntypedColumn};
use crate::model::{Calendar, Date, Text};
use crate::tables::schema::{
    CALENDAR, CURVES, DATE, ID, INDICES, QUOTES, SECURITIES, Schema, TRADES, curves, indices,
    quotes, securities, trades,
};
use crate::tables::{Cell, Sheet};

/// The numbers of a quote, in the order in which they are generated.
const QUOTE_NUMBERS: [InputColumn<f64>; 10] = [
    quotes::BID,
    quotes::OFFER,
    quotes::CLOSE,
    quotes::LAST,
    quotes::LOW,
    quotes::HIGH,
    quotes::WAP,
    quotes::MARKET_PRICE_3,
    quotes::VOLUME,
    quotes::TURNOVER,
];
const TRADE_NUMBERS: [InputColumn<f64>; 3] = [trades::TIME, trades::PRICE_PCT, trades::QUANTITY];
const INDEX_NUMBERS: [InputColumn<f64>; 3] =
    [indices::CLOSE, indices::YIELD_PCT, indices::DURATION_DAYS];

/// The start of the trading session after midnight, and its length, in seconds.
const SESSION_START: f64 = 10.0 * 3600.0;
const SESSION_LENGTH: f64 = 8.5 * 3600.0;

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

/// Generates the sheets of history that go with these sheets of the day.
pub fn behind(today: &[Sheet]) -> Vec<Sheet> {
    let market = Market::new(&calendar(today));
    let mut quotes = series_sheet(&QUOTES, ID, &QUOTE_NUMBERS);
    let mut trades = series_sheet(&TRADES, ID, &TRADE_NUMBERS);
    for (sheet, row) in rows(today, &SECURITIES) {
        if let Cell::Text(id) = sheet.cell(row, ID)
            && let Cell::Number(price) = sheet.cell(row, securities::PRICE_PCT)
            && let Some(bond) = BONDS.iter().find(|bond| bond.id == &**id)
        {
            market.add_bond(bond, *price, &mut quotes, &mut trades);
        }
    }
    for share in &SHARES {
        market.add_share(share, &mut quotes);
    }
    let curves = today.iter().filter(|sheet| sheet.schema == &CURVES);
    let earlier_curves = curves.map(|sheet| market.earlier_curves(sheet));
    earlier_curves
        .chain([quotes, trades, market.indices()])
        .collect()
}

/// Builds the sample's calendar, each of whose rows is a holiday.
fn calendar(sheets: &[Sheet]) -> Calendar {
    let mut holidays = Vec::new();
    for (sheet, row) in rows(sheets, &CALENDAR) {
        if let Cell::Date(date) = sheet.cell(row, DATE) {
            holidays.push((*date, Some(false)));
        }
    }
    Calendar::new(&holidays)
}

fn rows<'a>(sheets: &'a [Sheet], table: &'a Schema) -> impl Iterator<Item = (&'a Sheet, usize)> {
    let of_table = sheets.iter().filter(move |sheet| sheet.schema == table);
    of_table.flat_map(|sheet| (0..sheet.len()).map(move |row| (sheet, row)))
}

/// Makes an empty sheet whose rows are a name, a date and these numbers.
fn series_sheet(
    table: &'static Schema,
    name: InputColumn<Text>,
    numbers: &[InputColumn<f64>],
) -> Sheet {
    let mut columns: Vec<UntypedColumn> = vec![name.untyped(), DATE.untyped()];
    columns.extend(numbers.iter().map(|column| column.untyped()));
    Sheet::new(table, table.name, &columns)
}

/// Adds a row to a sheet that [`series_sheet`] made.
fn add_row(sheet: &mut Sheet, name: &Text, date: Date, numbers: impl IntoIterator<Item = Cell>) {
    let key = [Cell::Text(name.clone()), Cell::Date(date)];
    push(sheet, key.into_iter().chain(numbers));
}

fn push(sheet: &mut Sheet, cells: impl IntoIterator<Item = Cell>) {
    sheet.push(sheet.len() as u32 + 1, cells);
}

fn hundredths(number: f64) -> f64 {
    (number * 100.0).round() / 100.0
}

fn rounded_cell(number: f64) -> Cell {
    Cell::Number(hundredths(number))
}

impl Market {
    fn new(calendar: &Calendar) -> Self {
        let days: Vec<Date> = calendar.between(FIRST_DAY, DAY).collect();
        Self {
            rouble_rates: Random::named("RUB").walk(days.len(), -0.008, 0.04),
            dollar_rates: Random::named("USD").walk(days.len(), 0.0, 0.025),
            shares: Random::named(SHARE_INDEX).walk(days.len(), 0.0005, 0.009),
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

    /// Lists the trading days up to and including `last`, each with its index in the paths.
    fn days_until(&self, last: Date) -> impl Iterator<Item = (usize, Date)> {
        let days = self.days.iter().copied().enumerate();
        days.filter(move |&(_, date)| date <= last)
    }

    /// Shifts the day's curves for each earlier day.
    fn earlier_curves(&self, today: &Sheet) -> Sheet {
        // Nothing reads the history of the CDS curve.
        let moving = filter_rows(today, |row| !curve_name(today, row).starts_with("CDS"));
        let mut sheet = filter_rows(today, |_| false);
        for (day, _) in self.days_until(DAY).filter(|&(_, date)| date != DAY) {
            for row in 0..moving.len() {
                let cells = moving.columns.iter().zip(moving.row(row));
                push(
                    &mut sheet,
                    cells.map(|(column, cell)| self.shifted(column.field, cell, day)),
                );
            }
        }
        sheet
    }

    /// Moves one cell of a curve: the exchange's curve by its level, and the others point by point.
    fn shifted(&self, column: impl AnyColumn, cell: &Cell, day: usize) -> Cell {
        /// B1 is a continuous rate in basis points, of which a point of yield near 14% is so many.
        const B1_PER_POINT: f64 = 88.0;
        match cell {
            Cell::Date(_) => Cell::Date(self.days[day]),
            Cell::Number(level) if column.is(curves::B1) => {
                rounded_cell(level + B1_PER_POINT * self.rouble_rates[day])
            }
            Cell::Number(rate) if column.is(curves::RATE_PCT) => {
                rounded_cell(rate + self.dollar_rates[day])
            }
            _ => cell.clone(),
        }
    }

    fn indices(&self) -> Sheet {
        let mut sheet = series_sheet(&INDICES, indices::INDEX, &INDEX_NUMBERS);
        let name = SHARE_INDEX.into();
        for (&date, &level) in self.days.iter().zip(&self.shares) {
            let close = rounded_cell(SHARE_INDEX_VALUE * libm::exp(level));
            add_row(&mut sheet, &name, date, [close]);
        }
        for index in &BOND_INDICES {
            let mut random = Random::named(index.name);
            let name = index.name.into();
            for (&date, shift) in self.days.iter().zip(self.rates(index.in_dollars)) {
                let yield_pct = rounded_cell(index.yield_pct + shift + random.noise(0.05));
                let duration = Cell::Number((index.duration_days + random.noise(4.0)).round());
                add_row(&mut sheet, &name, date, [Cell::Empty, yield_pct, duration]);
            }
        }
        sheet
    }

    fn add_bond(&self, bond: &Bond, last_price: f64, quotes: &mut Sheet, tape: &mut Sheet) {
        let mut random = Random::named(bond.id);
        let id = bond.id.into();
        let spreads = random.walk(self.days.len(), 0.0, 0.02);
        for (day, date) in self.days_until(bond.quoted_until) {
            let yield_shift = self.rates(bond.in_dollars)[day] + spreads[day];
            let price = last_price * (1.0 - bond.duration * yield_shift / 100.0);
            let trades = trades_of_day(bond, date, price, &mut random);
            for trade in &trades {
                let numbers = [trade.time, trade.price, trade.quantity];
                add_row(tape, &id, date, numbers.map(Cell::Number));
            }
            let bid = hundredths(price - 0.5 * bond.width);
            let offer = hundredths(price + 0.5 * bond.width);
            let numbers = [bid, offer].into_iter().chain(summary(&trades, bond.face));
            add_row(quotes, &id, date, numbers.map(Cell::Number));
        }
    }

    fn add_share(&self, share: &Share, quotes: &mut Sheet) {
        let mut random = Random::named(share.id);
        let id = share.id.into();
        let own_moves = random.walk(self.days.len(), 0.0, 0.006);
        for (day, date) in self.days_until(share.traded_until) {
            let close = share.price * libm::exp(share.beta * self.shares[day] + own_moves[day]);
            let wap = close * (1.0 + random.noise(0.002));
            let volume = (1e6 * (1.0 + random.uniform())).round();
            let bid = close - 0.05;
            let offer = close + 0.05;
            let low = close * 0.99;
            let high = close * 1.01;
            let turnover = volume * wap;
            let numbers = [
                bid, offer, close, close, low, high, wap, wap, volume, turnover,
            ];
            add_row(quotes, &id, date, numbers.map(rounded_cell));
        }
    }
}

/// Generates a day's trades around `price`, in order of time, and enough for the day not to be thin.
fn trades_of_day(bond: &Bond, date: Date, price: f64, random: &mut Random) -> Vec<Trade> {
    if date > bond.traded_until {
        return Vec::new();
    }
    let count = 7 + (3.0 * random.uniform()) as u32 + 2 * u32::from(random.uniform() < 0.2);
    let mut trades = Vec::new();
    for index in 0..count {
        let slot = f64::from(index) + random.uniform();
        trades.push(Trade {
            time: (SESSION_START + SESSION_LENGTH * slot / f64::from(count)).floor(),
            price: hundredths(price + random.noise(0.05)),
            quantity: 10.0 * libm::exp(1.0 + 5.0 * random.uniform()).round(),
        });
    }
    if bond.id == STRAY_TRADE_BOND && date == DAY {
        trades[3].price = hundredths(price + STRAY_TRADE_POINTS);
        trades[3].quantity = 5.0;
    }
    trades
}

/// Sums a day's trades up as the numbers of a quote, from the close on. No trades give no numbers.
fn summary(trades: &[Trade], face: f64) -> Vec<f64> {
    let Some(close) = trades.last().map(|trade| trade.price) else {
        return Vec::new();
    };
    let prices = trades.iter().map(|trade| trade.price);
    let low = prices.clone().fold(close, f64::min);
    let high = prices.fold(close, f64::max);
    let volume: f64 = trades.iter().map(|trade| trade.quantity).sum();
    let points: f64 = trades
        .iter()
        .map(|trade| trade.price * trade.quantity)
        .sum();
    let wap = hundredths(points / volume);
    let turnover = hundredths(points * face / 100.0);
    vec![close, close, low, high, wap, wap, volume, turnover]
}
