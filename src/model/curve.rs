//! Zero curves: points joined linearly, or the exchange's parameters.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Date, Rate, Text, days_between, table_names};
use crate::diagnostics::{Issue, Publisher, Trace};

/// The tenors, in years, at which the exchange and the Bank of Russia publish the curve.
pub const PUBLISHED_TENORS: [f64; 12] = [
    0.25, 0.5, 0.75, 1.0, 2.0, 3.0, 5.0, 7.0, 10.0, 15.0, 20.0, 30.0,
];

/// A curve older than this, in days, gets a warning.
const FRESH_DAYS: i32 = 7;

/// The parameters of the exchange's curve (КБД), in basis points but for `t1`, which is in years.
#[derive(Clone, Debug, PartialEq)]
pub struct GCurve {
    pub b1: f64,
    pub b2: f64,
    pub b3: f64,
    pub t1: f64,
    pub g: [f64; 9],
}

impl GCurve {
    /// `G(t)`: continuous, in basis points.
    fn basis_points(&self, years: f64) -> f64 {
        let x = years / self.t1;
        let average = if x > 0.0 { -libm::expm1(-x) / x } else { 1.0 };
        let mut sum = self.b1 + (self.b2 + self.b3) * average - self.b3 * libm::exp(-x);
        let mut centre = 0.0;
        let mut width = 0.6;
        for weight in self.g {
            let distance = (years - centre) / width;
            sum += weight * libm::exp(-distance * distance);
            centre += width;
            width *= 1.6;
        }
        sum
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// Tenors in years, ascending. Never empty.
    Points(Vec<(f64, Rate)>),
    Exchange(GCurve),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    pub name: Text,
    /// An undated curve serves every date.
    pub date: Option<Date>,
    pub shape: Shape,
}

impl Curve {
    /// The annually compounded zero rate.
    pub fn rate(&self, years: f64) -> Rate {
        match &self.shape {
            Shape::Exchange(curve) => Rate::from_continuous(curve.basis_points(years) / 10_000.0),
            Shape::Points(points) => {
                let after = points.partition_point(|&(tenor, _)| tenor <= years);
                match (points[..after].last(), points.get(after)) {
                    (Some(&(t0, r0)), Some(&(t1, r1))) => {
                        Rate(r0.0 + (r1.0 - r0.0) * (years - t0) / (t1 - t0))
                    }
                    (Some(&(_, rate)), None) | (None, Some(&(_, rate))) => rate,
                    (None, None) => Rate::default(),
                }
            }
        }
    }
}

#[derive(Debug)]
pub enum CurveNote {
    Missing {
        name: Text,
    },
    OnlyLater {
        name: Text,
        date: Date,
        first: Date,
    },
    Stale {
        name: Text,
        curve_date: Date,
        days: i32,
    },
    Used {
        name: Text,
        curve_date: Date,
    },
    UsedUndated {
        name: Text,
    },
}

/// One name's curves by date. A day whose rows could not be read holds the reason.
pub type History = BTreeMap<Option<Date>, Result<Arc<Curve>, Issue>>;

/// Every curve of a case, by its name in upper case.
#[derive(Clone, Debug, Default)]
pub struct Curves(pub BTreeMap<Text, History>);

impl Curves {
    pub fn history(&self, name: &str) -> Option<&History> {
        self.0
            .get(name)
            .or_else(|| self.0.get(name.to_uppercase().as_str()))
    }

    pub fn has(&self, name: &str) -> bool {
        self.history(name).is_some()
    }

    /// The latest curve on or before `date`, else the undated one.
    pub fn find(&self, name: &str, date: Date) -> Result<&Arc<Curve>, Issue> {
        let history = self.history(name);
        if let Some((_, found)) = history.and_then(|days| days.range(..=Some(date)).next_back()) {
            return found.as_ref().map_err(Issue::clone);
        }
        let name = name.into();
        let why = match history.and_then(|days| *days.keys().next()?) {
            Some(first) => CurveNote::OnlyLater { name, date, first },
            None => CurveNote::Missing { name },
        };
        Err(Issue::missing(why).needs(table_names::CURVES))
    }

    /// Finds the curve of a date, says in the working which one it is, and warns if it is stale.
    pub fn in_force(&self, name: &str, date: Date, trace: &mut Trace) -> Result<Arc<Curve>, Issue> {
        let curve = self.find(name, date)?;
        let clause = Publisher::Exchange.clause("");
        let name = curve.name.clone();
        match curve.date {
            None => trace.step(clause, CurveNote::UsedUndated { name }),
            Some(curve_date) => {
                let days = days_between(curve_date, date);
                if days > FRESH_DAYS {
                    trace.warn(CurveNote::Stale {
                        name: name.clone(),
                        curve_date,
                        days,
                    });
                }
                trace.step(clause, CurveNote::Used { name, curve_date });
            }
        }
        Ok(curve.clone())
    }
}
