//! An axis: its range, and round values to label.

use chrono::Datelike;

use crate::diagnostics::{Lang, Show, Value, fixed};
use crate::document::chart::{Scale, day};
use crate::math::dates::add_months;
use crate::model::Date;

const MOST_TICKS: f64 = 6.0;
/// The share of a step by which binary arithmetic may miss a round value.
const SLACK: f64 = 1e-9;
/// An axis of fewer days than this is labelled by days, and a longer one by months or years.
const SHORT_SPAN_DAYS: f64 = 100.0;
const DAYS_IN_MONTH: f64 = 30.4;

/// The values that an axis covers.
#[derive(Clone, Copy)]
pub struct Range {
    pub least: f64,
    pub most: f64,
}

impl Range {
    /// Covers some finite values. If they are all but equal, it leaves room around them.
    pub fn covering(values: impl Iterator<Item = f64>) -> Self {
        let mut range = Self {
            least: f64::INFINITY,
            most: f64::NEG_INFINITY,
        };
        for value in values {
            range.least = range.least.min(value);
            range.most = range.most.max(value);
        }
        let margin = (range.most.abs() * 0.01).clamp(0.05, f64::MAX);
        if range.span() > margin * 1e-4 {
            range
        } else {
            range.widened_by(margin)
        }
    }

    pub fn around(centre: f64, margin: f64) -> Self {
        Self {
            least: centre - margin,
            most: centre + margin,
        }
    }

    fn span(self) -> f64 {
        self.most - self.least
    }

    fn widened_by(self, margin: f64) -> Self {
        Self {
            least: self.least - margin,
            most: self.most + margin,
        }
    }

    /// Lists the multiples of `step` that lie in the range.
    fn multiples(self, step: f64) -> impl Iterator<Item = f64> {
        let first = (self.least / step - SLACK).ceil();
        (0..20)
            .map(move |count| (first + f64::from(count)) * step)
            .take_while(move |value| *value <= self.most + step * SLACK)
    }
}

pub struct Tick {
    pub value: f64,
    pub label: String,
}

pub struct Axis {
    range: Range,
    pub ticks: Vec<Tick>,
}

/// A step of 1, 2 or 5 times a power of ten.
struct RoundStep {
    size: f64,
    /// How many decimals show its multiples.
    decimals: u8,
}

impl RoundStep {
    fn dividing(span: f64) -> Self {
        let power = libm::floor(libm::log10(span / MOST_TICKS));
        let unit = libm::pow(10.0, power);
        let decimals = |power: f64| (-power).clamp(0.0, 8.0) as u8;
        for multiple in [1.0, 2.0, 5.0] {
            if span / (multiple * unit) <= MOST_TICKS {
                return Self {
                    size: multiple * unit,
                    decimals: decimals(power),
                };
            }
        }
        Self {
            size: 10.0 * unit,
            decimals: decimals(power + 1.0),
        }
    }

    /// Writes a multiple of the step. Large ones are in millions or billions, to fit beside the plot.
    fn label(&self, value: f64, lang: Lang) -> String {
        let (unit, name) = match self.size {
            size if size >= 1e9 => (1e9, lang.pick("bn", "\u{a0}млрд")),
            size if size >= 1e6 => (1e6, lang.pick("m", "\u{a0}млн")),
            _ => return fixed(value, self.decimals, lang),
        };
        fixed(value / unit, 0, lang) + if value == 0.0 { "" } else { name }
    }
}

impl Axis {
    /// Makes an axis of numbers, which is widened to whole steps.
    pub fn numbers(range: Range, lang: Lang) -> Self {
        let step = RoundStep::dividing(range.span());
        let range = Range {
            least: (range.least / step.size + SLACK).floor() * step.size,
            most: (range.most / step.size - SLACK).ceil() * step.size,
        };
        let tick = |value| Tick {
            value,
            label: step.label(value, lang),
        };
        Self {
            range,
            ticks: range.multiples(step.size).map(tick).collect(),
        }
    }

    /// Makes an axis that covers a range exactly, and has no labels.
    pub fn bare(range: Range) -> Self {
        let ticks = Vec::new();
        Self { range, ticks }
    }

    pub fn horizontal(scale: &Scale, range: Range, lang: Lang) -> Self {
        let with_margins = range.widened_by(range.span() * 0.02);
        match scale {
            Scale::Number => Self::numbers(range, lang),
            Scale::Categories(names) | Scale::Ranking(names) => Self::categories(names, lang),
            Scale::Date if with_margins.span() < SHORT_SPAN_DAYS => Self {
                range: with_margins,
                ticks: day_ticks(with_margins, lang),
            },
            Scale::Date => Self {
                range: with_margins,
                ticks: month_ticks(with_margins, lang),
            },
            Scale::Time => Self {
                range: with_margins,
                ticks: time_ticks(range),
            },
        }
    }

    fn categories(names: &[Value], lang: Lang) -> Self {
        let ticks = names.iter().enumerate().map(|(index, name)| Tick {
            value: index as f64,
            label: name.show(lang),
        });
        Self {
            range: Range {
                least: -0.5,
                most: names.len() as f64 - 0.5,
            },
            ticks: ticks.collect(),
        }
    }

    /// Tells how far along the axis a value lies, from 0 at the low end to 100 at the high end.
    pub fn percent(&self, value: f64) -> f64 {
        100.0 * (value - self.range.least) / self.range.span()
    }
}

/// Reverses [`day`].
pub fn date_from_day(number: f64) -> Date {
    Date::from_num_days_from_ce_opt(number.round() as i32).unwrap_or_default()
}

pub fn time_of_day(seconds: f64) -> String {
    let minutes = seconds as u32 / 60;
    format!("{:02}:{:02}", minutes / 60, minutes % 60)
}

fn time_ticks(range: Range) -> Vec<Tick> {
    let step_seconds = [60.0, 300.0, 900.0, 1800.0, 3600.0, 7200.0]
        .into_iter()
        .find(|step| range.span() / step <= MOST_TICKS)
        .unwrap_or(14_400.0);
    let tick = |seconds: f64| Tick {
        value: seconds,
        label: time_of_day(seconds),
    };
    range.multiples(step_seconds).map(tick).collect()
}

fn day_ticks(range: Range, lang: Lang) -> Vec<Tick> {
    let step_days = (range.span() / MOST_TICKS).ceil();
    let tick = |value: f64| {
        let date = date_from_day(value);
        let day = date.day();
        let month = date.month();
        let label = lang.pick(
            format!("{month:02}-{day:02}"),
            format!("{day:02}.{month:02}"),
        );
        Tick { value, label }
    };
    range.multiples(step_days).map(tick).collect()
}

fn month_ticks(range: Range, lang: Lang) -> Vec<Tick> {
    let step_months = [1, 2, 3, 6, 12, 24, 36, 60, 120, 240]
        .into_iter()
        .find(|&months| range.span() / (DAYS_IN_MONTH * f64::from(months)) <= MOST_TICKS)
        .unwrap_or(600);
    let step_years = (step_months / 12).max(1);
    let year = date_from_day(range.least).year();
    let first = Date::from_ymd_opt(year - year % step_years, 1, 1).unwrap_or_default();
    let tick = |date: Date| {
        let year = date.year();
        let month = date.month();
        let label = if step_months >= 12 {
            year.to_string()
        } else {
            lang.pick(format!("{year}-{month:02}"), format!("{month:02}.{year}"))
        };
        Tick {
            value: day(date),
            label,
        }
    };
    (0..24)
        .map(|count| tick(add_months(first, count * step_months)))
        .filter(|tick| (range.least..=range.most).contains(&tick.value))
        .collect()
}
