//! The simulated market's true curves and prices. Nothing here calls the library.

use chrono::{Datelike, Days, NaiveDate};

use super::random::Random;

/// A rating, with its issuers' usual spread.
pub struct Rating {
    pub letters: &'static str,
    spread: f64,
}

const fn rating(letters: &'static str, spread: f64) -> Rating {
    Rating { letters, spread }
}

pub const RATINGS: [Rating; 4] = [
    rating("BBB-", 0.010),
    rating("BB+", 0.017),
    rating("BB", 0.025),
    rating("B+", 0.045),
];
pub const COUPON_DAYS: u64 = 182;

/// What moves every bond: the base curves' level, and each rating's spread.
pub struct Economy {
    pub level: f64,
    pub spreads: [f64; 4],
}

impl Economy {
    pub fn new() -> Self {
        Self {
            level: 0.0,
            spreads: RATINGS.map(|rating| rating.spread),
        }
    }

    pub fn step(&mut self, random: &mut Random) {
        self.level += random.normal(0.0003);
        let common = random.normal(0.0002);
        for spread in &mut self.spreads {
            *spread += common + random.normal(0.0001);
        }
    }

    /// B1, B2 and B3 of a base curve in the exchange's form, in whole basis points. T1 is two years.
    pub fn base(&self, in_dollars: bool) -> [f64; 3] {
        let long_rate = if in_dollars { 0.05 } else { 0.13 };
        [((long_rate + self.level) * 1e4).round(), -100.0, 150.0]
    }

    /// The continuous base rate.
    pub fn rate(&self, in_dollars: bool, years: f64) -> f64 {
        let [b1, b2, b3] = self.base(in_dollars);
        let decay = libm::exp(-years / 2.0);
        (b1 + (b2 + b3) * 2.0 / years * (1.0 - decay) - b3 * decay) / 1e4
    }
}

/// A spread curve's shape: it rises from −0.5 towards 0.5, and is not a Nelson–Siegel one.
pub fn shape(years: f64) -> f64 {
    years / (years + 3.0) - 0.5
}

/// The mean of the issuers' slopes, which is the indices' slope.
pub const SLOPE: f64 = 0.015;

pub struct Issuer {
    pub rating: usize,
    pub in_dollars: bool,
    level: f64,
    slope: f64,
}

impl Issuer {
    pub fn new(rating: usize, in_dollars: bool, random: &mut Random) -> Self {
        Self {
            rating,
            in_dollars,
            level: random.normal(0.003),
            slope: SLOPE + random.normal(0.004),
        }
    }

    pub fn step(&mut self, random: &mut Random) {
        self.level += random.normal(0.000_15);
        self.slope += random.normal(0.0002);
    }
}

pub struct Bond {
    pub maturity: NaiveDate,
    pub coupon_pct: f64,
    /// Its lasting distance from its issuer's curve.
    pub offset: f64,
}

impl Bond {
    pub fn new(last_day: NaiveDate, in_dollars: bool, random: &mut Random) -> Self {
        let coupons = if in_dollars { 5..=10 } else { 12..=17 };
        Self {
            maturity: last_day + Days::new(random.count(180..=2900) as u64),
            coupon_pct: random.count(coupons) as f64,
            offset: random.normal(0.001),
        }
    }

    /// The clean price in percent, on a face of 1,000.
    pub fn price(&self, issuer: &Issuer, economy: &Economy, date: NaiveDate) -> f64 {
        let years = |to: NaiveDate| {
            if issuer.in_dollars {
                thirty_360(date, to)
            } else {
                (to - date).num_days() as f64 / 365.0
            }
        };
        let curve = economy.spreads[issuer.rating]
            + issuer.level
            + issuer.slope * shape(years(self.maturity));
        let factor = |years: f64| {
            if years <= 0.0 {
                return 1.0;
            }
            libm::exp(-(economy.rate(issuer.in_dollars, years) + curve + self.offset) * years)
        };
        let interest = |days: f64| (1000.0 * self.coupon_pct * days / 365.0).round() / 100.0;
        let mut due = self.maturity;
        let mut value = 1000.0 * factor(years(due));
        while due > date {
            value += interest(COUPON_DAYS as f64) * factor(years(due));
            due = due - Days::new(COUPON_DAYS);
        }
        (value - interest((date - due).num_days() as f64)) / 10.0
    }
}

fn thirty_360(from: NaiveDate, to: NaiveDate) -> f64 {
    let last = if from.day() >= 30 {
        to.day().min(30)
    } else {
        to.day()
    };
    let months = 12 * (to.year() - from.year()) + to.month() as i32 - from.month() as i32;
    f64::from(30 * months + last as i32 - from.day().min(30) as i32) / 360.0
}
