//! How near NSD's cascade comes to the true price on simulated markets. It prints Markdown tables.
//!
//!     cargo run --release --example nsd_accuracy -- [FIRST_SEED LAST_SEED] [KEY=VALUE]...

mod nsd_market;

use std::collections::BTreeMap;
use std::error::Error;
use std::ops::RangeInclusive;

use fairbond::{Method, Request, evaluate};
use nsd_market::{DATE, Dealing, Plan, Truth};
use serde_json::Value;

/// The markets that are reported. Settings were chosen on the seeds 1 to 100.
const SEEDS: RangeInclusive<u64> = 1001..=1100;

/// One bond's result beside its truth.
struct Outcome {
    truth: Truth,
    row: Value,
    diagnostics: Vec<Value>,
}

impl Outcome {
    /// The distance of its price from the truth, if it has a price.
    fn error(&self) -> Option<f64> {
        Some((self.row["clean_pct"].as_f64()? - self.truth.price).abs())
    }

    fn corridor(&self) -> Option<RangeInclusive<f64>> {
        Some(self.row["lower_pct"].as_f64()?..=self.row["upper_pct"].as_f64()?)
    }

    fn corridor_width(&self) -> Option<f64> {
        let corridor = self.corridor()?;
        Some(corridor.end() - corridor.start())
    }

    /// Whether the corridor holds what it bounds: one more trade for method 1, else the truth.
    fn corridor_holds(&self) -> bool {
        let bounded = if self.row["method"] == 1 {
            self.truth.held_out_trade
        } else {
            self.truth.price
        };
        self.corridor()
            .is_some_and(|corridor| corridor.contains(&bounded))
    }

    fn tested_range(&self) -> Option<RangeInclusive<f64>> {
        Some(self.row["tested_lower_pct"].as_f64()?..=self.row["tested_upper_pct"].as_f64()?)
    }

    fn tested_width(&self) -> Option<f64> {
        let range = self.tested_range()?;
        Some(range.end() - range.start())
    }

    fn is_tested(&self) -> bool {
        self.tested_range().is_some()
    }

    fn tested_range_holds(&self) -> bool {
        self.tested_range()
            .is_some_and(|range| range.contains(&self.truth.price))
    }

    fn lost_a_trade(&self) -> bool {
        self.message("nsd.trades_dropped").is_some()
    }

    /// Whether the filter ran. It does not for a bond with too little history for method 1.
    fn was_filtered(&self) -> bool {
        self.row["method"] == 1 || self.lost_a_trade()
    }

    fn was_warned(&self) -> bool {
        let codes = [
            "nsd.wide_scatter",
            "nsd.thin_day_unchecked",
            "nsd.wide_thin_day",
            "nsd.all_rejected",
        ];
        codes.iter().any(|code| self.message(code).is_some())
    }

    fn message(&self, code: &str) -> Option<&str> {
        self.diagnostics
            .iter()
            .find(|diagnostic| diagnostic["code"] == code)?["message"]
            .as_str()
    }

    /// Whether the planted trade is among those that the filter names as dropped.
    fn caught(&self) -> bool {
        let named = self.message("nsd.trades_dropped").zip(self.truth.bad_price);
        named.is_some_and(|(message, price)| message.contains(&format!(" {price:.2}%")))
    }

    fn edition(&self) -> &'static str {
        if self.truth.in_dollars {
            "Eurobond"
        } else {
            "Rouble"
        }
    }

    fn route(&self) -> &'static str {
        match self.row["rule"]
            .as_str()
            .and_then(|rule| rule.rsplit('§').next())
        {
            Some("3.13") if self.truth.trades > 5 => "1, thick day",
            Some("3.13") => "1, thin day",
            Some("4.5.1" | "4.4.1") => "2, issuer",
            Some("4.5.2" | "4.4.2") => "2, peers",
            Some("5.3.1") => "3, sector",
            Some(_) => "3, index",
            None => "not valued",
        }
    }
}

fn plan(seed: u64) -> Plan {
    let traded = |share_of_days, trades| Dealing {
        share_of_days,
        trades,
        is_quoted: false,
    };
    let silent = traded(0.0, 1..=5);
    let quoted = Dealing {
        is_quoted: true,
        ..silent.clone()
    };
    let thin = traded(0.6, 1..=5);
    Plan {
        seed,
        issuers: 30,
        bonds: [traded(1.0, 6..=30), thin.clone(), thin, quoted, silent],
        days: 120,
        bad_days: 0.1,
        least_trades: 0,
    }
}

