//! How near NSD's cascade comes to the true price on simulated markets. It prints Markdown tables.
//!
//!     cargo run --release --example nsd_accuracy

mod nsd_market;

use std::collections::BTreeMap;
use std::error::Error;

use fairbond::{Method, Request, evaluate};
use nsd_market::{DATE, Dealing, Plan, Truth};
use serde_json::Value;

const MARKETS: u64 = 100;

/// One bond's result beside its truth.
struct Outcome {
    truth: Truth,
    row: Value,
    diagnostics: Vec<Value>,
}

impl Outcome {
    fn number(&self, field: &str) -> f64 {
        self.row[field].as_f64().unwrap_or(f64::NAN)
    }

    fn error(&self) -> f64 {
        (self.number("clean_pct") - self.truth.price).abs()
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

fn simulate(seed: u64) -> Result<Vec<Outcome>, Box<dyn Error>> {
    let thick = Dealing {
        share_of_days: 1.0,
        trades: (6, 30),
        quoted: false,
    };
    let thin = Dealing {
        share_of_days: 0.6,
        trades: (1, 5),
        quoted: false,
    };
    let silent = Dealing {
        share_of_days: 0.0,
        ..thin
    };
    let bonds = [
        thick,
        thin,
        thin,
        Dealing {
            quoted: true,
            ..silent
        },
        silent,
    ];
    let market = Plan {
        seed,
        issuers: 30,
        bonds,
        days: 120,
        bad_days: 0.1,
        least_trades: 0,
    }
    .market();
    let request = Request::new(Method::Nsd).date(DATE)?;
    let request = market
        .files
        .into_iter()
        .fold(request, |request, (name, text)| request.file(name, text));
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

fn quantile(outcomes: &[&Outcome], level: f64, read: impl Fn(&Outcome) -> f64) -> f64 {
    let mut values: Vec<f64> = outcomes.iter().map(|outcome| read(outcome)).collect();
    values.sort_by(f64::total_cmp);
    values
        .get(((values.len() as f64 - 1.0) * level).round() as usize)
        .copied()
        .unwrap_or(f64::NAN)
}

fn share(outcomes: &[&Outcome], holds: impl Fn(&Outcome) -> bool) -> String {
    let count = outcomes.iter().filter(|outcome| holds(outcome)).count();
    if outcomes.is_empty() {
        "—".to_owned()
    } else {
        format!("{:.0}%", 100.0 * count as f64 / outcomes.len() as f64)
    }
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
        "| Edition | Method | Bonds | Median error | 95th percentile | Worst | Median corridor | Holds the truth |"
    );
    println!("|---|---|--:|--:|--:|--:|--:|--:|");
    for ((_, route), group) in groups {
        let [median, high, worst] =
            [0.5, 0.95, 1.0].map(|level| quantile(&group, level, Outcome::error));
        let width = quantile(&group, 0.5, |it| {
            it.number("upper_pct") - it.number("lower_pct")
        });
        let holds = share(&group, |it| {
            (it.number("lower_pct")..=it.number("upper_pct")).contains(&it.truth.price)
        });
        let (edition, count) = (group[0].edition(), group.len());
        println!(
            "| {edition} | {route} | {count} | {median:.2} | {high:.2} | {worst:.2} | {width:.2} | {holds} |"
        );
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
        // A bond with too little history for method 1 has no trade tested.
        let tested =
            |it: &&Outcome| it.row["method"] == 1 || it.message("nsd.trades_dropped").is_some();
        let days = outcomes
            .iter()
            .filter(|it| counts.contains(&it.truth.trades))
            .filter(tested);
        let (bad, clean): (Vec<_>, Vec<_>) = days.partition(|it| it.truth.bad_price.is_some());
        let warned = |it: &Outcome| {
            it.message("nsd.wide_scatter")
                .or(it.message("nsd.thin_day_unchecked"))
                .is_some()
        };
        let caught = share(&bad, Outcome::caught);
        let [flagged, silent] =
            [true, false].map(|flag| share(&bad, |it| !it.caught() && warned(it) == flag));
        let lost = share(&clean, |it| it.message("nsd.trades_dropped").is_some());
        println!(
            "| {name} | {} | {caught} | {flagged} | {silent} | {} | {lost} | {} |",
            bad.len(),
            clean.len(),
            share(&clean, warned)
        );
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut outcomes = Vec::new();
    for seed in 1..=MARKETS {
        outcomes.extend(simulate(seed)?);
    }
    print_errors(&outcomes);
    println!();
    print_filtering(&outcomes);
    Ok(())
}
