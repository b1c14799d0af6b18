//! An axis: its range, and round values to label.

use chrono::Datelike;

use crate::diagnostics::{Lang, Show, fixed};
use crate::document::chart::{Scale, day};
use crate::math::dates::add_months;
use crate::model::Date;

const MOST_TICKS: f64 = 6.0;

pub struct Axis {
    least: f64,
    most: f64,
    pub ticks: Vec<(f64, String)>,
}

/// The least and greatest of some finite values, never equal.
pub fn range(values: impl Iterator<Item = f64>) -> (f64, f64) {
    let (least, most) = values.fold(
        (f64::INFINITY, f64::NEG_INFINITY),
        |(least, most), value| (least.min(value), most.max(value)),
    );
    let margin = (most.abs() * 0.01).clamp(0.05, f64::MAX);
    if most - least > margin * 1e-4 {
        (least, most)
    } else {
        (least - margin, most + margin)
    }
}

/// 1, 2 or 5 times a power of ten, and the decimals that show it.
fn round_step(span: f64) -> (f64, u8) {
    let power = libm::floor(libm::log10(span / MOST_TICKS));
    let unit = libm::pow(10.0, power);
    let size = [1.0, 2.0, 5.0, 10.0]
        .into_iter()
        .find(|size| span / (size * unit) <= MOST_TICKS)
        .unwrap_or(10.0);
    (
        size * unit,
        (-power - f64::from(u8::from(size == 10.0))).clamp(0.0, 8.0) as u8,
    )
}

fn multiples(least: f64, most: f64, step: f64) -> impl Iterator<Item = f64> {
    let first = (least / step - 1e-9).ceil();
    (0..20)
        .map(move |count| (first + f64::from(count)) * step)
        .take_while(move |value| *value <= most + step * 1e-9)
}

impl Axis {
    /// Widened to whole steps.
    pub fn numbers((least, most): (f64, f64), lang: Lang) -> Self {
        let (step, decimals) = round_step(most - least);
        let (least, most) = (
            (least / step + 1e-9).floor() * step,
            (most / step - 1e-9).ceil() * step,
        );
        Self {
            least,
            most,
            ticks: multiples(least, most, step)
                .map(|value| (value, fixed(value, decimals, lang)))
                .collect(),
        }
    }

    pub fn horizontal(scale: &Scale, (least, most): (f64, f64), lang: Lang) -> Self {
        let margin = (most - least) * 0.02;
        let ticks = match scale {
            Scale::Number => return Self::numbers((least, most), lang),
            Scale::Categories(names) => {
                let ticks = names
                    .iter()
                    .enumerate()
                    .map(|(place, name)| (place as f64, name.show(lang)))
                    .collect();
                return Self {
                    least: -0.5,
                    most: names.len() as f64 - 0.5,
                    ticks,
                };
            }
            Scale::Date => dates(least - margin, most + margin, lang),
            Scale::Time => {
                let step = [60.0, 300.0, 900.0, 1800.0, 3600.0, 7200.0]
                    .into_iter()
                    .find(|step| (most - least) / step <= MOST_TICKS);
                let label = |seconds: f64| {
                    (
                        seconds,
                        format!(
                            "{:02}:{:02}",
                            seconds as u32 / 3600,
                            seconds as u32 / 60 % 60
                        ),
                    )
                };
                multiples(least, most, step.unwrap_or(14_400.0))
                    .map(label)
                    .collect()
            }
        };
        Self {
            least: least - margin,
            most: most + margin,
            ticks,
        }
    }

    /// From 0 at the low end to 100 at the high end.
    pub fn percent(&self, value: f64) -> f64 {
        100.0 * (value - self.least) / (self.most - self.least)
    }
}

pub fn date(number: f64) -> Date {
    Date::from_num_days_from_ce_opt(number.round() as i32).unwrap_or_default()
}

fn dates(least: f64, most: f64, lang: Lang) -> Vec<(f64, String)> {
    if most - least < 100.0 {
        let label = |number: f64| {
            let (day, month) = (date(number).day(), date(number).month());
            (
                number,
                lang.pick(
                    format!("{month:02}-{day:02}"),
                    format!("{day:02}.{month:02}"),
                ),
            )
        };
        return multiples(least, most, ((most - least) / MOST_TICKS).ceil())
            .map(label)
            .collect();
    }
    let steps = [1, 2, 3, 6, 12, 24, 36, 60, 120, 240];
    let months = steps
        .into_iter()
        .find(|&months| (most - least) / (30.4 * f64::from(months)) <= MOST_TICKS)
        .unwrap_or(600);
    let year = date(least).year();
    let first = Date::from_ymd_opt(year - year % (months / 12).max(1), 1, 1).unwrap_or_default();
    let label = |tick: Date| {
        let (year, month) = (tick.year(), tick.month());
        (
            day(tick),
            if months >= 12 {
                year.to_string()
            } else {
                lang.pick(format!("{year}-{month:02}"), format!("{month:02}.{year}"))
            },
        )
    };
    (0..24)
        .map(|count| label(add_months(first, count * months)))
        .filter(|(at, _)| (least..=most).contains(at))
        .collect()
}
