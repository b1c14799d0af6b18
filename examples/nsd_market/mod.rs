//! A seeded, invented bond market whose true prices are known.

mod random;
mod tables;
mod truth;

use std::ops::RangeInclusive;

use chrono::{Datelike, Days, NaiveDate, Weekday};
use random::Random;
use tables::Tables;
use truth::{Bond, COUPON_DAYS, Economy, Issuer, RATINGS, SLOPE, shape};

pub const DATE: &str = "2026-03-31";
/// The standard deviation of an honest trade, or of a close, around the true price, in points.
const NOISE: f64 = 0.1;

/// An index that the market needs.
struct Index {
    name: &'static str,
    in_dollars: bool,
    /// An index into [`RATINGS`].
    rating: usize,
    duration_days: u32,
}

const fn index(name: &'static str, in_dollars: bool, rating: usize, duration_days: u32) -> Index {
    Index {
        name,
        in_dollars,
        rating,
        duration_days,
    }
}

const INDICES: [Index; 10] = [
    index("RUCBITR1Y", false, 1, 200),
    index("RUCBTR3A3YNS", false, 0, 700),
    index("RUCBTR3A5YNS", false, 0, 1400),
    index("RUCBTRAA3YNS", false, 1, 700),
    index("RUCBTRAA5YNS", false, 1, 1400),
    index("RUCBTRA3YNS", false, 2, 700),
    index("RUCBTRBBBNS", false, 3, 600),
    index("RUCBTRA5YNS", false, 2, 1400),
    index("USD-CORPORATES", true, 2, 1400),
    index("USD-BANKS", true, 2, 1100),
];

/// How a bond is dealt in.
#[derive(Clone)]
pub struct Dealing {
    /// The share of days on which it trades.
    pub share_of_days: f64,
    /// How many trades such a day has.
    pub trades: RangeInclusive<usize>,
    pub is_quoted: bool,
}

pub struct Plan {
    pub seed: u64,
    /// Every third issuer borrows in dollars. Of each ten, one is never observed, and two stop.
    pub issuers: usize,
    /// One for each of an issuer's bonds.
    pub bonds: [Dealing; 5],
    /// The number of weekdays, ending on [`DATE`].
    pub days: usize,
    /// The share of a bond's trading days on which one trade is 1 to 5 points wrong.
    pub bad_days: f64,
    /// Trades are added to the days that have some, until there are this many.
    pub least_trades: usize,
}

/// A bond on the last day.
pub struct Truth {
    pub id: String,
    pub in_dollars: bool,
    pub price: f64,
    pub trades: usize,
    pub bad_price: Option<f64>,
    /// The price of one more honest trade, which is not in the tables.
    pub held_out_trade: f64,
}

pub struct Market {
    /// Each table's file name and CSV.
    pub files: [(&'static str, String); 6],
    pub truths: Vec<Truth>,
}

/// A bond with its number of trades on each day, which are drawn ahead.
struct ListedBond {
    id: String,
    issuer: usize,
    terms: Bond,
    trade_counts: Vec<usize>,
    /// The days before this one have quotes.
    quoted_until: usize,
}

/// A market while it is being drawn.
struct Simulation<'a> {
    plan: &'a Plan,
    last_day: NaiveDate,
    random: Random,
    /// The held-out trades are drawn apart, so that they do not change the market.
    held_out: Random,
    economy: Economy,
    issuers: Vec<Issuer>,
    tables: Tables,
    truths: Vec<Truth>,
}

impl Plan {
    pub fn market(&self) -> Market {
        let mut simulation = Simulation {
            plan: self,
            last_day: DATE.parse().expect("a date"),
            random: Random(self.seed),
            held_out: Random(!self.seed),
            economy: Economy::new(),
            issuers: Vec::new(),
            tables: Tables::new(),
            truths: Vec::new(),
        };
        let mut bonds = Vec::new();
        for issuer in 0..self.issuers {
            bonds.extend(simulation.list_issuer(issuer));
        }
        simulation.add_trades_up_to_least(&mut bonds);
        for (day, date) in simulation.weekdays().into_iter().enumerate() {
            simulation.move_rates();
            simulation.publish_curves_and_indices(date);
            for bond in &bonds {
                simulation.deal(bond, day, date);
            }
        }
        Market {
            files: simulation.tables.into_files(),
            truths: simulation.truths,
        }
    }
}

impl Simulation<'_> {
    fn weekdays(&self) -> Vec<NaiveDate> {
        let mut dates: Vec<NaiveDate> = (0..)
            .map(|back| self.last_day - Days::new(back))
            .filter(|day| !matches!(day.weekday(), Weekday::Sat | Weekday::Sun))
            .take(self.plan.days)
            .collect();
        dates.reverse();
        dates
    }

