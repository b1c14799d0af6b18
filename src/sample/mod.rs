//! The case that the page opens on, and that a call with no files runs.

use crate::import;
use crate::model::Date;
use crate::model::settings::Settings;
use crate::pace::{Pace, finish};
use crate::tables::Inputs;

const FILES: [(&str, &str); 2] = [
    ("securities.csv", include_str!("../../www/sample/securities.csv")),
    ("curves.csv", include_str!("../../www/sample/curves.csv")),
];

pub fn inputs() -> Inputs {
    let mut inputs = Inputs { date: Date::from_ymd_opt(2026, 3, 30), ..Inputs::default() };
    for (name, text) in FILES {
        if let Ok(imported) = finish(import::read(name, text.as_bytes(), &Settings::new(), &Pace::unbroken())) {
            inputs.absorb(imported.inputs);
        }
    }
    inputs
}
