//! The case that the page opens on, and that a call with no files runs: one small fund on 2026-03-30.
//!
//! OFZ 26238's terms and price, and the rouble curve of that day, are the Moscow Exchange's. Everything
//! else is invented. The tables of the day are files, and the history behind them is generated.

mod history;
mod profiles;
mod random;
#[cfg(test)]
mod tests;

use super::{Inputs, load};
use crate::model::Date;
use crate::model::settings::Settings;
use crate::pace::{Pace, finish};

const DAY: Date = day_of_2026(3, 30);

macro_rules! files {
    ($($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../../../www/sample/", $name)))),*]
    };
}

const FILES: &[(&str, &str)] = files![
    "securities.csv",
    "flows.csv",
    "curves.csv",
    "foreign_curves.csv",
    "ratings.csv",
    "positions.csv",
    "calendar.csv",
    "exchange_rates.csv",
    "key_rates.csv",
    "expert_adjustments.csv",
    "outside_prices.csv",
    "analogues.csv",
    "accounts.csv",
    "deposits.csv",
    "deposit_rates.csv",
];

const fn day_of_2026(month: u32, day: u32) -> Date {
    Date::from_ymd_opt(2026, month, day).expect("checked at compile time")
}

pub fn inputs() -> Inputs {
    let mut inputs = Inputs {
        date: Some(DAY),
        ..Inputs::default()
    };
    for (name, text) in FILES {
        if let Ok(imported) = finish(load::read(
            name,
            text.as_bytes(),
            &Settings::new(),
            &Pace::unbroken(),
        )) {
            inputs.absorb(imported.inputs);
        }
    }
    let history = history::behind(&inputs.sheets);
    inputs.sheets.extend(history.into_iter().map(Into::into));
    inputs
}
