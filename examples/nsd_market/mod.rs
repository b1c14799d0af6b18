//! A seeded, invented bond market whose true prices are known.

mod random;
mod truth;

use std::fmt::Write;

use chrono::{Datelike, Days, NaiveDate, Weekday};
use random::Random;
use truth::{Bond, COUPON_DAYS, Economy, Issuer, RATINGS, SLOPE, shape};

pub const DATE: &str = "2026-03-31";
/// The standard deviation of an honest trade, or of a close, around the true price, in points.
const NOISE: f64 = 0.1;
/// The indices that the market needs: name, whether in dollars, rating and duration in days.
const INDICES: [(&str, bool, usize, u32); 10] = [
    ("RUCBITR1Y", false, 1, 200),
    ("RUCBTR3A3YNS", false, 0, 700),
    ("RUCBTR3A5YNS", false, 0, 1400),
    ("RUCBTRAA3YNS", false, 1, 700),
    ("RUCBTRAA5YNS", false, 1, 1400),
    ("RUCBTRA3YNS", false, 2, 700),
    ("RUCBTRBBBNS", false, 3, 600),
    ("RUCBTRA5YNS", false, 2, 1400),
    ("USD-CORPORATES", true, 2, 1400),
    ("USD-BANKS", true, 2, 1100),
];

/// How a bond is dealt in: on what share of days, with how many trades, and whether it is quoted.
#[derive(Clone, Copy)]
pub struct Dealing {
    pub share_of_days: f64,
    pub trades: (usize, usize),
    pub quoted: bool,
}

pub struct Plan {
    pub seed: u64,
    /// Every third issuer borrows in dollars. Of each ten, one is never seen, and two stop being seen.
    pub issuers: usize,
    /// One for each of an issuer's bonds.
    pub bonds: [Dealing; 5],
    /// Weekdays, ending on [`DATE`].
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
}