fn simulate(seed: u64, settings: &[String]) -> Result<Vec<Outcome>, Box<dyn Error>> {
    let market = plan(seed).market();
    let mut request = Request::new(Method::Nsd).date(DATE)?;
    for setting in settings {
        let (key, value) = setting.split_once('=').ok_or("a setting is KEY=VALUE")?;
        request = request.set(key, value)?;
    }
    for (name, text) in market.files {
        request = request.file(name, text);
    }
    let output = serde_json::to_value(evaluate(&request))?;
    let about = |list: &str, id: &str| -> Vec<Value> {
        output[list]
            .as_array()
            .into_iter()
            .flatten()
            .filter(|item| item["id"] == id)
            .cloned()
            .collect()
    };
    let outcome = |truth: Truth| {
        let row = about("results", &truth.id)
            .pop()
            .ok_or("a bond has no row")?;
        Ok(Outcome {
            row,
            diagnostics: about("diagnostics", &truth.id),
            truth,
        })
    };
    market.truths.into_iter().map(outcome).collect()
}

/// Formats a quantile of one figure over the outcomes that have it.
fn quantile(outcomes: &[&Outcome], level: f64, read: fn(&Outcome) -> Option<f64>) -> String {
    let mut values: Vec<f64> = outcomes
        .iter()
        .filter_map(|outcome| read(outcome))
        .collect();
    if values.is_empty() {
        return "—".to_owned();
    }
    values.sort_by(f64::total_cmp);
    let index = ((values.len() - 1) as f64 * level).round() as usize;
    format!("{:.2}", values[index])
}

/// Formats the share of the outcomes that pass a test.
fn share(outcomes: &[&Outcome], passes: fn(&Outcome) -> bool) -> String {
    if outcomes.is_empty() {
        return "—".to_owned();
    }
    let count = outcomes.iter().filter(|outcome| passes(outcome)).count();
    format!("{:.0}%", 100.0 * count as f64 / outcomes.len() as f64)
}

fn print_row(cells: &[String]) {
    println!("| {} |", cells.join(" | "));
}

fn print_errors(outcomes: &[Outcome]) {
    let mut groups: BTreeMap<_, Vec<&Outcome>> = BTreeMap::new();
    for outcome in outcomes {
        groups
            .entry((outcome.truth.in_dollars, outcome.route()))
            .or_default()
            .push(outcome);
    }
    println!(
        "| Edition | Method | Bonds | Median error | 95th percentile | Worst | Median corridor | Corridor holds | Tested | Median tested range | Tested range holds |"
    );
    println!("|---|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    for ((_, route), group) in groups {
        let tested: Vec<_> = group
            .iter()
            .copied()
            .filter(|bond| bond.is_tested())
            .collect();
        print_row(&[
            group[0].edition().to_owned(),
            route.to_owned(),
            group.len().to_string(),
            quantile(&group, 0.5, Outcome::error),
            quantile(&group, 0.95, Outcome::error),
            quantile(&group, 1.0, Outcome::error),
            quantile(&group, 0.5, Outcome::corridor_width),
            share(&group, Outcome::corridor_holds),
            share(&group, Outcome::is_tested),
            quantile(&tested, 0.5, Outcome::tested_width),
            share(&tested, Outcome::tested_range_holds),
        ]);
    }
}

fn print_filtering(outcomes: &[Outcome]) {
    println!(
        "| Trades that day | Bad trades | Caught | Missed, with a warning | Missed in silence | Clean days | Lost a trade | Warned |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    for (name, counts) in [
        ("1", 1..=1),
        ("2 to 5", 2..=5),
        ("6 to 10", 6..=10),
        ("11 to 30", 11..=30),
    ] {
        let (bad, clean): (Vec<_>, Vec<_>) = outcomes
            .iter()
            .filter(|day| counts.contains(&day.truth.trades) && day.was_filtered())
            .partition(|day| day.truth.bad_price.is_some());
        print_row(&[
            name.to_owned(),
            bad.len().to_string(),
            share(&bad, Outcome::caught),
            share(&bad, |day| !day.caught() && day.was_warned()),
            share(&bad, |day| !day.caught() && !day.was_warned()),
            clean.len().to_string(),
            share(&clean, Outcome::lost_a_trade),
            share(&clean, Outcome::was_warned),
        ]);
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = std::env::args().skip(1);
    let (settings, numbers): (Vec<_>, Vec<_>) = arguments.partition(|word| word.contains('='));
    let seeds = match numbers.as_slice() {
        [] => SEEDS,
        [first, last] => first.parse()?..=last.parse()?,
        _ => return Err("give the first seed and the last, or neither".into()),
    };
    let mut outcomes = Vec::new();
    for seed in seeds {
        outcomes.extend(simulate(seed, &settings)?);
    }
    print_errors(&outcomes);
    println!();
    print_filtering(&outcomes);
    Ok(())
}