    /// Draws an issuer and its bonds.
    fn list_issuer(&mut self, issuer: usize) -> Vec<ListedBond> {
        let days = self.plan.days;
        let usual_rating = self.random.count(0..=2);
        let lapse = days - self.random.count(5..=60).min(days);
        // The two that stop have no peers left: one still has its sector, and one only an index.
        let (industry, rating, observed_until) = match issuer % 10 {
            7 => ("Transport", usual_rating, 0),
            8 => ("Retail", usual_rating, lapse),
            9 => ("Construction", 3, lapse),
            _ if issuer.is_multiple_of(2) => ("Transport", usual_rating, days),
            _ => ("Banks", usual_rating, days),
        };
        let in_dollars = issuer % 3 == 2;
        let drawn = Issuer::new(rating, in_dollars, &mut self.random);
        self.issuers.push(drawn);
        let letters = RATINGS[rating].letters;
        self.tables.ratings += &format!("Issuer {issuer},{letters},Fitch\n");

        let currency = if in_dollars { "USD" } else { "RUB" };
        let mut bonds = Vec::new();
        for (number, dealing) in self.plan.bonds.iter().enumerate() {
            let id = format!("B{issuer:03}-{number}");
            let terms = Bond::new(self.last_day, in_dollars, &mut self.random);
            self.tables.securities += &format!(
                "{id},Issuer {issuer},{industry},{currency},1000,{},{},{COUPON_DAYS}\n",
                terms.maturity, terms.coupon_pct
            );
            bonds.push(ListedBond {
                id,
                issuer,
                terms,
                trade_counts: self.trade_counts(dealing, observed_until),
                quoted_until: if dealing.is_quoted { observed_until } else { 0 },
            });
        }
        bonds
    }

    fn trade_counts(&mut self, dealing: &Dealing, observed_until: usize) -> Vec<usize> {
        let mut counts = vec![0; self.plan.days];
        for count in &mut counts[..observed_until] {
            if self.random.chance(dealing.share_of_days) {
                *count = self.random.count(dealing.trades.clone());
            }
        }
        counts
    }

    fn add_trades_up_to_least(&mut self, bonds: &mut [ListedBond]) {
        let mut total: usize = bonds.iter().flat_map(|bond| &bond.trade_counts).sum();
        while 0 < total && total < self.plan.least_trades {
            let bond = self.random.count(0..=bonds.len() - 1);
            let day = self.random.count(0..=self.plan.days - 1);
            let count = &mut bonds[bond].trade_counts[day];
            if *count > 0 {
                *count += 1;
                total += 1;
            }
        }
    }

    fn move_rates(&mut self) {
        self.economy.step(&mut self.random);
        for issuer in &mut self.issuers {
            issuer.step(&mut self.random);
        }
    }

    fn publish_curves_and_indices(&mut self, date: NaiveDate) {
        let economy = &self.economy;
        for (name, in_dollars) in [("RUB", false), ("RU-USD", true)] {
            let [b1, b2, b3] = economy.base(in_dollars);
            self.tables.curves += &format!("{name},{date},{b1},{b2},{b3},2,0,0,0,0,0,0,0,0,0\n");
        }
        for index in INDICES {
            let days = index.duration_days;
            let years = f64::from(days) / 365.0;
            let rate = economy.rate(index.in_dollars, years)
                + economy.spreads[index.rating]
                + SLOPE * shape(years);
            let yield_pct = 100.0 * libm::expm1(rate);
            self.tables.indices += &format!("{},{date},{yield_pct:.4},{days}\n", index.name);
        }
    }

    /// Draws a bond's quote and trades on one day. On the last day it also records the truth.
    fn deal(&mut self, bond: &ListedBond, day: usize, date: NaiveDate) {
        let id = &bond.id;
        let issuer = &self.issuers[bond.issuer];
        let random = &mut self.random;
        let price = bond.terms.price(issuer, &self.economy, date);
        if day < bond.quoted_until {
            let close = price + random.normal(NOISE);
            let low = close - random.between(0.0, 3.0 * NOISE);
            let high = close + random.between(0.0, 3.0 * NOISE);
            self.tables.quotes += &format!("{id},{date},{close:.2},{low:.2},{high:.2}\n");
        }

        let trades = bond.trade_counts[day];
        let error = random.between(1.0, 5.0).copysign(random.unit() - 0.5);
        let mut bad_price = None;
        if trades > 0 && random.chance(self.plan.bad_days) {
            bad_price = Some(price + error);
        }
        for number in 0..trades {
            let dealt = match bad_price {
                Some(bad_price) if number == 0 => bad_price,
                _ => price + random.normal(NOISE),
            };
            let quantity = libm::exp(5.5 + random.normal(1.2)).ceil();
            self.tables.trades += &format!("{id},{date},{dealt:.2},{quantity}\n");
        }

        if date == self.last_day {
            self.truths.push(Truth {
                id: id.clone(),
                in_dollars: issuer.in_dollars,
                price,
                trades,
                bad_price,
                held_out_trade: price + self.held_out.normal(NOISE),
            });
        }
    }
}
