//! A header of several rows, in which an upper cell names the group of columns under it.

use std::ops::Range;

use crate::import::grid::Grid;
use crate::import::header::words::{self, Phrase, meanings};

/// Words of a group that change what its columns mean: the price of a purchase is not the price.
const QUALIFIERS: [&str; 31] = [
    "покуп",
    "продаж",
    "приобрет",
    "оферт",
    "колл",
    "опцион",
    "сделк",
    "начал",
    "входящ",
    "предыдущ",
    "прошл",
    "измен",
    "план",
    "прогноз",
    "размещ",
    "расчет",
    "purchase",
    "sale",
    "put ",
    "call ",
    "option",
    "trade",
    "opening",
    "beginning",
    "start",
    "previous",
    "prior",
    "change",
    "plan",
    "forecast",
    "settlement",
];

pub struct Joined {
    /// Each column's cells from the top down.
    pub full: Vec<String>,
    /// Each column's name: its cells in a form that we know, or else all of them.
    pub names: Vec<String>,
}

pub fn join(grid: &Grid, rows: Range<usize>) -> Joined {
    let width = rows.clone().map(|row| grid.width(row)).max().unwrap_or(0);
    let mut joined = Joined {
        full: Vec::new(),
        names: Vec::new(),
    };
    let mut left: Vec<&str> = Vec::new();
    for index in 0..width {
        let own = |row| {
            if grid.is_carried(row, index) {
                ""
            } else {
                grid.cell(row, index)
            }
        };
        let mut levels: Vec<&str> = rows.clone().map(own).collect();
        // A group reaches to the right, over the columns that have nothing of their own above.
        if let Some(first_own) = levels.iter().position(|text| !text.is_empty())
            && left.iter().skip(first_own).any(|text| !text.is_empty())
        {
            levels[..first_own].copy_from_slice(&left[..first_own]);
        }
        let mut parts = levels.clone();
        parts.retain(|text| !text.is_empty());
        parts.dedup();
        joined.full.push(parts.join(" "));
        joined.names.push(name(&parts));
        left = levels;
    }
    joined
}

fn name(parts: &[&str]) -> String {
    let full = parts.join(" ");
    let [group, lower @ ..] = parts else {
        return full;
    };
    let is_known = |text: &str| !meanings(text).is_empty();
    if lower.is_empty() || is_known(&full) {
        return full;
    }
    let lower = name(lower);
    let reversed = format!("{lower} {group}");
    if is_known(&reversed) {
        return reversed;
    }
    if !is_known(&lower) || Phrase::new(group).says(&QUALIFIERS) {
        return full;
    }
    // The group's unit, as in “Value, thousands”, is that of each column under it.
    let group_words = words::words(group);
    let is_unit = |&start: &usize| words::heading(&group_words[start..]).is_some();
    match (0..group_words.len()).find(is_unit) {
        Some(start) => format!("{lower}, {}", group_words[start..].join(" ")),
        None => lower,
    }
}