pub struct Market {
    /// Each table's file name and CSV.
    pub files: [(&'static str, String); 6],
    pub truths: Vec<Truth>,
}

/// A bond with its trades a day, drawn ahead.
struct Listed {
    id: String,
    issuer: usize,
    bond: Bond,
    trades: Vec<usize>,
    /// The days before this one have quotes.
    quoted_until: usize,
}

macro_rules! row {
    ($table:expr, $($format:tt)*) => {
        writeln!($table, $($format)*).expect("a string takes any text")
    };
}

impl Plan {
    pub fn market(&self) -> Market {
        let (random, last) = (
            &mut Random(self.seed),
            DATE.parse::<NaiveDate>().expect("a date"),
        );
        let mut files = [
            (
                "securities.csv",
                "id,issuer,industry,currency,face,maturity,coupon_rate_pct,coupon_period_days\n",
            ),
            ("ratings.csv", "id,rating,agency\n"),
            (
                "curves.csv",
                "curve,date,B1,B2,B3,T1,G1,G2,G3,G4,G5,G6,G7,G8,G9\n",
            ),
            ("indices.csv", "index,date,yield_pct,duration_days\n"),
            ("quotes.csv", "id,date,close,low,high\n"),
            ("trades.csv", "id,date,price_pct,quantity\n"),
        ]
        .map(|(name, header)| (name, header.to_owned()));
        let [
            (_, securities),
            (_, ratings),
            (_, curves),
            (_, indices),
            (_, quotes),
            (_, trades),
        ] = &mut files;
        let (mut issuers, listed) = self.list(last, securities, ratings, random);

        let weekdays = (0..)
            .map(|back| last - Days::new(back))
            .filter(|day| !matches!(day.weekday(), Weekday::Sat | Weekday::Sun));
        let dates: Vec<NaiveDate> = weekdays.take(self.days).collect();
        let (mut economy, mut truths) = (Economy::new(), Vec::new());
        for (day, &date) in dates.iter().rev().enumerate() {
            economy.step(random);
            issuers.iter_mut().for_each(|issuer| issuer.step(random));
            publish(&economy, date, curves, indices);
            for Listed {
                id,
                issuer,
                bond,
                trades: counts,
                quoted_until,
            } in &listed
            {
                let price = bond.price(&issuers[*issuer], &economy, date);
                if day < *quoted_until {
                    let close = price + random.normal(NOISE);
                    let (low, high) = (
                        close - random.between(0.0, 3.0 * NOISE),
                        close + random.between(0.0, 3.0 * NOISE),
                    );
                    row!(quotes, "{id},{date},{close:.2},{low:.2},{high:.2}");
                }
                let error = random.between(1.0, 5.0).copysign(random.unit() - 0.5);
                let bad_price =
                    (counts[day] > 0 && random.chance(self.bad_days)).then_some(price + error);
                for number in 0..counts[day] {
                    let dealt = bad_price
                        .filter(|_| number == 0)
                        .unwrap_or_else(|| price + random.normal(NOISE));
                    row!(
                        trades,
                        "{id},{date},{dealt:.2},{}",
                        libm::exp(5.5 + random.normal(1.2)).ceil()
                    );
                }
                if date == last {
                    let in_dollars = issuers[*issuer].in_dollars;
                    truths.push(Truth {
                        id: id.clone(),
                        in_dollars,
                        price,
                        trades: counts[day],
                        bad_price,
                    });
                }
            }
        }
        Market { files, truths }
    }

    fn list(
        &self,
        last: NaiveDate,
        securities: &mut String,
        ratings: &mut String,
        random: &mut Random,
    ) -> (Vec<Issuer>, Vec<Listed>) {
        let (mut issuers, mut listed) = (Vec::new(), Vec::new());
        for issuer in 0..self.issuers {
            let (usual, lapse) = (
                random.count(0, 2),
                self.days - random.count(5, 60).min(self.days),
            );
            // The two that stop have no peers left: one still has its sector, and one only an index.
            let (industry, rating, seen_until) = match issuer % 10 {
                7 => ("Transport", usual, 0),
                8 => ("Retail", usual, lapse),
                9 => ("Construction", 3, lapse),
                _ => (["Transport", "Banks"][issuer % 2], usual, self.days),
            };
            let in_dollars = issuer % 3 == 2;
            issuers.push(Issuer::new(rating, in_dollars, random));
            row!(ratings, "Issuer {issuer},{},Fitch", RATINGS[rating].0);
            for (number, dealing) in self.bonds.iter().enumerate() {
                let (id, maturity) = (
                    format!("B{issuer:03}-{number}"),
                    last + Days::new(random.count(180, 2900) as u64),
                );
                let (currency, lowest) = if in_dollars { ("USD", 5) } else { ("RUB", 12) };
                let coupon_pct = random.count(lowest, lowest + 5) as f64;
                row!(
                    securities,
                    "{id},Issuer {issuer},{industry},{currency},1000,{maturity},{coupon_pct},{COUPON_DAYS}"
                );
                let bond = Bond {
                    maturity,
                    coupon_pct,
                    offset: random.normal(0.001),
                };
                let count = |day| match day < seen_until && random.chance(dealing.share_of_days) {
                    true => random.count(dealing.trades.0, dealing.trades.1),
                    false => 0,
                };
                let (trades, quoted_until) = (
                    (0..self.days).map(count).collect(),
                    seen_until * usize::from(dealing.quoted),
                );
                listed.push(Listed {
                    id,
                    issuer,
                    bond,
                    trades,
                    quoted_until,
                });
            }
        }
        let mut total: usize = listed.iter().flat_map(|listed| &listed.trades).sum();
        while 0 < total && total < self.least_trades {
            let bond = random.count(0, listed.len() - 1);
            let count = &mut listed[bond].trades[random.count(0, self.days - 1)];
            if *count > 0 {
                (*count, total) = (*count + 1, total + 1);
            }
        }
        (issuers, listed)
    }
}

/// A day's base curves and indices.
fn publish(economy: &Economy, date: NaiveDate, curves: &mut String, indices: &mut String) {
    for (name, in_dollars) in [("RUB", false), ("RU-USD", true)] {
        let [b1, b2, b3] = economy.base(in_dollars);
        row!(curves, "{name},{date},{b1},{b2},{b3},2,0,0,0,0,0,0,0,0,0");
    }
    for (name, in_dollars, rating, days) in INDICES {
        let years = f64::from(days) / 365.0;
        let rate = economy.rate(in_dollars, years) + economy.spreads[rating] + SLOPE * shape(years);
        row!(
            indices,
            "{name},{date},{:.4},{days}",
            100.0 * libm::expm1(rate)
        );
    }
}
